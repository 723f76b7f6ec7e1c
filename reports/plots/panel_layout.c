#include "reports/plots/panel_layout.h"

#include "reports/text/escape.h"
#include "reports/text/wrap.h"
#include "verify/base/text.h"
#include "verify/base/utf8.h"

#include <math.h>

enum { LEFT = 115, BOTTOM = 72, TOP = 14, MARGIN = 30, BAR_ROOM = 180, BAR = 22, GAP = 44 };
enum { TITLE = 36, WIDEST = 1200, TALLEST = 520, THINNEST = 100, STRETCHED = 240, DIGIT = 13 };
static double coarsening = 1;

/* ---- Tics ---- */

/* Map coordinates are written in full, which is shorter than with an exponent. */
int digits_for_labels(interval range, double distance) {
  enum { USUAL = 6, FEW = 3, MOST_IN_FULL = 12 };
  const int needed = digits_to_resolve(range, distance), whole = digits_to_resolve(range, 1);
  return (int)fmax(fmax(USUAL, needed), needed > FEW && whole <= MOST_IN_FULL ? whole : 0);
}

/* The first of 1, 2 and 5 times a power of ten that is no less. */
static double round_up(double least) {
  const double power = pow(10, floor(log10(least)));
  return power * (least <= power ? 1 : least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
}

static tics tics_at(interval range, double step) {
  const double first = ceil(range.low / step - 1e-9); /* in steps; the end itself may have a tic */
  tics t = {first * step + 0, step, digits_for_labels(range, step)};
  for (int k = 0; k <= (range.high - t.first) / step + 1e-9; k++)
    t.letters = (int)fmax(t.letters, snprintf(NULL, 0, "%.*g", t.digits, (first + k) * step));
  return t;
}

tics choose_tics(interval range, axis_room room) {
  const double span = range.high - range.low, pixel = span / room.length;
  tics fine = tics_at(range, round_up(fmin(room.least_gap * pixel, span / 5)));
  const double least = fmax(room.least_gap, room.letter * (fine.letters + 1)) * pixel;
  const tics wide = tics_at(range, round_up(least));
  if (wide.first + wide.step <= range.high + 1e-6 * span)
    return wide;
  fine.step *= ceil(least / fine.step); /* less round, since one label gives no scale */
  return fine;
}

void write_tics(FILE *script, const char *name, tics t) {
  fprintf(script, "set %stics %.*g, %g", name, t.digits, t.first, t.step);
}

/* ---- Panels ---- */

static tics tics_along(const wf_raster *grid, int axis, int length) {
  return choose_tics((interval){grid->lower[axis], grid->upper[axis]},
                     axis == 0 ? (axis_room){length, 75, DIGIT} : (axis_room){length, 40});
}

static void make_room_for_titles(panel_layout *f, int pixels) {
  f->title_height = pixels;
  f->height = BOTTOM + f->rows * (f->panel_height + f->title_height + TOP);
}

/* A sliver is stretched a little if that is enough, and otherwise until its inside can be read. */
static int thickened(double pixels) {
  return (int)round(pixels < 0.9 * THINNEST ? STRETCHED : fmax(pixels, THINNEST));
}

void lay_out_panels(panel_layout *f, bool has_titles, bool has_bar) {
  const double aspect =
      (f->grid.upper[0] - f->grid.lower[0]) / (f->grid.upper[1] - f->grid.lower[1]);
  /* A label at the end of an axis stands out by half its width. */
  const tics closest = tics_along(&f->grid, 0, WIDEST / f->columns);
  f->gap = (int)fmax(GAP, DIGIT * closest.letters);
  const double room = (WIDEST - (f->columns - 1.0) * f->gap) / f->columns;
  const double height = fmin(TALLEST, room / aspect);
  f->rows = (f->panels + f->columns - 1) / f->columns;
  f->panel_width = thickened(aspect * height);
  f->panel_height = f->columns > 1 ? (int)round(fmax(height, THINNEST)) : thickened(height);
  f->tics[0] = tics_along(&f->grid, 0, f->panel_width);
  f->tics[1] = tics_along(&f->grid, 1, f->panel_height);
  const double overhang = DIGIT * f->tics[0].letters / 2.0;
  f->left = (int)fmax(fmax(LEFT, overhang), DIGIT * (f->tics[1].letters + 4));
  f->width = f->left + f->columns * (f->panel_width + f->gap) - f->gap +
             (int)fmax(has_bar ? BAR_ROOM : MARGIN, overhang);
  make_room_for_titles(f, has_titles ? TITLE : 0);
  f->grid.columns = samples_in(f->panel_width);
  f->grid.rows = f->is_mirrored ? 2 * samples_in(f->panel_height / 2) : samples_in(f->panel_height);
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

void coarsen_pictures(double factor) { coarsening *= factor; }

int samples_in(int pixels) { return (int)round(pixels / (1.5 * coarsening)); }

int fine_samples_in(int pixels) { return (int)round(pixels / coarsening); }

void write_panel_axes(FILE *script, const panel_layout *f) {
  fputs("set clip two\n", script);
  for (int i = 0; i < 2; i++) {
    fprintf(script, "set %srange [%.16g:%.16g]\n", axis_names[i], f->grid.lower[i],
            f->grid.upper[i]);
    write_tics(script, axis_names[i], f->tics[i]);
    fputs(" out nomirror\n", script);
  }
}

static char letter_of(const panel_layout *f, int i) {
  return (f->coordinates == WF_AXISYMMETRIC ? "xrz" : "xyz")[wf_plane_axes[f->grid.plane][i]];
}

static void write_stretch(FILE *script, const panel_layout *f) {
  const double ratio = (f->grid.upper[0] - f->grid.lower[0]) / f->panel_width /
                       ((f->grid.upper[1] - f->grid.lower[1]) / f->panel_height);
  if (fabs(log(ratio)) > log(1.2))
    fprintf(script, "    (%c stretched %.*f times)", letter_of(f, ratio > 1),
            fmax(ratio, 1 / ratio) < 9.95, fmax(ratio, 1 / ratio));
}

/* Only the outer panels number their axes. */
void write_panel_position(FILE *script, const panel_layout *f, int panel) {
  const int column = panel % f->columns, from_bottom = f->rows - 1 - panel / f->columns;
  const double left = f->left + column * (f->panel_width + f->gap);
  const double bottom = BOTTOM + from_bottom * (f->panel_height + f->title_height + TOP);
  fprintf(script,
          "set lmargin at screen %.4f\nset rmargin at screen %.4f\n"
          "set bmargin at screen %.4f\nset tmargin at screen %.4f\n",
          left / f->width, (left + f->panel_width) / f->width, bottom / f->height,
          (bottom + f->panel_height) / f->height);
  if (panel + f->columns >= f->panels) {
    fprintf(script, "set format x '%%.%dg'; set xlabel '%c", f->tics[0].digits, letter_of(f, 0));
    write_stretch(script, f);
    fputs("' offset 0,0.4\n", script);
  } else {
    fputs("set format x ''; unset xlabel\n", script);
  }
  if (column == 0)
    fprintf(script, "set format y '%%.%dg'; set ylabel '%c' norotate offset 1,0\n",
            f->tics[1].digits, letter_of(f, 1));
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
  const tics t =
      choose_tics((interval){low, high}, (axis_room){height, height > 400 ? height / 10 : 36});
  write_tics(script, "cb", t);
  fprintf(script,
          "\nset cbrange [%.12g:%.12g]\nset format cb '%%.%dg'\n"
          "set colorbox user origin screen %.4f, screen %.4f size screen %.4f, screen %.4f\n",
          low, high, t.digits, 1 - (BAR_ROOM - 24.0) / f->width, (double)BOTTOM / f->height,
          (double)BAR / f->width, (double)height / f->height);
}
