/* Faces of one boundary that lie in a line or a plane form a facet. Facets stand for a curve where
 * they go on bending to the same side:
 *
 *          o-------o            Each of the two facets at the upper right node has a second bend
 *         /         \           to that side, so that node is an inner bend. A ramp, a wedge or a
 *     ---o           o          trapezoid has none.
 *                    |
 *
 * A mesher puts every node on the curve, so one inner bend is enough if its facets are one face
 * wide. Facets with nodes of their own were drawn straight, and it takes a long row of them. */
#include "verify/measure/curves.h"

#include "verify/measure/round_fit.h"

/* Gmsh's coarsest circle has seven sides, which turn by 51°. A hexagon's turn by 60°. */
static const double coarsest_turn = 52 * M_PI / 180;

/* So many facets have six bends, which are more than a duct's or a ramp's few. */
enum { LONG_ROW = 5 };

/* A facet's is that of the face that stands for it. */
typedef struct {
  int neighbour[2];  /* for each side that it may bend to: 1 + a facet that it bends into, or 0 */
  bool bends_on[2];  /* it bends into another facet too */
  bool is_wide;      /* it has a node on none of its bends */
  bool is_curved;    /* it has an inner bend */
  int facets_in_row; /* if it stands for a row */
} facet;

typedef struct {
  const outline *o;
  int *facet_of, *row_of; /* by face: forests, whose roots stand for their trees */
  facet *facets;
} survey;

static int root(int parent[], int k) {
  while (parent[k] != k)
    k = parent[k] = parent[parent[k]];
  return k;
}

static void unite(int parent[], int a, int b) {
  const int top = root(parent, a);
  parent[root(parent, b)] = top;
}

static int facet_at(const survey *s, const hinge *h, int side) {
  return root(s->facet_of, h->faces[side]);
}

/* Whether coordinates of six digits may have made the turn. Far from the origin files have more
 * digits, hence the upper bound, which is the turn of a circle with 1250 sides. */
static bool is_flat(const outline *o, const hinge *h) {
  const vector x = middle_of(h);
  const double arm = fmin(norm(minus(o->faces[h->faces[0]].centre, x)),
                          norm(minus(o->faces[h->faces[1]].centre, x)));
  return fabs(h->turn) < fmin(2e-6 * (1 + norm(x) / arm), 5e-3);
}

static bool is_within_boundary(const outline *o, const hinge *h) {
  return boundary_at(o, h, 0) == boundary_at(o, h, 1);
}

static bool is_bend(const survey *s, const hinge *h) {
  return fabs(h->turn) < coarsest_turn && facet_at(s, h, 0) != facet_at(s, h, 1) &&
         !is_flat(s->o, h);
}

static bool is_inner_bend(const survey *s, const hinge *h) {
  bool is_inner = is_within_boundary(s->o, h) && is_bend(s, h);
  for (int side = 0; side < 2; side++)
    is_inner = is_inner && s->facets[facet_at(s, h, side)].bends_on[h->turn > 0] &&
               s->o->faces[h->faces[side]].bend == 0;
  return is_inner;
}

static void find_facets(arena *pool, survey *s, int node_count) {
  bool *is_on_bend = arena_allocate(pool, node_count, sizeof *is_on_bend);
  FOR_HINGES(h, s->o)
    if (is_within_boundary(s->o, h) && is_flat(s->o, h))
      unite(s->facet_of, h->faces[0], h->faces[1]);
  FOR_HINGES(h, s->o)
    for (int side = 0; side < 2 && is_bend(s, h); side++) {
      facet *own = &s->facets[facet_at(s, h, side)];
      const int way = h->turn > 0, other = 1 + facet_at(s, h, 1 - side);
      own->bends_on[way] |= own->neighbour[way] && own->neighbour[way] != other;
      own->neighbour[way] = other;
      is_on_bend[h->nodes[side]] = true;
    }
  for (int f = 0; f < s->o->face_count; f++)
    for (int k = 0; k < s->o->faces[f].tag.corners; k++)
      s->facets[root(s->facet_of, f)].is_wide |= !is_on_bend[s->o->faces[f].tag.nodes[k]];
}

static void find_rows(survey *s) {
  FOR_HINGES(h, s->o)
    if (is_inner_bend(s, h) && fabs(h->turn) < corner_turn)
      unite(s->row_of, facet_at(s, h, 0), facet_at(s, h, 1));
  for (int f = 0; f < s->o->face_count; f++)
    s->facets[root(s->row_of, f)].facets_in_row++;
}

static bool is_on_curve(const survey *s, const hinge *h) {
  const int a = facet_at(s, h, 0), b = facet_at(s, h, 1), row = root(s->row_of, a);
  return is_inner_bend(s, h) &&
         (!(s->facets[a].is_wide || s->facets[b].is_wide) ||
          (row == root(s->row_of, b) && s->facets[row].facets_in_row >= LONG_ROW));
}

/* Makes `mean` that of one more turn. */
static void add_turn(double *mean, int *count, double turn) {
  *mean += (fabs(turn) * 180 / M_PI - *mean) / ++*count;
}

curve_list find_curves(arena *pool, const wf_mesh *mesh, const outline *o) {
  const wf_mesh_extent extent = wf_mesh_extent_of(mesh);
  const curve_list found = {arena_allocate(pool, extent.boundaries, sizeof(curve_shape)),
                            arena_allocate(pool, o->face_count, sizeof(bool))};
  arena scratch = {0};
  survey s = {o, arena_allocate(&scratch, o->face_count, sizeof(int)),
              arena_allocate(&scratch, o->face_count, sizeof(int)),
              arena_allocate(&scratch, o->face_count, sizeof(facet))};
  int *turns = arena_allocate(&scratch, extent.boundaries, sizeof *turns);
  for (int f = 0; f < o->face_count; f++)
    s.facet_of[f] = s.row_of[f] = f;
  find_facets(&scratch, &s, extent.nodes);
  find_rows(&s);
  FOR_HINGES(h, o)
    if (is_on_curve(&s, h)) {
      const int b = boundary_at(o, h, 0);
      s.facets[facet_at(&s, h, 0)].is_curved = s.facets[facet_at(&s, h, 1)].is_curved = true;
      found.of_boundary[b].is_polygon = true;
      add_turn(&found.of_boundary[b].turn, &turns[b], h->turn);
    }
  for (int f = 0; f < o->face_count; f++) {
    const int b = o->faces[f].tag.boundary;
    found.is_curved[f] = o->faces[f].bend > 0 || s.facets[root(s.facet_of, f)].is_curved;
    if (o->faces[f].bend > 0 && !found.of_boundary[b].is_polygon)
      add_turn(&found.of_boundary[b].turn, &turns[b], o->faces[f].bend);
  }
  for (int b = 0; b < extent.boundaries; b++)
    if (turns[b] > 0)
      found.of_boundary[b].round = fit_round_shape(mesh, o, b);
  arena_release(&scratch);
  return found;
}
