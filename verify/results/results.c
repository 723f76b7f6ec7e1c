#include "verify/results/results.h"

#include "verify/base/numbers.h"
#include "verify/results/history.h"
#include "verify/results/provenance.h"

const char page_opening[] = "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">\n"
                            "<meta name=\"generator\" content=\"weakflow\">\n";

json_t *results_create(void) {
  json_t *results = json_object();
  top_level_set(results, TOP_FORMAT, json_integer(RESULTS_FORMAT));
  top_level_set(results, TOP_PROVENANCE, describe_provenance());
  for (top_key list = 0; list < TOP_LISTS; list++)
    top_level_set(results, list, json_array());
  return results;
}

/* Jansson would give every number 17 digits, and write 0.1 as 0.10000000000000001. */
static void print_compact(const json_t *value, FILE *stream) {
  if (json_is_real(value)) {
    char text[DECIMAL_ROOM];
    put_exact_decimal(text, json_real_value(value));
    fputs(text, stream);
    if (!strpbrk(text, ".e"))
      fputs(".0", stream);
  } else if (json_array_size(value) > 0) {
    FOR_ITEMS(item, value) {
      fputc(item_index == 0 ? '[' : ',', stream);
      print_compact(item, stream);
    }
    fputc(']', stream);
  } else {
    json_dumpf(value, stream, JSON_ENCODE_ANY | JSON_COMPACT);
  }
}

/* Jansson's own indenting would give each number of a history a line. */
static void print_indented(json_t *value, int depth, FILE *stream) {
  const bool is_object = json_object_size(value) > 0;
  if (!is_object && !json_is_object(json_array_get(value, 0))) {
    print_compact(value, stream);
    return;
  }
  const char *before = is_object ? "{" : "[", *key = NULL;
  json_t *item = NULL;
  json_object_foreach(value, key, item) {
    const char *name = key;
    json_t *history = history_for_results(&name, item), *text = json_string(name);
    fprintf(stream, "%s\n%*s", before, depth + 1, "");
    json_dumpf(text, stream, JSON_ENCODE_ANY);
    fputs(": ", stream);
    print_indented(history ? history : item, depth + 1, stream);
    json_decref(history);
    json_decref(text);
    before = ",";
  }
  for (size_t i = 0; i < json_array_size(value); i++, before = ",") {
    fprintf(stream, "%s\n%*s", before, depth + 1, "");
    print_indented(json_array_get(value, i), depth + 1, stream);
  }
  fprintf(stream, "\n%*s%c", depth, "", is_object ? '}' : ']');
}

void results_print(FILE *stream, const json_t *results) {
  print_indented((json_t *)results, 0, stream); /* Jansson iterates only over mutable objects */
  fputc('\n', stream);
}

/* The sum makes it independent of the members' order. A history counts the same in either form. */
static digest digest_of_members(const json_t *object) {
  const json_t *file = json_object_get(object, "history_file");
  const json_t *history = file ? file : json_object_get(object, "history");
  digest sum = empty_digest;
  FOR_NAMES(name, object) {
    const json_t *member = json_object_get(object, name);
    sum.bits += member == history && json_is_object(member)
                    ? history_digest(member).bits
                    : digest_json(digest_text(empty_digest, name), member).bits;
  }
  return sum;
}

digest digest_json(digest d, const json_t *value) {
  if (json_is_string(value))
    return digest_text(d, json_string_value(value));
  if (json_is_number(value))
    return digest_bytes(d, (const char *)&(double){json_number_value(value) + 0.0}, sizeof(double));
  FOR_ITEMS(item, value)
    d = digest_json(d, item);
  const uint64_t rest[] = {value ? json_typeof(value) : JSON_NULL,
                           json_is_object(value) ? digest_of_members(value).bits
                                                 : json_array_size(value)};
  return digest_bytes(d, (const char *)rest, sizeof rest);
}

