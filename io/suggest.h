/* "Did you mean". */
#ifndef APP_SUGGEST_H
#define APP_SUGGEST_H

#include <stddef.h>

/* The candidate that `word` is most likely a slip for, or NULL. */
const char *app_suggest(const char *word, const char *const *candidates, size_t count);

/* The one that is spelt most like it, however unlike that is. */
const char *app_nearest(const char *word, const char *const *candidates, size_t count);

#endif
