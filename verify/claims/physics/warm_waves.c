/* Linear waves in a warm plasma, without noise: particles on a lattice in x and in v, weighted by
 * the distribution, and the history of the field's amplitude. */
#include "verify/exact/dispersion.h"
#include "verify/trial/jobs.h"

#include <gsl/gsl_fit.h>
#include <gsl/gsl_randist.h>
#include <gsl/gsl_statistics_double.h>

enum { MOST_STEPS = 500 };

/* One period along each side, so in 2D the wave runs obliquely. Beams run along the wave. */
typedef struct {
    const char *name; /* of the plot */
    double k;
    const hsg_beam *beams;
    size_t beam_count;
    hsg_wave guess; /* for the root, to a digit or so */
    double amplitude;
    int level;
    int lattice_level; /* of the particles, at least as fine */
    double slowest;    /* the lattice in v */
    double fastest;
    size_t speeds;
    double dt;
    int64_t steps; /* at most MOST_STEPS */
} wave_setup;

typedef struct {
    size_t count;
    double time[MOST_STEPS + 1];
    double log_amplitude[MOST_STEPS + 1]; /* of the root of the field energy */
} time_series;

static bool record(void *context, const hsg_diagnostics *now)
{
    time_series *self = context;
    if (self->count > MOST_STEPS)
        return false;
    self->time[self->count] = now->time;
    self->log_amplitude[self->count++] = log(fabs(now->field_energy)) / 2;
    return true;
}

static double distribution(const wave_setup *setup, double v)
{
    double f = 0;
    for (const hsg_beam *beam = setup->beams; beam < setup->beams + setup->beam_count; beam++)
        f += beam->fraction * gsl_ran_gaussian_pdf(v - beam->drift[0], beam->thermal_speed[0]);
    return f;
}

/* Each speed has the same particles in every cell, so the unperturbed plasma deposits a constant at
 * all times. The speeds are staggered in the cell, and move across the wave too. */
static void load(const wave_setup *setup, const hsg_box *box, const double *direction,
                 const hsg_particles *particles)
{
    const size_t side = (size_t)1 << setup->lattice_level, cells = particles->count / setup->speeds;
    const double dv = (setup->fastest - setup->slowest) / (double)setup->speeds;
    const double across[] = {-direction[1], direction[0], 0};
    for (size_t s = 0; s < particles->count; s++) {
        const size_t speed = s / cells;
        const double v = setup->slowest + ((double)speed + 0.5) * dv;
        double phase = 0;
        for (int j = 0; j < box->dimension && j < HSG_MAX_DIMENSION; j++) {
            const size_t cell = (s >> (setup->lattice_level * j)) % side;
            const double u =
                ((double)cell + hsg_random_uniform(0, (uint64_t)j, speed)) / (double)side;
            particles->x[j][s] = u * box->length[j];
            particles->v[j][s] = v * direction[j] + sin((double)speed) * across[j];
            phase += 2 * HSG_PI * u;
        }
        particles->weight[s] = distribution(setup, v) * dv * hsg_box_volume(box) / (double)cells *
                               (1 + setup->amplitude * cos(phase));
    }
}

static void simulate(hsg_trial *trial, const wave_setup *setup, time_series *past)
{
    const int d = trial->variant.dimension;
    const double direction[] = {d == 1 ? 1 : 0.6, d == 1 ? 0 : 0.8, 0};
    hsg_scheme scheme = hsg_trial_scheme(trial, setup->level);
    for (int j = 0; j < d && j < 2; j++)
        scheme.box.length[j] = 2 * HSG_PI / (setup->k * direction[j]);
    const hsg_experiment *job =
        hsg_trial_experiment(trial, &scheme, setup->speeds << (setup->lattice_level * d), 0);
    hsg_species electrons = {.charge = -1, .mass = 1, .particles = job->start};
    load(setup, &scheme.box, direction, &electrons.particles);
    hsg_plasma plasma = {.species_count = 1, .species = &electrons, .dt = setup->dt};
    past->count = 0;
    hsg_trial_answer(
        trial, &scheme,
        &(hsg_job){.plasma = &plasma, .steps = setup->steps, .observer = {record, past}});
}

