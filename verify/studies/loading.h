/* Ways to load particles that several claims share. */
#ifndef HSG_LOADING_H
#define HSG_LOADING_H

#include "verify/measure/points.h"
#include "verify/trial/setup.h"

/* Put the first probes on the particles. */
void hsg_probe_particles(hsg_experiment *job);

/* Two particles a cell along each axis, with the probes on them. They reach from two cells before
 * the middle of the box to four beyond, so that the field is not zero there. Bit j of `moved` moves
 * them by half a side along axis j.
 *
 * With `at_walls` they touch the first wall of each axis that has one, and its bit takes their
 * mirror image. */
hsg_experiment *hsg_setup_cluster(hsg_trial *trial, unsigned moved, bool at_walls);

#define HSG_DISPLACED_AMPLITUDE 0.7
enum { HSG_LEAST_DISPLACED = 1 << 14 };

static inline size_t hsg_displaced_count(int dimension)
{
    return (size_t)HSG_LEAST_DISPLACED << (dimension == 3);
}

/* Where the fraction u of the particles lies before x, for the density 1 + a cos(k x + phase). */
double hsg_displaced_position(const hsg_box *box, int axis, double u);

/* The same for the density sin(pi x / length). */
double hsg_half_sine_position(double length, double u);

/* Particles at rest whose density is HSG_LATTICE_DENSITY times the product of such waves, with a
 * half sine of mean 1 between walls. No two
 * share a coordinate, so that averaged over the other axes each wave is smooth far below a cell. */
hsg_experiment *hsg_setup_displaced(hsg_trial *trial, int level, size_t probes);

/* Between walls: a copy of that job, with the exact density and field at its probes. */
hsg_experiment *hsg_displaced_exact(hsg_trial *trial, const hsg_experiment *job);

/* A perturbed lattice, magnetised where the subject can be, that swings for 1.5 / omega_p in
 * `steps` steps. It stands a quarter of a cell and `shift` cells more from the nodes, and no
 * particle goes further than an eighth of a cell along an axis. */
hsg_experiment *hsg_setup_oscillation(hsg_trial *trial, int64_t steps, double shift);

/* omega_p, or what takes its place between walls. There nothing neutralises the lattice, and the
 * time must be so short that its own field moves it no further than its velocities do. */
double hsg_oscillation_frequency(const hsg_trial *trial, const hsg_experiment *job);

enum { HSG_SMALL_JOB_SIZE = 23 };

/* A few particles at fixed, irregular places with weights of both signs, and some probes. A linear
 * identity that holds for these holds by design and not by luck. The first two members point into
 * the storage, so do not copy it. */
typedef struct {
    hsg_particles particles;
    hsg_probes probes;
    double storage[2 * (HSG_MAX_DIMENSION + 1)][HSG_SMALL_JOB_SIZE];
} hsg_small_job;

void hsg_small_job_fill(hsg_small_job *job, const hsg_box *box);

/* Keep one particle, at x, with the weight that makes the mean density 1. */
void hsg_small_job_single(hsg_small_job *job, const hsg_box *box, const double *x);

#endif
