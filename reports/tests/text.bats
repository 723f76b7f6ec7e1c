#!/usr/bin/env bats
# Users' text stays text, as the readers of each format find it.
# shellcheck disable=SC2016 # what looks like an expansion must reach weakflow as it is

load ../../cli/tests/helpers

quotes=$'\'\'a\' "b" `touch ran` $(touch ran) \\'
markup='<i>&amp; ]]> &#x41; \U+221E %s _^{}~#@data|,;'
letters='éñ αΩ 漢字 😀'
names=("$quotes" "$markup" "=$letters" +1 -1 @data)

# A path may start with < and hold all of these.
odd="<$quotes$markup$letters"

# write_case FILE [FILTER]: a flow between two circles, whose Gmsh file and names are all odd.
write_case() {
  local wall="=${odd//\"/}"
  WALL=$wall awk '/"inner wall"/ { $0 = "1 1 \"" ENVIRON["WALL"] "\"" } 1' \
    "$SOURCE/cli/tests/data/annulus-2.2.msh" >"$odd.msh"
  printf '%s\n' "${names[@]}" | jq --null-input --raw-input --arg odd "$odd" --arg wall "$wall" '
    {title: $odd, constants: {U: 1}, mesh: {file: "\($odd).msh"}, fluid: {viscosity: 1},
     boundaries: {($wall): {type: "wall", velocity: ["-U*y", "U*x"]}, "7": "wall"},
     probes: {($odd): [1.5, 0]}, outputs: ([{(inputs): "energy"}] | add)} | '"${2:-.}" >"$1"
}

# read_texts FILE...: into texts.
read_texts() {
  "$PYTHON" "$SOURCE/reports/tests/read_texts.py" "$@" >texts
}

# found TEXT...: each is one of the texts, whole.
found() {
  local text
  for text in "$@"; do
    grep -qxF -- "$text" texts || { echo "not found: $text" && return 1; }
  done
}

