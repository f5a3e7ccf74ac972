/* Summing the series at millions of probes would be slow. Instead each mode is divided by the
 * transform of a B-spline of high order and taken back to the grid. The spline with those
 * coefficients has the right modes, and aliases smaller by (m / (M - m))^ORDER for mode m of M. */
#include "verify/case/fields.h"

#include <complex.h>
#include <gsl/gsl_fft_complex.h>
#include <math.h>
#include <stdlib.h>

enum { ORDER = 10 };

/* By the number of axes along which the density varies. */
static const size_t FIRST_SIDE[] = {1, 4096, 256, 64};
static const size_t LAST_SIDE[] = {1, 65536, 1024, 128};

static const double TOLERANCE = 1e-13;
static const double NEGLIGIBLE_MODE = 1e-9; /* of the largest */

typedef struct {
    double k[HSG_MAX_DIMENSION];
    double k_squared;
    double largest; /* |m| over the axes */
    double spline;  /* the B-spline's transform */
    double alias;
} fourier_mode;

static size_t node_count(const hsg_fourier_field *fourier)
{
    return fourier->side[0] * fourier->side[1] * fourier->side[2];
}

static fourier_mode mode_at(const hsg_fourier_field *fourier, size_t index)
{
    fourier_mode mode = {0};
    double sinc = 1;
    double ratio = 0;
    for (int j = 0; j < fourier->box.dimension; j++) {
        const double side = (double)fourier->side[j];
        const double i = (double)(index % fourier->side[j]);
        const double m = 2 * i <= side ? i : i - side;
        index /= fourier->side[j];
        mode.k[j] = 2 * HSG_PI * m / fourier->box.length[j];
        mode.k_squared += mode.k[j] * mode.k[j];
        mode.largest = fmax(mode.largest, fabs(m));
        sinc *= m == 0 ? 1 : sin(HSG_PI * m / side) / (HSG_PI * m / side);
        ratio = fmax(ratio, fabs(m) / (side - fabs(m)));
    }
    mode.spline = pow(sinc, ORDER);
    mode.alias = 2 * pow(ratio, ORDER);
    return mode;
}

/* GSL's radix-2 transform allocates nothing, and cannot fail on a power of two. */
static void transform(const hsg_fourier_field *fourier, double complex *values,
                      gsl_fft_direction direction)
{
    size_t stride = 1;
    for (int j = 0; j < fourier->box.dimension; j++) {
        const size_t side = fourier->side[j];
        for (size_t block = 0; side > 1 && block < node_count(fourier); block += stride * side)
            for (size_t i = block; i < block + stride; i++)
                gsl_fft_complex_radix2_transform((double *)&values[i], stride, side, direction);
        stride *= side;
    }
}

static hsg_status analyse(const hsg_fourier_field *fourier, hsg_function density,
                          double complex *modes, hsg_error *error)
{
    const size_t count = node_count(fourier);
    for (size_t i = 0; i < count; i++) {
        double x[HSG_MAX_DIMENSION] = {0};
        size_t rest = i;
        for (int j = 0; j < fourier->box.dimension; j++) {
            const size_t side = fourier->side[j];
            x[j] = ((double)(rest % side) + 0.5) / (double)side * fourier->box.length[j];
            rest /= side;
        }
        const double value = density.at(density.context, x);
        if (!isfinite(value))
            return HSG_FAIL(error, HSG_INVALID, "a density is %g at (x, y, z) = (%g, %g, %g)",
                            value, x[0], x[1], x[2]);
        modes[i] = value / (double)count;
    }
    transform(fourier, modes, gsl_fft_forward);
    return HSG_OK;
}

/* Sets the wavenumber and the uncertainty. The modes near the grid's limit, whose aliases are as
 * large as they are, stand in for those beyond it. */
static bool is_resolved(hsg_fourier_field *fourier, const double complex *modes)
{
    double strongest = 0;
    for (size_t i = 0; i < node_count(fourier); i++)
        strongest = fmax(strongest, fabs(creal(modes[i])) + fabs(cimag(modes[i])));
    double field = 0;
    double aliases = 0;
    double highest = 1;
    for (size_t i = 1; i < node_count(fourier); i++) {
        const fourier_mode mode = mode_at(fourier, i);
        const double amplitude = cabs(modes[i]);
        const double power = amplitude * amplitude / mode.k_squared;
        field += power;
        aliases += power * mode.alias * mode.alias;
        if (amplitude > NEGLIGIBLE_MODE * strongest)
            highest = fmax(highest, mode.largest);
    }
    fourier->wavenumber = 2 * HSG_PI * highest;
    fourier->uncertainty = sqrt(aliases);
    return sqrt(aliases) <= TOLERANCE * sqrt(field);
}

