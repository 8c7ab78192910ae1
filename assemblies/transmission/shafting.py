"""A shaft in its bearings, and one bearing alone."""

from dataclasses import replace

from steamwright.assemblies.machine import Arrangement, Erector, Machine, Motion, general_arrangement, turning
from steamwright.assemblies.transmission.axles import STAND, STANDING, body_of, erect_axle
from steamwright.assemblies.transmission.couplings import erect_coupling
from steamwright.assemblies.transmission.erecting import erect_footstep
from steamwright.parts.drawing import Drawing
from steamwright.parts.fasteners.holes import key_frame
from steamwright.parts.gears.shafts import taper_key
from steamwright.parts.transmission import shafts, supports
from steamwright.sizing.frames import ALONG_SHAFT, ORIGIN, at
from steamwright.sizing.gears.wheels import SunkKey
from steamwright.sizing.transmission.axles import Axle
from steamwright.sizing.transmission.bearings import Bearing
from steamwright.sizing.transmission.shafting import Shafting
from steamwright.sizing.transmission.supports import Footstep, Hanger


def _stood(erector: Erector, axle: Axle, footstep: Footstep | None) -> Axle:
    if not footstep:
        return axle
    erect_footstep(erector.body(STAND, at(z=axle.shaft.lands[0].start)), footstep)
    return replace(axle, line=STANDING)


def _arrangement(axle: Axle) -> Arrangement:
    drawing, levels = Drawing(), [level for *_, level in axle.supports]
    side = drawing.section("-y")
    if axle.line == STANDING:
        side.centre_line("x")
        side.chain("z", axle.shaft.lands[0].start, *levels)
        drawing.view("+z", hidden=False).centre_line("y")
        return general_arrangement(drawing)
    across, support = drawing.section("+x", levels[-1]), axle.supports[-1][1]
    for level in levels:
        side.centre_line("x", level)
    side.centre_line("z")
    side.length("x", levels[0], levels[-1], pitches=max(len(levels) - 1, 1))
    across.centre_line("y")
    across.centre_line("z")
    across.length(
        "z", 0, support.frame.drop if isinstance(support, Hanger) else -support.depth, label="to the shaft"
    )
    if len(levels) < 3:
        drawing.view("+z", hidden=False).centre_line("y")
    drawing.note("Line the bearings up before their bolts are tightened, and keep the oil cups filled")
    return general_arrangement(drawing)


def assemble_shaft(shafting: Shafting) -> Machine:
    erector = Erector()
    axle = _stood(erector, shafting.axle, shafting.footstep)
    site = erect_axle(erector, axle)
    for name, shaft, level in shafting.more_lengths:
        site.add(name, shafts.shaft, shaft, at(z=level))
        if shafting.coupling:
            joint = site.on(at(z=level))
            erect_coupling(joint, joint, joint, shafting.coupling)
    for number, keyway in enumerate(axle.shaft.keyways if shafting.problem else (), 1):
        if isinstance(keyway.key, SunkKey):
            site.add(f"Seat {number} key", taper_key, keyway.key, key_frame(keyway))
    motion = Motion("revolution", "running", [turning(body_of(axle), line=axle.line)])
    return erector.machine(motion, arrangements=[_arrangement(axle)])


def assemble_bearing(bearing: Bearing) -> Machine:
    erector = Erector()
    axle = _stood(erector, bearing.axle, bearing.footstep)
    site, linkages = erect_axle(erector, axle), [turning(body_of(axle), line=axle.line)]
    if rolling := bearing.rolling:
        site.add("Inner race", supports.inner_race, rolling)
        rows, radius = erector.body("rows", ALONG_SHAFT), (rolling.track + rolling.size) / 2
        for index in range(rolling.count):
            for level in (-rolling.row, rolling.row):
                frame = ORIGIN.turned(90 + 360 * index / rolling.count).moved(radius, 0, level)
                rows.add("Roller" if rolling.length else "Ball", supports.rolling_element, rolling, frame)
        linkages.append(turning("rows", rate=rolling.track / (4 * radius)))
    return erector.machine(Motion("revolution", "running", linkages), arrangements=[_arrangement(axle)])
