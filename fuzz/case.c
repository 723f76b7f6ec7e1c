/* The input is a case file, and from $MeshFormat on the mesh file that it names. Its exact flow is
 * printed as source too, even if the case cannot be solved. */
#include "fuzz/targets.h"
#include "verify/case/read.h"
#include "verify/run/prepare.h"
#include "verify/source/source.h"

#include <string.h>

/* Their files would be opened. The target `samples` tries what is in them. */
static bool has_tables(arena *pool, const file_content *text) {
  node *root = NULL;
  if (document_parse(pool, text, CASE_DOCUMENT, &root, &(failure){0}) && root->kind == NODE_MAP)
    FOR_CHILDREN(section, root)
      if (spells(section->name, "tables"))
        return true;
  return false;
}

/* Where the case will look for its mesh. With the mesh in the bundle under this path, it never goes
 * to the disk. NULL if it will not look. */
static const char *path_of_mesh(arena *pool, const file_content *text) {
  node *root = NULL;
  if (!document_parse(pool, text, CASE_DOCUMENT, &root, &(failure){0}) || root->kind != NODE_MAP ||
      !resolve_keys(pool, root, TO_SOLVE, &(name_list){0}, &(case_tables){0}, &(failure){0}))
    return NULL;
  const node *file = node_child(node_child(root, "mesh"), "file");
  return file ? path_beside(pool, text->path, file->text) : NULL;
}

static void evaluate(const flow_case *c, const wf_field *data) {
  double values[(WF_MAX_DIM + 1) * (WF_MAX_DIM + 1)];
  if (data)
    data->evaluate(data, wf_mesh_node(c->mesh, 0), c->time.end, values);
}

static void evaluate_data(const flow_case *c) {
  evaluate(c, c->problem.force);
  evaluate(c, c->exact.field);
  evaluate(c, c->options.initial_velocity);
  for (int b = 0; b < c->boundaries.count; b++) {
    /* An inflow with a rate has no profile until the mesh is refined. */
    if (!c->conditions[b].is_continuous)
      evaluate(c, c->conditions[b].velocity);
    evaluate(c, c->conditions[b].pressure);
  }
}

/* In one language, which the size picks, since each printing tests the divergence anew. */
static void print_flow(const case_source *source, size_t size, FILE *out) {
  size_t languages = 1;
  while (source_languages[languages])
    languages++;
  flow_case c = {0};
  failure why = {0};
  require((case_read_flow(source, &c, &why) &&
           print_source(out, &c, source_languages[size % languages], &why)) ||
              (why.status == EXIT_BAD_INPUT && ftell(out) == 0),
          "a source is printed whole, or refused");
  case_release(&c);
}

/* A message may name either file, and both are parts of the input. */
static void blame_input(arena *pool, const file_content *input, const char *mesh, failure *why) {
  failure of_mesh;
  describe_failure(&of_mesh, EXIT_BAD_INPUT, (place){mesh, 0}, "%s", "");
  if (strncmp(why->message, of_mesh.message, strlen(of_mesh.message) - strlen(" ")) == 0)
    describe_failure(why, why->status, (place){input->path, 0}, "%s",
                     arena_format(pool, "%s", why->message));
}

bool fuzz_case(arena *pool, const file_content *input, FILE *out, failure *why) {
  const char *mesh = strstr(input->bytes, "$MeshFormat");
  file_content bundle[3] = {0};
  split_input(pool, input, mesh ? (size_t)(mesh - input->bytes) : input->size, bundle);
  if (has_tables(pool, &bundle[0]))
    return FAIL_INPUT(why, ((place){input->path, 0}), "this target opens no tables");
  bundle[1].path = path_of_mesh(pool, &bundle[0]);
  const case_source source = {input->path, bundle};
  print_flow(&source, input->size, out);
  flow_case c;
  const bool ok = case_load(&source, &c, why);
  if (ok) {
    evaluate_data(&c);
    json_decref(settings_of(c.root));
  } else if (bundle[1].path) {
    blame_input(pool, input, bundle[1].path, why);
  }
  case_release(&c);
  return ok;
}
