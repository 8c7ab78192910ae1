"""The whole engine: its lines on their shaft, with flywheel, pipes and condensing plant."""

from dataclasses import replace

from steamwright.assemblies.composing import as_group, joined, moved
from steamwright.assemblies.machine import Erector, Machine, Motion, turning
from steamwright.assemblies.running_gear import erect_main_bearing, erect_shaft
from steamwright.assemblies.stationary import drawings
from steamwright.assemblies.stationary.lines import anchor, anchor_pedestal, assemble_line
from steamwright.assemblies.stationary.plant import assemble_plant, erect_conduit
from steamwright.assemblies.transmission.erecting import erect_wheel
from steamwright.parts.structure import bedplates
from steamwright.sizing.fasteners.joints import two_rows
from steamwright.sizing.frames import ALONG_SHAFT, at
from steamwright.sizing.stationary.records import Placed, StationaryEngine
from steamwright.sizing.stationary.shafts import Shafting


def _erect_wheel(erector: Erector, shafting: Shafting, up: float) -> None:
    """`up` is the angle at which the outer bearing stands."""
    erect_wheel(
        erector.body("flywheel", ALONG_SHAFT.moved(z=shafting.wheel_place)), "Flywheel", shafting.wheel
    )
    if pedestal := shafting.pedestal:
        place = ALONG_SHAFT.moved(z=shafting.pedestal_place).turned(up)
        anchor_pedestal(erector, "outer-bearing", "Outer", pedestal, place)


def _shared(engine: StationaryEngine) -> Machine:
    erector = Erector()
    cranks = [(each.x, each.phase, each.side) for each in engine.lines]
    erect_shaft(erector, engine.shafting.shaft, engine.journals.crank, engine.crank_pins, cranks)
    _erect_wheel(erector, engine.shafting, 90 if engine.wishes.is_horizontal else 0)
    if bed := engine.bedplate:
        site, section = erector.body("bedplate"), bed.section
        site.add("Bedplate", bedplates.bedplate, bed)
        for x in bed.bearings:
            erect_main_bearing(site.on(at(x)), bed.bearing)
        points = [(x, y) for y, x in two_rows(section.holding_down_offset, bed.holding_down)]
        anchor(erector, engine.footing.bolts(points), at(z=section.sole))
    seen = set()
    for stage, pipe in engine.receivers:
        name = (
            f"{stage.upper()} receiver pipe" if stage not in seen else f"Second {stage.upper()} receiver pipe"
        )
        erect_conduit(erector.body("receivers"), name, pipe)
        seen.add(stage)
    return erector.machine(Motion("revolution", "running", [turning("crankshaft", "flywheel")]))


def _on_its_crank(engine: StationaryEngine, placed: Placed, prefix: str) -> Machine:
    line = assemble_line(engine, placed)
    motions = tuple(
        replace(
            motion,
            linkages=[(own, replace(each, phase=each.phase + placed.phase)) for own, each in motion.linkages],
        )
        for motion in line.motions
    )
    return as_group(moved(replace(line, motions=motions), placed.place), prefix)


def assemble(engine: StationaryEngine) -> Machine:
    lines = [
        (placed.line.units[0].stage.upper(), _on_its_crank(engine, placed, drawings.prefix_of(number)))
        for number, placed in enumerate(engine.lines)
    ]
    machines = [(word, moved(each, engine.upright)) for word, each in (*lines, ("Shaft", _shared(engine)))]
    if engine.plant:
        machines.append(("Pump", assemble_plant(engine.plant)))
    # The first machine gives the motions, and not every valve has settings.
    most = max((each for _, each in machines), key=lambda each: len(each.motions))
    leader = Machine({}, (), tuple(replace(motion, linkages=[]) for motion in most.motions))
    machine = joined([("", leader), *machines])
    return replace(machine, arrangements=tuple(drawings.arrangements(engine, machine)))
