/* The file holds doubles, the nodes' coordinates and then the unknowns at each time; and then
 * 32-bit integers: the nodes of each quadrilateral or hexahedron, those of each simplex, and the
 * corners of each boundary face. */
#include "verify/results/saved_field.h"

#include "verify/base/json_keys.h"
#include "verify/base/text.h"

#include <ctype.h>
#include <inttypes.h>
#include <string.h>

/* What the results say of the file. */
typedef struct {
  int dim, degree, nodes, cells, simplices, faces;
  size_t times;
} contents;

static wf_shape cube_of(int dim) { return dim == 2 ? WF_QUADRILATERAL : WF_HEXAHEDRON; }
static wf_shape simplex_of(int dim) { return dim == 2 ? WF_TRIANGLE : WF_TETRAHEDRON; }
static int face_corners(contents in) { return in.dim == 3 && !in.simplices ? 4 : in.dim; }

static size_t double_count(contents in, size_t times) {
  return in.nodes * (in.dim + times * (in.dim + 1));
}

static size_t file_size(contents in) {
  const size_t integers =
      (size_t)(in.cells - in.simplices) * wf_shape_nodes(cube_of(in.dim), in.degree) +
      (size_t)in.simplices * wf_shape_nodes(simplex_of(in.dim), in.degree) +
      (size_t)in.faces * face_corners(in);
  return double_count(in, in.times) * sizeof(double) + integers * sizeof(int32_t);
}

void snapshot_list_add(snapshot_list *a, const wf_mesh *mesh, const wf_solution *solution) {
  if (a->count > 0 && a->items[a->count - 1].time == solution->time)
    return;
  const size_t bytes = unknowns_of(wf_mesh_extent_of(mesh)) * sizeof *solution->u;
  *APPEND(&a->pool, a->items, a->count) = (struct snapshot){
      solution->time, memcpy(arena_allocate(&a->pool, bytes, 1), solution->u, bytes)};
}

/* Returns where the next integer goes. */
static int32_t *pack_cells(const wf_mesh *mesh, contents in, wf_shape shape, int32_t *integer) {
  for (int c = 0; c < in.cells; c++) {
    const wf_cell cell = wf_mesh_cell(mesh, c);
    for (int k = 0; cell.shape == shape && k < wf_shape_nodes(shape, in.degree); k++)
      *integer++ = cell.nodes[k];
  }
  return integer;
}

json_t *field_pack(arena *pool, const wf_mesh *mesh, const snapshot_list *a, file_content *packed) {
  const wf_mesh_extent e = wf_mesh_extent_of(mesh);
  contents in = {e.dim, e.degree, e.nodes, e.cells, 0, e.boundary_faces, a->count};
  for (int c = 0; c < e.cells; c++)
    in.simplices += wf_mesh_cell(mesh, c).shape == simplex_of(e.dim);
  double *number = arena_allocate(pool, file_size(in), 1);
  *packed = (file_content){.bytes = (const char *)number, .size = file_size(in)};
  json_t *description =
      json_pack("{si si si si si si}", "dimension", in.dim, "degree", in.degree, "nodes", in.nodes,
                "cells", in.cells, "simplices", in.simplices, "faces", in.faces);
  for (int n = 0; n < e.nodes; n++, number += e.dim)
    memcpy(number, wf_mesh_node(mesh, n), e.dim * sizeof *number);
  for (int k = 0; k < a->count; k++, number += unknowns_of(e)) {
    memcpy(number, a->items[k].u, unknowns_of(e) * sizeof *number);
    append_to(description, "times", json_real(a->items[k].time));
  }
  int32_t *integer = pack_cells(mesh, in, cube_of(e.dim), (int32_t *)number);
  integer = pack_cells(mesh, in, simplex_of(e.dim), integer);
  for (int f = 0; f < e.boundary_faces; f++)
    for (int k = 0; k < e.face_corners; k++)
      *integer++ = wf_mesh_face(mesh, f).nodes[k];
  return description;
}

void field_set_slices(json_t *description, const wf_vector point) {
  json_object_set_new(description, "slices", json_pack("[fff]", point[0], point[1], point[2]));
}

field_view view_field(const json_t *description) {
  field_view view = {.times = json_object_get(description, "times")};
  view.time_count = (int)json_array_size(view.times);
  numbers_at(description, "slices", view.slices, COUNT(view.slices));
  return view;
}

double snapshot_time(const field_view *saved, int snapshot) {
  return number_of(json_array_get(saved->times, snapshot));
}

/* Fowler, Noll and Vo's FNV-1a. Unlike a digest it may never change, since stored names have it. */
static uint32_t hash_of(const char *text) {
  uint32_t hash = 2166136261U;
  for (; *text; text++)
    hash = (hash ^ (uint8_t)*text) * 16777619U;
  return hash;
}

/* A hash stands for what a file's name loses, such as the sign of 1e+3 or a Greek letter. */
const char *field_name(arena *pool, const char *run) {
  const char *name = file_name_for(pool, run);
  bool is_faithful = strlen(name) == strlen(run);
  for (const char *c = run; *c; c++)
    is_faithful = is_faithful && (isalnum((unsigned char)*c) || strchr("-/._= ", *c));
  return is_faithful ? name : arena_format(pool, "%s_%08" PRIx32, name, hash_of(run));
}

