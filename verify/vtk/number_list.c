#include "verify/vtk/number_list.h"

#include "verify/vtk/rounding.h"

#include <float.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

/* A legacy file holds a vtkIdType in 4 bytes, and a long in as many as its writer's has. */
static const struct {
  number_type type;
  const char *names[4];
} types[] = {
    {{SIGNED_NUMBER, 1}, {"Int8", "vtktypeint8", "char", "signed_char"}},
    {{SIGNED_NUMBER, 2}, {"Int16", "vtktypeint16", "short"}},
    {{SIGNED_NUMBER, 4}, {"Int32", "vtktypeint32", "int", "vtkIdType"}},
    {{SIGNED_NUMBER, 8}, {"Int64", "vtktypeint64", "long"}},
    {{UNSIGNED_NUMBER, 1}, {"UInt8", "vtktypeuint8", "unsigned_char"}},
    {{UNSIGNED_NUMBER, 2}, {"UInt16", "vtktypeuint16", "unsigned_short"}},
    {{UNSIGNED_NUMBER, 4}, {"UInt32", "vtktypeuint32", "unsigned_int"}},
    {{UNSIGNED_NUMBER, 8}, {"UInt64", "vtktypeuint64", "unsigned_long"}},
    {{REAL_NUMBER, 4}, {"Float32", "vtktypefloat32", "float"}},
    {{REAL_NUMBER, 8}, {"Float64", "vtktypefloat64", "double"}},
};

const number_type *number_type_named(const char *name) {
  for (int t = 0; t < COUNT(types); t++)
    for (int k = 0; k < COUNT(types[t].names) && types[t].names[k]; k++)
      if (strcasecmp(types[t].names[k], name) == 0)
        return &types[t].type;
  return NULL;
}

bool make_room_for_numbers(vtk_reading *r, number_list *list) {
  if (!vtk_afford(r, (double)list->count, list->what))
    return false;
  list->at = arena_allocate(&r->scratch, list->count, sizeof *list->at);
  return true;
}

static void set_rounding(number_list *list, const digit_tally *tally) {
  if (list->type.kind == REAL_NUMBER)
    list->rounding =
        estimate_rounding(list->at, list->count, tally, list->type.bytes == sizeof(float));
}

/* ---- Text ---- */

static bool is_digit(char c) { return c >= '0' && c <= '9'; }

/* Reads [sign] digits [. digits] [e [sign] digits], and returns its end; NULL for another form. The
 * mantissa wraps round if it has more than 19 digits. */
static const char *scan_decimal(const char *c, uint64_t *mantissa, written_digits *n) {
  enum { LONGEST = 400, LARGEST_EXPONENT = 9999 };
  c += *c == '-' || *c == '+';
  const char *first = c, *point = NULL;
  for (; (is_digit(*c) || (*c == '.' && !point)) && c - first < LONGEST; c++)
    if (*c == '.') {
      point = c;
    } else if (*c != '0' || n->digits > 0) {
      *mantissa = 10 * *mantissa + (*c - '0');
      n->digits++;
      n->zeros = *c == '0' ? n->zeros + 1 : 0;
      n->last_digit = *c == '0' ? n->last_digit : *c - '0';
    }
  if (c - first == (point != NULL))
    return NULL;
  n->decimals = point ? (int)(c - point - 1) : 0;
  if (*c != 'e' && *c != 'E')
    return c;
  const int sign = c[1] == '-' ? -1 : 1;
  int exponent = 0;
  for (c += 1 + (c[1] == '-' || c[1] == '+'); is_digit(*c) && exponent < LARGEST_EXPONENT; c++)
    exponent = 10 * exponent + (*c - '0');
  n->decimals -= sign * exponent;
  return is_digit(c[-1]) ? c : NULL;
}

/* Returns the end of the number, which is `text` if there is none. A product or quotient of two
 * exact doubles is rounded as strtod's result is, and is several times faster. */
