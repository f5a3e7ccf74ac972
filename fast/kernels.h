/* The inner loops. Each vector path in kernels/ (avx512, avx2, portable) defines a few primitives
 * and includes specialise.h, which specialises one source for every dimension and degree. */
#ifndef HSG_FAST_KERNELS_H
#define HSG_FAST_KERNELS_H

#include "fast/interval.h"
#include "fast/spectrum.h"

#include <stdalign.h>

enum { HSG_FAST_LANES = 8 }; /* of the widest vector */

/* Sums of w, w |v|^2 and w v, one for each lane. */
typedef struct {
    alignas(64) double weight[HSG_FAST_LANES];
    double speed_squared[HSG_FAST_LANES];
    double velocity[HSG_MAX_DIMENSION][HSG_FAST_LANES];
} hsg_fast_moments;

/* What a pass does to a species. A half kick is v <- rotation v + response E. */
typedef struct {
    bool closing;    /* the half kick that ends a step, before the moments are taken */
    bool opening;    /* after them, the half kick that begins the next step, and the drift */
    bool magnetised; /* if not, the rotation is 1 and the response a multiple of it */
    double dt;
    double response[HSG_MAX_DIMENSION][HSG_MAX_DIMENSION];
    double rotation[HSG_MAX_DIMENSION][HSG_MAX_DIMENSION];
} hsg_fast_motion;

hsg_fast_motion hsg_fast_motion_make(const hsg_plasma *plasma, const hsg_species *species,
                                     bool closing, bool opening);

/* The manufactured source at one time. With P = prod_j sin(2 pi x_j / L_j) the species has
 * f = n F(v) (1 + ripple P), and the acceleration is pull grad P + v x gyration. */
typedef struct {
    hsg_velocity_law law;
    double scale; /* dt, n and the constant factor of F */
    double ripple, ripple_rate, pull;
    double gyration[3];
    double wavenumber[HSG_MAX_DIMENSION];
    double inverse_length[HSG_MAX_DIMENSION];
    double half_dt;
} hsg_fast_source;

hsg_fast_source hsg_fast_source_make(const hsg_box *box, const hsg_plasma *plasma,
                                     const hsg_species *species);

typedef enum {
    HSG_FAST_VALUE,   /* of a function */
    HSG_FAST_DESCENT, /* minus its gradient */
    HSG_FAST_VECTOR,  /* the values of d functions, stored node by node */
    HSG_FAST_READINGS
} hsg_fast_reading;

/* One thread's pass over a species or the probes. A part that is NULL is left out. */
typedef struct {
    hsg_fast_moments moments; /* added to, with a motion */
    const hsg_problem *problem;
    const hsg_box *box; /* the problem's answers, at hand for the inner loops */
    bool walls, wraps[HSG_MAX_DIMENSION];
    const hsg_fast_carriers *carriers;
    const double *lookup;          /* gather here: the field for the motion, or else into v */
    hsg_fast_reading reading;      /* of the lookup */
    const hsg_fast_motion *motion; /* kick, take moments and drift */
    const hsg_fast_source *source; /* change the weights */
    double *deposits;              /* add charge * weight * shape here */
    double charge;
    bool lost; /* set when a position is not finite; 0 is used for it */
} hsg_fast_pass;

/* The count is a multiple of HSG_FAST_LANES. */
typedef void hsg_fast_pass_kernel(hsg_fast_pass *pass, const hsg_particles *particles);

/* How many threads pay for themselves, if each must also clear and add a grid of `nodes`. */
size_t hsg_fast_shares(size_t count, size_t nodes);

/* Put one thread's share of `all` through the kernel. Arrays that are NULL are left alone. */
void hsg_fast_share_run(hsg_fast_pass_kernel *kernel, hsg_fast_pass *pass, const hsg_particles *all,
                        size_t share, size_t shares);

typedef enum {
    HSG_FAST_HARTLEY,    /* sum_i cas(2 pi k i / N) u_i: its own inverse, but for a factor N */
    HSG_FAST_ANALYSE,    /* from a load on the B-splines to the load on the psi_i */
    HSG_FAST_SYNTHESISE, /* from coefficients of the psi_i to those of the B-splines */
    HSG_FAST_STIFFEN     /* multiply coefficients of the psi_i by the stiffness matrix */
} hsg_fast_transform;

/* Lines enough to fill a vector are stored side by side; fewer, one after another. */
static inline bool hsg_fast_is_bundle(size_t lines)
{
    return lines >= HSG_FAST_LANES;
}

typedef struct {
    const char *name;
    hsg_fast_pass_kernel *pass[HSG_MAX_DIMENSION];
    /* Along a periodic axis, in place. `tile` is the workspace's. */
    void (*transform)(const hsg_fast_spectrum *spectrum, hsg_fast_transform transform, int level,
                      const hsg_fast_lines *lines, double *tile);
    /* Multiply lines of 2^level coefficients of the psi_i by `scale` times the stiffness matrix. */
    void (*stiffen)(const hsg_fast_spectrum *spectrum, int level, double scale, size_t lines,
                    double *values);
    /* The same two along an axis with walls. */
    void (*cascade)(const hsg_fast_interval *interval, hsg_fast_transform transform, int level,
                    const hsg_fast_lines *lines, double *tile);
    /* out += stiffness * in, on poles that are listed from the longest on. */
    void (*add_stiffened)(const hsg_fast_interval *interval, const hsg_fast_pole *poles,
                          size_t count, const double *in, double *out, double *tile);
    /* Solve (K + shift[i] M) u = factor[i] load on line i. Both arrays repeat their last value to
     * fill a vector. */
    void (*solve)(const hsg_fast_interval *interval, const double *shift, const double *factor,
                  const hsg_fast_lines *lines, double *tile);
    /* By a square matrix, with HSG_FAST_ROWS rows to spare. */
    void (*multiply)(const double *matrix, const hsg_fast_lines *lines, double *tile);
} hsg_fast_kernels;

/* NULL where the processor lacks the instructions. */
const hsg_fast_kernels *hsg_fast_kernels_avx512(void);
const hsg_fast_kernels *hsg_fast_kernels_avx2(void);
const hsg_fast_kernels *hsg_fast_kernels_portable(void);

hsg_status hsg_fast_kernels_select(const hsg_fast_kernels **kernels, hsg_error *error);

#endif
