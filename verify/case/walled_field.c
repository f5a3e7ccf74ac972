/* In the eigenvectors of the second and third axes, -Laplace Phi = rho falls apart into one banded
 * system along the first axis for each pair of eigenvalues.
 *
 * In a mapped domain with the scale factors h_1(u) and h_2(u), the elements are equal in the
 * conformal coordinate t(u). The equation is then
 *
 *     -(Phi_tt + Phi_vv + h_2^2 Phi_ww) = h_2^2 rho. */
#include "verify/case/fields.h"
#include "verify/measure/points.h"

#include <float.h>
#include <gsl/gsl_blas.h>
#include <gsl/gsl_eigen.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

/* By the number of axes along which the field varies. With a factor of 3, most of the joints
 * between pieces are not the solvers' knots. */
static const size_t FIRST_PIECES[] = {0, 24, 12, 3};

/* By the axis. Eigenvectors cost the cube of the nodes. */
static const size_t MOST_PIECES[] = {6144, 48, 48};
enum { MOST_NODES = 1 << 21 };

static const double TOLERANCE = 1e-10;
enum { COMPARED_POINTS = 1 << 12 };

/* ---- The load ---- */

static double h2_squared(const hsg_walled_field *walled, double u)
{
    return pow(hsg_problem_scale_factors(walled->problem, u).at[1], 2);
}

/* It also sets u at each node of the first axis. */
static hsg_status load(const hsg_walled_field *walled, hsg_function density, double *u,
                       double *values, size_t count, hsg_error *error)
{
    const hsg_problem *problem = walled->problem;
    double mass;
    for (size_t i = 0; i < hsg_element_nodes(&walled->axis[0]); i++) {
        const double t = hsg_element_point(&walled->element, &walled->axis[0], i, &mass);
        u[i] = hsg_conformal_u(&walled->conformal, t, i > 0 ? u[i - 1] : 0);
    }
    for (size_t i = 0; i < count; i++) {
        hsg_vector x = {{0}};
        double weight = 1;
        for (size_t j = 0, rest = i; j < HSG_MAX_DIMENSION; j++) {
            const size_t nodes = hsg_element_nodes(&walled->axis[j]);
            x.at[walled->order[j]] =
                hsg_element_point(&walled->element, &walled->axis[j], rest % nodes, &mass);
            weight *= mass;
            if (j == 0) {
                x.at[walled->order[0]] = u[rest % nodes];
                weight *= h2_squared(walled, u[rest % nodes]);
            }
            rest /= nodes;
        }
        x = hsg_problem_unplace(problem, hsg_problem_from_box(problem, x));
        const double value = density.at(density.context, x.at);
        if (!isfinite(value))
            return HSG_FAIL(error, HSG_INVALID, "a density is %g at %s", value,
                            hsg_problem_point_name(problem, x.at).text);
        values[i] = weight * value;
    }
    return HSG_OK;
}

/* ---- The solve ---- */

/* To a whole matrix, or to a band whose rows start on the diagonal. */
static void add_stiffness(const hsg_element *element, const hsg_element_axis *axis, bool band,
                          double *matrix)
{
    const ptrdiff_t pitch = band ? HSG_ELEMENT_DEGREE : (ptrdiff_t)hsg_element_nodes(axis);
    for (size_t piece = 0; piece < axis->pieces; piece++)
        for (int i = 0; i < HSG_ELEMENT_NODES; i++)
            for (int j = band ? i : 0; j < HSG_ELEMENT_NODES; j++) {
                const ptrdiff_t row = hsg_element_node(axis, piece, i);
                const ptrdiff_t column = hsg_element_node(axis, piece, j);
                if (row != HSG_NO_NODE && column != HSG_NO_NODE)
                    matrix[row * pitch + column] +=
                        element->stiffness[i][j] * (double)axis->pieces / axis->length;
            }
}

/* K v = lambda M v, with v^T M v = 1; a column for each v. */
typedef struct {
    size_t count;
    double *value;
    double *vector;
} eigenmodes;

