/* The frames of a flow in time, in a file that grows as the solve goes on. It has the unknowns of
 * one frame after another, laid out as in the run's saved field, and nothing else. The run's entry,
 * or a checkpoint, describes them by their times and a digest. */
#ifndef VERIFY_PICTURES_FRAMES_H
#define VERIFY_PICTURES_FRAMES_H

#include "solver/weakflow.h"
#include "verify/base/failure.h"
#include "verify/base/hash.h"
#include "verify/base/json.h"
#include "verify/results/saved_field.h"

enum { MOST_FRAMES = 10000 };

/* How many there are up to this step, if each multiple of the interval goes to the nearest step and
 * no step has two. The step −1 has none. */
int frames_until(int step, wf_time time, double interval);

/* The file of a run's frames: within the results folder, and beside its unfinished history. */
const char *frames_file(arena *pool, const char *run);
const char *frames_beside(arena *pool, const char *history);
extern const char frames_ending[];

/* ---- Writing ---- */

/* Set the first three members, and leave the rest zero. Without a path it keeps nothing. */
typedef struct {
  const char *path;
  size_t unknowns;
  double interval;
  json_t *times;
  digest sum;
  int lost_for; /* the errno of the last frame that could not be written, or 0 */
} frame_log;

/* Adds the solution if its step has a frame. One that cannot be written is left out. */
void frames_offer(frame_log *log, wf_time time, const wf_solution *solution);

/* Puts the frames on the disk, and returns a new description; NULL if there are none. */
json_t *frames_save(frame_log *log);

/* For a log without frames: goes on after those described, with which its file begins. The
 * description may be NULL. */
void frames_continue(frame_log *log, const json_t *description);

/* Gives the run's entry the frames, and a warning if some were lost. */
void frames_finish(frame_log *log, json_t *run);
void frames_release(frame_log *log);

/* ---- Reading ---- */

typedef struct {
  const json_t *times; /* an array */
  int count;
  size_t unknowns; /* in each */
} frames_view;

frames_view view_frames(const json_t *description);

/* Whether the file begins with the frames that are described. */
bool frames_are_intact(const json_t *description, const char *path, failure *why);

/* Sets u to frame k of an intact file, on the mesh of the run's saved field. */
bool frame_read(const json_t *description, const char *path, const field *saved, int k, double u[],
                failure *why);

#endif
