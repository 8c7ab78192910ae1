"""The whole engine, and its motions."""

from dataclasses import replace

from steamwright.assemblies.machine import Erector, Machine, Motion, turning
from steamwright.assemblies.marine import cylinders, framing, radial_gear, running_gear, valve_gear
from steamwright.assemblies.marine.drawings import arrangements
from steamwright.sizing.linkage import Linkage, slider_crank
from steamwright.sizing.marine.engine import MarineEngine
from steamwright.sizing.valves.sketch import WEIGH_SHAFT
from steamwright.sizing.valves.stephenson import AHEAD, ASTERN, MID_GEAR, gear_words


def assemble(engine: MarineEngine) -> Machine:
    erector = Erector()
    for unit in engine.by_steam:
        cylinders.erect_cylinder(erector, engine, unit)
        cylinders.erect_mountings(erector, engine, unit)
        running_gear.erect_piston(erector, engine, unit)
        running_gear.erect_ballast(erector, unit)
        running_gear.erect_connecting_rod(erector, engine, unit)
        framing.erect_columns(erector, engine, unit)
        if not engine.radial:
            valve_gear.erect_valve_gear(erector, engine, unit)
    if engine.radial:
        radial_gear.erect_radial_gear(erector, engine, engine.radial)
    running_gear.erect_crankshaft(erector, engine)
    framing.erect_bedplate(erector, engine)
    cylinders.erect_receivers(erector, engine)
    if engine.reversing and engine.weigh_shaft:
        valve_gear.erect_weigh_shaft(erector, engine, engine.reversing, engine.weigh_shaft)
    return erector.machine(*_motions(engine), arrangements=arrangements(engine))


def _motions(engine: MarineEngine) -> list[Motion]:
    """The first is with the gear as it is set. Full gear both ways, and mid gear, are always among them."""
    setting = engine.setting
    label = "ahead" if setting == AHEAD else f"in {gear_words(setting)}"
    motions = [Motion("revolution", label, _linkages(engine, setting), -1 if setting < 0 else 1)]
    if engine.weigh_shaft:
        motions += [
            Motion("astern", "astern", _linkages(engine, ASTERN), -1),
            Motion("mid_gear", "in mid gear", _linkages(engine, MID_GEAR), 0),
        ]
    if setting != AHEAD:
        motions.append(Motion("ahead", "ahead", _linkages(engine, AHEAD)))
    return motions


def _linkages(engine: MarineEngine, setting: float) -> list[tuple[str, Linkage]]:
    linkages = [turning("crankshaft")]
    if engine.reversing:
        linkages.append(("", engine.reversing.motion.weigh_shaft_linkage(setting)))
    for unit in engine.units:
        main = slider_crank(engine.crankshaft.throw.radius, engine.connecting_rod.length, unit.crank)
        if unit.ballast:
            main = replace(main, bodies={**main.bodies, "ballast": main.bodies["piston"]})
        gear = unit.drive.linkage(setting, unit.crank)
        own = {name: body for name, body in gear.bodies.items() if name not in (WEIGH_SHAFT, *main.bodies)}
        linkages += [(f"{unit.name}-", main), (f"{unit.name}-", replace(gear, bodies=own))]
    if engine.radial:
        linkages.append(("", replace(gear, bodies={WEIGH_SHAFT: gear.bodies[WEIGH_SHAFT]})))
    return linkages
