/* Gauss's law is i k . E_k = q rho_k. A grid weakens each mode by a gain, and a filter may remove
 * it, but none may reverse it: that makes like charges attract. The particles fill one cell, which
 * holds every mode, and the probes fill all cells alike, so the aliases cancel in the phase. */
#include "verify/measure/modes.h"
#include "verify/studies/compare.h"

#include <stdlib.h>

enum { PLACES = 2 };
static const double offset = 0.6137; /* of the lattice of two points a cell, in its spacings */

static hsg_mode mode_of(size_t index, size_t side)
{
    hsg_mode mode;
    for (int j = 0; j < HSG_MAX_DIMENSION; j++, index /= side)
        mode.of[j] = (int)((index + side / 2) % side) - (int)side / 2;
    return mode;
}

/* gain[mode] = i k . E_k / (q rho_k). The two lattices have one offset, whose phase cancels. */
static void find_gains(const hsg_experiment *job, size_t side, double complex *gain,
                       double complex *work)
{
    const hsg_box *box = &job->scheme.box;
    const size_t count = job->probes.count;
    for (int j = 0; j < box->dimension; j++) {
        for (size_t i = 0; i < count; i++)
            work[i] = job->probes.field[j][i];
        hsg_modes_on_lattice(work, side, box->dimension);
        for (size_t i = 0; i < count; i++)
            gain[i] += I * hsg_wavenumber(box, mode_of(i, side), j) * work[i];
    }
    const double charge = job->charge * (double)job->start.count / hsg_box_volume(box);
    for (size_t i = 0; i < count; i++) {
        const hsg_mode mode = mode_of(i, side);
        const double turn =
            2 * HSG_PI * offset * (mode.of[0] + mode.of[1] + mode.of[2]) / (double)side;
        gain[i] /= charge * cexp(I * turn) *
                   hsg_mode_at(box, mode, job->start.x, job->start.weight, job->start.count);
    }
}

/* The field of a box with walls, continued to twice its sides: by its images, or periodically. */
static double continued(const hsg_trial *trial, const hsg_experiment *job, int component,
                        size_t side, size_t index)
{
    size_t probe = 0;
    double sign = 1;
    for (size_t j = 0, stride = 1; j < (size_t)trial->variant.dimension; j++, index /= 2 * side) {
        const bool image = index / side % 2 && hsg_trial_has_wall(trial, (int)j);
        probe += stride * (image ? side - 1 - index % side : index % side);
        sign *= image && (int)j != component ? -1 : 1;
        stride *= side;
    }
    return sign * job->probes.field[component][probe];
}

/* The gains on that doubled box, times a factor that is not negative: the squared modulus of the
 * mode of the particles and their images. Along each axis the particles have only two coordinates,
 * those of the first and the last. */
static void find_gains_between_walls(const hsg_trial *trial, const hsg_experiment *job, size_t side,
                                     double complex *gain, double complex *work)
{
    const hsg_box *box = &job->scheme.box;
    const size_t count = job->probes.count << box->dimension;
    for (int j = 0; j < box->dimension; j++) {
        for (size_t i = 0; i < count; i++)
            work[i] = continued(trial, job, j, side, i);
        hsg_modes_on_lattice(work, 2 * side, box->dimension);
        for (size_t i = 0; i < count; i++)
            gain[i] += I * hsg_wavenumber(box, mode_of(i, 2 * side), j) / 2 * work[i];
    }
    const double charge =
        job->charge * job->start.weight[0] * (double)job->start.count / hsg_box_volume(box);
    for (size_t i = 0; i < count; i++) {
        const hsg_mode mode = mode_of(i, 2 * side);
        gain[i] /= charge;
        for (int j = 0; j < box->dimension; j++) {
            const double k = hsg_wavenumber(box, mode, j) / 2, *x = job->start.x[j];
            const double complex source =
                (cexp(I * k * x[0]) + cexp(I * k * x[job->start.count - 1])) / 2;
            gain[i] *= cexp(-I * k * box->length[j] / (double)(2 * side)) *
                       (hsg_trial_has_wall(trial, j) ? I * cimag(source)
                        : mode.of[j] % 2             ? 0
                                                     : source);
        }
    }
}

