/* What the error at the files' nodes says of the whole, which has that of interpolation too. */
#ifndef VERIFY_JUDGE_NODAL_ERRORS_H
#define VERIFY_JUDGE_NODAL_ERRORS_H

#include "verify/judge/file_levels.h"

typedef enum {
  NODES_TELL_NOTHING,
  NODES_ARE_BETTER, /* most of the error lies between them, and falls with the mesh */
  NODES_LAG,        /* their error falls more slowly than the whole, and will overtake it */
  NODES_LEVEL_OFF
} nodal_behaviour;

typedef struct {
  nodal_behaviour behaviour;
  double error, share, order; /* on the finest level; the share is of the whole */
} nodal_trend;

nodal_trend trend_at_nodes(const file_levels *levels, flow_part part);

/* Whether the findings speak of that error. */
bool is_nodal_error_told(const file_levels *levels, flow_part part);

/* Gives an error the floor, or the objection to its order, that the nodes show. */
void apply_nodal_trend(study_record *record, const file_levels *levels, quantity *q);

void explain_nodes(study_record *record, const file_levels *levels);

#endif
