#include "verify/field.h"

#include "verify/files.h"
#include "verify/json.h"
#include "verify/text.h"

#include <math.h>

enum { MOST_PIXELS = 120000, LONGEST_SIDE = 1200, SHORTEST_SIDE = 100 };

static wf_raster raster_over(const wf_mesh_extent *extent) {
  const double aspect =
      (extent->upper[0] - extent->lower[0]) / (extent->upper[1] - extent->lower[1]);
  const double columns = sqrt(MOST_PIXELS * aspect), rows = sqrt(MOST_PIXELS / aspect);
  const double shrink = fmin(1, LONGEST_SIDE / fmax(columns, rows));
  return (wf_raster){.columns = (int)fmax(SHORTEST_SIDE, round(shrink * columns)),
                     .rows = (int)fmax(SHORTEST_SIDE, round(shrink * rows)),
                     .lower = {extent->lower[0], extent->lower[1]},
                     .upper = {extent->upper[0], extent->upper[1]}};
}

static size_t pixel_count(const field *f) { return (size_t)f->raster.columns * f->raster.rows; }

/* Segments are kept as fractions of the raster, for which floats suffice wherever the mesh lies. */
static const segment *outline_of(arena *pool, const wf_mesh *mesh, const field *f) {
  segment *outline = arena_allocate(pool, f->segment_count, sizeof *outline);
  for (int face = 0; face < f->segment_count; face++) {
    wf_vector ends[WF_MAX_FACE_CORNERS];
    wf_mesh_face_corners(mesh, face, ends);
    for (int i = 0; i < 2; i++) {
      const double lower = f->raster.lower[i], width = f->raster.upper[i] - lower;
      outline[face].from[i] = (float)((ends[0][i] - lower) / width);
      outline[face].to[i] = (float)((ends[1][i] - lower) / width);
    }
  }
  return outline;
}

field field_sample(arena *pool, const char *run, const wf_mesh *mesh, const double u[]) {
  const wf_mesh_extent extent = wf_mesh_measure(mesh);
  field f = {.run = arena_format(pool, "%s", run),
             .raster = raster_over(&extent),
             .segment_count = extent.boundary_faces};
  arena scratch = {0};
  wf_sample *samples = arena_allocate(&scratch, pixel_count(&f), sizeof *samples);
  pixel *pixels = arena_allocate(pool, pixel_count(&f), sizeof *pixels);
  for (size_t i = 0; i < pixel_count(&f); i++)
    samples[i] = (wf_sample){{NAN, NAN}, NAN};
  wf_probe_raster(mesh, u, &f.raster, samples);
  for (size_t i = 0; i < pixel_count(&f); i++)
    pixels[i] = (pixel){(float)samples[i].velocity[0], (float)samples[i].velocity[1],
                        (float)samples[i].pressure};
  arena_release(&scratch);
  f.pixels = pixels;
  f.outline = outline_of(pool, mesh, &f);
  return f;
}

const char *field_file(arena *pool, const char *run) {
  return arena_format(pool, "fields/%s.f32", file_name_for(pool, run));
}

json_t *field_describe(const field *f) {
  arena pool = {0};
  const wf_raster *r = &f->raster;
  json_t *description =
      json_pack("{ss si si s[ff] s[ff] si}", "file", field_file(&pool, f->run), "columns",
                r->columns, "rows", r->rows, "lower", r->lower[0], r->lower[1], "upper",
                r->upper[0], r->upper[1], "segments", f->segment_count);
  arena_release(&pool);
  return description;
}

bool field_save(const field *f, const char *folder, failure *why) {
  arena pool = {0};
  new_file file;
  bool ok = new_file_open(&pool, arena_format(&pool, "%s/%s", folder, field_file(&pool, f->run)),
                          &file, why);
  if (ok) {
    fwrite(f->pixels, sizeof *f->pixels, pixel_count(f), file.stream);
    fwrite(f->outline, sizeof *f->outline, f->segment_count, file.stream);
    ok = new_file_commit(&file, why);
  }
  arena_release(&pool);
  return ok;
}

bool field_load(arena *pool, const json_t *run, const char *folder, field *f, failure *why) {
  *f = (field){.run = text_at(run, "id")};
  wf_raster *r = &f->raster;
  const char *path = arena_format(pool, "%s/%s", folder, field_file(pool, f->run));
  if (json_unpack(json_object_get(run, "field"), "{si si s[FF] s[FF] si}", "columns", &r->columns,
                  "rows", &r->rows, "lower", &r->lower[0], &r->lower[1], "upper", &r->upper[0],
                  &r->upper[1], "segments", &f->segment_count) != 0 ||
      r->columns < 2 || r->rows < 2 || r->columns > LONGEST_SIDE || r->rows > LONGEST_SIDE ||
      f->segment_count < 0)
    return FAIL_INPUT(why, ((place){path, 0}), "the results do not describe this field");
  const size_t size = pixel_count(f) * sizeof(pixel) + f->segment_count * sizeof(segment);
  file_content content;
  if (!read_file(pool, NULL, path, size + (1 << 20), (place){0}, &content, why))
    return false;
  if (content.size != size)
    return FAIL_INPUT(why, ((place){path, 0}), "has %zu bytes, not %zu", content.size, size);
  f->pixels = (const pixel *)content.bytes;
  f->outline = (const segment *)(f->pixels + pixel_count(f));
  return true;
}