static bool are_readable(const json_t *results, const char *path, failure *why) {
  const place file = {path, 0};
  const double format = number_of(top_level(results, TOP_FORMAT));
  if (!format_is_readable(format, RESULTS_FORMAT, file, why))
    return false;
  if (format != RESULTS_FORMAT)
    return FAIL_INPUT(why, file, "not weakflow's results: there is no format number");
  if (!top_level_count(results, TOP_RUNS) && !top_level_count(results, TOP_CONVERGENCE) &&
      !top_level(results, TOP_SHARD))
    return FAIL_INPUT(why, file, "not weakflow's results: there are no runs");
  if (!json_is_array(top_level(results, TOP_CHECKS)))
    return FAIL_INPUT(why, file, "not weakflow's results: there is no list of checks");
  return results_check_shape(results, file, why);
}

const char *results_file(arena *pool, const char *folder) {
  return arena_format(pool, "%s/results.json", folder);
}

/* Results do not say where their files are, so they can name none outside their folder. */
static json_t *locate_histories(json_t *results, const char *path) {
  arena pool = {0};
  FOR_RUNS(run, all_runs(results))
    if (run.history_file)
      history_locate((json_t *)run.json, path_beside(&pool, path, history_path(&pool, run.id)));
  arena_release(&pool);
  return results;
}

/* Of a repeated key Jansson would keep the last, and a verdict could hide another. */
json_t *results_parse(const file_content *content, failure *why) {
  const size_t mark = content->size >= 3 && memcmp(content->bytes, "\xEF\xBB\xBF", 3) == 0 ? 3 : 0;
  json_error_t error;
  json_t *results =
      json_loadb(content->bytes + mark, content->size - mark, JSON_REJECT_DUPLICATES, &error);
  if (!results)
    describe_failure(why, EXIT_BAD_INPUT, (place){content->path, error.line}, "invalid JSON: %s",
                     error.text);
  else if (are_readable(results, content->path, why))
    return locate_histories(results, content->path);
  json_decref(results);
  return NULL;
}

json_t *results_load(const char *path, failure *why) {
  const size_t largest = (size_t)1 << 32;
  arena pool = {0};
  file_content content;
  const bool is_read = read_file(&pool, NULL, path, largest, (place){0}, &content, why);
  json_t *results = is_read ? results_parse(&content, why) : NULL;
  arena_release(&pool);
  return results;
}

double results_format_of(const char *path) {
  if (file_starts_with(path, "{\n \"format\": 1,\n \"provenance\": {"))
    return 1;
  json_t *other = is_regular_file(path) ? json_load_file(path, 0, NULL) : NULL;
  const bool is_ours = top_level(other, TOP_PROVENANCE) && top_level(other, TOP_CHECKS);
  const double format = is_ours ? json_number_value(top_level(other, TOP_FORMAT)) : 0;
  json_decref(other);
  return format > 0 ? format : 0;
}

bool save_json(const char *folder, const char *path, json_writer *write, const json_t *content,
               failure *why) {
  arena pool = {0};
  new_file file;
  bool ok = new_file_open(&pool, arena_format(&pool, "%s/%s", folder, path), &file, why);
  if (ok) {
    write(file.stream, content);
    ok = new_file_commit(&file, why);
  }
  arena_release(&pool);
  return ok;
}

bool results_save(const json_t *results, const char *folder, failure *why) {
  return save_json(folder, "results.json", results_print, results, why);
}

tally results_tally(const json_t *results, const char *study) {
  tally t = {0};
  FOR_CHECKS(check, checks_of_study(results, study)) {
    t.pass += check.verdict == VERDICT_PASS;
    t.differs += check.verdict == VERDICT_DIFFERS && check.kind != TARGET;
    t.missed += check.verdict == VERDICT_DIFFERS && check.kind == TARGET;
    t.skipped += check.verdict == VERDICT_SKIPPED;
    t.fail += check.verdict == VERDICT_FAIL || check.verdict == VERDICT_UNKNOWN;
  }
  FOR_STUDIES(entry, results)
    if (entry.varied && (!study || strcmp(entry.id, study) == 0))
      FOR_CHECKS(check, checks_of_study(results, entry.id)) {
        t.tried += check.verdict != VERDICT_SKIPPED;
        t.robust += check.verdict == VERDICT_PASS && !check.depends_on;
      }
  FOR_RUNS(run, runs_of_study(results, study)) {
    t.runs++;
    t.files += *run.file != 0;
    t.blown_up += run_ended_as_expected(&run) && run.status != RUN_CONVERGED;
    t.unconverged += !run_ended_as_expected(&run);
  }
  return t;
}
