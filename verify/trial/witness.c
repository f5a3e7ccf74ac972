#include "verify/trial/witness.h"

#include "verify/trial/translator.h"

#include <stdlib.h>
#include <string.h>

/* How hard a job is to debug: particles count for more than probes. */
static double job_size(const hsg_job *job)
{
    double particles = (double)job->plasma->species->particles.count;
    double probes = job->probes ? (double)job->probes->count : 0;
    return 1 + particles * (double)(job->steps + 1) + probes / 1000;
}

static void forget(hsg_kept_job *kept)
{
    hsg_experiment_free(&kept->job);
    hsg_experiment_free(&kept->expected);
    kept->answered = kept->has_expected = false;
    kept->size = 0;
}

/* Without memory for a copy, the kept job stays as it was: the verdicts do not depend on it. */
static bool keep_if_smaller(hsg_kept_job *kept, const hsg_experiment *job, double size)
{
    hsg_experiment copy;
    const bool smaller = kept->size == 0 || size < kept->size;
    if (!smaller || hsg_experiment_copy(&copy, job, NULL) != HSG_OK)
        return false;
    forget(kept);
    kept->job = copy;
    kept->size = size;
    return true;
}

static hsg_status witness_answer(void *state, const hsg_scheme *scheme, const hsg_job *job,
                                 hsg_error *error)
{
    hsg_witness *witness = state;
    hsg_kept_job *smallest = &witness->smallest[witness->trial_count - 1];
    hsg_experiment asked;
    HSG_TRY(hsg_experiment_from_job(&asked, scheme, job, error));
    const hsg_status status = witness->inner->answer(witness->inner->context, scheme, job, error);
    if (status == HSG_OK) {
        hsg_experiment_take_answer(&asked, job);
        if (keep_if_smaller(smallest, &asked, job_size(job)))
            smallest->answered = true;
    } else if (keep_if_smaller(&witness->failing, &asked, job_size(job))) {
        witness->failing.id[0] = '\0'; /* until the trial ends */
    }
    hsg_experiment_free(&asked);
    return status;
}

/* The jobs since the last call belonged to this trial. */
static void end_trial(void *state, size_t done, size_t total, const char *trial_id)
{
    hsg_witness *witness = state;
    hsg_kept_job *last = &witness->smallest[witness->trial_count - 1];
    /* A trial that asks nothing judges the answers of the one before. */
    if (last->size == 0 && witness->trial_count > 1 && last[-1].size > 0 &&
        keep_if_smaller(last, &last[-1].job, last[-1].size))
        last->answered = last[-1].answered;
    HSG_WRITE(last->id, "%s", trial_id);
    if (witness->failing.id[0] == '\0' && witness->failing.size > 0)
        HSG_WRITE(witness->failing.id, "%s/answer", trial_id);
    if (witness->trial_count < HSG_MAX_WITNESSED_TRIALS)
        witness->trial_count++;
    forget(&witness->smallest[witness->trial_count - 1]);
    if (witness->progress.tell)
        witness->progress.tell(witness->progress.context, done, total, trial_id);
}

hsg_witness *hsg_witness_insert(hsg_verify_options *options)
{
    hsg_witness *witness = malloc(sizeof *witness);
    if (!witness)
        return NULL;
    *witness = (hsg_witness){{options->engine->name, witness, .answer = witness_answer},
                             options->engine,
                             options->progress,
                             .trial_count = 1};
    options->engine = &witness->engine;
    options->progress = (hsg_progress){end_trial, witness};
    return witness;
}

void hsg_witness_free(hsg_witness *witness)
{
    forget(&witness->failing);
    for (size_t i = 0; i < witness->trial_count; i++)
        forget(&witness->smallest[i]);
    free(witness);
}

void hsg_witness_offer(const hsg_trial *trial, const hsg_check *check, const hsg_experiment *answer,
                       const hsg_experiment *expected)
{
    const hsg_engine *engine = trial->options->engine;
    if (!engine || engine->answer != witness_answer || check->verdict != HSG_VERDICT_FAIL)
        return;
    hsg_kept_job *failing = &((hsg_witness *)engine->context)->failing;
    hsg_stored_job view;
    hsg_experiment_view(answer, &answer->start, &view);
    if (!hsg_job_is_literal(trial, &view.job) ||
        !keep_if_smaller(failing, answer, job_size(&view.job)))
        return;
    HSG_WRITE(failing->id, "%s", check->id);
    failing->answered = true;
    failing->has_expected =
        expected && hsg_experiment_copy(&failing->expected, expected, NULL) == HSG_OK;
}

static bool trial_failed(const hsg_report *report, const char *id)
{
    size_t length = strlen(id);
    for (size_t i = 0; i < hsg_report_check_count(report); i++) {
        const hsg_check *check = hsg_report_check(report, i);
        if (check->verdict == HSG_VERDICT_FAIL && strncmp(check->id, id, length) == 0 &&
            (check->id[length] == '/' || check->id[length] == '\0'))
            return true;
    }
    return false;
}

const hsg_kept_job *hsg_witness_choose(const hsg_witness *witness, const hsg_report *report)
{
    if (witness->failing.size > 0)
        return &witness->failing;
    const hsg_kept_job *chosen = NULL;
    for (size_t i = 0; i < witness->trial_count; i++) {
        const hsg_kept_job *kept = &witness->smallest[i];
        if (kept->size > 0 && trial_failed(report, kept->id) &&
            (!chosen || kept->size < chosen->size))
            chosen = kept;
    }
    return chosen;
}
