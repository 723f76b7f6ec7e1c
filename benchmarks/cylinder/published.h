/* Table 4 and §5.2.2 of Becker, Capatina, Luce and Trujillo (arXiv:1505.01331), as printed. */
#ifndef BENCHMARKS_CYLINDER_PUBLISHED_H
#define BENCHMARKS_CYLINDER_PUBLISHED_H

enum { COLUMNS = 5, ROWS = 6 };

static const double reference_drag = 4.0356;

typedef struct {
  double length;
  double drag[ROWS];
  double percent; /* error of the shortened channel */
} published_column;

/* The last column is with the do-nothing condition. */
static const published_column published[COLUMNS] = {
    {22, {4.492213, 3.996568, 4.021505, 4.032634, 4.034720, 4.035179}, 0},
    {6, {4.493186, 4.002665, 4.029468, 4.041017, 4.043192, 4.043660}, 0.2},
    {5, {4.476176, 3.949923, 3.968233, 3.978145, 3.979928, 3.980291}, 1.3},
    {4, {4.374147, 3.786517, 3.790646, 3.797552, 3.798635, 3.798886}, 5.8},
    {4, {4.370849, 3.777821, 3.778295, 3.784410, 3.785252, 3.785401}, 6.2},
};

#endif
