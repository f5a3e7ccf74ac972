#include "verify/trial/experiment.h"
#include "verify/measure/points.h"

#include <math.h>
#include <string.h>

hsg_status hsg_experiment_alloc(hsg_experiment *experiment, const hsg_scheme *scheme,
                                size_t particles, size_t probes, hsg_error *error)
{
    int dimension = scheme->box.dimension;
    *experiment = (hsg_experiment){.scheme = *scheme, .charge = -1.7, .mass = 2.9, .dt = 0.01};
    hsg_status status =
        hsg_particles_alloc(&experiment->start, dimension, particles, HSG_MOVING, error);
    if (status == HSG_OK)
        status = hsg_particles_alloc(&experiment->end, dimension, particles, HSG_MOVING, error);
    if (status == HSG_OK)
        status = hsg_probes_alloc(&experiment->probes, dimension, probes, error);
    if (status != HSG_OK)
        hsg_experiment_free(experiment);
    return status;
}

void hsg_experiment_free(hsg_experiment *experiment)
{
    if (!experiment)
        return;
    hsg_particles_free(&experiment->start);
    hsg_particles_free(&experiment->end);
    hsg_probes_free(&experiment->probes);
    *experiment = (hsg_experiment){0};
}

void hsg_copy_column(double *to, const double *from, size_t count)
{
    if (to && from)
        memcpy(to, from, count * sizeof *to);
}

void hsg_copy_particles(const hsg_particles *to, const hsg_particles *from, int dimension)
{
    for (int j = 0; j < dimension; j++) {
        hsg_copy_column(to->x[j], from->x[j], from->count);
        hsg_copy_column(to->v[j], from->v[j], from->count);
    }
    hsg_copy_column(to->weight, from->weight, from->count);
}

void hsg_probes_fill(const hsg_probes *probes, int dimension, double value)
{
    double *const columns[] = {probes->density, probes->potential, probes->field[0],
                               probes->field[1], probes->field[2]};
    for (int c = 0; c < 2 + dimension && c < 2 + HSG_MAX_DIMENSION; c++)
        for (size_t i = 0; columns[c] && i < probes->count; i++)
            columns[c][i] = value;
}

hsg_status hsg_experiment_from_job(hsg_experiment *experiment, const hsg_scheme *scheme,
                                   const hsg_job *job, hsg_error *error)
{
    const hsg_species *species = job->plasma->species;
    const hsg_probes *probes = job->probes;
    HSG_TRY(hsg_experiment_alloc(experiment, scheme, species->particles.count,
                                 probes ? probes->count : 0, error));
    experiment->charge = species->charge;
    experiment->mass = species->mass;
    hsg_copy_column(experiment->magnetic_field, job->plasma->magnetic_field, 3);
    experiment->dt = job->plasma->dt;
    experiment->steps = job->steps;
    experiment->no_field = !probes || !probes->field[0];
    hsg_copy_particles(&experiment->start, &species->particles, scheme->box.dimension);
    for (int j = 0; probes && j < scheme->box.dimension; j++)
        hsg_copy_column(experiment->probes.x[j], probes->x[j], probes->count);
    return HSG_OK;
}

void hsg_experiment_take_answer(hsg_experiment *experiment, const hsg_job *job)
{
    int dimension = experiment->scheme.box.dimension;
    hsg_copy_particles(&experiment->end, &job->plasma->species->particles, dimension);
    if (!job->probes)
        return;
    hsg_copy_column(experiment->probes.density, job->probes->density, job->probes->count);
    for (int j = 0; j < dimension; j++)
        hsg_copy_column(experiment->probes.field[j], job->probes->field[j], job->probes->count);
}

void hsg_experiment_view(const hsg_experiment *experiment, const hsg_particles *particles,
                         hsg_stored_job *view)
{
    view->species = (hsg_species){experiment->charge, experiment->mass, *particles, NULL};
    view->plasma = (hsg_plasma){.species_count = 1, .species = &view->species};
    view->plasma.dt = experiment->dt;
    hsg_copy_column(view->plasma.magnetic_field, experiment->magnetic_field, 3);
    view->probes = experiment->probes;
    view->probes.potential = NULL;
    for (int j = 0; experiment->no_field && j < HSG_MAX_DIMENSION; j++)
        view->probes.field[j] = NULL;
    view->job = (hsg_job){.plasma = &view->plasma, .steps = experiment->steps};
    view->job.probes = view->probes.count > 0 ? &view->probes : NULL;
}

