# What the end-to-end tests share. `make check` sets WEAKFLOW and SOURCE.
bats_require_minimum_version 1.5.0

# Each test works in an empty folder.
setup() {
  cd "$BATS_TEST_TMPDIR" || return
}

# The sources may be read-only, as in `make distcheck`, and tests edit their copies.
cp() {
  command cp "$@" && chmod -R u+w "${@: -1}"
}

# has PROGRAM...: all are installed.
has() {
  [ "$(type -P "$@" | wc -l)" = $# ]
}

# needs PROGRAM...: skips the test unless all are installed. A test declares every program but jq,
# gnuplot, the build's tools and those that any Linux has; scripts/test-skips tries their absence.
# Like any skip, this works only in a test or in setup, and not under `run` or in a subshell. Bats 1.8
# takes a skip in setup_file for a failure, so that begins with `has PROGRAM || return 0` instead.
needs() {
  local program missing=()
  for program in "$@"; do
    has "$program" || missing+=("$program")
  done
  [ ${#missing[@]} = 0 ] || skip "not installed: ${missing[*]}"
}

# needs_python MODULE...: sets PYTHON to a python3 that has them, or skips the test. The system's is
# the last on PATH and is tried first, since the packages of scripts/install-packages are for it.
needs_python() {
  needs python3
  local has_modules='import importlib, sys; list(map(importlib.import_module, sys.argv[1:]))'
  while read -r PYTHON; do
    if "$PYTHON" -c "$has_modules" "$@" 2>/dev/null; then return; fi
  done < <(type -aP python3 | tac)
  skip "no python3 has the modules $*"
}

# browse ADDRESS: prints the page as it is once its scripts have run.
browse() {
  local sandbox=()
  [ "$(id -u)" -ne 0 ] || sandbox=(--no-sandbox)
  timeout 120 chromium --headless "${sandbox[@]}" --disable-gpu --disable-quic \
    --no-first-run --disable-background-networking --disable-component-update --disable-sync \
    --user-data-dir="$BATS_TEST_TMPDIR/browser" --allow-file-access-from-files --dump-dom "$1"
}

# An ordinary user's Chromium does not start where its sandbox is forbidden, as in many containers.
needs_browser() {
  needs chromium
  local log=$BATS_TEST_TMPDIR/browser.log
  browse about:blank >/dev/null 2>"$log" ||
    skip "chromium cannot start here: $(grep -m 1 -i sandbox "$log" || tail -n 1 "$log")"
}

# holds FILTER [FILE]: the jq filter is true of the results. near(a; e) has an absolute tolerance.
holds() {
  jq --exit-status "def near(a; e): type == \"number\" and (. - a | fabs) <= e; $1" \
    "${2:-weakflow-results/results.json}"
}

# trend QUANTITY FILTER: true of that quantity's one entry under `convergence`.
trend() {
  holds "[.convergence[] | select(.quantity == \"$1\")] | length == 1 and (.[0] | $2)"
}

# benchmarks_with FILE: the names of the folders of benchmarks/ that have it, as a sorted JSON list.
benchmarks_with() {
  dirname "$SOURCE"/benchmarks/*/"$1" | jq --null-input --raw-input '[inputs | split("/")[-1]] | sort'
}

# marks_in FILE: the marks of those results, as scripts/record-marks keeps them.
marks_in() {
  jq --raw-output '"id,depends_on", (.studies[].id as $study | .checks[], .comparisons[]
    | select(.study == $study and .depends_on) | "\(.id),\(.depends_on | join(" "))")' "$1"
}

# links_resolve FOLDER: everything that its page refers to is there and not empty.
links_resolve() {
  local link links
  links=$(grep -oE '(href|src)="[^"#]+"' "$1/index.html" | cut -d'"' -f2)
  [ -n "$links" ] || return
  for link in $links; do
    [ -s "$1/$link" ] || return
  done
}

# looks_right FOLDER: in a browser as wide as a phone and as a desktop, every picture of its page
# loads, every anchor has a target, nothing comes from the network, and nothing sticks out.
# Without a browser it skips the rest of the test, so it should come last.
looks_right() {
  needs_browser
  local found
  cp "$SOURCE/cli/tests/inspect.html" "$1/inspect.html"
  found=$(browse "$(realpath "$1")/inspect.html" 2>/dev/null | grep -o '<output>.*</output>')
  rm "$1/inspect.html"
  echo "$found"
  [ "$found" = "<output>2 widths, $(grep -c '<img' "$1/index.html") pictures</output>" ]
}

# same_results FOLDER FOLDER: they agree in every digit, but for when and how fast they were solved.
same_results() {
  local essence='del(.provenance.date, .runs[].seconds, .runs[].threads,
    (.studies[].tables[].rows[] | select(.[0] == "seconds")))'
  [ -s "$1/results.json" ] &&
    cmp <(jq "$essence" "$1/results.json") <(jq "$essence" "$2/results.json")
}

# same_folders FOLDER FOLDER: so do all their other files, but for those that show the time taken.
same_folders() {
  same_results "$1" "$2" &&
    diff -r -x .weakflow -x shards -x results.json -x index.html -x '*-variants.*' "$1" "$2"
}
