/* Particles too heavy to feel the field fly toward each wall and away from it. One that has been
 * beyond a wall keeps its row with the weight 0, and the answer is that of the others alone. */
#include "verify/studies/compare.h"
#include "verify/trial/translator.h"

enum { STOPS_SHORT, LEAVES, GRAZES, CROSSES, ENTERS, FAR_OUT, FLIGHTS, SURVIVING = GRAZES };
enum { STEPS = 16, PROBES = 101 };
static const double weight = 1.3, dt = 0.1;

/* The depth inside the wall at the start and at the end, in cells. */
static const double depth[FLIGHTS][2] = {{1.05, 0.25}, {0.1, 0.83}, {0.65, -0.25},
                                         {1.3, -1.9},  {-0.6, 1.1}, {-37.3, -37.9}};

typedef struct {
    int axis;
    int side; /* 0 at x = 0, and 1 at L */
} wall;

typedef struct {
    size_t count;
    wall of[2 * HSG_MAX_DIMENSION];
} walls;

/* Particle s makes flight s / walls.count at wall s % walls.count, so the survivors come first. No
 * two have the same speeds. The job starts after `steps` of the flight. */
static hsg_experiment *set_up(hsg_trial *trial, const walls *all, size_t flights, double steps)
{
    hsg_experiment *job =
        hsg_setup_empty(trial, hsg_setup_coarse_level(trial), flights * all->count, PROBES);
    for (size_t s = 0; job && s < FLIGHTS * all->count; s++)
        for (int j = 0; j < trial->variant.dimension; j++) {
            const wall at = all->of[s % all->count];
            const double length = job->scheme.box.length[j], *path = depth[s / all->count];
            const double inward = (at.side ? -1.07 : 1) * hsg_cell_width(&job->scheme, j);
            double x = length * (0.5 + 0.13 * sin(2.1 * (double)s + j));
            double v = 0.3 * cos(1.7 * (double)s + j) * fabs(inward);
            job->probes.x[j][s] = j == at.axis ? at.side * length + 0.3 * inward : x;
            if (j == at.axis) {
                x = at.side * length + path[0] * inward;
                v = (path[1] - path[0]) * inward / (STEPS * dt);
            }
            if (s >= job->start.count)
                continue;
            job->start.x[j][s] = x + (s / all->count == ENTERS ? 0 : steps) * dt * v;
            job->start.v[j][s] = v;
            job->start.weight[s] = weight;
        }
    return job;
}

/* The live row in which particle s flies on in its line, or `shift` from it along the axis, or
 * anywhere for a shift of NaN; with its velocity along that axis times `sign`. */
static bool is_found(const hsg_trial *trial, const hsg_experiment *job, size_t s, int axis,
                     double shift, double sign)
{
    const bool anywhere = hsg_trial_has_habit(trial, HSG_HABIT_REORDERS_PARTICLES);
    for (size_t row = anywhere ? 0 : s; row < (anywhere ? job->end.count : s + 1); row++) {
        bool fits = job->end.weight[row] != 0;
        for (int j = 0; j < job->scheme.box.dimension; j++) {
            const double v = job->start.v[j][s], close = 0.02 * hsg_cell_width(&job->scheme, j);
            const double x = job->start.x[j][s] + STEPS * dt * v + (j == axis ? shift : 0);
            fits &= !(fabs(job->end.x[j][row] - x) > close) &&
                    fabs(job->end.v[j][row] - (j == axis ? sign : 1) * v) * STEPS * dt < close;
        }
        if (fits)
            return true;
    }
    return false;
}

static const char *fate_at(const hsg_trial *trial, const hsg_experiment *job, const walls *all,
                           size_t w)
{
    const int axis = all->of[w].axis;
    const double round = (all->of[w].side ? -1 : 1) * job->scheme.box.length[axis];
    const size_t crosses = CROSSES * all->count + w;
    if (is_found(trial, job, crosses, axis, round, 1))
        return "is wrapped round to the opposite wall, as in a periodic box";
    if (is_found(trial, job, crosses, axis, NAN, -1))
        return "is reflected";
    if (is_found(trial, job, crosses, axis, NAN, 1) || is_found(trial, job, crosses, axis, NAN, 0))
        return "keeps its weight";
    if (is_found(trial, job, GRAZES * all->count + w, axis, 0, 1))
        return "is absorbed only further out: a quarter of a cell beyond, it keeps its weight";
    if (is_found(trial, job, ENTERS * all->count + w, axis, 0, 1))
        return "keeps its weight if it starts beyond and flies in";
    return NULL;
}

static void judge_absorbed(hsg_trial *trial, const hsg_experiment *job, const walls *all)
{
    double live = 0, lost = 0;
    for (size_t row = 0; row < job->end.count; row++)
        live += job->end.weight[row] != 0;
    const wall *early = NULL;
    for (size_t s = 0; s < SURVIVING * all->count; s++)
        if (!is_found(trial, job, s, 0, 0, 1)) {
            lost++;
            early = &all->of[s % all->count];
        }
    const double surplus = live - (double)(SURVIVING * all->count);
    hsg_check *check =
        hsg_check_answer(trial, job, lost + fabs(surplus + lost),
                         hsg_near(0, 0, "particles that meet a wrong fate"), "absorbed");
    for (size_t w = 0; w < all->count && check->verdict == HSG_VERDICT_FAIL; w++) {
        const char *fate = fate_at(trial, job, all, w);
        if (fate && !check->diagnosis[0])
            HSG_WRITE(check->diagnosis,
                      "A particle that crosses the wall %c = %s %s. It must be absorbed, and keep "
                      "its row with the weight 0.",
                      'x' + all->of[w].axis, all->of[w].side ? "L" : "0", fate);
    }
    if (early && surplus < 0 && !check->diagnosis[0])
        HSG_WRITE(check->diagnosis,
                  "A particle near the wall %c = %s is absorbed too early: it never comes closer "
                  "than a tenth of a cell.",
                  'x' + early->axis, early->side ? "L" : "0");
    else if (early && surplus == 0 && !hsg_trial_has_habit(trial, HSG_HABIT_REORDERS_PARTICLES))
        HSG_WRITE(check->note,
                  "As many rows have a weight as should, but not the right ones. If "
                  "absorbed particles give up their rows, declare --reorders-particles.");
}

