"""The drag of DFG 2D-1 by DOLFINx 0.5, with Taylor and Hood's P3/P2 on curved triangles.

Usage: python3 dfg_dolfinx.py N, for N edges on each quarter of the cylinder.
What makes it fast: cells that grow with the distance from the cylinder, a first guess from a coarse
mesh, factors that serve several Newton steps, and a drag that is read off the residual.
"""
# mypy: allow-untyped-calls
import json
import sys
from importlib.metadata import version
from typing import Any

import gmsh
import numpy as np
import ufl
from dolfinx import fem, geometry, mesh
from mpi4py import MPI
from petsc4py import PETSc

VISCOSITY, TOP_SPEED, LENGTH, HEIGHT, CENTRE, RADIUS = 1e-3, 0.3, 2.2, 0.41, 0.2, 0.05
JIT = {"cffi_extra_compile_args": ["-O3", "-march=native", "-ffast-math", "-g0"], "cffi_libraries": ["m"]}
COARSE, WORTH_A_GUESS = 4, 11  # values of N
CONTRACTION = 0.3  # old factors must shrink the steps at least so much


def channel(edges: int) -> Any:
    gmsh.clear()
    shapes = gmsh.model.geo
    corners = [shapes.addPoint(x, y, 0) for x, y in [(0, 0), (LENGTH, 0), (LENGTH, HEIGHT), (0, HEIGHT)]]
    axis = shapes.addPoint(CENTRE, CENTRE, 0)
    poles = [shapes.addPoint(CENTRE + RADIUS * z.real, CENTRE + RADIUS * z.imag, 0) for z in [1, 1j, -1, -1j]]
    quarters = [shapes.addCircleArc(a, axis, b) for a, b in zip(poles[-1:] + poles, poles)]
    sides = [shapes.addLine(a, b) for a, b in zip(corners[-1:] + corners, corners)]
    shapes.addPlaneSurface([shapes.addCurveLoop(loop) for loop in (sides, quarters)])
    for quarter in quarters:
        shapes.mesh.setTransfiniteCurve(quarter, edges + 1)
    shapes.synchronize()
    sizes = gmsh.model.mesh.field
    grading = sizes.add("MathEval")
    sizes.setString(grading, "F", f"{np.pi / (2 * edges)} * Sqrt((x - {CENTRE})^2 + (y - {CENTRE})^2)")
    sizes.setAsBackgroundMesh(grading)
    gmsh.model.mesh.generate(2)

    tags, coordinates, _ = gmsh.model.mesh.getNodes()
    place = np.empty((int(tags.max()) + 1, 3))
    place[tags] = coordinates.reshape(-1, 3)
    nodes, triangles = np.unique(gmsh.model.mesh.getElementsByType(9)[1], return_inverse=True)
    opposite_edges = [0, 1, 2, 4, 5, 3]
    return mesh.create_mesh(MPI.COMM_SELF, triangles.reshape(-1, 6)[:, opposite_edges], place[nodes, :2],
                            ufl.Mesh(ufl.VectorElement("P", "triangle", 2)))


