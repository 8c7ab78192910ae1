"""The kind `friction-drive`: plain, grooved or conical wheels that are pressed together."""

import math
from dataclasses import dataclass, replace
from typing import Annotated, Literal

from steamwright.sizing.calculation import PROPOSED, Calculation
from steamwright.sizing.errors import DesignError
from steamwright.sizing.fasteners import fits
from steamwright.sizing.fasteners.threads import ThreadPicker, ThreadSystem
from steamwright.sizing.frames import ORIGIN, Point2, at, rings
from steamwright.sizing.gears.formulas import shaft_torque, slope_angle
from steamwright.sizing.gears.keys import size_key
from steamwright.sizing.gears.source import PULLEYS
from steamwright.sizing.inputs import Given, unused
from steamwright.sizing.materials import GEAR_IRON, HORNBEAM, Material
from steamwright.sizing.terms import largest, named, root, sine
from steamwright.sizing.transmission import formulas
from steamwright.sizing.transmission.axles import Axle, Journalled, Mounted, lay_axle
from steamwright.sizing.transmission.drives import (
    NAMES,
    Drive,
    Duty,
    Wheels,
    room_for_pedestals,
    size_side,
    size_wheels,
    wheel_weight,
)
from steamwright.sizing.transmission.rims import Grooves, Rim
from steamwright.sizing.transmission.shaft_formulas import by_twist
from steamwright.sizing.transmission.source import FRICTION
from steamwright.sizing.transmission.stuffs import LEATHER, PAPER
from steamwright.sizing.transmission.turning import Turned
from steamwright.sizing.transmission.wheels import size_wheel
from steamwright.sizing.units import GRAVITY, round_up

Facing = Literal["cast-iron", "leather", "paper", "wood"]
# Krause, III.C: the friction on cast iron, and the force in kgf on each cm of the width.
FACINGS: dict[Facing, tuple[Material | None, tuple[float, float], tuple[float, float]]] = {
    "cast-iron": (None, (0.15, 0.2), (75, 100)),
    "leather": (LEATHER, (0.25, 0.3), (36, 36)),
    "paper": (PAPER, (0.2, 0.3), (60, 60)),
    "wood": (replace(HORNBEAM, name="hardwood"), (0.3, 0.5), (8, 10)),
}
WALL_SLOPE, EFFICIENCY = 0.3, 0.93
FASTEST = 25  # m/s, proposed


@dataclass(frozen=True)
class FrictionWishes(Duty):
    type: Literal["plain", "grooved", "conical"] = "plain"
    facing: Facing | None = None
    grooves: Annotated[int, Given("", 3, 10)] | None = None
    threads: ThreadSystem = "whitworth"


@dataclass(frozen=True)
class Contact:
    pressing: float
    width: float
    facing: Material | None = None  # of the driver
    thickness: float = 0.0  # of that
    grooves: Grooves | None = None  # of the driver
    engagement: float = 0.0


def _usual_diameter(wishes: FrictionWishes) -> float:
    """Of the smaller wheel: so many shafts across, and no wider than a third of that."""
    torque = named("torque", shaft_torque.of(wishes.power, max(wishes.speed, wishes.driven_speed)), "N m")
    shaft = largest(by_twist.of(torque), 20)
    if wishes.type == "grooved":
        return 7 * shaft + 80
    _, friction, load = FACINGS[wishes.facing or "cast-iron"]
    grip = named("grip", friction[0] * load[0] * GRAVITY / 10, "N/mm")
    return largest(10 * shaft + 40, root(6000 * torque / grip))


def _plain(sheet: Calculation, wishes: FrictionWishes, wheels: Wheels) -> Contact:
    material, span, load = FACINGS[wishes.facing or "cast-iron"]
    friction = sheet.choose("friction", span, FRICTION, at=0)
    allowed = sheet.choose("allowed_load", load, FRICTION, "kgf/cm")
    pressing = sheet.value("pressing_force", wheels.force / friction, FRICTION, "N")
    sheet.check("grip", wheels.force, friction * pressing, "N", FRICTION)
    most = min(wheels.diameters) * (0.45 if wishes.type == "conical" else 1)
    if pressing / allowed > most and sheet.pinned("width") is None:
        cause = f"the wheels would be {pressing / allowed:.0f} mm wide, and {most:.0f} mm is the most"
        sheet.refuse("width", cause, "Give larger wheels, or a harder facing")
    width = sheet.size("width", pressing / allowed, FRICTION, floor=min(30, most), least=10, most=most)
    sheet.check("load", pressing / width, allowed, "N/mm", FRICTION)
    if not material:
        return Contact(pressing, width)
    driver = wheels.diameters[0]
    found = driver / 40 + 10 if wishes.facing == "wood" else driver / 200 + 5
    return Contact(pressing, width, material, sheet.size("facing.thickness", found, most=driver / 12))


