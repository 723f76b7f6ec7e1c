#include "reports/verdicts.h"

#include <math.h>
#include <string.h>

const char *plural(int count, const char *one, const char *many) { return count == 1 ? one : many; }

const char *tally_in_words(arena *pool, tally t) {
  const int converged = t.runs - t.blown_up;
  const char *solves =
      t.files
          ? arena_format(pool, "%d %s read.", t.files, plural(t.files, "file was", "files were"))
      : t.unconverged
          ? arena_format(pool, "%d of %d %s did not converge.", t.unconverged, t.runs,
                         plural(t.runs, "solve", "solves"))
          : arena_format(
                pool, "%d %s converged%s.", converged, plural(converged, "solve", "solves"),
                t.blown_up ? arena_format(pool, ", and %d blew up as expected", t.blown_up) : "");
  if (t.pass + t.differs + t.missed + t.fail + t.skipped == 0)
    return solves;
  const char *differs = arena_format(pool, ", %d %s from the paper", t.differs,
                                     plural(t.differs, "differs", "differ"));
  const char *missed = arena_format(pool, ", %d %s", t.missed,
                                    plural(t.missed, "misses its target", "miss their targets"));
  const char *skipped =
      arena_format(pool, ", %d %s skipped", t.skipped, plural(t.skipped, "is", "are"));
  return arena_format(pool, "%d %s%s%s, %d %s%s. %s", t.pass,
                      plural(t.pass, "claim holds", "claims hold"), t.differs ? differs : "",
                      t.missed ? missed : "", t.fail, plural(t.fail, "fails", "fail"),
                      t.skipped ? skipped : "", solves);
}

const char *headline_in_words(arena *pool, tally t) {
  if (t.tried == 0)
    return tally_in_words(pool, t);
  return arena_format(pool,
                      "%s Of the paper's %d claims judged here, %d %s under every choice that we "
                      "tried; the choices were varied one at a time.",
                      tally_in_words(pool, t), t.tried, t.robust,
                      plural(t.robust, "holds", "hold"));
}

const char *advice_in_words(arena *pool, const comparison_view *row) {
  if (!*row->advice)
    return NULL;
  return row->depends_on ? arena_format(pool, "%s This depends on %s.", row->advice,
                                        joined_strings(pool, row->depends_on, ", "))
                         : row->advice;
}

/* Enough digits to show a miss of a tenth of the tolerance. */
static int digits_for(const check_view *check) {
  const double ratio = fabs(check->expected) / check->tolerance;
  if (check->relation != WITHIN) /* or a miss of the bound */
    return (int)fmin(fmax(3 - log10(fabs(check->measured / check->expected - 1)), 4), 17);
  return isfinite(ratio) ? (int)fmin(fmax(ceil(log10(ratio)) + 2, 4), 17) : 7;
}

const char *expected_in_words(arena *pool, const check_view *check) {
  if (isnan(check->expected))
    return "a number";
  if (check->relation == WITHIN)
    return arena_format(pool, "%.12g ± %.3g", check->expected, check->tolerance);
  return arena_format(pool, "%s %.9g", check->relation == BELOW ? "<" : ">", check->expected);
}

const char *measured_in_words(arena *pool, const check_view *check) {
  const double measured = check->measured;
  return isnan(measured) ? "none" : arena_format(pool, "%.*g", digits_for(check), measured);
}

const char *name_in_run(const check_view *check) {
  const char *id = check->id, *run = check->run;
  return strncmp(id, run, strlen(run)) == 0 && id[strlen(run)] == '/' ? id + strlen(run) + 1 : id;
}

static double distance_of(const check_view *check) {
  return fabs(check->measured - check->expected);
}

double miss_in_tolerances(const check_view *check) {
  const double ratio = distance_of(check) / check->tolerance;
  return check->relation == WITHIN && !isnan(ratio) ? ratio : INFINITY;
}

const char *miss_in_words(arena *pool, const check_view *check) {
  if (*check->note && isnan(check->expected))
    return check->note;
  const char *words = arena_format(pool, "%s, expected %s", measured_in_words(pool, check),
                                   expected_in_words(pool, check));
  if (*check->note)
    return arena_format(pool, "%s. %s", words, check->note);
  if (isinf(miss_in_tolerances(check)))
    return words;
  return arena_format(pool, "%s: off by %.2g, %.3g times the tolerance", words, distance_of(check),
                      miss_in_tolerances(check));
}

#define NO_PROGRESS "Newton's method made no progress, even with continuation. "

static const char *meaning_of_stall(const run_view *run) {
  if (run->settings.tolerance < 1e-14)
    return NO_PROGRESS "A solver.tolerance under 1e-14 may be below round-off: raise it.";
  if (run->history)
    return NO_PROGRESS "The step may be too long for this flow: shorten time.step.";
  if (isnan(run->settings.end_time))
    return NO_PROGRESS "The flow may have no steady state on this mesh: add a time section to "
                       "follow it in time, or refine the mesh.";
  return NO_PROGRESS "There may be no steady state to start from on this mesh: give a larger "
                     "initial.viscosity, start from rest, or refine the mesh.";
}

static const char *meaning_of(const run_view *run) {
  switch (run->status) {
  case RUN_STALLED:
    return meaning_of_stall(run);
  case RUN_BLOW_UP:
    return "The flow ran away on energy that its data did not supply. The usual causes are "
           "do-nothing where fluid enters, and too small a method.gamma.";
  case RUN_SINGULAR:
    return "The equations are singular. Do the boundaries leave the velocity free?";
  case RUN_OVERFLOW:
    return "The numbers grew beyond the range of floating point.";
  case RUN_ITERATION_LIMIT:
    return "It used up solver.max_iterations.";
  default:
    return run->message;
  }
}

const char *status_in_words(arena *pool, const run_view *run) {
  if (run_ended_as_expected(run))
    return NULL;
  if (!run->history)
    return meaning_of(run);
  return arena_format(pool, "It stopped at t = %.6g, and its history is kept. %s", run->time,
                      meaning_of(run));
}

const char *fallback_in_words(arena *pool, const run_view *run) {
  if (!(run->linear.fallbacks > 0))
    return NULL;
  return arena_format(pool, "The multigrid stalled, and the solver fell back as far as %s.",
                      run->linear.is_direct
                          ? "direct solves"
                          : arena_format(pool, "a safer cycle on %.0f levels", run->linear.levels));
}
