/* Spectral elements along one axis: on each of some equal pieces, the polynomials through its
 * Gauss-Lobatto points. Those points serve as the quadrature too, so the mass matrix is diagonal.
 */
#ifndef APP_ELEMENTS_H
#define APP_ELEMENTS_H

#include "hsgpic.h"

enum { APP_ELEMENT_DEGREE = 12, APP_ELEMENT_NODES = APP_ELEMENT_DEGREE + 1 };

/* On [0, 1]. */
typedef struct {
    double node[APP_ELEMENT_NODES];
    double weight[APP_ELEMENT_NODES];
    double barycentric[APP_ELEMENT_NODES];
    double stiffness[APP_ELEMENT_NODES][APP_ELEMENT_NODES];
} app_element;

app_element app_element_make(void);

/* With walls, the two nodes on them are left out. Without pieces, the only function is 1. */
typedef struct {
    double length;
    size_t pieces;
    bool walled;
} app_element_axis;

enum { APP_NO_NODE = -1 };

size_t app_axis_nodes(const app_element_axis *axis);

/* The number of a piece's node `k` along the axis, or APP_NO_NODE on a wall. */
ptrdiff_t app_axis_node(const app_element_axis *axis, size_t piece, int k);

/* The place of a node, and its entry in the mass matrix. */
double app_axis_point(const app_element *element, const app_element_axis *axis, size_t node,
                      double *mass);

/* The functions that do not vanish at a point. */
typedef struct {
    int count;
    size_t node[APP_ELEMENT_NODES];
    double value[APP_ELEMENT_NODES];
    double slope[APP_ELEMENT_NODES];
} app_element_support;

app_element_support app_axis_support(const app_element *element, const app_element_axis *axis,
                                     double x);

#endif
