/* The exact noise of the field between grounded walls. In a domain of unit volume the loads of N
 * uniform particles have the covariance C / N, with C = M - b b^T, the mass matrix M and the
 * integrals b of the basis functions. So the mean variance of the field is trace(K^-1 C) / N.
 *
 * The basis is not the reference's. Across walls it has the polynomials u^(k+1) (1 - u) on level 0.
 * Each further level adds its uniform B-splines of odd index, less the straight lines through their
 * values on the walls. */
#include "verify/exact/noise.h"
#include "verify/exact/shapes.h"
#include "verify/measure/gauss.h"

#include <gsl/gsl_blas.h>
#include <gsl/gsl_linalg.h>
#include <stdlib.h>

/* The functions of one variable, level by level, and the integrals of them and their products. The
 * Jacobian w(u) is r / c in an annulus whose middle circle has the radius c, and otherwise 1. */
typedef struct {
    bool walls;
    size_t coarsest; /* the functions of level 0 */
    size_t count;
    double *integral;  /* w f */
    double *mass;      /* w f g */
    double *stiffness; /* w f' g' / L^2 */
    double *across;    /* f g / w */
} axis;

static int level_of(const axis *self, size_t k)
{
    return k < self->coarsest ? 0 : ilogb((double)(k + 1 - self->coarsest)) + 1;
}

typedef struct {
    double value;
    double slope;
} value_and_slope;

static value_and_slope function_at(const axis *self, const hsg_scheme *scheme, size_t k, double u)
{
    const int level = level_of(self, k);
    if (level == 0 && !self->walls)
        return (value_and_slope){1, 0};
    if (level == 0) {
        const double power = (double)k + 1;
        return (value_and_slope){pow(u, power) * (1 - u),
                                 pow(u, power - 1) * (power * (1 - u) - u)};
    }
    const int64_t i = 2 * (int64_t)(k + 1 - self->coarsest) + 1 - ((int64_t)1 << level);
    if (!self->walls)
        return (value_and_slope){hsg_shape_value(scheme, level, i, u),
                                 hsg_shape_slope(scheme, level, i, u)};
    /* In a period of 4, no image of a B-spline reaches the interval. */
    const double left = hsg_shape_value(scheme, level + 2, i, 0);
    const double rise = hsg_shape_value(scheme, level + 2, i, 0.25) - left;
    return (value_and_slope){hsg_shape_value(scheme, level + 2, i, u / 4) - left - rise * u,
                             hsg_shape_slope(scheme, level + 2, i, u / 4) / 4 - rise};
}

static void integrate(const axis *self, const hsg_scheme *scheme, double slope, double length,
                      value_and_slope *f)
{
    const hsg_gauss rule = hsg_gauss_rule(scheme->level, scheme->degree + 5); /* 1 / w needs more */
    for (size_t point = 0; point < hsg_gauss_count(&rule); point++) {
        double weight;
        const double u = hsg_gauss_point(&rule, point, &weight), w = 1 + slope * (u - 0.5);
        for (size_t a = 0; a < self->count; a++)
            f[a] = function_at(self, scheme, a, u);
        for (size_t a = 0, ab = 0; a < self->count; a++) {
            self->integral[a] += weight * w * f[a].value;
            for (size_t b = 0; b < self->count; b++, ab++) {
                self->mass[ab] += weight * w * f[a].value * f[b].value;
                self->stiffness[ab] += weight * w * f[a].slope * f[b].slope / (length * length);
                self->across[ab] += weight / w * f[a].value * f[b].value;
            }
        }
    }
}

/* dw/du along the first axis. The one map known here is the annulus a <= r <= b. */
static double jacobian_slope(const hsg_problem *problem)
{
    if (!hsg_problem_map_name(problem))
        return 0;
    size_t count;
    const double *radii = hsg_problem_map_parameters(problem, &count), a = radii[0], b = radii[1];
    return 2 * (b - a) / (b + a);
}

/* The caller frees self->integral, which holds the other arrays too. */
static bool axis_alloc(axis *self, const hsg_problem *problem, int j)
{
    const hsg_scheme *scheme = &problem->scheme;
    self->walls = !hsg_problem_is_periodic(problem, j);
    self->coarsest = self->walls ? (size_t)scheme->degree - 1 : 1;
    const size_t n = self->count = self->coarsest + ((size_t)1 << scheme->level) - 1;
    value_and_slope *samples = calloc(n, sizeof *samples);
    self->integral = calloc(n + 3 * n * n, sizeof(double));
    const bool found = samples && self->integral;
    if (found) {
        self->mass = self->integral + n;
        self->stiffness = self->mass + n * n;
        self->across = self->stiffness + n * n;
        integrate(self, scheme, j == 0 ? jacobian_slope(problem) : 0, scheme->box.length[j],
                  samples);
    }
    free(samples);
    return found;
}

