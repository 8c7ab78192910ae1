"""What carries the teeth: a solid blank, a web, or a rim with arms, and the hub with its key."""

import math
from dataclasses import dataclass, replace

from steamwright.sizing.calculation import Rule
from steamwright.sizing.errors import DesignError
from steamwright.sizing.frames import Point2
from steamwright.sizing.gears import formulas
from steamwright.sizing.gears.source import GEARS, PULLEYS
from steamwright.sizing.gears.stages import Member
from steamwright.sizing.gears.teeth import Conical, Cylindrical, Teeth, Threaded
from steamwright.sizing.gears.wheels import Arms, SunkKey, Wheel
from steamwright.sizing.gears.wishes import BodyForm
from steamwright.sizing.terms import largest, named, sine, smallest
from steamwright.sizing.units import round_up

# All proposed.
HUB_STEP = 0.2  # pitches, from the hub up to the roots
THINNEST_WEB, THINNEST_RIB = 2.0, 6.0  # mm
SMALLEST_WITH_ARMS = 200.0  # mm
ARMED = ("cross", "tee", "elliptical")


@dataclass(frozen=True)
class Hub:
    radius: float
    length: float
    key: SunkKey


def size_hub(member: Member, key: SunkKey, width: float, room: float, length: float = 1.5) -> Hub:
    """`length` is in bores."""
    sheet, bore = member.sheet.under("hub"), named("shaft", key.shaft)
    over_key = key.corner - key.shaft / 2 + 0.1 * member.pitch
    most = room - HUB_STEP * member.pitch - bore / 2
    wall = sheet.size("wall", bore / 3 + smallest(5, bore / 3), GEARS, least=min(over_key, most), most=most)
    # A hub that would barely stand out is made flush.
    is_flush = length * bore < width + 1.5 and sheet.pinned("length") is None
    most = width if is_flush else 3 * max(width, bore)
    found = sheet.size("length", largest(width, length * bore), GEARS, least=width, most=most)
    return Hub(float(bore / 2 + wall), float(found), key.fitted(float(found)))


def rim_thickness(member: Member) -> float:
    pitch = member.pitch
    return member.sheet.size("rim", 0.6 * pitch, GEARS, floor=1.5, least=0.3 * pitch, most=max(3 * pitch, 5))


def web_thickness(member: Member, most: float) -> float:
    pitch = member.pitch
    return member.sheet.size("web", pitch / 2, floor=THINNEST_WEB, least=min(pitch / 4, most), most=most)


def choose_form(member: Member, inner: float, outer: float, armed: BodyForm) -> BodyForm:
    """For the space between a hub and a rim."""
    gap, pitch, width = outer - inner, member.pitch, member.stage.load.width
    has_web = gap > max(1.5 * pitch, 8) and width > 2 * THINNEST_WEB
    has_arms = has_web and gap > max(3 * pitch, 0.8 * inner)
    if asked := member.stage.style.body if member.index else None:
        if not (has_arms if asked in ARMED else has_web or asked == "solid"):
            cause = f"there is no room for '{asked}' between the hub and the rim of this wheel"
            raise DesignError("body", cause, "Remove this key, or give the wheel more teeth")
        return asked
    if has_arms and 2 * member.radius >= SMALLEST_WITH_ARMS:
        return armed
    return "web" if has_web else "solid"


def arm_counts(cogs: int) -> list[int]:
    """Those that let each arm stand between two cogs."""
    return [count for count in range(4, 17, 2) if cogs % count == 0]


def _arm_count(member: Member, cogs: int = 0) -> int:
    rule, counts = member.sheet.rule(formulas.arm_count, 2 * member.radius), arm_counts(cogs)
    usual = next((count for count in counts if count >= rule.value), counts[-1])
    if cogs:
        rule = Rule(
            usual, "", GEARS, note=f"near to {rule.equation} = {rule.value:.1f}, and dividing the cogs"
        )
    count = member.sheet.count("arms", rule, least=4, most=16, step=2)
    if count not in counts:
        member.sheet.refuse("arms", f"{count} cannot be spaced here", f"Choose from {counts}")
    return count


def flat_arms(member: Member, hub: float, rim: float, thickest: float, cogs: int = 0) -> Arms:
    """Between the radii of a hub and a rim, each of which gets a bead. They have no rib yet."""
    sheet, count = member.sheet, _arm_count(member, cogs)
    rule = sheet.rule(formulas.cross_arm_height, member.stage.load.force, member.radius, count)
    wedge = math.sin(math.pi / count)
    most = 1.3 * wedge * (hub + 0.5 * (rim - hub))
    height = sheet.size(
        "arm.height", rule, floor=min(1.5 * member.pitch, most), least=min(4, most), most=most
    )
    rib = sheet.size(
        "arm.rib", height / 5, GEARS, floor=min(THINNEST_RIB, thickest), most=min(thickest, height / 2)
    )
    bead, corner = min(float(rib), (rim - hub) / 8), round_up(min(height / 5, (rim - hub) / 10), 0.5)
    inner = max(hub + bead, (float(height) / 2 + corner) / wedge)
    heights = float(height), round(0.8 * height, 1)
    return Arms(count, round_up(inner, 0.5), math.floor(2 * (rim - bead)) / 2, heights, float(rib), corner)


