#include "verify/foreign/mesh.h"

#include "verify/base/numbers.h"
#include "verify/base/text.h"
#include "verify/foreign/polytope.h"
#include "verify/foreign/slab.h"
#include "verify/foreign/spacing.h"

#include <gsl/gsl_math.h>
#include <stdio.h>

written_cell write_cell(const vtk_dataset *data, int cell) {
  const point_list list = points_of_cell(data, cell);
  written_cell w;
  if (list.count > 0)
    snprintf(w.text, sizeof w.text, "cell %d, near %s,", cell,
             write_point(data->dim, data->x[list.points[0]]).text);
  else
    snprintf(w.text, sizeof w.text, "cell %d", cell);
  return w;
}

static bool find_kind(arena *pool, foreign_mesh *mesh, int cell, failure *why) {
  const vtk_dataset *data = mesh->data;
  const place file = {data->path};
  const int type = data->types[cell], points = points_of_cell(data, cell).count;
  int *k = &mesh->cells[cell].kind;
  for (*k = 0; *k < mesh->kind_count; ++*k)
    if (mesh->kinds[*k]->type == type && mesh->kinds[*k]->node_count == points)
      return true;
  if (data->dim == 2 ? type == VTK_POLYGON_TYPE && points > 4
                     : type == VTK_POLYHEDRON_TYPE && points > 3 && data->faces) {
    *k = NO_KIND;
    return true;
  }
  const char *name = type == VTK_POLYHEDRON_TYPE ? "polyhedron" : cell_type_name(type);
  if (!name)
    return FAIL_INPUT(why, file,
                      "%s has VTK's type %d, which is not supported; write linear, quadratic or "
                      "Lagrange cells",
                      write_cell(data, cell).text, type);
  const cell_kind *kind = cell_kind_create(pool, type, points);
  if (!kind && starts_with(name, "Lagrange"))
    return FAIL_INPUT(why, file, "%s has %d points, unlike any %s with one degree from 1 to %d",
                      write_cell(data, cell).text, points, name, MOST_CELL_DEGREE);
  if (!kind || kind->cell->dim != data->dim)
    return FAIL_INPUT(why, file, "%s cannot be a %s with %d points in %d dimensions",
                      write_cell(data, cell).text, name, points, data->dim);
  mesh->data = orient_edges(pool, data, kind);
  *APPEND(pool, mesh->kinds, mesh->kind_count) = find_spacing(pool, mesh->data, kind);
  return true;
}

/* The Jacobian may have either sign, but must keep it at all the rule's points. */
static bool measure_element(const vtk_dataset *data, int cell, const cell_rule *rule,
                            cell_moments *m, double *thickness) {
  const point_list nodes = points_of_cell(data, cell);
  const vector origin = position_of(data, nodes.points[0]);
  double steepness = 0;
  int positives = 0;
  for (int q = 0; q < rule->size; q++) {
    cell_point p;
    map_to_cell(data, cell, &rule->basis[(size_t)q * nodes.count], &p);
    const double weight = rule->weights[q] * p.determinant;
    const vector x = minus(p.x, origin);
    m->volume += weight;
    m->first = plus(m->first, weight, x);
    m->radial = plus(m->radial, weight * x.at[1], x);
    for (int i = 0; i < data->dim; i++)
      steepness += dot(p.inverse[i], p.inverse[i]) / rule->size;
    positives += weight > 0;
  }
  *thickness = 1 / sqrt(steepness);
  return positives == 0 || positives == rule->size;
}

/* Returns what is wrong with the cell, or NULL. The centroid of a cell of a wedge is that of the
 * solid, which lies farther from the axis than that of its face. */
static const char *measure_cell(const foreign_mesh *mesh, const cell_rule rules[], bool is_wedge,
                                int c) {
  const vtk_dataset *data = mesh->data;
  foreign_cell *cell = &mesh->cells[c];
  const vector origin = position_of(data, points_of_cell(data, c).points[0]);
  polytope_measure whole = {0};
  if (cell->kind == NO_KIND) {
    whole = measure_polytope(data, c);
    cell->thickness = data->dim * fabs(whole.moments.volume) / whole.surface;
  } else
    whole.is_sound = measure_element(data, c, &rules[cell->kind], &whole.moments, &cell->thickness);
  const cell_moments *m = &whole.moments;
  const double ring = origin.at[1] * m->volume + m->first.at[1];
  cell->volume = mesh->coordinates == WF_AXISYMMETRIC ? 2 * M_PI * fabs(ring) : fabs(m->volume);
  cell->centroid = is_wedge ? plus(origin, 1 / ring, plus(m->radial, origin.at[1], m->first))
                            : plus(origin, 1 / m->volume, m->first);
  if (!whole.is_sound && cell->kind == NO_KIND && data->dim == 3)
    return "has faces that do not close";
  if (!(cell->thickness > round_off_in(norm(origin) + norm(minus(cell->centroid, origin)))))
    return whole.is_sound ? "is flat" : "is flat or folded";
  return whole.is_sound ? NULL : "is folded; are its points in VTK's order?";
}

