/* Rank 0 writes; the others send it their particles chunk by chunk, so nobody holds a copy. On
 * them the file counts as failed from the start, which makes every HDF5 call do nothing. */
#include "app/snapshot/h5.h"
#include "app/snapshot/snapshot.h"
#include "app/state/folder.h"
#include "app/state/state.h"
#include "io/format.h"

#include <ctype.h>
#include <inttypes.h>
#include <math.h>
#include <omp.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

enum { AUTO_MESH_BITS = 18 };

/* Powers of length, mass, time and current, and of three more that we do not need. */
typedef struct {
    double power[7];
} unit;

static const unit NUMBER = {{0}}, LENGTH = {{1}}, MASS = {{0, 1}}, SPEED = {{1, 0, -1}},
                  MOMENTUM = {{1, 1, -1}}, CHARGE = {{0, 0, 1, 1}}, POTENTIAL = {{2, 1, -3, -1}},
                  FIELD = {{1, 1, -3, -1}}, DENSITY = {{-3}};
static const char *const AXES[] = {"x", "y", "z"};

typedef struct {
    app_h5 file;
    app_state *state;
    const hsg_case *setup;
    int dimension;
    hsg_vector lower, upper; /* the corners of the mesh */
    app_h5_chunk *chunk;
    app_tasks tasks;
} writer;

int app_snapshot_mesh_level(const hsg_case *setup)
{
    if (setup->output.mesh_level != HSG_AUTO)
        return (int)setup->output.mesh_level;
    const int finest = AUTO_MESH_BITS / setup->problem.scheme.box.dimension;
    hsg_vector lower, upper;
    hsg_problem_bounds(&setup->problem, &lower, &upper);
    /* Its cells are no wider than the solver's are along the first axis. */
    const double widening = (upper.at[0] - lower.at[0]) / setup->problem.scheme.box.length[0];
    const int level = setup->problem.scheme.level + (int)ceil(log2(widening));
    return level < finest ? level : finest;
}

static void put_integer(app_h5 *file, const char *name, int64_t value)
{
    app_h5_put(file, file->id, name, H5T_NATIVE_INT64, 0, &value);
}

/* The attribute that describes the walls is named after their key: hsgpicWalls, hsgpicAnnulus. */
static hsg_name walls_attribute(const hsg_case *setup)
{
    const char *key = hsg_case_walls_key(setup);
    hsg_name name;
    HSG_WRITE(name.text, "hsgpic%c%s", toupper((unsigned char)key[0]), key + 1);
    return name;
}

static void write_walls(writer *out)
{
    app_h5 *file = &out->file;
    const hsg_problem *problem = &out->setup->problem;
    const hsg_name name = walls_attribute(out->setup);
    size_t count;
    const double *parameters = hsg_problem_map_parameters(problem, &count);
    if (hsg_problem_map_name(problem))
        app_h5_put(file, file->id, name.text, H5T_NATIVE_DOUBLE, count, parameters);
    else
        app_h5_put_text(file, file->id, name.text, hsg_problem_walls_name(problem).text);
    app_h5_put_real(file, file->id, "hsgpicFirstCharge", out->state->first_charge);
}

static void write_root(writer *out, const char *case_text)
{
    app_h5 *file = &out->file;
    char date[32] = "";
    struct tm now;
    if (gmtime_r(&(time_t){time(NULL)}, &now))
        strftime(date, sizeof date, "%Y-%m-%d %H:%M:%S +0000", &now);
    char comment[128];
    snprintf(comment, sizeof comment,
             "In the units of the case, with a permittivity of %.11g; every unitSI is 1.",
             out->setup->permittivity);
    const char *const texts[][2] = {
        {"openPMD", "1.1.0"},
        {"basePath", "/data/%T/"},
        {"meshesPath", "meshes/"},
        {"particlesPath", "particles/"},
        {"iterationEncoding", "fileBased"},
        {"iterationFormat", APP_SNAPSHOT_PREFIX "%T" APP_SNAPSHOT_SUFFIX},
        {"software", "hsgpic"},
        {"softwareVersion", HSG_VERSION},
        {"date", date},
        {"comment", comment},
        {"hsgpicCase", case_text},
        {"hsgpicEngine", out->state->backend->name}};
    for (size_t k = 0; k < sizeof texts / sizeof *texts; k++)
        app_h5_put_text(file, file->id, texts[k][0], texts[k][1]);
    app_h5_put(file, file->id, "openPMDextension", H5T_NATIVE_UINT32, 0, &(uint32_t){0});
    const bool walled = hsg_problem_has_walls(&out->setup->problem);
    put_integer(file, "hsgpicFormat", walled ? APP_SNAPSHOT_FORMAT : 1);
    if (walled)
        write_walls(out);
    app_h5_put_real(file, file->id, "hsgpicPermittivity", out->setup->permittivity);
    put_integer(file, "hsgpicStep", out->state->plasma.step);
    put_integer(file, "hsgpicSeed", out->setup->seed);
    put_integer(file, "hsgpicThreads", omp_get_max_threads());
    put_integer(file, "hsgpicRanks", out->state->ranks.layout.size);
}

