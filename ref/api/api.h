/* What the two engines share behind the public interface. */
#ifndef HSG_API_H
#define HSG_API_H

#include "ref/domain/domain.h"

/* ---- methods.c ---- */

/* The problem's space, not yet allocated: enough to visit its blocks. It points to the problem. */
hsg_space hsg_problem_space(const hsg_problem *problem);
const hsg_equations *hsg_problem_equations(const hsg_problem *problem);

/* Refuses "other", which only outside programs have. */
hsg_status hsg_own_method_validate(hsg_method method, hsg_error *error);

/* ---- validate.c ---- */

hsg_status hsg_job_validate(const hsg_job *job, const hsg_problem *problem, hsg_error *error);

/* Whether the job needs velocities. */
bool hsg_job_moves(const hsg_job *job);

/* ---- memory.c ---- */

/* About the peak number of bytes that the reference needs. */
double hsg_reference_memory(const hsg_problem *problem);

#endif
