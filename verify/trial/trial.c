/* What a claim calls while it runs. */
#include "verify/measure/points.h"
#include "verify/trial/claim.h"

#include <math.h>

void hsg_trial_prepare(hsg_trial *trial, const hsg_backend *backend, const hsg_habits *habits)
{
    const hsg_variant *variant = &trial->variant;
    const hsg_box box = habits->has[HSG_HABIT_SQUARE_CELLS]
                            ? (hsg_box){variant->dimension, {6, 6, 6}}
                            : (hsg_box){variant->dimension, {6, 4, 5}};
    trial->backend = backend;
    trial->habits = habits;
    trial->problem =
        hsg_problem_in_box(&(hsg_scheme){variant->method, box, 1, variant->degree}, habits->walls);
}

hsg_problem hsg_trial_problem(const hsg_trial *trial, int level)
{
    hsg_problem problem = trial->problem;
    problem.scheme.level = level;
    return problem;
}

hsg_scheme hsg_trial_scheme(const hsg_trial *trial, int level)
{
    return hsg_trial_problem(trial, level).scheme;
}

void hsg_trial_attempt(hsg_trial *trial, void (*part)(hsg_trial *trial))
{
    jmp_buf here, *const outer = trial->end;
    trial->end = &here;
    if (setjmp(here) == 0) {
        if (trial->status == HSG_OK)
            part(trial);
    }
    trial->end = outer;
}

_Noreturn void hsg_trial_fail(hsg_trial *trial, hsg_status status)
{
    trial->status = status;
    longjmp(*trial->end, 1);
}

void hsg_trial_require(hsg_trial *trial, hsg_status status)
{
    if (status != HSG_OK)
        hsg_trial_fail(trial, status);
}

void hsg_trial_answer(hsg_trial *trial, const hsg_scheme *scheme, const hsg_job *job)
{
    const hsg_problem problem = hsg_problem_with(&trial->problem, scheme);
    hsg_trial_require(trial, hsg_backend_answer(trial->backend, &problem, job, trial->error));
}

void hsg_trial_deposit(hsg_trial *trial, const hsg_scheme *scheme, const hsg_particles *particles,
                       double charge, hsg_probes *probes)
{
    const hsg_problem problem = hsg_problem_with(&trial->problem, scheme);
    hsg_trial_require(trial, hsg_backend_deposit(trial->backend, &problem, particles, charge,
                                                 probes, trial->error));
}

hsg_limits hsg_near(double expected, double tolerance, const char *reason)
{
    return (hsg_limits){expected, expected - tolerance, expected + tolerance, reason};
}

hsg_limits hsg_at_most(double bound, const char *reason)
{
    return (hsg_limits){NAN, -INFINITY, bound, reason};
}

hsg_limits hsg_at_least(double bound, const char *reason)
{
    return (hsg_limits){NAN, bound, INFINITY, reason};
}

hsg_check hsg_check_of(double measured, hsg_limits limits)
{
    hsg_check check = {.verdict = hsg_verdict_within(measured, limits.low, limits.high),
                       .measured = measured,
                       .expected = limits.expected,
                       .low = limits.low,
                       .high = limits.high};
    HSG_WRITE(check.tolerance, "%s", limits.reason);
    return check;
}

hsg_check *hsg_trial_check(hsg_trial *trial, const char *quantity, double measured,
                           hsg_limits limits)
{
    hsg_check check = hsg_check_of(measured, limits);
    HSG_WRITE(check.id, "%s/%s", trial->id, quantity);
    return hsg_section_add(&trial->section, &check);
}

void hsg_trial_skip(hsg_trial *trial, const char *quantity, const char *reason)
{
    hsg_check *check = hsg_trial_check(trial, quantity, NAN, (hsg_limits){NAN, NAN, NAN, ""});
    check->verdict = HSG_VERDICT_SKIPPED;
    HSG_WRITE(check->note, "%s", reason);
}

void hsg_skip_if_blind(hsg_check *check, double gross_fault)
{
    if (check->verdict != HSG_VERDICT_PASS ||
        hsg_verdict_within(gross_fault, check->low, check->high) != HSG_VERDICT_PASS)
        return;
    check->verdict = HSG_VERDICT_SKIPPED;
    HSG_WRITE(check->note, "on this grid and in this precision, even a gross fault would pass");
}

hsg_curve hsg_trial_look(const hsg_trial *trial, hsg_style style)
{
    const hsg_variant *variant = &trial->variant;
    hsg_curve look = {.style = style, .method = variant->method, .degree = variant->degree};
    HSG_WRITE(look.label, "%s, p = %d", hsg_method_name(variant->method), variant->degree);
    return look;
}

void hsg_trial_plot(hsg_trial *trial, const hsg_axes *axes, hsg_style style, const char *label,
                    const hsg_point *points, size_t count)
{
    hsg_curve curve = hsg_trial_look(trial, style);
    curve.count = count;
    curve.points = points;
    if (label)
        HSG_WRITE(curve.label, "%s", label);
    if (count > 0)
        hsg_section_plot(&trial->section, axes, &curve);
}
