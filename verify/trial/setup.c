#include "verify/trial/setup.h"

#include <math.h>

const hsg_variant hsg_static_variants[] = {
    {HSG_SPARSE, 1, 5, HSG_QUICK}, {HSG_FULL, 1, 4, HSG_QUICK},   {HSG_SGCT, 1, 3, HSG_QUICK},
    {HSG_STD, 1, 5, HSG_QUICK},    {HSG_SPARSE, 2, 1, HSG_QUICK}, {HSG_SPARSE, 2, 3, HSG_QUICK},
    {HSG_SPARSE, 2, 4, HSG_QUICK}, {HSG_FULL, 2, 2, HSG_QUICK},   {HSG_FULL, 2, 3, HSG_QUICK},
    {HSG_SGCT, 2, 1, HSG_QUICK},   {HSG_SGCT, 2, 5, HSG_QUICK},   {HSG_STD, 2, 1, HSG_QUICK},
    {HSG_STD, 2, 3, HSG_QUICK},    {HSG_SPARSE, 3, 2, HSG_QUICK}, {HSG_FULL, 3, 1, HSG_QUICK},
    {HSG_SGCT, 3, 3, HSG_QUICK},   {HSG_STD, 3, 1, HSG_QUICK},    {.dimension = 0}};

const hsg_variant hsg_stepping_variants[] = {
    {HSG_SPARSE, 1, 2, HSG_QUICK},         {HSG_FULL, 1, 4, HSG_QUICK},
    {HSG_SGCT, 1, 3, HSG_QUICK},           {HSG_STD, 1, 1, HSG_QUICK},
    HSG_P1_P3(HSG_SPARSE, 2, HSG_QUICK),   {HSG_FULL, 2, 2, HSG_QUICK},
    {HSG_SGCT, 2, 1, HSG_QUICK},           {HSG_STD, 2, 3, HSG_QUICK},
    HSG_EACH_METHOD(HSG_P1, 3, HSG_QUICK), {.dimension = 0}};

const hsg_variant hsg_few_variants[] = {{HSG_SPARSE, 1, 4, HSG_QUICK},
                                        {HSG_SPARSE, 2, 1, HSG_QUICK},
                                        {HSG_FULL, 2, 2, HSG_QUICK},
                                        {HSG_SGCT, 2, 3, HSG_QUICK},
                                        {HSG_STD, 2, 1, HSG_QUICK},
                                        {HSG_STD, 3, 1, HSG_QUICK},
                                        {.dimension = 0}};

/* Streams of random numbers; each of the first three is followed by one for each further axis. */
enum { POSITIONS = 7100, VELOCITIES = 7110, PROBES = 7120, WEIGHTS = 7130 };

hsg_scheme hsg_setup_scheme(const hsg_trial *trial, int level)
{
    const double sides[HSG_MAX_DIMENSION] = {5.3, 3.7, 4.4};
    hsg_scheme scheme = hsg_trial_scheme(trial, level);
    for (int j = 0; j < scheme.box.dimension && j < HSG_MAX_DIMENSION; j++)
        scheme.box.length[j] = sides[hsg_trial_has_habit(trial, HSG_HABIT_SQUARE_CELLS) ? 0 : j];
    return scheme;
}

int hsg_setup_coarse_level(const hsg_trial *trial)
{
    return hsg_trial_level(trial, 6 - trial->variant.dimension);
}

/* In 3D a Cholesky factor on the full grid of level 5 takes minutes. */
int hsg_setup_fine_level(const hsg_trial *trial)
{
    const hsg_variant *variant = &trial->variant;
    return hsg_trial_level(trial, variant->dimension < 3 ? 6 : variant->method == HSG_FULL ? 4 : 5);
}

/* Another method may filter, and so settle a level later. In 3D that level would cost too much
 * where equal weights make each job a sum of several. */
int hsg_setup_last_level(const hsg_trial *trial)
{
    const int dimension = trial->variant.dimension, fine = hsg_setup_fine_level(trial);
    if (trial->habits->finest)
        return hsg_habits_study_level(trial->habits, dimension);
    if (trial->variant.method == HSG_OTHER)
        return fine + (dimension < 3 || !hsg_trial_has_habit(trial, HSG_HABIT_EQUAL_WEIGHTS));
    return dimension == 1 ? 7 : dimension == 2 && hsg_trial_is_sparse(trial) ? 8 : fine;
}

