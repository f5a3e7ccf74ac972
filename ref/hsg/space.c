/* The basis functions of several variables, as products of those of one. */
#include "ref/hsg/space.h"

#include <stdlib.h>

hsg_status hsg_space_alloc(hsg_space *space, hsg_error *error)
{
    const hsg_scheme *scheme = &space->scheme;
    space->coarsest = scheme->level;
    for (hsg_block block = {0}; hsg_block_next(space, &block); space->block_count++) {
        space->size += block.size;
        for (int j = 0; j < scheme->box.dimension; j++)
            if (block.level[j] < space->coarsest)
                space->coarsest = block.level[j];
    }
    const size_t room = space->block_count + 1; /* calloc may refuse a size of 0 */
    const size_t terms_in_block = (size_t)pow(scheme->degree + 1, scheme->box.dimension);
    space->blocks = calloc(room, sizeof *space->blocks);
    space->terms = calloc(room * terms_in_block, sizeof *space->terms);
    if (!space->blocks || !space->terms)
        return HSG_FAIL(error, HSG_NO_MEMORY, "no memory for the space of level %d", scheme->level);
    hsg_block block = {0};
    for (size_t b = 0; hsg_block_next(space, &block); b++)
        space->blocks[b] = block;
    return HSG_OK;
}

void hsg_space_free(hsg_space *space)
{
    free(space->blocks);
    free(space->terms);
    *space = (hsg_space){0};
}

/* The functions of every level along one axis, with slopes by x. */
static void evaluate_axis(const hsg_space *space, int j, double x, hsg_axis_support *by_level)
{
    const hsg_scheme *scheme = &space->scheme;
    const double length = scheme->box.length[j], u = x / length;
    for (int level = space->coarsest; level <= scheme->level; level++) {
        space->axis[j].basis->evaluate(scheme->degree, level, u, &by_level[level]);
        for (int k = 0; k < by_level[level].count; k++)
            by_level[level].slope[k] /= length;
    }
}

/* phi_{l,i}(x, y, z) = phi_{l_1,i_1}(x) phi_{l_2,i_2}(y) phi_{l_3,i_3}(z) */
static hsg_term *append_products(const hsg_block *block, const hsg_axis_support *x,
                                 const hsg_axis_support *y, const hsg_axis_support *z,
                                 hsg_term *term)
{
    for (int k = 0; k < z->count; k++)
        for (int j = 0; j < y->count; j++)
            for (int i = 0; i < x->count; i++, term++) {
                term->index = hsg_block_index(block, x->index[i], y->index[j], z->index[k]);
                term->value = x->value[i] * y->value[j] * z->value[k];
                term->gradient[0] = x->slope[i] * y->value[j] * z->value[k];
                term->gradient[1] = x->value[i] * y->slope[j] * z->value[k];
                term->gradient[2] = x->value[i] * y->value[j] * z->slope[k];
            }
    return term;
}

hsg_support hsg_space_support(const hsg_space *space, hsg_vector x)
{
    hsg_axis_support along[HSG_MAX_DIMENSION][HSG_MAX_LEVEL + 1];
    for (int j = 0; j < HSG_MAX_DIMENSION; j++)
        if (j < space->scheme.box.dimension)
            evaluate_axis(space, j, x.at[j], along[j]);
        else
            along[j][0] = (hsg_axis_support){.count = 1, .value = {1}};

    hsg_term *end = space->terms;
    for (size_t b = 0; b < space->block_count; b++) {
        const int *l = space->blocks[b].level;
        end = append_products(&space->blocks[b], &along[0][l[0]], &along[1][l[1]], &along[2][l[2]],
                              end);
    }
    return (hsg_support){.count = (size_t)(end - space->terms), .term = space->terms};
}

double hsg_space_integral(const hsg_space *space, const hsg_block *block)
{
    return ldexp(hsg_box_volume(&space->scheme.box), -hsg_level_sum(block->level));
}