/* Between walls the lattice must be its own mirror image, and the two places are each other's. */
static hsg_experiment *set_up(hsg_trial *trial, int level, int place)
{
    const int dimension = trial->variant.dimension;
    const size_t side = (size_t)2 << level;
    const double shift = hsg_trial_has_walls(trial) ? 0.5 : offset;
    hsg_experiment *job =
        hsg_setup_empty(trial, level, (size_t)1 << dimension, (size_t)pow((double)side, dimension));
    for (int j = 0; j < dimension; j++)
        for (size_t s = 0; s < job->start.count; s++) {
            const double cell = hsg_trial_has_wall(trial, j)
                                    ? (1 << (level - 1)) - place
                                    : (place ? 5 + 2 * j : 2) % (1 << level);
            job->start.x[j][s] =
                (cell + ((double)(s >> j & 1) + shift) / 2) * hsg_cell_width(&job->scheme, j);
        }
    hsg_weigh_equally(job, 1.3);
    hsg_probe_lattice(job, side, shift);
    return job;
}

typedef struct {
    double least; /* gain */
    hsg_mode worst;
} least_gain;

/* Over the modes below the Nyquist wave number. A staggered grid may turn the phase of a short wave
 * by up to a right angle, so the measure is Re g + |Im g|, which no such turn makes negative. */
static least_gain find_least_gain(double complex *const *gain, size_t count, size_t side,
                                  bool oblique)
{
    least_gain found = {.least = INFINITY};
    for (size_t i = 1; i < count; i++) {
        const hsg_mode mode = mode_of(i, side);
        int axes = 0, highest = 0;
        for (int j = 0; j < HSG_MAX_DIMENSION; j++) {
            axes += mode.of[j] != 0;
            highest = abs(mode.of[j]) > highest ? abs(mode.of[j]) : highest;
        }
        if (4 * (size_t)highest >= side || (axes > 1) != oblique)
            continue;
        const double complex mean = (gain[0][i] + gain[1][i]) / 2;
        const double value = creal(mean) + fabs(cimag(mean));
        if (!(value >= found.least) && !isnan(found.least)) {
            found.least = value;
            found.worst = mode;
        }
    }
    return found;
}

static void judge(hsg_trial *trial, const char *name, least_gain found, const hsg_experiment *job)
{
    const bool walls = hsg_trial_has_walls(trial);
    const double round_off = hsg_round_off(trial, &job->scheme, HSG_FIELD).high;
    /* The difference at a wall is off by the square of a cell over the distance to the charge. */
    const double at_wall =
        walls && job->scheme.box.dimension > 1 ? ldexp(4, -2 * job->scheme.level) : 0;
    hsg_check *check = hsg_check_answer(
        trial, job, found.least,
        hsg_at_least(-round_off - at_wall,
                     walls ? "0, less round-off and the error of a one-sided difference at the wall"
                           : "0, less round-off"),
        name);
    if (check->verdict == HSG_VERDICT_FAIL && isfinite(found.least)) {
        HSG_WRITE(check->diagnosis, "The field has the wrong sign in the mode of");
        for (int j = 0; j < job->scheme.box.dimension; j++)
            HSG_APPEND(check->diagnosis, "%s %g", j ? "," : "",
                       found.worst.of[j] / (walls ? 2. : 1.));
        HSG_APPEND(check->diagnosis, " periods on %d cells, where it is %.2g times the exact one.",
                   1 << job->scheme.level, found.least);
    }
}

static void run(hsg_trial *trial)
{
    const int dimension = trial->variant.dimension, level = hsg_trial_level(trial, 7 - dimension);
    const bool walls = hsg_trial_has_walls(trial);
    const size_t side = (size_t)(walls ? 4 : 2) << level,
                 count = (size_t)pow((double)side, dimension);
    double complex *work = hsg_trial_alloc(trial, (PLACES + 1) * count, sizeof *work, "the modes");
    double complex *const gain[PLACES] = {work + count, work + 2 * count};
    hsg_experiment *job = NULL;
    for (int place = 0; place < PLACES; place++) {
        hsg_experiment_free(job);
        job = set_up(trial, level, place);
        hsg_trial_run(trial, job);
        if (walls)
            find_gains_between_walls(trial, job, side / 2, gain[place], work);
        else
            find_gains(job, side, gain[place], work);
    }
    judge(trial, "along-axes", find_least_gain(gain, count, side, false), job);
    if (dimension > 1 && hsg_trial_is_sparse(trial))
        hsg_trial_skip(
            trial, "oblique",
            "on a sparse grid oblique modes leak into each other, and may have any sign");
    else if (dimension > 1)
        judge(trial, "oblique", find_least_gain(gain, count, side, true), job);
}

const hsg_claim hsg_claim_mode_signs = {
    .id = "mode-signs",
    .statement = "No Fourier mode of ∇·E has the wrong sign, though a filter may remove it.",
    .group = HSG_PROPERTIES,
    .scope = HSG_PORTABLE,
    .needs = {.local_shapes = true, .field = true, .since = HSG_RELEASE_1_1},
    .universal = true,
    .variants = hsg_few_variants,
    .run = run,
};
