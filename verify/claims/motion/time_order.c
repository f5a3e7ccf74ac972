/* The time step is of second order, in the particles and in what is reported at the probes. One
 * motion is followed with 2, 4, ... 64 steps. The grid's error is the same in all, so the
 * difference between two runs is the time step's alone, and must fall as dt^2. No particle leaves
 * its half-cell, where even the force of degree 1 is smooth. */
#include "verify/report/order.h"
#include "verify/report/verdict.h"
#include "verify/studies/loading.h"
#include "verify/trial/translator.h"

#include <float.h>

enum { RUNS = 6, ROWS = RUNS - 1 };
typedef enum { POSITION, VELOCITY, FIELD, DENSITY, VARIABLES } variable;
static const char *const variable_names[VARIABLES] = {"position", "velocity", "field", "density"};

/* The root-mean-square difference, in cells: a velocity times 1 / omega_p, and a field or a
 * density as the displacement that would cause it. */
static double difference(const hsg_trial *trial, const hsg_experiment *a, const hsg_experiment *b,
                         variable which)
{
    size_t count = which >= FIELD ? a->probes.count : a->end.count;
    double sum = 0;
    if (which == DENSITY) {
        for (size_t i = 0; i < count; i++)
            sum += pow((a->probes.density[i] - b->probes.density[i]) / HSG_LATTICE_DENSITY, 2);
        return sqrt(sum / (double)count);
    }
    for (int j = 0; j < a->scheme.box.dimension; j++)
        for (size_t i = 0; i < count; i++) {
            double length;
            if (which == POSITION)
                length = hsg_experiment_offset(a, j, i, b->end.x[j][i]);
            else if (which == VELOCITY)
                length = (a->end.v[j][i] - b->end.v[j][i]) / hsg_oscillation_frequency(trial, a);
            else
                length = (a->probes.field[j][i] - b->probes.field[j][i]) /
                         (a->charge * HSG_LATTICE_DENSITY);
            sum += pow(length / hsg_cell_width(&a->scheme, j), 2);
        }
    return sqrt(sum / (double)count);
}

static void plot(hsg_trial *trial, const hsg_order_row *rows, variable which, bool without_b)
{
    hsg_axes axes = {.x_label = "Δt × plasma frequency",
                     .y_label = "change on halving Δt, in cells"};
    axes.log_x = axes.log_y = true;
    HSG_WRITE(axes.id, "time-order-%s-%dd%s", variable_names[which], trial->variant.dimension,
              without_b ? "-without-b" : "");
    HSG_WRITE(axes.title, "Time step: error of the %s in %dD%s", variable_names[which],
              trial->variant.dimension, without_b ? ", without B" : "");
    const hsg_fitted_rows all = {rows, ROWS, .fit = {.end = ROWS}};
    hsg_order_plot(&trial->section, &axes, &all, hsg_trial_look(trial, HSG_MEASURED));
    hsg_order_plot_guide(&trial->section, &axes, &all, ROWS, 2);
}

/* The last two slopes are both near 1. */
static bool first_order(const hsg_order_row *rows)
{
    for (size_t i = ROWS - 2; i < ROWS; i++)
        if (!(fabs(log2(rows[i - 1].error / rows[i].error) - 1) < 0.25))
            return false;
    return true;
}

/* Whether the velocity changes enough to show an order: the error of a first-order step, 1/128 of
 * that change, must be above round-off. */
static bool accelerated(const hsg_trial *trial, const hsg_experiment *job, double round_off)
{
    double change = 0;
    for (int j = 0; j < job->scheme.box.dimension; j++)
        for (size_t s = 0; s < job->end.count; s++)
            change = fmax(change, fabs(job->end.v[j][s] - job->start.v[j][s]) /
                                      hsg_cell_width(&job->scheme, j));
    return change > 500 * round_off * hsg_oscillation_frequency(trial, job);
}

/* A wrong force can carry particles over places where it jumps, which costs any pusher an order. */
static bool moved_too_far(const hsg_experiment *job)
{
    for (int j = 0; j < job->scheme.box.dimension; j++)
        for (size_t s = 0; s < job->end.count; s++)
            if (fabs(hsg_experiment_offset(job, j, s, job->start.x[j][s])) >
                0.25 * hsg_cell_width(&job->scheme, j))
                return true;
    return false;
}

static void explain(hsg_check *check, variable which, bool earlier_passed)
{
    const char *hints[VARIABLES] = {
        "", " The positions converge faster, which suggests velocities left half a step off.",
        " The particles converge faster, which suggests a field from before the last move.",
        " The rest converges faster, which suggests a density from before the last move."};
    HSG_WRITE(check->diagnosis,
              "The %s is only first order in time: halving the step halves its error.%s",
              variable_names[which], earlier_passed ? hints[which] : "");
}

static void fill_rows(const hsg_trial *trial, hsg_experiment *const *runs, variable which,
                      hsg_order_row *rows)
{
    for (size_t i = 0; i < ROWS; i++) {
        rows[i] = (hsg_order_row){.h = runs[i]->dt * hsg_oscillation_frequency(trial, runs[i]),
                                  .error = difference(trial, runs[i], runs[i + 1], which)};
        HSG_WRITE(rows[i].name, "%d steps", (int)runs[i]->steps);
    }
}

/* A subject may print 8 digits of a position that is up to 16 cells from 0. In 32 bits each of 64
 * steps rounds it, by a third of its last place on average. */
