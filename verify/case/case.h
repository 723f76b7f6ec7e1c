/* A case file, read and checked, as a problem for the solver. */
#ifndef VERIFY_CASE_CASE_H
#define VERIFY_CASE_CASE_H

#include "solver/weakflow.h"
#include "verify/base/hash.h"
#include "verify/schema/keys.h"

/* KEY=VALUE, as --set takes them. */
typedef struct {
  int count;
  const char **items;
} override_list;

/* Whether one of them, in any spelling, sets the key with this canonical path. */
bool overrides_key(override_list list, const char *path);

/* How much finer a solve is than its case says. */
typedef struct {
  int refinements, halvings; /* of the cells, and of the time step */
} refinement_step;

/* A mesh to use in place of a case's own file or grid. */
typedef struct {
  const char *name;     /* for mesh.file */
  file_content content; /* if it has no bytes, they are read from its path */
  double size_factor;   /* that it was generated with, or 0 */
} given_mesh;

typedef struct {
  const char *path;
  const file_content *bundle;         /* as for read_file */
  override_list overrides, variation; /* in this order */
  refinement_step finer;
  double loosest_tolerance; /* if positive, a larger solver.tolerance is lowered to it */
  const given_mesh *mesh;   /* or NULL */
} case_source;

typedef struct {
  arena pool;
  digest mesh_file;             /* of that file's bytes alone; zero for a grid */
  const given_mesh *given_mesh; /* the source's */
  const char *mesh_path;        /* as messages name the file; NULL for a grid */
  const node *root;             /* resolved */
  int warning_count;
  const char **warnings; /* of what is doubtful but accepted: sentences that start with a place */
  name_list constants;
  case_tables tables;
  name_list value_names;              /* of all that a solve will measure */
  name_list final_outputs;            /* those of them that use statistics */
  name_list boundaries;               /* in the solver's order */
  name_list groups_without_condition; /* of the mesh's faces, for messages */
  wf_mesh *mesh;
  wf_mesh *start_mesh; /* that of initial.file, or NULL */
  int dim, degree, refine;
  wf_shape shape;                  /* the one whose cells together take the most memory */
  double cells;                    /* once refined */
  double cells_of[WF_SHAPE_LIMIT]; /* the same for each shape */
  wf_condition *conditions;        /* the problem's */
  wf_inlet *
      *inlets; /* by boundary, once the mesh is refined; NULL unless it is an inflow with a rate */
  wf_problem problem;
  wf_options options;
  const wf_field *exact_velocity, *exact_pressure; /* each NULL unless it is given */
  wf_exact exact;
  wf_time time;      /* no steps if the case is steady */
  int step_halvings; /* of the case's own time.step, on this level */
  double
      steady_viscosity; /* of the steady flow that is the case or its start; 0 if there is none */
} flow_case;

/* Leaves the case empty. An empty case may be released again. */
void case_release(flow_case *c);

static inline const wf_boundary_traits *traits_of_boundary(const flow_case *c, int boundary) {
  return wf_boundary_traits_of(c->conditions[boundary].type);
}

/* The coordinates of a resolved point. */
void case_point(const node *point, wf_vector x);

/* Fills the text with " when t = …" for a message, or with nothing if the case is steady. */
const char *case_when(const flow_case *c, double t, char text[static 64]);

#endif
