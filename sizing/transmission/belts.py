"""The kind `belt-drive`: a leather belt, open, crossed or with a quarter turn, and its pulleys."""

import math
from dataclasses import dataclass, replace
from typing import Annotated, Literal

import numpy as np

from steamwright.sizing.calculation import PROPOSED, Calculation
from steamwright.sizing.errors import DesignError
from steamwright.sizing.fasteners.threads import ThreadPicker, ThreadSystem
from steamwright.sizing.formula import formula
from steamwright.sizing.frames import ALONG_SHAFT, END_FOR_END, ORIGIN, Frame, at
from steamwright.sizing.gears.source import PULLEYS
from steamwright.sizing.inputs import Given, needed, unused
from steamwright.sizing.tables import read_table
from steamwright.sizing.terms import largest, named, smallest
from steamwright.sizing.transmission import formulas
from steamwright.sizing.transmission.axles import Journalled, Mounted, lay_axle, size_loose_wheel
from steamwright.sizing.transmission.bands import Band, Bend, Sheave, endless, length_of
from steamwright.sizing.transmission.drives import (
    LARGEST_WHEEL,
    NAMES,
    SMALLEST_WHEEL,
    Drive,
    Duty,
    Wheels,
    check_centres,
    check_ratio,
    check_sole_plates,
    size_side,
    size_wheels,
    wheel_weight,
)
from steamwright.sizing.transmission.rims import pulley_rim
from steamwright.sizing.transmission.shaft_formulas import by_twist
from steamwright.sizing.transmission.source import GEOMETRY
from steamwright.sizing.transmission.stuffs import LEATHER
from steamwright.sizing.transmission.wheels import size_wheel
from steamwright.sizing.units import GRAVITY, KGF_CM2

# Thickness and greatest width, in mm (Krause, III.A). How thick a double belt is for its width is proposed.
BELTS = ((5, 100), (6, 150), (7, 300), (8, 500), (12, 700), (14, 900), (16, 1200))
THICKEST_SINGLE, NARROWEST = 8, 25.0  # the second is proposed
FASTEST, IDLE_SPEED = 30, 34  # m/s; the second, of a step that carries no belt, is proposed
CROSSED_SPEED, CROSSED_WIDTH, FARTHEST = 10, 150, 15_000  # m/s, mm, mm


@dataclass(frozen=True)
class BeltWishes(Duty):
    type: Literal["open", "crossed", "quarter-turn"] = "open"
    centres: Annotated[float, Given("mm", 200, 20_000)] | None = None
    split: bool = False
    loose_pulley: bool = False
    steps: Annotated[int, Given("", 2, 6)] | None = None
    top_speed: Annotated[float, Given("rpm", 5, 3000)] | None = None
    threads: ThreadSystem = "whitworth"


@formula("2000·∛(0.7355·power/speed)", PROPOSED, "mm")
def usual_pulley(power_ps: float, speed_rpm: float) -> float:
    """The smaller of the two. Its belt is then about a fifth as wide."""
    return 2000 * math.cbrt(0.7355 * power_ps / speed_rpm)


def gehrkens_load(belt: str, pulley: float, speed: float) -> float:
    """In kgf for each cm of width. Under the table's smallest pulley it falls with the diameter.

    >>> gehrkens_load("single", 1000, 12.5)
    10.5
    """
    rows = [row for row in read_table(__package__, "gehrkens.csv") if row["belt"] == belt]
    speeds = [key for key in rows[0] if key.isdigit()]
    loads = [
        np.interp(speed, [float(key) for key in speeds], [float(row[key]) for key in speeds]) for row in rows
    ]
    return float(np.interp(pulley, [0, *(float(row["pulley"]) for row in rows)], [0, *loads]))


def _belt_of(sheet: Calculation, thickness: float, wheels: Wheels) -> tuple[float, float]:
    """The width that the more careful of the book's two ways asks for, and the stress allowed."""
    kind = "single" if thickness <= THICKEST_SINGLE else "double"
    stress = formulas.permitted_stress(kind, wheels.rim_speed) * KGF_CM2
    stress = sheet.value("allowed_stress", stress, PULLEYS, "MPa", note=f"of {kind} leather at this speed")
    load = gehrkens_load(kind, min(wheels.diameters), wheels.rim_speed) * GRAVITY / 10
    load = sheet.value("allowed_load", load, PULLEYS, "N/mm", note="from Gehrkens's table")
    by_stress = sheet.result(
        "width_by_stress", sheet.rule(formulas.belt_width, wheels.force, stress, thickness)
    )
    return largest(by_stress, wheels.force / load), stress


