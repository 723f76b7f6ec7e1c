/* The built-in studies. */
#ifndef BENCHMARKS_STUDIES_H
#define BENCHMARKS_STUDIES_H

#include "verify/study.h"

/* X(name) for each folder, whose study.c defines name_study. */
#define STUDIES(X) X(kovasznay) X(step) X(cylinder) X(vortex) X(fraenkel) X(jet)

#define DECLARE_STUDY(name) extern const study name##_study;
STUDIES(DECLARE_STUDY)

/* Ends with NULL. */
extern const study *const studies[];

/* Their case files and meshes, compiled into the program by scripts/embed. */
extern const file_content study_files[];

#endif
