noinst_LIBRARIES += libreports.a
libreports_a_SOURCES = \
  reports/check_summary.c reports/check_summary.h \
  reports/diff_text.c reports/diff_text.h \
  reports/file_names.c \
  reports/junit.c \
  reports/opening.c reports/opening.h \
  reports/page.c reports/page.h \
  reports/page_parts.c reports/page_parts.h \
  reports/report.c reports/report.h \
  reports/terminal.c \
  reports/verdicts.c reports/verdicts.h \
  reports/fields/export.c reports/fields/export.h \
  reports/fields/field_cache.c reports/fields/field_cache.h \
  reports/fields/vtk.c reports/fields/vtk.h \
  reports/plots/colour_scale.c reports/plots/colour_scale.h \
  reports/plots/curves.c \
  reports/plots/face_lines.c reports/plots/face_lines.h \
  reports/plots/figures.h \
  reports/plots/flow_picture.c \
  reports/plots/gnuplot.c reports/plots/gnuplot.h \
  reports/plots/map_picture.c \
  reports/plots/mesh_lines.c reports/plots/mesh_lines.h \
  reports/plots/mesh_picture.c \
  reports/plots/outline.c \
  reports/plots/panel_layout.c reports/plots/panel_layout.h \
  reports/plots/panel_window.c reports/plots/panel_window.h \
  reports/plots/raster.c reports/plots/raster.h \
  reports/plots/streamlines.c reports/plots/streamlines.h \
  reports/plots/wall_picture.c \
  reports/text/csv.c reports/text/csv.h \
  reports/text/escape.c reports/text/escape.h \
  reports/text/latex.c reports/text/latex.h \
  reports/text/table.c reports/text/table.h \
  reports/text/wrap.c reports/text/wrap.h
nodist_libreports_a_SOURCES = page_files.c
EXTRA_DIST += reports/page.css
CLEANFILES += page_files.c

page_files.c: reports/page.css scripts/embed
	$(AM_V_GEN)$(srcdir)/scripts/embed $@ reports/page.h page_files '$(srcdir)' reports/page.css

check_PROGRAMS += reports/tests/test_formats
reports_tests_test_formats_LDADD = $(TESTING) libreports.a $(VERIFY)
check_PROGRAMS += reports/tests/test_pictures
reports_tests_test_pictures_LDADD = $(TESTING) libreports.a $(VERIFY)
check_PROGRAMS += reports/tests/test_mesh_lines
reports_tests_test_mesh_lines_LDADD = $(TESTING) libreports.a $(VERIFY)

dist_check_SCRIPTS += reports/tests/views.bats
dist_check_SCRIPTS += reports/tests/formats.bats reports/tests/gnuplot.bats reports/tests/text.bats
EXTRA_DIST += reports/tests/read_texts.py
