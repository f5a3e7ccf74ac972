#include "io/span.h"

#include <string.h>

hsg_span hsg_span_of(const char *text)
{
    return (hsg_span){text, text + strlen(text)};
}

hsg_span hsg_span_trim(hsg_span span)
{
    while (span.start < span.end && (*span.start == ' ' || *span.start == '\t'))
        span.start++;
    while (span.start < span.end && (span.end[-1] == ' ' || span.end[-1] == '\t'))
        span.end--;
    return span;
}

bool hsg_span_equal(hsg_span a, hsg_span b)
{
    size_t length = hsg_span_length(a);
    return length == hsg_span_length(b) && (length == 0 || memcmp(a.start, b.start, length) == 0);
}

size_t hsg_span_count(const hsg_span *spans, size_t count, hsg_span wanted)
{
    size_t equal = 0;
    for (size_t k = 0; k < count; k++)
        equal += hsg_span_equal(spans[k], wanted);
    return equal;
}

uint64_t hsg_hash(uint64_t hash, const void *bytes, size_t size)
{
    for (size_t k = 0; k < size; k++)
        hash = (hash ^ ((const unsigned char *)bytes)[k]) * UINT64_C(0x100000001b3);
    return hash;
}

int hsg_span_shown(hsg_span span)
{
    size_t length = hsg_span_length(span), shown = length > 60 ? 60 : length;
    while (shown > 0 && shown < length && (span.start[shown] & 0xC0) == 0x80)
        shown--;
    return (int)shown;
}

int hsg_lower(char c)
{
    return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c;
}

/* In bytes, or 0. UTF-8 gives two bytes to accented, Greek and Cyrillic letters. */
static size_t letter_length(hsg_span text)
{
    int c = hsg_lower(*text.start);
    if ((c >= 'a' && c <= 'z') || (c >= '0' && c <= '9'))
        return 1;
    return (c & 0xE0) == 0xC0 && hsg_span_length(text) > 1 ? 2 : 0;
}

bool hsg_word_next(hsg_span *text, hsg_span *word)
{
    while (text->start < text->end && letter_length(*text) == 0)
        text->start++;
    word->start = text->start;
    while (text->start < text->end && letter_length(*text) > 0)
        text->start += letter_length(*text);
    word->end = text->start;
    return word->start < word->end;
}

static bool same_letters(const char *a, const char *b, size_t length)
{
    for (size_t k = 0; k < length; k++)
        if (hsg_lower(a[k]) != hsg_lower(b[k]))
            return false;
    return true;
}

bool hsg_word_is(hsg_span word, const char *list)
{
    size_t have = hsg_span_length(word);
    while (*list) {
        size_t length = strcspn(list, " ");
        bool any_start = list[0] == '*', any_end = list[length - 1] == '*';
        size_t fixed = length - any_start - any_end;
        if ((have == fixed || (have > fixed && fixed < length)) &&
            same_letters(any_start ? word.end - fixed : word.start, list + any_start, fixed))
            return true;
        list += length + (list[length] == ' ');
    }
    return false;
}

bool hsg_span_has_word(hsg_span text, const char *list)
{
    for (hsg_span word; hsg_word_next(&text, &word);)
        if (hsg_word_is(word, list))
            return true;
    return false;
}
