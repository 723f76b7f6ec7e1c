/* Parts for nodes that have neighbours and places, but no cells. */
#ifndef WF_MESH_GRAPH_CUT_H
#define WF_MESH_GRAPH_CUT_H

#include "solver/mesh/graph.h"

/* Cuts the partition's nodes into no more parts than it has, and lowers its count to theirs.
 * order[n] becomes the node that must get the number n; within a range the nodes keep their order.
 * The graph is symmetric. */
wf_error wf_cut_graph(const wf_graph *graph, const wf_vector x[], wf_partition *of, wf_part parts[],
                      int order[]);

#endif
