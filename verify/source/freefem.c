#include "verify/source/language.h"

#define HEAD(name) "func real " name "(real x, real y, real z, real t) {\n"

const language freefem_language = {
    .name = "freefem",
    .comment = "//",
    .usage = "Include this file, and call its functions as in exactForceX(x, y, z, t).",
    .splits_vectors = true,
    .opening = "real exactDensity = $1, exactViscosity = $2;\n",
    .gap = "\n",
    .heads = {HEAD("exactVelocity$2"), HEAD("exactPressure"), HEAD("exactForce$2")},
    .assignment = "  real $1 = $2;\n",
    .tails = {[1] = "  return $1;\n}\n"},
    .real_suffix = "",
    .operations = C_OPERATIONS("min($1, $2)", "max($1, $2)"),
    .guarded_quotient = "(@1*pow($2, -1))",
    .function_prefix = "",
    .exceptions = (const function_spelling[]){
        {"cbrt", "(sign($1)*pow(abs($1), 1.0/3.0))"}, {"log2", "(log($1)/log(2.0))"}, {NULL}}};