def size_belt(sheet: Calculation, wheels: Wheels) -> tuple[float, float]:
    """Width and thickness."""
    pinned = sheet.pinned("width")
    fitting = (
        thick for thick, widest in BELTS if (pinned or _belt_of(sheet.draft(), thick, wheels)[0]) <= widest
    )
    usual = next(fitting, BELTS[-1][0])
    thickness = sheet.value("thickness", usual, PULLEYS, "mm", least=3, most=20, note="for its width")
    found, stress = _belt_of(sheet, thickness, wheels)
    if found > BELTS[-1][1] and not pinned:
        cause = f"it would be {found:.0f} mm, and no belt is wider than {BELTS[-1][1]} mm"
        sheet.refuse("width", cause, 'Give larger pulleys, or use kind = "rope-drive"')
    width = sheet.size("width", found, PULLEYS, floor=NARROWEST, least=15, most=BELTS[-1][1], step=5)
    sheet.check("stress", 2 * wheels.force / (width * thickness), stress, "MPa", PULLEYS)
    sheet.check("load", wheels.force / width, sheet.term("allowed_load"), "N/mm", PULLEYS)
    return width, thickness


def belt_length(first: float, second: float, centres: float, is_crossed: bool) -> float:
    """Round two diameters."""
    offset = (first + second if is_crossed else first - second) / 2
    return (
        math.pi * (first + second) / 2
        + 2 * offset * math.asin(offset / centres)
        + 2 * math.sqrt(centres**2 - offset**2)
    )


def _steps(
    sheet: Calculation, wishes: BeltWishes, wheels: Wheels, centres: float
) -> list[tuple[float, float]]:
    """From the slowest speed up, each pair for the same belt. The speeds rise by one ratio."""
    pairs, is_crossed = [wheels.diameters], wishes.type == "crossed"
    if not wishes.steps or not wishes.top_speed:
        return pairs
    length = belt_length(float(pairs[0][0]), float(pairs[0][1]), float(centres), is_crossed)
    for number in range(2, wishes.steps + 1):
        own = sheet.under(f"step{number}")
        speed = float(wishes.driven_speed) * (float(wishes.top_speed) / float(wishes.driven_speed)) ** (
            (number - 1) / (wishes.steps - 1)
        )
        ratio = speed / float(wishes.speed)
        driver = float(sum(pairs[0])) * ratio / (1 + ratio)  # the book's rule, which is exact when crossed
        for _ in range(20):
            driver += (length - belt_length(driver, driver / ratio, float(centres), is_crossed)) / (
                math.pi / 2 * (1 + 1 / ratio)
            )
        words = "for the same length of belt"
        pair = tuple(
            own.result(f"{name}_diameter", round(each, 1), PULLEYS, "mm", words)
            for name, each in (("driver", driver), ("driven", driver / ratio))
        )
        own.result("speed", wishes.speed * pair[0] / pair[1], PULLEYS, "rpm")
        if pair[0] - pairs[-1][0] < 6 or pairs[-1][1] - pair[1] < 6:
            sheet.refuse("top_speed", "the steps would hardly differ", "Give a higher speed, or fewer steps")
        pairs.append((pair[0], pair[1]))
    fastest = formulas.rim_speed.of(pairs[-1][0], wishes.speed)
    if fastest > FASTEST or pairs[-1][0] > LARGEST_WHEEL or pairs[-1][1] < SMALLEST_WHEEL:
        cause = f"its step would be {pairs[-1][0]:.0f} mm driving {pairs[-1][1]:.0f} mm, at {fastest:.3g} m/s"
        sheet.refuse(
            "top_speed", cause, f"Keep to {SMALLEST_WHEEL:g} to {LARGEST_WHEEL:g} mm, and {FASTEST} m/s"
        )
    return pairs


def _check_form(sheet: Calculation, wishes: BeltWishes) -> None:
    if wishes.type == "quarter-turn":
        unused(wishes, "a belt with a quarter turn cannot be shifted", "loose_pulley", "steps", "top_speed")
    if wishes.steps is None and wishes.top_speed is None:
        return
    needed(wishes.steps, "steps", "4", "a top speed is for stepped pulleys")
    top = needed(wishes.top_speed, "top_speed", '"400 rpm"', "stepped pulleys run from driven_speed up to it")
    unused(wishes, "stepped pulleys are cast whole and keyed", "split", "loose_pulley")
    if top <= wishes.driven_speed:
        raise DesignError(
            "top_speed", "it is not above driven_speed, which is the slowest", "Give a higher speed"
        )
    check_ratio(sheet, "top_speed", wishes.speed, top)


