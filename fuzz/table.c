/* The input is a table for `weakflow order`. */
#include "fuzz/targets.h"
#include "reports/report.h"
#include "verify/accuracy/refinement_from_table.h"

bool fuzz_table(arena *pool, const file_content *input, FILE *out, failure *why) {
  const column_choice guess = {0};
  level_table table;
  if (!read_levels(pool, input, &guess, &table, why))
    return false;
  require(table.rows >= 2 && table.column_count >= 1, "a table has two rows and a quantity");
  for (int row = 0; row < table.rows; row++)
    require(table.size.numbers[row].value > 0 && isfinite(table.size.numbers[row].value),
            "sizes are positive numbers");
  json_t *results = json_object();
  study_record record = study_record_open(results, "table", "Table", "");
  const refinement_series levels = refinement_of_table(&record, &table, &guess);
  refinement_report(&record, &levels);
  report_print(results, out);
  study_record_release(&record);
  json_decref(results);
  return true;
}
