/* libweakflow: incompressible flow with every boundary condition imposed weakly, after Becker,
 * Capatina, Luce and Trujillo (arXiv:1505.01331).
 *
 *     wf_mesh_create -> wf_mesh_refine -> wf_solve_steady or wf_stepper_advance -> wf_probe, ...
 *
 * The library opens no file, prints nothing, never exits and has no global state. It uses as many
 * threads as OpenMP allows, and no result depends on their number. docs/library.md says what the
 * libraries under it need for all that to hold.
 *
 * Destructors accept NULL, and so does every `fault`. A wf_vector's entries past the mesh's
 * dimension are zero. Later versions may add values to an enum, and members to the end of a struct,
 * where zero will keep the old meaning: so zero a struct, and set its members by name. */
#ifndef WEAKFLOW_H
#define WEAKFLOW_H

#include <stdbool.h>
#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

#define WF_VERSION_MAJOR 0
#define WF_VERSION_MINOR 1
#define WF_VERSION_PATCH 0

/* The same, as "MAJOR.MINOR.PATCH". */
const char *wf_version(void);

enum { WF_MAX_DIM = 3, WF_MAX_DEGREE = 2 };
enum { WF_MAX_CORNERS = 8, WF_MAX_NODES = 27, WF_MAX_FACE_CORNERS = 4, WF_MAX_FACE_NODES = 9 };
enum { WF_MAX_EDGES = 12 };

typedef double wf_vector[WF_MAX_DIM];

/* A function of place and time. To give it parameters, make it a larger struct's first member.
 * Several threads may call it at once. A pressure has one value, and a velocity or a force as many
 * as the mesh has dimensions; there is room for no more. They start as zeros. */
typedef struct wf_field {
  void (*evaluate)(const struct wf_field *self, const wf_vector x, double t, double values[]);
  /* Optional, for speed: the same at many points. One point's values follow another's. */
  void (*evaluate_many)(const struct wf_field *self, int count, const wf_vector x[], double t,
                        double values[]);
} wf_field;

/* ---- Errors. A solve that does not converge is not an error: see wf_status. ---- */

typedef enum {
  WF_OK,
  WF_NO_MEMORY,
  WF_INVALID_ARGUMENT, /* for `reason`; if that is about one of an array, it is number `index` */
  WF_BAD_CELL,         /* cell `index`, at `x`, is degenerate or not convex */
  WF_OVERLAP,          /* cell `index`, at `x`, overlaps a neighbour */
  WF_DISCONNECTED,     /* cell `index`, at `x`, is not connected to the first cell */
  WF_UNTAGGED_FACE,    /* the boundary face on `nodes` of cell `index`, at `x`, has no tag */
  WF_AMBIGUOUS_FACE,   /* tag `index`, at `x`, puts a face into a second boundary */
  WF_INTERIOR_FACE,    /* tag `index`, at `x`, is not on the boundary */
  WF_OFF_CIRCLE,     /* the node at `x` of boundary `index` is `amount` off its circle or surface */
  WF_NOT_FINITE,     /* value `index` of `field` is not finite at `x` and `time` */
  WF_NET_FLUX,       /* at `time` the data carry the net flux `amount` out of a closed domain */
  WF_TOO_LARGE,      /* the mesh or its matrix would have more entries than an int can count */
  WF_UMFPACK_FAILED, /* for a cause other than memory or a singular matrix */
  WF_CANCELLED,      /* as the options' cancellation has requested */
  WF_NOT_CONVERGED,  /* only from wf_solve_steady_or_fail; `reason` is the status's name */
  WF_NEGATIVE,       /* `field`, which is a size, has the value `amount` at `x` and `time` */
  WF_UNMATCHED_FACE, /* the face at `x` of periodic boundary `index` has no twin on its partner */
  WF_MISPLACED       /* the point `x` of boundary `index` lies where it must not, for `reason` */
} wf_error;

/* Where an error arose; each wf_error says which members it sets. */
typedef struct {
  int index;
  int nodes[WF_MAX_FACE_CORNERS]; /* a face's corners, and then −1 */
  wf_vector x;
  double amount, time;
  const wf_field *field;
  const char *reason;
} wf_fault;

/* A few words, which like a fault's reason are never freed. */
const char *wf_error_message(wf_error error);

/* ---- Meshes ---- */

