"""The kernel's facets as arrays. They pass through its binary format, ten times faster than node by node."""

import io
import struct
from collections.abc import Iterator

import cadquery as cq
import numpy as np
from numpy.typing import NDArray
from OCP.BinTools import BinTools, BinTools_FormatVersion
from OCP.BRep import BRep_Builder, BRep_Tool
from OCP.BRepLib import BRepLib_ToolTriangulatedShape
from OCP.TopAbs import TopAbs_REVERSED
from OCP.TopLoc import TopLoc_Location
from OCP.TopoDS import TopoDS_Compound, TopoDS_Face

Facets = tuple[NDArray[np.float64], NDArray[np.float32], NDArray[np.int32]]  # vertices, normals, triangles
# Of version 4: counts of nodes and triangles, whether parameters and normals follow, and the deflection.
_HEAD = struct.Struct("<ii??d")


def _read(data: bytes) -> Iterator[Facets]:
    start = data.index(b"\nTriangulations ") + 1
    offset = data.index(b"\n", start) + 1
    for _ in range(int(data[start:offset].split()[1])):
        nodes, count, has_parameters, has_normals, _ = _HEAD.unpack_from(data, offset)
        assert has_normals
        vertices = np.frombuffer(data, "<f8", 3 * nodes, offset := offset + _HEAD.size)
        triangles = np.frombuffer(
            data, "<i4", 3 * count, offset := offset + (24 + 16 * has_parameters) * nodes
        )
        normals = np.frombuffer(data, "<f4", 3 * nodes, offset := offset + 12 * count)
        offset += 12 * nodes
        yield vertices.reshape(-1, 3), normals.reshape(-1, 3), triangles.reshape(-1, 3) - 1


def facets_of(meshed: cq.Shape) -> Iterator[Facets]:
    """Of each face that has any, facing out of the solid."""
    builder, bare, faces = BRep_Builder(), TopoDS_Compound(), []
    builder.MakeCompound(bare)
    numbers: dict[object, int] = {}
    for face in meshed.Faces():
        place = TopLoc_Location()
        if (own := BRep_Tool.Triangulation_s(face.wrapped, place)) is None:
            continue
        # Two faces may be one, in different places, as the ends of a prism are.
        if own not in numbers:
            numbers[own], alone = len(numbers), TopoDS_Face()
            BRepLib_ToolTriangulatedShape.ComputeNormals_s(face.wrapped, own)
            builder.MakeFace(alone, own)
            builder.Add(bare, alone)
        faces.append((numbers[own], place, face.wrapped.Orientation() == TopAbs_REVERSED))
    stream = io.BytesIO()
    BinTools.Write_s(bare, stream, True, True, BinTools_FormatVersion.BinTools_FormatVersion_VERSION_4)
    found = list(_read(stream.getvalue()))
    for number, place, is_reversed in faces:
        vertices, normals, triangles = found[number]
        if not place.IsIdentity():
            move = place.Transformation()
            matrix = np.array([[move.Value(row, column) for column in (1, 2, 3, 4)] for row in (1, 2, 3)])
            vertices, normals = vertices @ matrix[:, :3].T + matrix[:, 3], normals @ matrix[:, :3].T
        yield (vertices, -normals, triangles[:, (0, 2, 1)]) if is_reversed else (vertices, normals, triangles)
