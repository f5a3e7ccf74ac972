/* Making any bytes fit to be shown. */
#ifndef HSG_UTF8_H
#define HSG_UTF8_H

#include <stddef.h>
#include <stdint.h>

/* Bytes in the well-formed character at `text` (RFC 3629); 0 if none starts there. */
size_t hsg_utf8_decode(const char *text, uint32_t *code);

/* Bytes in the printable character, tab or newline at `text`; 0 if none starts there. */
size_t hsg_utf8_printable(const char *text);

/* Replace each byte that is no part of such a character by '?'. */
void hsg_utf8_clean(char *text);

/* Characters, not bytes. */
size_t hsg_utf8_length(const char *text);

#endif
