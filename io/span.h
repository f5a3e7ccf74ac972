/* Pieces of a text, and the words in them. */
#ifndef HSG_SPAN_H
#define HSG_SPAN_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct {
    const char *start;
    const char *end;
} hsg_span;

static inline size_t hsg_span_length(hsg_span span)
{
    return (size_t)(span.end - span.start);
}

hsg_span hsg_span_of(const char *text);
hsg_span hsg_span_trim(hsg_span span);
bool hsg_span_equal(hsg_span a, hsg_span b);
size_t hsg_span_count(const hsg_span *spans, size_t count, hsg_span wanted);

/* FNV-1a: add the bytes to a hash, which starts as HSG_HASH_START. */
#define HSG_HASH_START UINT64_C(0xcbf29ce484222325)
uint64_t hsg_hash(uint64_t hash, const void *bytes, size_t size);

/* Of an ASCII letter, in any locale. */
int hsg_lower(char c);

/* Take the next run of letters and digits off the text. Greek counts as letters. */
bool hsg_word_next(hsg_span *text, hsg_span *word);

/* Whether the word is in a list such as "mean average fit*", in any letter case. A star stands for
 * any ending, or any beginning. */
bool hsg_word_is(hsg_span word, const char *list);
bool hsg_span_has_word(hsg_span text, const char *list);

/* For messages, as "%.*s": at most 60 bytes, of whole characters. */
#define HSG_SHOWN(span) hsg_span_shown(span), (span).start
int hsg_span_shown(hsg_span span);

#endif
