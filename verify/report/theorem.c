/* The paper's theorem as a table of rates. */
#include "verify/report/verdict.h"

#include <fnmatch.h>
#include <math.h>

typedef struct {
    const char *subject;
    const char *law;       /* said only where HSG's rate in h was measured, and passed */
    const char *checks[4]; /* globs of ids, up to a NULL */
    const char *rates[2];  /* the quantities that are the rates in h and in N */
    const char *power_of;
    bool pictured; /* the page shows a figure of it */
} part_recipe;

/* noise.particles serves parts (ii) and (iv). Its quantities begin with "density" or "field", and
 * the globs [!f] and [!d] leave out those of the other part. */
static const part_recipe recipes[HSG_THEOREM_PARTS] = {
    {"(i) Bias of the density",
     " falls as h^(p+1), up to a logarithm if sparse",
     {"bias.density/*"},
     {"order"},
     "h",
     true},
    {"(ii) Noise of the density",
     " ≲ (|log h|^(d-1) / N h)^½ if sparse, (N h^d)^-½ if full",
     {"noise.density/*", "noise.weighted/*", "noise.particles/*/[!f]*"},
     {"sharpness", "density-order"},
     "1/h",
     true},
    {"(iii) Bias of the field",
     " (Φ in H¹) falls as h^p for HSG; proved if p = 1",
     {"bias.field/*", "conjecture.field-order/*"},
     {"order"},
     "h",
     true},
    {"(iv) Noise of the field",
     " obeys the bounds of (ii)",
     {"noise.field/*", "noise.particles/*/[!d]*"},
     {"sharpness", "field-order"},
     "1/h",
     false}};

static bool belongs(const part_recipe *recipe, const hsg_check *check)
{
    const char *const *glob = recipe->checks;
    while (*glob && fnmatch(*glob, check->id, 0) != 0)
        glob++;
    return *glob;
}

/* Enter the check in its cell, if it is one of the part's rates. `rows` has room for them all. */
static void enter(hsg_rate_row *rows, const part_recipe *recipe, const hsg_check *check)
{
    static const int dimensions[] = {2, 3, 1}; /* the paper's first */
    hsg_rate_row *row = rows;
    for (int rate = 0; rate < 2 && recipe->rates[rate]; rate++)
        for (const int *d = dimensions; d < dimensions + HSG_MAX_DIMENSION; d++)
            for (int p = 1; p <= HSG_MAX_DEGREE; p++, row++)
                for (hsg_method method = 0; method <= HSG_OTHER; method++) {
                    char tail[64];
                    HSG_WRITE(tail, "/%s-%dd-p%d/%s", hsg_method_name(method), *d, p,
                              recipe->rates[rate]);
                    if (strcmp(strchr(check->id, '/'), tail) != 0)
                        continue;
                    hsg_rate_cell *cell = &row->cells[method];
                    HSG_WRITE(row->label, "%dD, p = %d, power of %s", *d, p,
                              rate ? "1/N" : recipe->power_of);
                    HSG_WRITE(cell->text, isfinite(check->measured) ? "%.2f" : "-",
                              check->measured);
                    HSG_APPEND(cell->text, " (%s%.*f)", isinf(check->high) ? "≥ " : "",
                               check->expected == floor(check->expected) ? 0 : 2, check->expected);
                    cell->verdict = check->verdict;
                }
}

static void add_part(hsg_theorem *theorem, const part_recipe *recipe, const hsg_report *report)
{
    hsg_theorem_part *part = &theorem->parts[theorem->part_count];
    hsg_rate_row rows[sizeof part->rows / sizeof *part->rows] = {0};
    hsg_tally tally = {0};
    *part = (hsg_theorem_part){0};
    for (size_t s = 0; s < report->section_count; s++) {
        const hsg_section *section = &report->sections[s];
        for (size_t k = 0; k < section->check_count && section->group == HSG_THEOREM; k++) {
            const hsg_check *check = &section->checks[k];
            if (!belongs(recipe, check))
                continue;
            tally.total++;
            tally.with[check->verdict]++;
            if (check->verdict != HSG_VERDICT_SKIPPED)
                enter(rows, recipe, check);
            if (recipe->pictured && !part->pictured && section->curve_count > 0)
                part->pictured = section;
        }
    }
    bool tests_law = false;
    for (size_t k = 0; k < sizeof rows / sizeof *rows; k++) {
        const bool in_h = k < sizeof rows / sizeof *rows / 2;
        for (hsg_method method = 0; method <= HSG_OTHER; method++) {
            const bool measured = rows[k].cells[method].text[0];
            theorem->has[method] |= measured;
            tests_law |= measured && in_h && hsg_method_is_galerkin(method);
        }
        if (rows[k].label[0])
            part->rows[part->row_count++] = rows[k];
    }
    part->verdict = hsg_tally_verdict(tally);
    HSG_WRITE(part->heading, "%s%s", recipe->subject,
              tests_law && part->verdict == HSG_VERDICT_PASS ? recipe->law : "");
    theorem->part_count +=
        part->row_count > 0 || (tally.total && part->verdict != HSG_VERDICT_PASS);
}

hsg_theorem hsg_theorem_of(const hsg_report *report)
{
    hsg_theorem theorem = {0};
    for (size_t k = 0; k < HSG_THEOREM_PARTS; k++)
        add_part(&theorem, &recipes[k], report);
    theorem.title = theorem.has[HSG_SPARSE] || theorem.has[HSG_FULL]
                        ? "The paper's Theorem 3.1: measured rates (and expected)"
                        : "Bias and noise: measured rates (and expected)";
    return theorem;
}
