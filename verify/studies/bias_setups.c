/* The solutions, levels and particles for the bias in the solver's own box: periodic, or between
 * the walls that it declares. */
#include "verify/exact/dirichlet.h"
#include "verify/exact/independent.h"
#include "verify/exact/profiles.h"
#include "verify/studies/bias_study.h"
#include "verify/trial/setup.h"

/* Even random probes would give a norm to 0.15 %. An outside program, which reads them from a file
 * and whose constants are not compared, gets fewer. */
enum { PROBES = 1 << 18, SUBJECT_PROBES = 1 << 16 };

static const double charge = -1.5; /* not -1, which a program might assume */

/* Between walls, a product of sin(2 pi x / L) for each pair and of 1 + sin(k x + phase) for each
 * other axis. Another method may be of first order in the cells at a wall, or lose half of the
 * density there. It gets the cube of sin(pi x / L), which leaves so little there that the order
 * shows all the same. */
static hsg_cosine_product between_walls(const hsg_trial *trial, const hsg_box *box)
{
    const bool cubed = trial->variant.method == HSG_OTHER;
    hsg_cosine_product product = {.dimension = box->dimension, .charge = charge};
    for (int j = 0; j < box->dimension; j++) {
        hsg_cosine *factor = product.factor[j];
        if (hsg_trial_has_wall(trial, j)) {
            factor[0] = hsg_sine_between_walls(0.75, cubed ? 1 : 2, box->length[j]);
            factor[1] = hsg_sine_between_walls(cubed ? -0.25 : 0, 3, box->length[j]);
        } else {
            factor[0].amplitude = 1;
            factor[1] = (hsg_cosine){1, 2 * HSG_PI / box->length[j], 0.3 + 0.5 * j};
        }
    }
    return product;
}

/* The sines in a product. A sparse method sees f of them only from level 2f on, and SGCT's error on
 * three has not settled by level 10. An outside program gets what needs no fine levels. */
static int sine_factors(const hsg_trial *trial)
{
    const int d = trial->variant.dimension;
    return d < 3 ? d : trial->options->subject ? 1 : trial->variant.method == HSG_SGCT ? 2 : 3;
}

static hsg_error_curve usual_levels(const hsg_trial *trial)
{
    const hsg_variant *variant = &trial->variant;
    const bool sparse = variant->method == HSG_SPARSE || variant->method == HSG_SGCT;
    const bool ours = !trial->options->subject;
    if (variant->dimension == 1 || (variant->dimension == 2 && !sparse))
        return (hsg_error_curve){.first = 3, .count = 4};
    if (variant->dimension == 2)
        return (hsg_error_curve){.first = 4, .count = variant->method == HSG_SGCT && ours ? 6 : 5};
    if (sparse && ours) {
        const bool linear_splines = variant->method == HSG_SPARSE && variant->degree == 1;
        return (hsg_error_curve){.first = 2 * sine_factors(trial), .count = linear_splines ? 3 : 4};
    }
    return (hsg_error_curve){.first = 2, .count = variant->method == HSG_OTHER ? 3 : 4};
}

/* The usual levels, within those that the solver declares. Another method may filter, and so starts
 * a level later. */
static hsg_error_curve levels_of(const hsg_trial *trial)
{
    const hsg_error_curve usual = usual_levels(trial);
    int first = usual.first, last = first + (int)usual.count - 1;
    const bool may_filter =
        trial->variant.method == HSG_OTHER && hsg_trial_has_jobs_of(trial, HSG_RELEASE_1_1);
    if (may_filter || trial->habits->finest)
        last = hsg_setup_last_level(trial);
    first += may_filter;
    first = hsg_trial_level(trial, first < last - 2 ? first : last - 2);
    return (hsg_error_curve){.first = first, .count = (size_t)(last - first + 1)};
}

/* The exact load, unless it would take too many particles on the finest level or in a sum of jobs,
 * or the kinks of the shapes are unknown. */
static hsg_loading loading_of(const hsg_trial *trial)
{
    const hsg_error_curve usual = usual_levels(trial), levels = levels_of(trial);
    const hsg_scheme finest = hsg_trial_scheme(trial, levels.first + (int)levels.count - 1);
    if (hsg_trial_has_habit(trial, HSG_HABIT_EQUAL_WEIGHTS))
        return HSG_ONE_A_CELL;
    if (finest.method == HSG_OTHER && hsg_trial_has_jobs_of(trial, HSG_RELEASE_1_1))
        return (finest.level + 2) * finest.box.dimension <= 18 ? HSG_FOUR_A_CELL : HSG_ONE_A_CELL;
    const bool finer = finest.level >= usual.first + (int)usual.count;
    return finer && hsg_quadrature_count(&finest, 2 * HSG_PI) > 0x1p19 ? HSG_ONE_A_CELL
                                                                       : HSG_EXACT_LOAD;
}

/* One particle a cell is of first order against our splines at a wall, and sparse grids settle too
 * late on a product along all axes. */
static bool can_settle(const hsg_trial *trial)
{
    const int d = trial->variant.dimension;
    if (!hsg_trial_has_walls(trial))
        return true;
    if (trial->variant.method == HSG_OTHER)
        return d < 3 || !hsg_trial_is_sparse(trial);
    return loading_of(trial) == HSG_EXACT_LOAD && (d == 1 || !hsg_trial_is_sparse(trial));
}

