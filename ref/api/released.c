/* From a caller's description of a domain to its geometry. */
#include "ref/domain/axis.h"

hsg_geometry hsg_geometry_make(const hsg_domain *domain, const hsg_box *box)
{
    static const hsg_domain periodic = {.kind = HSG_BOX};
    domain = domain ? domain : &periodic;
    return domain->kind == HSG_ANNULUS ? hsg_annulus_geometry(domain)
                                       : hsg_box_geometry(box, domain->walls);
}

bool hsg_geometry_is_periodic(const hsg_geometry *geometry)
{
    return !(geometry->walls[0] || geometry->walls[1] || geometry->walls[2]);
}

bool hsg_geometry_excludes(const hsg_geometry *geometry, hsg_vector coordinates)
{
    for (int j = 0; j < HSG_MAX_DIMENSION; j++)
        if (geometry->walls[j] &&
            (coordinates.at[j] < 0 || coordinates.at[j] > geometry->box.length[j]))
            return true;
    return false;
}

bool hsg_domain_has_walls(const hsg_domain *domain)
{
    return domain &&
           (domain->kind != HSG_BOX || domain->walls[0] || domain->walls[1] || domain->walls[2]);
}

bool hsg_domain_contains(const hsg_domain *domain, const hsg_box *box, const double *x)
{
    const hsg_geometry geometry = hsg_geometry_make(domain, box);
    hsg_vector point = {{0}};
    for (int j = 0; j < geometry.box.dimension; j++)
        point.at[j] = x[j];
    return hsg_vector_is_finite(point) &&
           !hsg_geometry_excludes(&geometry, geometry.coordinates(&geometry, point));
}

uint64_t hsg_domain_nodes(const hsg_domain *domain, const hsg_scheme *scheme)
{
    const hsg_geometry geometry = hsg_geometry_make(domain, &scheme->box);
    uint64_t nodes = 0;
    for (hsg_block block = hsg_block_start(&geometry, scheme); hsg_block_next(scheme, &block);)
        nodes += block.size;
    return nodes;
}

static hsg_status validate_annulus(const hsg_domain *domain, int dimension, hsg_error *error)
{
    const double inner = domain->radius[0], outer = domain->radius[1];
    if (dimension != 2)
        return HSG_FAIL(error, HSG_INVALID, "annulus needs dimension 2, not %d", dimension);
    if (domain->walls[0] || domain->walls[1] || domain->walls[2])
        return HSG_FAIL(error, HSG_INVALID,
                        "walls cannot be given with annulus, whose cylinders are its walls");
    if (!(inner > 0 && inner < outer))
        return HSG_FAIL(error, HSG_INVALID,
                        "annulus has the radii %g and %g, but the first must be above 0 and below "
                        "the second",
                        inner, outer);
    /* Beyond these ratios, r - a or a itself drowns in the round-off of b. */
    if (!(inner >= 1e-40 && outer <= 1e40 && inner >= 1e-6 * outer &&
          outer - inner >= 1e-6 * outer))
        return HSG_FAIL(error, HSG_INVALID,
                        "annulus has the radii %.10g and %.10g, but they must be from 1e-40 to "
                        "1e40, and the hole and the gap at least a millionth of the second",
                        inner, outer);
    return HSG_OK;
}

hsg_status hsg_domain_validate(const hsg_domain *domain, const hsg_scheme *scheme, hsg_error *error)
{
    if (!hsg_domain_has_walls(domain))
        return HSG_OK;
    if ((unsigned)domain->kind > HSG_ANNULUS)
        return HSG_FAIL(error, HSG_INVALID, "domain kind number %d is unknown", (int)domain->kind);
    const int dimension = scheme->box.dimension;
    if (domain->kind == HSG_ANNULUS && validate_annulus(domain, dimension, error))
        return HSG_INVALID;
    for (int j = 0; j < HSG_MAX_DIMENSION; j++)
        if (domain->walls[j] && j >= dimension)
            return HSG_FAIL(error, HSG_INVALID, "walls names the axis %c, but the dimension is %d",
                            "xyz"[j], dimension);
    if (scheme->method == HSG_STD || scheme->method == HSG_SGCT)
        return HSG_FAIL(error, HSG_INVALID,
                        "the method %s needs a periodic box: with %s, use hsg-sparse or hsg-full",
                        hsg_method_name(scheme->method),
                        domain->kind == HSG_ANNULUS ? "annulus" : "walls");
    return HSG_OK;
}
