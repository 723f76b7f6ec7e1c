/* Orders of convergence, and Richardson's extrapolation with the grid convergence index of Celik et
 * al. (2008). Levels run from coarse to fine; what cannot be estimated is NaN. */
#ifndef VERIFY_CONVERGENCE_CONVERGENCE_H
#define VERIFY_CONVERGENCE_CONVERGENCE_H

enum { MAX_LEVELS = 16 };

typedef struct {
  int levels;
  const double *h, *values;
  double formal_order; /* the method's, or NaN */
  double noise;        /* a change that is no larger is round-off, or the solver's tolerance */
  double digits;       /* the unit of the last digit, if the values were read from text */
} level_values;

typedef enum { MONOTONE, OSCILLATORY, DIVERGENT, AT_ROUND_OFF, INCOMPLETE, BEHAVIOURS } behaviour;

extern const char *const behaviour_names[BEHAVIOURS];

typedef struct {
  behaviour behaviour;
  double order;        /* from the finest levels */
  double fitted_order; /* of errors: the least-squares slope through the finest four levels */
  double extrapolated, gci;
} convergence;

static const double gci_safety = 1.25;

/* A smaller order cannot be told from the steady growth of a logarithm. */
static const double least_positive_order = 1e-3;

/* How many of the finest levels have values, on ever finer meshes. */
int usable_levels(int levels, const double h[], const double values[]);

/* The largest value less the smallest. */
double range_of_levels(const level_values *v);

/* The change in a value up to which it counts as converged. */
double least_change(double value, double noise);

/* The order that two errors on meshes of these sizes show. */
double observed_order(double coarse_h, double coarse_error, double fine_h, double fine_error);

/* Of errors, which tend to zero. Needs two levels. */
convergence converge_errors(int levels, const double h[], const double errors[]);

/* Of values that tend to an unknown limit. Needs three levels. */
convergence converge_values(int levels, const double h[], const double values[]);

/* The same, where an error or a change of at most `noise` counts as round-off. */
convergence converge_noisy_errors(int levels, const double h[], const double errors[],
                                  double noise);
convergence converge_noisy_values(int levels, const double h[], const double values[],
                                  double noise);

#endif
