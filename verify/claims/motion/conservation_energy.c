/* HSG's force is the exact gradient of its field energy, so the particles form a Hamiltonian system
 * and only the time step changes the total. Below degree 3 the force has jumps or kinks, and the
 * change falls erratically, short of second order. */
#include "verify/studies/curve.h"
#include "verify/studies/loading.h"

enum { PARTICLES = 128 };

static const double first_dt = 0.1;

typedef struct {
    double first;
    double change;
} energy_watch;

static bool watch(void *context, const hsg_diagnostics *now)
{
    energy_watch *energy = context;
    const double total = now->kinetic_energy + now->field_energy;
    if (now->step == 0)
        *energy = (energy_watch){total, 0};
    energy->change = hsg_worse(energy->change, fabs(total / energy->first - 1));
    return true;
}

/* The particles are few, so that their field is strong. */
static double largest_change(hsg_trial *trial, int halvings)
{
    const double dt = ldexp(first_dt, -halvings);
    const hsg_beam velocities = {.fraction = 1, .thermal_speed = {0.5, 0.5, 0.5}};
    const hsg_experiment *job = hsg_setup_thermal(trial, 3, velocities, PARTICLES, 0);
    hsg_species species = {.charge = -1.5, .mass = 2, .particles = job->start};
    energy_watch energy = {NAN, NAN};
    hsg_trial_answer(trial, &job->scheme,
                     &(hsg_job){.plasma = &(hsg_plasma){1, &species, {0, 0, 0.7}, dt, 0},
                                .steps = 20 << halvings,
                                .observer = {watch, &energy}});
    return energy.change;
}

static void run(hsg_trial *trial)
{
    hsg_error_curve curve = {.dt = first_dt, .count = 4};
    hsg_curve_study(trial, &curve, largest_change,
                    (hsg_order_target){.order = 2, .round_off = 1e-12},
                    (hsg_axes){.id = "conservation-energy",
                               .title = "The change of energy up to t = 2",
                               .y_label = "largest relative change"});
}

const hsg_claim hsg_claim_conservation_energy = {
    .id = "conservation.energy",
    .statement = "HSG keeps the total energy to O(Δt²), from degree 3 on.",
    .group = HSG_MOTION,
    .variants = HSG_VARIANTS(HSG_GALERKIN(HSG_P3, 2, HSG_QUICK), {HSG_SPARSE, 3, 5, HSG_QUICK},
                             {HSG_FULL, 2, 4, HSG_QUICK}),
    .run = run};
