/* A sheet feels only its images, which pull it toward the nearer wall. In 1D a sheet of charge
 * sigma at x feels the field sigma (x / L - 1/2). */
#include "verify/studies/domains.h"
#include "verify/studies/kick.h"
#include "verify/studies/loading.h"
#include "verify/studies/sheet.h"

enum { WALLS = 2 };

static double mean_field(const hsg_sheet_job *sheet, const hsg_experiment *job)
{
    double sum = 0;
    for (size_t i = 0; i < job->probes.count; i++)
        sum += job->probes.field[sheet->axis][i];
    return sum / (double)job->probes.count / sheet->at_particles;
}

static void plot(hsg_trial *trial, hsg_charge_sheet exact, const hsg_point *measured)
{
    enum { POINTS = 41 };
    hsg_axes axes = hsg_domain_axes(trial, "walls-image-force", "Image force on a sheet");
    HSG_WRITE(axes.y_label, "field on the sheet / charge per area");
    hsg_point theory[POINTS];
    for (int i = 0; i < POINTS; i++) {
        exact.at = exact.gap * i / (POINTS - 1);
        theory[i] = (hsg_point){.x = exact.at / exact.gap, .y = hsg_sheet_field(&exact, exact.at)};
    }
    hsg_plot_with_exact(trial, &axes, measured, WALLS, theory, POINTS);
}

/* Errors are measured against the field beside the sheet, half its charge per area. In the step of
 * 0.01 / omega_p that shows the force, the layers of the sheet change it by up to 1e-4. */
static void try_axis(hsg_trial *trial, int axis, bool plotted)
{
    hsg_point measured[WALLS];
    hsg_sheet_job sheet;
    for (int wall = 0; wall < WALLS; wall++) {
        hsg_limits limits;
        const char *name = HSG_NAME("near-%c-%s", 'x' + axis, wall ? "L" : "0");
        hsg_setup_sheet(trial, axis, hsg_sheet_near_wall[wall], hsg_sheet_particles(trial), &sheet);
        if (!hsg_sheet_limits(trial, &sheet, name, &limits))
            return;
        hsg_probe_particles(sheet.job);
        const hsg_kick kick = hsg_kick_ask(trial, sheet.job);
        const hsg_observable what = hsg_last_observable(trial);
        const double tolerance = (limits.high + (what == HSG_OBSERVED_FORCE ? 1e-4 : 0)) / 2;
        const double force = mean_field(&sheet, hsg_kick_answer(&kick, what));
        hsg_check *check = hsg_check_answer(
            trial, hsg_kick_job(&kick, what), force,
            hsg_near(hsg_sheet_field(&sheet.exact, sheet.exact.at), tolerance, limits.reason),
            name);
        hsg_skip_if_blind(check, 0); /* no force at all */
        if (what == HSG_OBSERVED_FORCE)
            HSG_APPEND(check->tolerance, "; (ω_p Δt)² for the step");
        if (check->verdict == HSG_VERDICT_FAIL &&
            fabs(mean_field(&sheet, sheet.job) - check->expected) <= tolerance)
            HSG_WRITE(check->diagnosis,
                      "The probes report the field of the sheet's images, but the force in the "
                      "time loop is %.4g times that.",
                      force / check->expected);
        measured[wall] = (hsg_point){.x = sheet.exact.at / sheet.exact.gap, .y = force};
        hsg_kick_free(&kick);
    }
    if (plotted)
        plot(trial, sheet.exact, measured);
}

static void run(hsg_trial *trial)
{
    for (int j = 0, tried = 0; j < trial->variant.dimension; j++)
        if (hsg_trial_has_wall(trial, j))
            try_axis(trial, j, tried++ == 0);
}

const hsg_claim hsg_claim_walls_image_force = {
    .id = "walls.image-force",
    .statement = "A sheet of charge is drawn to the nearer wall by the force of its images.",
    .group = HSG_MOTION,
    .scope = HSG_PORTABLE,
    .needs = {.field = true, .walls = true},
    .variants = hsg_wall_variants,
    .run = run,
};