const char *field_file(arena *pool, const char *run) {
  return arena_format(pool, "fields/%s.bin", field_name(pool, run));
}

bool field_read(arena *pool, const char *folder, const char *run, file_content *packed,
                failure *why) {
  const char *path = field_file(pool, run);
  const bool ok = read_file(pool, NULL, arena_format(pool, "%s/%s", folder, path), (size_t)1 << 40,
                            (place){0}, packed, why);
  packed->path = path;
  return ok;
}

static wf_mesh_source unpack_mesh(arena *pool, contents in, const double numbers[]) {
  wf_vector *x = arena_allocate(pool, in.nodes, sizeof *x);
  wf_cell *cells = arena_allocate(pool, in.cells, sizeof *cells);
  wf_face_tag *tags = arena_allocate(pool, in.faces, sizeof *tags);
  for (int n = 0; n < in.nodes; n++)
    memcpy(x[n], &numbers[(size_t)n * in.dim], in.dim * sizeof *numbers);
  const int32_t *integer = (const int32_t *)&numbers[double_count(in, in.times)];
  for (int c = 0; c < in.cells; c++) {
    cells[c].shape = c < in.cells - in.simplices ? cube_of(in.dim) : simplex_of(in.dim);
    for (int k = 0; k < wf_shape_nodes(cells[c].shape, in.degree); k++)
      cells[c].nodes[k] = *integer++;
  }
  for (int f = 0; f < in.faces; f++)
    for (int k = 0; k < face_corners(in); k++)
      tags[f].nodes[k] = *integer++;
  return (wf_mesh_source){in.dim,
                          in.nodes,
                          in.cells,
                          in.faces,
                          .boundary_count = 1,
                          .coordinates = (const double *)x,
                          .cells = cells,
                          .tags = tags,
                          .geometry = in.degree > 1 ? WF_CURVED : WF_STRAIGHT,
                          .numbers = arena_allocate(pool, in.nodes, sizeof(int))};
}

/* The unknowns at all times, in the order of the mesh that was made from the source. */
static const double *unpack_flows(arena *pool, contents in, const double numbers[],
                                  const wf_mesh_source *source, const wf_mesh *mesh) {
  const size_t width = in.dim + 1, each = unknowns_of(wf_mesh_extent_of(mesh));
  double *u = arena_allocate(pool, in.times * each, sizeof *u);
  for (size_t k = 0; k < in.times; k++)
    for (int n = 0; n < in.nodes; n++)
      if (source->numbers[n] >= 0)
        memcpy(&u[k * each + source->numbers[n] * width], &numbers[double_count(in, k) + n * width],
               width * sizeof *u);
  return u;
}

/* What is not said is as for quadrilaterals of degree 1. */
static bool read_contents(const json_t *description, int snapshot, place file, contents *in,
                          failure *why) {
  *in = (contents){.dim = 2, .degree = 1, .times = view_field(description).time_count};
  return (json_unpack((json_t *)description, "{s?i s?i si si s?i si}", "dimension", &in->dim,
                      "degree", &in->degree, "nodes", &in->nodes, "cells", &in->cells, "simplices",
                      &in->simplices, "faces", &in->faces) == 0 &&
          (in->dim == 2 || in->dim == 3) && (in->degree == 1 || in->degree == 2) &&
          in->nodes >= 0 && in->simplices >= 0 && in->cells >= in->simplices && in->faces >= 0 &&
          (size_t)snapshot < in->times) ||
         FAIL_INPUT(why, file, "the results do not describe this field");
}

bool field_unpack(arena *pool, const json_t *description, int snapshot, const file_content *packed,
                  field *f, failure *why) {
  *f = (field){0};
  const place file = {packed->path, 0};
  contents in;
  if (!read_contents(description, snapshot, file, &in, why))
    return false;
  if (packed->size != file_size(in))
    return FAIL_INPUT(why, file, "has %zu bytes, not %zu", packed->size, file_size(in));
  const double *numbers = (const double *)packed->bytes;
  const wf_mesh_source source = unpack_mesh(pool, in, numbers);
  const wf_error error = wf_mesh_create(&source, &f->mesh, &(wf_fault){0});
  if (error == WF_NO_MEMORY)
    out_of_memory();
  if (error || wf_mesh_extent_of(f->mesh).nodes > in.nodes)
    return FAIL_INPUT(why, file, "is damaged: its mesh is not valid");
  f->u = unpack_flows(pool, in, numbers, &source, f->mesh);
  *f = field_later(f, snapshot);
  return true;
}

bool field_load(arena *pool, const char *run, const json_t *description, int snapshot,
                const char *folder, field *f, failure *why) {
  *f = (field){0};
  const place file = {arena_format(pool, "%s/%s", folder, field_file(pool, run)), 0};
  contents in;
  file_content packed;
  return read_contents(description, snapshot, file, &in, why) &&
         read_file(pool, NULL, file.file, file_size(in) + (64 << 20), (place){0}, &packed, why) &&
         field_unpack(pool, description, snapshot, &packed, f, why);
}

field field_later(const field *f, int snapshots) {
  return (field){f->mesh, f->u + snapshots * unknowns_of(wf_mesh_extent_of(f->mesh))};
}
