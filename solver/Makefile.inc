# Position independent, so that a shared object may hold the library.
SOLVER_CFLAGS = $(AM_CFLAGS) -fPIC -fno-semantic-interposition $(KERNEL_CFLAGS)

lib_LIBRARIES = libweakflow.a
include_HEADERS = solver/weakflow.h
libweakflow_a_CFLAGS = $(SOLVER_CFLAGS)
libweakflow_a_SOURCES = \
  solver/arguments.c solver/arguments.h \
  solver/assemble.c \
  solver/batch.h \
  solver/budget.c solver/budget.h \
  solver/cell_map.h \
  solver/cell_terms.h \
  solver/constraints.c solver/constraints.h \
  solver/continuation.c solver/continuation.h \
  solver/curves.c solver/curves.h \
  solver/data.c solver/data.h \
  solver/differences.c \
  solver/direct.c solver/direct.h \
  solver/element.c solver/element.h \
  solver/errors.c \
  solver/face_power.c \
  solver/face_symbols.h \
  solver/face_terms.c \
  solver/fault.h \
  solver/forecast.c solver/forecast.h \
  solver/gmres.c solver/gmres.h \
  solver/graph.c solver/graph.h \
  solver/grid.c \
  solver/instructions.c solver/instructions.h \
  solver/lanes.h \
  solver/linear.c solver/linear.h \
  solver/locate.c solver/locate.h \
  solver/mapping.c solver/mapping.h \
  solver/matrix.c solver/matrix.h \
  solver/memory.c solver/memory.h \
  solver/mesh.c solver/mesh.h \
  solver/mesh_create.c \
  solver/multigrid.c solver/multigrid.h \
  solver/newton.c solver/newton.h \
  solver/norm.c solver/norm.h \
  solver/patch.h \
  solver/probe.c \
  solver/quadrature.c solver/quadrature.h \
  solver/raise.c \
  solver/refine.c \
  solver/sides.c solver/sides.h \
  solver/smoother.c solver/smoother.h \
  solver/soundness.c \
  solver/steady.c \
  solver/stepper.c solver/stepper.h \
  solver/stepper_state.c \
  solver/sweep.c \
  solver/system.c solver/system.h \
  solver/terms.h \
  solver/vector.h \
  solver/weakflow.h \
  solver/words.c \
  solver/kernels/choose.c \
  solver/kernels/ilu_table.h \
  solver/kernels/kernels.h

# The kernels are compiled once for each set of instructions, and all copies join the library.
KERNELS = \
  solver/kernels/bilinear.c \
  solver/kernels/blocks.h \
  solver/kernels/factor.h \
  solver/kernels/family.h \
  solver/kernels/ilu_2d.c \
  solver/kernels/ilu_3d.c \
  solver/kernels/ilu_family.h \
  solver/kernels/integrate.h \
  solver/kernels/planar.c \
  solver/kernels/spatial.c \
  solver/kernels/sums.h \
  solver/kernels/sweeps.h
noinst_LIBRARIES += libportable.a
libportable_a_SOURCES = $(KERNELS)
libportable_a_CFLAGS = $(SOLVER_CFLAGS)
libweakflow_a_LIBADD = $(libportable_a_OBJECTS)
if AVX2_KERNELS
noinst_LIBRARIES += libavx2.a
libavx2_a_SOURCES = $(KERNELS)
libavx2_a_CFLAGS = $(SOLVER_CFLAGS) $(AVX2_CFLAGS)
libweakflow_a_LIBADD += $(libavx2_a_OBJECTS)
endif

# Written as it is installed, so that it has the folders that make was given. The library is static,
# so Libs names all that it needs.
PKGCONFIG_FILE = $(DESTDIR)$(libdir)/pkgconfig/weakflow.pc
install-pkgconfig:
	$(MKDIR_P) '$(DESTDIR)$(libdir)/pkgconfig'
	{ printf '%s\n' 'prefix=$(prefix)' 'includedir=$(includedir)' 'libdir=$(libdir)' | sed 's/[ #]/\\&/g'; \
	  printf '%s\n' '' 'Name: weakflow' 'Version: $(VERSION)' \
	    'Description: Incompressible flow with weakly imposed boundary conditions' \
	    'Cflags: -I$${includedir}'; \
	  echo 'Libs: -L$${libdir} -lweakflow' \
	    $$(printf '%s\n' $(LDFLAGS) | grep -E '^(-L|-Wl,-rpath[,=])') $(LIBS) $(OPENMP_CFLAGS); \
	} >'$(PKGCONFIG_FILE)'
	chmod 644 '$(PKGCONFIG_FILE)'
install-exec-local: install-pkgconfig
uninstall-hook:
	rm -f '$(PKGCONFIG_FILE)'

install-library: install-libLIBRARIES install-includeHEADERS install-pkgconfig \
  install-dist_exampleDATA
.PHONY: install-library install-pkgconfig

EXTRA_DIST += solver/tests/faults.txt

check_LIBRARIES = libtesting.a
libtesting_a_SOURCES = solver/tests/testing.c solver/tests/testing.h \
  solver/tests/fixtures.c solver/tests/fixtures.h solver/tests/boxes.c solver/tests/boxes.h

check_PROGRAMS += solver/tests/test_terms
solver_tests_test_terms_LDADD = $(TESTING) $(SOLVER)
check_PROGRAMS += solver/tests/test_exact_flows
solver_tests_test_exact_flows_LDADD = $(TESTING) $(SOLVER)
check_PROGRAMS += solver/tests/test_invariance
solver_tests_test_invariance_LDADD = $(TESTING) $(SOLVER)
check_PROGRAMS += solver/tests/test_mesh
solver_tests_test_mesh_LDADD = $(TESTING) $(SOLVER)
check_PROGRAMS += solver/tests/test_steady
solver_tests_test_steady_LDADD = $(TESTING) $(SOLVER)
check_PROGRAMS += solver/tests/test_time
solver_tests_test_time_LDADD = $(TESTING) $(SOLVER)
check_PROGRAMS += solver/tests/test_strong
solver_tests_test_strong_LDADD = $(TESTING) $(SOLVER)
check_PROGRAMS += solver/tests/test_multigrid
solver_tests_test_multigrid_LDADD = $(TESTING) $(SOLVER)
check_PROGRAMS += solver/tests/test_forecast
solver_tests_test_forecast_LDADD = $(TESTING) $(SOLVER)
check_PROGRAMS += solver/tests/test_elements
solver_tests_test_elements_LDADD = $(TESTING) $(SOLVER)
check_PROGRAMS += solver/tests/test_element_flows
solver_tests_test_element_flows_LDADD = $(TESTING) $(SOLVER)
check_PROGRAMS += solver/tests/test_restart
solver_tests_test_restart_LDADD = $(TESTING) $(SOLVER)
check_PROGRAMS += solver/tests/test_arguments
solver_tests_test_arguments_LDADD = $(TESTING) $(SOLVER)
check_PROGRAMS += solver/tests/test_no_memory
solver_tests_test_no_memory_LDADD = $(TESTING) $(SOLVER)
solver_tests_test_no_memory_LDFLAGS = -Wl,--wrap=malloc,--wrap=calloc,--wrap=realloc,--wrap=free
