#include "hsgpic.h"

#include <string.h>

static const char *const names[] = {[HSG_SPARSE] = "hsg-sparse",
                                    [HSG_FULL] = "hsg-full",
                                    [HSG_SGCT] = "sgct",
                                    [HSG_STD] = "std",
                                    [HSG_OTHER] = "other"};

static bool is_method(hsg_method method)
{
    return (unsigned)method <= HSG_OTHER;
}

const char *hsg_method_name(hsg_method method)
{
    return is_method(method) ? names[method] : "unknown";
}

hsg_status hsg_method_parse(const char *name, hsg_method *method, hsg_error *error)
{
    for (hsg_method candidate = HSG_SPARSE; candidate <= HSG_OTHER; candidate++)
        if (strcmp(name, names[candidate]) == 0) {
            *method = candidate;
            return HSG_OK;
        }
    return HSG_FAIL(error, HSG_INVALID,
                    "unknown method \"%s\": the methods are hsg-sparse, hsg-full, sgct and std",
                    name);
}

hsg_status hsg_scheme_validate(const hsg_scheme *scheme, hsg_error *error)
{
    if (!is_method(scheme->method))
        return HSG_FAIL(error, HSG_INVALID, "method number %d is unknown", (int)scheme->method);
    if (scheme->level < 1 || scheme->level > HSG_MAX_LEVEL)
        return HSG_FAIL(error, HSG_INVALID, "level is %d, but must be from 1 to %d", scheme->level,
                        HSG_MAX_LEVEL);
    const int lowest_degree = scheme->method == HSG_OTHER ? 0 : 1;
    if (scheme->degree < lowest_degree || scheme->degree > HSG_MAX_DEGREE)
        return HSG_FAIL(error, HSG_INVALID, "degree is %d, but must be from %d to %d",
                        scheme->degree, lowest_degree, HSG_MAX_DEGREE);
    if ((scheme->method == HSG_SGCT || scheme->method == HSG_STD) && scheme->degree % 2 == 0)
        return HSG_FAIL(error, HSG_INVALID, "degree is %d, but %s has the degrees 1, 3 and 5",
                        scheme->degree, names[scheme->method]);
    return hsg_box_validate(&scheme->box, error);
}

uint64_t hsg_scheme_nodes(const hsg_scheme *scheme)
{
    return hsg_domain_nodes(NULL, scheme);
}
