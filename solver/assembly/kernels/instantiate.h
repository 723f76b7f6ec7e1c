/* All kernels, for the family of elements that the including file has described. */
#include "solver/assembly/kernels/integrals.h"
#include "solver/assembly/kernels/residual.h"

#ifdef WF_AVX2
#define WF_TABLE WF_FAMILY(avx2)
#else
#define WF_TABLE WF_FAMILY(portable)

WF_FLATTEN void WF_FAMILY(faces)(const wf_system *system, wf_range cells, const wf_assembly *task) {
  const wf_mesh *mesh = system->problem.mesh;
  for (const wf_face *face = mesh->faces; face < mesh->faces + mesh->face_count; face++)
    if (face->cell >= cells.first && face->cell < cells.end &&
        mesh->shapes[face->cell] == task->shape &&
        !wf_is_interior(wf_data_of_face(system, face)->type))
      integrate(system, (wf_range){face->cell, face->cell + 1}, face, task);
}
#endif

const wf_kernels WF_TABLE = {measure, assemble_cells, WF_FAMILY(faces), sum_budgets, sum_errors};
