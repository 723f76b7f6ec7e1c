/* Opens a file, and those that it names. */
#include "verify/vtk/vtk_file.h"

#include "verify/base/encoding.h"
#include "verify/base/machine.h"
#include "verify/base/text.h"
#include "verify/vtk/formats.h"
#include "verify/vtk/join.h"
#include "verify/vtk/timeline.h"

#include <errno.h>
#include <math.h>
#include <strings.h>
#include <sys/stat.h>

enum { MOST_FILES = 100000, DEEPEST = 8, MOST_OVERLAYS = 16, MOST_REPEATS = 100, MOST_MIB = 2047 };
enum { LARGE_FILE = 16 << 20 };

typedef struct {
  vtk_reading r;
  name_list opened; /* the device and inode of each file */
  int depth;
  double time; /* that of a collection, which overrules its pieces' */
} walk;

static bool has_ending(const char *path, const char *ending) {
  const char *dot = strrchr(path, '.');
  return dot && strcasecmp(dot + 1, ending) == 0;
}

bool is_vtk_file(const char *path) {
  static const char *const endings[] = {"vtu",  "pvtu", "vti", "pvti", "vtr", "pvtr",  "vts",
                                        "pvts", "vtp",  "vtm", "pvd",  "vtk", "series"};
  for (int k = 0; k < COUNT(endings); k++)
    if (has_ending(path, endings[k]))
      return true;
  return file_starts_with(path, "# vtk DataFile");
}

/* ---- Opening ---- */

static bool is_marked(const file_content *content) {
  return starts_with(content->bytes, "\xEF\xBB\xBF") || starts_with(content->bytes, "\xFF\xFE") ||
         starts_with(content->bytes, "\xFE\xFF");
}

static bool check_beginning(vtk_reading *r, const file_content *content) {
  if (is_legacy_vtk(content) || is_series(content) ||
      content->bytes[strspn(content->bytes, " \t\r\n")] == '<')
    return true;
  r->where = (place){content->path};
  if (starts_with(content->bytes, "\x89HDF"))
    return REFUSE(r, "cannot read HDF5; write a .vtu file, or save one from ParaView");
  return REFUSE(r, "this is not a VTK file, which starts with '<' or '# vtk DataFile Version'");
}

/* Spares reading a large file that is of another kind, or is XML that was cut. */
static bool check_both_ends(vtk_reading *r, const char *path, off_t size) {
  enum { GLANCE = 4096 };
  char head[GLANCE + 1] = "", tail[GLANCE + 1] = "";
  FILE *stream = fopen(path, "rb");
  const bool is_seen = stream && fread(head, GLANCE, 1, stream) == 1 &&
                       fseek(stream, -GLANCE, SEEK_END) == 0 && fread(tail, GLANCE, 1, stream) == 1;
  if (stream)
    fclose(stream);
  const file_content beginning = {path, head, GLANCE};
  if (!is_seen || is_marked(&beginning))
    return true;
  if (!starts_with(head, "<?xml") && !starts_with(head, "<VTKFile"))
    return check_beginning(r, &beginning);
  for (const char *c = tail; c < tail + GLANCE; c++)
    if (starts_with(c, "</VTKFile"))
      return true;
  return FAIL_INPUT(r->why, (place){path},
                    "at byte %jd: the file ends without </VTKFile>; it is truncated",
                    (intmax_t)size);
}

/* Looks before it opens, since a pipe or a device could keep it waiting for ever. */
static bool identify(walk *w, const char *path, const char **identity) {
  vtk_reading *r = &w->r;
  struct stat status;
  if (r->request.bundle) {
    *identity = arena_format(&r->kept, "%s", path);
    return bundled_file(r->request.bundle, path) || REFUSE(r, "there is no file %s", path);
  }
  if (stat(path, &status) != 0)
    return REFUSE(r, "cannot read %s: %s", path, strerror(errno));
  if (!S_ISREG(status.st_mode))
    return REFUSE(r, "%s is %s, not a file", path,
                  S_ISDIR(status.st_mode) ? "a folder" : "a device or a pipe");
  if (status.st_size == 0)
    return REFUSE(r, "%s is empty", path);
  if (status.st_size > (off_t)MOST_MIB << 20)
    return REFUSE(r, "%s is larger than the limit of %d MiB; write it in pieces", path, MOST_MIB);
  *identity = arena_format(&r->kept, "%jx:%jx", (uintmax_t)status.st_dev, (uintmax_t)status.st_ino);
  return status.st_size < LARGE_FILE || check_both_ends(r, path, status.st_size);
}

/* Binary data may follow the mark of UTF-8. Once XML is decoded, its declaration no longer holds.
 */
