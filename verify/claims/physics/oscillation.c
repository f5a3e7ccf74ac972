/* Sheets of a cold plasma, displaced by xi, feel exactly the field E = -q n xi until they cross.
 * Released from rest, with a magnetic field along the sheets, they oscillate as
 *
 *     xi(t) / xi(0) = (omega_c^2 + omega_p^2 cos(omega t)) / omega^2,
 *     omega^2 = omega_p^2 + omega_c^2,    omega_p^2 = n q^2 / m,    omega_c = q B / m.
 *
 * Deposit, field, gather and push must all be right, and in step, for this to come out. Without B,
 * a drift of the whole plasma changes nothing but the place. */
#include "verify/studies/compare.h"
#include "verify/trial/translator.h"

enum { RUNS = 3, STEPS_PER_RADIAN = 8, PROBES = 251 };

/* xi(0) = (steepness / k) sin(k x + phase). At this steepness the sheets are far from crossing. */
static const double steepness = 0.2, phase = 0.4;

typedef struct {
    int axis;
    double magnetised; /* omega_c^2 / omega^2 */
    const char *name;
    double drift; /* cells a step, along every axis */
} cold_wave;

/* The amplitudes of xi, of v / omega, of -E / (q n) and of the xi that makes
 * rho = n / (1 + d xi / dx), as multiples of xi(0). */
typedef struct {
    double position;
    double velocity;
    double field;
    double density;
} wave_state;

/* At omega t = angle, for a force that smoothing has weakened to `gain` times the true one. */
static wave_state smoothed_state(const cold_wave *wave, double angle, double gain)
{
    const double plasma = gain * (1 - wave->magnetised), square = wave->magnetised + plasma;
    const double omega = sqrt(square);
    const double position = (wave->magnetised + plasma * cos(omega * angle)) / square;
    return (wave_state){position, -plasma * sin(omega * angle) / omega, position, position};
}

static wave_state exact_state(const cold_wave *wave, double angle)
{
    return smoothed_state(wave, angle, 1);
}

/* xi(0) for the sheet whose equilibrium is at x. */
static double displacement(const hsg_box *box, int axis, double x)
{
    double k = 2 * HSG_PI / box->length[axis];
    return steepness / k * sin(k * x + phase);
}

/* Displace the lattice, and put the probes where their sheets will be at omega t = angle + lag. */
static void release(hsg_experiment *job, const hsg_experiment *lattice, const cold_wave *wave,
                    int angle, double lag)
{
    const hsg_box *box = &job->scheme.box;
    int j = wave->axis;
    double omega = hsg_plasma_frequency(job) / sqrt(1 - wave->magnetised);
    job->magnetic_field[2] = sqrt(wave->magnetised) * omega * job->mass / job->charge;
    job->steps = angle * (int64_t)STEPS_PER_RADIAN;
    job->dt = 1 / (omega * STEPS_PER_RADIAN);
    for (size_t s = 0; s < job->start.count; s++) {
        double x = lattice->start.x[j][s];
        job->start.x[j][s] = hsg_wrap(x + displacement(box, j, x), box->length[j]);
    }
    for (size_t i = 0; i < PROBES; i++) {
        double x = lattice->probes.x[j][i];
        double moved = exact_state(wave, angle + lag).position * displacement(box, j, x);
        job->probes.x[j][i] = hsg_wrap(x + moved, box->length[j]);
    }
}

/* Set the plasma drifting, and put the probes where it will have carried them. */
static void add_drift(hsg_experiment *job, double drift, double lag_steps)
{
    for (int j = 0; j < job->scheme.box.dimension && drift != 0; j++) {
        const double shift = drift * hsg_cell_width(&job->scheme, j);
        for (size_t s = 0; s < job->start.count; s++)
            job->start.v[j][s] = shift / job->dt;
        for (size_t i = 0; i < PROBES; i++)
            job->probes.x[j][i] =
                hsg_wrap(job->probes.x[j][i] + shift * ((double)job->steps + lag_steps),
                         job->scheme.box.length[j]);
    }
}

/* A copy of the answered job, as seen from the frame that drifts with the plasma. */
static const hsg_experiment *without_drift(hsg_trial *trial, const hsg_experiment *job)
{
    hsg_experiment *seen = hsg_trial_copy(trial, job);
    for (int j = 0; j < job->scheme.box.dimension; j++)
        for (size_t s = 0; s < job->end.count; s++) {
            seen->end.x[j][s] -= job->start.v[j][s] * job->dt * (double)job->steps;
            seen->end.v[j][s] -= job->start.v[j][s];
        }
    return seen;
}

