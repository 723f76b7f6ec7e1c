# What the end-to-end tests share. `make check` sets WEAKFLOW and SOURCE.
bats_require_minimum_version 1.5.0

# Each test works in an empty folder.
setup() {
  cd "$BATS_TEST_TMPDIR" || return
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
