#include "solver/solve/extrapolation.h"

#include "solver/base/memory.h"

void wf_extrapolation_release(wf_extrapolation *e) {
  while (e->count > 0)
    free(e->difference[--e->count]);
}

/* Adds ‖∇ᵏv‖² to square[k], for k from 1 to e->count. */
static void update(const wf_extrapolation *e, wf_range nodes, const double u[], double square[]) {
  for (int node = nodes.first; node < nodes.end; node++)
    for (int i = 0; i <= e->mesh->dim; i++) {
      const size_t at = wf_unknown(e->mesh, node, i);
      double difference = u[at];
      for (int k = 0; k < e->count; k++) {
        const double before = e->difference[k][at];
        e->difference[k][at] = difference;
        difference -= before;
        square[k + 1] += i < e->mesh->dim ? difference * difference : 0;
      }
    }
}

wf_error wf_extrapolation_grow(wf_extrapolation *e) {
  if (!(e->difference[e->count] = wf_allocate(wf_unknown_count(e->mesh), sizeof(double))))
    return WF_NO_MEMORY;
  e->count++;
  return WF_OK;
}

wf_error wf_extrapolation_add(wf_extrapolation *e, const double u[]) {
  const wf_mesh *mesh = e->mesh;
  const int known = e->count; /* the differences beyond ∇ᵏⁿᵒʷⁿ mean nothing yet */
  if (e->count < WF_MAX_DIFFERENCES && wf_extrapolation_grow(e))
    return WF_NO_MEMORY;
  double square[WF_MAX_PARTS][WF_MAX_DIFFERENCES + 1] = {{0}};
  WF_PARALLEL_FOR(mesh)
  for (int part = 0; part < mesh->part_count; part++)
    update(e, wf_slots_of_part(mesh, part), u, square[part]);
  int least = 1;
  for (int k = 1; k <= known; k++) {
    for (int part = 1; part < mesh->part_count; part++)
      square[0][k] += square[part][k];
    least = square[0][k] < square[0][least] ? k : least;
  }
  /* While the differences still fall, the one that could not be tested is trusted too. */
  e->degree = least == known && known < e->count ? known : least - 1;
  return WF_OK;
}

void wf_extrapolate(const wf_extrapolation *e, double next[]) {
  const size_t size = wf_unknown_count(e->mesh);
  WF_PARALLEL_FOR(e->mesh)
  for (size_t at = 0; at < size; at++) {
    double sum = 0;
    for (int k = e->degree; k >= 0; k--)
      sum += e->difference[k][at];
    next[at] = sum;
  }
}
