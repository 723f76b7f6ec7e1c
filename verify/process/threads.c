#include "verify/process/threads.h"

#include "verify/base/arena.h"
#include "verify/base/exit_status.h"
#include "verify/base/machine.h"

#include <math.h>
#include <stdbool.h>
#include <stdlib.h>
#include <strings.h>
#include <unistd.h>

/* ---- OpenMP ---- */

#ifdef _OPENMP
#include <omp.h>

/* OpenMP binds the first thread of every process to its first place, and so all jobs to one core.
 * These are the processors of all its places; there are none unless it binds. */
static int *processors, processor_count;

static void list_processors(void) {
  int count = 0;
  for (int place = 0; place < omp_get_num_places(); place++)
    count += omp_get_place_num_procs(place);
  processors = allocate(count * sizeof *processors);
  for (int place = 0; place < omp_get_num_places(); place++) {
    omp_get_place_proc_ids(place, processors + processor_count);
    processor_count += omp_get_place_num_procs(place);
  }
}

static int offered_threads(void) { return omp_get_max_threads(); }
static void stop_threads(void) { omp_pause_resource_all(omp_pause_soft); }

static void use_threads(int count) {
  if (!processors)
    list_processors();
  omp_set_num_threads(count);
  if (processor_count > 0) {
#pragma omp parallel
    run_on_processors(processor_count, processors);
  }
}
#else
static int offered_threads(void) { return 1; }
static void stop_threads(void) {}
static void use_threads(int count) { (void)count; }
#endif

int claim_threads(void) {
  const int offered = offered_threads();
  use_threads(1);
  return offered;
}

/* ---- Sharing the cores ---- */

static struct {
  bool adapts;
  int most, now;       /* none outside begin_threads and end_threads */
  double time, others; /* at the last review: seconds_now and others_seconds */
} team;

/* Three threads on two cores get two thirds of a core each, which must not count as a whole one. */
static void use_cores(double free) {
  const int count = (int)fmax(fmin(floor(free + 0.4), team.most), 1);
  if (count != team.now)
    use_threads(count);
  team.now = count;
}

int review_threads(void) {
  const double least_seconds = 0.1; /* the system counts in hundredths */
  const double time = seconds_now();
  if (team.adapts && time - team.time >= least_seconds) {
    const double others = others_seconds();
    use_cores(core_count() - (others - team.others) / (time - team.time));
    team.time = time;
    team.others = others;
  }
  return team.now;
}

/* GCC's OpenMP calls exit(1) when it gets no thread or no memory, and 1 would pass for a failed
 * check. It offers no handler, so only atexit can step in, and a function for that can neither take
 * an argument nor be withdrawn. */
static void turn_exit_into_system_failure(void) {
  if (team.most > 0)
    _exit(EXIT_SYSTEM);
}

void begin_threads(int count) {
  static bool is_registered;
  is_registered = is_registered || atexit(turn_exit_into_system_failure) == 0;
  team.most = count > 1 ? (int)fmin(count, ceil(processor_quota())) : 1;
  team.now = 1;
  const char *policy = getenv("OMP_WAIT_POLICY");
  team.adapts = team.most > 1 && !(policy && strcasecmp(policy, "passive") == 0);
  if (team.adapts) {
    team.time = seconds_now();
    team.others = others_seconds();
  }
  use_cores(team.adapts ? unclaimed_processors() : team.most);
}

void end_threads(void) {
  if (team.most > 1) {
    use_threads(1);
    stop_threads();
  }
  team.most = team.now = 0;
  team.adapts = false;
}
