/* Lemma 3.1, in a stronger form: not only is the sparse space the sum of the tensor spaces, its
 * projection is the combination of theirs. */
#include "verify/exact/kernel.h"
#include "verify/studies/loading.h"
#include "verify/trial/claim.h"

static double largest_difference(const hsg_kernel *kernel, const hsg_box *box,
                                 const hsg_small_job *job)
{
    double difference = 0, size = 0;
    for (size_t i = 0; i < job->probes.count; i++) {
        const hsg_vector x = hsg_vector_get(job->probes.x, box->dimension, i);
        double combined = 0;
        for (size_t s = 0; s < job->particles.count; s++)
            combined +=
                job->particles.weight[s] / hsg_box_volume(box) *
                hsg_kernel_at(kernel, x.at, hsg_vector_get(job->particles.x, box->dimension, s).at);
        difference = hsg_worse(difference, fabs(job->probes.density[i] - combined));
        size = fmax(size, fabs(combined));
    }
    return difference / size;
}

static void check_printed_set(hsg_trial *trial)
{
    const hsg_scheme sparse = hsg_trial_scheme(trial, 6);
    hsg_scheme printed = sparse;
    printed.method = HSG_SGCT;
    hsg_grids grids;
    hsg_grids_of(&grids, &printed);
    const double span = hsg_grids_span(&grids), nodes = hsg_expected_nodes(&sparse);
    HSG_NOTE_COUNTER_EXAMPLE(
        hsg_trial_check(trial, "as-printed", span, hsg_at_least(nodes + 1, "integers")),
        "The lemma names SGCT's index set, whose spaces span %g functions at level "
        "6. The sparse space has %g.",
        span, nodes);
}

static void check_difference(hsg_trial *trial)
{
    const hsg_scheme scheme = hsg_trial_scheme(trial, 5);
    hsg_small_job job;
    hsg_small_job_fill(&job, &scheme.box);
    hsg_trial_deposit(trial, &scheme, &job.particles, -1, &job.probes);
    hsg_kernel kernel;
    hsg_trial_require(trial, hsg_kernel_alloc(&kernel, &scheme, trial->error));
    hsg_trial_check(trial, "difference", largest_difference(&kernel, &scheme.box, &job),
                    hsg_at_most(1e-9, "round-off, magnified by the hierarchical basis"));
    hsg_kernel_free(&kernel);
}

static void run(hsg_trial *trial)
{
    const hsg_variant *variant = &trial->variant;
    hsg_trial_attempt(trial, check_difference);
    if (variant->method == HSG_SPARSE && variant->dimension == 2 && variant->degree == 1)
        check_printed_set(trial);
}

const hsg_claim hsg_claim_space_combination = {
    .id = "space.combination",
    .statement =
        "The sparse projection is the combination of the tensor projections on the levels "
        "ℓ_j ≥ 0, |ℓ|₁ = n − l (Lemma 3.1, corrected); SGCT's density is that of its grids.",
    .group = HSG_LEMMAS,
    .variants = HSG_VARIANTS({HSG_SPARSE, 2, 1, HSG_QUICK}, {HSG_SPARSE, 2, 2, HSG_QUICK},
                             {HSG_SPARSE, 2, 5, HSG_QUICK}, {HSG_SPARSE, 3, 1, HSG_QUICK},
                             {HSG_SPARSE, 3, 4, HSG_QUICK}, {HSG_SGCT, 2, 3, HSG_QUICK},
                             {HSG_SGCT, 3, 1, HSG_QUICK}, {HSG_SGCT, 3, 5, HSG_QUICK}),
    .run = run};
