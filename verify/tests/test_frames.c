/* Which steps have frames, and their file through a stop and a failed write. */
#include "solver/tests/testing.h"
#include "verify/pictures/frames.h"
#include "verify/results/run_entry.h"

#include <stdlib.h>
#include <unistd.h>

static const wf_time ten_steps = {WF_BDF2, 10, 0.3};

static const struct {
  double interval;
  const char *steps;
} series[] = {{0.09, "x..x..x..x."},  {0.075, "x.x..x.x..x"},  {0.03, "xxxxxxxxxxx"},
              {0.029, "xxxxxxxxxxx"}, {1e-300, "xxxxxxxxxxx"}, {0.31, "x.........x"},
              {0.32, "x.........."}};

START_TEST(each_multiple_goes_to_the_nearest_step) {
  for (int step = 0; step <= ten_steps.steps; step++)
    ck_assert_int_eq(frames_until(step, ten_steps, series[_i].interval) -
                         frames_until(step - 1, ten_steps, series[_i].interval),
                     series[_i].steps[step] == 'x');
}

static void offer_steps(frame_log *log, int first, int last, double factor) {
  for (int step = first; step <= last; step++)
    frames_offer(log, ten_steps,
                 &(wf_solution){.steps = step, .time = step, .u = (double[]){factor * step, 7}});
}

START_TEST(a_continued_file_loses_what_came_after_the_checkpoint) {
  char path[] = "/tmp/weakflow-frames-XXXXXX";
  close(mkstemp(path));
  frame_log stopped = {path, 2, 0.09}, resumed = stopped;
  offer_steps(&stopped, 0, 4, 1);
  json_t *checkpoint = frames_save(&stopped), *run = json_object();
  offer_steps(&stopped, 5, 10, -1);
  json_t *overtaken = frames_save(&stopped);
  ck_assert(frames_are_intact(checkpoint, path, &(failure){0}));
  frames_continue(&resumed, checkpoint);
  offer_steps(&resumed, 5, 7, 1);
  frames_finish(&resumed, run);
  ck_assert(frames_are_intact(view_run(run).frames, path, &(failure){0}));
  ck_assert(!frames_are_intact(overtaken, path, &(failure){0}));
  ck_assert_int_eq(view_frames(checkpoint).count, 2);
  double read[7];
  FILE *file = fopen(path, "rb");
  ck_assert_uint_eq(fread(read, sizeof *read, LENGTH(read), file), 6);
  ck_assert(read[2] == 3 && read[4] == 6 && read[5] == 7 && !view_run(run).warnings);
  fclose(file);
  remove(path);
  frames_release(&stopped);
  frames_release(&resumed);
  json_decref(json_pack("[ooo]", checkpoint, overtaken, run));
}

START_TEST(a_frame_that_cannot_be_written_is_left_out_with_a_warning) {
  char path[] = "/tmp/weakflow-frames-XXXXXX";
  close(mkstemp(path));
  frame_log log = {"/nonexistent/frames", 2, 0.09};
  offer_steps(&log, 0, 4, 1);
  log.path = path;
  offer_steps(&log, 5, 10, 1);
  json_t *run = json_object();
  frames_finish(&log, run);
  const run_view entry = view_run(run);
  ck_assert(frames_are_intact(entry.frames, path, &(failure){0}));
  ck_assert_double_eq(number_of(json_array_get(view_frames(entry.frames).times, 0)), 6);
  ck_assert_ptr_nonnull(strstr(string_of(json_array_get(entry.warnings, 0)), "left out: No such"));
  remove(path);
  frames_release(&log);
  json_decref(run);
}

void add_tests(TCase *tests) {
  tcase_add_loop_test(tests, each_multiple_goes_to_the_nearest_step, 0, LENGTH(series));
  tcase_add_test(tests, a_continued_file_loses_what_came_after_the_checkpoint);
  tcase_add_test(tests, a_frame_that_cannot_be_written_is_left_out_with_a_warning);
}
