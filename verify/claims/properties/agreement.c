/* Each of our four methods is one definite linear map, so a program that claims one must give the
 * reference's density and field at every probe. The jobs grow, to find the smallest that fails. */
#include "verify/diagnosis/diagnosis.h"
#include "verify/studies/compare.h"

/* The probes lie on an oblique line that passes the particle, so that a plot shows its shape. */
static void pass_by_particle(const hsg_trial *trial, hsg_experiment *job)
{
    (void)trial;
    for (int j = 0; j < job->scheme.box.dimension; j++)
        for (size_t i = 0; i < job->probes.count; i++) {
            double along = ((double)i + 0.37) / (double)job->probes.count - 0.5;
            double length = job->scheme.box.length[j];
            job->probes.x[j][i] =
                hsg_wrap(job->start.x[j][0] + along * length * (1 + 0.17 * j), length);
        }
}

static void make_square(const hsg_trial *trial, hsg_experiment *job)
{
    (void)trial;
    hsg_make_square(job);
}

/* Some particles and probes lie beyond each wall, and one of each on it, which is inside. In 32
 * bits a point on the second wall may fall to either side. */
static void reach_walls(const hsg_trial *trial, hsg_experiment *job, int axis)
{
    const double length = job->scheme.box.length[axis];
    double *const points[] = {job->start.x[axis], job->probes.x[axis]};
    const size_t counts[] = {job->start.count, job->probes.count};
    for (size_t k = 0; k < 2; k++) {
        for (size_t i = 0; i < counts[k]; i++)
            points[k][i] = 1.2 * points[k][i] - 0.1 * length;
        points[k][7 + axis] = 0;
        if (!hsg_trial_has_habit(trial, HSG_HABIT_SINGLE_PRECISION))
            points[k][17 + axis] = length;
    }
}

/* Another level, a positive charge, and particles up to two boxes outside. */
static void make_awkward(const hsg_trial *trial, hsg_experiment *job)
{
    int dimension = job->scheme.box.dimension;
    /* Between walls, the coarsest sparse spaces hold no potential at all. */
    const bool finer = dimension < 3 || (hsg_trial_has_walls(trial) && hsg_trial_is_sparse(trial));
    job->scheme.level += finer ? 1 : -1;
    job->charge = 0.83;
    for (int j = 0; j < dimension; j++) {
        if (hsg_trial_has_wall(trial, j)) {
            reach_walls(trial, job, j);
            continue;
        }
        for (size_t s = 0; s < job->start.count; s++)
            job->start.x[j][s] += ((double)((s + (size_t)j) % 5) - 2) * job->scheme.box.length[j];
        job->start.x[j][7] = job->scheme.box.length[j];
        job->start.x[j][8] = -1e-20;
    }
}

static hsg_answer_pair ask(hsg_trial *trial, size_t particles, hsg_move change)
{
    hsg_experiment *job = hsg_setup_cloud(trial, particles, particles > 1 ? 251 : 101);
    if (change)
        change(trial, job);
    job->scheme.level = hsg_trial_level(trial, job->scheme.level);
    const hsg_experiment *answer = hsg_trial_run_copy(trial, job);
    hsg_trial_run_on(trial, job, hsg_backend_reference());
    return (hsg_answer_pair){answer, job};
}

/* Only the job with a control in a square box is diagnosed. With one particle, any fault could pass
 * for a factor. */
static void judge(hsg_trial *trial, const char *job, const hsg_answer_pair *both,
                  const hsg_answer_pair *square, const hsg_controls *controls)
{
    const hsg_quantity last = hsg_trial_has_field(trial) ? HSG_FIELD : HSG_DENSITY;
    bool density_agrees = false;
    for (hsg_quantity q = HSG_DENSITY; q <= last; q++) {
        hsg_check *check =
            hsg_compare_quantity(trial, HSG_NAME("%s-%s", job, hsg_quantity_name(q)), both->answer,
                                 both->expected, q, hsg_round_off(trial, &both->answer->scheme, q));
        if (check->verdict == HSG_VERDICT_PASS) {
            density_agrees = true;
        } else if (square) {
            hsg_evidence evidence = {both->answer, q, HSG_POINT_BY_POINT, controls, NAN};
            if (trial->variant.dimension > 1)
                evidence.square_error =
                    hsg_experiment_distance(square->answer, square->expected, q);
            hsg_diagnose(trial, &evidence, check);
            if (!check->diagnosis[0])
                HSG_WRITE(check->note,
                          "%sa program with a discretisation of its own needs --method other",
                          density_agrees ? "the density agrees, so the difference arises in the "
                                           "Poisson solve, the gradient or the gather; "
                                         : "");
        }
    }
}

static void run(hsg_trial *trial)
{
    const hsg_answer_pair one = ask(trial, 1, pass_by_particle);
    judge(trial, "one-particle", &one, NULL, NULL);
    const hsg_controls controls = hsg_controls_measure(trial);
    const hsg_answer_pair few = ask(trial, 43, NULL);
    const hsg_answer_pair square = trial->variant.dimension > 1 ? ask(trial, 43, make_square) : few;
    judge(trial, "cloud", &few, &square, &controls);
    const hsg_answer_pair many = ask(trial, 1001, make_awkward);
    judge(trial, "beyond-box", &many, NULL, NULL);
}

const hsg_claim hsg_claim_agreement = {
    .id = "agreement",
    .statement = "Density and field are those of the reference, point by point.",
    .group = HSG_PROPERTIES,
    .scope = HSG_SUBJECT_ONLY,
    .concerns = hsg_claims_our_method,
    .run = run,
};
