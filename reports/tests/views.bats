#!/usr/bin/env bats
# Close views, named views, the mesh's picture, and frames.

load ../../cli/tests/helpers

setup() {
  cd "$BATS_TEST_TMPDIR" || return
  cat >flow.yaml <<'END'
mesh: {grid: {x: [0, 1, 2], y: [0, 1]}}
fluid: {viscosity: 0.1}
boundaries: {left: {type: inflow, velocity: [1 + sin(t), 0]}, right: outflow, bottom: symmetry, top: symmetry}
time: {step: 0.01, end: 1}
END
}

# refused MESSAGE ARGUMENT...: before any solve.
refused() {
  run -2 "$WEAKFLOW" solve "${@:2}"
  echo "$output"
  [[ $output == *"$1"* && ! -e weakflow-results ]]
}

@test "a view that would show nothing is refused, with its place" {
  echo 'views: {wake: {from: [3, 0], to: [4, 1]}}' >>flow.yaml
  refused 'flow.yaml:5: views.wake: x = 3 to 4 misses the mesh, which spans 0 to 2' flow.yaml
  refused 'views.wake has no width to show in y' flow.yaml --set 'views.wake={from: [0, 0.5], to: [1, 0.5]}'
  refused 'views.wake.to needs 2 components' flow.yaml --set 'views.wake.to=[1, 1, 1]'
  refused "'views.wake.to' is missing" flow.yaml --set 'views.wake={from: [0, 0]}'
  refused 'views.wake.plane is not for this mesh' flow.yaml --set 'views.wake={from: [0, 0], to: [1, 1], plane: xy}'
  refused 'there are 13, and the limit is 12' flow.yaml \
    --set "views={$(printf 'v%d: {from: [0, 0], to: [1, 1]}, ' $(seq 13))}"
  refused 'views.a shows no fluid' "$SOURCE/benchmarks/dfg/case.yaml" \
    --set 'views.a={from: [0.199, 0.199], to: [0.201, 0.201]}'
  box=(flow.yaml --set 'mesh.grid.z=[0, 1]' --set 'views.wake={from: [0, 0, 0], to: [1, 1, 2]}' --set
    'boundaries={left: wall, right: outflow, bottom: wall, top: wall, back: wall, front: wall}')
  refused 'views.wake.level needs a plane' "${box[@]}" --set views.wake.level=0.5
  refused 'z = 1.5 misses the part of the mesh in the box, which spans 0 to 1' "${box[@]}" \
    --set views.wake.level=1.5 --set views.wake.plane=xy
  refused 'no width to show in z' "${box[@]}" --set 'views.wake.to=[1, 1, 0]' --set views.wake.plane=xz
}

@test "an interval that gives too many frames, or none, is refused" {
  refused 'time.frame_interval must be positive' flow.yaml --set time.frame_interval=0
  refused 'longer than the whole run to t = 1' flow.yaml --set time.frame_interval=10
  refused 'gives 10001 frames after the start' flow.yaml --set 'time={step: 1, end: 10001, frame_interval: 1}'
}

@test "a small obstacle is drawn closely, and a mesh that variants share once" {
  case=("$SOURCE/benchmarks/dfg/case.yaml" --set method.degree=1 --quiet)
  "$WEAKFLOW" compare "${case[@]}" --vary mesh.refine=0,1 --vary method.gamma=100,200 --out out
  grep -q 'alt="Speed and streamlines near cylinder"' out/index.html
  grep -q 'alt="Difference in pressure near cylinder"' out/index.html
  [ "$(grep -c '^plot' out/plots/case-close-1-speed.gp)" = 4 ]
  [ "$(grep -c '^plot' out/plots/case-close-1-mesh.gp)" = 2 ]
  links_resolve out
}

@test "a view's name stays text, and a new view needs no new solve" {
  "$WEAKFLOW" solve flow.yaml --quiet
  cat >>flow.yaml <<'END'
views: {"<b>'`touch x`'/../é": {from: [0, 0], to: [1, 1]}}
END
  run -0 "$WEAKFLOW" solve flow.yaml --resume
  [[ $output == *"Resuming: 1 of 1"* ]]
  grep -q 'Vorticity in the view &lt;b&gt;' weakflow-results/index.html
  [ -s weakflow-results/plots/flow-view-1-mesh.png ]
  run -1 grep -r touch weakflow-results/plots
}

