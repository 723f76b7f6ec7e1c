#!/usr/bin/env bats
# shellcheck disable=SC2154 # bats sets stderr

load helpers

couette=$SOURCE/cli/tests/data/couette.yaml
annulus=$SOURCE/cli/tests/data/annulus.yaml

@test "solve gives the known values, under the contract's names" {
  run -0 --separate-stderr "$WEAKFLOW" solve "$couette"
  [ "${lines[-1]}" = weakflow-results/index.html ]
  [[ $output == *"4 claims hold, 0 fail"* && $stderr == *"[1/1] couette: converged"* ]]
  holds '.format == 1 and (.convergence | type) == "array"
    and (.provenance | [.version, .commit, .compiler, .cpu, .date, .libraries.umfpack]
      | all(length > 0))'
  holds '.runs[0] | .status == "converged" and .cells == 16 and .unknowns == 75 and .seconds > 0
    and .settings["fluid.viscosity"] == 0.1 and .settings["method.enforcement"] == "weak"'
  holds '.runs[0].values | (.energy | near(6; 1e-9)) and (.["flux.left"] | near(-1; 1e-9))
    and (.["leak.top"] | near(0; 1e-9)) and (.["force.top.y"] | near(15; 1e-8))
    and (.["probe.inside.vx"] | near(0.5; 1e-9)) and (.["probe.inside.p"] | near(5; 1e-9))
    and (.["error.pressure_l2"] | near(0; 1e-9)) and (.friction | near(0.2; 1e-9))'
  links_resolve weakflow-results
  [ "$(grep -c '<img' weakflow-results/index.html)" = 7 ] # two of the flow, the mesh, and two for each wall
}

@test "a case is read once, so it may come through a pipe" {
  "$WEAKFLOW" solve <(cat "$couette") --no-report
  holds '.runs[0].values.energy | near(6; 1e-9)'
}

@test "mesh.scale multiplies the coordinates" {
  "$WEAKFLOW" solve "$couette" --no-report --set mesh.scale=2 --set expect=null \
    --set 'exact.velocity=[U*y/2, 0]' --set 'probes.inside=[5, 1.5]'
  holds '.runs[0].values | (.energy | near(24; 1e-8)) and (.["probe.inside.vx"] | near(1.5; 1e-9))'
}

@test "an expectation that is not met exits 1" {
  run -1 "$WEAKFLOW" solve "$couette" --no-report --set fluid.viscosity=0.1001
  [[ $output == *FAIL*couette/friction* ]]
  holds '[.checks[].verdict] == ["fail", "pass", "pass", "pass"]
    and (.checks[0] | (.measured | near(0.2002; 1e-9)) and (.tolerance | near(2e-6; 1e-15)))'
}

@test "a value that is not finite is null, and fails" {
  run -1 "$WEAKFLOW" solve "$couette" --no-report --set 'outputs.root=sqrt(-energy)'
  holds '(.runs[0].values | has("root") and .root == null) and .checks[-1].verdict == "fail"'
}

@test "a solve that does not converge exits 1, with its reason and no values" {
  run -1 "$WEAKFLOW" solve "$couette" --set solver.max_iterations=1 --set mesh.refine=0
  [[ $output == *"did not converge (iteration-limit)"* ]]
  holds '.runs[0].status == "iteration-limit" and .runs[0].values == {}
    and (.checks | length == 4 and all(.verdict == "fail"))'
  run -1 "$WEAKFLOW" solve "$couette" --set solver.tolerance=1e-30 --set expect=null
  grep -q 'did not converge' weakflow-results/index.html
}

@test "both of Gmsh's formats give one answer, with Windows line ends too" {
  sed 's/$/\r/' "$SOURCE/cli/tests/data/annulus-2.2.msh" >windows.msh
  "$WEAKFLOW" solve "$annulus" --no-report --out new
  "$WEAKFLOW" solve "$annulus" --no-report --set "mesh.file=$PWD/windows.msh"
  holds ".runs[0].values.energy | near($(jq .runs[0].values.energy new/results.json); 1e-12)"
}

