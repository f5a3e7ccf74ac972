#include "verify/diagnosis/diagnosis.h"

#include "io/format.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>

/* The value as it is read back after printing it to so many significant digits. */
static double rounded(double value, int digits)
{
    char text[40];
    HSG_WRITE(text, "%.*e", digits - 1, value);
    hsg_c_locale locale;
    hsg_c_locale_enter(&locale);
    const double read = strtod(text, NULL);
    hsg_c_locale_leave(&locale);
    return read;
}

static int most_digits(const double *values, size_t count)
{
    int digits = 1;
    for (size_t i = 0; i < count; i++)
        while (digits < DBL_DECIMAL_DIG && rounded(values[i], digits) != values[i])
            digits++;
    return digits;
}

int hsg_printed_digits(const hsg_experiment *answer)
{
    return most_digits(answer->probes.density, answer->probes.count);
}

static bool seen_before(const double *values, size_t index)
{
    for (size_t i = 0; i < index; i++)
        if (fabs(values[i]) == fabs(values[index]))
            return true;
    return false;
}

double hsg_single_precision_odds_of(const double *values, size_t count)
{
    int digits = most_digits(values, count);
    double bits = 0;
    for (size_t i = 0; i < count; i++) {
        double size = fabs(values[i]);
        if (size < FLT_MIN || seen_before(values, i))
            continue;
        if (!(size < FLT_MAX) || rounded((float)size, digits) != size)
            return 0;
        /* A printed number is a float by a chance of printed spacing / float spacing. */
        double float_spacing = ldexp(FLT_EPSILON, ilogb(size));
        double printed_spacing = pow(10, floor(log10(size)) + 1 - digits);
        bits += fmax(0, log2(float_spacing / fmax(printed_spacing, DBL_EPSILON * size)));
    }
    return bits;
}

double hsg_single_precision_odds(const hsg_experiment *answer, hsg_quantity quantity)
{
    double bits = 0;
    for (int c = 0; c < hsg_experiment_columns(answer, quantity); c++)
        bits = fmax(bits, hsg_single_precision_odds_of(hsg_experiment_column(answer, quantity, c),
                                                       answer->probes.count));
    return bits;
}

bool hsg_explain_lost_digits(hsg_check *check, const hsg_experiment *answer, double difference)
{
    int digits = hsg_printed_digits(answer);
    if (digits > 1 && digits < 8 && difference < pow(10, 2 - digits)) {
        HSG_WRITE(check->diagnosis,
                  "The answers are printed to %d significant digits at most, which can explain a "
                  "difference of this size. Print at least 8, and better 17." HSG_DECLARE_SINGLE,
                  digits);
        return true;
    }
    if (!(difference < 1e-4))
        return false;
    HSG_WRITE(check->diagnosis,
              "The answer is right to at least 4 digits, but not to 7. That suggests lost digits "
              "rather than a wrong formula: look for single precision in part of the computation, "
              "a short constant, or an iteration that stops early." HSG_DECLARE_SINGLE);
    return true;
}
