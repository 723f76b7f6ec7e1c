/* libweakflow: incompressible flow with every boundary condition imposed weakly, after Becker,
 * Capatina, Luce and Trujillo (arXiv:1505.01331).
 *
 *     wf_mesh_create -> wf_mesh_refine -> wf_solve_steady -> wf_energy, wf_probe, ...
 *
 * The library opens no file, prints nothing, never exits and has no global state. Destructors
 * accept NULL. Vectors have WF_MAX_DIM entries; those past the mesh's dimension are zero. */
#ifndef WEAKFLOW_H
#define WEAKFLOW_H

#include <stdbool.h>

enum { WF_MAX_DIM = 3, WF_MAX_CORNERS = 4, WF_MAX_FACE_CORNERS = 2 };

typedef double wf_vector[WF_MAX_DIM];

/* A function of position. To give it parameters, make it the first member of a larger struct. */
typedef struct wf_field {
  void (*evaluate)(const struct wf_field *self, const wf_vector x, double values[]);
} wf_field;

/* ---- Errors. A solve that does not converge is not an error: see wf_status. ---- */

typedef enum {
  WF_OK,
  WF_NO_MEMORY,
  WF_INVALID_ARGUMENT,
  WF_BAD_CELL,       /* cell `index`, at `x`, is degenerate or not convex */
  WF_OVERLAP,        /* cell `index`, at `x`, overlaps a neighbour */
  WF_DISCONNECTED,   /* cell `index`, at `x`, is not connected to the first cell */
  WF_UNTAGGED_FACE,  /* the boundary face on `nodes` of cell `index`, at `x`, has no tag */
  WF_AMBIGUOUS_FACE, /* tag `index`, at `x`, puts a face into a second boundary */
  WF_INTERIOR_FACE,  /* tag `index`, at `x`, is not on the boundary */
  WF_OFF_CIRCLE,     /* the node at `x` of boundary `index` is `amount` away from its circle */
  WF_NOT_FINITE,     /* `field` is not finite at `x` */
  WF_NET_FLUX        /* the data carry the net flux `amount` out of a closed domain */
} wf_error;

/* Where an error arose; each wf_error says which members it sets. */
typedef struct {
  int index;
  int nodes[WF_MAX_FACE_CORNERS];
  wf_vector x;
  double amount;
  const wf_field *field;
} wf_fault;

/* ---- Meshes ---- */

typedef enum { WF_QUADRILATERAL, WF_SHAPES } wf_shape;

typedef struct {
  wf_shape shape;
  int nodes[WF_MAX_CORNERS]; /* round the cell, in either sense */
} wf_cell;

/* Puts the face with these nodes into a boundary. */
typedef struct {
  int boundary;
  int nodes[WF_MAX_FACE_CORNERS];
} wf_face_tag;

typedef struct {
  wf_vector centre;
  double radius; /* zero where a boundary follows no circle */
} wf_circle;

/* Every boundary face needs a tag. Nodes that belong to no cell are ignored. */
typedef struct {
  int dim, node_count, cell_count, tag_count, boundary_count;
  const double *coordinates; /* [node_count][WF_MAX_DIM] */
  const wf_cell *cells;
  const wf_face_tag *tags;
  const wf_circle *circles; /* [boundary_count], or NULL */
} wf_mesh_source;

typedef struct {
  int dim, nodes, cells, boundary_faces;
  wf_vector lower, upper; /* bounding box */
} wf_mesh_extent;

typedef struct wf_mesh wf_mesh;

/* Checks and copies the source. */
wf_error wf_mesh_create(const wf_mesh_source *source, wf_mesh **mesh, wf_fault *fault);

/* Replaces *mesh by its uniform refinement, which keeps and owns the coarser mesh. New nodes of a
 * boundary with a circle go onto it. After an error *mesh is unchanged. */
wf_error wf_mesh_refine(wf_mesh **mesh, wf_fault *fault);

void wf_mesh_destroy(wf_mesh *mesh);
wf_mesh_extent wf_mesh_measure(const wf_mesh *mesh);
void wf_mesh_face_corners(const wf_mesh *mesh, int face, wf_vector corners[WF_MAX_FACE_CORNERS]);

/* A point of the mesh, as a cell and reference coordinates in it. */
typedef struct {
  int cell;
  wf_vector xi;
} wf_location;

