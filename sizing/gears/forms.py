"""The shape of the teeth of a pair: proportions, backlash, profile shift, and the checks that they mesh."""

import math
from dataclasses import dataclass, replace
from typing import NoReturn

import numpy as np

from steamwright.sizing.calculation import PROPOSED, Calculation
from steamwright.sizing.gears import formulas
from steamwright.sizing.gears.engagement import Lantern, arc_of_action, least_play
from steamwright.sizing.gears.loads import Load
from steamwright.sizing.gears.profiles import (
    RING,
    Tooth,
    ToothError,
    flank_of,
    height_after,
    height_of_tip,
    tip_thickness,
)
from steamwright.sizing.gears.rolling import Cycloid, Involute, Path, Staves, first_zero
from steamwright.sizing.gears.source import GEARS, GEOMETRY, ISO_RACK, PROFILES
from steamwright.sizing.gears.teeth import FLANK_TOLERANCE
from steamwright.sizing.gears.wishes import MOST_TEETH, Style
from steamwright.sizing.sheet import show
from steamwright.sizing.terms import PI, named, sine, smallest

GEARS_OF_A_PAIR = ("pinion", "wheel")
# All proposed. The first two are in modules.
USUAL_TIP, LEAST_TIP = 0.25, 0.2
HARMLESS_UNDERCUT = 0.8  # of the teeth at which undercut begins
LANTERN_CONTACT = 1.15
LEAST_SHIFT, MOST_SHIFT = -0.8, 1.0


@dataclass(frozen=True)
class BasicRack:
    module: float
    pitch: float  # in the plane of the wheel
    addendum: float
    dedendum: float
    fillet: float
    backlash: float
    pressure_angle: float  # in that plane too; zero but for involutes


@dataclass(frozen=True)
class Forms:
    rack: BasicRack
    pinion: Tooth | Lantern
    wheel: Tooth
    shifts: tuple[float, float]
    centres: float  # to a rack's pitch line; zero for bevels


def _backlash(sheet: Calculation, style: Style, module: float, pitch: float) -> float:
    found, source, note = 0.03 * module + 0.03, PROPOSED, "cut teeth"
    if style.is_lantern or style.tooth_finish == "cast":
        found, source, note = pitch / 20, GEARS, "each tooth or stave is 19/40 of the pitch"
    if style.is_mortise and not style.is_lantern:
        found, source, note = pitch / 40, GEARS, "iron teeth are 16/40 of the pitch, and cogs 23/40"
    if style.type == "herringbone" and style.standard == "krause":
        found, source, note = 0.08 * pitch, GEARS, "each tooth is 0.46 of the pitch"
    return sheet.value("backlash", found, source, "mm", least=0, most=0.12 * pitch, note=note)


def basic_rack(sheet: Calculation, style: Style, module: float, helix: float) -> BasicRack:
    across = sheet.term("transverse_module") if helix else module
    pitch, angle = sheet.result("pitch", PI * across, GEARS, "mm"), 0.0
    if style.standard == "iso":
        heights, source = (1.0 * module, 1.25 * module, 0.38 * module), ISO_RACK
    elif style.type == "herringbone":
        heights, source = (0.22 * pitch, 0.38 * pitch, 0.1 * PI * module), GEARS
    else:
        square = PI * module if helix else pitch
        heights, source = (0.3 * square, 0.4 * square, 0.1 * square), GEARS
    addendum = sheet.value("addendum", heights[0], source, "mm", least=0.5 * module, most=1.3 * module)
    dedendum = sheet.value(
        "dedendum", heights[1], source, "mm", least=addendum + 0.05 * module, most=1.8 * module
    )
    fillet = sheet.value(
        "root_fillet",
        smallest(heights[2], 1.52 * (dedendum - addendum)),
        source if source == ISO_RACK else PROPOSED,
        "mm",
        least=0.05 * module,
        most=0.5 * module,
    )
    if style.profile == "involute":
        usual, source = (20, ISO_RACK) if style.standard == "iso" else (15, PROFILES)
        angle = sheet.value("pressure_angle", usual, source, "deg", least=12, most=30)
        if helix:
            turned = sheet.rule(formulas.transverse_pressure_angle, angle, helix)
            angle = sheet.result("transverse_pressure_angle", turned)
    return BasicRack(module, pitch, addendum, dedendum, fillet, _backlash(sheet, style, module, pitch), angle)


