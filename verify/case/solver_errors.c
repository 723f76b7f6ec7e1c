#include "verify/case/solver_errors.h"

#include "verify/base/machine.h"
#include "verify/case/cost_estimate.h"
#include "verify/case/formula_fields.h"

static bool explain_want_of_memory(const flow_case *c, failure *why) {
  flow_case direct = *c;
  direct.options.linear = WF_DIRECT;
  char if_direct[80] = "";
  if (c->options.linear != WF_DIRECT)
    snprintf(if_direct, sizeof if_direct, ", or %s if it falls back to the direct solver",
             write_size(case_memory(&direct)).text);
  return FAIL_SYSTEM(why,
                     "%s: out of memory for the solve on %.0f cells, which needs about %s%s. This "
                     "machine allows %s, and the program with its libraries had mapped %s",
                     c->root->where.file, c->cells, write_size(case_memory(c)).text, if_direct,
                     write_size(machine_memory()).text, write_size(mapped_memory()).text);
}

static bool explain_boundary(const flow_case *c, wf_error error, const wf_fault *fault,
                             failure *why) {
  const node *boundary =
      node_child(node_child(c->root, "boundaries"), c->boundaries.names[fault->index]);
  const written_point x = write_point(c->dim, fault->x);
  if (error == WF_UNMATCHED_FACE)
    return FAIL_INPUT(why, boundary->where,
                      "%s: the face at %s has no twin on the periodic partner. Each direction "
                      "needs a pair of boundaries of its own, "
                      "of which one is a translation of the other, with the same faces%s",
                      boundary->path, x.text,
                      !c->mesh_path ? ""
                      : c->dim == 2
                          ? ": in Gmsh, as after 'Periodic Curve{2} = {4} Translate{1, 0, 0};'"
                          : ": in Gmsh, as after 'Periodic Surface{2} = {1} Translate{1, 0, 0};'");
  const bool lacks_key =
      c->conditions[fault->index].type == WF_AXIS && !wf_is_axisymmetric(&c->problem);
  return FAIL_INPUT(why, boundary->where, "%s, at %s, %s%s", boundary->path, x.text, fault->reason,
                    lacks_key ? "; set mesh.axisymmetric" : "");
}

bool case_explain(const flow_case *c, wf_error error, const wf_fault *fault, failure *why) {
  char when[64];
  case_when(c, fault->time, when);
  if (error == WF_NOT_FINITE)
    return data_are_not_finite(fault, c->dim, when, why);
  if (error == WF_NEGATIVE)
    return data_are_negative(fault, c->dim, when, why);
  if (error == WF_UNMATCHED_FACE || error == WF_MISPLACED)
    return explain_boundary(c, error, fault, why);
  if (error == WF_NET_FLUX)
    return FAIL_INPUT(
        why, node_child(c->root, "boundaries")->where,
        "the boundary velocities carry a net flux of %g %s a closed domain%s, so there "
        "is no solution; balance them, or make a boundary an outflow",
        fault->amount < 0 ? -fault->amount : fault->amount, fault->amount < 0 ? "into" : "out of",
        when);
  if (error == WF_NO_MEMORY)
    return explain_want_of_memory(c, why);
  if (error == WF_UMFPACK_FAILED)
    return FAIL_SYSTEM(why, "%s: %s, though neither memory nor a singular matrix is the cause",
                       c->root->where.file, wf_error_message(error));
  if (error == WF_TOO_LARGE)
    return FAIL_INPUT(why, node_child(c->root, "mesh")->where, "with %.0f cells, %s", c->cells,
                      wf_error_message(error));
  return FAIL_INPUT(why, c->root->where, "the solver cannot take this case: %s",
                    fault->reason ? fault->reason : wf_error_message(error));
}
