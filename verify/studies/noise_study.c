#include "verify/studies/noise_study.h"
#include "verify/exact/noise.h"
#include "verify/measure/grids.h"
#include "verify/measure/points.h"
#include "verify/trial/memo.h"
#include "verify/trial/subject.h"

const hsg_variant hsg_noise_variants[] = {
    HSG_EACH_METHOD(HSG_P1_P3, 2, HSG_QUICK), HSG_EACH_METHOD(HSG_P1, 3, HSG_FULL_PROFILE), {0}};

hsg_interval hsg_noise_chance(hsg_chi_squares modes, double by_sampling)
{
    return hsg_chance_of_variance(
        (hsg_chi_squares){modes.squares / (HSG_RUNS - 1) + by_sampling / 2,
                          modes.largest / (HSG_RUNS - 1) + by_sampling});
}

/* Three things make the measured variance vary: the runs, each mode giving a chi^2 of
 * HSG_RUNS - 1 degrees; the random probes; and the random size of each particle's own term. */
void hsg_noise_set_chance(hsg_noise_point *point, const hsg_scheme *scheme, hsg_chi_squares modes,
                          double unevenness)
{
    const int d = scheme->box.dimension;
    const double particles = (double)point->count * HSG_RUNS;
    /* The variance differs from place to place within a cell; a test confirms this bound. */
    const double in_space = pow(1.25, d) * unevenness;
    /* With few particles to a node, values are less normal by the kernel's peak, 2^d nodes. */
    const double peak = pow(2, d) * hsg_expected_nodes(scheme) * unevenness;
    point->kurtosis = in_space * (1 + 2. / (HSG_RUNS - 1) + peak / particles);
    const double by_probes = (point->kurtosis - 1) / HSG_ENSEMBLE_PROBES;
    const double by_particles = (in_space - 1) / particles;
    point->chance = hsg_noise_chance(modes, by_probes + by_particles);
}

/* `total` is N times the variance. A mode of the density contributes 1 at most, and one of the
 * field 1 / |k|^2. */
static hsg_chi_squares modes_of(const hsg_trial *trial, const hsg_scheme *scheme,
                                hsg_quantity quantity, double total)
{
    const hsg_box *box = &scheme->box;
    if (scheme->method == HSG_OTHER) {
        /* The field has at least a sine and a cosine of equal size, unless it has walls; on 16
         * cells a side the density has at least 3 modes a side, however smoothed. */
        const double share = quantity == HSG_FIELD ? (hsg_trial_has_walls(trial) ? 1 : 0.5)
                                                   : pow(3, -box->dimension);
        return (hsg_chi_squares){share, share};
    }
    if (quantity == HSG_DENSITY)
        return (hsg_chi_squares){1 / total, 1 / total};
    enum { REACH = 16 };
    const double largest =
        pow(box->length[0] / (2 * HSG_PI), 2); /* the first side is the longest */
    const double beyond = largest * largest * 4 * HSG_PI * pow(REACH, box->dimension - 4);
    return (hsg_chi_squares){(hsg_lattice_sum(box, 2, REACH) + beyond) / (total * total),
                             largest / total};
}

typedef struct {
    hsg_ensemble measured;
    double expected[2]; /* by quantity, times N */
} both_quantities;

static bool measure_both(hsg_trial *trial, const hsg_scheme *scheme, size_t count,
                         both_quantities *both)
{
    char name[48];
    HSG_WRITE(name, "noise %d %zu", scheme->level, count);
    if (hsg_memo_recall(trial, name, both, sizeof *both))
        return true;
    *both = (both_quantities){.expected = {NAN, NAN}};
    if (hsg_ensemble_measure(trial, scheme, hsg_function_one(), count, &both->measured) &&
        scheme->method != HSG_OTHER &&
        hsg_trial_record(trial,
                         hsg_noise_of_density(scheme, &both->expected[HSG_DENSITY], trial->error)))
        trial->status = hsg_noise_of_field(scheme, &both->expected[HSG_FIELD], trial->error);
    return hsg_memo_keep(trial, name, both, sizeof *both);
}

static void add_point(hsg_trial *trial, hsg_quantity quantity, int level, size_t count,
                      hsg_noise_curve *curve)
{
    const hsg_scheme scheme = hsg_trial_scheme(trial, level);
    both_quantities both;
    if (!measure_both(trial, &scheme, count, &both))
        return;
    hsg_noise_point *point = &curve->point[curve->count++];
    *point = (hsg_noise_point){.level = level,
                               .count = count,
                               .measured = quantity == HSG_DENSITY ? both.measured.density
                                                                   : both.measured.field,
                               .expected = both.expected[quantity] / (double)count};
    hsg_noise_set_chance(point, &scheme,
                         modes_of(trial, &scheme, quantity, both.expected[quantity]), 1);
}

static int coarsest_level(const hsg_variant *variant)
{
    if (variant->method == HSG_OTHER || variant->dimension == 1)
        return 4;
    const bool sparse = variant->method == HSG_SPARSE || variant->method == HSG_SGCT;
    return sparse ? 6 - variant->dimension : 5 - variant->dimension;
}

/* An outside program, which is launched for every run, gets the two ends of each curve. */
bool hsg_noise_by_level(hsg_trial *trial, hsg_quantity quantity, hsg_noise_curve *curve)
{
    const hsg_variant *variant = &trial->variant;
    const bool large =
        variant->dimension == 3 && (variant->method == HSG_FULL || variant->method == HSG_STD);
    const int first = hsg_trial_level(trial, coarsest_level(variant));
    const int last =
        hsg_trial_level(trial, coarsest_level(variant) + (large ? 2 : HSG_NOISE_LEVELS - 1));
    curve->count = 0;
    for (int level = first; level <= last && trial->status == HSG_OK; level++)
        if (!trial->options->subject || level == first || level == last)
            add_point(trial, quantity, level, HSG_NOISE_PARTICLES, curve);
    return trial->status == HSG_OK;
}

bool hsg_noise_by_count(hsg_trial *trial, hsg_quantity quantity, hsg_noise_curve *curve)
{
    curve->count = 0;
    for (size_t count = HSG_NOISE_PARTICLES / 64;
         count <= HSG_NOISE_PARTICLES && trial->status == HSG_OK;
         count *= trial->options->subject ? 64 : 4)
        add_point(trial, quantity, hsg_trial_level(trial, coarsest_level(&trial->variant)), count,
                  curve);
    return trial->status == HSG_OK;
}

void hsg_noise_check_value(hsg_trial *trial, const char *name, const hsg_noise_point *point)
{
    const double expected = sqrt(point->expected), measured = sqrt(point->measured.variance);
    hsg_check *check = hsg_trial_check(
        trial, name, measured,
        (hsg_limits){expected, expected * sqrt(point->chance.low),
                     expected * sqrt(point->chance.high),
                     "tail bounds of a weighted sum of chi-squares over 15 runs, at 1e-6 a side"});
    if (check->verdict == HSG_VERDICT_FAIL && isfinite(measured))
        HSG_WRITE(check->diagnosis, "The noise is %.3g times what independent particles give.",
                  measured / expected);
}