double hsg_cell_width(const hsg_scheme *scheme, int axis)
{
    return ldexp(scheme->box.length[axis], -scheme->level);
}

double hsg_phase_per_cell(const hsg_scheme *scheme)
{
    return ldexp(2 * HSG_PI, -scheme->level);
}

void hsg_lattice_place(const hsg_box *box, const size_t *counts, double offset, size_t index,
                       double *const *x)
{
    size_t rest = index;
    for (int j = 0; j < box->dimension && j < HSG_MAX_DIMENSION; j++) {
        x[j][index] = box->length[j] * ((double)(rest % counts[j]) + offset) / (double)counts[j];
        rest /= counts[j];
    }
}

void hsg_probe_lattice(hsg_experiment *experiment, size_t side, double offset)
{
    for (size_t i = 0; i < experiment->probes.count; i++)
        hsg_lattice_place(&experiment->scheme.box, (size_t[]){side, side, side}, offset, i,
                          experiment->probes.x);
}

static void scatter(const hsg_trial *trial, uint64_t stream, double low, double high, double *x,
                    size_t count)
{
    for (size_t i = 0; i < count; i++)
        x[i] = low + (high - low) * hsg_random_uniform(trial->options->seed, stream, i);
}

/* Codes differ in whether a point on a wall is inside, so round-off must not put one there. */
static void scatter_along(const hsg_trial *trial, uint64_t stream, const hsg_box *box, int axis,
                          double *x, size_t count)
{
    const double margin = hsg_trial_has_wall(trial, axis) ? 1e-3 * box->length[axis] : 0;
    scatter(trial, stream + (uint64_t)axis, margin, box->length[axis] - margin, x, count);
}

hsg_experiment *hsg_setup_empty(hsg_trial *trial, int level, size_t particles, size_t probes)
{
    hsg_scheme scheme = hsg_setup_scheme(trial, level);
    hsg_experiment *experiment = hsg_trial_experiment(trial, &scheme, particles, probes);
    experiment->no_field = !hsg_trial_has_field(trial);
    for (int j = 0; j < scheme.box.dimension; j++)
        scatter_along(trial, PROBES, &scheme.box, j, experiment->probes.x[j], probes);
    return experiment;
}

hsg_experiment *hsg_setup_cloud(hsg_trial *trial, size_t particles, size_t probes)
{
    hsg_experiment *experiment =
        hsg_setup_empty(trial, hsg_setup_coarse_level(trial), particles, probes);
    const hsg_box *box = &experiment->scheme.box;
    hsg_particles *cloud = &experiment->start;
    size_t corner = (size_t)box->dimension;
    for (int j = 0; j < box->dimension; j++) {
        scatter_along(trial, POSITIONS, box, j, cloud->x[j], particles);
        scatter(trial, VELOCITIES + (uint64_t)j, -2, 2, cloud->v[j], particles);
        if (particles > corner && !hsg_trial_has_wall(trial, j))
            cloud->x[j][j] = cloud->x[j][corner] = 0;
    }
    scatter(trial, WEIGHTS, 1.2, 3.6, cloud->weight, particles);
    for (size_t s = 4; s < particles && !hsg_trial_has_habit(trial, HSG_HABIT_POSITIVE_WEIGHTS);
         s += 5)
        cloud->weight[s] *= -1;
    if (hsg_trial_has_habit(trial, HSG_HABIT_EQUAL_WEIGHTS))
        hsg_weigh_equally(experiment, cloud->weight[0]);
    return experiment;
}

void hsg_keep_off_walls(const hsg_trial *trial, hsg_experiment *job, double in_x, double in_v)
{
    for (int j = 0; j < job->scheme.box.dimension; j++)
        for (size_t s = 0; hsg_trial_has_wall(trial, j) && s < job->start.count; s++) {
            job->start.x[j][s] += (1 - in_x) * (job->scheme.box.length[j] / 2 - job->start.x[j][s]);
            job->start.v[j][s] *= in_v;
        }
}

void hsg_cloud_set_steps(const hsg_trial *trial, hsg_experiment *cloud, int64_t steps, double dt)
{
    cloud->steps = steps;
    cloud->dt = dt;
    if (hsg_trial_has_habit(trial, HSG_HABIT_REORDERS_PARTICLES))
        hsg_weigh_equally(cloud, 1.4); /* the mean weight of a cloud */
}

