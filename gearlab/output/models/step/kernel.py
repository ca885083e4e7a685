"""The few operations of Open CASCADE that the solids need."""

import io
import math
from collections.abc import Container, Iterable, Iterator, Mapping, Sequence
from typing import Any, NoReturn

import numpy as np
from OCP import BRepBuilderAPI as build
from OCP.BRep import BRep_Tool
from OCP.BRepAlgoAPI import BRepAlgoAPI_Cut
from OCP.BRepCheck import BRepCheck_Analyzer
from OCP.BRepLib import BRepLib
from OCP.BRepPrimAPI import BRepPrimAPI_MakePrism, BRepPrimAPI_MakeRevol
from OCP.collections import Array1_double, Array1_int, Array2_gp_Pnt
from OCP.GC import GC_MakeArcOfCircle
from OCP.Geom import Geom_BSplineSurface
from OCP.gp import gp, gp_Ax2, gp_Circ, gp_Dir, gp_Pln, gp_Pnt, gp_Trsf, gp_Vec
from OCP.Message import Message
from OCP.STEPCAFControl import STEPCAFControl_Writer
from OCP.TCollection import TCollection_ExtendedString
from OCP.TDataStd import TDataStd_Name
from OCP.TDocStd import TDocStd_Document
from OCP.TopAbs import TopAbs_FACE, TopAbs_SHELL, TopAbs_SOLID, TopAbs_VERTEX
from OCP.TopExp import TopExp_Explorer
from OCP.TopoDS import TopoDS
from OCP.XCAFDoc import XCAFDoc_DocumentTool

from calculations.inputs import refuse
from calculations.text import Text
from calculations.worm.solids.mesh import Floats, Outline
from gearlab.output.models.step.splines import DEGREE, Spline

# Open CASCADE has no type annotations.
Shape = Any
Surface = Any
Point = tuple[float, float, float]

_SEWING_GAP = 1e-5


def surface(points: Floats, rows: Spline, columns: Spline) -> Surface:
    """The B-spline surface through a grid of points."""
    poles = Array2_gp_Pnt(1, points.shape[0], 1, points.shape[1])
    # Rounding shortens the file, and is far below the kernel's own precision.
    grid = np.round(columns.to_poles @ np.tensordot(rows.to_poles, points, 1), 8)
    for i, row in enumerate(grid.tolist(), 1):
        for j, pole in enumerate(row, 1):
            poles.SetValue(i, j, gp_Pnt(*pole))
    (row_knots, row_counts), (column_knots, column_counts) = _knots(rows), _knots(columns)
    return Geom_BSplineSurface(poles, row_knots, column_knots, row_counts, column_counts, DEGREE, DEGREE)


def _knots(spline: Spline) -> tuple[Any, Any]:
    values, counts = np.unique(spline.knots, return_counts=True)
    knots, multiplicities = Array1_double(1, len(values)), Array1_int(1, len(values))
    for i, (value, count) in enumerate(zip(values.tolist(), counts.tolist(), strict=True), 1):
        knots.SetValue(i, value)
        multiplicities.SetValue(i, count)
    return knots, multiplicities


def repeated(surfaces: Sequence[Surface], count: int) -> list[Surface]:
    """`count` copies of the surfaces, evenly turned about Z."""
    return [each.Rotated(gp.OZ_s(), math.tau * copy / count) for copy in range(count) for each in surfaces]


def face(of: Surface) -> Shape:
    return build.BRepBuilderAPI_MakeFace(of, 1e-7).Face()


def end_face(surfaces: Iterable[Surface], row: int, z: float, hole: float) -> Shape:
    """The flat ring between a circle and the first (0) or last (1) rows of surfaces that go round Z."""
    outline = _wire(build.BRepBuilderAPI_MakeEdge(each.UIso(row)).Edge() for each in surfaces)
    circle = gp_Circ(gp_Ax2(gp_Pnt(0, 0, z), gp_Dir(0, 0, 1), gp_Dir(1, 0, 0)), hole)
    ring = build.BRepBuilderAPI_MakeFace(gp_Pln(gp_Pnt(0, 0, z), gp_Dir(0, 0, 1)), outline)
    ring.Add(TopoDS.Wire(_wire([build.BRepBuilderAPI_MakeEdge(circle).Edge()]).Reversed()))
    return ring.Face()


