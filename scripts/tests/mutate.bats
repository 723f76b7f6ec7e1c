#!/usr/bin/env bats
# The mutants of scripts/mutate, and its tally. Its builds take too long for a test.

load ../../cli/tests/helpers

export PYTHONDONTWRITEBYTECODE=1 PYTHONPATH=$SOURCE/scripts/mutation

@test "operators, indices, constants and statements are mutated, and comments, texts and declarations are not" {
  needs python3
  mkdir -p solver/tests
  cat >solver/a.c <<'EOF'
#include <a - 1.h>
/* a + 1 */
void f(double *v, int k) {
  const char *text = "b * 2";
  v[2] = -v[k] + 0.5;
  if (k)
    g(text,
      v);
}
EOF
  cp solver/a.c solver/tests
  run -0 python3 "$PYTHONPATH/main.py" --list solver
  [ "$(cut -d ' ' -f 2- <<<"$output" | sed 's/{{2 => [13]}}/{{2}}/' | LC_ALL=C sort)" = "$(
    cat <<'EOF'
constant solver/a.c:5: v[2] = -v[k] + {{0.5 => 0.75}};
index solver/a.c:5: v[2] = -v[{{k => 0}}] + 0.5;
index solver/a.c:5: v[{{2}}] = -v[k] + 0.5;
operator solver/a.c:5: v[2] = -v[k] {{+ => -}} 0.5;
operator solver/a.c:5: v[2] = {{- => }}v[k] + 0.5;
statement solver/a.c:5: {{v[2] = -v[k] + 0.5 => }};
statement solver/a.c:7: {{g(text, v) => }};
EOF
  )" ]
}

@test "a seed gives one sample, another seed another, and each covers both folders" {
  needs python3
  sample() { env -C "$SOURCE" python3 "$PYTHONPATH/main.py" --list --count 40 --seed "$1"; }
  sample a >one
  sample a | cmp - one
  [ "$(sample b | grep --count --fixed-strings --line-regexp --file one)" -lt 3 ]
  grep -q ' solver/' one
  grep -q ' verify/' one
}

@test "a survivor counts against the check unless it is labelled as harmless" {
  needs python3
  printf 'b cost: slower\nc result some.bats: a wrong sum\n' >labels.txt
  run -0 python3 - <<'EOF'
from pathlib import Path
from mutants import Mutant
from tally import Fate, print_tally, read_labels
m = [Mutant("solver/mesh/a.c", 1, 0, 0, "", "index", "", id) for id in "abcd"]
print_tally([Fate(m[0], "method"), Fate(m[1]), Fate(m[2], "", "some.bats"), Fate(m[3])], read_labels(Path("labels.txt")))
EOF
  [[ $output == *"d survives"*"| All | 4 | 3 | 1 (33.3%) | 2 (66.7%) |"* ]]
}
