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

# holds FILTER [FILE]: the jq filter is true of the results. near(a; e) has an absolute tolerance.
holds() {
  jq --exit-status "def near(a; e): type == \"number\" and (. - a | fabs) <= e; $1" \
    "${2:-weakflow-results/results.json}"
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
looks_right() {
  local found sandbox=()
  [ "$(id -u)" -ne 0 ] || sandbox=(--no-sandbox)
  cp "$SOURCE/cli/tests/inspect.html" "$1/inspect.html"
  found=$(timeout 120 chromium --headless "${sandbox[@]}" --disable-gpu --disable-quic \
    --no-first-run --disable-background-networking --disable-component-update --disable-sync \
    --user-data-dir="$BATS_TEST_TMPDIR/browser" --allow-file-access-from-files \
    --dump-dom "$(realpath "$1")/inspect.html" 2>/dev/null | grep -o '<output>.*</output>')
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
