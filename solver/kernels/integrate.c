/* The residual and its derivative: the pointwise terms, tested and summed over quadrature points.
 */
#include "solver/cell_terms.h"
#include "solver/kernels/blocks.h"
#include "solver/patch.h"

/* What the terms need at one quadrature point of a cell, or of a face if there are data. */
typedef struct {
  wf_point point;
  wf_state u;
  wf_reals f;
  wf_cell_symbols symbols;
  const wf_face_data *data;
} site;

static void visit(const wf_system *system, const wf_patch *on, const wf_face *face, int q,
                  site *at) {
  const wf_mesh *mesh = system->problem.mesh;
  at->data = NULL;
#if WF_LANES == 1
  if (face) {
    at->point =
        wf_map_side(WF_ELEMENT, &on->batch, &wf_face_rule(&system->rules, mesh, face)->points[q]);
    at->u = wf_interpolate(WF_ELEMENT, &at->point, &on->u, &on->rate);
    at->data = wf_data_of_face(system, face) + q;
    return;
  }
#endif
  (void)face;
  at->point = wf_map(WF_ELEMENT, &on->batch,
                     &wf_cell_rule(&system->rules, mesh, on->batch.cell[0])->points[q]);
  at->u = wf_interpolate(WF_ELEMENT, &at->point, &on->u, &on->rate);
  wf_load_force(WF_ELEMENT, system, &on->batch, q, at->f);
  at->symbols = wf_define_cell_symbols(&on->k, at->f, &at->u);
}

static void leave_out(wf_linearisation kind, site *at) {
  for (int i = 0; kind == WF_WITHOUT_E && i < WF_ELEMENT->dim; i++)
    at->symbols.E[i] = wf_all(0);
}

/* The terms, or with du their derivative. */
static wf_integrand integrand(const wf_coefficients *k, const site *at, const wf_state *du) {
#if WF_LANES == 1
  if (at->data)
    return du ? wf_face_derivative(k, at->data, &at->u, du) : wf_face_terms(k, at->data, &at->u);
#endif
  return du ? wf_cell_derivative(k, &at->symbols, &at->u, du)
            : wf_cell_terms(k, &at->symbols, at->f, &at->u);
}

/* The test functions, times the point's weight. */
typedef struct {
  wf_real N[WF_MAX_NODES];
  wf_reals grad_N[WF_MAX_NODES];
} tests;

static tests weigh(const wf_point *point) {
  tests t;
  for (int a = 0; a < WF_ELEMENT->nodes; a++) {
    t.N[a] = point->weight * point->N[a];
    for (int j = 0; j < WF_ELEMENT->dim; j++)
      t.grad_N[a][j] = point->weight * point->grad_N[a][j];
  }
  return t;
}

static void test(const wf_integrand *of, const tests *by, wf_local *sum) {
  const int dim = WF_ELEMENT->dim;
  for (int a = 0; a < WF_ELEMENT->nodes; a++)
    for (int i = 0; i <= dim; i++) {
      wf_real entry = sum->at[a][i] + (i < dim ? of->phi[i] : of->chi) * by->N[a];
      for (int j = 0; j < dim; j++)
        entry += (i < dim ? of->grad_phi[i][j] : of->grad_chi[j]) * by->grad_N[a][j];
      sum->at[a][i] = entry;
    }
}

static void clear(wf_local *sum) {
  for (int a = 0; a < WF_ELEMENT->nodes; a++)
    for (int i = 0; i <= WF_ELEMENT->dim; i++)
      sum->at[a][i] = wf_all(0);
}

static int points_of(const wf_system *system, const wf_face *face) {
  return face ? system->face_points : system->cell_points;
}

/* ---- R(u), and R'(u) du ---- */

static void add_to_vector(const wf_system *system, const wf_patch *on, const wf_face *face,
                          const double du[], const wf_assembly *task) {
  const int width = WF_ELEMENT->dim + 1;
  wf_local sum, change;
  clear(&sum);
  if (du)
    wf_load_local(WF_ELEMENT, &on->batch, du, &change);
  for (int q = 0; q < points_of(system, face); q++) {
    site at;
    visit(system, on, face, q, &at);
    wf_state variation;
    if (du) {
      leave_out(task->kind, &at);
      variation = wf_interpolate(WF_ELEMENT, &at.point, &change, &change);
      for (int i = 0; i < WF_ELEMENT->dim; i++)
        variation.dt_v[i] *= system->now.weight;
    }
    const wf_integrand terms = integrand(&on->k, &at, du ? &variation : NULL);
    const tests by = weigh(&at.point);
    test(&terms, &by, &sum);
  }
  for (int lane = 0; lane < WF_LANES; lane++)
    for (int a = 0; a < WF_ELEMENT->nodes; a++) {
      double *entries = &task->out[(size_t)on->batch.nodes[lane][a] * width];
      for (int i = 0; i < width; i++)
        entries[i] += WF_LANE(sum.at[a][i], lane);
    }
}

