#include "fast/interval.h"

#include <gsl/gsl_sf_gamma.h>

void hsg_fast_interval_alloc(hsg_fast_interval *interval, const hsg_scheme *scheme,
                             hsg_fast_unknown unknown, hsg_fast_pool *pool)
{
    const size_t width = (size_t)scheme->degree + 1;
    *interval = (hsg_fast_interval){
        .degree = scheme->degree, .level = scheme->level, .empty = unknown == HSG_FAST_POTENTIAL};
    for (int level = 0; level <= scheme->level; level++) {
        hsg_fast_bands *bands = &interval->bands[level];
        bands->size = ((size_t)1 << level) + width - 1;
        bands->factor = hsg_fast_pool_doubles(pool, width * bands->size);
        bands->stiffness = hsg_fast_pool_doubles(pool, width * bands->size);
        bands->rotations = hsg_fast_pool_take(pool, width * bands->size, sizeof *bands->rotations);
        bands->psi = hsg_fast_pool_take(pool, bands->size, sizeof *bands->psi);
    }
    interval->dense_level =
        scheme->level < HSG_FAST_DENSE_LEVEL ? scheme->level : HSG_FAST_DENSE_LEVEL;
    const size_t dense = interval->bands[interval->dense_level].size;
    interval->dense =
        hsg_fast_pool_doubles(pool, interval->empty * (dense + HSG_FAST_ROWS) * dense);
    interval->mass = hsg_fast_pool_doubles(pool, width * interval->bands[scheme->level].size);
}

/* The share of U_k in the grounded spline i, of `size` in all. */
static double share(const hsg_fast_interval *interval, size_t size, size_t i, size_t k)
{
    const size_t last = size - 1, from_wall = k == 0 ? i : k == last ? last - i : SIZE_MAX;
    if (i < interval->empty || i + interval->empty > last)
        return 0;
    return (i == k) - (from_wall < HSG_FAST_WIDTH ? interval->at_wall[from_wall] : 0);
}

/* Add one cell's integrals to a band. The first and the last U reach no other cell. */
static void add_cell(const hsg_fast_interval *interval, size_t size, size_t cell,
                     const double *integrals, double *band)
{
    const size_t width = (size_t)interval->degree + 1;
    const bool at_wall = cell == 0 || cell + width == size;
    for (size_t a = 0; a < width; a++)
        for (size_t b = a; b < width; b++) {
            double sum = at_wall ? 0 : integrals[a * width + b];
            for (size_t k = 0; at_wall && k < width * width; k++)
                sum += share(interval, size, cell + a, cell + k / width) * integrals[k] *
                       share(interval, size, cell + b, cell + k % width);
            band[width * (cell + a) + b - a] += sum;
        }
}

static void assemble(hsg_fast_interval *interval, int level, double length, hsg_axis axis)
{
    axis.basis = &hsg_bsplines;
    const hsg_fast_bands *bands = &interval->bands[level];
    double mass[HSG_FAST_WIDTH * HSG_FAST_WIDTH] = {0};
    double stiffness[HSG_FAST_WIDTH * HSG_FAST_WIDTH] = {0};
    for (size_t cell = 0; cell < (size_t)1 << level; cell++) {
        if (cell == 0 ||
            axis.quadrature != hsg_exact_quadrature) { /* the cells of a box are all alike */
            hsg_overlap entries[HSG_FAST_WIDTH * HSG_FAST_WIDTH] = {{0}};
            hsg_overlaps overlaps = {.entries = entries};
            hsg_overlaps_add_cell(&overlaps, &axis, level, level, cell);
            for (size_t k = 0; k < overlaps.count; k++) {
                mass[k] = interval->empty ? entries[k].of.transverse : entries[k].of.mass;
                stiffness[k] = interval->empty ? entries[k].of.stiffness / (length * length) : 0;
            }
        }
        add_cell(interval, bands->size, cell, stiffness, bands->stiffness);
        if (level == interval->level)
            add_cell(interval, bands->size, cell, mass, interval->mass);
    }
}