def _cones(style: Style, load: Load) -> tuple[float, float]:
    return (0.0, RING) if style.type == "internal" else load.cones


def _virtual_radii(style: Style, load: Load, rack: BasicRack) -> list[float]:
    """Of the spur wheels that have the same teeth. A rack's or a ring's is endless."""
    radii = [
        count * float(rack.pitch) / (2 * math.pi * math.cos(math.radians(cone))) if cone < 90 else math.inf
        for count, cone in zip(load.teeth, _cones(style, load), strict=True)
    ]
    return [radii[0], math.inf] if style.type == "rack" else radii


def _paths(sheet: Calculation, style: Style, load: Load, rack: BasicRack) -> tuple[Path, Path]:
    if style.profile == "involute":
        return Involute(float(rack.pressure_angle)), Involute(float(rack.pressure_angle))
    circles = []
    for gear, radius in zip(GEARS_OF_A_PAIR, _virtual_radii(style, load, rack), strict=True):
        usual, note = 0.875 * rack.pitch, "its radius; it rolls out this gear's flanks and the other's faces"
        if usual > radius / 2:
            usual, note = named("pitch_radius", radius) / 2, f"{note}, and makes the flanks radial"
        if style.type == "internal" and usual > (room := sheet.term("centre_distance") / 2):
            usual, note = room, f"{note}, and is cut down so that the faces do not meet"
        name, most = f"{gear}.rolling_circle", min(0.6 * radius, 4 * rack.pitch)
        circles.append(float(sheet.value(name, usual, PROFILES, "mm", least=usual / 2, most=most, note=note)))
    return Cycloid(circles[1], circles[0]), Cycloid(circles[0], circles[1])


def _usual_shifts(style: Style, load: Load, rack: BasicRack, can_spread: bool) -> tuple[float, float]:
    """None, unless an undercut would do harm; then what avoids it, taken from the mate if it can be."""
    radii, module, depth = _virtual_radii(style, load, rack), float(rack.module), float(rack.addendum)
    clear = [radius * math.sin(math.radians(rack.pressure_angle)) ** 2 for radius in radii]
    small = int(radii[1] < radii[0])
    if clear[small] >= HARMLESS_UNDERCUT * depth:
        return 0.0, 0.0
    own, other = (min((depth - clear[each]) / module, 0.6) for each in (small, 1 - small))
    if not can_spread:
        own = min(own, (own - other) / 2)
    own = math.ceil(20 * own - 1e-9) / 20
    other = max(-own, math.ceil(20 * max(other, -1)) / 20) if can_spread else -own
    return (other, own) if small else (own, other)


def _involute(angle: float) -> float:
    return math.tan(angle) - angle


