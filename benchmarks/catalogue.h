/* Exact flows for verifying any solver. Each is benchmarks/catalogue/NAME/case.yaml. */
#ifndef BENCHMARKS_CATALOGUE_H
#define BENCHMARKS_CATALOGUE_H

typedef struct {
  const char *name, *summary;
} catalogued_flow;

/* Ends with a NULL name. */
extern const catalogued_flow catalogue[];

#endif
