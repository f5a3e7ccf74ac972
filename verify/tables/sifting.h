/* Which columns hold no error. Whatever a name suggests, the values must bear it out. */
#ifndef HSG_SIFTING_H
#define HSG_SIFTING_H

#include "verify/tables/groups.h"

/* Settle `judged`, and enter each column that is left out in the reading, with its reason. `x` has
 * one value for each row. */
hsg_status hsg_columns_sift(hsg_columns *columns, const hsg_groups *groups, const double *x);

#endif
