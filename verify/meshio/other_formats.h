/* Files that are given as meshes but are not read, and how to convert each. */
#ifndef VERIFY_MESHIO_OTHER_FORMATS_H
#define VERIFY_MESHIO_OTHER_FORMATS_H

#include "verify/base/files.h"

/* Refuses a file whose content, or else whose name, is that of such a format. */
bool check_other_formats(const file_content *content, failure *why);

#endif
