#include "verify/trial/habits.h"

#include "io/format.h"

#include <stdlib.h>

static const struct {
    const char *option;
    const char *effect;
} known[HSG_HABIT_COUNT] = {
    {"single-precision", "round-off is that of 32 bits, so errors below about 1e-4 go unseen."},
    {"square-cells", "every box is square, so one side taken for another goes unseen."},
    {"equal-weights", "waves are sums of jobs with equal weights; other weights are not tried."},
    {"positive-weights", "waves are differences of two jobs; negative weights are not tried."},
    {"staggered-velocities", "x is moved half a step before and after a job; how the program "
                             "starts its leapfrog is not tried."},
    {"reorders-particles",
     "rows are matched by position; which weight a row carries is not tried."}};

const char *hsg_habit_option(hsg_habit habit)
{
    return known[habit].option;
}

hsg_status hsg_habits_alloc(hsg_habits **habits, hsg_error *error)
{
    *habits = calloc(1, sizeof **habits);
    return *habits ? HSG_OK : HSG_FAIL(error, HSG_NO_MEMORY, "no memory for the habits");
}

void hsg_habits_free(hsg_habits *habits)
{
    free(habits);
}

hsg_status hsg_habits_declare(hsg_habits *habits, hsg_habit habit, hsg_error *error)
{
    if ((unsigned)habit >= HSG_HABIT_COUNT)
        return HSG_FAIL(error, HSG_INVALID, "there is no habit number %d", (int)habit);
    habits->has[habit] = true;
    return HSG_OK;
}

hsg_status hsg_habits_set_levels(hsg_habits *habits, int coarsest, int finest, hsg_error *error)
{
    if (coarsest < 1 || coarsest > finest || finest < 3 || finest > HSG_MAX_LEVEL)
        return HSG_FAIL(error, HSG_INVALID,
                        "the levels A:B need 1 <= A <= B and 3 <= B <= %d, not %d:%d",
                        HSG_MAX_LEVEL, coarsest, finest);
    habits->coarsest = coarsest;
    habits->finest = finest;
    return HSG_OK;
}

hsg_status hsg_habits_set_logarithms(hsg_habits *habits, int power, hsg_error *error)
{
    if (power < 0 || power > HSG_MOST_LOGARITHMS)
        return HSG_FAIL(error, HSG_INVALID, "the power of the logarithm must be 0 to %d, not %d",
                        HSG_MOST_LOGARITHMS, power);
    habits->logarithms = power;
    return HSG_OK;
}

hsg_status hsg_habits_set_walls(hsg_habits *habits, const char *axes, hsg_error *error)
{
    return hsg_walls_parse(habits->walls, axes, error);
}

bool hsg_habits_have_walls(const hsg_habits *habits)
{
    return habits->walls[0] || habits->walls[1] || habits->walls[2];
}

hsg_name hsg_habits_walls_name(const hsg_habits *habits)
{
    const hsg_problem box =
        hsg_problem_in_box(&(hsg_scheme){.box.dimension = HSG_MAX_DIMENSION}, habits->walls);
    return hsg_problem_walls_name(&box);
}

/* A job needs a particle in each cell, and should stay near 2 million of them. In 1D a
 * second-order error would sink into the eighth digit first. */
int hsg_habits_study_level(const hsg_habits *habits, int dimension)
{
    const int most = dimension == 1 ? 12 : 21 / dimension;
    return habits->finest < most ? habits->finest : most;
}

void hsg_habits_describe(const hsg_habits *habits, int dimension, char *text, size_t size)
{
    char lines[2048] = "";
    for (int habit = 0; habit < HSG_HABIT_COUNT; habit++)
        if (habits->has[habit])
            HSG_APPEND(lines, "\n--%s: %s", known[habit].option, known[habit].effect);
    if (habits->finest)
        HSG_APPEND(lines,
                   "\n--levels %d:%d: no other grid is tried, and the studies end at level %d.",
                   habits->coarsest, habits->finest, hsg_habits_study_level(habits, dimension));
    const bool walls = hsg_habits_have_walls(habits);
    if (habits->logarithms)
        HSG_APPEND(lines, "\n--logarithms %d: errors are divided by |log h|^%d; %s may go unseen.",
                   habits->logarithms, habits->logarithms,
                   walls ? "between walls, a small factor, a shape off centre, wrong guard cells "
                           "and wrong signs of short waves"
                         : "a small factor or a wrong sign in waves across the axes");
    if (walls)
        HSG_APPEND(lines,
                   "\n--walls %s: no job is periodic or neutral, so plasma oscillations are not "
                   "tried; in the cells at a wall, first order is enough.",
                   hsg_habits_walls_name(habits).text);
    if (habits->releases_behind)
        HSG_APPEND(
            lines,
            "\nThe jobs are those of an earlier release, which cannot show %sa field that is "
            "not renewed, or not felt beside B. Write them anew for the whole check.",
            habits->releases_behind > 1 ? "lost guard cells, small factors, " : "");
    hsg_format(text, size, "%s", lines + (lines[0] != '\0'));
}
