/* Numbers with a decimal point, whatever locale the calling program has set; and text with such
 * numbers in arrays of a fixed size. */
#ifndef HSG_FORMAT_H
#define HSG_FORMAT_H

#include <locale.h>
#include <stdbool.h>
#include <string.h>
#ifdef __APPLE__
#include <xlocale.h>
#endif

typedef struct {
    locale_t plain;
    locale_t previous;
} hsg_c_locale;

/* Switch this thread alone. False if memory ran out; leaving is then harmless. */
bool hsg_c_locale_enter(hsg_c_locale *locale);
void hsg_c_locale_leave(hsg_c_locale *locale);

/* snprintf into an array, cut at the end of a UTF-8 character. Returns the array. */
#define HSG_WRITE(array, ...) hsg_format(array, sizeof(array), __VA_ARGS__)
#define HSG_APPEND(array, ...)                                                                     \
    hsg_format((array) + strlen(array), sizeof(array) - strlen(array), __VA_ARGS__)
char *hsg_format(char *text, size_t size, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

#endif
