/* Where results come from. */
#ifndef VERIFY_RESULTS_PROVENANCE_H
#define VERIFY_RESULTS_PROVENANCE_H

#include "verify/base/json.h"

/* The part that depends on the program alone. */
json_t *describe_build(void);

/* That, with the processor and the date. */
json_t *describe_provenance(void);

#endif
