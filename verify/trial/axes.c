#include "verify/trial/axes.h"

hsg_axis_names hsg_walls_name(const hsg_domain *domain)
{
    hsg_axis_names names = {""};
    for (int j = 0, count = 0; j < HSG_MAX_DIMENSION; j++)
        if (domain->walls[j])
            names.text[count++] = (char)('x' + j);
    return names;
}
