/* The constants that the kernels need to move one species through the plasma's next step. */
#include "fast/kernels.h"

hsg_fast_motion hsg_fast_motion_make(const hsg_plasma *plasma, const hsg_species *species,
                                     bool closing, bool opening)
{
    const double *b = plasma->magnetic_field;
    double impulse = species->charge / species->mass * plasma->dt / 4;
    hsg_fast_motion motion = {.closing = closing,
                              .opening = opening,
                              .magnetised = b[0] != 0 || b[1] != 0 || b[2] != 0,
                              .dt = plasma->dt};
    /* Boris: v <- R (v + impulse E) + impulse E. Column k of R is the turned unit vector k. */
    double turn = 2 * impulse / (1 + impulse * impulse * hsg_dot(b, b));
    for (int k = 0; k < HSG_MAX_DIMENSION; k++) {
        hsg_vector before = {{k == 0, k == 1, k == 2}};
        hsg_vector halfway = hsg_vector_add(before, impulse, hsg_cross(before.at, b).at);
        hsg_vector after = hsg_vector_add(before, turn, hsg_cross(halfway.at, b).at);
        for (int j = 0; j < HSG_MAX_DIMENSION; j++) {
            motion.rotation[j][k] = after.at[j];
            motion.response[j][k] = impulse * (after.at[j] + before.at[j]);
        }
    }
    return motion;
}

hsg_fast_source hsg_fast_source_make(const hsg_box *box, const hsg_plasma *plasma,
                                     const hsg_species *species)
{
    const hsg_manufactured *solution = species->source;
    double phase = HSG_PI * (((double)plasma->step + 0.5) * plasma->dt);
    double own_amplitude = species->charge < 0 ? solution->amplitude : 0;
    double mobility = species->charge / species->mass, wavenumber_squared = 0;
    hsg_fast_source source = {.law = solution->velocity,
                              .half_dt = plasma->dt / 2,
                              .scale = plasma->dt * solution->mean_density,
                              .ripple = -own_amplitude * sin(phase),
                              .ripple_rate = -own_amplitude * HSG_PI * cos(phase)};
    for (int j = 0; j < box->dimension; j++) {
        source.scale *= source.law == HSG_MAXWELLIAN ? 1 / sqrt(2 * HSG_PI) : 2 / sqrt(HSG_PI);
        source.wavenumber[j] = 2 * HSG_PI / box->length[j];
        source.inverse_length[j] = 1 / box->length[j];
        wavenumber_squared += source.wavenumber[j] * source.wavenumber[j];
    }
    for (int j = 0; j < 3; j++)
        source.gyration[j] = mobility * plasma->magnetic_field[j];
    source.pull =
        -mobility * solution->mean_density * solution->amplitude * sin(phase) / wavenumber_squared;
    return source;
}
