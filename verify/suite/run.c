/* Run the trials side by side. Each is serial and seeded, so the threads change no number. */
#include "io/machine.h"
#include "verify/report/report.h"
#include "verify/studies/domains.h"
#include "verify/suite/suite.h"
#include "verify/trial/jobs.h"
#include "verify/trial/memo.h"
#include "verify/trial/subject.h"

#include <inttypes.h>
#include <math.h>

static const char *reason_to_skip(const hsg_trial *trial, hsg_needs needs)
{
    const hsg_subject *subject = trial->options->subject;
    const bool only_periodic = trial->backend->engine && !trial->backend->maker;
    if (!subject)
        return needs.walls && only_periodic ? "the engine knows only the periodic box" : NULL;
    const bool walls = hsg_trial_has_walls(trial);
    if (needs.walls && !walls)
        return "the program declares no --walls";
    if (walls && needs.periodic)
        return "this needs a periodic box";
    if (walls && needs.local_shapes && hsg_claims_our_method(subject))
        return "between walls, agreement with the reference stands in for this";
    if (walls && needs.local_shapes && hsg_trial_is_sparse(trial))
        return "between walls this does not hold on sparse grids";
    if (!hsg_trial_has_jobs_of(trial, needs.since))
        return hsg_trial_has_jobs_of(trial, HSG_RELEASE_1_1)
                   ? "release 1.1 wrote no jobs for this claim"
                   : "release 1.0 wrote no jobs for this claim";
    if (subject->no_field && (needs.field || needs.steps))
        return "the program only deposits";
    if (subject->no_steps && needs.steps)
        return "the program has no time loop";
    if (subject->no_magnetic_field && needs.magnetic_field)
        return "the program has no magnetic field";
    if (subject->dimension == 1 && needs.magnetic_field)
        return "there is no magnetic force in 1D";
    if (needs.periodic_axis && !hsg_periodic_axes(trial))
        return "no axis is periodic";
    return NULL;
}

/* Whether a pattern other than "*" selects the claim. */
static bool asked_by_name(const hsg_task *task)
{
    const hsg_verify_options *options = task->trial.options;
    for (size_t k = 0; k < options->pattern_count; k++) {
        const hsg_verify_options one = {.pattern_count = 1, .patterns = &options->patterns[k]};
        if (hsg_patterns_select(&one, task->trial.id) && strcmp(*one.patterns, "*") != 0)
            return true;
    }
    return false;
}

static void run_task(hsg_task *task)
{
    hsg_trial *trial = &task->trial;
    /* A periodic program hears of the claims about walls only if it asks for them. */
    if (trial->options->subject && task->claim->needs.walls && !hsg_trial_has_walls(trial) &&
        !asked_by_name(task))
        return;
    const char *reason = reason_to_skip(trial, task->claim->needs);
    if (reason) {
        hsg_trial_skip(trial, "all", reason);
        return;
    }
    if (task->claim->scope == HSG_PORTABLE && task->claim->needs.walls)
        hsg_in_each_domain(trial, task->claim->run);
    else
        hsg_trial_attempt(trial, task->claim->run);
    hsg_trial_free_experiments(trial);
    if (trial->status == HSG_SOLVER_FAILED || trial->status == HSG_NUMERICAL) {
        hsg_check *check = hsg_trial_check(trial, "answer", NAN, (hsg_limits){NAN, NAN, NAN, ""});
        HSG_WRITE(check->diagnosis, "%s", task->error.message);
        trial->status = HSG_OK;
    }
}

static hsg_check *first_failure(const hsg_task *task)
{
    const hsg_section *section = &task->trial.section;
    for (size_t i = 0; i < section->check_count; i++)
        if (section->checks[i].verdict == HSG_VERDICT_FAIL)
            return &section->checks[i];
    return NULL;
}

static bool ends_the_run(const hsg_task *task)
{
    return task->trial.status != HSG_OK ||
           (task->trial.options->stop_at_failure && first_failure(task));
}

static void run_selection(const hsg_selection *selection, const hsg_verify_options *options,
                          const hsg_backend *backend, const hsg_habits *habits)
{
    hsg_memo memo;
    hsg_memo_start(&memo);
    size_t done = 0;
    bool stop = false;
#pragma omp parallel for schedule(dynamic) if (options->parallel)
    for (size_t i = 0; i < selection->count; i++) {
        bool stopped;
#pragma omp atomic read
        stopped = stop;
        if (stopped)
            continue;
        hsg_task *task = &selection->tasks[i];
        hsg_trial_prepare(&task->trial, backend, habits);
        task->trial.memo = &memo;
        task->trial.error = &task->error;
        run_task(task);
        if (ends_the_run(task)) {
#pragma omp atomic write
            stop = true;
        }
        omp_set_lock(&memo.lock);
        done++;
        if (options->progress.tell)
            options->progress.tell(options->progress.context, done, selection->count,
                                   task->trial.id);
        omp_unset_lock(&memo.lock);
    }
    hsg_memo_end(&memo);
}

