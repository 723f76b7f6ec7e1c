/* Gives a campaign's solves their places in its folder, and with --resume takes what is there. */
#ifndef CLI_RESUME_H
#define CLI_RESUME_H

#include "cli/campaign.h"

/* Gives each item a slot. With --resume, an item that was finished before gets its outcome. */
void open_slots(campaign *c);

/* Once the results are in the folder. */
void clear_slots(const campaign *c);

#endif