def _grooved(sheet: Calculation, wishes: FrictionWishes, wheels: Wheels) -> Contact:
    """On the pitch circle, ridge and groove are each half a pitch wide."""
    count = wishes.grooves or sheet.count("grooves", 3 + wheels.force / 1800, least=3, most=10)
    pressing = sheet.value("pressing_force", 2 * wheels.force, FRICTION, "N")
    sheet.check("grip", 2 * wheels.force, pressing, "N", FRICTION)
    pitch = sheet.size(
        "groove.pitch",
        sheet.rule(formulas.friction_groove_pitch, wheels.force, count),
        floor=8,
        step=1,
        most=min(wheels.diameters) / 8,
    )
    engagement = sheet.size("groove.engagement", 0.3 * pitch, FRICTION, most=min(10, 0.5 * pitch), step=0.5)
    clear = sheet.size("groove.clearance", 0.2 * pitch, most=0.4 * pitch, step=0.5)
    bottom = pitch / 4 - WALL_SLOPE * (engagement / 2 + clear)
    grooves = Grooves(
        count, pitch, engagement + clear, round(2 * math.degrees(math.atan(WALL_SLOPE)), 4), bottom
    )
    # The driver ends in whole ridges, which run in the driven wheel's outer grooves.
    width = sheet.result("width", math.floor(10 * ((count + 1) * pitch - grooves.mouth)) / 10, PROPOSED, "mm")
    return Contact(pressing, width, grooves=grooves, engagement=engagement)


def _cylinder(
    shaft: Journalled, contact: Contact, index: int, diameter: float, speed: float, picker: ThreadPicker
) -> Mounted:
    sheet, grooves, name = shaft.sheet, contact.grooves, f"{NAMES[index]} wheel"
    is_faced = bool(contact.facing) and not index
    outside, width = diameter + contact.engagement - 2 * contact.thickness * is_faced, contact.width
    if grooves and index:
        grooves, width = replace(grooves, count=grooves.count + 1), round_up(width + 2 * grooves.pitch, 1)
    wall = sheet.size(
        "rim.thickness", diameter / 80 + 8, floor=0.6 * grooves.pitch if grooves else 0, most=diameter / 8
    )
    rim = Rim(outside, width, outside - 2 * (wall + (grooves.depth if grooves else 0)), grooves=grooves)
    wheel = size_wheel(sheet, rim, shaft.diameter, shaft.torque, speed, picker)
    return Mounted(
        name,
        wheel,
        rings=_facing(contact, rings(outside, (diameter, -width / 2, width / 2))) if is_faced else (),
    )


def _facing(contact: Contact, profile: tuple[Point2, ...]) -> tuple[tuple[str, Turned], ...]:
    assert contact.facing
    return (
        (
            "Facing",
            Turned(profile, contact.facing, notes=("Cement and peg it to the wheel, and turn it there",)),
        ),
    )


def _cone(shaft: Journalled, contact: Contact, index: int, radii: tuple[float, float]) -> Mounted:
    """The apex is at z = 0, and `radii` are the mean ones of this cone and its mate. The hub points away."""
    sheet, distance, bore = shaft.sheet, math.hypot(*radii), shaft.diameter
    is_faced = bool(contact.facing) and not index
    scales = [1 + side * contact.width / 2 / distance for side in (-1, 1)]
    # Rounded away from the mate, so that the cones never cut into each other.
    face = [
        (math.floor(100 * radii[0] * scale) / 100, math.ceil(100 * radii[1] * scale) / 100)
        for scale in scales
    ]

    def under(depth: float) -> list[Point2]:
        return [
            (round(radius - depth * radii[1] / distance, 1), round(z + depth * radii[0] / distance, 1))
            for radius, z in face
        ]

    iron = under(contact.thickness) if is_faced else face
    wall = sheet.size("rim.thickness", radii[0] / 25 + 8, most=radii[0] / 4)
    toe, heel = under(wall + contact.thickness * is_faced)
    key = size_key(sheet, bore)
    hub = bore / 2 + sheet.size(
        "hub.wall", bore / 3 + 5, PULLEYS, least=key.corner - bore / 2 + 2, most=toe[0] - bore / 2 - 2
    )
    # A web closes the small end. Its back meets the inside of the rim.
    front = iron[0][1]
    end = front + sheet.size("hub.length", 1.5 * bore + 5, PULLEYS, least=max(heel[1] - front + 2, bore))
    back = max(toe[1], front + wall)
    knee = (
        (round(toe[0] + (heel[0] - toe[0]) * (back - toe[1]) / (heel[1] - toe[1]), 1), back)
        if back < heel[1] - 1
        else heel
    )
    profile = (
        (bore / 2, front),
        *iron,
        heel,
        *[knee] * (knee != heel),
        (hub, knee[1]),
        (hub, end),
        (bore / 2, end),
    )
    angle = math.degrees(math.atan2(*radii))
    words = f"The face lies at {angle:.2f}° to the axis. Turn it true with the bore"
    body = Turned(profile, GEAR_IRON, ((bore, fits.LOCATING.hole),), key.fitted(end - front), notes=(words,))
    return Mounted(
        f"{NAMES[index]} wheel", body, rings=_facing(contact, (iron[0], *face, iron[1])) if is_faced else ()
    )


