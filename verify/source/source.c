#include "verify/source/source.h"

#include "verify/case/divergence.h"
#include "verify/case/formula_fields.h"
#include "verify/source/heading.h"
#include "verify/source/routine.h"

#include <strings.h>

const language *const source_languages[] = {
    &python_language, &c_language, &fortran_language, &freefem_language, &openfoam_language, NULL};

const language *find_language(const char *name, failure *why) {
  for (int k = 0; source_languages[k]; k++)
    if (strcasecmp(name, source_languages[k]->name) == 0)
      return source_languages[k];
  arena pool = {0};
  name_list known = {0};
  for (int k = 0; source_languages[k]; k++)
    name_list_add(&pool, &known, source_languages[k]->name, 0);
  describe_failure(why, EXIT_BAD_INPUT, (place){0}, "unknown language '%.80s'%s", name,
                   name_list_hint(&pool, &known, name));
  arena_release(&pool);
  return NULL;
}

typedef struct {
  flow_quantity quantity;
  int axis; /* of its first result */
  routine body;
} source_part;

typedef struct {
  int count;
  source_part parts[QUANTITIES * WF_MAX_DIM];
} source_parts;

/* The quantity is the field's values from `first` on. */
static bool add_quantity(flow_case *c, const language *l, flow_quantity q, const wf_field *field,
                         int first, source_parts *to, failure *why) {
  const int components = q == PRESSURE ? 1 : c->dim, together = l->splits_vectors ? 1 : components;
  const double divisor = l->is_kinematic && q != VELOCITY ? c->problem.density : 1;
  for (int axis = 0; axis < components; axis += together) {
    source_part *part = &to->parts[to->count++];
    *part = (source_part){q, axis};
    const char *obstacle = make_routine(&c->pool, l, together, data_formulas(field) + first + axis,
                                        divisor, &part->body);
    if (obstacle)
      return data_are_refused(field, first + axis, obstacle, why);
  }
  return true;
}

static void print_declarations(FILE *out, arena *pool, const language *l, const routine *r) {
  enum { IN_A_LINE = 12 };
  for (int first = 0; first < r->assignment_count; first += IN_A_LINE) {
    phrase names = r->assignments[first].name;
    for (int k = first + 1; k < first + IN_A_LINE && k < r->assignment_count; k++)
      names.text = arena_format(pool, "%s, %s", names.text, r->assignments[k].name.text);
    fputs(fill(pool, l->declaration, &names), out);
  }
}

static void print_part(FILE *out, arena *pool, const language *l, phrase dim,
                       const source_part *part) {
  const routine *r = &part->body;
  const phrase axis = {arena_format(pool, "%c", 'X' + part->axis)};
  fprintf(out, "%s%s%s", l->gap, r->has_branches && l->guard ? l->guard : "",
          fill(pool, l->heads[part->quantity], (phrase[]){dim, axis}));
  print_declarations(out, pool, l, r);
  const name_list variables = field_variables(pool);
  for (int i = 0; i < FIELD_VARIABLES; i++)
    fputs(fill(pool, r->needs[i] ? l->inputs[i] : l->unused, &(phrase){variables.names[i]}), out);
  for (int k = 0; k < r->assignment_count; k++) {
    const assignment *a = &r->assignments[k];
    fputs(fill(pool, l->assignment, (phrase[]){a->name, a->value}), out);
  }
  fputs(fill(pool, l->tails[r->result_count], r->results), out);
}

static void print_parts(FILE *out, flow_case *c, const language *l, const source_parts *all) {
  arena *pool = &c->pool;
  const double density = c->problem.density;
  const double viscosity = c->problem.viscosity / (l->is_kinematic ? density : 1);
  const phrase dim = {arena_format(pool, "%d", c->dim)};
  print_source_heading(out, c, l);
  fprintf(out, "\n%s",
          fill(pool, l->opening,
               (phrase[]){real_literal(pool, l, density), real_literal(pool, l, viscosity), dim}));
  for (int k = 0; k < all->count; k++)
    print_part(out, pool, l, dim, &all->parts[k]);
  fputs(l->closing ? l->closing : "", out);
}

bool print_source(FILE *out, flow_case *c, const language *l, failure *why) {
  const node *exact = node_child(c->root, "exact");
  if (!exact)
    return FAIL_INPUT(why, (place){c->root->where.file},
                      "the key 'exact' is missing; 'weakflow list --flows' names some exact flows");
  const wf_field *force = data_of_force(&c->pool, exact, &c->problem, why);
  source_parts all = {0};
  const bool ok = force && add_quantity(c, l, VELOCITY, c->exact.field, 0, &all, why) &&
                  add_quantity(c, l, PRESSURE, c->exact.field, c->dim, &all, why) &&
                  add_quantity(c, l, FORCE, force, 0, &all, why) &&
                  check_divergence_without_mesh(c, why);
  if (ok)
    print_parts(out, c, l, &all);
  return ok;
}
