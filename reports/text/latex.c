#include "reports/text/latex.h"

#include "verify/base/arena.h"
#include "verify/base/utf8.h"

#include <string.h>

/* A Unicode engine asks the font. pdfTeX knows the letters that LaTeX has declared, but its default
 * encoding OT1 cannot set them all. */
const char latex_fallback[] =
    "\\providecommand{\\weakflowletter}[2]{\\ifdefined\\Umathcode\n"
    "  \\iffontchar\\font\\string\"#2 #1\\else[U+#2]\\fi\n"
    "  \\else\\ifcsname u8:\\detokenize{#1}\\endcsname{\\fontencoding{T1}\\selectfont#1}%\n"
    "  \\else[U+#2]\\fi\\fi}%\n";

/* After a row's end, [ and * would be read as its options. */
static const char *const commands[][2] = {
    {"\\", "\\textbackslash{}"},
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
    {"\"", "\\texttt{\\char34}"},

    {"§", "\\S{}"},
    {"–", "\\textendash{}"},
    {"…", "\\dots{}"},
    {"\uFFFD", "?"} /* which LuaTeX takes for an error of encoding */};

/* Each letter is followed by what it is in a formula. */
static const char *const symbols[] = {
    "α\\alpha",  "β\\beta", "γ\\gamma", "δ\\delta",    "ε\\varepsilon", "ζ\\zeta",  "η\\eta",
    "θ\\theta",  "ι\\iota", "κ\\kappa", "λ\\lambda",   "μ\\mu",         "ν\\nu",    "ξ\\xi",
    "οo",        "π\\pi",   "ρ\\rho",   "ς\\varsigma", "σ\\sigma",      "τ\\tau",   "υ\\upsilon",
    "φ\\varphi", "χ\\chi",  "ψ\\psi",   "ω\\omega",    "Γ\\Gamma",      "Δ\\Delta", "Θ\\Theta",
    "Λ\\Lambda", "Ξ\\Xi",   "Π\\Pi",    "Σ\\Sigma",    "Υ\\Upsilon",    "Φ\\Phi",   "Ψ\\Psi",
    "Ω\\Omega",  "µ\\mu",   "−-",       "±\\pm",       "×\\times",      "·\\cdot",  "≈\\approx",
    "≤\\le",     "≥\\ge",   "∞\\infty", "∂\\partial",  "∇\\nabla",      "‖\\|",     "°^\\circ",
    "⁻^-",       "⁰^0",     "¹^1",      "²^2",         "³^3",           "⁴^4",      "⁵^5",
    "⁶^6",       "⁷^7",     "⁸^8",      "⁹^9",         "₀_0",           "₁_1",      "₂_2",
    "₃_3"};

static const char *command_for(const char *text) {
  for (int i = 0; i < COUNT(commands); i++)
    if (first_character(commands[i][0]).code == first_character(text).code)
      return commands[i][1];
  return NULL;
}

static const char *formula_for(const char *text) {
  for (int i = 0; i < COUNT(symbols); i++)
    if (first_character(symbols[i]).code == first_character(text).code)
      return symbols[i] + first_character(symbols[i]).bytes;
  return NULL;
}

/* Every encoding has printable ASCII, and the letters of Latin-1 but for eth and thorn. */
static bool is_in_any_font(int32_t code) {
  return (code >= ' ' && code <= '~') ||
         (code >= 0xC0 && code <= 0xFF && !strchr("\xD0\xD7\xDE\xF0\xF7\xFE", (int)code));
}

/* Such as -- for a dash. */
static bool starts_ligature(const char *text) { return text[0] == text[1] && strchr("-',", *text); }

void put_latex(FILE *out, const char *text) {
  for (; *text; text += first_character(text).bytes) {
    const character c = first_character(text);
    if (command_for(text))
      fputs(command_for(text), out);
    else if (formula_for(text))
      fprintf(out, "$%s$", formula_for(text));
    else if (is_in_any_font(c.code))
      fprintf(out, "%.*s%s", c.bytes, text, starts_ligature(text) ? "\\/" : "");
    else if (c.code < 0xA0) /* a control character */
      fputc(' ', out);
    else
      fprintf(out, "\\weakflowletter{%.*s}{%04lX}", c.bytes, text, (unsigned long)c.code);
  }
}

bool needs_latex_fallback(const char *text) {
  for (; *text; text += first_character(text).bytes)
    if (!is_in_any_font(first_character(text).code) && !command_for(text) && !formula_for(text))
      return true;
  return false;
}
