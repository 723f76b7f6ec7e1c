/* A choice is what the paper leaves unsaid or we do otherwise; and the step's scheme, which is an
 * exception in the paper itself. The alternatives are the plainest ones. */
#include "benchmarks/sensitivity/choices.h"

#include <stdlib.h>

const choice_text choices[CHOICES] = {
    [CELL_SIZE] =
        {"Cell size",
         {"The cell size",
          "The paper defines d as the cell's diameter. We take √area / 2, because that "
          "reproduces its Tables 1 to 3, which are therefore no independent confirmation.",
          "The command “weakflow run sensitivity” tries the diameter, and the alternatives below.",
          .keys = "method.cell_size"}},
    [MESHES_USED] = {"Meshes",
                     {"The meshes",
                      "Only the vortex's are described. For Kovasznay's flow and the cylinder the "
                      "paper gives just their sizes, and for the other flows nothing. "
                      "Where it counts nodes, we count cells. We tried other grid lines, coarser "
                      "and finer meshes, and the vortex with its numbers of nodes.",
                      .keys = "mesh.file mesh.grid.x mesh.refine"}},
    [TIME_STEP] = {"Time step",
                   {"The time step",
                    "The paper says only that it is small. Ours are from 0.01 to 0.1, and we tried "
                    "half of each.",
                    .keys = "time.step"}},
    [TIME_SCHEME] =
        {"Scheme",
         {"The time scheme",
          "We follow the paper, with BDF2 and on the step implicit Euler, but test the "
          "energy estimates by implicit Euler. "
          "We tried those and the step with BDF2, and Fraenkel's half disc, for which the paper "
          "says that the scheme does not matter, with implicit Euler.",
          .keys = "time.scheme"}},
    [SEED] = {"Seed",
              {"The seed of an asymmetry",
               "The paper mentions none. Our mesh of the whole disc is symmetric, so we add 1e-6 y "
               "to vx at the start, and tried 1e-9 and 1e-3.",
               .keys = "initial.velocity"}}};

/* The value that the job gives the key at this path, or NULL. */
static const char *setting_of(const job *j, const char *path) {
  for (int k = j->source.overrides.count - 1; k >= 0; k--) {
    const char *item = j->source.overrides.items[k];
    if (starts_with(item, path) && item[strlen(path)] == '=')
      return item + strlen(path) + 1;
  }
  return NULL;
}

/* This and the next three need the job itself to set what they change. */
static void take_plain_mesh(plan *p, job *j) {
  const char *ours = setting_of(j, "mesh.file");
  PLAN_SET(p, j, "mesh.file=plain-%s", ours);
}

static void coarsen(plan *p, job *j) {
  const char *refine = setting_of(j, "mesh.refine"), *cells = setting_of(j, "constants.n");
  if (refine) {
    PLAN_SET(p, j, "mesh.refine=%s - 1", refine);
    return;
  }
  /* The jet's n sets its mesh, and its step too unless the job gives that. */
  PLAN_SET(p, j, "constants.n=%s/2", cells);
  j->source.finer.halvings = setting_of(j, "time") ? 0 : 1;
}

static void refine(plan *p, job *j) {
  const char *ours = setting_of(j, "mesh.refine");
  PLAN_SET(p, j, "mesh.refine=%s + 1", ours);
}

/* The vortex's square with 2^refine nodes along each side, where we have as many cells. */
static void count_nodes(plan *p, job *j) {
  const int cells = (1 << strtol(setting_of(j, "mesh.refine"), NULL, 10)) - 1;
  const char *lines = "-1";
  for (int k = 1; k <= cells; k++)
    lines = arena_format(&p->pool, "%s, %d/%d", lines, 2 * k - cells, cells);
  PLAN_SET(p, j, "mesh={grid: {x: [%s], y: [%s]}}", lines, lines);
}

static void halve_step(plan *p, job *j) {
  (void)p;
  j->source.finer.halvings = 1;
}

