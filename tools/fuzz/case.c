/* A case file. One that is accepted must be written so that it reads back as the same case. */
#include "verify/case/case.h"
#include "tools/fuzz/fuzz.h"

#include <string.h>

/* Our own reading of a formula must cope with all that muParser accepts. */
static void bound_densities(const hsg_case *setup)
{
    for (size_t s = 0; s < setup->species_count && !setup->is_manufactured; s++) {
        hsg_formula *formula = NULL;
        fuzz_require(hsg_formula_alloc(&formula, setup->species[s].density, &setup->problem,
                                       NULL) == HSG_OK);
        hsg_bounds *bounds = hsg_formula_bounds(formula);
        const hsg_value_range range =
            hsg_bounds_over(bounds, (hsg_value_range[]){{0, 1}, {0, 1}, {0, 1}});
        fuzz_require(range.low <= range.high);
        free(bounds);
        hsg_formula_free(formula);
    }
}

/* The resolved case, for the caller to free; NULL if it is refused. */
static char *resolve(const uint8_t *bytes, size_t size)
{
    static hsg_case setup;
    hsg_error error = {""};
    hsg_status status = hsg_case_parse(&setup, "case", bytes, size, (hsg_overrides){0}, &error);
    if (!fuzz_accepted(status, &error))
        return NULL;
    bound_densities(&setup);
    return hsg_case_text(&setup);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    char *once = resolve(bytes, size);
    if (!once)
        return 0;
    char *twice = resolve((const uint8_t *)once, strlen(once));
    fuzz_require(twice && strcmp(once, twice) == 0);
    free(once);
    free(twice);
    return 0;
}
