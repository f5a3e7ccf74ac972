#include "verify/exact/dirichlet.h"

#include <math.h>

hsg_cosine hsg_sine_between_walls(double amplitude, int half_waves, double length)
{
    return (hsg_cosine){amplitude, half_waves * HSG_PI / length, -HSG_PI / 2};
}

double hsg_product_density(const void *product, const double *x)
{
    const hsg_cosine_product *self = product;
    double density = 1;
    for (int j = 0; j < self->dimension; j++) {
        const hsg_cosine *c = self->factor[j];
        density *= c[0].amplitude * cos(c[0].k * x[j] + c[0].phase) +
                   c[1].amplitude * cos(c[1].k * x[j] + c[1].phase);
    }
    return density;
}

/* Each term of the expanded product is an eigenfunction: Phi = q rho / |k|^2. */
void hsg_product_field(const void *product, const double *x, double *field)
{
    const hsg_cosine_product *self = product;
    const int d = self->dimension;
    double value[HSG_MAX_DIMENSION][2], minus_slope[HSG_MAX_DIMENSION][2];
    for (int j = 0; j < d; j++)
        for (int i = 0; i < 2; i++) {
            const hsg_cosine c = self->factor[j][i];
            value[j][i] = c.amplitude * cos(c.k * x[j] + c.phase);
            minus_slope[j][i] = c.amplitude * c.k * sin(c.k * x[j] + c.phase);
        }
    for (int along = 0; along < d; along++) {
        field[along] = 0;
        for (unsigned term = 0; term < 1U << d; term++) {
            double part = self->charge, square = 0;
            for (int j = 0; j < d; j++) {
                part *= (j == along ? minus_slope : value)[j][term >> j & 1];
                square += pow(self->factor[j][term >> j & 1].k, 2);
            }
            field[along] += part != 0 ? part / square : 0;
        }
    }
}

/* The vacuum potential that vanishes on the first or the second wall. *rise is its slope, away
 * from that wall. */
static double vacuum(const hsg_charge_sheet *sheet, int wall, double x, double *rise)
{
    const double depth = wall ? sheet->gap - x : x, a = sheet->inner, kappa = sheet->kappa;
    *rise = a > 0 ? 1 / (a + x) : cosh(kappa * depth);
    if (a > 0)
        return fabs(log((a + x) / (a + wall * sheet->gap)));
    return kappa > 0 ? sinh(kappa * depth) / kappa : depth;
}

/* Green's function joins those two at the sheet, where the field jumps by 1. */
double hsg_sheet_field(const hsg_charge_sheet *sheet, double x)
{
    double rise[2], at_sheet[2];
    for (int wall = 0; wall < 2; wall++)
        at_sheet[wall] = vacuum(sheet, wall, sheet->at, &rise[wall]);
    const double wronskian = rise[0] * at_sheet[1] + rise[1] * at_sheet[0];
    for (int wall = 0; wall < 2; wall++)
        vacuum(sheet, wall, x, &rise[wall]);
    const double before = -rise[0] * at_sheet[1] / wronskian,
                 after = rise[1] * at_sheet[0] / wronskian;
    return x < sheet->at ? before : x > sheet->at ? after : (before + after) / 2;
}