class Flow:
    """At rest, but for the inflow."""

    def __init__(self, edges: int) -> None:
        self.mesh = channel(edges)
        element = ufl.VectorElement("P", "triangle", 3) * ufl.FiniteElement("P", "triangle", 2)
        space = fem.FunctionSpace(self.mesh, element)
        self.state = fem.Function(space)
        self.velocities, unknowns = space.sub(0).collapse()
        self.unknowns = np.reshape(unknowns, (-1, 2))  # of each velocity node
        self.points = self.velocities.tabulate_dof_coordinates()

        self.mesh.topology.create_connectivity(1, 2)
        outlet = mesh.locate_entities_boundary(self.mesh, 1, lambda x: np.isclose(x[0], LENGTH))
        given = np.setdiff1d(mesh.exterior_facet_indices(self.mesh.topology), outlet)
        nodes = fem.locate_dofs_topological(self.velocities, 1, given)
        x, y, _ = self.points[nodes].T
        self.fixed = self.unknowns[nodes].astype(np.int32)
        self.on_cylinder = self.fixed[np.hypot(x - CENTRE, y - CENTRE) < 2 * RADIUS]
        self.state.x.array[self.fixed[:, 0]] = np.isclose(x, 0) * 4 * TOP_SPEED * y * (HEIGHT - y) / HEIGHT**2

    def guess_from(self, coarse: "Flow") -> None:
        velocity = fem.Function(coarse.velocities)
        velocity.x.array[:] = coarse.state.x.array[coarse.unknowns].ravel()
        cells = np.arange(coarse.mesh.topology.index_map(2).size_local, dtype=np.int32)
        points = np.ascontiguousarray(self.points)
        nearest = geometry.compute_closest_entity(geometry.BoundingBoxTree(coarse.mesh, 2),
                                                  geometry.create_midpoint_tree(coarse.mesh, 2, cells),
                                                  coarse.mesh, points)
        values = self.state.x.array
        data = values[self.fixed]
        values[self.unknowns] = velocity.eval(points, nearest)
        values[self.fixed] = data

    def solve(self, tolerance: float) -> float:
        """Takes Newton steps until one is below the tolerance. Returns the drag coefficient."""
        (v, p), (phi, chi) = ufl.split(self.state), ufl.TestFunctions(self.state.function_space)
        weak_form = (ufl.dot(ufl.grad(v) * v, phi) + VISCOSITY * ufl.inner(ufl.grad(v), ufl.grad(phi))
                     - p * ufl.div(phi) - chi * ufl.div(v)) * ufl.dx(degree=8)
        residual, jacobian = fem.form([weak_form, ufl.derivative(weak_form, self.state)], jit_params=JIT)
        matrix = fem.petsc.create_matrix(jacobian)
        matrix.setOption(PETSc.Mat.Option.KEEP_NONZERO_PATTERN, True)
        defect, step = matrix.createVecs()
        factors = PETSc.PC().create(MPI.COMM_SELF)
        factors.setOperators(matrix)
        factors.setFromOptions()

        size, is_stale = np.inf, True
        for _ in range(30):
            defect.zeroEntries()
            fem.petsc.assemble_vector(defect, residual)
            if size < tolerance:
                return float(-defect.array[self.on_cylinder[:, 0]].sum() / (RADIUS * (2 * TOP_SPEED / 3) ** 2))
            if is_stale:
                matrix.zeroEntries()
                fem.petsc.assemble_matrix(matrix, jacobian).assemble()
                matrix.zeroRowsColumns(self.fixed.ravel())
            defect.array[self.fixed] = 0
            factors.apply(defect, step)
            self.state.x.array[:] -= step.array
            before, size = size, np.abs(step.array[self.unknowns]).max()
            is_stale = size > CONTRACTION * min(before, TOP_SPEED)
        sys.exit("Newton did not converge")


def main(edges: int) -> None:
    amd = 0  # the fastest of MUMPS's orderings at these sizes
    for name, choice in {"pc_type": "lu", "pc_factor_mat_solver_type": "mumps", "mat_mumps_icntl_7": amd}.items():
        PETSc.Options()[name] = choice
    gmsh.initialize([], False)
    for name, number in {"General.Terminal": 0, "Mesh.ElementOrder": 2, "Mesh.LcIntegrationPrecision": 1e-4,
                         "Mesh.MeshSizeFromPoints": 0, "Mesh.MeshSizeExtendFromBoundary": 0}.items():
        gmsh.option.setNumber(name, number)
    flow = Flow(edges)
    if edges >= WORTH_A_GUESS:
        coarse = Flow(COARSE)
        coarse.solve(1e-2)
        flow.guess_from(coarse)
    drag = flow.solve(1e-7)
    print(json.dumps({"version": version("fenics-dolfinx"), "unknowns": flow.state.x.array.size, "drag": drag}))


main(int(sys.argv[1]))