/* A mesh may mix all the shapes of its dimension. */
typedef enum {
  WF_QUADRILATERAL,
  WF_TRIANGLE,
  WF_HEXAHEDRON,
  WF_TETRAHEDRON,
  WF_NO_SHAPE,             /* keeps its value: later shapes come after it */
  WF_SHAPES = WF_NO_SHAPE, /* another name for it, which counts only the four above */
  WF_PRISM,
  WF_PYRAMID
} wf_shape;

/* The length of an array that any wf_shape may index. */
#define WF_SHAPE_LIMIT (WF_PYRAMID + 1)

typedef struct {
  const char *name; /* such as "triangle" */
  int dim, corners, edges;
  int edge[WF_MAX_EDGES][2]; /* its corners; with degree 2, node corners + e is edge e's middle */
} wf_shape_traits;

/* NULL for what is not a shape. */
const wf_shape_traits *wf_shape_traits_of(wf_shape shape);

/* The nodes of a cell of degree 1, which are its corners, or of degree 2. Otherwise 0. */
int wf_shape_nodes(wf_shape shape, int degree);

/* The nodes are in Gmsh's order, with the corners first. Either orientation will do. */
typedef struct {
  wf_shape shape;
  int nodes[WF_MAX_NODES];
} wf_cell;

/* Puts the face with these corners into a boundary. */
typedef struct {
  int boundary;
  int nodes[WF_MAX_FACE_NODES];
  int corners; /* wf_mesh_face sets it; wf_mesh_create reads it only if the cells' sides differ */
} wf_face_tag;

/* The nodes of a face with 2, 3 or 4 corners. */
static inline int wf_face_nodes(int corners, int degree) {
  return degree == 1 ? corners : corners == 2 ? 3 : corners == 3 ? 6 : 9;
}

/* The points at one distance from a centre, which in three dimensions are a sphere; or from the
 * line through it along an axis, which are a cylinder. */
typedef struct {
  wf_vector centre;
  double radius;  /* zero where a boundary follows no circle */
  wf_vector axis; /* of any length; zero unless it is a cylinder */
} wf_circle;

/* Any other smooth curve or surface. Extend it as a wf_field is extended. For a point x close to
 * it, `project` sets the nearest point on it, and a normal there. That may have any length, and
 * points to the same side everywhere. Both start as zeros. Several threads may call it at once. */
typedef struct wf_surface {
  void (*project)(const struct wf_surface *self, const wf_vector x, wf_vector nearest,
                  wf_vector normal);
} wf_surface;

typedef enum { WF_STRAIGHT, WF_CURVED } wf_geometry;

/* Every boundary face needs a tag. Nodes that belong to no cell are ignored. */
typedef struct {
  int dim, node_count, cell_count, tag_count, boundary_count;
  const double *coordinates; /* [node_count][WF_MAX_DIM] */
  const wf_cell *cells;
  const wf_face_tag *tags;
  const wf_circle *circles; /* [boundary_count], or NULL */
  /* Curved cells list the nodes of degree 2, with −1 for any that is to follow from the others. */
  wf_geometry geometry;
  int *numbers; /* NULL, or [node_count] to receive each node's number in the mesh, or −1 */
  /* NULL, or [boundary_count] with NULL for none. They must outlive the mesh and those made from
   * it. A boundary has no circle if it has a surface. */
  const wf_surface *const *surfaces;
} wf_mesh_source;

typedef struct {
  int dim, degree, nodes, cells, boundary_faces;
  int face_corners, face_nodes; /* the most that a face has */
  wf_vector lower, upper;       /* bounding box */
  int boundaries;
} wf_mesh_extent;

/* Its degree is that of its cells' shapes and of the solutions on it. */
typedef struct wf_mesh wf_mesh;

/* Checks and copies the source. The degree is 2 if that is curved, and otherwise 1. */
wf_error wf_mesh_create(const wf_mesh_source *source, wf_mesh **mesh, wf_fault *fault);

/* Gives the nodes and cells new numbers, so that neighbours lie close in memory and threads can
 * share them. A solve on a large mesh is then several times as fast. wf_mesh_create keeps the
 * source's order; wf_mesh_create_refined does this itself. After an error nothing has changed. */
wf_error wf_mesh_reorder(wf_mesh *mesh, wf_fault *fault);

