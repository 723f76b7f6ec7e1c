/* Gmsh reads a prologue, the user's file and an epilogue. The two scripts and the mesh are files
 * without names, and the user's path is only an argument, so nothing needs quoting or removing. */
#include "verify/process/gmsh.h"

#include "verify/base/numbers.h"
#include "verify/process/subprocess.h"

#include <errno.h>
#include <stdlib.h>

enum { PROLOGUE, EPILOGUE, MESH, SCRATCH_FILES };
enum { MOST_BYTES = 1 << 30, MOST_WARNINGS = 5 };

/* With a format that does not exist, the file's own Save and Print write nothing but this error. */
static const char harmless_error[] = "Unknown output file format";
static const char prologue[] = "Mesh.Format = 999; Print.Format = 999; General.AbortOnError = 0;\n"
                               "Mesh.FlexibleTransfinite = 1;\n";

/* A file that sets its own factor has overridden -clscale. One that has meshed itself may have gone
 * on to change the mesh, as the plugin Crack does, so that mesh is kept. */
#define SUMMARY "weakflow's summary:"
#define EPILOGUE_FORMAT                                                                            \
  "wf_factor = %s; wf_is_own = %d || Mesh.MeshSizeFactor != wf_factor;\n"                          \
  "If (wf_is_own) Mesh.MeshSizeFactor = Mesh.MeshSizeFactor*wf_factor; EndIf\n"                    \
  "wf_volumes[] = Volume{:}; wf_surfaces[] = Surface{:};\n"                                        \
  "wf_dim = #wf_volumes[] ? 3 : (#wf_surfaces[] ? 2 : 0);\n"                                       \
  "wf_solids = Mesh.NbTetrahedra + Mesh.NbPyramids + Mesh.NbPrisms + Mesh.NbHexahedra;\n"          \
  "If (!wf_solids && (wf_dim == 3 || !(Mesh.NbTriangles + Mesh.NbQuadrangles))) Mesh 3; EndIf\n"   \
  "Mesh.Format = 1; Mesh.MshFileVersion = 4.1; Mesh.Binary = 1;\n"                                 \
  "Mesh.PartitionSplitMeshFiles = 0; Save \"%s\";\n"                                               \
  "General.Verbosity = 3; Printf(\"" SUMMARY " %%g %%g\", wf_dim, wf_is_own);\n"

static const char rounding_hint[] =
    ". A size factor rounds the number of points of each Transfinite Curve, so opposite sides may "
    "no longer match. Set Mesh.FlexibleTransfinite = 0, and compute the numbers from "
    "Mesh.MeshSizeFactor";

/* A file that undoes the prologue would replace the user's mesh by one of another size. */
static bool saves_nothing(const char *path, failure *why) {
  arena pool = {0};
  file_content text;
  bool ok = read_file(&pool, NULL, path, MOST_BYTES, (place){0}, &text, why);
  if (ok && has_match(text.bytes, "(^|\n)[^/\n]*Mesh[.]Format[ \t]*=") &&
      has_match(text.bytes, "(^|\n)([^/\n]*[;) \t])?Save[ \t\"]"))
    ok = FAIL_INPUT(
        why, ((place){path, 0}),
        "it sets Mesh.Format and has a Save command, so each size factor would overwrite "
        "that file; remove either");
  arena_release(&pool);
  return ok;
}

/* A message has the form "'FILE', line N: TEXT" if it comes from the parser. */
static bool refuse(arena *pool, const geo_file *g, const char *message, failure *why) {
  static const char between[] = "', line ";
  const char *end = *message == '\'' ? strstr(message, between) : NULL;
  place where = {g->path, 0};
  if (end) {
    char *rest = NULL;
    where = (place){arena_copy(pool, message + 1, end - message - 1),
                    (int)strtol(end + strlen(between), &rest, 10)};
    message = rest + strspn(rest, " :");
  }
  return FAIL_INPUT(why, where, "Gmsh says: %s%s", message,
                    !end && strstr(message, "ransfinite") ? rounding_hint : "");
}

