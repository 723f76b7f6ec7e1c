#include "verify/source/language.h"

#define HEAD(name, type)                                                                           \
  "def " name "(x: ArrayLike, y: ArrayLike, z: ArrayLike = 0.0, t: ArrayLike = 0.0) -> " type      \
  ":\n    x, y, z, t = _broadcast(x, y, z, t)\n"
#define ITEM(value) "        np.full(x.shape, " value "),\n"

const language python_language = {
    .name = "python",
    .comment = "#",
    .usage =
        "The functions take numbers or NumPy arrays, and return arrays of their broadcast shape.\n"
        "A vector is a tuple of such arrays.",
    .opening =
        "from __future__ import annotations\n\n"
        "import math\n\n"
        "import numpy as np\n"
        "from numpy.typing import ArrayLike, NDArray\n\n"
        "DENSITY = $1\n"
        "VISCOSITY = $2\n\n"
        "Array = NDArray[np.float64]\n"
        "_erf = np.vectorize(math.erf, otypes=[float])\n"
        "_erfc = np.vectorize(math.erfc, otypes=[float])\n\n\n"
        "def _broadcast(*values: ArrayLike) -> list[Array]:\n"
        "    return list(np.broadcast_arrays(*(np.asarray(v, dtype=float) for v in values)))\n",
    .gap = "\n\n",
    .guard = "@np.errstate(all=\"ignore\")  # a branch that is not taken may have no value\n",
    .heads = {HEAD("velocity", "tuple[Array, ...]"), HEAD("pressure", "Array"),
              HEAD("force", "tuple[Array, ...]")},
    .assignment = "    $1 = $2\n",
    .tails = {[1] = "    return np.full(x.shape, $1)\n",
              [2] = "    return (\n" ITEM("$1") ITEM("$2") "    )\n",
              [3] = "    return (\n" ITEM("$1") ITEM("$2") ITEM("$3") "    )\n"},
    .real_suffix = "",
    .operations = {[OP_POWER] = "@1**@2",
                   [OP_LESS] = "$1 < $2",
                   [OP_LESS_EQUAL] = "$1 <= $2",
                   [OP_EQUAL] = "$1 == $2",
                   [OP_NOT_EQUAL] = "$1 != $2",
                   [OP_IF] = "np.where($1, $2, $3)",
                   [OP_MIN] = "np.minimum($1, $2)",
                   [OP_MAX] = "np.maximum($1, $2)",
                   [OP_ATAN2] = "np.arctan2($1, $2)"},
    .function_prefix = "np.",
    .exceptions = (const function_spelling[]){{"asin", "np.arcsin($1)"},
                                              {"acos", "np.arccos($1)"},
                                              {"atan", "np.arctan($1)"},
                                              {"asinh", "np.arcsinh($1)"},
                                              {"acosh", "np.arccosh($1)"},
                                              {"atanh", "np.arctanh($1)"},
                                              {"erf", "_erf($1)"},
                                              {"erfc", "_erfc($1)"},
                                              {NULL}}};
