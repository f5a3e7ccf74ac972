/* Every claim, in the order of the report. */
#include "verify/harness/claim.h"

// clang-format off
#define CLAIMS(X) \
    X(waves) \
    X(agreement) \
    X(precision) \
    X(periodicity) \
    X(linearity) \
    X(symmetry) \
    X(lattice) \
    X(charge) \
    X(momentum) \
    X(time_order) \
    X(gyration) \
    X(oscillation) \
    X(agreement_in_time) \
    X(node_counts)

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
