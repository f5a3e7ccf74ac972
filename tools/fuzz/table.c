/* An error table, from its bytes to its verdicts. Its length picks the options. */
#include "tools/fuzz/fuzz.h"
#include "verify/tables/rating.h"

#include <math.h>

static void rate(const hsg_reading *reading, hsg_rating *ratings)
{
    for (size_t k = 0; k < reading->count; k++) {
        const hsg_series *series = &reading->series[k];
        const hsg_rating *rating = &ratings[k];
        ratings[k] = hsg_rate(series, (hsg_order_target){.order = 2, .round_off = NAN});
        fuzz_require(rating->fit.first <= rating->fit.end && rating->fit.end <= series->count);
        if (rating->check.verdict == HSG_VERDICT_PASS)
            fuzz_require(fabs(rating->check.measured - 2) < 0.151 && series->bad_line == 0 &&
                         rating->fit.end >= rating->fit.first + 3);
        else
            fuzz_require(rating->check.diagnosis[0] != '\0');
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    static const hsg_reading_choice choices[8] = {{.values = true},
                                                  {.refinement.ratio = 2},
                                                  {.refinement.dimension = 2},
                                                  {.x = "2", .y = "3", .by = "1", .series = "b"}};
    hsg_error error = {""};
    hsg_text text;
    hsg_reading reading;
    if (!fuzz_accepted(hsg_text_decode(&text, "table", bytes, size, &error), &error))
        return 0;
    fuzz_require(strlen(text.data) == text.size && !strchr(text.data, '\r'));
    if (!fuzz_accepted(hsg_reading_parse(&reading, "table", &text, &choices[size % 8], &error),
                       &error))
        return 0;
    hsg_rating *ratings = malloc(reading.count * sizeof *ratings);
    fuzz_require(ratings != NULL);
    rate(&reading, ratings);
    hsg_report *report = NULL;
    fuzz_accepted(hsg_rating_report(&report, &reading, ratings, "table", &error), &error);
    hsg_report_free(report);
    free(ratings);
    hsg_reading_free(&reading);
    return 0;
}
