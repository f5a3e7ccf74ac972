#include "verify/measure/grids.h"

#include <gsl/gsl_sf_gamma.h>
#include <math.h>

/* Levels l_j >= lowest with |l|_1 = sum - family and the weight (-1)^family C(d - 1, family). */
static void combination(hsg_grids *grids, int dimension, int lowest, int sum)
{
    grids->count = 0;
    for (int family = 0; family < dimension; family++) {
        const double weight =
            pow(-1, family) * gsl_sf_choose((unsigned)dimension - 1, (unsigned)family);
        const int spare = sum - family - dimension * lowest;
        for (int z = 0; z <= (dimension > 2 ? spare : 0); z++)
            for (int y = 0; y <= (dimension > 1 ? spare - z : 0); y++)
                grids->grid[grids->count++] =
                    (hsg_grid){{lowest + spare - y - z, dimension > 1 ? lowest + y : 0,
                                dimension > 2 ? lowest + z : 0},
                               weight};
    }
}

void hsg_grids_of(hsg_grids *grids, const hsg_scheme *scheme)
{
    const int d = scheme->box.dimension, n = scheme->level;
    if (scheme->method == HSG_SPARSE)
        combination(grids, d, 0, n);
    else if (scheme->method == HSG_SGCT)
        combination(grids, d, 1, n + d - 1);
    else
        combination(grids, d, n, d * n);
}

double hsg_grid_nodes(const hsg_grid *grid)
{
    return ldexp(1, grid->level[0] + grid->level[1] + grid->level[2]);
}

double hsg_grids_span(const hsg_grids *grids)
{
    double dimension = 0;
    for (size_t g = 0; g < grids->count; g++)
        dimension += grids->grid[g].weight * hsg_grid_nodes(&grids->grid[g]);
    return dimension;
}

double hsg_grids_nodes(const hsg_grids *grids)
{
    double nodes = 0;
    for (size_t g = 0; g < grids->count; g++)
        nodes += hsg_grid_nodes(&grids->grid[g]);
    return nodes;
}

double hsg_expected_nodes(const hsg_scheme *scheme)
{
    hsg_grids grids;
    hsg_grids_of(&grids, scheme);
    return scheme->method == HSG_SGCT ? hsg_grids_nodes(&grids) : hsg_grids_span(&grids);
}
