#include "app/simulation/run.h"

static int64_t clamp(int64_t value, int64_t low, int64_t high)
{
    return value < low ? low : value > high ? high : value;
}

/* Errors cost a few steps, a map or a snapshot some tens; the defaults keep each a small share. */
static int64_t interval(const hsg_case *setup, app_output_kind kind)
{
    const hsg_output_settings *output = &setup->output;
    const int64_t steps = hsg_case_steps(setup);
    if (kind == APP_DUE_ERRORS && !setup->is_manufactured)
        return 0;
    if (kind == APP_DUE_ERRORS)
        return output->error_every != HSG_AUTO ? output->error_every
                                               : clamp(steps / 20, 10, INT64_MAX);
    if (kind == APP_DUE_MAP)
        return output->map_every != HSG_AUTO ? output->map_every
                                             : clamp(steps / 10, 250, INT64_MAX);
    return output->snapshot_every != HSG_AUTO ? output->snapshot_every
                                              : clamp(steps / 10, 500, 10000);
}

bool app_is_due(const hsg_case *setup, app_output_kind kind, int64_t step)
{
    const int64_t every = interval(setup, kind);
    if (kind == APP_DUE_ERRORS && !setup->is_manufactured)
        return false;
    if (step == hsg_case_steps(setup))
        return true;
    if (step == 0 && kind == APP_DUE_SNAPSHOT && setup->output.snapshot_every == HSG_AUTO)
        return false; /* step 0 can be drawn again from the case */
    return every > 0 && step % every == 0;
}

int64_t app_next_due(const hsg_case *setup, int64_t step)
{
    int64_t next = hsg_case_steps(setup);
    for (app_output_kind kind = APP_DUE_ERRORS; kind <= APP_DUE_SNAPSHOT; kind++) {
        const int64_t every = interval(setup, kind);
        if (every > 0)
            next = clamp((step + every - 1) / every * every, 0, next);
    }
    return next;
}
