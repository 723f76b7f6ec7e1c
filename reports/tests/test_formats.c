/* Text stays text, tables keep their numbers, and streamlines follow the flow. */
#include "reports/plots/streamlines.h"
#include "reports/text/escape.h"
#include "reports/text/latex.h"
#include "reports/text/table.h"
#include "reports/text/wrap.h"
#include "solver/tests/testing.h"
#include "verify/base/numbers.h"
#include "verify/base/utf8.h"
#include "verify/results/figures.h"

#include <stdlib.h>

typedef struct {
  FILE *out;
  char *text;
  size_t size;
} capture;

static FILE *start(capture *c) { return c->out = open_memstream(&c->text, &c->size); }

static void assert_written(capture *c, const char *expected) {
  fclose(c->out);
  ck_assert_str_eq(c->text, expected);
  free(c->text);
}

static const struct {
  void (*put)(FILE *, const char *);
  const char *text, *expected;
} escapes[] = {
    {put_html, "<b a='1'>&\"é", "&lt;b a=&#39;1&#39;&gt;&amp;&quot;é"},
    {put_markdown, "a|b *c* <d>", "a\\|b \\*c\\* \\<d\\>"},
    {put_latex, "\\input{x} 5% a_b μ", "\\textbackslash{}input\\{x\\} 5\\% a\\_b $\\mu$"},
    {put_csv, "plain", "plain"},
    {put_csv, "a,\"b\"", "\"a,\"\"b\"\"\""},
    {put_csv, "=1+1", "'=1+1"},
    {put_markdown, "\\| `a` ~~$b$~~ [é](#)", "\\\\\\| \\`a\\` \\~\\~\\$b\\$\\~\\~ \\[é\\](\\#)"},
    {put_latex, "[*\"`$&#^~<|>",
     "{[}{*}\\texttt{\\char34}\\textasciigrave{}\\$\\&\\#\\textasciicircum{}"
     "\\textasciitilde{}\\textless{}\\textbar{}\\textgreater{}"},
    {put_latex, "--a ''b,,", "-\\/-a '\\/'b,\\/,"},
    {put_latex, "16² γ·Ω −1 §é", "16$^2$ $\\gamma$$\\cdot$$\\Omega$ $-$1 \\S{}é"},
    {put_latex, "þą漢😀",
     "\\weakflowletter{þ}{00FE}\\weakflowletter{ą}{0105}\\weakflowletter{漢}{6F22}"
     "\\weakflowletter{😀}{1F600}"},
    {put_png_label, "'`ls`\n@x", "''.\"\\047\".'`ls`'.\"\\n\".'@x' noenhanced"},
    {put_png_label, "\\U+221E]]>", "'\\\u2060U+221E]]>' noenhanced"},
    {put_svg_label, "\\U+221E]]>&#x<", "'&#x5C;U+221E]]&#x3E;&#x26;#x<' noenhanced"},
};

START_TEST(text_is_escaped) {
  capture c;
  escapes[_i].put(start(&c), escapes[_i].text);
  assert_written(&c, escapes[_i].expected);
}

START_TEST(text_is_measured_and_broken_between_letters) {
  arena pool = {0};
  ck_assert_int_eq(width_of("aé漢😀e\u0301"), 7);
  ck_assert_str_eq(wrapped(&pool, "one two 漢字漢字 é", 7), "one two\n漢字漢\n字 é");
  const char *longest = arena_format(&pool, "%0158d漢", 0);
  ck_assert_str_eq(label_for(&pool, longest), longest);
  ck_assert_str_eq(label_for(&pool, arena_format(&pool, "0%s", longest)),
                   arena_format(&pool, "%0159d…", 0));
  arena_release(&pool);
}

START_TEST(table_is_written_in_each_format) {
  static const char *const expected[TABLE_FORMATS] = {
      "Name,Drag: Ours,Drag: Paper\na&b,-1.23456789,\n",
      "### T\n\n| Name | Drag: Ours | Drag: Paper |\n| :-- | --: | --: |\n| a\\&b | -1.23 |  |\n",
      ("% T\n\\begin{tabular}{lrr}\n\\hline\n\\multicolumn{1}{c}{} & \\multicolumn{2}{c}{Drag} "
       "\\\\\n"
       "Name & Ours & Paper \\\\\n\\hline\na\\&b & -1.23 &  \\\\\n\\hline\n\\end{tabular}\n")};
  json_t *results = json_object();
  study_record record = study_record_open(results, "s", "", "");
  json_t *table = table_add(&record, (heading){"t", "T", NULL});
  table_column(table, NULL, "Name", WORDS, 0);
  table_column(table, "Drag", "Ours", FIXED, 2);
  table_column(table, "Drag", "Paper", SCIENTIFIC, 1);
  table_text(table, "a&b");
  table_number(table, -1.23456789);
  table_number(table, NAN);
  capture c;
  for (int i = 0; i < TABLE_FORMATS; i++) {
    table_formats[i].write(start(&c), table);
    assert_written(&c, expected[i]);
  }
  table_as_text(start(&c), table);
  assert_written(&c, "T\n        Drag\n  Name   Ours Paper\n  a&b   -1.23     -\n");
  study_record_release(&record);
  json_decref(results);
}

