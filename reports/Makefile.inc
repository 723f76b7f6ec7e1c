noinst_LIBRARIES += libreports.a
libreports_a_SOURCES = \
  reports/capture.c reports/capture.h \
  reports/changes.c reports/changes.h \
  reports/escape.c reports/escape.h \
  reports/export.c reports/export.h \
  reports/figures.h \
  reports/findings.c reports/findings.h \
  reports/flow.c \
  reports/frame.c reports/frame.h \
  reports/gnuplot.c reports/gnuplot.h \
  reports/junit.c \
  reports/latex.c reports/latex.h \
  reports/letters.c reports/letters.h \
  reports/outline.c \
  reports/page.c reports/page.h \
  reports/plot.c \
  reports/raster.c reports/raster.h \
  reports/report.c reports/report.h \
  reports/shading.c reports/shading.h \
  reports/sheets.c reports/sheets.h \
  reports/shelf.c reports/shelf.h \
  reports/streamlines.c reports/streamlines.h \
  reports/table.c reports/table.h \
  reports/terminal.c \
  reports/verdicts.c reports/verdicts.h \
  reports/vtk.c reports/vtk.h
nodist_libreports_a_SOURCES = page_files.c
EXTRA_DIST += reports/page.css
CLEANFILES += page_files.c

page_files.c: reports/page.css scripts/embed
	$(AM_V_GEN)$(srcdir)/scripts/embed $@ reports/page.h page_files '$(srcdir)' reports/page.css

check_PROGRAMS += reports/tests/test_formats
reports_tests_test_formats_LDADD = $(TESTING) libreports.a $(VERIFY)
check_PROGRAMS += reports/tests/test_pictures
reports_tests_test_pictures_LDADD = $(TESTING) libreports.a $(VERIFY)

dist_check_SCRIPTS += reports/tests/formats.bats reports/tests/gnuplot.bats reports/tests/text.bats
EXTRA_DIST += reports/tests/read_texts.py
