#!/usr/bin/env bats
# The manual's tutorial, command by command.

load helpers

# blocks KIND: the lines of its fenced blocks of that kind.
blocks() {
  awk -v fence="\`\`\`$1" '/^```/ { inside = $0 == fence; next } inside' "$SOURCE/docs/tutorial.md"
}

# Another Gmsh makes another mesh, and so other digits.
comparable() {
  if [[ $(gmsh --version 2>&1) == 4.8.* ]]; then cat; else tr -d '0-9.e-'; fi
}

@test "the tutorial runs, and prints what it says" {
  needs gmsh
  blocks sh >tutorial.sh
  PATH=$(dirname "$WEAKFLOW"):$PATH bash -e tutorial.sh | comparable >printed
  blocks text | comparable >quoted
  [ -s quoted ]
  run -1 grep --fixed-strings --line-regexp --invert-match --file=printed quoted
  holds '.convergence[] | select(.quantity == "drag") | .order | near(2; 0.3)' accuracy/results.json
  holds '[.runs[] | select(.id | endswith("level-3")).values.drag] | length == 3 and max/min < 1.001' \
    walls/results.json
  holds '[.runs[].values.drag] | .[0] > 1.2 and (.[1] | near(1; 0.02))' pipe/results.json
  for folder in accuracy manufactured walls; do
    links_resolve "$folder"
  done
  looks_right walls
}
