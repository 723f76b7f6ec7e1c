/* Curves on linear or logarithmic axes, with reference slopes. */
#include "reports/plots/figures.h"
#include "reports/plots/panel_layout.h"
#include "reports/text/escape.h"
#include "reports/text/wrap.h"
#include "verify/base/utf8.h"

#include <math.h>
#include <string.h>

/* Okabe and Ito's colours, which stay apart for colour-blind readers. */
static const char *const colours[] = {"#0072b2", "#d55e00", "#009e73", "#cc79a7",
                                      "#e69f00", "#56b4e9", "#000000"};

enum { LETTER_WIDTH = 9 }; /* in pixels */

typedef struct {
  int count;
  double (*at)[3]; /* x, y, and the half-width of an error bar or 0 */
} point_list;

static bool is_logarithmic(const figure_view *figure, int direction) {
  return figure->axes[direction].scale == LOGARITHMIC;
}

/* Adds the points that the axes can show; returns how many they cannot. */
static int add_points(arena *pool, const figure_view *figure, const curve_view *curve,
                      point_list *list) {
  const double largest = 1e300; /* a range with its margins must stay finite */
  int hidden = 0;
  size_t index = 0;
  FOR_ITEMS(point, curve->points) {
    const double bar = number_of(json_array_get(curve->bars, index++));
    const double x = number_of(json_array_get(point, 0)), y = number_of(json_array_get(point, 1));
    if (fabs(x) + fabs(y) < largest && (x > 0 || !is_logarithmic(figure, 0)) &&
        (y > 0 || !is_logarithmic(figure, 1))) {
      double *at = *APPEND(pool, list->at, list->count);
      at[0] = x;
      at[1] = y;
      at[2] = bar > 0 && bar < largest && !is_logarithmic(figure, 1) ? bar : 0;
    } else {
      hidden++;
    }
  }
  return hidden;
}

/* A range that may hold fewer than two powers of ten is numbered at 1, 2 and 5. */
static void write_logarithmic_range(FILE *script, const char *a, double low, double high) {
  static const int multiples[] = {1, 2, 5};
  fprintf(script, "set logscale %s\nset %srange [%.9g:%.9g]\n", a, a, low, high);
  if (!(low > 0 && low < high && high < 100 * low)) {
    fprintf(script, "set format %s '10^{%%T}'\n", a);
    return;
  }
  fprintf(script, "set format %s '%%g'\nset %stics (", a, a);
  for (int k = 0; k < 3 * COUNT(multiples); k++)
    fprintf(script, "%s%de%d", k ? ", " : "", multiples[k % COUNT(multiples)],
            (int)floor(log10(low)) + k / COUNT(multiples));
  fputs(")\n", script);
}

/* gnuplot's own tics have six digits, and take no account of their width. */
static void write_linear_range(FILE *script, int direction, interval range) {
  enum { SHORT_LABEL = 4 };
  static const axis_room rooms[] = {{430, 50, LETTER_WIDTH}, {300, 30}}; /* of the least picture */
  const char *a = axis_names[direction];
  fprintf(script, "set %srange [%.16g:%.16g]\n", a, range.low, range.high);
  const tics t = choose_tics(range, rooms[direction]);
  if (t.letters <= SHORT_LABEL)
    return;
  write_tics(script, a, t);
  fprintf(script, " format '%%.%dg'\n", t.digits);
  if (direction == 0)
    fprintf(script, "set rmargin %d\n", t.letters / 2 + 1);
}

static void write_axis(FILE *script, const figure_view *figure, int direction, const char *label,
                       const point_list *all) {
  const char *a = axis_names[direction];
  fprintf(script, "set %slabel ", a);
  put_svg_label(script, label);
  fputs(direction == 0 ? " offset 0,0.6\n" : "\n", script);
  double low = INFINITY, high = -INFINITY;
  for (int i = 0; i < all->count; i++) {
    const double bar = direction == 1 ? all->at[i][2] : 0;
    low = fmin(low, all->at[i][direction] - bar);
    high = fmax(high, all->at[i][direction] + bar);
  }
  if (is_logarithmic(figure, direction)) {
    write_logarithmic_range(script, a, low / 1.6, high * 1.6);
  } else {
    /* A value may vary by the solver's error alone, but not the place at which it is taken. */
    const double noise = (direction == 0 ? 1e-12 : 1e-9) * fabs(high);
    const bool is_noise = direction == 1 && high - low < figure->noise;
    const double margin = is_noise ? fmax(1000 * figure->noise, 0.1 * fabs(high))
                          : high - low > fmax(noise, 1e-290) ? 0.04 * (high - low)
                          : fabs(high) < 1e-280              ? 1
                                                             : 0.1 * fabs(high);
    write_linear_range(script, direction, (interval){low - margin, high + margin});
  }
}

/* A line through the right half of the data, a little below all of it. Adds its two ends. */
static void add_slope(arena *pool, double exponent, int data_count, point_list *all) {
  double low = INFINITY, high = 0, factor = INFINITY;
  for (int i = 0; i < data_count; i++) {
    low = fmin(low, all->at[i][0]);
    high = fmax(high, all->at[i][0]);
  }
  const double ends[2] = {sqrt(low * high), high};
  for (int i = 0; i < data_count; i++)
    if (all->at[i][0] >= ends[0] / 2)
      factor = fmin(factor, all->at[i][1] / pow(all->at[i][0], exponent) / 1.6);
  for (int k = 0; k < 2; k++) {
    double *at = *APPEND(pool, all->at, all->count);
    at[0] = ends[k];
    at[1] = factor * pow(ends[k], exponent);
    at[2] = 0;
  }
}

