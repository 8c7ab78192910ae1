"""Shafts and keys."""

from dataclasses import replace

import cadquery as cq

from steamwright.parts.annotations import Roughness
from steamwright.parts.drawing import Drawing, Making, in_lathe
from steamwright.parts.fasteners import fittings
from steamwright.parts.fasteners.callouts import draw_keyways
from steamwright.parts.fasteners.holes import key_slots
from steamwright.parts.part import Shape
from steamwright.parts.solids import cut, turned
from steamwright.sizing.fasteners import fits
from steamwright.sizing.fasteners.fittings import Keyway, run_out
from steamwright.sizing.gears.wheels import Shaft, SunkKey, shaft_section
from steamwright.sizing.materials import FORGED_STEEL

KEY_TAPER = "1:100"  # Krause, I.B.2
TAPERED_KEYWAY = f"The keyway deepens by {KEY_TAPER} towards the end from which the shaft enters"


def keyways_of(shaft: Shaft) -> list[Keyway]:
    return run_out(shaft.keyways, shaft.start, shaft.end)


def draw_shaft(drawing: Drawing, shaft: Shaft, stand_in: cq.Shape | None = None) -> None:
    side, known = drawing.views[0], len(drawing.views)
    first, second = (each for each in shaft.collars if each.is_thrust)
    journal = (first.end + second.start) / 2
    side.diameter(
        shaft.diameter, journal, label="all along", fit=fits.PIN_RUNNING.shaft, finish=Roughness.SLIDING
    )
    side.length("z", first.end, second.start, fit=fits.RUNNING.hole)
    for collar in shaft.collars:
        if collar.is_thrust or collar.diameter != first.diameter:
            side.diameter(collar.diameter, (collar.start + collar.end) / 2)
        side.from_datum("z", shaft.start, *({collar.start, collar.end} - {second.start}))
    side.length("z", shaft.start, shaft.end)
    draw_keyways(drawing, keyways_of(shaft), shaft.start)
    for view in drawing.views[known:]:
        view.stand_in = stand_in


def gear_shaft(shaft: Shaft) -> Shape:
    body = cut(turned(shaft_section(shaft)), *key_slots(keyways_of(shaft)))
    drawing, _ = in_lathe()
    draw_shaft(drawing, shaft)
    return Shape(body, FORGED_STEEL, Making.TURNED, drawing)


def taper_key(key: SunkKey) -> Shape:
    shape = fittings.key(key)
    shape.drawing.note(
        f"Taper the back by {KEY_TAPER}, from this height at the low end. Drive the gear on over it"
    )
    return replace(shape, material=FORGED_STEEL)
