#ifndef VERIFY_BASE_ROUND_OFF_H
#define VERIFY_BASE_ROUND_OFF_H

#include <float.h>
#include <math.h>

/* What a few operations on numbers of this size may lose. */
static inline double round_off_in(double size) { return 4 * DBL_EPSILON * fabs(size); }

#endif
