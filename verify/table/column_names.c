#include "verify/table/column_names.h"

#include "verify/base/text.h"

#include <ctype.h>
#include <strings.h>

enum { LONGEST_NAME = 100 }; /* the rest of a name is not looked at */

bool is_bracketed(span s) {
  return span_length(s) >= 2 &&
         ((*s.start == '[' && s.end[-1] == ']') || (*s.start == '(' && s.end[-1] == ')'));
}

/* Without Markdown's and LaTeX's marks, or a # for "number of". */
static span without_markup(span s) {
  while (s.start < s.end && strchr("*`$'# \r", *s.start))
    s.start++;
  while (s.start < s.end && strchr("*`$' \r", s.end[-1]))
    s.end--;
  return s;
}

static span without_unit(span name) {
  name = without_markup(name);
  span unit = name;
  while (unit.start < unit.end && !strchr("[(", *unit.start))
    unit.start++;
  for (const char *c = unit.start; c + 1 < unit.end; c++)
    if (strchr("])", *c))
      return name;
  return is_bracketed(unit) ? without_markup((span){name.start, unit.start}) : name;
}

/* ---- Spellings: N_cells, nCells and `n cells` are one name ---- */

typedef struct {
  char text[2 * LONGEST_NAME + 2];
} spelling;

/* In lower case, without separators, and up to the = of a definition such as h=sqrt(1/N). */
static spelling squeezed(span name) {
  spelling s = {""};
  for (int k = 0, n = 0; k < span_length(name) && k < LONGEST_NAME && name.start[k] != '='; k++)
    if (!strchr(" \r_-.{}()\\$", name.start[k]))
      s.text[n++] = (char)tolower((unsigned char)name.start[k]);
  return s;
}

typedef enum { SEPARATOR, LETTER, DIGIT, NOT_ASCII } character_class;

static character_class class_of(unsigned char c) {
  return c > 127 ? NOT_ASCII : isalpha(c) ? LETTER : isdigit(c) ? DIGIT : SEPARATOR;
}

/* In lower case, with a space around each word: uL2_norm is " u l 2 norm ". */
static spelling in_words(span name) {
  spelling s = {""};
  int n = 0;
  unsigned char before = ' ';
  for (int k = 0; k < span_length(name) && k < LONGEST_NAME; k++) {
    const unsigned char c = name.start[k];
    if (class_of(c) != SEPARATOR) {
      if (class_of(c) != class_of(before) || (islower(before) && isupper(c)))
        s.text[n++] = ' ';
      s.text[n++] = (char)tolower(c);
    }
    before = c;
  }
  s.text[n] = ' ';
  return s;
}

/* Moves on to the word after `word`, which starts as the empty span at the start of the words. */
static bool next_word(span *word) {
  word->start = word->end + 1;
  word->end = word->start + strcspn(word->start, " ");
  return *word->start != '\0';
}

/* The parts are separated by bars. */
static bool has_part(const char *text, const char *parts) {
  for (size_t length = 0; *parts; parts += length + (parts[length] == '|')) {
    length = strcspn(parts, "|");
    for (const char *c = text; *c; c++)
      if (strncmp(c, parts, length) == 0)
        return true;
  }
  return false;
}

/* ---- Kinds ---- */

static const struct {
  column_kind kind;
  const char *names;
} known_names[] = {
    {COLUMN_LENGTH, "h|hmax|hmin|hmean|havg|maxh|minh|hk|hx|hy|hz|dx|dy|dz|deltax|Δx|∆x|size|"
                    "spacing|meshsize|meshwidth|gridsize|gridspacing|cellsize|elementsize|sqrt1/n|"
                    "1/sqrtn|n^1/2|n^1/3|1/n^1/2|1/n^1/3"},
    {COLUMN_PER_SIDE, "nx|ny|nz|1/h|h^1|cellsperside|nperside"},
    {COLUMN_TIME_STEP, "dt|deltat|Δt|∆t|timestep|timestepsize|timestepwidth|stepsize"},
    {COLUMN_N, "n"},
    {COLUMN_POWER, "1/dt|inversetimestep|inversetimestepwidth|time"},
    {COLUMN_ESTIMATE, "order|observedorder|apparentorder|convergenceorder|convergencerate"},
    {COLUMN_COST,
     "seconds|cpu|cputime|walltime|runtime|elapsed|elapsedtime|solvetime|totaltime|memory"},
};

/* These may follow a word for "number of". */
static const struct {
  column_kind kind;
  const char *names;
} counted_things[] = {
    {COLUMN_ELEMENTS, "cell|cells|cellcount|el|els|elem|elems|element|elements|elementcount|tri|"
                      "triangles|tets|tetrahedra|volumes"},
    {COLUMN_UNKNOWNS, "dof|dofs|degreesoffreedom|unknowns|node|nodes|points|pts|gridpoints|verts|"
                      "vertices"},
    {COLUMN_COUNTER, "cycle|level|levels|lvl|lev|ref|refs|refine|refinement|refinements|"
                     "refinementlevel|gridlevel|meshlevel|mesh|grid|index|id|i|run|step|steps|"
                     "timesteps|degree|it|its|iter|iters|nnz|faces|edges"},
};

