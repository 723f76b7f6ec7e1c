#!/usr/bin/env python3
"""Usage: weakflow-convert FILE NEW.msh

Converts a mesh of FreeFEM, Medit or Fluent to Gmsh's format, with straight cells. With VTK's Python
module it also converts Exodus, CGNS and VTK files. Labels, zones, blocks and side sets become
physical groups. Any other boundary faces are named as a grid's sides are, or 'other' if they are
off the bounding box.
"""

import re
import struct
import sys
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any, NamedTuple

Point = tuple[float, ...]
Corners = tuple[Point, ...]


class Element(NamedTuple):
    dim: int
    group: str
    corners: Corners  # in Gmsh's order


# For each dimension and number of corners: Gmsh's type, and the corners of each side.
SHAPES = {
    (1, 2): (1, ""),
    (2, 3): (2, "01 12 20"),
    (2, 4): (3, "01 12 23 30"),
    (3, 4): (4, "012 013 023 123"),
    (3, 8): (5, "0123 4567 0154 1265 2376 3047"),
    (3, 6): (6, "012 345 0143 1254 2035"),
    (3, 5): (7, "0123 014 124 234 304"),
}

# ---- FreeFEM and Medit. An element is a row of its corners' numbers, from 1, and its label. ----


def labelled(dim: int, row: Sequence[bytes], points: list[Point]) -> Element:
    return Element(dim, str(abs(int(row[-1]))), tuple(points[int(n) - 1] for n in row[:-1]))


def read_freefem(content: bytes) -> list[Element]:
    counts, *rows = (line.split() for line in content.splitlines() if line.strip())
    nodes, cells, faces = map(int, counts)
    points = [tuple(map(float, row[:-1])) for row in rows[:nodes]]
    return [labelled(len(rows[k]) - 2, rows[k], points) for k in range(nodes, nodes + cells + faces)]


def read_medit(content: bytes) -> list[Element]:
    words = re.sub(rb'"[^"]*"|#.*', b"", content).split()

    def rows(keyword: bytes, width: int) -> list[list[bytes]]:
        if keyword not in words:
            return []
        first = words.index(keyword) + 2
        return [words[k : k + width] for k in range(first, first + int(words[first - 1]) * width, width)]

    axes = int(words[words.index(b"Dimension") + 1])
    points = [tuple(map(float, row[:-1])) for row in rows(b"Vertices", axes + 1)]
    keywords = b"Edges Triangles Quadrilaterals Tetrahedra Hexahedra Prisms Pyramids".split()
    return [
        labelled(dim, row, points)
        for keyword, (dim, corners) in zip(keywords, SHAPES)
        for row in rows(keyword, corners + 1)
    ]


# ---- Fluent. Its cells are known only by their faces, and its integers are hexadecimal. ----


def fluent_numbers(content: bytes, start: int, layout: str) -> Iterator[Any]:
    """The words from here on, or the binary numbers with this layout of struct's."""
    if not layout:
        return (word[0] for word in re.compile(rb"[^\s)]+").finditer(content, start))
    size = struct.calcsize(layout)
    return (struct.unpack_from(layout, content, k)[0] for k in range(start, len(content), size))


def corners_from_faces(faces: list[list[int]]) -> list[int]:
    """A base, and then the apex or the corner above each of the base's."""
    neighbours = defaultdict(set)
    for face in faces:
        for a, b in zip(face, face[1:] + face[:1]):
            neighbours[a].add(b)
            neighbours[b].add(a)
    if len(faces[0]) == 2:
        ring = list(faces[0])
        while len(ring) < len(faces):
            ring.append(min(neighbours[ring[-1]] - {ring[-2]}))
        return ring
    base = max(faces, key=len) if len(neighbours) == 5 else min(faces, key=len)
    corners = base + list(dict.fromkeys(min(neighbours[a] - set(base)) for a in base))
    if len(corners) != len(neighbours):
        raise ValueError("it has polyhedra or hanging nodes")
    return corners


