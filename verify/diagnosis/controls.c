#include "verify/diagnosis/diagnosis.h"

#include "verify/trial/memo.h"

/* Far below the change, of order 1, that either control makes in a right answer. */
static const double unchanged = 1e-4;

void hsg_shuffle_weights(hsg_experiment *cloud)
{
    double *weight = cloud->start.weight, second = weight[1];
    for (size_t s = 1; s + 2 < cloud->start.count; s++)
        weight[s] = weight[s + 1];
    weight[cloud->start.count - 2] = second;
}

static void move_particles(hsg_experiment *cloud)
{
    for (int j = 0; j < cloud->scheme.box.dimension; j++)
        for (size_t s = 0; s < cloud->start.count; s++)
            cloud->start.x[j][s] *= 0.6;
}

static void try_change(hsg_trial *trial, const hsg_experiment *cloud,
                       void (*change)(hsg_experiment *), bool *ignored)
{
    hsg_experiment *changed = hsg_trial_copy(trial, cloud);
    change(changed);
    hsg_trial_run(trial, changed);
    for (hsg_quantity q = HSG_DENSITY; q <= HSG_FIELD; q++)
        ignored[q] = hsg_experiment_distance(changed, cloud, q) < unchanged;
}

hsg_controls hsg_controls_measure(hsg_trial *trial)
{
    hsg_controls controls = {0};
    if (hsg_memo_recall(trial, "controls", &controls, sizeof controls))
        return controls;
    hsg_experiment *cloud = hsg_setup_cloud(trial, 37, 101);
    hsg_trial_run(trial, cloud);
    if (!hsg_trial_has_habit(trial, HSG_HABIT_EQUAL_WEIGHTS))
        try_change(trial, cloud, hsg_shuffle_weights, controls.ignores_weights);
    try_change(trial, cloud, move_particles, controls.ignores_positions);
    for (hsg_quantity q = HSG_DENSITY; q <= HSG_FIELD; q++)
        controls.zero[q] = hsg_experiment_deviation(cloud, q, 0) == 0;
    hsg_trial_require(trial, hsg_memo_keep(trial, "controls", &controls, sizeof controls));
    return controls;
}

bool hsg_controls_explain(const hsg_controls *controls, hsg_quantity quantity, hsg_check *check)
{
    const char *name = hsg_quantity_name(quantity);
    if (controls->zero[quantity])
        HSG_WRITE(check->diagnosis, "The %s is zero at every probe.%s", name,
                  quantity == HSG_FIELD && !controls->zero[HSG_DENSITY]
                      ? " A program that only deposits can say so with --deposit-only."
                      : "");
    else if (controls->ignores_positions[quantity])
        HSG_WRITE(check->diagnosis, "The %s does not depend on where the particles are.", name);
    else if (controls->ignores_weights[quantity])
        HSG_WRITE(check->diagnosis,
                  "The weights are ignored: the %s stays the same when the particles trade them. "
                  "If they must all be equal, declare --equal-weights.",
                  name);
    else
        return false;
    return true;
}

void hsg_stretch(hsg_experiment *job, int axis, double length)
{
    double *side = &job->scheme.box.length[axis];
    for (size_t s = 0; s < job->start.count; s++)
        job->start.x[axis][s] *= length / *side;
    for (size_t i = 0; i < job->probes.count; i++)
        job->probes.x[axis][i] *= length / *side;
    *side = length;
}

void hsg_make_square(hsg_experiment *job)
{
    for (int j = 1; j < job->scheme.box.dimension; j++)
        hsg_stretch(job, j, job->scheme.box.length[0]);
}
