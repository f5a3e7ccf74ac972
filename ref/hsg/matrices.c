/* The mass and stiffness matrices of Section 3.2. Basis functions are products, so between two
 * blocks each matrix is a Kronecker product of matrices in one variable. */
#include "ref/hsg/matrices.h"

#include <stdlib.h>

typedef struct {
    hsg_overlaps between[HSG_MAX_LEVEL + 1][HSG_MAX_LEVEL + 1];
} overlap_table; /* of one axis */

/* Stores nothing while the arrays are NULL, and only counts. */
static void append(hsg_matrices *matrices, size_t row, size_t column, double mass, double stiffness)
{
    if (row > column)
        return;
    const size_t k = matrices->count++;
    if (!matrices->row)
        return;
    matrices->row[k] = (int64_t)row;
    matrices->column[k] = (int64_t)column;
    matrices->mass[k] = mass;
    matrices->stiffness[k] = stiffness;
}

/* With the volume V, and the mass m and the stiffness k of each axis:
 *     M = V m (x) m (x) m,     K = V (k (x) m (x) m / L_1^2 + m (x) k (x) m / L_2^2 + ...) */
static void append_blocks(hsg_matrices *matrices, const hsg_box *box, const overlap_table *tables,
                          const hsg_block *rows, const hsg_block *columns)
{
    hsg_overlap constant = {.of.mass = 1};
    hsg_overlaps axis[HSG_MAX_DIMENSION];
    double scale[HSG_MAX_DIMENSION];
    for (int j = 0; j < HSG_MAX_DIMENSION; j++) {
        const bool used = j < box->dimension;
        axis[j] = used ? tables[j].between[rows->level[j]][columns->level[j]]
                       : (hsg_overlaps){1, &constant};
        scale[j] = used ? pow(box->length[j], -2) : 0;
    }
    const double volume = hsg_box_volume(box);
    for (const hsg_overlap *z = axis[2].entries; z < axis[2].entries + axis[2].count; z++)
        for (const hsg_overlap *y = axis[1].entries; y < axis[1].entries + axis[1].count; y++)
            for (const hsg_overlap *x = axis[0].entries; x < axis[0].entries + axis[0].count; x++)
                append(matrices, hsg_block_index(rows, x->row, y->row, z->row),
                       hsg_block_index(columns, x->column, y->column, z->column),
                       volume * x->of.mass * y->of.mass * z->of.mass,
                       volume * (scale[0] * x->of.stiffness * y->of.mass * z->of.mass +
                                 scale[1] * x->of.transverse * y->of.stiffness * z->of.mass +
                                 scale[2] * x->of.mass * y->of.mass * z->of.stiffness));
}

static void append_all(hsg_matrices *matrices, const hsg_space *space, const overlap_table *tables)
{
    matrices->count = 0;
    for (size_t a = 0; a < space->block_count; a++)
        for (size_t b = a; b < space->block_count; b++)
            append_blocks(matrices, &space->scheme.box, tables, &space->blocks[a],
                          &space->blocks[b]);
}

static hsg_status assemble(hsg_matrices *matrices, const hsg_space *space, overlap_table *tables,
                           hsg_error *error)
{
    const hsg_scheme *scheme = &space->scheme;
    for (int j = 0; j < scheme->box.dimension; j++)
        for (int a = space->coarsest; a <= scheme->level; a++)
            for (int b = space->coarsest; b <= scheme->level; b++)
                if (hsg_overlaps_alloc(&tables[j].between[a][b], &space->axis[j], a, b, error))
                    return HSG_NO_MEMORY;
    append_all(matrices, space, tables);     /* to count */
    const size_t room = matrices->count + 1; /* calloc may refuse a size of 0 */
    matrices->row = calloc(room, sizeof *matrices->row);
    matrices->column = calloc(room, sizeof *matrices->column);
    matrices->mass = calloc(room, sizeof *matrices->mass);
    matrices->stiffness = calloc(room, sizeof *matrices->stiffness);
    if (!matrices->row || !matrices->column || !matrices->mass || !matrices->stiffness)
        return HSG_FAIL(error, HSG_NO_MEMORY, "no memory for the %zu matrix entries of level %d",
                        matrices->count, scheme->level);
    append_all(matrices, space, tables);
    return HSG_OK;
}

hsg_status hsg_matrices_assemble(hsg_matrices *matrices, const hsg_space *space, hsg_error *error)
{
    *matrices = (hsg_matrices){.size = space->size};
    overlap_table tables[HSG_MAX_DIMENSION] = {0};
    const hsg_status status = assemble(matrices, space, tables, error);
    for (int j = 0; j < HSG_MAX_DIMENSION; j++)
        for (int a = 0; a <= space->scheme.level; a++)
            for (int b = 0; b <= space->scheme.level; b++)
                free(tables[j].between[a][b].entries);
    if (status)
        hsg_matrices_free(matrices);
    return status;
}

void hsg_matrices_free(hsg_matrices *matrices)
{
    if (!matrices)
        return;
    free(matrices->row);
    free(matrices->column);
    free(matrices->mass);
    free(matrices->stiffness);
    *matrices = (hsg_matrices){0};
}
