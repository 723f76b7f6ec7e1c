/* Numbers as programs, spreadsheets and people write them. */
#ifndef VERIFY_TABLE_NUMBER_FORMAT_H
#define VERIFY_TABLE_NUMBER_FORMAT_H

#include "verify/table/delimited.h"

/* Which mark is the decimal one. The other, a space or an apostrophe may group the thousands. */
typedef enum { DECIMAL_POINT, DECIMAL_COMMA, DECIMAL_MARKS } decimal_mark;

typedef struct {
  double value;
  double unit; /* of the last printed digit; 0 for a fraction */
  int significant_digits;
  bool may_be_exact; /* as 12, 12.0, 1e-3 and 1/32 may */
} numeral;

/* False unless the whole text is a finite number or a fraction of two. */
bool read_numeral(span text, decimal_mark n, numeral *result);

/* The unit of the last digit to which the last numbers of a list were rounded, or 0 if they may be
 * exact. Where it differs among them, it is the coarsest of the last three. */
double last_digit_of(const numeral numbers[], int count);

/* In either notation. */
bool is_numeral(span text);

/* Empty, or one of the usual marks for no value. */
bool is_missing_value(span text);

#endif