static void close_record(app_h5 *file, hid_t record, unit dimension)
{
    app_h5_put(file, record, "unitDimension", H5T_NATIVE_DOUBLE, 7, dimension.power);
    app_h5_put_real(file, record, "timeOffset", 0);
    app_h5_close(file, record);
}

static hid_t mesh_component(writer *out, hid_t parent, const char *name, const double *values)
{
    const hsize_t side = (hsize_t)1 << app_snapshot_mesh_level(out->setup);
    const hid_t dataset = app_h5_dataset(&out->file, parent, name, H5T_IEEE_F64LE, out->dimension,
                                         (hsize_t[]){side, side, side});
    app_h5_write_all(&out->file, dataset, values);
    app_h5_put(&out->file, dataset, "position", H5T_NATIVE_DOUBLE, (hsize_t)out->dimension,
               (double[]){0.5, 0.5, 0.5});
    app_h5_put_real(&out->file, dataset, "unitSI", 1);
    return dataset;
}

static void close_mesh(writer *out, hid_t record, unit dimension)
{
    app_h5 *file = &out->file;
    const hsize_t axes = (hsize_t)out->dimension;
    double spacing[HSG_MAX_DIMENSION];
    for (int j = 0; j < HSG_MAX_DIMENSION; j++)
        spacing[j] =
            ldexp(out->upper.at[j] - out->lower.at[j], -app_snapshot_mesh_level(out->setup));
    app_h5_put_text(file, record, "geometry", "cartesian");
    app_h5_put_text(file, record, "dataOrder", "C");
    app_h5_put_strings(file, record, "axisLabels", 1, axes, "xyz");
    app_h5_put(file, record, "gridSpacing", H5T_NATIVE_DOUBLE, axes, spacing);
    app_h5_put(file, record, "gridGlobalOffset", H5T_NATIVE_DOUBLE, axes, out->lower.at);
    app_h5_put_real(file, record, "gridUnitSI", 1);
    if (hsg_problem_has_walls(&out->setup->problem)) {
        const char *map = hsg_problem_map_name(&out->setup->problem);
        char comment[256] = "Cell centres; the axes in /hsgpicWalls end on grounded walls.";
        if (map)
            HSG_WRITE(comment, "On the %s about the %s of /%s; 0 outside it.",
                      axes == 2 && spacing[0] == spacing[1] ? "square" : "box", map,
                      walls_attribute(out->setup).text);
        app_h5_put_text(file, record, "comment", comment);
    }
    close_record(file, record, dimension);
}

static void write_fields(writer *out, hid_t meshes, const hsg_probes *probes)
{
    close_mesh(out, mesh_component(out, meshes, "potential", probes->potential), POTENTIAL);
    const hid_t field = app_h5_group(&out->file, meshes, "E");
    for (int j = 0; j < out->dimension && j < HSG_MAX_DIMENSION; j++)
        app_h5_close(&out->file, mesh_component(out, field, AXES[j], probes->field[j]));
    close_mesh(out, field, FIELD);
}

static hsg_status write_meshes(writer *out, hid_t iteration, hsg_error *error)
{
    const size_t side =
        app_is_root(&out->state->ranks) ? (size_t)1 << app_snapshot_mesh_level(out->setup) : 1;
    const hid_t meshes = app_h5_group(&out->file, iteration, "meshes");
    hsg_probes probes = {0};
    hsg_status status = app_mesh_alloc(&probes, &out->setup->problem, (size_t[]){side, side, side},
                                       APP_X_SLOWEST, error);
    for (size_t s = 0; status == HSG_OK && s < out->setup->species_count; s++) {
        char name[HSG_MAX_NAME + 16];
        snprintf(name, sizeof name, "%s_density", out->setup->species[s].name);
        probes.species = s;
        status = app_state_answer(out->state, (hsg_job){.probes = &probes}, error);
        close_mesh(out, mesh_component(out, meshes, name, probes.density), DENSITY);
    }
    if (status == HSG_OK)
        write_fields(out, meshes, &probes);
    hsg_probes_free(&probes);
    app_h5_close(&out->file, meshes);
    return status;
}

/* One rank's share, in parts that end where the file's chunks do. Carries on after a failed write,
 * since the other ranks are waiting to send. */
