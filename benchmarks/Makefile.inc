noinst_LIBRARIES += libbenchmarks.a
libbenchmarks_a_SOURCES = \
  benchmarks/cylinder/published.h benchmarks/cylinder/study.c benchmarks/kovasznay/published.h \
  benchmarks/kovasznay/study.c benchmarks/studies.c benchmarks/studies.h
nodist_libbenchmarks_a_SOURCES = study_files.c

study_files = \
  benchmarks/cylinder/case.yaml benchmarks/cylinder/outlet-22.msh \
  benchmarks/cylinder/outlet-3.1.msh benchmarks/cylinder/outlet-4.msh \
  benchmarks/cylinder/outlet-5.msh benchmarks/cylinder/outlet-6.msh \
  benchmarks/kovasznay/case.yaml
EXTRA_DIST += $(study_files)
CLEANFILES += study_files.c

study_files.c: $(study_files) scripts/embed Makefile
	$(AM_V_GEN)$(srcdir)/scripts/embed $@ benchmarks/studies.h study_files '$(srcdir)' $(study_files)

dist_check_SCRIPTS += benchmarks/tests/studies.bats
EXTRA_DIST += benchmarks/tests/cross-check.json
