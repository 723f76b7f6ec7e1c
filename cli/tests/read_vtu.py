"""Usage: read_vtu.py FILE. Prints a .vtu as meshio reads it, or each grid of a .pvd, as JSON."""

import json
import sys
from pathlib import Path
from xml.etree import ElementTree

import meshio


def signed_area(corners: list[list[float]]) -> float:
    """Positive if the corners run anticlockwise."""
    sides = zip(corners, corners[1:] + corners[:1])
    return sum(a[0] * b[1] - a[1] * b[0] for a, b in sides) / 2


def read_grid(path: Path) -> dict[str, object]:
    mesh = meshio.read(path)
    arrays = (mesh.points, mesh.point_data["velocity"], mesh.point_data["pressure"])
    return {
        "nodes": [{"x": x.tolist(), "v": v.tolist(), "p": p.item()} for x, v, p in zip(*arrays)],
        "cells": [
            {"type": block.type, "area": signed_area(mesh.points[cell].tolist())}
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
    file = Path(sys.argv[1])
    json.dump(read_series(file) if file.suffix == ".pvd" else read_grid(file), sys.stdout)
