/* On one grid a small wrong factor looks like smoothing. But smoothing fades as h^2 and a factor
 * stays, so the limit over three grids tells them apart. */
#include "verify/diagnosis/diagnosis.h"
#include "verify/studies/gain.h"
#include "verify/studies/loading.h"

/* One period along an axis, then along two at once, in both diagonal senses. */
static const hsg_mode modes[] = {{{1}},       {{0, 1}},     {{0, 0, 1}}, {{1, 1}},    {{1, -1}},
                                 {{1, 0, 1}}, {{1, 0, -1}}, {{0, 1, 1}}, {{0, 1, -1}}};
enum {
    MODES = sizeof modes / sizeof *modes,
    COLUMNS = 1 + HSG_MAX_DIMENSION,
    OBLIQUE = HSG_MAX_DIMENSION
};

/* By mode, by column of the answer (the density, then the field), and by level. A gain is left 0
 * where the exact wave vanishes. */
typedef struct {
    double of[MODES][COLUMNS][HSG_LIMIT_LEVELS];
    bool deformed; /* between walls: no factor would mend the field */
} gain_table;

static bool exists_in(hsg_mode mode, int dimension)
{
    return (dimension > 1 || mode.of[1] == 0) && (dimension > 2 || mode.of[2] == 0);
}

/* E_k = -i k q rho_k / |k|^2, with the rho_k of the particles as they stand. */
static void find_gains(const hsg_experiment *job, int level, gain_table *found)
{
    const hsg_box *box = &job->scheme.box;
    const hsg_probes *probes = &job->probes;
    for (size_t m = 0; m < MODES; m++) {
        if (!exists_in(modes[m], box->dimension))
            continue;
        const double complex density =
            hsg_mode_at(box, modes[m], job->start.x, job->start.weight, job->start.count) *
            (double)job->start.count / hsg_box_volume(box);
        found->of[m][0][level] = hsg_signed_modulus(
            hsg_mode_at(box, modes[m], probes->x, probes->density, probes->count) / density);
        double square = 0;
        for (int j = 0; j < box->dimension; j++)
            square += pow(hsg_wavenumber(box, modes[m], j), 2);
        for (int j = 0; j < hsg_experiment_columns(job, HSG_FIELD); j++)
            if (modes[m].of[j])
                found->of[m][1 + j][level] = hsg_signed_modulus(
                    hsg_mode_at(box, modes[m], probes->x, probes->field[j], probes->count) /
                    (-I * hsg_wavenumber(box, modes[m], j) * job->charge * density / square));
    }
}

/* Between walls a gain is the factor that fits the exact answer best. That of the field's component
 * j is stored as that of the wave along axis j. */
static void find_gains_between_walls(hsg_trial *trial, const hsg_experiment *job, int level,
                                     gain_table *found)
{
    hsg_experiment *exact = hsg_displaced_exact(trial, job);
    const hsg_products density = hsg_experiment_products(job, exact, HSG_DENSITY);
    found->deformed = false;
    for (int j = 0; j < job->scheme.box.dimension; j++) {
        found->of[j][0][level] = density.am / density.mm;
        if (job->no_field)
            continue;
        hsg_products field = {0};
        hsg_products_add(&field, job->probes.field[j], exact->probes.field[j], job->probes.count);
        found->of[j][1 + j][level] = field.am / field.mm;
        found->deformed |= hsg_products_rest(field, field.am / field.mm) > 0.1 * sqrt(field.aa);
    }
    hsg_experiment_free(exact);
}

/* One probe a cell averages exactly over the other axes. Returns the finest job. */
static hsg_experiment *measure(hsg_trial *trial, int first, bool square, gain_table *found)
{
    hsg_experiment *job = NULL;
    for (int i = 0; i < HSG_LIMIT_LEVELS; i++) {
        const int level = first + i;
        hsg_experiment_free(job);
        job = hsg_setup_displaced(trial, level, (size_t)1 << (level * trial->variant.dimension));
        hsg_probe_lattice(job, (size_t)1 << level, 0.37);
        if (square)
            hsg_make_square(job);
        hsg_trial_run(trial, job);
        if (hsg_trial_has_walls(trial))
            find_gains_between_walls(trial, job, i, found);
        else
            find_gains(job, i, found);
    }
    return job;
}

static hsg_limit further_from_one(hsg_limit a, hsg_limit b)
{
    return fabs(a.value - 1) >= fabs(b.value - 1) || isnan(a.value) ? a : b;
}

/* For the wave along an axis, or the worst of the OBLIQUE ones. */
static hsg_limit limit_of(const gain_table *found, int which, hsg_quantity quantity, int dimension)
{
    hsg_limit worst = {1, 0};
    for (int m = which; m < (which == OBLIQUE ? MODES : which + 1); m++)
        for (int column = 0; column <= dimension && exists_in(modes[m], dimension); column++)
            if (quantity == HSG_DENSITY ? column == 0 : column > 0 && modes[m].of[column - 1])
                worst = further_from_one(hsg_limit_of(found->of[m][column]), worst);
    return worst;
}

