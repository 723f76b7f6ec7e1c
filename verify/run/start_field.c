#include "verify/run/start_field.h"

#include "verify/case/warnings.h"
#include "verify/run/nearest_point.h"
#include "verify/run/start_file.h"

#include <math.h>

/* Some of the unknowns of a saved flow, at any point. */
typedef struct {
  wf_field field;
  boundary_index boundary;
  const double *u;
  int dim, first, count;
} sampled_flow;

/* Between the corners of a curved face there may be no cell; their values then stand in. */
static void evaluate(const wf_field *self, const wf_vector x, double t, double values[]) {
  (void)t;
  const sampled_flow *f = (const sampled_flow *)self;
  const wf_mesh *mesh = f->boundary.mesh;
  wf_location location = {0};
  if (!wf_mesh_locate(mesh, x, &location)) {
    const boundary_point p = nearest_on_boundary(&f->boundary, x);
    if (!wf_mesh_locate(mesh, p.x, &location)) {
      for (int k = 0; k < COUNT(p.nodes); k++)
        for (int i = 0; i < f->count; i++)
          values[i] += p.weights[k] * f->u[(size_t)p.nodes[k] * (f->dim + 1) + f->first + i];
      return;
    }
  }
  const wf_sample sample = wf_probe(mesh, f->u, &location);
  for (int i = 0; i < f->count; i++)
    values[i] = f->first + i < f->dim ? sample.velocity[i] : sample.pressure;
}

static const wf_field *part_of(arena *pool, sampled_flow whole, int first, int count) {
  sampled_flow *part = arena_allocate(pool, 1, sizeof *part);
  *part = whole;
  part->first = first;
  part->count = count;
  return &part->field;
}

/* The node of the case's mesh that lies farthest outside the saved one. Along each axis the gap is
 * taken as a share of the saved domain's extent, so that a slender one is judged by its width. */
typedef struct {
  double share, distance;
  const double *x;
} overhang;

static overhang find_overhang(const flow_case *c, const boundary_index *saved, double enough) {
  const wf_mesh_extent box = wf_mesh_extent_of(saved->mesh);
  const int nodes = wf_mesh_extent_of(c->mesh).nodes;
  overhang most = {0};
  wf_location location = {0};
  for (int n = 0; n < nodes && most.share <= enough; n++) {
    const double *x = wf_mesh_node(c->mesh, n);
    if (wf_mesh_locate(saved->mesh, x, &location))
      continue;
    const boundary_point p = nearest_on_boundary(saved, x);
    for (int i = 0; i < c->dim; i++) {
      const double share = fabs(x[i] - p.x[i]) / (box.upper[i] - box.lower[i]);
      most = share > most.share ? (overhang){share, p.distance, x} : most;
    }
  }
  return most;
}

/* A hundredth is more than two meshes of one curved boundary differ by. Beyond a quarter, the
 * likely cause is another flow or another unit of length. */
static bool check_overlap(flow_case *c, const boundary_index *saved, const node *file,
                          failure *why) {
  const double slight = 0.01, far = 0.25;
  const overhang most = find_overhang(c, saved, far);
  const wf_mesh_extent box = wf_mesh_extent_of(saved->mesh);
  if (most.share > far)
    return FAIL_INPUT(why, file->where,
                      "initial.file: the mesh's point %s lies %.3g outside the saved flow, which "
                      "reaches from %s to %s. That is too far; are the domains and their units "
                      "the same?",
                      write_point(c->dim, most.x).text, most.distance,
                      write_point(c->dim, box.lower).text, write_point(c->dim, box.upper).text);
  if (most.share > slight)
    case_warn(c, file->where,
              "the mesh reaches %.3g outside the flow of initial.file, at %s. Such points start "
              "with the values of the nearest point inside.",
              most.distance, write_point(c->dim, most.x).text);
  return true;
}

/* The flow is then part of the case, as if it were written there. */
static void add_digest(flow_case *c, const field *f, node *initial) {
  static const key digest_key = {"initial.digest", .type = KEY_TEXT};
  const wf_mesh_extent e = wf_mesh_extent_of(f->mesh);
  digest d = digest_bytes(empty_digest, (const char *)f->u, unknowns_of(e) * sizeof *f->u);
  for (int n = 0; n < e.nodes; n++)
    d = digest_bytes(d, (const char *)wf_mesh_node(f->mesh, n), e.dim * sizeof(double));
  node_append(&c->pool, initial,
              (node){NODE_TEXT, initial->where, "digest",
                     arena_format(&c->pool, "%s", write_digest(d).text), .key = &digest_key,
                     .path = digest_key.path});
}

static bool adopt(flow_case *c, const field *f, node *initial, failure *why) {
  const node *file = node_child(initial, "file");
  const wf_mesh_extent e = wf_mesh_extent_of(f->mesh);
  if (e.dim != c->dim)
    return FAIL_INPUT(why, file->where,
                      "initial.file: the saved flow has %d dimensions, but the mesh has %d", e.dim,
                      c->dim);
  double *u = arena_allocate(&c->pool, unknowns_of(e), sizeof *u);
  for (size_t i = 0; i < unknowns_of(e); i++) {
    u[i] = f->u[i];
    if (!isfinite(u[i]))
      return FAIL_INPUT(why, file->where, "initial.file: the saved flow is not finite");
  }
  const sampled_flow whole = {{evaluate}, index_boundary(&c->pool, f->mesh), u, e.dim};
  c->options.initial_velocity = part_of(&c->pool, whole, 0, e.dim);
  c->options.initial_pressure = part_of(&c->pool, whole, e.dim, 1);
  add_digest(c, f, initial);
  return check_overlap(c, &whole.boundary, file, why);
}

bool load_start_field(const case_source *source, flow_case *c, failure *why) {
  node *initial = node_child(c->root, "initial");
  const node *file = node_child(initial, "file");
  if (!file)
    return true;
  if (node_child(initial, "velocity") || node_child(initial, "pressure"))
    return FAIL_INPUT(why, file->where,
                      "initial.file gives the velocity and the pressure, so leave out "
                      "initial.velocity and initial.pressure");
  arena scratch = {0};
  failure cause = {0};
  field f;
  const char *path = path_in_case(&scratch, source->bundle, source->path, file->text);
  const bool is_read = read_start_file(&scratch, c, *path ? path : ".", &f, &cause);
  c->start_mesh = f.mesh;
  const bool ok = is_read ? adopt(c, &f, initial, why)
                          : FAIL_INPUT(why, file->where, "initial.file: %.900s", cause.message);
  arena_release(&scratch);
  return ok;
}
