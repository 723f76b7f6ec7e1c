#include "verify/geometry/slice_planes.h"

#include "verify/pictures/bounds.h"

bool check_slices(const flow_case *c, failure *why) {
  const node *given = node_child(c->root, "slices");
  if (!given)
    return true;
  const wf_mesh_extent e = wf_mesh_extent_of(c->mesh);
  wf_vector x;
  case_point(given, x);
  for (int i = 0; i < WF_MAX_DIM; i++)
    if (x[i] < e.lower[i] || x[i] > e.upper[i])
      return FAIL_INPUT(why, given->where, "slices: %s = %g misses the mesh, which spans %g to %g",
                        axis_names[i], x[i], e.lower[i], e.upper[i]);
  return true;
}

static bounds *boxes_of_boundaries(arena *pool, const flow_case *c, const wf_mesh_extent *e) {
  bounds *boxes = arena_allocate(pool, c->boundaries.count, sizeof *boxes);
  for (int b = 0; b < c->boundaries.count; b++)
    boxes[b] = no_bounds;
  for (int f = 0; f < e->boundary_faces; f++) {
    const wf_face_tag face = wf_mesh_face(c->mesh, f);
    for (int k = 0; k < wf_face_nodes(face.corners, e->degree); k++)
      bounds_include(&boxes[face.boundary], wf_mesh_node(c->mesh, face.nodes[k]));
  }
  return boxes;
}

/* It is not flat, and the domain reaches past it on both sides along two axes at least: so a ball,
 * a cylinder that spans a channel, or a block on its floor. */
static bool is_obstacle(const bounds *b, const wf_mesh_extent *domain) {
  int clear = 0;
  for (int i = 0; i < WF_MAX_DIM; i++) {
    const double gap = 1e-6 * (domain->upper[i] - domain->lower[i]);
    if (!(b->upper[i] - b->lower[i] > gap))
      return false;
    clear += b->lower[i] > domain->lower[i] + gap && b->upper[i] < domain->upper[i] - gap;
  }
  return clear >= 2;
}

double round_middle(double lower, double upper) {
  if (!(upper - lower > 1e-100))
    return lower;
  const double middle = (lower + upper) / 2, slack = (upper - lower) / 100;
  const int coarsest = (int)ceil(log10(upper - lower));
  for (int digit = coarsest; digit > coarsest - 4; digit--) {
    const double per_unit = pow(10, -digit), rounded = round(middle * per_unit) / per_unit;
    if (fabs(rounded - middle) <= slack)
      return rounded == 0 ? 0 : rounded; /* not −0 */
  }
  return middle;
}

void find_slices(const flow_case *c, wf_vector through) {
  const node *given = node_child(c->root, "slices");
  if (given) {
    case_point(given, through);
    return;
  }
  arena pool = {0};
  const wf_mesh_extent domain = wf_mesh_extent_of(c->mesh);
  const bounds *boxes = boxes_of_boundaries(&pool, c, &domain), *body = NULL;
  for (int b = 0; !body && b < c->boundaries.count; b++)
    if (is_obstacle(&boxes[b], &domain))
      body = &boxes[b];
  for (int i = 0; i < WF_MAX_DIM; i++)
    through[i] = body ? round_middle(body->lower[i], body->upper[i])
                      : round_middle(domain.lower[i], domain.upper[i]);
  arena_release(&pool);
}
