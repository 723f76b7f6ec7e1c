/* The exact impedance of a Windkessel, and the runs of impedance.yaml that are compared with it. */
#ifndef BENCHMARKS_WINDKESSEL_IMPEDANCE_H
#define BENCHMARKS_WINDKESSEL_IMPEDANCE_H

#include "verify/study/harmonics.h"

static const char impedance_case[] = "benchmarks/windkessel/impedance.yaml";

double complex impedance_of(wf_windkessel w, double omega);

/* That of the case, whose ω is 2π. */
double complex impedance_at(double omega_tau);

/* The fluid's mean pressure on the outlet over its flux. */
response impedance_response(arena *pool, double omega_tau, int first, int last);

const char *impedance_run(arena *pool, double omega_tau, int level);

/* Gives the job 16 × 2^level steps in a period. */
void impedance_set(plan *p, job *j, double omega_tau, int level);

#endif
