/* Users' text: what is UTF-8, and how wide it is. */
#include "solver/tests/testing.h"
#include "verify/base/text.h"
#include "verify/base/utf8.h"

static const struct {
  const char *text, *printable;
} texts[] = {
    {"aé漢😀\uFFFD", "aé漢😀\uFFFD"},
    {"a\tb\x7F", "a b "},
    {"caf\xE9 noir", "caf? noir"},     /* Latin-1 */
    {"\x80z", "?z"},                   /* no first byte */
    {"z\xF0\x9F\x98", "z???"},         /* cut short */
    {"\xC0\xAF\xE0\x80\xAF", "?????"}, /* a slash in too many bytes */
    {"\xED\xA0\x80", "???"},           /* a surrogate */
    {"\xF4\x90\x80\x80", "????"},      /* beyond U+10FFFF */
};

START_TEST(only_valid_characters_stay) {
  arena pool = {0};
  ck_assert_str_eq(make_printable(arena_format(&pool, "%s", texts[_i].text)), texts[_i].printable);
  arena_release(&pool);
}

static const struct {
  const char *text;
  int width;
} widths[] = {
    {"", 0},         {"e\u0301", 1}, {"v\u20D7", 1}, /* an accent, and a vector's arrow */
    {"a\u200Bb", 2}, {"漢", 2},      {"\uFF21", 2},  /* a full-width A */
    {"😀", 2},        {"𝜈", 1},       {"\xFF", 1},
};

START_TEST(widths_are_those_of_a_terminal) {
  ck_assert_int_eq(width_of(widths[_i].text), widths[_i].width);
}

START_TEST(an_offset_moves_on_to_a_whole_character) {
  static const char *const rests[] = {"a漢b", "漢b", "b", "b", "b", "", ""};
  for (int offset = 0; offset < LENGTH(rests); offset++)
    ck_assert_str_eq(character_from("a漢b", offset), rests[offset]);
}

void add_tests(TCase *tests) {
  tcase_add_loop_test(tests, only_valid_characters_stay, 0, LENGTH(texts));
  tcase_add_loop_test(tests, widths_are_those_of_a_terminal, 0, LENGTH(widths));
  tcase_add_test(tests, an_offset_moves_on_to_a_whole_character);
}
