#include "verify/studies/domains.h"

#include "verify/exact/grounded.h"
#include "verify/measure/points.h"
#include "verify/trial/setup.h"

const hsg_variant hsg_wall_variants[] = {{HSG_FULL, 1, 1, HSG_QUICK},
                                         {HSG_SPARSE, 1, 4, HSG_QUICK},
                                         {HSG_FULL, 2, 2, HSG_QUICK},
                                         {HSG_SPARSE, 2, 3, HSG_QUICK},
                                         {HSG_FULL, 3, 1, HSG_FULL_PROFILE},
                                         {HSG_SPARSE, 3, 2, HSG_FULL_PROFILE},
                                         {.dimension = 0}};

/* An engine in front of the backend, which takes jobs in the coordinates of domains.h. */
typedef struct {
    const hsg_backend *backend;
    hsg_problem problem;
    double inner;  /* radius */
    double period; /* of y */
} polar_engine;

static void rotate(double *const *vector, size_t i, double angle)
{
    if (!vector[0])
        return;
    const double x = vector[0][i], y = vector[1][i];
    vector[0][i] = x * cos(angle) - y * sin(angle);
    vector[1][i] = x * sin(angle) + y * cos(angle);
}

static void to_cartesian(const polar_engine *self, double *const *x, double *const *vector,
                         size_t count)
{
    for (size_t i = 0; i < count; i++) {
        const double r = self->inner + x[0][i], theta = 2 * HSG_PI * x[1][i] / self->period;
        x[0][i] = r * cos(theta);
        x[1][i] = r * sin(theta);
        rotate(vector, i, theta);
    }
}

static void to_polar(const polar_engine *self, double *const *x, double *const *vector,
                     size_t count)
{
    for (size_t i = 0; i < count; i++) {
        const double theta = atan2(x[1][i], x[0][i]);
        x[0][i] = hypot(x[0][i], x[1][i]) - self->inner;
        x[1][i] = hsg_wrap(self->period * theta / (2 * HSG_PI), self->period);
        rotate(vector, i, -theta);
    }
}

static hsg_status answer_polar(void *state, const hsg_scheme *scheme, const hsg_job *job,
                               hsg_error *error)
{
    const polar_engine *self = state;
    const hsg_problem problem = hsg_problem_with(&self->problem, scheme);
    const hsg_particles *particles = &job->plasma->species->particles;
    const hsg_probes *probes = job->probes;
    to_cartesian(self, particles->x, particles->v, particles->count);
    to_cartesian(self, probes->x, probes->field, probes->count);
    const hsg_status status = hsg_backend_answer(self->backend, &problem, job, error);
    to_polar(self, particles->x, particles->v, particles->count);
    to_polar(self, probes->x, probes->field, probes->count);
    return status;
}

/* "annulus", or the axes with walls. */
static hsg_name domain_name(const hsg_problem *problem)
{
    hsg_name name = hsg_problem_walls_name(problem);
    if (hsg_problem_map_name(problem))
        HSG_WRITE(name.text, "%s", hsg_problem_map_name(problem));
    return name;
}

static void study_in(hsg_trial *trial, hsg_problem problem, void (*study)(hsg_trial *trial))
{
    const size_t length = strlen(trial->id);
    trial->problem = problem;
    HSG_APPEND(trial->id, "/%s", domain_name(&problem).text);
    hsg_trial_attempt(trial, study);
    hsg_trial_free_experiments(trial);
    trial->id[length] = '\0';
}

/* The gap between the cylinders is the first side of the box. */
static void study_in_annulus(hsg_trial *trial, const hsg_scheme *scheme,
                             void (*study)(hsg_trial *trial))
{
    const double gap = scheme->box.length[0];
    polar_engine polar = {trial->backend, hsg_between_cylinders(scheme, gap / 2, 3 * gap / 2),
                          gap / 2, scheme->box.length[1]};
    const hsg_engine engine = {.context = &polar, .answer = answer_polar};
    const hsg_backend backend = hsg_backend_of(&engine, NULL);
    trial->backend = &backend;
    study_in(trial, polar.problem, study);
    trial->backend = polar.backend;
}

void hsg_in_each_domain(hsg_trial *trial, void (*study)(hsg_trial *trial))
{
    if (trial->options->subject) {
        hsg_trial_attempt(trial, study);
        return;
    }
    const int d = trial->variant.dimension;
    const hsg_scheme scheme = hsg_setup_scheme(trial, 1);
    if (d > 1)
        study_in(trial, hsg_problem_in_box(&scheme, (bool[]){false, d == 2, d == 3}), study);
    study_in(trial, hsg_problem_in_box(&scheme, (bool[]){true, d > 1, d > 2}), study);
    if (d == 2)
        study_in_annulus(trial, &scheme, study);
}

double hsg_inner_radius(const hsg_trial *trial)
{
    return hsg_problem_from_box(&trial->problem, (hsg_vector){{0}}).at[0];
}

hsg_axes hsg_domain_axes(const hsg_trial *trial, const char *id, const char *title)
{
    const hsg_name name = domain_name(&trial->problem);
    const int d = trial->variant.dimension;
    hsg_axes axes = {.x_label = "distance from the first wall / gap"};
    HSG_WRITE(axes.id, "%s-%dd-%s", id, d, name.text);
    if (hsg_problem_map_name(&trial->problem))
        HSG_WRITE(axes.title, "%s: %s", title, name.text);
    else
        HSG_WRITE(axes.title, "%s: %dD, walls across %s", title, d, name.text);
    return axes;
}
