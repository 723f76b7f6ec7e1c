#include "cli/command_line.h"
#include "cli/library_setup.h"

#include <signal.h>

int main(int argc, char *argv[]) {
  set_up_libraries(argv);
  signal(SIGXFSZ, SIG_IGN); /* so that a limit on files' sizes is an error of the write */
  return (int)run_command_line(argc, argv);
}
