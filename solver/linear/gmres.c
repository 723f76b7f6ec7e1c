/* Arnoldi's process runs on M⁻¹R' − I. It has the same Krylov spaces, and where M is good it spares
 * the orthogonalisation a cancellation that single precision could not afford. */
#include "solver/linear/gmres.h"

#include "solver/base/memory.h"

/* Basis vector k is held in units of the scales, and not normalised: it has the length length[k].
 */
typedef struct {
  const wf_mesh *mesh;
  float **basis;
  double scale[WF_MAX_WIDTH], per_scale[WF_MAX_WIDTH];
  double length[WF_MAX_KRYLOV + 1];
} space;

enum { CHUNK = 1024 }; /* entries that stay in the cache, and that a float can sum */

static float dot(const float a[], const float b[], size_t first, size_t end) {
  float sum = 0;
#pragma omp simd reduction(+ : sum)
  for (size_t i = first; i < end; i++)
    sum += a[i] * b[i];
  return sum;
}

typedef struct {
  size_t first, end;
} index_range;

static index_range unknowns_of_part(const wf_mesh *mesh, int part) {
  const wf_range nodes = wf_slots_of_part(mesh, part);
  return (index_range){wf_unknown(mesh, nodes.first, 0), wf_unknown(mesh, nodes.end, 0)};
}

static size_t chunk_end(size_t first, index_range all) {
  return first + CHUNK < all.end ? first + CHUNK : all.end;
}

/* Vector k becomes x − less; `less` may be NULL. */
static void put(const space *s, int k, const double x[], const double less[]) {
  const wf_mesh *mesh = s->mesh;
  WF_PARALLEL_FOR(mesh)
  for (int node = 0; node < wf_slot_count(mesh); node++)
    for (int i = 0; i <= mesh->dim; i++) {
      const size_t at = wf_unknown(mesh, node, i);
      s->basis[k][at] = (float)((x[at] - (less ? less[at] : 0)) * s->per_scale[i]);
    }
}

/* x = Σ y[j] vⱼ for the unit vectors vⱼ, first ≤ j < end. */
static void combine(const space *s, int first, int end, const double y[], double x[]) {
  const wf_mesh *mesh = s->mesh;
  double factor[WF_MAX_KRYLOV + 1];
  for (int j = first; j < end; j++)
    factor[j] = s->length[j] > 0 ? y[j] / s->length[j] : 0;
  WF_PARALLEL_FOR(mesh)
  for (int node = 0; node < wf_slot_count(mesh); node++)
    for (int i = 0; i <= mesh->dim; i++) {
      const size_t at = wf_unknown(mesh, node, i);
      double sum = 0;
      for (int j = first; j < end; j++)
        sum += factor[j] * s->basis[j][at];
      x[at] = sum * s->scale[i];
    }
}

/* Sets h[j] to the part of vector k along vⱼ, for j < k. */
static void project(const space *s, int k, double h[]) {
  double of[WF_MAX_PARTS][WF_MAX_KRYLOV];
  WF_PARALLEL_FOR(s->mesh)
  for (int part = 0; part < s->mesh->part_count; part++) {
    const index_range all = unknowns_of_part(s->mesh, part);
    for (int j = 0; j < k; j++)
      of[part][j] = 0;
    for (size_t first = all.first; first < all.end; first += CHUNK)
      for (int j = 0; j < k; j++)
        of[part][j] += dot(s->basis[j], s->basis[k], first, chunk_end(first, all));
  }
  for (int j = 0; j < k; j++) {
    h[j] = 0;
    for (int part = 0; part < s->mesh->part_count; part++)
      h[j] += of[part][j] / s->length[j];
  }
}

/* Takes those parts from vector k, and measures what is left. */
static void subtract(space *s, int k, const double h[]) {
  double of[WF_MAX_PARTS], square = 0;
  float *const w = s->basis[k];
  WF_PARALLEL_FOR(s->mesh)
  for (int part = 0; part < s->mesh->part_count; part++) {
    const index_range all = unknowns_of_part(s->mesh, part);
    of[part] = 0;
    for (size_t first = all.first; first < all.end; first += CHUNK) {
      const size_t end = chunk_end(first, all);
      for (int j = 0; j < k; j++) {
        const float factor = (float)(h[j] / s->length[j]), *v = s->basis[j];
#pragma omp simd
        for (size_t i = first; i < end; i++)
          w[i] -= factor * v[i];
      }
      of[part] += dot(w, w, first, end);
    }
  }
  for (int part = 0; part < s->mesh->part_count; part++)
    square += of[part];
  s->length[k] = sqrt(square);
}

