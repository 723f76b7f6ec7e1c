#include "verify/judge/objections.h"

#include "verify/case/read.h"

static const char *objection_to_times(study_record *record, const flow_case *c,
                                      const file_levels *l) {
  const file_reading *finest = finest_reading(l);
  for (int k = 0; is_unsteady_flow(c) && k < l->series.levels; k++)
    if (are_different_times(l->at[k]->time, finest->time))
      return TEXT(record,
                  "%s is of t = %g, but %s of t = %g. Values at different times show no true "
                  "order; --time chooses one time.",
                  l->at[k]->file.path, l->at[k]->time, finest->file.path, finest->time);
  return exact_varies_in_time(c) && finest->time == 0 && finest->has_own_time
             ? "The files are of t = 0, where a solver has only the flow that it was given. If "
               "that time is wrong, or is meant, give --time."
             : NULL;
}

/* A coarse polygon for a curve changes the volume by less than a tenth. Gmsh's meshes of one domain
 * differ in their compactness by a few percent, and refining one axis twice changes it by half. */
static const char *objection_to_meshes(study_record *record, const file_levels *l) {
  const file_facts *fine = &finest_reading(l)->file;
  for (int k = l->series.levels - 2; k >= 0 && k >= l->series.levels - 3; k--) {
    const file_facts *coarse = &l->at[k]->file;
    if (k == l->series.levels - 2 && fabs(coarse->volume / fine->volume - 1) > 0.1)
      return TEXT(record,
                  "%s covers a volume of %g, but %s one of %g. Are they of one domain, and whole?",
                  coarse->path, coarse->volume, fine->path, fine->volume);
    if (coarse->velocity.degree != fine->velocity.degree)
      return TEXT(record, "%s has %s, but %s has %s. Are they of one method?", coarse->path,
                  degree_in_words(&record->pool, &coarse->velocity), fine->path,
                  degree_in_words(&record->pool, &fine->velocity));
    if (l->sizes_from == FROM_CELLS &&
        fabs(log(coarse->compactness / fine->compactness)) > log(1.2))
      return TEXT(record,
                  "The cells of %s have another shape than those of %s, as if only some directions "
                  "were refined. Their numbers then give no true order; give --sizes.",
                  fine->path, coarse->path);
  }
  return NULL;
}

const char *objection_to_files(study_record *record, const flow_case *c, const file_levels *l) {
  const char *of_times = objection_to_times(record, c, l);
  return of_times ? of_times : objection_to_meshes(record, l);
}

/* Only a steady order bears out a guess that the steps are halved. */
static bool doubts_halving(study_record *record, const quantity *q) {
  const int finest = q->at.levels - 1;
  const double order = order_up_to(q, finest);
  bool doubts = finest < 2;
  for (int k = 1; k < finest; k++)
    doubts |= !(fabs(order_up_to(q, k) - order) < 0.5);
  FOR_EXPECTED_ORDERS(expected, record)
    doubts |= strcmp(expected.quantity, q->at.quantity) == 0 && order > expected.order + 0.5;
  return doubts;
}

const char *objection_to_error(study_record *record, const file_levels *l, const quantity *q) {
  const int finest = q->at.levels - 1;
  if (q->role != AN_ERROR || finest < 1)
    return NULL;
  if (l->sizes_from == FROM_HALVING && doubts_halving(record, q))
    return "The files give no time steps, and the errors do not confirm that each has half the "
           "step of the one before it. Give --sizes.";
  const double order = order_up_to(q, finest);
  for (int k = 0; k < finest && order > 0; k++)
    if (q->at.values[k] < finest_value(q))
      return TEXT(record, "The error is larger on the finest level than in %s.",
                  l->at[k]->file.path);
  if (finest >= 2 && order > fmax(order_up_to(q, finest - 1), l->series.formal_order) + 1 &&
      finest_value(q) > q->noise &&
      (seem_nested(l) || part_of_error(q->at.quantity) == THE_VELOCITY))
    return TEXT(record,
                "The order jumps to %.2f on the finest level, as it does where a fault cancels the "
                "mesh's error. A finer level would tell.",
                order);
  return NULL;
}

/* A fault makes the order change ever faster; coarse meshes make it change ever more slowly. */
void warn_of_changing_order(study_record *record, const file_levels *l, const quantity *q) {
  const int finest = q->at.levels - 1;
  if (!is_shown_error(q) || q->is_only_tabulated || finest < 3 ||
      q->estimate.trend.behaviour != MONOTONE || floor_of_error(q) > 0)
    return;
  const double last = order_up_to(q, finest), before = order_up_to(q, finest - 1);
  const double scatter = !seem_nested(l) ? 0.5 : last > before ? 0.25 : 0.1;
  if (fabs(last - before) > fmax(scatter, 2 * fabs(before - order_up_to(q, finest - 2))))
    add_finding(record,
                "The order of %s %s from %.2f to %.2f on the finest level, as it does where %s. A "
                "finer level would tell.",
                q->at.quantity, last < before ? "falls" : "rises", before, last,
                last < before ? "an error begins to level off"
                              : "a fault begins to cancel the error");
}
