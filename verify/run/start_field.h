/* Another run's flow as a case's first state or guess. */
#ifndef VERIFY_RUN_START_FIELD_H
#define VERIFY_RUN_START_FIELD_H

#include "verify/case/case.h"

/* If the case has initial.file, reads all that it needs of that, which may then be replaced. It
 * sets the options' fields, and adds the key initial.digest. Needs the case's mesh. */
bool load_start_field(const case_source *source, flow_case *c, failure *why);

#endif
