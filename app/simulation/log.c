#include "app/simulation/log.h"

#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* The bytes to keep, or -1 if the file is not this log. A cut header counts as an empty file. */
static off_t measure_kept(app_log *log, const char *header, int64_t keep)
{
    char line[1024];
    rewind(log->stream);
    if (!fgets(line, sizeof line, log->stream))
        return 0;
    if (strncmp(line, header, strlen(header)) != 0 || line[strlen(header)] != '\n')
        return strncmp(line, header, strlen(line)) == 0 ? 0 : -1;
    off_t size = ftello(log->stream);
    while (fgets(line, sizeof line, log->stream) && strchr(line, '\n')) {
        char *end = NULL;
        const int64_t step = strtoll(line, &end, 10);
        if (*end != ',' || step <= log->last_step || step > keep)
            break;
        log->last_step = step;
        size = ftello(log->stream);
    }
    return size;
}

static hsg_status flush(app_log *log, hsg_error *error)
{
    if (fflush(log->stream) != 0 || ferror(log->stream))
        return hsg_system_error("write", log->path.text, error);
    return HSG_OK;
}

hsg_status app_log_open(app_log *log, const char *folder, const char *name, const char *header,
                        int64_t keep, hsg_error *error)
{
    *log = (app_log){.last_step = -1};
    HSG_TRY(hsg_path_format(&log->path, error, "%s/%s", folder, name));
    log->stream = fopen(log->path.text, "a+");
    if (!log->stream)
        return hsg_system_error("write", log->path.text, error);
    const off_t size = measure_kept(log, header, keep);
    if (size < 0)
        return HSG_FAIL(error, HSG_INVALID,
                        "%s does not start with this run's header; move it away to resume",
                        log->path.text);
    if (ferror(log->stream) || ftruncate(fileno(log->stream), size) != 0 ||
        fseeko(log->stream, 0, SEEK_END) != 0)
        return hsg_system_error("continue", log->path.text, error);
    if (size == 0)
        fprintf(log->stream, "%s\n", header);
    return flush(log, error);
}

hsg_csv_row app_log_row(int64_t step, double time)
{
    hsg_csv_row row = {0};
    hsg_csv_add(&row, "step", "%" PRId64, step);
    hsg_csv_add(&row, "time", "%.15g", time);
    return row;
}

hsg_status app_log_add(app_log *log, int64_t step, const hsg_csv_row *row, hsg_error *error)
{
    if (step <= log->last_step)
        return HSG_OK;
    log->last_step = step;
    hsg_csv_put(log->stream, row, false);
    return flush(log, error);
}

hsg_status app_log_synchronise(app_log *log, hsg_error *error)
{
    if (log->stream && fsync(fileno(log->stream)) != 0 && errno != EINVAL)
        return hsg_system_error("write", log->path.text, error);
    return HSG_OK;
}

void app_log_close(app_log *log)
{
    if (log->stream)
        fclose(log->stream); /* each row has been flushed and checked */
    log->stream = NULL;
}