static bool measure_cells(foreign_mesh *mesh, bool is_wedge, failure *why) {
  const int count = mesh->data->cell_count;
  arena scratch = {0};
  cell_rule *rules = arena_allocate(&scratch, mesh->kind_count, sizeof *rules);
  for (int k = 0; k < mesh->kind_count; k++) {
    /* x det J has a degree below 4 k along each axis; past k = 3 a smaller rule is close enough. */
    const cell_kind *kind = mesh->kinds[k];
    const bool is_linear_tetrahedron = kind->cell == &unit_tetrahedron && kind->degree == 1;
    rules[k] = cell_rule_create(
        &scratch, kind, is_linear_tetrahedron ? 1 : kind->degree + GSL_MIN(kind->degree, 3));
  }
  int bad = count;
#pragma omp parallel for reduction(min : bad) if (count > MANY_FOREIGN_CELLS)
  for (int c = 0; c < count; c++)
    if (c < bad && measure_cell(mesh, rules, is_wedge, c))
      bad = c;
  const char *fault = bad < count ? measure_cell(mesh, rules, is_wedge, bad) : NULL;
  arena_release(&scratch);
  double logarithms = 0;
  for (const foreign_cell *cell = mesh->cells; cell < mesh->cells + count; cell++) {
    mesh->volume += cell->volume;
    logarithms += log(cell->thickness) - log(cell->volume) / mesh->data->dim;
  }
  mesh->compactness = exp(logarithms / count);
  return !fault || FAIL_INPUT(why, (place){mesh->data->path}, "%s %s",
                              write_cell(mesh->data, bad).text, fault);
}

static bool check_extent(foreign_mesh *mesh, failure *why) {
  const vtk_dataset *data = mesh->data;
  bounds *box = &mesh->box;
  *box = no_bounds;
  for (int64_t k = 0; k < data->offsets[data->cell_count]; k++)
    bounds_include(box, data->x[data->points[k]]);
  if (longest_side(box) > 1e60)
    return FAIL_INPUT(why, (place){data->path},
                      "the mesh is %g wide, which is too large to compute with", longest_side(box));
  const double slack = 1e-6 * longest_side(box) + 2 * data->x_rounding.absolute;
  if (data->dim == 2 && !mesh->is_slab &&
      side_of(box, 2) > slack + 2 * data->x_rounding.relative * fabs(box->lower[2]))
    return FAIL_INPUT(
        why, (place){data->path},
        "the cells form a surface from z = %g to %g, but a plane mesh must have one z",
        box->lower[2], box->upper[2]);
  if (mesh->coordinates == WF_AXISYMMETRIC && box->lower[1] < -slack)
    return FAIL_INPUT(why, (place){data->path},
                      "the mesh reaches y = %g, but in an axisymmetric flow y is the radius",
                      box->lower[1]);
  if (data->dim == 2)
    box->lower[2] = box->upper[2] = 0;
  return true;
}

static bool set_up(arena *pool, foreign_mesh *mesh, foreign_space space, failure *why) {
  const vtk_dataset *data = mesh->data, *flat = NULL;
  const bool is_axisymmetric = space.coordinates == WF_AXISYMMETRIC;
  const int dim = is_axisymmetric ? 2 : space.dim;
  if (data->cell_count == 0)
    return FAIL_INPUT(why, (place){data->path}, "there are no cells");
  if (data->dim == 3 && is_axisymmetric)
    flat = flatten_slab(pool, data, WEDGE_SLAB);
  const bool is_wedge = flat;
  if (data->dim == 3 && dim != 3 && !flat)
    flat = flatten_slab(pool, data, PARALLEL_SLAB);
  mesh->is_slab = flat;
  mesh->data = flat ? flat : data;
  if (dim && dim != mesh->data->dim)
    return FAIL_INPUT(why, (place){data->path}, "the flow has %d dimensions, but the mesh has %d%s",
                      dim, data->dim, dim == 2 ? ", and is not one linear cell thick along z" : "");
  mesh->cells = arena_allocate(pool, data->cell_count, sizeof *mesh->cells);
  for (int c = 0; c < data->cell_count; c++) {
    if (!find_kind(pool, mesh, c, why))
      return false;
    const int kind = mesh->cells[c].kind;
    mesh->degree = GSL_MIN(mesh->degree, kind == NO_KIND ? 1 : mesh->kinds[kind]->degree);
  }
  return check_extent(mesh, why) && measure_cells(mesh, is_wedge, why);
}

const foreign_mesh *foreign_mesh_create(arena *pool, const vtk_dataset *data, foreign_space space,
                                        failure *why) {
  foreign_mesh *mesh = arena_allocate(pool, 1, sizeof *mesh);
  *mesh = (foreign_mesh){data, space.coordinates, .degree = MOST_CELL_DEGREE};
  return set_up(pool, mesh, space, why) ? mesh : NULL;
}
