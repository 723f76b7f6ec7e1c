/* The input is a mesh file, whose groups of faces all make one boundary. */
#include "fuzz/targets.h"
#include "verify/meshio/mesh_file.h"
#include "verify/meshio/regions.h"

#include <string.h>

static wf_mesh_source source_of(arena *pool, const raw_mesh *raw) {
  wf_face_tag *tags = arena_allocate(pool, raw->face_count, sizeof *tags);
  for (int f = 0; f < raw->face_count; f++) {
    const raw_face *face = &raw->faces[f];
    require(face->group >= 0 && face->group < raw->groups.count, "a face has a group");
    tags[f].corners = face->corners;
    memcpy(tags[f].nodes, face->nodes, sizeof face->nodes);
  }
  return (wf_mesh_source){.dim = raw->dim,
                          .node_count = raw->node_count,
                          .cell_count = raw->cell_count,
                          .tag_count = raw->face_count,
                          .boundary_count = 1,
                          .coordinates = (const double *)raw->x,
                          .cells = raw->cells,
                          .tags = tags,
                          .geometry = raw->geometry};
}

static void cut_out_first_region(arena *pool, const raw_mesh *raw) {
  bool *is_chosen = arena_allocate(pool, raw->regions.count, sizeof *is_chosen);
  is_chosen[0] = true;
  const raw_mesh part = part_of_mesh(pool, raw, is_chosen);
  require(part.cell_count > 0 && part.cell_count <= raw->cell_count, "a region has cells");
  source_of(pool, &part);
}

static bool use_mesh(arena *pool, const raw_mesh *raw, failure *why) {
  if (raw->regions.count > 1)
    cut_out_first_region(pool, raw);
  const wf_mesh_source source = source_of(pool, raw);
  wf_mesh *mesh = NULL;
  const wf_error error = wf_mesh_create(&source, &mesh, &(wf_fault){0});
  require(error != WF_INVALID_ARGUMENT, "a mesh that is read is well formed");
  int children = 0;
  for (int c = 0; c < raw->cell_count; c++)
    children += raw->cells[c].shape == WF_PYRAMID ? 10 : 1 << raw->dim;
  if (!error && !wf_mesh_refine(&mesh, &(wf_fault){0}))
    require(wf_mesh_extent_of(mesh).cells == children, "refinement splits every cell");
  wf_mesh_destroy(mesh);
  return !error || FAIL_INPUT(why, raw->origin, "the solver refuses the mesh");
}

bool fuzz_mesh(arena *pool, const file_content *input, FILE *out, failure *why) {
  (void)out;
  raw_mesh raw;
  return read_mesh_file(pool, input, &raw, why) && use_mesh(pool, &raw, why);
}

/* Spends no time on inputs that have stopped looking like SU2's. */
bool fuzz_su2(arena *pool, const file_content *input, FILE *out, failure *why) {
  (void)out;
  raw_mesh raw;
  return read_su2(pool, input, &raw, why) && check_raw_mesh(pool, &raw, why) &&
         use_mesh(pool, &raw, why);
}
