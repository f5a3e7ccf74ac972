/* Safe text for gnuplot, and the call to it. */
#ifndef HSG_GNUPLOT_H
#define HSG_GNUPLOT_H

#include "hsgpic.h"

#include <stdio.h>

/* Write a string expression that runs nothing, whatever the text. Follow it with "noenhanced".
 * Lines are broken at the first space past `width` characters; with 0, never. */
void hsg_gnuplot_text(FILE *stream, const char *text, size_t width);

/* Start gnuplot once in `folder`, with HSG_GNUPLOT_MOST arguments at most, to make the `products`
 * there. Both lists end with a NULL. What one script sets still holds in the next. Older products
 * are removed first. If gnuplot is missing or fails on any, the status is HSG_OK, *drawn is false
 * and *error says why. */
enum { HSG_GNUPLOT_MOST = 12 };
hsg_status hsg_gnuplot_run(const char *folder, const char *const *arguments,
                           const char *const *products, bool *drawn, hsg_error *error);

#endif