@test "a case may be in UTF-16, with Windows line ends and keywords in capitals" {
  sed 's/$/\r/; s/Couette/Écoulement de &/; s/^[a-z]*:/\U&/; s/wall/Wall/' "$couette" |
    iconv -f UTF-8 -t UTF-16 >windows.yaml
  "$WEAKFLOW" solve windows.yaml --no-report --set Initial=EXACT
  holds '.runs[0] | (.values.energy | near(6; 1e-9)) and (.settings | .initial == "exact"
    and .["boundaries.top.type"] == "wall" and .title == "Écoulement de Couette flow")'
}

@test "check keeps a tolerance that is set in capitals" {
  "$WEAKFLOW" check "$couette" --baseline baseline.yaml --update --out weakflow-results \
    --no-report --set Solver.Tolerance=1e-7
  holds '.runs[0].settings["solver.tolerance"] == 1e-7'
}

@test "circular Couette flow converges with the elements' orders" {
  for refine in 2 3; do
    "$WEAKFLOW" solve "$annulus" --no-report --set mesh.refine=$refine --json
  done | jq --slurp 'map(.runs[0].values)' >both.json
  # shellcheck disable=SC2016 # a variable of jq's
  holds 'def order($name): .[0][$name] / .[1][$name] | log2;
    (order("error.velocity_l2") | near(2; 0.2)) and (order("error.velocity_h1") | near(1; 0.1))
    and order("error.pressure_l2") > 1 and (.[1]["probe.middle.vy"] | near(7/18; 0.005))' both.json
}

@test "--json prints the results alone, and --no-report writes them alone" {
  "$WEAKFLOW" solve "$couette" --json --no-report --out a/b >printed.json
  cmp printed.json a/b/results.json
  [ "$(ls -A a/b)" = results.json ]
}

@test "--no-report takes back our page, but not the user's" {
  "$WEAKFLOW" solve "$couette"
  "$WEAKFLOW" solve "$couette" --no-report
  [ ! -e weakflow-results/index.html ]
  echo mine >weakflow-results/index.html
  "$WEAKFLOW" solve "$couette" --no-report
  [ "$(cat weakflow-results/index.html)" = mine ]
}

@test "--quiet prints nothing when all is well, whatever the locale" {
  run -0 env LC_ALL=C "$WEAKFLOW" solve "$couette" --quiet
  [ -z "$output" ]
}

@test "a mistake exits 2 with file, line and cause, and leaves earlier results whole" {
  "$WEAKFLOW" solve "$couette"
  cp -r weakflow-results before
  sed 's/density/densty/' "$couette" >typo.yaml
  run -2 --separate-stderr "$WEAKFLOW" solve typo.yaml --json
  [[ -z $output && $stderr == *"typo.yaml:4: unknown key 'fluid.densty'; did you mean 'density'?" ]]
  run -2 "$WEAKFLOW" solve "$couette" --set boundaries.right=wall
  [[ $output == *"couette.yaml:5: "*"net flux of 1 into a closed domain"* ]]
  run -2 "$WEAKFLOW" solve "$couette" --set 'force=[log(x - 1), 0]'
  [[ $output == *"force is not finite at ("* ]]
  run -2 "$WEAKFLOW" solve absent.yaml
  [[ $output == *"cannot read absent.yaml"* ]]
  diff -r before weakflow-results
}

@test "a folder that cannot be made exits 3 before any solve" {
  touch file
  run -3 "$WEAKFLOW" solve "$couette" --out file/results
  [[ $output == "weakflow: cannot write to the folder file/results"* ]]
}

@test "users' text stays text" {
  # shellcheck disable=SC2016 # the backquotes must reach weakflow
  name='<i>`touch ran`'\''$(touch ran)'
  cp "$couette" "$name.yaml"
  "$WEAKFLOW" solve "$name.yaml" --out "$name" --set 'title=<script>é & co' --set 'outputs.+a,b=1'
  grep -q '&lt;script&gt;é &amp; co' "$name/index.html"
  run -1 grep -E '<script|<i>' "$name/index.html"
  grep -qx "\"'+a,b\",1" "$name"/tables/*.csv
  links_resolve "$name"
  [ -z "$(find . -name ran)" ]
}

@test "the README's example passes" {
  # shellcheck disable=SC2016 # Markdown's fences
  sed -n '/^```yaml$/,/^```$/p' "$SOURCE/README.md" | grep -v '^```' >example.yaml
  "$WEAKFLOW" solve example.yaml --no-report
  holds '.checks | length > 0'
}