static hsg_status tabulate(hsg_fourier_field *fourier, const double complex *modes,
                           hsg_error *error)
{
    const size_t count = node_count(fourier);
    const size_t dimension = (size_t)fourier->box.dimension;
    double complex *work = malloc(count * sizeof *work);
    fourier->spline = calloc(count * HSG_MAX_DIMENSION, sizeof *fourier->spline);
    for (size_t j = 0; work && fourier->spline && j < dimension; j++) {
        work[0] = 0;
        for (size_t i = 1; i < count; i++) {
            const fourier_mode mode = mode_at(fourier, i);
            work[i] = -I * modes[i] * (mode.k[j] / mode.k_squared / mode.spline);
        }
        transform(fourier, work, gsl_fft_backward);
        for (size_t i = 0; i < count; i++)
            fourier->spline[i * HSG_MAX_DIMENSION + j] = creal(work[i]);
    }
    const bool done = work && fourier->spline;
    free(work);
    if (!done)
        return HSG_FAIL(error, HSG_NO_MEMORY, "no memory for the exact field");
    return HSG_OK;
}

hsg_status hsg_fourier_field_alloc(hsg_fourier_field *fourier, const hsg_box *box,
                                   hsg_function density, const bool *varies_along, hsg_error *error)
{
    *fourier = (hsg_fourier_field){.box = *box};
    int axes = 0;
    for (int j = 0; j < box->dimension && j < HSG_MAX_DIMENSION; j++)
        axes += varies_along[j];
    hsg_status status = HSG_OK;
    for (size_t side = FIRST_SIDE[axes]; status == HSG_OK && !fourier->spline; side *= 2) {
        for (int j = 0; j < HSG_MAX_DIMENSION; j++)
            fourier->side[j] = j < box->dimension && varies_along[j] ? side : 1;
        double complex *modes = calloc(node_count(fourier), sizeof *modes);
        if (!modes)
            return HSG_FAIL(error, HSG_NO_MEMORY, "no memory for the exact field");
        status = analyse(fourier, density, modes, error);
        if (status == HSG_OK && (is_resolved(fourier, modes) || side == LAST_SIDE[axes]))
            status = tabulate(fourier, modes, error);
        free(modes);
    }
    return status;
}

void hsg_fourier_field_free(hsg_fourier_field *fourier)
{
    free(fourier->spline);
    fourier->spline = NULL;
}

/* The B-splines along one axis that do not vanish at a point. */
typedef struct {
    int count;
    size_t node[ORDER];
    double value[ORDER];
} spline_support;

static spline_support support_at(const hsg_fourier_field *fourier, int axis, const double *x)
{
    spline_support support = {.count = 1, .value = {1}};
    const size_t side = fourier->side[axis];
    if (side == 1)
        return support;
    const double length = fourier->box.length[axis];
    const double u = hsg_wrap(x[axis], length) / length * (double)side + (double)side - 0.5;
    const double t = u - floor(u);
    for (int p = 1; p < ORDER; p++) { /* de Boor's recurrence, from degree p - 1 to p */
        const double inverse = 1.0 / p;
        for (int k = p; k >= 0; k--)
            support.value[k] =
                ((k ? (t + p - k) * support.value[k - 1] : 0) + (k + 1 - t) * support.value[k]) *
                inverse;
    }
    support.count = ORDER;
    for (size_t k = 0; k < ORDER; k++)
        support.node[k] = ((size_t)u + k + 1 - ORDER / 2) & (side - 1);
    return support;
}

void hsg_fourier_field_at(const hsg_fourier_field *fourier, const double *x, double *field)
{
    const spline_support a = support_at(fourier, 0, x);
    const spline_support b = support_at(fourier, 1, x);
    const spline_support c = support_at(fourier, 2, x);
    double sum[HSG_MAX_DIMENSION] = {0};
    for (int k = 0; k < c.count; k++)
        for (int j = 0; j < b.count; j++) {
            const size_t row = (c.node[k] * fourier->side[1] + b.node[j]) * fourier->side[0];
            for (int i = 0; i < a.count; i++) {
                const double *node = &fourier->spline[(row + a.node[i]) * HSG_MAX_DIMENSION];
                const double weight = c.value[k] * b.value[j] * a.value[i];
                sum[0] += weight * node[0];
                sum[1] += weight * node[1];
                sum[2] += weight * node[2];
            }
        }
    for (int j = 0; j < fourier->box.dimension && j < HSG_MAX_DIMENSION; j++)
        field[j] = sum[j];
}
