#include "fast/spectrum.h"

#include <math.h>

enum { MAX_ORDER = 2 * HSG_MAX_DEGREE + 2 };

void hsg_fast_spectrum_alloc(hsg_fast_spectrum *spectrum, const hsg_scheme *scheme,
                             hsg_fast_pool *pool)
{
    size_t finest = (size_t)1 << scheme->level;
    *spectrum = (hsg_fast_spectrum){.level = scheme->level};
    spectrum->reversed = hsg_fast_pool_take(pool, finest, sizeof *spectrum->reversed);
    spectrum->cosine = hsg_fast_pool_doubles(pool, 2 * finest);
    spectrum->sine = hsg_fast_pool_doubles(pool, 2 * finest);
    spectrum->mass = hsg_fast_pool_doubles(pool, 2 * finest);
    spectrum->eigenvalue = hsg_fast_pool_doubles(pool, 2 * finest);
    if (scheme->method != HSG_SPARSE)
        return;
    spectrum->own = hsg_fast_pool_doubles(pool, 2 * finest);
    spectrum->mirror = hsg_fast_pool_doubles(pool, 2 * finest);
    spectrum->low = hsg_fast_pool_doubles(pool, finest);
    spectrum->high = hsg_fast_pool_doubles(pool, finest);
    spectrum->diagonal = hsg_fast_pool_doubles(pool, finest);
}

double hsg_fast_difference_weight(int degree, int r)
{
    /* (-1)^(r+1) m!^2 / (r (m-r)! (m+r)!) */
    int m = (degree + 1) / 2, distance = r < 0 ? -r : r;
    double weight = r == 0 ? 0 : -1.0 / r;
    for (int i = 1; i <= distance; i++)
        weight *= -(double)(m - i + 1) / (m + i);
    return weight;
}

/* sin(pi k / N), to full relative accuracy near its zeros. */
static double half_sine(size_t k, size_t cells)
{
    size_t rest = k % cells, nearer = rest < cells - rest ? rest : cells - rest;
    return (k / cells % 2 ? -1 : 1) * sin(HSG_PI * (double)nearer / (double)cells);
}

static double half_cosine(size_t k, size_t cells)
{
    return half_sine(2 * k + cells, 2 * cells);
}

/* The overlaps of B-splines of degree p that lie r cells apart are the values B^{2p+1}(p+1+r). */
static void fill_overlaps(double *at_knot, int degree)
{
    at_knot[1] = 1;
    for (int q = 2; q <= 2 * degree + 1; q++)
        for (int i = q; i >= 1; i--)
            at_knot[i] = (i * at_knot[i] + (q + 1 - i) * at_knot[i - 1]) / q;
}

static double mass_symbol(const double *at_knot, int degree, const double *cosine, size_t k,
                          size_t cells)
{
    double sum = at_knot[degree + 1];
    for (int r = 1; r <= degree; r++)
        sum += 2 * at_knot[degree + 1 + r] * cosine[(size_t)r * k % cells];
    return sum;
}

/* The derivative of a B-spline is a difference of two of the degree below. */
static void fill_spline_symbols(hsg_fast_spectrum *spectrum, int degree, size_t cells)
{
    double overlap[MAX_ORDER] = {0}, overlap_below[MAX_ORDER] = {0};
    fill_overlaps(overlap, degree);
    fill_overlaps(overlap_below, degree - 1);
    const double *cosine = spectrum->cosine + cells;
    for (size_t k = 0; k < cells; k++) {
        double mass = mass_symbol(overlap, degree, cosine, k, cells);
        double difference = 2 * (double)cells * half_sine(k, cells);
        spectrum->mass[cells + k] = mass;
        spectrum->eigenvalue[cells + k] = difference * difference *
                                          mass_symbol(overlap_below, degree - 1, cosine, k, cells) /
                                          mass;
    }
}

/* The centred second difference has the weights 2 / r times those of the first. */
static void fill_difference_symbols(hsg_fast_spectrum *spectrum, int degree, size_t cells)
{
    for (size_t k = 0; k < cells; k++) {
        spectrum->mass[cells + k] = 1;
        for (int r = 1; r <= (degree + 1) / 2; r++) {
            double difference = 2 * (double)cells * half_sine((size_t)r * k, cells);
            spectrum->eigenvalue[cells + k] +=
                2 * hsg_fast_difference_weight(degree, r) / r * difference * difference;
        }
    }
}

/* A coarser level has every other angle of the next finer one, and the same symbols there. */
static void fill_coarser(hsg_fast_spectrum *spectrum, size_t finest)
{
    for (size_t i = finest - 1; i >= 1; i--) {
        spectrum->cosine[i] = spectrum->cosine[2 * i];
        spectrum->sine[i] = spectrum->sine[2 * i];
        spectrum->mass[i] = spectrum->mass[2 * i];
        spectrum->eigenvalue[i] = spectrum->eigenvalue[2 * i] / 4;
    }
}

/* Node i is centred at i - (p-1)/2, and cas(a - b) = cos b cas a - sin b cas(-a). */
static void fill_phases(hsg_fast_spectrum *spectrum, int degree, size_t cells)
{
    for (size_t k = 0; k < cells; k++) {
        double norm = sqrt(spectrum->mass[cells + k]);
        spectrum->own[cells + k] = half_cosine((size_t)(degree - 1) * k, cells) / norm;
        spectrum->mirror[cells + k] = -half_sine((size_t)(degree - 1) * k, cells) / norm;
    }
}

/* The two-scale relation: the aliases weigh cos^(p+1) and sin^(p+1) of pi k / N. */
static void fill_rotations(hsg_fast_spectrum *spectrum, int degree, size_t cells)
{
    const double *mass = spectrum->mass + cells, *eigenvalue = spectrum->eigenvalue + cells;
    size_t half = cells / 2;
    for (size_t k = 0; k < half; k++) {
        double low = pow(half_cosine(k, cells), degree + 1) * sqrt(mass[k]);
        double high = pow(half_sine(k, cells), degree + 1) * sqrt(mass[half + k]);
        double norm = hypot(low, high);
        spectrum->low[half + k] = low /= norm;
        spectrum->high[half + k] = high /= norm;
        spectrum->diagonal[half + k] =
            low * low * eigenvalue[half + k] + high * high * eigenvalue[k];
    }
}

void hsg_fast_spectrum_fill(hsg_fast_spectrum *spectrum, const hsg_scheme *scheme)
{
    size_t finest = (size_t)1 << scheme->level;
    for (size_t k = 0; k < finest; k++) {
        spectrum->reversed[k] = (uint32_t)(spectrum->reversed[k / 2] / 2 + k % 2 * finest / 2);
        spectrum->cosine[finest + k] = half_cosine(2 * k, finest);
        spectrum->sine[finest + k] = half_sine(2 * k, finest);
    }
    if (hsg_method_is_galerkin(scheme->method))
        fill_spline_symbols(spectrum, scheme->degree, finest);
    else
        fill_difference_symbols(spectrum, scheme->degree, finest);
    fill_coarser(spectrum, finest);
    if (scheme->method != HSG_SPARSE)
        return;
    for (size_t cells = 1; cells <= finest; cells *= 2) {
        fill_phases(spectrum, scheme->degree, cells);
        fill_rotations(spectrum, scheme->degree, cells);
    }
}
