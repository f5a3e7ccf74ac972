#include "ref/memory.h"

#include <math.h>

/* Entries of one Cholesky factor. The constants bound what AMD's ordering gave. */
static double factor_entries(const hsg_scheme *scheme, double nodes)
{
    const int d = scheme->box.dimension;
    const double p = scheme->degree, n = scheme->level;
    const double dense = nodes * (nodes + 1) / 2;
    if (d == 1)
        return nodes * (p + 1) * (scheme->method == HSG_SPARSE ? n : 2);
    if (scheme->method == HSG_SPARSE) /* any x-level meets any y-level: nearly dense */
        return dense * fmin(1, (d == 2 ? 2 : 4) * (p + 1) / (n + 2) / 2);
    /* Nested dissection, with separators p nodes wide. */
    return fmin(dense, d == 2 ? 8 * p * p * nodes * n : 25 * p * p * pow(nodes, 4. / 3));
}

double hsg_reference_memory(const hsg_scheme *scheme)
{
    const double nodes = (double)hsg_scheme_nodes(scheme);
    const double vectors = 80 * nodes;
    if (!hsg_method_is_galerkin(scheme->method))
        return vectors;
    const double factor = factor_entries(scheme, nodes);
    const double band = nodes * pow(2 * scheme->degree + 1, scheme->box.dimension) / 2;
    const double matrix = scheme->method == HSG_SPARSE ? factor / 2 : fmin(factor, band);
    /* Two factors of 16 bytes an entry; the triplets and CHOLMOD's copies of them. */
    return vectors + 32 * factor + 80 * matrix;
}
