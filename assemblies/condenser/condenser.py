"""A surface condenser: one rigid body, with its tubes along X."""

from dataclasses import replace

from steamwright.assemblies.machine import Erector, Machine, Site, general_arrangement
from steamwright.parts.annotations import note
from steamwright.parts.condenser import boxes, flanges, shells, tubes
from steamwright.parts.drawing import Drawing
from steamwright.parts.fasteners.callouts import draw_holes
from steamwright.sizing.condenser.records import CollarBolt, Condenser, Door, WaterBox
from steamwright.sizing.frames import ALONG_SHAFT, END_FOR_END, ORIGIN, at


def assemble(condenser: Condenser) -> Machine:
    erector = Erector()
    erect_condenser(erector.body("condenser"), condenser)
    return erector.machine(arrangements=[general_arrangement(_drawing(condenser))])


def erect_condenser(site: Site, condenser: Condenser) -> None:
    """The site's origin is the middle of the shell, with X along the tubes and Z up."""
    site, shell = site.on(ALONG_SHAFT), condenser.shell
    site.add("Condenser shell", shells.shell, shell)
    site.add("Baffle", shells.baffle, shell.baffle, shell.baffle.seat)
    site.fasten(shell.baffle.joint, shell.baffle.seat)
    _close(
        site.on(shell.sight_hole.face),
        "Sight hole door",
        Door(shell.sight_hole.flange, condenser.cover.material),
    )
    site.fasten(shell.gauge.joint, shells.gauge_seat(shell))
    _erect_bundle(site, condenser)
    for name, box, end in (
        ("Inlet water box", condenser.inlet_box, ORIGIN),
        ("Return water box", condenser.return_box, END_FOR_END),
    ):
        _erect_end(site.on(end.moved(z=shell.length / 2)), condenser, name, box)


def _close(seat: Site, name: str, door: Door) -> None:
    seat.add(name, flanges.door, door)
    seat.fasten(door.flange.joint)


def _erect_bundle(site: Site, condenser: Condenser) -> None:
    plate, half = condenser.plate, condenser.shell.length / 2
    drawn, undrawn = set(plate.bundle.drawn), replace(site, is_drawn=False)
    for place in plate.bundle.layout.tubes:
        line = (site if place in drawn else undrawn).on(at(*place))
        line.add("Condenser tube", tubes.tube, condenser.tube)
        if ferrule := plate.ferrule:
            for end in (ORIGIN, END_FOR_END):
                mouth = end.moved(z=half + plate.thickness)
                line.add("Ferrule", tubes.ferrule, ferrule, mouth)
                line.sleeve("Tube packing", ferrule.packing, mouth.moved(z=-ferrule.box_depth))
    stays = [site.on(at(*place)) for place in plate.bundle.layout.stays]
    for line in stays:
        line.add("Stay tube", tubes.stay, condenser.stay)
    if supports := condenser.supports:
        spacer = supports.spacer
        for index in range(supports.count + 1):
            start = -half + index * (spacer.length + supports.plate.thickness)
            for line in stays:
                line.sleeve("Stay distance piece", spacer, at(z=start))
            if index < supports.count:
                site.add("Support plate", tubes.support_plate, supports.plate, at(z=start + spacer.length))


def _erect_end(site: Site, condenser: Condenser, name: str, box: WaterBox) -> None:
    """The site is on the shell's flange, with Z pointing out."""
    plate, rim, cover = condenser.plate, box.rim, condenser.cover
    site.add("Tube plate", tubes.tube_plate, plate)
    site.fasten(plate.stay_joint)
    site = site.on(at(z=plate.thickness))
    site.add(name, boxes.water_box, box)
    for x, y in rim.joint(0).points:
        site.add("Collar bolt", flanges.collar_bolt, CollarBolt(rim, plate.thickness), at(x, y))
        site.nut(rim.bolt, at(x, y, rim.thickness))
        site.nut(rim.bolt, at(x, y, -plate.thickness - rim.thickness).facing("-z"))
    for seat in box.plug_seats:
        site.fasten(box.plug.joint, seat)
    site = site.on(at(z=box.depth))
    site.add("Water box cover", boxes.end_cover, cover)
    # The heads are outside, so that the bolts can be drawn.
    site.fasten(replace(rim.joint(rim.thickness), base=cover.thickness), ORIGIN.facing("-z"))
    for seat in cover.zinc_seats:
        site.add("Zinc plate", boxes.zinc_plate, cover.zinc, seat)
        site.fasten(cover.zinc.joint, seat)
    if cover.door:
        for seat in cover.door_seats:
            _close(site.on(seat), "Manhole door", cover.door)


def _drawing(condenser: Condenser) -> Drawing:
    drawing, shell, box = Drawing(), condenser.shell, condenser.inlet_box
    lengthwise, end = drawing.section("-y"), drawing.view("+x")
    below, across = drawing.view("-z"), drawing.section("+x", title="through the steam inlet")
    half, feet = shell.length / 2, shell.feet
    lengthwise.centre_line("z")
    lengthwise.across("x", half, shell.rim.diameter / 2, "between the tube plates")
    lengthwise.length("z", -feet.sole, 0, feet.spacing / 2)
    for view in (end, across):
        view.centre_line("y")
        view.centre_line("z")
    across.diameter(shell.rim.bore, frame=ALONG_SHAFT)
    for nozzle, purpose in ((shell.inlet, "exhaust steam"), (shell.suction, "to the air pump")):
        across.diameter(nozzle.flange.bore, 0, ALONG_SHAFT @ nozzle.face, purpose)
        across.length("z", 0, nozzle.face.origin[1])
    for nozzle, purpose in zip(box.nozzles, ("water in", "water out"), strict=True):
        end.diameter(nozzle.flange.bore, 0, ALONG_SHAFT @ nozzle.face, purpose)
        end.length("z", 0, nozzle.face.origin[1], nozzle.face.origin[0])
    below.centre_line("y")
    below.centre_line("x")
    below.length("x", 0, half + condenser.plate.thickness + box.depth / 2, box.nozzles[0].face.origin[0])
    bolt = feet.bolt
    words = note(
        f"{len(feet.holes)} holding-down bolts,\n{bolt.designation} in" + " Ø{}", bolt.clearance_hole
    )
    draw_holes(below, words, bolt.clearance_hole, [(z, x) for x, z in feet.holes])
    bundle = condenser.plate.bundle
    tubes.outline_bundle(across, bundle, ALONG_SHAFT)
    if len(bundle.drawn) < bundle.count:
        drawing.note(f"Only a few of the {bundle.count} tubes are drawn; a thin line goes round each pass")
    if not condenser.plate.ferrule:
        drawing.note("Expand the tubes into both plates, and bell their ends")
    drawing.note("Leave {} free at one end, to draw the tubes", condenser.tube.length)
    drawing.note("Screws stop the bosses for the air cocks, drains and vacuum gauge until those are fitted")
    drawing.note("Lag the shell with felt under sheet iron, leaving holes to feel it by")
    return drawing
