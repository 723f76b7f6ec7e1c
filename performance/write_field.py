"""Usage: write_field.py EXACT.py SHAPE points|cells CELLS FILE.vtu

Writes the flow from `weakflow source` on about so many cells of the unit square or cube, as
another solver would: compressed doubles, at the points or at the cells' centres.
"""

import itertools
import runpy
import sys

import meshio
import numpy as np

# For each shape, the degree, and the cells of one square or cube by their nodes on its lattice.
SHAPES = {
    "triangle6": (2, ["00 20 22 10 21 11", "00 22 02 11 12 01"]),
    "quad": (1, ["00 10 11 01"]),
    "hexahedron": (1, ["000 100 110 010 001 101 111 011"]),
    "tetra": (1, [f"000 {a} {b} 111" for a, b in itertools.product(["100", "010", "001"], ["110", "101", "011"])
                  if b[a.index("1")] == "1"]),
}


def write(source: str, shape: str, location: str, count: int, path: str) -> None:
    degree, patterns = SHAPES[shape]
    nodes = np.array([[list(map(int, node)) for node in cell.split()] for cell in patterns])
    dim = nodes.shape[-1]
    side = round((count / len(patterns)) ** (1 / dim))
    lattice = (degree * side + 1,) * dim
    origins = degree * np.indices((side,) * dim).reshape(dim, -1)
    cells = np.ravel_multi_index(tuple(origins), lattice)[:, None, None] + np.ravel_multi_index(
        tuple(np.moveaxis(nodes, -1, 0)), lattice)
    cells = cells.reshape(-1, nodes.shape[1])
    points = np.zeros((int(np.prod(lattice)), 3))
    points[:, :dim] = np.indices(lattice).reshape(dim, -1).T / (degree * side)
    at = (points if location == "points" else points[cells].mean(axis=1)).T
    exact = runpy.run_path(source)
    fields = {"u": np.transpose(exact["velocity"](*at)), "p": exact["pressure"](*at)}
    mesh = meshio.Mesh(points, [(shape, cells)])
    if location == "points":
        mesh.point_data = fields
    else:
        mesh.cell_data = {name: [values] for name, values in fields.items()}
    mesh.write(path)


if __name__ == "__main__":
    write(sys.argv[1], sys.argv[2], sys.argv[3], int(sys.argv[4]), sys.argv[5])