def _size(sheet: Calculation, wishes: FrictionWishes, smaller: float) -> tuple[Drive, float]:
    """With the share by which the wheels are too small for their bearings."""
    wheels, picker, is_cone = (
        size_wheels(sheet, wishes, smaller, FRICTION, FASTEST),
        ThreadPicker(wishes.threads),
        wishes.type == "conical",
    )
    contact = (_grooved if wishes.type == "grooved" else _plain)(sheet, wishes, wheels)
    powers = wishes.power, sheet.result("driven.power", EFFICIENCY * wishes.power, FRICTION, "kW")
    pull = named(
        "across", math.hypot(contact.pressing, wheels.force), "N", "the pressing force and that at the rim"
    )
    centres = (
        0.0
        if is_cone
        else sheet.result("centres", (wheels.diameters[0] + wheels.diameters[1]) / 2, FRICTION, "mm")
    )
    shafts, axles = [], list[Axle]()
    for index, line in enumerate((ORIGIN, ORIGIN.turned(-90) if is_cone else at(y=-centres))):
        own, diameter, speed = (
            sheet.under(NAMES[index].lower()),
            wheels.diameters[index],
            wheels.speeds[index],
        )
        weight = wheel_weight(diameter, contact.width + diameter / 8 * is_cone, diameter / 60 + 12)
        slide = (
            own.size("slide", diameter / 100 + 4, note="for wear, and to part the wheels")
            if not (index or is_cone)
            else 0
        )
        shaft = size_side(
            own, powers[index], speed, pull, weight, contact.width / 2 + 20, picker, 0, is_cone, slide
        )
        if is_cone:
            mate = wheels.diameters[1 - index]
            angle = own.result("cone_angle", own.rule(slope_angle, diameter, mate))
            own.result("axial_force", contact.pressing * sine(angle), FRICTION, "N")
            mounted = _cone(shaft, contact, index, (diameter / 2, mate / 2))
        else:
            mounted = _cylinder(shaft, contact, index, diameter, speed, picker)
        shafts.append(shaft)
        axles.append(
            lay_axle(
                NAMES[index], shaft, [mounted], line, -wheels.speeds[1] / wheels.speeds[0] if index else 1
            )
        )
    if is_cone:
        lack = min(
            room_for_pedestals(shaft) / (other.supports[0][2] - other.supports[0][1].half_width)
            for shaft, other in zip(shafts, axles[::-1], strict=True)
        )
        force = sheet.term("driver.axial_force")
        note = f"Press the driver along its shaft with {force:.0f} N, and lock its collars"
    else:
        # A sole plate must keep clear of the other's, and of the other wheel.
        reach = max(
            room_for_pedestals(shaft) + other / 2
            for shaft, other in zip(shafts, wheels.diameters[::-1], strict=True)
        )
        widths = [axle.wheels[0].ends[1] for axle in axles]
        is_in_the_way = any(
            axle.supports[1][2] - axle.supports[1][1].half_width < max(widths) + 1 for axle in axles
        )
        lack = max(room_for_pedestals(*shafts), reach * is_in_the_way) / centres
        force = contact.pressing
        note = f"Slacken the driver's foot bolts, screw it up with {force:.0f} N, and tighten them"
    return Drive((replace(axles[0], is_turned_about=not is_cone), axles[1]), notes=(note,)), lack


def size_friction_drive(sheet: Calculation, wishes: FrictionWishes) -> Drive:
    if wishes.type == "grooved":
        unused(wishes, "grooved wheels are both of cast iron", "facing")
    else:
        unused(wishes, "these wheels are not grooved", "grooves")
    smaller = _usual_diameter(wishes)
    for _ in range(0 if wishes.driver_diameter or sheet.pinned("driver_diameter") else 8):
        if (lack := _size(sheet.draft(), wishes, smaller)[1]) <= 1:
            break
        smaller = named("for_the_bearings", 1.02 * float(lack) * float(smaller))
    drive, lack = _size(sheet, wishes, smaller)
    if lack > 1:
        raise DesignError(
            "driver_diameter",
            "the wheels are so small that their bearings run into each other",
            f"Give about {round_up(1.03 * lack * sheet.term('driver_diameter'), 10):g} mm",
        )
    return drive