# names_are_in FOLDER: in its page, its tables and its plots. A spreadsheet gets no formula.
names_are_in() {
  read_texts "$1/index.html"
  found "${names[@]}"
  read_texts "$1"/tables/*.md
  found "${names[@]}"
  read_texts "$1"/tables/*.csv
  found "$quotes" "$markup" "'=$letters" "'+1" "'-1" "'@data"
  grep -qF "'\\/'a' \\texttt{\\char34}b\\texttt{\\char34} \\textasciigrave{}touch ran" "$1"/tables/*.tex
  grep -qF '=éñ $\alpha$$\Omega$ \weakflowletter{漢}{6F22}' "$1"/tables/*.tex
  [ "$(grep -lF '\weakflowletter{' "$1"/tables/*.tex)" = "$(grep -lF '\providecommand' "$1"/tables/*.tex)" ]
  xmllint --noout "$1"/plots/*.svg
  read_texts "$1"/plots/*.svg
  found "${names[@]}"
  links_resolve "$1"
}

# redraws FOLDER NAME...: each script, run by hand, draws its picture again and has nothing to say.
redraws() {
  local name
  cp -r "$1/plots" again
  for name in "${@:2}"; do
    rm again/*"$name"
    [ -z "$(cd again && LC_ALL=C.UTF-8 gnuplot ./*"${name%.*}.gp" 2>&1)" ]
  done
  diff -r again "$1/plots"
}

setup() {
  needs xmllint
  needs_python
  cd "$BATS_TEST_TMPDIR" || return
}

teardown() {
  [ -z "$(find . -name ran)" ]
}

@test "solve: the title, the paths, and the names of boundaries, probes, profiles and outputs" {
  write_case "$odd.yaml" '.time = {step: 0.5, end: 1} | .profiles[$odd] = {from: [1.1, 0], to: [1.8, 0]}'
  "$WEAKFLOW" solve "$odd.yaml" --out "$odd" --quiet
  names_are_in "$odd"
  read_texts "$odd/index.html"
  found "$odd" "$odd · weakflow report" "Velocity along $odd." "probe.$odd.p" "flux.=${odd//\"/}"
  read_texts "$odd"/histories/*.csv "$odd"/profiles/*.csv
  found "$quotes" "$markup" "'=$letters" "probe.$odd.p" "flux.=${odd//\"/}"
  xmllint --noout "$odd"/fields/*.vtu
  [ -s "$odd/fields/$(xmllint --xpath 'string(//DataSet/@file)' "$odd"/fields/*.pvd)" ]
  redraws "$odd" output-1.svg output-2.svg
}

@test "converge: the names of outputs" {
  write_case "$odd.yaml"
  "$WEAKFLOW" converge "$odd.yaml" --levels 3 --out "$odd" --quiet
  names_are_in "$odd"
}

@test "compare: the labels of variants" {
  local first="a$markup" second="b$quotes$letters"
  write_case case.yaml 'del(.outputs, .title) | .profiles.line = {from: [1.1, 0], to: [1.8, 0]}'
  first=${first//,/} # it would end the value
  "$WEAKFLOW" compare case.yaml --vary "title=$first,$second" --out out --quiet
  for files in index.html 'tables/*.md' 'tables/*.csv' 'plots/*.svg'; do
    # shellcheck disable=SC2086 # a pattern
    read_texts out/$files
    found "$first" "$second"
  done
  grep -qF "set title 'b'.\"\\047\".''.\"\\047\".'a'" out/plots/case-speed.gp
  redraws out speed.png
}

@test "order: the names of columns" {
  printf '%s\n' "${names[@]}" | jq --null-input --raw-input --raw-output '[inputs] as $names
    | ["h"] + $names, ((4, 2, 1) as $h | [$h] + ($names | map(1 + $h * $h))) | @csv' >"$odd.csv"
  "$WEAKFLOW" order "$odd.csv" --out "$odd" --quiet
  names_are_in "$odd"
  read_texts "$odd/index.html"
  found "$odd" "The levels of $odd.csv."
}

@test "check: JUnit, the page, and the command to repeat" {
  write_case "$odd.yaml"
  "$WEAKFLOW" check "$odd.yaml" --baseline "$odd.base" --update --quiet
  run -1 "$WEAKFLOW" check "$odd.yaml" --baseline "$odd.base" --set constants.U=2 --junit "$odd.xml" --out out
  xmllint --noout - <"$odd.xml"
  read_texts "$odd.xml"
  found "$odd" "${names[@]/#/"$odd/baseline/"}"
  run -1 bash -c "$(sed -n '/^Repeat with: /{s///p;q}' texts)"
  [[ $output == *"FAIL  $odd "* ]]
  read_texts out/index.html
  found "$odd"
  run -2 "$WEAKFLOW" check "$odd.absent" --junit "$odd.xml"
  [[ $(xmllint --xpath 'string(//error/@message)' - <"$odd.xml") == *"$odd.absent"* ]]
}

@test "names that differ only in what a file's name drops keep their own files and links" {
  local long
  long=$(printf %0130d 0)
  write_case α.yaml '.time = {step: 1, end: 1}
    | .profiles["a'"$long"'", "b'"$long"'"] = {from: [1.1, 0], to: [1.8, 0]}'
  cp α.yaml β.yaml
  "$WEAKFLOW" check α.yaml β.yaml --baseline base.yaml --update --out out --quiet
  files=(out/histories/* out/profiles/*)
  [ ${#files[@]} = 6 ]
  read_texts out/index.html
  found "${files[@]#out/}"
}

@test "a picture grows to hold a long name" {
  local long
  long=$(printf 'name%03d ' {1..12})end
  printf 'h,%s,error %s\n4,17,16\n2,5,4\n1,2,1\n' "$long" "$long" >table.csv
  "$WEAKFLOW" order table.csv --out out --quiet
  read_texts out/plots/*.svg
  found "$long" "error $long"
  # A letter of the 14-pixel font is about 8 pixels wide.
  [ "$(xmllint --xpath 'string(/*/@height)' out/plots/table-value-1.svg)" -gt $((8 * ${#long})) ]
  [ "$(xmllint --xpath 'string(/*/@width)' out/plots/table-errors.svg)" -gt $((8 * ${#long})) ]
}
