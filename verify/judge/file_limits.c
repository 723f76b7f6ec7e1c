#include "verify/judge/file_limits.h"

static bool is_nodal(const quantity *q) { return starts_with(q->at.quantity, "error.nodal_"); }

static bool needs_gradient(const quantity *q) {
  return ends_with(q->at.quantity, "_h1") || strcmp(q->at.quantity, divergence_name) == 0;
}

static const field_format *format_for(const file_levels *l, const quantity *q) {
  const file_facts *file = &finest_reading(l)->file;
  return part_of_error(q->at.quantity) == THE_PRESSURE ? &file->pressure : &file->velocity;
}

/* ---- Rounding ---- */

/* A tenth of the finest error moves an order by 0.14 where the size is halved. */
bool is_rounded(const quantity *q) {
  return q->role == AN_ERROR && q->digits / 2 > fmax(finest_value(q) / 10, q->noise);
}

static void explain_rounding(study_record *record, const file_levels *l) {
  const file_facts *file = &finest_reading(l)->file;
  FOR_QUANTITIES(q, &l->series)
    if (is_shown_error(q) && is_rounded(q) && !is_nodal(q))
      add_finding(
          record,
          "The file limits the verdict on %s: %s has its values in %s and its points in %s. "
          "That rounding may make an error of %.1e, beside the %.1e found. Write more digits.",
          q->at.quantity, file->path, rounding_in_words(&record->pool, format_for(l, q)->rounding),
          rounding_in_words(&record->pool, file->x_rounding), q->digits / 2, finest_value(q));
}

/* ---- Degrees and cell data ---- */

/* The highest order in space that the file's interpolation allows; or infinity. */
static double order_of_format(const file_levels *l, const quantity *q) {
  const int degree = format_for(l, q)->degree;
  if (degree == 0 || l->direction == IN_TIME || is_nodal(q) ||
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

static const char scatter[] = "If the meshes are not nested, their scatter alone may sway an "
                              "order, or look like a floor. Refining one mesh avoids that.";

static bool is_scattered(const file_levels *l, const quantity *q) {
  const int finest = q->at.levels - 1;
  return q->role == AN_ERROR && finest >= 2 && !seem_nested(l) &&
         fabs(order_up_to(q, finest) - order_up_to(q, finest - 1)) > 0.25;
}

/* What else than the solver may bend the orders. */
static void explain_levels(study_record *record, const file_levels *l) {
  bool has_scatter = false, has_floor = false;
  FOR_QUANTITIES(q, &l->series)
    if (is_shown_error(q) && !q->is_only_tabulated) {
      has_scatter |= is_scattered(l, q);
      has_floor |= floor_of_error(q) > 0 && q->omitted.has[OMITS_MESH];
    }
  if (has_scatter)
    add_finding(record, "%s", scatter);
  if (has_floor)
    add_finding(record,
                "The files share one mesh, whose error no time step reduces. It shows first in H1 "
                "and in the pressure. Use a finer mesh or longer steps, or refine both together.");
}

const char *caveat_on(study_record *record, const file_levels *l, const quantity *q) {
  if (l->sizes_from == FROM_HALVING && !q->objection)
    return "Each file is taken to have half the time step of the one before it; --sizes gives the "
           "true steps.";
  if (l->sizes_from == FROM_TIMES)
    return "Each file's time step is taken to be the interval between its last times; --sizes "
           "gives the true steps.";
  if (is_rounded(q))
    return "The files' rounding may account for a tenth of the finest error, or more.";
  if (q->role == AN_ERROR && needs_gradient(q) && format_for(l, q)->degree == 0)
    return "The gradient is fitted to cell data, which limits this order.";
  const char *of_format = beyond_format(record, l, q);
  return of_format || !is_scattered(l, q) ? of_format : scatter;
}

/* ---- Slips in the comparison itself ---- */

/* If the file has k times the exact pressure, the error is |k − 1| times that pressure's norm. */
static void explain_pressure(study_record *record, const flow_case *c, const file_reading *r) {
  const double share = value_of_reading(r, "error.pressure_l2") / r->errors.reference.pressure_l2;
  const double kinematic = fabs(1 / c->problem.density - 1);
  if (fabs(share - 2) < 0.1)
    add_finding(record,
                "The pressure's error is twice the pressure. If the solver's pressure has "
                "the opposite sign, give --pressure-factor %.12g.",
                -r->file.pressure_factor);
  else if (fabs(share - kinematic) < 0.05 * kinematic)
    add_finding(record,
                "The pressure's error is that of a pressure divided by the density, as OpenFOAM "
                "writes it. If it is one, give --pressure-factor %.12g.",
                c->problem.density * r->file.pressure_factor);
}

static void explain_time(study_record *record, const flow_case *c, const file_reading *r) {
  if (r->has_own_time && c->time.end > 0 && r->time != 0)
    add_finding(record,
                "%s gives its time as t = %g, and is judged there, though time.end is %g. If that "
                "is wrong, give --time.",
                r->file.path, r->time, c->time.end);
}

void explain_limits(study_record *record, const flow_case *c, const file_levels *l) {
  const file_reading *finest = finest_reading(l);
  explain_levels(record, l);
  explain_rounding(record, l);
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
  explain_time(record, c, finest);
  explain_third_component(record, &finest->file);
}