static double root_of_mass(const hsg_walled_field *walled, int axis, size_t node)
{
    double mass;
    hsg_element_point(&walled->element, &walled->axis[axis], node, &mass);
    return sqrt(mass);
}

static bool find_modes(const hsg_walled_field *walled, int axis, eigenmodes *modes)
{
    const size_t n = hsg_element_nodes(&walled->axis[axis]);
    *modes = (eigenmodes){n, calloc(n, sizeof(double)), calloc(n * n, sizeof(double))};
    double *room = calloc(n * (n + 4), sizeof *room);
    if (room && modes->value && modes->vector) {
        gsl_matrix_view matrix = gsl_matrix_view_array(room + 4 * n, n, n);
        gsl_matrix_view vectors = gsl_matrix_view_array(modes->vector, n, n);
        gsl_vector_view values = gsl_vector_view_array(modes->value, n);
        add_stiffness(&walled->element, &walled->axis[axis], false, matrix.matrix.data);
        for (size_t i = 0; i < n * n; i++)
            matrix.matrix.data[i] /=
                root_of_mass(walled, axis, i / n) * root_of_mass(walled, axis, i % n);
        /* Our own workspace, since GSL would abort if it could not allocate one. */
        gsl_eigen_symmv(
            &matrix.matrix, &values.vector, &vectors.matrix,
            &(gsl_eigen_symmv_workspace){n, room, room + n, room + 2 * n, room + 3 * n});
        for (size_t i = 0; i < n * n; i++)
            modes->vector[i] /= root_of_mass(walled, axis, i / n);
    }
    const bool found = room && modes->value && modes->vector;
    free(room);
    return found;
}

/* Along the axis whose nodes lie `stride` values apart. */
static void transform(const eigenmodes *modes, CBLAS_TRANSPOSE_t way, size_t stride, size_t count,
                      const double *from, double *to)
{
    const size_t n = modes->count;
    gsl_matrix_const_view vectors = gsl_matrix_const_view_array(modes->vector, n, n);
    for (size_t block = 0; block < count; block += n * stride) {
        gsl_matrix_const_view in = gsl_matrix_const_view_array(from + block, n, stride);
        gsl_matrix_view out = gsl_matrix_view_array(to + block, n, stride);
        gsl_blas_dgemm(way, CblasNoTrans, 1, &vectors.matrix, &in.matrix, 0, &out.matrix);
    }
}

/* (K + (second + h_2^2 third) M) x = line, in place, by elimination. GSL has banded solvers only
 * from 2.6 on. */
static void solve_line(const hsg_walled_field *walled, const double *u, double second, double third,
                       double *band, double *line)
{
    enum { WIDTH = HSG_ELEMENT_NODES };
    const size_t n = hsg_element_nodes(&walled->axis[0]);
    memset(band, 0, n * WIDTH * sizeof *band);
    add_stiffness(&walled->element, &walled->axis[0], true, band);
    for (size_t i = 0; i < n; i++) {
        double *row = band + i * WIDTH;
        row[0] += (second + h2_squared(walled, u[i]) * third) * pow(root_of_mass(walled, 0, i), 2);
        for (size_t k = 1; k < WIDTH && i + k < n; k++) {
            const double factor = row[k] / row[0];
            for (size_t j = k; j < WIDTH; j++)
                row[k * WIDTH + j - k] -= factor * row[j];
            line[i + k] -= factor * line[i];
        }
    }
    for (size_t i = n; i-- > 0;) {
        for (size_t k = 1; k < WIDTH && i + k < n; k++)
            line[i] -= band[i * WIDTH + k] * line[i + k];
        line[i] /= band[i * WIDTH];
    }
}

