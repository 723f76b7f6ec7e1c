#!/usr/bin/python3
"""Usage: write_files.py FOLDER WRITER...

Has other programs write the files that the tests read. The writers are vtk, meshio, dolfinx,
freefem and openfoam, from Debian's python3-vtk9, python3-meshio and the group "peers" of
scripts/install-packages; and vtk94, which needs VTK 9.4 or later.

Every file covers the unit square or cube, and has u = (y, x + z, 1 - x) and p = x + 2 y + 3 z.
DOLFINx writes t u, and no p.
"""

import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

import numpy as np


def velocity(x: Any) -> Any:
    return np.array([x[1], x[0] + x[2], 1 - x[0]])


def pressure(x: Any) -> Any:
    return x[0] + 2 * x[1] + 3 * x[2]


def with_fields(data: Any) -> Any:
    """Gives a VTK dataset u at its points, p in its cells, a time, and arrays to pass over."""
    import vtk
    from vtk.util.numpy_support import numpy_to_vtk

    def add(to: Any, name: str, values: Any) -> None:
        array = numpy_to_vtk(np.ascontiguousarray(values), deep=True)
        array.SetName(name)
        to.AddArray(array)

    def middle(cell: int) -> Any:
        ids = vtk.vtkIdList()
        data.GetCellPoints(cell, ids)
        return x[[ids.GetId(a) for a in range(ids.GetNumberOfIds())]].mean(axis=0)

    x = np.array([data.GetPoint(k) for k in range(data.GetNumberOfPoints())])
    cells = range(data.GetNumberOfCells())
    add(data.GetPointData(), "u", velocity(x.T).T)
    add(data.GetCellData(), "p", [pressure(middle(c)) for c in cells])
    add(data.GetFieldData(), "TimeValue", [0.75])
    data.GetPointData().SetActiveVectors("u")
    data.GetCellData().SetActiveScalars("p")
    data.GetPointData().GetArray("u").SetComponentName(0, "along x")
    data.GetPointData().GetArray("u").GetRange(-1)  # which the legacy writer saves as METADATA
    words = vtk.vtkStringArray()
    words.SetName("a title")
    words.InsertNextValue("two words")
    data.GetFieldData().AddArray(words)
    return data


def save(writer: Any, data: Any, name: str, **settings: Any) -> None:
    writer.SetInputData(data)
    writer.SetFileName(name)
    for key, value in settings.items():
        getattr(writer, "Set" + key)(value)
    writer.Write()


def block_of(cell_type: int, order: int = 1, cells: tuple[int, ...] = (1, 1, 1)) -> Any:
    import vtk

    source = vtk.vtkCellTypeSource()
    source.SetCellType(cell_type)
    source.SetCellOrder(order)
    source.SetBlocksDimensions(*cells)
    source.SetOutputPrecision(vtk.vtkAlgorithm.DOUBLE_PRECISION)
    source.Update()
    grid = source.GetOutput()
    grid.GetPointData().Initialize()
    for k in range(grid.GetNumberOfPoints()):
        grid.GetPoints().SetPoint(k, np.array(grid.GetPoint(k)) / cells)
    return grid


def polyhedra() -> Any:
    """A hexahedron, and then two more as polyhedra."""
    import vtk

    block = block_of(vtk.VTK_HEXAHEDRON, cells=(3, 1, 1))
    grid = vtk.vtkUnstructuredGrid()
    grid.SetPoints(block.GetPoints())
    grid.InsertNextCell(vtk.VTK_HEXAHEDRON, block.GetCell(0).GetPointIds())
    for c in 1, 2:
        stream = vtk.vtkIdList()
        stream.InsertNextId(6)
        for f in range(6):
            for number in [4] + [block.GetCell(c).GetFace(f).GetPointId(a) for a in range(4)]:
                stream.InsertNextId(number)
        grid.InsertNextCell(vtk.VTK_POLYHEDRON, stream)
    return with_fields(grid)


