/* For sched_getaffinity. */
/* NOLINTNEXTLINE(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */
#define _GNU_SOURCE
#include "verify/base/machine.h"

#include "verify/base/files.h"

#include <math.h>
#include <sched.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

/* Empty if there is no such file. */
static const char *text_of(arena *pool, const char *path) {
  file_content content;
  return read_file(pool, NULL, path, 1 << 20, (place){0}, &content, &(failure){0}) ? content.bytes
                                                                                   : "";
}

/* The tightest limit of the process's control group and those above it. `prefix` comes before the
 * group's path in /proc/self/cgroup. A group without a limit says "max". */
static double group_limit(arena *pool, const char *prefix, const char *mount, const char *file) {
  const char *entry = strstr(text_of(pool, "/proc/self/cgroup"), prefix);
  const char *path = entry ? entry + strlen(prefix) : "";
  char *group = arena_format(pool, "%.*s/", (int)strcspn(path, "\n"), path);
  double tightest = INFINITY;
  for (char *slash; (slash = strrchr(group, '/'));) {
    *slash = '\0';
    const double limit =
        strtod(text_of(pool, arena_format(pool, "%s%s/%s", mount, group, file)), NULL);
    tightest = limit > 0 ? fmin(tightest, limit) : tightest;
  }
  return tightest;
}

double machine_memory(void) {
  arena pool = {0};
  const double installed = (double)sysconf(_SC_PHYS_PAGES) * (double)sysconf(_SC_PAGESIZE);
  const double of_group =
      fmin(group_limit(&pool, "0::", "/sys/fs/cgroup", "memory.max"),
           group_limit(&pool, ":memory:", "/sys/fs/cgroup/memory", "memory.limit_in_bytes"));
  arena_release(&pool);
  return fmin(fmin(installed, of_group), process_memory_limit());
}

int core_count(void) {
#ifdef CPU_COUNT
  cpu_set_t allowed;
  if (sched_getaffinity(0, sizeof allowed, &allowed) == 0)
    return CPU_COUNT(&allowed);
#endif
  const long online = sysconf(_SC_NPROCESSORS_ONLN);
  return online > 0 ? (int)online : 1;
}

double seconds_now(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}
