/* A function of the calling program as an engine. */
#include "verify/outside/examination.h"
#include "verify/outside/job_file.h"
#include "verify/report/report.h"

#include <math.h>

typedef struct {
    const hsg_callable *function;
    hsg_verify_options verify;
    size_t calls;
    size_t answers;
    bool aborted;
} caller;

/* Column by column, as the answer would stand in its file. */
static bool is_finite(hsg_job_file answer, hsg_error *cause)
{
    for (size_t k = 0; k < answer.column_count; k++)
        for (size_t row = 0; row < answer.row_count; row++)
            if (!isfinite(answer.values[k][row])) {
                hsg_error_set(cause, "answered %s for '%s' at index %zu, which is not finite",
                              isnan(answer.values[k][row]) ? "NaN" : "infinity", answer.names[k],
                              row);
                return false;
            }
    return true;
}

/* What a function does not answer is NaN, so that no claim can pass on it. */
static bool take_fields(const hsg_probes *to, const hsg_probes *from, int dimension, int components,
                        hsg_error *cause)
{
    if (!to || to->count == 0)
        return true;
    hsg_probes_fill(to, dimension, NAN);
    hsg_copy_column(to->density, from->density, to->count);
    for (int j = 0; j < components; j++)
        hsg_copy_column(to->field[j], from->field[j], to->count);
    return is_finite(hsg_job_file_fields(components, from), cause);
}

static bool take_answer(const hsg_job *job, const hsg_stored_job *whole, const hsg_subject *subject,
                        hsg_error *cause)
{
    const int dimension = subject->dimension;
    const hsg_particles *moved = &whole->species.particles;
    if (!take_fields(job->probes, &whole->probes, dimension, subject->no_field ? 0 : dimension,
                     cause))
        return false;
    if (job->steps == 0)
        return true;
    hsg_copy_particles(&job->plasma->species->particles, moved, dimension);
    job->plasma->step += job->steps;
    return is_finite(hsg_job_file_particles("", dimension, moved), cause);
}

static hsg_status call(caller *self, const hsg_scheme *scheme, const hsg_job *job,
                       const hsg_stored_job *whole, hsg_error *error)
{
    hsg_error cause = {""};
    const hsg_call_end end =
        self->function->call(self->function->context, scheme, &whole->job, &cause);
    self->calls++;
    self->aborted = end == HSG_CALL_ABORTED;
    if (self->aborted)
        return HSG_FAIL(error, HSG_INVALID, "the check was broken off");
    if (end == HSG_CALL_ANSWERED && take_answer(job, whole, self->verify.subject, &cause)) {
        self->answers++;
        return HSG_OK;
    }
    self->verify.stop_at_failure =
        end == HSG_CALL_OVERRAN || (self->answers == 0 && self->calls >= 2);
    const size_t count = whole->species.particles.count;
    return HSG_FAIL(error, HSG_SOLVER_FAILED,
                    "On a job of %zu particle%s and %lld steps the function %.900s.", count,
                    count == 1 ? "" : "s", (long long)job->steps, cause.message);
}

static hsg_status answer(void *state, const hsg_scheme *scheme, const hsg_job *job,
                         hsg_error *error)
{
    caller *self = state;
    if (self->aborted || self->verify.stop_at_failure)
        return HSG_FAIL(error, self->aborted ? HSG_INVALID : HSG_SOLVER_FAILED,
                        "The function was not called again.");
    /* What the job leaves out is zero, as in a job folder. */
    hsg_probes origin = {.count = 1};
    hsg_job asked = *job;
    asked.probes = job->probes && job->probes->count > 0 ? job->probes : &origin;
    hsg_experiment copy;
    HSG_TRY(hsg_experiment_from_job(&copy, scheme, &asked, error));
    hsg_stored_job whole;
    hsg_experiment_view(&copy, &copy.start, &whole);
    whole.probes = copy.probes; /* with room for every answer */
    const hsg_status status = call(self, scheme, job, &whole, error);
    hsg_experiment_free(&copy);
    return status;
}

hsg_status hsg_check_function(const hsg_check_options *options, const hsg_callable *function,
                              hsg_report **report, hsg_error *error)
{
    *report = NULL;
    caller self = {.function = function};
    const hsg_engine engine = {.name = function->name, .context = &self, .answer = answer};
    self.verify = hsg_check_verify_options(options, &engine);
    if (options->out)
        HSG_TRY(hsg_report_prepare(options->out, error));
    HSG_TRY(options->out ? hsg_check_run(options, &self.verify, report, error)
                         : hsg_verify_with_habits(&self.verify, &options->habits, report, error));
    if (!self.verify.stop_at_failure)
        return HSG_OK;
    hsg_check rest = {
        "calls/remaining-claims", HSG_VERDICT_SKIPPED, NAN, NAN, NAN, NAN, .drift = 0};
    HSG_WRITE(rest.note, "not tried, since the function %s",
              self.answers == 0 ? "answered no job" : "ran out of time");
    return hsg_check_add(*report, "The check goes on only while the function answers.", &rest,
                         error);
}
