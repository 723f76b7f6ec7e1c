#include "verify/source/language.h"

#define VELOCITY_ROUTINE(size)                                                                     \
  "void exact_velocity(double x, double y, double z, double t, double v[" size "])"
#define PRESSURE_ROUTINE "double exact_pressure(double x, double y, double z, double t)"
#define FORCE_ROUTINE(size)                                                                        \
  "void exact_force(double x, double y, double z, double t, double v[" size "])"

const language c_language = {
    .name = "c",
    .comment = "//",
    .usage =
        "This is C99 and C++. Include it in one file, or compile it on its own, and link with -lm.",
    .opening = "#include <math.h>\n\n"
               "extern const double exact_density, exact_viscosity;\n" VELOCITY_ROUTINE(
                   "$3") ";\n" PRESSURE_ROUTINE
                         ";\n" FORCE_ROUTINE(
                             "$3") ";\n\n"
                                   "const double exact_density = $1, exact_viscosity = $2;\n",
    .gap = "\n",
    .heads = {VELOCITY_ROUTINE("$1") " {\n", PRESSURE_ROUTINE " {\n", FORCE_ROUTINE("$1") " {\n"},
    .unused = "  (void)$1;\n",
    .assignment = "  const double $1 = $2;\n",
    .tails = {[1] = "  return $1;\n}\n",
              [2] = "  v[0] = $1;\n  v[1] = $2;\n}\n",
              [3] = "  v[0] = $1;\n  v[1] = $2;\n  v[2] = $3;\n}\n"},
    .real_suffix = "",
    .operations = {[OP_POWER] = "pow($1, $2)",
                   C_CONDITIONS,
                   [OP_MIN] = "fmin($1, $2)",
                   [OP_MAX] = "fmax($1, $2)",
                   [OP_ATAN2] = "atan2($1, $2)"},
    .function_prefix = "",
    .exceptions = (const function_spelling[]){{"abs", "fabs($1)"}, {"sign", C_SIGN}, {NULL}}};
