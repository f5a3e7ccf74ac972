#include "io/format.h"

#include <stdarg.h>
#include <stdio.h>

bool hsg_c_locale_enter(hsg_c_locale *locale)
{
    *locale = (hsg_c_locale){.plain = newlocale(LC_ALL_MASK, "C", (locale_t)0)};
    if (!locale->plain)
        return false;
    locale->previous = uselocale(locale->plain);
    return true;
}

void hsg_c_locale_leave(hsg_c_locale *locale)
{
    if (!locale->plain)
        return;
    uselocale(locale->previous);
    freelocale(locale->plain);
    *locale = (hsg_c_locale){0};
}

/* Drop the last character of a text that was cut, if it is not whole. */
static void drop_cut_character(char *text, size_t length)
{
    size_t start = length;
    while (start > 0 && ((unsigned char)text[start - 1] & 0xC0) == 0x80)
        start--;
    const unsigned char lead = start > 0 ? (unsigned char)text[start - 1] : 0;
    const size_t followers = lead >= 0xF0 ? 3 : lead >= 0xE0 ? 2 : lead >= 0xC0 ? 1 : 0;
    if (length - start < followers)
        text[start - 1] = '\0';
}

char *hsg_format(char *text, size_t size, const char *format, ...)
{
    if (size == 0)
        return text;
    hsg_c_locale locale;
    hsg_c_locale_enter(&locale);
    va_list values;
    va_start(values, format);
    const int length = vsnprintf(text, size, format, values);
    va_end(values);
    hsg_c_locale_leave(&locale);
    if (length < 0)
        text[0] = '\0';
    else if ((size_t)length >= size)
        drop_cut_character(text, size - 1);
    return text;
}
