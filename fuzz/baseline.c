/* The input is a baseline, which is written again as `check --update` would write it. */
#include "fuzz/targets.h"
#include "verify/study/baseline_file.h"

#include <stdlib.h>

static void require_usable_entries(const json_t *runs) {
  const char *id = NULL, *name = NULL;
  json_t *entries = NULL, *entry = NULL;
  json_object_foreach((json_t *)runs, id, entries)
    json_object_foreach(entries, name, entry) {
      const baseline_view view = view_baseline_entry(entry);
      require(isfinite(view.value), "an entry has a value");
      require(view.is_count ? isfinite(view.below) : view.within >= 0, "an entry has a bound");
      require(isfinite(baseline_allowance(&view)), "an allowance is finite");
    }
}

static void require_round_trip(const json_t *baseline) {
  char *text = NULL;
  size_t size = 0;
  FILE *stream = open_memstream(&text, &size);
  if (!stream)
    out_of_memory(0);
  baseline_print(stream, baseline);
  fclose(stream);
  json_t *again = baseline_parse(&(file_content){"written.yaml", text, size}, &(failure){0});
  require(json_equal(baseline, again), "a baseline that is written is read as it was");
  json_decref(again);
  free(text);
}

bool fuzz_baseline(arena *pool, const file_content *input, FILE *out, failure *why) {
  (void)pool;
  (void)out;
  json_t *baseline = baseline_parse(input, why);
  if (!baseline)
    return false;
  for (baseline_section s = 0; s < BASELINE_SECTIONS; s++)
    require_usable_entries(baseline_runs(baseline, s));
  require_round_trip(baseline);
  json_decref(baseline);
  return true;
}
