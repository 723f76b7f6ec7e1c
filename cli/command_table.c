/* The commands and options, from which parsing, help, the manual page and completion follow. */
#include "cli/arguments.h"

const command *const commands[] = {&list_command,  &run_command,      &check_command,
                                   &solve_command, &converge_command, &compare_command,
                                   &order_command, &source_command,   &example_command,
                                   &diff_command,  &report_command,   NULL};

const option_kind options[OPTIONS] = {
    [OPTION_QUICK] = {"quick", NULL, "leave out the slowest solves, and skip their claims"},
    [OPTION_VARY] = {"vary", "KEY=A,B",
                     "a case key and its values; repeat it for all combinations"},
    [OPTION_LEVELS] = {"levels", "N",
                       "the case's own level and N − 1 finer ones; 3 for converge, 1 for compare"},
    [OPTION_MESHES] = {"meshes", "A,B,…",
                       "mesh files to use as the levels, in any order; or one Gmsh .geo file"},
    [OPTION_SIZE_FACTORS] = {"size-factors", "F,G,…",
                             "factors on the .geo file's mesh sizes, one for each level"},
    [OPTION_IN] = {"in", "space|time",
                   "whether the cells or the time step are halved; by default space"},
    [OPTION_DIMENSION] = {"dimension", "D", "of the meshes in a column of cells; by default 2"},
    [OPTION_SIZE] = {"size", "COLUMN", "the column with the mesh size or the time step"},
    [OPTION_CELLS] = {"cells", "COLUMN", "the column that counts the cells, nodes or unknowns"},
    [OPTION_ERRORS] = {"errors", "A,B,…", "the columns that hold errors, which tend to zero"},
    [OPTION_EXPECT] = {"expect", "QUANTITY=ORDER",
                       "fail unless it converges with that order; repeatable"},
    [OPTION_MARGIN] = {"margin", "M",
                       "how far an order may fall short of --expect; by default 0.25"},
    [OPTION_LANGUAGE] = {"language", "python|c|fortran|freefem|openfoam",
                         "the language of the code"},
    [OPTION_FLOWS] = {"flows", NULL, "name the exact flows of the catalogue instead"},
    [OPTION_BASELINE] = {"baseline", "PATH",
                         "the baseline's file or folder; the studies have one built in"},
    [OPTION_UPDATE] = {"update", NULL, "record the values in the baseline, and print what changes"},
    [OPTION_JUNIT] = {"junit", "FILE", "also write the checks as JUnit XML"},
    [OPTION_SHARD] = {"shard", "I/N",
                      "do only the I-th of N shares of the solves; report merges them"},
    [OPTION_RESUME] = {"resume", NULL,
                       "reuse the solves and checkpoints that the results folder has"},
    [OPTION_JOBS] = {"jobs", "N", "the most solves or plots at once; by default one for each core"},
    [OPTION_THREADS] = {"threads", "N",
                        "threads for each solve; by default the cores that the jobs leave"},
    [OPTION_SET] = {"set", "KEY=VALUE", "set a case key, or remove it with null; repeatable"},
    [OPTION_OUT] = {"out", "DIR",
                    "the results folder; by default weakflow-results, but none for check"},
    [OPTION_JSON] = {"json", NULL, "print JSON, and nothing else, on standard output"},
    [OPTION_NO_REPORT] = {"no-report", NULL,
                          "write only results.json, and any history too long for it"},
    [OPTION_QUIET] = {"quiet", NULL, "print only what goes wrong"},
    [OPTION_HELP] = {"help", NULL, "print this help"},
    [OPTION_VERSION] = {"version", NULL, "print the version"},
};

bool takes(const command *c, option_id id) {
  return c->takes[id] || id == OPTION_HELP || id == OPTION_VERSION;
}
