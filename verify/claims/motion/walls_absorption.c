/* Particles too heavy to feel the field fly toward each wall and away from it. One that has been
 * beyond a wall keeps its row with the weight 0, and the answer is that of the others alone. */
#include "verify/studies/compare.h"
#include "verify/trial/translator.h"

enum { STEPS = 16, PROBES = 101 };
static const double weight = 1.3, dt = 0.1;

/* The flights at each wall, of which the first SURVIVING stay inside. `depth` is the distance
 * inside the wall at the start and at the end of each, in cells. */
enum { STOPS_SHORT, LEAVES, GRAZES, CROSSES, ENTERS, FAR_OUT, FLIGHTS, SURVIVING = GRAZES };
static const double depth[FLIGHTS][2] = {{1.05, 0.25}, {0.1, 0.83}, {0.65, -0.25},
                                         {1.3, -1.9},  {-0.6, 1.1}, {-37.3, -37.9}};

typedef struct {
    int axis;
    int side; /* 0 at x = 0, and 1 at L */
} wall;

typedef struct {
    size_t count;
    wall of[2 * HSG_MAX_DIMENSION];
} wall_list;

/* Particle s makes flight s / walls->count at wall s % walls->count, so the survivors come first.
 * No two have the same speeds. The job starts `steps` steps into the flights, except that ENTERS
 * always starts beyond its wall. Whatever `flights` is, a probe stands by the wall of every
 * flight. */
static hsg_experiment *set_up(hsg_trial *trial, const wall_list *walls, size_t flights,
                              double steps)
{
    hsg_experiment *job =
        hsg_setup_empty(trial, hsg_setup_coarse_level(trial), flights * walls->count, PROBES);
    for (size_t s = 0; s < FLIGHTS * walls->count; s++)
        for (int j = 0; j < trial->variant.dimension; j++) {
            const wall at = walls->of[s % walls->count];
            const double length = job->scheme.box.length[j], *path = depth[s / walls->count];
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
            job->start.x[j][s] = x + (s / walls->count == ENTERS ? 0 : steps) * dt * v;
            job->start.v[j][s] = v;
            job->start.weight[s] = weight;
        }
    return job;
}

/* Whether a row with a weight holds particle s at the end of its straight flight, moved by `shift`
 * along the axis and with its velocity along that axis times `sign`. A shift of NaN matches any
 * place along the axis. */
static bool is_found(const hsg_trial *trial, const hsg_experiment *job, size_t s, int axis,
                     double shift, double sign)
{
    const bool anywhere = hsg_trial_has_habit(trial, HSG_HABIT_REORDERS_PARTICLES);
    for (size_t row = anywhere ? 0 : s; row < (anywhere ? job->end.count : s + 1); row++) {
        bool fits = job->end.weight[row] != 0;
        for (int j = 0; j < job->scheme.box.dimension; j++) {
            const double v = job->start.v[j][s], tolerance = 0.02 * hsg_cell_width(&job->scheme, j);
            const double x = job->start.x[j][s] + STEPS * dt * v + (j == axis ? shift : 0);
            fits &= !(fabs(job->end.x[j][row] - x) > tolerance) &&
                    fabs(job->end.v[j][row] - (j == axis ? sign : 1) * v) * STEPS * dt < tolerance;
        }
        if (fits)
            return true;
    }
    return false;
}

/* What becomes of the particles that wall w should absorb; NULL if they are not found alive. */
static const char *fate_at(const hsg_trial *trial, const hsg_experiment *job,
                           const wall_list *walls, size_t w)
{
    const int axis = walls->of[w].axis;
    const double period = (walls->of[w].side ? -1 : 1) * job->scheme.box.length[axis];
    const size_t crosses = CROSSES * walls->count + w;
    if (is_found(trial, job, crosses, axis, period, 1))
        return "is wrapped round to the opposite wall, as in a periodic box";
    if (is_found(trial, job, crosses, axis, NAN, -1))
        return "is reflected";
    if (is_found(trial, job, crosses, axis, NAN, 1) || is_found(trial, job, crosses, axis, NAN, 0))
        return "keeps its weight";
    if (is_found(trial, job, GRAZES * walls->count + w, axis, 0, 1))
        return "is absorbed only further out: a quarter of a cell beyond, it keeps its weight";
    if (is_found(trial, job, ENTERS * walls->count + w, axis, 0, 1))
        return "keeps its weight if it starts beyond and flies in";
    return NULL;
}

