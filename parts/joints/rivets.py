"""Rivets, as they are when closed, and their holes."""

import math

import cadquery as cq

from steamwright.parts.part import Shape
from steamwright.parts.solids import Arc, turned
from steamwright.sizing.frames import Frame, Point2
from steamwright.sizing.joints.rivets import Head, Rivet
from steamwright.sizing.materials import MILD_STEEL


def _head(piece: Rivet, head: Head, level: float, outwards: int) -> list[Point2 | Arc]:
    """From the shank to the axis."""
    width, height = piece.head_size(head)
    if head == "countersunk":
        return [(piece.hole / 2, level - outwards * height), (width / 2, level), (0, level)]
    rim: list[Point2 | Arc] = [(piece.hole / 2, level), (width / 2, level)]
    top = level + outwards * height
    if head == "cone":
        return [*rim, (piece.diameter / 20, top), (0, top)]
    radius = (width**2 / 4 + height**2) / (2 * height)
    half = math.acos(1 - height / radius) / 2
    return [*rim, Arc((radius * math.sin(half), top - outwards * radius * (1 - math.cos(half)))), (0, top)]


def rivet(piece: Rivet) -> Shape:
    below, above = _head(piece, piece.set_head, 0, -1), _head(piece, piece.head, piece.grip, 1)
    closing = f"closed {'hot' if piece.is_hot else 'cold'} with a {piece.head} head"
    return Shape(
        turned([*reversed(below), *above]),
        MILD_STEEL,
        standard=f"Rivet {piece.diameter:g} × {piece.length:g} mm, {closing}",
    )


def rivet_hole(piece: Rivet, frame: Frame) -> cq.Shape:
    """Through the whole grip and 1 mm beyond it, with the countersink if there is one."""
    radius, top = piece.hole / 2, piece.grip + 1
    mouth = [(radius, top)]
    if piece.head == "countersunk":
        width, depth = piece.head_size(piece.head)
        mouth = [(radius, piece.grip - depth), (width / 2 + (width / 2 - radius) / depth, top)]
    return turned([(0, -1), (radius, -1), *mouth, (0, top)], frame)
