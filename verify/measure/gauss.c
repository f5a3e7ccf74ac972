#include "verify/measure/gauss.h"

#include <gsl/gsl_integration.h>

hsg_gauss hsg_gauss_rule(int level, int points)
{
    hsg_gauss rule = {.cells = (size_t)1 << level, .points = points};
    /* GSL keeps the tables of 2 to 20 points, so nothing is allocated. */
    gsl_integration_glfixed_table *table = gsl_integration_glfixed_table_alloc((size_t)points);
    for (size_t g = 0; g < (size_t)points; g++)
        gsl_integration_glfixed_point(0, 1, g, &rule.node[g], &rule.weight[g], table);
    gsl_integration_glfixed_table_free(table);
    return rule;
}

size_t hsg_gauss_count(const hsg_gauss *rule)
{
    return (size_t)rule->points * rule->cells;
}

double hsg_gauss_point(const hsg_gauss *rule, size_t i, double *weight)
{
    const size_t cell = i / (size_t)rule->points, g = i % (size_t)rule->points;
    const double h = 1 / (double)rule->cells;
    *weight = rule->weight[g] * h;
    return ((double)cell + rule->node[g]) * h;
}

size_t hsg_gauss_fill(const hsg_gauss *rules, const hsg_box *box, double total, double *const *x,
                      double *weight, size_t first)
{
    size_t count = 1;
    for (int j = 0; j < box->dimension; j++)
        count *= hsg_gauss_count(&rules[j]);
    for (size_t i = 0; i < count; i++) {
        size_t rest = i;
        weight[first + i] = total;
        for (int j = 0; j < box->dimension; j++) {
            const size_t along = hsg_gauss_count(&rules[j]);
            double factor;
            x[j][first + i] = box->length[j] * hsg_gauss_point(&rules[j], rest % along, &factor);
            weight[first + i] *= factor;
            rest /= along;
        }
    }
    return first + count;
}