@test "a fine mesh is an image, and a long pipe is stretched" {
  "$WEAKFLOW" solve flow.yaml --set 'time={step: 1, end: 1}' --set mesh.refine=7 --set 'mesh.grid.x=[0, 50]' --quiet
  cd weakflow-results/plots
  [[ -s flow-mesh.png && $(wc -c <flow-mesh.f32) = $((4 * 1200 * 240)) && $(wc -l <flow-mesh.dat) -lt 2000 ]]
  grep -q 'y stretched 10 times' flow-speed.gp
}

@test "frames add no pictures, go with their results, and are not believed once damaged" {
  "$WEAKFLOW" solve flow.yaml --out plain --quiet
  "$WEAKFLOW" solve flow.yaml --set time.frame_interval=0.05 --out out --quiet
  [ "$(ls plain/plots)" = "$(ls out/plots)" ]
  grep -q 'href="fields/flow.frames.pvd">21 frames' out/index.html
  cmp out/fields/flow.frame.20.vtu out/fields/flow.0.vtu
  "$WEAKFLOW" report out --out copy --quiet
  diff -r out/fields copy/fields
  printf x | dd of=copy/fields/flow.frames.bin bs=1 seek=200 conv=notrunc status=none
  run -2 "$WEAKFLOW" report copy
  [[ $output == *"copy/fields/flow.frames.bin: is damaged"* ]]
  run -2 "$WEAKFLOW" report copy --out third
  run -0 "$WEAKFLOW" solve flow.yaml --set time.frame_interval=0.05 --out copy --resume
  [[ $output == *"Resuming: 0 of 1"* ]]
  diff -r out/fields copy/fields
  "$WEAKFLOW" solve flow.yaml --set time.frame_interval=0.05 --out out --no-report --quiet
  [ ! -e out/fields ]
}

@test "meshio reads the frames, which have their own times and flows" {
  needs_python meshio
  "$WEAKFLOW" solve flow.yaml --set time.frame_interval=0.3 --quiet
  "$PYTHON" "$SOURCE/cli/tests/read_vtu.py" weakflow-results/fields/flow.frames.pvd >read.json
  holds 'map([.timestep, .time]) == [[0, 0], [0.3, 0.3], [0.6, 0.6], [0.9, 0.9]]' read.json
  holds '.[1:] | all(.nodes[].v[0] - (.time | sin) | near(1; 0.05))' read.json
}

@test "frames go on to a later end" {
  film=(flow.yaml --set time.step=0.125 --set time.frame_interval=0.3)
  "$WEAKFLOW" solve "${film[@]}" --set time.end=0.5 --out out --quiet
  run -0 "$WEAKFLOW" solve "${film[@]}" --out out --resume
  [[ $output == *"going on from"* ]]
  "$WEAKFLOW" solve "${film[@]}" --out whole --quiet
  holds '.runs[0].frames.times == [0, 0.25, 0.625, 0.875]' out/results.json
  diff -r whole/fields out/fields
}

# A checkpoint is due after a second, so the run is held still that long.
@test "frames survive a kill" {
  long=(flow.yaml --set mesh.refine=3 --set 'time={step: 0.01, end: 20, frame_interval: 0.5}')
  "$WEAKFLOW" solve "${long[@]}" --out whole --quiet
  "$WEAKFLOW" solve "${long[@]}" --out out >log 2>&1 3>&- &
  until [ -e out/.weakflow/lock ]; do kill -0 $!; done
  until compgen -G 'out/.weakflow/solves/*.checkpoint' >/dev/null; do
    kill -STOP $! && sleep 1 && kill -CONT $! && sleep 0.01 || return
  done
  kill -KILL $!
  wait $! || true
  run -0 "$WEAKFLOW" solve "${long[@]}" --out out --resume
  [[ $output == *"going on from its checkpoint"* ]]
  diff -r whole/fields out/fields
  [ ! -e out/.weakflow/solves ]
}
