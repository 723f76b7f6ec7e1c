/* Shows results, saves them and draws their report, as the options ask. */
#ifndef CLI_OUTPUT_H
#define CLI_OUTPUT_H

#include "cli/arguments.h"
#include "store/saved_work.h"

#define OUTPUT_OPTIONS [OPTION_OUT] = true, [OPTION_JSON] = true, [OPTION_QUIET] = true

/* A file of the results that is too large to be held in memory. */
typedef struct {
  const char *path; /* within the results folder */
  const char *source;
} stored_file;

/* Files for the results folder, with their paths within it. */
typedef struct {
  int count;
  file_content *files;
  int stored_count;
  stored_file *stored;
} extra_files;

typedef struct {
  const json_t *results;
  const extra_files *unsaved; /* NULL if the folder has these results already */
  results_folder *folder;     /* held */
  /* A solve was refused or lost. Such results replace no others, but go to a subfolder. */
  bool is_unfinished;
  saved_work *saved; /* NULL, or cleared once finished results are in place */
} output_request;

/* Claims a folder for what the options will write there. */
bool claim_for(const arguments *a, const char *path, results_folder *f, failure *why);

/* The status is that of the results, unless their output fails. */
exit_status output_results(output_request request, arguments *a, failure *why);

/* The same, holding the folder at `path` just for that. */
exit_status output_results_to(const char *path, output_request request, arguments *a, failure *why);

/* The parts of output_results that follow the showing. */
bool save_results(output_request request, const arguments *a, failure *why);
exit_status status_of(const json_t *results);

static inline FILE *stream_for_text(const arguments *a) {
  return a->given[OPTION_JSON] || a->given[OPTION_QUIET] ? stderr : stdout;
}

#endif
