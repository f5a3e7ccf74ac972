/* Deposit electrons with the density 1 + cos(x) / 2, and read their field, E_x = -sin(x) / 2. */
#include <hsgpic.h>
#include <math.h>
#include <stdio.h>

int main(void)
{
    enum { N = 10000 };
    static double x[N], y[N], weight[N];
    hsg_scheme scheme = {HSG_SPARSE, {2, {2 * HSG_PI, 1}}, .level = 5, .degree = 3};
    for (int s = 0; s < N; s++) {
        x[s] = 2 * HSG_PI * s / N;
        y[s] = 0.6180339887 * s; /* positions wrap round the box */
        weight[s] = (1 + cos(x[s]) / 2) * hsg_box_volume(&scheme.box) / N;
    }
    hsg_species electrons = {-1, 1, .particles = {N, {x, y}, .weight = weight}};
    hsg_plasma plasma = {.species_count = 1, .species = &electrons};
    double at[2] = {HSG_PI / 2, 0.3}, density = 0, field[2] = {0};
    hsg_probes probe = {1, {at, at + 1}, .density = &density, .field = {field, field + 1}};
    hsg_solver *solver;
    hsg_error error;
    hsg_status status = hsg_solver_alloc(&solver, hsg_engine_reference(), &scheme, &error);
    if (status == HSG_OK)
        status = hsg_solver_answer(solver, &(hsg_job){&plasma, .probes = &probe}, &error);
    hsg_solver_free(solver);
    if (status != HSG_OK)
        return fprintf(stderr, "%s\n", error.message), 1;
    printf("density %.2f, E_x %.2f\n", density, field[0]);
    return 0;
}