static double slope(const double *x, const double *y, size_t count)
{
    double intercept, gradient = NAN, unused;
    if (count >= 3)
        gsl_fit_linear(x, 1, y, 1, count, &intercept, &gradient, &unused, &unused, &unused,
                       &unused);
    return gradient;
}

/* The guide has the root's rate, and starts a little above the first of the fitted points. */
static void plot(hsg_trial *trial, const wave_setup *setup, const time_series *past,
                 const time_series *fitted, double rate)
{
    hsg_axes axes = {.x_label = "time", .y_label = "amplitude, √(field energy)", .log_y = true};
    HSG_WRITE(axes.id, "%.*s", (int)sizeof trial->section.id, trial->section.id);
    HSG_WRITE(axes.title, "%s, k = %g", setup->name, setup->k);
    hsg_point points[MOST_STEPS + 1];
    for (size_t i = 0; i < past->count; i++)
        points[i] = (hsg_point){.x = past->time[i], .y = exp(past->log_amplitude[i])};
    hsg_trial_plot(trial, &axes, HSG_TRACE, NULL, points, past->count);
    if (fitted->count == 0 || trial->variant.method != HSG_SPARSE)
        return;
    const double start = fitted->time[0], end = fitted->time[fitted->count - 1];
    const double height = 1.5 * exp(fitted->log_amplitude[0]);
    char label[48];
    HSG_WRITE(label, "rate %.4f", rate);
    hsg_trial_plot(trial, &axes, HSG_GUIDE, label,
                   (hsg_point[]){{.x = start, .y = height},
                                 {.x = end, .y = height * exp(rate * (end - start))}},
                   2);
}

static hsg_wave check_rate(hsg_trial *trial, const wave_setup *setup, const time_series *past,
                           const time_series *fitted)
{
    const hsg_wave root =
        hsg_dispersion_root(setup->beams, setup->beam_count, setup->k, setup->guess);
    hsg_trial_check(trial, "rate", slope(fitted->time, fitted->log_amplitude, fitted->count),
                    hsg_near(root.rate, 0.05 * fabs(root.rate),
                             "5 % of the dispersion relation's root: the grid, the time step and "
                             "the other roots each move it by about 1 %"))
        ->drift = 1e-4;
    plot(trial, setup, past, fitted, root.rate);
    return root;
}

/* A peak is the highest of the points within a few steps, so that a ripple makes none. A parabola
 * places it between the steps. */
static void find_peaks(const time_series *past, double from, time_series *peaks)
{
    enum { REACH = 3 };
    const double *y = past->log_amplitude;
    peaks->count = 0;
    for (size_t i = REACH; i + REACH < past->count; i++) {
        if (past->time[i] < from || gsl_stats_max_index(y + i - REACH, 1, 2 * REACH + 1) != REACH)
            continue;
        const double before = y[i - REACH], after = y[i + REACH];
        const double shift = (after - before) / (2 * (2 * y[i] - before - after));
        peaks->time[peaks->count] = past->time[i] + shift * (past->time[i + REACH] - past->time[i]);
        peaks->log_amplitude[peaks->count++] = y[i] + shift * (after - before) / 4;
    }
}

/* Landau damping at k = 0.5. The lattice in v has its recurrence at t = 2 pi / (k dv) = 38, well
 * after the end; the other roots have died out by t = 3.5. */
static void run_landau(hsg_trial *trial)
{
    const bool oblique = trial->variant.dimension == 2;
    const int level = !oblique ? 6 : trial->variant.method == HSG_SGCT ? 5 : 4;
    const wave_setup setup = {
        .name = oblique ? "Landau damping of an oblique wave" : "Landau damping",
        .k = 0.5,
        .beams = &(hsg_beam){.fraction = 1, .thermal_speed = {1}},
        .beam_count = 1,
        .guess = {1.4, -0.1},
        .amplitude = 1e-4,
        .level = level,
        /* The kinks of degree 1 need many particles in a cell to average out. */
        .lattice_level = trial->variant.degree == 1 ? level + 4 : level,
        .slowest = -5.3,
        .fastest = 5.3,
        .speeds = 32,
        .dt = 0.125,
        .steps = 100};
    time_series past, peaks;
    simulate(trial, &setup, &past);
    find_peaks(&past, 3.5, &peaks);
    const hsg_wave root = check_rate(trial, &setup, &past, &peaks);
    double phase[MOST_STEPS + 1]; /* the energy peaks twice a period */
    for (size_t i = 0; i < peaks.count; i++)
        phase[i] = HSG_PI * (double)i;
    hsg_trial_check(trial, "frequency", slope(peaks.time, phase, peaks.count),
                    hsg_near(root.frequency, 0.01 * root.frequency,
                             "1 % of the dispersion relation's root: the grid and the time step "
                             "each move it by 0.3 % at most"));
}

