# The time to reach an error in the drag of DFG 2D-1, from the list of measurements.
include "numbers" {search: "./"};

def goals: {error: 1e-4, name: "1e-4", at_least: 3}, {error: 1e-5, name: "1e-5", at_least: 3},
  {error: 1e-6, name: "1e-6", at_least: 1};
def solvers: "weakflow", "FreeFEM", "DOLFINx";

# One solver's meshes from coarse to fine, each with its least time. The drag is John and Matthies's.
def refinements($solver): map(select(.work == "drag" and .solver == $solver)) | group_by(.size)
  | map(min_by(.cpu) | .error = (ratio(.drag; 5.57953523384) // infinite | . - 1 | fabs));

# The fastest mesh that meets the error, as all finer ones do. There must be a finer one.
def reaching($solver; $error): refinements($solver)
  | [range(length - 1) as $k | select(.[$k:] | all(.error <= $error)) | .[$k]] | min_by(.cpu);

# "SOLVER SIZE" for each mesh that a target rests on.
def decisive: [solvers as $solver | goals as $goal | reaching($solver; $goal.error) // empty
  | "\(.solver) \(.size)"] | unique[];

def accuracy_targets: goals as $goal
  | [solvers as $solver | reaching($solver; $goal.error).cpu] as [$ours, $first, $second]
  | {what: "Speed to an error of \($goal.name) in the drag, against the better peer",
     at_least: $goal.at_least, aim: 10,
     measured: ratio([$first, $second] | map(values) | min; $ours)}
  | if $first and $second then . else .measured = null end;

def accuracy_table: "| DFG 2D-1 | Goal | Size | Unknowns | Error | CPU seconds |", "|---|---|---|---|---|---|",
  (goals as $goal | solvers as $solver | reaching($solver; $goal.error) // empty
   | "| \($solver) \(.version) | \($goal.name) | \(.size) | \(.unknowns) | \(.error | digits(2)) | \(.cpu | shown) |");
