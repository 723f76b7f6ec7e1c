/* The residual and its derivative: the pointwise terms, tested and summed over quadrature points.
 */
#ifndef WF_ASSEMBLY_KERNELS_RESIDUAL_H
#define WF_ASSEMBLY_KERNELS_RESIDUAL_H

#include "solver/assembly/cell_state.h"
#include "solver/physics/cell_terms.h"
#include "solver/sparse/block_simd.h"

/* What the terms need at one quadrature point of a cell, or of a face if there are data. */
typedef struct {
  wf_real weight;
  wf_basis basis;
  wf_state u;
  wf_reals f;
  wf_cell_symbols symbols;
  const wf_face_data *data;
} point_state;

/* A batch of cells, or one face of one cell. */
typedef struct {
  const wf_system *system;
  const wf_face *face;
  const wf_rule *rule;
  wf_layout layout;
  const wf_cell_state *on;
  double lumped_p; /* of the face's boundary */
} domain;

/* A linear simplex has the same gradients at all points. They are found at its first point each
 * time, so that the compiler finds them once, and a sum over the points is tested with them once.
 */
enum { IS_AFFINE = WF_NODE_CAPACITY == WF_DIM + 1 };

static void locate(domain in, int q, point_state *at) {
  const wf_reference *reference = &in.rule->points[IS_AFFINE ? 0 : q];
  const wf_batch *batch = &in.on->batch;
#if WF_LANES == 1
  const wf_point point =
      in.face ? wf_map_side(in.layout, batch, reference) : wf_map(in.layout, batch, reference);
#else
  const wf_point point = wf_map(in.layout, batch, reference);
#endif
  at->weight = wf_measure_of(in.layout.is_axisymmetric, &point);
  wf_find_basis(in.layout, batch, reference, &point, &at->basis);
  if (IS_AFFINE) {
    at->weight *= in.rule->points[q].weight * (1 / reference->weight);
    for (int a = 0; a < in.layout.nodes; a++)
      at->basis.N[a] = in.rule->points[q].N[a];
  }
}

static void visit(domain in, int q, point_state *at) {
  locate(in, q, at);
  at->u = wf_interpolate(in.layout, &at->basis, &in.on->u, &in.on->rate);
  at->u.lumped_p = in.lumped_p;
  at->data = in.face ? wf_data_of_face(in.system, in.face) + q : NULL;
  if (in.face)
    return;
  wf_load_force(in.layout, in.system, in.on, q, at->f);
  const wf_coefficients k = wf_coefficients_on(in.layout, in.on);
  at->symbols = wf_define_cell_symbols(&k, at->f, &at->u);
}

static void leave_out(wf_linearisation kind, point_state *at) {
  if (kind != WF_EXACT)
    for (int i = 0; i < WF_DIM; i++)
      at->symbols.E[i] = wf_all(0);
}

/* The terms, or with du their derivative. */
static wf_integrand integrand(domain in, const point_state *at, const wf_state *du) {
#if WF_LANES == 1
  if (in.face)
    return du ? wf_face_derivative(&in.on->k, at->data, &at->u, du)
              : wf_face_terms(&in.on->k, at->data, &at->u);
#endif
  const wf_coefficients k = wf_coefficients_on(in.layout, in.on);
  wf_integrand terms = du ? wf_cell_derivative(&k, &at->symbols, &at->u, du)
                          : wf_cell_terms(&k, &at->symbols, at->f, &at->u);
  wf_add_hoop_stress(in.layout, &at->basis, &terms);
  return terms;
}

static double lumped_pressure_on(const wf_mesh *mesh, const wf_face *face, const double u[]) {
  return face ? u[wf_lumped_unknown(mesh, face->boundary)] : 0;
}

/* The test functions, times the point's weight. */
typedef struct {
  wf_real weight, N[WF_NODE_CAPACITY], lap_N[WF_NODE_CAPACITY];
  wf_reals grad_N[WF_NODE_CAPACITY];
} tests;

