#include "verify/exact/profiles.h"

#include <math.h>

static const double side = 60, ring_radius = 15, ring_width = 1.8;

hsg_box hsg_paper_box(int dimension)
{
    return (hsg_box){dimension, {side, side, side}};
}

hsg_moment hsg_paper_moment(int dimension)
{
    return (hsg_moment){{hsg_paper_box(dimension), pow(side, -dimension), 1, HSG_TWO_HUMPS}, 0.5};
}

static double ring(const void *context, const double *x)
{
    (void)context;
    const double r = hypot(x[0] - side / 2, x[1] - side / 2);
    const double integral = 2 * HSG_PI * ring_radius * sqrt(2 * HSG_PI) * ring_width;
    return side * side / integral * exp(-pow((r - ring_radius) / ring_width, 2) / 2);
}

hsg_solution hsg_paper_ring(void)
{
    /* The spectrum of a Gaussian is at 1 % by k = 3 / width. */
    return (hsg_solution){.density = {.at = ring}, .wavenumber = 3 * side / ring_width};
}

static double sines_at(const hsg_sine_products *self, const double *x, double *field)
{
    const int d = self->box.dimension;
    double k[3], sine[3], cosine[3], density = 1;
    for (int j = 0; j < d; j++) {
        k[j] = 2 * HSG_PI / self->box.length[j];
        sine[j] = sin(k[j] * x[j] + 0.3 + 0.5 * j);
        cosine[j] = cos(k[j] * x[j] + 0.3 + 0.5 * j);
        field[j] = 0;
    }
    for (int i = 0; i < d; i++) {
        if (self->factors == 1) {
            density += sine[i];
            field[i] = -self->charge * cosine[i] / k[i];
        }
        for (int j = 0; j < d && self->factors == 2; j++) {
            density += j > i ? sine[i] * sine[j] : 0;
            if (j != i)
                field[i] -= self->charge * k[i] * cosine[i] * sine[j] / (k[i] * k[i] + k[j] * k[j]);
        }
    }
    return density;
}

static double sines_density(const void *self, const double *x)
{
    return sines_at(self, x, (double[HSG_MAX_DIMENSION]){0});
}

static void sines_field(const void *self, const double *x, double *field)
{
    sines_at(self, x, field);
}

hsg_solution hsg_solution_of_sines(const hsg_sine_products *sines)
{
    return (hsg_solution){{sines_density, sines}, sines_field, 2 * HSG_PI};
}
