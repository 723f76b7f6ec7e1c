#include "verify/source/language.h"

#define POINT "double x, double y, double z, double t"

const language c_language = {
    .name = "c",
    .comment = "//",
    .usage =
        "This is C99 and C++. Include it in one file, or compile it on its own, and link with -lm.",
    .opening = "#include <math.h>\n\n"
               "extern const double exact_density, exact_viscosity;\n"
               "void exact_velocity(" POINT ", double v[$3]);\n"
               "double exact_pressure(" POINT ");\n"
               "void exact_force(" POINT ", double v[$3]);\n\n"
               "const double exact_density = $1, exact_viscosity = $2;\n",
    .gap = "\n",
    .heads = {"void exact_velocity(" POINT ", double v[$1]) {\n",
              "double exact_pressure(" POINT ") {\n",
              "void exact_force(" POINT ", double v[$1]) {\n"},
    .unused = "  (void)$1;\n",
    .assignment = "  const double $1 = $2;\n",
    .tails = {[1] = "  return $1;\n}\n",
              [2] = "  v[0] = $1;\n  v[1] = $2;\n}\n",
              [3] = "  v[0] = $1;\n  v[1] = $2;\n  v[2] = $3;\n}\n"},
    .real_suffix = "",
    .operations = C_OPERATIONS("fmin($1, $2)", "fmax($1, $2)"),
    .function_prefix = "",
    .exceptions = (const function_spelling[]){{"abs", "fabs($1)"}, {"sign", C_SIGN}, {NULL}}};
