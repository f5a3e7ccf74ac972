/* A periodic box has no boundary. A code has one, in its guard cells, and a fault there touches so
 * few cells that it hides below the error of the grid. A move by half a box maps every grid onto
 * itself, sparse ones too, so it must change nothing beyond round-off. */
#include "verify/studies/kick.h"
#include "verify/studies/loading.h"

typedef struct {
    char id[16];
    char words[48];
} place_name;

static place_name place_of(unsigned moved, int dimension)
{
    char axes[4] = "", equation[16] = "";
    for (int j = 0; j < dimension; j++)
        if (moved >> j & 1) {
            HSG_APPEND(axes, "%c", 'x' + j);
            HSG_APPEND(equation, "%c = ", 'x' + j);
        }
    const int count = (int)strlen(axes);
    const char *kind = count == 1 ? "face" : count < dimension ? "edge" : "corner";
    place_name where;
    HSG_WRITE(where.id, "%s-%s", kind, axes);
    HSG_WRITE(where.words, "%s the %s %s0", count == dimension && count > 1 ? "at" : "on", kind,
              equation);
    return where;
}

/* Only the first observable that differs is diagnosed, because the later ones inherit its fault;
 * its difference is returned. An edge or a corner likewise inherits the difference of the faces
 * that meet there, and is diagnosed only if its own is far larger. */
static double compare(hsg_trial *trial, unsigned moved, const hsg_kick *there,
                      const hsg_kick *middle, double inherited)
{
    static const char *const suspects[] = {"the deposit, or in reading the density back",
                                           "the field", "the pusher's gather"};
    const place_name where = place_of(moved, trial->variant.dimension);
    double first = 0;
    for (hsg_observable what = HSG_OBSERVED_DENSITY;
         what <= hsg_last_observable(trial) && what <= HSG_OBSERVED_FORCE; what++) {
        const hsg_quantity quantity = hsg_observable_quantity(what);
        const char *name = HSG_NAME("%s-%s", where.id, hsg_observable_name(what));
        const hsg_limits limits = hsg_round_off(trial, &there->job->scheme, quantity);
        hsg_check *check =
            what == HSG_OBSERVED_FORCE
                ? hsg_check_answer(trial, there->stepped,
                                   hsg_experiment_distance(there->force, middle->force, quantity),
                                   limits, name)
                : hsg_compare_quantity(trial, name, there->job, middle->job, quantity, limits);
        if (check->verdict != HSG_VERDICT_FAIL || first != 0)
            continue;
        first = check->measured;
        if (first > 10 * inherited && !check->diagnosis[0])
            HSG_WRITE(
                check->diagnosis,
                "The %s %s of the box differs by %.2g from that half a box away%s. Look at the "
                "guard cells there, in %s.",
                hsg_observable_name(what), where.words, first,
                moved & (moved - 1) ? ", though the sides that meet there hardly do" : "",
                suspects[what]);
    }
    return first;
}

static void run(hsg_trial *trial)
{
    const hsg_kick middle = hsg_kick_ask(trial, hsg_setup_cluster(trial, 0, false));
    double differs[1 << HSG_MAX_DIMENSION] = {0};
    for (unsigned moved = 1; moved < 1U << trial->variant.dimension; moved++) {
        if (moved & ~hsg_periodic_axes(trial))
            continue;
        double inherited = 0; /* from a face or an edge that runs through this place */
        for (unsigned part = 1; part < moved; part++)
            inherited = fmax(inherited, (part & moved) == part ? differs[part] : 0);
        const hsg_kick there = hsg_kick_ask(trial, hsg_setup_cluster(trial, moved, false));
        differs[moved] = compare(trial, moved, &there, &middle, inherited);
        hsg_kick_free(&there);
    }
}

const hsg_claim hsg_claim_edges = {
    .id = "edges",
    .statement = "A cluster of particles on a face, an edge or a corner of the box has the "
                 "density, field and force that it has half a box away.",
    .group = HSG_PROPERTIES,
    .scope = HSG_PORTABLE,
    .needs = {.periodic_axis = true, .since = HSG_RELEASE_1_1},
    .universal = true,
    .variants = hsg_few_variants,
    .run = run,
};
