"""Pins and plain shafts."""

from itertools import pairwise

from steamwright.parts.annotations import Roughness
from steamwright.parts.drawing import Making, in_lathe
from steamwright.parts.fasteners.callouts import draw_keyways
from steamwright.parts.fasteners.holes import key_slots
from steamwright.parts.part import Shape
from steamwright.parts.solids import cut, stepped
from steamwright.sizing.fasteners import fits
from steamwright.sizing.fasteners.fittings import run_out
from steamwright.sizing.materials import FORGED_STEEL
from steamwright.sizing.running_gear.pins import Stepped


def stepped_pin(piece: Stepped) -> Shape:
    drawing, side = in_lathe()
    levels, steps = piece.levels, []
    for step, (start, end) in zip(piece.steps, pairwise(levels), strict=True):
        steps.append((step.diameter, start, end))
        finish = Roughness.SLIDING if step.fit == fits.RUNNING.shaft else None
        side.diameter(step.diameter, start, fit=step.fit, finish=finish, to=end)
    side.chain("z", *(levels if piece.thread else levels[:-1]))
    side.length("z", piece.start, piece.end)
    if thread := piece.thread:
        steps.append((thread.diameter, levels[-1], piece.end))
        side.thread(thread, piece.end, levels[-1] + piece.washer.length / 2)
    keyways = run_out(piece.keyways, piece.start, piece.end)
    draw_keyways(drawing, keyways, piece.start)
    if piece.note:
        drawing.note(piece.note)
    body = cut(stepped(steps), *key_slots(keyways))
    return Shape(body, FORGED_STEEL, Making.TURNED, drawing)
