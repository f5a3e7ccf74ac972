/* A figure inside a page. */
#include "io/escape.h"
#include "io/files.h"
#include "io/text.h"
#include "verify/report/figure.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { LARGEST_DRAWING = 1 << 28 };

static size_t length_if(const char *text, const char *start)
{
    return strncmp(text, start, strlen(start)) == 0 ? strlen(start) : 0;
}

/* Within tags: SVG's defaults, and attributes that STYLE gives once. */
static const struct {
    const char *old, *new;
} SHORTER[] = {{" stroke-linecap=\"butt\" stroke-linejoin=\"miter\"", ""},
               {" fill=\"none\" color=\"black\" stroke=\"currentColor\"", " class=\"l\""},
               {" font-family=\"Arial\"", ""},
               {" class=\"gridline\"", ""},
               {".00\"", "\""},
               {"\n\t\t", " "}};
static const char STYLE[] =
    "<style>svg{font-family:Arial}.l{fill:none;color:#000;stroke:currentColor}</style>";

/* Half of what gnuplot writes is that, and empty groups. Returns the size without. */
static size_t shrink(char *svg)
{
    char *kept = svg;
    bool in_tag = false;
    for (const char *at = svg; *at;) {
        const char *end = length_if(at, "<g ") ? strchr(at, '>') : NULL;
        const size_t closing = end ? length_if(end, ">\n</g>") : 0;
        size_t needless = closing ? (size_t)(end - at) + closing : *at == '\t';
        const char *instead = "";
        for (size_t k = 0; k < sizeof SHORTER / sizeof *SHORTER && in_tag && !needless; k++)
            if ((needless = length_if(at, SHORTER[k].old)))
                instead = SHORTER[k].new;
        if (length_if(at, "</svg>") && (size_t)(at - kept) >= strlen(STYLE))
            instead = STYLE;
        at += needless;
        while (*instead)
            *kept++ = *instead++;
        if (!needless) {
            in_tag = *at == '<' || (in_tag && *at != '>');
            *kept++ = *at++;
        }
    }
    return (size_t)(kept - svg);
}

static void put_base64(FILE *page, const char *data, size_t size)
{
    static const char digits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    for (size_t at = 0; at < size; at += 3) {
        unsigned char bytes[3] = {0};
        const size_t count = size - at < 3 ? size - at : 3;
        memcpy(bytes, data + at, count);
        const unsigned group = (unsigned)(bytes[0] << 16 | bytes[1] << 8 | bytes[2]);
        for (size_t k = 0; k < 4; k++)
            fputc(k <= count ? digits[group >> (18 - 6 * k) & 63] : '=', page);
    }
}

/* As an image rather than as markup: the ids inside gnuplot's drawings would clash. */
hsg_status hsg_put_image(FILE *page, const hsg_axes *axes, const char *folder, hsg_error *error)
{
    const hsg_figure_name name = hsg_figure_file(axes, ".svg");
    hsg_path path;
    hsg_text svg;
    HSG_TRY(hsg_path_format(&path, error, "%s/%s", folder, name.text));
    if (access(path.text, F_OK) != 0)
        return HSG_OK;
    HSG_TRY(hsg_text_load(&svg, path.text, LARGEST_DRAWING, error));
    /* Below two thirds of its size a drawing is hard to read, so it then scrolls. */
    const char *width = strstr(svg.data, "width=\"");
    fprintf(page, "<figure class=\"scroll\"><img style=\"min-width:%ldpx\" alt=\"",
            width ? strtol(width + strlen("width=\""), NULL, 10) / 3 * 2 : 0);
    hsg_put_markup(page, axes->title);
    fputs("\" src=\"data:image/svg+xml;base64,", page);
    put_base64(page, svg.data, shrink(svg.data));
    fprintf(page, "\"><figcaption>%s</figcaption></figure>\n", name.text);
    hsg_text_free(&svg);
    return HSG_OK;
}
