/* The built-in studies. */
#ifndef BENCHMARKS_STUDIES_H
#define BENCHMARKS_STUDIES_H

#include "verify/study/study.h"

/* X(name) for each folder, whose study.c defines name_study. A hyphen becomes _. */
#define PAPER_STUDIES(X) X(kovasznay) X(step) X(cylinder) X(vortex) X(fraenkel) X(jet)
#define CHECKED_STUDIES(X)                                                                         \
  PAPER_STUDIES(X)                                                                                 \
  X(enforcement)                                                                                   \
  X(elements)                                                                                      \
  X(dfg)                                                                                           \
  X(gartling)                                                                                      \
  X(cavity)                                                                                        \
  X(taylor_green)                                                                                  \
  X(ethier_steinman)                                                                               \
  X(slip) X(coverage) X(sphere) X(nozzle) X(naca) X(womersley) X(windkessel) X(square_cylinder)
#define STUDIES(X) CHECKED_STUDIES(X) X(sensitivity)

/* Likewise for check.c and name_check, which is what `weakflow check` solves and judges. */
#define CHECKS(X) CHECKED_STUDIES(X) X(method)

#define DECLARE_STUDY(name) extern const study name##_study;
#define DECLARE_CHECK(name) extern const study name##_check;
STUDIES(DECLARE_STUDY)
CHECKS(DECLARE_CHECK)

/* Both end with NULL. */
extern const study *const studies[], *const checks[];

/* The paper's come first. */
extern const int paper_study_count;

/* The study's place in the list, or −1 after a failure. */
int find_study(arena *pool, const char *name, failure *why);

/* Their case files, meshes and baselines, compiled into the program by scripts/embed. */
extern const file_content study_files[];

#endif
