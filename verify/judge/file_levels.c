#include "verify/judge/file_levels.h"

#include <stdlib.h>

static refined_in direction_of(const file_series *f) {
  bool has_one_mesh = f->count > 1;
  for (int k = 1; k < f->count; k++)
    has_one_mesh &= f->readings[k].file.cells == f->readings[0].file.cells;
  const bool is_unsteady =
      is_unsteady_flow(f->c) || f->sizes || f->readings->file.last_interval > 0;
  return f->has_direction ? f->direction : has_one_mesh && is_unsteady ? IN_TIME : IN_SPACE;
}

/* Whether the files list their times at intervals that all differ, as if at every step. */
static bool lists_steps(const file_series *f) {
  for (int k = 0; k < f->count; k++)
    for (int j = 0; j < f->count; j++) {
      const double ratio = f->readings[k].file.last_interval / f->readings[j].file.last_interval;
      if (j != k && !(fabs(ratio - 1) > 0.01))
        return false;
    }
  return f->count > 1;
}

static const double *time_steps_of(study_record *record, const file_series *f, bool is_listed) {
  double *steps = arena_allocate(&record->pool, f->count, sizeof *steps);
  for (int k = 0; k < f->count; k++)
    steps[k] = is_listed ? f->readings[k].file.last_interval : ldexp(1, -k);
  add_finding(record, "%s --sizes gives the true steps.",
              is_listed
                  ? "Each file's time step is taken to be the interval between its last times."
                  : "The files give no time steps, so each is taken to have half the step of the "
                    "one before it.");
  return steps;
}

typedef struct {
  const file_reading *reading;
  double size, h;
} sized_reading;

/* Of equal sizes, the later file comes later. */
static int coarser_first(const void *a, const void *b) {
  const sized_reading *p = a, *q = b;
  return p->h != q->h ? (p->h < q->h) - (p->h > q->h)
                      : (p->reading > q->reading) - (p->reading < q->reading);
}

static void keep_distinct(study_record *record, int count, sized_reading all[], file_levels *l) {
  qsort(all, count, sizeof *all, coarser_first);
  int distinct = 0;
  for (int k = 0; k < count; k++)
    distinct += k == count - 1 || all[k].h != all[k + 1].h;
  name_list left_out = {0};
  for (int k = 0; k < count; k++) {
    const bool is_repeated = k < count - 1 && all[k].h == all[k + 1].h;
    if (is_repeated || distinct-- > MAX_LEVELS) {
      name_list_add(&record->pool, &left_out, all[k].reading->file.path, 0);
      continue;
    }
    l->at[l->series.levels] = all[k].reading;
    l->h[l->series.levels] = all[k].h;
    l->series.sizes[l->series.levels++] = all[k].size;
  }
  if (left_out.count > 0)
    add_finding(
        record,
        "The orders leave out %s. They take one file of each size, and the finest %d at most. "
        "If the files differ in their time step, give --in time.",
        name_list_in_words(&record->pool, &left_out, 4), MAX_LEVELS);
}

file_levels find_levels(study_record *record, const file_series *files) {
  file_levels l = {direction_of(files)};
  const int dim = files->readings->file.dim;
  static const char *const names[] = {"cells", "time step", "relative time step", "h"};
  l.sizes_from = files->sizes              ? FROM_USER
                 : l.direction == IN_SPACE ? FROM_CELLS
                 : lists_steps(files)      ? FROM_TIMES
                                           : FROM_HALVING;
  const char *name = names[files->sizes && l.direction == IN_TIME ? FROM_TIMES : l.sizes_from];
  const double *sizes = files->sizes || l.direction == IN_SPACE
                            ? files->sizes
                            : time_steps_of(record, files, l.sizes_from == FROM_TIMES);
  sized_reading *all = arena_allocate(&record->pool, files->count, sizeof *all);
  for (int k = 0; k < files->count; k++) {
    const file_reading *r = &files->readings[k];
    all[k] = sizes ? (sized_reading){r, sizes[k], sizes[k]}
                   : (sized_reading){r, r->file.cells, pow(r->file.cells, -1.0 / dim)};
  }
  l.series = (refinement_series){name, sizes ? name : TEXT(record, "h = cells^(-1/%d)", dim)};
  keep_distinct(record, files->count, all, &l);
  /* The file's degree says nothing of a scheme in time. Finite volumes mostly have order 2. */
  l.series.formal_order =
      l.direction == IN_TIME ? NAN : fmax(finest_reading(&l)->file.velocity.degree, 1) + 1;
  return l;
}

bool seem_nested(const file_levels *l) {
  for (int k = l->series.levels - 1; k > 0 && k >= l->series.levels - 2; k--) {
    const double ratio = (double)l->at[k]->file.cells / l->at[k - 1]->file.cells;
    if (ratio != 1 && ratio != 1 << l->at[k]->file.dim)
      return false;
  }
  return true;
}

quantity quantity_on(const file_levels *l, const char *name, quantity_role role) {
  quantity q = {{"", name, l->series.levels, .formal_order = l->series.formal_order}, role};
  for (int k = 0; k < q.at.levels; k++) {
    q.at.cells[k] = l->series.sizes[k];
    q.at.h[k] = l->h[k];
    q.at.values[k] = value_of_reading(l->at[k], name);
    q.has_gaps |= !isfinite(q.at.values[k]);
  }
  const file_reading *finest = finest_reading(l);
  const int index = name_list_find(&finest->values, name);
  const struct uncertainty u = index < 0 ? (struct uncertainty){0} : finest->uncertainties[index];
  q.noise = u.round_off;
  q.digits = 2 * u.rounding;
  q.omitted.has[OMITS_MESH] = l->direction == IN_TIME && l->at[0]->file.cells == finest->file.cells;
  return q;
}

double order_up_to(const quantity *q, int level) {
  const series *s = &q->at;
  return observed_order(s->h[level - 1], s->values[level - 1], s->h[level], s->values[level]);
}