static void compare(hsg_trial *trial, const char *name, const hsg_experiment *job,
                    const hsg_experiment *survivors, const char *diagnosis)
{
    for (hsg_quantity q = HSG_DENSITY; q <= (job->no_field ? HSG_DENSITY : HSG_FIELD); q++) {
        hsg_limits limits = hsg_round_off(trial, &job->scheme, q);
        if (job->steps > 0)
            limits = hsg_near(0, 4 * limits.high, "round-off, which grows as the root of 16 steps");
        hsg_check *check = hsg_check_answer(trial, job, hsg_experiment_distance(job, survivors, q),
                                            limits, "%s-%s", name, hsg_quantity_name(q));
        if (check->verdict == HSG_VERDICT_FAIL && check->measured > 0.01 && diagnosis) {
            HSG_WRITE(check->diagnosis, "The %s %s", hsg_quantity_name(q), diagnosis);
            diagnosis = NULL;
        }
    }
}

/* One particle at each wall of the axis starts toward it from half a cell inside, and makes a
 * whole turn with the radius of a cell. It ends where it began, and must be absorbed on its way. */
static void try_return(hsg_trial *trial, int axis)
{
    hsg_experiment *job = hsg_setup_empty(trial, hsg_setup_coarse_level(trial), 2, 1);
    if (!job)
        return;
    const hsg_box *box = &job->scheme.box;
    const double h = hsg_cell_width(&job->scheme, axis);
    job->magnetic_field[axis == 2 ? 0 : 2] = job->mass / job->charge;
    job->steps = 2 * (int64_t)STEPS;
    job->dt = HSG_PI / STEPS;
    hsg_weigh_equally(job, 1e-12);
    for (size_t side = 0; side < 2; side++) {
        for (int j = 0; j < box->dimension; j++)
            job->start.x[j][side] = j != axis ? 0.47 * box->length[j]
                                    : side    ? box->length[j] - h / 2
                                              : h / 2;
        job->start.v[axis][side] = side ? h : -h;
    }
    if (!hsg_trial_run(trial, job))
        return;
    hsg_check *check = hsg_check_answer(
        trial, job, (job->end.weight[0] != 0) + (job->end.weight[1] != 0),
        hsg_near(0, 0, "particles that meet a wrong fate"), "returning-%c", 'x' + axis);
    if (check->verdict == HSG_VERDICT_FAIL)
        HSG_WRITE(check->diagnosis,
                  "A particle whose orbit about B crosses a wall and comes back keeps its weight. "
                  "Look at whether every step absorbs.");
}

static void run(hsg_trial *trial)
{
    walls all = {0};
    for (int j = 0; j < trial->variant.dimension; j++)
        for (int side = 0; side < 2 && hsg_trial_has_wall(trial, j); side++)
            all.of[all.count++] = (wall){j, side};
    const double end = STEPS + hsg_probe_lag(trial);
    hsg_experiment *survivors = set_up(trial, &all, SURVIVING, end);
    hsg_experiment *beyond = set_up(trial, &all, FLIGHTS, end);
    hsg_experiment *flown = set_up(trial, &all, FLIGHTS, 0);
    if (!flown || !hsg_trial_run(trial, survivors))
        return;
    flown->steps = STEPS;
    flown->dt = dt;
    flown->mass = 1e12;
    if (!hsg_trial_has_steps(trial)) {
        hsg_trial_skip(trial, "absorbed", "the program has no time loop");
    } else if (hsg_trial_run(trial, flown)) {
        judge_absorbed(trial, flown, &all);
        const bool right =
            trial->section.checks && trial->section.checks->verdict == HSG_VERDICT_PASS;
        compare(trial, "remaining", flown, survivors,
                right ? "after the steps is not that of the particles that remain. Look at whether "
                        "absorbed ones are still deposited."
                      : NULL);
    }
    if (hsg_trial_run(trial, beyond))
        compare(trial, "beyond", beyond, survivors,
                "changes when particles are added beyond a wall. They must count for nothing, and "
                "be neither wrapped round nor put on the wall.");
    for (int j = 0; j < trial->variant.dimension; j++)
        if (hsg_trial_has_wall(trial, j) && hsg_trial_has_steps(trial) &&
            hsg_trial_has_magnetic_field(trial) && hsg_trial_has_jobs_of(trial, HSG_RELEASE_1_2))
            try_return(trial, j);
}

const hsg_claim hsg_claim_walls_absorption = {
    .id = "walls.absorption",
    .statement = "A particle that crosses a wall is absorbed, and beyond a wall none counts.",
    .group = HSG_MOTION,
    .scope = HSG_SUBJECT_ONLY,
    .needs = {.walls = true},
    .run = run,
};
