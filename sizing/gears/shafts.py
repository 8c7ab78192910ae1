"""A shaft with its gears and bearings: first its sizes and, once it is placed, its length and checks."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from steamwright.sizing.calculation import Calculation
from steamwright.sizing.fasteners.fittings import Keyway
from steamwright.sizing.fasteners.threads import ThreadPicker
from steamwright.sizing.gears import built_up, formulas
from steamwright.sizing.gears.bodies import size_body
from steamwright.sizing.gears.engagement import Lantern
from steamwright.sizing.gears.floors import Floors
from steamwright.sizing.gears.keys import key_step, key_width
from steamwright.sizing.gears.pedestals import Bearing, size_bearing
from steamwright.sizing.gears.source import JOURNALS, KEYS, SHAFTS
from steamwright.sizing.gears.stages import Member
from steamwright.sizing.gears.teeth import Cylindrical, Threaded
from steamwright.sizing.gears.wheels import Gear, Shaft, Step, SunkKey
from steamwright.sizing.gears.wishes import STUFFS
from steamwright.sizing.terms import named, smallest
from steamwright.sizing.units import KGF_CM2, round_up

JOURNAL_PRESSURE = 60  # kgf/cm², of steel on bronze; a collar takes half
OVER_THE_KEY = 0.45  # pitches, proposed: the least metal between a keyway and the roots
THINNEST = 0.6  # proposed: of the book's shaft, which may be cut down so far to pass through a small gear


@dataclass(frozen=True)
class Draft:
    """A shaft that has no place yet."""

    sheet: Calculation
    floors: Floors
    members: tuple[Member, ...]
    gears: tuple[Gear, ...]
    diameter: float
    key: SunkKey
    shoulder: float  # diameters; none where gear and shaft are one
    collar: float
    collar_width: float
    bearing: Bearing
    can_grow: bool

    @property
    def is_one_piece(self) -> bool:
        return not self.shoulder

    @property
    def radius(self) -> float:
        """Of all that is on it but the gears."""
        return max(self.collar, self.shoulder, self.bearing.shell.flange) / 2


def _largest_bore(member: Member) -> float:
    over = OVER_THE_KEY / (3 if isinstance(member.teeth, Threaded) else 1)  # a thread hoops its worm
    room, bore = member.room - over * float(member.pitch), 2 * member.room
    while bore > 0:
        width, height = (round_up(share * key_width(bore), key_step(bore)) for share in (1, 0.6))
        if width < bore and SunkKey(bore, 1, width, height).corner <= room:
            break
        bore = round_up(bore, 0.5) - 0.5
    return bore


def _diameter(
    sheet: Calculation, floors: Floors, members: Sequence[Member], fixed: float | None
) -> tuple[float, bool]:
    """And whether its gear is bored for it."""
    first = members[0]
    load = first.stage.load
    rule = sheet.rule(formulas.shaft_by_twist, load.powers[first.index], load.speeds[first.index])
    tightest = min(members, key=lambda each: each.room)
    pin, floor = sheet.pinned("shaft.diameter") or fixed, floors["shaft.diameter"]
    bore, wanted = _largest_bore(tightest), pin or max(THINNEST * rule.value, floor, 2)
    must_be_bored = fixed or len(members) > 1 or tightest.material in ("rawhide", "beech")
    if must_be_bored:
        tightest.make_room(0.7 * (wanted - bore), "the shaft")
    is_bored = wanted <= bore
    most = bore if is_bored else math.floor(20 * (tightest.room - 0.03 * tightest.pitch)) / 10
    if most < 0.5:
        tightest.make_room(1 - most, "a shaft")
    floor = min(max(floor, 2), most)
    found = fixed or rule
    return sheet.size("shaft.diameter", found, SHAFTS, floor=floor, least=min(1, most), most=most), is_bored


def _gear(name: str, member: Member, key: SunkKey | None, diameter: float, mate_end: float) -> Gear:
    teeth = member.teeth
    if isinstance(teeth, Lantern):
        return built_up.lantern(name, member, teeth, key)
    if key and isinstance(teeth, Cylindrical) and member.material in ("rawhide", "beech"):
        build = built_up.rawhide_pinion if member.material == "rawhide" else built_up.mortise_wheel
        return build(name, member, teeth, key)
    return Gear(name, size_body(member, teeth, key, diameter, mate_end))


def draft_shaft(
    sheet: Calculation,
    floors: Floors,
    members: dict[str, Member],
    mate_end: float = 0.0,
    fixed: float | None = None,
) -> Draft:
    """`members` are by the names of their parts. A ring must clear a pinion that reaches to `mate_end`."""
    own = tuple(members.values())
    diameter, is_bored = _diameter(sheet, floors, own, fixed)
    width, step = key_width(diameter), key_step(diameter)
    width = sheet.size("key.width", width, KEYS, step=step, least=width / 2, most=round_up(width, step))
    height = sheet.size(
        "key.height", 0.6 * width, KEYS, step=step, least=width / 3, most=round_up(0.6 * width, step)
    )
    key = SunkKey(float(diameter), 0, float(width), float(height))
    gears = tuple(
        _gear(name, each, key if is_bored else None, float(diameter), mate_end)
        for name, each in members.items()
    )

    rise = smallest(diameter / 16 + 5, diameter / 4)
    thrust = named("thrust", max(each.forces[1] for each in own), "N")
    pressed = formulas.thrust_collar.of(
        diameter, thrust, named("pressure", JOURNAL_PRESSURE / 2 * KGF_CM2, "MPa")
    )
    collar = sheet.size("shaft.collar", diameter + 2 * rise, JOURNALS, floor=pressed, least=diameter + rise)
    collar_width = sheet.size("shaft.collar_width", 0.6 * (collar - diameter), JOURNALS)
    room = min(2 * each.room - 0.1 * each.pitch for each in own)
    shoulder = math.floor(10 * min(round_up(diameter + 2 * rise), room)) / 10 if is_bored else 0
    first = own[0]
    picker, speed = ThreadPicker(first.stage.style.threads), first.stage.load.speeds[first.index]
    bearing = size_bearing(sheet.under("bearing"), diameter, speed, float(collar), picker)
    can_grow = not fixed and sheet.pinned("shaft.diameter") is None and floors["shaft.diameter"] <= diameter
    return Draft(
        sheet,
        floors,
        own,
        gears,
        float(diameter),
        key,
        shoulder,
        float(collar),
        float(collar_width),
        bearing,
        can_grow,
    )


def lay_shaft(draft: Draft, levels: Sequence[float], bearings: tuple[float, float], stub: int) -> Shaft:
    """Collars hold it in the first bearing, and the gears go on from the other end, up to a shoulder.

    `stub` is the side, -1 or 1, on which it runs on for a coupling; 0 for neither.
    """
    hubs = [[level + end for end in gear.keyed.hub] for gear, level in zip(draft.gears, levels, strict=True)]
    half, width = draft.bearing.shell.length / 2, draft.collar_width
    collars = [
        Step(draft.collar, bearings[0] - half - width, bearings[0] - half),
        Step(draft.collar, bearings[0] + half, bearings[0] + half + width),
    ]
    if draft.shoulder and bearings[0] < hubs[0][0]:
        collars.append(Step(draft.shoulder, collars[1].end, hubs[0][0], False))
    elif draft.shoulder:
        collars.insert(0, Step(draft.shoulder, hubs[-1][1], collars[0].start, False))
    keyways = [
        Keyway(key, sum(hub) / 2, 0)
        for gear, hub in zip(draft.gears, hubs, strict=True)
        if (key := gear.keyed.key)
    ]
    beyond = half + width + 1
    start, end = min(min(bearings) - beyond, hubs[0][0]), max(max(bearings) + beyond, hubs[-1][1])
    if stub:
        length = round_up(1.5 * draft.diameter + 4)
        start, end = (start, end + length) if stub > 0 else (start - length, end)
        middle = end - length / 2 if stub > 0 else start + length / 2
        keyways.append(Keyway(replace(draft.key, length=length - 3), middle, 0))
    return Shaft(draft.diameter, start, end, tuple(collars), tuple(keyways))


def check_shaft(draft: Draft, levels: Sequence[float], bearings: tuple[float, float]) -> None:
    """As if all forces lay in one plane, and added up."""
    sheet, (near, far), first = draft.sheet, sorted(bearings), draft.members[0]
    bending, reactions = 0.0, [0.0, 0.0]
    for member, gear, level in zip(draft.members, draft.gears, levels, strict=True):
        across, along = member.forces
        crown = gear.wheel.teeth.crown if gear.wheel.teeth else ((0.0, 0.0),)
        place, tilt = level + (crown[0][1] + crown[-1][1]) / 2, along * float(member.radius)
        share = (place - near) / (far - near)
        if 0 < share < 1:
            bending += across * share * (far - place) + tilt * max(share, 1 - share)
        else:
            bending += across * min(abs(place - near), abs(place - far)) + tilt
        for index, part in enumerate((1 - share, share)):
            reactions[index] += across * abs(part) + tilt / (far - near)
    stage, load = first.stage, first.stage.load
    moment = sheet.result("shaft.bending", bending / 1000, unit="N m", note="from the forces on the teeth")
    torque = formulas.shaft_torque.of(load.powers[first.index], load.speeds[first.index])
    diameter = sheet.term("shaft.diameter")
    stress = sheet.rule(formulas.shaft_stress, moment, torque, diameter)
    allowed = STUFFS[first.material if draft.is_one_piece else "steel"].shaft_stress
    pressure = named("bearing_load", max(reactions), "N") / (diameter * sheet.term("bearing.length"))
    lack = max(
        (stress.value / (allowed * KGF_CM2)) ** (1 / 3), math.sqrt(pressure / (JOURNAL_PRESSURE * KGF_CM2))
    )
    if lack > 1 and draft.can_grow:
        draft.floors.lift("shaft.diameter", round_up(lack * draft.diameter))
    if lack > 1 and stage.duty.power is None:
        stage.floors.lift("overload", max(stage.floors["overload"], 1) * 1.01 * lack**3)
    if lack > 1 and draft.is_one_piece and stage.is_free("module") and sheet.pinned("shaft.diameter") is None:
        stage.floors.lift("module", load.module)
    sheet.check("shaft.stress", stress, allowed, "kgf/cm2")
    sheet.check("bearing.pressure", pressure, JOURNAL_PRESSURE, "kgf/cm2", JOURNALS)