static void weigh(wf_layout layout, const point_state *at, tests *t) {
  t->weight = at->weight;
  for (int a = 0; a < layout.nodes; a++) {
    t->N[a] = at->weight * at->basis.N[a];
    if (layout.degree > 1)
      t->lap_N[a] = at->weight * at->basis.lap_N[a];
    for (int j = 0; j < WF_DIM; j++)
      t->grad_N[a][j] = at->weight * at->basis.grad_N[a][j];
  }
}

static void test(wf_layout layout, const wf_integrand *of, const tests *by, wf_local *sum) {
  for (int a = 0; a < layout.nodes; a++)
    for (int i = 0; i < WF_WIDTH; i++) {
      wf_real entry = sum->at[a][i] + (i < WF_DIM ? of->phi[i] : of->chi) * by->N[a];
      for (int j = 0; j < WF_DIM; j++)
        entry += (i < WF_DIM ? of->grad_phi[i][j] : of->grad_chi[j]) * by->grad_N[a][j];
      if (layout.degree > 1 && i < WF_DIM)
        entry += of->lap_phi[i] * by->lap_N[a];
      sum->at[a][i] = entry;
    }
}

/* The same in two steps for an affine cell. The first leaves out the gradients, and sums their
 * factors. */
typedef struct {
  wf_reals of[WF_WIDTH];
} gradient_factors;

static void test_values(wf_layout layout, const wf_integrand *of, const tests *by, wf_local *sum,
                        gradient_factors *factors) {
  for (int i = 0; i < WF_WIDTH; i++) {
    for (int a = 0; a < layout.nodes; a++)
      sum->at[a][i] += (i < WF_DIM ? of->phi[i] : of->chi) * by->N[a];
    for (int j = 0; j < WF_DIM; j++)
      factors->of[i][j] += by->weight * (i < WF_DIM ? of->grad_phi[i][j] : of->grad_chi[j]);
  }
}

static void test_gradients(domain in, const gradient_factors *factors, wf_local *sum) {
  point_state at;
  locate(in, 0, &at);
  for (int a = 0; a < in.layout.nodes; a++)
    for (int i = 0; i < WF_WIDTH; i++)
      sum->at[a][i] += wf_inner(WF_DIM, factors->of[i], at.basis.grad_N[a]);
}

static void clear(wf_layout layout, wf_local *sum) {
  for (int a = 0; a < layout.nodes; a++)
    for (int i = 0; i < WF_WIDTH; i++)
      sum->at[a][i] = wf_all(0);
}

/* ---- R(u), and R'(u) du ---- */

static void add_to_vector(domain in, const double du[], const wf_assembly *task) {
  const wf_layout layout = in.layout;
  wf_local sum, change;
  gradient_factors factors = {0};
  clear(layout, &sum);
  wf_vector d_drive = {0};
  if (du) {
    wf_load_local(layout, &in.on->batch, du, &change);
    wf_find_drive(&in.system->lumped, du, d_drive);
  }
  const double over_rho = 1 / in.on->k.rho;
  for (int q = 0; q < in.rule->size; q++) {
    point_state at;
    visit(in, q, &at);
    wf_state variation;
    if (du) {
      leave_out(task->kind, &at);
      variation = wf_interpolate(layout, &at.basis, &change, &change);
      variation.lumped_p = lumped_pressure_on(in.system->problem.mesh, in.face, du);
      for (int i = 0; i < WF_DIM; i++) /* the force enters only as ρ ∂t v − f */
        variation.dt_v[i] = in.system->now.weight * variation.v[i] - over_rho * d_drive[i];
    }
    const wf_integrand terms = integrand(in, &at, du ? &variation : NULL);
    tests by;
    weigh(layout, &at, &by);
    if (IS_AFFINE)
      test_values(layout, &terms, &by, &sum, &factors);
    else
      test(layout, &terms, &by, &sum);
  }
  if (IS_AFFINE)
    test_gradients(in, &factors, &sum);
  for (int lane = 0; lane < WF_LANES; lane++)
    for (int a = 0; a < layout.nodes; a++) {
      double *entries = &task->out[(size_t)in.on->batch.nodes[lane][a] * WF_WIDTH];
      for (int i = 0; i < WF_WIDTH; i++)
        entries[i] += WF_LANE(sum.at[a][i], lane);
    }
}

