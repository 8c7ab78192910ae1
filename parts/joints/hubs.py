"""A hub, its piece of shaft, and the taper keys between them."""

import cadquery as cq

from steamwright.parts.annotations import note
from steamwright.parts.drawing import Drawing, Making, View
from steamwright.parts.part import Shape
from steamwright.parts.solids import IN_XZ, box, cut, prism, rod, stepped
from steamwright.sizing.fasteners import fits
from steamwright.sizing.frames import ALONG_SHAFT, ORIGIN
from steamwright.sizing.joints.hubs import TAPER, Seat, TaperKey
from steamwright.sizing.materials import CAST_IRON, FORGED_STEEL, WROUGHT_IRON


def _ways(key: TaperKey, bottom: float, z: tuple[float, float]) -> list[cq.Shape]:
    """For both pairs of tangential keys; the second frame runs backwards."""
    spans = (z, (key.length - z[1], key.length - z[0]))
    return [box((0, key.width), (bottom, key.top(0)), *each) for each in zip(spans, key.pairs, strict=True)]


def _draw_ways(drawing: Drawing, end: View, key: TaperKey, level: float) -> None:
    end.length("y", 0, level, key.width / 2)
    end.length("x", 0, key.width, level)
    end.angle(ORIGIN.origin, (0, key.shaft / 2, 0), key.pairs[1].point(y=key.shaft / 2))
    drawing.note("The second keyway is the mirror image of the first. Each starts on a radius")


def hub(seat: Seat) -> Shape:
    key, length, drawing = seat.key, seat.length, Drawing("+y")
    section, end = drawing.section("-x"), drawing.view("+z", hidden=False)
    section.diameter(seat.shaft, 0, fit=fits.LOCATING.hole if key else "", label="" if key else "see note")
    section.diameter(seat.hub, 0)
    section.length("z", 0, length)
    section.face("-z", 0)
    section.face("+z", length)
    ways = []
    if key is None:
        drawing.note(
            f"Bore to Ra 0.8 µm, {1000 * seat.interference:.0f} µm under the shaft as it is measured"
        )
        drawing.note(seat.fitting)
    elif key.form == "tangential":
        ways = _ways(key, key.bottom - key.height, (0, length))
        _draw_ways(drawing, end, key, key.top(0))
    else:
        ways = [
            prism(
                [(0, 0), (key.top(0), 0), (key.top(length), length), (0, length)], key.width / 2, ALONG_SHAFT
            )
        ]
        end.across("x", key.width / 2, key.top(length), fit=fits.KEY_IN_HUB.hole)
        section.length("y", -seat.shaft / 2, key.top(length), length, "at this end")
        section.callout(note("Taper 1:100"), (0, key.top(length / 2), length / 2))
    drawing.note(
        "This stands for the hub of a wheel, lever or crank" + "; put the key under an arm" * bool(key)
    )
    return Shape(cut(stepped([(seat.hub, 0, length)], seat.shaft), *ways), CAST_IRON, Making.CAST, drawing)


def shaft(seat: Seat) -> Shape:
    key, (start, tip), drawing = seat.key, seat.ends, Drawing("+y")
    side = drawing.view("-x")
    side.diameter(seat.shaft, tip, fit=fits.LOCATING.shaft)
    side.diameter(seat.shoulder, start)
    side.from_datum("z", tip, 0, start)
    ways = []
    if key and key.form != "saddle":
        end = drawing.view("+z", hidden=False)
        if key.form == "tangential":
            ways = _ways(key, key.bottom, (0, tip))
            _draw_ways(drawing, end, key, key.bottom)
        else:
            half = key.width / 2 if key.form == "sunk" else seat.shaft
            ways = [box(half, (key.bottom, seat.shaft), (0, tip))]
            end.length("y", -seat.shaft / 2, key.bottom)
        if key.form == "sunk":
            end.across("x", key.width / 2, key.bottom, fit=fits.KEY_IN_SHAFT.hole)
        drawing.note("The key's seat runs from the end to the shoulder")
    drawing.note("Only the end of the shaft is drawn")
    body = stepped([(seat.shoulder, start, 0), (seat.shaft, 0, tip)])
    return Shape(cut(body, *ways), WROUGHT_IRON, Making.TURNED, drawing)


def gib_head_key(key: TaperKey) -> Shape:
    neck, head = key.length + key.stand_out, key.bottom + key.head_height
    # The sides of a saddle key reach down to the shaft.
    low = ((key.shaft**2 - key.width**2) ** 0.5) / 2 - 1 if key.form == "saddle" else key.bottom
    back = [(head, key.end), (head, neck), (key.top(neck), neck), (key.top(0), 0)]
    body = prism([(low, 0), (low, key.end), *back], key.width / 2, ALONG_SHAFT)
    drawing = Drawing("+y")
    side = drawing.section("-x") if key.form == "saddle" else drawing.view("-x")
    end = drawing.view("-z", hidden=False)
    side.from_datum("z", 0, neck, key.end)
    side.length("y", key.bottom, key.top(0), 0)
    side.length("y", key.bottom, head, key.end)
    side.callout(note("Taper 1:100"), (0, key.top(neck / 2), neck / 2))
    end.across("x", key.width / 2, fit=fits.KEY_IN_SHAFT.shaft)
    if key.form == "saddle":
        body = cut(body, rod(key.shaft, (-1, key.end + 1)))
        end.radius(key.shaft / 2, ORIGIN.origin)
    drawing.note("Fit until it bears on back and sole, with the head {} from the hub", key.stand_out)
    return Shape(body, FORGED_STEEL, Making.MILLED, drawing)


def wedge(key: TaperKey) -> Shape:
    """One of a tangential pair: the one against the shaft's flank. The other is the same, end for end."""
    thin, thick = (key.width / 2 + side * TAPER * key.length / 2 for side in (-1, 1))
    drawing = Drawing("+x")
    face = drawing.view("+y", hidden=False)
    face.length("z", 0, key.length)
    face.length("x", 0, thin, 0)
    face.length("x", 0, thick, key.length)
    drawing.view("+z", hidden=False).length("y", key.bottom, key.top(0), fit=fits.KEY_IN_SHAFT.shaft)
    drawing.note(
        "Taper 1:100 on one edge. Make each pair overlong, drive them against each other, and cut them off"
    )
    body = prism([(0, 0), (thin, 0), (thick, key.length), (0, key.length)], (-key.top(0), -key.bottom), IN_XZ)
    return Shape(body, FORGED_STEEL, Making.MILLED, drawing)
