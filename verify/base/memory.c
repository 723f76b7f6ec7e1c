#include "verify/base/memory.h"

#include "verify/base/exit_status.h"

#include <fcntl.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <unistd.h>

static void print_message(const char *text) { fprintf(stderr, "weakflow: %s\n", text); }

/* An allocation may fail anywhere, also within a library, so these cannot be arguments. */
static const char *present_purpose = "the input";
static void (*report_message)(const char *text) = print_message;

void set_memory_purpose(const char *purpose) { present_purpose = purpose; }
void divert_out_of_memory(void (*report)(const char *text)) { report_message = report; }

void out_of_memory(size_t bytes) {
  char text[256];
  const double limit = process_memory_limit();
  snprintf(text, sizeof text, "out of memory for %s: it needed %s%smore, with %s mapped%s%s",
           present_purpose, bytes ? write_size((double)bytes).text : "", bytes ? " " : "",
           write_size(mapped_memory()).text, isfinite(limit) ? " and a ulimit of " : "",
           isfinite(limit) ? write_size(limit).text : "");
  report_message(text);
  exit(EXIT_SYSTEM);
}

void *allocate(size_t bytes) {
  void *memory = malloc(bytes ? bytes : 1);
  if (!memory)
    out_of_memory(bytes);
  return memory;
}

static double resource_limit(int resource) {
  struct rlimit limit;
  const int error = getrlimit(resource, &limit);
  return error || limit.rlim_cur == RLIM_INFINITY ? INFINITY : (double)limit.rlim_cur;
}

double process_memory_limit(void) {
  return fmin(resource_limit(RLIMIT_AS), resource_limit(RLIMIT_DATA));
}

/* A stream would have to allocate. */
double mapped_memory(void) {
  char pages[32] = "";
  const int file = open("/proc/self/statm", O_RDONLY);
  if (file < 0)
    return 0;
  const ssize_t length = read(file, pages, sizeof pages - 1);
  close(file);
  return length > 0 ? strtod(pages, NULL) * (double)sysconf(_SC_PAGESIZE) : 0;
}

written_size write_size(double bytes) {
  static const char *const units[] = {"bytes", "KiB", "MiB", "GiB", "TiB"};
  size_t unit = 0;
  for (; bytes >= 999.5 && unit + 1 < sizeof units / sizeof *units; unit++)
    bytes /= 1024;
  written_size size;
  snprintf(size.text, sizeof size.text, "%.3g %s", bytes, units[unit]);
  return size;
}
