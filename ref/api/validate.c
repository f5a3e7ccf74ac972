/* What a job must be before an engine sees it. */
#include "ref/api/api.h"

static bool has_axes(double *const *arrays, int dimension)
{
    for (int j = 0; j < dimension; j++)
        if (!arrays[j])
            return false;
    return true;
}

static hsg_status validate_species(const hsg_species *species, const hsg_problem *problem,
                                   bool moves, hsg_error *error)
{
    const int dimension = problem->scheme.box.dimension;
    const hsg_particles *particles = &species->particles;
    if (!isfinite(species->charge))
        return HSG_FAIL(error, HSG_INVALID, "charge is %g, but must be finite", species->charge);
    if (moves && !(species->mass > 0 && isfinite(species->mass)))
        return HSG_FAIL(error, HSG_INVALID, "mass is %g, but must be positive", species->mass);
    if (species->source &&
        (fabs(species->charge) != 1 || species->source->box.dimension != dimension))
        return HSG_FAIL(error, HSG_INVALID,
                        "a manufactured source needs a charge of -1 or 1 and the scheme's box");
    if (species->source && hsg_problem_has_walls(problem))
        return HSG_FAIL(error, HSG_INVALID, "a manufactured source needs a periodic box");
    if (particles->count > 0 && (!has_axes(particles->x, dimension) || !particles->weight ||
                                 (moves && !has_axes(particles->v, dimension)) ||
                                 (moves && species->source && !particles->volume)))
        return HSG_FAIL(error, HSG_INVALID, "the particles lack an array that the job needs");
    return HSG_OK;
}

static hsg_status validate_motion(const hsg_plasma *plasma, int dimension, hsg_error *error)
{
    const double *b = plasma->magnetic_field;
    if (!isfinite(plasma->dt))
        return HSG_FAIL(error, HSG_INVALID, "dt is %g, but must be finite", plasma->dt);
    if (!isfinite(hsg_dot(b, b)))
        return HSG_FAIL(error, HSG_INVALID, "magnetic_field is not finite");
    if (dimension < 3 && (b[0] != 0 || b[1] != 0 || (dimension == 1 && b[2] != 0)))
        return HSG_FAIL(error, HSG_INVALID,
                        "magnetic_field must %s, or it would turn velocities out of the %s",
                        dimension == 1 ? "be zero in 1D" : "lie along z in 2D",
                        dimension == 1 ? "line" : "plane");
    return HSG_OK;
}

static hsg_status validate_probes(const hsg_job *job, int dimension, hsg_error *error)
{
    const hsg_probes *probes = job->probes;
    if (probes->density && probes->species >= job->plasma->species_count)
        return HSG_FAIL(error, HSG_INVALID, "the probes ask for species %zu of %zu",
                        probes->species, job->plasma->species_count);
    if (probes->count > 0 && !has_axes(probes->x, dimension))
        return HSG_FAIL(error, HSG_INVALID, "the probes lack a coordinate");
    for (size_t i = 0; i < probes->count; i++)
        if (!hsg_vector_is_finite(hsg_vector_get(probes->x, dimension, i)))
            return HSG_FAIL(error, HSG_INVALID, "the position of probe %zu is not finite", i);
    return HSG_OK;
}

bool hsg_job_moves(const hsg_job *job)
{
    return job->steps > 0 || job->observer.observe;
}

hsg_status hsg_job_validate(const hsg_job *job, const hsg_problem *problem, hsg_error *error)
{
    const int dimension = problem->scheme.box.dimension;
    if (!job->plasma || (job->plasma->species_count > 0 && !job->plasma->species))
        return HSG_FAIL(error, HSG_INVALID, "the job has no plasma");
    if (job->steps < 0)
        return HSG_FAIL(error, HSG_INVALID, "steps is %lld, but must not be negative",
                        (long long)job->steps);
    const bool moves = hsg_job_moves(job);
    if (job->steps > 0)
        HSG_TRY(validate_motion(job->plasma, dimension, error));
    for (size_t k = 0; k < job->plasma->species_count; k++)
        HSG_TRY(validate_species(&job->plasma->species[k], problem, moves, error));
    return job->probes ? validate_probes(job, dimension, error) : HSG_OK;
}