static bool decode_if_marked(arena *pool, file_content *content, failure *why) {
  static const char mark[] = "\xEF\xBB\xBF";
  if (starts_with(content->bytes, mark)) {
    content->bytes += strlen(mark);
    content->size -= strlen(mark);
  } else if (is_marked(content)) {
    if (!decode_text(pool, content, why))
      return false;
    const char *end = starts_with(content->bytes, "<?xml") ? strstr(content->bytes, "?>") : NULL;
    if (end) {
      content->size -= end + 2 - content->bytes;
      content->bytes = end + 2;
    }
  }
  return true;
}

static bool load(walk *w, arena *pool, const char *path, file_content *content) {
  vtk_reading *r = &w->r;
  const char *identity = NULL;
  if (!identify(w, path, &identity))
    return false;
  if (name_list_find(&w->opened, identity) >= 0)
    return REFUSE(r, "%s is listed twice, or includes itself", path);
  if (w->opened.count == MOST_FILES)
    return REFUSE(r, "the dataset has more than %d files", MOST_FILES);
  if (w->depth > DEEPEST)
    return REFUSE(r, "files include each other more than %d deep", DEEPEST);
  name_list_add(&r->kept, &w->opened, identity, 0);
  if (!read_file(pool, r->request.bundle, path, (size_t)MOST_MIB << 20, r->where, content, r->why))
    return false;
  r->bytes_read += (double)content->size;
  r->where = (place){path};
  return decode_if_marked(pool, content, r->why) && check_beginning(r, content);
}

/* ---- Collections ---- */

static bool read_any(walk *w, const char *path);

/* The patches of a boundary are not even opened. */
static bool read_member(walk *w, arena *pool, const char *name, int line) {
  w->r.where.line = line;
  if (!*name)
    return REFUSE(&w->r, "the entry names no file");
  if (has_ending(name, "vtp") || has_ending(name, "pvtp"))
    return true;
  const char *list = w->r.where.file;
  return read_any(w, w->r.request.bundle ? path_beside(pool, list, name)
                                         : path_in_case(pool, NULL, list, name));
}

/* DOLFINx lists each piece once for every field in it. */
static bool read_sources(walk *w, arena *pool, const xml_element *grid) {
  name_list listed = {0};
  for (const xml_element *e = xml_child(grid, "Piece"); e; e = xml_sibling(e, "Piece")) {
    const char *source = xml_attribute(e, "Source", "");
    if (listed.count == 0 || name_list_find(&listed, source) < 0)
      name_list_add(pool, &listed, source, 0);
    const double times = ++listed.values[name_list_find(&listed, source)];
    w->r.where.line = e->line;
    if (times > MOST_REPEATS)
      return REFUSE(&w->r, "%s is listed more than %d times", source, MOST_REPEATS);
    if (listed.count > MOST_FILES)
      return REFUSE(&w->r, "there are more than %d pieces", MOST_FILES);
    if (times == 1 && !read_member(w, pool, source, e->line))
      return false;
  }
  return true;
}

/* An empty block has no file. */
static bool read_blocks(walk *w, arena *pool, const xml_element *block) {
  for (const xml_element *e = block->first_child; e; e = e->next) {
    const char *file = xml_attribute(e, "file", "");
    if (!(*file ? read_member(w, pool, file, e->line) : read_blocks(w, pool, e)))
      return false;
  }
  return true;
}

/* DOLFINx lists a part again for each field or mesh that is written. Such entries lie on top of
 * each other, and all others side by side. */
static bool read_one_time(walk *w, arena *pool, const timeline *list) {
  vtk_reading *r = &w->r;
  struct layer {
    part_range parts;
    int overlays;
  } *layers = arena_allocate(pool, list->count, sizeof *layers);
  name_list parts = {0};
  if (!choose_time(r, times_of(pool, list), &w->time))
    return false;
  const double time = w->time;
  for (int k = 0; k < list->count; k++) {
    const timeline_entry *e = &list->entries[k];
    if (!isnan(e->time) && e->time != time)
      continue;
    const int first = r->part_count, known = e->part ? name_list_find(&parts, e->part) : -1;
    if (!read_member(w, pool, e->file, e->line))
      return false;
    if (!e->part || r->part_count == first)
      continue;
    if (known < 0) {
      layers[parts.count] = (struct layer){{first, r->part_count - first}};
      name_list_add(pool, &parts, e->part, 0);
    } else if (++layers[known].overlays >= MOST_OVERLAYS) {
      return REFUSE(r, "more than %d files have the same time and part", MOST_OVERLAYS);
    } else if (!overlay_vtk_parts(r, &layers[known].parts, first)) {
      return REFUSE(r,
                    "%s has the time and part of an earlier file, but other points or cells. Write "
                    "all fields at the same points, or give one of the files in place of this list",
                    e->file);
    }
  }
  return true;
}