/* A solver that differs from the reference by more than lost digits, and yet passes every claim
 * that holds for any discretisation, has most likely claimed a method that it does not have. */
static void advise_other(const hsg_selection *selection)
{
    size_t untried = 0;
    for (size_t i = 0; i < hsg_claim_count(); i++)
        untried += hsg_claim_at(i)->universal;
    hsg_check *differs = NULL;
    for (const hsg_task *task = selection->tasks; task < selection->tasks + selection->count;
         task++) {
        const bool tried = task->trial.section.check_count > 0 &&
                           hsg_trial_has_jobs_of(&task->trial, task->claim->needs.since);
        untried -= task->claim->universal && tried && !first_failure(task);
        if (task->claim->needs.walls && first_failure(task))
            return;
        if (strcmp(task->claim->id, "agreement") == 0)
            differs = first_failure(task);
    }
    if (untried == 0 && differs && differs->measured > 1e-4 && !differs->diagnosis[0])
        HSG_WRITE(differs->diagnosis,
                  "The answers are not those of this method, but they pass the claims that hold "
                  "for any discretisation. A program with another shape, filter, grid or Poisson "
                  "solver is checked with --method other and its orders.");
}

static hsg_status collect(const hsg_selection *selection, hsg_report *report, hsg_error *error)
{
    for (hsg_task *task = selection->tasks; task < selection->tasks + selection->count; task++)
        if (task->trial.status)
            return HSG_FAIL(error, task->trial.status, "%s: %s", task->trial.id,
                            task->error.message);
        else if (task->trial.section.check_count > 0 || task->trial.section.incomplete)
            HSG_TRY(hsg_report_add(report, &task->trial.section, error));
    return HSG_OK;
}

static void describe(hsg_report *report, const hsg_verify_options *options,
                     const hsg_backend *backend, const hsg_habits *habits)
{
    HSG_FACT(report, "engine", "%s", backend->name ? backend->name : "unnamed");
    HSG_FACT(report, "profile", "%s", options->profile == HSG_QUICK ? "quick" : "full");
    HSG_FACT(report, "seed", "%" PRIu64, options->seed);
    char declared[sizeof(hsg_fact){0}.value];
    hsg_habits_describe(habits, options->subject ? options->subject->dimension : 1, declared,
                        sizeof declared);
    if (declared[0])
        HSG_FACT(report, HSG_DECLARED, "%s", declared);
}

static hsg_status validate(const hsg_verify_options *options, const hsg_habits *habits,
                           hsg_error *error)
{
    const hsg_subject *subject = options->subject;
    if (!subject)
        return habits ? HSG_FAIL(error, HSG_INVALID, "habits need a subject") : HSG_OK;
    if (habits && habits->logarithms && subject->method != HSG_OTHER)
        return HSG_FAIL(error, HSG_INVALID, "--logarithms applies only to --method other");
    if (subject->method == HSG_OTHER &&
        !(subject->density_order > 0 && (subject->no_field || subject->field_order > 0)))
        return HSG_FAIL(error, HSG_INVALID, "the method \"other\" must declare positive orders");
    const hsg_scheme scheme = {
        subject->method, {subject->dimension, {1, 1, 1}}, 1, subject->degree};
    const bool nodal = subject->method == HSG_STD || subject->method == HSG_SGCT;
    if (habits && hsg_habits_have_walls(habits) && nodal)
        return HSG_FAIL(error, HSG_INVALID,
                        "the method %s is periodic: check a code with --walls as --method other",
                        hsg_method_name(subject->method));
    const hsg_problem problem = hsg_problem_in_box(&scheme, habits ? habits->walls : NULL);
    if (hsg_problem_validate(&problem, error))
        return HSG_INVALID;
    if (habits && habits->coarsest > hsg_habits_study_level(habits, subject->dimension))
        return HSG_FAIL(error, HSG_INVALID,
                        "--levels must begin by level %d in %dD, or the jobs grow too large",
                        hsg_habits_study_level(habits, subject->dimension), subject->dimension);
    return HSG_OK;
}

hsg_status hsg_verify_backend(const hsg_verify_options *options, const hsg_backend *backend,
                              const hsg_habits *habits, hsg_report **report, hsg_error *error)
{
    *report = NULL;
    HSG_TRY(hsg_arithmetic_validate(error));
    HSG_TRY(validate(options, habits, error));
    const hsg_habits none = {0};
    habits = habits ? habits : &none;
    hsg_selection selection;
    HSG_TRY(hsg_selection_alloc(&selection, options, error));
    hsg_status status =
        hsg_report_alloc(report, options->subject ? "hsgpic check" : "hsgpic verify", error);
    if (!status) {
        describe(*report, options, backend, habits);
        run_selection(&selection, options, backend, habits);
        advise_other(&selection);
        status = collect(&selection, *report, error);
    }
    hsg_selection_free(&selection);
    return hsg_report_finish(report, status);
}