def _shifts(
    sheet: Calculation, style: Style, load: Load, rack: BasicRack
) -> tuple[tuple[float, float], float]:
    """And the factor by which they spread the centres."""
    if style.profile != "involute":
        return (0.0, 0.0), 1.0
    can_spread = style.is_external
    usual, note = _usual_shifts(style, load, rack, can_spread), "in modules"
    cut, reference = math.radians(rack.pressure_angle), sum(load.teeth) * float(rack.pitch) / (2 * math.pi)
    per_shift = math.tan(cut) * float(rack.module) / reference  # by which the working angle's involute grows
    total = sum(usual)
    if can_spread and (centres := sheet.pinned("centre_distance")) is not None:
        base = reference * math.cos(cut)
        total = (_involute(math.acos(base / max(centres, base))) - _involute(cut)) / per_shift
        if centres <= base or not -0.5 <= total <= 1.5:
            cause = f"no profile shift brings these teeth to {show(centres, 'mm')}"
            sheet.refuse("centre_distance", cause, f"Give {show(reference, 'mm')}, or up to a module more")
        usual = usual[0] + (total - sum(usual)) / 2, 0.0
    if (pin := sheet.pinned("wheel.shift", "")) is not None and (not can_spread or centres is not None):
        usual = total - pin, pin
    first = sheet.value("pinion.shift", usual[0], note=note, least=LEAST_SHIFT, most=MOST_SHIFT)
    if not can_spread or centres is not None:
        other = named("sum_of_shifts", total, "") - first
        second = sheet.result("wheel.shift", other, note=note)
        if not LEAST_SHIFT <= second <= MOST_SHIFT:
            cause = f"it leaves the wheel a shift of {show(second)}"
            sheet.refuse("pinion.shift", cause, f"Keep both from {LEAST_SHIFT:g} to {MOST_SHIFT:g}")
    else:
        # A pin on one gear alone keeps the centres where they were.
        other = min(max(total - float(first), LEAST_SHIFT), MOST_SHIFT)
        second = sheet.value(
            "wheel.shift", round(other, 9) + 0.0, note=note, least=LEAST_SHIFT, most=MOST_SHIFT
        )
    total = float(first + second)
    if abs(total) < 1e-9:
        return (first, second), 1.0
    working = first_zero(lambda angles: np.tan(angles) - angles - _involute(cut) - per_shift * total, 0.1, 1)
    if working is None:
        sheet.refuse(
            "wheel.shift", f"so few teeth cannot mesh with shifts of {show(total)} in all", "Give more"
        )
    sheet.result(
        "working_pressure_angle", math.degrees(working), GEOMETRY, "deg", "from the sum of the shifts"
    )
    return (first, second), math.cos(cut) / math.cos(working)


def refuse_tooth(sheet: Calculation, gear: str, why: str) -> NoReturn:
    sheet.refuse(
        f"{gear}.teeth", f"no such tooth can be made: {why}", "Give more teeth, or a less extreme form"
    )


def _finished(
    sheet: Calculation, gear: str, tooth: Tooth, rack: BasicRack, height: float, note: str
) -> Tooth:
    """With its addendum, which is cut down where the tip would be too thin."""
    module, source = float(rack.module), PROPOSED if note else GEOMETRY
    if (highest := height_of_tip(tooth, USUAL_TIP * module)) < height:
        height, source, note = highest, PROPOSED, f"cut down, to leave a tip of {USUAL_TIP:g} modules"
    least, most = 0.02 * module, max(2.5 * module, height)
    addendum = sheet.value(f"{gear}.addendum", height, source, "mm", least=least, most=most, note=note)
    tooth = replace(tooth, addendum=float(addendum))
    if (tip := tip_thickness(tooth)) < 0.03 * module:
        sheet.refuse(f"{gear}.addendum", "the tooth ends below this", f"Give {show(highest, 'mm')} at most")
    try:
        flank_of(tooth)
    except ToothError as error:
        refuse_tooth(sheet, gear, *error.args)
    found = sheet.result(f"{gear}.tip_thickness", tip, GEOMETRY, "mm")
    sheet.check(f"{gear}.tip_thickness", LEAST_TIP * rack.module, found, "mm", PROPOSED)
    return tooth


def _ring_addendum(ring: Tooth, pinion: Tooth | Lantern, backlash: float) -> float | None:
    """The highest at which its tips pass the pinion's roots and tips."""
    highest = min(ring.addendum, height_of_tip(ring, USUAL_TIP * ring.pitch / math.pi))
    if isinstance(pinion, Tooth):
        highest = min(highest, max(height_after(ring, -flank_of(pinion).rolls[0]), 0.3 * highest))
    for share in np.linspace(1, 0.4, 7).tolist():
        try:
            play = least_play(pinion, replace(ring, addendum=share * highest))
        except ToothError:
            continue
        if play >= 0.4 * backlash - FLANK_TOLERANCE * ring.pitch:
            return share * highest
    return None


