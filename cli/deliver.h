/* Shows results, saves them and draws their report, as the options ask. */
#ifndef CLI_DELIVER_H
#define CLI_DELIVER_H

#include "cli/command.h"

#define DELIVERY_OPTIONS [OPTION_OUT] = true, [OPTION_JSON] = true, [OPTION_QUIET] = true

/* Files for the results folder, with their paths within it. */
typedef struct {
  int count;
  file_content *files;
} enclosures;

/* `unsaved` is NULL if the folder has these results already. The status is that of the results,
 * unless the delivery itself fails. */
exit_status deliver(const json_t *results, const enclosures *unsaved, const arguments *a,
                    failure *why);

/* The parts of `deliver` that follow the showing. */
bool store(const json_t *results, const enclosures *unsaved, const arguments *a, failure *why);
exit_status status_of(const json_t *results);

static inline FILE *stream_for_words(const arguments *a) {
  return a->given[OPTION_JSON] || a->given[OPTION_QUIET] ? stderr : stdout;
}

#endif
