/* The memory of the reference. Its constants bound the peaks measured with AMD's ordering. */
#include "ref/api/api.h"

static double estimate(const hsg_scheme *scheme, double nodes)
{
    const int d = scheme->box.dimension;
    const double p = scheme->degree, n = scheme->level;
    const double vectors = 80 * nodes, dense = 48 * nodes * nodes;
    if (!hsg_method_is_galerkin(scheme->method))
        return vectors;
    if (d == 1)
        return vectors + (scheme->method == HSG_SPARSE ? 100 * n : 40 * (p + 1)) * (p + 1) * nodes;
    /* A function that is fine in x meets those that are fine in y, so the factors are dense. */
    if (scheme->method == HSG_SPARSE)
        return vectors + (d == 2 ? dense * (p + 2) / 7 : dense);
    /* Separators are p nodes wide. */
    const double fill =
        d == 2 ? 130 * p * (p + 1) * nodes * n : 300 * p * (p + 1) * pow(nodes, 4. / 3);
    return vectors + fmin(dense, fill);
}

/* The wavelets between walls overlap more of each other than periodic B-splines do. */
double hsg_reference_memory(const hsg_problem *problem)
{
    const bool wavelets = problem->scheme.method == HSG_SPARSE && hsg_problem_has_walls(problem);
    return (wavelets ? 2 : 1) * estimate(&problem->scheme, (double)hsg_problem_nodes(problem));
}
