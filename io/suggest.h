/* "Did you mean". */
#ifndef HSG_SUGGEST_H
#define HSG_SUGGEST_H

#include <stddef.h>

/* The candidate that `word` is most likely a slip for, or NULL. */
const char *hsg_suggest(const char *word, const char *const *candidates, size_t count);

/* The one that is spelt most like it, however unlike that is. */
const char *hsg_nearest(const char *word, const char *const *candidates, size_t count);

#endif
