/* The file holds doubles, the nodes' coordinates and then the unknowns at each time and of any mean
 * flow; and then 32-bit integers: the nodes of each quadrilateral or hexahedron, of each simplex,
 * of each prism and of each pyramid, and the corners of each boundary face. Unless all cells in
 * space are tetrahedra, a face has four, of which a triangle's last is −1. The walls come last. */
#include "verify/results/saved_field.h"

#include "verify/base/hash.h"
#include "verify/base/json_keys.h"
#include "verify/base/text.h"

#include <ctype.h>
#include <inttypes.h>
#include <string.h>

enum { CUBES, SIMPLICES, PRISMS, PYRAMIDS, KINDS };

/* What the results say of the file. */
typedef struct {
  int dim, degree, nodes, cells, faces;
  int count[KINDS];
  size_t times; /* and the mean */
} contents;

static wf_shape shape_of_kind(contents in, int kind) {
  static const wf_shape plane[KINDS] = {WF_QUADRILATERAL, WF_TRIANGLE, WF_NO_SHAPE, WF_NO_SHAPE},
                        solid[KINDS] = {WF_HEXAHEDRON, WF_TETRAHEDRON, WF_PRISM, WF_PYRAMID};
  return (in.dim == 2 ? plane : solid)[kind];
}

static int face_corners(contents in) {
  return in.dim == 3 && in.count[SIMPLICES] < in.cells ? 4 : in.dim;
}

static size_t double_count(contents in, size_t times) {
  return in.nodes * (in.dim + times * (in.dim + 1));
}

static size_t file_size(contents in) {
  size_t integers = (size_t)in.faces * face_corners(in);
  for (int kind = 0; kind < KINDS; kind++)
    integers += (size_t)in.count[kind] * wf_shape_nodes(shape_of_kind(in, kind), in.degree);
  return double_count(in, in.times) * sizeof(double) + integers * sizeof(int32_t);
}

void snapshot_list_add(snapshot_list *a, const wf_mesh *mesh, const wf_solution *solution) {
  if (a->count > 0 && a->items[a->count - 1].time == solution->time)
    return;
  const size_t bytes = unknowns_of(wf_mesh_extent_of(mesh)) * sizeof *solution->u;
  *APPEND(&a->pool, a->items, a->count) = (struct snapshot){
      solution->time, memcpy(arena_allocate(&a->pool, bytes, 1), solution->u, bytes)};
}

static contents contents_of(const wf_mesh *mesh, wf_mesh_extent e, size_t times) {
  contents in = {e.dim, e.degree, e.nodes, e.cells, e.boundary_faces, .times = times};
  int count[WF_SHAPE_LIMIT] = {0};
  for (int c = 0; c < e.cells; c++)
    count[wf_mesh_cell_view(mesh, c).shape]++;
  for (int kind = 0; kind < KINDS; kind++)
    in.count[kind] = count[shape_of_kind(in, kind)];
  return in;
}

static json_t *describe(contents in) {
  json_t *description =
      json_pack("{si si si si si si}", "dimension", in.dim, "degree", in.degree, "nodes", in.nodes,
                "cells", in.cells, "simplices", in.count[SIMPLICES], "faces", in.faces);
  if (in.count[PRISMS] > 0)
    json_object_set_new(description, "prisms", json_integer(in.count[PRISMS]));
  if (in.count[PYRAMIDS] > 0)
    json_object_set_new(description, "pyramids", json_integer(in.count[PYRAMIDS]));
  return description;
}

static void pack_topology(const wf_mesh *mesh, contents in, int32_t *integer) {
  int32_t *next[WF_SHAPE_LIMIT] = {NULL};
  for (int kind = 0; kind < KINDS; kind++) {
    const wf_shape shape = shape_of_kind(in, kind);
    next[shape] = integer;
    integer += (size_t)in.count[kind] * wf_shape_nodes(shape, in.degree);
  }
  for (int c = 0; c < in.cells; c++) {
    const wf_cell_view cell = wf_mesh_cell_view(mesh, c);
    for (int k = 0; k < cell.node_count; k++)
      *next[cell.shape]++ = cell.nodes[k];
  }
  for (int f = 0; f < in.faces; f++) {
    const wf_face_tag face = wf_mesh_face(mesh, f);
    for (int k = 0; k < face_corners(in); k++)
      *integer++ = k < face.corners ? face.nodes[k] : -1;
  }
}

