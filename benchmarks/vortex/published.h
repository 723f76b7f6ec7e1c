/* §5.3.1 of Becker, Capatina, Luce and Trujillo (arXiv:1505.01331), as printed. */
#ifndef BENCHMARKS_VORTEX_PUBLISHED_H
#define BENCHMARKS_VORTEX_PUBLISHED_H

enum { MESHES = 4 };

static const double published_time = 5;

static const double published_loss[MESHES] = {42, 11, 2, 0.4}; /* per cent of the energy by t = 5 */

/* Of the stabilisation's dissipation to the boundary's, at t = 5. */
static const double published_ratio[MESHES] = {25, 221, 876, 880};

#endif
