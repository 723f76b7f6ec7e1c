#include "cli/family_levels.h"

#include "verify/case/domain.h"
#include "verify/case/warnings.h"

#include <math.h>

static double size_ratio(const flow_case *coarse, const flow_case *fine) {
  return pow(fine->cells / coarse->cells, 1.0 / fine->dim);
}

/* The share of the cells that have the same shapes in both. */
static double shapes_in_common(const flow_case *one, const flow_case *other) {
  double share = 0;
  for (wf_shape shape = 0; shape < WF_SHAPE_LIMIT; shape++)
    share += fmin(one->cells_of[shape] / one->cells, other->cells_of[shape] / other->cells);
  return share;
}

/* Why the two cannot be levels of one problem, to follow their names; or NULL. */
static const char *mismatch(const flow_case *coarse, flow_case *fine) {
  const double fewest_in_common = 0.25;
  arena *pool = &fine->pool;
  if (coarse->dim != fine->dim)
    return arena_format(pool, "have %d and %d dimensions", coarse->dim, fine->dim);
  if (fine->given_mesh->size_factor > 0 && coarse->cells == fine->cells)
    return arena_format(pool,
                        "both have %.0f cells. Try factors that are smaller or further apart. They "
                        "have no effect if the file merges a finished mesh, or sets "
                        "Mesh.MeshSizeFactor before a Mesh command of its own",
                        fine->cells);
  if (coarse->mesh_file.bits == fine->mesh_file.bits)
    return "are the same mesh";
  const char *difference = domain_difference(pool, coarse, fine);
  if (difference)
    return arena_format(pool, "are not meshes of the same domain: %s", difference);
  if (shapes_in_common(coarse, fine) < fewest_in_common)
    return arena_format(pool,
                        "have cells of different shapes, %s and %s, so the numbers of cells do not "
                        "say how much finer one is",
                        wf_shape_traits_of(coarse->shape)->name,
                        wf_shape_traits_of(fine->shape)->name);
  return coarse->cells == fine->cells
             ? arena_format(pool, "both have %.0f cells, so neither is the finer", fine->cells)
             : NULL;
}

static void warn_of_step(const flow_case *coarse, flow_case *fine) {
  const double least_ratio = 1.1, enough_in_common = 0.75;
  const double ratio = size_ratio(coarse, fine);
  if (ratio < least_ratio)
    case_warn(
        fine, (place){fine->mesh_path, 0},
        "its cells are only %.2g%% shorter than those of %s, so the change between the two may "
        "be mostly noise; aim for 25%% or more",
        100 * (1 - 1 / ratio), coarse->mesh_path);
  if (shapes_in_common(coarse, fine) < enough_in_common)
    case_warn(fine, (place){fine->mesh_path, 0},
              "its cells have other shapes than those of %s, in a share of %.0f%%, so their number "
              "is a poor measure of their size",
              coarse->mesh_path, 100 * (1 - shapes_in_common(coarse, fine)));
}

/* The error of a part that is not refined is the same on all levels, so no estimate shows it. The
 * longest face varies by chance, which is why only the ends of the family are compared. */
static void warn_of_unrefined_part(const flow_case *coarsest, flow_case *finest) {
  const double least_ratio = 1.3, least_effect = 0.4, factor = finest->given_mesh->size_factor;
  const double ratio =
      factor > 0 ? coarsest->given_mesh->size_factor / factor : size_ratio(coarsest, finest);
  const double *before = longest_edges(&finest->pool, coarsest);
  const double *after = longest_edges(&finest->pool, finest);
  for (int b = 0; ratio >= least_ratio && b < finest->boundaries.count; b++)
    if (before[b] < after[b] * pow(ratio, least_effect)) {
      case_warn(
          finest, (place){finest->mesh_path, 0},
          "the longest edge on '%s' is %.3g, against %.3g on the coarsest level. The error of "
          "a part that is hardly refined is in no estimate%s",
          finest->boundaries.names[b], after[b], before[b],
          factor > 0 ? ". A size factor changes neither the Layers of an Extrude nor the "
                       "Progression of a curve"
                     : "");
      return;
    }
}

bool arrange_levels(solve_job *levels[], int count, failure *why) {
  for (int k = 1; k < count; k++)
    for (int i = k; i > 0 && levels[i]->c.cells < levels[i - 1]->c.cells; i--) {
      solve_job *coarser = levels[i];
      levels[i] = levels[i - 1];
      levels[i - 1] = coarser;
    }
  for (int k = 1; k < count; k++) {
    flow_case *coarse = &levels[k - 1]->c, *fine = &levels[k]->c;
    const char *reason = mismatch(coarse, fine);
    if (reason)
      return FAIL_INPUT(why, (place){0}, "%s and %s %s", coarse->mesh_path, fine->mesh_path,
                        reason);
    warn_of_step(coarse, fine);
  }
  warn_of_unrefined_part(&levels[0]->c, &levels[count - 1]->c);
  return true;
}

void print_levels(solve_job *const levels[], int count) {
  for (int k = 0; k < count; k++) {
    flow_case *c = &levels[k]->c;
    fprintf(stderr, "level-%d: %s, %.0f cells%s\n", k + 1,
            make_printable(arena_format(&c->pool, "%s", c->mesh_path)), c->cells,
            c->refine ? arena_format(&c->pool, " after mesh.refine %d", c->refine) : "");
  }
}

bool blame_mesh(const flow_case *c, failure *why) {
  const failure cause = *why;
  if (c->given_mesh && c->mesh_path && !strstr(cause.message, c->mesh_path))
    describe_failure(why, cause.status, (place){0}, "%s (with the mesh %s)", cause.message,
                     c->mesh_path);
  return false;
}
