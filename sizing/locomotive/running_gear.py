"""Where axles, cylinders and valve gear lie. The driving axle is at x = 0."""

import cmath
import math
from dataclasses import dataclass, replace

from steamwright.sizing.calculation import Calculation
from steamwright.sizing.fasteners.threads import Thread
from steamwright.sizing.frames import Frame
from steamwright.sizing.locomotive import gear, motion, wheelsets
from steamwright.sizing.locomotive.cylinders import Steam
from steamwright.sizing.locomotive.duty import Duty
from steamwright.sizing.locomotive.formulas import duty as rules
from steamwright.sizing.locomotive.formulas import running
from steamwright.sizing.locomotive.frames import Horns
from steamwright.sizing.locomotive.gear import Arms, Placing, ValveGear
from steamwright.sizing.locomotive.motion import CouplingRod, Heads, Motion, Yoke
from steamwright.sizing.locomotive.planes import plane
from steamwright.sizing.locomotive.wheels import Cranks, Track, Tyre, Wheel
from steamwright.sizing.sheet import show
from steamwright.sizing.terms import largest, named
from steamwright.sizing.units import round_up
from steamwright.sizing.valves.stephenson import ARM_SWING

CLEAR = 15.0  # mm between parts that pass each other, proposed
OVER_RAILS = 60.0  # mm, proposed


@dataclass(frozen=True)
class Room:
    """What the running gear must keep clear of."""

    track: Track
    wheel: Wheel
    horns: Horns
    spring_reach: float
    firebox: float  # its length
    boiler: float  # its radius, if the cylinders must lie beside it
    pump_sweep: float
    bogie_top: float  # of its wheels
    bolster_top: float

    @property
    def tyre(self) -> Tyre:
        return self.wheel.tyre

    @property
    def height(self) -> float:
        return float(self.tyre.diameter / 2)

    @property
    def spacing(self) -> float:
        """The least between two axles."""
        return round_up(2 * self.tyre.reach + self.track.scaled(50), 10)

    @property
    def frame_faces(self) -> tuple[float, float]:
        middle, half = self.horns.journal.plane, float(self.horns.frame / 2)
        return middle - half, middle + half

    @property
    def hub_face(self) -> float:
        return float(self.track.back + self.wheel.hub_levels[1])


@dataclass(frozen=True)
class Pins:
    """The journals for the rods. Those that an engine lacks are 0."""

    main: float
    main_length: float
    driving: float = 0.0  # for the coupling rod, on the driving wheel
    coupled: float = 0.0
    length: float = 0.0
    shoulder: float = 8.0

    @property
    def collar(self) -> float:
        return round_up(0.2 * self.coupled + 4)


@dataclass(frozen=True)
class RunningGear:
    axles: tuple[float, ...]  # of the driven wheels, from the rear
    height: float
    plane: float  # of the cylinders
    inclination: float
    pins: Pins
    cranks: Cranks | None
    return_arm: float  # the thickness of a return crank
    motion: Motion
    yoke: Yoke
    gear: ValveGear
    weigh_shaft: complex
    lever_plane: float
    coupling_rod: CouplingRod | None
    sweep: float  # the radius of the big end's path
    throat: float | None  # the x of the firebox's front, unless it may go where the loads need it

    @property
    def frame(self) -> Frame:
        return plane(0, self.height, self.inclination)

    def place(self, along: float, above: float = 0.0) -> complex:
        """In the side view, from the cylinder's axis."""
        return 1j * self.height + complex(along, above) * cmath.rect(1, math.radians(self.inclination))

    def gear_place(self, point: complex) -> complex:
        way = cmath.rect(1, math.radians(self.inclination + self.gear.aim))
        return 1j * self.height + complex(point.imag, self.gear.side * point.real) * way


def _inside(sheet: Calculation, duty: Duty, steam: Steam, room: Room, load: float) -> tuple[Cranks, float]:
    """The cranks, and the plane of the gear. The sheaves stand beside their gear's plane, nearer the middle."""
    journal, link, strap = room.horns.journal, steam.gear.link, steam.gear.strap
    assert link is not None and strap is not None
    gear_plane = float(link.half_width + 3)
    past_sheaves, before_journal = gear_plane + strap.width + 2, journal.plane - journal.length / 2 - 6
    beside_frame = room.frame_faces[0] - steam.cylinder.cover.radius - 2
    given = (room.track, journal, load, duty.pin_force, duty.stroke / 2, steam.half_width + 20)
    half_room = min(beside_frame - past_sheaves, (before_journal - past_sheaves) / 2) - 1
    cranks = wheelsets.size_cranks(sheet.under("crank"), *given, float(half_room))
    past_link = gear_plane + link.half_width + 0.055 * duty.bore + 8  # for the connecting rod
    least = max(steam.half_width + 3, past_sheaves + cranks.half_length, past_link)
    most = min(before_journal - cranks.half_length, beside_frame)
    if least > most:
        short = show(round_up(2 * (least - most), 5), "mm")
        cause = f"two of {show(duty.bore, 'mm')} bore, with their cranks, need {short} more between the frames"
        sheet.refuse("cylinders", cause, 'Choose "outside", or give a lighter train or a wider gauge')
    rule = 2 * named("least_plane", float(least), note="for gear and cranks")
    spacing = sheet.size("cylinder.spacing", rule, least=2 * least, most=2 * most, step=1)
    return replace(cranks, plane=spacing / 2), gear_plane


