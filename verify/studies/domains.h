/* One study between walls, for an outside program and for our own engines alike. */
#ifndef HSG_DOMAINS_H
#define HSG_DOMAINS_H

#include "verify/trial/claim.h"

extern const hsg_variant hsg_wall_variants[];

/* Attempt the study. A subject is studied between the walls that it declares. Our engines are
 * studied in each domain of the variant's dimension. It becomes the trial's problem, and its name
 * extends the trial's id.
 *
 * A study sees the annulus as a box with walls across x. There x is r less the inner radius, y goes
 * once round, and vectors have their components along r and theta. */
void hsg_in_each_domain(hsg_trial *trial, void (*study)(hsg_trial *trial));

/* 0 in a box. */
double hsg_inner_radius(const hsg_trial *trial);

/* Axes whose id and title name the trial's domain. */
hsg_axes hsg_domain_axes(const hsg_trial *trial, const char *id, const char *title);

#endif
