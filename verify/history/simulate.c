/* Our own run of a case, to draw beside somebody's history. */
#include "hsgpic_fast.h"
#include "io/format.h"
#include "io/machine.h"
#include "verify/history/ripple.h"
#include "verify/measure/points.h"

#include <math.h>
#include <stdlib.h>

/* Particles times steps: some ten seconds. */
static const double EFFORT = 2e9;

void hsg_run_defaults(hsg_case_default defaults[static HSG_RUN_DEFAULTS],
                      const hsg_case_ripple *ripple, double end)
{
    const hsg_ripple *theory = &ripple->theory;
    const double dt = 0.1 / hsg_ripple_pace(theory, HSG_AS_STATED) / theory->plasma_frequency;
    int level = 3; /* a sparse grid shares its levels among the axes */
    for (int j = 0; j < HSG_MAX_DIMENSION; j++) {
        int most = 0;
        for (size_t m = 0; m < theory->count; m++)
            most = abs(ripple->waves[m].mode[j]) > most ? abs(ripple->waves[m].mode[j]) : most;
        level += most ? 2 + (int)ceil(log2(most)) : 0;
    }
    defaults[0] = (hsg_case_default){"method", "level", ""};
    defaults[1] = (hsg_case_default){"particles", "count", ""};
    defaults[2] = (hsg_case_default){"time", "dt", ""};
    defaults[3] = (hsg_case_default){"time", "end", "0"};
    defaults[4] = (hsg_case_default){"method", "degree", "3"};
    defaults[5] = (hsg_case_default){"particles", "sampling", "quiet"};
    defaults[6] = (hsg_case_default){0};
    HSG_WRITE(defaults[0].value, "%d", level);
    HSG_WRITE(defaults[1].value, "2^%.0f", fmax(14, fmin(floor(log2(EFFORT * dt / end)), 20)));
    HSG_WRITE(defaults[2].value, "%.2e", dt);
}

typedef struct {
    size_t count;
    size_t room;
    double *time;
    double *energy;
} record;

static bool observe(void *context, const hsg_diagnostics *now)
{
    record *seen = context;
    if (seen->count == seen->room || !isfinite(now->field_energy))
        return false;
    seen->time[seen->count] = now->time;
    seen->energy[seen->count++] = fabs(now->field_energy);
    return true;
}

static hsg_status run(record *seen, const hsg_case *setup, hsg_error *error)
{
    hsg_model *model = NULL;
    hsg_plasma plasma = {0};
    const hsg_job job = {
        .plasma = &plasma, .steps = hsg_case_steps(setup), .observer = {observe, seen}};
    HSG_TRY(hsg_model_alloc(&model, setup, error));
    hsg_status status = hsg_plasma_start(&plasma, model, (uint64_t)setup->seed, error);
    if (status == HSG_OK)
        status = hsg_backend_answer(hsg_backend_fast(), &setup->problem, &job, error);
    hsg_plasma_free(&plasma);
    hsg_model_free(model);
    return status;
}

hsg_status hsg_simulate_history(hsg_history *history, const hsg_case *setup, hsg_error *error)
{
    const double steps = setup->end / setup->dt;
    if (steps > 1e7)
        return HSG_FAIL(error, HSG_INVALID,
                        "--simulate would take %.3g steps to the history's end at t = %g; is the "
                        "time in the case's units?",
                        steps, setup->end);
    const double particles = hsg_plasma_bytes(setup, hsg_share_all(setup));
    const double solver = hsg_backend_memory(hsg_backend_fast(), &setup->problem);
    HSG_TRY(hsg_require_memory(particles + solver,
                               particles > solver ? "particles.count" : "method.level", error));
    record seen = {.room = (size_t)hsg_case_steps(setup) + 1};
    seen.time = calloc(seen.room, sizeof *seen.time);
    seen.energy = calloc(seen.room, sizeof *seen.energy);
    hsg_status status = seen.time && seen.energy
                            ? run(&seen, setup, error)
                            : HSG_FAIL(error, HSG_NO_MEMORY, "no memory for --simulate");
    if (status == HSG_OK)
        status = hsg_history_alloc(history, "--simulate",
                                   &(hsg_history_rows){seen.count, seen.time, seen.energy, NULL},
                                   HSG_Y_ENERGY, error);
    free(seen.time);
    free(seen.energy);
    return status;
}
