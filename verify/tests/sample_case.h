/* A case on a mesh of two cells, for tests to edit. */
#ifndef VERIFY_TESTS_SAMPLE_CASE_H
#define VERIFY_TESTS_SAMPLE_CASE_H

#include "solver/tests/testing.h"
#include "verify/case/case.h"

extern const char good_case[], good_mesh[];

/* Does all that comes before a solve, with the texts as d/c.yaml and d/two.msh. The override may be
 * NULL. */
bool load(const char *case_text, const char *mesh_text, const char *override, flow_case *c,
          failure *why);

/* The text with its first `from` replaced. */
const char *edited(arena *pool, const char *text, const char *from, const char *to);

void assert_refused(const char *case_text, const char *mesh_text, const char *override,
                    const char *message);

/* The case is accepted, with one warning that has the message, or with none if that is NULL. */
void assert_warned(const char *case_text, const char *mesh_text, const char *override,
                   const char *message);

/* An edit, and a part of what is said of it. */
typedef struct {
  const char *from, *to, *message;
} mistake;

#endif
