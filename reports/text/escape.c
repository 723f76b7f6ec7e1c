#include "reports/text/escape.h"

#include <string.h>

typedef struct {
  const char *from, *to;
} replacement;

static void put_replacing(FILE *out, const char *text, const replacement table[], int count) {
  while (*text) {
    int i = 0;
    while (i < count && strncmp(text, table[i].from, strlen(table[i].from)) != 0)
      i++;
    if (i < count) {
      fputs(table[i].to, out);
      text += strlen(table[i].from);
    } else {
      fputc(*text++, out);
    }
  }
}

/* XML forbids U+FFFE and U+FFFF. */
void put_html(FILE *out, const char *text) {
  static const replacement table[] = {{"&", "&amp;"},   {"<", "&lt;"},  {">", "&gt;"},
                                      {"\"", "&quot;"}, {"'", "&#39;"}, {"\uFFFE", "?"},
                                      {"\uFFFF", "?"}};
  put_replacing(out, text, table, COUNT(table));
}

void put_markdown(FILE *out, const char *text) {
  for (; *text; text++) {
    if (strchr("\\`*_[]<>|&~$#", *text))
      fputc('\\', out);
    fputc(*text, out);
  }
}

void put_csv(FILE *out, const char *text) {
  static const replacement table[] = {{"\"", "\"\""}};
  const char first = text[strspn(text, " ")];
  const char *quote = strpbrk(text, ",;\"\r\n") ? "\"" : "";
  fprintf(out, "%s%s", quote, first && strchr("=+-@\t\r", first) ? "'" : "");
  put_replacing(out, text, table, COUNT(table));
  fputs(quote, out);
}

/* gnuplot misreads a doubled quote at the start of a string or after another, so a quote comes as
 * an escape. It must not stand bare between double quotes, or macros would be expanded after it. */
static const char gnuplot_quote[] = "'.\"\\047\".'";

/* gnuplot 6 reads \U+hhhh as a code point, unless an invisible word joiner parts it. */
void put_png_label(FILE *out, const char *text) {
  static const replacement table[] = {
      {"'", gnuplot_quote}, {"\n", "'.\"\\n\".'"}, {"\r", " "}, {"\\U+", "\\\u2060U+"}};
  fputc('\'', out);
  put_replacing(out, text, table, COUNT(table));
  fputs("' noenhanced", out);
}

/* The svg terminal escapes only < and &, and lets what starts with &#x through. */
void put_svg_label(FILE *out, const char *text) {
  static const replacement table[] = {
      {"'", gnuplot_quote}, {"\n", " "},         {"\r", " "},     {"\\U+", "&#x5C;U+"},
      {"&#x", "&#x26;#x"},  {"]]>", "]]&#x3E;"}, {"\uFFFE", "?"}, {"\uFFFF", "?"}};
  fputc('\'', out);
  put_replacing(out, text, table, COUNT(table));
  fputs("' noenhanced", out);
}

const char *shell_word(arena *pool, const char *text) {
  static const char plain[] =
      "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-+=.,/:";
  if (*text && !text[strspn(text, plain)])
    return text;
  const char *word = "'";
  for (const char *quote; (quote = strchr(text, '\'')); text = quote + 1)
    word = arena_format(pool, "%s%.*s'\\''", word, (int)(quote - text), text);
  return arena_format(pool, "%s%s'", word, text);
}