def _usual_diameter(wishes: BeltWishes) -> float:
    faster = largest(wishes.speed, wishes.driven_speed)
    speed = named("usual_rim_speed", CROSSED_SPEED - 0.5 if wishes.type == "crossed" else 20, "m/s")
    usual = smallest(usual_pulley.of(wishes.power, faster), formulas.wheel_diameter.of(speed, faster))
    least = (
        180 + 6 * by_twist.of(9549 * wishes.power / faster) if wishes.split else 110
    )  # room for arms and lugs
    if wishes.top_speed:
        # The largest driven step idles at the top speed, and the smallest must still take a hub.
        idling = formulas.wheel_diameter.of(named("idle_rim_speed", IDLE_SPEED, "m/s"), wishes.top_speed)
        usual = smallest(usual, idling * wishes.driven_speed / faster)
        least *= max(
            1, (1 + wishes.top_speed / wishes.speed) / (1 + faster / min(wishes.speed, wishes.driven_speed))
        )
    return largest(usual, named("least_diameter", float(least)))


def _centres(sheet: Calculation, wishes: BeltWishes, wheels: Wheels, width: float) -> float:
    both, least = wheels.diameters[0] + wheels.diameters[1], 0.0
    if (
        wishes.type != "open"
    ):  # the twist must find room, and when crossed it does so beside the smaller pulley
        least = max(
            12 * width, 1.5 * both, 4 * width * both / min(wheels.diameters) * (wishes.type == "crossed")
        )
    least = max(least, (0.7 if wishes.steps else 0.55) * both)
    usual = smallest(2 * both + 500, FARTHEST)
    centres = wishes.centres or sheet.size(
        "centres", usual, floor=1.3 * least, least=200, most=40_000, step=50
    )
    check_centres(
        sheet,
        centres,
        least,
        "the belt has no room between the pulleys"
        if wishes.type == "open"
        else "the belt has no room to twist",
    )
    if centres > FARTHEST:
        sheet.warn("centres", f"a belt flaps beyond {FARTHEST / 1000:g} m ({PULLEYS})")
    return centres


def _pulleys(
    shaft: Journalled, wishes: BeltWishes, index: int, diameters: list[float], face: float, speed: float
) -> list[Mounted]:
    sheet, picker = shaft.sheet, ThreadPicker(wishes.threads)
    is_crowned = index == 1 and wishes.type == "open" and not wishes.loose_pulley
    rim = replace(pulley_rim(sheet, max(diameters), face, is_crowned), width=face * len(diameters))
    rim = replace(rim, steps=tuple(sorted(diameters, reverse=True)[1:]))
    wheel = size_wheel(sheet, rim, shaft.diameter, shaft.torque, speed, picker, wishes.split)
    if not (index and wishes.loose_pulley):
        return [Mounted(f"{NAMES[index]} pulley", wheel, END_FOR_END if index and rim.steps else ORIGIN)]
    length = sheet.size("loose.hub.length", largest(face + 2, 2 * shaft.diameter), PULLEYS, least=face + 2)
    loose = size_loose_wheel(
        sheet.under("loose"),
        "Loose pulley",
        rim,
        shaft.diameter,
        length,
        shaft.torque,
        speed,
        picker,
        wishes.split,
    )
    return [replace(loose, frame=at(z=loose.ends[0])), Mounted("Fast pulley", wheel, at(z=wheel.half_width))]


def _driven_line(
    sheet: Calculation, wishes: BeltWishes, radii: list[float], centres: float, width: float
) -> Frame:
    if wishes.type != "quarter-turn":
        return at(y=-centres)
    # Each pulley lets go of the belt in the plane of the other, but is set a little further out.
    shifts = [
        sheet.size(f"{name.lower()}.shift", share * width, PULLEYS, least=0)
        for name, share in zip(NAMES, (0.15, 0.55), strict=True)
    ]
    return at(radii[1] + shifts[0], radii[0] + shifts[1], centres).turned(-90)


