/* For drifting Maxwellians the dielectric function is
 *
 *     eps(omega) = 1 + sum_beams n integral_0^inf t exp(i (omega - k u) t - (k sigma t)^2 / 2) dt,
 *
 * which converges for damped waves too, and so needs no Landau contour. */
#include "verify/exact/dispersion.h"
#include "verify/measure/gauss.h"

#include <complex.h>
#include <math.h>

/* eps / eps' */
static double complex newton_step(const hsg_beam *beams, size_t count, double k,
                                  double complex omega)
{
    const hsg_gauss rule = hsg_gauss_rule(6, 8);
    double complex eps = 1, slope = 0;
    for (const hsg_beam *beam = beams; beam < beams + count; beam++) {
        const double width = k * beam->thermal_speed[0], end = 12 / width; /* exp(-72) is left */
        for (size_t g = 0; g < hsg_gauss_count(&rule); g++) {
            double weight;
            const double t = end * hsg_gauss_point(&rule, g, &weight);
            const double complex term =
                beam->fraction * end * weight * t *
                cexp(I * (omega - k * beam->drift[0]) * t - pow(width * t, 2) / 2);
            eps += term;
            slope += I * t * term;
        }
    }
    return eps / slope;
}

hsg_wave hsg_dispersion_root(const hsg_beam *beams, size_t count, double k, hsg_wave guess)
{
    double complex omega = guess.frequency + I * guess.rate;
    for (int iteration = 0; iteration < 50; iteration++) {
        const double complex step = newton_step(beams, count, k, omega);
        omega -= step;
        if (cabs(step) < 1e-12)
            return (hsg_wave){creal(omega), cimag(omega)};
    }
    return (hsg_wave){NAN, NAN};
}
