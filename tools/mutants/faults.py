"""The planted faults. One without a file is a wrapper of wrappers.c."""
from typing import NamedTuple


class Fault(NamedTuple):
    name: str
    what: str
    claim: str  # one that must catch it
    file: str = ""
    old: str = ""  # must stand exactly once in the file
    new: str = ""


def before_factorising(change: str) -> tuple[str, str, str]:
    old = "return hsg_galerkin_factorise("
    return "ref/domain/walls.c", old, f"fields->{change}; {old}"


def background_where(condition: str) -> tuple[str, str, str]:
    old = "hsg_status hsg_galerkin_poisson(hsg_fields *fields, hsg_error *error)\n{"
    return "ref/hsg/galerkin.c", old, f"""#include "ref/problem.h"
        static void subtract_background(const hsg_space *, double *); {old}
        const bool *walls = fields->problem->walls;
        if (hsg_problem_has_walls(fields->problem) && ({condition}))
            subtract_background(&fields->space, fields->potential);"""


FAULTS = [
    Fault("field-sign", "the field has the opposite sign", "bias.field/std-2d-p1"),
    Fault("field-scale", "the field is 0.1 % too large", "bias.field/std-2d-p3"),
    Fault("axes-swapped", "E_x and E_y are swapped", "bias.field/std-2d-p1"),
    Fault("half-cell-shift", "values are half a cell off", "bias.density/std-2d-p1"),
    Fault("weights-ignored", "all weights are their mean", "space.combination"),
    Fault("b-reversed", "B is reversed", "physics.exb-drift"),
    Fault("step-short", "a job takes one step too few", "physics.exb-drift"),
    Fault("single-precision", "the density is a float", "space.combination"),
    Fault("noise-high", "the noise is 10 % too high", "noise.density/hsg-full-2d-p1"),
    Fault("noise-low", "the noise is 10 % too low", "noise.density/hsg-full-2d-p1"),
    Fault("same-seed", "all 15 runs have one seed", "noise.density/std-2d-p1",
          "ref/particles/uniform.c", "{{seed, stream}}", "{{seed, stream < 99 ? stream : 0}}"),
    Fault("correlated-samples", "every tenth particle repeats the one before",
          "noise.density/hsg-full-2d-p1", "ref/particles/uniform.c", "uniforms->next, part)",
          "uniforms->next - (uniforms->next % 10 == 9), part)"),
    Fault("correlated-axes", "x and y come from one random number", "estimator.unbiased",
          "ref/particles/uniform.c", "to_unit(words.v[k])", "to_unit(words.v[k == 1 ? 0 : k])"),
    Fault("spline-coefficient", "a coefficient of the cubic B-spline is 0.1 % off",
          "space.combination", "ref/hsg/splines.c", "* b[k]) / p;",
          "* b[k]) / p * (p == 3 && k == 1 ? 1.001 : 1);"),
    Fault("spline-slope", "the B-spline's slope lacks 1 / L", "appendix.mean-potential",
          "ref/hsg/space.c", "slope[k] /= length;", "slope[k] /= 1;"),
    Fault("shape-off-centre", "the Lagrange stencil is one node off", "space.combination",
          "ref/nodal/grids.c", "nodes_before = degree / 2;", "nodes_before = degree / 4;"),
    Fault("missing-level", "the sparse space lacks its finest level", "space.combination",
          "ref/hsg/levels.c", "(level) <= scheme->level;", "(level) < scheme->level;"),
    Fault("missing-increment", "the sparse space lacks the increment (n, 0)",
          "space.combination", "ref/hsg/levels.c", "(level) <= scheme->level;",
          "(level) <= scheme->level && level[0] < scheme->level;"),
    Fault("combination-weight", "SGCT's weights lack the binomial, wrong in 3D only",
          "space.combination", "ref/nodal/grids.c",
          "gsl_sf_choose((unsigned)(d - 1), (unsigned)k)", "1"),
    Fault("combination-sign", "SGCT adds its coarser grids", "space.combination",
          "ref/nodal/grids.c", "k % 2 ? -1 : 1", "1"),
    Fault("lumped-mass", "the full grid's mass matrix is lumped", "projection.orthogonal",
          "ref/hsg/galerkin.c", "    pin(&matrices, fields->pinned);",
          """pin(&matrices, fields->pinned);
          const hsg_space *space = &fields->space;
          for (size_t k = 0; space->scheme.method == HSG_FULL && k < matrices.count; k++)
              matrices.mass[k] = (matrices.row[k] == matrices.column[k]) *
                                 hsg_box_volume(&space->scheme.box) / (double)matrices.size;"""),
    Fault("under-integration", "the matrices use one Gauss point too few",
          "projection.orthogonal", "ref/hsg/overlap.c", "axis->degree + 1, from",
          "axis->degree + (axis->degree < 3), from"),
    Fault("square-box", "the stiffness takes the first side for all", "appendix.mean-potential",
          "ref/hsg/matrices.c", "pow(box->length[j], -2)", "pow(box->length[0], -2)"),
    Fault("no-wrap-shapes", "shapes stop at the box's edge", "space.combination",
          "ref/hsg/splines.c",
          "(size_t)(cell - degree / 2 + k) & (cells - 1);",
          "cell - degree / 2 + k >= (int64_t)cells ? cells - 1"
          " : (size_t)(cell - degree / 2 + k) & (cells - 1);"),
    Fault("no-wrap-particles", "particles outside the box are put on its edge", "periodicity",
          "ref/domain/box.c", "fmod(x, length)", "x < 0 ? 0 : length"),
    Fault("no-background", "HSG has no neutralising background", "appendix.mean-potential",
          "ref/hsg/galerkin.c", "subtract_background(&fields->space, fields->potential)", ""),
    Fault("potential-mean", "HSG's potential keeps its mean", "appendix.mean-potential",
          "ref/hsg/galerkin.c", "subtract_mean(&fields->space, fields->potential)", ""),
    Fault("laplacian-coefficient", "a digit is wrong in the sixth-order Laplacian",
          "bias.field/std-2d-p5", "ref/nodal/differences.c", "1. / 90", "1. / 91"),
    Fault("gradient-order", "degree 3 takes the second-order gradient", "bias.field/std-2d-p3",
          "ref/nodal/differences.c", "{2. / 3, -1. / 12}", "{1. / 2, 0}"),
    Fault("charge-ignored", "every species has the charge -1", "physics.exb-drift",
          "ref/particles/fields.c", "+= species->charge * fields->load[i]", "-= fields->load[i]"),
    Fault("wrong-species", "the density is that of the last species",
          "manufactured.paper/std-2d-p1", "ref/particles/fields.c",
          " && job->probes->species == k", ""),
    Fault("mass-ignored", "the force is not divided by the mass", "physics.exb-drift",
          "ref/particles/step.c", "species->charge / species->mass * tau", "species->charge * tau"),
    Fault("force-reversed", "the electric force is reversed", "manufactured.coupled/std-2d-p3",
          "ref/particles/step.c", "boris(v, here.field.at,",
          "boris(v, hsg_vector_add((hsg_vector){{0}}, -1, here.field.at).at,"),
    Fault("force-absent", "there is no electric force", "manufactured.coupled/std-2d-p3",
          "ref/particles/step.c", "boris(v, here.field.at,", "boris(v, (double[3]){0},"),
    Fault("first-order-pusher", "a whole kick comes before the drift, none after",
          "conservation.energy", "ref/particles/step.c",
          "    const hsg_particles *particles = &species->particles;\n    const double half",
          """const hsg_particles *particles = &species->particles;
          static _Thread_local size_t kicks;
          tau *= kicks++ / plasma->species_count % 2 ? 0 : 2;
          const double half"""),
    Fault("stale-field", "the second kick uses the field from before the drift",
          "conservation.energy", "ref/particles/step.c",
          "HSG_TRY(hsg_fields_solve(fields, job, error));",
          """for (size_t k = 0; k < plasma->species_count; k++)
              kick(fields, plasma, &plasma->species[k], plasma->dt / 2);
          plasma->step++;
          return hsg_fields_solve(fields, job, error);"""),
    Fault("rotation-grows", "Boris's rotation is not normalised", "physics.exb-drift",
          "ref/particles/step.c",
          " / (1 + half * half * hsg_dot(b, b))", ""),
    Fault("magnetised-force", "the electric force is 1 % weaker where there is a B",
          "force.magnetised", "ref/particles/step.c", "boris(v, here.field.at,",
          "boris(v, hsg_vector_add((hsg_vector){{0}}, plasma->magnetic_field[2] ? 0.99 : 1,"
          " here.field.at).at,"),
    Fault("field-not-renewed", "no step solves for the field", "walls.slab", "ref/particles/step.c",
          "HSG_TRY(hsg_fields_solve(fields, job, error));", ""),
    Fault("first-order-weights", "the source is taken at the start of the step",
          "manufactured.weights", "ref/particles/step.c", "(double)plasma->step + 0.5",
          "(double)plasma->step"),
    Fault("source-charge", "the source lacks q / m, as printed",
          "manufactured.coupled/std-2d-p3", "ref/particles/manufactured.c",
          "species->charge / species->mass * ", ""),
    Fault("source-volume", "dw/dt is divided by the density in x, as printed",
          "manufactured.paper/std-2d-p1", "ref/particles/sampling.c",
          "particles->volume[s] /= density;", ""),
    Fault("field-energy", "the field energy lacks its 1/2", "conservation.energy",
          "ref/particles/diagnostics.c", ".potential / 2", ".potential"),
    Fault("momentum-mass", "the reported momentum lacks the mass", "conservation.totals",
          "ref/particles/diagnostics.c", "mass * v.at[j]", "particles->weight[s] * v.at[j]"),
    Fault("thermal-speed", "sampled beams are 5 % too fast", "estimator.unbiased",
          "ref/particles/sampling.c", "+ beam->thermal_speed[j] *",
          "+ 1.05 * beam->thermal_speed[j] *"),
    Fault("lost-radius", "the annulus's radial stiffness lacks its factor r",
          "walls.gauss/hsg-full-2d-p2", "ref/domain/maps.c", "weight * h.at[1] /", "weight /"),
    Fault("wall-not-grounded", "the potential is free on the last wall",
          "walls.grounded/hsg-full-1d-p1", *before_factorising("pinned[space->size - 1] = false")),
    Fault("wall-cell-off", "the first wall is one cell too far in",
          "walls.image-force/hsg-full-1d-p1",
          *before_factorising("pinned[1] |= fields->problem->walls[0]")),
    Fault("background-left-in", "the background stays between walls", "walls.gauss/hsg-full-1d-p1",
          *background_where("true")),
    Fault("mass-radius", "the annulus's mass matrix lacks its factor r",
          "noise.annulus/hsg-full-2d-p1", "ref/domain/maps.c", "h.at[0] * h.at[1],", "h.at[0],"),
    Fault("angular-field", "E_θ is divided by the middle radius, not by r",
          "bias.annulus/hsg-full-2d-p1", "ref/domain/annulus.c", " * at.c / r;", ";"),
    Fault("corner-grounded", "only a corner of the walls is grounded", "noise.walls/hsg-full-2d-p1",
          "ref/domain/walls.c", "= touches_wall(space, block, i)", "= block->offset + i == 0"),
    Fault("background-in-box", "the background stays in a box with two pairs of walls",
          "bias.walls/hsg-full-2d-p1", *background_where("walls[0] && walls[1]")),
    Fault("background-in-channel", "the background stays if x is periodic", "bias.channel",
          *background_where("!walls[0]")),
]
