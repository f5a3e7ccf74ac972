/* judge WRAPPER SEED [CLAIM...]: run the quick profile and print one line for each check, as
 * "verdict id measured expected low high". The claim "seeded" stands for all that are. */
#include "tools/mutants/wrappers.h"
#include "verify/suite/suite.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_CLAIMS = 128 };

int main(int argc, char **argv)
{
    hsg_backend backend;
    if (argc < 3 || !mutant_backend(argv[1], &backend)) {
        fputs("usage: judge WRAPPER SEED [CLAIM...]\n", stderr);
        return 2;
    }
    hsg_verify_options options = {.seed = strtoull(argv[2], NULL, 10),
                                  .pattern_count = (size_t)argc - 3,
                                  .patterns = (const char *const *)argv + 3,
                                  .parallel = true};
    const char *seeded[MOST_CLAIMS];
    if (argc == 4 && strcmp(argv[3], "seeded") == 0) {
        options.patterns = seeded;
        options.pattern_count = 0;
        for (size_t i = 0; i < hsg_claim_count() && options.pattern_count < MOST_CLAIMS; i++)
            if (hsg_claim_at(i)->seeded)
                seeded[options.pattern_count++] = hsg_claim_at(i)->id;
    }
    hsg_report *report;
    hsg_error error;
    if (hsg_verify_backend(&options, &backend, NULL, &report, &error)) {
        fprintf(stderr, "%s\n", error.message);
        return 2;
    }
    for (size_t i = 0; i < hsg_report_check_count(report); i++) {
        const hsg_check *check = hsg_report_check(report, i);
        printf("%s %s %.9g %.9g %.9g %.9g\n", hsg_verdict_name(check->verdict), check->id,
               check->measured, check->expected, check->low, check->high);
    }
    hsg_report_free(report);
    return 0;
}
