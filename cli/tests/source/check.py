"""Usage: check.py WEAKFLOW LANGUAGE COUNT   compares the source of chosen and of COUNT random flows
                                           with finite differences
       check.py WEAKFLOW terms CASE       tests that every term matters in a flow of the unit box
"""

import itertools
import sys
from pathlib import Path
from typing import Any

import numpy as np

from flows import Field, Flow, field, flows, slope
from languages import LANGUAGES, POINTS, run


def is_near(a: float, b: float, tolerance: float) -> bool:
    return abs(a - b) <= tolerance * (1 + abs(b))


def compare(weakflow: str, language: str, flow: Flow) -> None:
    Path("case.yaml").write_text(flow.case())
    dim, unit = len(flow.velocity), flow.density if language == "openfoam" else 1
    rows = LANGUAGES[language](run(weakflow, "source", "case.yaml", "--language", language), dim)
    smooth = 0
    for at, row in zip(POINTS, rows, strict=True):
        for formula, value in zip([*flow.velocity, flow.pressure], [*row[:dim], unit * row[dim]]):
            assert is_near(value, field(formula)(at), 1e-12), (formula, at, value)
        for i, force in enumerate(row[dim + 1 :]):
            coarse, fine = (sum(flow.terms(i, at, h).values()) for h in (2e-3, 1e-3))
            if is_near(coarse, fine, 1e-6):  # otherwise a kink is near
                smooth += 1
                assert is_near(unit * force, fine, 1e-6), (flow, i, at, unit * force, fine)
    assert smooth > len(POINTS) * dim / 2, flow


def check_terms(weakflow: str, case: str) -> None:
    """A term is the change in the force when it is switched off. Those that a pressure could absorb
    would hide from the velocity, so the curls of the others must be of one size too."""

    def force(*settings: str) -> Any:
        module: dict[str, Any] = {}
        exec(run(weakflow, "source", case, "--language=python", *(f"--set={s}" for s in settings)), module)
        return lambda at: np.array(module["force"](*at))

    whole, stokes = force(), force("method.equations=stokes")
    inviscid = force("method.equations=stokes", "fluid.viscosity=0")
    rate = force("method.equations=stokes", "fluid.viscosity=0", "exact.pressure=null")
    terms: dict[str, Any] = {"convection": lambda a: whole(a) - stokes(a)}
    terms["friction"] = lambda a: stokes(a) - inviscid(a)
    if "\ntime:" in Path(case).read_text():
        terms["rate"] = rate
    centres = np.linspace(0.05, 0.95, 10)
    at: Any = np.meshgrid(centres, centres, centres, [0.1, 0.4])
    dim = len(whole(at))

    def size(values: Any) -> float:
        return float(np.sqrt(np.mean(np.square(values))))

    def curl(term: Field) -> list[Any]:
        gradient: Any = [slope(term, j, 1e-3)(at) for j in range(dim)]
        return [gradient[j][i] - gradient[i][j] for i, j in itertools.combinations(range(dim), 2)]

    vectors = [*(term(at) for term in terms.values()), inviscid(at) - rate(at)]
    components = [size(component) for vector in vectors for component in vector]
    curls = [size(curl(term)) for term in terms.values()]
    print(case, np.round(components, 2), np.round(curls, 2))
    assert max(components) < 5 * min(components) and max(curls) < 3 * min(curls)


if sys.argv[2] == "terms":
    check_terms(sys.argv[1], sys.argv[3])
else:
    for each in flows(int(sys.argv[3]), has_erf=sys.argv[2] != "openfoam"):
        compare(sys.argv[1], sys.argv[2], each)
