# For scripts/bench: from the list of its measurements to verdicts, a table and the plots' data.
include "numbers" {search: "./"};
include "accuracy" {search: "./"};
include "judged" {search: "./"};
include "spatial" {search: "./"};
include "stretched" {search: "./"};
include "unstructured" {search: "./"};

# Other load on the machine can only slow a run, so the fastest stands for all.
. as $all | (group_by([.work, .viscosity, .cells]) | map(min_by(.seconds))) as $best
| def best($work): $best | map(select(.work == $work));
  (best("alone") | group_by(-.viscosity) | map(sort_by(.cells))) as $series
| best("peer")[0] as $peer | best("shared")[0] as $shared | best("studies")[0] as $studies
| $series[0][1] as $ours
| (map(select(.work == "limits")) | {
    cells: .[0].cells, solve: (map(.solve_seconds) | min), residual: (map(.residual_seconds) | min),
    smoother: (map(.smoother_bytes_per_second) | max), memory: (map(.memory_bytes_per_second) | max)
  }) as $limits
| (if $peer.cells == $ours.cells
   then [range(3) | ratio($peer.errors[.]; $ours.errors[.]) | if . then . - 1 | fabs else infinite end] | max
   else null end) as $disagreement

| [{what: "Speed against DOLFINx, \($ours.cells) cells", at_least: 10, aim: 20,
    measured: ratio($peer.seconds; $ours.seconds)},
   {what: "Its memory over ours", at_least: 5, aim: 10, measured: ratio($peer.bytes; $ours.bytes)},
   # Each stops within 1e-8 of one discrete solution, whose smallest error norm is 1.6e-4.
   {what: "Relative difference of their error norms", at_most: 1e-4, measured: $disagreement},
   ($series[] | "per cell, \(.[-1].cells) over \(.[0].cells) cells, μ = \(.[0].viscosity)" as $of
    | {what: "Time \($of)", at_most: 1.3, aim: 1,
       measured: ratio(.[-1] | per_cell(.seconds); .[0] | per_cell(.seconds))},
      {what: "Memory \($of)", at_most: 1.1, aim: 1,
       measured: ratio(.[-1] | per_cell(.bytes); .[0] | per_cell(.bytes))}),
   {what: "Speed of two threads against one, \($shared.cells) cells", at_least: 1.6, aim: 1.85,
    measured: (if $shared.threads == 2 then ratio($series[0][-1].seconds; $shared.seconds) else null end)},
   {what: "Seconds for `weakflow run`: \($studies.solves) solves and the report, two cores",
    at_most: 120, aim: 60, measured: $studies.seconds},
   accuracy_targets, spatial_targets, unstructured_targets, stretched_targets, judged_targets]
| map(.is_met = (.measured != null and .measured >= (.at_least // 0) and .measured <= (.at_most // infinite)))
| def row($name): "| \($name) | \(.viscosity) | \(.cells) | \(.cycles // "") | \(.seconds | shown) | \(mebibytes | shown) |";
  {holds: all(.is_met), targets: ., $limits, provenance: $studies.provenance,
   table: [
     ($studies.provenance | "weakflow \(.version) (\(.commit)), \(.compiler), \(.cpu), \(.date)"), "",
     "| Work | Measured | Target | Aim | Verdict |", "|---|---|---|---|---|",
     (.[] | "| \(.what) | \(.measured | shown) | \(if .at_least then "≥ \(.at_least)" else "≤ \(.at_most)" end) "
            + "| \(.aim // "") | \(if .is_met then "met" else "MISSED" end) |"), "",
     "| Kovasznay's flow | μ | Cells | Cycles | Seconds | MiB |", "|---|---|---|---|---|---|",
     ($series[][] | row("weakflow")), ($shared | row("on two threads")),
     (best("pictured")[] | row("with its report")), ($peer // empty | row("DOLFINx \(.version)")), "",
     ($all | accuracy_table, "", spatial_table, "", unstructured_table, "", stretched_table, "", judged_table, ""),
     ($limits
      | "On \(.cells) cells a residual takes \(1e9 * per_cell(.residual) | shown) ns a cell, "
          + "and the solve as long as \(ratio(.solve; .residual) | shown) residuals.",
        "The smoother moves \(.smoother / 1e9 | shown) GB/s: \(100 * ratio(.smoother; .memory) | round)% "
          + "of the \(.memory / 1e9 | shown) GB/s at which one thread reads memory.")],
   plot_data: [
     ($series[] | {name: "weakflow, μ = \(.[0].viscosity)", runs: .}),
     ($peer // empty | {name: "DOLFINx, μ = \(.viscosity)", runs: [.]})
     | "\"\(.name)\"", (.runs[] | "\(.cells) \(1e6 * per_cell(.seconds)) \(per_cell(.bytes) / 1000)"), "", ""]}
