/* The refinement series of another solver's table. */
#ifndef VERIFY_ACCURACY_REFINEMENT_FROM_TABLE_H
#define VERIFY_ACCURACY_REFINEMENT_FROM_TABLE_H

#include "verify/accuracy/refinement.h"
#include "verify/table/table.h"

/* Has a quantity for each column in each of the table's series, and the finest of all their sizes.
 * Findings say what was guessed, where the user made no choice. */
refinement_series refinement_of_table(study_record *record, const level_table *table,
                                      const column_choice *choice);

#endif
