/* What the commands that solve share: read every job's case, solve and judge. */
#ifndef CLI_RUN_STUDIES_H
#define CLI_RUN_STUDIES_H

#include "cli/mesh_family.h"
#include "cli/output.h"
#include "cli/solve_jobs.h"
#include "verify/study/study.h"

#define SOLVE_OPTIONS                                                                              \
  [OPTION_SET] = true, [OPTION_THREADS] = true, [OPTION_NO_REPORT] = true, OUTPUT_OPTIONS

/* For a command whose solves may be many and long. */
#define SWEEP_OPTIONS [OPTION_JOBS] = true, [OPTION_SHARD] = true, [OPTION_RESUME] = true

typedef struct {
  const study *study;
  const file_content *bundle; /* where its files are, as for read_file */
  plan plan;
  const mesh_family *family; /* NULL, or the meshes that its jobs take in turn */
  solve_job **items;         /* for its jobs; solve_and_judge makes them */
} study_plan;

/* The study of the case that the operand names, judged as the command says, with no jobs yet. */
study_plan plan_user_case(arguments *a);

/* Adds a job for each of the family's levels. Those without a mesh of their own are a step apart.
 */
void plan_family(study_plan *work, job first, const mesh_family *family, refinement_step step);

/* Set the first three members, and leave the others zero. */
typedef struct {
  const arguments *a;
  study_plan *work;
  int count;
  arena pool;
  int item_count;
  solve_job **items;     /* those to solve: not what --quick leaves out, nor other shards' */
  results_folder folder; /* held, if the arguments have one */
  saved_work saved;      /* in that folder */
  name_list warnings;    /* of the cases, as far as they have been printed */
  json_t *results;
  extra_files fields;
} study_runner;

/* Whether there are results. A solve that was refused or lost sets `why`, but the others are still
 * judged; only if none has anything to show are there no results. A shard's studies are not judged.
 */
bool solve_and_judge(study_runner *runner, failure *why);

/* Releases the plans too. */
void study_runner_release(study_runner *runner);

/* Solves and judges the studies, and shows and saves their results. */
exit_status run_studies(study_plan work[], int count, arguments *a, failure *why);

/* For a generated mesh, which several solves or shards may share. */
void add_file_once(arena *pool, extra_files *e, const char *name, const file_content *content);

/* For results that have all the study's runs. The judge may be NULL. */
void judge_study(json_t *results, const char *name, void (*judge)(study_record *record));

#endif
