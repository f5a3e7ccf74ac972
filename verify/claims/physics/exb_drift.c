/* Two immobile sheets of opposite charge, on nodes, have a uniform field between them, which every
 * method of degree 1 gets exactly. A weightless electron moves in it. Its guiding centre,
 * R = x + (m/q) v x B / B^2, drifts at E x B / B^2, and along B it falls freely. */
#include "verify/exact/orbit.h"
#include "verify/trial/jobs.h"

enum { LEVEL = 3, SIDE = 1 << LEVEL, STAGES = 50, STEPS = 4 };

static const double field = 0.2, charge = -1.5, mass = 0.75, dt = 0.025;

/* At x = L/8 and 5L/8, with the surface charge 2 E. */
static hsg_species sheets(hsg_trial *trial, const hsg_box *box)
{
    const size_t each = (size_t)pow(SIDE, box->dimension - 1);
    const hsg_particles particles = *hsg_trial_particles(trial, 3, 2 * each, HSG_MOVING);
    for (size_t s = 0; s < particles.count; s++) {
        particles.x[0][s] = box->length[0] * (s < each ? 1 : 5) / 8;
        particles.x[1][s] = box->length[1] * (double)(s % SIDE) / SIDE;
        particles.x[2][s] = box->length[2] * (double)(s / SIDE % SIDE) / SIDE;
        particles.weight[s] =
            (s < each ? 2 : -2) * field * hsg_box_volume(box) / box->length[0] / (double)each;
    }
    return (hsg_species){.charge = 1, .mass = 1e30, .particles = particles};
}

static double square(const double *b)
{
    return b[0] * b[0] + b[1] * b[1] + b[2] * b[2];
}

/* The guiding centre along E x B, which is the direction (0, -B_z, B_y). */
static double centre(const hsg_phase_point *now, const double *b)
{
    const double *v = now->v;
    const double y = now->x[1] + mass / charge * (v[2] * b[0] - v[0] * b[2]) / square(b);
    const double z = now->x[2] + mass / charge * (v[0] * b[1] - v[1] * b[0]) / square(b);
    return (z * b[1] - y * b[2]) / hypot(b[1], b[2]);
}

/* |(v - E x B / B^2) x B|, for E along x. */
static double gyration_speed(const double *v, const double *b)
{
    const double u[] = {v[0], v[1] + field * b[2] / square(b), v[2] - field * b[1] / square(b)};
    return hypot(u[1] * b[2] - u[2] * b[1],
                 hypot(u[2] * b[0] - u[0] * b[2], u[0] * b[1] - u[1] * b[0]));
}

static void judge(hsg_trial *trial, const hsg_phase_point *start, const hsg_phase_point *end,
                  const double *b)
{
    const double time = STAGES * STEPS * dt, strength = hypot(b[0], hypot(b[1], b[2]));
    const double drift = field * hypot(b[1], b[2]) / (strength * strength);
    const double angle = fabs(charge / mass) * strength * dt;
    hsg_trial_check(trial, "drift", (centre(end, b) - centre(start, b)) / time,
                    hsg_near(drift, drift * angle * angle, "second order in the angle of a step"));
    hsg_trial_check(trial, "gyration-speed",
                    gyration_speed(end->v, b) / gyration_speed(start->v, b),
                    hsg_near(1, 1e-10, "round-off: Boris's step is a rotation about the drift"));
    if (trial->variant.dimension < 3)
        return;
    double gain = 0;
    for (int j = 0; j < 3; j++)
        gain += (end->v[j] - start->v[j]) * b[j] / strength;
    hsg_trial_check(trial, "fall-along-b", gain / time,
                    hsg_near(charge / mass * field * b[0] / strength, 1e-10,
                             "round-off: a rotation about B keeps the velocity along it"));
}

static void run(hsg_trial *trial)
{
    const int d = trial->variant.dimension;
    hsg_scheme scheme = hsg_trial_scheme(trial, LEVEL);
    scheme.box = (hsg_box){d, {60, 40, 50}};
    const hsg_phase_point start = {{22.5, 20, 25}, {0.1, 0.2, d == 3 ? -0.1 : 0}};
    hsg_phase_point now = start;
    double no_weight = 0;
    hsg_species species[] = {
        {charge,
         mass,
         {1, {now.x, now.x + 1, now.x + 2}, {now.v, now.v + 1, now.v + 2}, .weight = &no_weight},
         NULL},
        sheets(trial, &scheme.box)};
    hsg_plasma plasma = {2, species, {d == 3 ? 0.6 : 0, d == 3 ? -0.8 : 0, 1.5}, dt, 0};
    const double *b = plasma.magnetic_field;
    hsg_point path[STAGES + 1] = {{0}};
    for (int stage = 1; stage <= STAGES; stage++) {
        hsg_trial_answer(trial, &scheme, &(hsg_job){.plasma = &plasma, .steps = STEPS});
        path[stage].x = stage * STEPS * dt;
        path[stage].y =
            ((now.x[2] - start.x[2]) * b[1] - (now.x[1] - start.x[1]) * b[2]) / hypot(b[1], b[2]);
    }
    judge(trial, &start, &now, b);

    hsg_axes axes = {.x_label = "time", .y_label = "displacement along E × B"};
    HSG_WRITE(axes.id, "exb-drift-%dd", d);
    HSG_WRITE(axes.title, "The E × B drift in %dD%s", d, d == 3 ? ", with E · B ≠ 0" : "");
    hsg_trial_plot(trial, &axes, HSG_TRACE, NULL, path, STAGES + 1);
    const double offset =
        centre(&start, b) - centre(&(hsg_phase_point){.x = {0, start.x[1], start.x[2]}}, b);
    const double end = path[STAGES].x, drift = field * hypot(b[1], b[2]) / square(b);
    if (trial->variant.method == HSG_SPARSE)
        hsg_trial_plot(trial, &axes, HSG_GUIDE, "exact guiding centre",
                       (hsg_point[]){{.y = offset}, {.x = end, .y = offset + drift * end}}, 2);
}

const hsg_claim hsg_claim_exb_drift = {
    .id = "physics.exb-drift",
    .statement = "In crossed fields a particle drifts at E × B / B², and in 3D it also falls "
                 "freely along B.",
    .group = HSG_PHYSICS,
    .variants = HSG_VARIANTS({HSG_SPARSE, 2, 1, HSG_QUICK}, {HSG_STD, 2, 1, HSG_QUICK},
                             {HSG_SPARSE, 3, 1, HSG_QUICK}, {HSG_SGCT, 3, 1, HSG_QUICK}),
    .run = run};