static void write_share(writer *out, hid_t dataset, int rank, const double *values, double factor)
{
    const app_ranks *ranks = &out->state->ranks;
    const hsg_share all = hsg_share_all(out->setup);
    const hsg_share share = hsg_share_part(all, rank, ranks->layout.size);
    for (size_t done = 0, count; done < share.count; done += count) {
        const size_t first = share.first + done, filled = first % APP_H5_CHUNK;
        count =
            share.count - done < APP_H5_CHUNK - filled ? share.count - done : APP_H5_CHUNK - filled;
        if (!app_is_root(ranks)) {
            ranks->transport->send_to_root(values + done, (int)count);
            continue;
        }
        double *part = out->chunk->real + filled;
        if (rank > 0)
            ranks->transport->receive(part, (int)count, rank);
        else
            memcpy(part, values + done, count * sizeof *part);
        for (size_t i = 0; factor != 1 && i < count; i++)
            part[i] *= factor;
        if (filled + count == APP_H5_CHUNK || first + count == all.count)
            app_h5_write_chunk(&out->file, dataset, all.count, first - filled, out->chunk);
    }
}

static hid_t particle_component(writer *out, hid_t parent, const char *name, const double *values,
                                double factor)
{
    const app_ranks_layout layout = out->state->ranks.layout;
    const hid_t dataset = app_h5_dataset(&out->file, parent, name, H5T_NATIVE_DOUBLE, 1,
                                         &(hsize_t){(hsize_t)out->setup->count});
    for (int rank = layout.rank; rank < (layout.rank == 0 ? layout.size : layout.rank + 1); rank++)
        write_share(out, dataset, rank, values, factor);
    app_h5_put_real(&out->file, dataset, "unitSI", 1);
    return dataset;
}

/* Particles keep their order, so they are numbered through it, species after species. */
static hid_t particle_ids(writer *out, hid_t parent, size_t species)
{
    const hsize_t total = (hsize_t)out->setup->count;
    const hid_t dataset = app_h5_dataset(&out->file, parent, "id", H5T_NATIVE_UINT64, 1, &total);
    for (hsize_t done = 0; done < total && !out->file.failed; done += APP_H5_CHUNK) {
        for (size_t i = 0; i < APP_H5_CHUNK; i++)
            out->chunk->whole[i] = species * total + done + i;
        app_h5_write_chunk(&out->file, dataset, total, done, out->chunk);
    }
    app_h5_put_real(&out->file, dataset, "unitSI", 1);
    return dataset;
}

static hid_t constant_component(writer *out, hid_t parent, const char *name, double value)
{
    const hid_t group = app_h5_group(&out->file, parent, name);
    app_h5_put_real(&out->file, group, "value", value);
    app_h5_put(&out->file, group, "shape", H5T_NATIVE_UINT64, 1,
               &(uint64_t){(uint64_t)out->setup->count});
    app_h5_put_real(&out->file, group, "unitSI", 1);
    return group;
}

/* Zero if there are no components. */
static hid_t particle_vector(writer *out, hid_t parent, const char *name, double *const *components,
                             double factor)
{
    const hid_t record = app_h5_group(&out->file, parent, name);
    for (int j = 0; j < out->dimension && j < HSG_MAX_DIMENSION; j++)
        app_h5_close(&out->file,
                     components ? particle_component(out, record, AXES[j], components[j], factor)
                                : constant_component(out, record, AXES[j], 0));
    return record;
}

/* At a mass of 1 its components are those of the velocity, which are stored once. */
static hid_t particle_momentum(writer *out, hid_t species, double *const *velocity, double mass)
{
    if (mass != 1)
        return particle_vector(out, species, "momentum", velocity, mass);
    const hid_t record = app_h5_group(&out->file, species, "momentum");
    for (int j = 0; j < out->dimension && j < HSG_MAX_DIMENSION; j++) {
        char path[16];
        HSG_WRITE(path, "velocity/%s", AXES[j]);
        app_h5_link(&out->file, species, path, record, AXES[j]);
    }
    return record;
}

/* Readers want to know whether a value is that of a whole numerical particle, and how it scales. */
static void close_particle_record(app_h5 *file, hid_t record, unit dimension,
                                  uint32_t macro_weighted, double weighting_power)
{
    app_h5_put(file, record, "macroWeighted", H5T_NATIVE_UINT32, 0, &macro_weighted);
    app_h5_put_real(file, record, "weightingPower", weighting_power);
    close_record(file, record, dimension);
}

