#include "benchmarks/studies.h"

#define LIST_STUDY(name) &name##_study,

const study *const studies[] = {STUDIES(LIST_STUDY) NULL};
