/* The statistics of signals whose own are known. */
#include "solver/tests/testing.h"
#include "verify/signal/spectrum.h"
#include "verify/signal/summary.h"

#include <gsl/gsl_math.h>

enum { MOST = 4000, TONES = 3 };

/* mean + slope t + fading exp(−t/3) + exp(growth t) Σ a sin(2π f t + phase) + noise */
typedef struct {
  double mean, slope, fading, growth, noise;
  struct {
    double a, f, phase;
  } tones[TONES];
} signal;

static double value_at(const signal *s, double t) {
  double sum = 0;
  for (int k = 0; k < TONES; k++)
    sum += s->tones[k].a * sin(2 * M_PI * s->tones[k].f * t + s->tones[k].phase);
  return s->mean + s->slope * t + s->fading * exp(-t / 3) + exp(s->growth * t) * sum;
}

static samples sample(const signal *s, double step, double length) {
  static double x[MOST];
  uint64_t seed = 5;
  const int count = (int)(length / step) + 1;
  ck_assert_int_le(count, MOST);
  for (int k = 0; k < count; k++)
    x[k] = value_at(s, k * step) + s->noise * random_signed(&seed);
  return (samples){count, x};
}

static signal_summary summary_of(signal s, double step, double length) {
  return summarise_signal(sample(&s, step, length), (signal_sizes){step, 1e-9, 1e-6});
}

static double rms_of(const signal *s) {
  return hypot(hypot(s->tones[0].a, s->tones[1].a), s->tones[2].a) / M_SQRT2;
}

static double extreme_of(const signal *s, double sign) {
  enum { POINTS = 4000 };
  double top = -INFINITY;
  for (int k = 0; k < POINTS; k++)
    top = fmax(top, sign * value_at(s, (double)k / POINTS));
  return sign * top;
}

/* With 25 steps in a period, interpolation misses the third harmonic by 1e-4 of its amplitude, and
 * by some twenty times that in the first and the last step. */
START_TEST(harmonics_over_a_few_periods_give_their_own_statistics) {
  uint64_t seed = 23;
  for (int trial = 0; trial < 300; trial++) {
    signal s = {.mean = 5 * random_signed(&seed)};
    for (int k = 0; k < TONES; k++) {
      s.tones[k].a = k ? 0.5 / k * random_signed(&seed) : 1;
      s.tones[k].f = k + 1;
      s.tones[k].phase = M_PI * random_signed(&seed);
    }
    const double step = 1 / (45 + 20 * random_signed(&seed)), length = 2.6 + random_signed(&seed);
    const signal_summary found = summary_of(s, step, length);
    assert_close(found.of[STAT_FREQUENCY], 1, 2e-5);
    assert_close(found.of[STAT_MEAN], s.mean, 2e-5);
    assert_close(found.of[STAT_RMS], rms_of(&s), 2e-5);
    assert_close(found.of[STAT_MAX], extreme_of(&s, 1), 3e-4);
    assert_close(found.of[STAT_MIN], extreme_of(&s, -1), 3e-4);
    ck_assert(found.verdict.kind == SIGNAL_PERIODIC && found.verdict.has_settled);
  }
}

START_TEST(a_subharmonic_lengthens_the_period_but_leaves_the_frequency) {
  const signal s = {1.5, .tones = {{0.01, 2, 0.3}, {0.0005 * (1 + 4 * _i), 1, 1}}};
  const signal_summary found = summary_of(s, 1 / 47.3, 2.7);
  assert_close(found.of[STAT_FREQUENCY], 2, 1e-6);
  assert_close(found.of[STAT_MEAN], 1.5, 1e-8);
  assert_close(found.of[STAT_RMS], rms_of(&s), 1e-8);
  ck_assert_int_eq(found.verdict.cycles, 4);
}

START_TEST(a_constant_has_no_frequency_even_with_noise) {
  const signal_summary found = summary_of((signal){3, .noise = _i * 4e-10}, 0.1, 20);
  ck_assert(found.verdict.kind == SIGNAL_CONSTANT && found.verdict.has_settled);
  assert_close(found.of[STAT_FREQUENCY], 0, 0);
  assert_close(found.of[STAT_MEAN], 3, _i * 4e-10);
  assert_close(found.of[STAT_RMS], 0, _i * 4e-10);
}

START_TEST(what_drifts_or_is_too_short_has_no_period_and_has_not_settled) {
  const signal signals[] = {{.slope = 0.1},
                            {.fading = 1},
                            {.slope = 0.1, .noise = 1e-3},
                            {.fading = 1, .noise = 1e-4},
                            {.tones = {{1, 0.1}}},
                            {.tones = {{1, 0.125, 1}}},
                            {.tones = {{1, 0.05}}}};
  const signal_summary found = summary_of(signals[_i], 0.05, 10);
  ck_assert(found.verdict.kind == SIGNAL_APERIODIC && !found.verdict.has_settled);
  assert_close(found.of[STAT_FREQUENCY], 0, 0);
}

/* A drift that is not straight disturbs the match by a small part of a cycle. */
START_TEST(a_transient_shows_its_frequency_and_has_not_settled) {
  const signal signals[] = {{.slope = 0.3, .tones = {{1, 1}}},
                            {.growth = 0.1, .tones = {{1, 1}}},
                            {.growth = -0.3, .tones = {{1, 1}}},
                            {.fading = 10, .tones = {{0.2, 1}}}};
  const signal_summary found = summary_of(signals[_i], 1 / 31.7, 6.4);
  assert_close(found.of[STAT_FREQUENCY], 1, 5e-3);
  ck_assert(!found.verdict.has_settled);
}

