/* Small arithmetic: vectors of three components, and a sum that keeps its digits. */
#ifndef HSG_VECTOR_H
#define HSG_VECTOR_H

#include "hsgpic.h"

#include <math.h>

/* Components beyond the dimension are 0. */
typedef struct {
    double at[3];
} hsg_vector;

/* Particle or probe s, out of the arrays that hold them axis by axis. */
static inline hsg_vector hsg_vector_get(double *const *arrays, int dimension, size_t s)
{
    hsg_vector vector = {{0}};
    for (int j = 0; j < dimension; j++)
        vector.at[j] = arrays[j][s];
    return vector;
}

static inline void hsg_vector_put(hsg_vector vector, double *const *arrays, int dimension, size_t s)
{
    for (int j = 0; j < dimension; j++)
        arrays[j][s] = vector.at[j];
}

/* a + factor * b */
static inline hsg_vector hsg_vector_add(hsg_vector a, double factor, const double *b)
{
    return (hsg_vector){
        {a.at[0] + factor * b[0], a.at[1] + factor * b[1], a.at[2] + factor * b[2]}};
}

static inline double hsg_dot(const double *a, const double *b)
{
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

static inline hsg_vector hsg_cross(const double *a, const double *b)
{
    return (hsg_vector){
        {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]}};
}

static inline bool hsg_vector_is_finite(hsg_vector vector)
{
    return isfinite(vector.at[0]) && isfinite(vector.at[1]) && isfinite(vector.at[2]);
}

/* Kahan's compensated sum. The hierarchical basis magnifies round-off in the load and in the
 * matrices: at degree 5 a plain sum over a million particles hides the bias from level 7 on. */
typedef struct {
    double value;
    double excess; /* what rounding has added to the value */
} hsg_sum;

static inline void hsg_sum_add(hsg_sum *sum, double term)
{
    const double corrected = term - sum->excess;
    const double value = sum->value + corrected;
    sum->excess = (value - sum->value) - corrected;
    sum->value = value;
}

#endif
