#include "verify/studies/evolution.h"
#include "verify/exact/kernel.h"
#include "verify/exact/noise.h"
#include "verify/measure/norm.h"

enum { PROBES = 1 << 12 };

static hsg_problem problem_of(const hsg_trial *trial, const hsg_evolution *evolution)
{
    hsg_problem problem = hsg_trial_problem(trial, evolution->level);
    problem.scheme.box = evolution->solution.box;
    return problem;
}

/* The factor `force` on weights and volumes scales f and its field, but not the source's field. */
static hsg_status draw_species(const hsg_evolution *evolution, double charge, double force,
                               hsg_species *species, hsg_error *error)
{
    *species = (hsg_species){.charge = charge, .mass = 1, .source = &evolution->solution};
    hsg_particles *particles = &species->particles;
    const hsg_draw draw = {HSG_QUIET, 0, charge > 0, evolution->count, 0};
    hsg_status status = hsg_particles_alloc(particles, evolution->solution.box.dimension,
                                            evolution->count, HSG_WITH_SOURCE, error);
    if (!status)
        status = hsg_manufactured_draw(&evolution->solution, &draw, particles, error);
    for (size_t s = 0; s < particles->count; s++) {
        particles->weight[s] *= force;
        particles->volume[s] *= force;
    }
    return status;
}

static hsg_point error_now(const hsg_evolution *evolution, int stage, double force, hsg_norm *norm)
{
    for (size_t i = 0; i < norm->probes.count; i++)
        norm->probes.density[i] /= force;
    const hsg_moment moment = {evolution->solution,
                               (double)((stage + 1) * evolution->steps) * evolution->dt};
    const hsg_solution solution = hsg_solution_manufactured(&moment);
    const hsg_distance density = hsg_norm_errors(norm, &solution).density;
    return (hsg_point){.x = moment.time, .y = density.error_l2 / density.exact_l2};
}

bool hsg_evolution_errors(hsg_trial *trial, const hsg_evolution *evolution, double force,
                          hsg_point *errors)
{
    if (trial->status != HSG_OK)
        return false;
    const hsg_problem problem = problem_of(trial, evolution);
    hsg_species species[2] = {{0}};
    hsg_plasma plasma = {.species_count = 2, .species = species, .dt = evolution->dt};
    hsg_norm norm;
    trial->status = hsg_norm_alloc(&norm, &problem, PROBES, trial->error);
    for (int k = 0; k < 2 && trial->status == HSG_OK; k++)
        trial->status = draw_species(evolution, k == 0 ? -1 : 1, force, &species[k], trial->error);
    const hsg_job job = {.plasma = &plasma, .steps = evolution->steps, .probes = &norm.probes};
    for (int stage = 0;
         stage < HSG_EVOLUTION_STAGES && hsg_trial_answer(trial, &problem.scheme, &job); stage++)
        errors[stage] = error_now(evolution, stage, force, &norm);
    hsg_particles_free(&species[0].particles);
    hsg_particles_free(&species[1].particles);
    hsg_norm_free(&norm);
    return trial->status == HSG_OK;
}

void hsg_evolution_plot(hsg_trial *trial, const hsg_evolution *evolution, hsg_style style,
                        const char *label, const hsg_point *errors)
{
    hsg_axes axes = {
        .x_label = "time", .y_label = "relative L² error of the density", .log_y = true};
    HSG_WRITE(axes.id, "%.*s", (int)sizeof trial->section.id, trial->section.id);
    HSG_WRITE(axes.title, "%s", evolution->name);
    hsg_trial_plot(trial, &axes, style, label, errors, HSG_EVOLUTION_STAGES);
}

/* The bias is largest at t = 0.5, where the density is proportional to 1 - a P. */
static double exact_bias(hsg_trial *trial, const hsg_evolution *evolution)
{
    const hsg_scheme scheme = problem_of(trial, evolution).scheme;
    const double a = evolution->solution.amplitude;
    hsg_kernel kernel;
    const bool ready = hsg_trial_record(trial, hsg_kernel_alloc(&kernel, &scheme, trial->error));
    const double bias = ready ? a * hsg_kernel_bias_of_sines(&kernel) : NAN;
    hsg_kernel_free(&kernel);
    return bias / sqrt(1 + ldexp(a * a, -scheme.box.dimension));
}

bool hsg_evolution_judge(hsg_trial *trial, const hsg_evolution *evolution, hsg_point *errors,
                         double *limit)
{
    const hsg_scheme scheme = problem_of(trial, evolution).scheme;
    const double bias = exact_bias(trial, evolution);
    double noise;
    if (trial->status != HSG_OK ||
        !hsg_trial_record(trial, hsg_noise_of_density(&scheme, &noise, trial->error)) ||
        !hsg_evolution_errors(trial, evolution, 1, errors))
        return false;
    *limit = bias + sqrt(noise / (double)evolution->count) + pow(HSG_PI * evolution->dt, 2) / 12;
    double largest = 0;
    for (int stage = 0; stage < HSG_EVOLUTION_STAGES; stage++)
        largest = hsg_worse(largest, errors[stage].y);
    hsg_trial_check(trial, "error", largest,
                    hsg_at_most(*limit, "the bias, plus the noise of independent particles, which "
                                        "a quiet start undercuts, plus (pi dt)^2 / 12"))
        ->drift = 1e-3;
    hsg_evolution_plot(trial, evolution, HSG_MEASURED, NULL, errors);
    return true;
}
