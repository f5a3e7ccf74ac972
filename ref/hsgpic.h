/* hsgpic: particle methods for the Vlasov-Poisson system on a periodic box. An hsg_problem adds
 * walls and mapped domains.
 *
 *     -Laplace Phi = sum_species q (rho - mean rho)      E = -grad Phi
 *     dx/dt = v                                          dv/dt = (q/m) (E + v x B)
 *
 * No function exits, prints or keeps global state. One that can fail returns a status and
 * explains it in *error, which may be NULL. Different objects may be used in different threads.
 * Every *_free accepts NULL or a zeroed struct, and what a failed *_alloc leaves behind.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later */
#ifndef HSGPIC_H
#define HSGPIC_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif
#pragma GCC visibility push(default)

#define HSG_VERSION "1.2.0"
#define HSG_PI 3.14159265358979323846

enum { HSG_MAX_DIMENSION = 3, HSG_MAX_DEGREE = 5, HSG_MAX_LEVEL = 20 };

/* ---- Errors ---- */

typedef enum {
    HSG_OK,
    HSG_INVALID,      /* bad argument or input */
    HSG_NO_MEMORY,    /* an allocation failed, or would */
    HSG_NUMERICAL,    /* a value is no longer finite, or a matrix is not definite */
    HSG_IO,           /* a file or a process could not be used */
    HSG_SOLVER_FAILED /* the solver under test gave no usable answer */
} hsg_status;

typedef struct {
    char message[1024];
} hsg_error;