def _elliptical_arms(member: Member, hub: float, rim: float) -> Arms:
    sheet, count, width = member.sheet, _arm_count(member), member.stage.load.width
    rule = sheet.rule(formulas.elliptical_arm_height, member.stage.load.force, member.radius, count)
    most = min(2.2 * width, 0.8 * math.sin(math.pi / count) * (hub + rim))
    height = sheet.size(
        "arm.height", rule, floor=min(2.5 * THINNEST_RIB, most), least=min(4, most), most=most
    )
    thickness = sheet.result("arm.thickness", 0.4 * height, PULLEYS, "mm")
    inner = hub
    if (needed := 1.16 * height / sine(180 / named("arms", count, ""))) > 2 * hub:
        note = "more than its wall gives, so that the arms meet it apart"
        inner = float(sheet.size("hub.diameter", needed, least=needed, most=hub + rim, note=note)) / 2
    return Arms(count, inner, rim, (float(height), round(0.8 * height, 1)), float(thickness))


def side_rib(hub: Hub, end: float, rim: Point2, web: float) -> tuple[Point2, ...]:
    """From the middle of a web up to near the end of the hub. `rim` is a point within the rim's metal."""
    sunk = (hub.radius + hub.key.corner) / 2
    top = end - min(5.0, 0.1 * abs(end - web))
    return (sunk, web), (sunk, top), rim, *([(rim[0], web)] if rim[1] > web else [])


def _both_sides(half: list[Point2]) -> tuple[tuple[Point2, ...], tuple[Point2, ...]]:
    """From the back of a section that is the same on both sides."""
    return tuple((radius, -z) for radius, z in reversed(half)), tuple(half)


def _is_light(member: Member) -> bool:
    """Its ribs would be too thin to cast."""
    return formulas.cross_arm_height.of(member.stage.load.force, member.radius, 4) / 5 < THINNEST_RIB


def _disc(member: Member, teeth: Teeth, key: SunkKey) -> Wheel:
    material, edge = member.stuff, teeth.width / 2
    hub = size_hub(member, key, teeth.width, member.room, 1.5 if member.index else 1.2)
    end, arms = hub.length / 2, None
    blank = Wheel(material, (), teeth, (), key.shaft, hub.key, cutting=member.cutting)
    is_light = _is_light(member)
    form = choose_form(
        member, hub.radius, member.room - 0.6 * member.pitch, "elliptical" if is_light else "cross"
    )
    if form == "solid":
        front, back = _both_sides([(hub.radius, edge), (hub.radius, end)])
        return replace(blank, front=front, back=back)
    rim = inside_of_rim(member, hub.radius)
    within = rim + 0.1 * float(member.pitch)
    if form == "web":
        web = float(web_thickness(member, 0.7 * teeth.width))
    elif form == "elliptical":
        arms = _elliptical_arms(member, hub.radius, rim)
        web, hub = arms.thickness, replace(hub, radius=arms.inner)
    else:
        arms = flat_arms(member, hub.radius, rim, edge)
        web = arms.thickness
    low, high = (-edge, web - edge) if form == "tee" else (-web / 2, web / 2)
    if arms and form != "elliptical":
        rib = side_rib(hub, end, (within, 0.9 * edge), (low + high) / 2)
        both = ((rib[1][0], -rib[1][1]), *rib[1:3], (within, -0.9 * edge))
        arms = replace(arms, rib=rib if form == "tee" else both)
    front = ((hub.radius, -end), (hub.radius, low), (rim, low), (rim, -edge))
    back = ((rim, edge), (rim, high), (hub.radius, high), (hub.radius, end))
    return replace(blank, front=front, back=back, arms=arms)


def inside_of_rim(member: Member, hub: float) -> float:
    rim = math.floor(2 * (member.room - rim_thickness(member))) / 2
    if rim < hub + (member.room - hub) / 2:
        member.sheet.refuse("rim", "it leaves no room for a web or arms", 'Give less, or set body = "solid"')
    return rim


