#include "verify/diagnosis/faults.h"

#include "verify/trial/setup.h"

#include <math.h>

static size_t list_swaps(int first, int second, hsg_fault *faults)
{
    size_t count = 0;
    for (hsg_swap particles = HSG_UNSWAPPED; particles <= HSG_SWAP_INDICES; particles++)
        for (hsg_swap probes = HSG_UNSWAPPED; probes <= HSG_SWAP_INDICES; probes++) {
            if (particles && probes && particles != probes)
                continue;
            hsg_fault fault = {{first, second}, particles, probes, .swap_components = false};
            if (particles || probes)
                faults[count++] = fault;
            fault.swap_components = true;
            faults[count++] = fault;
        }
    return count;
}

/* On smooth waves a shift of the probes looks like one of the particles, and a shift of both like
 * none. So those are listed only for an exact comparison. */
static size_t list_shifts(int axis, bool exact, hsg_fault *faults)
{
    const double shifts[] = {0.5, -0.5, 1, -1};
    size_t count = 0;
    for (size_t i = 0; i < sizeof shifts / sizeof *shifts; i++) {
        hsg_fault fault = {.shifted_axis = axis, .shift_particles = shifts[i]};
        faults[count++] = fault;
        if (!exact)
            continue;
        fault.shift_probes = shifts[i];
        if (fabs(shifts[i]) < 1)
            faults[count++] = fault;
        fault.shift_particles = 0;
        faults[count++] = fault;
    }
    return count;
}

static size_t list_schemes(const hsg_scheme *claimed, hsg_fault *faults)
{
    size_t count = 0;
    for (hsg_method method = HSG_SPARSE; method < HSG_OTHER; method++)
        for (int degree = 1; degree <= HSG_MAX_DEGREE; degree++) {
            hsg_scheme scheme = {method, claimed->box, claimed->level, degree};
            bool one_change = (method == claimed->method) != (degree == claimed->degree);
            if (one_change && hsg_scheme_validate(&scheme, NULL) == HSG_OK)
                faults[count++] = (hsg_fault){.method = method, .degree = degree};
        }
    for (int change = -1; change <= 1; change += 2)
        faults[count++] =
            (hsg_fault){.method = claimed->method, .degree = claimed->degree, .level = change};
    return count;
}

size_t hsg_faults_list(const hsg_scheme *scheme, bool exact, hsg_fault *faults)
{
    int dimension = scheme->box.dimension;
    size_t count = 0;
    faults[count++] = (hsg_fault){0};
    for (int axis = -1; axis < (dimension > 1 ? dimension : 0); axis++)
        count += list_shifts(axis, exact, faults + count);
    for (int first = 0; first < dimension; first++)
        for (int second = first + 1; second < dimension; second++)
            count += list_swaps(first, second, faults + count);
    if (exact) {
        faults[count++] = (hsg_fault){.unsigned_weights = true};
        count += list_schemes(scheme, faults + count);
    }
    return count;
}

static void swap_columns(double *const *x, size_t count, const int *axes, double ratio)
{
    for (size_t i = 0; i < count; i++) {
        double first = x[axes[0]][i];
        x[axes[0]][i] = x[axes[1]][i] * ratio;
        x[axes[1]][i] = first / ratio;
    }
}

static void distort(const hsg_fault *fault, const hsg_scheme *scheme, hsg_swap swap, double shift,
                    double *const *x, size_t count)
{
    const double *length = scheme->box.length;
    if (swap != HSG_UNSWAPPED)
        swap_columns(x, count, fault->axes,
                     swap == HSG_SWAP_INDICES ? length[fault->axes[0]] / length[fault->axes[1]]
                                              : 1);
    for (int j = 0; j < scheme->box.dimension; j++)
        for (size_t i = 0; i < count && (fault->shifted_axis < 0 || fault->shifted_axis == j); i++)
            x[j][i] += shift * hsg_cell_width(scheme, j);
}

hsg_experiment *hsg_fault_imitate(hsg_trial *trial, const hsg_fault *fault,
                                  const hsg_experiment *job, const hsg_scheme *scheme)
{
    hsg_experiment *imitation = hsg_trial_copy(trial, job);
    hsg_particles *particles = &imitation->start;
    hsg_probes *probes = &imitation->probes;
    imitation->scheme = *scheme;
    if (fault->degree > 0)
        imitation->scheme =
            (hsg_scheme){fault->method, scheme->box, scheme->level + fault->level, fault->degree};
    distort(fault, scheme, fault->swap_particles, fault->shift_particles, particles->x,
            particles->count);
    distort(fault, scheme, fault->swap_probes, fault->shift_probes, probes->x, probes->count);
    for (size_t s = 0; fault->unsigned_weights && s < particles->count; s++)
        particles->weight[s] = fabs(particles->weight[s]);
    hsg_trial_run_on(trial, imitation, hsg_backend_reference());
    if (fault->swap_components)
        swap_columns(probes->field, probes->count, fault->axes, 1);
    return imitation;
}

static void describe_shift(const hsg_fault *fault, const char *name, int dimension, char *text,
                           size_t size)
{
    char along[16] = "every axis";
    if (fault->shifted_axis >= 0 || dimension == 1)
        HSG_WRITE(along, "%c", dimension == 1 ? 'x' : 'x' + fault->shifted_axis);
    double moved = fault->shift_particles - fault->shift_probes;
    if (moved == 0)
        hsg_format(text, size,
                   "The %s is that of a grid shifted by half a cell along %s: this method has a "
                   "node at 0. A cell-centred grid is valid under --method other.",
                   name, along);
    else
        hsg_format(text, size, "The %s is shifted by %s along %s, toward %s coordinates.", name,
                   fabs(moved) < 1 ? "half a cell" : "a whole cell", along,
                   moved > 0 ? "larger" : "smaller");
}

void hsg_fault_describe(const hsg_fault *fault, hsg_quantity quantity, int dimension, char *text,
                        size_t size)
{
    const char *name = hsg_quantity_name(quantity);
    char a = (char)('x' + fault->axes[0]), b = (char)('x' + fault->axes[1]);
    text[0] = '\0';
    if (fault->swap_particles || fault->swap_probes)
        hsg_format(text, size,
                   "The %s is what the axes %c and %c would give if they were swapped, in the "
                   "coordinates, the lengths or the indices of an array.",
                   name, a, b);
    else if (fault->swap_components)
        hsg_format(text, size,
                   "The field has its axes swapped: e%c holds E_%c, and e%c holds E_%c.", a, b, b,
                   a);
    else if (fault->shift_particles != 0 || fault->shift_probes != 0)
        describe_shift(fault, name, dimension, text, size);
    else if (fault->unsigned_weights)
        hsg_format(text, size, "The %s is that of the weights' absolute values.", name);
    else if (fault->level != 0)
        hsg_format(text, size, "The %s is that of a grid with %s as many cells a side as 2^level.",
                   name, fault->level > 0 ? "twice" : "half");
    else if (fault->degree > 0)
        hsg_format(text, size, "The %s is that of another scheme: --method %s --degree %d.", name,
                   hsg_method_name(fault->method), fault->degree);
}
