#include "cli/resume.h"

#include "cli/interrupt.h"
#include "store/program.h"
#include "verify/results.h"

static void reuse_finished(campaign *c) {
  json_t *earlier = results_load(results_file(&c->pool, c->folder.path), &(failure){0});
  int reused = 0;
  for (int i = 0; i < c->item_count; i++) {
    batch_item *item = c->items[i];
    reused += slot_load(&c->pool, item->slot, FINISHED, &item->outcome) ||
              slot_recover(&c->pool, item->slot, item->id, earlier, c->folder.path, &item->outcome);
  }
  json_decref(earlier);
  if (!c->a->given[OPTION_QUIET])
    fprintf(stderr, "Resuming: %d of %d solves are done, with these inputs and this program.\n",
            reused, c->item_count);
}

void open_slots(campaign *c) {
  const digest program = program_digest();
  slot *slots = arena_allocate(&c->pool, c->item_count, sizeof *slots);
  for (int i = 0; i < c->item_count; i++) {
    batch_item *item = c->items[i];
    slots[i] = slot_for(&c->folder, program, item->id, &item->c, item->wish);
    item->slot = &slots[i];
  }
  explain_interruptions(c->folder.path);
  if (c->a->given[OPTION_RESUME])
    reuse_finished(c);
}

void clear_slots(const campaign *c) {
  for (int i = 0; i < c->item_count; i++)
    slot_clear(c->items[i]->slot);
}
