#include "verify/source/heading.h"

#include "verify/base/utf8.h"
#include "verify/case/read.h"

#include <ctype.h>

/* A user's words, without all that could end a comment, prolong it, or upset a compiler. */
static const char *harmless(arena *pool, const char *text) {
  enum { LONGEST = 72 };
  char *kept = arena_allocate(pool, LONGEST + 1, 1);
  for (int k = 0; k < LONGEST && *text; k++, text += first_character(text).bytes) {
    const bool is_plain = !(*text & 0x80) && (isalnum(*text) || strchr(" .,:;'()+-=/", *text));
    kept[k] = (char)(is_plain ? *text : '_');
  }
  return kept;
}

static const char *momentum_equation(arena *pool, const flow_case *c, const language *l) {
  const char *rho = l->is_kinematic ? "" : "rho ";
  const char *rate = exact_varies_in_time(c) ? arena_format(pool, "%sdv/dt + ", rho) : "";
  const char *convection =
      wf_convected_density(&c->problem) != 0 ? arena_format(pool, "%s(v . grad) v + ", rho) : "";
  const char *friction = c->problem.viscosity == 0 ? ""
                         : l->is_kinematic         ? " - nu laplace v"
                                                   : " - mu laplace v";
  return arena_format(pool, "%s%sgrad p%s = f", rate, convection, friction);
}

static const char *units(arena *pool, const wf_problem *problem, const language *l) {
  if (!l->is_kinematic)
    return arena_format(pool,
                        "The density is rho = %.15g, and the dynamic viscosity mu = %.15g. The "
                        "force f is per volume.\n",
                        problem->density, problem->viscosity);
  return arena_format(
      pool,
      "All is kinematic: p, f and nu = %.15g are the case's pressure, force per volume and\n"
      "dynamic viscosity over its density, which is %.15g.\n",
      problem->viscosity / problem->density, problem->density);
}

static const char *remarks(arena *pool, const flow_case *c) {
  return arena_format(pool, "%s%s%s%s",
                      c->problem.viscosity > 0 ? "As div v = 0, laplace v is also div(grad v + "
                                                 "grad v^T): the stress form has the same f.\n"
                                               : "",
                      exact_varies_in_time(c) ? "" : "The flow is steady: t is ignored.\n",
                      wf_is_axisymmetric(&c->problem)
                          ? "It is axisymmetric, without swirl: x runs along the axis, y is the "
                            "radius, and z is ignored.\n"
                            "The operators are those of cylindrical coordinates, so f may have no "
                            "value on the axis.\n"
                      : c->dim == 2 ? "It has two dimensions: z is ignored.\n"
                                    : "",
                      c->exact_pressure ? "" : "The case gives no pressure, so p = 0.\n");
}

static void print_comment(FILE *out, const char *mark, const char *text) {
  for (const char *end; (end = strchr(text, '\n')); text = end + 1)
    fprintf(out, "%s%s%.*s\n", mark, end > text ? " " : "", (int)(end - text), text);
}

/* Python would take "coding:" in one of the first two lines for the file's encoding. */
void print_source_heading(FILE *out, const flow_case *c, const language *l) {
  arena pool = {0};
  const node *title = node_child(c->root, "title");
  print_comment(out, l->comment,
                arena_format(&pool,
                             "Written by weakflow source.\n\n"
                             "The velocity v, pressure p and force f of \"%s\" satisfy\n\n"
                             "    %s,    div v = 0.\n\n%s%s\n%s\n",
                             harmless(&pool, title ? title->text : c->root->where.file),
                             momentum_equation(&pool, c, l), units(&pool, &c->problem, l),
                             remarks(&pool, c), l->usage));
  arena_release(&pool);
}
