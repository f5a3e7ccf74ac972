#include "ref/hsg/space.h"

#include <math.h>
#include <stdlib.h>

hsg_status hsg_space_alloc(hsg_space *space, const hsg_scheme *scheme, const hsg_domain *domain,
                           hsg_error *error)
{
    *space = (hsg_space){.scheme = *scheme,
                         .geometry = hsg_geometry_make(domain, &scheme->box),
                         .size = hsg_domain_nodes(domain, scheme),
                         .block_count = 1};
    for (int j = 0; j < HSG_MAX_DIMENSION; j++)
        space->axis[j] = hsg_axis_make(&space->geometry, scheme, j);
    hsg_block block = {0};
    for (hsg_block_next(scheme, &block); hsg_block_next(scheme, &block);)
        space->block_count++;
    const size_t terms_in_block = (size_t)pow(scheme->degree + 1, scheme->box.dimension);
    space->blocks = calloc(space->block_count, sizeof *space->blocks);
    space->terms = calloc(space->block_count * terms_in_block, sizeof *space->terms);
    if (!space->blocks || !space->terms)
        return HSG_FAIL(error, HSG_NO_MEMORY, "no memory for the space of level %d", scheme->level);
    block = hsg_block_start(&space->geometry, scheme);
    for (size_t b = 0; hsg_block_next(scheme, &block); b++)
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
static void evaluate_axis(const hsg_space *space, int j, double x, hsg_line *lines)
{
    const hsg_scheme *scheme = &space->scheme;
    const double length = space->geometry.box.length[j], u = x / length;
    const bool one_grid = scheme->method == HSG_FULL || scheme->method == HSG_STD;
    for (int level = one_grid ? scheme->level : 0; level <= scheme->level; level++) {
        space->axis[j].shape(scheme->degree, level, u, &lines[level]);
        for (int k = 0; k < lines[level].count; k++)
            lines[level].slope[k] /= length;
    }
}

/* phi_{l,i}(x, y, z) = phi_{l_1,i_1}(x) phi_{l_2,i_2}(y) phi_{l_3,i_3}(z) */
static hsg_term *append_products(const hsg_block *block, const hsg_line *x, const hsg_line *y,
                                 const hsg_line *z, hsg_term *term)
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
    const hsg_vector in_box = space->geometry.coordinates(&space->geometry, x);
    if (hsg_geometry_excludes(&space->geometry, in_box))
        return (hsg_support){.term = space->terms};
    hsg_line lines[HSG_MAX_DIMENSION][HSG_MAX_LEVEL + 1];
    for (int j = 0; j < HSG_MAX_DIMENSION; j++)
        if (j < space->scheme.box.dimension)
            evaluate_axis(space, j, in_box.at[j], lines[j]);
        else
            lines[j][0] = (hsg_line){.count = 1, .value = {1}};

    hsg_term *end = space->terms;
    for (size_t b = 0; b < space->block_count; b++) {
        const int *l = space->blocks[b].level;
        end = append_products(&space->blocks[b], &lines[0][l[0]], &lines[1][l[1]], &lines[2][l[2]],
                              end);
    }
    return (hsg_support){.count = (size_t)(end - space->terms), .term = space->terms};
}

double hsg_space_integral(const hsg_space *space, const hsg_block *block)
{
    return ldexp(hsg_box_volume(&space->scheme.box), -hsg_block_level_sum(block));
}
