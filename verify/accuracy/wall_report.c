#include "verify/accuracy/wall_report.h"

#include "verify/results/saved_walls.h"

/* ---- In two dimensions ---- */

enum { MOST_CURVES = 12, MOST_REVERSALS = 40, MOST_WALLS = 12 };

/* Where a piece is open, the stress at its ends is partly that of the next boundary. */
static int ends_to_omit(const run_view *run, const char *wall, int first, int end) {
  const json_t *surface = json_object_get(run->surfaces, wall);
  bool is_closed = true;
  for (surface_column c = SURFACE_X; c <= SURFACE_Y; c++)
    is_closed &= json_equal(json_array_get(column_of_surface(surface, c), first),
                            json_array_get(column_of_surface(surface, c), end - 1)) != 0;
  return !is_closed && end - first > 4;
}

static sequence part_of(sequence whole, int first, int end) {
  return (sequence){end - first, whole.at + first};
}

static double span_of(sequence x) {
  double least = INFINITY, most = -INFINITY;
  for (int k = 0; k < x.count; k++)
    least = fmin(least, x.at[k]), most = fmax(most, x.at[k]);
  return most - least;
}

/* Whether the wall is like a foil: closed, twice as long in x as in y, and hardly ever upright. */
static bool is_slender(study_record *record, const run_view *run, const char *wall) {
  const sequence x = run_surface(record, run, wall, SURFACE_X);
  const sequence y = run_surface(record, run, wall, SURFACE_Y);
  int upright = 0;
  for (int k = 1; k < x.count; k++)
    upright += x.at[k] == x.at[k - 1];
  return x.at[0] == x.at[x.count - 1] && y.at[0] == y.at[x.count - 1] &&
         span_of(x) > 2 * span_of(y) && upright < x.count / 10;
}

/* The coordinate that grows all along each piece of the wall, or else the distance along it. */
static surface_column abscissa_of(study_record *record, const run_view *run, const char *wall) {
  const sequence piece = run_surface(record, run, wall, SURFACE_PIECE);
  const sequence s = run_surface(record, run, wall, SURFACE_S);
  for (surface_column column = SURFACE_X; column <= SURFACE_Y; column++) {
    const sequence x = run_surface(record, run, wall, column);
    bool grows = true;
    for (int k = 1; k < x.count; k++)
      grows &=
          piece.at[k] != piece.at[k - 1] || x.at[k] - x.at[k - 1] > 0.5 * (s.at[k] - s.at[k - 1]);
    if (grows)
      return column;
  }
  return SURFACE_S;
}

/* A curve for each piece of the wall in each run. */
static void plot_along(study_record *record, labelled_runs all, json_t *plot, const char *wall,
                       const surface_column columns[2]) {
  for (int r = 0, curves = 0; r < all.count; r++) {
    const sequence piece = run_surface(record, &all.runs[r], wall, SURFACE_PIECE);
    const sequence x = run_surface(record, &all.runs[r], wall, columns[0]);
    const sequence y = run_surface(record, &all.runs[r], wall, columns[1]);
    for (int first = 0, end = 0; first < piece.count && curves < MOST_CURVES; first = end) {
      while (end < piece.count && piece.at[end] == piece.at[first])
        end++;
      const char *label = all.labels ? all.labels[r] : wall;
      if (piece.at[piece.count - 1] > 1)
        label = TEXT(record, "%s, piece %.0f", label, piece.at[first]);
      const int omitted = ends_to_omit(&all.runs[r], wall, first, end);
      plot_sequences(plot, label, r % 2 ? DASHED : LINE, curves++,
                     part_of(x, first + omitted, end - omitted),
                     part_of(y, first + omitted, end - omitted));
    }
  }
}

