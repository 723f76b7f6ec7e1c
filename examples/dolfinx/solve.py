"""Steady flow in the unit square by DOLFINx 0.5, with Taylor and Hood's elements P2/P1.

Usage: solve.py CELLS FACTOR, for CELLS squares along a side and FACTOR times the right viscosity.
It writes flow-CELLS.pvd, and prints the mesh size and the errors. The module `exact` is weakflow's.
"""

import logging
import sys
from typing import Any, Callable

import numpy as np
import ufl
from dolfinx import fem, io, mesh, nls
from mpi4py import MPI
from ufl import div, dot, dx, grad, inner

import exact

logging.disable(logging.INFO)  # the compiler's command lines
cells, factor = int(sys.argv[1]), float(sys.argv[2])
square = mesh.create_unit_square(MPI.COMM_SELF, cells, cells)


def lagrange(degree: int) -> Any:
    return ufl.FiniteElement("Lagrange", square.ufl_cell(), degree)


def vector(degree: int) -> Any:
    return ufl.VectorElement(lagrange(degree))


def interpolate(space: Any, function: Callable[..., Any]) -> Any:
    field = fem.Function(space)
    field.interpolate(lambda x: np.array(function(x[0], x[1], x[2], 0)))
    return field


def integral(integrand: Any) -> float:
    return float(fem.assemble_scalar(fem.form(integrand * dx)))


# Of so high a degree that they stand for the formulas.
vectors, scalars = fem.FunctionSpace(square, vector(5)), fem.FunctionSpace(square, lagrange(5))
force, exact_v = interpolate(vectors, exact.force), interpolate(vectors, exact.velocity)
exact_p = interpolate(scalars, exact.pressure)

# The velocity is given on the boundary, and the pressure in a corner.
mixed = fem.FunctionSpace(square, vector(2) * lagrange(1))
conditions = []
for part, function, where in [
    (mixed.sub(0), exact.velocity, lambda x: np.isclose(abs(x[:2] - 0.5).max(axis=0), 0.5)),
    (mixed.sub(1), exact.pressure, lambda x: np.isclose(x[0] + x[1], 0)),
]:
    space = part.collapse()[0]
    fixed = fem.locate_dofs_geometrical((part, space), where)
    conditions.append(fem.dirichletbc(interpolate(space, function), fixed, part))

flow = fem.Function(mixed)
(v, p), (w, q) = ufl.split(flow), ufl.TestFunctions(mixed)
rho, mu = fem.Constant(square, exact.DENSITY), fem.Constant(square, factor * exact.VISCOSITY)
residual = (dot(rho * grad(v) * v - force, w) + mu * inner(grad(v), grad(w)) - p * div(w) - q * div(v)) * dx

newton = nls.petsc.NewtonSolver(square.comm, fem.petsc.NonlinearProblem(residual, flow, conditions))
newton.convergence_criterion = "incremental"
newton.krylov_solver.getPC().setFactorSolverType("mumps")
newton.solve(flow)

# One call for each field, since their nodes differ.
with io.VTKFile(square.comm, f"flow-{cells}.pvd", "w") as file:
    for index, name in enumerate(["u", "p"]):
        field = flow.sub(index).collapse()
        field.name = name
        file.write_function(field)

level = fem.Constant(square, integral(p - exact_p))
errors = (v - exact_v, grad(v - exact_v), p - exact_p - level)
print(1 / cells, *(f"{integral(inner(e, e)) ** 0.5:.8e}" for e in errors))
