/* What a solver declares about itself, beyond its hsg_subject. */
#ifndef HSG_HABITS_H
#define HSG_HABITS_H

#include "hsgpic_verify.h"
#include "ref/problem.h"

enum { HSG_HABIT_COUNT = HSG_HABIT_REORDERS_PARTICLES + 1, HSG_MOST_LOGARITHMS = 4 };

/* A release that asks further jobs. A batch has answers only to those of the one that wrote it. */
typedef enum { HSG_RELEASE_1_0, HSG_RELEASE_1_1, HSG_RELEASE_1_2 } hsg_release;
#define HSG_THIS_RELEASE HSG_RELEASE_1_2

/* Zeroed, it declares nothing. */
struct hsg_habits {
    bool has[HSG_HABIT_COUNT];
    int coarsest; /* levels; both 0 for any */
    int finest;
    int logarithms;
    bool walls[HSG_MAX_DIMENSION];
    int releases_behind; /* of a batch that an earlier release wrote */
};

/* The command's option, without its dashes. */
const char *hsg_habit_option(hsg_habit habit);

bool hsg_habits_have_walls(const hsg_habits *habits);

/* As --walls takes them: "xy". */
hsg_name hsg_habits_walls_name(const hsg_habits *habits);

/* The level at which the convergence studies end for a declared range. */
int hsg_habits_study_level(const hsg_habits *habits, int dimension);

/* A line for each declaration: what it changes, and what it gives up. */
void hsg_habits_describe(const hsg_habits *habits, int dimension, char *text, size_t size);

#endif
