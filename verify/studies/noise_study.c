#include "verify/studies/noise_study.h"
#include "verify/exact/noise.h"
#include "verify/measure/grids.h"
#include "verify/measure/points.h"
#include "verify/trial/memo.h"
#include "verify/trial/subject.h"

const hsg_variant hsg_noise_variants[] = {
    HSG_EACH_METHOD(HSG_P1_P3, 2, HSG_QUICK), HSG_EACH_METHOD(HSG_P1, 3, HSG_FULL_PROFILE), {0}};

/* The noise of our splines peaks sharply on walls. Random probes would often miss those peaks, so
 * there the variance is integrated by Gauss's rule. */
static bool peaks_on_walls(const hsg_problem *problem)
{
    return hsg_problem_has_walls(problem) && problem->scheme.method != HSG_OTHER;
}

/* The variance differs from place to place within a cell, and each pair of walls adds its peaks.
 * Tests confirm this bound. */
double hsg_noise_kurtosis(const hsg_problem *problem)
{
    const int d = problem->scheme.box.dimension;
    int walled = 0;
    for (int j = 0; j < d && peaks_on_walls(problem); j++)
        walled += !hsg_problem_is_periodic(problem, j);
    return pow(1.25, d) * pow(1 + problem->scheme.degree / 4., walled);
}

/* Three things make the measured variance vary: the runs, each mode giving a chi^2 of
 * HSG_RUNS - 1 degrees; the random probes; and the random size of each particle's own term. */
void hsg_noise_set_chance(hsg_noise_point *point, const hsg_problem *problem, hsg_chi_squares modes,
                          double weight_kurtosis)
{
    const hsg_scheme *scheme = &problem->scheme;
    const double particles = (double)point->count * HSG_RUNS;
    const double in_space = hsg_noise_kurtosis(problem) * weight_kurtosis;
    /* With few particles to a node, values are less normal by the kernel's peak, 2^d nodes. */
    const double peak =
        pow(2, scheme->box.dimension) * hsg_expected_nodes(scheme) * weight_kurtosis;
    point->kurtosis = in_space * (1 + 2. / (HSG_RUNS - 1) + peak / particles);
    const double by_probes =
        peaks_on_walls(problem) ? 0 : (point->kurtosis - 1) / HSG_ENSEMBLE_PROBES;
    const double by_sampling = by_probes + (in_space - 1) / particles;
    point->chance =
        hsg_chance_of_variance((hsg_chi_squares){modes.squares / (HSG_RUNS - 1) + by_sampling / 2,
                                                 modes.largest / (HSG_RUNS - 1) + by_sampling});
}

/* Of another method only a bound on the modes is known. The field has at least a sine and a cosine
 * of equal size, unless it has walls. On 16 cells a side the density has at least 3 modes a side,
 * however it is smoothed. */
static hsg_exact_noise expected_noise(hsg_trial *trial, const hsg_problem *problem,
                                      hsg_quantity quantity)
{
    const double share = quantity == HSG_FIELD ? (hsg_problem_has_walls(problem) ? 1 : 0.5)
                                               : pow(3, -problem->scheme.box.dimension);
    hsg_exact_noise exact = {NAN, {share, share}};
    if (problem->scheme.method != HSG_OTHER)
        hsg_trial_require(trial, hsg_noise_expected(problem, quantity, &exact, trial->error));
    return exact;
}

/* One point for each hsg_quantity. */
static void measure(hsg_trial *trial, int level, size_t count, hsg_noise_point *points)
{
    const hsg_problem problem = hsg_trial_problem(trial, level);
    const bool integrated = peaks_on_walls(&problem);
    hsg_noise measured[2];
    if (integrated)
        hsg_noise_integrate(trial, level, count, measured);
    else
        hsg_noise_sample(trial, level, hsg_function_one(), count, measured);
    for (hsg_quantity quantity = HSG_DENSITY; quantity <= HSG_FIELD; quantity++) {
        const hsg_exact_noise exact = expected_noise(trial, &problem, quantity);
        if (integrated) /* the scatter that the exact spectrum predicts */
            measured[quantity].scatter =
                sqrt(measured[quantity].variance * exact.modes.squares / 2);
        points[quantity] = (hsg_noise_point){level, count, measured[quantity],
                                             .expected = exact.variance / (double)count};
        hsg_noise_set_chance(&points[quantity], &problem, exact.modes, 1);
    }
}