def write_structured() -> None:
    import vtk
    from vtk.util.numpy_support import numpy_to_vtk

    image = vtk.vtkImageData()
    image.SetExtent(1, 3, 0, 1, 0, 0)
    image.SetOrigin(-0.5, 0, 0)
    image.SetSpacing(0.5, 1, 1)
    lines = vtk.vtkRectilinearGrid()
    lines.SetDimensions(3, 2, 2)
    lines.SetXCoordinates(numpy_to_vtk(np.array([0, 0.25, 1]), deep=True))
    lines.SetYCoordinates(numpy_to_vtk(np.array([0.0, 1]), deep=True))
    lines.SetZCoordinates(numpy_to_vtk(np.array([0.0, 1]), deep=True))
    curved = vtk.vtkRectilinearGridToPointSet()
    curved.SetInputData(lines)
    curved.Update()
    for data, name in (image, "image.vti"), (lines, "lines.vtr"), (curved.GetOutput(), "grid.vts"):
        save(vtk.vtkXMLDataSetWriter(), with_fields(data), f"vtk-{name}")
        save(vtk.vtkDataSetWriter(), data, f"vtk-{name[:-4]}.vtk")


def write_vtk() -> None:
    import vtk
    from vtk.util.numpy_support import numpy_to_vtk

    xml, legacy = vtk.vtkXMLUnstructuredGridWriter, vtk.vtkUnstructuredGridWriter
    grid = with_fields(block_of(vtk.VTK_QUAD, cells=(3, 1, 1)))
    text, inline, none, lz4, big_endian = 0, 1, 0, 2, 0
    save(xml(), grid, "vtk-ascii.vtu", DataMode=text)
    save(xml(), grid, "vtk-inline.vtu", DataMode=inline, CompressorType=none, HeaderType=64)
    save(xml(), grid, "vtk-inline-zlib.vtu", DataMode=inline, BlockSize=64)
    save(xml(), grid, "vtk-appended.vtu", CompressorType=none, ByteOrder=big_endian)
    save(xml(), grid, "vtk-appended-zlib.vtu", BlockSize=40, HeaderType=64)
    save(xml(), grid, "vtk-raw-zlib.vtu", EncodeAppendedData=0, BlockSize=64, ByteOrder=big_endian)
    save(xml(), grid, "bad-vtk-lz4.vtu", CompressorType=lz4)
    for kind in "i1 u1 i2 u2 i4 u4 i8 u8 f4".split():
        array = numpy_to_vtk(np.array([0, 100, -100 if kind[0] != "u" else 200], kind), deep=True)
        array.SetName(kind)
        grid.GetCellData().AddArray(array)
    stress = numpy_to_vtk(np.ones((3, 9)), deep=True)
    stress.SetName("the stress")
    grid.GetCellData().SetTensors(stress)
    save(xml(), grid, "vtk-types.vtu", EncodeAppendedData=0, CompressorType=none)
    for version in 42, 51:
        save(legacy(), grid, f"vtk-{version}-ascii.vtk", FileVersion=version)
        save(legacy(), grid, f"vtk-{version}-types.vtk", FileVersion=version, FileType=2)
        save(legacy(), polyhedra(), f"vtk-{version}-polyhedra.vtk", FileVersion=version)
    save(xml(), polyhedra(), "vtk-polyhedra.vtu")
    save(xml(), with_fields(block_of(vtk.VTK_LAGRANGE_HEXAHEDRON, 2)), "vtk-lagrange.vtu")
    write_structured()


def write_vtk94() -> None:
    import vtk

    save(vtk.vtkXMLUnstructuredGridWriter(), polyhedra(), "vtk94-polyhedra.vtu", DataMode=0)


def write_meshio() -> None:
    import meshio

    x = np.array([[0, 0, 0], [1, 0, 0], [1, 1, 0], [0, 1, 0], [1 / 3, 1 / 7, 0]])
    cells = [("line", [[0, 1]]), ("triangle", [[k, (k + 1) % 4, 4] for k in range(4)])]
    mesh = meshio.Mesh(x, cells, {"u": velocity(x.T).T, "p": pressure(x.T)})
    mesh.write("meshio-zlib.vtu")
    mesh.write("meshio-inline.vtu", compression=None)
    mesh.write("meshio-ascii.vtu", binary=False)
    mesh.write("meshio-binary.vtk")


