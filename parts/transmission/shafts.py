"""Stepped and plain shafts, and set collars."""

from steamwright.parts.annotations import Roughness, note
from steamwright.parts.drawing import Making, in_lathe
from steamwright.parts.fasteners.callouts import draw_keyways
from steamwright.parts.fasteners.holes import key_slots
from steamwright.parts.part import Shape
from steamwright.parts.solids import box, cut, rod, stepped, turned
from steamwright.sizing.fasteners import fits
from steamwright.sizing.fasteners.fittings import run_out
from steamwright.sizing.fasteners.joints import Fastener
from steamwright.sizing.frames import at
from steamwright.sizing.materials import CAST_IRON, CAST_STEEL, MILD_STEEL
from steamwright.sizing.transmission.shafts import SetCollar, Shaft

_FINISHES = {"journal": Roughness.SLIDING, "seat": Roughness.FITTED, "free": None}


def shaft(piece: Shaft) -> Shape:
    start, end = piece.lands[0].start, piece.lands[-1].end
    body = turned([(0, start), *piece.side, (0, end)])
    keyways = run_out(piece.keyways, start, end)
    body = cut(body, *key_slots(keyways))
    drawing, side = in_lathe()
    # Lands that repeat, as thrust collars do, get their diameter once.
    is_repeating, sized = len({land.diameter for land in piece.lands}) * 2 < len(piece.lands), set()
    for land in piece.lands:
        side.length("z", start, land.end, land.ends[1][0])
        if land.far:
            for radius, level in land.ends:
                side.diameter(2 * radius, level)
        elif not is_repeating or land.diameter not in sized:
            fit, label = fits.PIN_RUNNING.shaft * (land.use != "free"), "each" * is_repeating
            side.diameter(
                land.diameter, land.start, label=label, fit=fit, finish=_FINISHES[land.use], to=land.end
            )
            sized.add(land.diameter)
    draw_keyways(drawing, keyways, start)
    if piece.fillet:
        drawing.note("Leave R{} in every corner, and chamfer the mates to clear it", piece.fillet)
    if piece.note:
        drawing.note(piece.note)
    drawing.machined_all_over = True
    return Shape(
        body,
        piece.material,
        Making.CAST if piece.material in (CAST_IRON, CAST_STEEL) else Making.TURNED,
        drawing,
    )


def set_collar(piece: SetCollar) -> Shape:
    hole = rod(piece.screw.diameter, (0, piece.diameter), at(z=piece.width / 2).facing("+x"))
    body = cut(stepped([(piece.diameter, 0, piece.width)], piece.bore), hole)
    drawing, side = in_lathe(section=True)
    side.diameter(piece.diameter, 0)
    side.diameter(piece.bore, 0, fit=fits.LOCATING.hole)
    side.length("z", 0, piece.width)
    side.callout(
        note(f"Tap {piece.screw.designation},\nin the middle"), (piece.diameter / 2, 0, piece.width / 2)
    )
    drawing.machined_all_over = True
    return Shape(body, MILD_STEEL, Making.TURNED, drawing)


def set_screw(screw: Fastener) -> Shape:
    """Its point is at z = 0."""
    size, length = screw.thread.diameter, screw.length
    body = cut(rod(size, (0, length)), box(size, size / 12, (length - size / 5, length)))
    return Shape(body, MILD_STEEL, standard=f"Slotted set screw {screw.thread.designation} × {length:g} mm")
