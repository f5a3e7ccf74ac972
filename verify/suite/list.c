#include "verify/suite/suite.h"

// clang-format off
#define CLAIMS(X) \
    X(habits) \
    X(precision) \
    X(walls_grounded) \
    X(walls_gauss) \
    X(walls_density) \
    X(waves) \
    X(edges) \
    X(centroid) \
    X(nodes) \
    X(amplitude) \
    X(mode_signs) \
    X(self_force) \
    X(walls_guards) \
    X(walls_probes) \
    X(walls_mirror) \
    X(waves_oblique) \
    X(agreement) \
    X(periodicity) \
    X(linearity) \
    X(symmetry) \
    X(lattice) \
    X(space_combination) \
    X(projection_definite) \
    X(projection_orthogonal) \
    X(space_dimension) \
    X(matrix_rows) \
    X(bias_density) \
    X(bias_field) \
    X(conjecture_field_order) \
    X(bias_walls) \
    X(bias_channel) \
    X(bias_annulus) \
    X(nodal_bias) \
    X(approximation_full) \
    X(approximation_sparse) \
    X(approximation_energy) \
    X(estimator_unbiased) \
    X(estimator_convolution) \
    X(noise_density) \
    X(noise_field) \
    X(noise_particles) \
    X(noise_weighted) \
    X(conjecture_field_noise) \
    X(noise_walls) \
    X(noise_annulus) \
    X(nodal_noise) \
    X(appendix_variance) \
    X(appendix_coefficients) \
    X(appendix_counting) \
    X(appendix_regularity) \
    X(appendix_regularity_gain) \
    X(appendix_mean_potential) \
    X(flight) \
    X(walls_absorption) \
    X(force) \
    X(force_amplitude) \
    X(walls_image_force) \
    X(edges_crossing) \
    X(charge) \
    X(momentum) \
    X(conservation_totals) \
    X(conservation_energy) \
    X(time_order) \
    X(gyration) \
    X(force_magnetised) \
    X(restart) \
    X(walls_slab) \
    X(exb_drift) \
    X(oscillation) \
    X(agreement_in_time) \
    X(manufactured_weights) \
    X(manufactured_paper) \
    X(manufactured_coupled) \
    X(landau) \
    X(landau_oblique) \
    X(two_stream) \
    X(bump_on_tail) \
    X(diocotron) \
    X(thin_layer) \
    X(independent_values)
// clang-format on

#define DECLARE(name) extern const hsg_claim hsg_claim_##name;
#define POINT_TO(name) &hsg_claim_##name,

CLAIMS(DECLARE)
static const hsg_claim *const claims[] = {CLAIMS(POINT_TO)};

size_t hsg_claim_count(void)
{
    return sizeof claims / sizeof claims[0];
}

const hsg_claim *hsg_claim_at(size_t index)
{
    return claims[index];
}
