# Position independent, so that a shared object may hold the library.
SOLVER_CFLAGS = $(AM_CFLAGS) -fPIC -fno-semantic-interposition $(KERNEL_CFLAGS)

lib_LIBRARIES = libweakflow.a
include_HEADERS = solver/weakflow.h
libweakflow_a_CFLAGS = $(SOLVER_CFLAGS)
libweakflow_a_SOURCES = \
  solver/weakflow.h \
  solver/assembly/assemble.c \
  solver/assembly/basis.h \
  solver/assembly/cell_state.h \
  solver/assembly/check_problem.c solver/assembly/check_problem.h \
  solver/assembly/constraints.c solver/assembly/constraints.h \
  solver/assembly/developed_flow.c solver/assembly/developed_flow.h \
  solver/assembly/inlet.c \
  solver/assembly/inlet_section.c solver/assembly/inlet_section.h \
  solver/assembly/lumped.c solver/assembly/lumped.h \
  solver/assembly/problem_data.c solver/assembly/problem_data.h \
  solver/assembly/smooth_boundary.c solver/assembly/smooth_boundary.h \
  solver/assembly/step_norm.c solver/assembly/step_norm.h \
  solver/assembly/system.c solver/assembly/system.h \
  solver/assembly/kernels/dispatch.c \
  solver/assembly/kernels/table.h \
  solver/base/fault.h \
  solver/base/hash.h \
  solver/base/instructions.c solver/base/instructions.h \
  solver/base/memory.c solver/base/memory.h \
  solver/base/messages.c \
  solver/base/simd.h \
  solver/base/vector.h \
  solver/element/element.c solver/element/element.h \
  solver/element/integration_rules.c solver/element/integration_rules.h \
  solver/element/lagrange.h \
  solver/element/pyramid_basis.c solver/element/pyramid_basis.h \
  solver/element/quadrature.c solver/element/quadrature.h \
  solver/element/shape.h \
  solver/element/shapes.c \
  solver/linear/aggregation.c \
  solver/linear/bordering.c solver/linear/bordering.h \
  solver/linear/coarsening.c solver/linear/coarsening.h \
  solver/linear/direct.c \
  solver/linear/galerkin.c solver/linear/galerkin.h \
  solver/linear/gmres.c solver/linear/gmres.h \
  solver/linear/hierarchy.c solver/linear/hierarchy.h \
  solver/linear/ilu.c solver/linear/ilu.h \
  solver/linear/midpoints.c \
  solver/linear/multigrid.c \
  solver/linear/newton_step.c solver/linear/newton_step.h \
  solver/linear/preconditioner.c solver/linear/preconditioner.h \
  solver/linear/kernels/table.h \
  solver/mesh/boundary_nodes.c solver/mesh/boundary_nodes.h \
  solver/mesh/box_tree.c solver/mesh/box_tree.h \
  solver/mesh/cell_map.h \
  solver/mesh/create.c \
  solver/mesh/curved_boundary.c solver/mesh/curved_boundary.h \
  solver/mesh/graph.c solver/mesh/graph.h \
  solver/mesh/graph_cut.c \
  solver/mesh/grid.c \
  solver/mesh/layers.c solver/mesh/layers.h \
  solver/mesh/locate.c solver/mesh/locate.h \
  solver/mesh/mapping.c solver/mesh/mapping.h \
  solver/mesh/mesh.c solver/mesh/mesh.h \
  solver/mesh/nodal_normals.c solver/mesh/nodal_normals.h \
  solver/mesh/partition.h \
  solver/mesh/periodic.c \
  solver/mesh/raise_degree.c \
  solver/mesh/refine.c \
  solver/mesh/renumber.c \
  solver/mesh/side_matching.c solver/mesh/side_matching.h \
  solver/mesh/validity.c \
  solver/physics/boundary.c solver/physics/boundary.h \
  solver/physics/cell_terms.h \
  solver/physics/face_energy.c \
  solver/physics/face_load.c \
  solver/physics/face_symbols.h \
  solver/physics/face_terms.c \
  solver/physics/slip_terms.h \
  solver/physics/terms.h \
  solver/physics/velocity_terms.h \
  solver/post/budgets.c solver/post/budgets.h \
  solver/post/corner_loads.c \
  solver/post/error_norms.c \
  solver/post/face_points.h \
  solver/post/jacobian_check.c \
  solver/post/load_shares.h \
  solver/post/loads.c solver/post/loads.h \
  solver/post/pressure_level.c solver/post/pressure_level.h \
  solver/post/probe.c \
  solver/solve/continuation.c solver/solve/continuation.h \
  solver/solve/extrapolation.c solver/solve/extrapolation.h \
  solver/solve/newton.c solver/solve/newton.h \
  solver/solve/picard.c solver/solve/picard.h \
  solver/solve/steady.c \
  solver/solve/stepper.c solver/solve/stepper.h \
  solver/solve/stepper_restart.c \
  solver/sparse/block_simd.h \
  solver/sparse/matrix.c solver/sparse/matrix.h \
  solver/sparse/umfpack_solver.c solver/sparse/umfpack_solver.h

