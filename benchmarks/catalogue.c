#include "benchmarks/catalogue.h"

#include <stddef.h>

const catalogued_flow catalogue[] = {
    {"steady-2d", "An exact flow of oblique waves in the unit square."},
    {"unsteady-2d", "An exact flow of travelling waves in the unit square."},
    {"steady-3d", "An exact flow of oblique waves in the unit cube."},
    {"unsteady-3d", "An exact flow of travelling waves in the unit cube."},
    {"axisymmetric", "An exact steady flow in a cylinder, smooth across the axis."},
    {NULL, NULL}};