static hsg_status solve(hsg_walled_field *walled, hsg_function density, hsg_error *error)
{
    eigenmodes second = {0}, third = {0};
    const bool found = find_modes(walled, 1, &second) && find_modes(walled, 2, &third);
    const size_t line = hsg_element_nodes(&walled->axis[0]),
                 plane = line * hsg_element_nodes(&walled->axis[1]);
    const size_t count = plane * hsg_element_nodes(&walled->axis[2]);
    double *values = walled->potential = calloc(count, sizeof *values);
    double *work = calloc(count + line * HSG_ELEMENT_NODES, sizeof *work);
    double *u = calloc(line, sizeof *u);
    const hsg_status status = found && values && work && u
                                  ? load(walled, density, u, values, count, error)
                                  : HSG_FAIL(error, HSG_NO_MEMORY, "no memory for the exact field");
    if (status == HSG_OK) {
        transform(&second, CblasTrans, line, count, values, work);
        transform(&third, CblasTrans, plane, count, work, values);
        for (size_t k = 0; k < third.count; k++)
            for (size_t j = 0; j < second.count; j++)
                solve_line(walled, u, second.value[j], third.value[k], work,
                           values + k * plane + j * line);
        transform(&third, CblasNoTrans, plane, count, values, work);
        transform(&second, CblasNoTrans, line, count, work, values);
    }
    free(u);
    free(work);
    free(second.value);
    free(second.vector);
    free(third.value);
    free(third.vector);
    return status;
}

/* ---- Refinement ---- */

static hsg_walled_field lay_out(const hsg_problem *problem, const bool *varies_along, int *axes)
{
    hsg_walled_field walled = {problem, hsg_element_make(),
                               .conformal = hsg_conformal_make(problem)};
    int first = 0;
    while (first < HSG_MAX_DIMENSION - 1 && hsg_problem_is_periodic(problem, first))
        first++;
    *axes = 0;
    for (int k = 0; k < HSG_MAX_DIMENSION; k++) {
        const int j = walled.order[k] = (first + k) % HSG_MAX_DIMENSION;
        const bool walls = !hsg_problem_is_periodic(problem, j);
        walled.axis[k] =
            (hsg_element_axis){problem->scheme.box.length[j], walls || varies_along[j], walls};
        *axes += (int)walled.axis[k].pieces;
    }
    walled.axis[0].length = hsg_conformal_t(&walled.conformal, walled.axis[0].length);
    return walled;
}

/* The root mean square of the difference between the two fields. */
static double compare(const hsg_walled_field *fine, const hsg_walled_field *coarse, bool *agree)
{
    double change = 0, size = 0;
    for (size_t i = 0; i < COMPARED_POINTS; i++) {
        hsg_vector x = hsg_spread_point(&fine->problem->scheme.box, i);
        hsg_problem_place(fine->problem, x.at, x.at);
        double now[HSG_MAX_DIMENSION] = {0}, before[HSG_MAX_DIMENSION] = {0};
        hsg_walled_field_at(fine, x.at, now);
        hsg_walled_field_at(coarse, x.at, before);
        for (int j = 0; j < HSG_MAX_DIMENSION; j++) {
            change += pow(now[j] - before[j], 2) / COMPARED_POINTS;
            size += now[j] * now[j] / COMPARED_POINTS;
        }
    }
    const double round_off = DBL_EPSILON * pow((double)hsg_element_nodes(&fine->axis[0]), 2);
    *agree = sqrt(change) <= fmax(TOLERANCE, round_off) * sqrt(size);
    return sqrt(change);
}

typedef struct {
    double error;  /* this axis's part of the field's error */
    double change; /* by its last refinement */
    bool done;
} axis_refinement;

/* The change by a refinement estimates the error of the coarser field. With a jump in the density
 * the error only halves, and irregularly, so the estimate is then at least half the last change. */
