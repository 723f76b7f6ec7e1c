#include "reports/escape.h"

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

void put_html(FILE *out, const char *text) {
  static const replacement table[] = {
      {"&", "&amp;"}, {"<", "&lt;"}, {">", "&gt;"}, {"\"", "&quot;"}, {"'", "&#39;"},
 {"\xEF\xBF\xBE", "?"}, {"\xEF\xBF\xBF", "?"} /* U+FFFE and U+FFFF, which XML forbids */};
  put_replacing(out, text, table, COUNT(table));
}

void put_markdown(FILE *out, const char *text) {
  for (; *text; text++) {
    if (strchr("\\`*_[]<>|&~$#", *text))
      fputc('\\', out);
    fputc(*text, out);
  }
}

void put_latex(FILE *out, const char *text) {
  static const replacement table[] = {{"\\", "\\textbackslash{}"},
                                      {"{", "\\{"},
                                      {"}", "\\}"},
                                      {"$", "\\$"},
                                      {"&", "\\&"},
                                      {"#", "\\#"},
                                      {"%", "\\%"},
                                      {"_", "\\_"},
                                      {"^", "\\textasciicircum{}"},
                                      {"~", "\\textasciitilde{}"},
                                      {"<", "\\textless{}"},
                                      {">", "\\textgreater{}"},
                                      {"|", "\\textbar{}"},
                                      {"[", "{[}"},
                                      {"*", "{*}"},
                                      {"`", "\\textasciigrave{}"},
                                      {"μ", "$\\mu$"},
                                      {"ρ", "$\\rho$"},
                                      {"γ", "$\\gamma$"},
                                      {"θ", "$\\theta$"},
                                      {"λ", "$\\lambda$"},
                                      {"Δ", "$\\Delta$"},
                                      {"−", "$-$"}};
  put_replacing(out, text, table, COUNT(table));
}

void put_csv(FILE *out, const char *text) {
  static const replacement table[] = {{"\"", "\"\""}};
  const char first = text[strspn(text, " ")];
  const char *quote = strpbrk(text, ",;\"\r\n") ? "\"" : "";
  fprintf(out, "%s%s", quote, first && strchr("=+-@\t\r", first) ? "'" : "");
  put_replacing(out, text, table, COUNT(table));
  fputs(quote, out);
}

void put_gnuplot(FILE *out, const char *text) {
  static const replacement table[] = {{"'", "''"}, {"\n", " "}, {"\r", " "}};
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
