/* Spectral elements along one axis: on each of some equal pieces, the polynomials through its
 * Gauss-Lobatto points. Those points serve as the quadrature too, so the mass matrix is diagonal.
 */
#ifndef HSG_ELEMENTS_H
#define HSG_ELEMENTS_H

#include "hsgpic.h"

enum { HSG_ELEMENT_DEGREE = 12, HSG_ELEMENT_NODES = HSG_ELEMENT_DEGREE + 1 };

/* On [0, 1]. */
typedef struct {
    double node[HSG_ELEMENT_NODES];
    double weight[HSG_ELEMENT_NODES];
    double barycentric[HSG_ELEMENT_NODES];
    double stiffness[HSG_ELEMENT_NODES][HSG_ELEMENT_NODES];
} hsg_element;

hsg_element hsg_element_make(void);

/* With walls, the two nodes on them are left out. Without pieces, the only function is 1. */
typedef struct {
    double length;
    size_t pieces;
    bool walled;
} hsg_element_axis;

enum { HSG_NO_NODE = -1 };

size_t hsg_element_nodes(const hsg_element_axis *axis);

/* The number of a piece's node `k` along the axis, or HSG_NO_NODE on a wall. */
ptrdiff_t hsg_element_node(const hsg_element_axis *axis, size_t piece, int k);

/* The place of a node, and its entry in the mass matrix. */
double hsg_element_point(const hsg_element *element, const hsg_element_axis *axis, size_t node,
                         double *mass);

/* The functions that do not vanish at a point. */
typedef struct {
    int count;
    size_t node[HSG_ELEMENT_NODES];
    double value[HSG_ELEMENT_NODES];
    double slope[HSG_ELEMENT_NODES];
} hsg_element_support;

hsg_element_support hsg_element_support_at(const hsg_element *element, const hsg_element_axis *axis,
                                           double x);

#endif
