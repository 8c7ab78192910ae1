"""The procedure for one pair of gears on its stand."""

from dataclasses import replace

from steamwright.sizing.calculation import Calculation
from steamwright.sizing.errors import DesignError
from steamwright.sizing.gears import stands
from steamwright.sizing.gears.floors import Floors, settled
from steamwright.sizing.gears.shafts import draft_shaft
from steamwright.sizing.gears.source import GEARS
from steamwright.sizing.gears.stages import Member, Stage, size_stage
from steamwright.sizing.gears.stands import Gearing
from steamwright.sizing.gears.wheels import Rack
from steamwright.sizing.gears.wishes import Duty, Style
from steamwright.sizing.sheet import show

SPEEDS = (0.001, 30000.0)  # rpm
POWERS = (1e-5, 20000.0)  # kW
LARGEST_RATIO = 12.0  # of one pair but a worm's, where the teeth are left to the rules


def given(
    sheet: Calculation, name: str, value: float | None, unit: str, span: tuple[float, float]
) -> float | None:
    """A key, which a pin may stand for."""
    value = sheet.pinned(name, unit) if value is None else value
    return None if value is None else sheet.given(name, value, unit, *span)


def warn_of_speed(sheet: Calculation, wanted: float, found: float) -> None:
    if abs(found / wanted - 1) > 0.03:
        sheet.warn("output_speed", f"whole teeth give {show(found, 'rpm')}, not {show(wanted, 'rpm')}")


def _ratio(sheet: Calculation, style: Style, speed: float, output: float | None) -> tuple[float | None, bool]:
    """And whether the wheel drives."""
    has_teeth = sheet.pinned("wheel.teeth", "") is not None
    if style.type == "rack":
        if output:
            raise DesignError(
                "output_speed", "a rack does not turn", "Remove this key; pitch_speed is the rack's"
            )
        return None, False
    if output is None:
        if not has_teeth:
            remedy = 'Add a line such as output_speed = "100 rpm", or pin wheel.teeth'
            raise DesignError("output_speed", "this key is missing", remedy)
        return None, False
    if style.type == "worm":
        if output * 4 > speed:
            raise DesignError(
                "output_speed",
                "a worm drives its wheel more slowly",
                f"Give {show(speed / 4, 'rpm')} at most",
            )
        return speed / output, False
    ratio, most = max(speed / output, output / speed), 8 if style.type == "bevel" else LARGEST_RATIO
    if ratio > most + 1e-9 and not has_teeth:
        remedy = f'Keep it to {most:g} at most, or use type = "worm" or kind = "gear-train"'
        raise DesignError("output_speed", f"a ratio of {show(ratio)} is too much for one pair", remedy)
    is_larger = (sheet.pinned("pinion.teeth", "") or 0) > (sheet.pinned("wheel.teeth", "") or 1e9)
    return (1 / ratio, output < speed) if is_larger else (ratio, output > speed)


def _rack_on_its_stand(sheet: Calculation, stage: Stage, floors: Floors) -> Gearing:
    draft = draft_shaft(sheet.under("pinion"), floors.under("pinion"), {"Pinion": Member(stage, 0)})
    member, tooth = Member(stage, 1), stage.forms.wheel
    body = sheet.size("wheel.rim", 1.5 * member.pitch, least=member.pitch / 2)
    rack = Rack(
        tooth,
        member.count,
        float(stage.load.width),
        tooth.dedendum + float(body),
        member.stuff,
        member.cutting,
    )
    level, place, slide = stands.over_a_rack(sheet.under("guide"), draft, stage, rack)
    return stands.set_up(sheet, [stage], {"Pinion": draft}, [place], level, slide)


def _on_its_stand(sheet: Calculation, stage: Stage, floors: Floors) -> Gearing:
    kind, centres = stage.style.type, stage.forms.centres
    name = "Worm" if kind == "worm" else "Pinion"
    pinion = draft_shaft(sheet.under("pinion"), floors.under("pinion"), {name: Member(stage, 0)})
    mate_end = pinion.gears[0].ends[1]
    drafts = (
        pinion,
        draft_shaft(sheet.under("wheel"), floors.under("wheel"), {"Wheel": Member(stage, 1)}, mate_end),
    )
    level, standards = stands.size_standards(drafts, [-centres if kind == "worm" else 0, 0])
    if kind == "worm":
        places = stands.crossed(drafts, standards, centres)
    elif kind == "bevel":
        places = stands.at_an_angle(drafts, standards, stage.shaft_angle)
    elif kind == "internal" or stands.lacking_between(drafts, standards, [centres])[0] > 0:
        places = stands.overhung(drafts, standards, centres)
    else:
        places = stands.in_a_row(drafts, standards, [centres])
    return stands.set_up(sheet, [stage], dict(zip((name, "Wheel"), drafts, strict=True)), places, level)


def size_pair(
    sheet: Calculation,
    style: Style,
    power: float | None,
    speed: float,
    output_speed: float | None,
    shaft_angle: float,
) -> Gearing:
    def procedure(floors: Floors) -> Gearing:
        carried, driving = (
            given(sheet, "power", power, "kW", POWERS),
            sheet.given("speed", speed, "rpm", *SPEEDS),
        )
        output = given(sheet, "output_speed", output_speed, "rpm", SPEEDS)
        angle = sheet.given("shaft_angle", shaft_angle, "deg", 30, 150) if style.type == "bevel" else 0.0
        ratio, wheel_drives = _ratio(sheet, style, driving, output)
        stage = size_stage(sheet, style, Duty(driving, carried, ratio, wheel_drives, angle), floors)
        if style.type == "rack":
            return _rack_on_its_stand(sheet, stage, floors)
        found = stage.load.speeds[not wheel_drives]
        if output:
            warn_of_speed(sheet, output, found)
        else:
            sheet.result("output_speed", found, GEARS, "rpm")
        gearing = _on_its_stand(sheet, stage, floors)
        input_rate = abs(gearing.axles[wheel_drives].rate)
        return replace(
            gearing, axles=tuple(replace(each, rate=each.rate / input_rate) for each in gearing.axles)
        )

    return settled(sheet, procedure)
