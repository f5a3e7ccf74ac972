/* The noise of uniform particles, as the noise claims share it: measured, expected, and the
 * limits of chance. */
#ifndef HSG_NOISE_STUDY_H
#define HSG_NOISE_STUDY_H

#include "verify/measure/chance.h"
#include "verify/trial/claim.h"

enum { HSG_RUNS = 15, HSG_ENSEMBLE_PROBES = 8192 };
enum { HSG_NOISE_PARTICLES = 4096, HSG_NOISE_LEVELS = 4 };

/* ---- Measuring ---- */

/* Jobs of independent particles at uniform positions, weighted by a density in the box. */
typedef struct {
    hsg_function density;
    double charge;
    size_t count; /* of particles */
    size_t runs;
    uint64_t stream; /* of the first run */
    bool with_field;
} hsg_ensemble;

/* The answers on the trial's problem at `count` points x, as values[component][run][point]: the
 * density, and then the field. The trial owns them. */
double *hsg_ensemble_run(hsg_trial *trial, int level, const hsg_ensemble *ensemble,
                         double *const *x, size_t count);

/* Norms are means over the domain. */
typedef struct {
    double variance;  /* the squared L2 norm of the standard deviation */
    double deviation; /* its L1 norm, summed over components, as in Theorem 3.1 */
    double scatter;   /* the standard deviation, over runs, of a run's L2 distance from the mean */
} hsg_noise;

/* The noise over HSG_RUNS runs, by hsg_quantity; that of the field is for a unit charge. The first
 * function samples it at random probes. The second integrates the variance of uniform particles by
 * Gauss's rule, and leaves the other members 0. */
void hsg_noise_sample(hsg_trial *trial, int level, hsg_function density, size_t count,
                      hsg_noise *noise);
void hsg_noise_integrate(hsg_trial *trial, int level, size_t count, hsg_noise *noise);

/* ---- The study, on the trial's problem ---- */

/* The four methods at degrees 1 and 3. */
extern const hsg_variant hsg_noise_variants[];

typedef struct {
    int level;
    size_t count;
    hsg_noise measured;
    double expected;     /* variance; NaN for HSG_OTHER */
    hsg_interval chance; /* of the measured variance over the expected one */
    double kurtosis;     /* bounds the mean of sigma^4 over the squared mean of sigma^2 */
} hsg_noise_point;

typedef struct {
    size_t count;
    hsg_noise_point point[HSG_NOISE_LEVELS];
} hsg_noise_curve;

/* Against h with HSG_NOISE_PARTICLES, or against N on the coarsest of those levels. */
hsg_noise_curve hsg_noise_by_level(hsg_trial *trial, hsg_quantity quantity);
hsg_noise_curve hsg_noise_by_count(hsg_trial *trial, hsg_quantity quantity);

/* A bound on the mean of sigma^4 over the squared mean of sigma^2, for the exact variance. */
double hsg_noise_kurtosis(const hsg_problem *problem);

/* The limits for a point whose count is set. `modes` is the spectrum of the covariance, and
 * `weight_kurtosis` the mean of w^4 over the squared mean of w^2. */
void hsg_noise_set_chance(hsg_noise_point *point, const hsg_problem *problem, hsg_chi_squares modes,
                          double weight_kurtosis);

/* Check the L2 norm of the standard deviation against its exact expectation. */
void hsg_noise_check_value(hsg_trial *trial, const char *name, const hsg_noise_point *point);

/* The stated bound without its constant: (|log h|^(d-1) / N h)^(1/2) for hsg-sparse,
 * |log h|^(d-1) (N h)^(-1/2) for SGCT, and (N h^d)^(-1/2) on full grids. */
double hsg_noise_bound(const hsg_variant *variant, int level, size_t count);

/* Measured points with their scatter over runs, and the exact expectation as a line. The axes need
 * only their id and title, and get the rest. */
void hsg_noise_plot(hsg_trial *trial, hsg_axes *axes, hsg_quantity quantity,
                    const hsg_noise_curve *curve, bool by_count);

#endif
