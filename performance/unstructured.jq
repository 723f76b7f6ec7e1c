# Meshes as they come from Gmsh, from the list of measurements.
include "numbers" {search: "./"};

def fastest($work): map(select(.work == $work)) | group_by([.mesh, -.size, .threads]) | map(min_by(.seconds));
def cell_seconds: ratio(.seconds; .cells);

# Each of our spheres, with simpleFoam's on the same mesh as .peer.
def spheres: fastest("simpleFoam") as $peers
  | fastest("sphere")[] | .size as $size | .peer = ($peers | map(select(.size == $size))[0]);

# A fallback, or a mesh that went to the direct solver, leaves the multigrid unmeasured.
def cycles_per_step: if .solver == "multigrid" and .fallbacks == 0 then ratio(.cycles; .iterations) else null end;

def two_threads: {what: "Speed of two threads against one, \(.[0].mesh), \(.[0].cells) cells", at_least: 1.6, aim: 1.85,
  measured: (if .[1].threads == 2 then ratio(.[0].seconds; .[1].seconds) else null end)};

def unstructured_targets: fastest("small") as $smalls
  | (spheres
     | {what: "Speed against simpleFoam, \(.cells) tetrahedra", at_least: 5, aim: 20,
        measured: ratio(.peer.seconds; .seconds)},
       {what: "Our memory over simpleFoam's, \(.cells) tetrahedra", at_most: 1, aim: 0.5,
        measured: ratio(.bytes; .peer.bytes)}),
    (fastest("large") | group_by(.mesh)[] | .[0] as $large | ($smalls[] | select(.mesh == $large.mesh)) as $small
     | {what: "Time per cell, \($large.mesh), \($large.cells) over \($small.cells) cells", at_most: 1.5, aim: 1,
        measured: ratio($large | cell_seconds; $small | cell_seconds)},
       (($small, $large) | {what: "Cycles for each Newton step, \(.mesh), \(.cells) cells", at_most: 15, aim: 8,
                            measured: cycles_per_step}),
       two_threads),
    (fastest("million")
     | {what: "GiB for \(.[0].cells) tetrahedra and prisms, two threads", at_most: 2, aim: 1,
        measured: ratio(.[1].bytes; 1073741824)},
       two_threads);

def drag_error: ratio(.drag; 1.09) | if . then "\(100 * (. - 1) | shown)%" else shown end;

def unstructured_table:
  "| Sphere at Re 100 | Tetrahedra | Seconds | MiB | Drag | Error |", "|---|---|---|---|---|---|",
  (spheres | .cells as $cells | (["weakflow", .], ["simpleFoam", .peer // empty]) | select(length == 2) as [$name, $run]
   | $run | "| \($name) | \($cells) | \(.seconds | shown) | \(mebibytes | shown) | \(.drag | digits(4)) | \(drag_error) |"), "",
  "| Mesh from Gmsh | Cells | Threads | Newton steps | Cycles | Fallbacks | Seconds | MiB |", "|---|---|---|---|---|---|---|---|",
  ([fastest("variety", "small", "large", "million")[]] | sort_by(.mesh, .cells, .threads)[]
   | "| \(.mesh) | \(.cells) | \(.threads) | \(.iterations) | \(.cycles) | \(.fallbacks) | \(.seconds | shown) | \(mebibytes | shown) |");
