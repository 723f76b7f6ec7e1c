#include "solver/assembly/inlet_section.h"

#include "solver/assembly/problem_data.h"
#include "solver/base/fault.h"
#include "solver/base/memory.h"
#include "solver/mesh/mapping.h"

#include <stdlib.h>

static void add_face(wf_section *s, const wf_face *face) {
  const wf_rule *rule = wf_face_rule(&s->rules, s->mesh, face);
  s->faces[s->face_count++] = face;
  for (int k = 0; k < wf_face_node_count(s->mesh, face); k++)
    if (wf_section_row(s, face, k) < 0) {
      s->nodes[s->node_count] = wf_original(s->mesh, wf_face_node(s->mesh, face, k));
      s->row[s->nodes[s->node_count]] = s->node_count + 1;
      s->node_count++;
    }
  for (int q = 0; q < rule->size; q++) {
    const wf_point point = wf_integration_point(s->problem, face->cell, &rule->points[q]);
    wf_add(s->normal, point.weight, point.n);
    s->area += point.weight;
  }
}

static void add_flux(wf_section *s, const wf_face *face) {
  const wf_rule *rule = wf_face_rule(&s->rules, s->mesh, face);
  for (int q = 0; q < rule->size; q++) {
    const wf_point point = wf_integration_point(s->problem, face->cell, &rule->points[q]);
    for (int k = 0; k < wf_face_node_count(s->mesh, face); k++)
      s->flux[wf_section_row(s, face, k)] += point.weight * wf_dot(point.n, s->normal) *
                                             rule->points[q].N[wf_face_places(s->mesh, face)[k]];
  }
}

wf_error wf_misplace_section(const wf_section *s, int node, const char *reason, wf_fault *fault) {
  wf_fault found = {.index = s->boundary, .reason = reason};
  wf_copy(found.x, s->mesh->x[node]);
  return wf_fail(WF_MISPLACED, found, fault);
}

/* A scanned vessel's caps are flat to a few digits. The flux is exact in any case. */
static wf_error check_flatness(const wf_section *s, wf_fault *fault) {
  const double *first = s->mesh->x[s->nodes[0]];
  double width = 0, farthest = 0;
  int worst = s->nodes[0];
  for (int k = 0; k < s->node_count; k++) {
    const double *x = s->mesh->x[s->nodes[k]];
    const wf_vector span = {x[0] - first[0], x[1] - first[1], x[2] - first[2]};
    width = fmax(width, wf_length(span));
    if (fabs(wf_dot(span, s->normal)) > farthest) {
      farthest = fabs(wf_dot(span, s->normal));
      worst = s->nodes[k];
    }
  }
  return farthest <= 0.01 * width
             ? WF_OK
             : wf_misplace_section(s, worst, "is not flat, as a flow rate needs", fault);
}

wf_error wf_section_describe(wf_section *s, wf_fault *fault) {
  const wf_mesh *mesh = s->mesh;
  const size_t most_nodes = (size_t)mesh->face_count * WF_MAX_FACE_NODES;
  s->faces = wf_allocate(mesh->face_count, sizeof(const wf_face *));
  s->nodes = wf_allocate(most_nodes, sizeof *s->nodes);
  s->row = wf_allocate(mesh->node_count, sizeof *s->row);
  s->flux = wf_allocate(most_nodes, sizeof *s->flux);
  s->friction = wf_allocate(most_nodes, sizeof *s->friction);
  if (wf_quadrature_init(&s->rules, mesh->has_shape, mesh->degree,
                         wf_purpose_of_terms(s->problem)) ||
      !s->faces || !s->nodes || !s->row || !s->flux || !s->friction)
    return WF_NO_MEMORY;
  for (const wf_face *face = mesh->faces; face < mesh->faces + mesh->face_count; face++)
    if (face->boundary == s->boundary)
      add_face(s, face);
  if (s->face_count == 0)
    return wf_refuse("an inlet needs a boundary with faces", fault);
  const double length = wf_length(s->normal);
  if (!(length > s->area / 2))
    return wf_misplace_section(s, s->nodes[0], "is not flat, as a flow rate needs", fault);
  for (int i = 0; i < WF_MAX_DIM; i++)
    s->normal[i] /= length;
  for (int f = 0; f < s->face_count; f++)
    add_flux(s, s->faces[f]);
  return check_flatness(s, fault);
}

void wf_section_release(wf_section *s) {
  wf_quadrature_release(&s->rules);
  free((void *)s->faces);
  free(s->nodes);
  free(s->row);
  free(s->flux);
  free(s->friction);
}