def read_fluent(content: bytes) -> list[Element]:
    names = {int(zone): name.decode() for zone, name in re.findall(rb"\((?:39|45)\s*\((\d+) \S+ ([^\s)]+)", content)}
    stated = re.search(rb"\(2\s+([23])\s*\)", content)
    dim = int(stated[1]) if stated else 3
    points: dict[int, Point] = {}
    faces_of: dict[int, list[list[int]]] = defaultdict(list)
    zone_of: dict[int, int] = {}
    listed: list[tuple[int, int, list[int]]] = []
    for section in re.finditer(rb"\((|20|30)(1[023])\s*\(([\s0-9a-fA-F]+)\)\s*(\(?)", content):
        zone, first, last, *kinds = (int(word, 16) for word in section[3].split())
        items = range(first, last + 1) if zone else range(0)
        if section[2] == b"12":
            zone_of.update(dict.fromkeys(items, zone))
        elif section[2] == b"10" and section[4]:
            reals = fluent_numbers(content, section.end(), {b"": "", b"20": "<f", b"30": "<d"}[section[1]])
            points.update((n, tuple(float(next(reals)) for _ in range(dim))) for n in items)
        elif section[4]:
            numbers = fluent_numbers(content, section.end(), "<i" if section[1] else "")
            integers = numbers if section[1] else (int(word, 16) for word in numbers)
            for _ in items:
                count = kinds[1] if 2 <= kinds[1] <= 4 else next(integers)
                face = [next(integers) for _ in range(count)]
                cells = [cell for cell in (next(integers), next(integers)) if cell]
                for cell in cells:
                    faces_of[cell].append(face)
                if kinds[0] != 2:  # the condition 'interior'
                    listed.append((dim - 1, zone, face))
    listed += [(dim, zone_of.get(cell, 1), corners_from_faces(faces)) for cell, faces in faces_of.items()]
    return [Element(d, names.get(zone, str(zone)), tuple(points[n] for n in nodes)) for d, zone, nodes in listed]


# ---- Through VTK ----


def elements_of_block(data: Any, name: str) -> Iterator[Element]:
    if data.IsA("vtkMultiBlockDataSet"):
        for k in range(data.GetNumberOfBlocks()):
            if data.GetBlock(k):
                own = data.GetMetaData(k).Get(data.NAME()) if data.HasMetaData(k) else None
                yield from elements_of_block(data.GetBlock(k), re.sub(r"^Unnamed \w+ ID: (\d+).*", r"\1", own or name))
        return
    labels = data.GetCellData().GetArray("CellEntityIds")
    for k in range(data.GetNumberOfCells()):
        cell = data.GetCell(k)
        if cell.GetClassName() in ("vtkPixel", "vtkVoxel", "vtkPolyhedron"):
            raise ValueError(f"it has cells of the type {cell.GetClassName()}")
        dim, edges = cell.GetCellDimension(), cell.GetNumberOfEdges()
        count = (1, 2, edges, edges - cell.GetNumberOfFaces() + 2)[dim]  # by Euler's formula
        group = f"{labels.GetTuple1(k):.0f}" if labels else name
        yield Element(dim, group, tuple(cell.GetPoints().GetPoint(a) for a in range(count)))


def read_by_vtk(path: Path, content: bytes) -> list[Element]:
    import vtk

    if content.startswith(b"# vtk"):
        reader = vtk.vtkDataSetReader()
    elif b"<VTKFile" in content[:1000]:
        reader = vtk.vtkXMLGenericDataObjectReader()
    elif b"CGNSLibraryVersion" in content:
        reader = vtk.vtkCGNSReader()
        reader.LoadBndPatchOn()
    else:
        reader = vtk.vtkExodusIIReader()
    reader.SetFileName(str(path))
    reader.UpdateInformation()
    if reader.IsA("vtkExodusIIReader"):
        for k in range(reader.GetNumberOfSideSetArrays()):
            reader.SetSideSetArrayStatus(reader.GetSideSetArrayName(k), 1)
    reader.Update()
    data = reader.GetOutputDataObject(0)
    return list(elements_of_block(data, "domain")) if data else []


# ---- The Gmsh file ----


