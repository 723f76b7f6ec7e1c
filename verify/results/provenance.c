#include "verify/results/provenance.h"

#include "build_info.h"
#include "verify/base/json_keys.h"

#include <gsl/gsl_version.h>
#include <stdio.h>
#include <sys/utsname.h>
#include <time.h>
#include <umfpack.h>
#include <yaml.h>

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

json_t *describe_build(void) {
  return json_pack("{ss ss ss so so so}", "version", BUILD_VERSION, "commit", BUILD_COMMIT,
                   "sources", BUILD_SOURCES, "compiler", json_of_text(BUILD_COMPILER), "flags",
                   json_of_text(BUILD_FLAGS), "libraries", library_versions());
}

json_t *describe_provenance(void) {
  char date[32];
  const time_t now = time(NULL);
  strftime(date, sizeof date, "%Y-%m-%dT%H:%M:%SZ", gmtime_r(&now, &(struct tm){0}));
  json_t *provenance = describe_build();
  json_object_update_new(provenance, json_pack("{so ss}", "cpu", processor_name(), "date", date));
  return provenance;
}

provenance_view view_provenance(const json_t *provenance) {
  return (provenance_view){.version = text_at(provenance, "version"),
                           .commit = text_at(provenance, "commit"),
                           .sources = text_at(provenance, "sources"),
                           .date = text_at(provenance, "date")};
}

void provenance_merge(json_t *own, const json_t *other) {
  static const char *const keys[] = {"compiler", "flags", "cpu"};
  const char *date = view_provenance(other).date;
  if (strcmp(date, view_provenance(own).date) > 0)
    json_object_set_new(own, "date", json_string(date));
  for (int k = 0; k < COUNT(keys); k++)
    if (!strstr(text_at(own, keys[k]), text_at(other, keys[k])))
      json_object_set_new(own, keys[k],
                          json_sprintf("%s; %s", text_at(own, keys[k]), text_at(other, keys[k])));
}
