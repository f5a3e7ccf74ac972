#include "verify/case/formula.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { CELLS = 1 << 12, POINTS_A_CELL = 16, EVEN_POINTS = 1 << 16, FACE_POINTS = 1 << 14 };

/* As a share of a side; a few thousand doubles lie within it. */
static const double FINEST = 1e-12;

typedef struct {
    hsg_value_range side[HSG_MAX_DIMENSION];
    double volume;      /* as a share of the box */
    double error_bound; /* volume times the width of the formula's bounds */
} survey_cell;

typedef struct {
    hsg_formula *formula;
    hsg_bounds *bounds;
    const hsg_problem *problem;
    const hsg_box *box;
} survey_input;

/* Two cells of the table that places particles. In 1D that table is finer, but uniform positions
 * do not use it, so the width of 2D holds there too. */
double hsg_narrow_width(const hsg_box *box)
{
    return box->dimension == 3 ? 2.0 / 128 : 2.0 / 1024;
}

/* Point i of an evenly spread sequence in the unit cube: multiples of three irrational
 * numbers. */
static double spread_point(size_t i, int axis)
{
    static const double STEP[] = {0.6180339887498949, 0.41421356237309515, 0.7320508075688772};
    const double u = 0.5 + (double)i * STEP[axis % HSG_MAX_DIMENSION];
    return u - floor(u);
}

static double width(hsg_value_range side)
{
    return side.high - side.low;
}

/* The cut is off the middle: users put their peaks there, and both parts would hold them. */
static void cut(const survey_input *self, survey_cell whole, int axis, survey_cell *parts)
{
    const double share = 0.4812;
    parts[0] = parts[1] = whole;
    parts[0].side[axis].high = parts[1].side[axis].low =
        whole.side[axis].low + share * width(whole.side[axis]);
    for (int k = 0; k < 2; k++) {
        parts[k].volume *= k ? 1 - share : share;
        parts[k].error_bound =
            parts[k].volume * fmin(width(hsg_bounds_over(self->bounds, parts[k].side)), 1e100);
    }
}

/* Across the axis that lowers the error bound most; if none lowers it by a fifth, across the
 * longest. */
static bool split(const survey_input *self, survey_cell whole, survey_cell *parts)
{
    double best = 0;
    for (int j = 0; j < self->box->dimension; j++) {
        const double length = width(whole.side[j]) / self->box->length[j];
        if (!hsg_formula_uses(self->formula, j) || length < FINEST)
            continue;
        survey_cell trial[2];
        cut(self, whole, j, trial);
        const double reduction =
            1 - (trial[0].error_bound + trial[1].error_bound) / whole.error_bound;
        const double merit = reduction > 0.2 ? 1 + reduction : length;
        if (merit > best) {
            best = merit;
            memcpy(parts, trial, sizeof trial);
        }
    }
    return best > 0;
}

/* Each round splits the cells that have at least half the largest error bound. */
static size_t refine(const survey_input *self, survey_cell *cells)
{
    cells[0] = (survey_cell){.volume = 1};
    for (int j = 0; j < self->box->dimension; j++)
        cells[0].side[j].high = self->box->length[j];
    cells[0].error_bound = fmin(width(hsg_bounds_over(self->bounds, cells[0].side)), 1e100);
    size_t count = 1;
    for (double largest = cells[0].error_bound; largest > 0 && count < CELLS;) {
        for (size_t k = count; k-- > 0 && count < CELLS;) {
            survey_cell parts[2];
            if (cells[k].error_bound < largest / 2 || cells[k].error_bound == 0)
                continue;
            if (split(self, cells[k], parts)) {
                cells[k] = parts[0];
                cells[count++] = parts[1];
            } else {
                cells[k].error_bound = 0;
            }
        }
        largest = 0;
        for (size_t k = 0; k < count; k++)
            largest = fmax(largest, cells[k].error_bound);
    }
    return count;
}

static bool is_narrow(const survey_input *self, const double *x, double value)
{
    for (int j = 0; j < self->box->dimension && j < HSG_MAX_DIMENSION; j++) {
        const double length = self->box->length[j];
        bool falls = hsg_formula_uses(self->formula, j);
        for (int way = -1; falls && way <= 1; way += 2) {
            double beside[] = {x[0], x[1], x[2]};
            const double step = x[j] + way * hsg_narrow_width(self->box) * length;
            beside[j] = hsg_wrap(step, length);
            if (beside[j] != step && !hsg_problem_is_periodic(self->problem, j))
                falls = value != 0; /* there is nothing beyond a wall */
            else
                falls = fabs(hsg_formula_at(self->formula, beside)) < fabs(value) / 2;
        }
        if (falls)
            return true;
    }
    return false;
}

static hsg_survey integrate(const survey_input *self, const survey_cell *cells, size_t count)
{
    hsg_survey survey = {.low = INFINITY, .high = -INFINITY};
    double narrow_peak = 0;
    size_t index = 0;
    for (const survey_cell *c = cells; c < cells + count; c++) {
        const size_t points = POINTS_A_CELL + (size_t)(c->volume * EVEN_POINTS);
        for (const size_t end = index + points; index < end; index++) {
            double x[HSG_MAX_DIMENSION];
            for (int j = 0; j < HSG_MAX_DIMENSION; j++)
                x[j] = c->side[j].low + spread_point(index, j) * width(c->side[j]);
            const double value = hsg_formula_at(self->formula, x);
            const double part = value * c->volume / (double)points;
            if (!isfinite(value))
                continue;
            survey.mean += part;
            survey.mean_magnitude += fabs(part);
            survey.low = fmin(survey.low, value);
            survey.high = fmax(survey.high, value);
            if (!is_narrow(self, x, value))
                continue;
            survey.narrow_share += fabs(part);
            if (fabs(value) > narrow_peak) {
                narrow_peak = fabs(value);
                memcpy(survey.narrow_at, x, sizeof x);
            }
        }
    }
    if (survey.narrow_share > 0)
        survey.narrow_share /= survey.mean_magnitude;
    return survey;
}

hsg_status hsg_survey_take(hsg_survey *survey, hsg_formula *formula, const hsg_problem *problem,
                           hsg_error *error)
{
    const survey_input self = {formula, hsg_formula_bounds(formula), problem, &problem->scheme.box};
    survey_cell *cells = malloc(CELLS * sizeof *cells);
    const bool room = cells && self.bounds;
    if (room)
        *survey = integrate(&self, cells, refine(&self, cells));
    free(cells);
    free(self.bounds);
    return room ? HSG_OK : HSG_FAIL(error, HSG_NO_MEMORY, "no memory to survey a density");
}

/* Just inside the faces: no particle is drawn exactly on one. */
hsg_jump hsg_survey_jump(hsg_formula *formula, const hsg_box *box, int axis)
{
    hsg_jump largest = {0};
    for (size_t i = 0; i < (box->dimension > 1 ? FACE_POINTS : 1); i++) {
        hsg_jump jump = {0};
        for (int j = 0; j < box->dimension; j++)
            jump.x[j] = spread_point(i, j) * box->length[j];
        jump.x[axis] = (1 - FINEST) * box->length[axis];
        jump.last = hsg_formula_at(formula, jump.x);
        jump.x[axis] = FINEST * box->length[axis];
        jump.first = hsg_formula_at(formula, jump.x);
        if (fabs(jump.first - jump.last) > fabs(largest.first - largest.last))
            largest = jump;
    }
    return largest;
}
