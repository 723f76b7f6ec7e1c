# The cost of steady solves in three dimensions, from the list of measurements.
include "numbers" {search: "./"};

def elements: map(select(.work == "spatial")) | group_by(.element)[]
  | group_by(.unknowns) | map(min_by(.cpu));

def spatial_targets: elements as [$small, $large]
  | def growth(f): ratio($large | ratio(f; .unknowns); $small | ratio(f; .unknowns));
    {what: "GiB for \($large.unknowns) unknowns, \($large.element)", at_most: 4,
     measured: ratio($large.bytes; 1073741824)},
    ("per unknown, \($large.unknowns) over \($small.unknowns), \($large.element)" as $of
     | {what: "Time \($of)", at_most: 1.3, aim: 1, measured: growth(.cpu)},
       {what: "Memory \($of)", at_most: 1.1, aim: 1, measured: growth(.bytes)});

def spatial_table: "| In a cube | Unknowns | Cycles | CPU seconds | MiB |", "|---|---|---|---|---|",
  (elements[] | "| \(.element) | \(.unknowns) | \(.cycles // "") | \(.cpu | shown) | \(mebibytes | shown) |");
