"""The whole machine, and its motions."""

from steamwright.assemblies.machine import Erector, Machine, Motion, turning
from steamwright.assemblies.marine import cylinders, framing, running_gear
from steamwright.assemblies.slide_valve import valves
from steamwright.assemblies.slide_valve.drawings import arrangements
from steamwright.assemblies.slide_valve.tandem import erect_tandem
from steamwright.sizing.linkage import UP, Beside, Body, Linkage, slider_crank
from steamwright.sizing.slide_valve.engine import EXPANSION, ValveEngine, ValveGear
from steamwright.sizing.slide_valve.laps import ENDS


def assemble(record: ValveEngine) -> Machine:
    erector, engine, unit = Erector(), record.engine, record.unit
    valves.erect_valves(erector, record)
    cylinders.erect_cylinder(erector, engine, unit, with_cover=not record.tandem)
    if record.tandem:
        erect_tandem(erector, record, record.tandem)
    valves.complete_cylinder(erector, record)
    valves.erect_eccentrics(erector, record)
    running_gear.erect_piston(erector, engine, unit)
    running_gear.erect_connecting_rod(erector, engine, unit)
    running_gear.erect_crankshaft(erector, engine)
    framing.erect_columns(erector, engine, unit)
    framing.erect_bedplate(erector, engine)
    running = slider_crank(engine.crankshaft.throw.radius, engine.connecting_rod.length)
    motions = valve_motions([turning("crankshaft"), ("hp-", running)], record)
    return erector.machine(*motions, arrangements=arrangements(record))


def valve_motions(engine: list[tuple[str, Linkage]], record: ValveGear) -> list[Motion]:
    """With the linkages of the rest of the `engine`."""
    motions = [Motion("revolution", "running", [*engine, *_linkages(record, None)])]
    if record.fitted.expansion and record.fitted.expansion.slides:
        motions += [
            Motion("no_steam", "at the earliest cut-off", [*engine, *_linkages(record, 0)]),
            Motion("latest_cutoff", "at the latest cut-off", [*engine, *_linkages(record, 1)]),
        ]
    return motions


def _linkages(record: ValveGear, setting: float | None) -> list[tuple[str, Linkage]]:
    """A setting moves Meyer's slides along their spindle, from where they stand at the normal cut-off."""
    gear = record.design.expansion
    linkages = [(f"{name}-", drive.eccentric.linkage) for name, drive in record.drives.items()]
    if gear and record.fitted.expansion and record.fitted.expansion.slides:
        joints = dict(gear.eccentric.linkage.joints)
        for end, edge in gear.edges.items():
            outwards = 0 if setting is None else edge.normal - edge.at(setting)
            joints[end] = Beside("valve", UP * float(ENDS[end] * outwards))
        linkages.append((f"{EXPANSION}-", Linkage(joints, {end: Body(end) for end in ENDS})))
    return linkages
