#include "verify/meshio/gmsh_mesh.h"

#include "verify/meshio/gmsh_cells.h"
#include "verify/meshio/gmsh_groups.h"
#include "verify/meshio/gmsh_partitions.h"
#include "verify/meshio/mesh_file.h"

#include <math.h>
#include <string.h>

typedef struct {
  arena *pool, scratch; /* for what the mesh keeps, and for the rest */
  gmsh_file file;
  gmsh_numbering numbering;
  raw_mesh *mesh;
  bool has_side_with[WF_MAX_FACE_CORNERS + 1]; /* so many corners */
  failure *why;
} conversion;

#define FOR_ELEMENTS(e, conv, dimension)                                                           \
  for (const gmsh_element *(e) = (conv)->file.elements;                                            \
       (e) && (e) < (conv)->file.elements + (conv)->file.element_count; (e)++)                     \
    if ((e)->type->dim == (dimension))

static const char volume_hint[] = ". For a flow in three dimensions, mesh with gmsh -3 and add "
                                  "'Physical Volume(\"fluid\") = {1};'";

static place at_line(const conversion *conv, int line) { return (place){conv->file.path, line}; }

/* The cells are the elements of the highest dimension. */
static bool has_cells(conversion *conv) {
  for (conv->mesh->dim = 3; conv->mesh->dim >= 2; conv->mesh->dim--)
    FOR_ELEMENTS(e, conv, conv->mesh->dim)
      return true;
  return FAIL_INPUT(
      conv->why, conv->mesh->origin,
      "the mesh has no cells. Mesh it with gmsh -2, and put the surface into a group, "
      "as in 'Physical Surface(\"fluid\") = {1};', since Gmsh saves only what is in "
      "one. In three dimensions that is gmsh -3 and 'Physical Volume'");
}

/* Only hexahedra have no triangle for a side, and only tetrahedra no quadrilateral. */
static void find_side_shapes(conversion *conv) {
  conv->has_side_with[2] = conv->mesh->dim == 2;
  FOR_ELEMENTS(e, conv, 3) {
    conv->has_side_with[3] |= e->type->corners != 8;
    conv->has_side_with[4] |= e->type->corners != 4;
  }
}

/* ---- Nodes ---- */

static bool coincide(const wf_vector a, const wf_vector b) {
  return a[0] == b[0] && a[1] == b[1] && a[2] == b[2];
}

/* A node may be repeated: Gmsh writes the mesh again with each view that it appends. */
static bool convert_nodes(conversion *conv) {
  gmsh_node *nodes = conv->file.nodes;
  raw_mesh *mesh = conv->mesh;
  if (!nodes)
    return FAIL_INPUT(conv->why, mesh->origin, "the mesh has no nodes");
  gmsh_sort_nodes(&conv->file);
  mesh->x = arena_allocate(conv->pool, conv->file.node_count, sizeof *mesh->x);
  for (const gmsh_node *n = nodes; n < nodes + conv->file.node_count; n++)
    if (n == nodes || n->tag != nodes[mesh->node_count - 1].tag) {
      memcpy(mesh->x[mesh->node_count], n->x, sizeof n->x);
      nodes[mesh->node_count++] = *n;
    } else if (!coincide(n->x, mesh->x[mesh->node_count - 1])) {
      return FAIL_INPUT(conv->why, at_line(conv, n->line), "node %ld is also defined at %s", n->tag,
                        write_point(mesh->dim, mesh->x[mesh->node_count - 1]).text);
    }
  conv->file.node_count = mesh->node_count;
  conv->numbering = gmsh_number_nodes(&conv->scratch, &conv->file);
  return true;
}

static bool has_nodes(conversion *conv, const gmsh_element *e) {
  for (int a = 0; a < gmsh_nodes_used(e->type); a++)
    if (gmsh_node_of(&conv->numbering, e, a) < 0)
      return FAIL_INPUT(conv->why, at_line(conv, e->line),
                        "the element uses node %ld, which the file does not define",
                        conv->file.element_nodes[e->first_node + a]);
  return true;
}

/* ---- Faces ---- */

/* In format 2.2 the tag 0 is also that of no group, which Mesh.SaveAll gives to all elements. Such
 * a file shows by its names, or by the points that it lists. */
static bool has_lost_groups(const conversion *conv) {
  bool is_suspect = false;
  for (int k = 0; k < conv->file.element_count; k++) {
    if (conv->file.elements[k].physical > 0)
      return false;
    is_suspect |= conv->file.elements[k].type->dim == 0;
  }
  for (int i = 0; i < conv->file.name_count; i++)
    is_suspect |= conv->file.names[i].physical > 0;
  return is_suspect && !conv->file.is_version_4;
}

