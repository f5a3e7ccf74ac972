/* A manufactured solution through the time loop, with electrons and ions from a quiet start. */
#include "verify/exact/kernel.h"
#include "verify/exact/noise.h"
#include "verify/exact/profiles.h"
#include "verify/trial/jobs.h"

enum { STAGES = 4, PROBES = 1 << 12 };

typedef struct {
    const char *name; /* of the plot */
    hsg_manufactured solution;
    int level;
    size_t count;
    double dt;
    int64_t steps; /* to each stage */
} evolution_setup;

/* The factor `force` on weights and volumes scales f and its field, but not the source's field. */
static hsg_species draw_species(hsg_trial *trial, const evolution_setup *evolution, double charge,
                                double force)
{
    const hsg_draw draw = {HSG_QUIET, 0, charge > 0, evolution->count, 0};
    hsg_particles *particles = hsg_trial_particles(trial, evolution->solution.box.dimension,
                                                   evolution->count, HSG_WITH_SOURCE);
    hsg_trial_require(trial,
                      hsg_manufactured_draw(&evolution->solution, &draw, particles, trial->error));
    for (size_t s = 0; s < particles->count; s++) {
        particles->weight[s] *= force;
        particles->volume[s] *= force;
    }
    return (hsg_species){charge, 1, *particles, &evolution->solution};
}

static hsg_point error_now(const evolution_setup *evolution, int stage, double force,
                           hsg_norm *norm)
{
    for (size_t i = 0; i < norm->probes.count; i++)
        norm->probes.density[i] /= force;
    const hsg_moment moment = {evolution->solution,
                               (double)((stage + 1) * evolution->steps) * evolution->dt};
    const hsg_solution solution = hsg_solution_manufactured(&moment);
    const hsg_distance density = hsg_norm_errors(norm, &solution).density;
    return (hsg_point){.x = moment.time, .y = density.error_l2 / density.exact_l2};
}

/* The relative L2 error of the electrons' density at each stage. The particles feel `force` times
 * their own field, while the source stays that of the true force. */
static void measure(hsg_trial *trial, const evolution_setup *evolution, double force,
                    hsg_point *errors)
{
    const hsg_problem problem = hsg_trial_problem(trial, evolution->level);
    hsg_species species[] = {draw_species(trial, evolution, -1, force),
                             draw_species(trial, evolution, 1, force)};
    hsg_plasma plasma = {.species_count = 2, .species = species, .dt = evolution->dt};
    hsg_norm *norm = hsg_trial_norm(trial, &problem, PROBES);
    const hsg_job job = {.plasma = &plasma, .steps = evolution->steps, .probes = &norm->probes};
    for (int stage = 0; stage < STAGES; stage++) {
        hsg_trial_answer(trial, &problem.scheme, &job);
        errors[stage] = error_now(evolution, stage, force, norm);
    }
}

static void plot(hsg_trial *trial, const evolution_setup *evolution, hsg_style style,
                 const char *label, const hsg_point *errors)
{
    hsg_axes axes = {
        .x_label = "time", .y_label = "relative L² error of the density", .log_y = true};
    HSG_WRITE(axes.id, "%.*s", (int)sizeof trial->section.id, trial->section.id);
    HSG_WRITE(axes.title, "%s", evolution->name);
    hsg_trial_plot(trial, &axes, style, label, errors, STAGES);
}

/* The bias is largest at t = 0.5, where the density is proportional to 1 - a P. */
static double exact_bias(hsg_trial *trial, const hsg_scheme *scheme, double a)
{
    hsg_kernel kernel;
    hsg_trial_require(trial, hsg_kernel_alloc(&kernel, scheme, trial->error));
    const double bias = a * hsg_kernel_bias_of_sines(&kernel);
    hsg_kernel_free(&kernel);
    return bias / sqrt(1 + ldexp(a * a, -scheme->box.dimension));
}

/* Check that the largest of those errors stays under what a correct code could show, and plot
 * them. Returns that limit. The trial takes the solution's box. */
