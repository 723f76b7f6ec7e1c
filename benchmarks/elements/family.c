#include "benchmarks/elements/family.h"

const member family[MEMBERS] = {{"q1", "Q1 quadrilaterals", 2, 1, BOXES, "quadrilaterals.msh"},
                                {"p1", "P1 triangles", 2, 1, SIMPLICES, "triangles.msh"},
                                {"mixed-1", "Q1 with P1", 2, 1, BOTH, "mixed.msh"},
                                {"q2", "Q2 quadrilaterals", 2, 2, BOXES, "quadrilaterals.msh"},
                                {"p2", "P2 triangles", 2, 2, SIMPLICES, "triangles.msh"},
                                {"mixed-2", "Q2 with P2", 2, 2, BOTH, "mixed.msh"},
                                {"q1-3d", "Q1 hexahedra", 3, 1, BOXES, "hexahedra.msh"},
                                {"p1-3d", "P1 tetrahedra", 3, 1, SIMPLICES},
                                {"q2-3d", "Q2 hexahedra", 3, 2, BOXES, "hexahedra.msh"},
                                {"p2-3d", "P2 tetrahedra", 3, 2, SIMPLICES}};

const char *member_case_file(const member *m) {
  return m->dim == 2 ? "benchmarks/elements/case.yaml" : "benchmarks/elements/cube.yaml";
}

void member_set(plan *p, job *j, const member *m) {
  PLAN_SET(p, j, "method.degree=%d", m->degree);
  if (m->mesh) {
    PLAN_SET(p, j, "mesh.file=%s", m->mesh);
    return;
  }
  PLAN_SET(p, j, "mesh.file=null");
  PLAN_SET(p, j, "mesh.grid={x: [0, 0.45, 1], y: [0, 0.6, 1]%s}",
           m->dim == 3 ? ", z: [0, 0.55, 1]" : "");
  PLAN_SET(p, j, "mesh.simplices=%s", m->cells == SIMPLICES ? "true" : "false");
  if (m->dim == 2)
    PLAN_SET(p, j,
             "boundaries={left: inflow, right: outflow, bottom: symmetry, top: characteristic}");
}

void make_growing(plan *p, job *j, const char *scheme) {
  PLAN_SET(p, j, "definitions.g=1 + 2*t");
  PLAN_SET(p, j, "time={scheme: %s, step: 0.1, end: 0.3}", scheme);
}
