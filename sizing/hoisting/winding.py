"""Sizing a drum, a pocket wheel or a sprocket, together with its shaft."""

import math

from steamwright.sizing.calculation import PROPOSED, Calculation
from steamwright.sizing.fasteners import fits
from steamwright.sizing.fasteners.threads import ThreadPicker
from steamwright.sizing.frames import rings
from steamwright.sizing.gears.keys import size_key
from steamwright.sizing.gears.source import PULLEYS
from steamwright.sizing.gears.wheels import Holes, SunkKey
from steamwright.sizing.hoisting import formulas
from steamwright.sizing.hoisting.lines import GallLink, Link, Rope
from steamwright.sizing.hoisting.wheels import DEAD_TURNS, Anchor, ChainWheel, Drum, Helix
from steamwright.sizing.materials import CAST_STEEL, FORGED_STEEL, GEAR_IRON
from steamwright.sizing.terms import PI, largest, named
from steamwright.sizing.transmission.axles import Journalled, size_countershaft
from steamwright.sizing.transmission.shafts import Limits
from steamwright.sizing.transmission.source import HOISTING
from steamwright.sizing.transmission.turning import Turned
from steamwright.sizing.units import GRAVITY, KGF_CM2, round_up

USUAL_TURNS, MOST_TURNS = 16, 40  # proposed
BARREL_STRESS = 600  # kgf/cm², proposed: with which the turns crush it
MOST_TEETH = 24
CORE_HOLE = 15.0  # mm, the least through which sand can be got out


def _helix(sheet: Calculation, line: Rope | Link) -> tuple[float, float, float, float]:
    """Its pitch, and the groove's depth, width and radius."""
    size = line.diameter
    if isinstance(line, Link):
        pitch = sheet.size(
            "pitch", line.width + 0.4 * size, least=line.width + 0.3 * size, most=line.width + 2 * size
        )
        return (
            pitch,
            sheet.size("groove.depth", 1.5 * size, least=1.45 * size, most=2 * size),
            round_up(1.4 * size, 0.5),
            0,
        )
    pitch = sheet.size(
        "pitch",
        (1.1 if line.is_wire else 1.06) * size + line.is_wire,
        least=1.05 * size + line.is_wire,
        most=2 * size,
        step=0.5,
    )
    if not line.is_wire:
        return pitch, 0, 0, 0
    depth, radius = sheet.size("groove.depth", 0.3 * size, most=0.35 * size, step=0.5), round(0.53 * size, 1)
    return pitch, depth, 2 * math.sqrt(radius**2 - (radius - depth) ** 2), radius


def _hub(sheet: Calculation, bore: float) -> tuple[SunkKey, float]:
    """With its diameter."""
    key = size_key(sheet, bore)
    return key, bore + 2 * sheet.size(
        "hub.wall", bore / 3 + 5, PULLEYS, least=key.corner - bore / 2 + 3, most=bore
    )


def _anchor(
    sheet: Calculation, line: Rope | Link, level: float, flange: float, picker: ThreadPicker
) -> Anchor:
    size = line.diameter
    thread = picker.by_diameter(sheet, "anchor.thread", 1.25 * size, most=1.45 * size)
    if isinstance(line, Link):
        neck = math.floor(13 * size) / 10, round_up(1.25 * size, 0.5)
        return Anchor(
            math.floor(17.5 * size) / 10, round_up(level + 1.3 * size, 1), level, 0, neck, thread, flange
        )
    return Anchor(
        round_up(2 * size, 1),
        round_up(level + size, 1),
        level,
        round_up(1.05 * size, 0.5),
        (0, 0),
        thread,
        flange,
    )


def _lead_in(line: Rope | Link, radius: float) -> float:
    """From the top of the drum back to the anchor, which the second turn must pass under."""
    return round_up(
        math.sqrt((radius + (3.2 if isinstance(line, Link) else 1.8) * line.diameter) ** 2 - radius**2), 1
    )


