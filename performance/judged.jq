# How `weakflow judge` scales, from the list of measurements.
include "numbers" {search: "./"};

# For each kind of file, the largest, with its cost per cell over that of the smallest.
def judged_rows: map(select(.work == "judged")) | group_by(.file)[] | group_by(.cells) | map(min_by(.seconds))
  | .[0] as $small | .[-1]
  | .time_growth = ratio(per_cell(.seconds); $small | per_cell(.seconds))
  | .memory_growth = ratio(per_cell(.bytes); $small | per_cell(.bytes));

def judged_targets: [judged_rows]
  | {what: "Judging: time per cell on four times the cells, at worst", at_most: 1.3, aim: 1,
     measured: (map(.time_growth) | worst)},
    {what: "Judging: memory per cell on four times the cells, at worst", at_most: 1.1, aim: 1,
     measured: (map(.memory_growth) | worst)};

def judged_table: "| File | Cells | Seconds | MiB |", "|---|---|---|---|",
  (judged_rows | "| \(.file) | \(.cells) | \(.seconds | shown) | \(mebibytes | shown) |");
