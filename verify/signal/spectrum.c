#include "verify/signal/spectrum.h"

#include <gsl/gsl_fft_real.h>
#include <gsl/gsl_math.h>

/* Zeros are added, so that each peak has several entries. A long signal has narrow peaks anyway. */
static size_t padded_size(int count) {
  enum { LONG = 1 << 14 };
  size_t size = 2;
  while (size < (size_t)count * (count < LONG ? 8 : 2))
    size *= 2;
  return size;
}

spectrum spectrum_of(arena *pool, samples x) {
  arena scratch = {0};
  const size_t size = padded_size(x.count);
  double *terms = arena_allocate(&scratch, size, sizeof *terms), weight = 0;
  for (int k = 0; k < x.count; k++) {
    terms[k] = gsl_pow_2(sin(M_PI * (k + 0.5) / x.count));
    weight += terms[k];
  }
  /* Fitted without the window, the trend of a pure tone would itself make a slow peak. */
  const samples rest = without_trend(&scratch, x, terms);
  for (int k = 0; k < x.count; k++)
    terms[k] *= rest.at[k];
  gsl_fft_real_radix2_transform(terms, 1, size);
  const spectrum s = {(int)(size / 2 + 1), 1 / (double)size,
                      arena_allocate(pool, size / 2 + 1, sizeof(double))};
  for (size_t k = 0; k <= size / 2; k++)
    s.amplitude[k] = 2 / weight * hypot(terms[k], k == 0 || k == size / 2 ? 0 : terms[size - k]);
  arena_release(&scratch);
  return s;
}

/* The peak is nearly a Gaussian, and so its logarithm a parabola. */
double strongest_frequency(const spectrum *s) {
  const double *a = s->amplitude;
  int top = 0;
  for (int k = 1; k < s->count; k++)
    top = a[k] > a[top] ? k : top;
  if (top == 0 || top == s->count - 1)
    return top * s->spacing;
  const double rise = log(a[top] / a[top - 1]), fall = log(a[top] / a[top + 1]);
  const double shift = (rise - fall) / (2 * (rise + fall));
  return (top + (isfinite(shift) ? shift : 0)) * s->spacing;
}
