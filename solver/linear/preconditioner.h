/* An approximate inverse M⁻¹ of the Jacobian, as GMRES and Newton's method see it. Each kind has a
 * table of operations; preconditioner.c lists the kinds, and chooses among them. */
#ifndef WF_LINEAR_PRECONDITIONER_H
#define WF_LINEAR_PRECONDITIONER_H

#include "solver/assembly/system.h"
#include "solver/linear/bordering.h"
#include "solver/sparse/umfpack_solver.h"

/* In the order of preference. The last suits every system, and nothing is safer. */
typedef enum {
  WF_GEOMETRIC_MULTIGRID,
  WF_ALGEBRAIC_MULTIGRID,
  WF_DIRECT_SOLVER,
  WF_PRECONDITIONER_KINDS
} wf_preconditioner_kind;

/* All that M is made from, besides the system and the iterate. A stepper saves these to make the
 * same M again, so they hold no pointer and no padding. */
typedef struct {
  wf_preconditioner_kind kind;
  int levels;     /* the most that it may have; 1 for the direct solver */
  double damping; /* of the smoother, relative to the usual */
} wf_preconditioner_settings;

typedef enum { WF_GMRES_STALLED, WF_FACTORS_UNUSABLE } wf_setback;

/* Each kind makes this the first member of its own struct. */
typedef struct {
  const struct wf_preconditioner_ops *ops;
  const wf_system *system;
  int levels;
  wf_bordering bordering; /* zero when a kind has made it */
} wf_preconditioner;

typedef struct wf_preconditioner_ops {
  bool is_exact;         /* M is the Jacobian itself, so GMRES is not needed */
  double renewal_cycles; /* an inexact kind is prepared anew once its age has cost so many */

  /* Sets all but the kind for a first attempt. False if it does not suit the system, or is not
   * wanted. */
  bool (*propose)(const wf_system *system, wf_linear_solver wanted,
                  wf_preconditioner_settings *settings);

  /* Makes the settings safer. False if it has none safer; the next kind then takes over.
   * NULL for an exact kind, which is never asked. */
  bool (*make_safer)(wf_setback setback, wf_preconditioner_settings *settings);

  /* Sets *made unless it has no memory for that; it is then destroyed whatever the outcome. */
  wf_error (*create)(const wf_system *system, wf_preconditioner_settings settings,
                     wf_preconditioner **made);
  void (*destroy)(wf_preconditioner *self);

  /* Linearises the system, as it is now, at u. An inexact kind may leave out more terms. */
  wf_error (*prepare)(wf_preconditioner *self, const double u[], wf_linearisation kind,
                      wf_regularity *found);

  /* Replaces r, which meets the constraints, by M⁻¹r, at the nodes that are no images. */
  void (*apply)(const wf_preconditioner *self, double r[]);
} wf_preconditioner_ops;

extern const wf_preconditioner_ops wf_geometric_ops, wf_algebraic_ops, wf_direct_ops;

const wf_preconditioner_ops *wf_preconditioner_ops_of(wf_preconditioner_settings settings);

/* Those of the first kind that suits. */
wf_preconditioner_settings wf_first_settings(const wf_system *system, wf_linear_solver wanted);

/* Repeated, this ends at the direct solver. */
wf_preconditioner_settings
wf_safer_settings(const wf_system *system, wf_preconditioner_settings settings, wf_setback setback);

/* Whether fallbacks could have led from the first settings to these, which come from a file. */
bool wf_settings_can_follow(wf_preconditioner_settings first, wf_preconditioner_settings later);

/* The system must outlive it. *made is NULL after an error. */
wf_error wf_preconditioner_create(const wf_system *system, wf_preconditioner_settings settings,
                                  wf_preconditioner **made);
void wf_preconditioner_destroy(wf_preconditioner *m);

/* Prepares the kind, and then the bordering. */
wf_error wf_preconditioner_prepare(wf_preconditioner *m, const double u[], wf_linearisation kind,
                                   wf_regularity *found);

/* Replaces a residual r by M⁻¹r, which meets the constraints and has a level pressure. */
void wf_precondition(const wf_preconditioner *m, double r[]);

#endif
