"""The cylinder castings: barrel and chest put together, and stood on feet at one level."""

from collections.abc import Mapping
from dataclasses import dataclass

from steamwright.sizing.cylinders.castings import Brackets, Cylinder, Foot
from steamwright.sizing.cylinders.covers import RoundCover
from steamwright.sizing.cylinders.glands import StuffingBox
from steamwright.sizing.marine import pipes
from steamwright.sizing.marine.barrels import Walls, barrel, cylinder_cover
from steamwright.sizing.marine.basis import Basis
from steamwright.sizing.marine.chests import ChestBrief, chest
from steamwright.sizing.marine.formulas import castings, strength
from steamwright.sizing.marine.framing import Framing, pillar_pad
from steamwright.sizing.marine.gear import GearParts
from steamwright.sizing.marine.ports import Ports
from steamwright.sizing.marine.source import book
from steamwright.sizing.running_gear.pistons import Piston
from steamwright.sizing.terms import named, root
from steamwright.sizing.traced_threads import measure
from steamwright.sizing.units import KGF_CM2, round_up
from steamwright.sizing.valves.chests import Chest

GREATEST_BRACKET_STRESS = 300  # kgf/cm²; proposed: what VI.1 allows a ribbed plate of cast iron


@dataclass(frozen=True)
class CylinderBody:
    brief: ChestBrief
    cover: RoundCover
    top: float
    chest: Chest


def chest_side(stage: str) -> int:
    """Which way along the shaft a chest faces: the low-pressure one aft, where its cover can come off."""
    return -1 if stage == "lp" else 1


def exhaust_side(index: int) -> int:
    """The sign of Y on which a stage exhausts. The sides alternate, so that no receiver passes another."""
    return 1 if index % 2 == 0 else -1


def cylinders(
    basis: Basis,
    walls: Walls,
    pistons: dict[str, Piston],
    ports: dict[str, Ports],
    gear: GearParts,
    frame: Framing,
    rod_boxes: Mapping[str, StuffingBox],
    least_axis: float,
) -> dict[str, Cylinder]:
    flanges = pipes.flanges(basis, ports, walls)
    bodies = {}
    for index, stage in enumerate(basis.stages):
        name = stage.name
        body = barrel(basis, stage, pistons[name], ports[name].passage, walls)
        cover, top = cylinder_cover(basis, stage, body, walls.stud)
        # A casting whose chest faces aft is turned end for end, which swaps its sides.
        side = exhaust_side(index) * chest_side(name)
        brief = ChestBrief(
            stage,
            body,
            ports[name],
            walls,
            gear,
            flanges[index],
            flanges[index + 1],
            side,
            cover.radius,
            frame.half_length,
            least_axis,
        )
        bodies[name] = CylinderBody(brief, cover, top, chest(basis, brief))

    flange = basis.sheet.size(
        "cylinder.flange",
        1.3 * walls.barrel,
        book("VI.1"),
        least=measure(walls.stud, "tapped_depth") + 2,
        most=4 * walls.barrel + 10,
    )
    foot_thickness = round_up(max(1.5 * walls.barrel, frame.column.stud.tapped_depth + 2))
    rod_mouth = min(rod_mouth_level(body, rod_boxes[name]) for name, body in bodies.items())
    spindle_mouth = min(spindle_mouth_level(body, gear.guide.box) for body in bodies.values())
    foot_level = min(foot_top(basis, body, frame) for body in bodies.values()) - foot_thickness
    return {
        name: Cylinder(
            body.brief.barrel,
            body.top,
            flange,
            body.cover,
            body.chest,
            rod_boxes[name],
            -round_up(-rod_mouth),
            gear.guide,
            -round_up(-spindle_mouth),
            feet_for(frame, chest_side(name), foot_thickness),
            -round_up(-foot_level),
            brackets_for(basis, body, frame, flange),
            *pipes.branches(basis, body.brief, body.chest),
            pipes.bosses(body.brief, body.chest),
        )
        for name, body in bodies.items()
    }


