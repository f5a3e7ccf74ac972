#include "verify/trial/experiment.h"

#include <gsl/gsl_sort_double.h>
#include <stdlib.h>

/* The rows, sorted by the key sum_j x_j / L_j mod 1, which varies along every axis. */
typedef struct {
    const hsg_box *box;
    const hsg_particles *rows;
    double *key;
    size_t *order;
} sorted_rows;

static double key_of(const hsg_box *box, const hsg_particles *particles, size_t s)
{
    double sum = 0;
    for (int j = 0; j < box->dimension; j++)
        sum += particles->x[j][s] / box->length[j];
    return sum - floor(sum);
}

/* A difference in units of a side, taken the shortest way round the box. */
static double apart(double difference)
{
    return fabs(difference - rint(difference));
}

/* The sum over the axes, which is at least the distance of the keys. */
static double distance(const sorted_rows *sorted, size_t row, const hsg_particles *start, size_t s)
{
    double sum = 0;
    for (int j = 0; j < sorted->box->dimension; j++)
        sum += apart((sorted->rows->x[j][row] - start->x[j][s]) / sorted->box->length[j]);
    return sum;
}

/* Find the particle's key among the rows, and look both ways until the keys alone are too far. */
static size_t nearest(const sorted_rows *sorted, const hsg_particles *start, size_t s)
{
    const size_t count = sorted->rows->count;
    const double key = key_of(sorted->box, start, s);
    size_t low = 0, best = s;
    for (size_t high = count; low < high;)
        if (sorted->key[sorted->order[(low + high) / 2]] < key)
            low = (low + high) / 2 + 1;
        else
            high = (low + high) / 2;
    double least = distance(sorted, s, start, s);
    for (int upward = 0; upward <= 1; upward++)
        for (size_t step = 0; step < count; step++) {
            const size_t row =
                sorted->order[(upward ? low + step : low + count - 1 - step) % count];
            if (!(apart(sorted->key[row] - key) < least))
                break;
            const double found = distance(sorted, row, start, s);
            best = found < least ? row : best;
            least = found < least ? found : least;
        }
    return best;
}

hsg_status hsg_rows_match(hsg_experiment *job, hsg_error *error)
{
    const hsg_box *box = &job->scheme.box;
    const size_t count = job->end.count;
    hsg_experiment answer;
    HSG_TRY(hsg_experiment_copy(&answer, job, error));
    const sorted_rows sorted = {box, &answer.end, calloc(count + 1, sizeof(double)),
                                calloc(count + 1, sizeof(size_t))};
    const bool ready = sorted.key && sorted.order;
    for (size_t row = 0; ready && row < count; row++)
        sorted.key[row] = key_of(box, &answer.end, row);
    if (ready)
        gsl_sort_index(sorted.order, sorted.key, 1, count);
    for (size_t s = 0; ready && s < count; s++) {
        const size_t row = nearest(&sorted, &job->start, s);
        for (int j = 0; j < box->dimension; j++) {
            job->end.x[j][s] = answer.end.x[j][row];
            job->end.v[j][s] = answer.end.v[j][row];
        }
    }
    free(sorted.key);
    free(sorted.order);
    hsg_experiment_free(&answer);
    return ready ? HSG_OK : HSG_FAIL(error, HSG_NO_MEMORY, "no memory to match rows");
}

hsg_phase_point hsg_offset_of_nearest_row(const hsg_experiment *job, hsg_phase_point point)
{
    hsg_phase_point best = {{NAN, NAN, NAN}, {NAN, NAN, NAN}};
    double least = INFINITY;
    for (size_t row = 0; row < job->end.count; row++) {
        hsg_phase_point offset = {{0}, {0}};
        double size = 0;
        for (int j = 0; j < job->scheme.box.dimension && j < HSG_MAX_DIMENSION; j++) {
            offset.x[j] = hsg_experiment_offset(job, j, row, point.x[j]);
            offset.v[j] = job->end.v[j][row] - point.v[j];
            size += fabs(offset.x[j]) + fabs(offset.v[j] * job->dt) * (double)job->steps;
        }
        if (size < least && job->end.weight[row] != 0) {
            least = size;
            best = offset;
        }
    }
    return best;
}
