/* A solver in C that takes density and field from libhsgpic, by any of its four methods, and
 * moves the particles itself.
 *
 *     cc library_pic.c $(pkg-config --cflags --libs hsgpic) -o library_pic
 *     hsgpic check --method hsg-sparse --degree 1 -- ./library_pic
 *
 * To check your own code, keep the reading and writing and replace `solve` and `advance`. */
#include <hsgpic.h>

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_COLUMNS = 2 * HSG_MAX_DIMENSION + 1, LINE = 4096 };

typedef struct {
    size_t rows;
    int columns;
    double *column[MAX_COLUMNS];
} table;

static hsg_error failure;

static void require(bool holds, const char *message)
{
    if (holds)
        return;
    fprintf(stderr, "library_pic: %s\n", message);
    exit(EXIT_FAILURE);
}

/* ---- Files ---- */

static FILE *open_in(const char *folder, const char *name, const char *mode)
{
    char path[LINE];
    require(snprintf(path, sizeof path, "%s/%s", folder, name) < LINE, "the path is too long");
    FILE *file = fopen(path, mode);
    if (!file) {
        perror(path);
        exit(EXIT_FAILURE);
    }
    return file;
}

static const char *value_of(const char *json, const char *quoted_key)
{
    const char *key = strstr(json, quoted_key);
    require(key != NULL, "job.json lacks a key");
    key += strlen(quoted_key);
    return key + strspn(key, ": [\"");
}

static double number_of(const char *json, const char *quoted_key)
{
    return strtod(value_of(json, quoted_key), NULL);
}

static void read_numbers(const char *text, double *values, int count)
{
    for (int k = 0; k < count; k++) {
        char *end = NULL;
        values[k] = strtod(text, &end);
        require(end != text, "a number is missing");
        text = end + (*end == ',');
    }
}

/* Returns the number of steps. */
static int64_t read_job(const char *folder, hsg_scheme *scheme, hsg_plasma *plasma)
{
    char json[LINE] = "", method[32] = "";
    FILE *file = open_in(folder, "job.json", "r");
    require(fread(json, 1, sizeof json - 1, file) > 0, "job.json is empty");
    fclose(file);
    require(number_of(json, "\"protocol\"") == 1, "only protocol 1 is known");
    sscanf(value_of(json, "\"method\""), "%31[^\"]", method);
    require(hsg_method_parse(method, &scheme->method, &failure) == HSG_OK, failure.message);
    int d = scheme->box.dimension = (int)number_of(json, "\"dimension\"");
    require(1 <= d && d <= HSG_MAX_DIMENSION, "the dimension must be 1, 2 or 3");
    read_numbers(value_of(json, "\"length\""), scheme->box.length, d);
    scheme->level = (int)number_of(json, "\"level\"");
    scheme->degree = (int)number_of(json, "\"degree\"");
    plasma->species->charge = number_of(json, "\"charge\"");
    plasma->species->mass = number_of(json, "\"mass\"");
    read_numbers(value_of(json, "\"magnetic_field\""), plasma->magnetic_field, 3);
    plasma->dt = number_of(json, "\"dt\"");
    return (int64_t)number_of(json, "\"steps\"");
}

static table table_alloc(size_t rows, int columns)
{
    table t = {rows, columns, {calloc(rows * (size_t)columns + 1, sizeof(double))}};
    require(t.column[0] != NULL, "out of memory");
    for (int k = 1; k < columns; k++)
        t.column[k] = t.column[k - 1] + rows;
    return t;
}

static table read_table(const char *folder, const char *name, int columns)
{
    char line[LINE];
    FILE *file = open_in(folder, name, "r");
    size_t lines = 0;
    while (fgets(line, sizeof line, file))
        lines++;
    rewind(file);
    require(lines > 0 && fgets(line, sizeof line, file), "a table has no header");
    table t = table_alloc(lines - 1, columns);
    for (size_t row = 0; row < t.rows && fgets(line, sizeof line, file); row++) {
        double values[MAX_COLUMNS];
        read_numbers(line, values, columns);
        for (int k = 0; k < columns; k++)
            t.column[k][row] = values[k];
    }
    fclose(file);
    return t;
}

static void write_table(const char *folder, const char *name, const char *header, const table *t)
{
    FILE *file = open_in(folder, name, "w");
    fprintf(file, "%s\n", header);
    for (size_t row = 0; row < t->rows; row++)
        for (int k = 0; k < t->columns; k++)
            fprintf(file, "%.17g%c", t->column[k][row], k + 1 < t->columns ? ',' : '\n');
    require(!ferror(file) && fclose(file) == 0, "cannot write the answer");
}

