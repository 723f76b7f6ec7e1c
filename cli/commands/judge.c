#include "cli/commands/field_options.h"
#include "cli/expect_option.h"
#include "cli/output.h"
#include "verify/accuracy/user_case.h"
#include "verify/case/read.h"
#include "verify/judge/judgement.h"
#include "verify/process/threads.h"
#include "verify/results/results.h"
#include "verify/run/value_names.h"
#include "verify/vtk/vtk_file.h"

enum { MOST_FILES = 1000 };

/* The option's items, which must be none or one for each file. */
static bool list_for_files(arguments *a, option_id id, override_list given, name_list *items,
                           failure *why) {
  for (int k = 0; k < given.count; k++)
    split_list(&a->pool, given.items[k], items);
  return given.count == 0 || items->count == a->operand_count - 1 ||
         FAIL_INPUT(why, (place){0}, "--%s needs an item for each of the %d files, but has %d",
                    options[id].name, a->operand_count - 1, items->count);
}

static bool parse_sizes(arguments *a, file_series *files, failure *why) {
  name_list sizes = {0};
  if (!list_for_files(a, OPTION_SIZES, a->sizes, &sizes, why))
    return false;
  for (int k = 0; k < sizes.count; k++) {
    sizes.values[k] = number_in_option(sizes.names[k]);
    if (!(sizes.values[k] > 0))
      return FAIL_INPUT(why, (place){0}, "--sizes needs positive numbers, not '%s'",
                        sizes.names[k]);
  }
  files->sizes = sizes.values;
  return true;
}

static bool read_case(arguments *a, flow_case *c, failure *why) {
  const place file = {a->operands[0], 0};
  if (is_vtk_file(file.file))
    return FAIL_INPUT(why, file, "judge needs the case file first, and then the solver's files");
  if (!case_read_flow(&(case_source){file.file, .overrides = a->overrides}, c, why))
    return false;
  FOR_CHILDREN(expect, node_child(c->root, "expect"))
    if (!check_bounds(expect, why))
      return false;
  return c->exact.field || c->dim > 0 ||
         FAIL_INPUT(
             why, file,
             "there is nothing to judge by; give the case an exact flow, probes or profiles");
}

static bool has_expected_values(arguments *a, const file_reading *r, failure *why) {
  if (check_expected_names(a, &r->values, r->file.path, why))
    return true;
  if (!r->file.pressure.name)
    describe_failure(why, why->status, (place){0}, "%s",
                     arena_format(&a->pool, "%s. No pressure was read; --pressure names its array",
                                  why->message));
  return false;
}

static bool read_files(arguments *a, flow_case *c, file_series *files, failure *why) {
  flow_source source;
  name_list pressure_files = {0};
  file_reading *readings = arena_allocate(&a->pool, files->count, sizeof *readings);
  files->readings = readings;
  bool ok = parse_field_options(a, &source, why) && parse_sizes(a, files, why) &&
            list_for_files(a, OPTION_PRESSURE_FILES, a->pressure_files, &pressure_files, why);
  begin_threads(a->threads);
  for (int k = 0; ok && k < files->count; k++) {
    source.path = a->operands[k + 1];
    source.pressure_path = pressure_files.count ? pressure_files.names[k] : NULL;
    set_memory_purpose(source.path);
    ok = outlasts_results(a, source.path, why) &&
         take_reading(c, source, a->given[OPTION_NO_REPORT] ? WITHOUT_MAPS : WITH_MAPS,
                      &readings[k], why) &&
         (k > 0 || has_expected_values(a, readings, why));
  }
  end_threads();
  return ok;
}

static exit_status report(arguments *a, const file_series *files, failure *why) {
  const char *name = user_case_name(&a->pool, a->operands[0]);
  json_t *results = results_create();
  study_record record = study_record_open(results, name, name, "");
  record_expected_orders(a, &record);
  judge_files(&record, a->operands[0], files);
  const exit_status status =
      output_results_to(a->folder, (output_request){results, &(extra_files){0}}, a, why);
  study_record_release(&record);
  json_decref(results);
  return status;
}

static exit_status judge(arguments *a, failure *why) {
  flow_case c = {0};
  file_series files = {&c, a->operand_count - 1, .has_direction = a->given[OPTION_IN],
                       .direction = a->direction};
  const exit_status status = read_case(a, &c, why) && read_files(a, &c, &files, why)
                                 ? report(a, &files, why)
                                 : why->status;
  case_release(&c);
  return status;
}

const command judge_command = {
    .name = "judge",
    .operands = "CASE FILE…",
    .summary = "Measures another solver's VTK files against a case, and gives their orders.",
    .least_operands = 2,
    .most_operands = 1 + MOST_FILES,
    .takes = {FIELD_OPTIONS, [OPTION_PRESSURE_FILES] = true, [OPTION_SIZES] = true,
              [OPTION_IN] = true, [OPTION_SET] = true, [OPTION_NO_REPORT] = true, EXPECT_OPTIONS,
              OUTPUT_OPTIONS},
    .run = judge};