static bool has_few_groups(const conversion *conv, const name_list *groups) {
  return groups->count <= GMSH_MAX_GROUPS ||
         FAIL_INPUT(conv->why, conv->mesh->origin, "more than %d physical groups", GMSH_MAX_GROUPS);
}

static bool has_depth(const raw_mesh *mesh) {
  for (int n = 0; n < mesh->node_count; n++)
    if (mesh->x[n][2] != mesh->x[0][2])
      return true;
  return false;
}

static bool explain_no_faces(conversion *conv) {
  static const char save_all[] =
      "Mesh.SaveAll (or -save_all) makes Gmsh drop the physical groups in format 2.2: save "
      "without it, or with -format msh41";
  const bool may_be_dropped = has_lost_groups(conv);
  if (may_be_dropped && conv->file.name_count > 0)
    return FAIL_INPUT(conv->why, conv->mesh->origin, "no element is in any of the named groups. %s",
                      save_all);
  const bool is_flat = conv->mesh->dim == 2;
  if (is_flat && has_depth(conv->mesh))
    return FAIL_INPUT(conv->why, conv->mesh->origin,
                      "the mesh has surfaces in space, but no volume%s", volume_hint);
  return FAIL_INPUT(conv->why, conv->mesh->origin,
                    "the mesh has no %ss. Name each boundary in the .geo file, as in "
                    "'Physical %s(\"inlet\") = {1};', and the domain with 'Physical "
                    "%s(\"fluid\") = {1};'%s%s",
                    group_kind(conv->mesh, conv->mesh->dim - 1), is_flat ? "Curve" : "Surface",
                    is_flat ? "Surface" : "Volume", may_be_dropped ? ". If it has them: " : "",
                    may_be_dropped ? save_all : "");
}

/* The middles of a face's edges follow its corners, in their order. */
static bool is_bent(const raw_mesh *mesh, int corners, const int nodes[]) {
  for (int k = 0; k < corners && nodes[corners + k] >= 0; k++) {
    const double *a = mesh->x[nodes[k]], *b = mesh->x[nodes[(k + 1) % corners]];
    double chord = 0, bulge = 0;
    for (int i = 0; i < WF_MAX_DIM; i++) {
      chord = hypot(chord, b[i] - a[i]);
      bulge = hypot(bulge, mesh->x[nodes[corners + k]][i] - (a[i] + b[i]) / 2);
    }
    if (bulge > 1e-6 * chord)
      return true;
  }
  return false;
}

static bool convert_faces(conversion *conv) {
  raw_mesh *mesh = conv->mesh;
  if (has_lost_groups(conv))
    return explain_no_faces(conv);
  gmsh_groups groups = {&conv->file, mesh->dim - 1, &mesh->groups};
  FOR_ELEMENTS(e, conv, mesh->dim - 1) {
    const bool may_have_none = e->physical == 0 && mesh->zero_may_be_none;
    if (e->physical == GMSH_NO_GROUP || (may_have_none && !conv->has_side_with[e->type->corners]))
      continue;
    if (!conv->has_side_with[e->type->corners])
      return FAIL_INPUT(conv->why, at_line(conv, e->line),
                        "a %s cannot be a side of this mesh's cells", e->type->shape);
    raw_face *face = APPEND(conv->pool, mesh->faces, mesh->face_count);
    *face =
        (raw_face){gmsh_group_index(conv->pool, &groups, e->physical), e->line, e->type->corners};
    if (!has_few_groups(conv, &mesh->groups) || !has_nodes(conv, e))
      return false;
    int nodes[WF_MAX_NODES];
    gmsh_find_nodes(&conv->numbering, e, nodes);
    memcpy(face->nodes, nodes, face->corners * sizeof *nodes);
    face->is_bent = is_bent(mesh, face->corners, nodes);
  }
  for (int i = 0; i < conv->file.name_count; i++) {
    const gmsh_name *name = &conv->file.names[i];
    name_list_add(conv->pool, &mesh->declared, arena_format(conv->pool, "%s", name->text),
                  name->dim == GMSH_ANY_DIM ? groups.dim : (double)name->dim);
  }
  return mesh->face_count > 0 || explain_no_faces(conv);
}

/* ---- Cells ---- */

/* Mesh.SaveAll adds the cells of no group, such as those that fill an obstacle. They are part of
 * the domain only if a physical boundary needs them. */
