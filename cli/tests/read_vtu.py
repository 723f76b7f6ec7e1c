"""Usage: read_vtu.py FILE... Prints each .vtu as meshio reads it, or a .pvd's grids, as JSON."""

import json
import sys
from pathlib import Path
from xml.etree import ElementTree

import meshio
import numpy

# From VTK's manual: the corners whose middle each further node of a cell is, and the corners that
# span a right-handed frame with the first.
MIDDLES = {
    "triangle6": "01 12 20",
    "quad9": "01 12 23 30 0123",
    "tetra10": "01 12 20 03 13 23",
    "hexahedron27": "01 12 23 30 45 56 67 74 04 15 26 37 0374 1265 0154 3267 0123 4567 01234567",
    "wedge18": "01 12 20 34 45 53 03 14 25 0143 1254 2035",
    "pyramid13": "01 12 23 30 04 14 24 34",
}
FRAMES = {
    "triangle": [1, 2],
    "quad": [1, 3],
    "tetra": [1, 2, 3],
    "hexahedron": [1, 3, 4],
    "wedge": [1, 2, 3],  # meshio mirrors a linear one as it reads it
    "pyramid": [1, 3, 4],
}

# Debian's meshio knows this cell, but has it missing from its table of dimensions.
meshio._mesh.topological_dimension.setdefault("pyramid13", 3)


def signed_area(corners: list[list[float]]) -> float:
    """Positive if the corners run anticlockwise."""
    sides = zip(corners, corners[1:] + corners[:1])
    return sum(a[0] * b[1] - a[1] * b[0] for a, b in sides) / 2


def describe_cell(kind: str, points: list[list[float]]) -> dict[str, object]:
    x = numpy.array(points)
    middles = [x[[int(c) for c in corners]].mean(0) for corners in MIDDLES.get(kind, "").split()]
    frame = FRAMES[kind.rstrip("0123456789")]
    return {
        "type": kind,
        "area": signed_area(points),
        "bulge": float(abs(x[-len(middles) :] - middles).max()) if middles else 0,
        "turn": float(numpy.linalg.det((x[frame] - x[0])[:, : len(frame)])),
    }


def read_grid(path: Path) -> dict[str, object]:
    mesh = meshio.read(path)
    vector = mesh.point_data.get("velocity", mesh.point_data.get("wall_shear_stress"))
    arrays = (mesh.points, vector, mesh.point_data["pressure"])
    return {
        "nodes": [{"x": x.tolist(), "v": v.tolist(), "p": p.item()} for x, v, p in zip(*arrays)],
        "cells": [
            describe_cell(block.type, mesh.points[cell].tolist())
            for block in mesh.cells
            for cell in block.data
        ],
        "time": mesh.field_data["TimeValue"].item() if mesh.field_data else None,
    }


def read_series(path: Path) -> list[dict[str, object]]:
    return [
        {
            "file": entry.attrib["file"],
            "timestep": float(entry.attrib["timestep"]),
            **read_grid(path.parent / entry.attrib["file"]),
        }
        for entry in ElementTree.parse(path).iterfind("Collection/DataSet")
    ]


if __name__ == "__main__":
    for file in map(Path, sys.argv[1:]):
        json.dump(read_series(file) if file.suffix == ".pvd" else read_grid(file), sys.stdout)
