"""Chapter II: from the duty to stroke and bores, or from pinned bores to the power."""

import math
from dataclasses import dataclass

from steamwright.sizing.calculation import PROPOSED, Calculation, Rule, rounded_down
from steamwright.sizing.marine import practice
from steamwright.sizing.marine.duty import Duty
from steamwright.sizing.marine.formulas import steam
from steamwright.sizing.marine.source import book
from steamwright.sizing.sheet import show
from steamwright.sizing.terms import constant, cube_root, largest, named, root
from steamwright.sizing.units import ATMOSPHERE, PS

BORES = (20.0, 4000.0)
STROKES = (25.0, 2500.0)
BORE_OVER_STROKE = (0.15, 2.8)
# proposed: stroke over the bore of one cylinder with the whole low-pressure area
STROKE_RATIOS = {"merchant": 0.7, "express": 0.6, "battleship": 0.45, "cruiser": 0.42, "torpedo": 0.38}
SINGLE_STROKE_FACTOR = 1.45
# proposed: the book has no ratio for quadruples, but its Lloyd constants change over at this one,
# as they do at 3.5 for compounds and 6.6 for triples, both within Table 7.
QUADRUPLE_RATIO = 752 / 82
LEAST_RELEASE_OVER_BACK = 1.4  # proposed: expanding further than this gains less than the friction costs
LEAST_STAGE_RATIO = 1.25
AIR = named("atmosphere", ATMOSPHERE, "bar", "1 at")


@dataclass(frozen=True)
class MainSizes:
    speed: float
    boiler_pressure: float  # gauge
    admission: float  # absolute
    back_pressure: float
    cutoff: float
    stroke: float
    piston_speed: float
    bores: dict[str, float]
    power: float  # the greater of the wanted and the attained


@dataclass(frozen=True)
class _Steam:
    duty: Duty
    admission: float
    back_pressure: float
    cutoff: float
    card_factor: float

    def mean_pressure(self, sheet: Calculation, prefix: str, volume_ratio: float) -> float:
        """Referred to the last stage."""
        overall = sheet.result(f"{prefix}overall_cutoff", self.cutoff / volume_ratio, book("II.A"))
        ratio = sheet.value(
            f"{prefix}ideal_pressure_ratio", sheet.rule(steam.ideal_pressure_ratio, overall), most=1
        )
        if self.duty.condensing:
            rule = sheet.rule(steam.condensing_mean_pressure, self.card_factor, self.admission, ratio)
        else:
            rule = sheet.rule(
                steam.exhausting_mean_pressure, self.card_factor, self.admission, ratio, self.back_pressure
            )
        if rule.value < 0.05:
            cause = "the steam would expand below the back pressure and do no work"
            sheet.refuse("boiler_pressure", cause, "Raise the pressure, condense, or use fewer stages")
        return sheet.value(f"{prefix}mean_pressure", rule)


def main_sizes(sheet: Calculation, duty: Duty) -> MainSizes:
    speed = sheet.given("speed", duty.speed, "rpm", 20, 2000)
    assumed = "read as gauge, as on the dial" if duty.gauge_assumed else ""
    boiler = sheet.given("boiler_pressure", duty.boiler_pressure, "bar gauge", 1.5, 30, assumed)
    if not 8 * ATMOSPHERE - 1e-6 <= boiler <= 18.5 * ATMOSPHERE + 1e-6:
        sheet.warn(
            "boiler_pressure", f"{show(boiler, 'bar gauge')} is outside the 8 to 18.5 at of {book('Table 6')}"
        )
    admission = sheet.result("hp.admission_pressure", boiler + AIR, book("II.A"), "bar abs")
    back_span = (0.1, 0.15) if duty.condensing else (1.1, 1.15)
    back = sheet.choose("back_pressure", back_span, book("II.A, 4"), "at abs", least=0.02, most=admission / 2)
    cutoff = sheet.choose("hp.cutoff", *_cutoff_span(duty), least=0.4, most=0.85)
    conditions = _Steam(
        duty, admission, back, cutoff, sheet.choose("card_factor", *_card_factor_span(duty, speed), most=1)
    )
    ratios = _volume_ratios(sheet, conditions, speed)

    if duty.indicated_power is None and sheet.pinned("indicated_power", "kW") is None:
        wanted = None
        stroke, piston_speed, bores = _from_pins(sheet, duty, speed, ratios)
    else:
        wanted = sheet.given("indicated_power", duty.indicated_power or 0, "kW", 0.5 * PS, 30000 * PS)
        if not 2 * PS - 1e-6 <= wanted <= 20000 * PS + 1e-6:
            sheet.warn("indicated_power", "outside the 2 to 20 000 PS for which the sizing has been tried")
        stroke, piston_speed, bores = _from_power(sheet, conditions, wanted, speed, ratios)
    _refuse_odd_shapes(sheet, duty, stroke, bores)

    last = duty.stages[-1]
    count = duty.cylinders_of(last)
    ratio = count * bores[last] ** 2 / bores["hp"] ** 2
    _warn_of_expansion(sheet, conditions, cutoff / ratio)
    attained_rule = sheet.rule(
        steam.indicated_power, bores[last], count, conditions.mean_pressure(sheet, "", ratio), piston_speed
    )
    if wanted is None:
        power = sheet.result("indicated_power", attained_rule)
    else:
        attained = sheet.result("attained_power", attained_rule, note="of the sizes adopted")
        power = largest(wanted, attained)
        if not 0.97 < attained / wanted < 1.15:
            sheet.warn("attained_power", f"these sizes give {show(attained, 'kW')}, not {show(wanted, 'kW')}")
    return MainSizes(speed, boiler, admission, back, cutoff, stroke, piston_speed, bores, power)


