#include "verify/source/language.h"

#define HEAD(name, shape)                                                                          \
  "  pure function " name "(x, y, z, t) result(v)\n"                                               \
  "    real(dp), intent(in) :: x, y, z, t\n"                                                       \
  "    real(dp) :: v" shape "\n"
#define END "  end function\n"

/* Compilers warn of == between reals. Fortran's own floor gives an integer, which may overflow, and
 * its sign is never 0. */
const language fortran_language = {
    .name = "fortran",
    .comment = "!",
    .usage = "This is Fortran 2008 in free form.",
    .opening = "module exact_flow\n"
               "  use, intrinsic :: iso_fortran_env, only: dp => real64\n"
               "  implicit none\n"
               "  private\n"
               "  public :: density, viscosity, velocity, pressure, force\n\n"
               "  real(dp), parameter :: density = $1, viscosity = $2\n\n"
               "contains\n",
    .closing = "\nend module exact_flow\n",
    .gap = "\n",
    .heads = {HEAD("velocity", "($1)"), HEAD("pressure", ""), HEAD("force", "($1)")},
    .declaration = "    real(dp) :: $1\n",
    .unused = "    associate (unused => $1); end associate\n",
    .assignment = "    $1 = $2\n",
    .tails = {[1] = "    v = $1\n" END,
              [2] = "    v(1) = $1\n    v(2) = $2\n" END,
              [3] = "    v(1) = $1\n    v(2) = $2\n    v(3) = $3\n" END},
    .real_suffix = "_dp",
    .operations = {[OP_POWER] = "@1**@2",
                   [OP_LESS] = "$1 < $2",
                   [OP_LESS_EQUAL] = "$1 <= $2",
                   [OP_EQUAL] = "abs($1 - @2) <= 0",
                   [OP_NOT_EQUAL] = "abs($1 - @2) > 0",
                   [OP_IF] = "merge($2, $3, $1)",
                   [OP_MIN] = "min($1, $2)",
                   [OP_MAX] = "max($1, $2)",
                   [OP_ATAN2] = "atan2($1, $2)"},
    .function_prefix = "",
    .exceptions =
        (const function_spelling[]){{"cbrt", "sign(abs($1)**(1.0_dp/3), $1)"},
                                    {"log2", "(log($1)/log(2.0_dp))"},
                                    {"sign", "merge(sign(1.0_dp, $1), 0.0_dp, abs($1) > 0)"},
                                    {"floor", "(aint($1) - merge(1, 0, aint($1) > $1))"},
                                    {"ceil", "(aint($1) + merge(1, 0, aint($1) < $1))"},
                                    {NULL}}};
