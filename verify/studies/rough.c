/* Both approximations are orthogonal projections, so |u - u_h|^2 = |u|^2 - (u, u_h). Gauss rules on
 * thirds of the cells give the load and that product exactly: all is piecewise polynomial. */
#include "verify/measure/gauss.h"
#include "verify/measure/grids.h"
#include "verify/measure/points.h"
#include "verify/studies/bias_study.h"

#include <stdlib.h>

static double bernoulli(int m, const hsg_box *box, const double *x, int axis)
{
    const double t = hsg_wrap(x[axis] / box->length[axis] - 1. / 3, 1);
    return m == 1 ? t - 0.5 : m == 2 ? t * t - t + 1. / 6 : t * (t - 0.5) * (t - 1);
}

static double kinked(const hsg_box *box, const double *x)
{
    return bernoulli(2, box, x, 0) * bernoulli(2, box, x, 1);
}

/* -Laplace (B_3 B_3), with B_3'' = 6 B_1. */
static double charge(const hsg_box *box, const double *x)
{
    return -6 * (bernoulli(1, box, x, 0) * bernoulli(3, box, x, 1) / pow(box->length[0], 2) +
                 bernoulli(3, box, x, 0) * bernoulli(1, box, x, 1) / pow(box->length[1], 2));
}

typedef double profile(const hsg_box *box, const double *x);

/* Weights for means over the box. */
static hsg_status place(hsg_particles *particles, const hsg_scheme *scheme, profile *load,
                        hsg_error *error)
{
    hsg_grids grids;
    hsg_grids_of(&grids, scheme);
    const int points = (scheme->degree + 5) / 2;
    const size_t count = (size_t)(hsg_grids_nodes(&grids) * pow(3 * points, 2));
    const hsg_status status = hsg_particles_alloc(particles, 2, count, HSG_AT_REST, error);
    if (status)
        return status;
    for (size_t g = 0, filled = 0; g < grids.count; g++) {
        hsg_gauss rules[2];
        for (int j = 0; j < 2; j++) {
            rules[j] = hsg_gauss_rule(grids.grid[g].level[j], points);
            rules[j].cells *= 3;
        }
        filled = hsg_gauss_fill(rules, &scheme->box, grids.grid[g].weight, particles->x,
                                particles->weight, filled);
    }
    for (size_t s = 0; s < count; s++)
        particles->weight[s] *= load(&scheme->box, hsg_vector_get(particles->x, 2, s).at);
    return HSG_OK;
}

/* `exact` is the mean of load * u. */
static double measure(hsg_trial *trial, int level, profile *load, double exact)
{
    const hsg_scheme scheme = hsg_trial_scheme(trial, level);
    hsg_particles particles;
    if (!hsg_trial_record(trial, place(&particles, &scheme, load, trial->error)))
        return NAN;
    double *values = calloc(particles.count, sizeof *values);
    hsg_probes probes = {.count = particles.count, .x = {particles.x[0], particles.x[1]}};
    *(load == kinked ? &probes.density : &probes.potential) = values;
    long double sum = 0;
    if (!values)
        trial->status = HSG_FAIL(trial->error, HSG_NO_MEMORY, "no memory for probes");
    else if (hsg_trial_deposit(trial, &scheme, &particles, 1, &probes))
        for (size_t s = 0; s < particles.count; s++)
            sum += particles.weight[s] * values[s];
    free(values);
    hsg_particles_free(&particles);
    return sqrt(1 - (double)sum * hsg_box_volume(&scheme.box) / exact);
}

/* The means of B_2^2 and B_3^2 are 1/180 and 1/840, and B_3' = 3 B_2. */
double hsg_rough_projection(hsg_trial *trial, int level)
{
    return measure(trial, level, kinked, 1. / 180 / 180);
}

double hsg_rough_potential(hsg_trial *trial, int level)
{
    const hsg_box box = hsg_trial_scheme(trial, 1).box;
    return measure(trial, level, charge,
                   9. / 180 / 840 * (pow(box.length[0], -2) + pow(box.length[1], -2)));
}
