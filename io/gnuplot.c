#include "io/gnuplot.h"

#include "io/escape.h"
#include "io/files.h"
#include "io/process.h"

#include <stdlib.h>
#include <string.h>

/* Between single quotes gnuplot expands no backquote or macro. Its search for macros loses count of
 * the quotes at a "'" or a \', so apostrophes and backslashes are written in octal. */
void hsg_gnuplot_text(FILE *stream, const char *text, size_t width)
{
    fputs("('", stream);
    for (size_t column = 0; *text; column++) {
        if (width > 0 && (*text == '\n' || (*text == ' ' && column >= width))) {
            fputs("'.\"\\n\".'", stream);
            column = 0;
        } else if (*text == '\n' || *text == '\t') {
            fputc(' ', stream);
        } else if (*text == '\'' || *text == '\\') {
            fprintf(stream, "'.\"\\%03o\".'", (unsigned)*text);
        } else if (*text == '&' && text[1] == '#') {
            fputs("&\u2060", stream); /* the SVG driver would pass "&#x" on as markup */
        } else if (*text == ']' && text[1] == '>') {
            fputs("]\u2060", stream); /* and "]]>", which XML forbids in text */
        } else {
            text = hsg_put_character(stream, text);
            continue;
        }
        text++;
    }
    fputs("')", stream);
}

/* On a full disk gnuplot still exits with 0, so look at how the file ends. */
static bool is_whole(const char *folder, const char *product)
{
    static const char *const endings[][2] = {
        {".svg", "</svg>"}, {".png", "IEND"}, {".pdf", "%%EOF"}};
    FILE *file = hsg_file_open(folder, product);
    if (!file)
        return false;
    char end[17] = "";
    bool whole = fseek(file, -16, SEEK_END) == 0 && fread(end, 1, 16, file) == 16;
    fclose(file);
    for (size_t k = 0; k < 16; k++)
        if (!end[k])
            end[k] = ' ';
    const char *suffix = strrchr(product, '.');
    for (size_t k = 0; suffix && k < sizeof endings / sizeof *endings; k++)
        if (strcmp(suffix, endings[k][0]) == 0)
            whole = whole && strstr(end, endings[k][1]);
    return whole;
}

/* Gnuplot's command to enter the folder, for the caller to free. In octal, any name is safe. */
static char *command_to_enter(const char *folder)
{
    hsg_buffer command;
    if (!hsg_buffer_open(&command))
        return hsg_buffer_close(&command);
    fputs(*folder == '/' ? "cd \"" : "cd \"./", command.stream); /* or "~" would be the home */
    for (; *folder; folder++)
        fprintf(command.stream, "\\%03o", (unsigned char)*folder);
    fputc('"', command.stream);
    return hsg_buffer_close(&command);
}

/* Removes it, unless it is whole. */
static hsg_status inspect(const char *folder, const char *product, const hsg_process_result *result,
                          bool *drawn, hsg_error *error)
{
    if (hsg_process_succeeded(result) && is_whole(folder, product))
        return HSG_OK;
    *drawn = false;
    if (result->end == HSG_PROCESS_NOT_FOUND)
        hsg_error_set(error, "gnuplot is not installed");
    else if (hsg_process_succeeded(result))
        hsg_error_set(error, "gnuplot left %s unfinished", product);
    else
        hsg_error_set(error, "gnuplot %s on %s: %s", result->cause, product, result->tail);
    return hsg_file_remove(folder, product, error);
}

hsg_status hsg_gnuplot_run(const char *folder, const char *const *arguments,
                           const char *const *products, bool *drawn, hsg_error *error)
{
    enum { TIMEOUT = 300 };
    *drawn = false;
    const char *words[HSG_GNUPLOT_MOST + 5] = {"gnuplot", "--default-settings", "-e"};
    for (size_t k = 0; arguments[k]; k++) {
        if (k == HSG_GNUPLOT_MOST)
            return HSG_FAIL(error, HSG_INVALID, "more than %d arguments for gnuplot",
                            HSG_GNUPLOT_MOST);
        words[k + 4] = arguments[k];
    }
    hsg_process_result result;
    char *enter = command_to_enter(folder);
    words[3] = enter;
    hsg_status status =
        enter ? HSG_OK : HSG_FAIL(error, HSG_NO_MEMORY, "no memory to call gnuplot");
    for (size_t k = 0; status == HSG_OK && products[k]; k++)
        status = hsg_file_remove(folder, products[k], error);
    if (status == HSG_OK)
        status = hsg_process_run(&(hsg_launch){words, TIMEOUT}, &result, error);
    free(enter);
    *drawn = status == HSG_OK;
    for (size_t k = 0; status == HSG_OK && products[k]; k++)
        status = inspect(folder, products[k], &result, drawn, error);
    return status;
}