def _try_drum(
    sheet: Calculation,
    limits: Limits,
    line: Rope | Link,
    pull: float,
    wound: float,
    floor: float,
    picker: ThreadPicker,
) -> tuple[Drum, Journalled, float]:
    """With how much too small it is for its hubs."""
    own, size = sheet.under("drum"), line.diameter
    usual = largest(line.least_wheel, wound / (PI * USUAL_TURNS))
    diameter = own.size(
        "diameter",
        usual,
        HOISTING,
        floor=floor,
        least=max(line.least_wheel, wound / (math.pi * MOST_TURNS)),
        most=4000,
        step=10,
    )
    pitch, depth, width, round_ = _helix(own, line)
    radius = line.radius_on(diameter) if isinstance(line, Link) else (diameter + size) / 2 - depth
    needed = wound / (2 * PI * named("radius", radius)) + DEAD_TURNS
    turns = own.count("turns", needed + 0.25, HOISTING, least=math.ceil(needed + 0.25), most=MOST_TURNS + 4)
    margin = round_up(max(pitch, 1.1 * size), 1)
    half = (
        own.result(
            "length", turns * pitch + 2 * named("margin", margin), HOISTING, "mm", "between the flanges"
        )
        / 2
    )
    wall = own.size(
        "wall",
        0.02 * diameter + 10,
        HOISTING,
        floor=pull / (pitch * BARREL_STRESS * KGF_CM2),
        most=diameter / 5,
    )
    own.check("wall.stress", pull / (pitch * wall), BARREL_STRESS, "kgf/cm2", PROPOSED)
    torque = sheet.result("torque", pull * named("radius", radius) / 1000, HOISTING, "N m")
    weight = named(
        "drum_weight", 1.5 * GEAR_IRON.mass(math.pi * diameter * (wall + depth) * 2 * half) * GRAVITY, "N"
    )
    shaft = size_countershaft(
        sheet, limits, torque, None, pull + weight, 0, picker, bent_over=wall + 3 * size + 30
    )
    key, hub = _hub(own, shaft.diameter)

    helix, back = Helix(pitch, margin - half, turns, depth, width, round_), _lead_in(line, radius)
    # A chain comes on along the helix, and a rope square to the axis.
    drift = back * pitch / (2 * math.pi * radius) if isinstance(line, Link) else 0
    anchor = _anchor(own, line, round(margin + pitch / 4 - drift, 2), wall, picker)
    flange = round_up(math.hypot(back, radius) + max(anchor.thread.reach, anchor.diameter / 2 + 2), 5)
    end = half + wall + anchor.thread.stack + 2
    inner = max(end - own.size("hub.length", 1.2 * shaft.diameter + 10, PULLEYS, least=end - half + 2), 5)
    bore, inside = shaft.diameter / 2, diameter / 2 - depth - wall
    side = [
        (diameter / 2, half),
        (flange, half),
        (flange, half + wall),
        (hub / 2, half + wall),
        (hub / 2, end),
        (bore, end),
        (bore, inner),
        (hub / 2, inner),
        (hub / 2, half),
        (inside, half),
    ]
    profile = (*((r, -z) for r, z in reversed(side)), *side)
    key = key.fitted(end - inner)
    body = Turned(profile, GEAR_IRON, ((shaft.diameter, fits.LOCATING.hole),), key)
    return (
        Drum(
            body,
            diameter,
            half,
            helix,
            radius,
            anchor,
            (back, radius),
            key,
            (end + inner) / 2,
            Holes(4, math.floor(0.6 * (inside - hub / 2)), round((inside + hub / 2) / 2)),
        ),
        shaft,
        hub + 2 * CORE_HOLE + 20 - 2 * inside,
    )


