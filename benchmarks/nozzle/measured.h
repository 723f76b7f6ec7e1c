/* The speed on the axis of the FDA's nozzle, with a sudden expansion at throat Reynolds number 500:
 * the mean and the range of the five data sets in SE_exp_0500.zip, from the public repository
 * OSEL-DAM/CFD-and-Blood-Damage-Benchmarks. */
#ifndef BENCHMARKS_NOZZLE_MEASURED_H
#define BENCHMARKS_NOZZLE_MEASURED_H

typedef struct {
  double x;                 /* from the step, in m */
  double mean, least, most; /* in m/s */
} station;

static const station stations[] = {
    {-0.088, 0.087, 0.083, 0.093}, {-0.064, 0.088, 0.085, 0.089}, {-0.048, 0.200, 0.189, 0.236},
    {-0.020, 0.680, 0.658, 0.715}, {-0.008, 0.733, 0.702, 0.768}, {0.000, 0.728, 0.709, 0.753},
    {0.008, 0.726, 0.693, 0.740},  {0.016, 0.703, 0.671, 0.721},  {0.024, 0.667, 0.651, 0.677},
    {0.032, 0.638, 0.628, 0.654},  {0.060, 0.537, 0.444, 0.587},  {0.080, 0.459, 0.417, 0.513}};

enum { STATIONS = sizeof stations / sizeof *stations };

#endif
