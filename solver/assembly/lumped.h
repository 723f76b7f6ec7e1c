/* Lumped pressures: unknowns that belong to a whole boundary, each with one equation in its flux Q.
 *
 *     an outlet with a Windkessel        λ is added to pD        λ − Z Q = what the past leaves
 *     a periodic boundary with a rate    f gains λ ∇(phase)      Q = −rate
 *
 * The phase grows by 1 from the boundary to its partner, so that λ is the fall in pressure between
 * them. Any other boundary's lumped pressure is zero. No matrix has these rows and columns:
 * linear/bordering.h adds them to the preconditioner. */
#ifndef WF_ASSEMBLY_LUMPED_H
#define WF_ASSEMBLY_LUMPED_H

#include "solver/mesh/mesh.h"

/* The data are those at `time`, and ∂t v = weight (v − past). */
typedef struct {
  double time, step, weight;
  const double *past; /* laid out as the unknowns; NULL if steady */
  double level;       /* that is taken out of p and pD; see wf_solution's pressure_level */
  double past_slope; /* past = u¹ + past_slope (u¹ − u²), with u¹ and u² one and two steps ago */
} wf_instant;

/* One face's part of ∫ N n at one node. */
typedef struct {
  int node;
  wf_vector normal;
  double area; /* ∫ N */
} wf_flux_weight;

typedef struct {
  int boundary;
  size_t unknown;
  bool is_outlet;
  wf_windkessel windkessel;
  wf_vector drive; /* the force for λ = 1; zero for an outlet */
  double area;
  int weight_count;
  wf_flux_weight *weights;
  double rate;        /* at the present instant */
  double distal_rise; /* likewise: the mean of Pd, less its past */
} wf_lumped_pressure;

typedef struct {
  const wf_mesh *mesh;
  int count;
  wf_lumped_pressure *at;
  bool hold_level; /* all open boundaries are among them, so they rise with the pressure's level */
} wf_lumped;

/* Release them whatever the outcome. */
wf_error wf_lumped_init(wf_lumped *all, const wf_problem *problem, const wf_quadrature *rules);
void wf_lumped_release(wf_lumped *all);

/* Evaluates their data. */
wf_error wf_lumped_set_instant(wf_lumped *all, const wf_problem *problem, const wf_instant *now,
                               wf_fault *fault);

/* Sets their rows of R(u), and of R'(u) du. */
void wf_lumped_residual(const wf_lumped *all, const wf_instant *now, const double u[],
                        double residual[]);
void wf_lumped_change(const wf_lumped *all, const wf_instant *now, const double du[],
                      double change[]);

/* One row of the latter. */
double wf_lumped_row(const wf_lumped *all, const wf_lumped_pressure *of, const wf_instant *now,
                     const double du[]);

/* The pressure that the Windkessels make of the mean speed 1 across their outlets. It is zero if
 * there is also a plain outlet. */
double wf_lumped_impedance(const wf_lumped *all, const wf_instant *now);

/* Gives a first state with absolute pressures its lumped ones, as wf_options describes. */
wf_error wf_lumped_start(const wf_lumped *all, const wf_problem *problem, const wf_options *options,
                         bool has_pressure, double u[], wf_fault *fault);

/* The uniform force of the lumped pressures in u. */
static inline void wf_find_drive(const wf_lumped *all, const double u[], wf_vector force) {
  wf_copy(force, (wf_vector){0});
  for (int k = 0; k < all->count; k++)
    wf_add(force, u[all->at[k].unknown], all->at[k].drive);
}

#endif
