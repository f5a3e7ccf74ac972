/* The one description of a problem: domain, method, degree and set of levels.
 *
 * To users of the library it is opaque. Inside the project it is a plain value that owns nothing,
 * so a trial or a case holds one and copies it freely. Outside ref/ and fast/, only the member
 * `scheme` may be touched. Everything else is asked through the questions below and in hsgpic.h. */
#ifndef HSG_PROBLEM_H
#define HSG_PROBLEM_H

#include "ref/vector.h"

enum { HSG_MAX_MAP_PARAMETERS = 4 };

typedef struct hsg_map hsg_map;

/* With only its scheme set, it is the paper's problem in a periodic box. */
struct hsg_problem {
    hsg_scheme scheme;
    hsg_level_set *levels; /* NULL for the method's own */
    bool walls[HSG_MAX_DIMENSION];
    const hsg_map *map; /* NULL where the domain is the box itself */
    double parameters[HSG_MAX_MAP_PARAMETERS];
};

/* ---- Making one. The setters are in hsgpic.h. ---- */

/* `walls` may be NULL, for a periodic box. */
hsg_problem hsg_problem_in_box(const hsg_scheme *scheme, const bool *walls);

/* The same domain with another scheme. A mapped domain keeps its own box. */
hsg_problem hsg_problem_with(const hsg_problem *problem, const hsg_scheme *scheme);

/* The setters check only what they set. This checks the whole, as hsg_solver_open does. */
hsg_status hsg_problem_validate(const hsg_problem *problem, hsg_error *error);

/* Only the domain, and that the method can work in it. */
hsg_status hsg_problem_validate_domain(const hsg_problem *problem, hsg_error *error);

/* Read axes such as "xy" or "x, z". */
hsg_status hsg_walls_parse(bool *walls, const char *axes, hsg_error *error);

/* ---- Its description, for keys and messages ---- */

typedef struct {
    char text[96];
} hsg_name;

/* The axes of the box that end on walls, such as "xy". */
hsg_name hsg_problem_walls_name(const hsg_problem *problem);

/* The names of the maps that hsg_problem_set_map knows, and how many parameters each takes; NULL
 * beyond the last. A name is also the map's key in cases, jobs and Python. */
const char *hsg_map_name(size_t index, size_t *parameter_count);

/* The name of the problem's map, or NULL for a box; and its parameters. */
const char *hsg_problem_map_name(const hsg_problem *problem);
const double *hsg_problem_map_parameters(const hsg_problem *problem, size_t *count);

/* The domain's own coordinate along an axis of the box: x, y and z, or r and theta. */
const char *hsg_problem_coordinate_name(const hsg_problem *problem, int axis);

/* ---- Its geometry. The splines always fill a box, and the domain is its image. ---- */

bool hsg_problem_has_walls(const hsg_problem *problem);

/* Whether a particle's Cartesian x_j is kept within [0, L_j). An angle needs no such care. */
bool hsg_problem_wraps(const hsg_problem *problem, int axis);

/* From a Cartesian point to its coordinates in the box, and back. */
hsg_vector hsg_problem_to_box(const hsg_problem *problem, hsg_vector x);
hsg_vector hsg_problem_from_box(const hsg_problem *problem, hsg_vector in_box);

/* Whether these coordinates lie beyond a wall. A point on a wall does not. */
bool hsg_problem_excludes(const hsg_problem *problem, hsg_vector in_box);

/* The Cartesian gradient at x, from the derivatives by the coordinates of the box. */
hsg_vector hsg_problem_gradient(const hsg_problem *problem, hsg_vector x, hsg_vector derivatives);

/* The scale factors h_j = |dx / d(in_box_j)|, where the first coordinate is `first`. The axes meet
 * at right angles, so the product of the factors is the Jacobian. In a box all are 1. */
hsg_vector hsg_problem_scale_factors(const hsg_problem *problem, double first);

/* The lower and the upper corner of the smallest Cartesian box that holds the domain. */
void hsg_problem_bounds(const hsg_problem *problem, hsg_vector *lower, hsg_vector *upper);

/* The boundary conditions of particles. The first moves them into the period, and both take the
 * weight and the velocity from those beyond a wall. */
void hsg_problem_apply_boundary(const hsg_problem *problem, const hsg_particles *particles);
void hsg_problem_absorb(const hsg_problem *problem, const hsg_particles *particles);

/* ---- Drawing. Particles are drawn in the box, and hsg_problem_place takes them to the domain by
 * a second map, which keeps volumes. ---- */

/* The inverse of hsg_problem_place. A point beyond a wall of a mapped domain is put on it. */
hsg_vector hsg_problem_unplace(const hsg_problem *problem, hsg_vector x);

/* The domain's own coordinate of a drawn point, such as r. It grows with `drawn`. */
double hsg_problem_coordinate(const hsg_problem *problem, int axis, double drawn);

/* A drawn point for a message: "(x, y, z) = (1, 2, 0)" or "(r, theta) = (1, 2)". */
hsg_name hsg_problem_point_name(const hsg_problem *problem, const double *drawn);

/* ---- What opens on a problem ---- */

struct hsg_backend {
    const char *name;
    /* The problem is valid, and lasts until `close`. */
    hsg_status (*open)(const hsg_backend *self, const hsg_problem *problem, void **state,
                       hsg_error *error);
    hsg_status (*answer)(void *state, const hsg_job *job, hsg_error *error);
    void (*close)(void *state);
    double (*memory)(const hsg_problem *problem); /* NULL where it is not known */
    /* Only for hsg_backend_of: */
    const hsg_engine *engine;
    hsg_engine_maker *maker;
};

/* A caller's engine, which is told only the problem's scheme. With a maker, a problem with walls
 * goes to the engine that it makes. Without one, the engine must know its own walls. */
hsg_backend hsg_backend_of(const hsg_engine *engine, hsg_engine_maker *maker);

#endif
