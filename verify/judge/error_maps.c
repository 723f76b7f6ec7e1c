#include "verify/judge/error_maps.h"

#include "verify/foreign/norms.h"
#include "verify/foreign/picture.h"

enum { MOST_PIXELS = 320, FEWEST_PIXELS = 48 }; /* along a side */

/* Along the longer side. A mesh that is slow to search gets fewer. */
static double pixels_for(const field_sampler *sampler) {
  const double most_cost = 2e7;
  return fmin(sqrt(most_cost / cost_of_search(sampler->tree, sampler->field.mesh)), MOST_PIXELS);
}

static wf_raster slice_of(const bounds *box, double pixels, wf_plane plane, double level) {
  const int *axes = wf_plane_axes[plane];
  const double pixel = fmax(side_of(box, axes[0]), side_of(box, axes[1])) / pixels;
  return (wf_raster){(int)fmax(round(side_of(box, axes[0]) / pixel), FEWEST_PIXELS),
                     (int)fmax(round(side_of(box, axes[1]) / pixel), FEWEST_PIXELS),
                     {box->lower[axes[0]], box->lower[axes[1]]},
                     {box->upper[axes[0]], box->upper[axes[1]]},
                     plane,
                     level};
}

static field_maps map_field(arena *pool, const foreign_mesh *mesh, const field_sampler *sampler,
                            const double by_cell[]) {
  const int worst = by_cell ? foreign_worst_cell(mesh, by_cell) : -1;
  if (worst < 0)
    return (field_maps){0};
  const bool is_slice = mesh->data->dim == 3;
  field_maps maps = {mesh->cells[worst].centroid, !sampler ? 0 : is_slice ? WF_PLANES : 1};
  const double pixels = sampler ? pixels_for(sampler) : 0;
  for (int k = 0; k < maps.count; k++) {
    const wf_raster grid =
        slice_of(&mesh->box, pixels, (wf_plane)k, maps.worst.at[wf_plane_axes[k][2]]);
    maps.at[k] = (value_map){grid, is_slice, foreign_raster(pool, sampler, by_cell, &grid)};
  }
  return maps;
}

error_maps map_errors(arena *pool, const foreign_flow *flow, const foreign_sampler *sampler,
                      const foreign_errors *errors) {
  return (error_maps){map_field(pool, flow->velocity.mesh, sampler ? &sampler->velocity : NULL,
                                errors->velocity_by_cell),
                      map_field(pool, flow->pressure.mesh, sampler ? &sampler->pressure : NULL,
                                errors->pressure_by_cell)};
}

void picture_errors(study_record *record, const error_maps *maps, flow_colour colour,
                    const char *file) {
  const char *noun = colour == ERROR_SIZE ? "error" : "difference";
  for (int is_pressure = 0; is_pressure < 2; is_pressure++) {
    const field_maps *of = is_pressure ? &maps->pressure : &maps->velocity;
    const char *field = is_pressure ? "pressure" : "velocity";
    const heading h = {
        TEXT(record, "%s-%s", field, noun), TEXT(record, "The %s of the %s", noun, field),
        TEXT(record, "The root mean square in each cell of %s%s.%s", file,
             is_pressure ? ", without the mean over the domain" : "",
             of->count > 1 ? " The slice goes through the cell where it is largest." : "")};
    const run_view space = {.dimension = of->count > 1 ? 3 : 2};
    for (int k = 0; k < of->count; k++)
      map_add(record, heading_in_plane(record, h, &space, (wf_plane)k), colour, &of->at[k]);
  }
}
