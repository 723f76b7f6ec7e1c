#include "verify/judge/nodal_errors.h"

#include "verify/judge/file_limits.h"

/* Under a twentieth of the whole, it may be what the solver's iterations leave. A lag must
 * show twice, unless the meshes are nested and it is a large part of the whole. */
nodal_trend trend_at_nodes(const file_levels *l, flow_part part) {
  const quantity whole = quantity_on(l, l2_error_names[part], AN_ERROR),
                 nodal = quantity_on(l, nodal_error_names[part], AN_ERROR);
  const int finest = l->series.levels - 1;
  nodal_trend t = {NODES_TELL_NOTHING, finest_value(&nodal),
                   finest_value(&nodal) / finest_value(&whole), NAN};
  if (!(finest_value(&whole) > whole.noise) || is_rounded(&whole))
    return t;
  if (finest >= 2 && t.share > 0.05 && !is_rounded(&nodal)) {
    const chosen_levels last = spaced_levels(&whole, 2);
    const convergence of_whole = trend_on_levels(&whole, last, AN_ERROR),
                      at_nodes = trend_on_levels(&nodal, last, AN_ERROR);
    const double earlier_lag = order_up_to(&whole, finest - 1) - order_up_to(&nodal, finest - 1);
    t.order = at_nodes.order;
    if (of_whole.order > 0.5 && (at_nodes.behaviour == DIVERGENT || t.order < of_whole.order / 4))
      t.behaviour = NODES_LEVEL_OFF;
    else if (of_whole.order - t.order > 0.6 &&
             (earlier_lag > 0.6 || (t.share > 0.5 && seem_nested(l))))
      t.behaviour = NODES_LAG;
  }
  if (t.behaviour == NODES_TELL_NOTHING && t.share < 0.5)
    t.behaviour = NODES_ARE_BETTER;
  return t;
}

/* Linear elements err about as much at the vertices as between them. Higher ones are often far
 * better at their own nodes, so there the same test would prove nothing. */
static bool has_only_vertices(const file_levels *l) {
  const nodal_trend t = trend_at_nodes(l, THE_VELOCITY);
  return l->direction == IN_SPACE && finest_reading(l)->file.velocity.degree == 1 &&
         t.behaviour != NODES_TELL_NOTHING && t.share < 0.1;
}

static bool is_hidden_by_mesh(const file_levels *l, flow_part part) {
  return l->direction == IN_TIME && trend_at_nodes(l, part).behaviour == NODES_ARE_BETTER;
}

bool is_nodal_error_told(const file_levels *l, flow_part part) {
  return trend_at_nodes(l, part).behaviour >= NODES_LAG || is_hidden_by_mesh(l, part) ||
         (part == THE_VELOCITY && has_only_vertices(l));
}

void apply_nodal_trend(study_record *record, const file_levels *l, quantity *q) {
  const char *name = q->at.quantity;
  const flow_part part = part_of_error(name);
  const nodal_trend t = trend_at_nodes(l, part);
  if (q->role != AN_ERROR || strcmp(name, nodal_error_names[part]) == 0)
    return;
  if (t.behaviour == NODES_ARE_BETTER && l->direction == IN_SPACE)
    q->has_known_floor = true;
  else if (t.behaviour == NODES_LEVEL_OFF && strcmp(name, l2_error_names[part]) == 0) {
    q->has_known_floor = true;
    q->known_floor = t.error;
  } else if (t.behaviour == NODES_LEVEL_OFF)
    q->objection = "The error at the nodes has stopped falling.";
  FOR_EXPECTED_ORDERS(expected, record)
    if (t.behaviour == NODES_LAG && strcmp(expected.quantity, name) == 0 &&
        t.order < expected.order - expected.margin)
      q->objection = TEXT(record,
                          "The error at the nodes has an order of only %.2f, and will be most of "
                          "the whole on finer levels.",
                          t.order);
}

void explain_nodes(study_record *record, const file_levels *l) {
  if (has_only_vertices(l))
    add_finding(record,
                "The files limit the verdict: they hold the velocity at the vertices only, and "
                "nearly all of its error comes from interpolating linearly between them. The rest "
                "is %s. If the solver's elements are quadratic, write all their nodes: these files "
                "cannot show an order above 2 in L2, or 1 in H1.",
                nodal_error_names[THE_VELOCITY]);
  for (flow_part part = 0; part < FLOW_PARTS; part++) {
    const nodal_trend t = trend_at_nodes(l, part);
    const char *name = nodal_error_names[part];
    if (t.behaviour == NODES_LEVEL_OFF)
      add_finding(record,
                  "%s, the error at the files' nodes alone, has stopped falling. So the solver "
                  "does not converge to the exact flow, though the error of interpolating between "
                  "the nodes still falls.",
                  name);
    else if (t.behaviour == NODES_LAG)
      add_finding(record,
                  "%s, the error at the files' nodes alone, falls more slowly than the whole. If "
                  "it goes on so, finer levels will show its order of %.2f.",
                  name, t.order);
    else if (is_hidden_by_mesh(l, part))
      add_finding(record,
                  "Most of %s lies between the mesh's nodes, where no time step can reduce it. "
                  "Use a finer mesh, or expect the order of %s.",
                  l2_error_names[part], name);
  }
}
