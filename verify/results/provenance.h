/* Where results come from. */
#ifndef VERIFY_RESULTS_PROVENANCE_H
#define VERIFY_RESULTS_PROVENANCE_H

#include "verify/base/json.h"

/* The part that depends on the program alone. */
json_t *describe_build(void);

/* That, with the processor and the date. */
json_t *describe_provenance(void);

typedef struct {
  const char *version, *commit, *sources, *date;
} provenance_view;

provenance_view view_provenance(const json_t *provenance);

/* Takes the later date, and adds a processor, compiler or set of flags that is not yet named. */
void provenance_merge(json_t *own, const json_t *other);

#endif
