"""Flat parts, gaskets and templates at full size, as closed contours for a cutting service."""

from pathlib import Path

import cadquery as cq
import numpy as np

from steamwright.exports.drawings.curves import Curve, curve_of, reversed_curve
from steamwright.exports.drawings.dxf import new_document
from steamwright.exports.drawings.strokes import add_strokes, stroke_of
from steamwright.exports.drawings.units import UNITS
from steamwright.parts.part import Part
from steamwright.parts.solids import transformation

TOLERANCE = 0.01  # mm, for curves that are neither line nor arc
FINENESS = 0.001  # of such a curve's length, where that is less, as on small teeth


def _contour(wire: cq.Wire) -> Curve:
    """The wire's edges, chained end to start."""
    first, *rest = (curve_of(edge, min(TOLERANCE, FINENESS * edge.Length())) for edge in wire.Edges())
    chain, ends = [first], np.array([curve[[0, -1], :2] for curve in rest])
    for _ in rest:
        gaps = np.linalg.norm(ends - chain[-1][-1, :2], axis=2)
        index, backwards = np.unravel_index(gaps.argmin(), gaps.shape)
        chain.append(reversed_curve(rest[index]) if backwards else rest[index])
        ends[index] = np.inf
    return np.vstack([*(curve[:-1] for curve in chain), chain[-1][-1:]])


def write_contours(shape: cq.Shape, units_name: str, path: Path) -> None:
    """Of faces that lie in the XY plane."""
    units = UNITS[units_name]
    document = new_document(units)
    contours = (_contour(wire) / (units.size, units.size, 1) for wire in shape.Wires())
    add_strokes(document.modelspace(), "0", (stroke_of(each, closed=True) for each in contours))
    document.saveas(path)


def write_cut(part: Part, units_name: str, path: Path) -> None:
    assert part.flat is not None
    lying = part.solid.moved(cq.Location(transformation(np.linalg.inv(part.flat.matrix))))
    size = 4 * float(np.abs(part.mesh.bounds).max())
    write_contours(lying.intersect(cq.Face.makePlane(size, size)), units_name, path)
