"""The main valve of a Meyer or Rider piston valve."""

import cadquery as cq
import shapely

from steamwright.parts.annotations import Roughness, note
from steamwright.parts.drawing import Drawing, Making
from steamwright.parts.fasteners.holes import key_slot
from steamwright.parts.part import Shape
from steamwright.parts.solids import box, cut, rod, turned, union
from steamwright.parts.valves.helices import helical_band
from steamwright.parts.valves.ported_valves import note_helices
from steamwright.parts.valves.slide_valves import draw_ring_grooves, note_laps
from steamwright.sizing.fasteners import fits
from steamwright.sizing.frames import ORIGIN, at
from steamwright.sizing.materials import FINE_CAST_IRON
from steamwright.sizing.valves.ported_valves import PortedPistonValve, Way
from steamwright.sizing.valves.slide_valves import Span, at_end

FEATHER = ORIGIN.turned(-90)  # a key lies on its frame's +Y, and this one towards the spindle
RIB_ANGLES = (90, 180, 270)  # the spindle's rib is the fourth


def _ring(inner: float, outer: float, levels: Span) -> shapely.Polygon:
    return shapely.box(inner, levels[0], outer, levels[1])


def _web_half_width(valve: PortedPistonValve) -> float:
    return valve.wall / 2 + (valve.feather.width / 2 if valve.feather else 0)


def _spindle_rib(valve: PortedPistonValve) -> cq.Shape:
    web = box((valve.bore / 2, valve.spindle_offset), _web_half_width(valve), valve.edges)
    if valve.feather:  # the keyway's walls come right in to the bore
        web = box((valve.feather.bottom - 1, valve.spindle_offset), _web_half_width(valve), valve.edges)
    return union(web, rod(valve.hub_diameter, valve.edges, at(valve.spindle_offset)))


def _steam_way(valve: PortedPistonValve, sign: int, way: Way, spindle_rib: cq.Shape) -> list[cq.Shape]:
    (inner, outer), radius, bore = valve.gallery_radii, valve.diameter / 2, valve.bore / 2
    slot = at_end(sign, *way.slots[0])
    section = _ring(inner, outer, at_end(sign, *way.gallery)) | _ring(
        outer, radius + 1, at_end(sign, *way.mouths[0])
    )
    ribs = [box((0, radius + 2), valve.wall / 2, valve.edges, ORIGIN.turned(angle)) for angle in RIB_ANGLES]
    if not valve.teeth:
        return [cut(turned(section | _ring(bore - 1, inner, slot)), spindle_rib, *ribs)]
    middles = (360 * (index + 0.5) / valve.teeth for index in range(valve.teeth))
    slots = [helical_band((bore - 1, inner + 0.5), slot, sign * way.slope, way.arc, each) for each in middles]
    return [cut(turned(section), spindle_rib), *slots]


def ported_piston_valve(valve: PortedPistonValve) -> Shape:
    radius, bore, (bottom, top), ring = valve.diameter / 2, valve.bore / 2, valve.edges, valve.ring
    heads = ((bottom, valve.lands[0][1]), (valve.lands[1][0], top))
    section = shapely.union_all(
        [_ring(0, bore + valve.wall, valve.edges), *(_ring(0, radius, head) for head in heads)]
    )
    for level in valve.ring_levels:
        section -= _ring(ring.groove_radius, radius, (level, level + ring.height))
    rib = _spindle_rib(valve)
    cores = [rod(valve.bore, valve.edges), rod(valve.spindle, valve.edges, at(valve.spindle_offset))]
    if valve.feather:
        cores.append(key_slot(valve.feather, FEATHER.moved(z=(bottom + top) / 2)))
    body = cut(union(turned(section), rib), *cores)
    ways = [
        core
        for sign, way in zip((1, -1), valve.ways, strict=True)
        for core in _steam_way(valve, sign, way, rib)
    ]
    return Shape(cut(body, *ways), FINE_CAST_IRON, Making.CAST, _drawing(valve))


def _drawing(valve: PortedPistonValve) -> Drawing:
    drawing, (bottom, top), ring = Drawing("+y"), valve.edges, valve.ring
    radius, spindle, (inner, outer) = valve.diameter / 2, at(valve.spindle_offset), valve.gallery_radii
    # A Rider valve's section passes through the middle of a slot, and a Meyer valve's between the ribs.
    frame = ORIGIN.turned(180 / (valve.teeth or 4) - 90)
    section = drawing.section("-x", frame=frame)
    section.diameter(valve.diameter, top, fit=fits.LOOSE.shaft, label="both ends")
    section.diameter(valve.bore, bottom, fit=fits.RUNNING.hole, finish=Roughness.SLIDING)
    section.diameter(2 * inner)
    section.diameter(2 * outer, sum(valve.ways[0].gallery) / 2, label="both galleries")
    section.diameter(2 * ring.groove_radius, min(valve.ring_levels) + ring.height / 2, label="all grooves")
    section.length("z", bottom, top, fit=fits.TIMING.shaft)
    section.face("-z", bottom)
    section.face("+z", top)
    for sign, laps, way in zip((1, -1), (valve.head, valve.crank), valve.ways, strict=True):
        end, mouth, slot = valve.edges[sign > 0], way.mouths[0], way.slots[0]
        for level in valve.land(laps):
            section.length("z", end, sign * level, radius, fit=fits.TIMING.shaft)
        section.length("z", sign * mouth[0], sign * mouth[1], radius)
        if slot != mouth:
            section.length("z", end, sign * slot[1], valve.bore / 2, "slot", fits.TIMING.shaft)
            section.length("z", sign * slot[0], sign * slot[1], valve.bore / 2)
            section.from_datum("z", end, *(sign * level for level in way.gallery), near=-outer)
    draw_ring_grooves(section, valve)

    across = drawing.slice("+z", sum(valve.ways[0].mouths[0]) / 2, "through a mouth")
    across.diameter(valve.spindle, frame=spindle, fit=fits.LOOSE.hole, label="through")
    across.diameter(valve.hub_diameter, frame=spindle)
    across.length("x", 0, valve.spindle_offset, 0)
    across.across("y", _web_half_width(valve), (inner + valve.spindle_offset) / 2)
    if valve.feather:
        across.across("y", valve.feather.width / 2, valve.feather.top, fit=fits.KEY_IN_SHAFT.hole)
        across.length("x", 0, valve.feather.top, valve.feather.width / 2)
        across.callout(note("3 ribs {} thick\nat each end", valve.wall), (-outer, valve.wall / 2, 0))
    else:
        note_helices(drawing, "slot", valve.ways[0].arc, *(way.slope for way in valve.ways))
        drawing.note(f"{valve.teeth} slots at each end, equally spaced, with the spindle between two")
    note_laps(drawing, valve)
    drawing.note("Outside admission. Walls {}", valve.wall)
    return drawing
