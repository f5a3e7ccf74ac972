/* t(u) = u + the integral of h_1 / h_2 - 1 from 0 to u. In this form t = u exactly in a box. */
#include "verify/case/fields.h"

#include <math.h>

double hsg_conformal_slope(const hsg_conformal *self, double u)
{
    const hsg_vector h = hsg_problem_scale_factors(self->problem, u);
    return h.at[0] / h.at[1];
}

/* An element's quadrature is good to round-off where the slope changes by at most half. */
static double integrate(const hsg_conformal *self, double from, double to)
{
    const double change = hsg_conformal_slope(self, to) / hsg_conformal_slope(self, from);
    const double middle = (from + to) / 2;
    if (fmax(change, 1 / change) > 1.5)
        return integrate(self, from, middle) + integrate(self, middle, to);
    double sum = 0;
    for (int k = 0; k < HSG_ELEMENT_NODES; k++)
        sum += self->rule.weight[k] *
               (hsg_conformal_slope(self, from + self->rule.node[k] * (to - from)) - 1);
    return sum * (to - from);
}

hsg_conformal hsg_conformal_make(const hsg_problem *problem)
{
    hsg_conformal self = {problem, hsg_element_make(),
                          .step = problem->scheme.box.length[0] / HSG_CONFORMAL_STEPS};
    for (int k = 0; k < HSG_CONFORMAL_STEPS; k++)
        self.integral[k + 1] =
            self.integral[k] + integrate(&self, k * self.step, (k + 1) * self.step);
    return self;
}

double hsg_conformal_t(const hsg_conformal *self, double u)
{
    const int k = (int)fmin(fmax(u / self->step, 0), HSG_CONFORMAL_STEPS);
    return u + self->integral[k] + integrate(self, k * self->step, u);
}

/* By Newton's method. */
double hsg_conformal_u(const hsg_conformal *self, double t, double near)
{
    double u = near;
    for (int round = 0; round < 5; round++)
        u += (t - hsg_conformal_t(self, u)) / hsg_conformal_slope(self, u);
    return u;
}
