#include "fast/draw.h"

#include <stdlib.h>

enum { MOST_KNOTS = 1 << 15, BATCH = 256 };

/* The last slab of [first, last] that starts at or below `target`, by walking there from `slab`. */
static size_t walk(const double *cumulative, size_t slab, size_t first, size_t last, double target)
{
    slab = slab < first ? first : slab > last ? last : slab;
    while (slab > first && cumulative[slab] > target)
        slab--;
    while (slab < last && cumulative[slab + 1] <= target)
        slab++;
    return slab;
}

static double part_of_slab(const double *edge, double target)
{
    return (target - edge[0]) / (edge[1] - edge[0]);
}

static void make_guide(const hsg_fast_slabs *slabs)
{
    for (size_t k = 0, slab = 0; k <= slabs->knots; k++) {
        const double target = (double)k / (double)slabs->knots;
        slab = walk(slabs->cumulative, slab, 0, slabs->count - 1, target);
        slabs->guide[k] = (float)((double)slab + part_of_slab(slabs->cumulative + slab, target));
    }
}

/* Mostly the right slab if the density is smooth, and on average within count / knots of it. */
static size_t guess(const hsg_fast_slabs *slabs, double target)
{
    const double knot = target * (double)slabs->knots;
    const float *guide = slabs->guide + (int)knot;
    return (size_t)(int)(guide[0] + (knot - (int)knot) * (guide[1] - guide[0]));
}

/* The density is asked once for all the cells that differ only along axes where it is constant. */
static void tabulate(const hsg_placer *table, hsg_function density, const bool *varies)
{
    double *value = table->cumulative + 1;
    size_t varying = 0; /* the bits of a cell's number that matter; a side is a power of 2 */
    for (int j = 0; j < table->problem->scheme.box.dimension; j++)
        varying = varying * table->side + (varies[j] ? table->side - 1 : 0);
#pragma omp parallel
    {
#pragma omp for
        for (size_t cell = 0; cell < table->cells; cell++)
            if ((cell & varying) == cell)
                value[cell] = density.at(density.context, hsg_placer_centre(table, cell).at);
#pragma omp for
        for (size_t cell = 0; cell < table->cells; cell++)
            if ((cell & varying) != cell)
                value[cell] = value[cell & varying];
    }
}

hsg_status hsg_fast_placer_alloc(hsg_fast_placer *placer, const hsg_problem *problem,
                                 const hsg_population *population, const bool *varies,
                                 hsg_error *error)
{
    *placer = (hsg_fast_placer){0};
    const hsg_placer *table = &placer->table;
    hsg_status status = hsg_placer_alloc(&placer->table, problem, population->placement, error);
    if (!status && table->cells > 1) {
        tabulate(table, population->density, varies);
        status = hsg_placer_sum(table, error);
    }
    size_t count = 1;
    for (int j = 0; j <= problem->scheme.box.dimension && !status; j++, count *= table->side) {
        const size_t knots = count < MOST_KNOTS ? count : MOST_KNOTS;
        const bool finest = count == table->cells;
        placer->cut[j] = (hsg_fast_slabs){
            count, finest ? table->cumulative : hsg_fast_pool_doubles(&placer->pool, count + 1),
            knots, hsg_fast_pool_take(&placer->pool, knots + 2, sizeof(float))};
        if (placer->pool.failed)
            return HSG_FAIL(error, HSG_NO_MEMORY, "no memory for the table of the density");
        for (size_t k = 0; k <= count && !finest; k++)
            placer->cut[j].cumulative[k] = table->cumulative[k * (table->cells / count)];
        make_guide(&placer->cut[j]);
    }
    return status;
}

void hsg_fast_placer_free(hsg_fast_placer *placer)
{
    free(placer->table.cumulative);
    hsg_fast_pool_free(&placer->pool);
    *placer = (hsg_fast_placer){0};
}

/* hsg_placer_place for a batch, whose x holds the uniform numbers at first. */
static void place(const hsg_fast_placer *placer, size_t count, hsg_vector *x, double *probability)
{
    const hsg_box *box = &placer->table.problem->scheme.box;
    const size_t side = placer->table.side;
    const double volume = hsg_box_volume(box);
    size_t slab[BATCH] = {0}, start[BATCH];
    double target[BATCH];
    for (int j = 0; j < box->dimension; j++) {
        const hsg_fast_slabs *outer = &placer->cut[j], *inner = &placer->cut[j + 1];
        const double length = box->length[j];
        for (size_t s = 0; s < count; s++) {
            const double *edge = outer->cumulative + slab[s];
            target[s] = edge[0] + x[s].at[j] * (edge[1] - edge[0]);
            start[s] = guess(inner, target[s]);
            __builtin_prefetch(inner->cumulative + start[s]);
        }
        for (size_t s = 0; s < count; s++) {
            const size_t first = slab[s] * side;
            slab[s] = walk(inner->cumulative, start[s], first, first + side - 1, target[s]);
            const double within = part_of_slab(inner->cumulative + slab[s], target[s]);
            x[s].at[j] =
                hsg_wrap(((double)(slab[s] - first) + within) / (double)side * length, length);
        }
    }
    for (size_t s = 0; s < count; s++) {
        const double *edge = placer->cut[box->dimension].cumulative + slab[s];
        probability[s] = (edge[1] - edge[0]) * (double)placer->table.cells / volume;
    }
}

hsg_status hsg_fast_draw(const hsg_population *population, const hsg_fast_placer *placer,
                         const hsg_draw *draw, hsg_particles *particles, hsg_error *error)
{
    hsg_sampler sampler = {placer->table.problem, population, .particles = particles};
    hsg_status status = hsg_sampler_start(&sampler, draw, error);
    for (size_t first = 0; first < particles->count && !status; first += BATCH) {
        const size_t rest = particles->count - first, count = rest < BATCH ? rest : BATCH;
        double u[BATCH][HSG_MAX_UNIFORMS], pi[BATCH];
        hsg_vector x[BATCH] = {{{0}}};
        for (size_t s = 0; s < count; s++) {
            hsg_uniforms_next(&sampler.uniforms, u[s]);
            for (int j = 0; j < population->box.dimension; j++)
                x[s].at[j] = u[s][j];
        }
        place(placer, count, x, pi);
        for (size_t s = 0; s < count && !status; s++)
            status = hsg_sampler_set(&sampler, first + s, u[s], x[s].at, pi[s], error);
    }
    return status;
}
