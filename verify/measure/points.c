#include "verify/measure/points.h"

#include <math.h>

/* Multiples of irrational steps. */
hsg_vector hsg_spread_point(const hsg_box *box, size_t i)
{
    const double step[] = {(sqrt(5) - 1) / 2, sqrt(2) - 1, sqrt(3) - 1};
    hsg_vector x = {{0}};
    for (int j = 0; j < box->dimension && j < HSG_MAX_DIMENSION; j++) {
        const double turns = ((double)i + 0.5) * step[j];
        x.at[j] = box->length[j] * (turns - floor(turns));
    }
    return x;
}

static double one(const void *context, const double *x)
{
    (void)context;
    (void)x;
    return 1;
}

hsg_function hsg_function_one(void)
{
    return (hsg_function){.at = one};
}

hsg_status hsg_solver_deposit(hsg_solver *solver, const hsg_particles *particles, double charge,
                              hsg_probes *probes, hsg_error *error)
{
    hsg_species species = {.charge = charge, .mass = 1, .particles = *particles};
    hsg_plasma plasma = {.species_count = 1, .species = &species, .dt = 0.02};
    return hsg_solver_answer(solver, &(hsg_job){.plasma = &plasma, .probes = probes}, error);
}

hsg_status hsg_backend_answer(const hsg_backend *backend, const hsg_problem *problem,
                              const hsg_job *job, hsg_error *error)
{
    hsg_solver *solver;
    HSG_TRY(hsg_solver_open(&solver, backend, problem, error));
    const hsg_status status = hsg_solver_answer(solver, job, error);
    hsg_solver_free(solver);
    return status;
}

hsg_status hsg_backend_deposit(const hsg_backend *backend, const hsg_problem *problem,
                               const hsg_particles *particles, double charge, hsg_probes *probes,
                               hsg_error *error)
{
    hsg_solver *solver;
    HSG_TRY(hsg_solver_open(&solver, backend, problem, error));
    const hsg_status status = hsg_solver_deposit(solver, particles, charge, probes, error);
    hsg_solver_free(solver);
    return status;
}

double hsg_jacobian(const hsg_problem *problem, const double *in_box)
{
    const hsg_vector factors = hsg_problem_scale_factors(problem, in_box[0]);
    double product = 1;
    for (int j = 0; j < problem->scheme.box.dimension; j++)
        product *= factors.at[j];
    return product;
}

void hsg_points_from_box(const hsg_problem *problem, double *const *x, size_t count)
{
    const int d = problem->scheme.box.dimension;
    for (size_t i = 0; i < count; i++)
        hsg_vector_put(hsg_problem_from_box(problem, hsg_vector_get(x, d, i)), x, d, i);
}
