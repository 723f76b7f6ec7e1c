#include "solver/linear/bordering.h"

#include "solver/base/memory.h"

#include <float.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
  wf_row_source source;
  int count, triangle;
} dense_pattern;

static void list_all(const wf_row_source *self, int row, wf_rows *rows) {
  const dense_pattern *of = (const dense_pattern *)self;
  for (int column = 0; column < of->count; column++)
    if ((column < row ? WF_LOWER : WF_UPPER) == of->triangle)
      wf_rows_insert(rows, column);
}

static wf_error allocate(wf_bordering *b, const wf_lumped *all) {
  const dense_pattern lower = {{list_all}, all->count, WF_LOWER},
                      upper = {{list_all}, all->count, WF_UPPER};
  b->responses = wf_allocate(wf_unknown_count(all->mesh), all->count * sizeof *b->responses);
  b->amounts = wf_allocate(all->count, sizeof *b->amounts);
  b->sizes = wf_allocate(all->count, sizeof *b->sizes);
  b->schur = (wf_matrix){.rows = {all->count, 1}, .width = 1};
  if (!b->responses || !b->amounts || !b->sizes)
    return WF_NO_MEMORY;
  const wf_error error = wf_matrix_init_blocks(
      &b->schur, (const wf_row_source *[]){&lower.source, &upper.source}, WF_DOUBLE);
  return error ? error : wf_direct_create(&b->schur, &b->factors);
}

void wf_bordering_release(wf_bordering *b) {
  free(b->responses);
  free(b->amounts);
  free(b->sizes);
  wf_matrix_release(&b->schur);
  wf_direct_destroy(b->factors);
}

static double *response_to(const wf_bordering *b, const wf_lumped *all, int k) {
  return &b->responses[k * wf_unknown_count(all->mesh)];
}

static void add_multiple(const wf_mesh *mesh, double to[], double factor, const double x[]) {
  const size_t size = wf_unknown_count(mesh);
  WF_PARALLEL_FOR(mesh)
  for (size_t at = 0; at < size; at++)
    to[at] += factor * x[at];
}

/* If the outlets' pressures all rise by 1, so does the fluid's, and nothing moves. A cycle would
 * miss that by a small flux, which a large resistance turns into a large pressure. So the widest
 * outlet's response is replaced by that rise. */
static int widest_outlet(const wf_lumped *all) {
  int widest = -1;
  for (int k = 0; all->hold_level && k < all->count; k++)
    if (all->at[k].is_outlet && (widest < 0 || all->at[k].area > all->at[widest].area))
      widest = k;
  return widest;
}

static void set_to_rise(const wf_lumped *all, double response[]) {
  memset(response, 0, wf_unknown_count(all->mesh) * sizeof *response);
  wf_shift_pressure(all->mesh, 1, response);
  for (int k = 0; k < all->count; k++)
    response[all->at[k].unknown] = all->at[k].is_outlet;
}

static wf_error find_responses(const wf_bordering *b, const wf_system *system, const double u[],
                               wf_linearisation kind, const wf_nodal_inverse *inverse) {
  const wf_lumped *all = &system->lumped;
  const int widest = widest_outlet(all);
  double *fall = wf_allocate(wf_unknown_count(all->mesh), sizeof *fall);
  if (!fall)
    return WF_NO_MEMORY;
  for (int k = 0; k < all->count; k++) {
    double *response = response_to(b, all, k);
    if (k == widest)
      continue;
    fall[all->at[k].unknown] = -1;
    wf_assemble_change(system, u, kind, fall, response);
    fall[all->at[k].unknown] = 0;
    inverse->apply(inverse, response);
    for (int j = 0; j < all->count; j++)
      response[all->at[j].unknown] = j == k;
  }
  free(fall);
  if (widest >= 0)
    set_to_rise(all, response_to(b, all, widest));
  return WF_OK;
}

static double entry_of(const wf_bordering *b, const wf_system *system, int row, int column) {
  const wf_lumped *all = &system->lumped;
  return wf_lumped_row(all, &all->at[row], &system->now, response_to(b, all, column));
}

/* Its entries differ in their units and by the resistances, which must not pass for singularity. */
static void set_schur(wf_bordering *b, const wf_system *system) {
  const int count = system->lumped.count;
  for (int j = 0; j < count; j++) {
    b->sizes[j].row = DBL_MIN;
    for (int k = 0; k < count; k++)
      b->sizes[j].row = fmax(b->sizes[j].row, fabs(entry_of(b, system, j, k)));
  }
  for (int k = 0; k < count; k++) {
    double *column = b->amounts, size = DBL_MIN;
    for (int j = 0; j < count; j++) {
      column[j] = entry_of(b, system, j, k) / b->sizes[j].row;
      size = fmax(size, fabs(column[j]));
    }
    for (int j = 0; j < count; j++)
      wf_matrix_set(&b->schur, j, k, &(wf_block){k, {{column[j] / size}}});
    b->sizes[k].column = size;
  }
}

wf_error wf_bordering_prepare(wf_bordering *b, const wf_system *system, const double u[],
                              wf_linearisation kind, const wf_nodal_inverse *inverse,
                              wf_regularity *found) {
  const wf_lumped *all = &system->lumped;
  if (all->count == 0)
    return WF_OK;
  wf_error error = b->responses ? WF_OK : allocate(b, all);
  if (!error)
    error = find_responses(b, system, u, kind, inverse);
  if (error)
    return error;
  set_schur(b, system);
  return wf_direct_factor(b->factors, &b->schur, found);
}

void wf_bordering_apply(const wf_bordering *b, const wf_system *system, double z[]) {
  const wf_lumped *all = &system->lumped;
  if (all->count == 0)
    return;
  for (int k = 0; k < all->count; k++) {
    b->amounts[k] = z[all->at[k].unknown];
    z[all->at[k].unknown] = 0;
    b->amounts[k] -= wf_lumped_row(all, &all->at[k], &system->now, z);
    b->amounts[k] /= b->sizes[k].row;
  }
  wf_direct_solve(b->factors, b->amounts, b->amounts);
  for (int k = 0; k < all->count; k++)
    add_multiple(all->mesh, z, b->amounts[k] / b->sizes[k].column, response_to(b, all, k));
}