static bool is_counted(const char *name, const char *things) {
  static const char *const prefixes[] = {"",     "n",     "no",     "nb",      "num",
                                         "noof", "total", "active", "nactive", "numberof"};
  for (int k = 0; k < COUNT(prefixes); k++)
    if (starts_with(name, prefixes[k]) &&
        span_is_among(span_of(name + strlen(prefixes[k])), things))
      return true;
  return false;
}

static column_kind listed_kind(span name) {
  const spelling s = squeezed(name);
  for (int k = 0; k < COUNT(known_names); k++)
    if (span_is_among(span_of(s.text), known_names[k].names))
      return known_names[k].kind;
  for (int k = 0; k < COUNT(counted_things); k++)
    if (is_counted(s.text, counted_things[k].names))
      return counted_things[k].kind;
  return COLUMN_OTHER;
}

/* Every word is a number or among the given ones. */
static bool has_only(const char *words, const char *allowed) {
  for (span word = {words, words}; next_word(&word);)
    if (!isdigit((unsigned char)*word.start) && !span_is_among(word, allowed))
      return false;
  return true;
}

/* But h1 and H2 are norms. */
static bool is_power_of_size(span name, const char *words) {
  return has_part(words, " h | n | dx | cells | dofs ") && !has_part(words, " h 1 | h ¹ ") &&
         has_only(words, "h|n|dx|cells|dofs|sqrt|cbrt|²|³|√") && *name.start != 'H';
}

static bool is_norm(span name, const char *words) {
  return has_part(words, " l 1 | l 2 | l ² | l inf| linf| l ∞ | loo | l max | lmax | h 1 | h ¹ |"
                         " h 2 | hdiv | h div | hcurl | h curl | el 2 | eh 1 | einf| emax | eh |"
                         "norm | rmse |‖") ||
         starts_with(words, " e ") || (span_length(name) > 0 && *name.start == '|');
}

column_kind plain_kind_of_name(span name) {
  name = without_unit(name);
  return span_is_among(name, "h")       ? COLUMN_H
         : span_is_among(name, "cells") ? COLUMN_CELLS
                                        : COLUMN_OTHER;
}

column_kind kind_of_name(span name) {
  if (plain_kind_of_name(name) != COLUMN_OTHER)
    return plain_kind_of_name(name);
  const spelling words = in_words(name), letters = squeezed(name);
  if (has_part(words.text, " gci | eoc | ooc | red rate ") || ends_with(letters.text, ":order") ||
      ends_with(letters.text, ":extrapolated"))
    return COLUMN_ESTIMATE;
  if (has_part(words.text, " err|err |error |errors "))
    return COLUMN_ERROR;
  name = without_markup(name);
  column_kind listed = listed_kind(name);
  if (listed == COLUMN_OTHER && !spans_are_equal(name, without_unit(name)))
    listed = listed_kind(without_unit(name));
  if (listed != COLUMN_OTHER)
    return listed;
  if (is_power_of_size(name, words.text))
    return COLUMN_POWER;
  if (is_norm(name, words.text))
    return COLUMN_NORM;
  return has_part(letters.text, "dof|cells|elements|nodes|unknowns|iterations") ? COLUMN_COUNTER
                                                                                : COLUMN_OTHER;
}

static bool is_in_another_name(const text_record *names, int column, span word) {
  for (int k = 0; k < stored_fields(names); k++) {
    const spelling other = in_words(names->fields[k]);
    for (span w = {other.text, other.text}; k != column && next_word(&w);)
      if (spans_are_equal(w, word))
        return true;
  }
  return false;
}

bool names_a_rate(const text_record *names, int column) {
  const spelling words = in_words(names->fields[column]);
  if (!has_part(words.text, " rate | rates | order | ord | ratio | slope | eoc | roc | factor "))
    return false;
  for (span word = {words.text, words.text}; next_word(&word);)
    if (!isdigit((unsigned char)*word.start) &&
        !span_is_among(word, "rate|rates|order|ord|ratio|slope|eoc|roc|factor|of|conv|convergence|"
                             "obs|observed|estimated|red|reduction|log|err|error") &&
        !is_in_another_name(names, column, word))
      return false;
  return true;
}

/* ---- Names that the user gives ---- */

int find_column(const text_record *names, const char *wanted) {
  const span name = span_trimmed(span_of(wanted)), bare = without_markup(name);
  int found = -1;
  for (int k = stored_fields(names) - 1; k >= 0 && span_length(name) > 0; k--) {
    if (spans_are_equal(names->fields[k], name))
      return k;
    const span given = without_unit(names->fields[k]);
    if (span_length(given) == span_length(bare) &&
        strncasecmp(given.start, bare.start, span_length(bare)) == 0)
      found = k;
  }
  return found;
}

const char *hint_at_column(arena *pool, const text_record *names, const char *wanted) {
  name_list list = {0};
  for (int k = 0; k < stored_fields(names); k++)
    if (span_length(names->fields[k]) > 0)
      name_list_add(pool, &list, field_text(pool, names->fields[k]), k);
  return name_list_hint(pool, &list, wanted);
}
