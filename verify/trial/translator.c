#include "verify/trial/translator.h"

#include "verify/measure/points.h"
#include "verify/trial/experiment.h"
#include "verify/trial/subject.h"

#include <gsl/gsl_statistics_double.h>
#include <stdlib.h>

static bool weights_suit(const hsg_trial *trial, const hsg_particles *particles)
{
    double least, most;
    gsl_stats_minmax(&least, &most, particles->weight, 1, particles->count);
    return (least > 0 || !hsg_trial_has_habit(trial, HSG_HABIT_POSITIVE_WEIGHTS)) &&
           (least == most || !hsg_trial_has_habit(trial, HSG_HABIT_EQUAL_WEIGHTS));
}

double hsg_probe_lag(const hsg_trial *trial)
{
    return hsg_trial_has_habit(trial, HSG_HABIT_STAGGERED_VELOCITIES) ? 0.5 : 0;
}

bool hsg_job_is_literal(const hsg_trial *trial, const hsg_job *job)
{
    return job->steps > 0 ? hsg_probe_lag(trial) == 0
                          : weights_suit(trial, &job->plasma->species->particles);
}

/* One term of the sum: copies[s] copies of particle s, each with its weight in `term`. */
static hsg_status add_term(const hsg_translator *self, const hsg_experiment *term,
                           const int *copies, double sign, const hsg_probes *sum, hsg_error *error)
{
    hsg_experiment job;
    hsg_status status = hsg_experiment_repeat(&job, term, copies, error);
    if (status == HSG_OK && job.start.count > 0)
        status = hsg_experiment_run(&job, self->trial->backend, &self->trial->problem, error);
    for (size_t i = 0; status == HSG_OK && job.start.count > 0 && i < sum->count; i++) {
        sum->density[i] += sign * job.probes.density[i];
        for (int j = 0; j < hsg_experiment_columns(&job, HSG_FIELD); j++)
            sum->field[j][i] += sign * job.probes.field[j][i];
    }
    hsg_experiment_free(&job);
    return status;
}

/* w = (w + shift) - shift, where the shift leaves no weight negative. */
static hsg_status add_terms(const hsg_translator *self, hsg_experiment *term, int *copies,
                            const hsg_job *job, hsg_error *error)
{
    const double *weight = job->plasma->species->particles.weight;
    const size_t count = term->start.count;
    const bool equal = hsg_trial_has_habit(self->trial, HSG_HABIT_EQUAL_WEIGHTS);
    const double shift = fmax(0, -gsl_stats_min(weight, 1, count));
    const double range = gsl_stats_max(weight, 1, count) + shift;
    bool one_value = true; /* apart from zeros */
    for (size_t s = 0; s < count; s++)
        one_value &= weight[s] + shift == 0 || weight[s] + shift == range;
    const int digits = equal && !one_value ? self->digits : 0;
    const double unit = digits ? range / (ldexp(1, 3 * digits) - 1) : 0;

    for (int digit = 0; digit < (digits ? digits : 1); digit++) {
        for (size_t s = 0; s < count; s++) {
            const double shifted = weight[s] + shift;
            copies[s] = digits ? (int)(lround(shifted / unit) >> (3 * digit)) & 7 : shifted > 0;
            term->start.weight[s] = digits ? ldexp(unit, 3 * digit) : shifted;
        }
        HSG_TRY(add_term(self, term, copies, 1, job->probes, error));
    }
    for (size_t s = 0; s < count; s++) {
        copies[s] = shift > 0;
        term->start.weight[s] = shift;
    }
    return add_term(self, term, copies, -1, job->probes, error);
}

static hsg_status answer_as_sum(const hsg_translator *self, const hsg_scheme *scheme,
                                const hsg_job *job, hsg_error *error)
{
    hsg_experiment term;
    HSG_TRY(hsg_experiment_from_job(&term, scheme, job, error));
    hsg_probes_fill(job->probes, scheme->box.dimension, 0);
    int *copies = calloc(term.start.count + 1, sizeof *copies);
    const hsg_status status = copies ? add_terms(self, &term, copies, job, error)
                                     : HSG_FAIL(error, HSG_NO_MEMORY, "no memory to split a job");
    free(copies);
    hsg_experiment_free(&term);
    return status;
}

static void drift(const hsg_box *box, const hsg_particles *particles, double time)
{
    for (int j = 0; j < box->dimension; j++)
        for (size_t s = 0; s < particles->count; s++)
            particles->x[j][s] += time * particles->v[j][s];
}

static hsg_status answer(void *state, const hsg_scheme *scheme, const hsg_job *job,
                         hsg_error *error)
{
    const hsg_translator *self = state;
    const hsg_particles *particles = &job->plasma->species->particles;
    const bool literal = hsg_job_is_literal(self->trial, job);
    if (!literal && job->steps == 0)
        return answer_as_sum(self, scheme, job, error);
    if (!literal)
        drift(&scheme->box, particles, job->plasma->dt / 2);
    const hsg_problem problem = hsg_problem_with(&self->trial->problem, scheme);
    const hsg_status status = hsg_backend_answer(self->trial->backend, &problem, job, error);
    if (!literal)
        drift(&scheme->box, particles, -job->plasma->dt / 2);
    return status;
}

const hsg_backend *hsg_translator_start(hsg_translator *translator, const hsg_trial *trial,
                                        int digits)
{
    *translator = (hsg_translator){
        {.context = translator, .answer = answer}, .trial = trial, .digits = digits};
    translator->backend = hsg_backend_of(&translator->engine, NULL);
    const bool needed =
        hsg_trial_has_habit(trial, HSG_HABIT_POSITIVE_WEIGHTS) || hsg_probe_lag(trial) > 0;
    return needed ? &translator->backend : trial->backend;
}
