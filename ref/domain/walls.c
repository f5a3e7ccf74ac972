/* Grounded walls that absorb. They carry the image charge and set the level of Phi, so there is
 * neither a background nor a mean to subtract. */
#include "ref/domain/domain.h"

/* Whether the block's function number `within` is other than 0 on a wall. */
static bool touches_wall(const hsg_space *space, const hsg_block *block, size_t within)
{
    size_t position[HSG_MAX_DIMENSION];
    hsg_block_position(block, within, position);
    for (int j = 0; j < HSG_MAX_DIMENSION; j++) {
        const hsg_basis *basis = space->axis[j].basis;
        const bool clamped = basis == &hsg_clamped_bsplines ||
                             (basis == &hsg_clamped_wavelets && block->level[j] == 0);
        if (clamped && (position[j] == 0 || position[j] == block->count[j] - 1))
            return true;
    }
    return false;
}

/* Phi = 0 on the walls, if the potential leaves out each function that touches one. */
static hsg_status prepare(hsg_fields *fields, hsg_error *error)
{
    const hsg_space *space = &fields->space;
    for (const hsg_block *block = space->blocks; block < space->blocks + space->block_count;
         block++)
        for (size_t i = 0; i < block->size; i++)
            fields->pinned[block->offset + i] = touches_wall(space, block, i);
    return hsg_galerkin_factorise(fields, error);
}

const hsg_equations hsg_grounded_equations = {prepare, hsg_galerkin_density, hsg_galerkin_poisson,
                                              hsg_galerkin_field};

/* There is no field beyond a wall, so an absorbed particle stays where it is. */
void hsg_problem_absorb(const hsg_problem *problem, const hsg_particles *particles)
{
    const int d = problem->scheme.box.dimension;
    for (size_t s = 0; hsg_problem_has_walls(problem) && s < particles->count; s++) {
        const hsg_vector x = hsg_vector_get(particles->x, d, s);
        if (hsg_problem_excludes(problem, hsg_problem_to_box(problem, x))) {
            particles->weight[s] = 0;
            hsg_vector_put((hsg_vector){{0}}, particles->v, d, s);
        }
    }
}

void hsg_problem_apply_boundary(const hsg_problem *problem, const hsg_particles *particles)
{
    const hsg_box *box = &problem->scheme.box;
    for (int j = 0; j < box->dimension; j++)
        if (hsg_problem_wraps(problem, j))
            for (size_t s = 0; s < particles->count; s++)
                particles->x[j][s] = hsg_wrap(particles->x[j][s], box->length[j]);
    hsg_problem_absorb(problem, particles);
}
