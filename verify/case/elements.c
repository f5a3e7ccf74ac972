#include "verify/case/fields.h"

#include <math.h>

enum { DEGREE = HSG_ELEMENT_DEGREE, NODES = HSG_ELEMENT_NODES };

/* P_DEGREE(x), by Bonnet's recurrence, and the one before it. */
static double legendre(double x, double *before)
{
    double value = x;
    *before = 1;
    for (int n = 1; n < DEGREE; n++) {
        const double next = ((2 * n + 1) * x * value - n * *before) / (n + 1);
        *before = value;
        value = next;
    }
    return value;
}

/* The Lagrange polynomials and their derivatives, as products of the factors on either side. */
static void lagrange(const hsg_element *element, double u, double *value, double *slope)
{
    double product = 1, derivative = 0;
    for (int k = 0; k < NODES; k++) {
        value[k] = product * element->barycentric[k];
        slope[k] = derivative * element->barycentric[k];
        derivative = derivative * (u - element->node[k]) + product;
        product *= u - element->node[k];
    }
    product = 1;
    derivative = 0;
    for (int k = DEGREE; k >= 0; k--) {
        slope[k] = slope[k] * product + value[k] * derivative;
        value[k] *= product;
        derivative = derivative * (u - element->node[k]) + product;
        product *= u - element->node[k];
    }
}

/* The nodes are the zeros of x P_n - P_(n-1), by Newton's method from Chebyshev's points. */
hsg_element hsg_element_make(void)
{
    hsg_element element = {0};
    for (int k = 0; k < NODES; k++) {
        double x = -cos(HSG_PI * k / DEGREE), before;
        for (int round = 0; round < 10; round++) {
            const double value = legendre(x, &before);
            x -= (x * value - before) / (NODES * value);
        }
        element.node[k] = (1 + x) / 2;
        element.weight[k] = 1 / (DEGREE * NODES * pow(legendre(x, &before), 2));
    }
    for (int k = 0; k < NODES; k++) {
        element.barycentric[k] = 1;
        for (int i = 0; i < NODES; i++)
            element.barycentric[k] /= i == k ? 1 : element.node[k] - element.node[i];
    }
    for (int k = 0; k < NODES; k++) {
        double value[NODES], slope[NODES];
        lagrange(&element, element.node[k], value, slope);
        for (int i = 0; i < NODES; i++)
            for (int j = 0; j < NODES; j++)
                element.stiffness[i][j] += element.weight[k] * (slope[i] * slope[j]);
    }
    return element;
}

size_t hsg_element_nodes(const hsg_element_axis *axis)
{
    return axis->pieces ? axis->pieces * DEGREE - axis->walled : 1;
}

ptrdiff_t hsg_element_node(const hsg_element_axis *axis, size_t piece, int k)
{
    const size_t along = (piece * DEGREE + (size_t)k) % (axis->pieces * DEGREE);
    return (ptrdiff_t)along - axis->walled;
}

double hsg_element_point(const hsg_element *element, const hsg_element_axis *axis, size_t node,
                         double *mass)
{
    *mass = 1;
    if (!axis->pieces)
        return 0;
    const size_t piece = (node + axis->walled) / DEGREE, k = (node + axis->walled) % DEGREE;
    const double width = axis->length / (double)axis->pieces;
    *mass = (k ? 1 : 2) * element->weight[k] * width;
    return ((double)piece + element->node[k]) * width;
}

hsg_element_support hsg_element_support_at(const hsg_element *element, const hsg_element_axis *axis,
                                           double x)
{
    if (!axis->pieces)
        return (hsg_element_support){.count = 1, .value = {1}};
    const double scale = (double)axis->pieces / axis->length;
    const double u = (axis->walled ? x : hsg_wrap(x, axis->length)) * scale;
    const double piece = fmin(fmax(floor(u), 0), (double)axis->pieces - 1);
    double value[NODES], slope[NODES];
    lagrange(element, u - piece, value, slope);
    hsg_element_support support = {0};
    for (int k = 0; k < NODES; k++) {
        const ptrdiff_t node = hsg_element_node(axis, (size_t)piece, k);
        if (node == HSG_NO_NODE)
            continue;
        support.node[support.count] = (size_t)node;
        support.value[support.count] = value[k];
        support.slope[support.count++] = slope[k] * scale;
    }
    return support;
}
