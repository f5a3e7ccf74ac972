#include "verify/studies/handful.h"

void hsg_handful_fill(hsg_handful *handful, const hsg_box *box)
{
    double(*row)[HSG_HANDFUL] = handful->storage;
    handful->particles =
        (hsg_particles){.count = HSG_HANDFUL, .x = {row[0], row[1], row[2]}, .weight = row[3]};
    handful->probes =
        (hsg_probes){.count = HSG_HANDFUL, .x = {row[4], row[5], row[6]}, .density = row[7]};
    for (size_t s = 0; s < HSG_HANDFUL; s++) {
        handful->particles.weight[s] = 3 * hsg_random_uniform(0, 0, s) - 1;
        for (unsigned j = 0; j < HSG_MAX_DIMENSION; j++) {
            handful->particles.x[j][s] = box->length[j] * hsg_random_uniform(1, j, s);
            handful->probes.x[j][s] = box->length[j] * hsg_random_uniform(2, j, s);
        }
    }
}

void hsg_handful_single(hsg_handful *handful, const hsg_box *box, const double *x)
{
    hsg_handful_fill(handful, box);
    handful->particles.count = 1;
    handful->particles.weight[0] = hsg_box_volume(box);
    for (int j = 0; j < box->dimension; j++)
        handful->particles.x[j][0] = x[j];
}