static written_digest digest_of_file(const file_content *packed) {
  return write_digest(digest_bytes(empty_digest, packed->bytes, packed->size));
}

bool field_is_intact(const json_t *description, const file_content *packed, place file,
                     failure *why) {
  return !json_object_get(description, "digest") ||
         text_is(description, "digest", digest_of_file(packed).text) ||
         FAIL_INPUT(why, file, "is damaged: it is not the flow that was saved with the results");
}

json_t *field_pack(arena *pool, const wf_mesh *mesh, const snapshot_list *a, file_content *packed) {
  const wf_mesh_extent e = wf_mesh_extent_of(mesh);
  const contents in = contents_of(mesh, e, a->count + (a->mean.u != NULL));
  const size_t size = file_size(in) + walls_size(a->walls);
  double *number = arena_allocate(pool, size, 1);
  *packed = (file_content){.bytes = (const char *)number, .size = size};
  json_t *description = describe(in);
  walls_pack(a->walls, description, (char *)number + file_size(in));
  for (int n = 0; n < e.nodes; n++, number += e.dim)
    memcpy(number, wf_mesh_node(mesh, n), e.dim * sizeof *number);
  for (int k = 0; k < a->count; k++, number += unknowns_of(e)) {
    memcpy(number, a->items[k].u, unknowns_of(e) * sizeof *number);
    append_to(description, "times", json_real(a->items[k].time));
  }
  if (a->mean.u) {
    const averaging_span *span = &a->mean.span;
    memcpy(number, a->mean.u, unknowns_of(e) * sizeof *number);
    number += unknowns_of(e);
    json_object_set_new(description, "mean",
                        json_pack("{sf sf sb}", "from", span->from, "to", span->to, "whole_periods",
                                  span->has_whole_periods));
  }
  pack_topology(mesh, in, (int32_t *)number);
  json_object_set_new(description, "digest", json_string(digest_of_file(packed).text));
  return description;
}

void field_set_slices(json_t *description, const wf_vector point) {
  json_object_set_new(description, "slices", json_pack("[fff]", point[0], point[1], point[2]));
}

