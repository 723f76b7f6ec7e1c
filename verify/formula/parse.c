/* The formula parser, by precedence climbing. From loosest to tightest:
 *
 *     < <= > >= == !=      + -      * /      a sign      ^ or ** (from the right)
 */
#include "verify/base/typography.h"
#include "verify/formula/terms.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { FAILED = -1, MAX_DEPTH = 100, MAX_TERMS_READ = 1000000 };

typedef enum { COMPARISON, SUM, PRODUCT, POWER } precedence;

typedef struct {
  const char *symbol;
  operation op;
  precedence level;
  bool swapped;
} infix;

/* A symbol comes before those that it starts with. */
static const infix infixes[] = {
    {"**", OP_POWER, POWER, false},
    {"^", OP_POWER, POWER, false},
    {"*", OP_MULTIPLY, PRODUCT, false},
    {"/", OP_DIVIDE, PRODUCT, false},
    {"+", OP_ADD, SUM, false},
    {"-", OP_SUBTRACT, SUM, false},
    {"<=", OP_LESS_EQUAL, COMPARISON, false},
    {">=", OP_LESS_EQUAL, COMPARISON, true},
    {"<", OP_LESS, COMPARISON, false},
    {">", OP_LESS, COMPARISON, true},
    {"==", OP_EQUAL, COMPARISON, false},
    {"!=", OP_NOT_EQUAL, COMPARISON, false},
};

static const struct {
  const char *name;
  operation op;
} calls[] = {
    {"if", OP_IF}, {"min", OP_MIN}, {"max", OP_MAX}, {"atan2", OP_ATAN2}, {"pow", OP_POWER}};

/* An ASCII character, or what a formula pasted from a paper has in its place. */
typedef struct {
  char plain;
  size_t length;
} plain_character;

static plain_character character_at(const char *text) {
  const typographic_character *c = typographic_at(text);
  if (c && c->in_formula)
    return (plain_character){c->in_formula, strlen(c->typeset)};
  return (plain_character){*text, 1};
}

typedef struct {
  arena pool;
  term_list list;
  formula_scope scope;
  const char *at;
  const char *mistake;
  int depth;
} parser;

static int refuse(parser *p, const char *mistake) {
  p->mistake = mistake;
  return FAILED;
}

static int refuse_here(parser *p, const char *wanted) {
  if (!*p->at)
    return refuse(p, arena_format(&p->pool, "expected %s at the end", wanted));
  const bool at_decimals = p->at[0] == ',' && isdigit((unsigned char)p->at[1]);
  return refuse(p, arena_format(&p->pool, "expected %s at '%.20s'%s", wanted, p->at,
                                at_decimals ? decimal_comma_hint : typography_hint(p->at)));
}

static int add(parser *p, term t) {
  if (p->list.count == MAX_PARSED_TERMS)
    return refuse(p, arena_format(&p->pool, "more than %d different terms", MAX_PARSED_TERMS));
  if (p->scope.terms_read && ++*p->scope.terms_read > MAX_TERMS_READ)
    return refuse(
        p, arena_format(&p->pool,
                        "the formulas have more than %d terms in all, with definitions expanded",
                        MAX_TERMS_READ));
  return formula_add(&p->pool, &p->list, t);
}

/* Moves past blanks. Returns the end of the symbol if it comes next, and otherwise NULL. */
static const char *comes_next(parser *p, const char *symbol) {
  while (isspace((unsigned char)character_at(p->at).plain))
    p->at += character_at(p->at).length;
  const char *end = p->at;
  for (; *symbol && character_at(end).plain == *symbol; symbol++)
    end += character_at(end).length;
  return *symbol ? NULL : end;
}

static bool accept(parser *p, const char *symbol) {
  const char *end = comes_next(p, symbol);
  p->at = end ? end : p->at;
  return end != NULL;
}

static bool is_word_character(char c) { return isalnum((unsigned char)c) || c == '_' || c & 0x80; }

static bool is_after_word(const char *rest) {
  return !is_word_character(character_at(rest).plain) && *rest != '.';
}

static size_t word_length(const char *text) {
  size_t length = 0;
  while (!is_after_word(text + length))
    length++;
  return length;
}

void formula_mark_names(const char *text, const name_list *names, bool is_mentioned[]) {
  while (*text) {
    const size_t length = word_length(text);
    const int found = length ? name_list_match(names, text, is_after_word) : -1;
    if (found >= 0)
      is_mentioned[found] = true;
    text += length ? length : character_at(text).length;
  }
}

typedef int name_comparison(const char *, const char *);

/* The term that calls the function of this name; a number if there is no such function. */
static term find_function(const char *name, name_comparison *compare) {
  for (int i = 0; i < COUNT(calls); i++)
    if (compare(calls[i].name, name) == 0)
      return (term){.op = calls[i].op};
  for (int i = 0; formula_functions[i].name; i++)
    if (compare(formula_functions[i].name, name) == 0)
      return (term){.op = OP_FUNCTION, .index = i};
  return (term){.op = OP_NUMBER};
}

