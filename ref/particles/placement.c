/* A table of the density's cumulative distribution, and its inverse. */
#include "ref/particles/sampling.h"

#include <gsl/gsl_interp.h>
#include <stdlib.h>

hsg_status hsg_density_refuse(const hsg_problem *problem, const double *x, double value,
                              hsg_error *error)
{
    return HSG_FAIL(error, HSG_INVALID, "the density is %g at %s, but must be %s", value,
                    hsg_problem_point_name(problem, x).text,
                    isfinite(value) ? "positive or zero" : "finite");
}

hsg_vector hsg_placer_centre(const hsg_placer *placer, size_t cell)
{
    const hsg_box *box = &placer->problem->scheme.box;
    hsg_vector x = {{0}};
    for (int j = box->dimension - 1; j >= 0; j--, cell /= placer->side)
        x.at[j] = ((double)(cell % placer->side) + 0.5) * box->length[j] / (double)placer->side;
    return x;
}

hsg_status hsg_placer_sum(const hsg_placer *placer, hsg_error *error)
{
    double *cumulative = placer->cumulative;
    for (size_t cell = 0; cell < placer->cells; cell++) {
        const double value = cumulative[cell + 1];
        if (!(value >= 0 && isfinite(value)))
            return hsg_density_refuse(placer->problem, hsg_placer_centre(placer, cell).at, value,
                                      error);
        cumulative[cell + 1] = cumulative[cell] + value;
    }
    const double total = cumulative[placer->cells];
    if (!(total > 0 && isfinite(total)))
        return HSG_FAIL(error, HSG_INVALID, "the density must have a positive, finite integral");
    /* A thousandth of the particles is spread uniformly. They find any density that lies between
     * the table's points, and they bound the weights. */
    const double share = 1e-3;
    for (size_t cell = 1; cell <= placer->cells; cell++)
        cumulative[cell] =
            (1 - share) * cumulative[cell] / total + share * (double)cell / (double)placer->cells;
    return HSG_OK;
}

hsg_status hsg_placer_alloc(hsg_placer *placer, const hsg_problem *problem, hsg_placement placement,
                            hsg_error *error)
{
    static const size_t sides[] = {1 << 16, 1 << 10, 1 << 7};
    const int d = problem->scheme.box.dimension;
    const bool uniform = placement == HSG_UNIFORM_POSITIONS;
    *placer = (hsg_placer){.problem = problem, .side = uniform ? 1 : sides[d - 1]};
    placer->cells = (size_t)pow((double)placer->side, d);
    placer->cumulative = calloc(placer->cells + 1, sizeof(double));
    if (!placer->cumulative)
        return HSG_FAIL(error, HSG_NO_MEMORY, "no memory for the table of the density");
    placer->cumulative[placer->cells] = 1;
    return HSG_OK;
}

/* x follows its marginal distribution, y its distribution given x, and z that given both. */
double hsg_placer_place(const hsg_placer *placer, const double *u, double *x)
{
    const hsg_box *box = &placer->problem->scheme.box;
    const double *slab = placer->cumulative;
    size_t width = placer->cells;
    for (int j = 0; j < box->dimension; j++) {
        const double target = slab[0] + u[j] * (slab[width] - slab[0]);
        const size_t cell = gsl_interp_bsearch(slab, target, 0, width);
        width /= placer->side;
        const size_t i = cell / width;
        slab += i * width;
        const double within = (target - slab[0]) / (slab[width] - slab[0]);
        x[j] =
            hsg_wrap(((double)i + within) / (double)placer->side * box->length[j], box->length[j]);
    }
    return (slab[1] - slab[0]) * (double)placer->cells / hsg_box_volume(box);
}
