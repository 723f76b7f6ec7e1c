/* OpenFOAM's expressions, unlike its coded conditions, need neither its headers nor a compiler. */
#include "verify/source/language.h"

#define HEAD(name, powers)                                                                         \
  name "\n{\n"                                                                                     \
       "    dimensions [" powers " 0 0 0 0];\n"                                                    \
       "    dimension $dimensions; // as v1912 spells it\n"                                        \
       "    variables\n    (\n"
#define TAIL(value) "    );\n    expression\n    #{\n        " value "\n    #};\n}\n"
#define NEXT ",\n               "
#define INPUT(assignment) "        \"" assignment "\"\n"

const language openfoam_language = {
    .name = "openfoam",
    .comment = "//",
    .usage =
        "This is a dictionary of expressions for OpenFOAM v1912 or later, from openfoam.com.\n"
        "Include it, and write $exactForce; in an entry of setExprFieldsDict, or\n"
        "  type exprFixedValue; $exactVelocity; valueExpr $expression;\n"
        "on a patch. Set FOAM_SIGFPE=false, since OpenFOAM also computes values that it discards.",
    .is_kinematic = true,
    .opening = "exactViscosity $2;\n",
    .gap = "\n",
    .heads = {HEAD("exactVelocity", "0 1 -1"), HEAD("exactPressure", "0 2 -2"),
              HEAD("exactForce", "0 1 -2")},
    .inputs = {INPUT("x = pos().x()"), INPUT("y = pos().y()"), INPUT("z = pos().z()"),
               INPUT("t = time()")},
    .assignment = INPUT("$1 = $2"),
    .tails = {[1] = TAIL("$1"),
              [2] = TAIL("vector($1" NEXT "$2" NEXT "0.0)"),
              [3] = TAIL("vector($1" NEXT "$2" NEXT "$3)")},
    .real_suffix = "",
    .operations = C_OPERATIONS("min($1, $2)", "max($1, $2)"),
    .function_prefix = "",
    .exceptions =
        (const function_spelling[]){{"abs", "mag($1)"},
                                    {"sign", C_SIGN}, /* its own is 1 at 0 */
                                    {"log2", "(log($1)/log(2.0))"},
                                    {"asinh", "(sign($1)*log(mag($1) + sqrt($1*$1 + 1.0)))"},
                                    {"acosh", "log($1 + sqrt($1*$1 - 1.0))"},
                                    {"atanh", "(0.5*log((1.0 + $1)/(1.0 - $1)))"},
                                    {"erf", NULL},
                                    {"erfc", NULL},
                                    {NULL}}};
