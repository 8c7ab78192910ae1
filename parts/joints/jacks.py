"""The parts of a screw jack."""

from steamwright.parts.annotations import Note, Roughness, note
from steamwright.parts.drawing import Drawing, Making, in_lathe, round_making
from steamwright.parts.fasteners.callouts import draw_drilled, draw_tapped
from steamwright.parts.fasteners.holes import drilled, tapped
from steamwright.parts.joints.bolts import with_thread
from steamwright.parts.part import Shape
from steamwright.parts.solids import cut, rod, stepped, turned
from steamwright.sizing.fasteners import fits
from steamwright.sizing.frames import at
from steamwright.sizing.joints.jacks import Jack
from steamwright.sizing.materials import CAST_IRON, CAST_STEEL, GUNMETAL
from steamwright.sizing.units import round_up


def _form(jack: Jack) -> Note:
    thread, words = jack.thread, "; the lower flank is square to the axis, and the upper at 45°"
    text = "Screw-cut right-handed: pitch {}, core Ø{}" + words * (jack.helix.form == "buttress")
    return note(text, thread.pitch, thread.core)


def spindle(jack: Jack) -> Shape:
    thread, tip, across = jack.thread, jack.head_top + jack.pivot, at(z=jack.bar_level).facing("+y")
    steps = [
        (thread.diameter, 0, jack.threaded),
        (jack.helix.neck, jack.threaded, jack.shoulder),
        (jack.head, jack.shoulder, jack.head_top),
        (jack.pivot, jack.head_top, tip),
    ]
    drawing, side = in_lathe()
    side.thread(thread, 0, jack.threaded)
    for diameter, low, high in steps[:3]:
        side.diameter(diameter, (low + high) / 2 if diameter != jack.head else low)
    side.diameter(jack.pivot, tip, fit=fits.LOOSE.shaft)
    side.diameter(jack.bar.diameter, frame=across, fit=fits.LOOSE.hole)
    side.from_datum("z", tip, jack.head_top, jack.bar_level, jack.shoulder, 0)
    side.face("+z", jack.head_top, finish=Roughness.SLIDING)
    drawing.notes.append(_form(jack))
    shape = Shape(
        cut(stepped(steps), rod(jack.bar.diameter, jack.head, across)), jack.material, Making.TURNED, drawing
    )
    return with_thread(shape, jack.helix if jack.is_helical else None, (0, jack.threaded))


def nut(jack: Jack) -> Shape:
    thread, top = jack.thread, jack.flange.grip
    body = stepped([(jack.nut_diameter, jack.nut_foot, 0), (jack.flange_diameter, 0, top)], thread.diameter)
    drawing = Drawing(machined_all_over=True)
    section = drawing.section("-y")
    section.diameter(jack.nut_diameter, jack.nut_foot, fit=fits.LOCATING.shaft)
    section.diameter(jack.flange_diameter, top)
    section.diameter(thread.diameter, top)
    section.from_datum("z", top, 0, jack.nut_foot)
    section.callout(note(thread.designation), (thread.diameter / 2, 0, jack.nut_foot / 2))
    draw_drilled(drawing.view("+z", hidden=False), jack.flange)
    drawing.notes.append(_form(jack))
    shape = Shape(
        cut(body, *drilled(jack.flange)), GUNMETAL, round_making(GUNMETAL, jack.flange_diameter), drawing
    )
    return with_thread(shape, jack.helix if jack.is_helical else None, (jack.nut_foot, top))


def stand(jack: Jack) -> Shape:
    """A hollow cone, open below."""
    top, foot, wall, floor = jack.flange_diameter / 2, jack.foot_diameter / 2, jack.wall, jack.floor
    crown, sole, rim = -jack.flange.thread.tapped_depth - wall, floor + wall, round_up(foot + 2 * wall)
    bore = jack.nut_diameter / 2
    outside = [(bore, 0), (top, 0), (top, crown), (foot, sole), (rim, sole), (rim, floor)]
    inside = [(foot - wall, floor), (foot - wall, sole), (top - wall, crown), (bore, crown)]
    drawing = Drawing()
    section = drawing.section("-y")
    section.diameter(jack.nut_diameter, 0, fit=fits.LOCATING.hole)
    for radius, z in ((top, 0), (foot, sole), (rim, floor), (foot - wall, floor), (top - wall, crown)):
        section.diameter(2 * radius, z)
    section.from_datum("z", floor, sole, crown, 0)
    section.face("+z", 0)
    section.face("-z", floor)
    draw_tapped(drawing.view("+z", hidden=False), jack.flange, at())
    return Shape(cut(turned([*outside, *inside]), *tapped(jack.flange)), CAST_IRON, Making.CAST, drawing)


def cap(jack: Jack) -> Shape:
    """It stays still under the load, while the spindle's head turns beneath it."""
    depth, face, pivot = jack.pivot + 1, jack.head / 2, jack.pivot / 2
    height, wide = round_up(1.8 * depth), round_up(1.4 * jack.head) / 2
    drawing = Drawing(machined_all_over=True)
    section = drawing.section("-y")
    section.diameter(jack.pivot, 0, fit=fits.LOOSE.hole)
    section.diameter(jack.head, 0)
    section.diameter(2 * wide, height)
    section.from_datum("z", 0, depth, height)
    section.face("-z", 0, finish=Roughness.SLIDING)
    drawing.note("Roughen the top, so that it bites")
    body = turned(
        [(0, depth), (pivot, depth), (pivot, 0), (face, 0), (wide, depth), (wide, height), (0, height)]
    )
    return Shape(body, CAST_STEEL, Making.CAST, drawing)
