/* The diocotron with an exact rate. A cold layer of electrons starts on three waves of linear
 * theory, too small to interact. Their potentials are followed for two e-foldings. */
#include "verify/exact/dispersion.h"
#include "verify/exact/grounded.h"
#include "verify/trial/jobs.h"

#include <gsl/gsl_fit.h>

enum { RINGS = 128, SPOKES = 64, STEPS = 20, PROBES = 64, STAGES = 10, WAVES = 3 };

static const int modes[WAVES] = {3, 4, 7};
static const double amplitudes[WAVES] = {4e-5, 2e-5, 1e-5};
static const double dt = 0.5, stagger = 0.618;

/* A sparse space that resolves the angle resolves the radius less. With the walls at 1 and 10 it
 * would need level 10 for the layer's edges, so its walls stand closer. */
static hsg_layer layer_for(hsg_method method)
{
    const bool close = method == HSG_SPARSE;
    return (hsg_layer){
        {close ? 2.5 : 1, close ? 6.5 : 10}, {4, 5}, .charge_density = -1, .magnetic_field = 10};
}

/* xi_r + i xi_theta, without compression: xi_r runs linearly from edge to edge, and
 * d(r xi_r)/dr + i m xi_theta = 0. */
static double complex displacement(const hsg_layer *layer, int m, double r, double theta)
{
    const hsg_layer_wave wave = hsg_layer_wave_of(layer, m);
    const double complex slope = (wave.eta[1] - wave.eta[0]) / (layer->edge[1] - layer->edge[0]);
    const double complex radial = wave.eta[0] + slope * (r - layer->edge[0]);
    const double complex azimuthal = I * (radial + r * slope) / m;
    const double complex phase = cexp(I * (m * theta));
    return creal(radial * phase) + I * creal(azimuthal * phase);
}

/* A polar lattice that turns with the layer. It must be finer than any function of the space, or
 * it is unstable itself; so its rings are staggered. */
static void load(const hsg_layer *layer, const hsg_particles *particles)
{
    const double width = layer->edge[1] - layer->edge[0];
    for (size_t s = 0; s < particles->count; s++) {
        const size_t ring = s / SPOKES, spoke = s % SPOKES;
        const double r = layer->edge[0] + width * ((double)ring + 0.5) / RINGS;
        const double theta = 2 * HSG_PI * ((double)spoke + stagger * (double)ring) / SPOKES;
        double complex z = r;
        for (int k = 0; k < WAVES; k++)
            z += amplitudes[k] * displacement(layer, modes[k], r, theta);
        z *= cexp(I * theta);
        const double complex v = I * hsg_layer_rotation(layer, r) * z;
        particles->x[0][s] = creal(z);
        particles->x[1][s] = cimag(z);
        particles->v[0][s] = creal(v);
        particles->v[1][s] = cimag(v);
        particles->weight[s] = 2 * HSG_PI * r * width / (RINGS * SPOKES);
    }
}

static double complex direction_of(size_t probe)
{
    return cexp(2 * HSG_PI * I * (double)probe / PROBES);
}

static double mode_of(const hsg_probes *probes, int m)
{
    double complex sum = 0;
    for (size_t i = 0; i < PROBES; i++)
        sum += probes->potential[i] * direction_of(i * (size_t)m);
    return 2 * cabs(sum) / PROBES;
}

