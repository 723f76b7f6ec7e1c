/* index.html: one page that needs nothing but its own folder. */
#ifndef REPORTS_PAGE_H
#define REPORTS_PAGE_H

#include "reports/plots/gnuplot.h"
#include "verify/base/json.h"

/* `drawings` has an entry for each figure of each study, in order. `exported` has the ids of the
 * runs whose fields are there for ParaView. */
void page_write(FILE *out, const json_t *results, const drawing drawings[],
                const name_list *exported);

/* reports/page.css, compiled into the program by scripts/embed. */
extern const file_content page_files[];

#endif
