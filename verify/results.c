#include "verify/results.h"

#include "build_info.h"
#include "verify/files.h"

#include <gsl/gsl_version.h>
#include <string.h>
#include <sys/utsname.h>
#include <time.h>
#include <umfpack.h>
#include <yaml.h>

enum { RESULTS_FORMAT = 1 };

static json_t *processor_name(void) {
  char line[256];
  json_t *name = NULL;
  FILE *stream = fopen("/proc/cpuinfo", "r");
  while (stream && !name && fgets(line, sizeof line, stream))
    if (strstr(line, "model name") == line && strstr(line, ": ")) {
      line[strcspn(line, "\n")] = '\0';
      name = json_of_text(strstr(line, ": ") + 2);
    }
  if (stream)
    fclose(stream);
  struct utsname system;
  return name ? name : json_of_text(uname(&system) == 0 ? system.machine : "unknown");
}

static json_t *library_versions(void) {
  return json_pack(
      "{so ss ss ss}", "umfpack",
      json_sprintf("%d.%d.%d", UMFPACK_MAIN_VERSION, UMFPACK_SUB_VERSION, UMFPACK_SUBSUB_VERSION),
      "gsl", gsl_version, "libyaml", yaml_get_version_string(), "jansson", jansson_version_str());
}

json_t *results_create(void) {
  char date[32];
  const time_t now = time(NULL);
  strftime(date, sizeof date, "%Y-%m-%dT%H:%M:%SZ", gmtime_r(&now, &(struct tm){0}));
  json_t *provenance =
      json_pack("{ss ss so so so so ss}", "version", BUILD_VERSION, "commit", BUILD_COMMIT,
                "compiler", json_of_text(BUILD_COMPILER), "flags", json_of_text(BUILD_FLAGS),
                "libraries", library_versions(), "cpu", processor_name(), "date", date);
  return json_pack("{si so s[] s[] s[] s[]}", "format", RESULTS_FORMAT, "provenance", provenance,
                   "runs", "convergence", "checks", "studies");
}

void results_print(const json_t *results, FILE *stream) {
  json_dumpf(results, stream, JSON_INDENT(1));
  fputc('\n', stream);
}

bool results_save(const json_t *results, const char *folder, failure *why) {
  arena pool = {0};
  new_file file;
  bool ok = new_file_open(&pool, arena_format(&pool, "%s/results.json", folder), &file, why);
  if (ok) {
    results_print(results, file.stream);
    ok = new_file_commit(&file, why);
  }
  arena_release(&pool);
  return ok;
}

static bool belongs_to(const json_t *entry, const char *study) {
  return !study || text_is(entry, "study", study);
}

tally results_tally(const json_t *results, const char *study) {
  tally t = {0};
  FOR_ITEMS(check, json_object_get(results, "checks")) {
    const char *verdict = text_at(check, "verdict");
    int *count = strcmp(verdict, "pass") == 0      ? &t.pass
                 : strcmp(verdict, "differs") == 0 ? &t.differs
                 : strcmp(verdict, "skipped") == 0 ? &t.skipped
                                                   : &t.fail;
    *count += belongs_to(check, study);
  }
  FOR_ITEMS(run, json_object_get(results, "runs"))
    if (belongs_to(run, study)) {
      t.runs++;
      t.unconverged += !text_is(run, "status", "converged");
    }
  return t;
}
