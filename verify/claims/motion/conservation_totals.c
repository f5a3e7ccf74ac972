/* Charge and momentum over a run, as the engine reports them. Shapes sum to 1 over a lattice of the
 * grid's spacing, so the mean density on one is the exact integral. */
#include "verify/measure/points.h"
#include "verify/trial/setup.h"

enum { PARTICLES = 128, LEVEL = 3, SIDE = 1 << LEVEL, PROBES = SIDE * SIDE, STAGES = 20 };

static const double charge = -1.5, mass = 2, limit = 3e-12;

static bool keep(void *latest, const hsg_diagnostics *now)
{
    *(hsg_diagnostics *)latest = *now;
    return true;
}

/* Changes from the start, relative to the total charge and to the sum of m w |v|. */
static bool follow(hsg_trial *trial, hsg_point *charges, hsg_point *momenta)
{
    const hsg_scheme scheme = hsg_trial_scheme(trial, LEVEL);
    const hsg_population warm = {scheme.box, hsg_function_one(), HSG_UNIFORM_POSITIONS, 1,
                                 &(hsg_beam){1, {0.3, -0.2}, {0.5, 0.5}}};
    double row[5][PARTICLES], at[3][PROBES], first[2] = {0}, size = 0;
    hsg_species species = {
        charge, mass, {PARTICLES, {row[0], row[1]}, {row[2], row[3]}, .weight = row[4]}, NULL};
    hsg_probes probes = {PROBES, {at[0], at[1]}, .density = at[2]};
    hsg_plasma plasma = {1, &species, .dt = 0.05};
    if (!hsg_trial_record(trial, hsg_population_draw(&warm, &(hsg_draw){.total = PARTICLES},
                                                     &species.particles, trial->error)))
        return false;
    for (size_t s = 0; s < PARTICLES; s++) {
        for (int j = 0; j < 2; j++)
            first[j] += mass * row[4][s] * row[2 + j][s];
        size += mass * row[4][s] * hypot(row[2][s], row[3][s]);
    }
    for (size_t i = 0; i < PROBES; i++)
        hsg_lattice_place(&scheme.box, (size_t[]){SIDE, SIDE}, 0.37, i, probes.x);
    for (int stage = 0; stage < STAGES; stage++) {
        hsg_diagnostics now = {.charge = NAN, .momentum = {NAN, NAN}};
        if (!hsg_trial_answer(trial, &scheme,
                              &(hsg_job){&plasma, 5, &probes, .observer = {keep, &now}}))
            return false;
        double mean = 0;
        for (size_t i = 0; i < PROBES; i++)
            mean += at[2][i] / PROBES;
        const double reported = now.charge / (charge * hsg_box_volume(&scheme.box));
        charges[stage] = (hsg_point){.x = now.time, .y = fabs(mean - 1) + fabs(reported - 1)};
        momenta[stage] =
            (hsg_point){.x = now.time,
                        .y = hypot(now.momentum[0] - first[0], now.momentum[1] - first[1]) / size};
    }
    return true;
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
    if (!follow(trial, charges, momenta))
        return;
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
