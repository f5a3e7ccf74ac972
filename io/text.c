/* From the bytes of a file to UTF-8 with '\n' line ends. */
#include "io/text.h"

#include "io/utf8.h"

#include <errno.h>
#include <iconv.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

static const char byte_order_mark[] = "\xEF\xBB\xBF";

static bool starts_with(const unsigned char *bytes, size_t size, const char *mark, size_t length)
{
    return size >= length && memcmp(bytes, mark, length) == 0;
}

/* A NUL must follow the bytes. */
static bool is_utf8(const unsigned char *bytes, size_t size)
{
    uint32_t code;
    for (size_t at = 0, length = 0; at < size; at += length)
        if ((length = hsg_utf8_decode((const char *)bytes + at, &code)) == 0)
            return false;
    return true;
}

/* In UTF-16 every other byte of a digit or a Latin letter is zero. */
static const char *unmarked_utf16(const unsigned char *bytes, size_t size)
{
    if (!memchr(bytes, 0, size))
        return NULL;
    size_t zeros[2] = {0, 0};
    for (size_t at = 0; at < size; at++)
        zeros[at % 2] += bytes[at] == 0;
    if (zeros[1] > size / 8 + 4 * zeros[0])
        return "UTF-16LE";
    return zeros[0] > size / 8 + 4 * zeros[1] ? "UTF-16BE" : NULL;
}

/* The name that iconv knows, or NULL for UTF-8. */
static const char *detect_encoding(const unsigned char *bytes, size_t size)
{
    if (starts_with(bytes, size, "\xFF\xFE\0\0", 4))
        return "UTF-32LE";
    if (starts_with(bytes, size, "\0\0\xFE\xFF", 4))
        return "UTF-32BE";
    if (starts_with(bytes, size, "\xFF\xFE", 2))
        return "UTF-16LE";
    if (starts_with(bytes, size, "\xFE\xFF", 2))
        return "UTF-16BE";
    const char *wide = unmarked_utf16(bytes, size);
    if (wide)
        return wide;
    return is_utf8(bytes, size) ? NULL : "CP1252";
}

/* No encoding needs more than three bytes of UTF-8 for one of its own. */
static hsg_status convert(hsg_text *text, const char *name, const char *encoding, hsg_error *error)
{
    iconv_t converter = iconv_open("UTF-8", encoding);
    if ((intptr_t)converter == -1)
        return HSG_FAIL(error, HSG_IO, "%s: this system cannot read %s", name, encoding);
    size_t left = text->size, room = 3 * text->size;
    char *converted = malloc(room + 1), *in = text->data, *out = converted;
    while (converted && iconv(converter, &in, &left, &out, &room) == (size_t)-1 &&
           strcmp(encoding, "CP1252") == 0) {
        *out++ = '?'; /* one of the five bytes that only other code pages use */
        room--;
        in++;
        left--;
    }
    iconv_close(converter);
    if (!converted)
        return hsg_text_no_memory(name, error);
    free(text->data);
    *text = (hsg_text){converted, (size_t)(out - converted), strcmp(encoding, "CP1252") == 0};
    if (left > 0)
        return HSG_FAIL(error, HSG_INVALID, "%s: cut or damaged %s text", name, encoding);
    return HSG_OK;
}

/* CR, CR LF and CR CR LF end a line. Joined files bring byte-order marks into the middle, and old
 * Windows tools end a file with Ctrl-Z. */
static void normalise(hsg_text *text)
{
    char *out = text->data;
    if (text->size > 0 && out[text->size - 1] == '\x1A')
        text->size--;
    out[text->size] = '\0';
    if (!memchr(out, '\r', text->size) && !strstr(out, byte_order_mark))
        return;
    for (const char *in = text->data; *in;) {
        if (strncmp(in, byte_order_mark, 3) == 0) {
            in += 3;
        } else if (*in == '\r') {
            in += in[1] == '\n' ? 2 : strncmp(in, "\r\r\n", 3) == 0 ? 3 : 1;
            *out++ = '\n';
        } else {
            *out++ = *in++;
        }
    }
    *out = '\0';
    text->size = (size_t)(out - text->data);
}

/* On entry the text holds raw bytes, with room for one more. */
static hsg_status decode_in_place(hsg_text *text, const char *name, hsg_error *error)
{
    text->data[text->size] = '\0';
    const char *encoding = detect_encoding((const unsigned char *)text->data, text->size);
    hsg_status status = encoding ? convert(text, name, encoding, error) : HSG_OK;
    if (status == HSG_OK && memchr(text->data, 0, text->size))
        status = HSG_FAIL(error, HSG_INVALID,
                          "%s: not a text file (it holds zero bytes); save it as plain text", name);
    if (status == HSG_OK)
        normalise(text);
    else
        hsg_text_free(text);
    return status;
}

hsg_status hsg_text_decode(hsg_text *text, const char *name, const unsigned char *bytes,
                           size_t size, hsg_error *error)
{
    *text = (hsg_text){.data = malloc(size + 1), .size = size};
    if (!text->data)
        return hsg_text_no_memory(name, error);
    if (size > 0)
        memcpy(text->data, bytes, size);
    return decode_in_place(text, name, error);
}

static hsg_status too_large(const char *name, size_t limit, hsg_error *error)
{
    return HSG_FAIL(error, HSG_INVALID, "%s: larger than the limit of %zu bytes", name, limit);
}

static hsg_status read_bytes(hsg_text *text, FILE *stream, const char *name, size_t limit,
                             hsg_error *error)
{
    struct stat info;
    size_t known = 0;
    if (fstat(fileno(stream), &info) == 0 && S_ISREG(info.st_mode))
        known = (size_t)info.st_size;
    if (known > limit)
        return too_large(name, limit, error);
    for (size_t room = known + 4096;; room = room > limit / 2 ? limit + 1 : 2 * room) {
        char *larger = realloc(text->data, room + 1);
        if (!larger)
            return hsg_text_no_memory(name, error);
        text->data = larger;
        text->size += fread(text->data + text->size, 1, room - text->size, stream);
        if (ferror(stream))
            return HSG_FAIL(error, HSG_IO, "cannot read %s: %s", name, strerror(errno));
        if (text->size > limit)
            return too_large(name, limit, error);
        if (text->size < room)
            return HSG_OK;
    }
}

hsg_status hsg_text_load(hsg_text *text, const char *path, size_t limit, hsg_error *error)
{
    *text = (hsg_text){0};
    bool piped = strcmp(path, "-") == 0;
    const char *name = piped ? "standard input" : path;
    FILE *stream = piped ? stdin : fopen(path, "rb");
    if (!stream)
        return HSG_FAIL(error, HSG_IO, "cannot read %s: %s", name, strerror(errno));
    hsg_status status = read_bytes(text, stream, name, limit, error);
    if (!piped)
        fclose(stream);
    if (status == HSG_OK)
        return decode_in_place(text, name, error);
    hsg_text_free(text);
    return status;
}

void hsg_text_plain_spaces(hsg_text *text)
{
    char *out = strpbrk(text->data, "\xC2\xE2");
    if (!out)
        return;
    for (const char *in = out; *in;) {
        bool thin = strncmp(in, "\u202F", 3) == 0 || strncmp(in, "\u2009", 3) == 0;
        size_t space = thin ? 3 : strncmp(in, "\u00A0", 2) == 0 ? 2 : 0;
        *out++ = (char)(space ? ' ' : *in);
        in += space ? space : 1;
    }
    *out = '\0';
    text->size = (size_t)(out - text->data);
}

void hsg_text_free(hsg_text *text)
{
    free(text->data);
    *text = (hsg_text){0};
}
