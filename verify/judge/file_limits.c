#include "verify/judge/file_limits.h"

#include "verify/case/read.h"

static bool is_pressure(const quantity *q) { return starts_with(q->at.quantity, "error.pressure"); }

static bool needs_gradient(const quantity *q) {
  return ends_with(q->at.quantity, "_h1") || strcmp(q->at.quantity, divergence_name) == 0;
}

static const field_format *format_for(const file_levels *l, const quantity *q) {
  return is_pressure(q) ? &finest_reading(l)->file.pressure : &finest_reading(l)->file.velocity;
}

/* ---- Rounding ---- */

/* A tenth of the finest error moves an order by 0.14 where the size is halved. */
static bool is_rounded(const quantity *q) {
  return q->role == AN_ERROR && q->digits / 2 > fmax(finest_value(q) / 10, q->noise);
}

static void explain_rounding(study_record *record, const file_levels *l) {
  const file_facts *file = &finest_reading(l)->file;
  FOR_QUANTITIES(q, &l->series)
    if (is_shown_error(q) && is_rounded(q) && q->at.quantity != nodal_error_name)
      add_finding(
          record,
          "The file limits the verdict on %s: %s has its values in %s and its points in %s. "
          "That rounding may make an error of %.1e, beside the %.1e found. Write more digits.",
          q->at.quantity, file->path, rounding_in_words(&record->pool, format_for(l, q)->rounding),
          rounding_in_words(&record->pool, file->x_rounding), q->digits / 2, finest_value(q));
}

/* ---- Nodes and cell data ---- */

/* Linear elements err about as much at the vertices as between them. Higher ones are often far
 * better at their own nodes, so there the same test would prove nothing. */
bool is_limited_by_nodes(const file_levels *l) {
  const foreign_errors *e = &finest_reading(l)->errors;
  const quantity q = quantity_on(l, "error.velocity_l2", AN_ERROR);
  return finest_reading(l)->file.velocity.degree == 1 && finest_value(&q) > q.noise &&
         !is_rounded(&q) && e->nodal.velocity_l2 < e->interpolation.velocity_l2 / 10;
}

/* Under a twentieth of the error, it may be what the solver's iterations leave. */
bool has_hidden_floor(const file_levels *l) {
  const quantity all = quantity_on(l, "error.velocity_l2", AN_ERROR),
                 nodal = quantity_on(l, nodal_error_name, AN_ERROR);
  if (l->series.levels < 3 || is_rounded(&nodal) ||
      !(finest_value(&nodal) > finest_value(&all) / 20))
    return false;
  const chosen_levels last = spaced_levels(&all, 2);
  const convergence whole = trend_on_levels(&all, last, AN_ERROR),
                    at_nodes = trend_on_levels(&nodal, last, AN_ERROR);
  return whole.order > 0.5 && (at_nodes.behaviour == DIVERGENT || at_nodes.order < whole.order / 4);
}

static void explain_nodes(study_record *record, const file_levels *l) {
  if (is_limited_by_nodes(l))
    add_finding(
        record,
        "The files limit the verdict: they hold the velocity at the vertices only, and nearly all "
        "of its error comes from interpolating linearly between them. The rest is %s. If the "
        "solver's elements are quadratic, write all their nodes: these files cannot show an order "
        "above 2 in L2, or 1 in H1.",
        nodal_error_name);
  if (has_hidden_floor(l))
    add_finding(
        record,
        "%s, the error at the files' nodes alone, has stopped falling. So the solver does not "
        "converge to the exact flow, though the error of interpolating between the nodes still "
        "falls.",
        nodal_error_name);
}

/* The highest order in space that the file's interpolation allows; or infinity. */
static double order_of_format(const file_levels *l, const quantity *q) {
  const int degree = format_for(l, q)->degree;
  if (degree == 0 || l->direction == IN_TIME || strcmp(q->at.quantity, nodal_error_name) == 0 ||
      strcmp(q->at.quantity, divergence_name) == 0)
    return INFINITY;
  return degree + !needs_gradient(q);
}

