"""The cylinder castings: barrel, valve chest or boxes, bosses, rear cover and nose."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

from steamwright.sizing.cylinders.barrels import Barrel
from steamwright.sizing.cylinders.castings import (
    AnyCylinder,
    Brackets,
    Cylinder,
    FourValveCylinder,
    Nose,
    Saddle,
)
from steamwright.sizing.cylinders.covers import GlandCover, Lantern, RoundCover, gland_cover
from steamwright.sizing.cylinders.glands import StuffingBox
from steamwright.sizing.cylinders.pipes import Branch, Flange
from steamwright.sizing.fasteners.joints import Joint
from steamwright.sizing.frames import at, towards_y
from steamwright.sizing.marine import pipes
from steamwright.sizing.marine.barrels import Walls, barrel, cylinder_cover
from steamwright.sizing.marine.basis import Basis
from steamwright.sizing.marine.chests import ChestBrief
from steamwright.sizing.marine.cylinders import CylinderBody, spindle_mouth_level
from steamwright.sizing.marine.gear import GearParts
from steamwright.sizing.marine.mountings import INDICATOR_BORE, Mounting, fitted_out, mounted
from steamwright.sizing.marine.ports import Ports
from steamwright.sizing.marine.stages import Stage
from steamwright.sizing.running_gear.pistons import Piston
from steamwright.sizing.slide_valve.brief import FittedChest, ValveDesign
from steamwright.sizing.slide_valve.cylinder import lifted, past_cover, valve_side, with_tail_box
from steamwright.sizing.stationary.four_valves import Rocking, corliss_boxes, drop_boxes
from steamwright.sizing.stationary.frames import Footing, flange_joint, pair_or_one
from steamwright.sizing.terms import largest, named
from steamwright.sizing.traced_threads import measure
from steamwright.sizing.units import round_up
from steamwright.sizing.valves.chests import FlatChest


@dataclass(frozen=True)
class Socket:
    """What a cylinder's nose is bolted to."""

    bore_radius: float
    joint: Joint

    @property
    def radius(self) -> float:
        return self.joint.radius + self.joint.thread.reach


@dataclass(frozen=True, eq=False)
class CylinderBrief:
    basis: Basis
    stage: Stage
    walls: Walls
    piston: Piston
    ports: Ports
    flanges: tuple[Flange, Flange]
    exhaust_side: int
    is_horizontal: bool
    rod_box: StuffingBox
    socket: Socket | None  # None for a cylinder on its own
    tail_box: StuffingBox | None = None  # in the rear cover
    carried: float = 0.0  # the force of a second cylinder, if the tail leads to one


@dataclass(frozen=True)
class Cast:
    casting: AnyCylinder
    mountings: tuple[Mounting, ...]
    cover: GlandCover | None  # if a rod passes it; its lantern has no height yet
    fitted: FittedChest | None = None


def _rear_cover(brief: CylinderBrief, body: Barrel) -> tuple[RoundCover, float, GlandCover | None]:
    """The plain cover and its level, and what it becomes with a distance piece or a tail guide."""
    basis, stage, wall, box = brief.basis, brief.stage, brief.walls.barrel, brief.tail_box
    cover, top = cylinder_cover(basis, lifted(stage, body, brief.carried), body, brief.walls.stud)
    if box is None:
        return cover, top, None
    stud = cover.joint.thread
    if brief.carried:  # outside the nuts, which are reached through the windows
        radius = round_up(
            max(cover.joint.radius + stud.reach, box.half_length + 3, cover.radius + 1 - wall), 1
        )
        cover = replace(cover, radius=radius + wall)
        joint = flange_joint(basis, f"{stage.name}.distance_piece", radius + wall, brief.carried, wall)
        return (
            cover,
            top,
            replace(gland_cover(cover, box), lantern=Lantern(radius, wall, 0, (0, 0, 0), joint)),
        )
    most = named("inside_nuts", float(cover.joint.radius - stud.reach - cover.wall))
    least = named("for_gland", float(max(box.half_length + 3, 1.2 * box.rod)))
    if least > most:
        basis.sheet.refuse(
            "tail_rod", "its guide has no room between the cover's nuts", "Set tail_rod = false"
        )
    bore = basis.sheet.size(f"{stage.name}.tail_guide.bore", 2 * least, least=2 * least, most=2 * most)
    return cover, top, replace(gland_cover(cover, box), lantern=Lantern(bore / 2, cover.wall, 0, (0, 0, 0)))


