/* From what the particles deposit on the carriers to what they gather there, for all methods. */
#ifndef HSG_FAST_FIELD_H
#define HSG_FAST_FIELD_H

#include "fast/sparse.h"
#include "fast/tensor.h"

typedef struct {
    hsg_fast_pool pool;
    hsg_fast_workspace work;
    bool is_sparse; /* which of the two solvers is in use */
    hsg_fast_sparse sparse;
    hsg_fast_tensor tensor;
    double *load;
    double *potential;
    double *lookup; /* on the padded carriers, for the particles or the probes to gather */
} hsg_fast_field;

/* With field->pool.counting set beforehand, this only counts the bytes. */
void hsg_fast_field_alloc(hsg_fast_field *field, const hsg_problem *problem);
void hsg_fast_field_fill(hsg_fast_field *field, const hsg_fast_kernels *kernels);

/* Set an unknown's load from `copies` arrays of deposits, one after another, and from the other
 * ranks. Fails, on every rank, unless the sum is finite. */
hsg_status hsg_fast_field_collect(hsg_fast_field *field, hsg_fast_unknown unknown,
                                  const double *deposits, size_t copies, const hsg_ranks *ranks,
                                  hsg_error *error);

/* Set the potential from the load. */
hsg_status hsg_fast_field_solve(hsg_fast_field *field, hsg_error *error);

/* sum q w Phi(x) / 2 = load . potential / 2 */
double hsg_fast_field_energy(const hsg_fast_field *field);

/* Fill the lookup. For HSG the field is the descent of the potential. */
void hsg_fast_field_tabulate_field(hsg_fast_field *field);
void hsg_fast_field_tabulate_potential(hsg_fast_field *field);
void hsg_fast_field_tabulate_density(hsg_fast_field *field, double load_factor);

#endif