static hsg_status refine(hsg_walled_field *walled, int axis, hsg_function density,
                         axis_refinement *along, hsg_error *error)
{
    hsg_walled_field fine = *walled;
    fine.axis[axis].pieces *= 2;
    const size_t nodes = hsg_element_nodes(&fine.axis[0]) * hsg_element_nodes(&fine.axis[1]) *
                         hsg_element_nodes(&fine.axis[2]);
    along->done = fine.axis[axis].pieces > MOST_PIECES[axis] || nodes > MOST_NODES;
    if (along->done)
        return HSG_OK;
    const hsg_status status = solve(&fine, density, error);
    if (status == HSG_OK) {
        const double change = compare(&fine, walled, &along->done);
        const bool erratic = !along->done && change > along->change / 100;
        along->error = erratic ? fmax(change, along->change / 2) : change;
        along->change = change;
    }
    if (status != HSG_OK || along->done) {
        hsg_walled_field_free(&fine);
    } else {
        hsg_walled_field_free(walled);
        *walled = fine;
    }
    return status;
}

hsg_status hsg_walled_field_alloc(hsg_walled_field *walled, const hsg_problem *problem,
                                  hsg_function density, const bool *varies_along, hsg_error *error)
{
    int axes;
    axis_refinement along[HSG_MAX_DIMENSION];
    *walled = lay_out(problem, varies_along, &axes);
    for (int j = 0; j < HSG_MAX_DIMENSION; j++) {
        walled->axis[j].pieces *= FIRST_PIECES[axes];
        along[j] = walled->axis[j].pieces ? (axis_refinement){.error = INFINITY}
                                          : (axis_refinement){.done = true};
    }
    hsg_status status = solve(walled, density, error);
    while (status == HSG_OK) {
        int worst = 0;
        for (int j = 1; j < HSG_MAX_DIMENSION; j++)
            if (along[worst].done || (!along[j].done && along[j].error > along[worst].error))
                worst = j;
        if (along[worst].done)
            break;
        status = refine(walled, worst, density, &along[worst], error);
    }
    walled->uncertainty = along[0].error + along[1].error + along[2].error;
    return status;
}

void hsg_walled_field_free(hsg_walled_field *walled)
{
    free(walled->potential);
    walled->potential = NULL;
}

/* ---- Values ---- */

static void minus_gradient(const hsg_walled_field *walled, const double *x, double *field)
{
    hsg_element_support along[HSG_MAX_DIMENSION];
    for (int k = 0; k < HSG_MAX_DIMENSION; k++)
        along[k] = hsg_element_support_at(&walled->element, &walled->axis[k], x[walled->order[k]]);
    const hsg_element_support *a = &along[0], *b = &along[1], *c = &along[2];
    const size_t line = hsg_element_nodes(&walled->axis[0]),
                 lines = hsg_element_nodes(&walled->axis[1]);
    for (int k = 0; k < c->count; k++)
        for (int j = 0; j < b->count; j++) {
            const double *row = walled->potential + (c->node[k] * lines + b->node[j]) * line;
            double value = 0, slope = 0;
            for (int i = 0; i < a->count; i++) {
                value += a->value[i] * row[a->node[i]];
                slope += a->slope[i] * row[a->node[i]];
            }
            field[walled->order[0]] -= slope * b->value[j] * c->value[k];
            field[walled->order[1]] -= value * b->slope[j] * c->value[k];
            field[walled->order[2]] -= value * b->value[j] * c->slope[k];
        }
}

void hsg_walled_field_at(const hsg_walled_field *walled, const double *x, double *field)
{
    const hsg_problem *problem = walled->problem;
    const size_t size = (size_t)problem->scheme.box.dimension * sizeof *x;
    hsg_vector point = {{0}}, derivatives = {{0}};
    memcpy(point.at, x, size);
    hsg_vector in_box = hsg_problem_to_box(problem, point);
    const double u = in_box.at[0];
    in_box.at[0] = hsg_conformal_t(&walled->conformal, u);
    minus_gradient(walled, in_box.at, derivatives.at);
    derivatives.at[0] *= hsg_conformal_slope(&walled->conformal, u);
    memcpy(field, hsg_problem_gradient(problem, point, derivatives).at, size);
}