/* Rigid rotation in a disc, on pixels that are not square; the pressure is the radius. */
enum { COLUMNS = 200, ROWS = 100 };

static raster rotation(void) {
  static wf_sample pixels[ROWS * COLUMNS];
  const wf_raster grid = {COLUMNS, ROWS, {-1, -1}, {1, 1}};
  for (int row = 0; row < ROWS; row++)
    for (int column = 0; column < COLUMNS; column++) {
      const double x = pixel_coordinate(&grid, 0, column), y = pixel_coordinate(&grid, 1, row);
      pixels[row * COLUMNS + column] =
          hypot(x, y) < 1 ? (wf_sample){{-y, x}, hypot(x, y)} : (wf_sample){{NAN, NAN}, NAN};
    }
  return (raster){grid, pixels};
}

START_TEST(isolines_are_at_their_levels) {
  const raster r = rotation();
  capture c;
  ck_assert_int_gt(write_isolines(start(&c), &r, (interval){0.2, 1}, 2), 100);
  fclose(c.out);
  for (char *at = c.text; at[strspn(at, "\n")];) {
    const double x = strtod(at, &at), y = strtod(at, &at);
    assert_close(fabs(hypot(x, y) - 0.6), 0.2, 1e-3);
  }
  free(c.text);
}

START_TEST(streamlines_of_a_rotation_are_circles) {
  const raster r = rotation();
  capture c;
  ck_assert_int_ge(write_streamlines(start(&c), &r, &r, 9), 4);
  fclose(c.out);
  double radius = NAN;
  for (char *at = c.text; *at; at++) {
    if (*at == '\n') {
      radius = NAN;
      continue;
    }
    const double x = strtod(at, &at), y = strtod(at, &at);
    radius = isnan(radius) ? hypot(x, y) : radius;
    assert_close(hypot(x, y), radius, 1.0 / COLUMNS); /* half a pixel does not show */
    ck_assert(radius < 1);
  }
  free(c.text);
}

static void assert_written_as_by_printf(double x) {
  char own[DECIMAL_ROOM], expected[DECIMAL_ROOM];
  snprintf(expected, sizeof expected, "%.15g", x);
  const char *end = put_15_digits(own, x);
  if (strcmp(own, expected) != 0 || end != own + strlen(own))
    ck_abort_msg("%a with 15 digits is %s, not %s", x, expected, own);
  for (int digits = 16; strtod(expected, NULL) != x; digits++)
    snprintf(expected, sizeof expected, "%.*g", digits, x);
  put_exact_decimal(own, x);
  if (strtod(own, NULL) != x || strlen(own) > strlen(expected))
    ck_abort_msg("%a is %s, not %s", x, expected, own);
}

/* Around each power of two the gap between doubles changes, and around each of ten the exponent. */
START_TEST(numbers_have_the_digits_of_printf) {
  for (int power = -320; power <= 308; power++)
    for (int k = -8; k <= 8; k++) {
      assert_written_as_by_printf(pow(10, power) * (1 + k * 2e-16));
      assert_written_as_by_printf(-ldexp(1 + k * 1e-16, power));
      assert_written_as_by_printf(sin(power * 17 + k) * pow(10, 2 * k));
      assert_written_as_by_printf(power * k / 1000.0);
    }
}

START_TEST(a_time_is_the_decimal_that_its_steps_were_meant_to_reach) {
  for (int steps = 1; steps <= 100; steps++)
    for (int k = 0; k <= steps; k++)
      ck_assert(intended_decimal(steps / 10.0 * k / steps) == k / 10.0);
  ck_assert(intended_decimal(3 * 0.1) == 0.3 && intended_decimal(1.0 / 3) == 1.0 / 3);
}

void add_tests(TCase *tests) {
  tcase_add_test(tests, numbers_have_the_digits_of_printf);
  tcase_add_test(tests, a_time_is_the_decimal_that_its_steps_were_meant_to_reach);
  tcase_add_loop_test(tests, text_is_escaped, 0, LENGTH(escapes));
  tcase_add_test(tests, text_is_measured_and_broken_between_letters);
  tcase_add_test(tests, table_is_written_in_each_format);
  tcase_add_test(tests, isolines_are_at_their_levels);
  tcase_add_test(tests, streamlines_of_a_rotation_are_circles);
}