def _cutoff_span(duty: Duty) -> tuple[practice.Span, str]:
    if duty.expansion == "triple":
        return practice.span("triple_cutoff", duty.service)
    if duty.expansion == "compound":
        return (0.5, 0.7), book("II.C, Table 7")
    if duty.expansion == "single":
        return (0.6, 0.6), f"{PROPOSED}: the earliest that {book('II.C')} gives for full gear"
    return (0.6, 0.8), book("II.C")


def _card_factor_span(duty: Duty, speed: float) -> tuple[practice.Span, str]:
    """The book's "large and slow" is read from the speeds of its Tables 6 and 7."""
    source = book("II.A")
    if duty.expansion == "single":
        return (0.7, 0.75) if speed <= 150 else (0.65, 0.7), source
    if duty.expansion == "compound":
        return (0.6, 0.675) if speed <= 150 else (0.55, 0.6), source
    if duty.expansion == "quadruple" or duty.low_pressure_cylinders == 2:
        source = (
            source if duty.expansion == "triple" else f"{PROPOSED}: as for four-cylinder triples in {source}"
        )
        return (0.54, 0.54) if speed <= 110 else (0.5, 0.52), source
    if speed > 130:
        return (0.5, 0.53), f"{PROPOSED}: {source} has no figure for fast three-cylinder triples"
    return (0.55, 0.6) if duty.service == "merchant" and 95 < speed <= 110 else (0.53, 0.55), source


def _volume_ratios(sheet: Calculation, conditions: _Steam, speed: float) -> dict[str, float]:
    """Each stage's swept volume over the first one's."""
    duty = conditions.duty
    spans: dict[str, tuple[practice.Span, str]] = {}
    if duty.expansion == "compound":
        spans = {"lp": ((4, 4.5) if speed <= 150 else (3, 4), book("II.C, Table 7"))}
    elif duty.expansion == "triple":
        spans = {stage: practice.span(f"triple_{stage}_ratio", duty.service) for stage in ("ip", "lp")}
    elif duty.expansion == "quadruple":
        steps = {stage: QUADRUPLE_RATIO ** (index / 3) for index, stage in enumerate(duty.stages) if index}
        spans = {
            stage: ((ratio, ratio), f"{PROPOSED}: equal steps to 9.17") for stage, ratio in steps.items()
        }
    greatest = conditions.cutoff * conditions.admission / (LEAST_RELEASE_OVER_BACK * conditions.back_pressure)
    if spans and greatest < sum(spans["lp"][0]) / 2:
        if greatest < 1.5 ** len(spans):
            cause = f"the pressure falls too little between boiler and exhaust for {len(duty.stages)} stages"
            sheet.refuse("expansion", cause, "Raise boiler_pressure, condense, or use fewer stages")
        shrink = math.log(greatest) / math.log(sum(spans["lp"][0]) / 2)
        why = f"{PROPOSED}: less than the book's, so that release stays above the back pressure"
        spans = {stage: (((sum(span) / 2) ** shrink,) * 2, why) for stage, (span, _) in spans.items()}
    chosen = {
        stage: sheet.choose(f"{stage}.volume_ratio", *spans[stage], least=LEAST_STAGE_RATIO)
        for stage in spans
    }
    return {"hp": 1.0, **chosen}


def _stroke_ratio(sheet: Calculation, duty: Duty) -> float:
    ratio = STROKE_RATIOS[duty.service]
    if duty.expansion == "single":
        ratio = constant(ratio) * SINGLE_STROKE_FACTOR
    return sheet.value(
        "stroke_ratio", ratio, note="stroke over the bore that has the last stage's whole area"
    )


def _stroke(sheet: Calculation, duty: Duty, speed: float, natural: Rule | float) -> tuple[float, float]:
    (slowest, fastest), source = practice.span("piston_speed", duty.service)
    longest = 30_000 * named("greatest_piston_speed", fastest, "m/s") / speed
    if (natural.value if isinstance(natural, Rule) else natural) > longest:
        natural = rounded_down(longest, 10, source)
    stroke = sheet.size("stroke", natural, least=STROKES[0], most=STROKES[1])
    piston_speed = sheet.result("piston_speed", sheet.rule(steam.mean_piston_speed, stroke, speed))
    if piston_speed > 8:
        sheet.refuse("stroke", f"the piston would run at {show(piston_speed, 'm/s')}", "Keep it within 8 m/s")
    if not slowest <= piston_speed <= fastest:
        span = f"{show(slowest)} to {show(fastest, 'm/s')}"
        sheet.warn("piston_speed", f"{show(piston_speed, 'm/s')} is outside the range of {source} ({span})")
    return stroke, piston_speed


