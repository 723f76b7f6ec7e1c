#include "verify/pictures/frames.h"

#include "verify/base/files.h"
#include "verify/base/json_keys.h"
#include "verify/results/run_entry.h"

#include <errno.h>
#include <fcntl.h>
#include <math.h>
#include <sys/stat.h>
#include <unistd.h>

const char frames_ending[] = ".frames.bin";

/* A multiple halfway between two steps goes to the earlier, whatever the round-off. */
int frames_until(int step, wf_time time, double interval) {
  const double multiples = (step + 0.5 + 1e-6) * (time.end / time.steps) / interval;
  return step < 0 ? 0 : (int)fmin(floor(multiples), step) + 1;
}

const char *frames_file(arena *pool, const char *run) {
  return arena_format(pool, "fields/%s%s", field_name(pool, run), frames_ending);
}

const char *frames_beside(arena *pool, const char *history) {
  return arena_format(pool, "%s%s", history, frames_ending);
}

/* ---- Writing ---- */

static off_t bytes_in(const frame_log *log) {
  return (off_t)(json_array_size(log->times) * log->unknowns * sizeof(double));
}

/* The errno, or 0. What a stopped run has written beyond its checkpoint is overwritten. */
static int append(const frame_log *log, const char bytes[], size_t size) {
  const int file = open(log->path, O_WRONLY | O_CREAT | O_CLOEXEC, 0666);
  if (file < 0)
    return errno;
  int error = 0;
  for (size_t done = 0; !error && done < size;) {
    const ssize_t count = pwrite(file, bytes + done, size - done, bytes_in(log) + (off_t)done);
    error = count < 0 && errno != EINTR ? errno : 0;
    done += count > 0 ? count : 0;
  }
  if (error)
    (void)!ftruncate(file, bytes_in(log)); /* a full disk needs the room for the results */
  return close(file) != 0 && !error ? errno : error;
}

void frames_offer(frame_log *log, wf_time time, const wf_solution *solution) {
  if (!log->path || frames_until(solution->steps, time, log->interval) ==
                        frames_until(solution->steps - 1, time, log->interval))
    return;
  const char *bytes = (const char *)solution->u;
  const size_t size = log->unknowns * sizeof *solution->u;
  const int error = append(log, bytes, size);
  if (error) {
    log->lost_for = error;
    return;
  }
  if (!log->times) {
    log->times = json_array();
    log->sum = empty_digest;
  }
  json_array_append_new(log->times, json_real(solution->time));
  log->sum = digest_bytes(log->sum, bytes, size);
}

/* If they do not reach the disk whole, their digest shows that. */
json_t *frames_save(frame_log *log) {
  if (!log->times)
    return NULL;
  const int file = open(log->path, O_WRONLY | O_CLOEXEC);
  if (file >= 0 && ftruncate(file, bytes_in(log)) == 0)
    fsync(file);
  if (file >= 0)
    close(file);
  json_t *description = json_pack("{sI so ss}", "unknowns", (json_int_t)log->unknowns, "times",
                                  json_copy(log->times), "digest", write_digest(log->sum).text);
  if (log->lost_for)
    json_object_set_new(description, "errno", json_integer(log->lost_for));
  return description;
}

void frames_continue(frame_log *log, const json_t *description) {
  if (!log->path || !description)
    return;
  log->times = json_copy((json_t *)view_frames(description).times);
  log->sum = read_digest(text_at(description, "digest"));
  log->lost_for = (int)json_integer_value(json_object_get(description, "errno"));
}

void frames_finish(frame_log *log, json_t *run) {
  if (log->times)
    json_object_set_new(run, "frames", frames_save(log));
  if (!log->lost_for)
    return;
  char warning[256];
  snprintf(warning, sizeof warning,
           "Some frames of time.frame_interval could not be written, and are left out: %s.",
           strerror(log->lost_for));
  run_add_warning(run, warning);
}

void frames_release(frame_log *log) { json_decref(log->times); }

/* ---- Reading ---- */

frames_view view_frames(const json_t *description) {
  const double unknowns = number_at(description, "unknowns");
  const json_t *times = json_object_get(description, "times");
  return (frames_view){times, (int)json_array_size(times),
                       unknowns > 0 && unknowns < 1e12 ? (size_t)unknowns : 0};
}

bool frames_are_intact(const json_t *description, const char *path, failure *why) {
  const frames_view frames = view_frames(description);
  const size_t size = frames.unknowns * sizeof(double);
  struct stat status;
  if (stat(path, &status) != 0 || access(path, R_OK) != 0)
    return FAIL_INPUT(why, (place){0}, "cannot read %s: %s", path, strerror(errno));
  const bool fits = S_ISREG(status.st_mode) && size > 0 && frames.count > 0 &&
                    (size_t)status.st_size / size >= (size_t)frames.count;
  FILE *stream = fits ? fopen(path, "rb") : NULL;
  arena pool = {0};
  char *bytes = arena_allocate(&pool, stream ? size : 0, 1);
  digest sum = empty_digest;
  for (int k = 0; stream && k < frames.count && fread(bytes, size, 1, stream) == 1; k++)
    sum = digest_bytes(sum, bytes, size);
  if (stream)
    fclose(stream);
  arena_release(&pool);
  return (fits && text_is(description, "digest", write_digest(sum).text)) ||
         FAIL_INPUT(why, ((place){path, 0}),
                    "is damaged: it does not have the frames that were saved with the results");
}

bool frame_read(const json_t *description, const char *path, const field *saved, int k, double u[],
                failure *why) {
  const size_t unknowns = view_frames(description).unknowns, size = unknowns * sizeof *u;
  const place file = {path, 0};
  if (unknowns != (size_t)saved->saved_nodes * (wf_mesh_extent_of(saved->mesh).dim + 1))
    return FAIL_INPUT(why, file, "its frames are not on the mesh of the run's field");
  arena pool = {0};
  double *frame = arena_allocate(&pool, size, 1);
  FILE *stream = fopen(path, "rb");
  const bool ok = stream && fseeko(stream, (off_t)(k * size), SEEK_SET) == 0 &&
                  fread(frame, size, 1, stream) == 1;
  if (stream)
    fclose(stream);
  field_arrange(saved, frame, u);
  arena_release(&pool);
  return ok || FAIL_INPUT(why, file, "cannot be read");
}
