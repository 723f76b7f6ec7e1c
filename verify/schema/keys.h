/* The keys of a case file. Parsing, defaults, --set, help and the manual follow from this table. */
#ifndef VERIFY_SCHEMA_KEYS_H
#define VERIFY_SCHEMA_KEYS_H

#include "verify/tabulated/tables.h"
#include "verify/yaml/document.h"

#include <jansson.h>

typedef enum {
  KEY_SECTION,
  KEY_TEXT,
  KEY_CHOICE,
  KEY_FLAG,
  KEY_INTEGER,
  KEY_NUMBER,
  KEY_CONSTANT,   /* a number that later formulas may use by its name */
  KEY_DEFINITION, /* a field, likewise */
  KEY_TOLERANCE,  /* a number, or a percentage */
  KEY_POINT,
  KEY_LINES, /* two ascending numbers or more */
  KEY_TIMES, /* ascending numbers */
  KEY_NAMES, /* one or more, of the mesh's */
  KEY_FIELD, /* a formula in the coordinates, and then t */
  KEY_VECTOR_FIELD,
  KEY_OUTPUT /* a formula in a run's values */
} key_type;

typedef enum { ANY_SIGN, NOT_NEGATIVE, POSITIVE } key_range;

typedef struct key {
  const char *path; /* dotted; NAME stands for any name */
  key_type type;
  key_range range;
  bool required;
  bool only_to_solve;         /* it is not required of a flow alone */
  int dim;                    /* of the only meshes that it is for, or 0 */
  const char *fallback;       /* the default; "" for a section that is always there */
  const char *const *choices; /* ends with NULL; a section or a field may be one of them instead */
  const char *shorthand;      /* the child that a section given as plain text sets */
  const char *help;
} key;

/* The whole file comes first, with the path "". Ends with a NULL path. */
const key *case_keys(void);

/* A field's formula has these variables, in any dimension. */
enum { VARIABLE_X, VARIABLE_Y, VARIABLE_Z, VARIABLE_T, FIELD_VARIABLES };

/* The words that `initial` may be. */
typedef enum { START_EXACT, START_STEADY } start_word;

/* Likewise for an inflow's `profile`. A formula has the choice PROFILE_FORMULA. */
typedef enum { PROFILE_DEVELOPED, PROFILE_UNIFORM, PROFILE_FORMULA } profile_word;

/* The last part of the key's path, if it is a direct child of `parent`; otherwise NULL. */
const char *key_name_under(const key *k, const key *parent);

/* The child of that name, or the NAME child, or NULL. */
const key *key_child(const key *parent, const char *name);

/* The key's help, with its choices and its default. */
const char *key_description(arena *pool, const key *k);

/* Turns a section given as plain text into the map that it is short for. */
void expand_shorthand(arena *pool, const key *k, node *n);

/* True if the text is the keyword in any letter case, or a variant such as `center`. */
bool spells(const char *text, const char *keyword);
bool is_null(const node *n);

/* The section's keyword that the name spells, or else the name. */
const char *canonical_name(const key *section, const char *name);

/* The key that has this name in another section. NULL unless there is just one. */
const key *key_elsewhere(const char *name);

/* Gives the keys of a section's map their canonical spelling. Refuses two that then agree. */
bool respell_keys(const key *section, node *map, failure *why);

typedef struct {
  const char *name; /* in its canonical spelling */
  const key *key;   /* NULL if it is unknown */
  const char *rest; /* what follows the dot, or NULL */
} path_step;

/* The first part of a dotted path below the section. The section's map may be NULL. */
path_step first_step(arena *pool, const key *section, const node *map, const char *path);

/* A dotted key in its canonical spelling. Users' names and unknown parts are unchanged. */
const char *canonical_path(arena *pool, const char *path);

/* The canonical path of KEY=VALUE. */
const char *overridden_path(arena *pool, const char *assignment);

/* Applies one KEY=VALUE, which messages blame on the option. The value is YAML; null removes the
 * key. */
bool override_key(arena *pool, node *root, const char *option, const char *assignment,
                  failure *why);

/* The tables, constants and definitions that the other keys of a tree depend on, directly or
 * through each other. The tree must not be resolved yet, and need not be valid. */
name_list names_in_use(arena *pool, const node *root);

/* A flow alone needs no mesh or boundaries, and may depend on t without a time section. */
typedef enum { TO_SOLVE, FOR_FLOW_ALONE } case_purpose;

/* Checks the tree against the keys, adds the defaults, and gives each node its meaning. It loads
 * the tables, and adds to each the key `digest`, and the `period` that was found. */
bool resolve_keys(arena *pool, node *root, case_purpose purpose, name_list *constants,
                  case_tables *tables, failure *why);

/* x, y, z and t. */
name_list field_variables(arena *pool);

/* Checks a resolved tree's points, vectors and formulas against the dimension of its `owner`,
 * which is "mesh" or "flow". */
bool fits_dimension(arena *pool, const node *map, int dim, const char *owner, failure *why);

/* Every scalar of a resolved tree, by its dotted path. */
json_t *settings_of(const node *root);

#endif
