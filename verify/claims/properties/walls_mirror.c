/* A code may treat the cells at a wall in many ways, but must treat opposite walls alike, and a
 * wall alike all along a periodic axis. So a cluster in one corner answers as in every other. */
#include "verify/studies/kick.h"
#include "verify/studies/loading.h"

enum { PLACES = 1 << HSG_MAX_DIMENSION };

/* Between the answer in one corner and the mirror image of that in the first. */
static double difference(hsg_trial *trial, const hsg_experiment *there, const hsg_experiment *first,
                         unsigned moved, hsg_quantity quantity)
{
    hsg_experiment *image = hsg_trial_copy(trial, first);
    for (int j = 0; j < hsg_experiment_columns(image, HSG_FIELD); j++)
        for (size_t i = 0;
             hsg_trial_has_wall(trial, j) && moved >> j & 1 && i < image->probes.count; i++)
            image->probes.field[j][i] *= -1;
    return hsg_experiment_distance(there, image, quantity);
}

/* "x = L, y = 0": the walls and the periodic faces that the cluster touches. */
static void name_place(const hsg_trial *trial, unsigned moved, char *text, size_t size)
{
    char words[32] = "";
    for (int j = 0; j < trial->variant.dimension; j++)
        if (hsg_trial_has_wall(trial, j) || moved >> j & 1)
            HSG_APPEND(words, "%s%c = %c", words[0] ? ", " : "", 'x' + j,
                       hsg_trial_has_wall(trial, j) && moved >> j & 1 ? 'L' : '0');
    hsg_format(text, size, "%s", words);
}

/* A fault of a whole wall shows wherever the cluster touches that wall, and nowhere else. */
static int faulty_wall(const hsg_trial *trial, const double *differs, double most)
{
    const int d = trial->variant.dimension;
    for (int j = 0; j < d; j++) {
        bool fits = hsg_trial_has_wall(trial, j);
        for (unsigned moved = 1; moved < 1U << d; moved++)
            fits &= (differs[moved] > most / 10) == (moved >> j & 1);
        if (fits)
            return j;
    }
    return -1;
}

static void explain(const hsg_trial *trial, hsg_check *check, hsg_observable what,
                    const double *differs, unsigned worst)
{
    const int axis = faulty_wall(trial, differs, differs[worst]);
    char first[32], there[32];
    name_place(trial, 0, first, sizeof first);
    name_place(trial, worst, there, sizeof there);
    if (axis >= 0)
        HSG_WRITE(check->diagnosis,
                  "The %s at the wall %c = L differs by %.2g from the mirror image of that at %c = "
                  "0. Compare how the two walls are treated.",
                  hsg_observable_name(what), 'x' + axis, differs[worst], 'x' + axis);
    else
        HSG_WRITE(check->diagnosis,
                  "The %s in the corner %s differs by %.2g from what the same particles give at "
                  "%s. Look at the nodes and guard cells where those sides meet.",
                  hsg_observable_name(what), there, differs[worst], first);
}

/* Only the first observable that differs is diagnosed, because the later ones inherit its fault. */
static void run(hsg_trial *trial)
{
    const unsigned places = 1U << trial->variant.dimension;
    hsg_kick at[PLACES] = {{0}};
    for (unsigned moved = 0; moved < places; moved++)
        at[moved] = hsg_kick_ask(trial, hsg_setup_cluster(trial, moved, true));
    bool passed = true;
    for (hsg_observable what = HSG_OBSERVED_DENSITY; what <= hsg_last_observable(trial); what++) {
        const hsg_quantity quantity = hsg_observable_quantity(what);
        double differs[PLACES] = {0};
        unsigned worst = 1;
        for (unsigned moved = 1; moved < places; moved++) {
            differs[moved] = difference(trial, hsg_kick_answer(&at[moved], what),
                                        hsg_kick_answer(at, what), moved, quantity);
            worst = differs[moved] > differs[worst] || isnan(differs[moved]) ? moved : worst;
        }
        hsg_check *check = hsg_check_answer(trial, hsg_kick_job(&at[worst], what), differs[worst],
                                            hsg_round_off(trial, &at->job->scheme, quantity),
                                            hsg_observable_name(what));
        if (check->verdict == HSG_VERDICT_FAIL && passed && isfinite(check->measured))
            explain(trial, check, what, differs, worst);
        passed &= check->verdict == HSG_VERDICT_PASS;
    }
}

const hsg_claim hsg_claim_walls_mirror = {
    .id = "walls.mirror",
    .statement = "A cluster of particles at a wall has the density, field and force of its mirror "
                 "image at the opposite wall, in every corner alike.",
    .group = HSG_PROPERTIES,
    .scope = HSG_SUBJECT_ONLY,
    .needs = {.walls = true},
    .run = run,
};