def _ring(member: Member, teeth: Cylindrical, key: SunkKey, clear: float) -> Wheel:
    """A cup, whose bottom lies behind the level `clear`."""
    pitch, edge = float(member.pitch), teeth.width / 2
    recess = round_up(member.room + 0.3 * pitch, 0.5)  # for the cutter to run out
    outside = recess + float(rim_thickness(member))
    hub, arms = size_hub(member, key, teeth.width, member.room), None
    floor = edge + float(
        member.sheet.size("recess", named("pinion_beyond_face", clear - edge) + member.pitch / 4)
    )
    if choose_form(member, hub.radius, teeth.crown[0][0], "tee") == "tee":
        arms = flat_arms(member, hub.radius, teeth.crown[0][0], hub.length / 2)
    web = arms.thickness if arms else float(web_thickness(member, 0.7 * hub.length))
    if arms:
        arms = replace(
            arms, rib=side_rib(hub, floor + hub.length, (recess, floor + web / 2), floor + web / 2)
        )
    front = ((hub.radius, floor), (recess, floor), (recess, edge))
    back = (
        (outside, -edge),
        (outside, floor + web),
        (hub.radius, floor + web),
        (hub.radius, floor + hub.length),
    )
    return Wheel(member.stuff, front, teeth, back, key.shaft, hub.key, arms, cutting=member.cutting)


def _under_cone(teeth: Conical, depth: float, scale: float, least: float) -> Point2:
    """On the cone at one end of the teeth, but no nearer to the axis than `least`."""
    radius, cos = teeth.tooth.radius, math.cos(math.radians(teeth.tooth.cone))
    return teeth.on_back_cone(-(min(depth, (radius - least / scale) / cos) if cos > 1e-9 else depth), scale)


def _bevel(member: Member, teeth: Conical, key: SunkKey | None, shaft: float) -> Wheel:
    """The front is flat, so that the mate may come as near as it must."""
    material, pitch = member.stuff, float(member.pitch)
    depth = teeth.tooth.dedendum + float(rim_thickness(member))
    if key is None:
        toe = _under_cone(teeth, depth, teeth.taper, member.room / 2)
        return Wheel(
            material, (toe,), teeth, (_under_cone(teeth, depth, 1, shaft / 2),), 0, cutting=member.cutting
        )
    toe = _under_cone(teeth, depth, teeth.taper, key.corner + 0.1 * pitch)
    room = min(
        teeth.on_back_cone(-teeth.tooth.dedendum)[0], member.room if teeth.tooth.cone > 60 else math.inf
    )
    behind = max(teeth.on_back_cone(-depth)[1] - toe[1], 0)
    hub = size_hub(member, key, named("behind_the_teeth", round_up(behind + pitch / 2)), room)
    heel, end, arms = _under_cone(teeth, depth, 1, hub.radius), toe[1] + hub.length, None
    rise, rim = heel[1] - toe[1], min(toe[0], teeth.crown[0][0])
    form = choose_form(member, hub.radius, rim, "tee")
    if form == "tee":
        arms = flat_arms(member, hub.radius, rim, hub.length / 2)
    if form == "solid" and rise > pitch / 2:
        knee = heel
    else:
        web = arms.thickness if arms else float(web_thickness(member, 0.7 * hub.length))
        share = min(web / rise, 1) if rise > web else 0.5
        knee = max(toe[0] + share * (heel[0] - toe[0]), hub.radius), toe[1] + web
        if arms:
            tip = teeth.on_back_cone(0.25 * pitch - depth, 1 - 0.2 * (1 - teeth.taper))
            foot = teeth.on_back_cone(0.25 * pitch - depth, 1 - 0.9 * (1 - teeth.taper))
            middle = toe[1] + web / 2
            rib = side_rib(hub, end, (toe[0], middle), middle)
            arms = replace(arms, rib=(*rib[:2], tip, foot, rib[2]) if rise > 2 * web else rib)
    back = (heel, knee, (hub.radius, knee[1]), (hub.radius, end))
    return Wheel(material, (toe,), teeth, back, shaft, hub.key, arms, cutting=member.cutting)


def size_body(member: Member, teeth: Teeth, key: SunkKey | None, shaft: float, mate_end: float) -> Wheel:
    """Without a key, it is one piece with its shaft."""
    if isinstance(teeth, Conical):
        return _bevel(member, teeth, key, shaft)
    if key is None:
        return Wheel(member.stuff, (), teeth, (), 0, cutting=member.cutting)
    if isinstance(teeth, Threaded):
        fitted = key.fitted(teeth.width)
        return Wheel(member.stuff, (), teeth, (), shaft, fitted, cutting=member.cutting)
    if isinstance(teeth, Cylindrical) and teeth.outwards < 0:
        return _ring(member, teeth, key, mate_end)
    return _disc(member, teeth, key)
