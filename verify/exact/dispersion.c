/* For drifting Maxwellians the dielectric function is
 *
 *     eps(omega) = 1 + sum_beams n integral_0^inf t exp(i (omega - k u) t - (k sigma t)^2 / 2) dt,
 *
 * which converges for damped waves too, and so needs no Landau contour. */
#include "verify/exact/dispersion.h"
#include "verify/measure/gauss.h"

#include <math.h>

typedef struct {
    double complex eps;
    double complex slope;
} dielectric;

static void add_warm(dielectric *sum, double fraction, double complex shifted, double width)
{
    const hsg_gauss rule = hsg_gauss_rule(6, 8);
    const double end = 12 / width; /* exp(-72) is left */
    for (size_t g = 0; g < hsg_gauss_count(&rule); g++) {
        double weight;
        const double t = end * hsg_gauss_point(&rule, g, &weight);
        const double complex term =
            fraction * end * weight * t * cexp(I * shifted * t - pow(width * t, 2) / 2);
        sum->eps += term;
        sum->slope += I * t * term;
    }
}

/* Eight widths from resonance the integral is -sum_j (2j+1)!! width^2j / shifted^(2j+2). */
static void add_cold(dielectric *sum, double fraction, double complex shifted, double width)
{
    double complex term = -fraction / (shifted * shifted);
    for (int j = 0; j < 24; j++) {
        sum->eps += term;
        sum->slope -= (2 * j + 2) * term / shifted;
        term *= (2 * j + 3) * width * width / (shifted * shifted);
    }
}

static dielectric dielectric_at(const hsg_beam *beams, size_t count, double k, double complex omega)
{
    dielectric sum = {1, 0};
    for (const hsg_beam *beam = beams; beam < beams + count; beam++) {
        const double complex shifted = omega - k * beam->drift[0];
        const double width = k * beam->thermal_speed[0];
        (cabs(shifted) < 8 * width ? add_warm : add_cold)(&sum, beam->fraction, shifted, width);
    }
    return sum;
}

hsg_wave hsg_dispersion_root(const hsg_beam *beams, size_t count, double k, hsg_wave guess)
{
    double complex omega = guess.frequency + I * guess.rate;
    for (int iteration = 0; iteration < 50 && isfinite(cabs(omega)); iteration++) {
        const dielectric here = dielectric_at(beams, count, k, omega);
        const double complex step = here.eps / here.slope;
        omega -= step;
        if (cabs(step) < 1e-12 && cabs(here.eps) < 1e-3)
            return (hsg_wave){creal(omega), cimag(omega)};
    }
    return (hsg_wave){NAN, NAN};
}

/* Newton's method from around each beam's own plasma wave. A root's term in the solution is about
 * exp(rate t) / eps' times the transform of the source. */
hsg_wave hsg_dispersion_leading_root(const hsg_beam *beams, const double complex *source,
                                     size_t count, double k, double time)
{
    hsg_wave best = {NAN, NAN};
    double best_size = -INFINITY;
    for (const hsg_beam *beam = beams; beam < beams + count; beam++) {
        const double width = k * beam->thermal_speed[0];
        const double own = sqrt(beam->fraction + 3 * width * width);
        const double rates[] = {0.3 * sqrt(beam->fraction), -0.5 * width};
        for (int place = 4; place >= -4; place--)
            for (size_t r = 0; r < 2; r++) {
                const hsg_wave guess = {k * beam->drift[0] + 0.3 * place * own, rates[r]};
                const hsg_wave root = hsg_dispersion_root(beams, count, k, guess);
                const dielectric here =
                    dielectric_at(beams, count, k, root.frequency + I * root.rate);
                double excited = 0;
                for (size_t b = 0; b < count; b++)
                    excited += cabs(source[b]) /
                               (hypot(root.frequency - k * beams[b].drift[0], root.rate) +
                                k * beams[b].thermal_speed[0]);
                const double size = root.rate * time + log(excited / cabs(here.slope));
                if (size > best_size + 1e-6 ||
                    (size > best_size - 1e-6 && root.frequency > best.frequency)) {
                    best = root;
                    best_size = size;
                }
            }
    }
    return best;
}