/* ---- The solver ---- */

/* The density and the field at the points in the first columns of `points`. */
static void solve(hsg_solver *solver, hsg_plasma *plasma, const table *points, const table *values)
{
    hsg_probes probes = {.count = points->rows, .density = values->column[0]};
    for (int j = 0; j + 1 < values->columns; j++) {
        probes.x[j] = points->column[j];
        probes.field[j] = values->column[j + 1];
    }
    const hsg_job job = {.plasma = plasma, .probes = &probes};
    require(hsg_solver_answer(solver, &job, &failure) == HSG_OK, failure.message);
}

static void drift(const hsg_box *box, const hsg_particles *particles, double tau)
{
    for (int j = 0; j < box->dimension; j++)
        for (size_t s = 0; s < particles->count; s++)
            particles->x[j][s] =
                hsg_wrap(particles->x[j][s] + tau * particles->v[j][s], box->length[j]);
}

/* sum = u + factor (v x b) */
static void add_cross(double *sum, const double *u, double factor, const double *v, const double *b)
{
    for (int j = 0; j < 3; j++)
        sum[j] =
            u[j] + factor * (v[(j + 1) % 3] * b[(j + 2) % 3] - v[(j + 2) % 3] * b[(j + 1) % 3]);
}

/* Boris: half of E, a rotation about B, half of E. */
static void kick(const hsg_plasma *plasma, int d, const table *values)
{
    const hsg_particles *particles = &plasma->species->particles;
    const double *b = plasma->magnetic_field;
    const double half = plasma->species->charge / plasma->species->mass * plasma->dt / 2;
    const double turn = 2 * half / (1 + half * half * (b[0] * b[0] + b[1] * b[1] + b[2] * b[2]));
    for (size_t s = 0; s < particles->count; s++) {
        double v[3] = {0}, halfway[3];
        for (int j = 0; j < d; j++)
            v[j] = particles->v[j][s] + half * values->column[j + 1][s];
        add_cross(halfway, v, half, v, b);
        add_cross(v, v, turn, halfway, b);
        for (int j = 0; j < d; j++)
            particles->v[j][s] = v[j] + half * values->column[j + 1][s];
    }
}

/* Drift, kick, drift: x and v stay at the same time. */
static void advance(hsg_solver *solver, hsg_plasma *plasma, const table *particles, int64_t steps)
{
    const hsg_box *box = &hsg_solver_scheme(solver)->box;
    table values = table_alloc(particles->rows, box->dimension + 1);
    for (int64_t step = 0; step < steps; step++) {
        drift(box, &plasma->species->particles, plasma->dt / 2);
        solve(solver, plasma, particles, &values);
        kick(plasma, box->dimension, &values);
        drift(box, &plasma->species->particles, plasma->dt / 2);
    }
    free(values.column[0]);
}

int main(int argc, char **argv)
{
    static const char *const field_names[] = {"density,ex", "density,ex,ey", "density,ex,ey,ez"};
    static const char *const particle_names[] = {"x,vx,weight", "x,y,vx,vy,weight",
                                                 "x,y,z,vx,vy,vz,weight"};
    require(argc == 2, "usage: library_pic JOB");
    hsg_scheme scheme = {0};
    hsg_species species = {0};
    hsg_plasma plasma = {.species_count = 1, .species = &species};
    const int64_t steps = read_job(argv[1], &scheme, &plasma);
    const int d = scheme.box.dimension;
    table particles = read_table(argv[1], "particles.csv", 2 * d + 1);
    table probes = read_table(argv[1], "probes.csv", d);
    table values = table_alloc(probes.rows, d + 1);
    species.particles = (hsg_particles){.count = particles.rows, .weight = particles.column[2 * d]};
    for (int j = 0; j < d; j++) {
        species.particles.x[j] = particles.column[j];
        species.particles.v[j] = particles.column[d + j];
    }

    hsg_solver *solver = NULL;
    require(hsg_solver_alloc(&solver, hsg_engine_reference(), &scheme, &failure) == HSG_OK,
            failure.message);
    advance(solver, &plasma, &particles, steps);
    solve(solver, &plasma, &probes, &values);
    if (steps > 0)
        write_table(argv[1], "final.csv", particle_names[d - 1], &particles);
    write_table(argv[1], "fields.csv", field_names[d - 1], &values);

    hsg_solver_free(solver);
    free(particles.column[0]);
    free(probes.column[0]);
    free(values.column[0]);
    return EXIT_SUCCESS;
}
