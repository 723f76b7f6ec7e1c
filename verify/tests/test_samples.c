/* The files of a case's tables. */
#include "solver/tests/testing.h"
#include "verify/table/samples.h"

#include <stdio.h>
#include <string.h>

static bool read_from(arena *pool, const char *text, sample_choice choice, samples *s,
                      failure *why) {
  choice.name = "q";
  return read_samples(pool, &(file_content){"f", text, strlen(text)}, choice, s, why);
}

/* All have the rows (0, 1.5) and (0.25, −2). */
static const struct {
  const char *text;
  sample_choice choice;
} forms[] = {
    {"0,1.5\n0.25,-2"},
    {"\xEF\xBB\xBFt;flow\r\n0;1,5\r\n0,25;-2\r\n"},
    {"0,0 1,5\n0,25 −2\n"},
    {"Run 3 of 12\nrate,100\n\ntime,flow\ns,ml/s\n0,1.5\n# gap\n0.25,-2\nMean,0\nThe end\n"},
    {"# t,flow\n0 1.5\n0.25 -2\n", {.column = "flow"}},
    {"time (s)  flow (ml/s)  p\n0 1.5 7\n0.25 -2 8\n", {.column = "flow"}},
    {"| t | u |\n|---|---|\n| 0 | 1.5 |\n| 0.25 | -2 |\n"},
    {",x,u\n0,0,1.5\n1,0.25,-2\n"},
    {"n,time,p,Q\n1,0,7,1.5\n2,0.25,,-2\n"},
    {"q,y\n1.5,0\n-2,0.25\n"},
    {"x,T,q\n0,300,1.5\n0.25,301,-2\n"},
    {"a,b,c\n[m],[s],[-]\n1.5,7,0\n-2,8,0.25\n", {.argument = "c", .column = "a"}},
    {"1.5\t7\t0\n-2\t8\t0.25\n", {.argument = "3", .column = "1"}},
    {"start,\"0\",\"1,5\"\nend,\"0,25\",\"-2\"\n"},
    {"Inflow\n0 1.5\n0.25 -2\n"},
    {"\"x\" \"u\"\n\"1\" 0 1.5\n\"2\" 0.25 -2\n"},
    {"\"q-rfile\"\n\"Time Step\" \"q etc..\"\n(\"Time Step\" \"q\" \"flow-time\")\n1 1.5 0\n2 -2 "
     "0.25\n"},
    {"Flow,Time_s\n1.5,0\n-2,0.25\n"},
    {"Sample,Zeit,q\n1,0,1.5\n2,0.25,-2\n", {.argument = "Zeit"}},
    {"sep=:\n0:1.5\n1/4:-2D0\n"}};

START_TEST(every_form_gives_the_same_rows) {
  arena pool = {0};
  samples s;
  failure why = {0};
  ck_assert_msg(read_from(&pool, forms[_i].text, forms[_i].choice, &s, &why), "%s", why.message);
  ck_assert(s.count == 2 && s.x[0] == 0 && s.x[1] == 0.25 && s.y[0] == 1.5 && s.y[1] == -2);
  arena_release(&pool);
}
END_TEST

static const struct {
  const char *text, *message;
  sample_choice choice;
} mistakes[] = {
    {"", "f: the file is empty"},
    {"t,q\n", "f:1: no row of two numbers"},
    {"t,q\n0 s,1 ml\n1 s,2 ml\n", "f:2: no row of two numbers, here '0 s,1 ml'"},
    {"Sample,Zeit,q\n1,0,1.5\n2,0.25,-2\n",
     "f:1: the column 'Sample' may only count the rows, and 'Zeit'"},
    {"t,q\n0,1\n", "f:2: only one row"},
    {"t,q\n0,1\n2,1\n1,1\n", "f:4: the column 't' must ascend, but 1 follows 2"},
    {"0,1\n\n0,2\n", "f:3: 0 in the column 1 is repeated from line 1"},
    {"0,NaN\n1,1\n2,1\n", "f:1: 'NaN' in the column 2 is not a finite number"},
    {"t,q\nNaN,NaN\n1,1\n2,1\n", "f:2: 'NaN' in the column 't' is not a finite number"},
    {"t,q\n0,1\n1,1\n2,\n", "f:4: the column 'q' is empty here"},
    {"0,1\n1,1\n2\n", "f:3: this row has 1 field, but others have 2"},
    {"0 1\n1,1\n2,1\n3,1\n", "f:1: this row has 1 field"},
    {"0,1\nt,q\n1,1\n2,1\n3,1\n", "f:2: 't,q' is no row, but line 1 above"},
    {"0,1\n1,1\n2,1\nt,q\n3,1\n", "f:4: 't,q' is no row, but line 5 below"},
    {"t,a,b\n0,1,2\n1,1,2\n", "f:1: the columns 'a', 'b' could all be the values"},
    {"0;1.500\n1;2.500\n", "f:1: '1.500' in the column '2' could be 1.5 or 1500"},
    {"t,flow\n0,1\n1,1\n", "no column is named 'flw'; did you mean 'flow'?", {.column = "flw"}},
    {"0,1\n1,1\n", "the table has no header", {.argument = "t"}},
    {"0,1\n1,1\n", "there is no column 3", {.column = "3"}},
    {"t,q\n0,1\n1,1\n", "cannot be both", {.argument = "q", .column = "2"}}};

START_TEST(a_mistake_is_named_with_its_line) {
  arena pool = {0};
  samples s;
  failure why = {0};
  ck_assert(!read_from(&pool, mistakes[_i].text, mistakes[_i].choice, &s, &why));
  ck_assert_msg(strstr(why.message, mistakes[_i].message), "%s", why.message);
  arena_release(&pool);
}
END_TEST

/* Some are longer than the part of a file that is searched for its layout. */
START_TEST(random_rows_come_back_from_any_dialect) {
  static const char *const delimiters[] = {";", "\t", "  ", " | ", ","};
  enum { MOST = 1200 };
  uint64_t seed = 3;
  for (int trial = 0; trial < 60; trial++) {
    arena pool = {0};
    const char *between = delimiters[random_below(&seed, LENGTH(delimiters))];
    const bool has_commas = *between != ',' && random_below(&seed, 2);
    const int count = trial % 20 ? 2 + random_below(&seed, 20) : MOST;
    double x[MOST], y[MOST];
    char *text = arena_allocate(&pool, MOST + 1, 64), *end = text;
    if (random_below(&seed, 2))
      end += sprintf(end, "time%sflow\n", between);
    for (int k = 0; k < count; k++) {
      x[k] = k - 2 + 0.4 * random_signed(&seed);
      y[k] = 1e3 * random_signed(&seed);
      end += sprintf(end, "%.16e%s%.17g\n", x[k], between, y[k]);
    }
    for (char *c = text; has_commas && (c = strchr(c, '.'));)
      *c = ',';
    samples s;
    failure why = {0};
    ck_assert_msg(read_from(&pool, text, (sample_choice){0}, &s, &why), "%s", why.message);
    ck_assert_int_eq(s.count, count);
    for (int k = 0; k < count; k++)
      ck_assert(s.x[k] == x[k] && s.y[k] == y[k]);
    arena_release(&pool);
  }
}
END_TEST

void add_tests(TCase *tests) {
  tcase_add_loop_test(tests, every_form_gives_the_same_rows, 0, LENGTH(forms));
  tcase_add_loop_test(tests, a_mistake_is_named_with_its_line, 0, LENGTH(mistakes));
  tcase_add_test(tests, random_rows_come_back_from_any_dialect);
}
