# The multigrid against the direct solver on stretched cells, from the list of measurements.
include "numbers" {search: "./"};

# For each element, its solves by aspect ratio.
def stretched_rows: map(select(.work == "stretched")) | group_by([.dim, .element])[] | group_by(.aspect)
  | map((map(select(.linear == "direct")) | min_by(.cpu)) as $direct | map(select(.linear == "auto")) | min_by(.cpu)
        | .share = ratio(.cpu; $direct.cpu) | .miss = (ratio(.energy; $direct.energy) | if . then . - 1 | fabs else . end));

def stretched_targets: [stretched_rows[]]
  | {what: "Time against the direct solver's on stretched cells, at worst", at_most: 1, aim: 0.5,
     measured: (map(.share) | worst)},
    # Each stops within 1e-9 of the largest speed, and the energy has the square of a mean speed.
    {what: "Relative difference of their energies, at worst", at_most: 1e-8, measured: (map(.miss) | worst)};

def stretched_table: [stretched_rows] | select(length > 0)
  | "| Aspect ratio of the cells | \(.[0] | map(.aspect | tostring) | join(" | ")) |", "|---|\(.[0] | map("---|") | add)",
    (.[] | "| \(.[0].element) | \(map("\(.cycles), \(.share | digits(2))\(if .fallbacks > 0 then ", fell back" else "" end)")
                                  | join(" | ")) |");
