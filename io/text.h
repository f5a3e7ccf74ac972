/* Reading text as people save it. Every reader in the project starts here. */
#ifndef HSG_TEXT_H
#define HSG_TEXT_H

#include "hsgpic.h"

/* UTF-8 with '\n' line ends and a final NUL; no byte-order mark, no NUL inside. */
typedef struct {
    char *data;
    size_t size;
    bool guessed; /* it was no Unicode, and Windows-1252 is only the likeliest code page */
} hsg_text;

/* From UTF-8, UTF-16 or Windows-1252, with any line end. Messages call the text `name`. */
hsg_status hsg_text_decode(hsg_text *text, const char *name, const unsigned char *bytes,
                           size_t size, hsg_error *error);

/* The path "-" is standard input. A file of more than `limit` bytes is refused. */
hsg_status hsg_text_load(hsg_text *text, const char *path, size_t limit, hsg_error *error);
void hsg_text_free(hsg_text *text);

static inline hsg_status hsg_text_no_memory(const char *name, hsg_error *error)
{
    return HSG_FAIL(error, HSG_NO_MEMORY, "%s: out of memory", name);
}

/* Spreadsheets and web pages pad and group with no-break and thin spaces: make them plain. */
void hsg_text_plain_spaces(hsg_text *text);

/* The whole of `word` as a number with a decimal point, in any locale: also 1.5D-3, 1.0-100, a
 * Unicode minus, nan and inf. */
bool hsg_number_parse(const char *word, double *value);

/* The candidate that `word` is most likely a slip for, or NULL. */
const char *hsg_suggest(const char *word, const char *const *candidates, size_t count);

/* The one that is spelt most like it, however unlike that is. */
const char *hsg_nearest(const char *word, const char *const *candidates, size_t count);

#endif
