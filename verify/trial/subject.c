#include "verify/trial/subject.h"

#include <float.h>

bool hsg_claims_our_method(const hsg_subject *subject)
{
    return subject->method != HSG_OTHER;
}

bool hsg_claims_another_method(const hsg_subject *subject)
{
    return subject->method == HSG_OTHER;
}

bool hsg_trial_has_field(const hsg_trial *trial)
{
    return !trial->options->subject || !trial->options->subject->no_field;
}

bool hsg_trial_has_steps(const hsg_trial *trial)
{
    const hsg_subject *subject = trial->options->subject;
    return !subject || !(subject->no_steps || subject->no_field);
}

bool hsg_trial_has_magnetic_field(const hsg_trial *trial)
{
    const hsg_subject *subject = trial->options->subject;
    return trial->variant.dimension > 1 && !(subject && subject->no_magnetic_field);
}

bool hsg_trial_has_jobs_of(const hsg_trial *trial, hsg_release release)
{
    return (int)release + trial->habits->releases_behind <= HSG_THIS_RELEASE;
}

bool hsg_trial_has_wall(const hsg_trial *trial, int axis)
{
    return !hsg_problem_is_periodic(&trial->problem, axis);
}

bool hsg_trial_has_walls(const hsg_trial *trial)
{
    return hsg_problem_has_walls(&trial->problem);
}

unsigned hsg_periodic_axes(const hsg_trial *trial)
{
    unsigned axes = 0;
    for (int j = 0; j < trial->variant.dimension; j++)
        axes |= hsg_trial_has_wall(trial, j) ? 0 : 1U << j;
    return axes;
}

bool hsg_trial_has_habit(const hsg_trial *trial, hsg_habit habit)
{
    const bool *has = trial->habits->has;
    return has[habit] || (habit == HSG_HABIT_POSITIVE_WEIGHTS && has[HSG_HABIT_EQUAL_WEIGHTS]);
}

bool hsg_trial_is_sparse(const hsg_trial *trial)
{
    const hsg_method method = trial->variant.method;
    return method == HSG_SPARSE || method == HSG_SGCT || trial->habits->logarithms > 0;
}

int hsg_trial_level(const hsg_trial *trial, int wanted)
{
    const hsg_habits *habits = trial->habits;
    if (habits->finest > 0 && wanted > habits->finest)
        return habits->finest;
    return wanted < habits->coarsest ? habits->coarsest : wanted;
}

double hsg_declared_order(const hsg_trial *trial, hsg_quantity quantity)
{
    const hsg_subject *subject = trial->options->subject;
    if (!subject || subject->method != HSG_OTHER)
        return 2;
    return fmin(2, quantity == HSG_DENSITY ? subject->density_order : subject->field_order);
}

bool hsg_field_jumps(const hsg_trial *trial)
{
    return hsg_method_is_galerkin(trial->variant.method) ? trial->variant.degree == 1
                                                         : hsg_declared_order(trial, HSG_FIELD) < 2;
}

/* In 32 bits a position up to four boxes away is off by 2 FLT_EPSILON sides. A shape changes by up
 * to twice its height over a cell, along each axis and in both answers. */
hsg_limits hsg_round_off(const hsg_trial *trial, const hsg_scheme *scheme, hsg_quantity quantity)
{
    if (!trial->options->subject)
        return hsg_near(0, 1e-9, "round-off, which the hierarchical basis magnifies");
    const double single = hsg_trial_has_habit(trial, HSG_HABIT_SINGLE_PRECISION)
                              ? ldexp(8.0 * FLT_EPSILON * scheme->box.dimension, scheme->level)
                              : 0;
    if (trial->variant.method == HSG_OTHER && quantity == HSG_FIELD && single < 1e-4)
        return hsg_near(0, 1e-4, "room for an iterative Poisson solver");
    if (single > 0)
        return hsg_near(0, single, "positions rounded to 32 bits, over a cell's width");
    return hsg_near(0, 2e-7, "round-off in four numbers printed to 8 digits");
}

/* exp(-6 (kh)^2) is what 23 passes of the 1-2-1 filter leave, with linear shapes. */
double hsg_least_gain(const hsg_trial *trial, double kh_squared)
{
    return hsg_trial_has_jobs_of(trial, HSG_RELEASE_1_1) ? exp(-6 * kh_squared) : 1;
}
