#include "app/cli/messages.h"
#include "app/simulation/notes.h"

#include <math.h>
#include <string.h>

/* Leapfrog errs in frequency by (omega dt)^2 / 24, 1 % here, and is unstable from 2 on. */
static const double MAX_PLASMA_PHASE = 0.5;
/* The paper's condition on the gyration. */
static const double MAX_GYRATION_PHASE = 1;
/* As shares of a species' charge. */
static const double SURVEY_ERROR = 0.001, MAX_CHARGE_NOISE = 0.05;

/* The standard deviation of the velocity over all beams, along the axis where it is least. */
static double velocity_spread(const hsg_case *setup, const hsg_case_species *species)
{
    if (setup->is_manufactured)
        return setup->manufactured.velocity == HSG_TWO_HUMPS ? sqrt(1.5) : 1;
    double least = INFINITY;
    for (int j = 0; j < setup->problem.scheme.box.dimension; j++) {
        double total = 0, mean = 0, square = 0;
        for (const hsg_beam *b = species->beams; b < species->beams + species->beam_count; b++) {
            total += b->fraction;
            mean += b->fraction * b->drift[j];
            square += b->fraction * (pow(b->drift[j], 2) + pow(b->thermal_speed[j], 2));
        }
        least = fmin(least, square / total - pow(mean / total, 2));
    }
    return sqrt(fmax(least, 0));
}

/* In a mapped domain, a cell's side is that in the box times the scale factor. */
static double longest_cell(const hsg_problem *problem)
{
    enum { SAMPLES = 16 };
    const hsg_box *box = &problem->scheme.box;
    double side = 0;
    for (int k = 0; k <= SAMPLES; k++) {
        const hsg_vector h = hsg_problem_scale_factors(problem, box->length[0] * k / SAMPLES);
        for (int j = 0; j < box->dimension; j++)
            side = fmax(side, h.at[j] * box->length[j]);
    }
    return ldexp(side, -problem->scheme.level);
}

/* NULL for any other domain. Only an annulus gets the two warnings that follow. */
static const double *annulus_radii(const hsg_problem *problem)
{
    const char *map = hsg_problem_map_name(problem);
    size_t count;
    return map && strcmp(map, "annulus") == 0 ? hsg_problem_map_parameters(problem, &count) : NULL;
}

/* A particle is absorbed only if a step ends beyond the wall. With steps as long as the inner
 * radius, 4 % of those that hit that cylinder come out again. */
static void warn_of_leaps(const hsg_case *setup, const hsg_case_species *species, double inner)
{
    double speed = 0;
    for (const hsg_beam *b = species->beams; b < species->beams + species->beam_count; b++)
        speed = fmax(speed, hypot(hypot(b->drift[0], b->drift[1]),
                                  hypot(b->thermal_speed[0], b->thermal_speed[1])));
    if (speed * setup->dt > inner)
        app_warn(
            "%s move by %.3g a step, and may leap the inner cylinder of domain.annulus without "
            "being absorbed. Lower time.dt to %.3g",
            species->name, speed * setup->dt, inner / speed);
}

/* Near the inner cylinder the field goes as 1/r, which splines follow only on cells of about that
 * radius. With cells of `degree` radii, the field of a uniform plasma errs by 1 to 5 % in L2. */
static void warn_of_thin_cylinder(const hsg_scheme *scheme, const double *radii)
{
    const double inner = radii[0], gap = radii[1] - inner;
    const int level = (int)ceil(log2(gap / (scheme->degree * inner)));
    if (scheme->level < level)
        app_warn("a radial cell is %.3g times the inner radius of domain.annulus, so the field "
                 "about that cylinder is not resolved. Raise method.level to %d",
                 ldexp(gap, -scheme->level) / inner, level);
}

void app_warn_of_resolution(const hsg_model *model)
{
    const hsg_case *setup = &model->setup;
    const double *b = setup->magnetic_field;
    const double cell = longest_cell(&setup->problem);
    const double *radii = annulus_radii(&setup->problem);
    double frequency = 0;
    for (size_t s = 0; s < setup->species_count; s++) {
        const hsg_case_species *species = &setup->species[s];
        const double own = fabs(species->charge) *
                           sqrt(model->density[s].peak / species->mass / setup->permittivity);
        const double debye = velocity_spread(setup, species) / own;
        const double gyration =
            fabs(species->charge) / species->mass * hypot(hypot(b[0], b[1]), b[2]);
        frequency = hypot(frequency, own);
        if (debye < cell)
            app_warn("the Debye length of %s, %.3g where they are densest, is "
                     "less than a cell, %.3g; the grid may heat them. Raise method.level",
                     species->name, debye, cell);
        if (gyration * setup->dt > MAX_GYRATION_PHASE)
            app_warn("the gyration of %s is not resolved: they turn by %.3g a "
                     "step. Lower time.dt to %.3g",
                     species->name, gyration * setup->dt, MAX_GYRATION_PHASE / gyration);
        if (radii)
            warn_of_leaps(setup, species, radii[0]);
    }
    if (radii)
        warn_of_thin_cylinder(&setup->problem.scheme, radii);
    if (frequency * setup->dt > MAX_PLASMA_PHASE)
        app_warn("the plasma period, %.3g at the peak density, is not resolved%s. "
                 "Lower time.dt to %.3g",
                 2 * HSG_PI / frequency,
                 frequency * setup->dt >= 2 ? ", and the run is unstable" : "",
                 MAX_PLASMA_PHASE / frequency);
}

void app_warn_of_sampling(const hsg_model *model, const hsg_drawn_charge *charges)
{
    for (size_t s = 0; s < model->setup.species_count; s++) {
        const double miss = fabs(charges[s].excess);
        if (miss > MAX_CHARGE_NOISE || fmin(miss, charges[s].narrow) > 2 * SURVEY_ERROR)
            app_warn("the particles of %s carry %.2g %% %s charge than their density, which is "
                     "narrow or uneven for so few of them. Raise particles.count",
                     model->setup.species[s].name, 100 * miss,
                     charges[s].excess > 0 ? "more" : "less");
    }
}

void app_warn_of_narrow_peaks(const hsg_model *model)
{
    for (size_t s = 0; s < model->setup.species_count; s++)
        if (model->density[s].survey.narrow_share > 10 * SURVEY_ERROR)
            app_warn("%.0f %% of the charge of %s lies in peaks so narrow that the errors may miss "
                     "them",
                     100 * model->density[s].survey.narrow_share, model->setup.species[s].name);
}