void hsg_weigh_equally(hsg_experiment *experiment, double weight)
{
    for (size_t s = 0; s < experiment->start.count; s++)
        experiment->start.weight[s] = weight;
}

void hsg_magnetise(hsg_experiment *experiment, double frequency)
{
    const double oblique[] = {0.36, -0.48, 0.8};
    for (int j = 0; j < 3; j++)
        experiment->magnetic_field[j] =
            frequency * experiment->mass / fabs(experiment->charge) *
            (experiment->scheme.box.dimension == 3 ? oblique[j] : j == 2);
}

static double lattice_offset(const hsg_trial *trial)
{
    return trial->variant.method == HSG_OTHER && hsg_trial_has_jobs_of(trial, HSG_RELEASE_1_1)
               ? HSG_CLEAR_OF_JUMPS
               : 0.25;
}

hsg_experiment *hsg_setup_lattice(hsg_trial *trial, int level, int axis, size_t per_cell,
                                  size_t probes)
{
    size_t cells = (size_t)1 << level, counts[HSG_MAX_DIMENSION] = {cells, cells, cells};
    size_t count = per_cell << (level * trial->variant.dimension);
    counts[axis] *= per_cell;
    hsg_experiment *experiment = hsg_setup_empty(trial, level, count, probes);
    const hsg_box *box = &experiment->scheme.box;
    for (size_t s = 0; s < count; s++) {
        hsg_lattice_place(box, counts, lattice_offset(trial), s, experiment->start.x);
        experiment->start.weight[s] = HSG_LATTICE_DENSITY * hsg_box_volume(box) / (double)count;
    }
    return experiment;
}

static const double wave_amplitude[HSG_MAX_DIMENSION] = {0.9, 0.6, 0.4};
static const double wave_phase[HSG_MAX_DIMENSION] = {0.7, 2.1, -0.9};

double hsg_wave_angle(const hsg_box *box, int axis, double x)
{
    return 2 * HSG_PI * x / box->length[axis] + wave_phase[axis];
}

static double wave_density(const hsg_box *box, double *const *x, size_t index)
{
    double relative = 1;
    for (int j = 0; j < box->dimension && j < HSG_MAX_DIMENSION; j++)
        relative += wave_amplitude[j] * cos(hsg_wave_angle(box, j, x[j][index]));
    return HSG_LATTICE_DENSITY * relative;
}

void hsg_waves_fill(hsg_experiment *experiment)
{
    const hsg_box *box = &experiment->scheme.box;
    hsg_particles *lattice = &experiment->start;
    hsg_probes *probes = &experiment->probes;
    for (size_t s = 0; s < lattice->count; s++)
        lattice->weight[s] =
            wave_density(box, lattice->x, s) * hsg_box_volume(box) / (double)lattice->count;
    for (size_t i = 0; i < probes->count; i++) {
        probes->density[i] = wave_density(box, probes->x, i);
        for (int j = 0; j < box->dimension && j < HSG_MAX_DIMENSION; j++)
            probes->field[j][i] = experiment->charge * HSG_LATTICE_DENSITY * wave_amplitude[j] *
                                  sin(hsg_wave_angle(box, j, probes->x[j][i])) * box->length[j] /
                                  (2 * HSG_PI);
    }
}

hsg_experiment *hsg_setup_waves(hsg_trial *trial)
{
    const double crossing[HSG_MAX_DIMENSION] = {0.317, 0.583, 0.779};
    int dimension = trial->variant.dimension;
    int level = hsg_setup_fine_level(trial);
    size_t probes = (size_t)dimension * HSG_LINE_PROBES;
    hsg_experiment *experiment = hsg_setup_lattice(trial, level, 0, 1, probes);
    for (size_t i = 0; i < probes; i++) {
        double along = ((double)(i % HSG_LINE_PROBES) + 0.37) / HSG_LINE_PROBES;
        for (int j = 0; j < dimension && j < HSG_MAX_DIMENSION; j++)
            experiment->probes.x[j][i] = experiment->scheme.box.length[j] *
                                         ((size_t)j == i / HSG_LINE_PROBES ? along : crossing[j]);
    }
    hsg_waves_fill(experiment);
    return experiment;
}

double hsg_plasma_frequency(const hsg_experiment *experiment)
{
    return fabs(experiment->charge) * sqrt(HSG_LATTICE_DENSITY / experiment->mass);
}