def _coupling_pins(sheet: Calculation, duty: Duty, steam: Steam, pins: Pins) -> tuple[Pins, CouplingRod]:
    own, share = (
        sheet.under("coupling_rod"),
        named("share", 1 - 1 / duty.coupled, "", "that the other axles take"),
    )
    pin = own.size(
        "pin.diameter", sheet.rule(running.crank_pin, share * duty.pin_force), floor=55, least=45, most=130
    )
    thickness = own.size("thickness", 0.06 * duty.bore, floor=22, least=18, most=50)
    length = own.size("pin.length", 0.95 * pin, least=2 * thickness + 4, most=150)
    driving = pin
    if not duty.is_inside:
        arm = named(
            "arm", float(length + 30 + pins.main_length / 2 + 40 * (duty.coupled > 2)), note="of the big end"
        )
        rule = sheet.rule(running.overhung_pin, duty.pin_force, arm)
        driving = own.size("driving_pin", rule, least=pins.main + 12, most=220)
    depth = own.size("depth", 0.17 * duty.bore, floor=55, least=45, most=1.5 * pin)
    blank = CouplingRod((), (), None, length - 1, depth, thickness, round_up(0.5 * depth))
    return replace(pins, driving=driving, coupled=pin, length=length), blank


def _outside(
    sheet: Calculation, duty: Duty, steam: Steam, room: Room, heads: Heads, pins: Pins
) -> tuple[float, float, float]:
    """The planes of cylinder and gear, and the thickness of the return crank."""
    link, strap = steam.gear.link, steam.gear.strap
    assert link is not None and strap is not None
    past_coupling = room.hub_face + pins.shoulder + pins.length
    needs = [
        past_coupling + pins.shoulder + pins.main_length / 2,
        (past_coupling + pins.collar if duty.coupled > 2 else room.hub_face) + 10 + heads.inner_reach,
        room.frame_faces[1] + steam.half_width + 50,
        room.boiler + steam.chest.half_width + 10,
    ]
    least = 2 * named("least_plane", float(max(needs)), note="clears wheels, coupling rods and boiler")
    middle = sheet.size("cylinder.spacing", least, least=least, most=least + 300, step=10) / 2
    arm = round_up(0.55 * pins.main)
    beyond = max(pins.main_length / 2 + arm + 8 + strap.width, heads.outer_reach + link.half_width + 8)
    return middle, round_up(middle + beyond, 1), arm


def _axles(
    sheet: Calculation,
    duty: Duty,
    steam: Steam,
    room: Room,
    heads: Heads,
    arms: Arms,
    middle: float,
    sweep: float,
) -> tuple[list[float], float, float | None]:
    """The axles, the length of the connecting rod, and the throat if it is fixed."""
    rule, radius, count = (
        sheet.rule(rules.least_rod, duty.diameter, 2 * middle),
        duty.stroke / 2,
        duty.coupled,
    )
    to_eye = heads.to_cylinder + gear.eye_level(steam)
    needs = [motion.SHORTEST_ROD * radius, arms.shortest_rod + arms.least_valve_rod - to_eye]
    gap, throat, ahead = max(room.horns.reach, room.pump_sweep) + 55, None, 0
    if duty.is_inside:
        needs.append(arms.shortest_rod + arms.length + arms.hub + heads.to_yoke + 200)
    if duty.is_crampton:
        throat = round_up(max(room.spring_reach + 45, gap) + room.firebox, 10)
        needs.append(throat + 170 + arms.shaft - arms.length + arms.least_valve_rod - to_eye)
    elif duty.has_bogie:
        throat = -round_up(max(gap, (sweep + 40) * duty.is_inside), 10)
        needs.append(room.tyre.reach + heads.to_yoke + 150)
    elif duty.is_inside:
        needs.append(room.spacing - 200)
    else:
        past_wheel = room.tyre.reach + 2 * CLEAR + steam.back - heads.to_cylinder
        ahead = next(
            (each for each in range(1, count) if each * room.spacing + past_wheel >= 0.8 * rule.value),
            count - 1,
        )
        needs.append(ahead * room.spacing + past_wheel)
    least = named("least_rod", float(max(needs)), note="that the arrangement allows")
    rod = sheet.size(
        "connecting_rod.length", rule, floor=least, least=least, most=1.3 * max(least, rule.value)
    )
    if count == 1:
        return [0.0], rod, throat
    if throat is not None:
        return [-round_up(room.firebox + gap - throat, 10), 0.0], rod, throat
    if duty.is_inside:
        return [*(room.spacing * each for each in range(2 - count, 1)), float(rod + 200)], rod, None
    return [room.spacing * each for each in range(ahead - count + 1, ahead + 1)], rod, None


