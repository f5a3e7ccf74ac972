/* The constants bound the peaks measured with AMD's ordering. */
#include "ref/api/memory.h"

#include <math.h>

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

double hsg_reference_memory(const hsg_scheme *scheme)
{
    return estimate(scheme, (double)hsg_scheme_nodes(scheme));
}

double hsg_reference_memory_with_walls(const hsg_scheme *scheme)
{
    const int d = scheme->box.dimension;
    const hsg_domain closed = {.walls = {true, d > 1, d > 2}};
    const double wider = scheme->method == HSG_SPARSE ? 2 : 1; /* wavelets overlap more */
    return wider * estimate(scheme, (double)hsg_domain_nodes(&closed, scheme));
}
