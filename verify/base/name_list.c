/* Lists of names: finding one, and suggesting one for a name that is not there. */
#include "verify/base/text.h"
#include "verify/base/typography.h"

#include <ctype.h>
#include <string.h>

/* Places in a list's sorted order. */
typedef struct {
  int first, end;
} range;

/* The first place in the range whose name has this byte or a larger one at `depth`. */
static int first_from(const name_list *list, range s, size_t depth, int byte) {
  while (s.first < s.end) {
    const int middle = s.first + (s.end - s.first) / 2;
    if ((unsigned char)list->names[list->sorted[middle]][depth] < byte)
      s.first = middle + 1;
    else
      s.end = middle;
  }
  return s.first;
}

/* Of names that agree before `depth`, those that go on with c. */
static range narrow(const name_list *list, range s, size_t depth, unsigned char c) {
  return (range){first_from(list, s, depth, c), first_from(list, s, depth, c + 1)};
}

/* The places of a name. If there are none, the empty range stands where it belongs. */
static range range_of(const name_list *list, const char *name) {
  range s = {0, list->count};
  for (size_t depth = 0, length = strlen(name); depth <= length && s.first < s.end; depth++)
    s = narrow(list, s, depth, name[depth]);
  return s;
}

void name_list_add(arena *pool, name_list *list, const char *name, double value) {
  const int at = range_of(list, name).end, index = list->count;
  list->sorted = arena_grow(pool, list->sorted, index, sizeof *list->sorted);
  memmove(&list->sorted[at + 1], &list->sorted[at], (index - at) * sizeof *list->sorted);
  list->sorted[at] = index;
  int count = list->count;
  *APPEND(pool, list->names, count) = name;
  *APPEND(pool, list->values, list->count) = value;
}

int name_list_find(const name_list *list, const char *name) {
  const range s = range_of(list, name);
  return s.first < s.end ? list->sorted[s.first] : -1;
}

int name_list_match(const name_list *list, const char *text, bool (*may_end)(const char *rest)) {
  int found = -1;
  range s = {0, list->count};
  for (size_t depth = 0; text[depth] && s.first < s.end; depth++) {
    s = narrow(list, s, depth, text[depth]);
    if (s.first < s.end && !list->names[list->sorted[s.first]][depth + 1] &&
        may_end(text + depth + 1))
      found = list->sorted[s.first];
  }
  return found;
}

enum { LONGEST_COMPARED = 63 };

static int least(int a, int b) { return a < b ? a : b; }

/* Levenshtein's distance, blind to letter case. */
static int edit_distance(const char *a, const char *b) {
  int row[LONGEST_COMPARED + 1];
  const int length = (int)strnlen(b, LONGEST_COMPARED);
  for (int j = 0; j <= length; j++)
    row[j] = j;
  for (int i = 0; a[i] && i < LONGEST_COMPARED; i++) {
    int diagonal = row[0]++;
    for (int j = 0; j < length; j++) {
      const int replaced =
          diagonal + (tolower((unsigned char)a[i]) != tolower((unsigned char)b[j]));
      diagonal = row[j + 1];
      row[j + 1] = least(replaced, least(row[j], row[j + 1]) + 1);
    }
  }
  return row[length];
}

const char *name_list_hint(arena *pool, const name_list *list, const char *unknown) {
  enum { MOST_LISTED = 16 };
  if (*typography_hint(unknown))
    return typography_hint(unknown);
  const char *closest = NULL, *all = "";
  int shortest = least(3, ((int)strnlen(unknown, LONGEST_COMPARED) + 2) / 2);
  for (int i = 0; i < list->count; i++) {
    const int distance = edit_distance(unknown, list->names[i]);
    if (distance < shortest) {
      shortest = distance;
      closest = list->names[i];
    }
    if (i < MOST_LISTED)
      all = arena_format(pool, "%s%s%.60s", all, i ? ", " : "; expected one of: ", list->names[i]);
  }
  if (closest)
    return arena_format(pool, "; did you mean '%s'?", closest);
  return list->count > MOST_LISTED ? arena_format(pool, "%s, ...", all) : all;
}

const char *name_list_in_words(arena *pool, const name_list *list, int most) {
  const char *names = "";
  for (int k = 0; k < list->count && k < most; k++)
    names = arena_format(pool, "%s%s%s", names, k ? ", " : "", list->names[k]);
  return list->count > most ? arena_format(pool, "%s and %d more", names, list->count - most)
                            : names;
}