field_view view_field(const json_t *description) {
  field_view view = {.times = json_object_get(description, "times"),
                     .digest = text_at(description, "digest")};
  view.time_count = (int)json_array_size(view.times);
  const json_t *mean = json_object_get(description, "mean");
  view.has_mean = mean != NULL;
  view.mean = (averaging_span){number_at(mean, "from"), number_at(mean, "to"),
                               json_is_true(json_object_get(mean, "whole_periods"))};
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
  wf_cell *cell = cells;
  for (int kind = 0; kind < KINDS; kind++)
    for (int c = 0; c < in.count[kind]; c++, cell++) {
      cell->shape = shape_of_kind(in, kind);
      for (int k = 0; k < wf_shape_nodes(cell->shape, in.degree); k++)
        cell->nodes[k] = *integer++;
    }
  for (int f = 0; f < in.faces; f++)
    for (int k = 0; k < face_corners(in); k++) {
      tags[f].nodes[k] = *integer++;
      tags[f].corners += tags[f].nodes[k] >= 0;
    }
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

void field_arrange(const field *f, const double saved[], double u[]) {
  const size_t width = wf_mesh_extent_of(f->mesh).dim + 1;
  for (int n = 0; n < f->saved_nodes; n++)
    if (f->numbers[n] >= 0)
      memcpy(&u[f->numbers[n] * width], &saved[n * width], width * sizeof *u);
}

static const double *unpack_flows(arena *pool, contents in, const double numbers[],
                                  const field *f) {
  const size_t each = unknowns_of(wf_mesh_extent_of(f->mesh));
  double *u = arena_allocate(pool, in.times * each, sizeof *u);
  for (size_t k = 0; k < in.times; k++)
    field_arrange(f, &numbers[double_count(in, k)], &u[k * each]);
  return u;
}

/* The cubes are the cells that are left. False if the counts cannot be right. */
static bool count_cubes(contents *in) {
  in->count[CUBES] = in->cells;
  for (int kind = CUBES + 1; kind < KINDS; kind++) {
    if (in->count[kind] < 0 || in->count[kind] > in->count[CUBES])
      return false;
    in->count[CUBES] -= in->count[kind];
  }
  return true;
}

/* What is not said is as for quadrilaterals of degree 1. */
static bool read_contents(const json_t *description, int snapshot, place file, contents *in,
                          failure *why) {
  const field_view saved = view_field(description);
  *in = (contents){.dim = 2, .degree = 1, .times = saved.time_count + saved.has_mean};
  return (json_unpack((json_t *)description, "{s?i s?i si si s?i s?i s?i si}", "dimension",
                      &in->dim, "degree", &in->degree, "nodes", &in->nodes, "cells", &in->cells,
                      "simplices", &in->count[SIMPLICES], "prisms", &in->count[PRISMS], "pyramids",
                      &in->count[PYRAMIDS], "faces", &in->faces) == 0 &&
          (in->dim == 2 || in->dim == 3) && (in->degree == 1 || in->degree == 2) &&
          in->nodes >= 0 && count_cubes(in) && in->faces >= 0 && (size_t)snapshot < in->times) ||
         FAIL_INPUT(why, file, "the results do not describe this field");
}

bool field_unpack(arena *pool, const json_t *description, int snapshot, const file_content *packed,
                  field *f, failure *why) {
  *f = (field){0};
  const place file = {packed->path, 0};
  contents in;
  if (!read_contents(description, snapshot, file, &in, why))
    return false;
  f->walls = walls_described(pool, description);
  const size_t size = file_size(in) + walls_size(f->walls);
  if (packed->size != size)
    return FAIL_INPUT(why, file, "has %zu bytes, not %zu", packed->size, size);
  if (!walls_unpack(pool, f->walls, packed->bytes + file_size(in)))
    return FAIL_INPUT(why, file, "is damaged: its walls are not valid");
  const double *numbers = (const double *)packed->bytes;
  const wf_mesh_source source = unpack_mesh(pool, in, numbers);
  const wf_error error = wf_mesh_create(&source, &f->mesh, &(wf_fault){0});
  if (error == WF_NO_MEMORY)
    out_of_memory(0);
  if (error || wf_mesh_extent_of(f->mesh).nodes > in.nodes)
    return FAIL_INPUT(why, file, "is damaged: its mesh is not valid");
  f->saved_nodes = in.nodes;
  f->numbers = source.numbers;
  f->u = unpack_flows(pool, in, numbers, f);
  *f = field_later(f, snapshot);
  return true;
}

bool field_load(arena *pool, const char *run, const json_t *description, int snapshot,
                const char *folder, field *f, failure *why) {
  *f = (field){0};
  const place file = {arena_format(pool, "%s/%s", folder, field_file(pool, run)), 0};
  contents in;
  file_content packed;
  const size_t slack = walls_size(walls_described(pool, description)) + (64 << 20);
  return read_contents(description, snapshot, file, &in, why) &&
         read_file(pool, NULL, file.file, file_size(in) + slack, (place){0}, &packed, why) &&
         field_unpack(pool, description, snapshot, &packed, f, why) &&
         field_is_intact(description, &packed, file, why);
}

field field_later(const field *f, int snapshots) {
  field later = *f;
  later.u += snapshots * unknowns_of(wf_mesh_extent_of(f->mesh));
  return later;
}
