#include "benchmarks/studies.h"

#define LIST_STUDY(name) &name##_study,
#define LIST_CHECK(name) &name##_check,

const study *const studies[] = {STUDIES(LIST_STUDY) NULL};
const study *const checks[] = {CHECKS(LIST_CHECK) NULL};