/* ---- R'(u) ---- */

static wf_state trial_function(const wf_point *point, int node, int component, double time_weight) {
  const int dim = WF_ELEMENT->dim;
  wf_state du = {0};
  *(component < dim ? &du.v[component] : &du.p) = wf_all(point->N[node]);
  for (int j = 0; j < dim; j++)
    (component < dim ? du.grad_v[component] : du.grad_p)[j] = point->grad_N[node][j];
  if (component < dim)
    du.dt_v[component] = wf_all(time_weight * point->N[node]);
  return du;
}

static void add_block(wf_matrix *jacobian, int row, int column, const wf_block_lanes *block,
                      int lane) {
  const int size = WF_WIDTH * WF_WIDTH;
  const wf_blocks *to = &jacobian->triangle[column < row ? WF_LOWER : WF_UPPER];
  const size_t first = (size_t)wf_graph_place(&to->pattern, row, column) * size;
  if (to->floats)
    wf_add_lane(&to->floats[first], block, lane);
  else
    for (int k = 0; k < size; k++)
      to->doubles[first + k] += WF_LANE(block->entry[k], lane);
}

/* columns[b][j] holds the derivatives by component j of node b. */
static void scatter(const wf_batch *batch, wf_local columns[][WF_MAX_WIDTH], wf_matrix *jacobian) {
  double scale[WF_MAX_WIDTH][WF_MAX_WIDTH];
  for (int j = 0; j < WF_WIDTH; j++)
    for (int i = 0; i < WF_WIDTH; i++)
      scale[j][i] = jacobian->row_scale[i] * jacobian->column_scale[j];
  for (int a = 0; a < WF_ELEMENT->nodes; a++)
    for (int b = 0; b < WF_ELEMENT->nodes; b++) {
      wf_block_lanes block;
      for (int j = 0; j < WF_WIDTH; j++)
        for (int i = 0; i < WF_WIDTH; i++)
          block.entry[j * WF_WIDTH + i] = scale[j][i] * columns[b][j].at[a][i];
      wf_round_lanes(&block);
      for (int lane = 0; lane < WF_LANES; lane++)
        add_block(jacobian, batch->nodes[lane][a], batch->nodes[lane][b], &block, lane);
    }
}

static void add_to_matrix(const wf_system *system, const wf_patch *on, const wf_face *face,
                          const wf_assembly *task) {
  wf_local columns[WF_MAX_NODES][WF_MAX_WIDTH];
  for (int b = 0; b < WF_ELEMENT->nodes; b++)
    for (int j = 0; j <= WF_ELEMENT->dim; j++)
      clear(&columns[b][j]);
  for (int q = 0; q < points_of(system, face); q++) {
    site at;
    visit(system, on, face, q, &at);
    leave_out(task->kind, &at);
    const tests by = weigh(&at.point);
    for (int b = 0; b < WF_ELEMENT->nodes; b++)
      for (int j = 0; j <= WF_ELEMENT->dim; j++) {
        const wf_state du = trial_function(&at.point, b, j, system->now.weight);
        const wf_integrand change = integrand(&on->k, &at, &du);
        test(&change, &by, &columns[b][j]);
      }
  }
  scatter(&on->batch, columns, task->jacobian);
}

static void integrate(const wf_system *system, wf_range cells, const wf_face *face,
                      const wf_assembly *task) {
  wf_patch on;
  wf_load_patch(WF_ELEMENT, system, cells, task->u, &on);
  if (task->jacobian)
    add_to_matrix(system, &on, face, task);
  else if (task->du)
    add_to_vector(system, &on, face, task->du, task);
  else
    add_to_vector(system, &on, face, NULL, task);
}

WF_FLATTEN void WF_KERNEL(assemble_cells)(const wf_system *system, wf_range range,
                                          const wf_assembly *task) {
  for (; range.first < range.end; range.first += WF_LANES)
    integrate(system, range, NULL, task);
}

#if WF_LANES == 1
WF_FLATTEN void wf_assemble_faces(const wf_system *system, wf_range cells,
                                  const wf_assembly *task) {
  const wf_mesh *mesh = system->problem.mesh;
  for (const wf_face *face = mesh->faces; face < mesh->faces + mesh->face_count; face++)
    if (face->cell >= cells.first && face->cell < cells.end)
      integrate(system, (wf_range){face->cell, face->cell + 1}, face, task);
}
#endif
