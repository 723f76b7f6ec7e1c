/* The paper's §5.1.2: the errors of the weak method beside those of the strong one. */
#include "benchmarks/kovasznay/parts.h"
#include "verify/results/convergence_entry.h"

static const double viscosities[] = {0.025, 0.00025};

static const struct {
  const char *name, *title, *value;
  int order;
  advice advice;
} norms[] = {
    {"pressure-l2",
     "Pressure L2 error",
     "error.pressure_l2",
     2,
     {"weak", "For the pressure of a smooth flow between straight boundaries, prefer weak."}},
    {"velocity-h1", "Velocity H1 error", "error.velocity_h1", 1},
    {"velocity-l2",
     "Velocity L2 error",
     "error.velocity_l2",
     2,
     {"alike", "For the velocity of a smooth flow between straight boundaries, either will do."}}};

void kovasznay_plan_strong(plan *p) {
  for (int k = 0; k < COUNT(viscosities); k++)
    for (int refine = FIRST; refine <= LAST; refine++) {
      job *j = kovasznay_job(p, arena_format(&p->pool, "mu-%g-strong", viscosities[k]),
                             viscosities[k], refine);
      PLAN_SET(p, j, "method.enforcement=strong");
    }
}

static void judge_ratio(study_record *record, double viscosity, int norm, const series *weak,
                        const series *strong) {
  double ratios[MAX_LEVELS];
  for (int row = 0; row < weak->levels; row++)
    ratios[row] = strong->values[row] / weak->values[row];
  const sequence judged = sequence_from((sequence){weak->levels, ratios}, FIRST_JUDGED_ROW);
  const double least = sequence_min(judged), most = sequence_max(judged);
  const char *name = TEXT(record, "%s/%s", strong->name, norms[norm].name);
  if (norm == 0)
    judge_claim(record, (claim){name,
                                TEXT(record,
                                     "For μ = %g the weak method's pressure error is the smaller: "
                                     "strong over weak, the least from 768 cells on",
                                     viscosity),
                                "§5.1.2", ABOVE, .expected = 1,
                                .basis = "The paper says slightly smaller; any gain counts.",
                                .measured = least});
  else
    judge_claim(record,
                (claim){name,
                        TEXT(record,
                             "%s for μ = %g is alike for both methods: strong over weak, the "
                             "furthest from 1 from 768 cells on",
                             norms[norm].title, viscosity),
                        "§5.1.2", WITHIN, .expected = 1, .tolerance = 0.15,
                        .basis = "The paper says very similar, of curves on logarithmic axes: "
                                 "15% is at most a fifth of the step between two meshes there.",
                        .measured = most - 1 > 1 - least ? most : least});
}

static void compare(study_record *record, int k, int norm) {
  const double viscosity = viscosities[k];
  const series weak =
      series_of_runs(record, TEXT(record, "mu-%g", viscosity), FIRST, LAST, norms[norm].value);
  const series strong =
      series_of_runs(record, TEXT(record, "%s-strong", weak.name), FIRST, LAST, norms[norm].value);
  const int finest = weak.levels - 1, number = k + 2, letter = 'a' + norm;
  judge_ratio(record, viscosity, norm, &weak, &strong);
  record_convergence(record, &strong, converge_errors(strong.levels, strong.h, strong.values));
  enforcement_row row = {TEXT(record, "%s/%s", weak.name, norms[norm].name),
                         TEXT(record, "%s on straight boundaries, μ = %g, %.0f cells",
                              norms[norm].title, viscosity, weak.cells[finest]),
                         weak.values[finest], strong.values[finest]};
  if (k == 0)
    row.advice = norms[norm].advice;
  compare_enforcement(record, row);
  json_t *plot = plot_add(
      record,
      (heading){TEXT(record, "figure-%d%c", number, letter),
                TEXT(record, "Figure %d(%c): weak and strong, μ = %g", number, letter, viscosity),
                "In the true norm."},
      (axis){"cells", LOGARITHMIC}, (axis){norms[norm].title, LOGARITHMIC});
  plot_curve(plot, "weak", OURS, 0, weak.levels, weak.cells, weak.values);
  plot_curve(plot, "strong", OURS, 1, strong.levels, strong.cells, strong.values);
  plot_slope(plot, TEXT(record, "order %d", norms[norm].order), -norms[norm].order / 2.0);
}

void kovasznay_judge_strong(study_record *record) {
  for (int k = 0; k < COUNT(viscosities); k++)
    for (int norm = 0; norm < COUNT(norms); norm++)
      compare(record, k, norm);
}
