/* In 3D, waves and orders are tried along the axes, where a Poisson solver can be right and yet
 * mix the axes wrongly. One wave across each pair of axes shows that, and a sparse grid of level 5
 * can still carry it. Our own methods are held to the reference instead. */
#include "verify/studies/compare.h"
#include "verify/trial/witness.h"

enum { PROBES = 251 };

/* rho = n (1 + sum a cos(k.x + phase)), E = q n sum a k sin(k.x + phase) / |k|^2. */
static double exact(const hsg_experiment *job, double *const *x, size_t i, double *field)
{
    double density = 1;
    for (int a = 0; a < 3; a++) {
        const int b = (a + 1) % 3;
        const double ka = 2 * HSG_PI / job->scheme.box.length[a];
        const double kb = (a == 1 ? 2 : -2) * HSG_PI / job->scheme.box.length[b];
        const double angle = ka * x[a][i] + kb * x[b][i] + 0.7 + a, amplitude = 0.9;
        const double slope =
            job->charge * HSG_LATTICE_DENSITY * amplitude * sin(angle) / (ka * ka + kb * kb);
        density += amplitude * cos(angle);
        field[a] += ka * slope;
        field[b] += kb * slope;
    }
    return HSG_LATTICE_DENSITY * density;
}

static void fill(hsg_experiment *job)
{
    for (size_t s = 0; s < job->start.count; s++)
        job->start.weight[s] *= exact(job, job->start.x, s, (double[3]){0}) / HSG_LATTICE_DENSITY;
    for (size_t i = 0; i < PROBES; i++) {
        double field[3] = {0};
        job->probes.density[i] = exact(job, job->probes.x, i, field);
        for (int j = 0; j < 3; j++)
            job->probes.field[j][i] = field[j];
    }
}

static void judge(hsg_trial *trial, const hsg_experiment *answer, const hsg_experiment *waves,
                  hsg_quantity quantity)
{
    const double kh = hsg_phase_per_cell(&waves->scheme);
    const double least = hsg_trial_is_sparse(trial) ? 1 : hsg_least_gain(trial, 2 * kh * kh);
    const char *name = hsg_quantity_name(quantity);
    hsg_check *check = hsg_trial_check(
        trial, name, hsg_products_error(hsg_experiment_products(answer, waves, quantity), least, 1),
        hsg_declared_order(trial, quantity) < 2
            ? hsg_near(0, 2 * kh, "kh along each of two axes, for a first-order scheme")
            : hsg_near(0, 4 * kh * kh, "(kh)² on cells twice as wide, as a sparse grid has"));
    hsg_skip_if_blind(check, 1); /* an answer of 0 */
    if (check->verdict != HSG_VERDICT_FAIL)
        return;
    hsg_witness_offer(trial, check, answer, waves);
    hsg_plot_difference(trial, name, answer, waves, quantity);
}

static void run(hsg_trial *trial)
{
    hsg_experiment *waves = hsg_setup_lattice(trial, hsg_setup_fine_level(trial), 0, 1, PROBES);
    fill(waves);
    const hsg_experiment *answer = hsg_trial_run_copy(trial, waves);
    judge(trial, answer, waves, HSG_DENSITY);
    if (waves->no_field)
        hsg_trial_skip(trial, "field", "the program only deposits");
    else
        judge(trial, answer, waves, HSG_FIELD);
}

static bool concerns(const hsg_subject *subject)
{
    return subject->method == HSG_OTHER && subject->dimension == 3;
}

const hsg_claim hsg_claim_waves_oblique = {
    .id = "waves.oblique",
    .statement = "Waves across each pair of axes come back, in density and field, to within the "
                 "error of the grid.",
    .group = HSG_PROPERTIES,
    .scope = HSG_SUBJECT_ONLY,
    .needs = {.periodic = true},
    .concerns = concerns,
    .run = run,
};