void hsg_error_set(hsg_error *error, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* return HSG_FAIL(error, HSG_INVALID, "level %d is too fine", level); */
#define HSG_FAIL(error, status, ...) (hsg_error_set(error, __VA_ARGS__), (hsg_status)(status))

/* Return the status of a call that fails, from a function that has nothing to release. */
#define HSG_TRY(call)                                                                              \
    do {                                                                                           \
        const hsg_status tried = (call);                                                           \
        if (tried != HSG_OK)                                                                       \
            return tried;                                                                          \
    } while (0)

/* ---- The box and the discretisation ---- */

typedef struct {
    int dimension;
    double length[HSG_MAX_DIMENSION];
} hsg_box;

hsg_status hsg_box_validate(const hsg_box *box, hsg_error *error);
double hsg_box_volume(const hsg_box *box);

/* The image of a finite x in [0, length). */
double hsg_wrap(double x, double length);

typedef enum {
    HSG_SPARSE, /* "hsg-sparse", the paper's HSG-(1): degrees 1 to 5 */
    HSG_FULL,   /* "hsg-full", HSG-(infinity): degrees 1 to 5 */
    HSG_SGCT,   /* "sgct", the combination technique: degrees 1, 3, 5 */
    HSG_STD,    /* "std", standard PIC: degrees 1, 3, 5 */
    HSG_OTHER   /* "other": an outside solver's own discretisation */
} hsg_method;

static inline bool hsg_method_is_galerkin(hsg_method method)
{
    return method == HSG_SPARSE || method == HSG_FULL;
}

const char *hsg_method_name(hsg_method method);
hsg_status hsg_method_parse(const char *name, hsg_method *method, hsg_error *error);

/* Level n >= 1 means 2^n cells along each side, h = 2^-n. */
typedef struct {
    hsg_method method;
    hsg_box box;
    int level;
    int degree;
} hsg_scheme;

hsg_status hsg_scheme_validate(const hsg_scheme *scheme, hsg_error *error);

/* Unknowns of a valid scheme; for SGCT, summed over its grids. */
uint64_t hsg_scheme_nodes(const hsg_scheme *scheme);

/* ---- Particles ---- */

/* One array for each coordinate. Positions may lie anywhere and weights may be negative. */
typedef struct {
    size_t count;
    double *x[HSG_MAX_DIMENSION];
    double *v[HSG_MAX_DIMENSION]; /* may be NULL where no step is taken and nobody observes */
    double *weight;
    double *volume; /* phase-space volume, 1 / (N * sampling density); only with a source */
} hsg_particles;

typedef enum {
    HSG_AT_REST,    /* x and weight */
    HSG_MOVING,     /* and v */
    HSG_WITH_SOURCE /* and volume */
} hsg_storage;

/* Zeroed arrays. Callers may instead point an hsg_particles at arrays of their own. */
hsg_status hsg_particles_alloc(hsg_particles *particles, int dimension, size_t count,
                               hsg_storage storage, hsg_error *error);
void hsg_particles_free(hsg_particles *particles);

/* ---- The manufactured solution ----
 *
 *     f_electrons = n F(v) (1 - a sin(pi t) prod_j sin(2 pi x_j / L_j)),     f_ions = n F(v),
 *
 * with charges -1 and +1. It solves the Vlasov equation with a source S, which the weights
 * carry: dw/dt = S(x, v, t) * volume. */

typedef enum {
    HSG_MAXWELLIAN, /* F = prod_j exp(-v_j^2 / 2) / sqrt(2 pi) */
    HSG_TWO_HUMPS   /* F = prod_j (2 / sqrt(pi)) v_j^2 exp(-v_j^2), the paper's choice */
} hsg_velocity_law;

typedef struct {
    hsg_box box;
    double mean_density; /* n; the paper has 1 / volume */
    double amplitude;    /* a; the paper has 1 */
    hsg_velocity_law velocity;
} hsg_manufactured;

/* A species, with the number density rho = sum_s w_s delta(x - x_s). */
typedef struct {
    double charge;
    double mass;
    hsg_particles particles;
    const hsg_manufactured *source; /* NULL for constant weights */
} hsg_species;

/* The electrons' density, and the field. */
double hsg_manufactured_density(const hsg_manufactured *solution, const double *x, double time);
void hsg_manufactured_field(const hsg_manufactured *solution, const double *x, double time,
                            double *field);

/* S = df/dt + v . grad_x f + (q/m) (E + v x B) . grad_v f for a species that has a source. */
double hsg_manufactured_source(const hsg_species *species, const double *magnetic_field,
                               const double *x, const double *v, double time);

/* ---- Sampling ---- */

/* Number `index` of a stream of uniform numbers in (0, 1), by Philox. */
double hsg_random_uniform(uint64_t seed, uint64_t stream, uint64_t index);

typedef enum {
    HSG_RANDOM, /* independent, by Philox */
    HSG_QUIET   /* Sobol's sequence, digitally shifted by the seed */
} hsg_sampling;

/* Particle i depends on these and on i alone, not on who draws it. */
typedef struct {
    hsg_sampling sampling;
    uint64_t seed;
    uint64_t stream; /* tells apart the species of one seed */
    size_t total;    /* N, over all ranks */
    size_t first;    /* the number of particles[0] among the N */
} hsg_draw;

typedef struct {
    double (*at)(const void *context, const double *x);
    const void *context;
} hsg_function;

/* A drifting Maxwellian. */
typedef struct {
    double fraction; /* of the species; the fractions are scaled to sum to 1 */
    double drift[HSG_MAX_DIMENSION];
    double thermal_speed[HSG_MAX_DIMENSION]; /* standard deviation */
} hsg_beam;

typedef enum {
    HSG_EQUAL_WEIGHTS,    /* positions follow the density, which must not be negative */
    HSG_UNIFORM_POSITIONS /* weights follow the density */
} hsg_placement;

/* f(x, v) = density(x) * sum of beams(v). Without beams, velocities are left as they are. */
typedef struct {
    hsg_box box;
    hsg_function density;
    hsg_placement placement;
    size_t beam_count;
    const hsg_beam *beams;
} hsg_population;

/* Fill allocated particles. HSG_EQUAL_WEIGHTS places them by a fine table of the density, and the
 * weights make up for what the table misses: they are nearly equal, and there is no bias. */
hsg_status hsg_population_draw(const hsg_population *population, const hsg_draw *draw,
                               hsg_particles *particles, hsg_error *error);

/* The state at t = 0 of either species, into particles allocated HSG_WITH_SOURCE. */
hsg_status hsg_manufactured_draw(const hsg_manufactured *solution, const hsg_draw *draw,
                                 hsg_particles *particles, hsg_error *error);

/* ---- The solver interface: particles in, steps, density and field at points out ---- */

/* Positions and velocities belong to the same time, step * dt. A velocity has `dimension`
 * components, so B must lie along z in 2D and vanish in 1D. */
typedef struct {
    size_t species_count;
    hsg_species *species;
    double magnetic_field[3];
    double dt;
    int64_t step;
} hsg_plasma;

/* Points, anywhere, and the values there. An output that is NULL is not computed. */
typedef struct {
    size_t count;
    double *x[HSG_MAX_DIMENSION];
    size_t species; /* whose number density is wanted */
    double *density;
    double *potential;
    double *field[HSG_MAX_DIMENSION];
} hsg_probes;

hsg_status hsg_probes_alloc(hsg_probes *probes, int dimension, size_t count, hsg_error *error);
void hsg_probes_free(hsg_probes *probes);

typedef struct {
    int64_t step;
    double time;
    double kinetic_energy; /* sum m w |v|^2 / 2 */
    double field_energy;   /* sum q w Phi(x) / 2; for HSG also the integral of |E|^2 / 2 */
    double charge;         /* sum q w */
    double momentum[HSG_MAX_DIMENSION];
} hsg_diagnostics;

/* Sees the first state of a job and the state after each step. Returning false ends the job, in
 * good order, at that step or the next. */
typedef struct {
    bool (*observe)(void *context, const hsg_diagnostics *diagnostics);
    void *context;
} hsg_observer;

/* Where several processes share the particles: replaces values by their sum over all of them. */
typedef struct {
    void (*sum)(void *context, double *values, size_t count);
    void *context;
} hsg_ranks;

/* Advance the plasma in place by `steps`, then fill the probes. A step leaves positions inside
 * the box. Two jobs of 5 steps equal one of 10, bit for bit. */
typedef struct {
    hsg_plasma *plasma;
    int64_t steps;
    hsg_probes *probes;    /* optional */
    hsg_observer observer; /* optional */
    hsg_ranks ranks;       /* optional */
} hsg_job;

/* Any solver, ours or yours, is this table. Only `answer` is required: without `open`, the state
 * that it receives is `context`. */
typedef struct hsg_engine {
    const char *name;
    void *context;
    hsg_status (*open)(void *context, const hsg_scheme *scheme, void **state, hsg_error *error);
    hsg_status (*answer)(void *state, const hsg_scheme *scheme, const hsg_job *job,
                         hsg_error *error);
    void (*close)(void *state);                 /* after an `open` that succeeded */
    double (*memory)(const hsg_scheme *scheme); /* an estimate in bytes, particles aside */
} hsg_engine;

const hsg_engine *hsg_engine_reference(void);

/* An engine opened for one scheme. Schemes and jobs are validated before the engine sees them. */
typedef struct hsg_solver hsg_solver;

hsg_status hsg_solver_alloc(hsg_solver **solver, const hsg_engine *engine, const hsg_scheme *scheme,
                            hsg_error *error);
hsg_status hsg_solver_answer(hsg_solver *solver, const hsg_job *job, hsg_error *error);
const hsg_scheme *hsg_solver_scheme(const hsg_solver *solver);
void hsg_solver_free(hsg_solver *solver);

/* ---- Inside the reference: matrices and surpluses of the two HSG methods ---- */

/* The upper triangle of the mass and stiffness matrices, which share their pattern. */
typedef struct {
    size_t size;
    size_t count;
    int64_t *row;
    int64_t *column;
    double *mass;      /* (phi_row, phi_column) */
    double *stiffness; /* (grad phi_row, grad phi_column) */
} hsg_matrices;

hsg_status hsg_matrices_alloc(hsg_matrices *matrices, const hsg_scheme *scheme, hsg_error *error);
void hsg_matrices_free(hsg_matrices *matrices);

/* The coefficients of prod_j phi_{level_j, index_j}(x_j / L_j). The B-spline phi_{l,i} has its
 * first knot at (i - (p+1)/2) 2^-l, with the integer quotient; i is odd, or 0 on level 0. */
typedef struct {
    int level[HSG_MAX_DIMENSION];
    size_t index[HSG_MAX_DIMENSION];
    double density;
    double potential;
} hsg_surplus;

/* Fill hsg_scheme_nodes(scheme) surpluses for one species on its neutralising background. */
hsg_status hsg_surpluses(const hsg_scheme *scheme, const hsg_species *species,
                         hsg_surplus *surpluses, hsg_error *error);

/* ---- A problem: a scheme, its domain and its set of levels ----
 *
 * Walls, maps and sets of levels are for the HSG methods. A wall is grounded and carries the image
 * charge, so there is no background: -Laplace Phi is the sum of q rho, and Phi = 0 on the wall.
 * Beyond it a particle counts for nothing and a probe reads 0. A job with steps or an observer
 * absorbs such particles: weight and velocity become 0. */

typedef struct hsg_problem hsg_problem;

/* The scheme in its periodic box. A setter that fails leaves the problem as it was. */
hsg_status hsg_problem_alloc(hsg_problem **problem, const hsg_scheme *scheme, hsg_error *error);
void hsg_problem_free(hsg_problem *problem);

hsg_status hsg_problem_set_method(hsg_problem *problem, hsg_method method, int level, int degree,
                                  hsg_error *error);

/* Walls at x_j = 0 and L_j across these axes, such as "xy". The other axes stay periodic. */
hsg_status hsg_problem_set_walls(hsg_problem *problem, const char *axes, hsg_error *error);

/* A mapped domain, which replaces the box: "annulus", with the radii of two cylinders about the
 * origin, in 2D. Positions, velocities and fields stay Cartesian. */
hsg_status hsg_problem_set_map(hsg_problem *problem, const char *name, const double *parameters,
                               size_t count, hsg_error *error);

/* Whether a level l, with 0 <= l_j <= scheme->level, belongs to a set. Beyond the dimension l_j is
 * 0. The set must hold l = 0 and, with each level, all below it. */
typedef bool hsg_level_set(const hsg_scheme *scheme, const int *level);

/* For hsg-sparse: this set in place of |l|_1 <= n. */
hsg_status hsg_problem_set_levels(hsg_problem *problem, hsg_level_set *levels, hsg_error *error);

const hsg_scheme *hsg_problem_scheme(const hsg_problem *problem);

/* The unknowns of the density. */
uint64_t hsg_problem_nodes(const hsg_problem *problem);

/* Along this axis of the box. If not, the axis ends on walls. */
bool hsg_problem_is_periodic(const hsg_problem *problem, int axis);

/* Whether x is finite and not beyond a wall. */
bool hsg_problem_contains(const hsg_problem *problem, const double *x);

/* Map a point of the scheme's box to the domain, keeping volumes; x may be `drawn`. So particles
 * drawn in the box, from the density at their images, need only be placed. */
void hsg_problem_place(const hsg_problem *problem, const double *drawn, double *x);

/* One of our engines, which open on any problem. The fast one is in hsgpic_fast.h. */
typedef struct hsg_backend hsg_backend;

const hsg_backend *hsg_backend_reference(void);

/* An estimate in bytes for a valid problem, particles aside. */
double hsg_backend_memory(const hsg_backend *backend, const hsg_problem *problem);

/* The solver keeps a copy of the problem. */
hsg_status hsg_solver_open(hsg_solver **solver, const hsg_backend *backend,
                           const hsg_problem *problem, hsg_error *error);

/* ---- Walls for an hsg_engine, which is told only a scheme. A problem is the simpler way. ---- */

typedef enum { HSG_BOX, HSG_ANNULUS } hsg_domain_kind;

/* Zeroed or NULL, this is the periodic box. In an annulus positions, velocities and fields stay
 * Cartesian, and the scheme's box is hsg_annulus_box(). */
typedef struct {
    hsg_domain_kind kind;
    bool walls[HSG_MAX_DIMENSION]; /* HSG_BOX: at x_j = 0 and L_j; the other axes stay periodic */
    double radius[2];              /* HSG_ANNULUS: of two cylinders about the origin, in 2D */
} hsg_domain;

/* Refuses std and sgct, too. Messages name `walls` or `annulus`. */
hsg_status hsg_domain_validate(const hsg_domain *domain, const hsg_scheme *scheme,
                               hsg_error *error);
bool hsg_domain_has_walls(const hsg_domain *domain);

/* Whether x is finite and not beyond a wall. */
bool hsg_domain_contains(const hsg_domain *domain, const hsg_box *box, const double *x);

/* hsg_scheme_nodes on a valid domain: the unknowns of the density. */
uint64_t hsg_domain_nodes(const hsg_domain *domain, const hsg_scheme *scheme);

/* The gap times the middle circumference: a box with the area of the annulus. */
hsg_box hsg_annulus_box(const hsg_domain *domain);

/* Map a point of that box to the annulus, keeping areas; x may be in_box. So particles drawn in the
 * box, from the density at their images, need only be mapped. */
void hsg_annulus_point(const hsg_domain *domain, const double *in_box, double *x);

/* Makes an engine for a domain, which must last until its solvers are allocated. */
typedef hsg_engine hsg_engine_maker(const hsg_domain *domain);

hsg_engine hsg_engine_reference_in(const hsg_domain *domain);

#pragma GCC visibility pop
#ifdef __cplusplus
}
#endif
#endif