static bool read_timeline(walk *w, arena *pool, const timeline *list) {
  return w->depth == 1 ? read_one_time(w, pool, list)
                       : REFUSE(&w->r, "a collection in time cannot be part of another file");
}

/* ---- Formats ---- */

static bool is_among(const char *type, const char *const types[]) {
  while (*types && strcmp(*types, type) != 0)
    types++;
  return *types;
}

static bool read_xml(walk *w, arena *pool, const file_content *content) {
  static const char *const grids[] = {"UnstructuredGrid", "StructuredGrid", "RectilinearGrid",
                                      "ImageData", NULL};
  static const char *const blocks[] = {"vtkMultiBlockDataSet", "vtkPartitionedDataSet",
                                       "vtkPartitionedDataSetCollection", NULL};
  static const char *const surfaces[] = {"PolyData", "PPolyData", NULL};
  vtk_reading *r = &w->r;
  xml_file file;
  if (!open_xml_file(r, pool, content, &file))
    return false;
  const char *type = xml_attribute(file.tree.root, "type", "");
  const xml_element *body = xml_child(file.tree.root, type);
  r->where.line = file.tree.root->line;
  if (!body)
    return REFUSE(r, "the VTKFile has the type '%.40s', but no such element", type);
  if (is_among(type, grids))
    return read_xml_grid(&file, body);
  if (*type == 'P' && is_among(type + 1, grids))
    return read_sources(w, pool, body) && (!isnan(w->time) || read_xml_time(&file, body, &w->time));
  if (is_among(type, blocks))
    return read_blocks(w, pool, body) &&
           (!isnan(w->time) || read_xml_time(&file, file.tree.root, &w->time));
  timeline list;
  if (strcmp(type, "Collection") == 0)
    return read_pvd(r, pool, body, &list) && read_timeline(w, pool, &list);
  return (is_among(type, surfaces) && w->depth > 1) ||
         REFUSE(r, "cannot read %.40s; write the flow as an UnstructuredGrid, in a .vtu file",
                type);
}

static bool read_content(walk *w, arena *pool, const file_content *content) {
  timeline list;
  if (is_legacy_vtk(content))
    return read_legacy_vtk(&w->r, content);
  if (is_series(content))
    return read_series(&w->r, pool, content, &list) && read_timeline(w, pool, &list);
  return read_xml(w, pool, content);
}

static bool read_any(walk *w, const char *path) {
  const place asked_by = w->r.where;
  arena pool = {0};
  file_content content;
  w->depth++;
  const bool is_read = load(w, &pool, path, &content) && read_content(w, &pool, &content);
  w->depth--;
  w->r.where = asked_by;
  arena_release(&pool);
  return is_read;
}

/* A number is held as it is read, in its part and in the whole, but not in all three at once. */
static walk start_walk(const vtk_request *request, failure *why) {
  return (walk){{request ? *request : (vtk_request){0}, why,
                 .most_numbers = machine_memory() / (2 * sizeof(double))},
                .time = NAN};
}

static void end_walk(walk *w) {
  arena_release(&w->r.scratch);
  arena_release(&w->r.kept);
}

bool read_vtk_file(arena *pool, const char *path, const vtk_request *request, vtk_dataset *dataset,
                   failure *why) {
  walk w = start_walk(request, why);
  bool is_read = read_any(&w, path);
  w.r.where = (place){path};
  is_read = is_read && join_vtk_parts(&w.r, pool, dataset);
  if (is_read) {
    dataset->path = arena_format(pool, "%s", path);
    dataset->time = isnan(w.time) ? dataset->time : w.time;
  }
  end_walk(&w);
  return is_read;
}

bool list_vtk_times(arena *pool, const char *path, vtk_times *times, failure *why) {
  *times = (vtk_times){0};
  if (!has_ending(path, "pvd") && !has_ending(path, "series"))
    return true;
  walk w = start_walk(NULL, why);
  arena *own = &w.r.kept;
  file_content content;
  xml_file file;
  timeline list;
  const bool is_read =
      load(&w, own, path, &content) &&
      (is_series(&content)
           ? read_series(&w.r, own, &content, &list)
           : open_xml_file(&w.r, own, &content, &file) &&
                 read_pvd(&w.r, own, xml_child(file.tree.root, "Collection"), &list));
  if (is_read)
    *times = times_of(pool, &list);
  end_walk(&w);
  return is_read;
}