/* The boxes between grid lines, whole or cut into simplices. The shape gives the dimension. */
typedef struct {
  wf_shape shape;
  int line_count[WF_MAX_DIM];
  const double *lines[WF_MAX_DIM]; /* along each axis two or more, ascending */
} wf_grid;

/* A grid's boundaries: the first and the last line along x, along y, and along z. */
enum { WF_LEFT, WF_RIGHT, WF_BOTTOM, WF_TOP, WF_BACK, WF_FRONT };

wf_error wf_mesh_create_grid(const wf_grid *grid, wf_mesh **mesh, wf_fault *fault);

/* Doubles, which cannot overflow. All are zero if the shape or a count of lines is invalid. */
typedef struct {
  int dim;
  double nodes, cells, tags;
} wf_grid_counts;

/* The parts of a grid's wf_mesh_source, for moving its nodes or changing its tags. The first looks
 * at no line, and gives the sizes of the second's arrays. Nodes and cells run fastest along x. An
 * invalid grid fills nothing. */
wf_grid_counts wf_grid_count(const wf_grid *grid);
void wf_grid_fill(const wf_grid *grid, wf_vector x[], wf_cell cells[], wf_face_tag tags[]);

/* A new mesh of this degree, with each cell split so many times. The coarse one stays as it is, and
 * may be destroyed at any time. New nodes keep the shape of their cell, and on a boundary with a
 * circle or a surface go onto that. Nodes and cells get new numbers. */
wf_error wf_mesh_create_refined(const wf_mesh *coarse, int refinements, int degree, wf_mesh **mesh,
                                wf_fault *fault);

/* The same a step at a time, and without a copy. Both replace *mesh, and leave it unchanged after
 * an error. Any other pointer to the old mesh, such as a wf_problem's, must be set again: that mesh
 * is freed if it has degree 2, and otherwise is still the coarse one. To solve with degree 1 on
 * curved cells, lower the degree last. */
wf_error wf_mesh_refine(wf_mesh **mesh, wf_fault *fault);
wf_error wf_mesh_set_degree(wf_mesh **mesh, int degree, wf_fault *fault);

/* Joins two boundaries, of which one is a translation of the other with all its faces and nodes.
 * The flow is then periodic across them, and both need the type WF_PERIODIC. It replaces *mesh by
 * one with new numbers, or leaves it unchanged after an error. Meshes made from it are periodic
 * too. The partner keeps its own nodes, at which a solution repeats the values of their twins. */
wf_error wf_mesh_make_periodic(wf_mesh **mesh, int boundary, int partner, wf_fault *fault);

void wf_mesh_destroy(wf_mesh *mesh);
wf_mesh_extent wf_mesh_extent_of(const wf_mesh *mesh);
/* The parts from which wf_mesh_create would make the mesh again. A face's corners go round it, and
 * with degree 2 the middles of its edges follow in the same order, and then its centre.
 * A number out of range gives NULL, the shape WF_NO_SHAPE, or the boundary −1. */
const double *wf_mesh_node(const wf_mesh *mesh, int node);
wf_cell wf_mesh_cell(const wf_mesh *mesh, int cell);
wf_face_tag wf_mesh_face(const wf_mesh *mesh, int face);

/* A cell without a copy, for loops over large meshes. It is valid until the mesh changes. */
typedef struct {
  wf_shape shape;
  int node_count;
  const int *nodes;
} wf_cell_view;

wf_cell_view wf_mesh_cell_view(const wf_mesh *mesh, int cell);

/* A point of the mesh, as a cell and reference coordinates in it. */
typedef struct {
  int cell;
  wf_vector xi;
} wf_location;

/* False outside the domain. The sliver between a face and its curve counts as inside. The cell that
 * the location has is tried first; zero it for the first point. Otherwise the search goes through a
 * tree, which the mesh gets when it first needs it. Several threads may search at once. */
bool wf_mesh_locate(const wf_mesh *mesh, const wf_vector x, wf_location *location);

/* ---- Problems ---- */

/* docs/method.md states each condition. */
typedef enum {
  WF_WALL,
  WF_INFLOW,
  WF_OUTFLOW,
  WF_DO_NOTHING,
  WF_SYMMETRY,
  WF_CHARACTERISTIC,
  WF_SLIP,
  WF_PERIODIC,
  WF_AXIS,
} wf_boundary_type;

enum { WF_MAX_PARAMETERS = 4 };

