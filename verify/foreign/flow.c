#include "verify/foreign/flow.h"

#include "verify/base/text.h"
#include "verify/foreign/array_choice.h"
#include "verify/foreign/gradients.h"
#include "verify/vtk/rounding.h"

static foreign_field gather(arena *pool, const foreign_mesh *mesh, const array_choice *choice,
                            int components, double factor) {
  const vtk_array *first = choice->arrays[0];
  foreign_field f = {mesh, first->name, first->location, components, .rounding = first->rounding};
  const size_t count =
      f.location == VTK_AT_CELLS ? mesh->data->cell_count : mesh->data->point_count;
  double *values = arena_allocate(pool, count * components, sizeof *values);
  for (int i = 0; i < components; i++) {
    const vtk_array *a = choice->count > 1 ? choice->arrays[i] : first;
    const double *from = a->values + (choice->count > 1 ? 0 : i);
    for (size_t k = 0; k < count; k++)
      values[k * components + i] = factor * from[k * a->components];
    f.name = a == first ? f.name : arena_format(pool, "%s,%s", f.name, a->name);
    f.rounding = coarser_rounding(f.rounding, a->rounding);
  }
  f.name = make_printable(arena_format(pool, "%s", f.name));
  f.rounding.absolute *= fabs(factor);
  f.values = values;
  return f;
}

static double third_component_of(const foreign_field *f, const vtk_array *a) {
  const size_t count =
      f->location == VTK_AT_CELLS ? f->mesh->data->cell_count : f->mesh->data->point_count;
  double largest[2] = {0};
  for (size_t k = 0; f->components < a->components && k < count * WF_MAX_DIM; k++)
    largest[k % WF_MAX_DIM == 2] = fmax(largest[k % WF_MAX_DIM == 2], fabs(a->values[k]));
  return largest[1] > 0 ? largest[1] / largest[0] : 0;
}

/* A point that belongs to no cell may have any value. The squares of the others must be finite. */
static bool check_values(const foreign_field *f, failure *why) {
  const vtk_dataset *data = f->mesh->data;
  for (int c = 0; c < data->cell_count; c++) {
    if (f->location == VTK_AT_POINTS && f->mesh->cells[c].kind == NO_KIND)
      return FAIL_INPUT(why, (place){data->path},
                        "%s is a %s, on which only cell data can be judged, but '%.80s' is at the "
                        "points",
                        write_cell(data, c).text, data->dim == 2 ? "polygon" : "polyhedron",
                        f->name);
    const point_list at =
        f->location == VTK_AT_CELLS ? (point_list){&c, 1} : points_of_cell(data, c);
    for (int a = 0; a < at.count; a++)
      for (int i = 0; i < f->components; i++) {
        const double value = f->values[(size_t)at.points[a] * f->components + i];
        if (!(fabs(value) < 1e100))
          return FAIL_INPUT(why, (place){data->path}, "%s has a value of '%.80s' that is %s",
                            write_cell(data, c).text, f->name,
                            isfinite(value) ? "above 1e100" : "not finite");
      }
  }
  return true;
}

static void reconstruct(arena *pool, foreign_flow *flow) {
  arena scratch = {0};
  neighbourhood near = {0};
  for (int k = 0; k < 2; k++) {
    foreign_field *f = k ? &flow->pressure : &flow->velocity;
    if (!f->mesh || f->location != VTK_AT_CELLS)
      continue;
    if (near.mesh != f->mesh)
      near = find_neighbours(&scratch, f->mesh);
    f->gradients = fit_gradients(pool, &near, f->components, f->values);
  }
  arena_release(&scratch);
}

static bool add_pressure(arena *pool, array_request request, bool has_own_file, double factor,
                         foreign_flow *flow, failure *why) {
  const foreign_mesh *mesh = flow->velocity.mesh;
  array_choice choice;
  if (!choose_pressure(request, has_own_file, &choice, why))
    return false;
  if (choice.count == 0)
    return true;
  if (has_own_file)
    mesh = foreign_mesh_create(pool, request.data,
                               (foreign_space){mesh->data->dim, mesh->coordinates}, why);
  if (!mesh)
    return false;
  flow->pressure = gather(pool, mesh, &choice, 1, factor == 0 ? 1 : factor);
  return check_values(&flow->pressure, why);
}

bool foreign_flow_create(arena *pool, const vtk_dataset *data, const vtk_dataset *pressure_data,
                         foreign_options options, foreign_flow *flow, failure *why) {
  const vtk_location preferred = options.prefers_points ? VTK_AT_POINTS : VTK_AT_CELLS;
  const array_request velocity = {data, options.velocity, preferred},
                      pressure = {pressure_data ? pressure_data : data, options.pressure,
                                  preferred};
  const foreign_mesh *mesh = foreign_mesh_create(pool, data, options.space, why);
  array_choice choice;
  if (!mesh || !choose_velocity(velocity, mesh->data->dim, &choice, why))
    return false;
  *flow = (foreign_flow){gather(pool, mesh, &choice, mesh->data->dim, 1)};
  flow->third_component = third_component_of(&flow->velocity, choice.arrays[0]);
  if (!check_values(&flow->velocity, why) ||
      (!options.ignores_pressure &&
       !add_pressure(pool, pressure, pressure.data != data, options.pressure_factor, flow, why)))
    return false;
  reconstruct(pool, flow);
  return true;
}
