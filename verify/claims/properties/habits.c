/* The other claims ask awkward jobs, and a program with an undeclared habit fails most of them.
 * Here a plain job, which every code takes, is changed in one way at a time. The change that the
 * program refuses or ignores names the habit. */
#include "verify/diagnosis/diagnosis.h"
#include "verify/measure/points.h"

enum { PARTICLES = 37, PROBES = 101 };

/* Far above round-off, and far below what a change of the weights makes. */
static const double unchanged = 1e-3;

/* Equal weights at rest in a square box, a little apart from each other. */
static hsg_experiment *set_up_plain(hsg_trial *trial, int level, size_t particles)
{
    hsg_experiment *job = hsg_setup_empty(trial, level, particles, PROBES);
    for (size_t s = 0; s < particles; s++) {
        const hsg_vector x = hsg_spread_point(&job->scheme.box, s);
        for (int j = 0; j < job->scheme.box.dimension; j++)
            job->start.x[j][s] = 0.6 * x.at[j];
    }
    hsg_keep_off_walls(trial, job, 0.9, 1);
    hsg_weigh_equally(job, 1.3);
    hsg_make_square(job);
    return job;
}

static hsg_check *judge(hsg_trial *trial, hsg_habit habit, bool shows, const char *finding)
{
    hsg_check *check =
        hsg_trial_check(trial, hsg_habit_option(habit), shows,
                        hsg_near(0, 0, "1 if the program shows this habit without declaring it"));
    if (shows)
        HSG_WRITE(check->diagnosis, "%s If that is intended, declare --%s.", finding,
                  hsg_habit_option(habit));
    return check;
}

/* A job that gets no answer is the finding here, and does not end the claim. */
static void judge_refusal(hsg_trial *trial, hsg_habit habit, const char *finding)
{
    hsg_check *check = judge(trial, habit, true, finding);
    if (trial->error->message[0])
        HSG_APPEND(check->diagnosis, " %s", trial->error->message);
}

static void judge_levels(hsg_trial *trial, const bool *answered, int coarsest, int finest,
                         const char *cause)
{
    int first = finest, last = coarsest, refused = 0;
    char levels[96] = "";
    for (int level = coarsest; level <= finest; level++)
        if (answered[level]) {
            first = level < first ? level : first;
            last = level;
        } else {
            HSG_APPEND(levels, "%s %d", refused++ ? "," : "", level);
        }
    hsg_check *check = hsg_trial_check(
        trial, "levels", refused, hsg_near(0, 0, "levels on which a plain job gets no answer"));
    if (refused > 0 && refused + last - first == finest - coarsest)
        HSG_WRITE(check->diagnosis,
                  "The program gives no answer on level%s. If that is intended, declare --levels "
                  "%d:%d. %s",
                  levels, first, last, cause);
    else if (refused > 0)
        HSG_WRITE(
            check->diagnosis,
            "The program gives no answer on level%s, though it does on coarser and finer grids. %s",
            levels, cause);
}

/* Asks the usual level, and then the others from the finest down. A program that answers neither of
 * the first two is given up. Returns whether the usual level is answered. */
static bool try_levels(hsg_trial *trial, int usual)
{
    const int coarsest = hsg_trial_level(trial, 2), finest = hsg_setup_last_level(trial);
    bool answered[HSG_MAX_LEVEL + 1] = {false}, any = false;
    hsg_error cause = {""};
    for (int turn = finest + 1; turn >= coarsest; turn--) {
        const int asked = turn > finest ? usual : turn;
        if (turn == usual)
            continue;
        answered[asked] = hsg_trial_try(trial, set_up_plain(trial, asked, PARTICLES));
        any |= answered[asked];
        if (!answered[asked] && !cause.message[0])
            cause = *trial->error;
    }
    if (!any)
        hsg_trial_fail(trial, HSG_FAIL(trial->error, HSG_SOLVER_FAILED, "%s", cause.message));
    judge_levels(trial, answered, coarsest, finest, cause.message);
    return answered[usual];
}

static void try_sides(hsg_trial *trial, int level)
{
    hsg_experiment *job = set_up_plain(trial, level, PARTICLES);
    const hsg_scheme oblong = hsg_setup_scheme(trial, level);
    for (int j = 0; j < oblong.box.dimension; j++)
        if (hsg_trial_has_wall(trial, j))
            hsg_stretch(job, j, oblong.box.length[j]);
    job->scheme = oblong;
    if (hsg_trial_try(trial, job))
        judge(trial, HSG_HABIT_SQUARE_CELLS, false, "");
    else
        judge_refusal(trial, HSG_HABIT_SQUARE_CELLS,
                      "The program answers in a square box, and not where the sides differ.");
}

typedef enum { UNEQUAL, TRADED, LAST_NEGATIVE, LAST_MISSING } weight_pattern;