def _inclination(
    sheet: Calculation, duty: Duty, steam: Steam, room: Room, moving: Motion, front_axle: float
) -> float:
    back = float(moving.cylinder_level) - steam.back
    rises = [(OVER_RAILS + steam.bottom - room.height) / back]
    if duty.has_bogie and duty.is_inside:
        rises.append((room.bolster_top + 2 * CLEAR + steam.bottom - room.height) / back)
    elif duty.has_bogie and not duty.is_crampton:
        rises.append((room.bogie_top + 2 * CLEAR + steam.cylinder.cover.radius - room.height) / back)
        under_pad = 0.75 * steam.cylinder.barrel.radius + room.horns.bolt.reach
        rises.append((room.bolster_top + CLEAR + under_pad - room.height) / back)
    elif duty.is_inside:
        rises.append((moving.bar.back + room.horns.journal.diameter / 2 + CLEAR) / front_axle)
    least = math.ceil(2 * math.degrees(math.asin(min(max(0, *rises), 0.5)))) / 2
    note = "the least that clears rails, bogie and leading axle"
    return sheet.value(
        "cylinder.inclination", least, unit="deg", least=least, most=max(least, 3) + 2, note=note
    )


class _Survey:
    """Judges the places for a weigh shaft."""

    def __init__(
        self, duty: Duty, steam: Steam, room: Room, arms: Arms, placed: RunningGear, aim: float, eye: float
    ) -> None:
        self.duty, self.room, self.arms, self.placed, self.eye = duty, room, arms, placed, eye
        self.rise, self.radius, self.throw = (
            math.radians(placed.inclination) + aim,
            float(duty.stroke / 2),
            float(steam.gear.eccentricity),
        )
        assert steam.gear.link is not None
        self.link = float(
            2 * steam.gear.link.half_span + steam.gear.link.overhang + steam.gear.link.bar_height / 2
        )

    def place(self, placing: Placing) -> complex:
        return 1j * self.room.height + complex(
            placing.rod_length + self.arms.length, placing.side * placing.distance
        ) * cmath.rect(1, self.rise)

    def __call__(self, placing: Placing) -> float | None:
        room, placed, place = self.room, self.placed, self.place(placing)
        clear, level, below = float(self.arms.shaft / 2 + CLEAR), place.imag - room.height, placing.side < 0
        to_wheels = min(abs(place - complex(x, room.height)) for x in placed.axles) - room.tyre.reach
        lowest = min(
            room.height + placing.rod_length * math.sin(self.rise) - self.link,
            place.imag - self.arms.length * math.sin(self.rise + math.radians(ARM_SWING)) - 40,
        )
        if to_wheels < clear or lowest < OVER_RAILS or not self._clears_rods(place, clear):
            return None
        if (
            level < room.horns.band[1] + 100
            and min(abs(place.real - x) for x in placed.axles) < room.spring_reach + 2 * clear
        ):
            return None
        if below and self.duty.is_inside and (self.duty.coupled == 1 or to_wheels < 0.9 * self.arms.length):
            return None
        crosses_coupling = self.duty.coupled > 1 and not (below and self.duty.is_inside)
        if (
            crosses_coupling
            and place.real < placed.axles[-1] + self.radius + self.eye + clear
            and abs(level) < self.radius + self.eye + clear
        ):
            return None
        if placed.throat is not None and place.real < placed.throat + 2 * clear + 50:
            return None
        short = max(0.0, 15 * self.throw - placing.rod_length) / 5
        if below:
            return placing.distance + short + placing.rod_length / 50
        crowded = (
            0.0
            if placed.throat is not None
            else max(0.0, sum(placed.axles) / len(placed.axles) - 700 - place.real)
        )
        return 3000 + place.imag + short + crowded / 2

    def _clears_rods(self, place: complex, clear: float) -> bool:
        placed, moving = self.placed, self.placed.motion
        local = (place - 1j * self.room.height) / cmath.rect(1, math.radians(placed.inclination))
        if local.imag > 0 and abs(local.real - moving.yoke_level) < placed.yoke.foot[1] + 2 * clear + 30:
            return False
        if local.real > moving.yoke_level - 150:
            return abs(local.imag) > placed.yoke.half_height + 25 + clear
        swing = (
            self.radius * (1 - (local.real - self.radius) / moving.rod.length) + max(moving.rod.depths) / 2
        )
        return abs(local.imag) > swing + clear and abs(local) > placed.sweep + clear


