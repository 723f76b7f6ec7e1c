/* The residual and its Jacobian: the pointwise terms, summed over quadrature points. */
#include "solver/mapping.h"
#include "solver/system.h"
#include "solver/vector.h"

#include <string.h>

enum { MAX_WIDTH = WF_MAX_DIM + 1 };

/* A value for each test function of a cell, by node and component. */
typedef struct {
  double entry[WF_MAX_NODES][MAX_WIDTH];
} cell_vector;

static void test(const wf_integrand *of, const wf_point *point, int nodes, int dim,
                 cell_vector *sum) {
  for (int a = 0; a < nodes; a++) {
    const double N = point->N[a], *grad_N = point->grad_N[a];
    for (int i = 0; i < dim; i++)
      sum->entry[a][i] += point->weight * (of->phi[i] * N + wf_dot(of->grad_phi[i], grad_N));
    sum->entry[a][dim] += point->weight * (of->chi * N + wf_dot(of->grad_chi, grad_N));
  }
}

static wf_state trial_function(const wf_point *point, int node, int component, int dim,
                               double time_weight) {
  wf_state du = {0};
  *(component < dim ? &du.v[component] : &du.p) = point->N[node];
  wf_copy(component < dim ? du.grad_v[component] : du.grad_p, point->grad_N[node]);
  wf_add(du.dt_v, time_weight, du.v);
  return du;
}

/* columns[b][j] holds the derivatives by component j of node b. */
static void scatter_columns(const wf_mesh *mesh, int cell, cell_vector columns[][MAX_WIDTH],
                            wf_matrix *jacobian) {
  const int nodes = wf_cell_element(mesh, cell)->nodes, width = jacobian->width;
  const int *node = mesh->cells[cell].nodes;
  for (int a = 0; a < nodes; a++)
    for (int b = 0; b < nodes; b++) {
      double *block = wf_matrix_find(jacobian, node[a], node[b]);
      for (int i = 0; i < width; i++)
        for (int j = 0; j < width; j++)
          block[i * width + j] += columns[b][j].entry[a][i];
    }
}

static void integrate(const wf_system *system, const wf_patch *on, const double u[],
                      double residual[], wf_matrix *jacobian) {
  const wf_mesh *mesh = system->problem.mesh;
  const int nodes = wf_cell_element(mesh, on->cell)->nodes, dim = mesh->dim;
  const wf_coefficients k = wf_patch_coefficients(system, on);
  cell_vector sum = {0}, columns[WF_MAX_NODES][MAX_WIDTH];
  if (jacobian)
    memset(columns, 0, sizeof columns);

  for (int q = 0; q < on->rule->size; q++) {
    const wf_point point = wf_map_point(mesh, on->cell, &on->rule->points[q]);
    const wf_state state = wf_patch_state(system, on, &point, u);
    const wf_face_data *data = on->face_data ? &on->face_data[q] : NULL;
    const double *f = wf_patch_force(on, q);
    const wf_integrand terms =
        data ? wf_face_terms(&k, data, &state) : wf_cell_terms(&k, f, &state);
    test(&terms, &point, nodes, dim, &sum);
    for (int b = 0; jacobian && b < nodes; b++)
      for (int j = 0; j <= dim; j++) {
        const wf_state du = trial_function(&point, b, j, dim, system->now.weight);
        const wf_integrand change = data ? wf_face_derivative(&k, data, &state, &du)
                                         : wf_cell_derivative(&k, f, &state, &du);
        test(&change, &point, nodes, dim, &columns[b][j]);
      }
  }

  for (int a = 0; a < nodes; a++)
    for (int i = 0; i <= dim; i++)
      residual[wf_unknown(mesh, mesh->cells[on->cell].nodes[a], i)] += sum.entry[a][i];
  if (jacobian)
    scatter_columns(mesh, on->cell, columns, jacobian);
}

void wf_assemble(const wf_system *system, const double u[], double residual[],
                 wf_matrix *jacobian) {
  const wf_mesh *mesh = system->problem.mesh;
  memset(residual, 0, wf_unknown_count(mesh) * sizeof *residual);
  if (jacobian)
    wf_matrix_clear(jacobian);

  for (wf_patch on = {0}; wf_next_patch(system, &on);)
    integrate(system, &on, u, residual, jacobian);

  /* Tested with χ = 1, the equations of a closed domain sum to ∫ vD·n, which must vanish. */
  for (int node = 0; node < mesh->node_count; node++)
    residual[wf_unknown(mesh, node, mesh->dim)] -= system->expansion * system->node_volume[node];
}
