/* The operators of one axis between walls, in the 2^l + p uniform B-splines U_i that overlap it.
 * What Fourier's modes do on a periodic axis (spectrum.h), banded matrices do here.
 *
 * With the mass matrix M_l = R_l^T R_l, the functions e_l = U_l R_l^-1 are orthonormal. The
 * two-scale relation U_{l-1} = U_l P reads U_{l-1} = e_l (R_l P), and the Givens rotations that
 * make R_l P triangular turn the e_l into the e_{l-1} and the psi_i that level l adds. So the psi_i
 * are an orthonormal multilevel basis: p + 1 of them on level 0, and 2^(l-1) on level l.
 *
 * The potential's splines are grounded. U_i gives way to U_i less the multiples of the first and
 * the last spline that make it 0 on the walls, and the places of those two stay empty. */
#ifndef HSG_FAST_INTERVAL_H
#define HSG_FAST_INTERVAL_H

#include "fast/pool.h"
#include "fast/shape.h"
#include "ref/api/api.h"

/* In a mapped domain the density's basis is orthonormal for the mass, and the potential's for the
 * transverse mass: in an annulus, for the weights r and 1 / r. The stiffness is then a sum over the
 * axes, as in a box. */
typedef enum { HSG_FAST_POTENTIAL, HSG_FAST_DENSITY, HSG_FAST_UNKNOWNS } hsg_fast_unknown;

enum {
    HSG_FAST_ROWS = 8, /* of a dense matrix are multiplied at once, so it has as many to spare */
    HSG_FAST_DENSE_LEVEL = 6 /* up to which a dense stiffness is faster than the rotations */
};

/* A pole is a line of the sparse space along one axis. Its psi_i is the node node[i * pitch]. */
typedef struct {
    const uint32_t *node;
    uint32_t pitch;
    int level;
} hsg_fast_pole;

typedef struct {
    double cosine, sine;
} hsg_fast_rotation;

/* The matrices of one level. A band holds the entry (i, i + k) of a symmetric or upper triangular
 * matrix at (p + 1) i + k. */
typedef struct {
    size_t size;                  /* 2^l + p */
    double *factor;               /* the band of R, as 1 / R_ii and -R_ik / R_ii */
    double *stiffness;            /* a band; 0 for the density */
    hsg_fast_rotation *rotations; /* e_{l,i} meets p + 1 of the e_{l-1}, from hsg_fast_window on */
    uint32_t *psi;                /* which psi is left of it; `size` for none */
} hsg_fast_bands;

typedef struct {
    int degree;
    int level;
    size_t empty;                   /* places at each end: 1 if grounded, else 0 */
    double at_wall[HSG_FAST_WIDTH]; /* U_i(0) / U_0(0) if grounded, but 0 for i = 0 */
    double *mass;                   /* the band on the finest level */
    int dense_level;
    double *dense; /* the stiffness among the psi_i up to that level */
    hsg_fast_bands bands[HSG_MAX_LEVEL + 1];
} hsg_fast_interval;

static inline size_t hsg_fast_window(int level, size_t i)
{
    const size_t last_cell = ((size_t)1 << (level - 1)) - 1;
    return i / 2 < last_cell ? i / 2 : last_cell;
}

void hsg_fast_interval_alloc(hsg_fast_interval *interval, const hsg_scheme *scheme,
                             hsg_fast_unknown unknown, hsg_fast_pool *pool);
void hsg_fast_interval_fill(hsg_fast_interval *interval, double length, const hsg_axis *axis);

#endif
