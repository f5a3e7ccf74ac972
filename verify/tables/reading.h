/* From cells to series. columns.c finds the errors, resolution.c finds x and how it refines,
 * groups.c finds which rows belong together, and sifting.c accounts for every other column.
 * Whatever they decide, they say. */
#ifndef HSG_READING_H
#define HSG_READING_H

#include "io/text.h"
#include "verify/tables/series.h"

/* Takes over the text, failure or not. */
hsg_status hsg_reading_parse(hsg_reading *reading, const char *name, hsg_text *text,
                             const hsg_reading_choice *choice, hsg_error *error);
void hsg_reading_free(hsg_reading *reading);

#endif
