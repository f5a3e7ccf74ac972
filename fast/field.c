#include "fast/field.h"

#include <math.h>
#include <string.h>

void hsg_fast_field_alloc(hsg_fast_field *field, const hsg_problem *problem)
{
    const hsg_scheme *scheme = &problem->scheme;
    hsg_fast_pool *pool = &field->pool;
    hsg_fast_workspace *work = &field->work;
    const hsg_fast_shape_kind kind = hsg_fast_workspace_alloc(work, problem, pool);
    field->is_sparse = work->problem.scheme.method == HSG_SPARSE;
    if (field->is_sparse)
        hsg_fast_sparse_alloc(&field->sparse, work, pool);
    else
        hsg_fast_tensor_alloc(&field->tensor, work, kind, pool);
    field->load = hsg_fast_pool_doubles(pool, work->size);
    field->potential = hsg_fast_pool_doubles(pool, work->size);
    size_t functions = hsg_method_is_galerkin(scheme->method) ? 1 : (size_t)scheme->box.dimension;
    field->lookup = hsg_fast_pool_doubles(pool, functions * work->carriers.values);
}

void hsg_fast_field_fill(hsg_fast_field *field, const hsg_fast_kernels *kernels)
{
    hsg_fast_workspace_fill(&field->work, kernels);
    if (field->is_sparse)
        hsg_fast_sparse_fill(&field->sparse, &field->work);
    else
        hsg_fast_tensor_fill(&field->tensor, &field->work);
}

static bool all_finite(const double *values, size_t count)
{
    double zero = 0;
#pragma omp simd reduction(+ : zero)
    for (size_t i = 0; i < count; i++)
        zero += 0 * values[i];
    return zero == 0;
}

hsg_status hsg_fast_field_collect(hsg_fast_field *field, hsg_fast_unknown unknown,
                                  const double *deposits, size_t copies, const hsg_ranks *ranks,
                                  hsg_error *error)
{
    const hsg_fast_workspace *work = &field->work;
    memset(work->folded, 0, work->carriers.folded_size * sizeof(double));
    for (size_t copy = 0; copy < copies; copy++)
        hsg_fast_carriers_fold(&work->carriers, deposits + copy * work->carriers.values,
                               work->folded);
    if (field->is_sparse)
        hsg_fast_sparse_restrict(&field->sparse, work, unknown, field->load);
    else
        hsg_fast_tensor_restrict(&field->tensor, work, field->load);
    if (ranks->sum)
        ranks->sum(ranks->context, field->load, field->work.size);
    if (!all_finite(field->load, field->work.size))
        return HSG_FAIL(error, HSG_NUMERICAL,
                        "the position, velocity or weight of a particle is not finite");
    return HSG_OK;
}

hsg_status hsg_fast_field_solve(hsg_fast_field *field, hsg_error *error)
{
    if (field->is_sparse)
        return hsg_fast_sparse_potential(&field->sparse, &field->work, field->load,
                                         field->potential, error);
    hsg_fast_tensor_potential(&field->tensor, &field->work, field->load, field->potential);
    return HSG_OK;
}

double hsg_fast_field_energy(const hsg_fast_field *field)
{
    double sum = 0;
#pragma omp simd reduction(+ : sum)
    for (size_t i = 0; i < field->work.size; i++)
        sum += field->load[i] * field->potential[i];
    return sum / 2;
}

static void unfold(hsg_fast_field *field, size_t function, size_t functions)
{
    hsg_fast_carriers_unfold(&field->work.carriers, field->work.folded, field->lookup + function,
                             functions);
}

void hsg_fast_field_tabulate_potential(hsg_fast_field *field)
{
    if (field->is_sparse)
        hsg_fast_sparse_prolong(&field->sparse, &field->work, HSG_FAST_POTENTIAL, field->potential,
                                1);
    else
        hsg_fast_tensor_prolong(&field->tensor, &field->work, field->potential);
    unfold(field, 0, 1);
}

void hsg_fast_field_tabulate_field(hsg_fast_field *field)
{
    const hsg_scheme *scheme = &field->work.problem.scheme;
    if (hsg_method_is_galerkin(scheme->method)) {
        hsg_fast_field_tabulate_potential(field);
        return;
    }
    for (int j = 0; j < scheme->box.dimension; j++) {
        hsg_fast_tensor_field(&field->tensor, &field->work, field->potential, j);
        hsg_fast_tensor_prolong(&field->tensor, &field->work, field->tensor.derived);
        unfold(field, (size_t)j, (size_t)scheme->box.dimension);
    }
}

void hsg_fast_field_tabulate_density(hsg_fast_field *field, double load_factor)
{
    if (field->is_sparse) {
        hsg_fast_sparse_prolong(&field->sparse, &field->work, HSG_FAST_DENSITY, field->load,
                                load_factor / hsg_box_volume(&field->work.problem.scheme.box));
    } else {
        hsg_fast_tensor_density(&field->tensor, &field->work, field->load, load_factor);
        hsg_fast_tensor_prolong(&field->tensor, &field->work, field->tensor.derived);
    }
    unfold(field, 0, 1);
}