static bool groups_hold_domain(conversion *conv) {
  const raw_mesh *mesh = conv->mesh;
  bool has_loose_cells = false;
  FOR_ELEMENTS(e, conv, mesh->dim)
    has_loose_cells |= e->physical == GMSH_NO_GROUP;
  if (!has_loose_cells)
    return true;
  bool *is_held = arena_allocate(&conv->scratch, mesh->node_count, sizeof *is_held);
  FOR_ELEMENTS(e, conv, mesh->dim)
    if (e->physical != GMSH_NO_GROUP)
      for (int a = 0; a < e->type->corners; a++) {
        const int n = gmsh_node_of(&conv->numbering, e, a);
        if (n >= 0)
          is_held[n] = true;
      }
  for (int f = 0; f < mesh->face_count; f++)
    for (int k = 0; k < mesh->faces[f].corners; k++)
      if (!is_held[mesh->faces[f].nodes[k]])
        return false;
  return true;
}

static bool is_level(const conversion *conv, const gmsh_element *e) {
  wf_vector *x = conv->mesh->x;
  const double *a = x[gmsh_node_of(&conv->numbering, e, 0)],
               *c = x[gmsh_node_of(&conv->numbering, e, 2)];
  for (int k = 1; k < e->type->corners; k++) {
    const double rise = fabs(x[gmsh_node_of(&conv->numbering, e, k)][2] - a[2]);
    if (rise > 0 && rise > 1e-6 * hypot(c[0] - a[0], c[1] - a[1]))
      return false;
  }
  return true;
}

static bool find_regions(conversion *conv, const int elements[], const int cells[], int count) {
  raw_mesh *mesh = conv->mesh;
  gmsh_groups regions = {&conv->file, mesh->dim, &mesh->regions};
  mesh->members = arena_allocate(conv->pool, count, sizeof *mesh->members);
  for (int k = 0; k < count && mesh->regions.count <= GMSH_MAX_GROUPS; k++) {
    const long physical = conv->file.elements[elements[k]].physical;
    if (physical != GMSH_NO_GROUP)
      mesh->members[mesh->member_count++] =
          (region_member){cells[k], gmsh_group_index(conv->pool, &regions, physical)};
  }
  return has_few_groups(conv, &mesh->regions);
}

static bool convert_cells(conversion *conv) {
  const bool needs_group = groups_hold_domain(conv);
  int *chosen = arena_allocate(&conv->scratch, conv->file.element_count, sizeof *chosen), count = 0;
  FOR_ELEMENTS(e, conv, conv->mesh->dim) {
    if (needs_group && e->physical == GMSH_NO_GROUP)
      continue;
    if (!has_nodes(conv, e))
      return false;
    if (conv->mesh->dim == 2 && !is_level(conv, e))
      return FAIL_INPUT(conv->why, at_line(conv, e->line),
                        "the cell is not parallel to the x-y plane%s", volume_hint);
    if (e->type->order == 2)
      conv->mesh->geometry = WF_CURVED;
    chosen[count++] = (int)(e - conv->file.elements);
  }
  int *cells =
      memcpy(arena_allocate(&conv->scratch, count, sizeof *cells), chosen, count * sizeof *cells);
  gmsh_make_cells(conv->pool, &conv->numbering, cells, count, conv->mesh);
  return find_regions(conv, chosen, cells, count);
}

static bool convert(conversion *conv) {
  if (!has_cells(conv))
    return false;
  find_side_shapes(conv);
  return convert_nodes(conv) && convert_faces(conv) && convert_cells(conv);
}

bool gmsh_convert(arena *pool, const gmsh_file *file, raw_mesh *mesh, failure *why) {
  *mesh = (raw_mesh){.origin = {file->path, 0},
                     .format = GMSH_MESH,
                     .is_partitioned = file->is_partitioned,
                     .zero_may_be_none = !file->is_version_4};
  conversion conv = {.pool = pool, .file = *file, .mesh = mesh, .why = why};
  const bool ok = convert(&conv);
  arena_release(&conv.scratch);
  return ok;
}

bool read_gmsh(arena *pool, const file_content *content, raw_mesh *mesh, failure *why) {
  arena lists = {0};
  gmsh_file file;
  const bool is_parsed = gmsh_parse(&lists, content, &file, why);
  if (is_parsed)
    gmsh_rejoin_groups(&file);
  const bool ok = is_parsed && gmsh_convert(pool, &file, mesh, why);
  arena_release(&lists);
  return ok;
}