/* No claim rests on the vortex's coarser series or on Fraenkel's facet series. */
const alternative alternatives[ALTERNATIVES] = {
    {"diameter",
     "diameter",
     "The cell's diameter, as the paper's text says.",
     CELL_SIZE,
     {{"kovasznay", .key = "method.cell_size", "diameter"},
      {"step", .key = "method.cell_size", "diameter"},
      {"cylinder", .key = "method.cell_size", "diameter"},
      {"vortex", .except = "^coarser", "method.cell_size", "diameter"},
      {"fraenkel", .except = "^facet", "method.cell_size", "diameter"},
      {"jet", .key = "method.cell_size", "diameter"}}},
    {"plain",
     "plain",
     "The same numbers of cells, but evenly spaced for Kovasznay's flow, the step and Fraenkel's "
     "flow, and for "
     "the cylinder with the corners of its ring of cells left on the grid.",
     MESHES_USED,
     {{"kovasznay", .key = "mesh.grid.x", "[-0.5, 3, 6.5, 10]"},
      {"step", .key = "mesh.file", "plain-step.msh"},
      {"cylinder", .key = "mesh.file", .vary = take_plain_mesh},
      {"fraenkel", .except = "^(facet|larger|couette)", "mesh.file", .vary = take_plain_mesh}}},
    {"coarser",
     "coarser",
     "One refinement less for the step, Fraenkel's flow and the jet.",
     MESHES_USED,
     {{"step", .key = "mesh.refine", "2"},
      {"fraenkel", .except = "^(facet|couette)", "mesh.refine", .vary = coarsen},
      {"jet", .key = "mesh.refine", .vary = coarsen}}},
    {"finer",
     "finer",
     "One refinement more for the step and the whole disc, which have fewer than 800 cells.",
     MESHES_USED,
     {{"step", .key = "mesh.refine", "4"},
      {"fraenkel", "^whole", .key = "mesh.refine", .vary = refine}}},
    {"nodes",
     "nodes",
     "For the vortex, N nodes as the paper says, which is one cell fewer along each side.",
     MESHES_USED,
     {{"vortex", "^(stated|half-step)", .key = "mesh.grid.x", .vary = count_nodes}}},
    {"half-step",
     "half",
     "Half of each time step.",
     TIME_STEP,
     {{"kovasznay", "^mu-0\\.0001/", .key = "time.step", .vary = halve_step},
      {"step", .except = "steady", "time.step", .vary = halve_step},
      {"vortex", .except = "^coarser", "time.step", .vary = halve_step},
      {"fraenkel", .except = "^facet", "time.step", .vary = halve_step},
      {"jet", .key = "time.step", .vary = halve_step}}},
    {"other-scheme",
     "other",
     "BDF2 for the step and the energy estimates, and implicit Euler for Fraenkel's half disc.",
     TIME_SCHEME,
     {{"step", .except = "steady", "time.scheme", "bdf2"},
      {"vortex", "^(characteristic|mixed)", .key = "time.scheme", "bdf2"},
      {"fraenkel", "^(half|larger|curve)", .key = "time.scheme", "euler"}}},
    {"small-seed",
     "1e-9",
     "A seed a thousand times smaller.",
     SEED,
     {{"fraenkel", "seeded", .key = "initial.velocity", "[abs(y) + 1e-9*y, 0]"}}},
    {"large-seed",
     "1e-3",
     "A seed a thousand times larger.",
     SEED,
     {{"fraenkel", "seeded", .key = "initial.velocity", "[abs(y) + 1e-3*y, 0]"}}}};

const change *change_to(const alternative *a, const char *name) {
  for (const change *c = a->changes; c < a->changes + MOST_CHANGES && c->study; c++)
    if (strcmp(c->study, name) == 0)
      return c;
  return NULL;
}

static bool applies_to(const change *c, const job *j) {
  return (!c->runs || has_match(j->name, c->runs)) && !(c->except && has_match(j->name, c->except));
}

void plan_alternative(plan *p, const alternative *a, const study *s) {
  const change *c = change_to(a, s->name);
  if (!c)
    return;
  const int first = p->count;
  int kept = first;
  s->plan(p);
  for (job *j = p->jobs + first; j < p->jobs + p->count; j++) {
    if (!applies_to(c, j))
      continue;
    if (c->vary)
      c->vary(p, j);
    else
      PLAN_SET(p, j, "%s=%s", c->key, c->value);
    j->name = arena_format(&p->pool, "%s/%s/%s", a->name, s->name, j->name);
    j->pictured = false;
    p->jobs[kept++] = *j;
  }
  p->count = kept;
}

const char *with_key(arena *pool, const char *keys, const char *path) {
  if (strstr(arena_format(pool, " %s ", keys), arena_format(pool, " %s ", path)))
    return keys;
  return arena_format(pool, "%s%s%s", keys, *keys ? " " : "", path);
}