static void write_species(writer *out, hid_t parent, size_t s)
{
    const hsg_case_species *species = &out->setup->species[s];
    app_h5 *file = &out->file;
    const hsg_particles *particles = &out->state->plasma.species[s].particles;
    const hid_t group = app_h5_group(file, parent, species->name);
    const unit phase_space = {{2 * out->dimension, 0, -out->dimension}};
    const unit weight = {{out->dimension - 3}}; /* per length of each axis that the box lacks */
    close_particle_record(file, particle_vector(out, group, "position", particles->x, 1), LENGTH, 0,
                          0);
    close_particle_record(file, particle_vector(out, group, "positionOffset", NULL, 1), LENGTH, 0,
                          0);
    close_particle_record(file, particle_vector(out, group, "velocity", particles->v, 1), SPEED, 0,
                          0);
    close_particle_record(file, particle_momentum(out, group, particles->v, species->mass),
                          MOMENTUM, 0, 1);
    close_particle_record(file, particle_ids(out, group, s), NUMBER, 0, 0);
    close_particle_record(file, particle_component(out, group, "weighting", particles->weight, 1),
                          weight, 1, 1);
    close_particle_record(file, constant_component(out, group, "charge", species->charge), CHARGE,
                          0, 1);
    close_particle_record(file, constant_component(out, group, "mass", species->mass), MASS, 0, 1);
    if (out->setup->is_manufactured)
        close_particle_record(
            file, particle_component(out, group, "phaseSpaceVolume", particles->volume, 1),
            phase_space, 1, 0);
    app_h5_close(file, group);
}

/* HDF5 stays on the first thread, and the others start on the tasks. */
static void write_particles(writer *out, hid_t parent)
{
    const app_tasks tasks = out->tasks;
#pragma omp parallel if (tasks.count > 0)
    {
        for (size_t s = 0; omp_get_thread_num() == 0 && s < out->setup->species_count; s++)
            write_species(out, parent, s);
#pragma omp for schedule(dynamic)
        for (int k = 0; k < tasks.count; k++)
            tasks.run(tasks.context, k);
    }
}

static hsg_status write_iteration(writer *out, hsg_error *error)
{
    app_h5 *file = &out->file;
    const hsg_plasma *plasma = &out->state->plasma;
    char step[24];
    snprintf(step, sizeof step, "%" PRId64, plasma->step);
    const hid_t data = app_h5_group(file, file->id, "data");
    const hid_t iteration = app_h5_group(file, data, step);
    const hid_t particles = app_h5_group(file, iteration, "particles");
    app_h5_put_real(file, iteration, "time", (double)plasma->step * plasma->dt);
    app_h5_put_real(file, iteration, "dt", plasma->dt);
    app_h5_put_real(file, iteration, "timeUnitSI", 1);
    const hsg_status status =
        app_ranks_agree(&out->state->ranks, write_meshes(out, iteration, error), error);
    if (status == HSG_OK)
        write_particles(out, particles);
    app_h5_close(file, particles);
    app_h5_close(file, iteration);
    app_h5_close(file, data);
    return status;
}

static hsg_status write_file(writer *out, const char *case_text, hsg_error *error)
{
    const bool root = app_is_root(&out->state->ranks);
    hsg_path partial, path;
    HSG_TRY(hsg_path_format(&partial, error, "%s/" APP_SNAPSHOT_PARTIAL, out->state->folder));
    HSG_TRY(app_snapshot_path(&path, out->state->folder, out->state->plasma.step, error));
    out->file = root ? app_h5_create(partial.text) : (app_h5){.id = -1, .failed = true};
    write_root(out, case_text);
    hsg_status status = write_iteration(out, error);
    app_h5_close(&out->file, out->file.id);
    if (!root)
        return status;
    if (status == HSG_OK && out->file.failed)
        status =
            HSG_FAIL(error, HSG_IO, "cannot write %s: %s", path.text,
                     out->file.system_error ? strerror(out->file.system_error) : "HDF5 failed");
    if (status == HSG_OK)
        status = app_folder_publish(out->state->folder, partial.text, path.text, error);
    if (status != HSG_OK)
        unlink(partial.text);
    return status;
}

hsg_status app_snapshot_write(app_state *state, app_tasks tasks, hsg_error *error)
{
    const hsg_case *setup = &state->model->setup;
    writer out = {.state = state,
                  .setup = setup,
                  .dimension = setup->problem.scheme.box.dimension,
                  .tasks = tasks};
    hsg_problem_bounds(&setup->problem, &out.lower, &out.upper);
    out.chunk = malloc(sizeof *out.chunk);
    char *case_text = hsg_case_text(setup);
    hsg_status status = HSG_OK;
    if (out.chunk && case_text)
        status = write_file(&out, case_text, error);
    else
        status = HSG_FAIL(error, HSG_NO_MEMORY, "no memory for a snapshot");
    free(case_text);
    free(out.chunk);
    return app_ranks_agree(&state->ranks, status, error);
}
