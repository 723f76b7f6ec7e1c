/* The verdicts on the orders that a user expects. */
#ifndef VERIFY_ACCURACY_EXPECTED_ORDERS_H
#define VERIFY_ACCURACY_EXPECTED_ORDERS_H

#include "verify/accuracy/refinement.h"

/* A claim for each of the study's expected orders, in each series that has the quantity. */
void judge_expected_orders(study_record *record, const refinement_series *of);

#endif
