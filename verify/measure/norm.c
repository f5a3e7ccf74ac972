#include "verify/measure/norm.h"
#include "verify/measure/gauss.h"
#include "verify/measure/points.h"

#include <math.h>
#include <stdlib.h>

static double moment_density(const void *context, const double *x)
{
    const hsg_moment *moment = context;
    return hsg_manufactured_density(&moment->solution, x, moment->time);
}

static void moment_field(const void *context, const double *x, double *field)
{
    const hsg_moment *moment = context;
    hsg_manufactured_field(&moment->solution, x, moment->time, field);
}

hsg_solution hsg_solution_manufactured(const hsg_moment *moment)
{
    return (hsg_solution){{moment_density, moment}, moment_field, 2 * HSG_PI};
}

static void spread_evenly(const hsg_norm *norm, const hsg_box *box)
{
    for (size_t i = 0; i < norm->probes.count; i++) {
        const hsg_vector x = hsg_spread_point(box, i);
        for (int j = 0; j < box->dimension; j++)
            norm->probes.x[j][i] = x.at[j];
        norm->weight[i] = 1 / (double)norm->probes.count;
    }
}

/* Half-cells, because the Gauss points of whole cells are where a projection superconverges. */
hsg_status hsg_norm_alloc(hsg_norm *norm, const hsg_problem *problem, size_t budget,
                          hsg_error *error)
{
    const hsg_scheme *scheme = &problem->scheme;
    const int d = scheme->box.dimension;
    *norm = (hsg_norm){.dimension = d};
    const hsg_gauss rule =
        hsg_gauss_rule(scheme->level + 1, scheme->degree < 2 ? 3 : scheme->degree + 1);
    const double gauss_count = pow((double)hsg_gauss_count(&rule), d);
    const bool exact = gauss_count <= (double)budget;
    const size_t count = (size_t)(exact ? gauss_count : fmin((double)budget, 0x1p18));

    HSG_TRY(hsg_probes_alloc(&norm->probes, d, count, error));
    free(norm->probes.potential);
    norm->probes.potential = NULL;
    norm->weight = calloc(count + 1, sizeof *norm->weight);
    if (!norm->weight)
        return HSG_FAIL(error, HSG_NO_MEMORY, "no memory for %zu probes", count);
    if (exact)
        hsg_gauss_fill((hsg_gauss[]){rule, rule, rule}, &scheme->box, 1, norm->probes.x,
                       norm->weight, 0);
    else
        spread_evenly(norm, &scheme->box);
    if (hsg_problem_map_name(problem)) {
        for (size_t i = 0; i < count; i++)
            norm->weight[i] *= hsg_jacobian(problem, hsg_vector_get(norm->probes.x, d, i).at);
        hsg_points_from_box(problem, norm->probes.x, count);
    }
    return HSG_OK;
}

void hsg_norm_free(hsg_norm *norm)
{
    hsg_probes_free(&norm->probes);
    free(norm->weight);
    *norm = (hsg_norm){0};
}

/* On squares, until take_roots(). */
static void accumulate(hsg_distance *distance, double weight, double error, double exact,
                       double found)
{
    distance->found_l2 += weight * found;
    distance->error_l2 += weight * error;
    distance->exact_l2 += weight * exact;
    distance->error_max = error > distance->error_max ? error : distance->error_max;
    distance->exact_max = exact > distance->exact_max ? exact : distance->exact_max;
}

static hsg_distance take_roots(hsg_distance squares)
{
    /* The maximum passes over a NaN, but the sum keeps it. */
    const double error_max = isnan(squares.error_l2) ? NAN : squares.error_max;
    return (hsg_distance){sqrt(squares.error_l2), sqrt(squares.exact_l2), sqrt(squares.found_l2),
                          sqrt(error_max), sqrt(squares.exact_max)};
}

void hsg_solution_at(const hsg_solution *solution, const double *x, hsg_solution_values *values)
{
    values->density = solution->density.at(solution->density.context, x);
    if (solution->field)
        solution->field(solution->density.context, x, values->field);
}

hsg_errors hsg_norm_errors(const hsg_norm *norm, const hsg_solution *solution)
{
    return hsg_norm_errors_from(norm, solution, NULL);
}

hsg_errors hsg_norm_errors_from(const hsg_norm *norm, const hsg_solution *solution,
                                const hsg_solution_values *known)
{
    const hsg_probes *probes = &norm->probes;
    hsg_solution wanted = *solution;
    wanted.field = probes->field[0] ? solution->field : NULL;
    hsg_distance density = {0}, field = {.error_l2 = wanted.field ? 0 : NAN};
    for (size_t i = 0; i < probes->count; i++) {
        hsg_solution_values fresh;
        if (!known)
            hsg_solution_at(&wanted, hsg_vector_get(probes->x, norm->dimension, i).at, &fresh);
        const hsg_solution_values *values = known ? &known[i] : &fresh;
        const double rho = values->density, *e = values->field;
        accumulate(&density, norm->weight[i], pow(probes->density[i] - rho, 2), rho * rho,
                   pow(probes->density[i], 2));
        if (!wanted.field)
            continue;
        double error = 0, exact = 0, found = 0;
        for (int j = 0; j < norm->dimension; j++) {
            error += pow(probes->field[j][i] - e[j], 2);
            exact += e[j] * e[j];
            found += pow(probes->field[j][i], 2);
        }
        accumulate(&field, norm->weight[i], error, exact, found);
    }
    return (hsg_errors){take_roots(density), take_roots(field)};
}

void hsg_products_add(hsg_products *sum, const double *a, const double *m, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        sum->aa += a[i] * a[i];
        sum->am += a[i] * m[i];
        sum->mm += m[i] * m[i];
    }
}

double hsg_products_rest(hsg_products sum, double factor)
{
    return sqrt(fabs(sum.aa - 2 * factor * sum.am + factor * factor * sum.mm));
}

double hsg_products_error(hsg_products sum, double least, double most)
{
    return hsg_products_rest(sum, fmin(fmax(sum.am / sum.mm, least), most)) / sqrt(sum.mm);
}