/* SGCT's error is the sum of the increments that it leaves out. For two sines the first of
 * them have l_1 + l_2 = n + 2, and are each of order h^(p+1) once both of their grids see the sine,
 * from l_j = 3 on. Their number is the |log h|. */
static double logarithm(const hsg_trial *trial, int level, int power)
{
    if (trial->variant.method == HSG_SGCT && sine_factors(trial) == 2)
        return level - 3;
    return power ? pow(sine_factors(trial) == 2 ? fmax(level - 3, 1) : level, power) : 0;
}

/* On the finest level that has an independent figure and four clean digits. */
static void check_constant(hsg_trial *trial, hsg_quantity quantity, const hsg_error_curve *curve,
                           double order)
{
    for (size_t i = curve->count; i-- > 0;) {
        const hsg_scheme scheme = hsg_trial_scheme(trial, curve->first + (int)i);
        const hsg_known *known = hsg_known_find(HSG_MANUFACTURED_BIAS, &scheme);
        const double error = !known ? 0 : quantity == HSG_DENSITY ? known->density : known->field;
        if (error < 1e4 * hsg_bias_round_off(&trial->variant, scheme.level))
            continue;
        const double scale = pow(2, order * scheme.level);
        hsg_check *check = hsg_trial_check(
            trial, "constant", curve->error[i] * scale,
            hsg_near(error * scale, (scheme.box.dimension == 3 ? 0.02 : 0.005) * error * scale,
                     "an independent implementation, within the accuracy of the two norms"));
        HSG_WRITE(check->note, "error / h^%g at level %d.", order, scheme.level);
        check->drift = 1e-4;
        return;
    }
}

/* An outside program's own method has the order that it declares, or more. */
static hsg_order_target declared_target(const hsg_trial *trial, hsg_quantity quantity)
{
    const hsg_subject *subject = trial->options->subject;
    return (hsg_order_target){.order = quantity == HSG_DENSITY ? subject->density_order
                                                               : subject->field_order,
                              .at_least = true,
                              .from_above = true};
}

static void judge_solution(hsg_trial *trial, const hsg_bias_setup *setup, hsg_quantity quantity,
                           hsg_norm_kind norm, double order)
{
    const hsg_method method = trial->variant.method;
    hsg_error_curve curve = levels_of(trial);
    double undeclared[HSG_CURVE_LEVELS];
    for (size_t i = 0; i < curve.count; i++) {
        curve.logarithm[i] = logarithm(trial, curve.first + (int)i, trial->habits->logarithms);
        undeclared[i] = logarithm(trial, curve.first + (int)i, 1);
    }
    hsg_order_target target =
        method == HSG_OTHER ? declared_target(trial, quantity) : (hsg_order_target){.order = order};
    if (method == HSG_OTHER && sine_factors(trial) == 2 && !trial->habits->logarithms)
        target.undeclared_logarithm = undeclared;
    hsg_check *check = hsg_bias_study(trial, setup, quantity, norm, &curve, target);
    if (check->verdict == HSG_VERDICT_SKIPPED)
        return;
    if (curve.logarithm[curve.count - 1] > 0)
        HSG_APPEND(check->note, " After division by the logarithm%s.",
                   method == HSG_SGCT ? ", n - 3" : "");
    if (norm == HSG_L2 && !trial->options->subject)
        check_constant(trial, quantity, &curve, order);
}

/* Our engines get the paper's manufactured solution, where its order can show. */
void hsg_bias_judge(hsg_trial *trial, hsg_quantity quantity, hsg_norm_kind norm, double order)
{
    if (levels_of(trial).count < 3) {
        hsg_trial_skip(trial, "order", "an order needs three levels");
        return;
    }
    if (!can_settle(trial)) {
        hsg_trial_skip(trial, "order", "between walls, these levels and particles cannot show it");
        return;
    }
    const hsg_subject *subject = trial->options->subject;
    hsg_box *box = &trial->problem.scheme.box;
    const hsg_moment moment = hsg_paper_moment(box->dimension);
    const hsg_sine_products sines = {*box, sine_factors(trial), charge};
    const hsg_cosine_product product = between_walls(trial, box);
    hsg_bias_setup setup = {hsg_solution_of_sines(&sines), charge, loading_of(trial),
                            .probes = subject ? SUBJECT_PROBES : PROBES};
    if (!subject && sines.factors == box->dimension) {
        *box = moment.solution.box;
        setup.solution = hsg_solution_manufactured(&moment);
        setup.charge = -1;
    } else if (hsg_trial_has_walls(trial)) {
        setup.solution =
            (hsg_solution){{hsg_product_density, &product}, hsg_product_field, 2 * HSG_PI};
    }
    if (!hsg_trial_has_field(trial))
        setup.solution.field = NULL;
    if (hsg_trial_has_habit(trial, HSG_HABIT_EQUAL_WEIGHTS))
        setup.probes /= 8; /* each level takes up to eight jobs */
    judge_solution(trial, &setup, quantity, norm, order);
}
