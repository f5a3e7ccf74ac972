/* What a series shows, whether it holds errors or values. */
#ifndef HSG_FINDING_H
#define HSG_FINDING_H

#include "verify/measure/convergence.h"
#include "verify/report/order.h"
#include "verify/tables/series.h"

typedef struct {
    hsg_check check;
    hsg_order_fit fit;
    double round_off; /* as given or as found */
    hsg_richardson richardson;
} hsg_rating;

#endif