def size_drum(
    sheet: Calculation, limits: Limits, line: Rope | Link, pull: float, wound: float, picker: ThreadPicker
) -> tuple[Drum, Journalled]:
    """For a length that is `wound` in one layer."""
    floor = 0.0
    for _ in range(6):
        drum, _, lack = _try_drum(sheet.draft(), limits, line, pull, wound, floor, picker)
        if lack <= 0:
            break
        floor = float(drum.diameter + 1.2 * lack)
    drum, shaft, lack = _try_drum(sheet, limits, line, pull, wound, floor, picker)
    if lack > 0:
        sheet.refuse(
            "drum.diameter", "the barrel has no room for its hubs", f"Give about {round_up(floor, 10):g} mm"
        )
    return drum, shaft


def _try_wheel(
    sheet: Calculation, limits: Limits, link: Link | GallLink, pull: float, usual: int, picker: ThreadPicker
) -> tuple[ChainWheel, Journalled, bool]:
    """And whether the chain clears its hub."""
    own = sheet.under("wheel")
    if isinstance(link, Link):
        count = own.count("pockets", usual, HOISTING if usual == 5 else PROPOSED, least=5, most=MOST_TEETH)
        radius = (
            own.result("diameter", own.rule(formulas.pocket_wheel, link.length, link.diameter, count)) / 2
        )
        half, clear = round_up(link.width / 2 + 1.2 * link.diameter, 1), link.width / 2 + 0.2 * link.diameter
    else:
        count = own.count("teeth", usual, least=7, most=MOST_TEETH)
        radius = own.result("diameter", own.rule(formulas.sprocket, link.pitch, count)) / 2
        half, clear = link.half_width + link.neck, link.width / 2 + 1
    torque = sheet.result("torque", pull * radius / 1000, HOISTING, "N m")
    shaft = size_countershaft(sheet, limits, torque, None, 1.05 * pull, half, picker)
    (key, hub), bore = _hub(own, shaft.diameter), shaft.diameter
    end = own.size("hub.length", 1.3 * bore, PULLEYS, least=2 * half + 4) / 2
    root = math.floor(2 * (math.sqrt(radius**2 - link.chords[0] ** 2 / 4) - clear))
    if isinstance(link, Link):
        tip: float = math.floor(2 * radius + 0.6 * link.diameter)
        slot = round_up(1.3 * link.diameter, 1) / 2
        steps = (
            (hub, -end, -half),
            (tip, -half, -slot),
            (root, -slot, slot),
            (tip, slot, half),
            (hub, half, end),
        )
        material, has_room = (
            CAST_STEEL,
            root / 2 >= key.corner + 0.6 * link.diameter and hub < 2 * radius - 2.5 * link.diameter,
        )
        profile = rings(bore, *steps)
    else:
        tip, face = (
            round_up(2 * radius + link.pin, 1),
            (link.pin_length - max(1, round(link.pin_length / 15))) / 2,
        )
        profile, material, has_room = (
            rings(bore, (hub, -end, -face), (tip, -face, face), (hub, face, end)),
            FORGED_STEEL,
            hub <= root,
        )
    body = Turned(profile, material, ((bore, fits.LOCATING.hole),), key.fitted(2 * end))
    return ChainWheel(body, link, count, radius), shaft, has_room


def size_chain_wheel(
    sheet: Calculation, limits: Limits, link: Link | GallLink, pull: float, picker: ThreadPicker
) -> tuple[ChainWheel, Journalled]:
    """The smallest that has room for its shaft."""
    counts = range(5 if isinstance(link, Link) else 8, MOST_TEETH + 1)
    usual = next(
        (count for count in counts if _try_wheel(sheet.draft(), limits, link, pull, count, picker)[2]),
        MOST_TEETH,
    )
    wheel, shaft, has_room = _try_wheel(sheet, limits, link, pull, usual, picker)
    if not has_room:
        sheet.refuse(
            "wheel.pockets" if isinstance(link, Link) else "wheel.teeth",
            "the wheel has no room for its shaft",
            "Give more",
        )
    return wheel, shaft
