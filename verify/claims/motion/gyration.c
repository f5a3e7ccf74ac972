/* Particles too light to make a field follow a helix. With Omega = -(q/m) B, dv/dt = Omega x v:
 * the velocity turns about Omega, and an electron moving along +x in B along +z turns toward +y. */
#include "verify/exact/orbit.h"
#include "verify/studies/compare.h"
#include "verify/trial/witness.h"

enum { RUNS = 6, STEPS_PER_RADIAN = 32 };

/* Fill `end` with the helix at `factor` times the true rate of turning. */
static void follow_helix(hsg_experiment *job, double factor)
{
    const hsg_box *box = &job->scheme.box;
    for (size_t s = 0; s < job->start.count; s++) {
        const hsg_phase_point end = hsg_orbit(hsg_phase_point_of(&job->start, box->dimension, s),
                                              factor * job->charge / job->mass, job->magnetic_field,
                                              (double)job->steps * job->dt);
        for (int j = 0; j < box->dimension && j < HSG_MAX_DIMENSION; j++) {
            job->end.x[j][s] = hsg_wrap(end.x[j], box->length[j]);
            job->end.v[j][s] = end.v[j];
        }
        job->end.weight[s] = job->start.weight[s];
    }
}

static double frequency(const hsg_experiment *job)
{
    return 1 / (STEPS_PER_RADIAN * job->dt);
}

/* The error of a row's velocity, or of its position times omega, over the speed of particle s. */
static double row_error(const hsg_experiment *answer, size_t row, const hsg_experiment *helix,
                        size_t s)
{
    double speed = 0, in_v = 0, in_x = 0;
    for (int j = 0; j < answer->scheme.box.dimension; j++) {
        speed = hypot(speed, answer->start.v[j][s]);
        in_v = hypot(in_v, answer->end.v[j][row] - helix->end.v[j][s]);
        in_x = hypot(in_x, hsg_experiment_offset(answer, j, row, helix->end.x[j][s]));
    }
    return hsg_worse(in_v, in_x * frequency(answer)) / speed;
}

/* Each particle is looked for in every row: their order is the concern of `flight`. */
static double helix_error(const hsg_experiment *answer, hsg_experiment *helix, double factor)
{
    follow_helix(helix, factor);
    double worst = 0;
    for (size_t s = 0; s < answer->start.count; s++) {
        double least = INFINITY;
        for (size_t row = 0; row < answer->end.count; row++)
            least = fmin(least, row_error(answer, row, helix, s));
        worst = hsg_worse(worst, least);
    }
    return worst;
}

/* Find the rate of turning that fits the first run. After its one radian a first-order pusher is
 * within 1/32 of its helix, and the helices of these rates are 0.4 apart. */
static void explain(hsg_check *check, const hsg_experiment *answer, hsg_experiment *helix)
{
    const struct {
        double factor;
        const char *text;
    } faults[] = {
        {-1, "The particles gyrate at the right frequency in the wrong sense, as if B were "
             "reversed: look at the signs of B and q, and the order of the factors in v × B."},
        {0, "The particles move in straight lines, as if there were no magnetic field. A program "
            "without one can say so with --no-magnetic-field."},
        {answer->mass, "The particles gyrate at the frequency q B, as if the mass were 1."},
        {2, "The particles gyrate at twice the frequency q B / m."},
        {0.5, "The particles gyrate at half the frequency q B / m."},
    };
    for (size_t i = 0; i < sizeof faults / sizeof *faults; i++)
        if (helix_error(answer, helix, faults[i].factor) < 0.06)
            HSG_WRITE(check->diagnosis, "%s", faults[i].text);
}

static void plot(hsg_trial *trial, const hsg_point *measured, hsg_experiment *helix)
{
    hsg_axes axes = {.x_label = "|q B / m| t", .y_label = "vy of one particle"};
    HSG_WRITE(axes.id, "gyration-%dd", trial->variant.dimension);
    HSG_WRITE(axes.title, "Gyration in %dD", trial->variant.dimension);
    hsg_point exact[RUNS * STEPS_PER_RADIAN + 1];
    for (int i = 0; i <= RUNS * STEPS_PER_RADIAN; i++) {
        helix->steps = i;
        follow_helix(helix, 1);
        exact[i] = (hsg_point){.x = (double)i / STEPS_PER_RADIAN, .y = helix->end.v[1][0]};
    }
    hsg_plot_with_exact(trial, &axes, measured, RUNS, exact, sizeof exact / sizeof *exact);
}

