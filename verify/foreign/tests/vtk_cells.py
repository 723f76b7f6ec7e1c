"""Prints vtk_cells.txt, which says what VTK itself makes of each kind of cell.

Usage: python3 vtk_cells.py >vtk_cells.txt   (needs Debian's python3-vtk9)

A line has a type, its number of points, and for each node its parametric coordinates in 120ths.
Then comes VTK's interpolant of the values sin(1), sin(2), ... at the point (0.21, 0.32, 0.17).
VTK has other coordinates and functions for pyramids, so their nodes are placed by its lists of
edges and faces, and they have no interpolant. Nor have pixels and voxels, which VTK takes to be
boxes.
"""

import math

import vtk

PYRAMID: list[list[float]] = [[0, 0, 0], [1, 0, 0], [1, 1, 0], [0, 1, 0], [0, 0, 1]]
FIXED = [5, 8, 9, 10, 11, 12, 13, 14, *range(22, 35), 37]
LAGRANGE = {
    69: [3, 6, 7, 10, 15, 21, 28],
    70: [4, 9, 16, 25],
    71: [4, 10, 15, 20, 35, 56, 84],
    72: [8, 27, 64, 125],
    73: [6, 18, 21, 40, 75, 126],
}


def pyramid_nodes(cell: vtk.vtkCell) -> list[float]:
    nodes = dict(enumerate(PYRAMID))
    parts = [(cell.GetEdge, k, 2) for k in range(8)]
    parts += [(cell.GetFace, k, 3 if k else 4) for k in range(5)]
    for get, k, corners in parts:
        part = get(k)
        ids = [part.GetPointId(a) for a in range(part.GetNumberOfPoints())]
        mean = [sum(nodes[a][i] for a in ids[:corners]) / corners for i in range(3)]
        nodes.setdefault(ids[-1], mean)
    if cell.GetNumberOfPoints() == 19:
        base, apex, middle = (cell.GetParametricCoords()[3 * a + 2] for a in (0, 4, 18))
        z = (middle - base) / (apex - base)
        nodes[18] = [(1 - z) / 2, (1 - z) / 2, z]
    return [x for a in sorted(nodes) for x in nodes[a]]


def describe(kind: int, count: int) -> None:
    grid = vtk.vtkUnstructuredGrid()
    grid.SetPoints(vtk.vtkPoints())
    grid.GetPoints().SetDataTypeToDouble()
    for a in range(count):
        grid.GetPoints().InsertNextPoint(math.sin(a + 1), 0, 0)
    grid.InsertNextCell(kind, count, range(count))
    cell = grid.GetCell(0)
    if "Pyramid" in cell.GetClassName():
        nodes, value = pyramid_nodes(cell), math.nan
    else:
        nodes, image = cell.GetParametricCoords(), [0.0] * 3
        at = [0.21, 0.32, 0.17 * (cell.GetCellDimension() - 2)]
        cell.EvaluateLocation(vtk.reference(0), at, image, [0.0] * count)
        value = math.nan if kind in (8, 11) else image[0]
    print(kind, count, *(round(120 * x) for x in nodes), f"{value:.14g}")


for fixed in FIXED:
    describe(fixed, vtk.vtkGenericCell.InstantiateCell(fixed).GetNumberOfPoints())
for lagrange, counts in LAGRANGE.items():
    for points in counts:
        describe(lagrange, points)
