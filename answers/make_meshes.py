"""Writes the meshes of the suites `formats`, `geometry` and `cases`. The stored files were made with Gmsh 4.8.

A solid is built in the coordinates (u, v, w), and then turned and moved by `in_space`."""

import itertools
import math
import struct
import subprocess
import tempfile
from collections import Counter
from dataclasses import dataclass, field
from pathlib import Path
from typing import Callable, Sequence

HOME = Path(__file__).resolve().parent
Point = Sequence[float]
Nodes = Sequence[int]
FACE_TYPES, CELL_TYPES = {3: 2, 4: 3}, {4: 4, 5: 7, 6: 6, 8: 5}  # Gmsh's, by the number of corners


def in_space(p: Point) -> Point:
    u, v, w = p
    return 3 + (2 * u + 3 * v + 6 * w) / 7, -2 + (3 * u - 6 * v + 2 * w) / 7, 5 + (6 * u + 2 * v - 3 * w) / 7


def gmsh(script: str, suffix: str = "msh") -> bytes:
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "in.geo").write_text(f'{script}\nSave "out.{suffix}";\n')
        subprocess.run(["gmsh", "-v", "1", "in.geo", "-"], cwd=folder, check=True)
        return Path(folder, f"out.{suffix}").read_bytes()


def section(text: str, name: str) -> list[list[str]]:
    """The records of a section of format 2.2."""
    return [line.split() for line in text.split(f"${name}\n")[1].split(f"$End{name}")[0].splitlines()[1:]]


def listing(name: str, records: Sequence[Sequence[object]]) -> str:
    lines = "".join(" ".join(map(str, record)) + "\n" for record in records)
    return f"${name}\n{len(records)}\n{lines}$End{name}\n"


@dataclass
class Solid:
    points: list[Point]
    cells: list[Nodes]
    faces: dict[str, list[Nodes]]
    regions: list[int] = field(default_factory=list)  # of each cell, if there are several

    def with_one_boundary(self) -> "Solid":
        return Solid(self.points, self.cells, {"all": [face for faces in self.faces.values() for face in faces]})

    def text(self) -> str:
        groups = list(enumerate(self.faces.items(), 1))
        elements = [(FACE_TYPES[len(f)], tag, f) for tag, (_, faces) in groups for f in faces]
        elements += [(CELL_TYPES[len(c)], r, c) for c, r in zip(self.cells, self.regions or itertools.repeat(9))]
        return ("$MeshFormat\n2.2 0 8\n$EndMeshFormat\n"
                + listing("PhysicalNames", [(2, tag, f'"{name}"') for tag, (name, _) in groups])
                + listing("Nodes", [(k, *p) for k, p in enumerate(self.points, 1)])
                + listing("Elements", [(k, kind, 2, tag, tag, *(n + 1 for n in nodes))
                                       for k, (kind, tag, nodes) in enumerate(elements, 1)]))

    def save(self, name: str, raising: str = "", move: Callable[[Point, bool], Point] = lambda p, _: p) -> None:
        """Gmsh may first raise the order. `move` is also told whether the point is on the first boundary."""
        text = self.text()
        if raising:
            with tempfile.NamedTemporaryFile("w", suffix=".msh") as file:
                print(text, file=file, flush=True)
                text = gmsh(f'Merge "{file.name}"; Mesh.MshFileVersion = 2.2; {raising}').decode()
        on_first = {n for element in section(text, "Elements") if element[3] == "1" for n in element[5:]}
        nodes = [(tag, *(f"{x:.13g}" for x in in_space(move([float(x) for x in p], tag in on_first))))
                 for tag, *p in section(text, "Nodes")]
        (HOME / name).write_text(text.split("$Nodes\n")[0] + listing("Nodes", nodes) + text.split("$EndNodes\n")[1])


# ---- All shapes of cell ----

