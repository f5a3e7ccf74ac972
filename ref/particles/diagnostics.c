/* The sums over the particles that an observer sees. */
#include "ref/particles/step.h"

enum { KINETIC, FIELD, CHARGE, MOMENTUM, TOTALS = MOMENTUM + HSG_MAX_DIMENSION };

static void add_species(const hsg_fields *fields, const hsg_species *species, hsg_sum *sums)
{
    const int d = fields->space.scheme.box.dimension;
    const hsg_particles *particles = &species->particles;
    for (size_t s = 0; s < particles->count; s++) {
        const hsg_vector x = hsg_vector_get(particles->x, d, s);
        const hsg_vector v = hsg_vector_get(particles->v, d, s);
        const double mass = species->mass * particles->weight[s];
        const double charge = species->charge * particles->weight[s];
        hsg_sum_add(&sums[KINETIC], mass * hsg_dot(v.at, v.at) / 2);
        hsg_sum_add(&sums[FIELD], charge * hsg_fields_at(fields, x).potential / 2);
        hsg_sum_add(&sums[CHARGE], charge);
        for (int j = 0; j < d; j++)
            hsg_sum_add(&sums[MOMENTUM + j], mass * v.at[j]);
    }
}

hsg_status hsg_take_diagnostics(const hsg_fields *fields, const hsg_job *job,
                                hsg_diagnostics *diagnostics, hsg_error *error)
{
    const hsg_plasma *plasma = job->plasma;
    hsg_sum sums[TOTALS] = {{0}};
    for (size_t k = 0; k < plasma->species_count; k++)
        add_species(fields, &plasma->species[k], sums);
    double total[TOTALS];
    for (int i = 0; i < TOTALS; i++)
        total[i] = sums[i].value;
    if (job->ranks.sum)
        job->ranks.sum(job->ranks.context, total, TOTALS);
    *diagnostics =
        (hsg_diagnostics){.step = plasma->step,
                          .time = (double)plasma->step * plasma->dt,
                          .kinetic_energy = total[KINETIC],
                          .field_energy = total[FIELD],
                          .charge = total[CHARGE],
                          .momentum = {total[MOMENTUM], total[MOMENTUM + 1], total[MOMENTUM + 2]}};
    if (!isfinite(total[KINETIC] + total[FIELD]))
        return HSG_FAIL(error, HSG_NUMERICAL, "the energy is not finite at step %lld",
                        (long long)plasma->step);
    return HSG_OK;
}
