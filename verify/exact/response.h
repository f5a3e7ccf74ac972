/* The linear initial-value problem of a ripple. The charge density of each mode goes as n(t), where
 *
 *     n(t) = sum_b c_b S_b(t) - F integral_0^t (t - s) sum_b f_b S_b(t - s) n(s) ds,
 *     S_b(t) = exp(-i k u_b t - (k v_b t)^2 / 2),
 *
 * for beams with the shares f_b of omega_p^2 and c_b of the first ripple. Time is in 1 / omega_p.
 * The modes do not interact, and their field energies add. */
#ifndef HSG_RESPONSE_H
#define HSG_RESPONSE_H

#include "hsgpic.h"

#include <complex.h>

enum { HSG_RIPPLE_MODES = 16, HSG_RIPPLE_BEAMS = 256, HSG_RESPONSE_STEPS = 1360 };

typedef struct {
    size_t count;
    hsg_beam beams[HSG_RIPPLE_BEAMS];        /* f, and k u and k v over omega_p along axis 0 */
    double complex source[HSG_RIPPLE_BEAMS]; /* c; their moduli sum to 1 */
    double trapping; /* (bounce frequency / omega_p)^2 at |n| = 1: for electrons, alpha */
    double share;    /* of the field energy, while every mode has |n| = 1 */
} hsg_ripple_mode;

typedef struct {
    size_t count;
    hsg_ripple_mode modes[HSG_RIPPLE_MODES];
    double plasma_frequency; /* in the case's units */
} hsg_ripple;

typedef enum {
    HSG_ON_PLASMA,
    HSG_ON_THERMAL,
    HSG_ON_DRIFT,
    HSG_EXTRA_RATE,
    HSG_FRICTION_RATE,
    HSG_FACTOR_COUNT
} hsg_factor;

/* F on omega_p^2, and those on all thermal speeds and on all drifts. Then two rates g that no
 * collisionless plasma has. The extra rate multiplies S, and so n, by exp(g t). Friction is
 * dv/dt = 2 g v, which does the same to a cold plasma, but also cools or heats a warm one. */
typedef struct {
    double on[HSG_FACTOR_COUNT];
} hsg_factors;

#define HSG_AS_STATED ((hsg_factors){{1, 1, 1, 0, 0}})

/* Values at the times j * step, in the frame of the mean drift, which changes no |n|. With
 * friction they span the same time, at equal distances of streaming. */
typedef struct {
    double step;
    size_t count;
    double friction; /* nu in dv/dt = -nu v */
    double complex value[HSG_RESPONSE_STEPS + 1];
} hsg_response;

typedef struct {
    hsg_response of[HSG_RIPPLE_MODES]; /* each mode, with one step and one count */
} hsg_responses;

/* The rate of the fastest change: omega_p, unless streaming is faster. */
double hsg_ripple_pace(const hsg_ripple *ripple, hsg_factors factors);

/* The longest time that a response resolves, with a margin to spare. */
double hsg_response_reach(const hsg_ripple *ripple, hsg_factors factors);

/* Set the step and the count, for times up to `end`. */
void hsg_responses_plan(hsg_responses *n, const hsg_ripple *ripple, hsg_factors factors,
                        double end);

/* Fill planned responses with n(t). */
void hsg_responses_solve(hsg_responses *n, const hsg_ripple *ripple, hsg_factors factors);

/* The root of the field energy, sqrt(sum share |n|^2). With one mode that is |n|. */
double hsg_responses_size(const hsg_responses *n, const hsg_ripple *ripple, double time);

/* Fill a planned response with R(t), by which any source S gives n = S + R * S. It leaves
 * out friction. */
void hsg_response_resolvent(hsg_response *response, const hsg_ripple_mode *mode,
                            hsg_factors factors);

/* n(t) for the source exp(-i frequency t): one particle that streams and is screened. */
void hsg_response_to_particle(hsg_response *response, const hsg_response *resolvent,
                              double frequency);

/* k u / omega_p of a beam in the response's frame. */
double hsg_ripple_drift(const hsg_ripple_mode *mode, size_t beam);

/* Interpolated. Before t = 0 it is the mirror image. */
double complex hsg_response_at(const hsg_response *response, double time);

#endif
