/* Initial particles. One drawn from a probability density pi gets the weight rho / (N pi), which
 * makes rho_N an unbiased estimator of rho (Lemma 2.1). */
#include "ref/particles/sampling.h"

#include <gsl/gsl_cdf.h>
#include <gsl/gsl_randist.h>
#include <stdlib.h>

/* The total of the fractions, or NaN for beams that make no distribution. */
static double total_fraction(const hsg_population *population)
{
    double total = 0;
    for (size_t b = 0; b < population->beam_count; b++) {
        const hsg_beam *beam = &population->beams[b];
        total += beam->fraction >= 0 ? beam->fraction : NAN;
        for (int j = 0; j < population->box.dimension; j++)
            if (!(beam->thermal_speed[j] >= 0 && isfinite(beam->thermal_speed[j] + beam->drift[j])))
                return NAN;
    }
    return total;
}

/* u[0] picks the beam. Its place within that beam's share is uniform again, and serves for v_x,
 * so that a quiet start keeps its even spacing. */
static void set_velocity(const hsg_population *population, double total, double *u,
                         double *const *v, size_t s)
{
    const hsg_beam *beam = population->beams;
    double rest = u[0] * total;
    for (; beam + 1 < population->beams + population->beam_count && rest >= beam->fraction; beam++)
        rest -= beam->fraction;
    u[0] = rest / beam->fraction;
    if (!(u[0] > 0x1p-53 && u[0] < 1))
        u[0] = u[0] >= 1 ? 1 - 0x1p-53 : 0x1p-53;
    for (int j = 0; j < population->box.dimension; j++)
        v[j][s] = beam->drift[j] + beam->thermal_speed[j] * gsl_cdf_ugaussian_Pinv(u[j]);
}

hsg_status hsg_sampler_start(hsg_sampler *sampler, const hsg_draw *draw, hsg_error *error)
{
    const hsg_population *population = sampler->population;
    const hsg_particles *particles = sampler->particles;
    const double total = sampler->total_fraction = total_fraction(population);
    const bool moving = population->beam_count > 0;
    if (moving && !(total > 0 && isfinite(total) && particles->v[0]))
        return HSG_FAIL(error, HSG_INVALID,
                        "beams need moving particles, finite drifts, and fractions and thermal "
                        "speeds that are not negative");
    return hsg_uniforms_start(&sampler->uniforms, draw,
                              (moving ? 2 : 1) * population->box.dimension, particles->count,
                              error);
}

hsg_status hsg_sampler_set(const hsg_sampler *sampler, size_t s, double *u, const double *x,
                           double pi, hsg_error *error)
{
    const hsg_population *population = sampler->population;
    const hsg_particles *particles = sampler->particles;
    const int d = population->box.dimension;
    const double rho = population->density.at(population->density.context, x);
    if (!isfinite(rho))
        return hsg_density_refuse(sampler->problem, x, rho, error);
    hsg_vector placed;
    hsg_problem_place(sampler->problem, x, placed.at);
    hsg_vector_put(placed, particles->x, d, s);
    particles->weight[s] = rho / ((double)sampler->uniforms.draw.total * pi);
    if (population->beam_count > 0)
        set_velocity(population, sampler->total_fraction, u + d, particles->v, s);
    return HSG_OK;
}

static hsg_status tabulate(const hsg_placer *placer, hsg_function density, hsg_error *error)
{
    for (size_t cell = 0; cell < placer->cells; cell++)
        placer->cumulative[cell + 1] =
            density.at(density.context, hsg_placer_centre(placer, cell).at);
    return hsg_placer_sum(placer, error);
}

hsg_status hsg_population_draw(const hsg_population *population, const hsg_draw *draw,
                               hsg_particles *particles, hsg_error *error)
{
    const hsg_problem problem = {.scheme.box = population->box};
    hsg_placer placer = {0};
    hsg_sampler sampler = {&problem, population, .particles = particles};
    hsg_status status = hsg_box_validate(&population->box, error);
    if (!status)
        status = hsg_sampler_start(&sampler, draw, error);
    if (!status)
        status = hsg_placer_alloc(&placer, &problem, population->placement, error);
    if (!status && placer.cells > 1)
        status = tabulate(&placer, population->density, error);
    for (size_t s = 0; s < particles->count && !status; s++) {
        double u[HSG_MAX_UNIFORMS], x[HSG_MAX_DIMENSION] = {0};
        hsg_uniforms_next(&sampler.uniforms, u);
        const double pi = hsg_placer_place(&placer, u, x);
        status = hsg_sampler_set(&sampler, s, u, x, pi, error);
    }
    free(placer.cumulative);
    return status;
}

/* One component of the velocity from two uniform numbers, and its probability density. For the
 * two humps, v^2 is Gamma(3/2): an exponential plus half the square of a normal. */
static double manufactured_velocity(hsg_velocity_law law, double u, double w, double *density)
{
    const double normal = gsl_cdf_ugaussian_Pinv(u);
    if (law == HSG_MAXWELLIAN) {
        *density = gsl_ran_ugaussian_pdf(normal);
        return normal;
    }
    const double square = normal * normal / 2 - log(w);
    *density = 2 / sqrt(HSG_PI) * square * exp(-square);
    return copysign(sqrt(square), normal);
}

hsg_status hsg_manufactured_draw(const hsg_manufactured *solution, const hsg_draw *draw,
                                 hsg_particles *particles, hsg_error *error)
{
    const int d = solution->box.dimension;
    if (!particles->volume)
        return HSG_FAIL(error, HSG_INVALID, "the particles have no room for a source");
    hsg_uniforms uniforms = {0};
    hsg_status status = hsg_box_validate(&solution->box, error);
    if (!status)
        status = hsg_uniforms_start(&uniforms, draw, 3 * d, particles->count, error);
    const double share = hsg_box_volume(&solution->box) / (double)draw->total;
    for (size_t s = 0; s < particles->count && !status; s++) {
        double u[HSG_MAX_UNIFORMS];
        hsg_uniforms_next(&uniforms, u);
        particles->weight[s] = solution->mean_density * share;
        particles->volume[s] = share; /* 1 / (N pi), with pi = F(v) / box volume */
        for (int j = 0; j < d; j++) {
            double density;
            particles->x[j][s] = u[j] * solution->box.length[j];
            particles->v[j][s] =
                manufactured_velocity(solution->velocity, u[d + j], u[2 * d + j], &density);
            particles->volume[s] /= density;
        }
    }
    return status;
}