static hsg_noise_point point_at(hsg_trial *trial, hsg_quantity quantity, int level, size_t count)
{
    const char *name = HSG_NAME("noise %d %zu", level, count);
    hsg_noise_point points[2];
    if (!hsg_memo_recall(trial, name, points, sizeof points)) {
        measure(trial, level, count, points);
        hsg_trial_require(trial, hsg_memo_keep(trial, name, points, sizeof points));
    }
    return points[quantity];
}

typedef struct {
    int first;
    int last;
} level_range;

/* As far as the solver declares them. */
static level_range levels_of(const hsg_trial *trial)
{
    const hsg_method method = trial->variant.method;
    const int d = trial->variant.dimension;
    const bool sparse = method == HSG_SPARSE || method == HSG_SGCT;
    if (peaks_on_walls(&trial->problem)) {
        /* Below level d, no sparse function of degree 1 vanishes on all walls. */
        const int last = (sparse ? 7 : 6) - d;
        return (level_range){last - (d == 3 ? 1 : 2), last};
    }
    const int first = method == HSG_OTHER || d == 1 ? 4 : (sparse ? 6 : 5) - d;
    const bool large = d == 3 && (method == HSG_FULL || method == HSG_STD);
    return (level_range){hsg_trial_level(trial, first),
                         hsg_trial_level(trial, first + (large ? 2 : HSG_NOISE_LEVELS - 1))};
}

/* An outside program, which is launched for every run, gets the two ends of each curve. */
hsg_noise_curve hsg_noise_by_level(hsg_trial *trial, hsg_quantity quantity)
{
    const level_range levels = levels_of(trial);
    hsg_noise_curve curve = {0};
    for (int level = levels.first; level <= levels.last; level++)
        if (!trial->options->subject || level == levels.first || level == levels.last)
            curve.point[curve.count++] = point_at(trial, quantity, level, HSG_NOISE_PARTICLES);
    return curve;
}

hsg_noise_curve hsg_noise_by_count(hsg_trial *trial, hsg_quantity quantity)
{
    hsg_noise_curve curve = {0};
    for (size_t count = HSG_NOISE_PARTICLES / 64; count <= HSG_NOISE_PARTICLES;
         count *= trial->options->subject ? 64 : 4)
        curve.point[curve.count++] = point_at(trial, quantity, levels_of(trial).first, count);
    return curve;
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

double hsg_noise_bound(const hsg_variant *variant, int level, size_t count)
{
    const int d = variant->dimension;
    const double growth = variant->method == HSG_SPARSE ? ldexp(pow(level, d - 1), level)
                          : variant->method == HSG_SGCT ? ldexp(pow(level, 2 * (d - 1)), level)
                                                        : ldexp(1, d * level);
    return sqrt(growth / (double)count);
}

void hsg_noise_plot(hsg_trial *trial, hsg_axes *axes, hsg_quantity quantity,
                    const hsg_noise_curve *curve, bool by_count)
{
    HSG_WRITE(axes->x_label, by_count ? "particles N" : "mesh size h");
    HSG_WRITE(axes->y_label, "standard deviation of the %s, L² norm", hsg_quantity_name(quantity));
    axes->log_x = axes->log_y = true;
    hsg_point measured[HSG_NOISE_LEVELS], expected[HSG_NOISE_LEVELS];
    for (size_t i = 0; i < curve->count; i++) {
        const hsg_noise_point *point = &curve->point[i];
        const double x = by_count ? (double)point->count : ldexp(1, -point->level);
        const double y = sqrt(point->measured.variance), scatter = point->measured.scatter;
        measured[i] = (hsg_point){x, y, y - scatter, y + scatter};
        expected[i] = (hsg_point){.x = x, .y = sqrt(point->expected)};
    }
    hsg_trial_plot(trial, axes, HSG_MEASURED, NULL, measured, curve->count);
    if (trial->variant.method != HSG_OTHER)
        hsg_trial_plot(trial, axes, HSG_EXPECTED, "", expected, curve->count);
}
