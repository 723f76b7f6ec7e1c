/* Tables 1 to 3 of Becker, Capatina, Luce and Trujillo (arXiv:1505.01331), as printed. */
#ifndef BENCHMARKS_KOVASZNAY_PUBLISHED_H
#define BENCHMARKS_KOVASZNAY_PUBLISHED_H

#include <math.h>

enum { PRESSURE_L2, VELOCITY_H1, VELOCITY_L2, NORMS };
enum { TABLES = 3, ROWS = 6 };

static const double published_cells[ROWS] = {48, 192, 768, 3072, 12288, 49152};

typedef struct {
  double viscosity;
  double error[NORMS][ROWS], order[NORMS][ROWS];
} published_table;

static const published_table published[TABLES] = {
    {0.025,
     {{6.38e-01, 1.34e-01, 2.83e-02, 8.15e-03, 2.27e-03, 6.09e-04},
      {5.89e+00, 4.00e+00, 1.93e+00, 9.61e-01, 4.80e-01, 2.40e-01},
      {7.76e-01, 2.58e-01, 5.43e-02, 1.39e-02, 3.59e-03, 9.06e-04}},
     {{NAN, 2.24, 2.24, 1.79, 1.84, 1.89},
      {NAN, 1.31, 1.04, 1.00, 1.00, 1.00},
      {NAN, 1.58, 2.25, 1.96, 1.94, 1.98}}},
    {0.0025,
     {{4.13e-01, 1.64e-01, 2.03e-02, 3.67e-03, 1.12e-03, 4.14e-04},
      {7.22e+00, 6.48e+00, 3.21e+00, 1.60e+00, 8.00e-01, 4.00e-01},
      {5.42e-01, 4.01e-01, 8.86e-02, 2.21e-02, 5.69e-03, 1.47e-03}},
     {{NAN, 1.32, 3.06, 2.46, 1.70, 1.43},
      {NAN, 0.15, 1.01, 1.00, 1.00, 1.00},
      {NAN, 0.43, 2.17, 2.00, 1.95, 1.95}}},
    {0.00025,
     {{1.76e-01, 6.40e-02, 1.27e-02, 2.66e-03, 4.10e-04, 1.92e-05},
      {9.73e+00, 9.22e+00, 4.50e+00, 2.22e+00, 1.11e+00, 5.52e-01},
      {4.76e-01, 4.44e-01, 8.95e-02, 2.07e-02, 5.20e-03, 1.37e-03}},
     {{NAN, 1.45, 2.32, 2.26, 2.69, 4.43},
      {NAN, 0.08, 1.03, 1.02, 1.00, 1.00},
      {NAN, 0.09, 2.31, 2.11, 1.99, 1.92}}},
};

#endif
