"""Kovasznay flow in DOLFINx 0.5 by the method of Becker, Capatina, Luce and Trujillo,
"Finite element formulation of general boundary conditions for incompressible flows":
Q1/Q1, Nitsche inflow, 'energy' outflow, SUPG/PSPG (no Laplacian) and grad-div, rho = 1.
Boundary data are evaluated exactly at the Gauss points; theta varies pointwise.

Usage: python3 kovasznay_dolfinx.py MU REFINE [PETSc options]
The mesh and the first guess are those of benchmarks/kovasznay/case.yaml. It is tuned as an expert
would tune it: the LU factors are kept for as long as the Newton steps contract tenfold.
"""
import json
import sys
from importlib.metadata import version
from types import ModuleType
from typing import Any

import numpy as np
import petsc4py
petsc4py.init(sys.argv)
import ufl
from dolfinx import fem, mesh
from mpi4py import MPI
from petsc4py import PETSc
from ufl import div, dot, grad, inner, sqrt

GAMMA, GAMMA1, GAMMA2, C_ST = 100.0, 0.25, 0.1, 4.0
JIT = {"cffi_extra_compile_args": ["-O3", "-march=native", "-ffast-math", "-g0"], "cffi_libraries": ["m"]}
viscosity, n = float(sys.argv[1]), 2 ** int(sys.argv[2])
rate = -8 * np.pi**2 * viscosity / (1 + np.sqrt(1 + 16 * np.pi**2 * viscosity**2))


def exact(x: Any, lam: Any, m: ModuleType) -> tuple[Any, Any, Any]:
    """(v1, v2, p), with m = numpy or ufl."""
    e, y = m.exp(lam * x[0]), 2 * np.pi * x[1]
    return 1 - e * m.cos(y), lam / (2 * np.pi) * e * m.sin(y), (1 - e * e) / 2


msh = mesh.create_rectangle(MPI.COMM_SELF, [[0, -0.5], [3, 1.5]], [3 * n, n], mesh.CellType.quadrilateral)
msh.geometry.x[:, 0] = np.interp(msh.geometry.x[:, 0], [0, 1, 2, 3], [-0.5, 1.5, 5, 10])
facets = np.sort(mesh.locate_entities_boundary(msh, 1, lambda x: np.full(x.shape[1], True)))
right = mesh.locate_entities_boundary(msh, 1, lambda x: np.isclose(x[0], 10))
tags = mesh.meshtags(msh, 1, facets, np.isin(facets, right).astype(np.int32))
dx = ufl.dx(msh, degree=3)  # 2 Gauss points per direction
inflow, outflow = (ufl.ds(i, domain=msh, subdomain_data=tags, degree=3) for i in (0, 1))

W = fem.VectorFunctionSpace(msh, ("Q", 1), dim=3)  # (v1, v2, p) as one block per node
u, psi = fem.Function(W), ufl.TestFunction(W)
u.interpolate(lambda x: np.array(exact(x, rate, np)))
mu, lam = fem.Constant(msh, viscosity), fem.Constant(msh, rate)
(v, p), (phi, chi), (vD, pD) = ((ufl.as_vector([w[0], w[1]]), w[2])
                                for w in (u, psi, exact(ufl.SpatialCoordinate(msh), lam, ufl)))
nrm = ufl.FacetNormal(msh)
dK = sqrt(abs(ufl.JacobianDeterminant(msh))) / 2  # cells are rectangles
theta = sqrt(dot(v, v) + (C_ST * mu / dK) ** 2)
vn, phin, vDn = dot(v, nrm), dot(phi, nrm), dot(vD, nrm)
vn_minus, root = (vn - abs(vn)) / 2, sqrt(4 * theta**2 + vn**2)
alpha = (abs(vn) - root) ** 2 / (4 * root)
dv, dphi = grad(v) * nrm, grad(phi) * nrm
dvn, dphin, nitsche = dot(dv, nrm), dot(dphi, nrm), dphi - GAMMA / dK * phi

a_eu = (((dot(grad(v) * v, phi) - dot(v, grad(phi) * v)) / 2 + chi * div(v) - p * div(phi)) * dx
        + (abs(vn) / 2 * dot(v, phi) + alpha * vn * phin - chi * vn + p * phin) * inflow
        + (abs(vn) / 2 * dot(v, phi) + (vn_minus * vn + p) * chi / theta) * outflow)
l_eu = ((-vn_minus * dot(vD, phi) + alpha * vDn * phin - chi * vDn) * inflow
        + (pD * chi / theta - pD * phin) * outflow)
a_visc = (inner(grad(v), grad(phi)) * dx - (dot(dv, phi) + dot(v, nitsche)) * inflow
          - (dvn * chi + dphin * p - mu * dvn * dphin) / theta * outflow)
l_visc = -dot(vD, nitsche) * inflow - dphin * pD / theta * outflow
a_stab = (GAMMA1 * dK / theta * dot(grad(v) * v + grad(p), grad(phi) * v + grad(chi))
          + GAMMA2 * dK * theta * div(v) * div(phi)) * dx
F = a_eu - l_eu + mu * (a_visc - l_visc) + a_stab
residual, jacobian = fem.form([F, ufl.derivative(F, u)], jit_params=JIT)

A, b, step = fem.petsc.create_matrix(jacobian), u.vector.copy(), u.vector.copy()
if not PETSc.Options().hasName("mat_mumps_icntl_7"):
    PETSc.Options()["mat_mumps_icntl_7"] = 4  # PORD, the fastest ordering measured here
lu = PETSc.PC().create(msh.comm)
lu.setType("lu")
lu.setFactorSolverType("mumps")
lu.setOperators(A)
lu.setFromOptions()
sizes: list[float] = []
while not sizes or sizes[-1] > 1e-8:  # max norm of the last step
    if len(sizes) == 30:
        sys.exit("Newton did not converge")
    b.zeroEntries()
    fem.petsc.assemble_vector(b, residual)
    if not sizes or (len(sizes) > 1 and sizes[-1] > 0.1 * sizes[-2]):
        A.zeroEntries()
        fem.petsc.assemble_matrix(A, jacobian).assemble()
    lu.apply(b, step)
    u.x.array[:] -= step.array
    sizes.append(np.abs(step.array).max())

errors = [np.sqrt(fem.assemble_scalar(fem.form(inner(e, e) * ufl.dx(msh, degree=5), jit_params=JIT)))
          for e in (p - pD, grad(v - vD), v - vD)]  # 3 x 3 Gauss points
print(json.dumps({"version": version("fenics-dolfinx"), "cells": 3 * n * n, "viscosity": viscosity, "errors": errors}))