const hsg_claim hsg_claim_landau = {
    .id = "physics.landau",
    .statement = "A wave along an axis has the rate and frequency of Landau damping.",
    .group = HSG_PHYSICS,
    .variants = HSG_VARIANTS({HSG_SPARSE, 1, 3, HSG_QUICK}, {HSG_FULL, 1, 1, HSG_QUICK},
                             {HSG_SGCT, 1, 3, HSG_QUICK}, {HSG_STD, 1, 1, HSG_QUICK}),
    .run = run_landau};

/* Landau damping in 2D, where the wave needs the mixed levels of a sparse grid. */
const hsg_claim hsg_claim_landau_oblique = {
    .id = "physics.landau-oblique",
    .statement = "A wave that runs obliquely through a 2D box has the same rate and frequency.",
    .group = HSG_PHYSICS,
    .variants = HSG_VARIANTS({HSG_SPARSE, 2, 5, HSG_QUICK}, {HSG_FULL, 2, 4, HSG_QUICK},
                             {HSG_SGCT, 2, 5, HSG_FULL_PROFILE}, {HSG_STD, 2, 5, HSG_QUICK}),
    .run = run_landau};

static const hsg_variant beam_variants[] = {{HSG_SPARSE, 1, 3, HSG_QUICK},
                                            {HSG_FULL, 1, 2, HSG_QUICK},
                                            {HSG_SGCT, 1, 3, HSG_QUICK},
                                            {HSG_STD, 1, 3, HSG_QUICK},
                                            {0}};

/* The perturbation is so small that the wave is still linear at the end. The fit starts once it has
 * outgrown the other roots about a thousand times. The setup needs only its name, k, beams and
 * guess. */
static void judge_growth(hsg_trial *trial, wave_setup setup)
{
    setup.beam_count = 2;
    setup.amplitude = 1e-7;
    setup.level = setup.lattice_level = 4;
    setup.slowest = -8;
    setup.fastest = 8;
    setup.speeds = 128;
    setup.dt = 0.1;
    setup.steps = 450;
    const double fit_from = 32;
    time_series past, late = {0};
    simulate(trial, &setup, &past);
    for (size_t i = 0; i < past.count; i++)
        if (past.time[i] >= fit_from) {
            late.time[late.count] = past.time[i];
            late.log_amplitude[late.count++] = past.log_amplitude[i];
        }
    check_rate(trial, &setup, &past, &late);
}

/* Two equal beams that run against each other. The wave grows without travelling. */
static void run_two_stream(hsg_trial *trial)
{
    const hsg_beam beams[] = {{0.5, {-2.4}, {1}}, {0.5, {2.4}, {1}}};
    judge_growth(
        trial, (wave_setup){
                   .name = "Two-stream instability", .k = 0.2, .beams = beams, .guess = {0, 0.2}});
}

const hsg_claim hsg_claim_two_stream = {
    .id = "physics.two-stream",
    .statement = "Two warm streams at ±2.4 are unstable at the rate of linear theory.",
    .group = HSG_PHYSICS,
    .variants = beam_variants,
    .run = run_two_stream};

/* A weak, fast beam in a warm plasma. The wave grows as it travels. */
static void run_bump_on_tail(hsg_trial *trial)
{
    const hsg_beam beams[] = {{0.9, {0}, {1}}, {0.1, {4.5}, {0.5}}};
    judge_growth(trial, (wave_setup){.name = "Bump-on-tail instability",
                                     .k = 0.3,
                                     .beams = beams,
                                     .guess = {1, 0.2}});
}

const hsg_claim hsg_claim_bump_on_tail = {
    .id = "physics.bump-on-tail",
    .statement = "A beam of 10 % at speed 4.5 is unstable at the rate of linear theory.",
    .group = HSG_PHYSICS,
    .variants = beam_variants,
    .run = run_bump_on_tail};
