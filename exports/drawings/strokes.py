"""Plain lines and words as DXF. An assembly has tens of thousands, and ezdxf takes 0.3 ms for each."""

import math
from collections.abc import Iterable

from ezdxf.entities import DXFEntity
from ezdxf.layouts import BaseLayout
from ezdxf.lldxf.tagwriter import AbstractTagWriter
from ezdxf.lldxf.validator import fix_one_line_text

from steamwright.exports.drawings.curves import Curve, arcs_of, is_circle

Stroke = tuple[str, str]  # the entity's type, and its tags after the layer


def _point(x: float, y: float, number: int = 0) -> str:
    return f" 1{number}\n{x!r}\n 2{number}\n{y!r}\n 3{number}\n0.0\n"


def stroke_of(curve: Curve, closed: bool = False) -> Stroke:
    rows = curve.tolist()
    (x0, y0, bulge), (x1, y1, _) = rows[:2]
    if is_circle(curve):
        radius = math.hypot(x1 - x0, y1 - y0) / 2
        return "CIRCLE", f"100\nAcDbCircle\n{_point((x0 + x1) / 2, (y0 + y1) / 2)} 40\n{radius!r}\n"
    if len(rows) > 2 or closed:
        rows = rows[:-1] if closed else rows
        points = "".join(f" 10\n{x!r}\n 20\n{y!r}\n" + (f" 42\n{b!r}\n" if b else "") for x, y, b in rows)
        return "LWPOLYLINE", f"100\nAcDbPolyline\n 90\n{len(rows)}\n 70\n{int(closed)}\n{points}"
    if not bulge:
        return "LINE", f"100\nAcDbLine\n{_point(x0, y0)}{_point(x1, y1, 1)}"
    ((centre, radius, start, sweep),) = arcs_of(curve)
    first, last = (math.degrees(each) % 360 for each in sorted((start, start + sweep)))
    circle = f"100\nAcDbCircle\n{_point(*centre.tolist())} 40\n{radius!r}\n"
    return "ARC", f"{circle}100\nAcDbArc\n 50\n{first!r}\n 51\n{last!r}\n"


def filled(corners: list[list[float]]) -> Stroke:
    """A triangle, whose last corner DXF wants twice."""
    points = "".join(_point(x, y, number) for number, (x, y) in enumerate([*corners, corners[-1]]))
    return "SOLID", f"100\nAcDbTrace\n{points}"


def lettered(words: str, x: float, y: float, height: float, angle: float, style: str) -> Stroke:
    own = f"{_point(x, y)} 40\n{height!r}\n  1\n{fix_one_line_text(words)}\n 50\n{angle}\n  7\n{style}\n"
    return "TEXT", f"100\nAcDbText\n{own}100\nAcDbText\n"


class _Written(DXFEntity):
    """Stands in a layout for a run of entities that are text already."""

    text = ""

    def export_dxf(self, tagwriter: AbstractTagWriter) -> None:
        tagwriter.write_str(self.text)


def add_strokes(space: BaseLayout, layer: str, strokes: Iterable[Stroke]) -> None:
    """The document can still be saved, but cannot find these among its entities."""
    assert space.doc
    run, handles = _Written(), space.doc.entitydb.next_handle
    common = f"330\n{space.block_record_handle}\n100\nAcDbEntity\n  8\n{layer}\n"
    run.text = "".join(f"  0\n{kind}\n  5\n{handles()}\n{common}{tags}" for kind, tags in strokes)
    space.entity_space.add(run)