/* False outside the domain. The sliver between a face and its circle counts as inside. */
bool wf_mesh_locate(const wf_mesh *mesh, const wf_vector x, wf_location *location);

/* ---- Problems ---- */

typedef enum {
  WF_WALL,
  WF_INFLOW,
  WF_OUTFLOW,
  WF_DO_NOTHING,
  WF_SYMMETRY,
  WF_CHARACTERISTIC
} wf_boundary_type;

typedef struct {
  wf_boundary_type type;
  const wf_field *velocity, *pressure; /* vD and pD; NULL is zero */
} wf_condition;

typedef struct {
  double gamma, gamma1, gamma2, c_dt, c_st;
} wf_method;

typedef struct {
  const wf_mesh *mesh;
  double density, viscosity; /* the viscosity is the dynamic one */
  wf_method method;
  const wf_condition *conditions; /* one for each boundary of the mesh */
  const wf_field *force;          /* per volume; NULL is zero */
} wf_problem;

/* ---- Solving ---- */

typedef enum {
  WF_CONVERGED,
  WF_STALLED,        /* neither damping nor continuation makes progress */
  WF_SINGULAR,       /* the Jacobian is singular to working precision */
  WF_OVERFLOW,       /* a Newton step is not finite */
  WF_ITERATION_LIMIT /* the finest mesh has used up max_iterations */
} wf_status;

const char *wf_status_name(wf_status status);

typedef struct {
  int cells, iteration;
  double viscosity; /* above the problem's during continuation */
  double step;      /* size of the Newton step, relative to the solution */
} wf_progress;

/* Hears of every Newton step. Extend it as a wf_field is extended. */
typedef struct wf_monitor {
  void (*step)(struct wf_monitor *self, const wf_progress *progress);
} wf_monitor;

typedef struct {
  double tolerance;                                /* relative to the solution */
  int max_iterations;                              /* on each mesh, continuation included */
  const wf_field *first_velocity, *first_pressure; /* a first guess; NULL is zero */
  wf_monitor *monitor;                             /* or NULL */
} wf_options;

typedef struct {
  wf_status status;
  int iterations, factorisations; /* on the finest mesh */
  double *u; /* [nodes][dim + 1]: velocity, then pressure; NULL unless converged */
} wf_solution;

/* Needs a positive viscosity. Whatever it returns, release the solution afterwards. */
wf_error wf_solve_steady(const wf_problem *problem, const wf_options *options,
                         wf_solution *solution, wf_fault *fault);
void wf_solution_release(wf_solution *solution);

/* ---- Quantities derived from the unknowns u of a solution ---- */

/* ρ/2 ∫|v|² */
wf_error wf_energy(const wf_problem *problem, const double u[], double *energy);

typedef struct {
  double flux;     /* ∫ v·n */
  double backflow; /* ∫ max(−v·n, 0) */
  double leak;     /* L2 norm of (v − vD)·n */
  wf_vector force; /* the face terms, tested with unit vectors: on a wall, the fluid's force */
} wf_boundary_values;

/* Fills one entry for each boundary. */
wf_error wf_measure_boundaries(const wf_problem *problem, const double u[],
                               wf_boundary_values values[], wf_fault *fault);

/* A NULL field is zero. The gradient's entries are ∂vᵢ/∂xⱼ at [i * dim + j]. */
typedef struct {
  const wf_field *velocity, *velocity_gradient, *pressure;
} wf_exact;

typedef struct {
  wf_vector velocity_l2, velocity_h1; /* of each component; H1 is the seminorm */
  double pressure_l2;                 /* in a closed domain, less the mean */
} wf_error_norms;

wf_error wf_measure_errors(const wf_problem *problem, const double u[], const wf_exact *exact,
                           wf_error_norms *norms, wf_fault *fault);

typedef struct {
  wf_vector velocity;
  double pressure;
} wf_sample;

wf_sample wf_probe(const wf_mesh *mesh, const double u[], const wf_location *location);

/* The centres of columns × rows equal pixels that cover a rectangle of the plane z = 0. */
typedef struct {
  int columns, rows;
  double lower[2], upper[2];
} wf_raster;

/* Sets samples[row * columns + column] for the pixels inside the mesh, and leaves the others. */
void wf_probe_raster(const wf_mesh *mesh, const double u[], const wf_raster *raster,
                     wf_sample samples[]);

#endif
