/* Random jobs, each of which can be put to two engines. */
#ifndef HSG_FAST_TRIAL_H
#define HSG_FAST_TRIAL_H

#include "hsgpic_fast.h"

#include <math.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include <cmocka.h>

enum { SPECIES = 2, PROBES = 21, MAX_STEPS = 10 };

typedef struct {
    uint64_t seed, drawn;
    hsg_scheme scheme;
    hsg_manufactured solution;
    hsg_species species[SPECIES];
    hsg_plasma plasma;
    hsg_probes probes;
    size_t seen;
    int64_t stop_at; /* the step at which the observer asks to stop, or -1 */
    hsg_diagnostics history[MAX_STEPS + 2];
} trial;

static inline double between(trial *self, double low, double high)
{
    return low + (high - low) * hsg_random_uniform(self->seed, 0, self->drawn++);
}

/* One position in eight is awkward: on a node, on the edge, just below 0 or boxes away. */
static inline double position(trial *self, double length)
{
    const double awkward[] = {0, length, -1e-20, length / 2, between(self, -5, 5) * length};
    const int kind = (int)between(self, 0, 40);
    return kind < 5 ? awkward[kind] : between(self, 0, length);
}

static inline void draw_species(trial *self, hsg_species *species, size_t count, bool sourced)
{
    const hsg_box *box = &self->scheme.box;
    const double sign = species == self->species ? -1 : 1;
    species->charge = sourced ? sign : sign * between(self, 0.5, 2);
    species->mass = between(self, 0.5, 2);
    species->source = sourced ? &self->solution : NULL;
    hsg_particles *particles = &species->particles;
    assert_int_equal(hsg_particles_alloc(particles, box->dimension, count,
                                         sourced ? HSG_WITH_SOURCE : HSG_MOVING, NULL),
                     HSG_OK);
    for (size_t s = 0; s < count; s++) {
        for (int j = 0; j < box->dimension; j++) {
            particles->x[j][s] = position(self, box->length[j]);
            particles->v[j][s] = between(self, -2, 2) * (s % 50 == 7 ? 100 : 1);
        }
        particles->weight[s] = between(self, -0.5, 1.5) / (double)count;
        if (sourced)
            particles->volume[s] = between(self, 0, 20) / (double)count;
    }
}

/* The same arguments give the same trial. */
static inline void trial_start(trial *self, hsg_scheme scheme, size_t count, uint64_t seed)
{
    *self = (trial){.seed = seed, .scheme = scheme, .stop_at = -1};
    hsg_box *box = &self->scheme.box;
    for (int j = 0; j < box->dimension; j++)
        box->length[j] = between(self, 2, 7);
    self->solution = (hsg_manufactured){*box, between(self, 0.1, 1), between(self, 0.1, 1),
                                        between(self, 0, 1) < 0.5 ? HSG_MAXWELLIAN : HSG_TWO_HUMPS};
    self->plasma = (hsg_plasma){.species_count = between(self, 0, 1) < 0.5 ? 1 : SPECIES,
                                .species = self->species,
                                .dt = between(self, 0.02, 0.1),
                                .step = (int64_t)between(self, 0, 9)};
    if (box->dimension > 1 && between(self, 0, 1) < 0.7)
        for (int j = box->dimension == 3 ? 0 : 2; j < 3; j++)
            self->plasma.magnetic_field[j] = between(self, -3, 3);
    const bool sourced = between(self, 0, 1) < 0.4;
    for (size_t k = 0; k < self->plasma.species_count; k++)
        draw_species(self, &self->species[k], count >> k, sourced);
    assert_int_equal(hsg_probes_alloc(&self->probes, box->dimension, PROBES, NULL), HSG_OK);
    self->probes.species = (size_t)between(self, 0, (double)self->plasma.species_count);
    for (int j = 0; j < box->dimension; j++)
        for (size_t i = 0; i < PROBES; i++)
            self->probes.x[j][i] = position(self, box->length[j]);
}

static inline void trial_end(trial *self)
{
    for (size_t k = 0; k < SPECIES; k++)
        hsg_particles_free(&self->species[k].particles);
    hsg_probes_free(&self->probes);
}

static inline bool record(void *context, const hsg_diagnostics *diagnostics)
{
    trial *self = context;
    self->history[self->seen++] = *diagnostics;
    return diagnostics->step != self->stop_at;
}

static inline hsg_job trial_job(trial *self, int64_t steps)
{
    self->seen = 0;
    return (hsg_job){&self->plasma, steps, &self->probes, {record, self}, {0}};
}

static inline hsg_status ask(const hsg_engine *engine, const hsg_scheme *scheme, const hsg_job *job)
{
    hsg_solver *solver = NULL;
    hsg_status status = hsg_solver_alloc(&solver, engine, scheme, NULL);
    if (!status)
        status = hsg_solver_answer(solver, job, NULL);
    hsg_solver_free(solver);
    return status;
}

static inline void trial_run(trial *self, const hsg_engine *engine, int64_t steps)
{
    const hsg_job job = trial_job(self, steps);
    assert_int_equal(ask(engine, &self->scheme, &job), HSG_OK);
}

/* The largest difference, in units of the largest value or of `least`; NaN counts as infinite. */
static inline double distance(const double *a, const double *b, size_t count, double least)
{
    double difference = 0;
    for (size_t i = 0; i < count; i++) {
        difference = isnan(a[i] - b[i]) ? INFINITY : fmax(difference, fabs(a[i] - b[i]));
        least = fmax(least, fabs(a[i]));
    }
    return difference / least;
}

static inline double state_distance(const trial *a, const trial *b)
{
    const int d = a->scheme.box.dimension;
    double worst = a->plasma.step == b->plasma.step ? 0 : INFINITY;
    for (size_t k = 0; k < a->plasma.species_count; k++) {
        const hsg_particles *p = &a->species[k].particles, *q = &b->species[k].particles;
        worst = fmax(worst, distance(p->weight, q->weight, p->count, 1e-9));
        for (int j = 0; j < d; j++) {
            worst = fmax(worst, distance(p->x[j], q->x[j], p->count, 1));
            worst = fmax(worst, distance(p->v[j], q->v[j], p->count, 1));
        }
    }
    /* The total weight is about 1, which sets the scale where a sum cancels. */
    worst = fmax(worst, distance(a->probes.density, b->probes.density, PROBES, 0.01));
    worst = fmax(worst, distance(a->probes.potential, b->probes.potential, PROBES, 0.01));
    for (int j = 0; j < d; j++)
        worst = fmax(worst, distance(a->probes.field[j], b->probes.field[j], PROBES, 0.01));
    return worst;
}

static inline double diagnostics_distance(const hsg_diagnostics *a, const hsg_diagnostics *b)
{
    double worst = a->step == b->step && a->time == b->time ? 0 : INFINITY;
    worst = fmax(worst, distance(&a->kinetic_energy, &b->kinetic_energy, 1, 1));
    worst = fmax(worst, distance(&a->field_energy, &b->field_energy, 1, 0.01));
    worst = fmax(worst, distance(&a->charge, &b->charge, 1, 1));
    return fmax(worst, distance(a->momentum, b->momentum, HSG_MAX_DIMENSION, 1));
}

static inline double trial_distance(const trial *a, const trial *b)
{
    double worst = a->seen == b->seen ? state_distance(a, b) : INFINITY;
    for (size_t i = 0; i < a->seen; i++)
        worst = fmax(worst, diagnostics_distance(&a->history[i], &b->history[i]));
    return worst;
}

#endif
