/* Where the plasma lives. The splines always fill a box; a domain maps points to that box. In the
 * periodic box, the paper's case, the map only wraps them. */
#ifndef HSG_GEOMETRY_H
#define HSG_GEOMETRY_H

#include "ref/vector.h"

/* Across the first axis the domain is w(u) = start + growth u times as wide as its box. */
typedef struct {
    double start;
    double growth;
} hsg_flare;

typedef struct hsg_geometry hsg_geometry;
struct hsg_geometry {
    hsg_box box;
    bool walls[HSG_MAX_DIMENSION];
    hsg_flare flare;
    double radius[2]; /* of an annulus */
    /* The same point, with its periodic components inside the box. */
    hsg_vector (*wrap)(const hsg_geometry *self, hsg_vector x);
    /* Its coordinates in the box. */
    hsg_vector (*coordinates)(const hsg_geometry *self, hsg_vector x);
    /* A gradient at x, from the derivatives by those coordinates. */
    hsg_vector (*gradient)(const hsg_geometry *self, hsg_vector x, hsg_vector derivatives);
};

/* A domain of NULL is the periodic box. */
hsg_geometry hsg_geometry_make(const hsg_domain *domain, const hsg_box *box);
hsg_geometry hsg_box_geometry(const hsg_box *box, const bool *walls);
hsg_geometry hsg_annulus_geometry(const hsg_domain *domain);

/* An engine's context is not const, but ours only read it. */
static inline void *hsg_domain_as_context(const hsg_domain *domain)
{
    const union {
        const hsg_domain *domain;
        void *context;
    } both = {domain};
    return both.context;
}

bool hsg_geometry_is_periodic(const hsg_geometry *geometry);

/* Whether these coordinates lie beyond a wall. A point on a wall does not. */
bool hsg_geometry_excludes(const hsg_geometry *geometry, hsg_vector coordinates);

#endif
