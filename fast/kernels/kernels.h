/* The inner loops. Each vector path (avx512.c, avx2.c, portable.c) defines a few primitives and
 * includes table.h, which specialises one source for every dimension and degree. */
#ifndef HSG_FAST_KERNELS_H
#define HSG_FAST_KERNELS_H

#include "fast/spectrum.h"

#include <stdalign.h>

enum {
    HSG_FAST_LANES = 8,  /* of the widest vector */
    HSG_FAST_BLOCK = 128 /* particles that go through the kernels together, within the L1 cache */
};

/* Consecutive particles or probes. */
typedef struct {
    alignas(64) double unit[HSG_MAX_DIMENSION][HSG_FAST_BLOCK]; /* x / L, in [0, 1) */
    double gathered[HSG_MAX_DIMENSION][HSG_FAST_BLOCK];
    hsg_particles particles; /* the count is a multiple of HSG_FAST_LANES */
    hsg_particles ahead;     /* a later block, to prefetch meanwhile */
} hsg_fast_block;

/* Sums of w, w |v|^2 and w v, one for each lane. */
typedef struct {
    alignas(64) double weight[HSG_FAST_LANES];
    double speed_squared[HSG_FAST_LANES];
    double velocity[HSG_MAX_DIMENSION][HSG_FAST_LANES];
} hsg_fast_moments;

/* What a pass does to a species. A half kick is v <- rotation (v + impulse E) + impulse E. */
typedef struct {
    hsg_box box;
    bool closing; /* the half kick that ends a step, before the moments are taken */
    bool opening; /* after them, the half kick that begins the next step, and the drift */
    bool magnetised;
    double dt;
    double impulse;
    double rotation[HSG_MAX_DIMENSION][HSG_MAX_DIMENSION];
} hsg_fast_motion;

/* The manufactured source at one time. With P = prod_j sin(2 pi x_j / L_j) the species has
 * f = n F(v) (1 + ripple P), and the acceleration is pull grad P + v x gyration. */
typedef struct {
    hsg_velocity_law law;
    double scale; /* dt, n and the constant factor of F */
    double ripple, ripple_rate, pull;
    double gyration[3];
    double wavenumber[HSG_MAX_DIMENSION];
    double half_drift[HSG_MAX_DIMENSION]; /* dt / 2L */
} hsg_fast_source;

typedef enum {
    HSG_FAST_VALUE,   /* of a function */
    HSG_FAST_DESCENT, /* minus its gradient */
    HSG_FAST_VECTOR,  /* the values of d functions, stored node by node */
    HSG_FAST_READINGS
} hsg_fast_reading;

/* The particle kernels of one dimension and degree. */
typedef struct {
    /* Add charge * weight * shape to the padded carriers. */
    void (*deposit)(const hsg_fast_carriers *carriers, const hsg_fast_block *block, double charge,
                    double *padded);
    /* Set `gathered` to the sum over the padded carriers. */
    void (*gather[HSG_FAST_READINGS])(const hsg_fast_carriers *carriers, const double *padded,
                                      hsg_fast_block *block);
} hsg_fast_grid_kernels;

/* Those of one dimension. `locate` and `push` set `unit`, unless they return false because a
 * position lies outside the box or is not finite. */
typedef struct {
    bool (*locate)(const hsg_box *box, double *const *x, hsg_fast_block *block);
    bool (*push)(const hsg_fast_motion *motion, hsg_fast_block *block, hsg_fast_moments *moments);
    void (*add_source)(const hsg_fast_source *source, hsg_fast_block *block);
} hsg_fast_particle_kernels;

typedef enum {
    HSG_FAST_HARTLEY,   /* sum_i cas(2 pi k i / N) u_i: its own inverse, but for a factor N */
    HSG_FAST_ANALYSE,   /* from a load on the B-splines to the load on the psi_i */
    HSG_FAST_SYNTHESISE /* from coefficients of the psi_i to those of the B-splines */
} hsg_fast_transform;

typedef struct {
    const char *name;
    hsg_fast_particle_kernels particle[HSG_MAX_DIMENSION];
    hsg_fast_grid_kernels grid[HSG_MAX_DIMENSION][HSG_MAX_DEGREE];
    /* Along every axis of a grid, in place. `tile` holds HSG_FAST_LANES of the longest lines. */
    void (*transform)(const hsg_fast_spectrum *spectrum, hsg_fast_transform transform,
                      const hsg_fast_levels *level, double *values, double *tile);
    /* Multiply lines of 2^level coefficients of the psi_i by the stiffness matrix of one axis. */
    void (*stiffen)(const hsg_fast_spectrum *spectrum, int level, size_t lines, double *values);
} hsg_fast_kernels;

/* NULL where the processor lacks the instructions. */
const hsg_fast_kernels *hsg_fast_kernels_avx512(void);
const hsg_fast_kernels *hsg_fast_kernels_avx2(void);
const hsg_fast_kernels *hsg_fast_kernels_portable(void);

hsg_status hsg_fast_kernels_select(const hsg_fast_kernels **kernels, hsg_error *error);

#endif
