#include "cli/expect_option.h"

/* Orders in theory differ by halves, so this tells each from the next lower one. */
static const double usual_margin = 0.25;

/* A column's name may hold an equals sign, and an order cannot. */
static bool parse_expected_order(arguments *a, int index, double margin, failure *why) {
  const char *text = a->expectations.items[index], *sign = strrchr(text, '=');
  const place where = {arena_format(&a->pool, "--expect %s", text), 0};
  const double order = sign && sign > text ? number_in_option(sign + 1) : NAN;
  if (!(order > 0))
    return FAIL_INPUT(why, where,
                      "expected QUANTITY=ORDER with a positive order, such as error.velocity_l2=2");
  const char *name = arena_copy(&a->pool, text, (size_t)(sign - text));
  for (int k = 0; k < index; k++)
    if (strcmp(a->expected_orders[k].quantity, name) == 0)
      return FAIL_INPUT(why, where, "that quantity has an expected order already");
  a->expected_orders[index] = (expected_order){NULL, name, order, margin};
  return margin < order ||
         FAIL_INPUT(why, where, "with a margin of %g any order would pass; give a smaller --margin",
                    margin);
}

bool parse_expected_orders(arguments *a, failure *why) {
  const double margin = a->margin ? number_in_option(a->margin) : usual_margin;
  if (!(margin >= 0))
    return FAIL_INPUT(why, (place){0}, "--margin needs a number that is not negative, not '%s'",
                      a->margin);
  if (a->margin && a->expectations.count == 0)
    return FAIL_INPUT(why, (place){0}, "--margin needs --expect");
  a->expected_orders = arena_allocate(&a->pool, a->expectations.count, sizeof *a->expected_orders);
  for (int k = 0; k < a->expectations.count; k++)
    if (!parse_expected_order(a, k, margin, why))
      return false;
  return true;
}

bool check_expected_names(const arguments *a, const name_list *quantities, const char *file,
                          failure *why) {
  arena pool = {0};
  bool ok = true;
  for (int k = 0; ok && k < a->expectations.count; k++) {
    const char *name = a->expected_orders[k].quantity;
    ok = name_list_find(quantities, name) >= 0 ||
         FAIL_INPUT(why, ((place){file, 0}), "--expect: there is no quantity '%s'%s", name,
                    name_list_hint(&pool, quantities, name));
  }
  arena_release(&pool);
  return ok;
}

void record_expected_orders(const arguments *a, study_record *record) {
  for (int k = 0; k < a->expectations.count; k++)
    expect_order(record, &a->expected_orders[k]);
}
