/* A velocity or a pressure on another solver's mesh, as a function within each cell. */
#ifndef VERIFY_FOREIGN_FIELD_H
#define VERIFY_FOREIGN_FIELD_H

#include "verify/foreign/mesh.h"

/* Point data are interpolated by the cells' own bases. Cell data are values at the centroids, and
 * are linear in each cell, with the gradients of gradients.h. */
typedef struct {
  const foreign_mesh *mesh; /* NULL if there is no such field */
  const char *name;         /* of its array, or of its arrays with commas between them */
  vtk_location location;
  int components;
  const double *values;    /* [point or cell][component] */
  const vector *gradients; /* [cell][component], for cell data */
  vtk_rounding rounding;
} foreign_field;

/* Of its polynomials; 0 for cell data. */
static inline int foreign_degree(const foreign_field *f) {
  return f->location == VTK_AT_CELLS ? 0 : f->mesh->degree;
}

/* One component with its gradient along x. For point data, the point must have a basis. */
static inline jet foreign_value(const foreign_field *f, const cell_point *p, int component) {
  if (f->location == VTK_AT_CELLS) {
    const size_t k = (size_t)p->cell * f->components + component;
    const vector g = f->gradients[k], offset = minus(p->x, f->mesh->cells[p->cell].centroid);
    return (jet){f->values[k] + dot(g, offset), {g.at[0], g.at[1], g.at[2]}};
  }
  const jet v = interpolate_nodes(points_of_cell(f->mesh->data, p->cell), p->basis,
                                  f->values + component, f->components);
  const vector along = vector_of(v.slope);
  return (jet){v.value,
               {dot(p->inverse[0], along), dot(p->inverse[1], along), dot(p->inverse[2], along)}};
}

#endif