def size_belt_drive(sheet: Calculation, wishes: BeltWishes) -> Drive:
    _check_form(sheet, wishes)
    wheels, picker = (
        size_wheels(sheet, wishes, _usual_diameter(wishes), PROPOSED, FASTEST),
        ThreadPicker(wishes.threads),
    )
    width, thickness = size_belt(sheet.under("belt"), wheels)
    if wishes.type == "crossed" and (wheels.rim_speed > CROSSED_SPEED or width > CROSSED_WIDTH):
        sheet.warn(
            "type", f"crossed belts are for up to {CROSSED_SPEED} m/s and {CROSSED_WIDTH} mm ({PULLEYS})"
        )
    centres = _centres(sheet, wishes, wheels, width)
    pairs = _steps(sheet, wishes, wheels, centres)
    pull = sheet.result("pull", 3 * wheels.force, PULLEYS, "N", "of both strands, running or at rest")

    shafts, mounted, face = {}, dict[int, list[Mounted]](), 0.0
    for index in (1, 0):  # the driver spans the fast and the loose pulley
        own, diameters = sheet.under(NAMES[index].lower()), [pair[index] for pair in pairs]
        wider = {"open": 1, "crossed": 1.2, "quarter-turn": (1.25, 4 / 3)[index]}[wishes.type]
        found, floor = wider * (1.1 * width + 10), 0.0
        if wishes.loose_pulley and index:
            floor = 2.6 * float(
                by_twist.of(9549 * wishes.power / wheels.speeds[1])
            )  # as wide as the loose hub is long
        elif wishes.loose_pulley:
            found = 2 * named("to_the_fast_pulley", mounted[1][1].frame.origin[2] + 1) + face
        face = own.size("face", found, PULLEYS, floor=floor, least=width + 2)
        across = face * len(pairs) * (2 if index and wishes.loose_pulley else 1)
        weight = wheel_weight(max(diameters), across, max(diameters) / 150 + 5)
        hung_with = diameters[0] / 2 + thickness if index and wishes.type == "quarter-turn" else 0
        shafts[index] = size_side(
            own, wishes.power, wheels.speeds[index], pull, weight, across / 2, picker, hung_with
        )
        fastest = wishes.top_speed if index and wishes.top_speed else wheels.speeds[index]
        mounted[index] = _pulleys(shafts[index], wishes, index, diameters, face, fastest)
    if wishes.type != "quarter-turn":
        check_sole_plates(sheet, centres, *shafts.values())

    radii = [(each + thickness) / 2 for each in wheels.diameters]
    line, sense = _driven_line(sheet, wishes, radii, centres, width), -1 if wishes.type == "crossed" else 1
    level = mounted[1][-1].frame.origin[2] + (len(pairs) - 1) * face / 2
    driven = line @ ALONG_SHAFT.moved(z=level) @ (END_FOR_END if sense < 0 else ORIGIN)
    pieces = endless(
        [Sheave(ALONG_SHAFT.moved(z=level), radii[0]), Sheave(driven, radii[1])], width, thickness
    )
    length = sheet.result("belt.length", length_of(pieces), GEOMETRY, "mm", "without its lap")
    wrap = min(piece.sweep for piece in pieces if isinstance(piece, Bend))
    if sheet.result("belt.wrap", wrap, GEOMETRY, "deg", "on the smaller pulley") < 140:
        sheet.warn(
            "belt.wrap",
            f"the belt may slip with only {wrap:.0f}° of it on a pulley; set the shafts further apart",
        )
    kind = "Single" if thickness <= THICKEST_SINGLE else "Double"
    belt = Band(
        width,
        thickness,
        pieces,
        LEATHER,
        f"{kind} leather belt {width:g} × {thickness:g} mm, {length / 1000:.2f} m and its lap",
    )
    rate = sense * wheels.speeds[1] / wheels.speeds[0]
    axles = (
        lay_axle(NAMES[0], shafts[0], mounted[0], ORIGIN, 1),
        lay_axle(NAMES[1], shafts[1], mounted[1], line, rate),
    )
    notes = [f"Stretch the belt to {1.5 * wheels.force:.0f} N in each strand"]
    notes += ["It runs one way only: the strand that comes on must lie in its pulley's plane"] * (
        wishes.type == "quarter-turn"
    )
    notes += [
        "Shift the belt by a fork on the strand that runs on to the fast and loose pulleys"
    ] * wishes.loose_pulley
    return Drive(axles, (("Belt", belt, ORIGIN),), notes=tuple(notes))
