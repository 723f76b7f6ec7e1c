#include "verify/measure/profile.h"

#include "verify/base/json.h"

#include <math.h>

static profile with_room(arena *pool, const node *origin, int dim, int count) {
  profile p = {.origin = origin,
               .dim = dim,
               .count = count,
               .x = arena_allocate(pool, count, sizeof *p.x),
               .locations = arena_allocate(pool, count, sizeof *p.locations)};
  for (int k = 0; k <= dim; k++)
    p.values[k] = arena_allocate(pool, count, sizeof *p.values[k]);
  return p;
}

profile profile_of_probe(arena *pool, const node *probe) {
  const profile p = with_room(pool, probe, node_count(probe), 1);
  case_point(probe, p.x[0]);
  return p;
}

bool profile_of_line(arena *pool, const node *line, profile *p, failure *why) {
  enum { MOST_INTERVALS = 10000 };
  const node *intervals = node_child(line, "intervals");
  if (intervals->number > MOST_INTERVALS)
    return FAIL_INPUT(why, intervals->where, "%s must be at most %d", intervals->path,
                      MOST_INTERVALS);
  wf_vector from, to;
  case_point(node_child(line, "from"), from);
  case_point(node_child(line, "to"), to);
  *p = with_room(pool, line, node_count(node_child(line, "from")), (int)intervals->number + 1);
  for (int n = 0; n < p->count; n++)
    for (int i = 0; i < WF_MAX_DIM; i++)
      p->x[n][i] = from[i] + (to[i] - from[i]) * n / intervals->number;
  return true;
}

bool profile_locate(profile *p, const wf_mesh *mesh, failure *why) {
  int inside = 0;
  for (int n = 0, near = 0; n < p->count; n++) {
    wf_location *at = &p->locations[n];
    at->cell = near;
    if (wf_mesh_locate(mesh, p->x[n], at)) {
      near = at->cell;
      inside++;
    } else {
      at->cell = -1;
    }
  }
  if (inside == 0 && p->count == 1)
    return FAIL_INPUT(why, p->origin->where, "%s: %s is outside the domain", p->origin->path,
                      write_point(p->dim, p->x[0]).text);
  return inside > 0 ||
         FAIL_INPUT(why, p->origin->where, "%s: the line is outside the domain", p->origin->path);
}

void profile_sample(profile *p, const wf_mesh *mesh, const double u[]) {
  for (int n = 0; n < p->count; n++) {
    const wf_sample sample = p->locations[n].cell < 0 ? (wf_sample){{NAN, NAN, NAN}, NAN}
                                                      : wf_probe(mesh, u, &p->locations[n]);
    for (int k = 0; k <= p->dim; k++)
      p->values[k][n] = k ? sample.velocity[k - 1] : sample.pressure;
  }
}

/* fmin and fmax pass over the NaN of a point outside. */
profile_summary profile_summarise(const profile *p, int component) {
  const double *values = p->values[component];
  profile_summary summary = {values[0], values[0], 0};
  for (int n = 1; n < p->count; n++) {
    summary.least = fmin(summary.least, values[n]);
    summary.most = fmax(summary.most, values[n]);
    summary.variation += fmax(fabs(values[n] - values[n - 1]), 0);
  }
  return summary;
}

static double speed_at(const profile *p, int n) {
  double speed = 0;
  for (int k = 1; k <= p->dim; k++)
    speed = hypot(speed, p->values[k][n]);
  return speed;
}

double profile_top_speed(const profile *p) {
  double top = 0;
  for (int n = 0; n < p->count; n++)
    top = fmax(top, speed_at(p, n));
  return top;
}

double profile_asymmetry(const profile *p) {
  double difference = 0;
  for (int n = 0; n < p->count; n++)
    difference = fmax(difference, speed_at(p, n) - speed_at(p, p->count - 1 - n));
  return difference > 0 ? difference / profile_top_speed(p) : 0;
}

json_t *profile_describe(const profile *p) {
  json_t *columns = json_object();
  for (int n = 0; n < p->count; n++) {
    for (int i = 0; i < p->dim; i++)
      append_to(columns, axis_names[i], json_of_number(p->x[n][i]));
    for (int k = 0; k <= p->dim; k++)
      append_to(columns, component_names[k], json_of_number(p->values[k][n]));
  }
  return columns;
}
