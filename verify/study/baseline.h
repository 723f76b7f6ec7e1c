/* Recorded values, as docs/check.md describes them. In memory a baseline is JSON of the file's own
 * shape: section → run → value → {value, within or below, allow}. */
#ifndef VERIFY_STUDY_BASELINE_H
#define VERIFY_STUDY_BASELINE_H

#include "verify/results/baseline_entry.h"
#include "verify/study/study.h"

/* The section `studies` has several runs for each, and `cases` one. */
typedef enum { OF_STUDIES, OF_CASES, BASELINE_SECTIONS } baseline_section;

json_t *baseline_create(void);

/* NULL after a failure. A file with nothing in it gives a baseline without runs. */
json_t *baseline_parse(const file_content *content, failure *why);
bool baseline_save(const json_t *baseline, const char *path, failure *why);

json_t *baseline_runs(const json_t *baseline, baseline_section section);

/* What the user's `allow` lets a value move by: 0 without one, and NaN if it is no number. */
double baseline_allowance(const baseline_view *entry);

/* Both take the record's study, or its case, with the plan that it was solved by. */
void baseline_judge(const json_t *baseline, baseline_section section, study_record *record,
                    const plan *p);

/* Entries that still hold stay as they are. Each that does not is appended to `changes` as
 * describe_update writes it. */
void baseline_update(json_t *baseline, baseline_section section, study_record *record,
                     const plan *p, json_t *changes);

#endif
