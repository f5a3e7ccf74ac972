/* The box: its volume, and the periodic image of a coordinate. */
#include "hsgpic.h"

#include <math.h>

hsg_status hsg_box_validate(const hsg_box *box, hsg_error *error)
{
    if (box->dimension < 1 || box->dimension > HSG_MAX_DIMENSION)
        return HSG_FAIL(error, HSG_INVALID, "dimension is %d, but must be 1, 2 or 3",
                        box->dimension);
    /* The fifth power of a side, as in the potential times the volume, must fit a double. */
    for (int j = 0; j < box->dimension; j++)
        if (!(box->length[j] >= 1e-50 && box->length[j] <= 1e50))
            return HSG_FAIL(error, HSG_INVALID, "length is %g, but must be from 1e-50 to 1e50",
                            box->length[j]);
    return HSG_OK;
}

double hsg_box_volume(const hsg_box *box)
{
    double volume = 1;
    for (int j = 0; j < box->dimension; j++)
        volume *= box->length[j];
    return volume;
}

double hsg_wrap(double x, double length)
{
    if (x >= 0 && x < length)
        return x;
    double image = fmod(x, length);
    if (image < 0)
        image += length;
    return image == length ? 0 : image; /* -1e-20 + length rounds to length */
}
