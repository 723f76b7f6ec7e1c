#include "solver/physics/boundary.h"

#include "solver/base/vector.h"

const wf_boundary_traits *wf_boundary_traits_of(wf_boundary_type type) {
  return (unsigned)type < (unsigned)wf_boundary_count ? &wf_boundaries[type]->traits : NULL;
}

void wf_manufacture_stress(const wf_vector traction, double p, wf_face_data *data) {
  const double normal_part = wf_dot(traction, data->n);
  wf_copy(data->g, traction);
  wf_add(data->g, -normal_part, data->n);
  data->pD = p - normal_part;
}