/* ---- R'(u) ---- */

static wf_state trial_function(domain in, const wf_basis *basis, int node, int component) {
  wf_state du = {0};
  *(component < WF_DIM ? &du.v[component] : &du.p) = wf_all(basis->N[node]);
  for (int j = 0; j < WF_DIM; j++)
    (component < WF_DIM ? du.grad_v[component] : du.grad_p)[j] = basis->grad_N[node][j];
  if (component < WF_DIM)
    du.dt_v[component] = wf_all(in.system->now.weight * basis->N[node]);
  if (component < WF_DIM && in.layout.degree > 1)
    du.lap_v[component] = basis->lap_N[node];
  wf_add_hoop_strain(in.layout, basis, &du);
  return du;
}

static void add_block(wf_matrix *jacobian, int row, int column, const wf_block_lanes *block,
                      int lane) {
  const int size = WF_WIDTH * WF_WIDTH;
  const wf_blocks *to = &jacobian->triangle[column < row ? WF_LOWER : WF_UPPER];
  const size_t first = (size_t)wf_place_in(&to->pattern, row, column) * size;
  if (to->floats)
    wf_add_lane(&to->floats[first], block, lane);
  else
    for (int k = 0; k < size; k++)
      to->doubles[first + k] += WF_LANE(block->entry[k], lane);
}

/* columns[b][j] holds the derivatives by component j of node b. */
static void scatter(wf_layout layout, const wf_mesh *mesh, const wf_batch *batch,
                    wf_local columns[][WF_MAX_WIDTH], wf_matrix *jacobian) {
  int rows[WF_NODE_CAPACITY][WF_LANES];
  for (int a = 0; a < layout.nodes; a++)
    for (int lane = 0; lane < WF_LANES; lane++)
      rows[a][lane] = wf_original(mesh, batch->nodes[lane][a]);
  double scale[WF_MAX_WIDTH][WF_MAX_WIDTH];
  for (int j = 0; j < WF_WIDTH; j++)
    for (int i = 0; i < WF_WIDTH; i++)
      scale[j][i] = jacobian->row_scale[i] * jacobian->column_scale[j];
  for (int a = 0; a < layout.nodes; a++)
    for (int b = 0; b < layout.nodes; b++) {
      wf_block_lanes block;
      for (int j = 0; j < WF_WIDTH; j++)
        for (int i = 0; i < WF_WIDTH; i++)
          block.entry[j * WF_WIDTH + i] = scale[j][i] * columns[b][j].at[a][i];
      wf_round_lanes(&block);
      for (int lane = 0; lane < WF_LANES; lane++)
        add_block(jacobian, rows[a][lane], rows[b][lane], &block, lane);
    }
}

static void add_columns(domain in, wf_linearisation kind, wf_local columns[][WF_MAX_WIDTH]) {
  for (int q = 0; q < in.rule->size; q++) {
    point_state at;
    visit(in, q, &at);
    leave_out(kind, &at);
    tests by;
    weigh(in.layout, &at, &by);
    for (int b = 0; b < in.layout.nodes; b++)
      for (int j = 0; j < WF_WIDTH; j++) {
        const wf_state du = trial_function(in, &at.basis, b, j);
        const wf_integrand change = integrand(in, &at, &du);
        test(in.layout, &change, &by, &columns[b][j]);
      }
  }
}

#if WF_LANES == 1
/* The integrals of two basis functions' products, each as its value or its normal derivative. */
typedef struct {
  double of[WF_NODE_CAPACITY][WF_NODE_CAPACITY][WF_TRACES][WF_TRACES];
} trace_products;

static void add_products(wf_layout layout, const point_state *at, const wf_vector n, bool is_first,
                         trace_products *sum) {
  double traces[WF_NODE_CAPACITY][WF_TRACES];
  for (int a = 0; a < layout.nodes; a++) {
    traces[a][WF_VALUE] = at->basis.N[a];
    traces[a][WF_NORMAL_DERIVATIVE] = wf_inner(WF_DIM, at->basis.grad_N[a], n);
  }
  for (int b = 0; b < layout.nodes; b++)
    for (int a = 0; a < layout.nodes; a++)
      for (int s = 0; s < WF_TRACES; s++)
        for (int t = 0; t < WF_TRACES; t++)
          sum->of[b][a][s][t] =
              (is_first ? 0 : sum->of[b][a][s][t]) + at->weight * traces[b][s] * traces[a][t];
}

