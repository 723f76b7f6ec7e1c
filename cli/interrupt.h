/* What is said when Ctrl-C or a scheduler ends the program. */
#ifndef CLI_INTERRUPT_H
#define CLI_INTERRUPT_H

/* From now on such a signal first says how to resume. It still ends the program, so that a shell's
 * loop or a scheduler sees why. */
void explain_interruptions(const char *folder);

#endif