/* Lines start with "Error   : " or "Warning : ". Later errors mostly follow from the first. */
static bool read_messages(arena *pool, geo_file *g, const char *lines, failure *why) {
  bool is_recap = false; /* a rule begins Gmsh's count of the messages */
  for (const char *end; (end = strchr(lines, '\n')); lines = end + 1) {
    const char *line = make_printable(arena_copy(pool, lines, end - lines));
    const char *text = strstr(line, ": ") ? strstr(line, ": ") + strlen(": ") : "";
    if (starts_with(line, "Error") && !starts_with(text, harmless_error))
      return refuse(pool, g, text, why);
    is_recap |= starts_with(text, "----");
    if (starts_with(line, "Warning") && !is_recap && g->warnings.count < MOST_WARNINGS &&
        name_list_find(&g->warnings, text) < 0)
      name_list_add(pool, &g->warnings, text, 0);
  }
  return true;
}

static bool read_outcome(arena *pool, geo_file *g, const program_result *run, failure *why) {
  if (run->start_error == ENOENT)
    return FAIL_SYSTEM(why,
                       "%s needs Gmsh, which is not installed (Debian: gmsh); or give --meshes "
                       "the mesh files",
                       g->path);
  if (run->start_error)
    return FAIL_SYSTEM(why, "gmsh cannot be started: %s", strerror(run->start_error));
  if (!read_messages(pool, g, run->error_head, why))
    return false;
  const char *summary = run->size ? strstr(run->output, SUMMARY) : NULL;
  const bool has_ended_well =
      exited_with(run->end, EXIT_SUCCESS) ||
      (exited_with(run->end, EXIT_FAILURE) && strstr(run->error_head, harmless_error));
  if (!summary && has_ended_well)
    return FAIL_INPUT(why, ((place){g->path, 0}),
                      "Gmsh ended before it had saved the mesh; remove any Exit command");
  if (!summary)
    return FAIL_SYSTEM(why, "gmsh %s while meshing %s%s%s", describe_end(pool, run->end), g->path,
                       *run->error_tail ? ": " : "", run->error_tail);
  char *rest = NULL;
  g->dim = (int)strtol(summary + strlen(SUMMARY), &rest, 10);
  g->has_own_factor = strtol(rest, NULL, 10);
  return g->dim > 0 ||
         FAIL_INPUT(why, ((place){g->path, 0}), "the geometry has no surface to mesh");
}

static bool run_with(arena *pool, geo_file *g, double factor, FILE *const files[],
                     file_content *mesh, failure *why) {
  char *paths[SCRATCH_FILES], scale[DECIMAL_ROOM];
  for (int k = 0; k < SCRATCH_FILES; k++)
    paths[k] = arena_format(pool, "/dev/fd/%d", fileno(files[k]));
  put_exact_decimal(scale, factor);
  fputs(prologue, files[PROLOGUE]);
  fprintf(files[EPILOGUE], EPILOGUE_FORMAT, scale, g->has_own_factor, paths[MESH]);
  if (fseek(files[PROLOGUE], 0, SEEK_SET) != 0 || fseek(files[EPILOGUE], 0, SEEK_SET) != 0)
    return cannot_write("a temporary file", errno, why);
  char *path = arena_format(pool, "%s%s", *g->path == '-' ? "./" : "", g->path);
  char *const arguments[] = {
      "gmsh", paths[PROLOGUE],   path, paths[EPILOGUE], "-clscale", scale, "-v",
      "3",    "-parse_and_exit", NULL};
  const program_result run = run_program(pool, ".", arguments);
  file_content saved;
  if (!read_outcome(pool, g, &run, why) ||
      !read_file(pool, NULL, paths[MESH], MOST_BYTES, (place){g->path, 0}, &saved, why))
    return false;
  *mesh = (file_content){mesh->path, saved.bytes, saved.size};
  return true;
}

bool run_gmsh(arena *pool, geo_file *g, double factor, file_content *mesh, failure *why) {
  FILE *files[SCRATCH_FILES] = {0};
  bool ok = saves_nothing(g->path, why);
  for (int k = 0; ok && k < SCRATCH_FILES; k++) {
    files[k] = tmpfile();
    ok = files[k] || cannot_write("a temporary file", errno, why);
  }
  ok = ok && run_with(pool, g, factor, files, mesh, why);
  for (int k = 0; k < SCRATCH_FILES && files[k]; k++)
    fclose(files[k]);
  return ok;
}
