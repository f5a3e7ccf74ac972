#include "verify/exact/dispersion.h"

#include <math.h>

/* r E_r = rho (r^2 - r_1^2) / 2 + inner, by Gauss's law. The inner wall's charge is such that E_r
 * integrates to 0 from wall to wall. */
double hsg_layer_rotation(const hsg_layer *layer, double r)
{
    const double a = layer->wall[0], b = layer->wall[1], r1 = layer->edge[0], r2 = layer->edge[1];
    const double square_difference = r2 * r2 - r1 * r1;
    const double inner =
        -(square_difference / 2 - r1 * r1 * log(r2 / r1) + square_difference * log(b / r2)) /
        log(b / a);
    return -layer->charge_density * (r * r - r1 * r1 + inner) / (2 * layer->magnetic_field * r * r);
}

static double green(const hsg_layer *layer, int m, double r, double s)
{
    const double a = layer->wall[0], b = layer->wall[1], low = fmin(r, s), high = fmax(r, s);
    return pow(low / high, m) * (1 - pow(a / low, 2 * m)) * (1 - pow(high / b, 2 * m)) /
           (2 * m * (1 - pow(a / b, 2 * m)));
}

hsg_layer_wave hsg_layer_wave_of(const hsg_layer *layer, int m)
{
    const double *r = layer->edge, sigma[] = {-layer->charge_density, layer->charge_density};
    double a[2][2];
    for (int j = 0; j < 2; j++)
        for (int k = 0; k < 2; k++)
            a[j][k] =
                m * (j == k ? hsg_layer_rotation(layer, r[j]) : 0) +
                m * sigma[k] * r[k] * green(layer, m, r[j], r[k]) / (r[j] * layer->magnetic_field);
    const double complex omega =
        (a[0][0] + a[1][1]) / 2 + csqrt(pow((a[0][0] - a[1][1]) / 2, 2) + a[0][1] * a[1][0]);
    const double length = hypot(a[0][1], cabs(omega - a[0][0]));
    return (hsg_layer_wave){omega, {a[0][1] / length, (omega - a[0][0]) / length}};
}