/* This list never grows, so that a case whose constant has the name of a newer function stays
 * valid. The constant then hides the function: see parse_name. */
static const char *const reserved_names[] = {
    "x",     "y",     "z",    "t",    "pi",   "if",   "min",   "max",  "atan2",
    "pow",   "sqrt",  "cbrt", "exp",  "log",  "ln",   "log10", "log2", "sin",
    "cos",   "tan",   "asin", "acos", "atan", "sinh", "cosh",  "tanh", "asinh",
    "acosh", "atanh", "erf",  "erfc", "abs",  "sign", "floor", "ceil"};

bool formula_name_is_free(const char *name) {
  for (int i = 0; i < COUNT(reserved_names); i++)
    if (strcmp(name, reserved_names[i]) == 0)
      return false;
  const char *end = name;
  while (is_word_character(*end))
    end++;
  return end > name && !*end && !isdigit((unsigned char)name[0]);
}

static int parse_expression(parser *p, precedence loosest);

static int parse_call(parser *p, const char *name, term call) {
  const int wanted = operand_count(call.op);
  const bool takes_more = call.op == OP_MIN || call.op == OP_MAX;
  int given = 0;
  if (!accept(p, "("))
    return refuse_here(p, arena_format(&p->pool, "'(' after %s", name));
  do {
    if (given == wanted && takes_more) {
      call.operand[0] = add(p, call);
      given = 1;
    }
    const int argument = p->mistake ? FAILED : parse_expression(p, COMPARISON);
    if (argument == FAILED)
      return FAILED;
    if (given < wanted)
      call.operand[given] = argument;
    given++;
  } while (accept(p, ","));
  if (!accept(p, ")"))
    return refuse_here(p, "')'");
  if (given != wanted)
    return refuse(p, arena_format(&p->pool, "%s takes %d argument%s, not %d", name, wanted,
                                  wanted == 1 ? "" : "s", given));
  return add(p, call);
}

/* The longest name of the list that the text starts with, if it is longer than *length. */
static int longer_match(const name_list *list, const char *text, size_t *length) {
  const int found = list ? name_list_match(list, text, is_after_word) : -1;
  if (found < 0 || strlen(list->names[found]) <= *length)
    return -1;
  *length = strlen(list->names[found]);
  return found;
}

static const name_list *defined_names(const parser *p) {
  return p->scope.definitions ? &p->scope.definitions->names : NULL;
}

static const name_list *table_names(const parser *p) {
  return p->scope.tables ? &p->scope.tables->names : NULL;
}

static int add_definition(parser *p, const formula *f) {
  int *moved_to = arena_allocate(&p->pool, f->count, sizeof *moved_to);
  for (int i = 0; i < f->count && !p->mistake; i++)
    moved_to[i] = add(p, moved_term(f->terms[i], moved_to));
  return p->mistake ? FAILED : moved_to[f->count - 1];
}

static void add_names(parser *p, name_list *to, const name_list *from) {
  if (!from)
    return;
  for (int i = 0; i < from->count; i++)
    name_list_add(&p->pool, to, from->names[i], 0);
}

static const char unknown_name[] = "unknown name '";

static int refuse_name(parser *p, const char *name) {
  name_list known = {0};
  if (comes_next(p, "(")) {
    add_names(p, &known, table_names(p));
    for (int i = 0; i < COUNT(calls); i++)
      name_list_add(&p->pool, &known, calls[i].name, 0);
    for (const function *f = formula_functions; f->name; f++)
      name_list_add(&p->pool, &known, f->name, 0);
  } else {
    add_names(p, &known, p->scope.variables);
    add_names(p, &known, p->scope.constants);
    add_names(p, &known, defined_names(p));
    name_list_add(&p->pool, &known, "pi", 0);
  }
  return refuse(p, arena_format(&p->pool, "%s%.80s'%s", unknown_name, name,
                                name_list_hint(&p->pool, &known, name)));
}

const char *formula_unknown_name(arena *pool, const failure *why) {
  const char *lead = strstr(why->message, unknown_name);
  const char *name = lead ? lead + strlen(unknown_name) : NULL;
  return name ? arena_copy(pool, name, strcspn(name, "'")) : NULL;
}

/* The user's own names come first, so `PI` or `Max` may be one of them. An output may have a
 * table's name, and then the bracket tells them apart. */
static int parse_name(parser *p) {
  size_t length = 0;
  const int variable = longer_match(p->scope.variables, p->at, &length);
  const int constant = longer_match(p->scope.constants, p->at, &length);
  const int definition = longer_match(defined_names(p), p->at, &length);
  const char *name = arena_copy(&p->pool, p->at, length ? length : word_length(p->at));
  p->at += strlen(name);
  const int table = table_names(p) ? name_list_find(table_names(p), name) : -1;
  if (table >= 0 && (length == 0 || comes_next(p, "(")))
    return parse_call(p, name, (term){OP_TABLE, .table = p->scope.tables->functions[table]});
  if (definition >= 0)
    return add_definition(p, p->scope.definitions->formulas[definition]);
  if (constant >= 0)
    return add(p, (term){.op = OP_NUMBER, .number = p->scope.constants->values[constant]});
  if (variable >= 0)
    return add(p, (term){.op = OP_VARIABLE, .index = variable});
  if (strcasecmp(name, "pi") == 0 || strcmp(name, "\u03C0") == 0)
    return add(p, (term){.op = OP_NUMBER, .number = M_PI});
  const term call = find_function(name, comes_next(p, "(") ? strcasecmp : strcmp);
  return call.op == OP_NUMBER ? refuse_name(p, name) : parse_call(p, name, call);
}

