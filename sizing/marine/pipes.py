"""The flanges of steam pipes, and the branches and bosses of a cylinder."""

import math

from steamwright.sizing.cylinders.barrels import Barrel
from steamwright.sizing.cylinders.castings import Cylinder
from steamwright.sizing.cylinders.pipes import Branch, Flange
from steamwright.sizing.frames import ORIGIN, Point2, at, towards_y
from steamwright.sizing.marine.barrels import Walls, studded_joint
from steamwright.sizing.marine.basis import Basis
from steamwright.sizing.marine.chests import ChestBrief
from steamwright.sizing.marine.formulas import castings, steam
from steamwright.sizing.marine.ports import Ports
from steamwright.sizing.marine.source import book
from steamwright.sizing.terms import named, smallest
from steamwright.sizing.traced_threads import measure
from steamwright.sizing.units import KGF_CM2, round_up
from steamwright.sizing.valves.chests import Chest, FlatChest

COPPER_STRESS = 200 * KGF_CM2  # proposed, for a hot brazed pipe
JACKET_INLET, JACKET_DRAIN = 18, 12  # mm, within the ranges of VI.1
BOSS_ANGLE = 25  # degrees to each side of the line of the shaft, away from the chest


def flanges(basis: Basis, ports: dict[str, Ports], walls: Walls) -> list[Flange]:
    """The main steam flange, then each stage's exhaust flange, which is also the next stage's inlet."""
    sheet, first = basis.sheet, basis.stages[0]
    speed = sheet.choose(f"{first.name}.inlet.steam_speed", (30, 40), book("III, Table 8"), "m/s", least=15)
    rule = sheet.rule(steam.pipe_bore, first.bore, basis.main.piston_speed, speed)
    main = sheet.size(
        f"{first.name}.inlet.bore",
        rule,
        floor=max(8, first.bore / 6),
        least=5,
        most=min(0.6 * first.bore, 0.8 * basis.main.stroke),
    )
    openings = [(f"{first.name}.inlet", main, first.wall_pressure)]
    for stage, following in zip(basis.stages, (*basis.stages[1:], None), strict=True):
        pressure = (following or basis.stages[-1]).wall_pressure
        openings.append((f"{stage.name}.exhaust", ports[stage.name].exhaust_bore, pressure))
    return [pipe_flange(basis, *opening, walls.flat) for opening in openings]


def pipe_flange(basis: Basis, name: str, bore: float, pressure: float, wall: float) -> Flange:
    sheet = basis.sheet.under(name)
    stud = basis.threads.by_diameter(sheet, "stud", smallest(bore / 25 + 10, bore / 6 + 2))
    thickness = named("pipe_wall", pipe_wall(bore, pressure))
    least_radius = bore / 2 + max(thickness + measure(stud, "reach"), wall / 2 + stud.diameter)
    return Flange(
        bore, studded_joint(sheet, stud, bore / 2, least_radius, pressure, 6, round_up(1.1 * stud.diameter))
    )


def pipe_wall(bore: float, pressure: float) -> float:
    return round_up(castings.warship_wall.of(bore, pressure, COPPER_STRESS) + 1.5)


def branches(basis: Basis, brief: ChestBrief, chest: Chest) -> tuple[Branch, Branch]:
    """The inlet and the exhaust, on opposite sides at half stroke."""
    wall, side, barrel = brief.walls.flat, brief.exhaust_side, brief.barrel

    def branch(name: str, flange: Flange, x: float, sign: int, beyond: float, inner: float) -> Branch:
        if x - flange.radius < brief.cover_radius:
            beyond = max(beyond, brief.cover_radius)
        face = round_up(beyond + basis.room / 2 + flange.cast_thickness + wall)
        return Branch(
            name, at(x, sign * face).facing(towards_y(sign)), flange.bore, wall, face - inner, flange
        )

    if isinstance(chest, FlatChest):
        inlet_axis = chest.face + brief.inlet.bore / 2 + 1
        return (
            branch("inlet", brief.inlet, inlet_axis, -side, chest.half_width, chest.half_breadth - 1),
            branch(
                "exhaust",
                brief.exhaust,
                brief.flat_exhaust_axis,
                side,
                chest.half_width,
                barrel.passage.breadth / 2 - 1,
            ),
        )
    return (
        branch("inlet", brief.inlet, chest.axis, -side, max(chest.belt_radius + wall, chest.cover.radius), 0),
        branch(
            "exhaust",
            brief.exhaust,
            chest.axis,
            side,
            chest.half_width,
            chest.duct_start + chest.duct_depth / 2,
        ),
    )


