/* Linear waves in a warm plasma, without noise: particles on a lattice in x and in v, weighted by
 * the distribution, and the history of the field's amplitude. */
#ifndef HSG_WARM_WAVES_H
#define HSG_WARM_WAVES_H

#include "verify/exact/dispersion.h"
#include "verify/trial/jobs.h"

enum { HSG_WAVE_STEPS = 500 };

/* One period along each side, so in 2D the wave runs obliquely. Beams run along the wave. */
typedef struct {
    const char *name; /* of the plot */
    double k;
    const hsg_beam *beams;
    size_t beam_count;
    hsg_wave guess; /* for the root, to a digit or so */
    double amplitude;
    int level;
    int lattice_level; /* of the particles, at least as fine */
    double slowest;    /* the lattice in v */
    double fastest;
    size_t speeds;
    double dt;
    int64_t steps; /* at most HSG_WAVE_STEPS */
} hsg_wave_setup;

/* Check the rate and the frequency of Landau damping, from the peaks of the field energy. */
void hsg_wave_judge_landau(hsg_trial *trial);

/* Check the growth rate for two beams. The setup needs only its name, k, beams and guess. */
void hsg_wave_judge_growth(hsg_trial *trial, hsg_wave_setup setup);
extern const hsg_variant hsg_beam_variants[];

#endif