/* Cholesky's R, on the finest level. */
static void factorise(const hsg_fast_interval *interval)
{
    const hsg_fast_bands *bands = &interval->bands[interval->level];
    const size_t width = (size_t)interval->degree + 1;
    double *factor = bands->factor;
    for (size_t i = interval->empty; i + interval->empty < bands->size; i++)
        for (size_t k = 0; k < width; k++) {
            double rest = interval->mass[width * i + k];
            for (size_t up = 1; up + k < width && up <= i; up++)
                rest -= factor[width * (i - up) + up] * factor[width * (i - up) + up + k];
            factor[width * i + k] = k == 0 ? sqrt(rest) : rest / factor[width * i];
        }
}

/* P: the share of the finer level's spline i in the coarser level's spline j. */
static double two_scale(const hsg_fast_interval *interval, const double *weights,
                        size_t coarse_size, size_t i, size_t j)
{
    const size_t p = (size_t)interval->degree, parts[] = {j, 0, coarse_size - 1};
    double sum = 0;
    for (int n = 0; n < 3; n++) {
        const size_t k = i + p - 2 * parts[n]; /* huge if negative */
        if (k <= p + 1 && (n == 0 || parts[n] != j))
            sum += share(interval, coarse_size, j, parts[n]) * weights[k];
    }
    return sum;
}

/* Rotate a row of R_l P into the rows of R_{l-1} from `first` on. The rows from *filled on are
 * still empty, and the first of them takes what is left. Returns whether that happened. */
static bool rotate_in(const hsg_fast_interval *interval, const hsg_fast_bands *coarse, size_t first,
                      double *row, size_t *filled, hsg_fast_rotation *rotations)
{
    const size_t width = (size_t)interval->degree + 1;
    bool taken = false;
    for (size_t t = 0, j = first; t < width; t++, j++) {
        double *target = coarse->factor + width * j;
        const double norm = hypot(target[0], row[t]);
        hsg_fast_rotation turn = {1, 0};
        if (!taken && j == *filled && j + interval->empty < coarse->size) {
            turn = (hsg_fast_rotation){0, 1};
            taken = true;
            ++*filled;
        } else if (!taken && norm > 0) {
            turn = (hsg_fast_rotation){target[0] / norm, row[t] / norm};
        }
        for (size_t k = 0; t + k < width; k++) {
            const double kept = target[k];
            target[k] = turn.cosine * kept + turn.sine * row[t + k];
            row[t + k] = turn.cosine * row[t + k] - turn.sine * kept;
        }
        rotations[t] = turn;
    }
    return taken;
}

/* Find a level's rotations, and with them the factor of the level below. */
static void descend(const hsg_fast_interval *interval, int level)
{
    const hsg_fast_bands *fine = &interval->bands[level], *coarse = fine - 1;
    const size_t width = (size_t)interval->degree + 1, end = fine->size - interval->empty;
    double weights[HSG_FAST_WIDTH + 1];
    for (unsigned k = 0; k <= width; k++)
        weights[k] = ldexp(gsl_sf_choose((unsigned)width, k), -interval->degree);
    size_t filled = interval->empty, next_psi = coarse->size;
    for (size_t i = interval->empty; i < end; i++) {
        const size_t first = hsg_fast_window(level, i);
        double row[HSG_FAST_WIDTH] = {0};
        for (size_t t = 0; t < width; t++)
            for (size_t k = 0; k < width && i + k < end; k++)
                row[t] += fine->factor[width * i + k] *
                          two_scale(interval, weights, coarse->size, i + k, first + t);
        const bool taken =
            rotate_in(interval, coarse, first, row, &filled, fine->rotations + width * i);
        fine->psi[i] = (uint32_t)(taken ? fine->size : next_psi++);
    }
}

void hsg_fast_interval_fill(hsg_fast_interval *interval, double length, const hsg_axis *axis)
{
    const size_t width = (size_t)interval->degree + 1;
    hsg_axis_support wall;
    hsg_bsplines.evaluate(interval->degree, 0, 0, &wall);
    for (size_t i = 1; interval->empty && i < width; i++)
        interval->at_wall[i] = wall.value[i] / wall.value[0];
    for (int level = 0; level <= interval->level; level++)
        assemble(interval, level, length, *axis);
    factorise(interval);
    for (int level = interval->level; level >= 0; level--) {
        const hsg_fast_bands *bands = &interval->bands[level];
        if (level > 0)
            descend(interval, level);
        for (size_t i = interval->empty; i + interval->empty < bands->size; i++) {
            double *row = bands->factor + width * i;
            row[0] = 1 / row[0];
            for (size_t k = 1; k < width; k++)
                row[k] *= -row[0];
        }
    }
}
