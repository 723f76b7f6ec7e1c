/* A refinement series in words. */
#ifndef VERIFY_ACCURACY_REFINEMENT_FINDINGS_H
#define VERIFY_ACCURACY_REFINEMENT_FINDINGS_H

#include "verify/accuracy/refinement.h"

void refinement_findings(study_record *record, const refinement_series *of);

/* The trend's, unless the finest three levels diverge and all levels together converge. */
behaviour shown_behaviour(const quantity *q);

/* Such as "geometry, time_step"; or empty. */
const char *omissions_in_words(study_record *record, const quantity *q);

/* Such as "of order 1.87". */
const char *model_in_words(study_record *record, const least_squares_fit *fit);

/* Enough significant digits to show a hundredth of the half-width. */
int digits_to_show(double value, double half_width);

#endif