/* A scalar field that a type of boundary takes besides a velocity and a pressure. */
typedef struct {
  const char *name, *meaning; /* a case file's key, and a sentence for its help */
  double if_omitted;          /* its value without a field */
  bool is_size;               /* it must not be negative */
} wf_parameter;

typedef struct {
  const char *name; /* as a case file spells it */
  bool is_open;     /* it leaves the normal velocity free, and so fixes the pressure's level */
  bool is_solid;    /* fluid passes only as far as the boundary itself moves */
  bool slips;       /* it is solid, but leaves the tangential velocity of a viscous fluid free */
  bool has_force;   /* it is the surface of a body, whose force is of interest */
  bool takes_velocity, takes_pressure;
  wf_parameter parameters[WF_MAX_PARAMETERS]; /* the unused ones have no name */
  bool is_interior; /* it lies within the flow that the mesh stands for, and so has no terms */
  bool takes_windkessel, takes_flow_rate;
} wf_boundary_traits;

/* The types are numbered from 0, and past the last this gives NULL. */
const wf_boundary_traits *wf_boundary_traits_of(wf_boundary_type type);

/* What lies beyond an outlet. With Q its flux, and Pd the condition's pressure,
 *
 *     pD = P + resistance Q,    capacitance dP/dt = Q − (P − Pd) / distal_resistance.
 *
 * Without a distal resistance P is Pd. None may be negative, and all are zero for a plain outlet.
 */
typedef struct {
  double resistance, capacitance, distal_resistance;
} wf_windkessel;

typedef struct { // NOLINT(clang-analyzer-optin.performance.Padding): released members stay first
  wf_boundary_type type;
  const wf_field *velocity, *pressure;           /* vD and pD; NULL is zero */
  const wf_field *parameters[WF_MAX_PARAMETERS]; /* those that its type names, or NULL */
  wf_windkessel windkessel;
  /* NULL, or the flux that enters through a periodic boundary, as a function of time alone. A
   * uniform force then holds the flow at that rate. The partner has none. */
  const wf_field *flow_rate;
  /* The velocity has no jump within a face, as an inlet's has none. A closed domain then makes no
   * allowance for the quadrature of its flux. */
  bool is_continuous;
} wf_condition;

/* Strong fixes the normal velocity at the nodes, and Dirichlet all that the problem prescribes. */
typedef enum { WF_WEAK, WF_STRONG, WF_DIRICHLET } wf_enforcement;
typedef enum { WF_NAVIER_STOKES, WF_STOKES } wf_equations;
typedef enum { WF_BALANCED, WF_UNBALANCED } wf_balance;
typedef enum { WF_FACET_NORMALS, WF_CURVE_NORMALS, WF_SMOOTH_NORMALS } wf_normals;
typedef enum { WF_SIZE_BY_AREA, WF_SIZE_BY_DIAMETER } wf_cell_size;

/* The first of each choice gives the paper's method. */
typedef struct {
  double gamma, gamma1, gamma2, c_dt, c_st;
  wf_enforcement enforcement;
  wf_balance balance;
  wf_normals normals;
  wf_cell_size cell_size;
  wf_equations equations;
} wf_method;

/* The paper's method, with its constants. */
wf_method wf_default_method(void);

/* Refuses what a case file would. That includes gamma1 = 0, which wf_solve_steady and the stepper
 * take, though the pressure is then unstable and the Jacobian often singular. */
wf_error wf_check_method(const wf_method *method, wf_fault *fault);

/* The processor's vector units if the library can use them, or else portable C. */
typedef enum { WF_BEST_INSTRUCTIONS, WF_PORTABLE_INSTRUCTIONS } wf_instructions;

/* An axisymmetric flow has a plane mesh, with x along the axis and y ≥ 0 the radius, and no swirl.
 * All its integrals are over the body of revolution, so forces and momenta have only an x. */
typedef enum { WF_CARTESIAN, WF_AXISYMMETRIC } wf_coordinates;

typedef struct {
  const wf_mesh *mesh;
  double density, viscosity; /* the viscosity is the dynamic one */
  wf_method method;
  const wf_condition *conditions; /* one for each boundary of the mesh */
  const wf_field *force;          /* per volume; NULL is zero */
  wf_instructions instructions;
  /* NULL, or a flow with the values of a wf_exact. It then gives the pressures pD, and a surface
   * force for the stresses that a condition would set to zero. With its own velocity as every vD,
   * and the force that it needs, it is the solution. */
  const wf_field *manufactured;
  wf_coordinates coordinates;
} wf_problem;

