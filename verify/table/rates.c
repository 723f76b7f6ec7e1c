/* Tables often give a rate of convergence beside an error. Such a column is known by its numbers,
 * which follow from another column's; by its gap at the first level; and by its name. */
#include "verify/table/internal.h"

#include <math.h>

enum { FARTHEST_SOURCE = 20 }; /* columns to the left of its rate */

/* How a rate may follow from the factor q by which its source falls between two levels: as q^power,
 * as power log2 q, or as power log q / |log r| for the ratio r of the sizes. */
typedef struct {
  const level_column *source;
  bool of_changes; /* q is that of the source's changes, as in Richardson's order */
  int shift;       /* 1 if a rate stands beside the coarser of its levels */
  enum { RATIO, LOG2, ORDER } form;
  int power;
  const level_column *sizes;
} rate_law;

static double rate_by(const rate_law *law, double q, int level) {
  if (law->form != ORDER)
    return law->form == RATIO ? pow(q, law->power) : law->power * log2(q);
  const numeral *size = law->sizes->numbers + level;
  return law->power * log(q) / fabs(log(size[0].value / size[-1].value));
}

static double rounding_of(numeral rate) { return fmin(rate.unit, 0.1); }

/* To within the rounding of the rate and of its source. */
static bool agrees(const rate_law *law, numeral rate, int level) {
  const numeral *n = law->source->numbers + level;
  const double fine = law->of_changes ? n[0].value - n[-1].value : n[0].value;
  const double coarse = law->of_changes ? n[-1].value - n[-2].value : n[-1].value;
  const double q = fabs(coarse / fine), expected = rate_by(law, q, level);
  const double blur = fmin(fabs(n[0].unit / fine) + fabs(n[-1].unit / coarse), 0.05) + 1e-5;
  return fabs(rate.value - expected) <=
         rounding_of(rate) + fabs(rate_by(law, q * (1 + blur), level) - expected);
}

/* The number of rates that the law gives, or 0 if it fails for any. */
static int count_agreements(const rate_law *law, const level_column *rates, const level_table *t) {
  int count = 0;
  FOR_SERIES(s, t)
    for (int level = s->first + 1 + law->of_changes; level < s->first + s->rows; level++) {
      const numeral rate = rates->numbers[level - law->shift];
      if (!isnan(rate.value) && !agrees(law, rate, level))
        return 0;
      count += !isnan(rate.value);
    }
  return count;
}

typedef struct {
  int agreements; /* of the best law */
  bool is_of_errors, may_be_ratio;
  int dimension; /* that an order against a count implies, or −1 if several fit */
} rate_evidence;

static bool weigh(rate_evidence *e, rate_law law, const level_column *rates, const level_table *t) {
  bool holds = false;
  for (int way = 0; way < 3; way++) {
    law.shift = way == 1;
    law.of_changes = way == 2;
    const int count = count_agreements(&law, rates, t);
    e->agreements = count > e->agreements ? count : e->agreements;
    e->is_of_errors |= count > 0 && !law.of_changes;
    holds |= count > 0;
  }
  return holds;
}

static void weigh_orders(rate_evidence *e, const level_column *source, const level_column *sizes,
                         const level_column *rates, const level_table *t) {
  const bool was_known = e->dimension != 0;
  for (int d = 1; d <= 3; d++)
    if (weigh(e, (rate_law){source, .form = ORDER, d, sizes}, rates, t) && !was_known)
      e->dimension = e->dimension ? -1 : d;
  weigh(e, (rate_law){source, .form = ORDER, -1, sizes}, rates, t);
}

/* deal.II may take its orders against the unknowns, even beside a column of cells. */
static rate_evidence evidence_of(const level_column *source, const level_column *unknowns,
                                 const level_column *rates, const level_table *t) {
  rate_evidence e = {0};
  for (int power = -1; power <= 1; power += 2) {
    e.may_be_ratio |= weigh(&e, (rate_law){source, .form = RATIO, power}, rates, t);
    weigh(&e, (rate_law){source, .form = LOG2, power}, rates, t);
  }
  weigh_orders(&e, source, &t->size, rates, t);
  if (unknowns)
    weigh_orders(&e, source, unknowns, rates, t);
  return e;
}

/* Every series lacks a value at one end, or has a 0 in its place. */
static bool has_gaps(const level_column *c, const level_table *t) {
  FOR_SERIES(s, t)
    if (fabs(c->numbers[s->first].value) > 0 && fabs(c->numbers[s->first + s->rows - 1].value) > 0)
      return false;
  return true;
}

/* Such a column, as a symmetric body's lift is, would be the order of any that hardly changes. */
static bool is_nearly_zero(const level_column *c, int rows) {
  for (int i = 0; i < rows; i++)
    if (fabs(c->numbers[i].value) > 1.5 * rounding_of(c->numbers[i]))
      return false;
  return true;
}

static bool has_dash(const raw_table *raw, int column) {
  for (int i = 0; i < raw->row_count; i++)
    if (span_is_among(raw->rows[i].fields[column], "-"))
      return true;
  return false;
}

bool take_as_rate(const raw_table *raw, level_column all[], int column, level_table *table) {
  const level_column *rates = &all[column], *unknowns = NULL;
  const int width = raw->header.names.filled;
  const bool has_gap = has_gaps(rates, table), is_unnamed = !*rates->name;
  const bool is_named = rates->kind == COLUMN_ESTIMATE || names_a_rate(&raw->header.names, column);
  if (!is_named && !is_unnamed && (!has_gap || is_nearly_zero(rates, table->rows)))
    return false;
  for (int k = width - 1; k >= 0; k--)
    unknowns = all[k].kind == COLUMN_UNKNOWNS ? &all[k] : unknowns;
  for (int k = column - 1; k >= 0 && k >= column - FARTHEST_SOURCE; k--) {
    level_column *source = &all[k];
    if (source->kind < COLUMN_ERROR || k == raw->header.size_column)
      continue;
    const rate_evidence e = evidence_of(source, unknowns, rates, table);
    if (e.agreements < (has_gap && (is_named || is_unnamed) ? 1 : 2))
      continue;
    source->has_rate |= e.is_of_errors;
    if (!table->dimension && e.dimension > 0 && !e.may_be_ratio)
      table->dimension = e.dimension;
    return true;
  }
  return rates->kind == COLUMN_ESTIMATE ||
         (has_gap && (is_named || (is_unnamed && has_dash(raw, column))));
}
