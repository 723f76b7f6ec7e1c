#include "cli/interrupt.h"

#include "verify/base/failure.h"

#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

/* A signal handler can be given nothing but globals. */
static char farewell[1024];
static pid_t speaker; /* workers inherit the handler, and keep quiet */

static void say_farewell(int number) {
  if (getpid() == speaker && write(STDERR_FILENO, farewell, strlen(farewell)) < 0)
    speaker = 0;
  raise(number);
}

void explain_interruptions(const char *folder) {
  static const int endings[] = {SIGINT, SIGTERM, SIGHUP};
  speaker = getpid();
  snprintf(farewell, sizeof farewell,
           "%sweakflow: interrupted. What is finished is saved in %.800s; to go on, repeat the "
           "command with --resume\n",
           isatty(STDERR_FILENO) ? "\n" : "", folder);
  for (int k = 0; k < COUNT(endings); k++) {
    struct sigaction action;
    if (sigaction(endings[k], NULL, &action) != 0 || action.sa_handler == SIG_IGN)
      continue; /* as under nohup */
    action = (struct sigaction){.sa_handler = say_farewell, .sa_flags = SA_RESETHAND};
    sigemptyset(&action.sa_mask);
    sigaction(endings[k], &action, NULL);
  }
}