/* Figures are numbered, since users' names need not make distinct names of files. */
static void plot_wall(study_record *record, labelled_runs all, const run_view *model,
                      const char *wall, int number) {
  const bool is_foil = is_slender(record, model, wall);
  const surface_column along = is_foil ? SURFACE_X : abscissa_of(record, model, wall);
  const sequence x = run_surface(record, model, wall, SURFACE_X);
  const sequence y = run_surface(record, model, wall, SURFACE_Y);
  const axis abscissa = {
      along == SURFACE_S ? "s" : coordinate_label(model, axis_names[along == SURFACE_Y]), LINEAR};
  const char *distance =
      along != SURFACE_S
          ? ""
          : TEXT(record,
                 " s is the distance along the wall, which starts at %s and goes through %s.",
                 write_point(2, (wf_vector){x.at[0], y.at[0]}).text,
                 write_point(2, (wf_vector){x.at[x.count / 4], y.at[x.count / 4]}).text);
  json_t *plot =
      plot_add(record,
               (heading){TEXT(record, "wall-pressure-%d", number),
                         TEXT(record, "Pressure along %s", wall), distance + (*distance != 0)},
               abscissa, (axis){"pressure"});
  plot_along(record, all, figure_set_noise(plot, noise_in_pressure(model)), wall,
             (const surface_column[]){along, SURFACE_P});
  if (model->settings.viscosity > 0)
    plot_along(record, all,
               plot_add(record,
                        (heading){TEXT(record, "wall-shear-%d", number),
                                  TEXT(record, "Skin friction along %s", wall),
                                  TEXT(record,
                                       "The fluid's shear stress on the wall, in the direction of "
                                       "%s.%s",
                                       abscissa.label, distance)},
                        abscissa, (axis){"wall shear stress"}),
               wall, (const surface_column[]){along, is_foil ? SURFACE_SHEAR_X : SURFACE_SHEAR});
}

static json_t *start_reversals(study_record *record, labelled_runs all) {
  json_t *table = table_add(
      record, (heading){"separation", "Separation and reattachment",
                        TEXT(record,
                             "Where the wall shear stress changes its sign. A stagnation point "
                             "counts as a reattachment if the flow arrives there. At most %d are "
                             "listed for a run.",
                             MOST_REVERSALS)});
  if (all.labels)
    table_column(table, NULL, "variant", WORDS, 0);
  table_column(table, NULL, "wall", WORDS, 0);
  table_column(table, NULL, "point", WORDS, 0);
  table_column(table, NULL, "x", GENERAL, 5);
  table_column(table, NULL, coordinate_label(all.runs, "y"), GENERAL, 5);
  return table;
}

static void tabulate_reversals(study_record *record, labelled_runs all) {
  json_t *table = NULL;
  for (int r = 0; r < all.count; r++) {
    int rows = 0;
    FOR_NAMES(wall, all.runs[r].separation)
      FOR_REVERSALS(point, separation_in(&all.runs[r], wall)) {
        if (++rows > MOST_REVERSALS)
          continue;
        table = table ? table : start_reversals(record, all);
        if (all.labels)
          table_text(table, all.labels[r]);
        table_text(table, wall);
        table_text(table, reversal_names[point.kind]);
        table_number(table, point.x);
        table_number(table, point.y);
      }
  }
}

/* ---- In three dimensions ---- */

/* One run's walls share a figure. Several runs get a figure for each wall. */
static void picture_walls(study_record *record, labelled_runs all, wall_list walls, heading h,
                          flow_colour colour) {
  json_t *figure = NULL;
  for (int w = 0; w < walls.count && w < MOST_WALLS; w++) {
    const char *name = walls.at[w].name;
    const int panels = all.labels ? all.count : walls.count;
    const flow_options options = {colour, colour == SHEAR ? STREAMLINES : ISOLINES,
                                  .columns = panels > 4 ? 3 : 2};
    if (all.labels)
      figure = wall_figure_add(record,
                               (heading){TEXT(record, "%s-%d", h.name, w + 1),
                                         TEXT(record, "%s on %s", h.title, name), h.caption},
                               options);
    else if (!figure)
      figure = wall_figure_add(
          record, (heading){h.name, TEXT(record, "%s on the walls", h.title), h.caption}, options);
    for (int r = 0; r < all.count; r++)
      if (all.runs[r].status == RUN_CONVERGED)
        wall_panel(figure, all.labels ? all.labels[r] : name, &all.runs[r], name);
  }
}

void report_walls(study_record *record, labelled_runs all) {
  const run_view *model = all.runs;
  while (model->status != RUN_CONVERGED && model + 1 < all.runs + all.count)
    model++;
  int number = 0;
  FOR_NAMES(wall, model->surfaces)
    if (number < MOST_WALLS && run_surface(record, model, wall, SURFACE_X).count > 0)
      plot_wall(record, all, model, wall, ++number);
  tabulate_reversals(record, all);

  const wall_list walls = walls_described(&record->pool, model->field);
  const char *view = "Each wall is seen from the fluid's side, at a scale of its own.";
  picture_walls(record, all, walls, (heading){"wall-pressure", "Pressure", view}, PRESSURE);
  if (model->settings.viscosity > 0)
    picture_walls(record, all, walls,
                  (heading){"wall-shear", "Shear stress",
                            TEXT(record, "%s The lines follow the shear.", view)},
                  SHEAR);
}