def radial_boss(
    name: str, side: int, face: float, bore: float, wall: float, level: float, to_radius: float
) -> Branch:
    frame = ORIGIN.turned(180 + side * BOSS_ANGLE).moved(face, 0, level).facing("+x")
    return Branch(name, frame, bore, min(wall, bore), face - to_radius)


def end_holes(barrel: Barrel, bore: float) -> tuple[Point2, Point2]:
    """The level of a hole just beyond the rings at each end, and the radius to which it is drilled."""
    head = barrel.bore_top + 0.75 + bore / 2, barrel.radius - bore / 2
    return head, (barrel.bore_bottom - 0.75 - bore / 2, barrel.radius - 0.75 * bore)


def bosses(brief: ChestBrief, chest: Chest) -> tuple[Branch, ...]:
    """Drilled bosses for relief valves, drains and jacket steam."""
    barrel, wall = brief.barrel, brief.walls.flat
    face = boss_reach(barrel, brief.cover_radius)

    def radial(name: str, side: int, bore: float, level: float, to_radius: float) -> Branch:
        return radial_boss(name, side, face, bore, wall, level, to_radius)

    relief, drain = barrel.relief_bore, barrel.drain_bore
    drain_level = min(barrel.floor + drain / 2, barrel.bore_bottom - drain / 2) - 0.75
    head, crank = end_holes(barrel, relief)
    found = [
        radial("relief valve, head end", 1, relief, *head),
        radial("relief valve, crank end", 1, relief, *crank),
        radial("cylinder drain", -1, drain, drain_level, barrel.radius - 0.75 * drain),
    ]
    if liner := barrel.liner:
        inlet_level = barrel.bore_top - liner.belt - JACKET_INLET
        drain_level = barrel.bore_bottom + liner.belt + JACKET_DRAIN / 2 + 1
        found += [
            radial("jacket steam", -1, JACKET_INLET, inlet_level, barrel.jacket_radius),
            radial("jacket drain", -1, JACKET_DRAIN, drain_level, barrel.jacket_radius),
        ]
    level = chest.inside_bottom + drain / 2 + 0.75
    if isinstance(chest, FlatChest):
        drain = min(drain, brief.inlet.bore)
        side = -brief.exhaust_side
        frame = at(chest.face + drain / 2 + 1, side * (chest.half_breadth + 2 * wall), level).facing(
            towards_y(side)
        )
        return *found, Branch("chest drain", frame, drain, min(wall, drain), 2 * wall + 1)
    frame = at(chest.axis + chest.neck_radius + wall, 0, level).facing("+x")
    depth = chest.neck_radius + wall - math.sqrt(chest.shoulder_radius**2 - drain**2)
    return *found, Branch("chest drain", frame, drain, min(wall, drain), depth)


def boss_reach(barrel: Barrel, cover_radius: float) -> float:
    return max(barrel.outer_radius + barrel.wall, cover_radius) + 2


def half_width(cylinder: Cylinder, pipe_radius: float) -> float:
    """What a pipe at half stroke must pass."""
    feet = max(abs(foot.outer) for foot in cylinder.feet) if -pipe_radius < cylinder.brackets.top else 0
    return max(cylinder.cover.radius, cylinder.chest.half_width, feet)
