/* Ways to load particles that several claims share. */
#ifndef HSG_LOADING_H
#define HSG_LOADING_H

#include "verify/measure/points.h"
#include "verify/trial/setup.h"

/* Put the first probes on the particles. */
void hsg_probe_particles(hsg_experiment *job);

/* Maxwellian particles of the mean density 1, at random places. */
hsg_experiment *hsg_setup_thermal(hsg_trial *trial, int level, hsg_beam velocities,
                                  size_t particles, size_t probes);

/* A small block of particles, two a cell along each axis, with the probes on them. It reaches from
 * two cells before the middle of the box to four beyond, so that the field is not zero in the
 * middle. Bit j of `moved` moves it by half a side along axis j, onto the periodic face.
 *
 * With `at_walls` it touches the first wall of each axis that has one, or if bit j is set, is
 * mirrored to the second. */
hsg_experiment *hsg_setup_cluster(hsg_trial *trial, unsigned moved, bool at_walls);

#define HSG_DISPLACED_AMPLITUDE 0.7
enum { HSG_LEAST_DISPLACED = 1 << 14 };

static inline size_t hsg_displaced_count(int dimension)
{
    return (size_t)HSG_LEAST_DISPLACED << (dimension == 3);
}

/* The x below which the fraction u of the particles lies, for the density 1 + a cos(k x + phase)
 * with a = HSG_DISPLACED_AMPLITUDE. */
double hsg_displaced_position(const hsg_box *box, int axis, double u);

/* The same for the density sin(pi x / length). */
double hsg_half_sine_position(double length, double u);

/* A displaced lattice: equal particles at rest whose density is HSG_LATTICE_DENSITY times the
 * product of such waves, with a half sine of mean 1 between walls. No two share a coordinate, so
 * that averaged over the other axes each wave is smooth far below a cell. */
hsg_experiment *hsg_setup_displaced(hsg_trial *trial, int level, size_t probes);

/* Between walls: a copy of that job, with the exact density and field at its probes. */
hsg_experiment *hsg_displaced_exact(hsg_trial *trial, const hsg_experiment *job);

/* A perturbed lattice, magnetised where the subject can be, that oscillates in `steps` steps up to
 * omega t = 1.5. It stands 1/4 + `shift` cells from the nodes, and no particle moves further than
 * 1/8 cell along an axis. So even a force that jumps from cell to cell is smooth on every path. */
hsg_experiment *hsg_setup_oscillation(hsg_trial *trial, int64_t steps, double shift);

/* That omega: omega_p in a periodic box. Between walls no background neutralises the lattice, so
 * omega is larger, and the field then moves the particles no further than their velocities do. */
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
