/* YAML forbids tabs in indentation, since their width is in doubt. Mostly it does not matter. */
#ifndef VERIFY_YAML_TABS_H
#define VERIFY_YAML_TABS_H

/* In a copy of the text, puts a space for each tab that indents a line. Returns the number of the
 * first line whose place in the tree would depend on a tab's width, or 0. */
int blank_indenting_tabs(const char *text, char copy[]);

#endif
