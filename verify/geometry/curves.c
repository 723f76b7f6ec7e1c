/* Faces of one boundary that lie in a line or a plane form a facet. Facets stand for a curve where
 * they go on bending to the same side:
 *
 *                a         Both facets at node a have a second bend to that side, so a is an
 *          o-----o         inner bend. A ramp, a wedge or a trapezoid has none.
 *         /       \
 *        o         o
 *
 * A mesher puts every node on the curve, so one inner bend is enough if its facets are one face
 * wide. Facets with nodes of their own were drawn straight, and it takes a long row of them. */
#include "verify/geometry/curves.h"

#include "verify/geometry/disjoint_sets.h"
#include "verify/geometry/round_fit.h"

/* Gmsh's coarsest circle has seven sides, which turn by 51°. A hexagon's turn by 60°. */
static const double coarsest_turn = 52 * M_PI / 180;

/* So many facets have six bends, which are more than a duct's or a ramp's few. */
enum { LONG_ROW = 5 };

/* It is stored with the face at its root. */
typedef struct {
  int neighbour[2];  /* for each side that it may bend to: 1 + a facet that it bends into, or 0 */
  bool bends_on[2];  /* it bends into another facet too */
  bool is_wide;      /* it has a node on none of its bends */
  bool is_curved;    /* one of its bends shows a curve */
  int facets_in_row; /* if it is the root of a row */
} facet;

typedef struct {
  const outline *o;
  int *facet_of, *row_of; /* by face: the parents in two union-find forests */
  facet *facets;
} survey;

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
               !s->o->faces[h->faces[side]].is_bent;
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

static bool shows_curve(const survey *s, const hinge *h) {
  const int a = facet_at(s, h, 0), b = facet_at(s, h, 1), row = root(s->row_of, a);
  return is_inner_bend(s, h) &&
         (!(s->facets[a].is_wide || s->facets[b].is_wide) ||
          (row == root(s->row_of, b) && s->facets[row].facets_in_row >= LONG_ROW));
}

static void mark_curved_facets(survey *s, curve_shape shapes[]) {
  FOR_HINGES(h, s->o)
    for (int side = 0; side < 2 && shows_curve(s, h); side++) {
      s->facets[facet_at(s, h, side)].is_curved = true;
      shapes[boundary_at(s->o, h, side)].is_polygon = true;
    }
}

curve_list find_curves(arena *pool, const wf_mesh *mesh, const outline *o) {
  const wf_mesh_extent extent = wf_mesh_extent_of(mesh);
  const curve_list found = {arena_allocate(pool, extent.boundaries, sizeof(curve_shape)),
                            arena_allocate(pool, extent.nodes, sizeof(bool))};
  arena scratch = {0};
  survey s = {o, arena_allocate(&scratch, o->face_count, sizeof(int)),
              arena_allocate(&scratch, o->face_count, sizeof(int)),
              arena_allocate(&scratch, o->face_count, sizeof(facet))};
  for (int f = 0; f < o->face_count; f++)
    s.facet_of[f] = s.row_of[f] = f;
  find_facets(&scratch, &s, extent.nodes);
  find_rows(&s);
  mark_curved_facets(&s, found.of_boundary);
  for (int f = 0; f < o->face_count; f++) {
    const outline_face *face = &o->faces[f];
    curve_shape *shape = &found.of_boundary[face->tag.boundary];
    /* All facets count, since on triangles it is partly chance which of them show the curve. */
    shape->pieces += face->is_bent || (shape->is_polygon && s.facet_of[f] == f);
    for (int k = 0; k < face->tag.corners; k++)
      found.is_on_curve[face->tag.nodes[k]] |=
          face->is_bent || s.facets[root(s.facet_of, f)].is_curved;
  }
  for (int b = 0; b < extent.boundaries; b++)
    if (found.of_boundary[b].pieces > 0)
      found.of_boundary[b].round = fit_round_shape(mesh, o, b);
  arena_release(&scratch);
  return found;
}
