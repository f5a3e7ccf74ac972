#include "verify/studies/loading.h"

#include "verify/exact/dirichlet.h"

#include <gsl/gsl_statistics_double.h>

void hsg_probe_particles(hsg_experiment *job)
{
    for (int j = 0; j < job->scheme.box.dimension; j++)
        memcpy(job->probes.x[j], job->start.x[j], job->start.count * sizeof(double));
}

hsg_experiment *hsg_setup_thermal(hsg_trial *trial, int level, hsg_beam velocities,
                                  size_t particles, size_t probes)
{
    const hsg_scheme scheme = hsg_trial_scheme(trial, level);
    const hsg_population plasma = {scheme.box, hsg_function_one(), HSG_UNIFORM_POSITIONS, 1,
                                   &velocities};
    hsg_experiment *job = hsg_trial_experiment(trial, &scheme, particles, probes);
    hsg_trial_require(trial, hsg_population_draw(&plasma, &(hsg_draw){.total = particles},
                                                 &job->start, trial->error));
    return job;
}

hsg_experiment *hsg_setup_cluster(hsg_trial *trial, unsigned moved, bool at_walls)
{
    enum { SIDE = 12 };
    const int dimension = trial->variant.dimension;
    const size_t count = (size_t)pow(SIDE, dimension);
    hsg_experiment *job =
        hsg_setup_empty(trial, hsg_trial_level(trial, dimension < 3 ? 5 : 4), count, count);
    for (size_t s = 0; s < count; s++)
        for (size_t j = 0, rest = s; j < (size_t)dimension; j++, rest /= SIDE) {
            const double length = job->scheme.box.length[j],
                         h = hsg_cell_width(&job->scheme, (int)j);
            const double cells = (double)(rest % SIDE) / 2 - 2 + 0.1371 + 0.0913 * (double)j;
            const double middle = moved >> j & 1 ? 0 : length / 2, depth = (cells + 2) * h;
            if (at_walls && hsg_trial_has_wall(trial, (int)j))
                job->start.x[j][s] = moved >> j & 1 ? length - depth : depth;
            else
                job->start.x[j][s] = hsg_wrap(middle + cells * h, length);
        }
    hsg_weigh_equally(job, 1.3);
    hsg_probe_particles(job);
    return job;
}

static const double amplitude = HSG_DISPLACED_AMPLITUDE;

/* Newton's method on x + a sin(k x + phase) / k = u L. */
double hsg_displaced_position(const hsg_box *box, int axis, double u)
{
    const double length = box->length[axis], k = 2 * HSG_PI / length;
    double x = u * length;
    for (int iteration = 0; iteration < 6; iteration++) {
        const double angle = hsg_wave_angle(box, axis, x);
        x -= (x + amplitude * sin(angle) / k - u * length) / (1 + amplitude * cos(angle));
    }
    return hsg_wrap(x, length);
}

double hsg_half_sine_position(double length, double u)
{
    return length * acos(1 - 2 * u) / HSG_PI;
}

/* A rank-1 lattice: particle s has the rank s g^j along axis j. These g keep the particles far
 * apart, and their rows askew to every grid. */
hsg_experiment *hsg_setup_displaced(hsg_trial *trial, int level, size_t probes)
{
    const int dimension = trial->variant.dimension;
    const size_t count = hsg_displaced_count(dimension), g = dimension == 3 ? 11595 : 6229;
    hsg_experiment *experiment = hsg_setup_empty(trial, level, count, probes);
    const hsg_box *box = &experiment->scheme.box;
    for (int j = 0; j < dimension; j++)
        for (size_t s = 0; s < count; s++) {
            const size_t rank = s * (j == 0 ? 1 : j == 1 ? g : g * g % count) % count;
            const double u = ((double)rank + 0.5) / (double)count;
            experiment->start.x[j][s] = hsg_trial_has_wall(trial, j)
                                            ? hsg_half_sine_position(box->length[j], u)
                                            : hsg_displaced_position(box, j, u);
        }
    hsg_weigh_equally(experiment, HSG_LATTICE_DENSITY * hsg_box_volume(box) / (double)count);
    return experiment;
}

hsg_experiment *hsg_displaced_exact(hsg_trial *trial, const hsg_experiment *job)
{
    const hsg_box *box = &job->scheme.box;
    const double mean = job->start.weight[0] * (double)job->start.count / hsg_box_volume(box);
    hsg_cosine_product product = {.dimension = box->dimension, .charge = job->charge * mean};
    for (int j = 0; j < box->dimension; j++)
        if (hsg_trial_has_wall(trial, j)) {
            product.factor[j][0] = hsg_sine_between_walls(HSG_PI / 2, 1, box->length[j]);
        } else {
            product.factor[j][0].amplitude = 1;
            product.factor[j][1] =
                (hsg_cosine){amplitude, 2 * HSG_PI / box->length[j], hsg_wave_angle(box, j, 0)};
        }
    hsg_experiment *exact = hsg_trial_copy(trial, job);
    for (size_t i = 0; i < job->probes.count; i++) {
        const hsg_vector x = hsg_vector_get(job->probes.x, box->dimension, i);
        hsg_vector field;
        exact->probes.density[i] = mean * hsg_product_density(&product, x.at);
        hsg_product_field(&product, x.at, field.at);
        for (int j = 0; j < box->dimension; j++)
            exact->probes.field[j][i] = field.at[j];
    }
    return exact;
}

