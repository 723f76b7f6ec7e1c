"""Exact flows, and their forces by finite differences. Nothing here uses weakflow's formulas."""

import functools
import math
import random
from dataclasses import dataclass
from typing import Any, Callable, Sequence

Point = Sequence[float]  # x, y, z, t
Field = Callable[[Point], float]


def nan_outside_domain(function: Callable[[float], float]) -> Callable[[float], float]:
    def guarded(a: float) -> float:
        try:
            return float(function(a))
        except ValueError:
            return math.nan

    return guarded


OF_MATH = "sqrt exp log log10 log2 sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh erf erfc floor ceil"
NAMES: dict[str, Any] = {name: nan_outside_domain(getattr(math, name)) for name in OF_MATH.split()}
NAMES.update(ln=NAMES["log"], atan2=math.atan2, pi=math.pi, choose=lambda c, a, b: a if c else b)
NAMES.update(cbrt=lambda a: math.copysign(abs(a) ** (1 / 3), a), sign=lambda a: (a > 0) - (a < 0))


@functools.cache
def field(formula: str) -> Field:
    function = eval("lambda x, y, z, t: " + formula.replace("^", "**").replace("if(", "choose("), NAMES)
    return lambda point: float(function(*point))


def slope(f: Field, axis: int, step: float) -> Field:
    """Of fourth order."""

    def moved(point: Point, steps: int) -> float:
        return f([c + steps * step * (k == axis) for k, c in enumerate(point)])

    return lambda a: (8 * (moved(a, 1) - moved(a, -1)) - (moved(a, 2) - moved(a, -2))) / (12 * step)


@dataclass
class Flow:
    velocity: Sequence[str]
    pressure: str
    density: float = 1.7
    viscosity: float = 0.3
    is_stokes: bool = False
    is_axisymmetric: bool = False

    def case(self) -> str:
        return f"""fluid: {{density: {self.density}, viscosity: {self.viscosity}}}
exact: {{velocity: {list(self.velocity)}, pressure: '{self.pressure}'}}
method: {{equations: {"stokes" if self.is_stokes else "navier-stokes"}}}
mesh: {{axisymmetric: {self.is_axisymmetric}}}
"""

    def terms(self, i: int, at: Point, h: float) -> dict[str, float]:
        """Those of the momentum equation's component i, whose sum is the force."""
        v = [field(component) for component in self.velocity]
        laplacian = sum(slope(slope(v[i], j, h), j, h)(at) for j in range(len(v)))
        if self.is_axisymmetric:
            laplacian += slope(v[i], 1, h)(at) / at[1] - (i == 1) * v[i](at) / at[1] ** 2
        convection = sum(v[j](at) * slope(v[i], j, h)(at) for j in range(len(v)))
        return {
            "rate": self.density * slope(v[i], 3, h)(at),
            "convection": 0 if self.is_stokes else self.density * convection,
            "pressure": slope(field(self.pressure), i, h)(at),
            "friction": -self.viscosity * laplacian,
        }


def crosswise(*formulas: str) -> Flow:
    """Of four formulas in A and B. No component varies along itself, so there is no divergence."""
    arguments = [("y", "(z*t)"), ("z", "x"), ("x", "(y - t/3)"), ("x", "(y*z + t/5)")]
    *velocity, pressure = (f.replace("A", a).replace("B", b) for f, (a, b) in zip(formulas, arguments))
    return Flow(velocity, pressure)


# Each keeps its argument within the function's domain.
UNARY = [f"{name}({{}})" for name in "sin cos atan tanh asinh abs sign floor ceil erf erfc".split()]
UNARY += [f"{name}(sin({{}})/2)" for name in "exp tan asin acos sinh cosh atanh".split()]
UNARY += [f"{name}(2.5 + cos({{}}))" for name in "sqrt log ln log10 log2 acosh".split()]
UNARY += ["cbrt(sin({}) - 2)", "-{}", "-({})^2", "(cos({}) - 2)^3", "(sin({}) - 2)^-2", "2^-sin({})"]
UNARY += ["1/2*{}", "(-2)^floor(2*sin({}))", "sin({})^1", "(2 + sin({}))^0", "1.5^cos({})^2", "0*{}"]
BINARY = ["{} + {}", "{} - {}", "{}*{}", "{} - ({})", "{}*-{}", "({})/(2 + sin({}))", "min({}, {})"]
BINARY += ["max({}, 0.1, {})", "atan2({}, 2 + sin({}))", "pow(2 + sin({}), cos({}))"]
BINARY += [f"(({{}}) {sign} ({{}}) + 0.123)" for sign in ("<", "<=", ">", ">=")]
BINARY += [f"(floor({{}}) {sign} ceil({{}}))" for sign in ("==", "!=")]
BINARY += ["if(A < 0.05, {}, {})", "if(floor(B), {}, {})", "if(2 > 1, {}, {})"]


def random_formula(rng: random.Random, depth: int, patterns: Sequence[str]) -> str:
    if depth == 0:
        return rng.choice(["A", "B", "A", "B", "A*B", "2", "0.37", "1e-3"])
    pattern = rng.choice(patterns)
    return pattern.format(*(random_formula(rng, depth - 1, patterns) for _ in range(2)))


def flows(random_count: int, has_erf: bool) -> list[Flow]:
    unary = [pattern for pattern in UNARY if has_erf or "erf" not in pattern]
    plane = ["sin(x + t)*cos(2*y)*2", "-cos(x + t)*sin(2*y)"]
    every = [p.format("(2*A - B)", "(A*B)") for p in unary + BINARY]
    rng = random.Random(1)
    return [
        Flow(plane, "x*y^2"),
        Flow(plane, "x*y^2", is_stokes=True),
        Flow(plane, "x*y^2", viscosity=0),
        Flow(["2*sin(x*t) + 4*y^2*exp(x)", "-y*t*cos(x*t) - y^3*exp(x)"], "x*y^2", is_axisymmetric=True),
        Flow(["1", "-2"], "0"),
        crosswise("if(A > 0, sqrt(A), -A)", "(A < 0) + (B < 1)", "(A < 1)/((B < 9) + 1)", "sign(A - A)"),
        crosswise("A", "A", "A", "if(A > 0, 1/max(A, 1e-9) + sqrt(A)/3, 1e22*B*1e-22)"),
        *(crosswise(*(" + ".join(every[k + i :: 16]) for i in range(4))) for k in range(0, 16, 4)),
        *(crosswise(*(random_formula(rng, 3, unary + 2 * BINARY) for _ in range(4))) for _ in range(random_count)),
    ]