hsg_status hsg_experiment_copy(hsg_experiment *copy, const hsg_experiment *original,
                               hsg_error *error)
{
    hsg_stored_job view;
    hsg_experiment_view(original, &original->start, &view);
    HSG_TRY(hsg_experiment_from_job(copy, &original->scheme, &view.job, error));
    hsg_experiment_view(original, &original->end, &view);
    hsg_experiment_take_answer(copy, &view.job);
    copy->no_field = original->no_field;
    return HSG_OK;
}

hsg_status hsg_experiment_repeat(hsg_experiment *repeated, const hsg_experiment *original,
                                 const int *copies, hsg_error *error)
{
    const hsg_particles *from = &original->start;
    const int dimension = original->scheme.box.dimension;
    size_t count = 0;
    for (size_t s = 0; s < from->count; s++)
        count += (size_t)copies[s];
    hsg_stored_job view;
    hsg_experiment_view(original, &(hsg_particles){.count = count}, &view);
    HSG_TRY(hsg_experiment_from_job(repeated, &original->scheme, &view.job, error));
    const hsg_particles *to = &repeated->start;
    for (size_t s = 0, next = 0; s < from->count; s++)
        for (int copy = 0; copy < copies[s]; copy++, next++) {
            to->weight[next] = from->weight[s];
            hsg_vector_put(hsg_vector_get(from->x, dimension, s), to->x, dimension, next);
            hsg_vector_put(hsg_vector_get(from->v, dimension, s), to->v, dimension, next);
        }
    return HSG_OK;
}

hsg_status hsg_experiment_run(hsg_experiment *experiment, const hsg_backend *backend,
                              const hsg_problem *domain, hsg_error *error)
{
    hsg_copy_particles(&experiment->end, &experiment->start, experiment->scheme.box.dimension);
    hsg_stored_job view;
    hsg_experiment_view(experiment, &experiment->end, &view);
    /* An engine that fills nothing must not inherit the right answer from a copy. */
    hsg_probes_fill(&view.probes, experiment->scheme.box.dimension, NAN);
    const hsg_problem problem = hsg_problem_with(domain, &experiment->scheme);
    return hsg_backend_answer(backend, &problem, &view.job, error);
}

int hsg_experiment_columns(const hsg_experiment *experiment, hsg_quantity quantity)
{
    if (quantity == HSG_DENSITY)
        return 1;
    return experiment->no_field ? 0 : experiment->scheme.box.dimension;
}

double *hsg_experiment_column(const hsg_experiment *experiment, hsg_quantity quantity, int column)
{
    return quantity == HSG_DENSITY ? experiment->probes.density : experiment->probes.field[column];
}

double hsg_experiment_distance(const hsg_experiment *answer, const hsg_experiment *expected,
                               hsg_quantity quantity)
{
    int columns = hsg_experiment_columns(expected, quantity);
    double difference = 0, size = 0;
    for (int c = 0; c < columns; c++) {
        const double *got = hsg_experiment_column(answer, quantity, c);
        const double *wanted = hsg_experiment_column(expected, quantity, c);
        for (size_t i = 0; i < expected->probes.count; i++) {
            difference = hsg_worse(difference, fabs(got[i] - wanted[i]));
            size = hsg_worse(size, fabs(wanted[i]));
        }
    }
    return columns > 0 ? difference / size : 0;
}

double hsg_experiment_deviation(const hsg_experiment *answer, hsg_quantity quantity, double from)
{
    double largest = 0;
    for (int c = 0; c < hsg_experiment_columns(answer, quantity); c++)
        for (size_t i = 0; i < answer->probes.count; i++)
            largest =
                hsg_worse(largest, fabs(hsg_experiment_column(answer, quantity, c)[i] - from));
    return largest;
}

hsg_products hsg_experiment_products(const hsg_experiment *answer, const hsg_experiment *expected,
                                     hsg_quantity quantity)
{
    hsg_products sum = {0};
    for (int c = 0; c < hsg_experiment_columns(expected, quantity); c++)
        hsg_products_add(&sum, hsg_experiment_column(answer, quantity, c),
                         hsg_experiment_column(expected, quantity, c), expected->probes.count);
    return sum;
}

double hsg_experiment_offset(const hsg_experiment *experiment, int axis, size_t particle,
                             double origin)
{
    return remainder(experiment->end.x[axis][particle] - origin,
                     experiment->scheme.box.length[axis]);
}
