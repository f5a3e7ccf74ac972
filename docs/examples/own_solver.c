/* Put a solver of one's own behind hsg_engine, and run the claims on it. This one is a
 * cloud-in-cell deposit in one dimension, with no field and no time loop. */
#include <hsgpic_verify.h>
#include <stdio.h>
#include <stdlib.h>

typedef struct {
    size_t left, right; /* the two nodes around a point */
    double share;       /* of the right one */
} cell;

static cell locate(double x, double length, size_t nodes)
{
    double position = hsg_wrap(x, length) / length * (double)nodes;
    size_t left = (size_t)position;
    return (cell){left % nodes, (left + 1) % nodes, position - (double)left};
}

static hsg_status answer(void *state, const hsg_scheme *scheme, const hsg_job *job,
                         hsg_error *error)
{
    (void)state;
    const hsg_particles *particles = &job->plasma->species[0].particles;
    const hsg_probes *probes = job->probes;
    const double length = scheme->box.length[0];
    const size_t nodes = (size_t)1 << scheme->level;
    double *grid = calloc(nodes, sizeof *grid);
    if (!grid)
        return HSG_FAIL(error, HSG_NO_MEMORY, "no memory for %zu nodes", nodes);
    for (size_t s = 0; s < particles->count; s++) {
        cell c = locate(particles->x[0][s], length, nodes);
        grid[c.left] += particles->weight[s] * (1 - c.share) * (double)nodes / length;
        grid[c.right] += particles->weight[s] * c.share * (double)nodes / length;
    }
    for (size_t k = 0; probes && probes->density && k < probes->count; k++) {
        cell c = locate(probes->x[0][k], length, nodes);
        probes->density[k] = grid[c.left] * (1 - c.share) + grid[c.right] * c.share;
    }
    free(grid);
    return HSG_OK;
}

int main(void)
{
    hsg_engine engine = {.name = "cloud in cell", .answer = answer};
    hsg_subject subject = {HSG_STD, .dimension = 1, .degree = 1, .no_field = true};
    hsg_verify_options options = {.engine = &engine, .subject = &subject, .seed = 1};
    hsg_report *report;
    hsg_error error;
    hsg_status status = hsg_verify(&options, &report, &error);
    if (status == HSG_OK)
        status = hsg_report_write(report, "own-report", &error);
    hsg_verdict verdict = status == HSG_OK ? hsg_report_verdict(report) : HSG_VERDICT_FAIL;
    puts(status == HSG_OK ? hsg_verdict_name(verdict) : error.message);
    hsg_report_free(report);
    return verdict == HSG_VERDICT_PASS ? 0 : 1;
}