/* Counts the survivors that are lost, and the other rows that keep a weight. True on a pass. */
static bool judge_absorbed(hsg_trial *trial, const hsg_experiment *job, const wall_list *walls)
{
    double live = 0, lost = 0;
    for (size_t row = 0; row < job->end.count; row++)
        live += job->end.weight[row] != 0;
    const wall *early = NULL;
    for (size_t s = 0; s < SURVIVING * walls->count; s++)
        if (!is_found(trial, job, s, 0, 0, 1)) {
            lost++;
            early = &walls->of[s % walls->count];
        }
    const double surplus = live - (double)(SURVIVING * walls->count);
    hsg_check *check =
        hsg_check_answer(trial, job, lost + fabs(surplus + lost),
                         hsg_near(0, 0, "particles that meet a wrong fate"), "absorbed");
    for (size_t w = 0; w < walls->count && check->verdict == HSG_VERDICT_FAIL; w++) {
        const char *fate = fate_at(trial, job, walls, w);
        if (fate && !check->diagnosis[0])
            HSG_WRITE(check->diagnosis,
                      "A particle that crosses the wall %c = %s %s. It must be absorbed, and keep "
                      "its row with the weight 0.",
                      'x' + walls->of[w].axis, walls->of[w].side ? "L" : "0", fate);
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
    return check->verdict == HSG_VERDICT_PASS;
}

static void compare(hsg_trial *trial, const char *name, const hsg_experiment *job,
                    const hsg_experiment *survivors, const char *diagnosis)
{
    for (hsg_quantity q = HSG_DENSITY; q <= (job->no_field ? HSG_DENSITY : HSG_FIELD); q++) {
        hsg_limits limits = hsg_round_off(trial, &job->scheme, q);
        if (job->steps > 0)
            limits = hsg_near(0, 4 * limits.high, "round-off, which grows as the root of 16 steps");
        hsg_check *check = hsg_check_answer(trial, job, hsg_experiment_distance(job, survivors, q),
                                            limits, HSG_NAME("%s-%s", name, hsg_quantity_name(q)));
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
    hsg_trial_run(trial, job);
    hsg_check *check = hsg_check_answer(
        trial, job, (job->end.weight[0] != 0) + (job->end.weight[1] != 0),
        hsg_near(0, 0, "particles that meet a wrong fate"), HSG_NAME("returning-%c", 'x' + axis));
    if (check->verdict == HSG_VERDICT_FAIL)
        HSG_WRITE(check->diagnosis,
                  "A particle whose orbit about B crosses a wall and comes back keeps its weight. "
                  "Look at whether every step absorbs.");
}

static void run(hsg_trial *trial)
{
    wall_list walls = {0};
    for (int j = 0; j < trial->variant.dimension; j++)
        for (int side = 0; side < 2 && hsg_trial_has_wall(trial, j); side++)
            walls.of[walls.count++] = (wall){j, side};
    const double end = STEPS + hsg_probe_lag(trial);
    hsg_experiment *survivors = set_up(trial, &walls, SURVIVING, end);
    hsg_experiment *beyond = set_up(trial, &walls, FLIGHTS, end);
    hsg_experiment *flown = set_up(trial, &walls, FLIGHTS, 0);
    hsg_trial_run(trial, survivors);
    flown->steps = STEPS;
    flown->dt = dt;
    flown->mass = 1e12;
    if (!hsg_trial_has_steps(trial)) {
        hsg_trial_skip(trial, "absorbed", "the program has no time loop");
    } else {
        hsg_trial_run(trial, flown);
        const bool right = judge_absorbed(trial, flown, &walls);
        compare(trial, "remaining", flown, survivors,
                right ? "after the steps is not that of the particles that remain. Look at whether "
                        "absorbed ones are still deposited."
                      : NULL);
    }
    hsg_trial_run(trial, beyond);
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
