/* Points and weights that integrate polynomials on the reference cells. */
#ifndef WF_ELEMENT_INTEGRATION_RULES_H
#define WF_ELEMENT_INTEGRATION_RULES_H

#include "solver/weakflow.h"

enum { WF_MAX_RULE_POINTS = 144 };

typedef struct {
  int count;
  wf_vector xi[WF_MAX_RULE_POINTS];
  double weight[WF_MAX_RULE_POINTS];
} wf_weighted_points;

/* Fills a zeroed rule that is exact for this degree: on a cube, in each coordinate; on a prism, in
 * the triangle and along the axis; on a pyramid, in each of x/(1 − z), y/(1 − z) and z. False
 * without memory. */
typedef bool wf_rule_function(int dim, int degree, wf_weighted_points *rule);

wf_rule_function wf_cube_rule, wf_simplex_rule, wf_prism_rule, wf_pyramid_rule;

#endif
