#!/usr/bin/env bats

load ../../tests/helpers

page=${WEAKFLOW%/*}/share/weakflow.1

setup() {
  needs mandoc
  cd "$BATS_TEST_TMPDIR" || return
}

# The page as one line of plain text.
rendered() {
  mandoc -T utf8 -O width=500 "$page" | LC_ALL=C.UTF-8 sed 's/.\x08//g' | tr -s '\n ' ' '
}

@test "the manual page is clean roff, in ASCII" {
  run -0 mandoc -T lint "$page"
  [ -z "$output" ]
  LC_ALL=C run -1 grep '[^ -~]' "$page"
}

@test "it has every command, option, study and case key, in the words of the help" {
  text=$(rendered)
  "$WEAKFLOW" --help >help
  { "$WEAKFLOW" list && "$WEAKFLOW" list --flows; } >studies
  sed -n 's/^  \([a-z]\+\) .*/\1/p' help | xargs -I{} "$WEAKFLOW" {} --help >commands
  grep --no-filename '^  ' help commands | cat - studies | tr -s ' ' | sort -u >entries
  [ "$(wc -l <entries)" -gt 100 ]
  while read -r entry; do
    [[ ${text,,} == *"${entry,,}"* ]] || { echo "missing: $entry" && false; }
  done <entries
  [[ $text == *"penalty γ."*"EXIT STATUS"*FILES*case.schema.json*ENVIRONMENT*EXAMPLES*"SEE ALSO"* ]]
}
