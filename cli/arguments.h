/* The command line. Parsing and help both follow from the tables of commands and options. */
#ifndef CLI_ARGUMENTS_H
#define CLI_ARGUMENTS_H

#include "store/shard.h"
#include "verify/case/case.h"
#include "verify/results/convergence_entry.h"

typedef enum {
  OPTION_QUICK,
  OPTION_VARY,
  OPTION_LEVELS,
  OPTION_MESHES,
  OPTION_SIZE_FACTORS,
  OPTION_IN,
  OPTION_DIMENSION,
  OPTION_SIZE,
  OPTION_CELLS,
  OPTION_ERRORS,
  OPTION_VELOCITY,
  OPTION_PRESSURE,
  OPTION_PRESSURE_FILES,
  OPTION_PRESSURE_FACTOR,
  OPTION_POINT_DATA,
  OPTION_TIME,
  OPTION_SIZES,
  OPTION_EXPECT,
  OPTION_MARGIN,
  OPTION_LANGUAGE,
  OPTION_FLOWS,
  OPTION_BASELINE,
  OPTION_UPDATE,
  OPTION_JUNIT,
  OPTION_SHARD,
  OPTION_RESUME,
  OPTION_JOBS,
  OPTION_THREADS,
  OPTION_SET,
  OPTION_OUT,
  OPTION_JSON,
  OPTION_NO_REPORT,
  OPTION_QUIET,
  OPTION_HELP,
  OPTION_VERSION,
  OPTIONS
} option_id;

typedef struct {
  const char *name;
  const char *value; /* what stands for it in help; NULL if it takes none */
  const char *help;
} option_kind;

extern const option_kind options[OPTIONS];

typedef struct {
  arena pool;
  bool given[OPTIONS];
  const char *program; /* as it was called */
  const struct command *command;
  const char *line;     /* the words after the program, quoted for a shell */
  const char *settings; /* the command line, as far as it shapes the solves */
  const char *folder, *baseline, *junit, *language;
  int jobs, threads; /* the most of each; solve_jobs shares the cores between them */
  int levels, dimension;
  shard shard;
  refined_in direction;
  override_list overrides, variations, expectations;
  override_list meshes, error_columns, pressure_files,
      sizes; /* as given: each item may be a list with commas */
  const char *size_factors, *size_column, *cells_column, *margin;
  const char *velocity, *pressure, *pressure_factor, *time;
  expected_order *expected_orders; /* one for each of the expectations */
  bool has_saved_junit;
  int operand_count;
  const char **operands;
} arguments;

/* The only shard of one is the whole. */
static inline bool is_sharded(const arguments *a) { return a->shard.count > 1; }

typedef struct command {
  const char *name, *operands, *summary;
  int least_operands, most_operands;
  bool takes[OPTIONS];                            /* besides --help and --version */
  exit_status (*run)(arguments *a, failure *why); /* sets `why` for bad input or the system */
  void (*judge)(study_record *record); /* of a user's case; NULL if the studies have their own */
} command;

extern const command list_command, run_command, check_command, solve_command, converge_command,
    compare_command, example_command, order_command, source_command, judge_command, diff_command,
    report_command;

/* Ends with NULL. */
extern const command *const commands[];

bool takes(const command *c, option_id id);

/* NaN unless the whole text is a finite number. */
double number_in_option(const char *text);

/* Adds the items of a text that has commas between them. */
void split_list(arena *pool, const char *text, name_list *list);

/* Parses what follows the command's name. */
bool parse_arguments(const command *c, int count, char *const words[], arguments *a, failure *why);

#endif
