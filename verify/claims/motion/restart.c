/* A step depends on the particles alone, so a run is the same as its two parts in turn. A loop that
 * keeps an old field, or an absorbed particle, gives another answer. This holds for every
 * discretisation and every domain.
 *
 * No job may depend on an earlier answer. So the particles are heavy, and their field deflects them
 * only a little from their free orbits. The second part starts on those orbits, and to first order
 *
 *     whole = second part + (the first part's deflection, carried along the free orbit). */
#include "verify/measure/points.h"
#include "verify/studies/compare.h"

#include <float.h>

enum { PARTICLES = 509, FIRST_STEPS = 13, SECOND_STEPS = 19, LEVEL = 5 };
typedef enum { WHOLE, FIRST, SECOND, PARTS } part;

/* In cells of level 5: about how far the bunch's field deflects it. */
static const double deflection_in_cells = 0.01;

/* The unit of the errors, in sides of the box: how far a sheet with the bunch's charge would
 * deflect it. In 3D the bunch's own field is some three times as strong as that. */
static double deflection(const hsg_trial *trial)
{
    return ldexp(deflection_in_cells, -LEVEL) / (trial->variant.dimension == 3 ? 3 : 1);
}

/* The whole run lasts the time 1. Without B the bunch flies apart, by less than a cell a step, and
 * part of it leaves in each part of the run. With B it turns by a radian and stays inside.
 * Positions and velocities lie on lattices, so no two particles are close in both. */
static hsg_experiment *set_up(hsg_trial *trial, bool magnetised)
{
    const int d = trial->variant.dimension, level = hsg_trial_level(trial, LEVEL - (d == 3));
    hsg_experiment *job = hsg_setup_empty(trial, level, PARTICLES, 1);
    const hsg_box *box = &job->scheme.box;
    for (size_t s = 0; s < PARTICLES; s++) {
        const hsg_vector v = hsg_spread_point(box, s);
        for (int j = 0; j < d && j < HSG_MAX_DIMENSION; j++) {
            const size_t rank = s * (size_t)(j == 0 ? 1 : j == 1 ? 151 : 405) % PARTICLES;
            job->start.x[j][s] =
                ((magnetised ? 0.3 : 0.1) + 0.2 * (double)rank / PARTICLES) * box->length[j];
            job->start.v[j][s] = magnetised ? 0.07 * box->length[j] + 0.14 * v.at[j]
                                            : 1.6 * v.at[j] - 0.7 * box->length[j];
        }
    }
    hsg_weigh_equally(job, 1.3);
    job->mass =
        job->charge * job->charge * 1.3 * PARTICLES / hsg_box_volume(box) / (4 * deflection(trial));
    if (magnetised)
        hsg_magnetise(job, 1);
    job->steps = (int64_t)(FIRST_STEPS + SECOND_STEPS) << (level > LEVEL ? level - LEVEL : 0);
    job->dt = 1 / (double)job->steps;
    return job;
}

static hsg_phase_point fly(const hsg_experiment *job, hsg_phase_point start)
{
    return hsg_orbit(start, job->charge / job->mass, job->magnetic_field,
                     (double)job->steps * job->dt);
}

static hsg_phase_point free_end(const hsg_experiment *job, size_t s)
{
    return fly(job, hsg_phase_point_of(&job->start, job->scheme.box.dimension, s));
}

static void ask(hsg_trial *trial, bool magnetised, hsg_experiment **jobs)
{
    jobs[WHOLE] = set_up(trial, magnetised);
    jobs[FIRST] = hsg_trial_copy(trial, jobs[WHOLE]);
    jobs[SECOND] = hsg_trial_copy(trial, jobs[WHOLE]);
    jobs[FIRST]->steps = jobs[WHOLE]->steps / (FIRST_STEPS + SECOND_STEPS) * FIRST_STEPS;
    jobs[SECOND]->steps = jobs[WHOLE]->steps - jobs[FIRST]->steps;
    const hsg_box *box = &jobs[WHOLE]->scheme.box;
    for (size_t s = 0; s < PARTICLES; s++) {
        const hsg_phase_point middle = free_end(jobs[FIRST], s);
        for (int j = 0; j < box->dimension && j < HSG_MAX_DIMENSION; j++) {
            jobs[SECOND]->start.x[j][s] =
                hsg_trial_has_wall(trial, j) ? middle.x[j] : hsg_wrap(middle.x[j], box->length[j]);
            jobs[SECOND]->start.v[j][s] = middle.v[j];
        }
    }
    for (part which = WHOLE; which < PARTS; which++)
        hsg_trial_run(trial, jobs[which]);
}

