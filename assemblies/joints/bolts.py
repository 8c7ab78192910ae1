"""A bolt in what it holds, and a screw jack."""

from steamwright.assemblies.joints.screwing import screwing
from steamwright.assemblies.machine import Erector, Machine, general_arrangement
from steamwright.parts.drawing import Drawing
from steamwright.parts.joints import bolts, cotters, jacks
from steamwright.sizing.frames import at
from steamwright.sizing.joints.bolts import Bolting
from steamwright.sizing.joints.jacks import Jack


def _bolting(joint: Bolting) -> Machine:
    erector, piece, anchor, level = Erector(), joint.bolt, joint.anchorage, joint.base
    site = erector.body("joint")
    if anchor:
        site.add("Anchor bolt", bolts.anchor_bolt, joint)
        site.add("Cotter", cotters.cotter, anchor.cotter, at(z=-anchor.cotter.height / 2))
        site.add("Anchor plate", bolts.anchor_plate, anchor)
        site.add("Masonry", bolts.masonry, anchor)
    else:
        site.add("Stud" if piece.foot else "Bolt", bolts.bolt, piece)
    if piece.foot:
        site.add("Tapped boss", bolts.stud_boss, joint)
    for name, ring in joint.clamped:
        site.sleeve(name, ring, at(z=level))
        level += ring.length
    site.add("Nut", bolts.nut, piece, piece.helix.screwed_to(level) if piece.helix else at(z=level))

    drawing = Drawing()
    section = drawing.section("-y")
    section.centre_line("x")
    section.length(
        "z",
        anchor.thickness if anchor else joint.base,
        joint.base if anchor else level - ring.length,
        label="grip",
    )
    drawing.view("+x", hidden=False).centre_line("y")
    drawing.note(f"The thread is {piece.thread.designation}")
    return erector.machine(arrangements=[general_arrangement(drawing)])


def _jack(jack: Jack) -> Machine:
    erector = Erector()
    fixed = erector.body("stand")
    fixed.add("Stand", jacks.stand, jack)
    fixed.add("Nut", jacks.nut, jack)
    fixed.fasten(jack.flange)
    # Half raised, and by whole turns, so that the bar lies along Y.
    pitch = jack.thread.pitch
    level = pitch * round((jack.nut_foot - jack.travel / 2) / pitch)
    level = max(level, jack.nut_foot - jack.travel)
    spindle = erector.body("spindle", jack.helix.screwed_to(level))
    spindle.add("Spindle", jacks.spindle, jack)
    spindle.sleeve("Tommy bar", jack.bar, at(0, -jack.head, jack.bar_level).facing("+y"))
    erector.body("cap").add("Cap", jacks.cap, jack, at(z=level + jack.head_top))

    drawing = Drawing()
    section = drawing.section("+x")
    section.centre_line("y")
    section.length("z", jack.floor, 0)
    drawing.view("+z", hidden=False).centre_line("x")
    drawing.note("Shown about half raised. The travel is {}; there is no stop at its top", jack.travel)
    motion = screwing("as the spindle rises", pitch, "spindle", "cap")
    return erector.machine(motion, arrangements=[general_arrangement(drawing)])


def assemble(record: Bolting | Jack) -> Machine:
    return _jack(record) if isinstance(record, Jack) else _bolting(record)
