#include "fast/sweep.h"

#include "fast/cursor.h"
#include "fast/motion.h"

#include <math.h>
#include <string.h>

void hsg_fast_team_alloc(hsg_fast_team *team, const hsg_fast_field *field, size_t particles)
{
    size_t nodes = field->work.carriers.padded_size;
    team->shares = hsg_fast_shares(particles, nodes);
    team->padded = hsg_fast_pool_take(&team->pool, nodes, team->shares * sizeof(double));
    team->totals = hsg_fast_pool_take(&team->pool, team->shares, sizeof *team->totals);
}

static const hsg_fast_grid_kernels *grid_kernels(const hsg_fast_workspace *work)
{
    return &work->kernels->grid[work->scheme.box.dimension - 1][work->scheme.degree - 1];
}

static double *cleared_share(const hsg_fast_team *team, const hsg_fast_workspace *work,
                             size_t share)
{
    size_t nodes = work->carriers.padded_size;
    return memset(team->padded + share * nodes, 0, nodes * sizeof(double));
}

/* A lost particle spoils the load, and so every rank learns of it. */
static void report_loss(const hsg_fast_cursor *cursor, double *padded)
{
    if (cursor->lost)
        padded[0] = NAN;
}

static void deposit_share(const hsg_fast_workspace *work, const hsg_particles *particles,
                          double charge, size_t share, size_t shares, double *padded)
{
    hsg_particles needed = {.count = particles->count, .weight = particles->weight};
    memcpy(needed.x, particles->x, sizeof needed.x);
    hsg_fast_cursor cursor;
    hsg_fast_cursor_start(&cursor, work->kernels, &work->scheme.box, &needed, share, shares);
    while (hsg_fast_cursor_next(&cursor)) {
        hsg_fast_cursor_locate(&cursor);
        grid_kernels(work)->deposit(&work->carriers, &cursor.block, charge, padded);
    }
    report_loss(&cursor, padded);
}

void hsg_fast_sweep_deposit(const hsg_fast_team *team, const hsg_fast_field *field,
                            const hsg_species *species, size_t species_count, bool charged)
{
#pragma omp parallel for schedule(static) num_threads((int)team->shares) if (team->shares > 1)
    for (size_t share = 0; share < team->shares; share++) {
        double *padded = cleared_share(team, &field->work, share);
        for (size_t k = 0; k < species_count; k++)
            deposit_share(&field->work, &species[k].particles, charged ? species[k].charge : 1,
                          share, team->shares, padded);
    }
}

typedef struct {
    const hsg_fast_field *field;
    hsg_fast_reading reading;
    const hsg_plasma *plasma;
    bool closing, opening;
    size_t shares;
} pass;

static void add_moments(hsg_diagnostics *totals, const hsg_species *species,
                        const hsg_fast_moments *moments)
{
    for (int lane = 0; lane < HSG_FAST_LANES; lane++) {
        totals->charge += species->charge * moments->weight[lane];
        totals->kinetic_energy += species->mass * moments->speed_squared[lane] / 2;
        for (int j = 0; j < HSG_MAX_DIMENSION; j++)
            totals->momentum[j] += species->mass * moments->velocity[j][lane];
    }
}

static void push_share(const pass *self, const hsg_species *species, size_t share, double *padded,
                       hsg_diagnostics *totals)
{
    const hsg_fast_workspace *work = &self->field->work;
    const hsg_box *box = &work->scheme.box;
    const hsg_fast_grid_kernels *grid = grid_kernels(work);
    const bool kicked = self->closing || self->opening, sourced = self->opening && species->source;
    const hsg_fast_motion motion =
        hsg_fast_motion_make(box, self->plasma, species, self->closing, self->opening);
    const hsg_fast_source source =
        sourced ? hsg_fast_source_make(box, self->plasma, species) : (hsg_fast_source){0};
    hsg_fast_moments moments = {0};
    hsg_fast_cursor cursor;
    hsg_fast_block *block = &cursor.block;
    memset(block->gathered, 0, sizeof block->gathered);
    hsg_fast_cursor_start(&cursor, work->kernels, box, &species->particles, share, self->shares);
    while (hsg_fast_cursor_next(&cursor)) {
        if (kicked) {
            hsg_fast_cursor_locate(&cursor);
            grid->gather[self->reading](&work->carriers, self->field->table, block);
        }
        if (!cursor.kernels->push(&motion, block, &moments))
            hsg_fast_cursor_wrap(&cursor);
        if (sourced)
            cursor.kernels->add_source(&source, block);
        if (self->opening)
            grid->deposit(&work->carriers, block, species->charge, padded);
        if (kicked)
            hsg_fast_cursor_commit(&cursor);
    }
    if (self->opening)
        report_loss(&cursor, padded);
    add_moments(totals, species, &moments);
}

hsg_diagnostics hsg_fast_sweep_push(const hsg_fast_team *team, const hsg_fast_field *field,
                                    hsg_fast_reading reading, const hsg_plasma *plasma,
                                    bool closing, bool opening)
{
    const pass self = {field, reading, plasma, closing, opening, team->shares};
#pragma omp parallel for schedule(static) num_threads((int)team->shares) if (team->shares > 1)
    for (size_t share = 0; share < team->shares; share++) {
        double *padded = opening ? cleared_share(team, &field->work, share) : NULL;
        team->totals[share] = (hsg_diagnostics){0};
        for (size_t k = 0; k < plasma->species_count; k++)
            push_share(&self, &plasma->species[k], share, padded, &team->totals[share]);
    }
    hsg_diagnostics sum = {0};
    for (size_t share = 0; share < team->shares; share++) {
        sum.kinetic_energy += team->totals[share].kinetic_energy;
        sum.charge += team->totals[share].charge;
        for (int j = 0; j < HSG_MAX_DIMENSION; j++)
            sum.momentum[j] += team->totals[share].momentum[j];
    }
    return sum;
}

void hsg_fast_sweep_probes(const hsg_fast_field *field, hsg_fast_reading reading,
                           const hsg_probes *probes, double *const *outputs, int count)
{
    const hsg_fast_workspace *work = &field->work;
    const hsg_particles points = {.count = probes->count,
                                  .x = {probes->x[0], probes->x[1], probes->x[2]}};
    const size_t shares = hsg_fast_shares(probes->count, 0);
#pragma omp parallel for schedule(static) num_threads((int)shares) if (shares > 1)
    for (size_t share = 0; share < shares; share++) {
        hsg_fast_cursor cursor;
        hsg_fast_cursor_start(&cursor, work->kernels, &work->scheme.box, &points, share, shares);
        while (hsg_fast_cursor_next(&cursor)) {
            hsg_fast_cursor_locate(&cursor);
            grid_kernels(work)->gather[reading](&work->carriers, field->table, &cursor.block);
            for (int k = 0; k < count; k++)
                if (outputs[k])
                    memcpy(outputs[k] + cursor.first, cursor.block.gathered[k],
                           cursor.count * sizeof(double));
        }
    }
}
