#include "verify/measure/norm.h"

#include <math.h>

void hsg_products_add(hsg_products *sum, const double *a, const double *m, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        sum->aa += a[i] * a[i];
        sum->am += a[i] * m[i];
        sum->mm += m[i] * m[i];
    }
}

double hsg_products_rest(hsg_products sum, double factor)
{
    return sqrt(fabs(sum.aa - 2 * factor * sum.am + factor * factor * sum.mm));
}

double hsg_products_error(hsg_products sum, double least, double most)
{
    return hsg_products_rest(sum, fmin(fmax(sum.am / sum.mm, least), most)) / sqrt(sum.mm);
}
