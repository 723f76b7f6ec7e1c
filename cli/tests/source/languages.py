"""Runs the code of `weakflow source` in the current folder, and treats every warning as an error."""

import ctypes
import itertools
import os
import re
import subprocess
import tempfile
import warnings
from pathlib import Path
from typing import Any, Callable

import numpy as np

# The centres of OpenFOAM's cells, in its order.
CELLS, LOWER, UPPER, TIME = 3, (-0.93, 0.11, -0.78), (1.21, 1.43, 1.09), 0.75
CENTRES = [[a + (b - a) * (k + 0.5) / CELLS for k in range(CELLS)] for a, b in zip(LOWER, UPPER)]
POINTS = [(x, y, z, TIME) for z, y, x in itertools.product(*reversed(CENTRES))]

Rows = list[list[float]]  # the velocity, pressure and force at each point
STRICT = ["-Wall", "-Wextra", "-pedantic", "-Werror"]


def run(*command: str, given: str = "") -> str:
    done = subprocess.run(command, input=given, capture_output=True, text=True, check=False)
    assert done.returncode == 0 and not done.stderr, done.stdout[-2000:] + done.stderr
    return done.stdout


def rows_of(text: str) -> Rows:
    return [[float(word) for word in line.split()] for line in text.splitlines()]


def python(code: str, dim: int) -> Rows:
    module: dict[str, Any] = {}
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        exec(code, module)

        def values(*at: Any) -> list[Any]:
            v, f = module["velocity"](*at), module["force"](*at)
            assert isinstance(v, tuple) and isinstance(f, tuple) and len(v) == len(f) == dim
            return [*v, module["pressure"](*at), *f]

        for at, shape in [(POINTS[0], ()), ((np.array([[1], [2]]), [1, 2, 3], 1, 1), (2, 3))]:
            assert all(isinstance(a, np.ndarray) and (a.shape, a.dtype) == (shape, float) for a in values(*at))
        return [list(row) for row in zip(*values(*np.array(POINTS).T))]


def c(code: str, dim: int) -> Rows:
    Path("exact.c").write_text(code)
    path = os.path.join(tempfile.mkdtemp(dir="."), "exact.so")  # a path is loaded only once
    run("cc", "-std=c99", *STRICT, "-Wmissing-prototypes", "-Wconversion", "-shared", "-fPIC", "exact.c", "-o", path, "-lm")
    library = ctypes.CDLL(path)
    library.exact_pressure.restype = ctypes.c_double
    rows = []
    for point in POINTS:
        at, v, f = [*map(ctypes.c_double, point)], (ctypes.c_double * dim)(), (ctypes.c_double * dim)()
        library.exact_velocity(*at, v)
        library.exact_force(*at, f)
        rows.append([*v, library.exact_pressure(*at), *f])
    return rows


def fortran(code: str, _dim: int) -> Rows:
    Path("exact.f90").write_text(f"""{code}
program evaluate
  use exact_flow
  double precision :: x, y, z, t
  do k = 1, {len(POINTS)}
    read *, x, y, z, t
    print '(*(es26.17e3))', velocity(x, y, z, t), pressure(x, y, z, t), force(x, y, z, t)
  end do
end program
""")
    run("gfortran", "-std=f2008", *STRICT, "exact.f90", "-o", "evaluate")
    return rows_of(run("./evaluate", given="".join(f"{x} {y} {z} {t}\n" for x, y, z, t in POINTS)))


def freefem(code: str, dim: int) -> Rows:
    names = [*(f"Velocity{a}" for a in "XYZ"[:dim]), "Pressure", *(f"Force{a}" for a in "XYZ"[:dim])]
    lines = ("cout" + "".join(f' << exact{name}{at} << " "' for name in names) + " << endl;\n" for at in POINTS)
    Path("exact.edp").write_text(f"{code}cout.precision(17);\n{''.join(lines)}")
    return rows_of(run("FreeFem++-nw", "-v", "0", "exact.edp"))


def openfoam(code: str, dim: int) -> Rows:
    os.environ.setdefault("WM_PROJECT_DIR", "/usr/share/openfoam")
    os.environ["FOAM_SIGFPE"] = "false"
    names = {"Velocity": dim, "Pressure": 1, "Force": dim}
    corners = "".join(f"({x} {y} {z})" for z, y, x in itertools.product(*reversed([*zip(LOWER, UPPER)])))
    entries = "".join(f"{name} {{field {name}; create true; $exact{name};}}\n" for name in names)
    for folder in ("system", str(TIME)):
        os.makedirs(folder, exist_ok=True)
    for name, text in {
        "controlDict": "startTime 0; endTime 1; deltaT 1; writeInterval 1; writePrecision 17;",
        "fvSchemes": "gradSchemes {} divSchemes {} laplacianSchemes {}",
        "fvSolution": "",
        "blockMeshDict": f"""vertices ({corners}); boundary (); defaultPatch {{type patch;}}
            blocks (hex (0 1 3 2 4 5 7 6) ({CELLS} {CELLS} {CELLS}) simpleGrading (1 1 1));""",
        "setExprFieldsDict": f"{code}expressions ({entries});",
    }.items():
        Path("system", name).write_text(f"FoamFile {{version 2.0; format ascii; class dictionary; object {name};}}\n{text}\n")
    if not os.path.exists("constant"):
        run("blockMesh")
    run("setExprFields", "-latestTime")
    columns = []
    for name, count in names.items():
        values = Path(str(TIME), name).read_text().split("internalField")[1].split(";")[0]
        numbers = [float(n) for n in re.findall(r"-?(?:\d[-+.e\d]*|nan|inf)", values)]
        table = np.reshape(numbers[1:], (len(POINTS), -1)) if "List" in values else np.tile(numbers, (len(POINTS), 1))
        columns.append(table[:, :count])
    return [list(row) for row in np.hstack(columns)]


LANGUAGES: dict[str, Callable[[str, int], Rows]] = {f.__name__: f for f in (python, c, fortran, freefem, openfoam)}