/* The least squares problem, kept triangular by Givens rotations. */
typedef struct {
  double column[WF_MAX_KRYLOV][WF_MAX_KRYLOV + 1];
  double cosine[WF_MAX_KRYLOV], sine[WF_MAX_KRYLOV], right_side[WF_MAX_KRYLOV + 1];
} least_squares;

static void rotate(double pair[2], double cosine, double sine) {
  const double first = cosine * pair[0] + sine * pair[1];
  pair[1] = cosine * pair[1] - sine * pair[0];
  pair[0] = first;
}

static void triangulate(least_squares *q, int k) {
  double *h = q->column[k];
  for (int j = 0; j < k; j++)
    rotate(&h[j], q->cosine[j], q->sine[j]);
  q->cosine[k] = h[k] / hypot(h[k], h[k + 1]);
  q->sine[k] = h[k + 1] / hypot(h[k], h[k + 1]);
  q->right_side[k + 1] = 0;
  rotate(&h[k], q->cosine[k], q->sine[k]);
  rotate(&q->right_side[k], q->cosine[k], q->sine[k]);
}

static void back_substitute(const least_squares *q, int count, double y[]) {
  for (int k = count - 1; k >= 0; k--) {
    y[k] = q->right_side[k];
    for (int j = k + 1; j < count; j++)
      y[k] -= q->column[j][k] * y[j];
    y[k] /= q->column[k][k];
  }
}

static double length_of(const double x[], int count) {
  double square = 0;
  for (int j = 0; j < count; j++)
    square += x[j] * x[j];
  return sqrt(square);
}

/* The residual estimates the error that is left, so adding it does the work of one more cycle.
 * That helps only where a cycle contracts. */
static void add_residual(const least_squares *q, int count, double y[]) {
  double residual[WF_MAX_KRYLOV + 1] = {0};
  residual[count] = q->right_side[count];
  for (int j = count - 1; j >= 0; j--)
    rotate(&residual[j], q->cosine[j], -q->sine[j]);
  for (int j = 0; j <= count; j++)
    y[j] += residual[j];
}

static bool has_vector(wf_gmres *gmres, int k) {
  if (!gmres->basis[k])
    gmres->basis[k] = wf_allocate(wf_unknown_count(gmres->system->problem.mesh), sizeof(float));
  return gmres->basis[k];
}

wf_error wf_gmres_solve(wf_gmres *gmres, const wf_gmres_task *task, double z[], double x[],
                        wf_gmres_outcome *outcome) {
  space s = {gmres->system->problem.mesh, gmres->basis};
  for (int i = 0; i <= s.mesh->dim; i++) {
    s.scale[i] = i < s.mesh->dim ? task->scales.velocity : task->scales.pressure;
    s.per_scale[i] = 1 / s.scale[i];
  }
  if (!has_vector(gmres, 0))
    return WF_NO_MEMORY;
  put(&s, 0, z, NULL);
  subtract(&s, 0, NULL);
  least_squares q;
  q.right_side[0] = s.length[0];
  double y[WF_MAX_KRYLOV + 1], reduction = 1, contraction = 0;
  int k = 0;
  for (; k < WF_MAX_KRYLOV && reduction > task->reduction; k++) {
    if (!has_vector(gmres, k + 1))
      return WF_NO_MEMORY;
    y[k] = 1;
    combine(&s, k, k + 1, y, x);
    wf_assemble_change(gmres->system, task->u, task->kind, x, z);
    wf_precondition(task->preconditioner, z);
    put(&s, k + 1, z, x);
    project(&s, k + 1, q.column[k]);
    subtract(&s, k + 1, q.column[k]);
    q.column[k][k + 1] = s.length[k + 1];
    contraction = fmax(contraction, length_of(q.column[k], k + 2));
    q.column[k][k] += 1;
    triangulate(&q, k);
    reduction = fabs(q.right_side[k + 1]) / s.length[0] * fmin(2 * contraction, 1);
  }
  back_substitute(&q, k, y);
  y[k] = 0;
  if (2 * contraction < 1)
    add_residual(&q, k, y);
  combine(&s, 0, k + 1, y, x);
  /* No later step would undo what the basis's round-off does to these. */
  wf_constrain_step(gmres->system, x);
  *outcome = (wf_gmres_outcome){k, reduction, contraction};
  return WF_OK;
}

void wf_gmres_release(wf_gmres *gmres) {
  for (int k = 0; k <= WF_MAX_KRYLOV; k++) {
    free(gmres->basis[k]);
    gmres->basis[k] = NULL;
  }
}
