/* A code may fold back the part of a shape that reaches a wall, drop it, or subtract it. But it
 * does so once, and along each axis alike. So a particle at a wall keeps at most all of its charge,
 * and one in a corner the product of the shares that it keeps at the walls that meet there. */
#include "verify/studies/compare.h"

enum { PLACES = 1 << HSG_MAX_DIMENSION, REACH = 8 };

/* One particle in the middle of the box, but at the first wall of each axis in the bits of `place`.
 * The probes cover REACH cells on each side of it, as far as they are in the box. Each cell has one
 * just before its centre and one just after, whose mean integrates every polynomial shape. */
static hsg_experiment *ask(hsg_trial *trial, unsigned place)
{
    const int d = trial->variant.dimension, level = hsg_trial_level(trial, 5);
    const size_t reach = (size_t)fmin(REACH, ldexp(1, level - 1));
    size_t count = 1;
    for (int j = 0; j < d; j++)
        count *= (place >> j & 1 ? 2 : 4) * reach;
    hsg_experiment *job = hsg_setup_empty(trial, level, 1, count);
    job->start.weight[0] = 1.3;
    for (size_t j = 0, stride = 1; j < (size_t)d; j++) {
        const size_t side = (place >> j & 1 ? 2 : 4) * reach;
        const double h = hsg_cell_width(&job->scheme, (int)j);
        const double node = place >> j & 1 ? 0 : ldexp(1, level - 1);
        const double first = place >> j & 1 ? 0 : node - (double)reach;
        job->start.x[j][0] = (node + 0.01) * h;
        for (size_t i = 0; i < count; i++) {
            const size_t cell = i / stride % side / 2;
            job->probes.x[j][i] = (first + (double)cell + (i / stride % 2 ? 0.51 : 0.49)) * h;
        }
        stride *= side;
    }
    return hsg_trial_run(trial, job);
}

static double density_sum(const hsg_experiment *job)
{
    double sum = 0;
    for (size_t i = 0; i < job->probes.count; i++)
        sum += job->probes.density[i];
    return sum;
}

static void judge_wall(hsg_trial *trial, const hsg_experiment *job, const char *axis, double share)
{
    hsg_check *check = hsg_check_answer(
        trial, job, share,
        hsg_at_most(1.05, "1; the guard of a quadratic shape, counted twice, adds 1/8"),
        HSG_NAME("wall-%s", axis));
    if (check->verdict == HSG_VERDICT_FAIL && isfinite(share))
        HSG_WRITE(check->diagnosis,
                  "A particle at the wall %s = 0 deposits %.3g times its charge, so some of it "
                  "counts twice. Look at how often the guard cells are folded back, and at the "
                  "volume of the cells there.",
                  axis, share);
}

static void judge_corner(hsg_trial *trial, const hsg_experiment *job, const char *axes,
                         double share, double product)
{
    hsg_check *check = hsg_check_answer(
        trial, job, share - product,
        hsg_near(0, 0.01,
                 "room for a filter that is no product over the axes; the corner guard of a "
                 "quadratic shape holds 1/64"),
        HSG_NAME("corner-%s", axes));
    if (check->verdict == HSG_VERDICT_FAIL && isfinite(share))
        HSG_WRITE(check->diagnosis,
                  "A particle in the corner between the walls across %s deposits %.3g of its "
                  "charge, where those walls in turn would leave %.3g. Look at the guard cells "
                  "beyond the corner.",
                  axes, share, product);
}

static void run(hsg_trial *trial)
{
    const hsg_experiment *middle = ask(trial, 0);
    double share[PLACES] = {1};
    for (unsigned place = 1; place < 1U << trial->variant.dimension; place++) {
        if (place & hsg_periodic_axes(trial))
            continue;
        const hsg_experiment *job = ask(trial, place);
        share[place] = density_sum(job) / density_sum(middle);
        char axes[HSG_MAX_DIMENSION + 1] = "";
        double product = 1;
        for (int j = 0; j < HSG_MAX_DIMENSION; j++)
            if (place >> j & 1) {
                HSG_APPEND(axes, "%c", 'x' + j);
                product *= share[1 << j];
            }
        if (strlen(axes) == 1)
            judge_wall(trial, job, axes, share[place]);
        else
            judge_corner(trial, job, axes, share[place], product);
    }
}

const hsg_claim hsg_claim_walls_guards = {
    .id = "walls.guards",
    .statement = "A particle at a wall deposits no more than its charge, and one in a corner what "
                 "the walls that meet there leave in turn.",
    .group = HSG_PROPERTIES,
    .scope = HSG_SUBJECT_ONLY,
    .needs = {.walls = true, .local_shapes = true, .since = HSG_RELEASE_1_2},
    .concerns = hsg_claims_another_method,
    .run = run,
};
