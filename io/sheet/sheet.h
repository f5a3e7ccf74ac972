/* From what a program printed to cells: the tables in a text, with their headers and titles.
 *
 * Layouts:     Markdown, LaTeX with one row to a line, box drawing, Tecplot's point format, printed
 *              data frames, a table on its side ("N 10 20 40"), and logs ("h: 0.25 Error: 0.2").
 * Headers:     names with spaces, names that span columns, two lines of names.
 * Numbers:     4.8×10⁻³, $4.8\cdot10^{-3}$ and 4.8(-3); a "(2.01)" or "± 0.1" after one is dropped.
 * Resolutions: 2^-5; and 20x20, (20, 20) and 20^2, which count along one side.
 * Below rows:  a summary ("Fitted slope: 1.98"), or prose after a blank line if the table has bars.
 *
 * markup.c makes the text plain, lines.c tells rows from words, choice.c finds the header,
 * and header.c fits it to the columns. sheet.c walks through the text, and log.c does so for lines
 * of `name = value`. Time and memory are linear in the text. */
#ifndef HSG_SHEET_H
#define HSG_SHEET_H

#include "io/sheet/blocks.h"

/* The sheet takes over the text, failure or not. */
hsg_status hsg_sheet_parse(hsg_sheet *sheet, const char *name, hsg_text *text,
                           const hsg_vocabulary *vocabulary, hsg_error *error);
void hsg_sheet_free(hsg_sheet *sheet);

#endif
