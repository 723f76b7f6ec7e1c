/* Variants of one case, side by side. */
#ifndef VERIFY_ACCURACY_COMPARISON_H
#define VERIFY_ACCURACY_COMPARISON_H

#include "verify/accuracy/variant_table.h"

/* The judge of `weakflow compare`. */
void comparison_judge(study_record *record);

/* Its figures: flows on one scale, their differences, and the curves of all on common axes. */
void comparison_draw(study_record *record, const variant_list *all);

#endif
