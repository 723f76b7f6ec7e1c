/* An outlet's Windkessel against its impedance: under sinusoids, and under a pulse from a table. */
#include "benchmarks/studies.h"
#include "benchmarks/windkessel/impedance.h"

static const double omega_taus[] = {0.3, 1, 3, 10};
enum { FREQUENCIES = COUNT(omega_taus), FIRST = 1, LAST = 3 };

/* As in case.yaml. */
static const wf_windkessel vessel = {2.5e8, 1.5e-10, 1.6e9};
static const double beat = 0.8;

static void plan_runs(plan *p) {
  for (int k = 0; k < FREQUENCIES; k++)
    for (int level = FIRST; level <= LAST; level++)
      impedance_set(p, plan_add(p, impedance_run(&p->pool, omega_taus[k], level), impedance_case),
                    omega_taus[k], level);
  plan_add(p, "vessel", "benchmarks/windkessel/case.yaml");
}

static void draw_part(study_record *record, heading h, const char *label,
                      double (*part_of)(double complex), const limit_estimate ours[]) {
  enum { POINTS = 61 };
  json_t *plot = plot_add(record, h, (axis){"ωτ", LOGARITHMIC}, (axis){label, LINEAR});
  double x[POINTS], exact[POINTS], values[FREQUENCIES];
  for (int k = 0; k < POINTS; k++) {
    x[k] = 0.1 * pow(300, (double)k / (POINTS - 1));
    exact[k] = part_of(impedance_at(x[k]));
  }
  for (int k = 0; k < FREQUENCIES; k++)
    values[k] = ours[k].value;
  plot_curve(plot, "exact", LINE, 1, POINTS, x, exact);
  plot_curve(plot, "weakflow", PUBLISHED, 0, FREQUENCIES, omega_taus, values);
}

static void judge_sinusoids(study_record *record) {
  json_t *table = response_table(
      record, (heading){"impedance", "The outlet's pressure over its flux",
                        "With the shortest step. The error is the distance in the complex plane."});
  limit_estimate moduli[FREQUENCIES], phases[FREQUENCIES];
  for (int k = 0; k < FREQUENCIES; k++) {
    const response r = impedance_response(&record->pool, omega_taus[k], FIRST, LAST);
    const measured_response m = judge_response(record, &r, table);
    moduli[k] = m.modulus;
    phases[k] = m.phase;
  }
  draw_part(
      record,
      (heading){"modulus", "The impedance's modulus", "The error bars are smaller than the marks."},
      "|Z|", cabs, moduli);
  draw_part(record, (heading){"phase", "The impedance's phase"}, "degrees", degrees_of, phases);
}

/* BDF2 takes iω for iω (1 + (ωΔt)²/3), and |ω ∂Z/∂ω| < |Z|. */
static void judge_harmonic(study_record *record, json_t *table, int harmonic) {
  const double omega = 2 * M_PI * harmonic / beat, step = run_named(record, "vessel").time_step;
  const double complex exact = impedance_of(vessel, omega);
  const double complex ours = measure_ratio(
      record, "vessel", (harmonic_ratio){"pressure.right", "flux.right", beat, harmonic});
  const double error = cabs(ours / exact - 1);
  const double start = exp(-3 * beat / (vessel.distal_resistance * vessel.capacitance));
  const double bound = pow(omega * step, 2) / 3 + start;
  judge_claim(
      record,
      (claim){TEXT(record, "vessel/harmonic-%d", harmonic),
              TEXT(record, "Harmonic %d of the pulse meets the impedance: its relative error",
                   harmonic),
              "the exact solution", BELOW, .expected = bound,
              .basis = "BDF2 misjudges a frequency by (ωΔt)²/3, and exp(−t/τ) of the start "
                       "from rest is left as the last beat begins.",
              .measured = error});
  const double row[] = {harmonic,         cabs(exact), cabs(ours), degrees_of(exact),
                        degrees_of(ours), error,       bound};
  for (int k = 0; k < COUNT(row); k++)
    table_number(table, row[k]);
}

static void judge_vessel(study_record *record) {
  json_t *table =
      table_add(record, (heading){"harmonics", "The vessel's impedance in the last beat",
                                  "In Pa s/m³. Harmonic 0 is the mean."});
  table_column(table, NULL, "Harmonic", FIXED, 0);
  table_column(table, "Modulus", "Exact", SCIENTIFIC, 4);
  table_column(table, "Modulus", "Ours", SCIENTIFIC, 4);
  table_column(table, "Phase, °", "Exact", FIXED, 2);
  table_column(table, "Phase, °", "Ours", FIXED, 2);
  table_column(table, "Relative error", "Ours", SCIENTIFIC, 1);
  table_column(table, "Relative error", "Bound", SCIENTIFIC, 1);
  for (int harmonic = 0; harmonic <= 4; harmonic++)
    judge_harmonic(record, table, harmonic);
  json_t *plot = plot_add(record,
                          (heading){"vessel", "The vessel's outlet",
                                    "The inflow is a synthetic pulse, read from a table."},
                          (axis){"t, s", LINEAR}, (axis){"mmHg, or ml/s", LINEAR});
  plot_history(record, plot, "pressure, mmHg", LINE, 0, "vessel", "outlet_mmHg");
  plot_history(record, plot, "flux, ml/s", LINE, 1, "vessel", "outflow_ml_s");
}

static void judge(study_record *record) {
  judge_sinusoids(record);
  judge_vessel(record);
}

const study windkessel_study = {
    .name = "windkessel",
    .title = "A Windkessel outlet",
    .summary = "an outlet's impedance under sinusoids, and in a vessel whose inflow is a table",
    .problem =
        "An axisymmetric pipe ends in a Windkessel of three elements, whose impedance is Z = "
        "Rp + Rd/(1 + iωτ) with τ = Rd C. The inflow's rate is a sinusoid, with 32 to 128 "
        "steps of BDF2 in a period. The wall is free of shear, so the elements contain the flow. "
        "The fluid's mean pressure on the outlet, over its flux, "
        "is compared with Z. So is each harmonic of a synthetic pulse, in a vessel the size "
        "of a carotid artery.",
    .plan = plan_runs,
    .judge = judge};
