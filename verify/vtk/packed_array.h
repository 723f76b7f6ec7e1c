/* The binary arrays of XML files. Raw or in base64, an array is a header and then its data:
 *
 *   plain        bytes | data
 *   compressed   n, bytes in a block, bytes in the last if it is short, n packed sizes | n blocks
 */
#ifndef VERIFY_VTK_PACKED_ARRAY_H
#define VERIFY_VTK_PACKED_ARRAY_H

#include "verify/vtk/number_list.h"

typedef struct {
  size_t header_bytes; /* of each number in a header */
  bool is_big_endian, is_compressed, is_base64;
} array_packing;

/* Fills the list from the array that starts at `start`, and does not go past `end`. */
bool unpack_array(vtk_reading *r, array_packing packing, const char *start, const char *end,
                  number_list *list);

#endif
