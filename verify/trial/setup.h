/* The experiments that the portable claims start from. Their numbers are unusual on purpose, so
 * that a hard-coded constant shows, and none depends on an earlier answer. */
#ifndef HSG_SETUP_H
#define HSG_SETUP_H

#include "verify/trial/jobs.h"
#include "verify/trial/subject.h"

/* Every method in every dimension; the second list is shorter, for claims that take steps. */
extern const hsg_variant hsg_static_variants[];
extern const hsg_variant hsg_stepping_variants[];

/* Each method once, and each dimension. */
extern const hsg_variant hsg_few_variants[];

/* The trial's variant on a box whose sides, volume and cell volume are far from each other and
 * from 1, 2 pi and 4 pi, so that a stray factor can be told by its value. */
hsg_scheme hsg_setup_scheme(const hsg_trial *trial, int level);

/* Levels with a few hundred cells and with some thousands, as far as the subject takes them. */
int hsg_setup_coarse_level(const hsg_trial *trial);
int hsg_setup_fine_level(const hsg_trial *trial);

/* The finest level that the convergence studies ask of a subject. */
int hsg_setup_last_level(const hsg_trial *trial);

double hsg_cell_width(const hsg_scheme *scheme, int axis);

/* k h for the longest wave in the box. */
double hsg_phase_per_cell(const hsg_scheme *scheme);

/* Point `index` of a lattice with counts[j] points along side j, `offset` spacings off 0. */
void hsg_lattice_place(const hsg_box *box, const size_t *counts, double offset, size_t index,
                       double *const *x);

/* All probes on such a lattice, with `side` points along every side. */
void hsg_probe_lattice(hsg_experiment *experiment, size_t side, double offset);

/* An empty experiment that asks no more of the trial's subject than it can do. */
hsg_experiment *hsg_setup_empty(hsg_trial *trial, int level, size_t particles, size_t probes);

/* Random probes, and random particles with unequal weights, a fifth of them negative, where the
 * subject takes those. Particle j lies on the face x_j = 0 and the next one in the corner, as far
 * as the count allows. Nothing lies on a wall. */
hsg_experiment *hsg_setup_cloud(hsg_trial *trial, size_t particles, size_t probes);

/* Along each axis with walls, shrink positions and velocities toward the middle of the box. */
void hsg_keep_off_walls(const hsg_trial *trial, hsg_experiment *job, double in_x, double in_v);

/* Where the particles may come back in any order, their weights become equal. */
void hsg_cloud_set_steps(const hsg_trial *trial, hsg_experiment *cloud, int64_t steps, double dt);

void hsg_weigh_equally(hsg_experiment *experiment, double weight);

/* A magnetic field, oblique in 3D, with |q| B / m = frequency. A negative one reverses B. */
void hsg_magnetise(hsg_experiment *experiment, double frequency);

/* An offset from our nodes, in cells. Another method may have its jumps at a quarter or a half. */
#define HSG_CLEAR_OF_JUMPS 0.2637

/* Equal particles at rest, of number density HSG_LATTICE_DENSITY: one a cell, a quarter of a cell
 * from the nodes, but `per_cell` along the given axis. The probes are random. */
#define HSG_LATTICE_DENSITY 1.3
hsg_experiment *hsg_setup_lattice(hsg_trial *trial, int level, int axis, size_t per_cell,
                                  size_t probes);

/* A lattice whose weights carry one wave along each axis, each with its own amplitude and phase:
 * rho = n (1 + sum_j a_j cos(k_j x_j + phase_j)), E_j = q n a_j sin(k_j x_j + phase_j) / k_j.
 * The probes lie on one line along each axis and hold that exact solution. */
enum { HSG_LINE_PROBES = 97 };
hsg_experiment *hsg_setup_waves(hsg_trial *trial);

/* k_j x + phase_j */
double hsg_wave_angle(const hsg_box *box, int axis, double x);

/* Fill the weights and the exact solution again, after a change of the box or the probes. */
void hsg_waves_fill(hsg_experiment *experiment);

/* omega_p = sqrt(n q^2 / m) of a lattice. */
double hsg_plasma_frequency(const hsg_experiment *experiment);

#endif
