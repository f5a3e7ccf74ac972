/* The particles of a model at step 0. */
#include "fast/draw.h"
#include "verify/case/model.h"

#include <math.h>

/* Threads take particles in batches, as they become free. */
enum { BATCH = 1 << 14 };

static const double MAX_CHARGE_ERROR = 2 * HSG_NOTABLE_SHARE;

static hsg_particles slice(const hsg_particles *all, int dimension, hsg_share part)
{
    hsg_particles particles = {.count = part.count, .weight = all->weight + part.first};
    particles.volume = all->volume ? all->volume + part.first : NULL;
    for (int j = 0; j < dimension; j++) {
        particles.x[j] = all->x[j] + part.first;
        particles.v[j] = all->v[j] + part.first;
    }
    return particles;
}

static hsg_status refuse_narrow(const hsg_model *model, size_t s, double excess, hsg_error *error)
{
    const hsg_survey *survey = &model->density[s].survey;
    return HSG_FAIL(error, HSG_INVALID,
                    "species.%s.density is too narrow to be sampled: %.0f %% of its charge lies in "
                    "peaks thinner than 1/%g of the box, as at %s, and the "
                    "particles would carry %.3g times the right charge. Widen the peaks, %sor "
                    "raise particles.count",
                    model->setup.species[s].name, 100 * survey->narrow_share,
                    0.5 / hsg_narrow_width(&model->setup.problem.scheme.box),
                    hsg_problem_point_name(&model->setup.problem, survey->narrow_at).text,
                    1 + excess * survey->mean_magnitude / survey->mean,
                    model->setup.placement == HSG_UNIFORM_POSITIONS
                        ? "try particles.placement = density, "
                        : "");
}

/* A species, ready for any thread to draw from. */
typedef struct {
    const hsg_manufactured *solution; /* or else: */
    hsg_population population;
    bool varies[HSG_MAX_DIMENSION]; /* whether its density may, along each axis of its box */
    hsg_fast_placer placer;
} particle_source;

static particle_source source_of(const hsg_model *model, size_t s)
{
    const hsg_case *setup = &model->setup;
    if (setup->is_manufactured)
        return (particle_source){.solution = &setup->manufactured};
    particle_source source = {.population = {.box = setup->problem.scheme.box,
                                             .density = hsg_model_density(model, s),
                                             .placement = setup->placement,
                                             .beam_count = setup->species[s].beam_count,
                                             .beams = setup->species[s].beams}};
    for (int j = 0; j < setup->problem.scheme.box.dimension; j++)
        source.varies[j] = hsg_formula_uses(model->density[s].formula, j);
    return source;
}

/* Of several failures, the first particle's is reported, however many threads there are. */
static hsg_status draw_batches(const particle_source *source, hsg_draw draw, int dimension,
                               const hsg_particles *all, hsg_error *error)
{
    hsg_status status = HSG_OK;
    size_t failed_at = SIZE_MAX;
#pragma omp parallel for schedule(dynamic) if (all->count > BATCH)
    for (size_t first = 0; first < all->count; first += BATCH) {
        const size_t rest = all->count - first;
        hsg_particles batch =
            slice(all, dimension, (hsg_share){first, rest < BATCH ? rest : BATCH});
        hsg_draw from = draw;
        from.first += first;
        hsg_error cause;
        const hsg_status drawn =
            source->solution
                ? hsg_manufactured_draw(source->solution, &from, &batch, &cause)
                : hsg_fast_draw(&source->population, &source->placer, &from, &batch, &cause);
#pragma omp critical
        if (drawn != HSG_OK && first < failed_at) {
            failed_at = first;
            status = HSG_FAIL(error, drawn, "%s", cause.message);
        }
    }
    return status;
}

/* Whether the density is 0 at all points of the table. */
static bool is_empty(const hsg_placer *table)
{
    for (size_t cell = 1; cell <= table->cells; cell++)
        if (table->cumulative[cell] != 0)
            return false;
    return true;
}

static hsg_status draw_species(const hsg_model *model, size_t s, hsg_draw draw,
                               hsg_particles *particles, hsg_error *error)
{
    const hsg_case *setup = &model->setup;
    particle_source source = source_of(model, s);
    hsg_error cause;
    hsg_status status = source.solution
                            ? HSG_OK
                            : hsg_fast_placer_alloc(&source.placer, &setup->problem,
                                                    &source.population, source.varies, &cause);
    const bool missed = status == HSG_INVALID && is_empty(&source.placer.table);
    if (status == HSG_OK)
        status =
            draw_batches(&source, draw, setup->problem.scheme.box.dimension, particles, &cause);
    hsg_fast_placer_free(&source.placer);
    if (missed && model->density[s].survey.narrow_share > 0.5)
        return refuse_narrow(model, s, -1, error);
    if (status != HSG_OK)
        hsg_error_set(error, "species.%s: %s", setup->species[s].name, cause.message);
    return status;
}

hsg_status hsg_plasma_draw(hsg_plasma *plasma, const hsg_model *model, hsg_share share,
                           uint64_t seed, hsg_error *error)
{
    const hsg_case *setup = &model->setup;
    plasma->step = 0;
    for (size_t s = 0; s < plasma->species_count; s++) {
        const hsg_draw draw = {setup->sampling, seed, s, (size_t)setup->count, share.first};
        HSG_TRY(draw_species(model, s, draw, &plasma->species[s].particles, error));
    }
    return HSG_OK;
}

hsg_status hsg_plasma_check_charge(const hsg_plasma *plasma, const hsg_model *model,
                                   hsg_ranks ranks, hsg_drawn_charge *charges, hsg_error *error)
{
    for (size_t s = 0; s < plasma->species_count; s++) {
        const hsg_particles *particles = &plasma->species[s].particles;
        const hsg_species_density *density = &model->density[s];
        charges[s] = (hsg_drawn_charge){.narrow = density->survey.narrow_share};
        if (!density->formula)
            continue;
        double total = 0;
#pragma omp parallel for reduction(+ : total) if (particles->count > BATCH)
        for (size_t i = 0; i < particles->count; i++)
            total += particles->weight[i];
        if (ranks.sum)
            ranks.sum(ranks.context, &total, 1);
        const double mean =
            total / hsg_box_volume(&model->setup.problem.scheme.box) / density->scale;
        charges[s].excess = (mean - density->survey.mean) / density->survey.mean_magnitude;
        if (charges[s].narrow > HSG_NOTABLE_SHARE && fabs(charges[s].excess) > MAX_CHARGE_ERROR)
            return refuse_narrow(model, s, charges[s].excess, error);
    }
    return HSG_OK;
}

hsg_status hsg_plasma_start(hsg_plasma *plasma, const hsg_model *model, uint64_t seed,
                            hsg_error *error)
{
    const hsg_share all = hsg_share_all(&model->setup);
    hsg_drawn_charge charges[HSG_MAX_SPECIES];
    HSG_TRY(hsg_plasma_alloc(plasma, model, all, error));
    HSG_TRY(hsg_plasma_draw(plasma, model, all, seed, error));
    return hsg_plasma_check_charge(plasma, model, (hsg_ranks){0}, charges, error);
}
