#include "tools/mutants/wrappers.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* What the reference is asked, and what is done to its answer. All zero is no fault. */
typedef struct {
    const char *name;
    bool axes_swapped;
    bool half_cell_shift;
    bool weights_ignored;
    bool b_reversed;
    bool step_short;
    bool single_precision;
    double field_factor;
    double noise_factor;
} fault;

static const fault faults[] = {{.name = "none"},
                               {"field-sign", .field_factor = -1},
                               {"field-scale", .field_factor = 1.001},
                               {"axes-swapped", .axes_swapped = true},
                               {"half-cell-shift", .half_cell_shift = true},
                               {"weights-ignored", .weights_ignored = true},
                               {"b-reversed", .b_reversed = true},
                               {"step-short", .step_short = true},
                               {"single-precision", .single_precision = true},
                               {"noise-high", .noise_factor = 1.1},
                               {"noise-low", .noise_factor = 0.9}};

/* The fault of this process. */
static const fault *chosen;

typedef struct {
    hsg_solver *reference;
    const fault *planted;
} faulty_solver;

/* values = centre + factor (values - centre) */
static void stretch(double *values, size_t count, double centre, double factor)
{
    for (size_t i = 0; values && i < count; i++)
        values[i] = centre + factor * (values[i] - centre);
}

/* The mean density of what looks like a random sample: at rest, equal weights, no two aligned.
 * Otherwise 0. The noise faults touch nothing else, so only a statistical claim can see them. */
static double sample_density(const hsg_scheme *scheme, const hsg_job *job)
{
    const hsg_particles *particles = &job->plasma->species[0].particles;
    if (!job->probes || particles->v[0] || particles->count < 64)
        return 0;
    for (size_t s = 1; s < particles->count; s++)
        if (particles->weight[s] != particles->weight[0] ||
            particles->x[0][s] == particles->x[0][0])
            return 0;
    return particles->weight[0] * (double)particles->count / hsg_box_volume(&scheme->box);
}

static void spoil_answer(const fault *planted, const hsg_scheme *scheme, const hsg_job *job)
{
    const hsg_probes *probes = job->probes;
    const double mean = planted->noise_factor != 0 ? sample_density(scheme, job) : 0;
    const double factor = mean != 0 ? planted->noise_factor : planted->field_factor;
    if (mean != 0)
        stretch(probes->density, probes->count, mean, factor);
    for (int j = 0; factor != 0 && j < HSG_MAX_DIMENSION; j++)
        stretch(probes->field[j], probes->count, 0, factor);
    for (size_t i = 0; planted->single_precision && probes->density && i < probes->count; i++)
        probes->density[i] = (float)probes->density[i];
}

static void spoil_probes(const fault *planted, const hsg_scheme *scheme, hsg_probes *probes,
                         double *spare)
{
    const hsg_probes given = *probes;
    if (planted->axes_swapped && scheme->box.dimension > 1) {
        probes->field[0] = given.field[1];
        probes->field[1] = given.field[0];
    }
    if (planted->half_cell_shift) {
        probes->x[0] = spare;
        for (size_t i = 0; i < given.count; i++)
            spare[i] = given.x[0][i] + ldexp(scheme->box.length[0], -scheme->level - 1);
    }
}

static void equalise_weights(hsg_particles *particles, double *spare)
{
    double total = 0;
    for (size_t s = 0; s < particles->count; s++)
        total += particles->weight[s];
    for (size_t s = 0; s < particles->count; s++)
        spare[s] = total / (double)particles->count;
    particles->weight = spare;
}

static hsg_status answer(void *state, const hsg_job *job, hsg_error *error)
{
    const faulty_solver *self = state;
    const fault *planted = self->planted;
    const hsg_scheme *scheme = hsg_solver_scheme(self->reference);
    hsg_particles *particles = &job->plasma->species[0].particles;
    hsg_probes probes = job->probes ? *job->probes : (hsg_probes){0};
    double *weights = particles->weight;
    double *spare = calloc(particles->count + probes.count + 1, sizeof *spare);
    if (!spare)
        return HSG_FAIL(error, HSG_NO_MEMORY, "no memory for a fault");
    hsg_job asked = *job;
    asked.probes = job->probes ? &probes : NULL;
    asked.steps -= planted->step_short && job->steps > 1;
    spoil_probes(planted, scheme, &probes, spare);
    if (planted->weights_ignored)
        equalise_weights(particles, spare);
    stretch(job->plasma->magnetic_field, 3, 0, planted->b_reversed ? -1 : 1);
    const hsg_status status = hsg_solver_answer(self->reference, &asked, error);
    stretch(job->plasma->magnetic_field, 3, 0, planted->b_reversed ? -1 : 1);
    particles->weight = weights;
    free(spare);
    if (job->probes)
        spoil_answer(planted, scheme, job);
    return status;
}

/* The faults are planted in periodic problems only. */
static hsg_status open_solver(const hsg_backend *backend, const hsg_problem *problem, void **state,
                              hsg_error *error)
{
    (void)backend;
    faulty_solver *self = *state = malloc(sizeof *self);
    if (!self)
        return HSG_FAIL(error, HSG_NO_MEMORY, "no memory for a solver");
    self->planted = hsg_problem_has_walls(problem) ? &faults[0] : chosen;
    const hsg_status status =
        hsg_solver_open(&self->reference, hsg_backend_reference(), problem, error);
    if (status)
        free(self);
    return status;
}

static void close_solver(void *state)
{
    hsg_solver_free(((faulty_solver *)state)->reference);
    free(state);
}

bool mutant_backend(const char *name, hsg_backend *backend)
{
    *backend = *hsg_backend_reference();
    backend->open = open_solver;
    backend->answer = answer;
    backend->close = close_solver;
    for (chosen = faults; chosen < faults + sizeof faults / sizeof *faults; chosen++)
        if (strcmp(name, chosen->name) == 0)
            return true;
    return false;
}