/* A run of points in the list, with its style. */
typedef struct {
  const char *label, *style;
  int first, last;
  const char *bar_colour; /* NULL without error bars */
} line;

static const char *style_of(arena *pool, const curve_view *curve) {
  static const int solid_marks[] = {7, 5, 9, 13, 11, 15, 7}; /* the open mark is one less */
  const size_t k = curve->colour % COUNT(colours);
  if (curve->style == LINE || curve->style == DASHED)
    return arena_format(pool, "lines dashtype %s linewidth 1.8 linecolor '%s'",
                        curve->style == LINE ? "solid" : "(9,9)", colours[k]);
  if (curve->style == PUBLISHED)
    return arena_format(pool, "points pointtype %d pointsize 1.3 linecolor '%s'",
                        solid_marks[k] - 1, colours[k]);
  return arena_format(pool, "linespoints pointtype %d pointsize 0.6 linewidth 1.6 linecolor '%s'",
                      solid_marks[k], colours[k]);
}

typedef struct {
  const char *axis_labels[2];
  point_list all;
  line *lines;
  int line_count, hidden;
} plot;

static plot gather(arena *pool, const figure_view *figure) {
  plot p = {0};
  for (int direction = 0; direction < 2; direction++)
    p.axis_labels[direction] = label_for(pool, figure->axes[direction].label);
  FOR_CURVES(curve, figure) {
    const int first = p.all.count;
    p.hidden += add_points(pool, figure, &curve, &p.all);
    if (p.all.count > first)
      *APPEND(pool, p.lines, p.line_count) =
          (line){label_for(pool, curve.label), style_of(pool, &curve), first, p.all.count,
                 curve.bars ? colours[curve.colour % COUNT(colours)] : NULL};
  }
  const int data_count = p.all.count;
  if (data_count == 0)
    return p;
  FOR_SLOPES(slope, figure) {
    add_slope(pool, slope.exponent, data_count, &p.all);
    *APPEND(pool, p.lines, p.line_count) =
        (line){label_for(pool, slope.label), "lines dashtype 2 linewidth 1.4 linecolor '#444444'",
               p.all.count - 2, p.all.count};
  }
  return p;
}

static void write_lines(const plot *p, FILE *script, FILE *data) {
  for (int k = 0; k < p->line_count; k++) {
    const line *l = &p->lines[k];
    fprintf(data, "# %.*s", (int)strcspn(l->label, "\r\n"), l->label);
    for (int i = l->first; i < l->last; i++) {
      fprintf(data, "\n%.15g %.12g", p->all.at[i][0], p->all.at[i][1]);
      if (l->bar_colour)
        fprintf(data, " %.6g", p->all.at[i][2]);
    }
    fputs("\n\n\n", data);
    fprintf(script, "%s data index %d with %s title ", k ? ", \\\n    " : "plot", k, l->style);
    put_svg_label(script, l->label);
    if (l->bar_colour) /* not as yerrorbars, which blank out the marks */
      fprintf(script,
              ", \\\n    data index %d using 1:($3 > 0 ? $2 - $3 : NaN):(0):(2*$3) with vectors "
              "heads size screen 0.007,90 fixed linewidth 1.2 linecolor '%s' notitle",
              k, l->bar_colour);
  }
  fputc('\n', script);
}

static void write_gathered(const plot *p, const figure_view *figure, FILE *script, FILE *data) {
  for (int direction = 0; direction < 2; direction++)
    write_axis(script, figure, direction, p->axis_labels[direction], &p->all);
  fputs("set grid linetype 1 linecolor '#e4e4e4'\n"
        "set key below center horizontal maxcolumns 2 Left reverse samplen 2 height 0.7\n",
        script);
  if (p->hidden)
    fprintf(script, "set title 'Not shown: %d that these axes cannot hold'\n", p->hidden);
  write_lines(p, script, data);
}

void write_plot(arena *pool, const figure_view *figure, FILE *script, FILE *data) {
  const plot p = gather(pool, figure);
  write_gathered(&p, figure, script, data);
}

/* gnuplot also counts the letters of the references that put_svg_label may write, as for &#x3E;. */
static int width_in_key(const char *label) {
  int width = width_of(label);
  for (; *label; label++)
    width += strchr("&>\\", *label) ? 5 : 0;
  return width;
}

/* The picture grows for long labels. The key has two columns where they fit. */
static void choose_size(const plot *p, drawing *d) {
  const double margins = 130, key_sample = 50;
  double widest = 0;
  for (int k = 0; k < p->line_count; k++)
    widest = fmax(widest, key_sample + LETTER_WIDTH * width_in_key(p->lines[k].label));
  d->width = (int)fmax(560, margins + fmax(widest, LETTER_WIDTH * width_of(p->axis_labels[0])));
  const int key_rows = 2 * widest < d->width ? (p->line_count + 1) / 2 : p->line_count;
  d->height = (int)fmax(410, margins + LETTER_WIDTH * width_of(p->axis_labels[1])) + 21 * key_rows;
}

bool draw_plot(arena *pool, const figure_view *figure, drawing *d, failure *why) {
  const plot p = gather(pool, figure);
  if (p.line_count == 0)
    return true;
  choose_size(&p, d);
  d->kind = VECTOR_PICTURE;
  if (!drawing_begin(pool, d, why))
    return false;
  write_gathered(&p, figure, d->script.stream, d->data.stream);
  return drawing_finish(d, why);
}
