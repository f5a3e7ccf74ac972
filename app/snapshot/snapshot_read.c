#include "app/snapshot/h5.h"
#include "app/snapshot/snapshot.h"
#include "app/state/folder.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static hsg_status refuse(const hsg_path *path, const char *reason, hsg_error *error)
{
    return HSG_FAIL(error, HSG_INVALID, "%s %s; move it away to resume from an earlier step",
                    path->text, reason);
}

static hsg_status read_header(app_h5 *file, const hsg_path *path, int64_t step, hsg_case *setup,
                              app_origin *origin, hsg_error *error)
{
    if (file->failed)
        return refuse(path, "is cut short, damaged or no HDF5 file", error);
    const int64_t format = app_h5_get_integer(file, "hsgpicFormat");
    if (file->failed || format < 1)
        return refuse(path, "is not a snapshot of hsgpic", error);
    if (format > APP_SNAPSHOT_FORMAT)
        return HSG_FAIL(error, HSG_INVALID,
                        "%s has snapshot format %" PRId64 ", newer than hsgpic " HSG_VERSION
                        ", which reads up to format %d",
                        path->text, format, APP_SNAPSHOT_FORMAT);
    const int64_t held = app_h5_get_integer(file, "hsgpicStep");
    origin->threads = app_h5_get_integer(file, "hsgpicThreads");
    origin->ranks = app_h5_get_integer(file, "hsgpicRanks");
    char *engine = app_h5_get_text(file, "hsgpicEngine", sizeof origin->engine - 1);
    char *text = app_h5_get_text(file, "hsgpicCase", HSG_MAX_CASE_BYTES);
    hsg_status status;
    if (file->failed || !engine || !text) {
        status = refuse(path, "is damaged", error);
    } else if (held != step) {
        status = refuse(path, "holds another step than its name says", error);
    } else {
        snprintf(origin->engine, sizeof origin->engine, "%s", engine);
        status = hsg_case_parse(setup, path->text, (const unsigned char *)text, strlen(text),
                                (hsg_overrides){0}, error);
    }
    free(engine);
    free(text);
    return status;
}

hsg_status app_snapshot_read_case(const char *folder, int64_t step, hsg_case *setup,
                                  app_origin *origin, hsg_error *error)
{
    hsg_path path;
    HSG_TRY(app_snapshot_path(&path, folder, step, error));
    if (access(path.text, R_OK) != 0)
        return hsg_system_error("read", path.text, error);
    app_h5 file = app_h5_open(path.text);
    const hsg_status status = read_header(&file, &path, step, setup, origin, error);
    app_h5_close(&file, file.id);
    return status;
}

static hsg_name path_of(const app_state *state, size_t species, const char *record)
{
    hsg_name path;
    snprintf(path.text, sizeof path.text, "/data/%" PRId64 "/particles/%s/%s", state->plasma.step,
             state->model->setup.species[species].name, record);
    return path;
}

static void read_array(app_h5 *file, const app_state *state, size_t species, const char *record,
                       double *values)
{
    app_h5_read_part(file, path_of(state, species, record).text, (hsize_t)state->model->setup.count,
                     state->share.first, state->share.count, values);
}

/* A run needs none of these records, and release 1.0 wrote none. Reading tests their checksums. */
static void test_extras(app_h5 *file, const app_state *state, size_t species, double *scratch)
{
    static const char *const EXTRAS[] = {"id", "momentum/x", "momentum/y", "momentum/z"};
    if (!app_h5_has(file, path_of(state, species, "id").text))
        return;
    for (int k = 0; k <= state->model->setup.problem.scheme.box.dimension && k <= HSG_MAX_DIMENSION;
         k++)
        read_array(file, state, species, EXTRAS[k], scratch);
}

hsg_status app_snapshot_read_particles(app_state *state, int64_t step, hsg_error *error)
{
    static const char *const POSITION[] = {"position/x", "position/y", "position/z"};
    static const char *const VELOCITY[] = {"velocity/x", "velocity/y", "velocity/z"};
    hsg_path path;
    HSG_TRY(app_snapshot_path(&path, state->folder, step, error));
    app_h5 file = app_h5_open(path.text);
    state->plasma.step = step;
    if (hsg_problem_has_walls(&state->model->setup.problem))
        app_h5_get(&file, "hsgpicFirstCharge", H5T_NATIVE_DOUBLE, &state->first_charge);
    for (size_t s = 0; s < state->plasma.species_count; s++) {
        const hsg_particles *particles = &state->plasma.species[s].particles;
        test_extras(&file, state, s, particles->weight);
        for (int j = 0;
             j < state->model->setup.problem.scheme.box.dimension && j < HSG_MAX_DIMENSION; j++) {
            read_array(&file, state, s, POSITION[j], particles->x[j]);
            read_array(&file, state, s, VELOCITY[j], particles->v[j]);
        }
        read_array(&file, state, s, "weighting", particles->weight);
        if (state->plasma.species[s].source)
            read_array(&file, state, s, "phaseSpaceVolume", particles->volume);
    }
    app_h5_close(&file, file.id);
    if (file.failed)
        return refuse(&path, "is damaged: its particles cannot be read", error);
    return HSG_OK;
}
