/* A slab between two walls, with the weight W on each unit of their area. The forces between its
 * layers cancel, and those of their images are linear in x. So whatever the layers do, until one is
 * absorbed, the slab's centre X, counted from the middle of the gap L, obeys
 *
 *     X'' = omega^2 X - omega_c^2 (X - X(0)),      omega^2 = q^2 W / (m L),      omega_c = q B / m,
 *
 * for a B along the walls. The slab crosses the middle, and is set to shrink as it starts, so that
 * its own repulsion does not carry it to a wall. */
#include "verify/studies/compare.h"
#include "verify/studies/domains.h"

enum { RUNS = 2, MOST_LAYERS = 64 };

/* Lengths are in gaps and times in 1 / omega. */
static const double duration = 1.5, first_centre = -0.1, first_speed = 0.157, first_width = 0.38;

typedef struct {
    double centre;
    double speed;
} centre_state;

static centre_state exact_motion(double cyclotron, double time)
{
    const double rate = sqrt(1 - cyclotron * cyclotron);
    const double balance = -first_centre * cyclotron * cyclotron / (rate * rate);
    const double a = first_centre - balance, b = first_speed / rate;
    return (centre_state){balance + a * cosh(rate * time) + b * sinh(rate * time),
                          rate * (a * sinh(rate * time) + b * cosh(rate * time))};
}

static int level_of(const hsg_trial *trial)
{
    return hsg_trial_level(trial, trial->variant.dimension < 3 ? 6 : 5);
}

static size_t layers_of(const hsg_trial *trial)
{
    return (size_t)fmin(MOST_LAYERS, ldexp(1, level_of(trial)));
}

/* Each layer has a particle in each cell along the walls. None moves as much as a cell a step. */
static hsg_experiment *set_up(hsg_trial *trial, int axis, double cyclotron, int run)
{
    const int level = level_of(trial), d = trial->variant.dimension;
    const size_t side = (size_t)1 << level, layers = layers_of(trial);
    hsg_experiment *job = hsg_setup_empty(trial, level, layers << level * (d - 1), 1);
    const hsg_box *box = &job->scheme.box;
    const double gap = box->length[axis], omega = hsg_plasma_frequency(job);
    size_t counts[HSG_MAX_DIMENSION] = {side, side, side};
    counts[axis] = layers;
    for (size_t s = 0; s < job->start.count; s++) {
        hsg_lattice_place(box, counts, HSG_CLEAR_OF_JUMPS, s, job->start.x);
        const double across =
            job->start.x[axis][s] / gap + (0.5 - HSG_CLEAR_OF_JUMPS) / (double)layers - 0.5;
        job->start.x[axis][s] = gap * (0.5 + first_centre + first_width * across);
        job->start.v[axis][s] = gap * omega * (first_speed - duration / 2 * across);
    }
    hsg_weigh_equally(job, HSG_LATTICE_DENSITY * hsg_box_volume(box) / (double)job->start.count);
    job->magnetic_field[axis == 2 ? 0 : 2] = cyclotron * omega * job->mass / fabs(job->charge);
    job->steps = (int64_t)side * (run + 1) / RUNS;
    job->dt = duration / omega / (double)side;
    return job;
}

static centre_state measure(const hsg_experiment *job, int axis)
{
    const double scale = job->scheme.box.length[axis] * (double)job->end.count;
    centre_state mean = {-0.5, 0};
    for (size_t s = 0; s < job->end.count; s++) {
        mean.centre += job->end.x[axis][s] / scale;
        mean.speed += job->end.v[axis][s] / (scale * hsg_plasma_frequency(job));
    }
    return mean;
}

static void plot(hsg_trial *trial, double cyclotron, const hsg_point *measured)
{
    enum { POINTS = 31 };
    hsg_axes axes = cyclotron > 0 ? hsg_domain_axes(trial, "walls-slab-b", "A slab, with B")
                                  : hsg_domain_axes(trial, "walls-slab", "A slab");
    HSG_WRITE(axes.x_label, "ω t");
    HSG_WRITE(axes.y_label, "speed of the centre / (ω × gap)");
    hsg_point exact[POINTS];
    for (int i = 0; i < POINTS; i++) {
        const double time = duration * i / (POINTS - 1);
        exact[i] = (hsg_point){.x = time, .y = exact_motion(cyclotron, time).speed};
    }
    hsg_plot_with_exact(trial, &axes, measured, RUNS, exact, POINTS);
}

static void follow(hsg_trial *trial, int axis, double cyclotron)
{
    hsg_experiment *job = NULL;
    hsg_point speeds[RUNS];
    double worst = 0;
    for (int run = 0; run < RUNS; run++) {
        job = set_up(trial, axis, cyclotron, run);
        hsg_trial_run(trial, job);
        const double time = duration * (run + 1) / RUNS;
        const centre_state found = measure(job, axis), exact = exact_motion(cyclotron, time);
        worst = hsg_worse(worst, fabs(found.centre - exact.centre));
        worst = hsg_worse(worst, fabs(found.speed - exact.speed));
        speeds[run] = (hsg_point){.x = time, .y = found.speed};
    }
    hsg_check *check = hsg_check_answer(
        trial, job, worst,
        hsg_near(0, cosh(duration) / 2 / (double)layers_of(trial),
                 "gaps: a grid may misplace the layers by half a cell, which grows as cosh(ω t)"),
        cyclotron > 0 ? "magnetised" : "centre");
    hsg_skip_if_blind(check, -first_centre * duration); /* the error of a constant force */
    if (check->verdict == HSG_VERDICT_FAIL && isfinite(worst))
        HSG_WRITE(check->diagnosis,
                  "A slab that crosses the gap%s ends with the speed %.3g ω L, where the force of "
                  "its images gives it %.3g ω L.",
                  cyclotron > 0 ? " in a magnetic field" : "", speeds[RUNS - 1].y,
                  exact_motion(cyclotron, duration).speed);
    plot(trial, cyclotron, speeds);
}

static void run(hsg_trial *trial)
{
    int axis = 0, walled = 0;
    for (int j = 0; j < trial->variant.dimension; j++)
        if (hsg_trial_has_wall(trial, j)) {
            axis = j;
            walled++;
        }
    if (walled > 1 && trial->options->subject)
        hsg_trial_skip(
            trial, "all",
            "a second pair of walls bends a slab; restart and force.magnetised stand in");
    if (walled > 1 || hsg_inner_radius(trial) > 0)
        return;
    follow(trial, axis, 0);
    if (hsg_trial_has_magnetic_field(trial))
        follow(trial, axis, 0.6);
}

const hsg_claim hsg_claim_walls_slab = {
    .id = "walls.slab",
    .statement = "The centre of a slab moves in the field of its images, also in a magnetic field.",
    .group = HSG_MOTION,
    .scope = HSG_PORTABLE,
    .needs = {.field = true, .steps = true, .walls = true, .since = HSG_RELEASE_1_2},
    .variants = HSG_VARIANTS({HSG_FULL, 1, 1, HSG_QUICK}, {HSG_SPARSE, 2, 2, HSG_QUICK}),
    .run = run,
};