/* A factor is named only if the levels agree on it, and all axes do. */
static void explain(hsg_check *check, const gain_table *found, const hsg_experiment *job, int which,
                    hsg_quantity quantity)
{
    const int dimension = job->scheme.box.dimension;
    const hsg_limit limit = limit_of(found, which, quantity, dimension);
    const double spread = check->high - 1 + limit.uncertainty;
    if (!(10 * limit.uncertainty < fabs(limit.value - 1)))
        return;
    bool everywhere = true;
    for (int j = 0; j < dimension; j++)
        everywhere &=
            fabs(limit_of(found, j, quantity, dimension).value / limit.value - 1) <= spread / 2;
    if (everywhere && which == 0)
        hsg_factor_describe(job, quantity, limit.value, fmin(spread, 1e-3), check->diagnosis,
                            sizeof check->diagnosis);
    else if (!everywhere && which < OBLIQUE)
        HSG_WRITE(
            check->diagnosis,
            "The %s of a wave along %c is off by a factor of %.4f, unlike that along another axis.",
            hsg_quantity_name(quantity), 'x' + which, limit.value);
    else if (!everywhere)
        HSG_WRITE(check->diagnosis,
                  "The %s of a wave across the axes is off by a factor of %.4f, unlike that of "
                  "waves along them.",
                  hsg_quantity_name(quantity), limit.value);
}

/* The extrapolation magnifies an error on each level by up to (64 + 20 + 1) / 45 = 1.9. Oblique
 * waves need a wider tolerance: discrete particles leave a ripple that only the mean over the other
 * axes removes, and it is largest for a shape that jumps. */
static void judge(hsg_trial *trial, const gain_table *found, const gain_table *in_square,
                  const hsg_experiment *job, int which, hsg_quantity quantity)
{
    const int dimension = trial->variant.dimension;
    const bool jumps = hsg_declared_order(trial, HSG_DENSITY) < 2;
    /* The cells at a wall add a term in h^3 to a half sine, which Richardson's rule does not
     * remove. */
    const double at_wall =
        hsg_trial_has_walls(trial) ? pow(hsg_phase_per_cell(&job->scheme) / 2, 3) : 0;
    const double tolerance = which < OBLIQUE ? 3e-4 + at_wall : jumps ? 2e-2 : 2e-3;
    const char *name = HSG_NAME(which < OBLIQUE ? "%s-along-%c" : "%s-oblique",
                                hsg_quantity_name(quantity), 'x' + which);
    const hsg_limit limit = limit_of(found, which, quantity, dimension);
    hsg_check *check =
        hsg_limit_judge(trial, name, limit, tolerance,
                        which < OBLIQUE ? "room for an iterative Poisson solver on three levels"
                                        : "the ripple of 16,384 particles");
    if (at_wall > 0)
        HSG_APPEND(check->tolerance, "; (kh)³ for the cells at a wall");
    if (check->verdict != HSG_VERDICT_FAIL)
        return;
    /* A misplaced wall adds a term in h, and so an error of 14 times the uncertainty. Only a much
     * larger error is called a factor. */
    if (!hsg_trial_has_walls(trial) || (30 * limit.uncertainty < fabs(limit.value - 1) &&
                                        !(found->deformed && quantity == HSG_FIELD)))
        explain(check, found, job, which, quantity);
    const hsg_limit square =
        in_square ? limit_of(in_square, which, quantity, dimension) : (hsg_limit){NAN, NAN};
    if (fabs(square.value - 1) <=
        fmin(tolerance + square.uncertainty, fabs(check->measured - 1) / 3))
        HSG_APPEND(check->diagnosis,
                   "%sIt is wrong only in cells that are not square. If they must be, declare "
                   "--square-cells.",
                   check->diagnosis[0] ? " " : "");
}

/* On these levels a sparse grid does not yet resolve the oblique waves. */
static void run(hsg_trial *trial)
{
    const bool may_filter =
        trial->variant.method == HSG_OTHER && hsg_trial_has_jobs_of(trial, HSG_RELEASE_1_2);
    const int dimension = trial->variant.dimension;
    const int first = hsg_limit_first_level(trial, may_filter ? hsg_setup_last_level(trial)
                                                              : hsg_setup_fine_level(trial));
    if (first == 0)
        return;
    const bool control = trial->options->subject && dimension > 1 &&
                         !hsg_trial_has_habit(trial, HSG_HABIT_SQUARE_CELLS);
    gain_table found = {0}, in_square = {0};
    if (control)
        hsg_experiment_free(measure(trial, first, true, &in_square));
    const hsg_experiment *job = measure(trial, first, false, &found);
    for (hsg_quantity q = HSG_DENSITY; q <= (job->no_field ? HSG_DENSITY : HSG_FIELD); q++)
        for (int which = 0; which <= OBLIQUE; which++)
            if (which < dimension || (which == OBLIQUE && dimension > 1 &&
                                      !hsg_trial_is_sparse(trial) && !hsg_trial_has_walls(trial)))
                judge(trial, &found, control ? &in_square : NULL, job, which, q);
}

const hsg_claim hsg_claim_amplitude = {
    .id = "amplitude",
    .statement = "As the cells shrink, the longest waves of density and field tend to their exact "
                 "amplitudes.",
    .group = HSG_PROPERTIES,
    .scope = HSG_PORTABLE,
    .needs = {.local_shapes = true, .since = HSG_RELEASE_1_1},
    .universal = true,
    .variants = hsg_few_variants,
    .run = run,
};
