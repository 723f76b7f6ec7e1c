/* Which program this is. */
#ifndef STORE_BUILD_ID_H
#define STORE_BUILD_ID_H

#include "verify/base/hash.h"

/* Changes with the sources, the compiler, its flags, and the libraries that do arithmetic. */
digest program_digest(void);

#endif
