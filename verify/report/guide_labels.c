/* Try places along both sides of a guide, and keep the one farthest from everything else. */
#include "io/utf8.h"
#include "verify/report/script.h"

#include <math.h>
#include <string.h>

/* In pixels. */
enum { HALF_HEIGHT = HSG_FONT_SIZE / 2, MARKER_RADIUS = 6, ENOUGH_ROOM = 16, SAMPLE_SPACING = 2 };
enum { PLACES = 19 };

static double fraction_along(const hsg_scale *scale, double value)
{
    return ((scale->log ? log10(value) : value) - scale->low) / (scale->high - scale->low);
}

/* Not finite where the point is not drawn. */
static hsg_pixel pixel_of(const hsg_frame *frame, const hsg_point *point)
{
    if (!hsg_frame_shows(frame, point))
        return (hsg_pixel){NAN, NAN};
    return (hsg_pixel){HSG_FRAME_WIDTH * fraction_along(&frame->x, point->x),
                       HSG_FRAME_HEIGHT * fraction_along(&frame->y, point->y)};
}

static hsg_pixel between(hsg_pixel from, hsg_pixel to, double t)
{
    return (hsg_pixel){from.x + t * (to.x - from.x), from.y + t * (to.y - from.y)};
}

/* The place at `t` in [0, 1] along a curve. */
static hsg_pixel along(const hsg_frame *frame, const hsg_curve *curve, double t)
{
    const double position = t * (double)(curve->count - 1);
    return between(pixel_of(frame, &curve->points[(size_t)floor(position)]),
                   pixel_of(frame, &curve->points[(size_t)ceil(position)]),
                   position - floor(position));
}

/* Negative inside the label. */
static double gap_to_point(const hsg_guide_label *label, hsg_pixel point)
{
    const double across = fabs(point.x - label->centre.x) - label->half_width;
    const double up = fabs(point.y - label->centre.y) - HALF_HEIGHT;
    return isfinite(across + up) ? fmax(across, up) : INFINITY;
}

static double gap_to_segment(const hsg_guide_label *label, hsg_pixel from, hsg_pixel to)
{
    const double length = hypot(to.x - from.x, to.y - from.y);
    const int steps = 1 + (int)(fmin(length, HSG_FRAME_WIDTH + HSG_FRAME_HEIGHT) / SAMPLE_SPACING);
    double gap = INFINITY;
    for (int k = 0; k <= steps && isfinite(length); k++)
        gap = fmin(gap, gap_to_point(label, between(from, to, (double)k / steps)));
    return gap;
}

/* To its line, its markers and its error bars. */
static double gap_to_curve(const hsg_frame *frame, const hsg_guide_label *label,
                           const hsg_curve *curve)
{
    const bool marked = curve->style == HSG_MEASURED || curve->style == HSG_LEFT_OUT;
    double gap = INFINITY;
    for (const hsg_point *point = curve->points; point < curve->points + curve->count; point++) {
        const hsg_pixel here = pixel_of(frame, point);
        gap = fmin(gap, gap_to_point(label, here) - (marked ? MARKER_RADIUS : 0));
        if (point > curve->points && curve->style != HSG_LEFT_OUT)
            gap = fmin(gap, gap_to_segment(label, pixel_of(frame, point - 1), here));
        if (point->low < point->high)
            gap = fmin(
                gap,
                gap_to_segment(label, pixel_of(frame, &(hsg_point){.x = point->x, .y = point->low}),
                               pixel_of(frame, &(hsg_point){.x = point->x, .y = point->high})));
    }
    return gap;
}

/* Negative if the label touches a curve, another label or the frame. */
static double room_around(const hsg_frame *frame, const hsg_guide_label *label)
{
    const hsg_pixel centre = label->centre;
    const double to_side = fmin(centre.x, HSG_FRAME_WIDTH - centre.x) - label->half_width;
    const double to_end = fmin(centre.y, HSG_FRAME_HEIGHT - centre.y) - HALF_HEIGHT;
    double room = fmin(ENOUGH_ROOM, fmin(to_side, to_end));
    for (size_t k = 0; k < frame->count && room >= 0; k++) {
        const double gap = gap_to_curve(frame, label, &frame->curves[k]);
        if (&frame->curves[k] != label->guide || gap < 0)
            room = fmin(room, gap);
    }
    for (size_t k = 0; k < frame->label_count; k++) {
        const hsg_guide_label *other = &frame->labels[k];
        room = fmin(room,
                    fmax(fabs(other->centre.x - centre.x) - other->half_width - label->half_width,
                         fabs(other->centre.y - centre.y) - 2 * HALF_HEIGHT));
    }
    return room;
}

/* Just clear of the guide at `t`, above it (side 1) or below (-1). */
static hsg_guide_label beside(const hsg_frame *frame, const hsg_curve *guide, double t, int side)
{
    const double half_width = 0.5 * HSG_LETTER_WIDTH * ((double)hsg_utf8_length(guide->label) + 1);
    const hsg_pixel from = along(frame, guide, t - 0.02);
    const hsg_pixel to = along(frame, guide, t + 0.02);
    const double angle = to.x == from.x ? HSG_PI / 2 : atan((to.y - from.y) / (to.x - from.x));
    const double away = side * (half_width * fabs(sin(angle)) + HALF_HEIGHT * cos(angle) + 3);
    const hsg_pixel centre = {(from.x + to.x) / 2 - away * sin(angle),
                              (from.y + to.y) / 2 + away * cos(angle)};
    return (hsg_guide_label){guide, centre, half_width};
}

/* Of places with equal room, the one nearest the guide's middle. */
static void place_label(hsg_frame *frame, const hsg_curve *guide)
{
    hsg_guide_label best = {0};
    double best_score = -INFINITY;
    for (int place = 1; place <= PLACES; place++)
        for (int side = -1; side <= 1; side += 2) {
            const double t = place / (PLACES + 1.0);
            const hsg_guide_label label = beside(frame, guide, t, side);
            const double room = room_around(frame, &label), score = room - fabs(t - 0.5);
            if (isfinite(label.centre.x + label.centre.y) && room >= 0 && score > best_score) {
                best = label;
                best_score = score;
            }
        }
    if (best.guide)
        frame->labels[frame->label_count++] = best;
}

/* Guides that have the same text and nearly coincide share one label. */
static bool has_label_nearby(const hsg_frame *frame, const hsg_curve *guide)
{
    for (size_t k = 0; k < frame->label_count; k++)
        if (strcmp(frame->labels[k].guide->label, guide->label) == 0 &&
            gap_to_curve(frame, &frame->labels[k], guide) < 2 * ENOUGH_ROOM)
            return true;
    return false;
}

void hsg_frame_place_labels(hsg_frame *frame)
{
    for (size_t k = 0; k < frame->count && frame->label_count < HSG_MOST_LABELS; k++) {
        const hsg_curve *guide = &frame->curves[k];
        if (guide->style == HSG_GUIDE && guide->count > 0 && guide->label[0] &&
            !has_label_nearby(frame, guide))
            place_label(frame, guide);
    }
}
