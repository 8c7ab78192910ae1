"""Where each cylinder stands along the shaft, and how its crank is set and balanced."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import accumulate, pairwise

from steamwright.sizing.cylinders.castings import Cylinder
from steamwright.sizing.marine import cranks, pipes
from steamwright.sizing.marine.ballast import Room, ballast, room_on
from steamwright.sizing.marine.basis import Basis
from steamwright.sizing.marine.counterweights import counterweights, greatest_radius
from steamwright.sizing.marine.framing import Framing
from steamwright.sizing.marine.gear import GearParts
from steamwright.sizing.marine.layout import Unit
from steamwright.sizing.marine.masses import UnitMasses, crank_mass, unit_masses
from steamwright.sizing.marine.running_gear import RunningGear
from steamwright.sizing.running_gear.crankshafts import Throw
from steamwright.sizing.terms import largest, named


def _reach(casting: Cylinder, frame: Framing, gear: GearParts, bearing_end: float, towards: int) -> float:
    """From a cylinder's axis along its own X, without its mountings."""
    if towards < 0:
        bosses = pipes.boss_reach(casting.barrel, casting.cover.radius) + casting.barrel.relief_bore / 2
        return max(bearing_end, frame.half_length, bosses)
    branches = casting.inlet, casting.exhaust
    flanges = (each.face.origin[0] + each.flange.radius for each in branches if each.flange)
    return max(casting.chest.far_end, casting.chest.axis + gear.half_width, *flanges)


def _placed(
    basis: Basis,
    unplaced: Sequence[Unit],
    gear: GearParts,
    frame: Framing,
    bearing_end: float,
    masses: Mapping[str, UnitMasses],
    rooms: Mapping[str, Room],
) -> tuple[Unit, ...]:
    """From aft, each with its place and the angle of its crank."""
    sheet, limits, clear = basis.sheet, [], []
    for aft, own in pairwise(unplaced):
        facing = ((aft, aft.side), (own, -own.side))
        bare = [float(_reach(unit.cylinder, frame, gear, bearing_end, way)) for unit, way in facing]
        mounted = [
            float(max(least, *(each.reach((way, 0)) for each in unit.mountings)))
            for least, (unit, way) in zip(bare, facing, strict=True)
        ]
        limits.append(sum(bare) + float(basis.room))
        clear.append(
            named("neighbour", mounted[0], note="its reach forward of its axis")
            + named("own", mounted[1], note="this cylinder's reach aft")
            + basis.room
        )
    names, wanted = [unit.name for unit in unplaced], list(clear)
    if basis.duty.is_schlick:
        reciprocating = {name: masses[name].reciprocating for name in names}
        plan = cranks.schlick_plan(sheet, reciprocating, clear, [rooms[name].least_mass for name in names])
        wanted = [
            largest(least, named("for_balance", round(gap, 3)))
            for least, gap in zip(clear, plan[cranks.GAPS].tolist(), strict=True)
        ]
    gaps = [
        sheet.size(
            f"{name}.spacing",
            gap,
            least=least,
            most=max(2 * least, 1.1 * gap),
            note="to the next cylinder aft",
        )
        for name, gap, least in zip(names[1:], wanted, limits, strict=True)
    ]
    if basis.duty.is_schlick:
        wanted = plan[cranks.BALLAST].tolist()
        weights = [ballast(basis, name, rooms[name], mass) for name, mass in zip(names, wanted, strict=True)]
        unplaced = [
            replace(unit, ballast=each, ballast_level=rooms[unit.name].floor)
            for unit, each in zip(unplaced, weights, strict=True)
        ]
        angles = cranks.schlick_angles(
            sheet, reciprocating, plan, gaps, [each.mass if each else 0 for each in weights]
        )
    else:
        angles = cranks.plain_angles(sheet, names)
    places = accumulate(map(float, gaps), initial=0.0)
    return tuple(
        replace(unit, x=x, crank=angles[unit.name]) for unit, x in zip(unplaced, places, strict=True)
    )


def set_out(
    basis: Basis,
    unplaced: Sequence[Unit],
    gear: GearParts,
    frame: Framing,
    bearing_end: float,
    throw: Throw,
    running: Mapping[str, RunningGear],
    estimates: Mapping[str, float],
) -> tuple[Unit, ...]:
    """Placed, and balanced if that is wanted. `running` and the `estimates` of its masses go by stage."""
    if basis.duty.balance == "none":
        return _placed(basis, unplaced, gear, frame, bearing_end, {}, {})
    crank, masses, rooms = crank_mass(basis, throw), {}, {}
    for unit in unplaced:
        masses[unit.name] = unit_masses(basis, unit.name, estimates[unit.stage], crank, running[unit.stage])
        rooms[unit.name] = room_on(basis, running[unit.stage], frame)
    units = _placed(basis, unplaced, gear, frame, bearing_end, masses, rooms)
    most = greatest_radius(basis, throw, running["hp"].connecting_rod)
    weights = counterweights(basis, throw, most, units, masses)
    return tuple(replace(unit, counterweight=weights.get(unit.name)) for unit in units)
