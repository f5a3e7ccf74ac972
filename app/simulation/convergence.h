/* The errors of one case against the level: a row for each, as CSV and as a plot. */
#ifndef APP_CONVERGENCE_H
#define APP_CONVERGENCE_H

#include "app/cli/progress.h"
#include "app/simulation/study.h"

typedef struct {
    hsg_problem problem;
    app_ensemble_errors errors;
} app_convergence_row;

typedef struct {
    hsg_case setup;
    const hsg_backend *backend;
    size_t seeds; /* 0 for the bias */
    size_t count;
    app_convergence_row rows[HSG_MAX_LEVEL]; /* the caller sets all up to their problems */
    hsg_model *model;
    double time;
    hsg_exact exact;
    size_t row; /* the one being measured */
    app_progress progress;
} app_convergence;

/* Refuse what is bad or too large. After a success app_convergence_run must follow: it prints the
 * rows, saves them with the plot and the case unless `folder` is NULL, and frees the model. */
hsg_status app_convergence_prepare(app_convergence *study, hsg_error *error);
hsg_status app_convergence_run(app_convergence *study, const char *folder, hsg_error *error);

#endif