# Each type of boundary is a header, which only this table includes.
nodist_libweakflow_a_SOURCES = boundary_table.c
EXTRA_DIST += solver/physics/boundary
CLEANFILES += boundary_table.c
boundary_table.c: solver/weakflow.h scripts/list-boundaries
	$(AM_V_GEN)$(srcdir)/scripts/list-boundaries $(srcdir)/solver/weakflow.h >$@.tmp && mv $@.tmp $@

# The kernels are compiled once for each set of instructions, and all copies join the library.
KERNELS = \
  solver/assembly/kernels/axisymmetric.c \
  solver/assembly/kernels/general_2d.c \
  solver/assembly/kernels/general_3d.c \
  solver/assembly/kernels/instantiate.h \
  solver/assembly/kernels/integrals.h \
  solver/assembly/kernels/prism_p1.c \
  solver/assembly/kernels/quad_q1.c \
  solver/assembly/kernels/residual.h \
  solver/assembly/kernels/tetrahedron_p1.c \
  solver/assembly/kernels/triangle_p1.c \
  solver/linear/kernels/blocks_2d.c \
  solver/linear/kernels/blocks_3d.c \
  solver/linear/kernels/galerkin_loops.h \
  solver/linear/kernels/ilu_factor.h \
  solver/linear/kernels/ilu_solve.h \
  solver/linear/kernels/instantiate.h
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

long_tests += solver/tests/new-boundary.bats
EXTRA_DIST += solver/tests/friction.h solver/tests/mutations.txt solver/tests/unit_mutations.txt

check_LIBRARIES = libtesting.a
libtesting_a_SOURCES = solver/tests/testing.c solver/tests/testing.h \
  solver/tests/fixtures_2d.c solver/tests/fixtures_2d.h solver/tests/box_fixtures.c solver/tests/box_fixtures.h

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
check_PROGRAMS += solver/tests/test_slip
solver_tests_test_slip_LDADD = $(TESTING) $(SOLVER)
check_PROGRAMS += solver/tests/test_multigrid
solver_tests_test_multigrid_LDADD = $(TESTING) $(SOLVER)
check_PROGRAMS += solver/tests/test_coarsening
solver_tests_test_coarsening_LDADD = $(TESTING) $(SOLVER)
check_PROGRAMS += solver/tests/test_unrefined
solver_tests_test_unrefined_LDADD = $(TESTING) $(SOLVER)
check_PROGRAMS += solver/tests/test_extrapolation
solver_tests_test_extrapolation_LDADD = $(TESTING) $(SOLVER)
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
check_PROGRAMS += solver/tests/test_shapes
solver_tests_test_shapes_LDADD = $(TESTING) $(SOLVER)
check_PROGRAMS += solver/tests/test_locate
solver_tests_test_locate_LDADD = $(TESTING) $(SOLVER)
check_PROGRAMS += solver/tests/test_surfaces
solver_tests_test_surfaces_LDADD = $(TESTING) $(SOLVER)
check_PROGRAMS += solver/tests/test_gmres
solver_tests_test_gmres_LDADD = $(TESTING) $(SOLVER)
check_PROGRAMS += solver/tests/test_ilu
solver_tests_test_ilu_LDADD = $(TESTING) $(SOLVER)
check_PROGRAMS += solver/tests/test_interface
solver_tests_test_interface_LDADD = $(TESTING) $(SOLVER)
solver_tests_test_interface_LDFLAGS = -Wl,--wrap=umfpack_dl_symbolic,--wrap=umfpack_dl_numeric
check_PROGRAMS += solver/mesh/tests/test_periodic
solver_mesh_tests_test_periodic_LDADD = $(TESTING) $(SOLVER)
check_PROGRAMS += solver/assembly/tests/test_lumped
solver_assembly_tests_test_lumped_LDADD = $(TESTING) $(SOLVER)
