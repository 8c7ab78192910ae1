"""Bedplate, main bearings, columns, guides and pillars."""

import cmath
import math

from steamwright.assemblies.machine import Erector, Site
from steamwright.assemblies.running_gear import erect_main_bearing
from steamwright.parts.fasteners import fittings
from steamwright.parts.structure import bedplates, columns
from steamwright.sizing.frames import ORIGIN, at
from steamwright.sizing.marine.engine import MarineEngine
from steamwright.sizing.marine.layout import Unit
from steamwright.sizing.structure.columns import Column, Pillar, Stay


def erect_bedplate(erector: Erector, engine: MarineEngine) -> None:
    site = erector.body("bedplate")
    for unit, bed in engine.bedplates.items():
        site.add(f"{unit.upper()} bedplate" if unit else "Bedplate", bedplates.bedplate, bed)
        if bed.end in bed.joined_at:
            site.fasten(bed.joint, at(bed.end).facing("+x"))
        for x in bed.bearings:
            erect_main_bearing(erector.body("main-bearings", at(x)), bed.bearing)


def erect_columns(erector: Erector, engine: MarineEngine, unit: Unit) -> None:
    site = erector.body(f"{unit.name}-columns", at(unit.x))
    for side, column in engine.columns.items():
        name = "Guide bracket" if column.stay else "Back column" if side > 0 else "Front column"
        _stand(site.on(ORIGIN.turned(0 if side > 0 else 180)), name, column)
    if pillar := engine.pillar:
        stand_pillars(site.on(at(z=engine.framing.bed.seat)), "Pillar", pillar)


def stand_pillars(site: Site, name: str, pillar: Pillar) -> None:
    plan = pillar.plan
    for x in (-plan.offset, plan.offset):
        for side in plan.sides:
            foot = site.on(at(x, side * plan.distance))
            foot.add(name, columns.pillar, pillar)
            foot.nut(plan.thread, at(z=-pillar.lower_grip).facing("-z"))
            foot.nut(plan.thread, at(z=pillar.length + pillar.upper_grip))


def _stand(site: Site, name: str, column: Column) -> None:
    plan, guide = column.plan, column.plan.guide
    site.add(name, columns.column, column)
    site.fasten(plan.head_joint, column.head_seat)
    if column.stay:
        _brace(site, column, column.stay)
    else:
        site.fasten(plan.foot_joint, plan.foot_seat)
    face = site.on(plan.guide_seat)
    face.add("Guide plate", columns.guide_plate, guide)
    face.fasten(guide.joint)
    for angle in (0, 180) if guide.astern_overlap else ():
        face.add("Astern guide bar", columns.astern_bar, guide, ORIGIN.turned(angle))
    if bracket := column.bracket:
        site.add("Weigh shaft cap", columns.shaft_cap, bracket, bracket.cap_seat)
        site.fasten(bracket.joint, bracket.cap_seat)


def _brace(site: Site, column: Column, stay: Stay) -> None:
    lean = math.degrees(cmath.phase(stay.line)) - 90
    for side, towards in ((1, "+x"), (-1, "-x")):
        middle = side * (column.plan.half_width + stay.thickness / 2)
        site.add("Stay", fittings.lever, stay.bar, at(middle, *stay.lower).facing("+x").turned(lean))
        site.fasten(stay.joint, column.stay_seat(stay, side))
        site.fasten(stay.joint, at(side * column.plan.half_width, *stay.lower).facing(towards))