/* Whether the particle ends so far inside the walls that none of the three jobs absorbs it. */
static bool survives(const hsg_trial *trial, const hsg_experiment *whole, size_t s)
{
    const hsg_phase_point end = free_end(whole, s);
    bool inside = true;
    for (int j = 0; j < trial->variant.dimension && j < HSG_MAX_DIMENSION; j++)
        inside &= !hsg_trial_has_wall(trial, j) ||
                  fabs(end.x[j] / whole->scheme.box.length[j] - 0.5) < 0.47;
    return inside;
}

/* Root mean squares of the residual of that relation, in units of the deflection of x or of v. */
typedef struct {
    double in_x;
    double in_v;
    double first_deflection;
} residuals;

static residuals measure(const hsg_trial *trial, hsg_experiment *const *jobs)
{
    const hsg_box *box = &jobs[WHOLE]->scheme.box;
    double count = 0;
    residuals sum = {0};
    for (size_t s = 0; s < PARTICLES; s++) {
        if (!survives(trial, jobs[WHOLE], s))
            continue;
        hsg_phase_point off[PARTS];
        for (part which = WHOLE; which < PARTS; which++)
            off[which] = hsg_offset_of_nearest_row(jobs[which], free_end(jobs[which], s));
        const hsg_phase_point carried = fly(jobs[SECOND], off[FIRST]);
        for (int j = 0; j < box->dimension && j < HSG_MAX_DIMENSION; j++, count++) {
            const double unit = deflection(trial) * box->length[j];
            sum.in_x += pow((off[WHOLE].x[j] - off[SECOND].x[j] - carried.x[j]) / unit, 2);
            sum.in_v += pow((off[WHOLE].v[j] - off[SECOND].v[j] - carried.v[j]) / unit / 2, 2);
            sum.first_deflection += pow(carried.x[j] / unit, 2);
        }
    }
    return (residuals){sqrt(sum.in_x / count), sqrt(sum.in_v / count),
                       sqrt(sum.first_deflection / count)};
}

/* The second part starts some e cells from where the first ends. That changes a continuous force by
 * up to 2 e along each axis, and one that jumps by all of it with the probability e. */
static hsg_limits limits_for(const hsg_trial *trial, const hsg_experiment *whole, bool positions)
{
    const double e = deflection_in_cells, steps = (double)whole->steps;
    const double roundings = positions ? steps : sqrt(steps); /* x rounds alike in each step */
    const double round_off = hsg_trial_has_habit(trial, HSG_HABIT_SINGLE_PRECISION)
                                 ? roundings * FLT_EPSILON / 2 / deflection(trial)
                                 : 0;
    if (hsg_field_jumps(trial))
        return hsg_near(0, sqrt(e) + round_off,
                        "the root of the deflection in cells, as the force jumps; round-off");
    return hsg_near(0, 2 * trial->variant.dimension * e + round_off,
                    "the deflection in cells times the slopes of the shapes; round-off");
}

static void try_run(hsg_trial *trial, bool magnetised)
{
    hsg_experiment *jobs[PARTS];
    ask(trial, magnetised, jobs);
    const residuals found = measure(trial, jobs);
    for (int positions = 0; positions < 2; positions++) {
        hsg_check *check = hsg_check_answer(
            trial, jobs[WHOLE], positions ? found.in_x : found.in_v,
            limits_for(trial, jobs[WHOLE], positions),
            HSG_NAME("%s%s", magnetised ? "magnetised-" : "", positions ? "position" : "velocity"));
        hsg_skip_if_blind(check, 0.2); /* about the error of a field that is never renewed */
        if (check->verdict == HSG_VERDICT_FAIL && !(found.first_deflection < 10))
            HSG_WRITE(check->note, "The particles stray much further from their free orbits than "
                                   "the right force would take them, so this says little.");
        else if (check->verdict == HSG_VERDICT_FAIL)
            HSG_WRITE(check->diagnosis,
                      "%s run of %d steps does not end as its first %d and its last %d do in turn, "
                      "so the time loop keeps something besides the particles. Look at whether "
                      "every step renews the field, and gathers it where the particles are then.",
                      magnetised ? "In a magnetic field, a" : "A", (int)jobs[WHOLE]->steps,
                      (int)jobs[FIRST]->steps, (int)jobs[SECOND]->steps);
    }
}

static void run(hsg_trial *trial)
{
    try_run(trial, false);
    if (hsg_trial_has_magnetic_field(trial))
        try_run(trial, true);
}

const hsg_claim hsg_claim_restart = {
    .id = "restart",
    .statement = "A run ends as its two parts do in turn: each step renews the field.",
    .group = HSG_MOTION,
    .scope = HSG_SUBJECT_ONLY,
    .needs = {.field = true, .steps = true, .since = HSG_RELEASE_1_2},
    .run = run,
};