def _yoke(duty: Duty, room: Room, heads: Heads, placed: RunningGear, eye: float, bolt: Thread) -> Yoke:
    """Outside, its arm must pass over any wheel or coupling rod on its way to the frame."""
    x, half = placed.place(placed.motion.yoke_level).real, round_up(2 * bolt.reach + 8)
    levels = [-half - CLEAR]
    if not duty.is_inside:
        offsets = (max(abs(x - axle) - heads.yoke_thickness / 2 - 2 * CLEAR, 0) for axle in placed.axles)
        levels += [math.sqrt(room.tyre.reach**2 - each**2) for each in offsets if each < room.tyre.reach]
        levels += [duty.stroke / 2 + eye] * (
            duty.coupled > 1 and x < placed.axles[-1] + duty.stroke / 2 + eye + 80
        )
    rise = placed.place(placed.motion.yoke_level).imag - room.height
    low = round(max([levels[0], *(level - rise for level in levels[1:])]) + CLEAR)
    frame = placed.plane - room.frame_faces[0 if duty.is_inside else 1]
    return Yoke(
        placed.motion.bar, heads.yoke_thickness, heads.yoke_member, (low, low + 2 * half), frame, bolt
    )


def size_running_gear(sheet: Calculation, duty: Duty, steam: Steam, room: Room, load: float) -> RunningGear:
    cranks, blank, arm, radius = None, None, 0.0, duty.stroke / 2
    if duty.is_inside:
        cranks, gear_plane = _inside(sheet, duty, steam, room, load)
        pins, middle = Pins(cranks.pin, cranks.pin_length), cranks.plane
    else:
        size = motion.size_outside_pin(sheet, duty, steam.basis.force)
        pins = Pins(size, size)
    if duty.coupled > 1:
        pins, blank = _coupling_pins(sheet, duty, steam, pins)
    heads = motion.size_heads(sheet, duty, steam, pins.main, pins.main_length - 2)
    if not duty.is_inside:
        middle, gear_plane, arm = _outside(sheet, duty, steam, room, heads, pins)
    reach = max(abs(point) for point in heads.rod.big_end.outline() if point.imag < pins.main)
    sweep = float(radius + max(reach, cranks.web_width / 2 if cranks else 0.9 * pins.main))
    if sweep > room.height - 10:
        sheet.refuse(
            "stroke", "the big ends would strike the track", "Pin a shorter stroke or a larger wheel"
        )
    far = max(abs(point) for point in heads.rod.big_end.outline())
    arms = gear.size_arms(sheet, steam, radius + far if duty.is_inside else sweep - 100)

    axles, rod, throat = _axles(sheet, duty, steam, room, heads, arms, middle, sweep)
    moving = motion.size_motion(sheet, duty, steam, heads, rod)
    inclination = _inclination(sheet, duty, steam, room, moving, axles[-1])
    eye = float(blank.eye_radius(pins.driving)) if blank else 0.0
    unknown = None  # yoke and gear are placed among the rest
    placed = RunningGear(
        tuple(axles),
        room.height,
        middle,
        inclination,
        pins,
        cranks,
        arm,
        moving,
        unknown,
        unknown,
        0j,
        0,
        blank,
        sweep,
        throat,
    )  # type: ignore[arg-type]
    placed = replace(placed, yoke=_yoke(duty, room, heads, placed, eye, room.horns.bolt))

    target = complex(moving.cylinder_level + gear.eye_level(steam), steam.chest.axis)
    longest = abs(target) - arms.least_valve_rod
    if duty.is_inside:
        longest = min(longest, moving.yoke_level - heads.yoke_thickness - 0.9 * arms.length)
    survey = _Survey(duty, steam, room, arms, placed, cmath.phase(target), eye)
    placing = gear.place_gear(sheet, arms, float(longest), survey)
    valve_gear = gear.size_gear(sheet, steam, arms, placing, moving.cylinder_level, rod, (gear_plane, middle))
    if not duty.is_inside:
        beyond = gear_plane + valve_gear.section.half_width
    elif placing.side > 0:
        beyond = room.hub_face + pins.shoulder + pins.length + pins.collar
    else:
        beyond = room.frame_faces[1] + arms.shaft
    lever = round_up(largest(beyond, 0) + CLEAR + valve_gear.lever.hub.width / 2)
    placed = replace(placed, gear=valve_gear, lever_plane=lever)
    return replace(placed, weigh_shaft=placed.gear_place(valve_gear.motion.weigh_shaft))