static bool starts_with_own_name(const parser *p, const char *text) {
  size_t length = 0;
  longer_match(p->scope.variables, text, &length);
  longer_match(p->scope.constants, text, &length);
  longer_match(defined_names(p), text, &length);
  return length > 0;
}

/* Also reads the exponents that strtod does not: Fortran's, as in 1.0D-3, and one with a typeset
 * minus. Where there is a constant d, 2d-3 may be meant as 2*d - 3, and is left to be refused. */
static double read_number(parser *p) {
  const char *start = p->at;
  char *end = NULL;
  const double number = strtod(start, &end);
  p->at = end;
  if (end != start + strspn(start, "0123456789.") || !*end || !strchr("dDeE", *end) ||
      starts_with_own_name(p, end))
    return number;
  const plain_character sign = character_at(end + 1);
  const char *digits = end + 1 + (sign.plain == '-' || sign.plain == '+' ? sign.length : 0);
  const int length = (int)strspn(digits, "0123456789");
  if (length == 0)
    return number;
  p->at = digits + length;
  return strtod(arena_format(&p->pool, "%.*se%s%.*s", (int)(end - start), start,
                             sign.plain == '-' ? "-" : "", length, digits),
                NULL);
}

static int parse_operand(parser *p) {
  if (accept(p, "+"))
    return parse_expression(p, POWER);
  if (accept(p, "-")) {
    const int operand = parse_expression(p, POWER);
    return operand == FAILED ? FAILED : add(p, (term){.op = OP_NEGATE, .operand = {operand}});
  }
  if (accept(p, "(")) {
    const int inside = parse_expression(p, COMPARISON);
    return inside == FAILED || accept(p, ")") ? inside : refuse_here(p, "')'");
  }
  if (isdigit((unsigned char)p->at[p->at[0] == '.']))
    return add(p, (term){.op = OP_NUMBER, .number = read_number(p)});
  return is_word_character(character_at(p->at).plain) ? parse_name(p)
                                                      : refuse_here(p, "a number, a name or '('");
}

static const infix *next_infix(parser *p, precedence loosest) {
  for (int i = 0; i < COUNT(infixes); i++)
    if (comes_next(p, infixes[i].symbol))
      return infixes[i].level >= loosest ? &infixes[i] : NULL;
  return NULL;
}

static int parse_expression(parser *p, precedence loosest) {
  if (++p->depth > MAX_DEPTH)
    return refuse(p, arena_format(&p->pool, "nested more than %d deep", MAX_DEPTH));
  int left = parse_operand(p);
  bool compared = false;
  for (const infix *in; left != FAILED && (in = next_infix(p, loosest));) {
    if (compared)
      return refuse(p, "comparisons do not chain; write (a < b)*(b < c)");
    compared = in->level == COMPARISON;
    accept(p, in->symbol);
    const int right = parse_expression(p, in->level == POWER ? POWER : in->level + 1);
    if (right == FAILED)
      return FAILED;
    left = add(p, in->swapped ? (term){.op = in->op, .operand = {right, left}}
                              : (term){.op = in->op, .operand = {left, right}});
  }
  p->depth--;
  return left;
}

static bool has_variables(const formula *f) {
  for (int i = 0; i < f->count; i++)
    if (f->terms[i].op == OP_VARIABLE)
      return true;
  return false;
}

/* A table without a value is a mistake, except in a branch that is not taken. There it has kept a
 * constant formula from becoming a number. */
static int settle_tables(parser *p, int result) {
  const formula *f = formula_extract(&p->pool, &p->list, result);
  const overreach found = formula_overreach(f, NULL);
  if (found.table)
    return refuse(p, arena_format(&p->pool, "%s", write_overreach(found, "").text));
  return has_variables(f) ? result : add(p, (term){OP_NUMBER, .number = formula_evaluate(f, NULL)});
}

const formula *formula_parse(arena *pool, const char *text, formula_scope scope, place where,
                             const char *label, failure *why) {
  parser p = {.scope = scope, .at = text};
  int result = parse_expression(&p, COMPARISON);
  if (result != FAILED && *p.at)
    refuse_here(&p, "an operator");
  if (!p.mistake && table_names(&p) && table_names(&p)->count > 0)
    result = settle_tables(&p, result);
  const formula *f = p.mistake ? NULL : formula_extract(pool, &p.list, result);
  if (!f)
    describe_failure(why, EXIT_BAD_INPUT, where, "%s: in '%.80s': %s", label, text, p.mistake);
  arena_release(&p.pool);
  return f;
}
