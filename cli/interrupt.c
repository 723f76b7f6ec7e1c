#include "cli/interrupt.h"

#include "verify/base/failure.h"

#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

/* A signal handler can be given nothing but globals. */
static char notice[1024];
static pid_t main_process; /* workers inherit the handler, but print nothing */

static void print_notice(int number) {
  if (getpid() == main_process && write(STDERR_FILENO, notice, strlen(notice)) < 0)
    main_process = 0;
  raise(number);
}

void explain_interruptions(const char *folder) {
  static const int signals[] = {SIGINT, SIGTERM, SIGHUP};
  main_process = getpid();
  snprintf(notice, sizeof notice,
           "%sweakflow: interrupted. What is finished is saved in %.800s; to go on, repeat the "
           "command with --resume\n",
           isatty(STDERR_FILENO) ? "\n" : "", folder);
  for (int k = 0; k < COUNT(signals); k++) {
    struct sigaction action;
    if (sigaction(signals[k], NULL, &action) != 0 || action.sa_handler == SIG_IGN)
      continue; /* as under nohup */
    action = (struct sigaction){.sa_handler = print_notice, .sa_flags = SA_RESETHAND};
    sigemptyset(&action.sa_mask);
    sigaction(signals[k], &action, NULL);
  }
}