def bar() -> Solid:
    """Three unit cubes along u: a hexahedron, two prisms, and four pyramids and four tetrahedra round a centre.
    Node 4u + k is corner k of a square in (v, w)."""
    points: list[Point] = [(u, v, w) for u in range(4) for v, w in [(0, 0), (1, 0), (1, 1), (0, 1)]]
    ends: list[Nodes] = [(12, 13, 14), (14, 15, 12)]
    lid: list[Nodes] = [(11, 15, 14), (10, 11, 14)]
    bases: list[Nodes] = [(8, 12, 13, 9), (8, 11, 15, 12), (9, 13, 14, 10)]
    sides: list[Nodes] = [(0, 4, 5, 1), (0, 3, 7, 4), (1, 5, 6, 2), (2, 6, 7, 3), (4, 7, 11, 8), (5, 9, 10, 6),
                          (4, 8, 9), (4, 9, 5), (7, 11, 10), (7, 10, 6)]
    cells: list[Nodes] = [range(8), (4, 8, 9, 7, 11, 10), (4, 9, 5, 7, 10, 6)]
    cells += [(*base, 16) for base in [(8, 9, 10, 11), *bases, *ends, *lid]]
    points.append((2.5, 0.5, 0.5))
    return Solid(points, cells, {"inner": [(0, 1, 2, 3)], "outer": ends, "rim": sides + bases + lid})


def bend(p: Point, _: bool) -> Point:
    """It is quadratic, so cells of order 2 follow it exactly, even if they are incomplete."""
    u, v, w = p
    return u * (1 + 0.1 * v + 0.15 * w) + 0.2 * v * v - 0.1 * v * w, v * (1 + 0.2 * w) + 0.25 * w * w, w


def make_bars() -> None:
    solid = bar()
    solid.save("geometry/bar.msh")
    solid.save("geometry/bent.msh", "SetOrder 2;", bend)
    solid.save("geometry/bent-incomplete.msh", "Mesh.SecondOrderIncomplete = 1; SetOrder 2;", bend)
    for name, option in [("bent.su2", 0), ("bent-incomplete.su2", 1)]:
        source = HOME / "geometry" / name.replace("su2", "msh")
        (HOME / "formats" / name).write_bytes(gmsh(f'Merge "{source}"; Mesh.SecondOrderIncomplete = {option};', "su2"))
    (HOME / "formats/bar.su2").write_bytes(gmsh(f'Merge "{HOME}/geometry/bar.msh";', "su2"))
    mirrors = {8: (6, 2, 1, 5, 7, 3, 0, 4), 6: (4, 5, 3, 1, 2, 0), 5: (1, 0, 3, 2, 4), 4: (2, 0, 3, 1)}
    solid.cells = [[cell[a] for a in mirrors[len(cell)]] for cell in reversed(solid.cells)]
    solid.save("geometry/bent-relisted.msh", "SetOrder 2;", bend)
    solid = bar()
    solid.with_one_boundary().save("cases/rod.msh")
    solid.regions = [8, 9, 9, 9, 9, 9, 9, 7, 7, 9, 9]
    solid.save("formats/bar-regions.msh")


# ---- Cylinders round the axis of w, and spheres ----

def shell(place: Callable[[float], list[Point]], radii: Point, faces: Sequence[Nodes]) -> Solid:
    """Prisms on the triangles of a surface, and hexahedra on its quadrilaterals, from each radius to the next."""
    size = len(place(1))

    def lifted(face: Nodes, level: int) -> list[int]:
        return [n + level * size for n in face]

    layers = range(len(radii) - 1)
    edges = Counter(tuple(sorted((f[k - 1], f[k]))) for f in faces for k in range(len(f)))
    rim: list[Nodes] = [lifted(e, k) + lifted(e[::-1], k + 1) for e in edges if edges[e] == 1 for k in layers]
    walls: dict[str, list[Nodes]] = {"inner": list(faces), "outer": [lifted(f, len(layers)) for f in faces]}
    return Solid([p for r in radii for p in place(r)], [lifted(f, k) + lifted(f, k + 1) for k in layers for f in faces],
                 walls | {"rim": rim} if rim else walls)


