#include "verify/studies/sheet.h"

#include "verify/studies/domains.h"
#include "verify/studies/loading.h"

enum { LAYERS = 4 };
static const double total_weight = 7.7;
static const double line_at = 0.43; /* the line of probes, in sides along each other axis */

/* A sheet has few particles, so another method can afford its finest grid. */
int hsg_sheet_level(const hsg_trial *trial)
{
    const int d = trial->variant.dimension;
    if (d == 1 || trial->variant.method == HSG_OTHER)
        return hsg_trial_level(trial, d < 3 ? 7 : 6);
    return trial->options->subject ? hsg_setup_fine_level(trial) : 7 - d;
}

size_t hsg_sheet_particles(const hsg_trial *trial)
{
    return (size_t)LAYERS << hsg_sheet_level(trial) * (trial->variant.dimension - 1);
}

double hsg_sheet_area(const hsg_trial *trial, const hsg_box *box, int axis, double at)
{
    const double inner = hsg_inner_radius(trial);
    return inner > 0 ? 2 * HSG_PI * (inner + at) : hsg_box_volume(box) / box->length[axis];
}

/* The layers are symmetric about the middle of their cell, so their forces on each other cancel
 * even in a scheme that lets a particle push itself. */
static void place(const hsg_trial *trial, const hsg_sheet_job *sheet)
{
    const hsg_experiment *job = sheet->job;
    const hsg_box *box = &job->scheme.box;
    const size_t side = (size_t)1 << job->scheme.level;
    for (size_t s = 0; s < job->start.count; s++)
        for (size_t j = 0, rest = s / LAYERS; j < (size_t)box->dimension; j++) {
            const double h = hsg_cell_width(&job->scheme, (int)j), index = (double)(rest % side);
            if ((int)j == sheet->axis) {
                job->start.x[j][s] =
                    sheet->exact.at + h * (((double)(s % LAYERS) + 0.5) / LAYERS - 0.5);
                continue;
            }
            job->start.x[j][s] =
                hsg_trial_has_wall(trial, (int)j)
                    ? hsg_half_sine_position(box->length[j], (index + 0.5) / (double)side)
                    : h * (index + HSG_CLEAR_OF_JUMPS);
            rest /= side;
        }
}

/* Between other walls the sheet's charge per area varies as (pi / 2) sin(pi y / L). That has the
 * mean 1 over the area, and pi^2 / 8 over the particles. */
void hsg_setup_sheet(hsg_trial *trial, int axis, double fraction, size_t probes,
                     hsg_sheet_job *sheet)
{
    const int level = hsg_sheet_level(trial);
    hsg_experiment *job = hsg_setup_empty(trial, level, hsg_sheet_particles(trial), probes);
    const hsg_box *box = &job->scheme.box;
    const double at = (floor(ldexp(fraction, level)) + 0.5) * hsg_cell_width(&job->scheme, axis);
    const double mean = job->charge * total_weight / hsg_sheet_area(trial, box, axis, at);
    *sheet =
        (hsg_sheet_job){job, axis, {box->length[axis], hsg_inner_radius(trial), 0, at}, mean, mean};
    for (int j = 0; j < box->dimension; j++) {
        for (size_t i = 0; i < probes; i++)
            job->probes.x[j][i] = line_at * box->length[j];
        if (j == axis || !hsg_trial_has_wall(trial, j))
            continue;
        sheet->exact.kappa = hypot(sheet->exact.kappa, HSG_PI / box->length[j]);
        sheet->on_line *= HSG_PI / 2 * sin(HSG_PI * line_at);
        sheet->at_particles *= HSG_PI * HSG_PI / 8;
    }
    place(trial, sheet);
    hsg_weigh_equally(job, total_weight / (double)job->start.count);
}

/* The relative error of the field so many cells from a sheet, where the tail of its shape reaches.
 *
 * Another method: the widest filter that we allow has a variance of 12 cells^2, and a cut-off at
 * half the Nyquist wave number rings as 1 / cells.
 * Galerkin's: the field has the degree p - 1, and rings. In each cell it falls by the largest root
 * |z| < 1 of the symbol of the mass matrix of that degree, which `root` holds rounded up:
 * 2 - sqrt(3) for 1 + 4 z + z^2, and so on. The reflection at a wall doubles it. */
static double tail(const hsg_scheme *scheme, double cells)
{
    static const double root[HSG_MAX_DEGREE] = {0, 0.268, 0.431, 0.536, 0.608};
    return scheme->method == HSG_OTHER ? exp(-cells * cells / 24) + 4 / (HSG_PI * HSG_PI * cells)
                                       : 2 * pow(root[scheme->degree - 1], cells);
}

/* The field of a uniform sheet is constant on each side, which every scheme gets exactly. */
bool hsg_sheet_limits(hsg_trial *trial, const hsg_sheet_job *sheet, const char *name,
                      hsg_limits *limits)
{
    const hsg_scheme *scheme = &sheet->job->scheme;
    const hsg_charge_sheet *exact = &sheet->exact;
    if (exact->kappa > 0 && hsg_trial_is_sparse(trial)) {
        if (trial->options->subject)
            hsg_trial_skip(trial, name,
                           "a sparse grid cannot carry a thin sheet that is not uniform");
        return false;
    }
    const double h = hsg_cell_width(scheme, sheet->axis);
    const double cells = fmin(exact->at, exact->gap - exact->at) / h;
    const double least = tail(scheme, cells) + hsg_round_off(trial, scheme, HSG_FIELD).high;
    const double kh = fmax(exact->kappa * h, hsg_phase_per_cell(scheme) / sqrt(2));
    if (exact->inner > 0)
        *limits = hsg_near(0, least + h / exact->inner / 2,
                           "h / 2a, the change of 1 / r over half a cell at the inner cylinder");
    else if (exact->kappa > 0)
        *limits = hsg_near(0, least + (scheme->method == HSG_OTHER ? 12 : 2) * kh * kh,
                           "(kh)² across the sheet and along it, times 6 for a method that may "
                           "smooth; the tail of a shape at the wall");
    else
        *limits = hsg_near(0, least, "round-off, and the tail of a shape at the wall");
    return true;
}
