/* The shape function of STD and SGCT, and the grids that SGCT combines. */
#include "ref/nodal/nodal.h"

#include <gsl/gsl_sf_gamma.h>

/* W_k(s) = prod_{m != k} (s - m) / (k - m), with s in the middle cell of the nodes 0 ... p. */
static void lagrange_shapes(int degree, int level, double u, hsg_axis_support *here)
{
    const int nodes_before = degree / 2;
    const double s = hsg_axis_locate(degree, level, u, here) + nodes_before;
    for (int k = 0; k <= degree; k++) {
        double numerator = 1, denominator = 1;
        for (int m = 0; m <= degree; m++)
            if (m != k) {
                numerator *= s - m;
                denominator *= k - m;
            }
        here->value[k] = numerator / denominator;
        here->slope[k] = 0;
    }
}

const hsg_basis hsg_lagrange_shapes = {hsg_one_for_each_node, lagrange_shapes};

/* Section 2.2: the grids have l_j >= 1 and |l|_1 = n + d - 1 - k, for k = 0 ... d - 1. */
static int diagonal(const hsg_scheme *scheme, const int *level)
{
    return scheme->level + scheme->box.dimension - 1 - hsg_level_sum(level);
}

bool hsg_combination_levels(const hsg_scheme *scheme, const int *level)
{
    const int d = scheme->box.dimension, k = diagonal(scheme, level);
    for (int j = 0; j < d; j++)
        if (level[j] < 1)
            return false;
    return k >= 0 && k <= d - 1;
}

/* c_l = (-1)^k C(d - 1, k) */
double hsg_combination_weight(const hsg_scheme *scheme, const int *level)
{
    if (scheme->method != HSG_SGCT)
        return 1;
    const int d = scheme->box.dimension, k = diagonal(scheme, level);
    return (k % 2 ? -1 : 1) * gsl_sf_choose((unsigned)(d - 1), (unsigned)k);
}