def flip(solid: Solid, a: int, b: int) -> None:
    """Lays a tetrahedron on the two inner faces at this edge, which puts it inside the obstacle."""
    inner = solid.faces["inner"]
    pair = [face for face in inner if a in face and b in face]
    c, d = (n for face in pair for n in face if n not in (a, b))
    solid.faces["inner"] = [face for face in inner if face not in pair] + [(c, d, a), (d, c, b)]
    solid.cells.insert(len(solid.cells) // 2, (a, b, c, d))


def quadrilaterals(columns: int, rows: int) -> list[Nodes]:
    return [(n, n + 1, n + columns + 2, n + columns + 1)
            for n in (j * (columns + 1) + i for j in range(rows) for i in range(columns))]


def halves(faces: Sequence[Nodes]) -> list[Nodes]:
    return [half for a, b, c, d in faces for half in [(a, b, c), (a, c, d)]]


def make_ball() -> None:
    """Two regular icosahedra."""
    golden = (1 + 5 ** 0.5) / 2
    corners = [[(0, a, b)[(i + k) % 3] / math.hypot(1, golden) for i in range(3)]
               for k in range(3) for a in (1, -1) for b in (golden, -golden)]
    faces = [f for f in itertools.combinations(range(12), 3)
             if all(math.dist(corners[a], corners[b]) < 1.1 for a, b in itertools.combinations(f, 2))]
    solid = shell(lambda r: [[r * x for x in p] for p in corners], (0.8, 2), faces)
    solid.save("geometry/ball.msh")
    for edge in [(0, 2), (1, 3), (4, 6), (8, 10)]:
        flip(solid, *edge)
    solid.save("geometry/ball-slivers.msh")


def make_tube() -> None:
    """Two rings of six nodes, of which one is turned by 30°. The ends are the planes w = u/4 and w = 3 + u/4."""
    def place(r: float) -> list[Point]:
        angles = [(math.pi / 3 * (k + end / 2), end) for end in (0, 1) for k in range(6)]
        return [(r * math.cos(a), r * math.sin(a), 3 * end + r * math.cos(a) / 4) for a, end in angles]

    faces = [f for k in range(6) for f in [(k, (k + 1) % 6, k + 6), (k, k + 6, (k + 5) % 6 + 6)]]
    solid = shell(place, (0.8, 2), faces)
    solid.save("geometry/tube.msh")
    for edge in [(0, 6), (2, 8), (5, 10)]:
        flip(solid, *edge)
    solid.save("geometry/tube-slivers.msh")


def make_patches() -> None:
    """Parts of a cylinder and a sphere, with uneven triangles and quadrilaterals."""
    spots = [(0.3 * i + 0.04 * math.sin(3 * i + 5 * j), 0.25 * j + 0.04 * math.cos(7 * i + 2 * j) - 0.3)
             for j in range(4) for i in range(4)]
    faces = quadrilaterals(3, 3)[:4] + halves(quadrilaterals(3, 3)[4:])
    shell(lambda r: [(r * math.cos(a), r * math.sin(a), b) for a, b in spots], (1.5, 2),
          faces).save("geometry/cylinder-patch.msh")
    shell(lambda r: [(r * math.cos(a) * math.cos(b), r * math.sin(a) * math.cos(b), r * math.sin(b)) for a, b in spots],
          (1.5, 2), faces).save("geometry/sphere-patch.msh")


def make_layers() -> None:
    """A single column of cells between the angles -0.4 and 0.4, and from w = 0 to 1.88. Its faces are nearly square."""
    def place(r: float) -> list[Point]:
        return [(r * math.cos(a), r * math.sin(a), w) for w in (0, 1.88) for a in (-0.4, 0.4)]

    def curve_wall(p: Point, is_on_wall: bool) -> Point:
        factor = 2 / math.hypot(p[0], p[1]) if is_on_wall else 1
        return factor * p[0], factor * p[1], p[2]

    def nudge_layers(p: Point, is_on_wall: bool) -> Point:
        is_in_layer = abs(p[1]) < 0.1 and p[0] < 3 and not is_on_wall
        return (p[0] + 0.001, p[1], p[2]) if is_in_layer else curve_wall(p, is_on_wall)

    thin, square = (2, 2.01, 2.11, 2.41), quadrilaterals(1, 1)
    shell(place, thin, square).save("geometry/gap.msh")
    shell(place, thin, halves(square)).save("geometry/gap-prisms.msh")
    for name, faces, move in [("hexahedra", square, nudge_layers), ("prisms", halves(square), curve_wall)]:
        solid = shell(place, (*thin, 5), faces)
        solid.save(f"geometry/layers-{name}.msh")
        solid.save(f"geometry/layers-{name}-2.msh", "Mesh.SecondOrderIncomplete = 1; SetOrder 2;", move)


def make_block() -> None:
    """The bounding box of bar.msh, in 27 hexahedra."""
    corners = list(zip(*(in_space(p) for p in bar().points)))
    x, y, z = ([min(c) + (max(c) - min(c)) * k / 3 for k in range(4)] for c in corners)
    solid = shell(lambda level: [(a, b, level) for b in y for a in x], z, quadrilaterals(3, 3))
    (HOME / "cases/block.msh").write_text(solid.with_one_boundary().text())


# ---- Gmsh's formats ----

def big_endian(text: str, version: str) -> bytes:
    """A mesh of format 2.2 in binary, as a big-endian machine of 32 bits writes it."""
    def pack(layout: str, *words: object) -> bytes:
        return struct.pack(">" + layout, *(float(str(w)) if c == "d" else int(str(w)) for c, w in zip(layout, words)))

    def ints(*words: object) -> bytes:
        return pack("i" * len(words), *words)

    nodes, elements = section(text, "Nodes"), section(text, "Elements")
    if version == "2.2":
        runs = [(kind, list(run)) for kind, run in itertools.groupby(elements, lambda e: e[1])]
        parts = {"Nodes": b"%d\n" % len(nodes) + b"".join(pack("iddd", *n) for n in nodes),
                 "Elements": b"%d\n" % len(elements) + b"".join(
                     ints(kind, len(run), 2, *(word for e in run for word in [e[0], *e[3:]])) for kind, run in runs)}
    else:  # each element is an entity of its own
        dims = [{"15": 0, "1": 1}.get(e[1], 2) for e in elements]
        parts = {"Entities": ints(*map(dims.count, range(4))) + b"".join(
                     ints(e[0]) + bytes(48 if dim else 24) + ints(1, e[3]) + (ints(0) if dim else b"")
                     for dim, e in zip(dims, elements)),
                 "Nodes": ints(1, len(nodes), 1, len(nodes), 2, 1, 0, len(nodes), *(n[0] for n in nodes))
                 + b"".join(pack("ddd", *n[1:]) for n in nodes),
                 "Elements": ints(len(elements), len(elements), 1, len(elements))
                 + b"".join(ints(dim, e[0], e[1], 1, e[0], *e[5:]) for dim, e in zip(dims, elements))}
    head = f"$MeshFormat\n{version} 1 {8 if version == '2.2' else 4}\n".encode() + ints(1) + b"\n$EndMeshFormat\n"
    return head + listing("PhysicalNames", section(text, "PhysicalNames")).encode() + b"".join(
        b"$%s\n%s\n$End%s\n" % (name.encode(), data, name.encode()) for name, data in parts.items())


def make_plates() -> None:
    old, binary = "Mesh.MshFileVersion = 2.2;", "Mesh.Binary = 1;"
    parametric, parts = "Mesh.SaveParametric = 1;", "Mesh.PartitionCreateGhostCells = 1; PartitionMesh 3;"
    incomplete = "Mesh.SecondOrderIncomplete = 1;"
    options = {
        "2.2": old, "2.2-binary": old + binary, "4.0": "Mesh.MshFileVersion = 4.0;", "4.1": "",
        "2.2-parametric": old + binary + parametric + "SetOrder 2;", "4.1-parametric": binary + parametric,
        "4.1-all": "Mesh.SaveAll = 1;" + parametric, "2.2-topology": old + "Mesh.SaveTopology = 1;",
        "2.2-parts": old + parts, "2.2-new-parts": old + "Mesh.PartitionOldStyleMsh2 = 0;" + parts,
        "4.1-parts": parts, "4.1-binary-parts": binary + parts,
        **{f"order-{k}": f"SetOrder {k};" for k in (3, 4, 5)},
        **{f"order-{k}-incomplete": f"{incomplete} SetOrder {k};" for k in (2, 3, 4, 5)}}
    start = f'Include "{HOME}/formats/plate.geo";\nMesh 2;'
    files = {name: gmsh(start + script) for name, script in options.items()}
    text = files["2.2"].decode()
    files |= {f"{version}-big-endian": big_endian(text, version) for version in ("2.2", "4.1")}
    files["utf-16"] = text.replace("\n", "\r\n").encode("utf-16")
    files["windows-1252"] = files["2.2-binary"].replace(b'"sides"', '"côtés"'.encode("cp1252"))
    for name, content in files.items():
        (HOME / f"formats/plate-{name}.msh").write_bytes(content)
    (HOME / "formats/plate.su2").write_bytes(gmsh(start + incomplete + "SetOrder 2;", "su2"))


if __name__ == "__main__":
    for make in (make_bars, make_ball, make_tube, make_patches, make_layers, make_block, make_plates):
        make()
