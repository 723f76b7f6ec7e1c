#include "reports/plots/gnuplot.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

static const struct {
  const char *ending, *terminal;
  const char *first_bytes, *last_bytes; /* of a whole picture; blank lines may follow */
} formats[] = {
    [VECTOR_PICTURE] = {"svg", "svg font 'sans-serif,14'", "<?xml", "</svg>"},
    [PIXEL_PICTURE] = {"png", "pngcairo font 'sans,15'", "\x89PNG", "IEND\xAE\x42\x60\x82"}};

static const char *path_of(arena *pool, const drawing *d, const char *ending) {
  return arena_format(pool, "%s/plots/%s.%s", d->folder, d->name, ending);
}

bool drawing_begin(arena *pool, drawing *d, failure *why) {
  if (!new_file_open(pool, path_of(pool, d, "gp"), &d->script, why))
    return false;
  if (!new_file_open(pool, path_of(pool, d, "dat"), &d->data, why)) {
    new_file_discard(&d->script);
    return false;
  }
  fprintf(d->script.stream,
          "# To redraw, in this folder: gnuplot %s.gp\n"
          "data = '%s.dat'\n"
          "set encoding utf8\n"
          "set terminal %s size %d,%d background 'white' enhanced\n"
          "if (!exists('piped')) { set output '%s.%s' }\n"
          "set border linecolor '#444444'\n",
          d->name, d->name, formats[d->kind].terminal, d->width, d->height, d->name,
          formats[d->kind].ending);
  return true;
}

void drawing_discard(drawing *d) {
  new_file_discard(&d->script);
  new_file_discard(&d->data);
}

bool drawing_finish(drawing *d, failure *why) {
  if (!new_file_commit(&d->data, why)) {
    new_file_discard(&d->script);
    return false;
  }
  d->has_script = new_file_commit(&d->script, why);
  return d->has_script;
}

static bool is_whole(picture_kind kind, const char *bytes, size_t size) {
  const char *first = formats[kind].first_bytes, *last = formats[kind].last_bytes;
  while (size > 0 && bytes[size - 1] == '\n')
    size--;
  return size > strlen(first) + strlen(last) && memcmp(bytes, first, strlen(first)) == 0 &&
         memcmp(bytes + size - strlen(last), last, strlen(last)) == 0;
}

static const char limit_variable[] = "WEAKFLOW_GNUPLOT_SECONDS";

/* The default leaves room for a busy machine, or for a first run that builds the font cache. */
bool gnuplot_time_limit(double *seconds, failure *why) {
  const char *text = getenv(limit_variable);
  char *end = NULL;
  *seconds = strtod(text && *text ? text : "30", &end);
  return (!*end && *seconds > 0) ||
         FAIL_INPUT(why, (place){0}, "%s needs a positive number, not '%.50s'", limit_variable,
                    text);
}

/* NULL if it drew the picture. */
static const char *what_went_wrong(arena *pool, const program_result *run, picture_kind kind,
                                   double limit) {
  if (run->is_overdue)
    return arena_format(pool, "was stopped at its time limit of %g s (%s)", limit, limit_variable);
  if (run->start_error == ENOENT)
    return "is not installed (Debian: gnuplot-nox)";
  if (run->start_error)
    return arena_format(pool, "cannot be started: %s", strerror(run->start_error));
  if (!exited_with(run->end, EXIT_SUCCESS))
    return describe_end(pool, run->end);
  if (run->size == 0)
    return "gave no picture";
  return is_whole(kind, run->output, run->size) ? NULL : "gave a broken picture";
}

/* gnuplot ignores a write that fails, so the picture comes through a pipe and is saved here. */
bool run_gnuplot(arena *pool, drawing *d, const char *scripts, time_limit *limit, failure *why) {
  char *const arguments[] = {
      "gnuplot", "--default-settings", "-e", "piped = 1", arena_format(pool, "%s.gp", d->name),
      NULL};
  const program_result run =
      run_program_within(pool, arena_format(pool, "%s/plots", scripts), arguments, limit);
  const char *wrong = what_went_wrong(pool, &run, d->kind, limit->seconds);
  const char *ending = formats[d->kind].ending;
  d->is_overdue = run.is_overdue;
  if (wrong)
    return FAIL_SYSTEM(why, "cannot draw %s: gnuplot %s%s%s", d->name, wrong,
                       *run.error_tail ? ", and said: " : "", run.error_tail);
  const file_content picture = {arena_format(pool, "plots/%s.%s", d->name, ending), run.output,
                                run.size};
  if (!save_file(d->folder, &picture, why))
    return false;
  d->ending = ending;
  return true;
}
