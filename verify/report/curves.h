/* A plot as data: curves on two axes. All text is plain UTF-8 and is never interpreted. */
#ifndef HSG_CURVES_H
#define HSG_CURVES_H

#include "hsgpic.h"

typedef struct {
    char id[96]; /* names the files; curves whose axes have the same id share a figure */
    char title[160];
    char x_label[64];
    char y_label[96];
    bool log_x;
    bool log_y;
} hsg_axes;

typedef enum {
    HSG_MEASURED, /* markers joined by a line, with error bars where low < high */
    HSG_LEFT_OUT, /* grey open markers: points that took no part in the verdict */
    HSG_EXPECTED, /* a thin line: theory */
    HSG_GUIDE,    /* a grey dashed line, labelled in place if there is room: a slope or a bound */
    HSG_TRACE     /* a line without markers: a history or a profile */
} hsg_style;

typedef struct {
    double x;
    double y;
    double low; /* the error bar; both 0 for none */
    double high;
} hsg_point;

/* A method has one colour and marker everywhere, and a degree one kind of line. Curves of
 * HSG_OTHER take the colours in turn. */
typedef struct {
    char label[64]; /* empty for no entry in the key; a repeated label is entered once */
    hsg_style style;
    hsg_method method;
    int degree;
    size_t count;
    const hsg_point *points;
} hsg_curve;

#endif
