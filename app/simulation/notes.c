#include "app/simulation/notes.h"
#include "app/cli/messages.h"
#include "io/format.h"

#include <math.h>

static void note_title(const hsg_case *setup)
{
    const char *c = setup->title;
    while (*c && (unsigned char)*c < 0x80)
        c++;
    if (*c && setup->code_page_guessed)
        app_note("the case is not in UTF-8, so case.title was read as Windows-1252: '%s'; if that "
                 "is wrong, save the file as UTF-8",
                 setup->title);
}

/* No normalised case comes near these sizes. */
static bool has_si_particles(const hsg_case_species *species)
{
    return (species->charge != 0 && fabs(species->charge) < 1e-12) || species->mass < 1e-15;
}

static void warn_of_permittivity(const hsg_model *model)
{
    const hsg_case *setup = &model->setup;
    for (size_t s = 0; s < setup->species_count && !setup->permittivity_given; s++) {
        const hsg_case_species *species = &setup->species[s];
        if (has_si_particles(species) || model->density[s].mean >= 1e10) {
            app_warn(
                "species.%s has values the size of SI units (charge %g, mass %g, density %.3g), "
                "but domain.permittivity is 1 by default. For SI set it to epsilon0; set it "
                "to 1 if that is meant",
                species->name, species->charge, species->mass, model->density[s].mean);
            return;
        }
    }
}

/* The defaults are those of normalised units. No particle has a coulomb or a kilogram, whereas a
 * density or a speed of 1 may be meant if the case gives it. */
static void warn_of_normalised_values(const hsg_case *setup, const hsg_case_species *species)
{
    const bool has_epsilon0 = fabs(setup->permittivity / 8.85e-12 - 1) < 0.05;
    const bool declared_normalised = setup->permittivity_given && setup->permittivity == 1;
    if (declared_normalised || !(has_epsilon0 || has_si_particles(species)))
        return;
    if (fabs(species->charge) >= 1)
        app_warn("the case is in SI units, but species.%s.charge is %g coulomb. Set it, as in "
                 "charge = %selementary_charge",
                 species->name, species->charge, species->charge < 0 ? "-" : "");
    if (species->mass >= 1)
        app_warn("the case is in SI units, but species.%s.mass is %g kg. Set it, as in mass = %s",
                 species->name, species->mass,
                 species->charge < 0 ? "electron_mass" : "proton_mass");
    if (species->density_is_default)
        app_warn("the case is in SI units, but species.%s.density is 1 per cubic metre by default",
                 species->name);
    if (species->speed_is_default)
        app_warn("the case is in SI units, but species.%s.thermal_speed is 1 m/s by default",
                 species->name);
}

/* A jump counts from 1 % of the density's mean, or of its range if that is less: a small wave that
 * does not fit into the box spoils a run as a large one does. */
static void warn_of_jump(const hsg_model *model, size_t s, int axis)
{
    const hsg_species_density *density = &model->density[s];
    const hsg_survey *survey = &density->survey;
    const hsg_problem *problem = &model->setup.problem;
    const hsg_box *box = &problem->scheme.box;
    const hsg_jump jump = hsg_survey_jump(density->formula, box, axis);
    const double size = fabs(jump.first - jump.last);
    if (size <= 0.01 * fmin(survey->mean_magnitude, survey->high - survey->low) ||
        size <= 1e-9 * fmax(survey->high, -survey->low))
        return;
    char place[96] = "";
    for (int j = 0; j < box->dimension; j++)
        if (j != axis && hsg_formula_uses(density->formula, j))
            HSG_APPEND(place, "%s %s = %.4g", *place ? " and" : ", where",
                       hsg_problem_coordinate_name(problem, j),
                       hsg_problem_coordinate(problem, j, jump.x[j]));
    const char *name = hsg_problem_coordinate_name(problem, axis);
    char face[64] = "across a face of the periodic box";
    if (hsg_problem_map_name(problem))
        HSG_WRITE(face, "where the %s closes", hsg_problem_map_name(problem));
    const int digits = size > 1e-4 * fabs(jump.first) ? 6 : 11;
    app_warn("species.%s.density jumps %s: it is %#.*g at %s = 0 and %#.*g at %s = %g%s",
             model->setup.species[s].name, face, digits,
             fabs(jump.first) > 1e-9 * size ? density->scale * jump.first : 0, name, digits,
             fabs(jump.last) > 1e-9 * size ? density->scale * jump.last : 0, name,
             hsg_problem_coordinate(problem, axis, box->length[axis]), place);
}

void app_note_likely_mistakes(const hsg_model *model)
{
    const hsg_case *setup = &model->setup;
    note_title(setup);
    if (*setup->ambiguity)
        app_note("%s. Write one value without blanks, or several with ', ' between them",
                 setup->ambiguity);
    if (setup->manufactured_by_default)
        app_note("the case has no [species.NAME] section, so it runs the manufactured solution; "
                 "add [manufactured] if that is meant");
    if (setup->is_manufactured)
        return;
    warn_of_permittivity(model);
    for (size_t s = 0; s < setup->species_count; s++)
        warn_of_normalised_values(setup, &setup->species[s]);
    for (size_t s = 0; s < setup->species_count; s++)
        for (int j = 0; j < setup->problem.scheme.box.dimension; j++)
            if (hsg_formula_uses(model->density[s].formula, j) &&
                hsg_problem_is_periodic(&setup->problem, j))
                warn_of_jump(model, s, j);
}

/* A magnetic field holds charge back only from the walls that lie along it. */
static bool is_confined(const hsg_case *setup)
{
    const double *b = setup->magnetic_field;
    for (int j = 0; j < HSG_MAX_DIMENSION; j++)
        if (!hsg_problem_is_periodic(&setup->problem, j) && b[j] != 0)
            return false;
    return b[0] != 0 || b[1] != 0 || b[2] != 0;
}

void app_note_net_charge(const hsg_model *model)
{
    const hsg_case *setup = &model->setup;
    double net = 0, gross = 0;
    for (size_t s = 0; s < setup->species_count; s++) {
        net += setup->species[s].charge * model->density[s].mean;
        gross += fabs(setup->species[s].charge) * model->density[s].mean;
    }
    if (hsg_case_walls_key(setup) && fabs(net) > HSG_NOTABLE_SHARE * gross && !is_confined(setup))
        app_note("with domain.%s there is no neutralising background, so the mean charge density "
                 "of %.3g will drive particles into the walls; add a species to cancel it unless "
                 "that is meant",
                 hsg_case_walls_key(setup), net);
}

void app_note_final_time(const hsg_case *setup)
{
    if (fabs(hsg_case_final_time(setup) - setup->end) > 1e-9 * setup->end)
        app_note("time.end = %g is no multiple of time.dt = %g; the last step ends at t = %g",
                 setup->end, setup->dt, hsg_case_final_time(setup));
}