def _bore(sheet: Calculation, stage: str, found: Rule | float) -> float:
    needed = found.value if isinstance(found, Rule) else found
    if sheet.pinned(f"{stage}.bore") is None and not BORES[0] - 1 < needed <= BORES[1]:
        cause = f"the duty leads to {show(needed, 'mm')}, outside {show(BORES[0])} to {show(BORES[1], 'mm')}"
        sheet.refuse(f"{stage}.bore", cause, "Change the power, the speed or the number of stages")
    return sheet.size(f"{stage}.bore", found, book("II.C"), least=BORES[0], most=BORES[1])


def _other_bores(
    sheet: Calculation, duty: Duty, ratios: dict[str, float], known: str, bore: float
) -> dict[str, float]:
    def area_of(stage: str) -> float:
        return ratios[stage] / duty.cylinders_of(stage) if duty.cylinders_of(stage) > 1 else ratios[stage]

    return {
        stage: bore if stage == known else _bore(sheet, stage, bore * root(area_of(stage) / area_of(known)))
        for stage in duty.stages
    }


def _from_power(
    sheet: Calculation, conditions: _Steam, power: float, speed: float, ratios: dict[str, float]
) -> tuple[float, float, dict[str, float]]:
    duty = conditions.duty
    last = duty.stages[-1]
    pressure = conditions.mean_pressure(sheet, "trial.", ratios[last])
    ratio = _stroke_ratio(sheet, duty)
    # The bore falls with the root of the stroke, so one trial at a stroke of 1 m gives the proportion.
    bore_at_one_metre = steam.last_bore.of(power, 1, pressure, steam.mean_piston_speed.of(1000, speed))
    trial = named("trial_bore", bore_at_one_metre, note="that gives the power with a stroke of 1000 mm")
    stroke, piston_speed = _stroke(sheet, duty, speed, cube_root(1000 * (ratio * trial) ** 2))
    bore = _bore(
        sheet, last, sheet.rule(steam.last_bore, power, duty.cylinders_of(last), pressure, piston_speed)
    )
    return stroke, piston_speed, _other_bores(sheet, duty, ratios, last, bore)


def _from_pins(
    sheet: Calculation, duty: Duty, speed: float, ratios: dict[str, float]
) -> tuple[float, float, dict[str, float]]:
    known = next(
        (stage for stage in reversed(duty.stages) if sheet.pinned(f"{stage}.bore") is not None), None
    )
    if known is None:
        remedy = 'Add a line such as indicated_power = "100 PS", or pin the bores and the stroke'
        sheet.refuse("indicated_power", "this key is missing", remedy)
    bores = _other_bores(sheet, duty, ratios, known, _bore(sheet, known, sheet.pinned(f"{known}.bore") or 0))
    last = duty.stages[-1]
    natural = _stroke_ratio(sheet, duty) * bores[last]
    if (count := duty.cylinders_of(last)) > 1:
        natural *= root(constant(count))
    return *_stroke(sheet, duty, speed, natural), bores


def _refuse_odd_shapes(sheet: Calculation, duty: Duty, stroke: float, bores: dict[str, float]) -> None:
    low, high = BORE_OVER_STROKE
    for stage, bore in bores.items():
        if not low * stroke <= bore <= high * stroke:
            cause = f"{show(bore, 'mm')} is out of proportion to the stroke of {show(stroke, 'mm')}"
            remedy = f"Change it, the speed or the stroke, so that it is {low} to {high} strokes"
            if (
                stage == "lp"
                and bore > stroke
                and duty.expansion == "triple"
                and duty.cylinders_of("lp") == 1
            ):
                remedy += "; or set low_pressure_cylinders = 2"
            sheet.refuse(f"{stage}.bore", cause, remedy)
    for before, stage in zip(duty.stages, duty.stages[1:], strict=False):
        least = bores[before] * math.sqrt(LEAST_STAGE_RATIO / duty.cylinders_of(stage))
        if bores[stage] < least:
            culprit = before if sheet.pinned(f"{stage}.bore") is None else stage
            first, second = show(bores[before], "mm"), show(bores[stage], "mm")
            cause = f"the steam cannot expand from a bore of {first} into {second}"
            sheet.refuse(
                f"{culprit}.bore",
                cause,
                f"Give each stage at least {LEAST_STAGE_RATIO} times the area of the one before",
            )


def _warn_of_expansion(sheet: Calculation, conditions: _Steam, overall: float) -> None:
    """The book's second limit, for inertia, is not applied: the triples of its own Table 7 break it."""
    if overall < conditions.back_pressure / conditions.admission:
        sheet.warn("overall_cutoff", f"the steam expands below the back pressure ({book('II.C')})")