static void magnetise(hsg_experiment *job)
{
    const double velocities[3][3] = {{1.1, 0.4, -0.7}, {-0.5, 1.6, 0.9}, {-1.3, -0.8, 0.6}};
    int dimension = job->scheme.box.dimension;
    double *b = job->magnetic_field;
    b[0] = dimension == 3 ? 0.9 : 0;
    b[1] = dimension == 3 ? -1.4 : 0;
    b[2] = 2.3;
    job->dt = job->mass / (fabs(job->charge) * hypot(hypot(b[0], b[1]), b[2]) * STEPS_PER_RADIAN);
    for (size_t s = 0; s < 3; s++) {
        job->start.weight[s] = 1e-12;
        for (int j = 0; j < dimension && j < 3; j++)
            job->start.v[j][s] = velocities[s][j];
    }
}

/* The helix stays the same, unless the solver drops one of the two signs. */
static void reverse_charge_and_field(hsg_experiment *job)
{
    job->charge *= -1;
    for (int j = 0; j < 3; j++)
        job->magnetic_field[j] *= -1;
}

/* Second-order schemes lose between (omega dt)^2 / 12 and / 6 of phase a radian. A first-order
 * one, or a velocity half a step off, is wrong by omega dt / 2 = 1/64. */
static void run(hsg_trial *trial)
{
    hsg_experiment *helix = hsg_setup_cloud(trial, 3, 1), *runs[RUNS];
    magnetise(helix);
    hsg_keep_off_walls(trial, helix, 0.1, 1);
    for (int j = 0; j < trial->variant.dimension && hsg_trial_has_walls(trial); j++)
        for (size_t s = 0; s < helix->start.count; s++)
            helix->start.v[j][s] *= 0.15; /* the helix then fits between the walls */
    helix->scheme.level = hsg_trial_level(trial, 2);
    hsg_limits limits = hsg_near(0, RUNS / 2.0 / (STEPS_PER_RADIAN * STEPS_PER_RADIAN),
                                 "(ω Δt)² ω t / 2, three times the error of Heun's method");
    hsg_point measured[RUNS];
    double worst = 0;
    int first_wrong = 0;
    for (int i = RUNS - 1; i >= 0; i--) {
        helix->steps = (i + 1) * (int64_t)STEPS_PER_RADIAN;
        runs[i] = hsg_trial_copy(trial, helix);
        if (i % 2)
            reverse_charge_and_field(runs[i]);
        hsg_trial_run(trial, runs[i]);
        double error = helix_error(runs[i], helix, 1);
        first_wrong = error > limits.high ? i : first_wrong;
        worst = hsg_worse(worst, error);
        size_t row = 0;
        for (size_t other = 1; other < runs[i]->end.count; other++)
            row = row_error(runs[i], other, helix, 0) < row_error(runs[i], row, helix, 0) ? other
                                                                                          : row;
        measured[i] = (hsg_point){.x = i + 1, .y = runs[i]->end.v[1][row]};
    }
    hsg_check *check = hsg_trial_check(trial, "helix", worst, limits);
    if (check->verdict == HSG_VERDICT_FAIL) {
        explain(check, runs[0], helix);
        helix->steps = runs[1]->steps;
        if (first_wrong == 1 && helix_error(runs[1], helix, -1) <= limits.high)
            HSG_WRITE(check->diagnosis,
                      "The particles gyrate rightly for q < 0 and Bz > 0, but in the wrong sense "
                      "when both change sign: one of the two signs is lost.");
        helix->steps = runs[first_wrong]->steps;
        follow_helix(helix, 1);
        hsg_witness_offer(trial, check, runs[first_wrong], helix);
    }
    plot(trial, measured, helix);
}

const hsg_claim hsg_claim_gyration = {
    .id = "gyration",
    .statement = "In a magnetic field, oblique in 3D, particles gyrate at the frequency q B / m "
                 "and in the right sense.",
    .group = HSG_MOTION,
    .scope = HSG_PORTABLE,
    .needs = {.field = true, .steps = true, .magnetic_field = true},
    .variants =
        HSG_VARIANTS({HSG_SPARSE, 2, 1, HSG_QUICK}, {HSG_FULL, 2, 3, HSG_QUICK},
                     HSG_NODAL(HSG_P1, 2, HSG_QUICK), HSG_EACH_METHOD(HSG_P1, 3, HSG_QUICK)),
    .run = run,
};
