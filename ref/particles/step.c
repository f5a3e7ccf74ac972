/* Leapfrog as kick, drift, kick, which keeps x and v at the same time. */
#include "ref/particles/step.h"

/* Boris: dv/dt = (q/m) (E + v x B) over a time tau, as half of E, a rotation, and half of E.
 * `half` is (q/m) tau / 2. */
static hsg_vector boris(hsg_vector v, const double *e, const double *b, double half)
{
    const hsg_vector before = hsg_vector_add(v, half, e);
    const hsg_vector halfway = hsg_vector_add(before, half, hsg_cross(before.at, b).at);
    const double turn = 2 * half / (1 + half * half * hsg_dot(b, b));
    const hsg_vector after = hsg_vector_add(before, turn, hsg_cross(halfway.at, b).at);
    return hsg_vector_add(after, half, e);
}

static void kick(const hsg_fields *fields, const hsg_plasma *plasma, const hsg_species *species,
                 double tau)
{
    const int d = fields->space.scheme.box.dimension;
    const hsg_particles *particles = &species->particles;
    const double half = species->charge / species->mass * tau / 2;
    for (size_t s = 0; s < particles->count; s++) {
        const hsg_values here = hsg_fields_at(fields, hsg_vector_get(particles->x, d, s));
        const hsg_vector v = hsg_vector_get(particles->v, d, s);
        hsg_vector_put(boris(v, here.field.at, plasma->magnetic_field, half), particles->v, d, s);
    }
}

/* dx/dt = v and, with a source, dw/dt = S * volume by the midpoint rule. */
static void drift(const hsg_problem *problem, const hsg_plasma *plasma, const hsg_species *species)
{
    const int d = problem->scheme.box.dimension;
    const hsg_particles *particles = &species->particles;
    const double dt = plasma->dt, midtime = ((double)plasma->step + 0.5) * dt;
    for (size_t s = 0; s < particles->count; s++) {
        const hsg_vector x = hsg_vector_get(particles->x, d, s);
        const hsg_vector v = hsg_vector_get(particles->v, d, s);
        if (species->source)
            particles->weight[s] +=
                dt * particles->volume[s] *
                hsg_manufactured_source(species, plasma->magnetic_field,
                                        hsg_vector_add(x, dt / 2, v.at).at, v.at, midtime);
        hsg_vector_put(hsg_vector_add(x, dt, v.at), particles->x, d, s);
    }
    hsg_problem_apply_boundary(problem, particles);
}

hsg_status hsg_step(hsg_fields *fields, const hsg_job *job, hsg_error *error)
{
    hsg_plasma *plasma = job->plasma;
    for (size_t k = 0; k < plasma->species_count; k++) {
        kick(fields, plasma, &plasma->species[k], plasma->dt / 2);
        drift(fields->problem, plasma, &plasma->species[k]);
    }
    HSG_TRY(hsg_fields_solve(fields, job, error));
    for (size_t k = 0; k < plasma->species_count; k++)
        kick(fields, plasma, &plasma->species[k], plasma->dt / 2);
    plasma->step++;
    return HSG_OK;
}
