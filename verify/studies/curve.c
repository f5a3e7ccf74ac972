#include "verify/studies/curve.h"

hsg_check *hsg_curve_judge(hsg_trial *trial, const char *name, const hsg_error_curve *curve,
                           hsg_order_target target, hsg_axes axes)
{
    hsg_order_row rows[HSG_CURVE_LEVELS] = {{0}};
    for (size_t i = 0; i < curve->count; i++) {
        const int level = curve->first + (int)i;
        rows[i].h = ldexp(curve->dt > 0 ? curve->dt : 1, -level);
        rows[i].error = curve->error[i];
        if (curve->dt > 0)
            HSG_WRITE(rows[i].name, "Δt = %g", rows[i].h);
        else
            HSG_WRITE(rows[i].name, "level %d", level);
    }
    hsg_check check = {0};
    HSG_WRITE(check.id, "%s/%s", trial->id, name);
    target.logarithm = curve->logarithm;
    const hsg_order_fit fit = hsg_order_judge(rows, curve->count, &target, &check);
    HSG_WRITE(axes.x_label, curve->dt > 0 ? "time step Δt" : "mesh size h");
    axes.log_x = axes.log_y = true;
    const hsg_fitted_rows fitted = {rows, curve->count, fit, NULL};
    hsg_order_plot(&trial->section, &axes, &fitted, hsg_trial_look(trial, HSG_MEASURED));
    hsg_order_plot_guide(&trial->section, &axes, &fitted, 2, target.order);
    return hsg_section_add(&trial->section, &check);
}

void hsg_curve_study(hsg_trial *trial, hsg_error_curve *curve, hsg_error_at *error_at,
                     hsg_order_target target, hsg_axes axes)
{
    for (size_t i = 0; i < curve->count; i++)
        curve->error[i] = error_at(trial, curve->first + (int)i);
    hsg_curve_judge(trial, "order", curve, target, axes);
}
