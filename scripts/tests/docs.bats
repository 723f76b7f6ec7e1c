#!/usr/bin/env bats
# The manual's links and pictures.

load ../../cli/tests/helpers

# prose PAGE: its lines outside fenced blocks.
prose() {
  awk '/^```/ { inside = !inside; next } !inside' "$1"
}

# targets PAGE: where its relative links and pictures lead.
targets() {
  prose "$1" | grep -oE '\]\([^) ]+\)' | sed -E 's/^..//; s/.$//; /^https?:/d'
}

# anchors PAGE: those that GitHub gives its headings.
anchors() {
  prose "$1" | sed -nE 's/^#+ //p' | tr 'A-Z ' 'a-z-' | tr -cd 'a-z0-9_\n-'
}

# broken_links PAGE...: prints each link whose file or heading does not exist.
broken_links() {
  local page target file
  for page in "$@"; do
    while read -r target; do
      file=$(dirname "$page")/${target%%#*}
      [[ $target != '#'* ]] || file=$page
      if [[ ! -e $file ]] || [[ $target == *'#'* && $'\n'$(anchors "$file")$'\n' != *$'\n'"${target#*#}"$'\n'* ]]; then
        echo "$page: $target"
      fi
    done < <(targets "$page")
  done
}

@test "a missing file, picture or heading counts as a broken link" {
  # shellcheck disable=SC2016 # Markdown's fences
  printf '%s\n' '# The `first` one' '```sh' '# comment' '```' \
    '[a](#the-first-one) [b](page.md#the-first-one) [c](https://example.org)' \
    '[d](#comment) [e](page.md#first) [f](other.md) ![g](picture.png)' >page.md
  run -0 broken_links page.md
  [ "${lines[*]}" = "page.md: #comment page.md: page.md#first page.md: other.md page.md: picture.png" ]
}

@test "every link, anchor and picture of the manual resolves" {
  cd "$SOURCE"
  run -0 broken_links README.md docs/*.md
  [ -z "$output" ]
}

@test "the README links to every page" {
  cd "$SOURCE"
  diff <(targets README.md | grep -oE '^docs/[^/#]+\.md' | sort -u) <(printf '%s\n' docs/*.md | sort)
}

@test "the pictures that are shown, kept and redrawn by the script are the same" {
  cd "$SOURCE"
  drawn=$(scripts/draw-docs --list | sed 's|^|images/|')
  [ -n "$drawn" ]
  diff - <(cd docs && find . -type f \( -name '*.png' -o -name '*.svg' \) -printf '%P\n' | sort) <<<"$drawn"
  for page in README.md docs/*.md; do prose "$page"; done |
    grep -oE '!\[[^]]*\]\([^)]+\)' | sed -E 's/.*\((docs\/)?//; s/\)$//' | sort -u |
    diff - <(echo "$drawn")
}
