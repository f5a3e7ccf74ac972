/* One wave of density along each axis has a field that is known exactly. Whatever its
 * discretisation, a solver must return each wave with the right amplitude and phase. The orders
 * are judged elsewhere: this experiment is the one from which a fault can be read off. */
#include "verify/diagnosis/diagnosis.h"
#include "verify/diagnosis/walls.h"
#include "verify/studies/compare.h"
#include "verify/trial/witness.h"

static hsg_answer_pair ask(hsg_trial *trial, bool square)
{
    hsg_experiment *exact = hsg_setup_waves(trial);
    if (square) {
        hsg_make_square(exact);
        hsg_waves_fill(exact);
    }
    return (hsg_answer_pair){hsg_trial_run_copy(trial, exact), exact};
}

/* The largest error of a wave, relative to its own amplitude, beyond what smoothing takes. */
static double wave_error(const hsg_trial *trial, const hsg_answer_pair *waves,
                         hsg_quantity quantity)
{
    const double least =
        hsg_least_gain(trial, pow(hsg_phase_per_cell(&waves->expected->scheme), 2));
    double worst = 0;
    for (int line = 0; line < waves->expected->scheme.box.dimension; line++) {
        hsg_products sum = {0};
        for (int c = 0; c < hsg_experiment_columns(waves->expected, quantity); c++)
            hsg_line_wave_add(&sum, hsg_experiment_column(waves->answer, quantity, c),
                              hsg_experiment_column(waves->expected, quantity, c), line);
        worst = hsg_worse(worst, hsg_products_error(sum, least, 1));
    }
    return worst;
}

static void judge(hsg_trial *trial, const hsg_answer_pair *waves, const hsg_answer_pair *square,
                  const hsg_controls *controls, hsg_quantity quantity)
{
    const char *name = hsg_quantity_name(quantity);
    double kh = hsg_phase_per_cell(&waves->expected->scheme);
    hsg_limits limits =
        hsg_declared_order(trial, quantity) < 2
            ? hsg_near(0, kh, "kh, the phase of one cell, for a first-order scheme")
            : hsg_near(0, kh / 3,
                       "kh/3 beyond a smoothing of up to 6 (kh)²; half a cell leaves kh/2");
    hsg_check *check = hsg_trial_check(trial, name, wave_error(trial, waves, quantity), limits);
    if (check->verdict != HSG_VERDICT_FAIL)
        return;
    hsg_witness_offer(trial, check, waves->answer, waves->expected);
    hsg_plot_difference(trial, name, waves->answer, waves->expected, quantity);
    hsg_evidence evidence = {waves->answer, quantity, HSG_BY_WAVES, controls,
                             trial->variant.dimension > 1 ? wave_error(trial, square, quantity)
                                                          : NAN};
    if (quantity == HSG_FIELD)
        hsg_explain_undeclared_walls(trial, waves->answer, check);
    hsg_diagnose(trial, &evidence, check);
}

static void run(hsg_trial *trial)
{
    const hsg_controls controls = hsg_controls_measure(trial);
    const hsg_answer_pair waves = ask(trial, false);
    const hsg_answer_pair square = trial->variant.dimension > 1 ? ask(trial, true) : waves;
    judge(trial, &waves, &square, &controls, HSG_DENSITY);
    if (hsg_trial_has_field(trial))
        judge(trial, &waves, &square, &controls, HSG_FIELD);
    else
        hsg_trial_skip(trial, "field", "the program only deposits");
}

const hsg_claim hsg_claim_waves = {
    .id = "waves",
    .statement = "A wave along each axis comes back, in density and field, with its exact "
                 "amplitude and phase to within the error of the grid.",
    .group = HSG_PROPERTIES,
    .scope = HSG_SUBJECT_ONLY,
    .needs = {.periodic = true},
    .run = run,
};
