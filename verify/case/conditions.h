/* The section `boundaries` as the solver's conditions. */
#ifndef VERIFY_CASE_CONDITIONS_H
#define VERIFY_CASE_CONDITIONS_H

#include "verify/case/case.h"

/* Gives each partner of a periodic boundary an entry in the resolved tree, if it has none. */
bool add_periodic_partners(flow_case *c, failure *why);

/* Sets the case's boundaries and conditions. It needs the exact solution's fields. */
bool load_conditions(flow_case *c, failure *why);

/* On the unrefined mesh: joins the periodic boundaries, and checks that all lie as their conditions
 * need. */
bool place_conditions(flow_case *c, failure *why);

/* On the refined mesh: gives the inflows with a rate their profiles. */
bool shape_inflows(flow_case *c, failure *why);

/* The index of a periodic boundary's partner, if this is the first of the two that names the other.
 * Otherwise −1. */
int periodic_partner(const flow_case *c, int boundary);

#endif
