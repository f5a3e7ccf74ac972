/* Charge and momentum over a run, as the engine reports them. Shapes sum to 1 over a lattice of the
 * grid's spacing, so the mean density on one is the exact integral. */
#include "verify/studies/loading.h"

enum { PARTICLES = 128, LEVEL = 3, SIDE = 1 << LEVEL, PROBES = SIDE * SIDE, STAGES = 20 };

static const double charge = -1.5, mass = 2, limit = 3e-12;

static bool keep(void *latest, const hsg_diagnostics *now)
{
    *(hsg_diagnostics *)latest = *now;
    return true;
}

/* Changes from the start, relative to the total charge and to the sum of m w |v|. */
static void follow(hsg_trial *trial, hsg_point *charges, hsg_point *momenta)
{
    const hsg_beam velocities = {.fraction = 1, .drift = {0.3, -0.2}, .thermal_speed = {0.5, 0.5}};
    hsg_experiment *job = hsg_setup_thermal(trial, LEVEL, velocities, PARTICLES, PROBES);
    hsg_probe_lattice(job, SIDE, 0.37);
    const hsg_particles *start = &job->start;
    double first[2] = {0}, size = 0;
    for (size_t s = 0; s < PARTICLES; s++) {
        for (int j = 0; j < 2; j++)
            first[j] += mass * start->weight[s] * start->v[j][s];
        size += mass * start->weight[s] * hypot(start->v[0][s], start->v[1][s]);
    }
    hsg_plasma plasma = {1, &(hsg_species){charge, mass, *start, NULL}, .dt = 0.05};
    for (int stage = 0; stage < STAGES; stage++) {
        hsg_diagnostics now = {.charge = NAN, .momentum = {NAN, NAN}};
        hsg_trial_answer(trial, &job->scheme,
                         &(hsg_job){&plasma, 5, &job->probes, .observer = {keep, &now}});
        double mean = 0;
        for (size_t i = 0; i < PROBES; i++)
            mean += job->probes.density[i] / PROBES;
        const double reported = now.charge / (charge * hsg_box_volume(&job->scheme.box));
        charges[stage] = (hsg_point){.x = now.time, .y = fabs(mean - 1) + fabs(reported - 1)};
        momenta[stage] =
            (hsg_point){.x = now.time,
                        .y = hypot(now.momentum[0] - first[0], now.momentum[1] - first[1]) / size};
    }
}

static void show(hsg_trial *trial, const char *name, const hsg_point *history, bool conserved)
{
    hsg_axes axes = {.x_label = "time", .y_label = "relative change", .log_y = true};
    HSG_WRITE(axes.id, "conservation-%s", name);
    HSG_WRITE(axes.title, "The change of %s, with %d particles", name, PARTICLES);
    hsg_trial_plot(trial, &axes, HSG_MEASURED, NULL, history, STAGES);
    if (trial->variant.method == HSG_STD)
        hsg_trial_plot(trial, &axes, HSG_GUIDE, "limit of round-off",
                       (hsg_point[]){{.y = limit}, {.x = history[STAGES - 1].x, .y = limit}}, 2);
    double largest = 0;
    for (int stage = 0; stage < STAGES; stage++)
        largest = hsg_worse(largest, history[stage].y);
    if (conserved)
        hsg_trial_check(trial, name, largest,
                        hsg_near(0, limit, "one rounding for each of 128 particles and 100 steps"));
}

static void run(hsg_trial *trial)
{
    hsg_point charges[STAGES], momenta[STAGES];
    follow(trial, charges, momenta);
    show(trial, "charge", charges, true);
    show(trial, "momentum", momenta, !hsg_method_is_galerkin(trial->variant.method));
}

const hsg_claim hsg_claim_conservation_totals = {
    .id = "conservation.totals",
    .statement = "Over a run, every method keeps the charge that it deposits and reports; STD and "
                 "SGCT keep the momentum too.",
    .group = HSG_MOTION,
    .variants = HSG_VARIANTS(HSG_EACH_METHOD(HSG_P3, 2, HSG_QUICK)),
    .run = run};