/* The amplitudes in the middle of the layer, at the start and after each stage. */
static void simulate(hsg_trial *trial, const hsg_layer *layer, hsg_point history[][STAGES + 1])
{
    const hsg_scheme scheme = hsg_trial_scheme(trial, trial->variant.method == HSG_SPARSE ? 8 : 6);
    const hsg_problem annulus = hsg_between_cylinders(&scheme, layer->wall[0], layer->wall[1]);
    hsg_experiment *job = hsg_trial_experiment(trial, &annulus.scheme, RINGS * SPOKES, PROBES);
    load(layer, &job->start);
    for (size_t i = 0; i < PROBES; i++) {
        const double complex z = (layer->edge[0] + layer->edge[1]) / 2 * direction_of(i);
        job->probes.x[0][i] = creal(z);
        job->probes.x[1][i] = cimag(z);
    }
    hsg_species electrons = {.charge = layer->charge_density, .mass = 1, .particles = job->start};
    hsg_plasma plasma = {1, &electrons, {0, 0, layer->magnetic_field}, dt, 0};
    hsg_solver *solver = NULL;
    hsg_status status = hsg_solver_open(&solver, trial->backend, &annulus, trial->error);
    for (int stage = 0; stage <= STAGES && !status; stage++) {
        const hsg_job next = {
            .plasma = &plasma, .steps = stage ? STEPS : 0, .probes = &job->probes};
        status = hsg_solver_answer(solver, &next, trial->error);
        for (int k = 0; k < WAVES; k++)
            history[k][stage] =
                (hsg_point){.x = stage * STEPS * dt, .y = mode_of(&job->probes, modes[k])};
    }
    hsg_solver_free(solver);
    hsg_trial_require(trial, status);
}

static double fitted_rate(const hsg_point *history)
{
    double time[STAGES + 1], logarithm[STAGES + 1], start, rate, unused;
    for (int stage = 0; stage <= STAGES; stage++) {
        time[stage] = history[stage].x;
        logarithm[stage] = log(history[stage].y);
    }
    gsl_fit_linear(time, 1, logarithm, 1, STAGES + 1, &start, &rate, &unused, &unused, &unused,
                   &unused);
    return rate;
}

static void plot(hsg_trial *trial, int m, const hsg_point *history, double rate)
{
    const char *method = hsg_method_name(trial->variant.method);
    hsg_axes axes = {.x_label = "time", .y_label = "amplitude of the potential", .log_y = true};
    HSG_WRITE(axes.id, "thin-layer-%s", method);
    HSG_WRITE(axes.title, "The diocotron of a thin layer: %s\n(black lines: linear theory)",
              method);
    const double end = history[STAGES].x;
    const hsg_point ends[] = {history[0], {.x = end, .y = history[0].y * exp(rate * end)}};
    const hsg_curve theory = {"", HSG_EXPECTED, HSG_OTHER, .count = 2, .points = ends};
    hsg_curve measured = {"", HSG_MEASURED, HSG_OTHER, .count = STAGES + 1, .points = history};
    HSG_WRITE(measured.label, "m = %d", m);
    hsg_section_plot(&trial->section, &axes, &measured);
    hsg_section_plot(&trial->section, &axes, &theory);
}

static void run(hsg_trial *trial)
{
    const hsg_layer layer = layer_for(trial->variant.method);
    hsg_point history[WAVES][STAGES + 1];
    simulate(trial, &layer, history);
    const double fastest = cimag(hsg_layer_wave_of(&layer, 4).omega);
    for (int k = 0; k < WAVES; k++) {
        const double rate = cimag(hsg_layer_wave_of(&layer, modes[k]).omega);
        hsg_trial_check(
            trial, HSG_NAME("rate-%d", modes[k]), fitted_rate(history[k]),
            rate > 0 ? hsg_near(rate, 0.05 * rate,
                                "5 %: the theory has no inertia, a matter of (ω_p/ω_c)² = 1 %, "
                                "and the grid blurs the edges")
                     : hsg_near(0, 0.05 * fastest, "5 % of the rate of the fastest mode"));
        plot(trial, modes[k], history[k], rate);
    }
}

const hsg_claim hsg_claim_thin_layer = {
    .id = "physics.thin-layer",
    .statement = "On a thin layer between two grounded cylinders, the diocotron modes 3 and 4 grow "
                 "at the rates of linear theory, and mode 7 does not grow.",
    .group = HSG_PHYSICS,
    .needs = {.walls = true},
    .variants = HSG_VARIANTS(HSG_GALERKIN(HSG_P3, 2, HSG_FULL_PROFILE)),
    .run = run};
