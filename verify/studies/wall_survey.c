#include "verify/studies/wall_survey.h"

#include "verify/diagnosis/diagnosis.h"
#include "verify/measure/gauss.h"
#include "verify/measure/points.h"
#include "verify/studies/domains.h"
#include "verify/studies/loading.h"

/* The probes of a sheet: one on each wall, one HSG_INNER_DEPTH cells from each, and then the Gauss
 * points of the integral from wall to wall. */
enum { ON_WALL = 0, INNER = 2, LINE = 4, GAUSS = 3, CLOUD_PROBES = 251 };

/* Exact for polynomials up to degree 5 on each half of a cell. */
static hsg_gauss line_rule(const hsg_trial *trial)
{
    return hsg_gauss_rule(hsg_sheet_level(trial) + 1, GAUSS);
}

static double at_depth(const hsg_scheme *scheme, int axis, int wall, double cells)
{
    const double depth = cells * hsg_cell_width(scheme, axis);
    return wall ? scheme->box.length[axis] - depth : depth;
}

/* No charge lies between a wall and the inner probe. So the field there is continued to the wall as
 * the exact field times a constant, which leaves out the solver's stencil at the wall. */
static hsg_sheet_reading read_sheet(const hsg_trial *trial, const hsg_sheet_job *sheet,
                                    const hsg_experiment *job)
{
    const double *x = job->probes.x[sheet->axis], *field = job->probes.field[sheet->axis];
    const hsg_gauss rule = line_rule(trial);
    hsg_sheet_reading read = {0};
    double scale[2];
    for (int wall = 0; wall < 2; wall++) {
        const double exact = hsg_sheet_field(&sheet->exact, x[ON_WALL + wall]);
        scale[wall] = field[INNER + wall] / hsg_sheet_field(&sheet->exact, x[INNER + wall]);
        read.on_wall[wall] = field[ON_WALL + wall];
        read.exact[wall] = sheet->on_line * exact;
        read.continued[wall] = scale[wall] * exact;
    }
    for (size_t i = LINE; i < job->probes.count; i++) {
        double weight;
        hsg_gauss_point(&rule, i - LINE, &weight);
        const int wall = x[i] > x[INNER + 1];
        const bool outer = wall || x[i] < x[INNER];
        read.voltage += weight * sheet->exact.gap * field[i];
        read.continued_voltage +=
            weight * sheet->exact.gap *
            (outer ? scale[wall] * hsg_sheet_field(&sheet->exact, x[i]) : field[i]);
    }
    return read;
}

static void ask_sheet(hsg_trial *trial, int axis, double fraction, hsg_sheet_job *sheet)
{
    const hsg_gauss rule = line_rule(trial);
    hsg_setup_sheet(trial, axis, fraction, LINE + hsg_gauss_count(&rule), sheet);
    double *x = sheet->job->probes.x[axis];
    for (int wall = 0; wall < 2; wall++) {
        x[ON_WALL + wall] = at_depth(&sheet->job->scheme, axis, wall, HSG_WALL_INSET);
        x[INNER + wall] = at_depth(&sheet->job->scheme, axis, wall, HSG_INNER_DEPTH);
    }
    for (size_t i = 0; i < hsg_gauss_count(&rule); i++)
        x[LINE + i] = sheet->exact.gap * hsg_gauss_point(&rule, i, &(double){0});
    hsg_trial_run(trial, sheet->job);
}

static void survey_axis(hsg_trial *trial, int axis, hsg_wall_survey *survey)
{
    hsg_axis_reading *read = &survey->readings.axis[axis];
    hsg_sheet_job *sheets = survey->sheet[axis];
    for (int near = 0; near < 2; near++) {
        ask_sheet(trial, axis, hsg_sheet_near_wall[near], &sheets[near]);
        read->sheet[near] = read_sheet(trial, &sheets[near], sheets[near].job);
    }
    hsg_experiment *no_charge = hsg_trial_copy(trial, sheets->job);
    hsg_weigh_equally(no_charge, 1e-12 * no_charge->start.weight[0]);
    hsg_trial_run(trial, no_charge);
    survey->no_charge[axis] = no_charge;
    read->cell = hsg_cell_width(&no_charge->scheme, axis);
    read->stray_voltage = read_sheet(trial, sheets, no_charge).voltage;
    for (size_t i = 0; i < no_charge->probes.count; i++)
        read->stray_field = hsg_worse(
            read->stray_field, fabs(no_charge->probes.field[axis][i] / read->sheet->exact[0]));
}

/* After the random probes, each wall has one in the middle of each of its `cells` cells. */
static size_t first_on_wall(const hsg_trial *trial, int axis, int wall, size_t cells)
{
    size_t first = CLOUD_PROBES + (size_t)wall * cells;
    for (int j = 0; j < axis; j++)
        first += hsg_trial_has_wall(trial, j) ? 2 * cells : 0;
    return first;
}

static void probe_wall(const hsg_experiment *job, int axis, int wall, size_t first, size_t cells)
{
    const size_t side = (size_t)1 << job->scheme.level;
    size_t counts[HSG_MAX_DIMENSION] = {side, side, side};
    double *x[HSG_MAX_DIMENSION] = {0};
    counts[axis] = 1;
    for (int j = 0; j < job->scheme.box.dimension; j++)
        x[j] = job->probes.x[j] + first;
    for (size_t i = 0; i < cells; i++) {
        hsg_lattice_place(&job->scheme.box, counts, 0.5, i, x);
        job->probes.x[axis][first + i] = at_depth(&job->scheme, axis, wall, HSG_WALL_INSET);
    }
}