def unnamed_boundary(elements: list[Element], dim: int) -> Iterator[Element]:
    cells = [e.corners for e in elements if e.dim == dim]
    sides = [tuple(cell[int(a)] for a in side) for cell in cells for side in SHAPES[dim, len(cell)][1].split()]
    uses = Counter(frozenset(face) for face in sides + [e.corners for e in elements if e.dim < dim])
    ends = [sorted({p[i] for cell in cells for p in cell}) for i in range(dim)]
    names = (("left", "right"), ("bottom", "top"), ("back", "front"))
    planes = [(i, ends[i][-k], 1e-6 * (ends[i][-1] - ends[i][0]), names[i][k]) for i in range(dim) for k in (0, 1)]
    for side in sides:
        if uses[frozenset(side)] == 1:
            found = (name for i, x, slack, name in planes if all(abs(p[i] - x) <= slack for p in side))
            yield Element(dim - 1, next(found, "other"), side)


def gmsh_lines(elements: list[Element]) -> Iterator[str]:
    """Nodes at one place become one node. A group whose name is a number keeps that number."""
    named = dict.fromkeys((e.dim, e.group) for e in elements)
    free = 1 + max((int(name) for _, name in named if name.isdecimal()), default=0)
    tags = {(dim, name): int(name) if name.isdecimal() else k for k, (dim, name) in enumerate(named, free)}
    nodes = {p: k for k, p in enumerate(dict.fromkeys(p for e in elements for p in e.corners), 1)}
    yield f"$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$PhysicalNames\n{len(tags)}"
    yield from (f'{dim} {tag} "{name}"' for (dim, name), tag in tags.items())
    yield f"$EndPhysicalNames\n$Nodes\n{len(nodes)}"
    yield from (" ".join(map(str, (tag, *point, 0)[:4])) for point, tag in nodes.items())
    yield f"$EndNodes\n$Elements\n{len(elements)}"
    for k, e in enumerate(elements, 1):
        tag, corners = tags[e.dim, e.group], " ".join(str(nodes[p]) for p in e.corners)
        yield f"{k} {SHAPES[e.dim, len(e.corners)][0]} 2 {tag} {tag} {corners}"
    yield "$EndElements\n"


def read_mesh(path: Path) -> list[Element]:
    content = path.read_bytes()
    if re.match(rb"\s*\d+\s", content):
        return read_freefem(content)
    if re.match(rb"\s*\(", content):
        return read_fluent(content)
    return read_medit(content) if b"MeshVersionFormatted" in content[:4096] else read_by_vtk(path, content)


def convert(source: Path, target: Path) -> None:
    elements = read_mesh(source)
    dim = max((e.dim for e in elements), default=0)
    if dim < 2:
        raise ValueError("no cells are found in it")
    elements = [e for e in elements if e.dim >= dim - 1]
    if any((e.dim, len(e.corners)) not in SHAPES for e in elements):
        raise ValueError("it has polygons or polyhedra")
    elements += list(unnamed_boundary(elements, dim))
    target.write_text("\n".join(gmsh_lines(elements)), "utf-8")
    for kind, own in (("Regions", dim), ("Boundaries", dim - 1)):
        print(f"{kind}:", ", ".join(sorted({e.group for e in elements if e.dim == own})))


def main(arguments: list[str]) -> int:
    if len(arguments) != 2:
        print(__doc__, end="", file=sys.stdout if arguments == ["--help"] else sys.stderr)
        return 0 if arguments == ["--help"] else 2
    source, target = map(Path, arguments)
    try:
        if target.exists() and target.samefile(source):
            raise ValueError("the new file would replace it")
        convert(source, target)
        return 0
    except ImportError:
        cause = "this Python lacks the module vtk (Debian: python3-vtk9; pip: vtk)"
    except (OSError, ValueError) as error:
        cause = str(error)
    except (LookupError, RuntimeError, StopIteration, struct.error):
        cause = "it is damaged or truncated"
    print(f"weakflow-convert: cannot convert {source}: {cause}", file=sys.stderr)
    return 2


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
