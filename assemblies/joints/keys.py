"""A hub on its shaft, and a cotter joint."""

from steamwright.assemblies.machine import Erector, Machine, Site, general_arrangement
from steamwright.parts.drawing import Drawing
from steamwright.parts.joints import cotters, hubs
from steamwright.sizing.frames import ALONG_SHAFT, Frame, at
from steamwright.sizing.joints.cotters import CotterJoint
from steamwright.sizing.joints.hubs import Seat


def _seat(site: Site, seat: Seat) -> Drawing:
    site, key, drawing = site.on(ALONG_SHAFT), seat.key, Drawing()
    site.add("Shaft", hubs.shaft, seat)
    site.add("Hub", hubs.hub, seat)
    if key is None:
        drawing.note(seat.fitting)
    elif key.form == "tangential":
        end_for_end = Frame((key.width, 0, key.length), (-1, 0, 0), (0, 1, 0), (0, 0, -1))
        for pair in key.pairs:
            for frame in (pair, pair @ end_for_end):
                site.add("Tangential key", hubs.wedge, key, frame)
    else:
        site.add(f"{key.form.capitalize()} key", hubs.gib_head_key, key)
    lengthwise, across = drawing.section("-y"), drawing.section("+x", seat.length / 2)
    lengthwise.centre_line("z")
    lengthwise.length("x", 0, seat.length)
    across.centre_line("y")
    across.centre_line("z")
    return drawing


def _cotter_joint(site: Site, joint: CotterJoint) -> Drawing:
    site = site.on(Frame(x=(0, 0, 1), y=(0, -1, 0), z=(1, 0, 0)))
    site.add("Socket", cotters.socket, joint)
    site.add("Rod", cotters.rod_end, joint)
    site.add("Cotter", cotters.cotter, joint.cotter, at(z=joint.middle))
    for frame in (at(z=joint.slot_top), at(z=joint.rod_beyond).facing("-z"))[: joint.gibs]:
        site.add("Gib", cotters.gib, joint.gib, frame)
    drawing = Drawing()
    section = drawing.section("-y")
    section.centre_line("z")
    section.length("x", 0, joint.mouth)
    drawing.view("+z", hidden=False).centre_line("y")
    drawing.note("Drive the cotter until the rod bottoms. Each slot has {} of draw", joint.draw)
    return drawing


def assemble(record: Seat | CotterJoint) -> Machine:
    erector = Erector()
    site = erector.body("joint")
    drawing = _seat(site, record) if isinstance(record, Seat) else _cotter_joint(site, record)
    return erector.machine(arrangements=[general_arrangement(drawing)])
