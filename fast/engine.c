/* The fast engine as a back end. Start reading here, at advance(). */
#include "fast/sweep.h"
#include "hsgpic_fast.h"
#include "ref/api/released.h"

#include <math.h>
#include <stdlib.h>

typedef struct {
    hsg_fast_field *field;
    hsg_fast_team team;
    const hsg_job *job;
} task;

static hsg_status collect(const task *self, hsg_fast_unknown unknown, hsg_error *error)
{
    return hsg_fast_field_collect(self->field, unknown, self->team.deposits, self->team.shares,
                                  &self->job->ranks, error);
}

/* Complete this rank's moments, and show them to the observer if there is one. */
static hsg_status observe(const task *self, const hsg_diagnostics *own, bool *go_on,
                          hsg_error *error)
{
    const hsg_job *job = self->job;
    double sum[] = {own->kinetic_energy, own->charge, own->momentum[0], own->momentum[1],
                    own->momentum[2]};
    if (job->ranks.sum)
        job->ranks.sum(job->ranks.context, sum, sizeof sum / sizeof *sum);
    const hsg_diagnostics all = {.step = job->plasma->step,
                                 .time = (double)job->plasma->step * job->plasma->dt,
                                 .kinetic_energy = sum[0],
                                 .field_energy = hsg_fast_field_energy(self->field),
                                 .charge = sum[1],
                                 .momentum = {sum[2], sum[3], sum[4]}};
    if (!isfinite(all.kinetic_energy + all.field_energy))
        return HSG_FAIL(error, HSG_NUMERICAL, "the energy is not finite at step %lld",
                        (long long)all.step);
    if (job->observer.observe && !job->observer.observe(job->observer.context, &all))
        *go_on = false;
    return HSG_OK;
}

/* Each pass over the particles closes one step and opens the next. So when the observer asks to
 * stop, one more step is already under way, and is finished. */
static hsg_status advance(const task *self, hsg_error *error)
{
    const hsg_job *job = self->job;
    bool go_on = true;
    for (int64_t done = 0;; done++) {
        const bool closing = done > 0, opening = done < job->steps && go_on;
        hsg_status status = hsg_fast_field_solve(self->field, error);
        if (status || !(closing || opening || job->observer.observe))
            return status;
        hsg_fast_field_tabulate_field(self->field);
        const hsg_diagnostics own = hsg_fast_sweep_push(&self->team, job->plasma, closing, opening);
        if (job->observer.observe || !opening)
            status = observe(self, &own, &go_on, error);
        if (!status && opening)
            status = collect(self, HSG_FAST_POTENTIAL, error);
        if (status || !opening)
            return status;
        job->plasma->step++;
    }
}

static bool wants_field(const hsg_probes *probes, int dimension)
{
    for (int j = 0; j < dimension; j++)
        if (probes->field[j])
            return true;
    return false;
}

static hsg_status fill_density(const task *self, const hsg_probes *probes, hsg_error *error)
{
    const hsg_plasma *plasma = self->job->plasma;
    const hsg_species *species = &plasma->species[probes->species];
    /* The load of a lone species is at hand, times its charge, unless walls give the two
     * unknowns different bases. */
    const bool at_hand = plasma->species_count == 1 && isnormal(species->charge) &&
                         !hsg_problem_has_walls(&self->field->work.problem);
    if (!at_hand) {
        hsg_fast_sweep_deposit(&self->team, species, 1, false);
        HSG_TRY(collect(self, HSG_FAST_DENSITY, error));
    }
    hsg_fast_field_tabulate_density(self->field, at_hand ? 1 / species->charge : 1);
    hsg_fast_sweep_values(&self->team, probes, probes->density);
    return HSG_OK;
}

static hsg_status fill_probes(const task *self, const hsg_probes *probes, hsg_error *error)
{
    hsg_fast_field *field = self->field;
    const int d = field->work.problem.scheme.box.dimension;
    if (wants_field(probes, d)) {
        hsg_fast_field_tabulate_field(field);
        hsg_fast_sweep_field(&self->team, probes);
    }
    if (probes->potential) {
        hsg_fast_field_tabulate_potential(field);
        hsg_fast_sweep_values(&self->team, probes, probes->potential);
    }
    return probes->density ? fill_density(self, probes, error) : HSG_OK;
}

static hsg_status answer(void *state, const hsg_job *job, hsg_error *error)
{
    const hsg_plasma *plasma = job->plasma;
    task self = {.field = state, .job = job};
    size_t particles = 0;
    for (size_t k = 0; k < plasma->species_count; k++)
        particles += plasma->species[k].particles.count;
    hsg_fast_team_alloc(&self.team, self.field, particles, job->probes ? job->probes->count : 0);
    hsg_status status = HSG_OK;
    if (self.team.pool.failed)
        status = HSG_FAIL(error, HSG_NO_MEMORY, "no memory for the threads' grids at level %d",
                          self.field->work.problem.scheme.level);
    if (!status) {
        hsg_fast_sweep_deposit(&self.team, plasma->species, plasma->species_count, true);
        status = collect(&self, HSG_FAST_POTENTIAL, error);
    }
    if (!status)
        status = advance(&self, error);
    if (!status && job->probes)
        status = fill_probes(&self, job->probes, error);
    hsg_fast_pool_free(&self.team.pool);
    return status;
}

/* In a mapped domain the solver needs y and z to see the same mass matrix along x. */
static hsg_status validate(const hsg_problem *problem, hsg_error *error)
{
    if (problem->map && problem->scheme.box.dimension == 3)
        return HSG_FAIL(error, HSG_INVALID, "the fast engine has no mapped domains in 3D");
    return hsg_own_method_validate(problem->scheme.method, error);
}

static double memory(const hsg_problem *problem)
{
    if (validate(problem, NULL) || hsg_problem_validate_domain(problem, NULL))
        return 0;
    hsg_fast_field field = {.pool.counting = true};
    hsg_fast_team team = {.pool.counting = true};
    hsg_fast_field_alloc(&field, problem);
    hsg_fast_team_alloc(&team, &field, SIZE_MAX, SIZE_MAX);
    return field.pool.bytes + team.pool.bytes;
}

static void close_field(void *state)
{
    hsg_fast_field *field = state;
    hsg_fast_pool_free(&field->pool);
    free(field);
}

static hsg_status open_field(const hsg_backend *backend, const hsg_problem *problem, void **state,
                             hsg_error *error)
{
    (void)backend;
    HSG_TRY(validate(problem, error));
    const hsg_fast_kernels *kernels = NULL;
    HSG_TRY(hsg_fast_kernels_select(&kernels, error));
    hsg_fast_field *field = calloc(1, sizeof *field);
    if (!field)
        return HSG_FAIL(error, HSG_NO_MEMORY, "no memory for the fast solver");
    hsg_fast_field_alloc(field, problem);
    if (field->pool.failed) {
        close_field(field);
        return HSG_FAIL(error, HSG_NO_MEMORY, "no memory for level %d, which needs about %.3g GB",
                        problem->scheme.level, memory(problem) / 1e9);
    }
    hsg_fast_field_fill(field, kernels);
    *state = field;
    return HSG_OK;
}

const hsg_backend *hsg_backend_fast(void)
{
    static const hsg_backend fast = {"fast", open_field, answer, close_field, .memory = memory};
    return &fast;
}

HSG_DEFINE_ENGINE(fast, "fast")