static void add_tangent(wf_layout layout, const wf_face_tangent *D, const trace_products *products,
                        wf_local columns[][WF_MAX_WIDTH]) {
  for (int b = 0; b < layout.nodes; b++)
    for (int a = 0; a < layout.nodes; a++)
      for (int s = 0; s < WF_TRACES; s++)
        for (int t = 0; t < WF_TRACES; t++)
          for (int j = 0; j < WF_WIDTH; j++)
            for (int i = 0; i < WF_WIDTH; i++)
              columns[b][j].at[a][i] += products->of[b][a][s][t] * D->of[s][j][t][i];
}

/* A preconditioner on a plane face takes the tangent of the first point for all. */
static void add_columns_by_traces(domain in, wf_linearisation kind,
                                  wf_local columns[][WF_MAX_WIDTH]) {
  const int sharing = IS_AFFINE && kind != WF_EXACT ? in.rule->size : 1;
  for (int first = 0; first < in.rule->size; first += sharing) {
    point_state at;
    visit(in, first, &at);
    const wf_face_tangent D = wf_face_tangent_of(&in.on->k, at.data, &at.u);
    trace_products products;
    add_products(in.layout, &at, at.data->n, true, &products);
    for (int q = first + 1; q < first + sharing; q++) {
      locate(in, q, &at);
      add_products(in.layout, &at, at.data->n, false, &products);
    }
    add_tangent(in.layout, &D, &products, columns);
  }
}
#endif

static void add_to_matrix(domain in, const wf_assembly *task) {
  const wf_layout layout = in.layout;
  wf_local columns[WF_NODE_CAPACITY][WF_MAX_WIDTH];
  for (int b = 0; b < layout.nodes; b++)
    for (int j = 0; j < WF_WIDTH; j++)
      clear(layout, &columns[b][j]);
  const bool by_traces = in.face && wf_needs_only_traces(wf_data_of_face(in.system, in.face));
#if WF_LANES == 1
  if (by_traces)
    add_columns_by_traces(in, task->kind, columns);
#endif
  if (!by_traces)
    add_columns(in, task->kind, columns);
  scatter(layout, in.system->problem.mesh, &in.on->batch, columns, task->jacobian);
}

/* A mass matrix from the rough rules would be singular. */
static const wf_rule *rule_of(const wf_system *system, int cell, const wf_assembly *task) {
  const bool is_rough = task->jacobian && task->kind != WF_EXACT && system->now.weight == 0;
  return wf_cell_rule(is_rough ? &system->rough_rules : &system->rules, system->problem.mesh, cell);
}

/* Returns how many of the cells it has taken. */
static int integrate(const wf_system *system, wf_range cells, const wf_face *face,
                     const wf_assembly *task) {
  const wf_mesh *mesh = system->problem.mesh;
  wf_cell_state on;
  const domain in = {system,
                     face,
                     face ? wf_face_rule(&system->rules, mesh, face)
                          : rule_of(system, cells.first, task),
                     wf_layout_of(mesh, cells.first),
                     &on,
                     lumped_pressure_on(mesh, face, task->u)};
  wf_load_cell_state(in.layout, system, cells, task->u, &on);
  on.k.omits_misfit = task->kind != WF_EXACT;
  if (task->kind == WF_PICARD)
    on.k.newton_share = 0.5;
  if (task->jacobian)
    add_to_matrix(in, task);
  else if (task->du)
    add_to_vector(in, task->du, task);
  else
    add_to_vector(in, NULL, task);
  return on.batch.count;
}

WF_FLATTEN static void assemble_cells(const wf_system *system, wf_range cells,
                                      const wf_assembly *task) {
  const wf_shape *shapes = system->problem.mesh->shapes;
  while (cells.first < cells.end)
    cells.first += shapes[cells.first] == task->shape ? integrate(system, cells, NULL, task) : 1;
}

#endif
