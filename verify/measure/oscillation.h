/* Oscillations of the velocity from node to node, at a wall and next to it.
 *
 *                b
 *               / \     d         The edge from b to c oscillates if the velocity changes along it
 *              /   \   /          against both edges that continue it. Its amplitude is half the
 *             a      c            least of the three changes. A resolved flow has no such edge, and
 *                                 neither has a step.
 */
#ifndef VERIFY_MEASURE_OSCILLATION_H
#define VERIFY_MEASURE_OSCILLATION_H

#include "verify/case/case.h"

/* The edges that start at a node of a boundary, or at a neighbour of one. */
typedef struct {
  int dim, count;
  int (*nodes)[4]; /* a, b, c and d */
} wall_edges;

/* Fills the entry of each solid boundary of the refined mesh, from the case's pool. */
void find_wall_edges(flow_case *c, wall_edges boundaries[]);

/* The largest amplitude in the unknowns u. */
double largest_oscillation(const wall_edges *edges, const double u[]);

#endif