/* Project the answer on the shape of the displacement, whose mean square is xi^2 / 2. */
static wave_state measure(const hsg_experiment *job, const hsg_experiment *lattice, int j)
{
    const hsg_box *box = &job->scheme.box;
    double square = pow(steepness * box->length[j] / (2 * HSG_PI), 2) / 2;
    double omega = 1 / (job->dt * STEPS_PER_RADIAN);
    wave_state sum = {0};
    for (size_t s = 0; s < job->end.count; s++) {
        double x = lattice->start.x[j][s];
        double share = displacement(box, j, x) / (square * (double)job->end.count);
        sum.position += share * hsg_experiment_offset(job, j, s, x);
        sum.velocity += share * job->end.v[j][s] / omega;
    }
    for (size_t i = 0; i < PROBES; i++) {
        double x = lattice->probes.x[j][i], n = HSG_LATTICE_DENSITY;
        double slope = displacement(box, j, x + box->length[j] / 4) / (square * PROBES);
        sum.field -= displacement(box, j, x) / (square * PROBES) * job->probes.field[j][i] /
                     (job->charge * n);
        sum.density += slope * (n / job->probes.density[i] - 1) * box->length[j] / (2 * HSG_PI);
    }
    return sum;
}

/* The same amplitudes from rows in any order. Over the sheets, the means of cos(k x + phase) and
 * of v sin(k x + phase) are -J_1(k xi) and (J_0 - J_2)(k xi) times half of v's amplitude. */
static void measure_unordered(const hsg_experiment *job, int j, wave_state *found)
{
    const double k = 2 * HSG_PI / job->scheme.box.length[j],
                 omega = 1 / (job->dt * STEPS_PER_RADIAN);
    double cosine = 0, sine = 0;
    for (size_t s = 0; s < job->end.count; s++) {
        cosine += cos(k * job->end.x[j][s] + phase) / (double)job->end.count;
        sine += sin(k * job->end.x[j][s] + phase) * job->end.v[j][s] / (double)job->end.count;
    }
    const double k_xi = -2 * cosine * (1 + cosine * cosine / 2); /* J_1(z) = z/2 - z^3/16 */
    found->position = k_xi / steepness;
    found->velocity = 2 * sine / (1 - 3 * k_xi * k_xi / 8) * k / (steepness * omega);
}

/* How far a value lies outside the range from the exact one down to what smoothing leaves. */
static double beyond_smoothing(double value, double exact, double least)
{
    return fabs(value - fmin(fmax(value, fmin(exact, least * exact)), fmax(exact, least * exact)));
}

/* The largest error of all runs, for the gain from `least` to 1 that fits them best. */
static double misfit(const cold_wave *wave, const wave_state *found, double least, double lag)
{
    enum { GAINS = 100 };
    double best = INFINITY;
    for (int g = 0; g <= GAINS; g++) {
        const double gain = 1 - (1 - least) * g / GAINS;
        double worst = 0;
        for (int i = 0; i < RUNS; i++) {
            const wave_state exact = smoothed_state(wave, i + 1, gain);
            const wave_state late = smoothed_state(wave, i + 1 + lag, gain);
            worst = hsg_worse(worst, fabs(found[i].position - exact.position));
            worst = hsg_worse(worst, fabs(found[i].velocity - exact.velocity));
            worst = hsg_worse(worst, beyond_smoothing(found[i].field, late.field, least));
            /* Later on, a force that jumps has bunched the sheets within each cell. */
            if (i == 0)
                worst = hsg_worse(worst, beyond_smoothing(found[i].density, late.density, least));
        }
        best = worst > best ? best : worst;
    }
    return best;
}

/* Without B, a force c times the right one gives cos(sqrt(c)) after one radian, or cosh if c < 0.
 * The position tells c; the velocity must confirm it. */
static void explain(hsg_check *check, wave_state first, double mass)
{
    double x = first.position;
    if (fabs(x - cos(1)) < 0.1 && (fabs(first.field - 1) < 0.15 || fabs(first.density - 1) < 0.15))
        HSG_WRITE(check->diagnosis,
                  "The particles oscillate, but the %s at the probes is still that of the first "
                  "state. It is asked for after the steps.",
                  fabs(first.field - 1) < 0.15 ? "field" : "density");
    double c = x <= 1 ? pow(acos(x), 2) : -pow(acosh(x), 2), root = sqrt(fabs(c));
    double velocity = c >= 0 ? -root * sin(root) : root * sinh(root);
    if (!(fabs(c - 1) > 0.3 && fabs(first.velocity - velocity) <= 0.02 + 0.2 * fabs(velocity)))
        return;
    if (fabs(c) < 0.005)
        HSG_WRITE(check->diagnosis,
                  "Displaced particles feel next to no force that pulls them back.");
    else if (fabs(c + 1) < 0.2)
        HSG_WRITE(check->diagnosis, "The electric force has the opposite sign: displaced particles "
                                    "are pushed away instead of back.");
    else
        HSG_WRITE(check->diagnosis,
                  "The particles are accelerated about %.2g times as much as they should be%s.", c,
                  fabs(c / mass - 1) < 0.15 ? ", which matches a force not divided by the mass"
                                            : "");
}

static void plot(hsg_trial *trial, const cold_wave *wave, const wave_state *found)
{
    hsg_axes axes = {.x_label = "ω t", .y_label = "displacement / its first value"};
    HSG_WRITE(axes.id, "oscillation-%s-%dd", wave->name, trial->variant.dimension);
    HSG_WRITE(axes.title, "Cold plasma in %dD: %s", trial->variant.dimension, wave->name);
    hsg_point points[RUNS], exact[41];
    for (int i = 0; i < RUNS; i++)
        points[i] = (hsg_point){.x = i + 1, .y = found[i].position};
    for (int i = 0; i <= 40; i++)
        exact[i] = (hsg_point){.x = 0.1 * i, .y = exact_state(wave, 0.1 * i).position};
    hsg_plot_with_exact(trial, &axes, points, RUNS, exact, 41);
}

