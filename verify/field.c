/* The file holds doubles, the nodes' coordinates and then the unknowns at each time; and then
 * 32-bit integers, the nodes of each cell and then those of each boundary face. */
#include "verify/field.h"

#include "verify/json.h"
#include "verify/keys.h"

#include <ctype.h>
#include <inttypes.h>
#include <string.h>

static size_t unknowns_of(wf_mesh_extent e) { return (size_t)e.nodes * (e.dim + 1); }

static size_t double_count(wf_mesh_extent e, size_t times) {
  return (size_t)e.nodes * e.dim + times * unknowns_of(e);
}

static size_t file_size(wf_mesh_extent e, size_t times) {
  const size_t integers =
      (size_t)e.cells * WF_MAX_CORNERS + (size_t)e.boundary_faces * WF_MAX_FACE_CORNERS;
  return double_count(e, times) * sizeof(double) + integers * sizeof(int32_t);
}

void album_add(album *a, const wf_mesh *mesh, const wf_solution *solution) {
  if (a->count > 0 && a->snapshots[a->count - 1].time == solution->time)
    return;
  const size_t bytes = unknowns_of(wf_mesh_measure(mesh)) * sizeof *solution->u;
  *APPEND(&a->pool, a->snapshots, a->count) = (struct snapshot){
      solution->time, memcpy(arena_allocate(&a->pool, bytes, 1), solution->u, bytes)};
}

json_t *field_pack(arena *pool, const wf_mesh *mesh, const album *a, file_content *packed) {
  const wf_mesh_extent e = wf_mesh_measure(mesh);
  double *number = arena_allocate(pool, file_size(e, a->count), 1);
  *packed = (file_content){.bytes = (const char *)number, .size = file_size(e, a->count)};
  json_t *description =
      json_pack("{si si si}", "nodes", e.nodes, "cells", e.cells, "faces", e.boundary_faces);
  for (int n = 0; n < e.nodes; n++, number += e.dim)
    memcpy(number, wf_mesh_node(mesh, n), e.dim * sizeof *number);
  for (int k = 0; k < a->count; k++, number += unknowns_of(e)) {
    memcpy(number, a->snapshots[k].u, unknowns_of(e) * sizeof *number);
    append_to(description, "times", json_real(a->snapshots[k].time));
  }
  int32_t *integer = (int32_t *)number;
  for (int c = 0; c < e.cells; c++)
    for (int k = 0; k < WF_MAX_CORNERS; k++)
      *integer++ = wf_mesh_cell(mesh, c).nodes[k];
  for (int f = 0; f < e.boundary_faces; f++)
    for (int k = 0; k < WF_MAX_FACE_CORNERS; k++)
      *integer++ = wf_mesh_face(mesh, f).nodes[k];
  return description;
}

/* Fowler, Noll and Vo's FNV-1a. */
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

static wf_mesh_source unpack_mesh(arena *pool, wf_mesh_extent e, size_t times,
                                  const double numbers[]) {
  wf_vector *x = arena_allocate(pool, e.nodes, sizeof *x);
  wf_cell *cells = arena_allocate(pool, e.cells, sizeof *cells);
  wf_face_tag *tags = arena_allocate(pool, e.boundary_faces, sizeof *tags);
  for (int n = 0; n < e.nodes; n++)
    memcpy(x[n], &numbers[(size_t)n * e.dim], e.dim * sizeof *numbers);
  const int32_t *integer = (const int32_t *)&numbers[double_count(e, times)];
  for (int c = 0; c < e.cells; c++)
    for (int k = 0; k < WF_MAX_CORNERS; k++)
      cells[c].nodes[k] = *integer++;
  for (int f = 0; f < e.boundary_faces; f++)
    for (int k = 0; k < WF_MAX_FACE_CORNERS; k++)
      tags[f].nodes[k] = *integer++;
  return (wf_mesh_source){e.dim,
                          e.nodes,
                          e.cells,
                          e.boundary_faces,
                          .boundary_count = 1,
                          .coordinates = (const double *)x,
                          .cells = cells,
                          .tags = tags};
}

static size_t times_in(const json_t *description) {
  return json_array_size(json_object_get(description, "times"));
}

static bool read_extent(const json_t *description, int snapshot, place file, wf_mesh_extent *e,
                        failure *why) {
  *e = (wf_mesh_extent){.dim = CASE_DIMENSION};
  return (json_unpack((json_t *)description, "{si si si}", "nodes", &e->nodes, "cells", &e->cells,
                      "faces", &e->boundary_faces) == 0 &&
          e->nodes >= 0 && e->cells >= 0 && e->boundary_faces >= 0 &&
          (size_t)snapshot < times_in(description)) ||
         FAIL_INPUT(why, file, "the results do not describe this field");
}

bool field_unpack(arena *pool, const json_t *description, int snapshot, const file_content *packed,
                  field *f, failure *why) {
  *f = (field){0};
  const place file = {packed->path, 0};
  const size_t times = times_in(description);
  wf_mesh_extent e;
  if (!read_extent(description, snapshot, file, &e, why))
    return false;
  if (packed->size != file_size(e, times))
    return FAIL_INPUT(why, file, "has %zu bytes, not %zu", packed->size, file_size(e, times));
  const double *numbers = (const double *)packed->bytes;
  const wf_mesh_source source = unpack_mesh(pool, e, times, numbers);
  const wf_error error = wf_mesh_create(&source, &f->mesh, &(wf_fault){0});
  if (error == WF_NO_MEMORY)
    out_of_memory();
  f->u = &numbers[double_count(e, snapshot)];
  return !error || FAIL_INPUT(why, file, "is damaged: its mesh is not valid");
}

bool field_load(arena *pool, const json_t *run, int snapshot, const char *folder, field *f,
                failure *why) {
  *f = (field){0};
  const json_t *description = json_object_get(run, "field");
  const place file = {arena_format(pool, "%s/%s", folder, field_file(pool, text_at(run, "id"))), 0};
  wf_mesh_extent e;
  file_content packed;
  return read_extent(description, snapshot, file, &e, why) &&
         read_file(pool, NULL, file.file, file_size(e, times_in(description)) + (64 << 20),
                   (place){0}, &packed, why) &&
         field_unpack(pool, description, snapshot, &packed, f, why);
}

field field_later(const field *f, int snapshots) {
  return (field){f->mesh, f->u + snapshots * unknowns_of(wf_mesh_measure(f->mesh))};
}
