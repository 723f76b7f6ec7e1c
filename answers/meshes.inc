answer_files += \
  answers/cases/block.msh answers/cases/rod.msh answers/cases/tests.yaml answers/formats/bar-regions.msh \
  answers/formats/bar.su2 answers/formats/bent-incomplete.su2 answers/formats/bent.su2 \
  answers/formats/plate-2.2-big-endian.msh answers/formats/plate-2.2-binary.msh \
  answers/formats/plate-2.2-new-parts.msh answers/formats/plate-2.2-parametric.msh \
  answers/formats/plate-2.2-parts.msh answers/formats/plate-2.2-topology.msh answers/formats/plate-2.2.msh \
  answers/formats/plate-4.0.msh answers/formats/plate-4.1-all.msh answers/formats/plate-4.1-big-endian.msh \
  answers/formats/plate-4.1-binary-parts.msh answers/formats/plate-4.1-parametric.msh \
  answers/formats/plate-4.1-parts.msh answers/formats/plate-4.1.msh answers/formats/plate-order-2-incomplete.msh \
  answers/formats/plate-order-3-incomplete.msh answers/formats/plate-order-3.msh \
  answers/formats/plate-order-4-incomplete.msh answers/formats/plate-order-4.msh \
  answers/formats/plate-order-5-incomplete.msh answers/formats/plate-order-5.msh answers/formats/plate-utf-16.msh \
  answers/formats/plate-windows-1252.msh answers/formats/plate.su2 answers/formats/tests.yaml \
  answers/geometry/ball-slivers.msh answers/geometry/ball.msh answers/geometry/bar.msh \
  answers/geometry/bent-incomplete.msh answers/geometry/bent-relisted.msh answers/geometry/bent.msh \
  answers/geometry/cylinder-patch.msh answers/geometry/gap-prisms.msh answers/geometry/gap.msh \
  answers/geometry/layers-hexahedra-2.msh answers/geometry/layers-hexahedra.msh \
  answers/geometry/layers-prisms-2.msh answers/geometry/layers-prisms.msh answers/geometry/sphere-patch.msh \
  answers/geometry/tests.yaml answers/geometry/tube-slivers.msh answers/geometry/tube.msh
EXTRA_DIST += answers/make_meshes.py answers/formats/plate.geo
