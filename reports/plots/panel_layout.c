#include "reports/plots/panel_layout.h"

#include "reports/text/escape.h"
#include "reports/text/wrap.h"
#include "verify/base/utf8.h"

#include <math.h>

enum { LEFT = 115, BOTTOM = 72, TOP = 14, MARGIN = 30, BAR_ROOM = 180, BAR = 22, GAP = 44 };
enum { TITLE = 36, WIDEST = 1200, TALLEST = 520, THINNEST = 100 };
static const double pixels_per_sample = 1.5;

static void make_room_for_titles(panel_layout *f, int pixels) {
  f->title_height = pixels;
  f->height = BOTTOM + f->rows * (f->panel_height + f->title_height + TOP);
}

/* A domain that would be a sliver is stretched; the axes' numbers show by how much. */
void lay_out_panels(panel_layout *f, bool has_titles, bool has_bar) {
  const double aspect =
      (f->grid.upper[0] - f->grid.lower[0]) / (f->grid.upper[1] - f->grid.lower[1]);
  const double room = (WIDEST - (f->columns - 1.0) * GAP) / f->columns;
  const double height = fmin(TALLEST, room / aspect);
  f->rows = (f->panels + f->columns - 1) / f->columns;
  f->panel_width = (int)round(fmax(aspect * height, THINNEST));
  f->panel_height = (int)round(fmax(height, THINNEST));
  f->width = LEFT + f->columns * (f->panel_width + GAP) - GAP + (has_bar ? BAR_ROOM : MARGIN);
  make_room_for_titles(f, has_titles ? TITLE : 0);
  f->grid.columns = samples_in(f->panel_width);
  f->grid.rows = samples_in(f->panel_height);
}

panel_title fit_panel_title(arena *pool, panel_layout *f, const char *text) {
  const double usual_points = 15, least_points = 10;
  const double letter_width = 0.8, line_height = 1.7; /* in pixels for each point */
  const double room = f->panel_width + (f->columns > 1 ? 0 : 2 * LEFT);
  text = label_for(pool, text);
  const double fitting = room / (letter_width * (width_of(text) + 1));
  if (fitting >= least_points)
    return (panel_title){text, fmin(fitting, usual_points)};
  text = wrapped(pool, text, (int)(room / (letter_width * least_points)));
  double height = TITLE;
  for (const char *c = text; *c; c++)
    height += *c == '\n' ? line_height * least_points : 0;
  make_room_for_titles(f, (int)fmax(height, f->title_height));
  return (panel_title){text, least_points};
}

int samples_in(int pixels) { return (int)round(pixels / pixels_per_sample); }

/* The round distance between tics that leaves at least so many pixels between them. */
static double tic_step(double range, int pixels, int least_gap) {
  const double least = range * least_gap / pixels, power = pow(10, floor(log10(least)));
  return power * (least <= power ? 1 : least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
}

void write_panel_axes(FILE *script, const panel_layout *f) {
  enum { DIGIT = 13 };
  const double *lower = f->grid.lower, *upper = f->grid.upper;
  const double usual = tic_step(upper[0] - lower[0], f->panel_width, 75);
  const int digits = snprintf(NULL, 0, "%g", usual * (ceil(lower[0] / usual) + 1));
  fprintf(script,
          "set xrange [%.12g:%.12g]\nset yrange [%.12g:%.12g]\n"
          "set xtics %g out nomirror\nset ytics %g out nomirror\n",
          lower[0], upper[0], lower[1], upper[1],
          tic_step(upper[0] - lower[0], f->panel_width, digits > 4 ? DIGIT * (digits + 3) : 75),
          tic_step(upper[1] - lower[1], f->panel_height, 40));
}

/* Only the outer panels number their axes. */
void write_panel_position(FILE *script, const panel_layout *f, int panel) {
  const int column = panel % f->columns, from_bottom = f->rows - 1 - panel / f->columns;
  const double left = LEFT + column * (f->panel_width + GAP);
  const double bottom = BOTTOM + from_bottom * (f->panel_height + f->title_height + TOP);
  fprintf(script,
          "set lmargin at screen %.4f\nset rmargin at screen %.4f\n"
          "set bmargin at screen %.4f\nset tmargin at screen %.4f\n",
          left / f->width, (left + f->panel_width) / f->width, bottom / f->height,
          (bottom + f->panel_height) / f->height);
  const int *axes = wf_plane_axes[f->grid.plane];
  if (panel + f->columns >= f->panels)
    fprintf(script, "set format x '%%g'; set xlabel '%c' offset 0,0.4\n", "xyz"[axes[0]]);
  else
    fputs("set format x ''; unset xlabel\n", script);
  if (column == 0)
    fprintf(script, "set format y '%%g'; set ylabel '%c' norotate offset 1,0\n", "xyz"[axes[1]]);
  else
    fputs("set format y ''; unset ylabel\n", script);
}

void write_panel_title(FILE *script, panel_title title) {
  fputs("set title ", script);
  put_png_label(script, title.text);
  fprintf(script, " offset 0,-0.8 font ',%.1f'\n", title.points);
}

void write_colour_bar(FILE *script, const panel_layout *f, double low, double high) {
  const int height = f->height - BOTTOM - TOP - f->title_height;
  fprintf(script,
          "set cbrange [%.12g:%.12g]\nset cbtics %g\n"
          "set colorbox user origin screen %.4f, screen %.4f size screen %.4f, screen %.4f\n",
          low, high, tic_step(high - low, height, height > 400 ? height / 10 : 36),
          1 - (BAR_ROOM - 24.0) / f->width, (double)BOTTOM / f->height, (double)BAR / f->width,
          (double)height / f->height);
}