def write_dolfinx() -> None:
    """It calls itself on two processes, so that the square has pieces with ghost cells."""
    from dolfinx import fem, io, mesh
    from mpi4py import MPI

    world = MPI.COMM_WORLD
    if world.size > 1:
        name, domain = "square", mesh.create_unit_square(world, 3, 1)
    else:
        name, domain = "cube", mesh.create_unit_cube(world, 1, 1, 1, mesh.CellType.hexahedron)
    u = fem.Function(fem.VectorFunctionSpace(domain, ("Lagrange", 2), dim=3), name="u")
    rank = fem.Function(fem.FunctionSpace(domain, ("DG", 0)), name="rank")
    rank.x.array[:] = world.rank
    with io.VTKFile(world, f"dolfinx/{name}.pvd", "w") as file:
        if world.size == 1:
            file.write_mesh(domain, 1.0)
        for t in (0.5, 1.0) if world.size > 1 else (1.0,):
            u.interpolate(lambda x: t * velocity(x))
            file.write_function([u, rank], t)


def write_freefem() -> None:
    script = 'load "iovtk"\nmesh Th = square(3, 1);\nint[int] order = [1, 1];\n'
    for name, options in {
        "ascii.vtk": "bin=0",
        "binary.vtk": "bin=1",
        "single.vtk": "bin=1, floatsol=1, floatmesh=1",
        "ascii.vtu": "bin=0",
        "binary.vtu": "bin=1",
    }.items():
        script += f'savevtk("freefem-{name}", Th, [y, x, 1 - x], x + 2*y, dataname="u p", '
        script += f"order=order, {options});\n"
    with tempfile.NamedTemporaryFile("w", suffix=".edp") as file:
        print(script, file=file, flush=True)
        os.environ.setdefault("FF_LOADPATH", "/usr/lib/freefem++")
        subprocess.run(["FreeFem++-nw", "-v", "0", file.name], check=True)


def write_openfoam() -> None:
    centres = np.array([[1 / 6, 0.5, 0.5], [0.5, 0.5, 0.5], [5 / 6, 0.5, 0.5]])
    u = " ".join("({} {} {})".format(*velocity(x)) for x in centres)
    p = " ".join(str(pressure(x)) for x in centres)
    field = "dimensions [0 0 0 0 0 0 0]; boundaryField {walls {type zeroGradient;}} internalField"
    files = {
        "system/controlDict": "startTime 0; endTime 1; deltaT 1; writeControl timeStep; "
        "writeInterval 1; writePrecision 16;",
        "system/fvSchemes": "gradSchemes {} divSchemes {} laplacianSchemes {}",
        "system/fvSolution": "",
        "system/blockMeshDict": "vertices ((0 0 0) (1 0 0) (1 1 0) (0 1 0) (0 0 1) (1 0 1) (1 1 1) "
        "(0 1 1)); blocks (hex (0 1 2 3 4 5 6 7) (3 1 1) simpleGrading (1 1 1)); "
        "boundary (); defaultPatch {name walls; type wall;}",
        "2/U": f"{field} nonuniform List<vector> 3({u});",
        "2/p": f"{field} nonuniform List<scalar> 3({p});",
    }
    os.environ.setdefault("WM_PROJECT_DIR", "/usr/share/openfoam")
    with tempfile.TemporaryDirectory() as scratch:
        case = Path(scratch, "cube")
        for name, body in files.items():
            kind = {"2/U": "volVectorField", "2/p": "volScalarField"}.get(name, "dictionary")
            header = f"version 2.0; format ascii; class {kind}; object {Path(name).name};"
            (case / name).parent.mkdir(parents=True, exist_ok=True)
            (case / name).write_text(f"FoamFile {{{header}}}\n{body}\n")
        convert = "foamToVTK -no-point-data"
        for command in (
            "blockMesh",
            convert,
            f"{convert} -legacy -no-boundary -name binary",
            f"{convert} -legacy -no-boundary -name ascii -ascii",
        ):
            subprocess.run(command.split(), cwd=case, stdout=subprocess.DEVNULL, check=True)
        shutil.copytree(case / "VTK", "openfoam", dirs_exist_ok=True)
        for name in "binary", "ascii":
            shutil.copy(next((case / name).glob("*.vtk")), f"openfoam-{name}.vtk")


def main(folder: str, *writers: str) -> None:
    script = Path(__file__).resolve()
    os.chdir(folder)
    for writer in writers:
        if writer == "dolfinx" and "OMPI_COMM_WORLD_SIZE" not in os.environ:
            subprocess.run(["mpirun", "-n", "2", sys.executable, script, ".", writer], check=True)
        globals()["write_" + writer]()


if __name__ == "__main__":
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    main(*sys.argv[1:])
