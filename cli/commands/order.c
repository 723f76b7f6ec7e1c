#include "cli/expect_option.h"
#include "cli/output.h"
#include "verify/accuracy/refinement_from_table.h"
#include "verify/accuracy/user_case.h"
#include "verify/results/results.h"

enum { MAX_TABLE_BYTES = 16 << 20 };

static bool can_judge(arguments *a, const refinement_series *levels, failure *why) {
  name_list names = {0};
  bool has_an_order = false;
  FOR_QUANTITIES(q, levels) {
    has_an_order |= q->at.levels >= (q->role == AN_ERROR ? 2 : 3);
    if (name_list_find(&names, q->at.quantity) < 0)
      name_list_add(&a->pool, &names, q->at.quantity, 0);
  }
  return has_an_order
             ? check_expected_names(a, &names, a->operands[0], why)
             : FAIL_INPUT(
                   why, ((place){a->operands[0], 0}),
                   "an order needs three rows with values, or two in a column of errors, which "
                   "--errors can name");
}

static exit_status order(arguments *a, failure *why) {
  const char *path = a->operands[0], *name = user_case_name(&a->pool, path);
  const column_choice choice = {a->size_column, a->cells_column, a->dimension,
                                a->error_columns.count, a->error_columns.items};
  if (choice.size && choice.cells) {
    describe_failure(why, EXIT_BAD_INPUT, (place){0},
                     "--size and --cells both name the column that measures the levels; give one");
    return why->status;
  }
  file_content content;
  level_table table;
  if (!read_file(&a->pool, NULL, path, MAX_TABLE_BYTES, (place){0}, &content, why) ||
      !read_levels(&a->pool, &content, &choice, &table, why))
    return why->status;
  json_t *results = results_create();
  study_record record =
      study_record_open(results, name, name, arena_format(&a->pool, "The levels of %s.", path));
  record_expected_orders(a, &record);
  const refinement_series levels = refinement_of_table(&record, &table, &choice);
  refinement_report(&record, &levels);
  const exit_status status =
      can_judge(a, &levels, why)
          ? output_results_to(a->folder, (output_request){results, &(extra_files){0}}, a, why)
          : why->status;
  study_record_release(&record);
  json_decref(results);
  return status;
}

const command order_command = {.name = "order",
                               .operands = "TABLE",
                               .summary =
                                   "Gives orders and error bars for any solver's table of results.",
                               .least_operands = 1,
                               .most_operands = 1,
                               .takes = {[OPTION_DIMENSION] = true,
                                         [OPTION_SIZE] = true,
                                         [OPTION_CELLS] = true,
                                         [OPTION_ERRORS] = true,
                                         [OPTION_NO_REPORT] = true,
                                         EXPECT_OPTIONS,
                                         OUTPUT_OPTIONS},
                               .run = order};
