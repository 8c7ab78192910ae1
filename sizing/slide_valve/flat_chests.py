"""The flat valves, each in its chest. All of these proportions are ours."""

import math
from dataclasses import replace

from steamwright.sizing.marine.chests import SMALLEST_FACE_PLATE_BORE, chest_cover
from steamwright.sizing.sheet import show
from steamwright.sizing.slide_valve import slots
from steamwright.sizing.slide_valve.brief import Brief, FittedChest
from steamwright.sizing.slide_valve.expansion import Expansion
from steamwright.sizing.slide_valve.slots import ExpansionValve, Mouths
from steamwright.sizing.terms import largest, named, smallest
from steamwright.sizing.units import round_up
from steamwright.sizing.valves import flat_proportions as flat
from steamwright.sizing.valves.chests import FlatChest
from steamwright.sizing.valves.flat_proportions import FlatBrief
from steamwright.sizing.valves.ported_valves import BackPlate, PortedValve, Way
from steamwright.sizing.valves.slide_valves import FlatValve, PortFace, Span, at_end

PLATE_PLAY = 0.5  # mm, between a loose back plate and the chest
DUCT_SHARE = 0.2  # of a gridiron's breadth, to each side of the middle: the way for its outer exhaust


def flat_chest(brief: Brief) -> FittedChest:
    sheet, design, around = brief.sheet, brief.design, brief.around
    timing, wall, ports = design.timing, around.walls.flat, design.wishes.form.ports
    own = FlatBrief(
        design.ports.breadth,
        timing.port / ports if ports > 1 else timing.port,
        timing.eccentric.throw,
        timing.head,
        timing.crank,
        wall,
        brief.basis.threads.near(0.5 * wall) if design.ports.bore >= SMALLEST_FACE_PLATE_BORE else None,
        brief.stock,
        around.gear.guide,
    )
    if design.expansion:
        main, expansion = _main_valve(brief, own, design.expansion)
        sweep = expansion.reach + design.expansion.eccentric.throw
        return FittedChest(_chest(brief, main, sweep, expansion.offset, expansion.half_depth), 0, expansion)
    if design.wishes.type == "triple":
        return _with_back_plate(brief, own)
    valve: FlatValve
    if design.wishes.type == "trick":
        valve = flat.trick_valve(sheet, own, timing.lip)
    else:
        valve = flat.penn_valve(sheet, own) if ports > 1 else flat.plain_valve(sheet, own)
    return FittedChest(_chest(brief, valve))


def _chest(
    brief: Brief, valve: FlatValve, sweep: float = 0, offset: float = 0, above: float = 0
) -> FlatChest:
    """Something else in it may sweep a length, and stand `above` a line `offset` from the valve's spindle."""
    sheet, around, room, face = brief.sheet, brief.around, brief.basis.room, valve.face
    barrel, wall, box, inlet = around.barrel, around.walls.flat, around.gear.guide.box, around.inlet.bore
    between_passages = barrel.port_level - barrel.passage.height
    if face.inner_edge + max(face.port, wall) + 2 > between_passages or face.outer_edge > barrel.port_level:
        cause = f"ports that span {show(2 * face.outer_edge, 'mm')} do not fit between the cylinder's ends"
        sheet.refuse("port.width", cause, "Choose a longer stroke, narrower ports or a piston valve")
    half_breadth = round_up(face.half_breadth + max(inlet / 4, room / 2))
    sweep = max(sweep, brief.sweep(valve, brief.design.timing.eccentric.throw), face.half_length)
    half_length = round_up(max(sweep + room / 2, inlet / 2 + 2))
    cover = chest_cover(brief.basis, around, half_breadth, half_length)
    flange = cover.joint.thread.tapped_depth + 2
    over_spindle = max(valve.hub_radius, brief.stock.washer.diameter / 2, above) + room / 2
    # The cover's studs pass over the stuffing box.
    over_spindle = max(over_spindle, box.outer_diameter / 2 + 1, box.bore / 2 + flange)
    outermost = named("outermost", float(valve.spindle_offset + offset), note="spindle, from the port face")
    least = largest(outermost + named("over_spindle", float(over_spindle)), float(inlet + flange + 3))
    depth = sheet.size("chest.depth", least, least=least, most=2 * least)

    behind_face = valve.spindle_offset + face.thickness + wall
    belt = max(
        around.flat_exhaust_axis + around.exhaust.bore / 2 + 1,
        barrel.outer_radius + barrel.passage.height / 2,
    )
    axis = brief.axis(
        belt + wall + barrel.passage.height + behind_face,
        max(around.cover_radius, around.frame_half_length) + room / 2 + behind_face,
    )
    return FlatChest(valve, axis, wall, half_breadth, half_length, depth, cover)


def _body(
    brief: Brief, own: FlatBrief, face: PortFace, wall: float, foot: float, cavity: float
) -> PortedValve:
    """Still without its ways and height."""
    offset, blank = flat.spindle_offset(own, cavity + wall, 0), Way((), (), ())
    sizes = wall, foot, cavity, brief.stock.thread.diameter, offset
    return PortedValve(face, own.head, own.crank, *sizes, (blank, blank), 0, 0, cavity + wall)


def _least_height(brief: Brief, valve: PortedValve, way: float) -> float:
    """The gallery passes over the spindle, and the spindle's nuts stay below the back."""
    over_spindle = max(valve.hub_radius + way + valve.wall, brief.stock.washer.diameter / 2 + 2)
    return round_up(valve.spindle_offset + over_spindle)


