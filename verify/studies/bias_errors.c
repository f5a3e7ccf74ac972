#include "verify/studies/bias_errors.h"

#include "verify/exact/dirichlet.h"
#include "verify/exact/profiles.h"
#include "verify/trial/memo.h"
#include "verify/trial/setup.h"
#include "verify/trial/translator.h"

/* Even random probes would give a norm to 0.15 %. An outside program, which reads them from a file
 * and whose constants are not compared, gets fewer. */
enum { PROBES = 1 << 18, SUBJECT_PROBES = 1 << 16 };

static const double waves_charge = -1.5;

/* rho = 1 + the sum, over each set of `factors` axes, of prod_j sin(k_j x_j + phase_j). It has
 * unequal sides, another charge, and phases that no node shares. */
typedef struct {
    hsg_box box;
    int factors;
} waves;

static double waves_at(const waves *self, const double *x, double *field)
{
    const int d = self->box.dimension;
    double k[3], sine[3], cosine[3], density = 1;
    for (int j = 0; j < d; j++) {
        k[j] = 2 * HSG_PI / self->box.length[j];
        sine[j] = sin(k[j] * x[j] + 0.3 + 0.5 * j);
        cosine[j] = cos(k[j] * x[j] + 0.3 + 0.5 * j);
        field[j] = 0;
    }
    for (int i = 0; i < d; i++) {
        if (self->factors == 1) {
            density += sine[i];
            field[i] = -waves_charge * cosine[i] / k[i];
        }
        for (int j = 0; j < d && self->factors == 2; j++) {
            density += j > i ? sine[i] * sine[j] : 0;
            if (j != i)
                field[i] -= waves_charge * k[i] * cosine[i] * sine[j] / (k[i] * k[i] + k[j] * k[j]);
        }
    }
    return density;
}

static double waves_density(const void *self, const double *x)
{
    return waves_at(self, x, (double[HSG_MAX_DIMENSION]){0});
}

static void waves_field(const void *self, const double *x, double *field)
{
    waves_at(self, x, field);
}

/* Between walls, a product of sin(2 pi x / L) for each pair and of 1 + sin(k x + phase) for each
 * other axis. Another method may be of first order in the cells at a wall, or lose half of the
 * density there. It gets the cube of sin(pi x / L), which leaves so little there that the order
 * shows all the same. */
static hsg_cosine_product between_walls(const hsg_trial *trial, const hsg_box *box)
{
    const bool cubed = trial->variant.method == HSG_OTHER;
    hsg_cosine_product product = {.dimension = box->dimension, .charge = waves_charge};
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
int hsg_bias_factors(const hsg_trial *trial)
{
    const int d = trial->variant.dimension;
    return d < 3 ? d : trial->options->subject ? 1 : trial->variant.method == HSG_SGCT ? 2 : 3;
}

static hsg_error_curve usual_levels(const hsg_trial *trial)
{
    const hsg_variant *variant = &trial->variant;
    const bool sparse = variant->method == HSG_SPARSE || variant->method == HSG_SGCT;
    if (variant->dimension == 1)
        return (hsg_error_curve){.first = 3, .count = 4};
    if (variant->dimension == 2)
        return (hsg_error_curve){.first = sparse ? 4 : 3,
                                 .count = variant->method == HSG_SGCT && !trial->options->subject
                                              ? 6
                                          : sparse ? 5
                                                   : 4};
    if (sparse && !trial->options->subject)
        return (hsg_error_curve){.first = 2 * hsg_bias_factors(trial),
                                 .count =
                                     variant->method == HSG_SPARSE && variant->degree == 1 ? 3 : 4};
    return (hsg_error_curve){.first = 2, .count = variant->method == HSG_OTHER ? 3 : 4};
}

hsg_error_curve hsg_bias_levels(const hsg_trial *trial)
{
    const hsg_error_curve usual = usual_levels(trial);
    int first = usual.first, last = first + (int)usual.count - 1;
    const bool own_way =
        trial->variant.method == HSG_OTHER && hsg_trial_has_jobs_of(trial, HSG_RELEASE_1_1);
    if (own_way || trial->habits->finest)
        last = hsg_setup_last_level(trial);
    first += own_way;
    first = hsg_trial_level(trial, first < last - 2 ? first : last - 2);
    return (hsg_error_curve){.first = first, .count = (size_t)(last - first + 1)};
}

/* The exact load, unless it would take too many particles on the finest level or in a sum of jobs,
 * or the kinks of the shapes are unknown. */
static hsg_loading loading_of(const hsg_trial *trial)
{
    const hsg_error_curve usual = usual_levels(trial), levels = hsg_bias_levels(trial);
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
bool hsg_bias_can_settle(const hsg_trial *trial)
{
    const int d = trial->variant.dimension;
    if (!hsg_trial_has_walls(trial))
        return true;
    if (trial->variant.method == HSG_OTHER)
        return d < 3 || !hsg_trial_is_sparse(trial);
    return loading_of(trial) == HSG_EXACT_LOAD && (d == 1 || !hsg_trial_is_sparse(trial));
}

static void recall_or_measure(hsg_trial *trial, int level, hsg_errors *errors)
{
    char name[32];
    HSG_WRITE(name, "bias %d", level);
    if (trial->status != HSG_OK || hsg_memo_recall(trial, name, errors, sizeof *errors))
        return;
    const hsg_subject *subject = trial->options->subject;
    hsg_scheme scheme = hsg_trial_scheme(trial, level);
    const hsg_moment moment = hsg_paper_moment(scheme.box.dimension);
    hsg_solution solution = hsg_solution_manufactured(&moment);
    const waves own = {scheme.box, hsg_bias_factors(trial)};
    const bool manufactured = !subject && own.factors == scheme.box.dimension;
    const hsg_cosine_product product = between_walls(trial, &scheme.box);
    if (manufactured)
        scheme.box = moment.solution.box;
    else if (hsg_trial_has_walls(trial))
        solution = (hsg_solution){{hsg_product_density, &product}, hsg_product_field, 2 * HSG_PI};
    else
        solution = (hsg_solution){{waves_density, &own}, waves_field, solution.wavenumber};
    if (subject && subject->no_field)
        solution.field = NULL;
    const bool summed = hsg_trial_has_habit(trial, HSG_HABIT_EQUAL_WEIGHTS);
    const size_t budget = summed ? SUBJECT_PROBES / 8 : subject ? SUBJECT_PROBES : PROBES;
    hsg_translator translator;
    const hsg_problem problem = hsg_problem_with(&trial->problem, &scheme);
    trial->status = hsg_bias_measure(hsg_translator_start(&translator, trial, HSG_BIAS_DIGITS),
                                     &problem, &solution, manufactured ? -1 : waves_charge,
                                     loading_of(trial), budget, errors, trial->error);
    hsg_memo_keep(trial, name, errors, sizeof *errors);
}

/* Large factorisations take turns, so that memory does not grow with the threads. */
bool hsg_bias_errors(hsg_trial *trial, int level, hsg_errors *errors)
{
    const hsg_problem problem = hsg_trial_problem(trial, level);
    const bool large = hsg_backend_memory(trial->backend, &problem) > 2e9;
    if (large)
        omp_set_lock(&trial->memo->large);
    recall_or_measure(trial, level, errors);
    if (large)
        omp_unset_lock(&trial->memo->large);
    return trial->status == HSG_OK;
}
