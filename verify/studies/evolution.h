/* A manufactured solution through the time loop, with electrons and ions from a quiet start. */
#ifndef HSG_EVOLUTION_H
#define HSG_EVOLUTION_H

#include "verify/trial/claim.h"

enum { HSG_EVOLUTION_STAGES = 4 };

typedef struct {
    const char *name; /* of the plot */
    hsg_manufactured solution;
    int level;
    size_t count;
    double dt;
    int64_t steps; /* to each stage */
} hsg_evolution;

/* The relative L2 error of the electrons' density at each stage. The particles feel `force` times
 * their own field, while the source stays that of the true force. */
bool hsg_evolution_errors(hsg_trial *trial, const hsg_evolution *evolution, double force,
                          hsg_point *errors);

/* Check that the largest of those errors stays under what a correct code could show, and plot
 * them. *limit is that limit. */
bool hsg_evolution_judge(hsg_trial *trial, const hsg_evolution *evolution, hsg_point *errors,
                         double *limit);

void hsg_evolution_plot(hsg_trial *trial, const hsg_evolution *evolution, hsg_style style,
                        const char *label, const hsg_point *errors);

#endif