/* The flux of the cloud's field through both walls of an axis, by the midpoint rule. */
static void read_walls(const hsg_trial *trial, const hsg_experiment *job, int axis, size_t cells,
                       hsg_axis_reading *read)
{
    const hsg_box *box = &job->scheme.box;
    const double charge = job->charge * job->start.weight[0] * (double)job->start.count;
    double across = 0, along = 0;
    for (int wall = 0; wall < 2; wall++) {
        const double area = hsg_sheet_area(trial, box, axis, wall * box->length[axis]);
        const size_t first = first_on_wall(trial, axis, wall, cells);
        for (size_t i = first; i < first + cells; i++) {
            read->flux[wall] +=
                (wall ? 1 : -1) * job->probes.field[axis][i] * area / (double)cells / charge;
            for (int j = 0; j < box->dimension; j++)
                *(j == axis ? &across : &along) += pow(job->probes.field[j][i], 2);
        }
    }
    read->tangential = along == 0 ? 0 : sqrt(along / across);
}

static hsg_products with_exact_field(hsg_trial *trial, const hsg_experiment *cloud)
{
    return hsg_experiment_products(cloud, hsg_displaced_exact(trial, cloud), HSG_FIELD);
}

/* The same cloud in a square box is the control for a program that takes one side for another. */
static void survey_cloud(hsg_trial *trial, hsg_wall_readings *readings)
{
    const int d = trial->variant.dimension;
    const int level =
        trial->options->subject ? hsg_setup_fine_level(trial) : hsg_sheet_level(trial);
    const size_t cells = (size_t)1 << level * (d - 1);
    hsg_experiment *job = hsg_setup_displaced(trial, level, first_on_wall(trial, d, 0, cells));
    for (int j = 0; j < d; j++)
        for (int wall = 0; wall < 2 && hsg_trial_has_wall(trial, j); wall++)
            probe_wall(job, j, wall, first_on_wall(trial, j, wall, cells), cells);
    hsg_trial_run(trial, job);
    readings->cloud = job;
    for (int j = 0; j < d; j++)
        if (hsg_trial_has_wall(trial, j))
            read_walls(trial, job, j, cells, &readings->axis[j]);
    readings->cloud_field = with_exact_field(trial, job);
    if (trial->options->subject && d > 1 && !hsg_trial_has_habit(trial, HSG_HABIT_SQUARE_CELLS)) {
        hsg_experiment *square = hsg_trial_copy(trial, job);
        hsg_make_square(square);
        readings->in_square = with_exact_field(trial, hsg_trial_run(trial, square));
    }
}

hsg_wall_survey hsg_survey_walls(hsg_trial *trial)
{
    hsg_wall_survey survey = {0};
    for (int j = 0; j < trial->variant.dimension; j++)
        if (hsg_trial_has_wall(trial, j))
            survey_axis(trial, j, &survey);
    survey_cloud(trial, &survey.readings);
    return survey;
}

/* Only the faults of walls in a box can be diagnosed. */
hsg_check *hsg_survey_check(hsg_trial *trial, const hsg_wall_survey *survey, const char *quantity,
                            int axis, double measured, hsg_limits limits, const hsg_experiment *job)
{
    hsg_check *check = hsg_check_answer(trial, job, measured, limits,
                                        HSG_NAME(axis < 0 ? "%s" : "%s-%c", quantity, 'x' + axis));
    if (hsg_inner_radius(trial) == 0)
        hsg_explain_walls(&survey->readings, check);
    return check;
}

/* Curve 0 is the answer and curve 1 the exact one. Point p >= 1 is the mean field in piece p of the
 * gap, or the potential at its end; point 0 is the potential on the first wall. */
void hsg_survey_plot(hsg_trial *trial, const hsg_wall_survey *survey, bool potential)
{
    enum { MOST = 256 };
    const hsg_sheet_job *sheet = NULL;
    for (int j = HSG_MAX_DIMENSION; j-- > 0;)
        sheet = survey->sheet[j]->job ? survey->sheet[j] : sheet;
    if (!sheet)
        return;
    const hsg_gauss rule = line_rule(trial);
    const hsg_probes *probes = &sheet->job->probes;
    const size_t pieces = rule.cells < MOST ? rule.cells : MOST;
    const size_t stride = hsg_gauss_count(&rule) / pieces;
    hsg_point curves[2][MOST + 1] = {{{0}}};
    for (size_t i = 0; i < pieces * stride; i++) {
        double weight;
        const double x = hsg_gauss_point(&rule, i, &weight) * sheet->exact.gap;
        const double field[] = {probes->field[sheet->axis][LINE + i] / sheet->on_line,
                                hsg_sheet_field(&sheet->exact, x)};
        for (int k = 0; k < 2; k++) {
            hsg_point *point = &curves[k][1 + i / stride];
            if (potential && i % stride == 0)
                point->y = point[-1].y;
            point->x = ((double)(size_t)(i / stride) + (potential ? 1 : 0.5)) / (double)pieces;
            point->y += field[k] * weight * (potential ? -1 : (double)pieces);
        }
    }
    hsg_axes axes = potential ? hsg_domain_axes(trial, "walls-potential", "Potential of a sheet")
                              : hsg_domain_axes(trial, "walls-field", "Field of a sheet");
    HSG_WRITE(axes.y_label, potential ? "−∫E dx / (gap × charge per area)" : "E / charge per area");
    hsg_trial_plot(trial, &axes, HSG_TRACE, NULL, curves[0] + !potential, pieces + potential);
    hsg_trial_plot(trial, &axes, HSG_GUIDE, "exact", curves[1] + !potential, pieces + potential);
}
