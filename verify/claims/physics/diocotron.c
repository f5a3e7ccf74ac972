/* The paper's ring in a strong magnetic field. The square box seeds mode 4, which grows into four
 * vortices, but only at mean density 1: the paper's normalisation is 3,600 times weaker. */
#include "verify/exact/profiles.h"
#include "verify/measure/modes.h"
#include "verify/trial/jobs.h"

enum { PARTICLES = 1 << 16, STAGES = 14, STEPS = 50, MODES = 7 };

static const double dt = 0.05; /* 0.375 radians of gyration in each half kick */

/* The history of mode 4 up to t = 35, and then the strongest of the other modes. */
static void simulate(hsg_trial *trial, double mean_density, hsg_point *history, double *others)
{
    hsg_scheme scheme = hsg_trial_scheme(trial, trial->variant.method == HSG_SPARSE ? 8 : 7);
    scheme.box = hsg_paper_box(2);
    const hsg_population ring = {scheme.box, hsg_paper_ring().density, HSG_EQUAL_WEIGHTS, 1,
                                 &(hsg_beam){.fraction = 1, .thermal_speed = {1, 1}}};
    hsg_experiment *job = hsg_trial_experiment(trial, &scheme, PARTICLES, 0);
    hsg_particles *particles = &job->start;
    hsg_trial_require(trial, hsg_population_draw(&ring, &(hsg_draw){HSG_QUIET, .total = PARTICLES},
                                                 particles, trial->error));
    hsg_species electrons = {.charge = -1, .mass = 1, .particles = *particles};
    hsg_plasma plasma = {1, &electrons, {0, 0, 15}, dt, 0};
    for (size_t s = 0; s < particles->count; s++)
        particles->weight[s] *= mean_density;
    for (int stage = 0; stage < STAGES; stage++) {
        hsg_trial_answer(trial, &scheme, &(hsg_job){.plasma = &plasma, .steps = STEPS});
        history[stage] = (hsg_point){.x = (stage + 1) * STEPS * dt,
                                     .y = hsg_vortex_amplitude(particles, &scheme.box, 4)};
    }
    *others = 0;
    for (int m = 1; m <= MODES; m++)
        *others = hsg_worse(*others, m == 4 ? 0 : hsg_vortex_amplitude(particles, &scheme.box, m));
}

static void run(hsg_trial *trial)
{
    const hsg_axes axes = {
        "diocotron", "The diocotron instability", "time", "amplitude of mode 4", false, false};
    hsg_point history[STAGES];
    double others;
    simulate(trial, 1, history, &others);
    const double amplitude = history[STAGES - 1].y;
    hsg_trial_check(trial, "mode-4", amplitude,
                    hsg_near(0.19, 0.05,
                             "an independent code's figure at t = 35, within a quarter: the "
                             "stage is nonlinear, and the resolutions differ"));
    hsg_trial_check(
        trial, "other-modes", others / amplitude,
        hsg_at_most(0.5, "four vortices: no other mode up to 7 has half the amplitude"));
    hsg_trial_plot(trial, &axes, HSG_MEASURED, NULL, history, STAGES);
    if (trial->variant.method != HSG_STD)
        return;

    simulate(trial, 1. / 3600, history, &others);
    HSG_NOTE_COUNTER_EXAMPLE(
        hsg_trial_check(trial, "as-printed", history[STAGES - 1].y,
                        hsg_at_most(1 / sqrt(PARTICLES), "the level of sampling noise")),
        "With a total charge of 1, as printed, mode 4 is %.1g at t = 35: no vortices form.",
        history[STAGES - 1].y);
    hsg_trial_plot(trial, &axes, HSG_GUIDE, "total charge 1", history, STAGES);
}

const hsg_claim hsg_claim_diocotron = {
    .id = "physics.diocotron",
    .statement = "At mean density 1 the ring breaks into four vortices by t = 35 (Section 4.2).",
    .group = HSG_PHYSICS,
    .variants =
        HSG_VARIANTS({HSG_SPARSE, 2, 1, HSG_FULL_PROFILE}, {HSG_STD, 2, 1, HSG_FULL_PROFILE}),
    .run = run};
