/* The gnuplot script of a figure. It holds its own data, so it can be edited and run again. */
#ifndef HSG_SCRIPT_H
#define HSG_SCRIPT_H

#include "verify/report/curves.h"

#include <stdio.h>

#define HSG_SCRIPT_HEAD "# A figure of hsgpic. Run gnuplot on this file to draw it again.\n"

/* The stream must be that of an hsg_output, for the locale. */
void hsg_script_write(FILE *script, const hsg_axes *axes, const hsg_curve *curves, size_t count,
                      const char *image);

/* A method's look in every plot: one of Okabe and Ito's colours, which colour-blind readers tell
 * apart, and gnuplot's point types. */
typedef struct {
    const char *colour; /* "#0072B2" */
    int marker;
    int open_marker;
} hsg_look;

/* HSG_OTHER has no look of its own: `turn` picks one. */
hsg_look hsg_method_look(hsg_method method, size_t turn);

/* ---- For the files that write the script ---- */

/* In pixels. A drawing is about 480 wide. A phone shows it at 320 or more, with letters of 12. */
enum { HSG_FONT_SIZE = 18, HSG_LETTER_WIDTH = 9, HSG_FRAME_WIDTH = 370, HSG_FRAME_HEIGHT = 350 };
enum { HSG_MOST_LABELS = 32 };

/* On a logarithmic scale, low and high are decimal logarithms. */
typedef struct {
    bool log;
    bool dyadic; /* every measured value is a power of two */
    double low;
    double high;
} hsg_scale;

/* From the frame's lower left corner. */
typedef struct {
    double x;
    double y;
} hsg_pixel;

typedef struct {
    const hsg_curve *guide;
    hsg_pixel centre;
    double half_width;
} hsg_guide_label;

typedef struct {
    const hsg_curve *curves;
    size_t count;
    hsg_scale x;
    hsg_scale y;
    bool empty; /* no point can be drawn */
    size_t label_count;
    hsg_guide_label labels[HSG_MOST_LABELS];
} hsg_frame;

hsg_frame hsg_frame_around(const hsg_axes *axes, const hsg_curve *curves, size_t count);
bool hsg_frame_shows(const hsg_frame *frame, const hsg_point *point);

/* In pixels, about the widest number at its ticks; 0 where these have a single digit. */
double hsg_scale_tick_width(const hsg_scale *scale);

/* The gnuplot commands for the range and ticks of axis 'x' or 'y'. */
void hsg_scale_write(FILE *script, char axis, const hsg_scale *scale);

/* Put each guide's label beside its line, where the curves leave most room. If they leave none, it
 * gets no label. */
void hsg_frame_place_labels(hsg_frame *frame);

#endif
