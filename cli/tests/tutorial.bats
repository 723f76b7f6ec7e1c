#!/usr/bin/env bats
# The manual's tutorial and its examples of trouble, command by command.

load helpers

# blocks KIND [PAGE]: the lines of the fenced blocks of that kind, by default in the tutorial.
blocks() {
  awk -v fence="\`\`\`$1" '/^```/ { inside = $0 == fence; next } inside' "$SOURCE/docs/${2:-tutorial}.md"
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
  holds '.runs[0].values.drag | near(0.20454; 0.002)' flow/results.json
  for folder in flow accuracy manufactured walls; do
    links_resolve "$folder"
  done
  looks_right walls
}

# Digits depend on the machine's memory, on Gmsh's version and on round-off.
without_numbers() {
  sed -E 's/-?[0-9][0-9.]*(e[-+][0-9]+)?/N/g'
}

@test "each command of the page on troubleshooting prints the message that follows it" {
  needs gmsh
  # The tutorial's files, without its solves.
  { echo 'weakflow() { :; }' && blocks sh; } | bash -e >/dev/null
  export PATH=${WEAKFLOW%/*}:$PATH
  weakflow example cylinder
  weakflow example step
  mapfile -t session < <(blocks console troubleshooting)
  [ ${#session[@]} -gt 0 ]
  for line in "${session[@]}"; do
    echo "$line"
    if [[ $line == '$ '* ]]; then
      printed=$(bash -c "${line#'$ '}" 2>&1 | without_numbers)
    else
      [[ $printed == *"$(without_numbers <<<"$line")"* ]] || { echo "$printed" && false; }
    fi
  done
}
