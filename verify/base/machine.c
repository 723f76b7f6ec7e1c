/* For sched_getaffinity and sched_setaffinity. */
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
 * group's path in /proc/self/cgroup. A group without a limit says "max", and a second number
 * divides the first. */
static double group_limit(arena *pool, const char *prefix, const char *mount, const char *file) {
  const char *entry = strstr(text_of(pool, "/proc/self/cgroup"), prefix);
  const char *path = entry ? entry + strlen(prefix) : "";
  char *group = arena_format(pool, "%.*s/", (int)strcspn(path, "\n"), path);
  double tightest = INFINITY;
  for (char *slash; (slash = strrchr(group, '/'));) {
    *slash = '\0';
    char *rest = NULL;
    const double amount =
        strtod(text_of(pool, arena_format(pool, "%s%s/%s", mount, group, file)), &rest);
    const double limit = amount / fmax(strtod(rest, NULL), 1);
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

/* ---- Processors ---- */

static int online_processors(void) {
  const long online = sysconf(_SC_NPROCESSORS_ONLN);
  return online > 0 ? (int)online : 1;
}

static cpu_set_t allowed_processors(void) {
  cpu_set_t allowed;
  if (sched_getaffinity(0, sizeof allowed, &allowed) == 0)
    return allowed;
  CPU_ZERO(&allowed);
  for (int k = 0; k < online_processors(); k++)
    CPU_SET(k, &allowed);
  return allowed;
}

int core_count(void) {
  const cpu_set_t allowed = allowed_processors();
  return CPU_COUNT(&allowed);
}

void run_on_processors(int count, const int numbers[]) {
  cpu_set_t allowed;
  CPU_ZERO(&allowed);
  for (int k = 0; k < count; k++)
    CPU_SET(numbers[k], &allowed);
  sched_setaffinity(0, sizeof allowed, &allowed);
}

double processor_quota(void) {
  arena pool = {0};
  const double quota = group_limit(&pool, "0::", "/sys/fs/cgroup", "cpu.max");
  arena_release(&pool);
  return quota;
}

/* The file has three averages, and then the number of threads that are ready to run. */
int unclaimed_processors(void) {
  arena pool = {0};
  const char *text = text_of(&pool, "/proc/loadavg");
  for (int k = 0; text && k < 3; k++)
    text = strchr(text + (*text == ' '), ' ');
  const int others = text ? (int)strtol(text, NULL, 10) - 1 : 0;
  arena_release(&pool);
  return online_processors() - others;
}

/* A line is "cpuN user nice system ...". Nice work gives way, and so does not count. */
double others_seconds(void) {
  const cpu_set_t allowed = allowed_processors();
  arena pool = {0};
  double ticks = 0;
  for (const char *line = text_of(&pool, "/proc/stat"); (line = strstr(line, "\ncpu")); line++) {
    char *next = NULL;
    const long number = strtol(line + strlen("\ncpu"), &next, 10);
    double times[3];
    for (int k = 0; k < COUNT(times); k++)
      times[k] = strtod(next, &next);
    ticks += CPU_ISSET(number, &allowed) ? times[0] + times[2] : 0;
  }
  arena_release(&pool);
  return ticks / (double)sysconf(_SC_CLK_TCK) - (double)clock() / CLOCKS_PER_SEC;
}

double seconds_now(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}