def _with_back_plate(brief: Brief, own: FlatBrief) -> FittedChest:
    """Two slots in the valve's back open under windows in the plate, as the outer edge opens the port."""
    sheet, lip, cover = brief.sheet, brief.design.timing.lip, own.cover
    widest = smallest(own.port - lip, own.shortest_land - lip - 1.5) / 2
    slot = sheet.size("valve.slot", smallest(own.opening, own.port / 3), least=1, most=widest)
    face = flat.with_exhaust_port(sheet, own, flat.port_face(sheet, own, lip + 2 * slot))
    face = replace(face, half_length=max(face.half_length, round_up(face.outer_edge + 2 * slot + cover, 1)))
    wall, foot = flat.wall_and_foot(sheet, own, face, 0.75 * own.shortest_land)
    valve = _body(brief, own, face, wall, foot, flat.cavity_height(sheet, own, foot))

    # One window in the middle serves the inner slots of both ends.
    ways: list[Way] = []
    windows: list[Span] = [(-slot / 2, slot / 2)]
    for sign, laps in valve.ends:
        inner = slot / 2 + laps.steam
        window = round_up(inner + slot + own.throw + cover, 0.5)
        outer, mouth = window + slot + laps.steam, face.outer_edge + laps.steam - lip
        mouths = ((mouth - 2 * slot, mouth),)
        ways.append(Way(mouths, mouths, ((inner, inner + slot), (outer, outer + slot))))
        windows.append(at_end(sign, window, window + slot))
    valve = replace(valve, ways=(ways[0], ways[1]), end_land=lip, height=_least_height(brief, valve, slot))
    thickness = sheet.size("back_plate.thickness", 1.5 * own.wall, least=3)
    covered = max(way.slots[-1][1] for way in ways) + own.throw + cover
    chest = _chest(brief, valve, covered, 0, valve.height - valve.spindle_offset + thickness + 2 * slot)
    plate = BackPlate(
        own.breadth / 2 + wall,
        chest.half_length - PLATE_PLAY,
        thickness,
        own.breadth / 2,
        tuple(sorted(windows)),
        chest.half_breadth - PLATE_PLAY,
        chest.depth - valve.height - PLATE_PLAY,
    )
    return FittedChest(chest, back_plate=plate)


def _main_body(brief: Brief, own: FlatBrief, width: float) -> tuple[PortedValve, list[Mouths]]:
    sheet, is_gridiron, duct = brief.sheet, brief.design.wishes.form.ports > 1, 0.0
    if is_gridiron:
        face, wall, foot, width, land = flat.double_ported_face(sheet, own)
        duct = round_up(DUCT_SHARE * own.breadth)
        cavity = flat.cavity_height(sheet, own, foot + wall, foot + wall + own.port / (2 * DUCT_SHARE))
    else:
        face = flat.with_exhaust_port(sheet, own, flat.port_face(sheet, own))
        wall, foot = flat.wall_and_foot(sheet, own, face, 0.75 * own.shortest_land)
        cavity = flat.cavity_height(sheet, own, foot)
    # The valve's end must never uncover the port (§ 13), nor the mouth run off the face.
    tight = largest(own.overtravel - width + own.cover, wall)
    end_land = sheet.size("valve.end_land", tight, least=tight)
    beyond = max(own.head.steam, own.crank.steam) + width + own.throw + min(own.cover, end_land / 2)
    face = replace(face, half_length=math.ceil(face.outer_edge + beyond))
    found: list[Mouths] = []
    for laps in (own.head, own.crank):
        mouths = risers = tuple(
            (edge + laps.steam, edge + laps.steam + width) for _, edge in face.steam_ports
        )
        if is_gridiron:  # the inner riser is wide, to make up for the duct that crosses it
            risers = ((face.inner_edge - laps.exhaust + wall, mouths[0][1] + land - wall), mouths[1])
        found.append((mouths, risers))
    return replace(_body(brief, own, face, wall, foot, cavity), end_land=end_land, duct=duct), found


def _main_valve(brief: Brief, own: FlatBrief, gear: Expansion) -> tuple[PortedValve, ExpansionValve]:
    sheet, stock, ports, width = brief.sheet, brief.stock, brief.design.ports, gear.passage
    valve, mouths = _main_body(brief, own, width)
    wall, lowest = valve.wall, _least_height(brief, valve, width)

    def spacing(over_back: float) -> float:
        return brief.spindle_spacing(named("for_valves", float(lowest + over_back - valve.spindle_offset)))

    if ports.rider:
        innermost = [wall / 2, wall / 2]
        ways, rider = slots.rider(
            sheet, gear, ports.rider, stock, ports.diameter, own.wall, mouths, innermost
        )
        offset = spacing(ports.diameter / 2)
        valve = replace(valve, ways=ways, height=valve.spindle_offset + offset, trough=ports.diameter / 2)
        return valve, slots.turned_valve(rider, stock, ports.rider, offset)
    sized = slots.meyer(sheet, gear, stock, own.cover, mouths)
    axis = wall + 1 + slots.nut_half_side(stock)
    offset = spacing(axis)
    height = valve.spindle_offset + offset - axis
    floor = max(valve.gallery_floor, height - wall - round_up(1.25 * width * len(mouths[0][0])))
    valve = replace(valve, ways=sized.ways, height=height, gallery_floor=floor)
    return valve, slots.plates(gear, sized, stock, wall, own.breadth, axis, offset)