/* A velocity that lets the flux 1 enter through a flat boundary, along its normal. */
typedef struct wf_inlet wf_inlet;

/* The speed is in proportion to the scalar `profile` at the nodes. If that is NULL it is the one of
 * developed flow in a duct of this section, with the conditions of the boundaries round it. It
 * suits the problem's mesh alone, which must outlive it. A boundary that is not flat is
 * WF_MISPLACED, and so is one on whose nodes the profile has no flux. *inlet is NULL after an
 * error. */
wf_error wf_inlet_create(const wf_problem *problem, int boundary, const wf_field *profile,
                         wf_inlet **inlet, wf_fault *fault);
const wf_field *wf_inlet_velocity(const wf_inlet *inlet);
void wf_inlet_destroy(wf_inlet *inlet);

static inline bool wf_is_axisymmetric(const wf_problem *problem) {
  return problem->coordinates == WF_AXISYMMETRIC;
}

/* The density in the terms of convection, which Stokes flow lacks. */
static inline double wf_convected_density(const wf_problem *problem) {
  return problem->method.equations == WF_STOKES ? 0 : problem->density;
}

/* Those that the problem's integrals and solves will use: "avx2" or "portable". */
const char *wf_instructions_name(const wf_problem *problem);

/* ---- Solving ---- */

