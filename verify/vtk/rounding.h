/* Infers from an array's numbers how far they were rounded when they were written. */
#ifndef VERIFY_VTK_ROUNDING_H
#define VERIFY_VTK_ROUNDING_H

#include "verify/vtk/dataset.h"

/* A number other than zero, as it is written. 0.012500 has 5 digits and 6 decimals, ends in 2
 * zeros, and has the digit 5 before those. */
typedef struct {
  int digits, decimals, zeros, last_digit;
} written_digits;

/* A zeroed tally has seen no number. */
typedef struct {
  size_t count;
  size_t untidy;           /* those that do not look exact, as 0.5 and 0.0125 do */
  bool is_padded;          /* whether the writer keeps trailing zeros */
  int digits, decimals;    /* the most of each */
  size_t longest, finest;  /* how many have that many digits, and that many decimals */
  int decimals_of_longest; /* the most */
} digit_tally;

void tally_digits(digit_tally *tally, written_digits number);

/* The tally is of the text that the values were read from, and empty if they were binary. */
vtk_rounding estimate_rounding(const double values[], size_t count, const digit_tally *tally,
                               bool has_single_type);

/* One that holds wherever either does. */
vtk_rounding coarser_rounding(vtk_rounding a, vtk_rounding b);

/* Short coordinates, such as 0.104, are exact if their writer gave an array more digits. */
vtk_rounding rounding_of_points(vtk_rounding own, const vtk_array arrays[], int count);

#endif