def _finished_ring(
    sheet: Calculation,
    gear: str,
    ring: Tooth,
    mate: Tooth | Lantern,
    rack: BasicRack,
    height: float,
    note: str,
) -> Tooth:
    clear = _ring_addendum(replace(ring, addendum=float(height)), mate, float(rack.backlash))
    if clear is None:
        remedy = "Give a smaller shaft angle, or more teeth"
        if ring.cone == RING:
            counts = range(ring.count + 1, min(ring.count + 40, MOST_TEETH + 1))
            larger = (replace(ring, count=count, addendum=float(height)) for count in counts)
            enough = next((each for each in larger if _ring_addendum(each, mate, float(rack.backlash))), None)
            remedy = f"Give the wheel at least {enough.count}" if enough else "Give the pinion more teeth"
        sheet.refuse(f"{gear}.teeth", "the tips of these internal teeth would strike the pinion's", remedy)
    if clear < height - 1e-9:
        height, note = clear, "cut down, to clear the pinion"
    return _finished(sheet, gear, ring, rack, height, note)


def _lantern_pair(sheet: Calculation, style: Style, load: Load, rack: BasicRack) -> tuple[Lantern, Tooth]:
    stave = sheet.term("pinion.stave")
    lantern = Lantern(load.teeth[0], float(rack.pitch), float(stave))
    thickness = sheet.result("wheel.thickness", rack.pitch - stave - rack.backlash, PROFILES, "mm")
    depth = sheet.result("wheel.dedendum", stave / 2 + rack.dedendum - rack.addendum, PROPOSED, "mm")
    path = Staves(lantern.radius, float(stave + rack.backlash) / 2)
    count = 0 if style.type == "rack" else load.teeth[1]
    tooth = Tooth(count, lantern.pitch, float(thickness), 0, float(depth), 0, path, _cones(style, load)[1])
    needed = height_after(tooth, path.rolls(tooth.line, tooth.pitch)[0] + LANTERN_CONTACT * tooth.pitch)
    height, note = (
        (needed, "raised, so that the next stave engages") if needed > rack.addendum else (rack.addendum, "")
    )
    if tooth.cone == RING:
        return lantern, _finished_ring(sheet, "wheel", tooth, lantern, rack, height, note)
    return lantern, _finished(sheet, "wheel", tooth, rack, height, note)


def toothed_pair(
    sheet: Calculation,
    style: Style,
    load: Load,
    rack: BasicRack,
    shifts: tuple[float, float] = (0.0, 0.0),
    shortening: float = 0.0,
) -> tuple[Tooth, Tooth]:
    paths, cones = _paths(sheet, style, load, rack), _cones(style, load)
    found: dict[int, Tooth] = {}
    counts = (load.teeth[0] * (style.type != "worm"), load.teeth[1] * (style.type != "rack"))
    for index in sorted((0, 1), key=lambda each: cones[each]):
        gear, shift = GEARS_OF_A_PAIR[index], shifts[index]
        thickness, height, depth = (rack.pitch - rack.backlash) / 2, rack.addendum, rack.dedendum
        if shift:
            thickness += formulas.thickening.of(shift, rack.module, rack.pressure_angle)
            height, depth = height + shift * rack.module, depth - shift * rack.module
        if shortening:
            height -= named("to_keep_the_clearance", shortening)
        if style.is_mortise:
            thickness = thickness + 3.5 * rack.pitch / 40 if index else thickness - 3.5 * rack.pitch / 40
        thickness = sheet.result(f"{gear}.thickness", thickness, GEARS, "mm", "along the pitch circle")
        depth = sheet.result(f"{gear}.dedendum", depth, GEOMETRY, "mm")
        sizes = float(thickness), float(height), float(depth), float(rack.fillet)
        tooth = Tooth(counts[index], float(rack.pitch), *sizes, paths[index], cones[index])
        if cones[index] > 90:
            found[index] = _finished_ring(sheet, gear, tooth, found[1 - index], rack, height, "")
        else:
            found[index] = _finished(sheet, gear, tooth, rack, height, "")
    return found[0], found[1]


