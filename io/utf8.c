#include "io/utf8.h"

#include <stdbool.h>

size_t hsg_utf8_decode(const char *text, uint32_t *code)
{
    static const uint32_t least_code[] = {0, 0, 0x80, 0x800, 0x10000};
    const unsigned char *bytes = (const unsigned char *)text;
    *code = bytes[0];
    if (bytes[0] < 0x80)
        return 1;
    if (bytes[0] < 0xC0 || bytes[0] >= 0xF8)
        return 0;
    const size_t length = bytes[0] < 0xE0 ? 2 : bytes[0] < 0xF0 ? 3 : 4;
    *code &= 0x7FU >> length;
    for (size_t k = 1; k < length; k++) {
        if ((bytes[k] & 0xC0) != 0x80)
            return 0;
        *code = *code << 6 | (bytes[k] & 0x3FU);
    }
    const bool surrogate = *code >= 0xD800 && *code < 0xE000;
    return *code >= least_code[length] && *code < 0x110000 && !surrogate ? length : 0;
}

/* Printable is what both XML and a terminal take as text. */
size_t hsg_utf8_printable(const char *text)
{
    uint32_t code;
    const size_t length = hsg_utf8_decode(text, &code);
    const bool control =
        (code < 0x20 && code != '\t' && code != '\n') || (code >= 0x7F && code < 0xA0);
    return control || code == 0xFFFE || code == 0xFFFF ? 0 : length;
}

void hsg_utf8_clean(char *text)
{
    while (*text) {
        const size_t length = hsg_utf8_printable(text);
        if (length == 0)
            *text++ = '?';
        text += length;
    }
}

size_t hsg_utf8_length(const char *text)
{
    size_t count = 0;
    for (; *text; text++)
        count += ((unsigned char)*text & 0xC0) != 0x80;
    return count;
}
