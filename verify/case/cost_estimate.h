/* What a case's solve will cost, guessed before it starts. */
#ifndef VERIFY_CASE_COST_ESTIMATE_H
#define VERIFY_CASE_COST_ESTIMATE_H

#include "verify/case/case.h"

/* In bytes. The estimate errs on the high side. */
double case_memory(const flow_case *c);

/* Of processor time, good to a factor of about three. */
double case_seconds(const flow_case *c);

#endif