def _indicator_bosses(body: Barrel, reach: float, wall: float, side: str) -> Iterator[Branch]:
    bore = min(INDICATOR_BORE, body.relief_bore)
    for end, (level, radius) in zip(("head", "crank"), pipes.end_holes(body, bore), strict=True):
        face = at(z=level).facing(side).moved(z=reach)
        yield Branch(f"indicator cock, {end} end", face, bore, min(wall, bore), reach - radius)


def _lying_drains(body: Barrel, reach: float, wall: float) -> Iterator[Branch]:
    """Drilled level into the lowest part of each end, and of the jacket."""

    def drain(name: str, bore: float, radius: float, level: float) -> Branch:
        return Branch(
            name, at(-reach, radius - bore / 2 - 0.75, level).facing("-x"), bore, min(wall, bore), reach
        )

    head, crank = pipes.end_holes(body, body.drain_bore)
    yield drain("drain, head end", body.drain_bore, body.radius, head[0])
    yield drain("drain, crank end", body.drain_bore, body.radius, crank[0])
    if body.liner:
        yield drain("jacket drain", pipes.JACKET_DRAIN, body.outer_radius - body.wall, body.stroke / 8)


def _lying_bosses(
    brief: CylinderBrief, body: Barrel, cover: RoundCover, usual: tuple[Branch, ...]
) -> tuple[Branch, ...]:
    reach, wall = pipes.boss_reach(body, cover.radius), brief.walls.flat
    kept = [boss for boss in usual if boss.name.startswith("relief")]
    if body.liner:
        kept.append(
            pipes.radial_boss("jacket steam", 1, reach, pipes.JACKET_INLET, wall, 0, body.jacket_radius)
        )
    return *kept, *_lying_drains(body, reach, wall), *_indicator_bosses(body, reach, wall, "-y")


def _flange_thickness(brief: CylinderBrief) -> float:
    least = measure(brief.walls.stud, "tapped_depth") + 2
    wall, name = brief.walls.barrel, f"{brief.stage.name}.flange"
    return brief.basis.sheet.size(name, 1.3 * wall, least=least, most=4 * wall + 10)


def _with_nose(brief: CylinderBrief, casting: AnyCylinder, mountings: tuple[Mounting, ...]) -> AnyCylinder:
    """The nose is below ports, ribs and mountings, and the stuffing box's flange is below the nose."""
    body, box = casting.barrel, casting.rod_box
    lowest = min(body.underside, body.base - body.rib_height)
    lowest = min(
        [lowest, *(each.face.origin[2] - each.piece.radius for each in mountings if each.face.origin[2] < 0)]
    )
    nose = None
    if socket := brief.socket:
        inner = math.floor(min(socket.bore_radius - body.wall / 2, body.outer_radius - body.wall))
        nose = Nose(0, inner, socket.bore_radius, socket.joint)
        nose = replace(nose, face=-round_up(nose.thickness + 2 - lowest, 1))
        if nose.inner < box.half_length + 2:
            lowest = nose.face - nose.spigot_length
    mouth = min(body.underside - box.length - 1, lowest - box.flange - 2)
    return replace(casting, nose=nose, rod_mouth=-round_up(-mouth, 1))


def slide_valve_cylinder(
    brief: CylinderBrief,
    design: ValveDesign,
    gear: GearParts,
    least_axis: float,
    spindle_tail: StuffingBox | None = None,
) -> Cast:
    basis, stage = brief.basis, brief.stage
    body = barrel(basis, stage, brief.piston, brief.ports.passage, brief.walls)
    cover, top, rear = _rear_cover(brief, body)
    beside = brief.socket.radius if brief.socket else 0.0
    least_axis = largest(least_axis, named("for_nose", float(beside + gear.half_width + basis.room / 2)))
    if spindle_tail:
        least_axis = past_cover(least_axis, cover, spindle_tail, basis.room)
    sizes = *brief.flanges, brief.exhaust_side, cover.radius, beside, least_axis
    around = ChestBrief(stage, body, brief.ports, brief.walls, gear, *sizes)
    side = valve_side(basis.sheet.under(stage.name), design, basis, around)
    chest, has_two = side.fitted.chest, side.fitted.exhaust_valve is not None
    casting = Cylinder(
        body,
        top,
        _flange_thickness(brief),
        cover,
        chest,
        brief.rod_box,
        0,
        gear.guide,
        -round_up(-spindle_mouth_level(CylinderBody(around, cover, top, chest), gear.guide.box)),
        (),
        0,
        Brackets(0, 0, 0),
        side.inlet,
        side.exhaust,
        _lying_bosses(brief, body, cover, side.bosses)
        if brief.is_horizontal and not has_two
        else side.bosses,
        second_spindle=side.second_spindle,
        has_exhaust_chest=has_two,
    )
    if spindle_tail and isinstance(chest, FlatChest):
        casting = with_tail_box(casting, spindle_tail)
    casting, mountings = (fitted_out if brief.is_horizontal or has_two else mounted)(basis, stage, casting)
    return Cast(_with_nose(brief, casting, mountings), mountings, rear, side.fitted)


