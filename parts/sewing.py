"""Solids put together from their faces, where booleans are too slow or fail."""

from collections.abc import Iterable, Sequence
from typing import Any

import cadquery as cq
import numpy as np
from OCP.BRep import BRep_Builder
from OCP.BRepAlgoAPI import BRepAlgoAPI_Splitter
from OCP.BRepBuilderAPI import BRepBuilderAPI_Sewing
from OCP.TColStd import TColStd_Array1OfInteger, TColStd_Array1OfReal
from OCP.TopoDS import TopoDS_Shell, TopoDS_Solid, TopoDS_Wire
from OCP.TopTools import TopTools_ListOfShape

from steamwright.sizing.frames import Array, Point2

SEAM = 0.01  # mm, within which two edges are one


def sewn_shell(faces: Iterable[cq.Shape], seam: float) -> cq.Shell:
    sewing = BRepBuilderAPI_Sewing(seam)
    for face in faces:
        sewing.Add(face.wrapped)
    sewing.Perform()
    return cq.Shape.cast(sewing.SewedShape()).Shells()[0]


def sewn(faces: Iterable[cq.Shape], seam: float = SEAM) -> cq.Solid:
    """Of faces that each have their own edges."""
    return cq.Solid.makeSolid(sewn_shell(faces, seam))


def solid_of(faces: Iterable[cq.Face]) -> cq.Shape:
    """Of faces that share their edges already."""
    builder, shell, solid = BRep_Builder(), TopoDS_Shell(), TopoDS_Solid()
    builder.MakeShell(shell)
    for face in faces:
        builder.Add(shell, face.wrapped)
    shell.Closed(True)
    builder.MakeSolid(solid)
    builder.Add(solid, shell)
    return cq.Solid(solid)


def wire_of(*edges: Any) -> TopoDS_Wire:
    builder, wire = BRep_Builder(), TopoDS_Wire()
    builder.MakeWire(wire)
    for edge in edges:
        builder.Add(wire, edge)
    return wire


def with_holes(face: cq.Face, rims: Sequence[cq.Wire]) -> cq.Face:
    builder, holed = BRep_Builder(), face.wrapped.EmptyCopied()
    for wire in (*face.Wires(), *rims):
        builder.Add(holed, wire.wrapped)
    return cq.Face(holed)


def underside(blank: cq.Shape, holes: Iterable[tuple[float, Sequence[Point2]]]) -> cq.Face:
    """Of a flat blank that stands on z = 0, with holes of each diameter at its places."""
    rims = [
        cq.Wire.makeCircle(float(size) / 2, (float(x), float(y), 0), (0, 0, 1))
        for size, places in holes
        for x, y in places
    ]
    return with_holes(blank.faces("<Z").Faces()[0], rims)


def _listed(shapes: Iterable[cq.Shape]) -> TopTools_ListOfShape:
    found = TopTools_ListOfShape()
    for shape in shapes:
        found.Append(shape.wrapped)
    return found


def split(shape: cq.Shape, knives: Iterable[cq.Shape]) -> cq.Shape:
    splitter = BRepAlgoAPI_Splitter()
    splitter.SetArguments(_listed([shape]))
    splitter.SetTools(_listed(knives))
    splitter.Build()
    return cq.Shape.cast(splitter.Shape())


def filled(array: Any, values: Iterable[Any]) -> Any:
    """One of the kernel's arrays."""
    items = list(values)
    result = array(1, len(items))
    for index, item in enumerate(items, 1):
        result.SetValue(index, item)
    return result


def knots_of(flat: Array) -> tuple[TColStd_Array1OfReal, TColStd_Array1OfInteger]:
    values, counts = np.unique(flat, return_counts=True)
    return filled(TColStd_Array1OfReal, values.tolist()), filled(TColStd_Array1OfInteger, counts.tolist())
