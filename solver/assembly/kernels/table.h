/* The loops over cells, which take most of the time. They are written once, in this folder's
 * headers, and compiled for each family of elements: as portable C, and on x86-64 again with
 * WF_AVX2 for the vector units. Each loop runs on one thread, over a range. */
#ifndef WF_ASSEMBLY_KERNELS_TABLE_H
#define WF_ASSEMBLY_KERNELS_TABLE_H

#include "solver/sparse/matrix.h"

struct wf_system;

/* The multigrid leaves out the Jacobian's terms in the strong residual E, and in a boundary's
 * misfit e. Far from a solution they make the smoother unstable, and on a coarse mesh E only says
 * how little of u that resolves. Picard's linearisation also freezes θ and the velocity that
 * convects; WF_PICARD goes halfway. */
typedef enum { WF_EXACT, WF_WITHOUT_E, WF_PICARD } wf_linearisation;

/* Cells: their sizes d and the volumes of their nodes go into the system. */
typedef struct {
  double volume, least_thickness;
  double mesh_volume; /* of the cells themselves, and not of their rings */
} wf_measures;
typedef wf_measures wf_measure_kernel(struct wf_system *system, wf_range cells);

/* Cells of one shape, or their faces: add their part of R(u), of R'(u) du, or of R'(u), to `out` or
 * `jacobian`. */
typedef struct {
  const double *u, *du;
  double *out;
  wf_matrix *jacobian;
  wf_linearisation kind;
  wf_shape shape;
} wf_assembly;
typedef void wf_assembly_kernel(const struct wf_system *system, wf_range range,
                                const wf_assembly *task);

/* Cells: their part of the budgets. `previous` is as for wf_compute_budgets, but never NULL. */
typedef struct {
  wf_energy_budget energy;
  wf_momentum_budget momentum;
} wf_budgets;
typedef wf_budgets wf_budget_kernel(const struct wf_system *system, wf_range cells,
                                    const double u[], const double previous[]);

/* Cells: integrals of the squared errors. The pressure's is taken round its mean. */
typedef struct {
  const wf_mesh *mesh;
  const wf_quadrature *rules;
  const double *u;
  const wf_exact *exact;
  double t;
} wf_comparison;
typedef struct {
  wf_vector velocity_l2, velocity_h1;
  double volume, pressure_mean, pressure_spread;
} wf_error_sums;
typedef wf_error wf_error_kernel(const wf_comparison *task, wf_range cells, wf_error_sums *sums,
                                 wf_fault *fault);

typedef struct {
  wf_measure_kernel *measure;
  wf_assembly_kernel *assemble_cells, *assemble_faces;
  wf_budget_kernel *sum_budgets;
  wf_error_kernel *sum_errors;
} wf_kernels;

/* The best that the processor can run and the problem allows: for the cells of one shape, and for
 * all of the mesh. */
const wf_kernels *wf_kernels_for_shape(const wf_problem *problem, wf_shape shape);
const wf_kernels *wf_kernels_for(const wf_problem *problem);

/* Faces are few, and their terms have branches, so they have only a portable kernel. */
#define WF_DECLARE_FAMILY(family)                                                                  \
  extern const wf_kernels wf_##family##_portable, wf_##family##_avx2;                              \
  wf_assembly_kernel wf_##family##_faces

WF_DECLARE_FAMILY(quad_q1);
WF_DECLARE_FAMILY(triangle_p1);
WF_DECLARE_FAMILY(tetrahedron_p1);
WF_DECLARE_FAMILY(prism_p1);
WF_DECLARE_FAMILY(general_2d);
WF_DECLARE_FAMILY(general_3d);
WF_DECLARE_FAMILY(axisymmetric);

#endif
