/* A check's entry in the results: a claim with its verdict. */
#ifndef VERIFY_RESULTS_CHECK_ENTRY_H
#define VERIFY_RESULTS_CHECK_ENTRY_H

#include "verify/results/top_level.h"

typedef enum {
  VERDICT_UNKNOWN,
  VERDICT_PASS,
  VERDICT_FAIL,
  VERDICT_DIFFERS,
  VERDICT_SKIPPED
} verdict;

typedef enum { WITHIN, BELOW, ABOVE } relation;

typedef enum {
  PAPER,
  EXPECTATION,
  SOLVE,
  IDENTITY,
  ORDER,
  BASELINE,
  ITERATIONS,
  TARGET, /* one of our own: to differ from it is to miss it */
  CLAIM_KINDS
} claim_kind;

typedef struct {
  const json_t *json;
  const char *id, *study, *run;
  const char *claim, *source, *basis, *note;
  const char *repeat; /* the command, where `weakflow check` fails */
  double expected, measured, tolerance;
  double band[2]; /* of a stated disagreement */
  bool has_band;
  relation relation; /* ABOVE if it is unknown */
  claim_kind kind;   /* PAPER if it is unknown */
  verdict verdict;
  const char *verdict_name;
  const json_t *depends_on; /* NULL, or the case keys of the choices under which it turns */
} check_view;

check_view view_check(const json_t *check);

/* What the claim says, without the colon and the words on how it is measured. */
const char *statement_of(arena *pool, const check_view *check);

#define FOR_CHECKS(check, list) FOR_VIEWS(check_view, check, view_check, list)

entry_list all_checks(const json_t *results);

/* All checks if `study` is NULL. */
entry_list checks_of_study(const json_t *results, const char *study);
entry_list checks_of_run(const json_t *results, const char *run);
entry_list checks_with_verdict(const json_t *results, verdict wanted);

/* A new entry. `run` may be NULL; `json`, `repeat`, `verdict_name` and `depends_on` are not used.
 */
json_t *describe_check(const check_view *check);

/* For the entry of a check or a comparison. Spaces separate the keys; with none it has no mark. */
void set_depends_on(const json_t *entry, const char *keys);

/* Gives the study's checks that fail the command that repeats them. */
void set_repeat_command(json_t *results, const char *study, const char *command);

#endif