START_TEST(settling_turns_at_one_per_cent_of_the_rms) {
  ck_assert(
      summary_of((signal){.growth = 0.0045, .tones = {{1, 1}}}, 0.03, 4.05).verdict.has_settled);
  ck_assert(
      !summary_of((signal){.growth = 0.0055, .tones = {{1, 1}}}, 0.03, 4.05).verdict.has_settled);
}

/* The window resolves 1/40 of the frequency, and the peak is found to a tenth of that. */
START_TEST(of_two_tones_or_in_noise_the_stronger_is_found) {
  const signal signals[] = {{.tones = {{1, 1}, {0.6, M_SQRT2 * 1.07, 1}}},
                            {.tones = {{1, 1}, {0.8, 1.087, 2}}},
                            {.noise = 1, .tones = {{1, 1}}}};
  const signal_summary found = summary_of(signals[_i], 1 / 29.3, 40);
  assert_close(found.of[STAT_FREQUENCY], 1, 2.5e-3);
  ck_assert_int_eq(found.verdict.kind, SIGNAL_IRREGULAR);
}

START_TEST(a_square_wave_does_not_overshoot) {
  double x[200];
  for (int k = 0; k < LENGTH(x); k++)
    x[k] = k % 40 < 20 ? 1 : -1;
  const signal_summary found = summarise_signal((samples){LENGTH(x), x}, (signal_sizes){0.1});
  assert_close(found.of[STAT_MAX], 1, 0);
  assert_close(found.of[STAT_MIN], -1, 0);
  assert_close(found.of[STAT_FREQUENCY], 0.25, 1e-4);
}

/* A valve opens and shuts at once, and the pressure jumps with the flow's slope. */
START_TEST(sharp_samples_that_repeat_have_settled_and_give_their_own_averages) {
  const int period = (int[]){10, 40, 200}[_i], open = 7 * period / 20;
  for (int shift = 0; shift < period; shift += 1 + period / 30) {
    double x[MOST], mean = 0, squares = 0;
    for (int k = 0; k <= 2 * period + shift; k++) {
      const int phase = (k + shift) % period;
      x[k] = phase < open ? 3 + cos(M_PI * phase / open) : 0;
      mean += k < period ? x[k] / period : 0;
      squares += k < period ? x[k] * x[k] / period : 0;
    }
    const signal_summary found =
        summarise_signal((samples){2 * period + shift + 1, x}, (signal_sizes){0.8 / period});
    ck_assert(found.verdict.kind == SIGNAL_PERIODIC && found.verdict.has_settled);
    assert_close(found.of[STAT_FREQUENCY], 1.25, 1e-12);
    assert_close(found.of[STAT_MEAN], mean, 1e-12);
    assert_close(found.of[STAT_RMS], sqrt(squares - mean * mean), 1e-12);
  }
}

START_TEST(any_few_samples_give_finite_statistics_within_their_range) {
  uint64_t seed = 7;
  for (int trial = 0; trial < 2000; trial++) {
    double x[40];
    const int count = 2 + random_below(&seed, LENGTH(x) - 1);
    for (int k = 0; k < count; k++)
      x[k] = trial % 2 ? random_signed(&seed) : k % (2 + trial % 5);
    const signal_summary s = summarise_signal((samples){count, x}, (signal_sizes){1});
    ck_assert(s.of[STAT_MIN] <= s.of[STAT_MEAN] && s.of[STAT_MEAN] <= s.of[STAT_MAX]);
    ck_assert(s.of[STAT_RMS] <= s.of[STAT_MAX] - s.of[STAT_MIN]);
    ck_assert(s.of[STAT_FREQUENCY] >= 0 && s.of[STAT_FREQUENCY] < 1);
  }
}

START_TEST(a_missing_sample_leaves_no_statistic) {
  const signal_summary s = summarise_signal((samples){3, (double[]){1, NAN, 2}}, (signal_sizes){1});
  for (statistic k = 0; k < STATISTICS; k++)
    ck_assert(isnan(s.of[k]));
  ck_assert(!s.verdict.has_settled);
}

/* Eight entries to the window's resolution miss the top by 0.3% at most. */
START_TEST(a_peak_of_the_spectrum_is_the_amplitude) {
  arena pool = {0};
  const spectrum s = spectrum_of(&pool, sample(&(signal){7, 0.2, .tones = {{0.3, 1.7}}}, 0.05, 30));
  assert_close(strongest_frequency(&s) / 0.05, 1.7, 1e-4);
  assert_close(s.amplitude[lround(1.7 * 0.05 / s.spacing)], 0.3, 1e-3);
  arena_release(&pool);
}

void add_tests(TCase *tests) {
  tcase_add_test(tests, harmonics_over_a_few_periods_give_their_own_statistics);
  tcase_add_loop_test(tests, a_subharmonic_lengthens_the_period_but_leaves_the_frequency, 0, 3);
  tcase_add_loop_test(tests, a_constant_has_no_frequency_even_with_noise, 0, 2);
  tcase_add_loop_test(tests, what_drifts_or_is_too_short_has_no_period_and_has_not_settled, 0, 7);
  tcase_add_loop_test(tests, a_transient_shows_its_frequency_and_has_not_settled, 0, 4);
  tcase_add_test(tests, settling_turns_at_one_per_cent_of_the_rms);
  tcase_add_loop_test(tests, of_two_tones_or_in_noise_the_stronger_is_found, 0, 3);
  tcase_add_test(tests, a_square_wave_does_not_overshoot);
  tcase_add_loop_test(tests, sharp_samples_that_repeat_have_settled_and_give_their_own_averages, 0,
                      3);
  tcase_add_test(tests, any_few_samples_give_finite_statistics_within_their_range);
  tcase_add_test(tests, a_missing_sample_leaves_no_statistic);
  tcase_add_test(tests, a_peak_of_the_spectrum_is_the_amplitude);
}
