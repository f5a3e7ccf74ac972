/* "Did you mean". */
#include "io/text.h"

#include <ctype.h>
#include <stdbool.h>
#include <string.h>
#include <strings.h>

enum { LONGEST = 96 };

static size_t smaller(size_t a, size_t b)
{
    return a < b ? a : b;
}

static bool alike(char a, char b)
{
    return tolower((unsigned char)a) == tolower((unsigned char)b);
}

/* Letters to add, drop, change or swap with a neighbour (Damerau-Levenshtein). */
static size_t edit_distance(const char *a, const char *b)
{
    const size_t rows = strnlen(a, LONGEST);
    const size_t columns = strnlen(b, LONGEST);
    size_t cost[LONGEST + 1][LONGEST + 1] = {{0}};
    for (size_t i = 0; i <= rows; i++)
        for (size_t j = 0; j <= columns; j++) {
            if (i == 0 || j == 0) {
                cost[i][j] = i + j;
                continue;
            }
            cost[i][j] = smaller(smaller(cost[i - 1][j], cost[i][j - 1]) + 1,
                                 cost[i - 1][j - 1] + !alike(a[i - 1], b[j - 1]));
            if (i > 1 && j > 1 && alike(a[i - 1], b[j - 2]) && alike(a[i - 2], b[j - 1]))
                cost[i][j] = smaller(cost[i][j], cost[i - 2][j - 2] + 1);
        }
    return cost[rows][columns];
}

const char *hsg_nearest(const char *word, const char *const *candidates, size_t count)
{
    size_t best = 0;
    for (size_t k = 1; k < count; k++)
        if (edit_distance(word, candidates[k]) < edit_distance(word, candidates[best]))
            best = k;
    return count ? candidates[best] : NULL;
}

const char *hsg_suggest(const char *word, const char *const *candidates, size_t count)
{
    const size_t length = strlen(word);
    const char *best = hsg_nearest(word, candidates, count);
    if (count && edit_distance(word, best) <= (length + 1) / 3)
        return best;
    /* Failing that, an abbreviation or a longer form. */
    for (size_t k = 0; k < count; k++) {
        const size_t shared = smaller(length, strlen(candidates[k]));
        if (shared >= 3 && strncasecmp(word, candidates[k], shared) == 0)
            return candidates[k];
    }
    return NULL;
}