def enter_diameters(sheet: Calculation, gear: str, tooth: Tooth | Lantern, diameter: float) -> None:
    diameter = sheet.result(f"{gear}.pitch_diameter", diameter, GEARS, "mm")
    if isinstance(tooth, Lantern):
        return
    up, down = (2 * sheet.term(f"{gear}.{name}") for name in ("addendum", "dedendum"))
    tip, root = (diameter - up, diameter + down) if tooth.cone == RING else (diameter + up, diameter - down)
    if 0 < tooth.cone < RING:
        slant = sine(90 - sheet.term(f"{gear}.cone_angle"))
        tip, root = diameter + up * slant, diameter - down * slant
    sheet.result(f"{gear}.tip_diameter", tip, GEOMETRY, "mm")
    sheet.result(f"{gear}.root_diameter", root, GEOMETRY, "mm")


def check_engagement(
    sheet: Calculation,
    pinion: Tooth | Lantern,
    wheel: Tooth,
    rack: BasicRack,
    spread: float = 1.0,
    advance: float = 0.0,
) -> None:
    """`advance` is that of a helical tooth across the face."""
    arc = named("arc_of_action", arc_of_action(pinion, wheel, spread), note="of the flanks as they are cut")
    if advance:
        arc += named("advance_of_the_helix", advance)
    ratio = sheet.result("contact_ratio", arc / rack.pitch, PROFILES)
    sheet.check("contact_ratio", named("least_contact_ratio", 1.0, ""), ratio, "", PROFILES)
    play = named("least_play", least_play(pinion, wheel, spread), note="found by rolling the teeth")
    room = rack.backlash / 2 + FLANK_TOLERANCE * rack.pitch
    sheet.check("interference", max(rack.backlash / 2 - play, 0.0), room, "mm", GEOMETRY)


def size_forms(sheet: Calculation, style: Style, load: Load) -> Forms:
    if style.type == "internal" and load.teeth[1] <= load.teeth[0] + 1:
        remedy = f"Give the wheel at least {load.teeth[0] + 10} teeth"
        sheet.refuse("wheel.teeth", "the pinion does not fit inside the wheel", remedy)
    rack = basic_rack(sheet, style, load.module, load.helix)
    shifts, spread = _shifts(sheet, style, load, rack)
    across = sheet.term("transverse_module") if load.helix else load.module
    first, second = (across * sheet.term(f"{gear}.teeth") for gear in GEARS_OF_A_PAIR)
    centres = {"internal": (second - first) / 2, "rack": first / 2, "bevel": 0.0}.get(
        style.type, (first + second) / 2
    )
    shortening = max(float(sum(shifts) * load.module - (spread - 1) * centres), 0) if spread != 1 else 0
    if spread != 1:
        centres = centres * named("spread_by_the_shifts", spread, "")
    note = {"bevel": "the axes meet", "rack": "to the pitch line of the rack"}.get(style.type, "")
    if style.profile == "involute" and style.is_external:
        centres = sheet.value("centre_distance", centres, GEOMETRY, "mm")
    else:
        centres = sheet.result("centre_distance", centres, GEOMETRY, "mm", note)
    pinion: Tooth | Lantern
    if style.is_lantern:
        pinion, wheel = _lantern_pair(sheet, style, load, rack)
    else:
        pinion, wheel = toothed_pair(sheet, style, load, rack, shifts, shortening)
    enter_diameters(sheet, "pinion", pinion, first)
    if wheel.count:
        enter_diameters(sheet, "wheel", wheel, second)
    advance = float(load.width) * math.tan(math.radians(load.helix)) / (1 + (style.type == "herringbone"))
    check_engagement(sheet, pinion, wheel, rack, spread, advance)
    return Forms(rack, pinion, wheel, (float(shifts[0]), float(shifts[1])), float(centres))