/* Hats and centred differences weaken the force by (kh)^2 / 4, and so the frequency by half of
 * that; a second-order integrator changes it by at most (omega dt)^2 / 6. */
static hsg_limits limits(const hsg_scheme *scheme)
{
    double grid = pow(hsg_phase_per_cell(scheme), 2);
    double step = 0.25 / (STEPS_PER_RADIAN * STEPS_PER_RADIAN);
    if (scheme->method == HSG_OTHER)
        return hsg_near(0, RUNS * (grid / 2 + step),
                        "ω t ((kh)²/2 + (ω Δt)²/4): the harmonics of the wave, beyond a smoothing "
                        "of up to 6 (kh)²");
    return hsg_near(0, RUNS * (grid / 6 + step),
                    "ω t ((kh)²/6 + (ω Δt)²/4): linear shapes lose (kh)²/8 of the frequency");
}

static void follow(hsg_trial *trial, const cold_wave *wave, const hsg_experiment *lattice)
{
    hsg_experiment *job = NULL;
    wave_state found[RUNS];
    const double lag = hsg_probe_lag(trial) / STEPS_PER_RADIAN;
    for (int i = 0; i < RUNS; i++) {
        job = hsg_trial_copy(trial, lattice);
        release(job, lattice, wave, i + 1, lag);
        add_drift(job, wave->drift, hsg_probe_lag(trial));
        hsg_trial_run(trial, job);
        const hsg_experiment *seen = wave->drift != 0 ? without_drift(trial, job) : job;
        found[i] = measure(seen, lattice, wave->axis);
        if (hsg_trial_has_habit(trial, HSG_HABIT_REORDERS_PARTICLES))
            measure_unordered(seen, wave->axis, &found[i]);
    }
    const double kh = hsg_phase_per_cell(&lattice->scheme);
    const double least = lattice->scheme.method == HSG_OTHER ? hsg_least_gain(trial, kh * kh) : 1;
    hsg_check *check = hsg_check_answer(trial, job, misfit(wave, found, least, lag),
                                        limits(&lattice->scheme), wave->name);
    if (check->verdict == HSG_VERDICT_FAIL && wave->magnetised == 0)
        explain(check, found[0], lattice->mass);
    if ((wave->axis == 0 && wave->drift == 0) || check->verdict == HSG_VERDICT_FAIL)
        plot(trial, wave, found);
}

static void try_wave(hsg_trial *trial, cold_wave wave)
{
    /* A subject meets one variant only, and can afford a finer grid. Discrete sheets leave a
     * ripple in the density, most of all with nearest-grid-point shapes, and a finer grid's smaller
     * tolerance needs more of them in a cell. */
    int dimension = trial->variant.dimension;
    int level =
        hsg_trial_level(trial, dimension == 1 ? 6 : 6 - dimension + !!trial->options->subject);
    size_t per_cell = dimension == 1 ? 16 : dimension == 2 ? 4 : 2;
    if (trial->variant.method == HSG_OTHER)
        per_cell *= dimension == 1 ? 4 : 3;
    hsg_experiment *lattice = hsg_setup_lattice(trial, level, wave.axis, per_cell, PROBES);
    for (size_t i = 0; i < PROBES; i++)
        lattice->probes.x[wave.axis][i] =
            lattice->scheme.box.length[wave.axis] * ((double)i + 0.37) / PROBES;
    follow(trial, &wave, lattice);
    hsg_trial_free_experiments(trial);
}

static void run(hsg_trial *trial)
{
    const char *names[HSG_MAX_DIMENSION] = {"along-x", "along-y", "along-z"};
    for (int j = 0; j < trial->variant.dimension && j < HSG_MAX_DIMENSION; j++)
        try_wave(trial, (cold_wave){j, 0, names[j], 0});
    if (hsg_trial_has_jobs_of(trial, HSG_RELEASE_1_2))
        try_wave(trial, (cold_wave){0, 0, "drifting", -0.43});
    if (hsg_trial_has_magnetic_field(trial))
        try_wave(trial, (cold_wave){0, 0.36, "upper-hybrid", 0});
    else if (trial->variant.dimension > 1)
        hsg_trial_skip(trial, "upper-hybrid", "the program has no magnetic field");
}

const hsg_claim hsg_claim_oscillation = {
    .id = "oscillation",
    .statement =
        "Displaced sheets of a cold plasma oscillate at the plasma frequency, along every "
        "axis and as they drift, and across a magnetic field at the upper-hybrid frequency.",
    .group = HSG_PHYSICS,
    .scope = HSG_PORTABLE,
    .needs = {.periodic = true, .field = true, .steps = true},
    .variants = hsg_stepping_variants,
    .run = run,
};
