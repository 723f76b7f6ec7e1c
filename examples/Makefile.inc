# A program that uses the installed library, and other solvers that weakflow verifies.
exampledir = $(docdir)/examples
dist_example_DATA = examples/channel.c

# Automake allows no scripts in docdir by that name.
peerdir = $(docdir)
nobase_dist_peer_SCRIPTS = examples/dolfinx/run examples/freefem/run examples/openfoam/run
nobase_dist_peer_DATA = \
  examples/dolfinx/solve.py examples/freefem/solve.edp \
  examples/openfoam/case/0/U examples/openfoam/case/0/p \
  examples/openfoam/case/constant/fvOptions examples/openfoam/case/constant/transportProperties \
  examples/openfoam/case/constant/turbulenceProperties \
  examples/openfoam/case/system/blockMeshDict examples/openfoam/case/system/controlDict \
  examples/openfoam/case/system/errors examples/openfoam/case/system/fvSchemes \
  examples/openfoam/case/system/fvSolution examples/openfoam/case/system/setExprFieldsDict

dist_check_SCRIPTS += examples/tests/library.bats
dist_check_SCRIPTS += examples/tests/solvers.bats
EXTRA_DIST += examples/tests/record-solvers examples/tests/openfoam.tar.gz \
  examples/tests/dolfinx.tar.gz examples/tests/dolfinx-fault.tar.gz \
  examples/tests/freefem.tar.gz examples/tests/freefem-fault.tar.gz