static const char *beyond_format(study_record *record, const file_levels *l, const quantity *q) {
  FOR_EXPECTED_ORDERS(expected, record)
    if (q->role == AN_ERROR && strcmp(expected.quantity, q->at.quantity) == 0 &&
        expected.order > order_of_format(l, q))
      return TEXT(record,
                  "The files have cells of degree %d, on which %s cannot have an order above %g. "
                  "Write all the nodes of the solver's elements.",
                  format_for(l, q)->degree, q->at.quantity, order_of_format(l, q));
  return NULL;
}

const char *caveat_on(study_record *record, const file_levels *l, const quantity *q) {
  if (is_rounded(q))
    return "The files' rounding may account for a tenth of the finest error, or more.";
  if (q->role == AN_ERROR && needs_gradient(q) && format_for(l, q)->degree == 0)
    return "The gradient is fitted to cell data, which limits this order.";
  return beyond_format(record, l, q);
}

/* ---- Slips in the comparison itself ---- */

/* If the file has k times the exact pressure, the error is |k − 1| times that pressure's norm. */
static void explain_pressure(study_record *record, const flow_case *c, const file_reading *r) {
  const double share = value_of_reading(r, "error.pressure_l2") / r->errors.reference.pressure_l2;
  const double kinematic = fabs(1 / c->problem.density - 1);
  if (fabs(share - 2) < 0.1)
    add_finding(record, "The pressure's error is twice the pressure. If the solver's pressure has "
                        "the opposite sign, give --pressure-factor -1.");
  else if (fabs(share - kinematic) < 0.05 * kinematic)
    add_finding(record,
                "The pressure's error is that of a pressure divided by the density, as OpenFOAM "
                "writes it. If it is one, give --pressure-factor %.12g.",
                c->problem.density);
}

static void explain_times(study_record *record, const flow_case *c, const file_levels *l) {
  const file_reading *finest = finest_reading(l);
  if (!exact_varies_in_time(c) && !(c->time.end > 0))
    return;
  for (int k = 0; k < l->series.levels; k++)
    if (fabs(l->at[k]->time - finest->time) > 1e-5 * fabs(finest->time)) {
      add_finding(record,
                  "%s is of t = %g, but %s of t = %g. Values at different times show no true "
                  "order; --time chooses one time.",
                  l->at[k]->file.path, l->at[k]->time, finest->file.path, finest->time);
      return;
    }
  if (finest->time == finest->file.time && finest->time != c->time.end &&
      (c->time.end > 0 || finest->time == 0))
    add_finding(
        record,
        "The files give their time as t = %g, and are judged there. If that is wrong, give --time.",
        finest->time);
}

/* A polygon for a curve changes the volume by far less. */
static void explain_domains(study_record *record, const file_levels *l) {
  const file_facts *coarse = &l->at[0]->file, *fine = &finest_reading(l)->file;
  if (fabs(coarse->volume / fine->volume - 1) > 0.1)
    add_finding(record,
                "%s covers a volume of %g, but %s one of %g. Are they of one domain, and whole?",
                coarse->path, coarse->volume, fine->path, fine->volume);
}

void explain_limits(study_record *record, const flow_case *c, const file_levels *l) {
  const file_reading *finest = finest_reading(l);
  explain_rounding(record, l);
  explain_nodes(record, l);
  FOR_QUANTITIES(q, &l->series)
    if (beyond_format(record, l, q))
      add_finding(record, "%s", beyond_format(record, l, q));
  if (finest->file.velocity.degree == 0)
    add_finding(
        record,
        "The velocity is cell data, and is judged at the cells' centroids. Its gradient is fitted "
        "to the neighbours, so the H1 error and the divergence may have an order of only 1 to 1.5, "
        "and that divergence is not the one of the solver's fluxes.");
  explain_pressure(record, c, finest);
  explain_times(record, c, l);
  explain_domains(record, l);
}