static double round_off_of(const hsg_trial *trial, const hsg_scheme *scheme)
{
    if (hsg_trial_has_habit(trial, HSG_HABIT_SINGLE_PRECISION))
        return ldexp(8 * FLT_EPSILON, scheme->level);
    return trial->options->subject ? ldexp(1e-6, scheme->level > 4 ? scheme->level - 4 : 0) : 1e-12;
}

static hsg_check judge(const hsg_trial *trial, hsg_experiment *const *runs, variable which,
                       bool earlier_passed, hsg_order_row *rows)
{
    fill_rows(trial, runs, which, rows);
    const hsg_order_target target = {
        .order = 2, .at_least = true, .round_off = round_off_of(trial, &runs[0]->scheme)};
    const bool moved = accelerated(trial, runs[0], target.round_off);
    /* Round-off adds in squares, so above four times its size it bends an order by under 0.05. */
    const bool last_row_noisy = hsg_trial_has_habit(trial, HSG_HABIT_SINGLE_PRECISION) &&
                                rows[ROWS - 1].error < 4 * target.round_off;
    hsg_check check = {0};
    if (trial->options->subject && rows[ROWS - 1].error <= target.round_off && moved)
        check = hsg_check_of(rows[ROWS - 1].error,
                             hsg_near(0, target.round_off,
                                      "too accurate to show an order; first order leaves more"));
    else
        hsg_order_judge(rows, last_row_noisy ? ROWS - 1 : ROWS, &target, &check);
    if (trial->options->subject && rows[0].error <= target.round_off &&
        check.verdict == HSG_VERDICT_PASS) {
        check.verdict = HSG_VERDICT_SKIPPED;
        HSG_WRITE(check.note, "even the longest step leaves no error here, so no order can show");
    } else if (check.verdict != HSG_VERDICT_PASS && moved_too_far(runs[RUNS - 1]))
        HSG_WRITE(check.diagnosis, "The particles go much further than the right force would take "
                                   "them, so this says little about the time step.");
    else if (check.verdict != HSG_VERDICT_PASS && first_order(rows))
        explain(&check, which, earlier_passed);
    else if (check.verdict != HSG_VERDICT_PASS && !moved)
        HSG_WRITE(check.diagnosis, "The velocities hardly change, so no order can show.");
    return check;
}

typedef struct {
    bool without_b;
    hsg_check check[VARIABLES];
    hsg_order_row rows[VARIABLES][ROWS];
    int passes;
} order_checks;

/* Judge the variables from `first` on. If the probes are `lag` steps later than the particles, the
 * steps are shortened so that the probes of all runs have the same time. */
static void follow(hsg_trial *trial, double shift, double lag, variable first, order_checks *found)
{
    hsg_experiment *runs[RUNS];
    for (int i = 0; i < RUNS; i++) {
        runs[i] = hsg_setup_oscillation(trial, 2 << i, shift);
        if (found->without_b)
            hsg_magnetise(runs[i], 0);
        runs[i]->dt /= 1 + lag / (2 << i);
        hsg_trial_run_in_order(trial, runs[i]);
    }
    found->passes = 0;
    for (variable which = POSITION; which < VARIABLES; which++) {
        if (which >= first)
            found->check[which] =
                judge(trial, runs, which, found->passes == (int)which, found->rows[which]);
        found->passes += !hsg_verdict_is_trouble(found->check[which].verdict);
    }
    hsg_trial_free_experiments(trial);
}

/* The force of another discretisation has its kinks half a cell apart, in unknown places. Of three
 * lattices a sixth of a cell apart, one keeps clear of them, so the best of the three counts. A
 * first-order step is of first order on all three. */
static void try_places(hsg_trial *trial, bool without_b)
{
    const int places =
        trial->variant.method == HSG_OTHER && hsg_trial_has_jobs_of(trial, HSG_RELEASE_1_1) ? 3 : 1;
    const double lag = hsg_probe_lag(trial);
    order_checks best = {.passes = -1}, found = {.without_b = without_b};
    for (int place = 0; place < places && best.passes < VARIABLES; place++) {
        follow(trial, place / 6.0, 0, POSITION, &found);
        if (lag > 0)
            follow(trial, place / 6.0, lag, FIELD, &found);
        best = found.passes > best.passes ? found : best;
    }
    for (variable which = POSITION; which < VARIABLES; which++) {
        HSG_WRITE(best.check[which].id, "%s/%s%s", trial->id, variable_names[which],
                  without_b ? "-without-b" : "");
        hsg_section_add(&trial->section, &best.check[which]);
        if ((which == VELOCITY && !without_b) || hsg_verdict_is_trouble(best.check[which].verdict))
            plot(trial, best.rows[which], which, without_b);
    }
}

/* Many programs have a second pusher for B = 0. */
static void run(hsg_trial *trial)
{
    try_places(trial, false);
    if (trial->options->subject && hsg_trial_has_magnetic_field(trial) &&
        hsg_trial_has_jobs_of(trial, HSG_RELEASE_1_2))
        try_places(trial, true);
}

const hsg_claim hsg_claim_time_order = {
    .id = "time-order",
    .statement = "Positions, velocities, field and density converge at second order in Δt.",
    .group = HSG_MOTION,
    .scope = HSG_PORTABLE,
    .needs = {.field = true, .steps = true},
    .variants = hsg_stepping_variants,
    .run = run,
};