static const char *read_number(const char *text, double *x, written_digits *n) {
  static const double powers[] = {1,    1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                  1e8,  1e9,  1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
                                  1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};
  uint64_t mantissa = 0;
  const char *end = scan_decimal(text, &mantissa, n);
  if (end && FLT_EVAL_METHOD == 0 && n->digits <= 19 && mantissa >> DBL_MANT_DIG == 0 &&
      abs(n->decimals) < COUNT(powers) && (is_white_space(*end) || !*end)) {
    const double whole = *text == '-' ? -(double)mantissa : (double)mantissa;
    *x = n->decimals > 0 ? whole / powers[n->decimals] : whole * powers[-n->decimals];
    return end;
  }
  char *rest = NULL;
  *x = strtod(text, &rest);
  if (rest != end || !(*x != 0 && *x >= -DBL_MAX && *x <= DBL_MAX))
    n->digits = 0;
  return rest;
}

static const char *after_white_space(const char *c) {
  while (is_white_space(*c))
    c++;
  return c;
}

static void move_down(vtk_reading *r, const char *from, const char *to) {
  for (; from < to; from++)
    r->where.line += *from == '\n';
}

bool numbers_from_text(vtk_reading *r, const char **text, const char *end, number_list *list) {
  const char *c = *text;
  if (list->count > (size_t)(end - c + 1) / 2)
    return REFUSE(r, "%s is too short for its %zu numbers; is the file truncated?", list->what,
                  list->count);
  if (!make_room_for_numbers(r, list))
    return false;
  digit_tally tally = {0};
  for (size_t k = 0; k < list->count; k++) {
    written_digits digits = {0};
    const char *word = after_white_space(c);
    c = read_number(word, &list->at[k], &digits);
    if (word == end)
      return REFUSE(r, "%s ends after %zu of its %zu numbers; is the file truncated?", list->what,
                    k, list->count);
    if (c == word || (c < end && !is_white_space(*c))) {
      move_down(r, *text, word);
      const size_t length = strcspn(word, " \t\r\n");
      if (!word[length] && word + length < end)
        return REFUSE(r, "%s holds a NUL character; the file is damaged", list->what);
      return REFUSE(r, "expected number %zu of %zu in %s, but found '%.*s'", k + 1, list->count,
                    list->what, length < 40 ? (int)length : 40, word);
    }
    if (digits.digits > 0 && list->type.kind == REAL_NUMBER)
      tally_digits(&tally, digits);
  }
  set_rounding(list, &tally);
  *text = c;
  return true;
}

bool numbers_from_whole_text(vtk_reading *r, const char *text, number_list *list) {
  return numbers_from_text(r, &text, text + strlen(text), list) &&
         (!*after_white_space(text) ||
          REFUSE(r, "%s holds more than its %zu numbers", list->what, list->count));
}

/* ---- Bytes ---- */

uint64_t unsigned_from_bytes(const uint8_t bytes[], size_t count, bool is_big_endian) {
  uint64_t bits = 0;
  for (size_t k = 0; k < count; k++)
    bits = bits << 8 | bytes[is_big_endian ? k : count - 1 - k];
  return bits;
}

static double number_with_bits(uint64_t bits, number_type type) {
  const union {
    uint64_t bits;
    double real;
  } wide = {bits};
  const union {
    uint32_t bits;
    float real;
  } narrow = {(uint32_t)bits};
  if (type.kind == REAL_NUMBER)
    return type.bytes == sizeof(float) ? narrow.real : wide.real;
  const uint64_t ones = type.bytes < sizeof bits ? ((uint64_t)1 << 8 * type.bytes) - 1 : UINT64_MAX;
  return type.kind == SIGNED_NUMBER && bits > ones / 2 ? -1 - (double)(ones - bits) : (double)bits;
}

/* Backwards, so that no number overwrites bytes that are still to be read. */
void numbers_from_bytes(const void *bytes, bool is_big_endian, number_list *list) {
  const number_type type = list->type;
  for (size_t k = list->count; k-- > 0;) {
    const uint8_t *first = (const uint8_t *)bytes + k * type.bytes;
    list->at[k] = number_with_bits(unsigned_from_bytes(first, type.bytes, is_big_endian), type);
  }
  set_rounding(list, &(digit_tally){0});
}
