answer_files += \
  answers/formulas/tests.yaml \
  answers/orders/tests.yaml \
  answers/refinement/tests.yaml \
  answers/tables/tests.yaml \
  answers/tables/t.utf-16be answers/tables/t.utf-16be-mark answers/tables/t.utf-32be-mark \
  answers/tables/t.utf-16le answers/tables/t.utf-16le-mark answers/tables/t.utf-32le-mark \
  answers/tables/t.windows-1252
