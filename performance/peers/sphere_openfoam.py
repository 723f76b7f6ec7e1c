"""Steady flow past a sphere of diameter 1 at Re 100, for OpenFOAM's simpleFoam (Debian's 1912).

Usage: sphere_openfoam.py prepare MESH FOLDER    makes the case; then run simpleFoam -case FOLDER
       sphere_openfoam.py drag FOLDER            prints the drag coefficient as JSON

The mesh is Gmsh's ASCII format 2.2, from performance/meshes/sphere.geo. The case has SIMPLEC with
little relaxation, GAMG for the pressure, second-order upwinding, renumbered cells and binary files.
It stops when all residuals are below 1e-5. WM_PROJECT_DIR must be set.

Gauss's gradient is the fastest that converges here: leastSquares diverges, and
pointCellsLeastSquares, though more accurate, takes 2.5 times as long.
"""

import json
import math
import re
import subprocess
import sys
from pathlib import Path

VISCOSITY = 0.01

SETTINGS = {
    "system/controlDict": """application simpleFoam; startFrom startTime; startTime 0; stopAt endTime;
        endTime 2000; deltaT 1; writeControl timeStep; writeInterval 2000; writeFormat binary;""",
    "system/fvSchemes": """ddtSchemes {default steadyState;} gradSchemes {default Gauss linear;}
        divSchemes {default Gauss linear; div(phi,U) bounded Gauss linearUpwind grad(U);}
        laplacianSchemes {default Gauss linear corrected;} interpolationSchemes {default linear;}
        snGradSchemes {default corrected;}""",
    "system/fvSolution": """solvers {
          p {solver GAMG; smoother GaussSeidel; tolerance 1e-8; relTol 0.1;}
          U {solver smoothSolver; smoother symGaussSeidel; tolerance 1e-8; relTol 0.1;}}
        SIMPLE {consistent yes; nNonOrthogonalCorrectors 0; residualControl {p 1e-5; U 1e-5;}}
        relaxationFactors {equations {U 0.9;}}""",
    "constant/transportProperties": f"transportModel Newtonian; nu {VISCOSITY};",
    "constant/turbulenceProperties": "simulationType laminar;",
}
VELOCITY = """dimensions [0 1 -1 0 0 0 0]; internalField uniform (1 0 0); boundaryField {
    sphere {type noSlip;} far {type fixedValue; value uniform (1 0 0);} outlet {type zeroGradient;}}"""
PRESSURE = """dimensions [0 2 -2 0 0 0 0]; internalField uniform 0; boundaryField {
    ".*" {type zeroGradient;} outlet {type fixedValue; value uniform 0;}}"""
FORCES = """functions {forces {type forces; libs ("libforces.so"); patches (sphere); rho rhoInf;
    rhoInf 1; CofR (0 0 0);}}"""


def write(path: Path, body: str, kind: str = "dictionary") -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    header = f"FoamFile {{version 2.0; format ascii; class {kind}; object {path.name};}}"
    path.write_text(f"{header}\n{body}\n")


def run(folder: Path, *command: str) -> None:
    subprocess.run(command, cwd=folder, stdout=sys.stderr, check=True)


def prepare(mesh: Path, folder: Path) -> None:
    for name, body in SETTINGS.items():
        write(folder / name, body)
    run(folder, "gmshToFoam", str(mesh.resolve()))
    run(folder, "renumberMesh", "-overwrite")
    write(folder / "0/U", VELOCITY, "volVectorField")
    write(folder / "0/p", PRESSURE, "volScalarField")


def drag(folder: Path) -> float:
    """By OpenFOAM's own function, after the solve, so that it adds nothing to the time."""
    write(folder / "system/forces", FORCES)
    command = ["simpleFoam", "-postProcess", "-latestTime", "-dict", "system/forces"]
    log = subprocess.run(command, cwd=folder, capture_output=True, text=True, check=True).stdout
    total = re.search(r"Total\s*: \((\S+)", log)
    if not total:
        sys.exit(f"simpleFoam printed no force:\n{log}")
    return 8 / math.pi * float(total[1])


def main(arguments: list[str]) -> None:
    if len(arguments) == 3 and arguments[0] == "prepare":
        prepare(Path(arguments[1]), Path(arguments[2]))
    elif len(arguments) == 2 and arguments[0] == "drag":
        print(json.dumps({"drag": drag(Path(arguments[1]))}))
    else:
        sys.exit(__doc__)


main(sys.argv[1:])
