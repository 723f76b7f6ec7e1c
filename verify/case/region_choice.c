#include "verify/case/region_choice.h"

#include "verify/case/warnings.h"
#include "verify/meshio/regions.h"

static bool *flags_for(arena *pool, const name_list *list) {
  return arena_allocate(pool, list->count, sizeof(bool));
}

/* The distinct names of the regions that have cells. */
static name_list region_names(arena *pool, const raw_mesh *raw) {
  bool *has_cells = flags_for(pool, &raw->regions);
  for (int k = 0; k < raw->member_count; k++)
    has_cells[raw->members[k].region] = true;
  name_list names = {0};
  for (int r = 0; r < raw->regions.count; r++)
    if (has_cells[r] && name_list_find(&names, raw->regions.names[r]) < 0)
      name_list_add(pool, &names, raw->regions.names[r], 0);
  return names;
}

const char *describe_regions(arena *pool, const raw_mesh *raw) {
  enum { MOST_LISTED = 8 };
  const name_list names = raw->regions.count > 1 ? region_names(pool, raw) : (name_list){0};
  if (names.count < 2 || raw->member_count == (double)names.count * raw->cell_count)
    return NULL;
  const char *text = raw->format == SU2_MESH ? "the zones" : "the regions";
  for (int k = 0; k < names.count && k < MOST_LISTED; k++)
    text = arena_format(pool, "%s%s '%.40s'", text,
                        k == 0                ? ""
                        : k + 1 < names.count ? ","
                                              : " and",
                        names.names[k]);
  return names.count > MOST_LISTED
             ? arena_format(pool, "%s and %d more", text, names.count - MOST_LISTED)
             : text;
}

static bool explain_unknown_region(arena *pool, const raw_mesh *raw, const node *given,
                                   failure *why) {
  const char *kind = group_kind(raw, raw->dim);
  if (name_list_find(&raw->groups, given->text) >= 0)
    return FAIL_INPUT(why, given->where,
                      "mesh.regions: the mesh's '%s' is a %s; a region must be a %s", given->text,
                      group_kind(raw, raw->dim - 1), kind);
  const name_list names = region_names(pool, raw);
  return FAIL_INPUT(why, given->where, "mesh.regions: the mesh has no cells in a %s '%s'%s", kind,
                    given->text, name_list_hint(pool, &names, given->text));
}

static bool keep_listed(arena *pool, const node *list, raw_mesh *raw, failure *why) {
  bool *is_chosen = flags_for(pool, &raw->regions);
  FOR_CHILDREN(given, list)
    if (!mark_groups(&raw->regions, given->text, is_chosen))
      return explain_unknown_region(pool, raw, given, why);
  *raw = part_of_mesh(pool, raw, is_chosen);
  return true;
}

/* Whether the part has every face with a condition, and such a face or none at all divides it from
 * the rest. */
static bool conditions_enclose(const flow_case *c, arena *pool, const raw_mesh *whole,
                               const raw_mesh *part) {
  bool *has_condition = flags_for(pool, &part->groups);
  FOR_CHILDREN(boundary, node_child(c->root, "boundaries"))
    mark_groups(&whole->groups, boundary->name, has_condition);
  int missing = 0;
  bool touches_rest = false, is_divided = false;
  for (int f = 0; f < whole->face_count; f++)
    missing += has_condition[whole->faces[f].group];
  for (const raw_face *face = part->faces; face && face < part->faces + part->face_count; face++) {
    missing -= has_condition[face->group];
    touches_rest |= face->is_interface;
    is_divided |= face->is_interface && has_condition[face->group];
  }
  return missing == 0 && (is_divided || !touches_rest);
}

/* Cells with the number 0 may be those of no group, such as fill an obstacle. */
static void drop_needless_zero(flow_case *c, arena *pool, raw_mesh *raw) {
  bool *is_chosen = flags_for(pool, &raw->regions), has_zero = false;
  for (int r = 0; r < raw->regions.count; r++) {
    is_chosen[r] = raw->regions.values[r] != 0;
    has_zero |= !is_chosen[r];
  }
  if (!has_zero || raw->regions.count == 1)
    return;
  const raw_mesh part = part_of_mesh(pool, raw, is_chosen);
  if (part.cell_count == raw->cell_count || !conditions_enclose(c, pool, raw, &part))
    return;
  case_warn(c, node_child(c->root, "mesh")->where,
            "the cells of the mesh's region 0 are left out, since they lie beyond the boundaries; "
            "list the regions to solve in mesh.regions");
  *raw = part;
}

bool choose_regions(flow_case *c, arena *pool, raw_mesh *raw, failure *why) {
  const node *section = node_child(c->root, "mesh"), *list = node_child(section, "regions");
  if (list && !keep_listed(pool, list, raw, why))
    return false;
  if (!list && raw->format == GMSH_MESH)
    drop_needless_zero(c, pool, raw);
  const char *several = describe_regions(pool, raw);
  if (several && raw->format == SU2_MESH)
    return FAIL_INPUT(why, (list ? list : section)->where,
                      "%s of %s share no points, so only one can be solved; choose it as in "
                      "'mesh.regions: [%s]'",
                      several, raw->origin.file, raw->regions.names[raw->members->region]);
  if (several && !list)
    case_warn(c, section->where,
              "the mesh has %s, and all are solved as fluid; list those to solve in mesh.regions",
              several);
  return true;
}
