/* What every plot shares: the look of each method, safe text, and the call to gnuplot. */
#ifndef HSG_GNUPLOT_H
#define HSG_GNUPLOT_H

#include "hsgpic.h"

#include <stdio.h>

/* Okabe and Ito's colours, which colour-blind readers tell apart, and gnuplot's point types. */
typedef struct {
    const char *colour; /* "#0072B2" */
    int marker;
    int open_marker;
} hsg_look;

/* HSG_OTHER has no look of its own: `turn` picks one. */
hsg_look hsg_method_look(hsg_method method, size_t turn);

/* What follows "dashtype". */
const char *hsg_degree_dashes(int degree);

/* Write a string expression that runs nothing, whatever the text. Follow it with "noenhanced".
 * Lines are broken at the first space past `width` characters; with 0, never. */
void hsg_gnuplot_text(FILE *stream, const char *text, size_t width);

/* Run gnuplot in `folder` with these arguments, up to a NULL and at most 12, to make the file
 * `product` there. An older product is removed first. If gnuplot is missing or fails, the status
 * is HSG_OK, *drawn is false and *error says why. */
hsg_status hsg_gnuplot_run(const char *folder, const char *const *arguments, const char *product,
                           bool *drawn, hsg_error *error);

#endif
