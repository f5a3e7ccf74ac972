#include "verify/exact/response.h"

#include <math.h>

/* Over the pace. The trapezoid rule then errs by STEP^2 / 24 = 1e-4 in a frequency. */
static const double STEP = 0.05;

double hsg_ripple_drift(const hsg_ripple_mode *mode, size_t beam)
{
    double drift = 0;
    for (const hsg_beam *other = mode->beams; other < mode->beams + mode->count; other++)
        drift += other->fraction * (mode->beams[beam].drift[0] - other->drift[0]);
    return drift;
}

double hsg_ripple_pace(const hsg_ripple *ripple, hsg_factors factors)
{
    double pace = fmax(sqrt(fabs(factors.on[HSG_ON_PLASMA])), 1e-6);
    for (const hsg_ripple_mode *mode = ripple->modes; mode < ripple->modes + ripple->count; mode++)
        for (size_t b = 0; b < mode->count; b++) {
            pace = fmax(pace, fabs(factors.on[HSG_ON_DRIFT] * hsg_ripple_drift(mode, b)) / 2);
            pace = fmax(pace, fabs(factors.on[HSG_ON_THERMAL]) * mode->beams[b].thermal_speed[0]);
        }
    return pace;
}

double hsg_response_reach(const hsg_ripple *ripple, hsg_factors factors)
{
    return (HSG_RESPONSE_STEPS - 100) * STEP / hsg_ripple_pace(ripple, factors);
}

void hsg_responses_plan(hsg_responses *n, const hsg_ripple *ripple, hsg_factors factors, double end)
{
    const double step = fmax(STEP / hsg_ripple_pace(ripple, factors), end / HSG_RESPONSE_STEPS);
    for (size_t m = 0; m < ripple->count; m++) {
        n->of[m].step = step;
        n->of[m].count = 1 + (size_t)fmax(1, fmin(ceil(end / step), HSG_RESPONSE_STEPS));
    }
}

/* Against friction, a particle streams for the time t as a free one does for
 * tau = (1 - exp(-nu t)) / nu. In tau the equation keeps its form, but for a factor
 * exp(2 nu t) = 1 / (1 - nu tau)^2 on n under the integral. */
static double tau_of(const hsg_response *response, double time)
{
    return response->friction == 0 ? time : -expm1(-response->friction * time) / response->friction;
}

static double tau_step(const hsg_response *response)
{
    const double steps = (double)(response->count - 1);
    return tau_of(response, response->step * steps) / steps;
}

/* Puts the source in the response, and returns the number of steps after which the kernel is 0. */
static size_t stream(hsg_response *response, double complex *kernel, const hsg_ripple_mode *mode,
                     hsg_factors factors)
{
    const double step = tau_step(response);
    size_t support = 1;
    for (size_t j = 0; j < response->count; j++)
        response->value[j] = kernel[j] = 0;
    for (size_t b = 0; b < mode->count; b++) {
        const double drift = factors.on[HSG_ON_DRIFT] * hsg_ripple_drift(mode, b);
        const double width = fabs(factors.on[HSG_ON_THERMAL]) * mode->beams[b].thermal_speed[0];
        for (size_t j = 0; j < response->count && width * step * (double)j < 8; j++) {
            const double t = step * (double)j;
            const double complex s =
                cexp((factors.on[HSG_EXTRA_RATE] - I * drift) * t - width * width * t * t / 2);
            response->value[j] += mode->source[b] * s;
            kernel[j] += factors.on[HSG_ON_PLASMA] * mode->beams[b].fraction * t * s;
            support = j + 1 > support ? j + 1 : support;
        }
    }
    return support;
}

/* n = S - K * n by the trapezoid rule, which is explicit since K(0) = 0. */
static void screen(hsg_response *response, const double complex *kernel, size_t support)
{
    const double step = tau_step(response);
    double complex *n = response->value, integrand[HSG_RESPONSE_STEPS + 1];
    for (size_t j = 1; j < response->count; j++) {
        const size_t lags = j < support ? j : support;
        double re = 0, im = 0; /* by parts, since C checks each complex product for NaN */
        for (size_t lag = 1; lag < lags; lag++) {
            const double complex a = kernel[lag], b = integrand[j - lag];
            re += creal(a) * creal(b) - cimag(a) * cimag(b);
            im += creal(a) * cimag(b) + cimag(a) * creal(b);
        }
        n[j] -= step * (re + I * im + kernel[j] * n[0] / 2);
        integrand[j] = n[j] / pow(1 - response->friction * step * (double)j, 2);
    }
}

void hsg_responses_solve(hsg_responses *n, const hsg_ripple *ripple, hsg_factors factors)
{
    double complex kernel[HSG_RESPONSE_STEPS + 1];
    for (size_t m = 0; m < ripple->count; m++) {
        n->of[m].friction = -2 * factors.on[HSG_FRICTION_RATE];
        screen(&n->of[m], kernel, stream(&n->of[m], kernel, &ripple->modes[m], factors));
    }
}

double hsg_responses_size(const hsg_responses *n, const hsg_ripple *ripple, double time)
{
    double size = 0;
    for (size_t m = 0; m < ripple->count; m++)
        size = hypot(size, sqrt(ripple->modes[m].share) * cabs(hsg_response_at(&n->of[m], time)));
    return size;
}

/* R = -K - K * R */
void hsg_response_resolvent(hsg_response *response, const hsg_ripple_mode *mode,
                            hsg_factors factors)
{
    double complex kernel[HSG_RESPONSE_STEPS + 1];
    response->friction = 0;
    const size_t support = stream(response, kernel, mode, factors);
    for (size_t j = 0; j < response->count; j++)
        response->value[j] = -kernel[j];
    screen(response, kernel, support);
}

/* n(t) = exp(-i w t) (1 + integral_0^t R(s) exp(i w s) ds) */
void hsg_response_to_particle(hsg_response *response, const hsg_response *resolvent,
                              double frequency)
{
    response->step = resolvent->step;
    response->count = resolvent->count;
    response->friction = 0;
    const double complex turn = cexp(I * frequency * resolvent->step);
    double complex phase = 1, integral = 0;
    for (size_t j = 0; j < resolvent->count; j++) {
        const double complex term = resolvent->step * resolvent->value[j] * phase;
        response->value[j] = conj(phase) * (1 + integral + term / 2);
        integral += term;
        phase *= turn;
    }
}

double complex hsg_response_at(const hsg_response *response, double time)
{
    const double place =
        fmin(tau_of(response, fabs(time)) / tau_step(response), (double)(response->count - 1));
    const size_t j = (size_t)fmin(place, (double)(response->count - 2));
    const double complex n =
        response->value[j] + (place - (double)j) * (response->value[j + 1] - response->value[j]);
    return time < 0 ? conj(n) : n;
}
