/* The `views` of a case, and all else that its pictures may show. */
#ifndef VERIFY_MEASURE_CASE_VIEWS_H
#define VERIFY_MEASURE_CASE_VIEWS_H

#include "verify/case/case.h"

/* Refuses a view that would show nothing. */
bool check_views(const flow_case *c, failure *why);

/* Refuses a time.frame_interval that gives too many frames, or only the first. */
bool check_frames(const flow_case *c, failure *why);

/* Zero if the case asks for no frames. */
double frame_interval_of(const flow_case *c);

/* A new array for a run's entry, with the domain, its obstacles and the checked views. */
json_t *describe_views(const flow_case *c);

#endif