/* Turn the ripple of the weights into one of the number of equal particles in each place. The
 * uniform part of the lattice makes no field, and is left out. */
static void make_weights_equal(hsg_trial *trial, double ripple, hsg_experiment *experiment)
{
    hsg_experiment weighted = *experiment;
    const double *weight = weighted.start.weight;
    const size_t count = weighted.start.count;
    const double unit = ripple * gsl_stats_mean(weight, 1, count);
    const double least = gsl_stats_min(weight, 1, count);
    int *copies = hsg_trial_alloc(trial, count, sizeof *copies, "a lattice");
    for (size_t s = 0; s < count; s++)
        copies[s] = 1 + (int)lround((weight[s] - least) / unit);
    hsg_weigh_equally(&weighted, unit);
    const hsg_status status = hsg_experiment_repeat(experiment, &weighted, copies, trial->error);
    hsg_experiment_free(&weighted);
    hsg_trial_require(trial, status);
}

/* The field at a wall is q n L / 2. With omega^2 = 12.5 omega_p^2 L / h, it moves a particle by
 * omega_p^2 L t^2 / 4 = 0.045 h in t = 1.5 / omega. */
double hsg_oscillation_frequency(const hsg_trial *trial, const hsg_experiment *job)
{
    const double factor = hsg_trial_has_walls(trial) ? ldexp(12.5, job->scheme.level) : 1;
    return hsg_plasma_frequency(job) * sqrt(factor);
}

/* The ripple of the weights and the velocities each move a particle by about `excursion` cells.
 * That is less with equal weights or walls, where the restoring force is weaker. */
hsg_experiment *hsg_setup_oscillation(hsg_trial *trial, int64_t steps, double shift)
{
    const bool equal = hsg_trial_has_habit(trial, HSG_HABIT_EQUAL_WEIGHTS);
    const bool walls = hsg_trial_has_walls(trial);
    const double excursion = equal || walls ? 0.04 : 0.06;
    int dimension = trial->variant.dimension;
    hsg_experiment *experiment =
        hsg_setup_lattice(trial, hsg_trial_level(trial, dimension == 1 ? 4 : 3), 0, 1, 17);
    const hsg_scheme *scheme = &experiment->scheme;
    hsg_particles *lattice = &experiment->start;
    double omega = hsg_oscillation_frequency(trial, experiment);
    for (size_t s = 0; s < lattice->count; s++)
        for (int j = 0; j < dimension && j < HSG_MAX_DIMENSION; j++) {
            double angle = hsg_wave_angle(&scheme->box, j, lattice->x[j][s]);
            lattice->weight[s] *=
                walls ? 1 : 1 + excursion * hsg_phase_per_cell(scheme) * cos(angle);
            lattice->v[j][s] = excursion * hsg_cell_width(scheme, j) * omega * cos(angle);
            lattice->x[j][s] += shift * hsg_cell_width(scheme, j);
        }
    if (hsg_trial_has_magnetic_field(trial)) {
        double strength = 0.7 * omega * experiment->mass / experiment->charge;
        experiment->magnetic_field[0] = dimension == 3 ? 0.4 * strength : 0;
        experiment->magnetic_field[1] = dimension == 3 ? -0.6 * strength : 0;
        experiment->magnetic_field[2] = strength;
    }
    experiment->steps = steps;
    experiment->dt = 1.5 / omega / (double)steps;
    if (equal && !walls)
        make_weights_equal(trial, excursion * hsg_phase_per_cell(scheme), experiment);
    return experiment;
}

void hsg_small_job_fill(hsg_small_job *job, const hsg_box *box)
{
    double(*row)[HSG_SMALL_JOB_SIZE] = job->storage;
    job->particles = (hsg_particles){
        .count = HSG_SMALL_JOB_SIZE, .x = {row[0], row[1], row[2]}, .weight = row[3]};
    job->probes =
        (hsg_probes){.count = HSG_SMALL_JOB_SIZE, .x = {row[4], row[5], row[6]}, .density = row[7]};
    for (size_t s = 0; s < HSG_SMALL_JOB_SIZE; s++) {
        job->particles.weight[s] = 3 * hsg_random_uniform(0, 0, s) - 1;
        for (unsigned j = 0; j < HSG_MAX_DIMENSION; j++) {
            job->particles.x[j][s] = box->length[j] * hsg_random_uniform(1, j, s);
            job->probes.x[j][s] = box->length[j] * hsg_random_uniform(2, j, s);
        }
    }
}

void hsg_small_job_single(hsg_small_job *job, const hsg_box *box, const double *x)
{
    hsg_small_job_fill(job, box);
    job->particles.count = 1;
    job->particles.weight[0] = hsg_box_volume(box);
    for (int j = 0; j < box->dimension; j++)
        job->particles.x[j][0] = x[j];
}