def _wire(edges: Iterable[Shape]) -> Shape:
    wire = build.BRepBuilderAPI_MakeWire()
    for edge in edges:
        wire.Add(edge)
    return wire.Wire()


def _flat(corners: Sequence[Point], on_arcs: Container[int]) -> Shape:
    """A flat face. The corners whose indices are in `on_arcs` are the middles of circular arcs."""
    points, edges = [gp_Pnt(*corner) for corner in (*corners, corners[0])], []
    for i in range(len(corners)):
        start, end = points[i : i + 2]
        if start.Distance(end) < _SEWING_GAP or i + 1 in on_arcs:
            continue
        ends = [GC_MakeArcOfCircle(points[i - 1], start, end).Value()] if i in on_arcs else [start, end]
        edges.append(build.BRepBuilderAPI_MakeEdge(*ends).Edge())
    return build.BRepBuilderAPI_MakeFace(_wire(edges), True).Face()


def revolved(outline: Outline, on_arcs: Container[int] = ()) -> Shape:
    return BRepPrimAPI_MakeRevol(_flat([(radius, 0, z) for radius, z in outline], on_arcs), gp.OZ_s()).Shape()


def prism(corners: Sequence[Point], along: Point, on_arcs: Container[int] = ()) -> Shape:
    return BRepPrimAPI_MakePrism(_flat(corners, on_arcs), gp_Vec(*along)).Shape()


def cut(body: Shape, tool: Shape) -> Shape:
    operation = BRepAlgoAPI_Cut(body, tool)
    if not operation.IsDone():
        _give_up()
    return operation.Shape()


def faces_except(shape: Shape, corner: tuple[float, float]) -> list[Shape]:
    """The faces of a revolved shape, without the two that meet at this corner of its outline."""
    point = gp_Pnt(corner[0], 0, corner[1])

    def is_at_corner(vertex: Shape) -> bool:
        return bool(BRep_Tool.Pnt_s(TopoDS.Vertex(vertex)).Distance(point) < _SEWING_GAP)

    faces = _pieces(shape, TopAbs_FACE)
    return [each for each in faces if not any(map(is_at_corner, _pieces(each, TopAbs_VERTEX)))]


def sewn(pieces: Iterable[Shape]) -> Shape:
    """The solid that these faces enclose."""
    sewing = build.BRepBuilderAPI_Sewing(_SEWING_GAP)
    for piece in pieces:
        sewing.Add(piece)
    sewing.Perform()
    if sewing.NbFreeEdges():
        _give_up()
    solid = build.BRepBuilderAPI_MakeSolid(TopoDS.Shell(_only(sewing.SewedShape(), TopAbs_SHELL))).Solid()
    BRepLib.OrientClosedSolid_s(solid)
    return solid


def moved(shape: Shape, matrix: Sequence[Sequence[float]]) -> Shape:
    """The shape after a rigid move, given as three rows of a rotation and a shift."""
    move = gp_Trsf()
    move.SetValues(*(value for row in matrix for value in row))
    return build.BRepBuilderAPI_Transform(shape, move, True).Shape()


def step_file(parts: Mapping[str, Shape]) -> bytes:
    """The named solids as a STEP file, in mm. Raises `RefusedError` rather than write an invalid one."""
    Message.DefaultMessenger_s().ChangePrinters().Clear()  # or the writer prints its statistics
    document = TDocStd_Document(TCollection_ExtendedString("XmlXCAF"))
    shapes = XCAFDoc_DocumentTool.ShapeTool_s(document.Main())
    for name, part in parts.items():
        solid = _only(part, TopAbs_SOLID)
        if not BRepCheck_Analyzer(solid).IsValid():
            _give_up()
        TDataStd_Name.Set_s(shapes.AddShape(solid, False), TCollection_ExtendedString(name))
    writer, file = STEPCAFControl_Writer(), io.BytesIO()
    writer.Transfer(document)
    writer.WriteStream(file)
    return file.getvalue()


def _pieces(shape: Shape, kind: Any) -> Iterator[Shape]:
    explorer = TopExp_Explorer(shape, kind)
    while explorer.More():
        yield explorer.Current()
        explorer.Next()


def _only(shape: Shape, kind: Any) -> Shape:
    pieces = list(_pieces(shape, kind))
    return pieces[0] if len(pieces) == 1 else _give_up()


def _give_up() -> NoReturn:
    refuse("output", Text("This pair gives no valid STEP solid. Choose another format."))
