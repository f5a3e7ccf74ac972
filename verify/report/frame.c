/* The range and the ticks of a figure's axes. */
#include "verify/report/script.h"

#include <math.h>

static bool fits(const hsg_scale *scale, double value)
{
    return fabs(value) < 1e250 && (!scale->log || value > 1e-250);
}

bool hsg_frame_shows(const hsg_frame *frame, const hsg_point *point)
{
    return fits(&frame->x, point->x) && fits(&frame->y, point->y);
}

static void include(hsg_scale *scale, double value)
{
    if (!fits(scale, value))
        return;
    scale->low = fmin(scale->low, scale->log ? log10(value) : value);
    scale->high = fmax(scale->high, scale->log ? log10(value) : value);
}

static void add_margin(hsg_scale *scale, double fraction)
{
    if (scale->low > scale->high)
        scale->low = scale->high = 0;
    const double size = scale->log ? 1 : fmax(fabs(scale->low), fabs(scale->high));
    const double span = scale->high - scale->low;
    double margin = fraction * span;
    if (span <= 1e-4 * size || size < 1e-250)
        margin = size < 1e-250 ? 1 : 0.2 * size;
    scale->low -= margin;
    scale->high += margin;
}

static void include_curve(hsg_frame *frame, const hsg_curve *curve)
{
    for (const hsg_point *point = curve->points; point < curve->points + curve->count; point++) {
        if (!hsg_frame_shows(frame, point))
            continue;
        frame->empty = false;
        include(&frame->x, point->x);
        include(&frame->y, point->y);
        if (point->low < point->high) {
            include(&frame->y, point->low);
            include(&frame->y, point->high);
        }
        int exponent;
        if (curve->style != HSG_GUIDE && frexp(point->x, &exponent) != 0.5)
            frame->x.dyadic = false;
    }
}

hsg_frame hsg_frame_around(const hsg_axes *axes, const hsg_curve *curves, size_t count)
{
    hsg_frame frame = {.curves = curves,
                       .count = count,
                       .x = {axes->log_x, true, INFINITY, -INFINITY},
                       .y = {axes->log_y, false, INFINITY, -INFINITY},
                       .empty = true};
    for (size_t k = 0; k < count; k++)
        if (curves[k].count > 0)
            include_curve(&frame, &curves[k]);
    add_margin(&frame.x, 0.05);
    add_margin(&frame.y, 0.07);
    return frame;
}

static void write_powers(FILE *script, const hsg_scale *scale, int base)
{
    const int first = (int)floor(scale->low / log10(base));
    const int last = (int)ceil(scale->high / log10(base));
    const int stride = (last - first) / 9 + 1;
    for (int power = first; power <= last; power++) {
        if (power % stride == 0)
            fprintf(script, "'%d^{%s%d}' %.17g, ", base, power < 0 ? "−" : "",
                    power < 0 ? -power : power, pow(base, power));
        for (int digit = 2; digit < base && stride == 1; digit++)
            fprintf(script, "'' %de%d 1, ", digit, power);
    }
}

/* 1, 2 or 5 times a power of ten, which divides the span into 3 to 8 parts. */
static double round_step(double span)
{
    const double unit = pow(10, floor(log10(span / 3)));
    return unit * (span > 16 * unit ? 5 : span > 7 * unit ? 2 : 1);
}

/* About the width of the longest number at the ticks of a linear scale, in pixels. */
static double tick_width(double low, double high)
{
    const double step = round_step(high - low);
    int letters = 0;
    for (int k = 0; k < 9 && (ceil(low / step) + k) * step <= high; k++) {
        const int length = snprintf(NULL, 0, "%g", (ceil(low / step) + k) * step);
        letters = length > letters ? length : letters;
    }
    return HSG_LETTER_WIDTH * (letters + 2.0);
}

double hsg_scale_tick_width(const hsg_scale *scale)
{
    if (!scale->log)
        return tick_width(scale->low, scale->high);
    return scale->high - scale->low > 0.9 ? 0
                                          : tick_width(pow(10, scale->low), pow(10, scale->high));
}

/* Along x the numbers stand side by side, so long ones get twice the step. */
static double tick_step(char axis, double low, double high)
{
    const double step = round_step(high - low);
    const bool crowded =
        axis == 'x' && tick_width(low, high) > HSG_FRAME_WIDTH * step / (high - low);
    return crowded ? 2 * step : step;
}

/* Under two decades, powers of ten alone would leave the axis nearly bare. */
static void write_round_numbers(FILE *script, char axis, const hsg_scale *scale)
{
    if (scale->high - scale->low > 0.9) {
        for (int power = (int)floor(scale->low); power <= (int)scale->high; power++)
            fprintf(script, "1e%d, 2e%d, 5e%d, ", power, power, power);
        return;
    }
    const double low = pow(10, scale->low);
    const double step = tick_step(axis, low, pow(10, scale->high));
    for (int k = 0; k <= 9; k++)
        fprintf(script, "%.9g, ", (ceil(low / step) + k) * step);
}

void hsg_scale_write(FILE *script, char axis, const hsg_scale *scale)
{
    if (!scale->log) {
        fprintf(script, "set %crange [%.9e:%.9e]\nset %ctics %.9g\n", axis, scale->low, scale->high,
                axis, tick_step(axis, scale->low, scale->high));
        return;
    }
    fprintf(script, "set logscale %c\nset %crange [%.9e:%.9e]\nset %ctics (", axis, axis,
            pow(10, scale->low), pow(10, scale->high), axis);
    if (scale->dyadic)
        write_powers(script, scale, 2);
    else if (scale->high - scale->low >= 2)
        write_powers(script, scale, 10);
    else
        write_round_numbers(script, axis, scale);
    fputs("'' 1e-300 1)\n", script); /* out of range: it only ends the list */
}
