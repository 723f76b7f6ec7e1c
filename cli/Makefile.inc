bin_PROGRAMS = weakflow
weakflow_SOURCES = \
  cli/campaign.c cli/campaign.h cli/command.c cli/command.h cli/list.c cli/main.c \
  cli/progress.c cli/progress.h cli/run.c cli/solve.c
weakflow_LDADD = libbenchmarks.a libreports.a $(VERIFY)