typedef enum {
  WF_CONVERGED,
  WF_STALLED,         /* neither damping nor continuation makes progress */
  WF_SINGULAR,        /* the Jacobian is singular to working precision */
  WF_OVERFLOW,        /* a Newton step or the Jacobian is not finite */
  WF_ITERATION_LIMIT, /* the finest mesh, or a time step, has used up max_iterations */
  WF_BLOW_UP          /* in time, the flow has run away on energy that its data did not supply */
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

/* Is asked after every Newton step, on the calling thread, whether to end the solve with
 * WF_CANCELLED. Extend it as a wf_field is extended. */
typedef struct wf_cancellation {
  bool (*is_requested)(struct wf_cancellation *self);
} wf_cancellation;

/* Automatic is multigrid on all but small meshes, and there the direct solver. */
typedef enum { WF_AUTOMATIC, WF_DIRECT, WF_MULTIGRID } wf_linear_solver;

typedef struct {
  double tolerance;                                    /* relative to the solution */
  int max_iterations;                                  /* on each mesh, or in each time step */
  const wf_field *initial_velocity, *initial_pressure; /* the first guess or state; NULL is zero */
  wf_monitor *monitor;                                 /* or NULL */
  wf_linear_solver linear;
  wf_cancellation *cancellation; /* or NULL */
  /* NULL, or each boundary's lumped_pressure at time 0. Without them a Windkessel starts from the
   * first state's mean pressure on its outlet, or from Pd if that state has no pressure. */
  const double *initial_lumped_pressures;
} wf_options;

/* What NULL stands for, wherever options are asked for. */
wf_options wf_default_options(void);

/* The work on the finest mesh, over all steps. */
typedef struct {
  int iterations;     /* of Newton's method */
  int factorisations; /* of the direct solver or the multigrid */
  int cycles;         /* of the multigrid, one for each iteration of GMRES */
  int levels;         /* the fewest that it used; 1 is the direct solver */
  int fallbacks;      /* how often the multigrid stalled, and gave way to something safer */
} wf_effort;

/* Theorem 2: rate = work − viscous − boundary − stabilisation − convection − time_scheme. */
typedef struct {
  double total; /* ρ/2 ∫|v|² */
  double rate;  /* its change over the last step, divided by the step */
  double work;  /* the power of the force and of the boundary data */
  double viscous, boundary, stabilisation, time_scheme;
  double convection; /* zero if the enforcement is weak */
  double imbalance;  /* what the equation misses by, relative to the solution's scale of power */
} wf_energy_budget;

/* §4.5: rate = force + boundary + stabilisation. */
typedef struct {
  wf_vector total; /* ρ ∫v */
  wf_vector rate;  /* its derivative, as the time scheme takes it */
  wf_vector force, boundary, stabilisation;
  double imbalance;
} wf_momentum_budget;

typedef struct {
  double size;     /* ∫ 1 */
  double flux;     /* ∫ v·n */
  double backflow; /* ∫ max(−v·n, 0) */
  double leak;     /* L2 norm of (v − vD)·n */
  wf_vector force; /* the face terms tested with unit vectors, and the reactions of fixed nodes; on
                      a solid boundary, the fluid's force, by its true stress */
  wf_vector viscous_force; /* on a solid boundary, the part of that which is not the pressure's */
  wf_vector moment;        /* of the force, about the origin */
  double pressure;         /* ∫ p */
  /* The largest jump between vD and the neighbouring boundary's at a node of its rim, where the
   * true force is then infinite; and that node. Zero unless the type has a force. */
  double jump;
  wf_vector jump_at;
  /* What its Windkessel adds to the condition's pressure. On a periodic boundary with a flow rate,
   * the fall in pressure over one period that the driving force stands for. Otherwise zero. */
  double lumped_pressure;
} wf_boundary_values;

/* The fluid's stress on a solid boundary at a node, recovered from the face terms. */
typedef struct {
  double pressure;
  wf_vector shear;
} wf_wall_stress;

/* A solution's scales are raised until this share of them stands well above its round-off. */
static const double wf_resolution = 1e-10;

/* The sizes of the two fields. Neither is zero, even where its field is. */
typedef struct {
  double velocity, pressure;
} wf_scales;

typedef struct wf_solution {
  wf_status status;
  wf_effort effort;
  int steps;
  double time;
  double *u;                              /* [nodes][dim + 1]: velocity, then pressure */
  double top_speed, top_pressure, volume; /* the largest |v| and |p| at a node */
  wf_scales scales;
  wf_energy_budget energy;
  wf_momentum_budget momentum;
  wf_boundary_values *boundaries; /* one for each boundary of the mesh */
  /* [boundary_faces][face_nodes], in the order of wf_mesh_face; zero unless the face is solid. */
  wf_wall_stress *stresses;
  /* Of the open boundaries' pressures pD, the one nearest to zero; or zero if they have both signs.
   * The solver takes this level out, so that it costs no digits and is in no scale. */
  double pressure_level;
  struct wf_solution *gauge; /* the solution without that level, or NULL if there is none */
  double length;             /* the side of a square or cube of the mesh's own size */
} wf_solution;

/* Takes the data at time 0, and needs a positive viscosity. It returns WF_OK also when it does not
 * converge, and there is then no u. Whatever it returns, release the solution afterwards. */
wf_error wf_solve_steady(const wf_problem *problem, const wf_options *options,
                         wf_solution *solution, wf_fault *fault);

/* The same, but WF_OK always comes with u: any other status is the error WF_NOT_CONVERGED, and the
 * method must pass wf_check_method. */
wf_error wf_solve_steady_or_fail(const wf_problem *problem, const wf_options *options,
                                 wf_solution *solution, wf_fault *fault);

void wf_solution_release(wf_solution *solution);

/* BDF2 starts with one step of implicit Euler. */
typedef enum { WF_BDF2, WF_IMPLICIT_EULER } wf_scheme;

/* Equal steps from time 0 to `end`. */
typedef struct {
  wf_scheme scheme;
  int steps;
  double end;
} wf_time;

/* Whether the conditions suit the mesh, the coordinates and the time, which is steady without
 * steps. A solve refuses what this does. */
wf_error wf_check_boundaries(const wf_problem *problem, wf_time time, wf_fault *fault);

/* The stabilisation depends on the time step, so a steady solution is not quite steady under the
 * stepper, and jumps in a short step. This replaces it by the one that is. As after
 * wf_solve_steady, check its status, and release it whatever this returns. */
wf_error wf_adapt_to_step(const wf_problem *problem, wf_time time, const wf_options *options,
                          wf_solution *steady, wf_fault *fault);

typedef struct wf_stepper wf_stepper;

/* Starts from the unknowns `start`, or if that is NULL from the options' fields at the nodes. What
 * the problem and the options point to must outlive the stepper, and the mesh must not change. */
wf_error wf_stepper_create(const wf_problem *problem, wf_time time, const wf_options *options,
                           const double start[], wf_stepper **stepper, wf_fault *fault);
void wf_stepper_destroy(wf_stepper *stepper);

/* Takes a step. If that cannot be solved, the solution stays as it was but for its status. After
 * WF_CANCELLED the step may be taken again. After WF_NO_MEMORY, WF_TOO_LARGE or WF_UMFPACK_FAILED
 * the stepper can only be destroyed. A step past the end is WF_INVALID_ARGUMENT. */
wf_error wf_stepper_advance(wf_stepper *stepper, wf_fault *fault);

/* The latest state; the stepper owns it. Before the first step the budgets have only totals. */
const wf_solution *wf_stepper_solution(const wf_stepper *stepper);

/* All that later steps depend on, as bytes that need no alignment. Their number is the same at
 * every step, about ten times that of the unknowns' bytes. Saving changes nothing. */
size_t wf_stepper_state_size(const wf_stepper *stepper);
void wf_stepper_save(const wf_stepper *stepper, unsigned char state[]);

/* The same into `size` bytes. Unless that is the state's size it writes nothing, and returns
 * WF_INVALID_ARGUMENT. */
wf_error wf_stepper_save_checked(const wf_stepper *stepper, unsigned char state[], size_t size,
                                 wf_fault *fault);

/* Makes a stepper that has not been advanced go on as the saved one would have, bit for bit. It
 * needs the same problem and options, and a time with the same scheme and step, but not the same
 * start. A later end may change the step, and so the flow, by round-off. The bytes suit only the
 * build that saved them, and carry no checksum. Those of another size, mesh, constant or choice are
 * WF_INVALID_ARGUMENT; other fields go unnoticed. After any error the stepper is as it was. */
wf_error wf_stepper_restore(wf_stepper *stepper, const unsigned char state[], size_t size,
                            wf_fault *fault);

/* Sets *miss to the largest difference between the Jacobian's action and differences of the
 * residual, relative to the sizes of a row's terms. The state is random, with these scales, so that
 * fluid enters and leaves everywhere. A time without steps stands for the steady equations. */
wf_error wf_check_jacobian(const wf_problem *problem, wf_time time, wf_scales scales, double *miss,
                           wf_fault *fault);

/* ---- Quantities derived from the unknowns u of a solution ---- */

/* The field's values are v, p, and then ∂vᵢ/∂xⱼ row by row, so that they can share their work. */
typedef struct {
  const wf_field *field;
  double *kept; /* by wf_exact_keep; NULL at first */
  size_t kept_count;
  unsigned long long kept_for; /* a fingerprint of that mesh */
} wf_exact;

/* Looks for values that are not finite: in all cells of a small mesh, or a sample of a large one.
 */
wf_error wf_exact_try(const wf_exact *exact, const wf_mesh *mesh, double t, wf_fault *fault);

/* For a solution that does not depend on time: keeps its values for all errors on this mesh.
 * With any other mesh, wf_measure_errors then returns WF_INVALID_ARGUMENT. */
wf_error wf_exact_keep(wf_exact *exact, const wf_mesh *mesh, wf_fault *fault);
void wf_exact_release(wf_exact *exact);

typedef struct {
  wf_vector velocity_l2, velocity_h1; /* of each component; H1 is the seminorm */
  double pressure_l2;                 /* in a closed domain, less the mean */
} wf_norms;

wf_error wf_measure_errors(const wf_problem *problem, const double u[], double t,
                           const wf_exact *exact, wf_norms *norms, wf_fault *fault);

typedef struct {
  wf_vector velocity;
  double pressure;
} wf_sample;

/* NaN without u, or if the location has no cell of the mesh. */
wf_sample wf_probe(const wf_mesh *mesh, const double u[], const wf_location *location);

/* A plane's two axes, and then the one that it is normal to. */
typedef enum { WF_XY, WF_XZ, WF_YZ, WF_PLANES } wf_plane;
static const int wf_plane_axes[WF_PLANES][WF_MAX_DIM] = {{0, 1, 2}, {0, 2, 1}, {1, 2, 0}};

/* The centres of columns × rows equal pixels that cover a rectangle of a plane. */
typedef struct {
  int columns, rows;
  double lower[2], upper[2];
  wf_plane plane;
  double level; /* of the third coordinate */
} wf_raster;

/* Sets samples[row * columns + column] for the pixels inside the mesh, and leaves the others.
 * Without u, or with no wf_plane, it leaves all. */
void wf_probe_raster(const wf_mesh *mesh, const double u[], const wf_raster *raster,
                     wf_sample samples[]);

#ifdef __cplusplus
}
#endif

#endif
