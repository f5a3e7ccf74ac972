/* Remark 3.1, on the non-zeros of the sparse stiffness matrix. */
#include "verify/trial/jobs.h"

#include <string.h>

typedef struct {
    double longest;
    double mean;
    double longest_in_level; /* counting only columns of the row's own level */
} row_lengths;

typedef struct {
    double diagonal; /* entry */
    double all;      /* non-zeros */
    double in_level;
} row_count;

static row_lengths count_rows(const hsg_matrices *matrices, const hsg_surplus *function,
                              row_count *rows)
{
    for (size_t k = 0; k < matrices->count; k++)
        if (matrices->row[k] == matrices->column[k])
            rows[matrices->row[k]].diagonal = matrices->stiffness[k];
    for (size_t k = 0; k < matrices->count; k++) {
        const int64_t i = matrices->row[k], j = matrices->column[k];
        if (fabs(matrices->stiffness[k]) <= 1e-12 * sqrt(rows[i].diagonal * rows[j].diagonal) ||
            i == 0)
            continue; /* zero but for round-off, as is all of the constant's row */
        const bool same_level =
            memcmp(function[i].level, function[j].level, sizeof function->level) == 0;
        rows[i].all++;
        rows[i].in_level += same_level;
        rows[j].all += i != j;
        rows[j].in_level += i != j && same_level;
    }
    row_lengths lengths = {0};
    for (size_t i = 0; i < matrices->size; i++) {
        lengths.longest = fmax(lengths.longest, rows[i].all);
        lengths.longest_in_level = fmax(lengths.longest_in_level, rows[i].in_level);
        lengths.mean += rows[i].all / (double)matrices->size;
    }
    return lengths;
}

static row_lengths measure(hsg_trial *trial, int level)
{
    const hsg_scheme scheme = hsg_trial_scheme(trial, level);
    const size_t size = hsg_scheme_nodes(&scheme);
    hsg_surplus *functions = hsg_trial_alloc(trial, size, sizeof *functions, "the rows");
    row_count *rows = hsg_trial_alloc(trial, size, sizeof *rows, "the rows");
    /* The surpluses give the level of each function. */
    hsg_trial_require(trial, hsg_surpluses(&scheme, &(hsg_species){0}, functions, trial->error));
    hsg_matrices matrices;
    hsg_trial_require(trial, hsg_matrices_alloc(&matrices, &scheme, trial->error));
    const row_lengths lengths = count_rows(&matrices, functions, rows);
    hsg_matrices_free(&matrices);
    return lengths;
}

static void run(hsg_trial *trial)
{
    const row_lengths at[] = {measure(trial, 4), measure(trial, 6), measure(trial, 8)};
    const int neighbours = 2 * (trial->variant.degree / 2) + 1;
    hsg_trial_check(trial, "within-level", at[2].longest_in_level,
                    hsg_at_most(neighbours * neighbours,
                                "the odd indices within p of an odd index, on each axis"));
    HSG_NOTE_COUNTER_EXAMPLE(
        hsg_trial_check(
            trial, "as-printed", at[2].longest,
            hsg_at_least(255, "2^n - 1 at level 8: a coarse function meets that many finer ones")),
        "Rows are not bounded. At levels 4, 6, 8 the longest has %g, %g, %g non-zeros and the mean "
        "%.0f, %.0f, %.0f.",
        at[0].longest, at[1].longest, at[2].longest, at[0].mean, at[1].mean, at[2].mean);
}

const hsg_claim hsg_claim_matrix_rows = {
    .id = "matrix.rows",
    .statement = "A row of the stiffness matrix has a bounded number of non-zeros within its own "
                 "level, but not across levels (Remark 3.1, corrected).",
    .group = HSG_LEMMAS,
    .scope = HSG_MATHEMATICS,
    .variants = HSG_VARIANTS({HSG_SPARSE, 2, 1, HSG_QUICK}, {HSG_SPARSE, 2, 3, HSG_QUICK}),
    .run = run};