def rod_mouth_level(body: CylinderBody, box: StuffingBox) -> float:
    """The box hangs from the bottom; its flange is below all ribs and ports that it could meet."""
    each = body.brief.barrel
    centre = each.floor + each.piston.rise
    beside_port = each.radius - each.port_reach - each.passage.wall < box.half_length + 2
    above = each.underside if beside_port else centre
    return min(above - box.length - 1, min(each.base - each.rib_height, above) - box.flange - 2)


def spindle_mouth_level(body: CylinderBody, box: StuffingBox) -> float:
    lowest = min(body.chest.underside, body.brief.barrel.underside)
    return min(body.chest.inside_bottom - box.length - 1, lowest - box.flange - 2)


def foot_top(basis: Basis, body: CylinderBody, frame: Framing) -> float:
    """Low enough that a column's head, and a pillar's nut, pass under the ribs of the bottom."""
    each, pillars = body.brief.barrel, frame.pillars

    def under_ribs(distance: float) -> float:
        return each.base - 1.5 * max(0, 1 - distance / each.outer_radius) * each.rib_height

    over_column = min(each.underside - 2, under_ribs(frame.column.face) + each.wall)
    if pillars is None:
        return over_column
    nut = pillars.distance - pillars.thread.reach
    headroom = pillars.thread.stack + basis.room / 2 if nut < body.cover.radius + each.wall else 2
    return min(over_column, min(each.underside, under_ribs(nut)) - headroom)


def brackets_for(basis: Basis, body: CylinderBody, frame: Framing, flange: float) -> Brackets:
    """As high as the bending asks, and thicker than the walls only where the barrel is too short for that."""
    stage, each, wall = body.brief.stage, body.brief.barrel, body.brief.walls.flat
    sheet, column, pillars = basis.sheet.under(f"{stage.name}.foot"), frame.column, frame.pillars
    load = (
        named("steam_load", strength.piston_force.of(stage.bore, stage.admission - stage.back_pressure)) / 2
    )
    support = max(column.face + column.depth / 2, pillars.distance if pillars else 0)
    arm = named(
        "arm", float(max(support - 0.85 * each.outer_radius, each.wall)), note="from barrel to support"
    )
    highest = body.top - flange - 2
    between_nuts = pillars.offset - pillars.thread.reach if pillars else column.half_width
    stress = named("stress", 0.9 * GREATEST_BRACKET_STRESS * KGF_CM2, "MPa", "nine tenths of the limit")
    section = named("section", 6 * load * arm / stress, "mm3", "thickness·height² of both brackets")
    room = named("greatest_height", float(highest - each.base), note="up to the cover's flange")
    most = min(between_nuts, 0.45 * each.outer_radius + wall / 2)
    thickness = sheet.size("bracket.thickness", section / 2 / room**2, floor=wall, least=2, most=most)
    height = sheet.size(
        "bracket.height",
        root(section / 2 / thickness),
        floor=each.bottom + each.stroke / 4,
        least=each.bottom + 2,
        most=room,
    )
    found = sheet.rule(castings.bracket_stress, load, arm, 2 * thickness, height)
    sheet.check("bracket.stress", found, GREATEST_BRACKET_STRESS, "kgf/cm2")
    return Brackets(most - thickness / 2, thickness, each.base + height)


def feet_for(frame: Framing, facing: int, thickness: float) -> tuple[Foot, ...]:
    column, pillars, feet = frame.column, frame.pillars, []
    for side in (1, -1):
        sign, edges, half_width = side * facing, [], 0.0
        studs, holes = [], []
        if side in frame.column_sides:
            edges += [column.face, column.face + column.depth]
            half_width = column.flange_half_width
            studs.append((sign * (column.face + column.depth / 2), column.head_joint))
        if pillars and side in pillars.sides:
            pad = pillar_pad(pillars)
            edges += [pillars.distance - pad, pillars.distance + pad]
            half_width = max(half_width, pillars.offset + pad)
            holes += [
                (x, sign * pillars.distance, pillars.thread.diameter)
                for x in (pillars.offset, -pillars.offset)
            ]
        feet.append(
            Foot(sign * min(edges), sign * max(edges), half_width, thickness, tuple(studs), tuple(holes))
        )
    return tuple(feet)