static hsg_experiment *set_up_weighted(hsg_trial *trial, int level, weight_pattern how)
{
    hsg_experiment *job = set_up_plain(trial, level, PARTICLES + 2 * (how != LAST_MISSING));
    for (size_t s = 0; s < job->start.count; s++)
        job->start.weight[s] =
            (how == LAST_NEGATIVE && s >= PARTICLES ? -1 : 1) * (2 + sin((double)(s * s)));
    if (how == TRADED)
        hsg_shuffle_weights(job);
    return job;
}

/* With the last weights w and -w, the mean of the two answers is that without them. */
static void try_negative(hsg_trial *trial, int level, const hsg_experiment *positive)
{
    const hsg_experiment *without =
        hsg_trial_run(trial, set_up_weighted(trial, level, LAST_MISSING));
    hsg_experiment *mean = set_up_weighted(trial, level, LAST_NEGATIVE);
    if (!hsg_trial_try(trial, mean)) {
        judge_refusal(trial, HSG_HABIT_POSITIVE_WEIGHTS,
                      "The program answers for positive weights, and not once some are negative.");
        return;
    }
    for (size_t i = 0; i < PROBES; i++)
        mean->probes.density[i] = (mean->probes.density[i] + positive->probes.density[i]) / 2;
    judge(trial, HSG_HABIT_POSITIVE_WEIGHTS,
          hsg_experiment_distance(mean, without, HSG_DENSITY) > unchanged,
          "A negative weight does not take away the density that a positive one adds.");
}

static void try_weights(hsg_trial *trial, int level)
{
    hsg_experiment *unequal = set_up_weighted(trial, level, UNEQUAL);
    hsg_experiment *traded = set_up_weighted(trial, level, TRADED);
    if (!hsg_trial_try(trial, unequal) || !hsg_trial_try(trial, traded)) {
        judge_refusal(trial, HSG_HABIT_EQUAL_WEIGHTS,
                      "The program answers for equal weights, and not where they differ.");
        return;
    }
    const bool ignored = hsg_experiment_distance(traded, unequal, HSG_DENSITY) < unchanged;
    judge(trial, HSG_HABIT_EQUAL_WEIGHTS, ignored,
          "The weights are ignored: the density stays the same when the particles trade them.");
    if (!ignored && !hsg_trial_has_habit(trial, HSG_HABIT_POSITIVE_WEIGHTS))
        try_negative(trial, level, unequal);
}

/* From rest, a step of second order moves a particle by v dt / 2, and a bare leapfrog by v dt. */
static void judge_step(hsg_trial *trial, const hsg_experiment *job, const hsg_experiment *matched)
{
    hsg_products sum = {0};
    double largest_move = 0, largest_by_row = 0;
    for (int j = 0; j < job->scheme.box.dimension; j++)
        for (size_t s = 0; s < PARTICLES; s++) {
            const double moved = hsg_experiment_offset(matched, j, s, job->start.x[j][s]);
            hsg_products_add(&sum, &moved, &(double){matched->end.v[j][s] * job->dt}, 1);
            largest_move = fmax(largest_move, fabs(moved));
            largest_by_row =
                fmax(largest_by_row, fabs(hsg_experiment_offset(job, j, s, job->start.x[j][s])));
        }
    if (!hsg_trial_has_habit(trial, HSG_HABIT_STAGGERED_VELOCITIES))
        judge(trial, HSG_HABIT_STAGGERED_VELOCITIES, hsg_products_error(sum, 1, 1) < 0.1,
              "A step from rest moves the particles by v Δt, not by half of it. So v is half "
              "a step before x, as in a bare leapfrog; taken at one time, they are only "
              "first order in time.");
    if (!hsg_trial_has_habit(trial, HSG_HABIT_REORDERS_PARTICLES))
        judge(trial, HSG_HABIT_REORDERS_PARTICLES, largest_move < 0.03 && largest_by_row > 0.1,
              "The particles of final.csv stand in another order than those of particles.csv.");
}

/* The step moves no particle by more than a tenth of their least distance. 32 bits resolve that. */
static void try_step(hsg_trial *trial, int level)
{
    hsg_experiment *job = set_up_plain(trial, level, PARTICLES);
    job->steps = 1;
    job->dt = 0.02;
    hsg_trial_run_on(trial, job, trial->backend);
    hsg_experiment *matched = hsg_trial_copy(trial, job);
    hsg_trial_match_rows(trial, matched);
    judge_step(trial, job, matched);
}

static void run(hsg_trial *trial)
{
    const int level = hsg_setup_coarse_level(trial);
    if (!try_levels(trial, level))
        return;
    if (trial->variant.dimension > 1 && !hsg_trial_has_habit(trial, HSG_HABIT_SQUARE_CELLS))
        try_sides(trial, level);
    if (!hsg_trial_has_habit(trial, HSG_HABIT_EQUAL_WEIGHTS))
        try_weights(trial, level);
    if (hsg_trial_has_steps(trial))
        try_step(trial, level);
}

const hsg_claim hsg_claim_habits = {
    .id = "habits",
    .statement = "The program takes every kind of job that its declarations do not rule out.",
    .group = HSG_PROPERTIES,
    .scope = HSG_SUBJECT_ONLY,
    .needs = {.since = HSG_RELEASE_1_1},
    .run = run,
};