typedef struct {
    size_t of[HSG_MAX_DIMENSION];
} function_indices;

/* Returns how many products the space has. */
static size_t list_products(const axis *axes, const hsg_scheme *scheme, size_t all,
                            function_indices *list)
{
    size_t count = 0;
    for (size_t k = 0; k < all; k++) {
        size_t rest = k;
        int levels = 0;
        for (int j = 0; j < scheme->box.dimension; rest /= axes[j++].count) {
            list[count].of[j] = rest % axes[j].count;
            levels += level_of(&axes[j], list[count].of[j]);
        }
        count += scheme->method == HSG_FULL || levels <= scheme->level;
    }
    return count;
}

/* K = K_r[r] (x) M_theta + M_r[1 / r] (x) K_theta, and likewise in a box. */
static void assemble(const axis *axes, int dimension, const function_indices *list,
                     gsl_matrix *stiffness, gsl_matrix *covariance)
{
    for (size_t row = 0; row < stiffness->size1; row++)
        for (size_t column = 0; column < stiffness->size1; column++) {
            double m = 1, k = 0, across = 1, means = 1;
            for (int j = 0; j < dimension; j++) {
                const size_t a = list[row].of[j], b = list[column].of[j];
                const size_t ab = a * axes[j].count + b;
                k = k * axes[j].mass[ab] + across * axes[j].stiffness[ab];
                m *= axes[j].mass[ab];
                across *= axes[j].across[ab];
                means *= axes[j].integral[a] * axes[j].integral[b];
            }
            gsl_matrix_set(stiffness, row, column, k);
            gsl_matrix_set(covariance, row, column, m - means);
        }
}

/* With K = L L^T, the modes' variances are the eigenvalues of L^-1 C L^-T. They sum to its trace,
 * and their squares to those of its entries, which also bounds the largest. */
static hsg_exact_noise spectrum(gsl_matrix *stiffness, gsl_matrix *c)
{
    gsl_linalg_cholesky_decomp1(stiffness);
    gsl_blas_dtrsm(CblasLeft, CblasLower, CblasNoTrans, CblasNonUnit, 1, stiffness, c);
    gsl_blas_dtrsm(CblasRight, CblasLower, CblasTrans, CblasNonUnit, 1, stiffness, c);
    double trace = 0, squares = 0;
    for (size_t a = 0; a < c->size1; a++) {
        trace += gsl_matrix_get(c, a, a);
        for (size_t b = 0; b < c->size1; b++)
            squares += pow(gsl_matrix_get(c, a, b), 2);
    }
    return (hsg_exact_noise){trace, {squares / (trace * trace), sqrt(squares) / trace}};
}

static bool of_field(const axis *axes, const hsg_scheme *scheme, hsg_exact_noise *noise)
{
    size_t all = 1;
    for (int j = 0; j < scheme->box.dimension; j++)
        all *= axes[j].count;
    function_indices *list = calloc(all, sizeof *list);
    const size_t n = list ? list_products(axes, scheme, all, list) : 0;
    double *storage = calloc(2 * n * n + 1, sizeof *storage);
    const bool found = list && storage;
    *noise = (hsg_exact_noise){0}; /* level 1 may hold no function that vanishes on all walls */
    if (found && n > 0) {
        gsl_matrix stiffness = gsl_matrix_view_array(storage, n, n).matrix;
        gsl_matrix covariance = gsl_matrix_view_array(storage + n * n, n, n).matrix;
        assemble(axes, scheme->box.dimension, list, &stiffness, &covariance);
        *noise = spectrum(&stiffness, &covariance);
    }
    free(storage);
    free(list);
    return found;
}

hsg_status hsg_grounded_field_noise(const hsg_problem *problem, hsg_exact_noise *noise,
                                    hsg_error *error)
{
    const hsg_scheme *scheme = &problem->scheme;
    axis axes[HSG_MAX_DIMENSION] = {0};
    bool found = true;
    for (int j = 0; found && j < scheme->box.dimension; j++)
        found = axis_alloc(&axes[j], problem, j);
    found = found && of_field(axes, scheme, noise);
    for (int j = 0; j < HSG_MAX_DIMENSION; j++)
        free(axes[j].integral);
    return found ? HSG_OK
                 : HSG_FAIL(error, HSG_NO_MEMORY, "no memory for the dense matrices of level %d",
                            scheme->level);
}