static double judge(hsg_trial *trial, const evolution_setup *evolution, hsg_point *errors)
{
    trial->problem.scheme.box = evolution->solution.box;
    const hsg_scheme scheme = hsg_trial_scheme(trial, evolution->level);
    const double bias = exact_bias(trial, &scheme, evolution->solution.amplitude);
    double noise;
    hsg_trial_require(trial, hsg_noise_of_density(&scheme, &noise, trial->error));
    measure(trial, evolution, 1, errors);
    const double limit =
        bias + sqrt(noise / (double)evolution->count) + pow(HSG_PI * evolution->dt, 2) / 12;
    double largest = 0;
    for (int stage = 0; stage < STAGES; stage++)
        largest = hsg_worse(largest, errors[stage].y);
    hsg_trial_check(trial, "error", largest,
                    hsg_at_most(limit, "the bias, plus the noise of independent particles, which "
                                       "a quiet start undercuts, plus (pi dt)^2 / 12"))
        ->drift = 1e-3;
    plot(trial, evolution, HSG_MEASURED, NULL, errors);
    return limit;
}

/* The paper's manufactured solution in time. It tests the source and the streaming, but its field
 * is 1e-3: the last check shows that it cannot see the force. */
static void run_paper(hsg_trial *trial)
{
    const hsg_variant *variant = &trial->variant;
    const evolution_setup evolution = {.name = "The paper's manufactured solution",
                                       .solution = hsg_paper_moment(2).solution,
                                       .level = variant->method == HSG_SGCT ? 5 : 4,
                                       .count = 1 << 14,
                                       .dt = 0.125,
                                       .steps = 1};
    hsg_point right[STAGES], reversed[STAGES];
    judge(trial, &evolution, right);
    if (variant->method != HSG_SPARSE)
        return;
    measure(trial, &evolution, -1, reversed);
    const double with = right[STAGES - 1].y, against = reversed[STAGES - 1].y;
    hsg_check *check = hsg_trial_check(
        trial, "blind-to-the-force", fabs(against - with),
        hsg_at_most(
            2 * 0.25 / 3600,
            "the density answers a force by omega_p^2 t^2 / 2 at most, and omega_p^2 = 1/3600"));
    HSG_WRITE(check->note,
              "At t = 0.5 the error is %.5f with the force right and %.5f with it reversed.", with,
              against);
}

const hsg_claim hsg_claim_manufactured_paper = {
    .id = "manufactured.paper",
    .statement = "The time loop follows the paper's manufactured solution (Section 4.1), which "
                 "cannot tell a reversed force from a right one.",
    .group = HSG_MOTION,
    .variants = HSG_VARIANTS({HSG_SPARSE, 2, 3, HSG_QUICK}, {HSG_FULL, 2, 1, HSG_QUICK},
                             {HSG_SGCT, 2, 3, HSG_QUICK}, {HSG_STD, 2, 1, HSG_QUICK}),
    .run = run_paper};

static void check_control(hsg_trial *trial, const evolution_setup *evolution, const char *name,
                          double force, double limit)
{
    hsg_point errors[STAGES];
    measure(trial, evolution, force, errors);
    hsg_trial_check(trial, name, errors[STAGES - 1].y,
                    hsg_at_least(limit, "a wrong force must break the limit of the right one"));
    plot(trial, evolution, HSG_GUIDE, force < 0 ? "force reversed" : "force absent", errors);
}

/* With unit density in a box of side 2 pi the field is of order 1, and a wrong force shows. The
 * claim proves that on itself: the run must break its limit without the force, and against it. */
static void run_coupled(hsg_trial *trial)
{
    const hsg_variant *variant = &trial->variant;
    const evolution_setup evolution = {
        .name = "The strongly coupled manufactured solution",
        .solution = {{2, {2 * HSG_PI, 2 * HSG_PI}}, 1, 1, HSG_MAXWELLIAN},
        .level = variant->method == HSG_SPARSE || variant->method == HSG_SGCT ? 4 : 3,
        .count = 1 << 15,
        .dt = 0.125,
        .steps = 2};
    hsg_point errors[STAGES];
    const double limit = judge(trial, &evolution, errors);
    if (variant->method != HSG_SPARSE)
        return;
    check_control(trial, &evolution, "force-absent", 1e-9, limit);
    check_control(trial, &evolution, "force-reversed", -1, limit);
}

const hsg_claim hsg_claim_manufactured_coupled = {
    .id = "manufactured.coupled",
    .statement =
        "The time loop follows a strongly coupled manufactured solution, and loses it when "
        "the force is absent or reversed.",
    .group = HSG_MOTION,
    .variants = HSG_VARIANTS({HSG_SPARSE, 2, 3, HSG_QUICK}, {HSG_FULL, 2, 2, HSG_QUICK},
                             HSG_NODAL(HSG_P3, 2, HSG_QUICK)),
    .run = run_coupled};
