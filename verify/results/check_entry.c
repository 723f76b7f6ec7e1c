#include "verify/results/check_entry.h"

#include "verify/base/json_keys.h"

static const char *const verdicts[] = {[VERDICT_UNKNOWN] = "",
                                       [VERDICT_PASS] = "pass",
                                       [VERDICT_FAIL] = "fail",
                                       [VERDICT_DIFFERS] = "differs",
                                       [VERDICT_SKIPPED] = "skipped"};
static const char *const relations[] = {[WITHIN] = "within", [BELOW] = "below", [ABOVE] = "above"};
static const char *const kinds[CLAIM_KINDS] = {
    [PAPER] = "paper",           [EXPECTATION] = "expect", [SOLVE] = "solve",
    [IDENTITY] = "identity",     [ORDER] = "order",        [BASELINE] = "baseline",
    [ITERATIONS] = "iterations", [TARGET] = "target"};

check_view view_check(const json_t *check) {
  check_view view = {.json = check,
                     .id = id_of(check),
                     .study = text_at(check, "study"),
                     .run = text_at(check, "run"),
                     .claim = text_at(check, "claim"),
                     .source = text_at(check, "source"),
                     .basis = text_at(check, "basis"),
                     .note = text_at(check, "note"),
                     .repeat = text_at(check, "repeat"),
                     .expected = number_at(check, "expected"),
                     .measured = number_at(check, "measured"),
                     .tolerance = number_at(check, "tolerance"),
                     .has_band = json_object_get(check, "band") != NULL,
                     .relation = choice_at(check, "relation", relations, COUNT(relations), ABOVE),
                     .kind = choice_at(check, "kind", kinds, COUNT(kinds), PAPER),
                     .verdict =
                         choice_at(check, "verdict", verdicts, COUNT(verdicts), VERDICT_UNKNOWN),
                     .verdict_name = text_at(check, "verdict"),
                     .depends_on = json_object_get(check, "depends_on")};
  numbers_at(check, "band", view.band, COUNT(view.band));
  return view;
}

const char *statement_of(arena *pool, const check_view *check) {
  return arena_copy(pool, check->claim, strcspn(check->claim, ":"));
}

entry_list all_checks(const json_t *results) {
  return (entry_list){top_level(results, TOP_CHECKS)};
}

entry_list checks_of_study(const json_t *results, const char *study) {
  return (entry_list){top_level(results, TOP_CHECKS), "study", study};
}

entry_list checks_of_run(const json_t *results, const char *run) {
  return (entry_list){top_level(results, TOP_CHECKS), "run", run};
}

entry_list checks_with_verdict(const json_t *results, verdict wanted) {
  return (entry_list){top_level(results, TOP_CHECKS), "verdict", verdicts[wanted]};
}

json_t *describe_check(const check_view *check) {
  json_t *entry = json_pack(
      "{ss ss so so ss so so so ss so so ss ss*}", "id", check->id, "study", check->study, "claim",
      json_of_text(check->claim), "source", json_of_text(check->source), "relation",
      relations[check->relation], "expected", json_of_number(check->expected), "measured",
      json_of_number(check->measured), "tolerance", json_of_number(check->tolerance), "verdict",
      verdicts[check->verdict], "note", json_of_text(check->note), "basis",
      json_of_text(check->basis), "kind", kinds[check->kind], "run", check->run);
  for (int k = 0; check->has_band && k < COUNT(check->band); k++)
    append_to(entry, "band", json_of_number(check->band[k]));
  return entry;
}

void set_depends_on(const json_t *entry, const char *keys) {
  json_object_del((json_t *)entry, "depends_on");
  if (*keys)
    json_object_set_new((json_t *)entry, "depends_on", json_of_words(keys));
}

void set_repeat_command(json_t *results, const char *study, const char *command) {
  FOR_CHECKS(check, checks_of_study(results, study))
    if (check.verdict == VERDICT_FAIL)
      json_object_set_new((json_t *)check.json, "repeat", json_of_text(command));
}
