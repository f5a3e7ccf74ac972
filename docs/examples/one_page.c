/* The hierarchical sparse-grid method in a periodic 2D box; docs/learn.md walks through it.
 *     -Laplace Phi = q (rho - mean rho)    E = -grad Phi    dx/dt = v    dv/dt = (q/m) E
 * Build it with: cc -O2 one_page.c $(pkg-config --cflags --libs gsl) */
#include <gsl/gsl_integration.h>
#include <gsl/gsl_linalg.h>
#include <math.h>
#include <stdbool.h>
#include <stdio.h>

enum { LEVEL = 5, NODES = (LEVEL + 2) << (LEVEL - 1), PARTICLES = 2584 };
enum { D_DX, D_DY, VALUE }; /* what to evaluate */
static int degree = 3;
static double side[2] = {2 * M_PI, M_PI}, charge = -1, mass = 1;

typedef struct {
    int level[2], node[2]; /* along each axis */
} basis_function;

static basis_function basis[NODES]; /* the phi_i */
static gsl_matrix *M, *K; /* the mass and the stiffness matrix, and then their Cholesky factors */
static double alpha[NODES], beta[NODES]; /* rho = sum alpha_i phi_i, Phi = sum beta_i phi_i */
static double x[PARTICLES][2], v[PARTICLES][2], weight[PARTICLES];

/* The B-spline B_p on the knots 0, 1, ..., p + 1, by the Cox-de Boor recurrence. */
static double bspline(int p, double t)
{
    if (t < 0 || t >= p + 1)
        return 0;
    return p == 0 ? 1 : (t * bspline(p - 1, t) + (p + 1 - t) * bspline(p - 1, t - 1)) / p;
}

/* The factor of phi_i along an axis: B_p(at / h - first knot), summed over its periodic images.
 * Or its slope, by B_p'(t) = B_(p-1)(t) - B_(p-1)(t - 1). */
static double factor(size_t i, int axis, bool slope, double at)
{
    const int p = degree, cells = 1 << basis[i].level[axis];
    const int first_knot = basis[i].node[axis] - (p + 1) / 2;
    double h = side[axis] / cells, t = at / h - first_knot, sum = 0;
    for (int k = cells * (int)floor(t / cells); t - k < p + 1; k -= cells)
        sum += slope ? (bspline(p - 1, t - k) - bspline(p - 1, t - k - 1)) / h : bspline(p, t - k);
    return sum;
}

/* sum_i c_i phi_i(at), or its derivative along an axis. phi_i is the product of its factors. */
static double evaluate(const double *c, int what, const double *at)
{
    double sum = 0;
    for (size_t i = 0; i < NODES; i++)
        sum += c[i] * factor(i, 0, what == D_DX, at[0]) * factor(i, 1, what == D_DY, at[1]);
    return sum;
}

/* The integral of the product of two factors. p + 1 Gauss points a finest cell make it exact. */
static double overlap(size_t i, size_t j, int axis, bool slope)
{
    gsl_integration_glfixed_table *rule = gsl_integration_glfixed_table_alloc((size_t)degree + 1);
    double h = side[axis] / (1 << LEVEL), sum = 0, at, w;
    for (int cell = 0; cell < 1 << LEVEL; cell++)
        for (size_t g = 0; g < rule->n; g++) {
            gsl_integration_glfixed_point(cell * h, (cell + 1) * h, g, &at, &w, rule);
            sum += w * factor(i, axis, slope, at) * factor(j, axis, slope, at);
        }
    gsl_integration_glfixed_table_free(rule);
    return sum;
}

static void set_up(void)
{
    /* The sparse grid has l_x + l_y <= n. Level 0 is the constant; the others add odd nodes. */
    for (int lx = 0, i = 0; lx <= LEVEL; lx++)
        for (int ly = 0; lx + ly <= LEVEL; ly++)
            for (int nx = lx > 0; nx < 1 << lx; nx += 2)
                for (int ny = ly > 0; ny < 1 << ly; ny += 2)
                    basis[i++] = (basis_function){{lx, ly}, {nx, ny}};
    /* M_ij = integral of phi_i phi_j, and K_ij = integral of grad phi_i . grad phi_j. */
    M = gsl_matrix_alloc(NODES, NODES);
    K = gsl_matrix_alloc(NODES, NODES);
    for (size_t i = 0; i < NODES; i++)
        for (size_t j = 0; j < NODES; j++) {
            const double m_x = overlap(i, j, 0, false), m_y = overlap(i, j, 1, false);
            const double k_x = overlap(i, j, 0, true), k_y = overlap(i, j, 1, true);
            gsl_matrix_set(M, i, j, m_x * m_y);
            gsl_matrix_set(K, i, j, k_x * m_y + m_x * k_y);
        }
    gsl_matrix_set(K, 0, 0, 1); /* phi_0 = 1 has no gradient; this fixes beta_0 = 0 */
    gsl_linalg_cholesky_decomp1(M);
    gsl_linalg_cholesky_decomp1(K);
}

/* The density solves M alpha = f, and the potential K beta = q (f - the background's load). */
static void solve_fields(void)
{
    double load[NODES] = {0}; /* f_i = sum_s w_s phi_i(x_s), so f_0 is the total weight */
    for (size_t i = 0; i < NODES; i++) {
        for (int s = 0; s < PARTICLES; s++)
            load[i] += weight[s] * factor(i, 0, false, x[s][0]) * factor(i, 1, false, x[s][1]);
        const double mean_of_phi = 1.0 / (1 << (basis[i].level[0] + basis[i].level[1]));
        alpha[i] = load[i];
        beta[i] = charge * (load[i] - load[0] * mean_of_phi);
    }
    gsl_vector_view a = gsl_vector_view_array(alpha, NODES), b = gsl_vector_view_array(beta, NODES);
    gsl_linalg_cholesky_svx(M, &a.vector);
    gsl_linalg_cholesky_svx(K, &b.vector);
}

/* v += tau (q/m) E, with E = -grad Phi. */
static void kick(double tau)
{
    for (int s = 0; s < PARTICLES; s++)
        for (int axis = D_DX; axis <= D_DY; axis++)
            v[s][axis] -= tau * charge / mass * evaluate(beta, axis, x[s]);
}

/* Leapfrog: kick, drift, kick. The basis is periodic, so x needs no wrapping. */
static void step(double dt)
{
    kick(dt / 2);
    for (int s = 0; s < PARTICLES; s++)
        for (int axis = 0; axis < 2; axis++)
            x[s][axis] += dt * v[s][axis];
    solve_fields();
    kick(dt / 2);
}

/* A cold plasma oscillates: by linear theory, rho = 1 + 0.01 cos(x) cos(2y) cos(t). */
int main(void)
{
    for (int s = 0; s < PARTICLES; s++) { /* a Fibonacci lattice fills the box evenly */
        x[s][0] = side[0] * s / PARTICLES;
        x[s][1] = side[1] * (s * 1597 % PARTICLES) / PARTICLES;
        weight[s] = (1 + 0.01 * cos(x[s][0]) * cos(2 * x[s][1])) * side[0] * side[1] / PARTICLES;
    }
    set_up();
    solve_fields();
    puts("time  rho(0, 0)  theory");
    for (int n = 0; n <= 16; n++, step(0.2))
        printf("%4.1f  %9.4f  %6.4f\n", 0.2 * n, evaluate(alpha, VALUE, (double[2]){0, 0}),
               1 + 0.01 * cos(0.2 * n));
    return 0;
}
