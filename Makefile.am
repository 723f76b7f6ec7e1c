LIBRARY_CPPFLAGS = -D_XOPEN_SOURCE=700 \
  $(UMFPACK_CFLAGS) $(YAML_CFLAGS) $(JANSSON_CFLAGS) $(UTF8PROC_CFLAGS) $(XXHASH_CFLAGS) \
  $(EXPAT_CFLAGS) $(ZLIB_CFLAGS) $(CHECK_CFLAGS)
AM_CPPFLAGS = -I$(srcdir) -I$(builddir) $(LIBRARY_CPPFLAGS)
AM_CFLAGS = -std=c11 -Wall -Wextra -Wpedantic -Wshadow -Wstrict-prototypes -Wmissing-prototypes \
  -Wvla -Wformat=2 -Wno-missing-field-initializers -Wno-missing-braces $(WERROR) \
  $(OPENMP_CFLAGS)
ARFLAGS = cr

# Each layer with those below it.
SOLVER = libweakflow.a
VERIFY = libverify.a $(SOLVER) $(YAML_LIBS) $(JANSSON_LIBS) $(UTF8PROC_LIBS) $(XXHASH_LIBS) \
  $(EXPAT_LIBS) $(ZLIB_LIBS) $(PROGRAM_BLAS_LIBS)
TESTING = libtesting.a $(CHECK_LIBS)

noinst_LIBRARIES =
check_PROGRAMS =
dist_check_SCRIPTS =
long_tests =
BUILT_SOURCES = build_info.h
CLEANFILES = build_info.h
EXTRA_DIST = docs $(long_tests)
dist_doc_DATA = CITATION.cff LICENSE README.md

include solver/Makefile.inc
include verify/Makefile.inc
include benchmarks/Makefile.inc
include answers/Makefile.inc
include reports/Makefile.inc
include store/Makefile.inc
include cli/Makefile.inc
include examples/Makefile.inc
include fuzz/Makefile.inc
include performance/Makefile.inc
include cli/generate/Makefile.inc
include scripts/Makefile.inc

build_info.h: FORCE
	$(AM_V_at)printf '%s\n' $(DISTFILES) | \
	  $(srcdir)/scripts/describe-build $@ '$(srcdir)' '$(VERSION)' '$(CFLAGS)' $(CC)
FORCE:

# A tarball gets the real configure, and its commit, for which it has no repository to ask.
# Folders that are distributed whole may hold litter, also from their twins in the build folder.
dist-hook: build_info.h
	chmod -R u+w '$(distdir)'
	test ! -f '$(srcdir)/build-aux/configure' || cp '$(srcdir)/build-aux/configure' '$(distdir)'
	find '$(distdir)' \( -name '*~' -o -name '.*.swp' -o -name __pycache__ -o -name '*.log' -o -name '*.trs' -o \
	  -name weakflow-results \) -prune -exec rm -r {} +
	grep -E 'BUILD_(COMMIT|SOURCES)' build_info.h >'$(distdir)/build-aux/origin.h'

# The manual, where README.md's links lead.
install-data-local:
	$(MKDIR_P) '$(DESTDIR)$(docdir)/docs/images'
	$(INSTALL_DATA) $(srcdir)/docs/*.md '$(DESTDIR)$(docdir)/docs'
	$(INSTALL_DATA) $(srcdir)/docs/images/* '$(DESTDIR)$(docdir)/docs/images'
uninstall-local:
	for file in $(srcdir)/docs/*.md $(srcdir)/docs/images/*; do \
	  rm -f '$(DESTDIR)$(docdir)/docs/'"$${file#$(srcdir)/docs/}" || exit; \
	done

# For scripts/lint.
print-flags:
	@echo $(LIBRARY_CPPFLAGS) $(AM_CFLAGS)
print-vector-flags:
	@echo $(AVX2_CFLAGS)
.PHONY: FORCE print-flags print-vector-flags

# The long tests repeat at size what others try. They start first, and LONG_TESTS= leaves them out.
LONG_TESTS = $(long_tests)
TESTS = $(LONG_TESTS) $(dist_check_SCRIPTS) $(check_PROGRAMS)
TEST_EXTENSIONS = .bats
BATS_LOG_COMPILER = bats
AM_BATS_LOG_FLAGS = --tap
# Tests run side by side, so an idle thread must not spin.
LOG_COMPILER = env OPENBLAS_NUM_THREADS=1
AM_TESTS_ENVIRONMENT = export WEAKFLOW='$(abs_builddir)/weakflow' SOURCE='$(abs_srcdir)' \
  OMP_WAIT_POLICY=passive;