def four_valve_cylinder(brief: CylinderBrief, rocking: Rocking) -> tuple[Cast, float]:
    """Also the least x that it leaves for the levers."""
    basis, stage, wall = brief.basis, brief.stage, brief.walls.flat
    body = barrel(basis, stage, brief.piston, brief.ports.passage, brief.walls)
    cover, top, rear = _rear_cover(brief, body)
    reach = pipes.boss_reach(body, cover.radius)
    clear = max(reach, brief.socket.radius if brief.socket else 0)
    size = corliss_boxes if rocking.valve == "corliss" else drop_boxes
    boxes, least = size(basis, stage, brief.walls, body, rocking, clear, brief.flanges)
    branches = []
    for name, box, flange in zip(("inlet", "exhaust"), boxes, brief.flanges, strict=True):
        if flange.radius + box.bonnet.plain.radius + 2 > box.level:
            cause = "its flange has no room between the valves"
            basis.sheet.refuse(
                f"{stage.name}.{name}.bore", cause, 'Choose a longer stroke, or valve = "rider"'
            )
        face = round_up(box.belt[1] + 2 * wall + flange.cast_thickness + basis.room / 2)
        # The stop valve then lies across the engine.
        frame = at(y=box.side * face).facing(towards_y(box.side)).turned(90)
        branches.append(Branch(name, frame, flange.bore, wall, face - box.belt[1] + 1, flange))
    ends = zip(("head", "crank"), pipes.end_holes(body, body.relief_bore), strict=True)
    bosses = [
        pipes.radial_boss(f"relief valve, {end} end", 0, reach, body.relief_bore, wall, *hole)
        for end, hole in ends
    ]
    if body.liner:
        bosses += [
            pipes.radial_boss("jacket steam", 1, reach, pipes.JACKET_INLET, wall, 0, body.jacket_radius),
            pipes.radial_boss("jacket drain", -1, reach, pipes.JACKET_DRAIN, wall, 0, body.jacket_radius),
        ]
    bosses += _indicator_bosses(body, reach, wall, "+x")
    sizes = body, top, _flange_thickness(brief), cover, (boxes[0], boxes[1]), brief.rod_box, 0.0
    casting, mountings = fitted_out(
        basis, stage, FourValveCylinder(*sizes, branches[0], branches[1], tuple(bosses))
    )
    return Cast(_with_nose(brief, casting, mountings), mountings, rear), least


def least_height(casting: AnyCylinder, feet: Footing) -> float:
    """Of its axis over the foundation."""
    radii = [casting.cover.radius, casting.barrel.outer_radius + casting.barrel.counterbore]
    if isinstance(casting, FourValveCylinder):
        return max(*radii, casting.boxes[1].belt[1]) + feet.headroom
    return max(*radii, casting.nose.radius if casting.nose else 0) + feet.headroom


def on_saddles(casting: AnyCylinder, feet: Footing, height: float) -> AnyCylinder:
    body, reach = casting.barrel, feet.bolt.reach
    if isinstance(casting, FourValveCylinder):
        box, flange = casting.boxes[1], casting.exhaust.flange
        assert flange
        inner = round_up(flange.radius + 3, 1)
        outer = inner + round_up(1.5 * body.wall, 1)
        half = math.floor(box.level - box.bonnet.plain.radius - 3)
        half = min(half, round(0.35 * body.stroke))
        saddles = []
        for side in (1, -1):
            bolts = feet.bolts([(side * (outer + reach), z) for z in pair_or_one(half, feet)])
            x = (inner, outer) if side > 0 else (-outer, -inner)
            saddles.append(Saddle(x, half, round(0.3 * body.radius), None, height, body.wall, bolts))
        return replace(casting, saddles=tuple(saddles))
    half_x, half = math.floor(0.42 * body.outer_radius), round(max(0.2 * body.stroke, 1.2 * body.wall))
    points = [(x, z) for z in (half + reach, -half - reach) for x in pair_or_one(half_x, feet)]
    hollow = body.outer_radius + 1 if min(half_x, half) > 1.5 * body.wall else None
    top = round(body.radius + body.liner_wall + body.jacket) * 0.9
    return replace(
        casting,
        saddles=(Saddle((-half_x, half_x), half, top, hollow, height, body.wall, feet.bolts(points)),),
    )
