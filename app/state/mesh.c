#include "app/state/state.h"

hsg_status app_mesh_alloc(hsg_probes *probes, const hsg_problem *problem, const size_t *sides,
                          app_mesh_order order, hsg_error *error)
{
    const int dimension = problem->scheme.box.dimension;
    hsg_vector lower, upper;
    hsg_problem_bounds(problem, &lower, &upper);
    size_t count = 1;
    for (int j = 0; j < dimension; j++)
        count *= sides[j];
    HSG_TRY(hsg_probes_alloc(probes, dimension, count, error));
    for (size_t i = 0; i < count; i++) {
        size_t rest = i;
        for (int k = 0; k < dimension; k++) {
            const int j = order == APP_X_FASTEST ? k : dimension - 1 - k;
            probes->x[j][i] = lower.at[j] + ((double)(rest % sides[j]) + 0.5) / (double)sides[j] *
                                                (upper.at[j] - lower.at[j]);
            rest /= sides[j];
        }
    }
    return HSG_OK;
}
