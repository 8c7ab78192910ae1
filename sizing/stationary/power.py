"""§ 23: from the duty to stroke and bores, or from pinned bores to the power."""

from dataclasses import dataclass, replace

from steamwright.sizing.calculation import PROPOSED, Calculation, Rule
from steamwright.sizing.marine.power import AIR
from steamwright.sizing.sheet import show
from steamwright.sizing.stationary.formulas import steam
from steamwright.sizing.stationary.source import book, equation
from steamwright.sizing.stationary.wishes import Valve, Wishes, is_variable
from steamwright.sizing.terms import constant, largest, named, root, smallest
from steamwright.sizing.units import ATMOSPHERE, PS

SOURCE = book("§ 23")
POWERS, SPEEDS, PRESSURES = (1 * PS, 2000 * PS), (20, 600), (2.5, 16)
BORES, STROKES = (45.0, 2400.0), (60.0, 2200.0)
FASTEST_PISTON = 3.8  # m/s; the book's long-stroke engines reach 4
WIDEST_BORE = 2.0  # strokes
LATEST_NORMAL_CUTOFF = 0.55  # proposed: what an expansion valve can give
FAST = 140  # rpm
# By the number of stages.
DIAGRAM_FACTORS = {1: (0.9, 0.96), 2: (0.83, 0.92), 3: (0.8, 0.9)}
# Table 3: cut-off times admission pressure, without and with a condenser. It has no triple without.
ECONOMY = {1: ((1.45, 1.55), (0.6, 0.63)), 2: ((1.4, 1.45), (0.45, 0.53)), 3: ((1.4, 1.45), (0.3, 0.4))}
STROKE_RATIOS = {
    "horizontal": {1: (1.8, 2.1), 2: (1.1, 1.4), 3: (0.9, 1.2)},
    "vertical": {1: (1.0, 1.5), 2: (0.6, 0.8), 3: (0.5, 0.7)},
    "fast": {1: (0.9, 1.3), 2: (0.9, 1.3), 3: (0.9, 1.3)},
}
IDLE_CONSTANTS = {1: (2.5, 4.5), 2: (4, 6), 3: (5.5, 7.5)}  # 5.5 is proposed
# (57): up to a power over piston speed, y; and x for one cylinder and for more, without and with a condenser.
EFFICIENCIES = (
    (25.5, 500, ((0.75, 0.7), (0.69, 0.67))),
    (97.5, 1500, ((0.785, 0.755), (0.745, 0.725))),
    (400, 10000, ((0.835, 0.815), (0.805, 0.785))),
)


@dataclass(frozen=True)
class Steam:
    """The ideal card of § 23, by which the power is reckoned."""

    wishes: Wishes
    boiler: float  # gauge
    admission: float
    back: float
    throttling: float
    clearance: float  # of the first cylinder
    compression: float  # the pressure at its end
    backward: float
    factor: float

    @property
    def count(self) -> int:
        return len(self.wishes.stages)

    def mean(self, sheet: Calculation, cutoff: float, ratio: float, admission: float | None = None) -> Rule:
        """Referred to the last cylinder, which is `ratio` times as large as the first."""
        forward = steam.forward_share.of(cutoff / ratio, self.clearance / ratio, self.throttling)
        sizes = self.factor, forward, admission or self.admission, self.backward, self.back
        return sheet.rule(steam.mean_pressure, *sizes)

    def efficiency(self, sheet: Calculation, bore: float, mean: float) -> Rule:
        pump, factor = (0.025, 0.05) if self.wishes.is_condensing else (0, 0.042)
        own = IDLE_CONSTANTS[self.count][self.wishes.is_condensing]
        idle = steam.idle_pressure.of(pump, factor, self.admission, own, bore)
        return sheet.rule(steam.efficiency, idle, mean, steam.added_friction.of(bore))


@dataclass(frozen=True)
class MainSizes:
    steam: Steam
    speed: float
    stroke: float
    piston_speed: float
    bores: dict[str, float]
    ratio: float  # of the last cylinder to the first
    area: float  # net, of all pistons of the last stage
    cutoff: float
    mean_pressure: float
    efficiency: float
    power: float  # at the brake, of these sizes

    @property
    def indicated_power(self) -> float:
        return self.power / self.efficiency


def ideal_card(sheet: Calculation, wishes: Wishes, boiler: float, valve: Valve) -> Steam:
    share = sheet.choose(
        "admission_share",
        (0.92, 0.95) if is_variable(valve) else (0.87, 0.87),
        SOURCE,
        at=1,
        least=0.3,
        most=1,
    )
    loss = sheet.choose("pipe_loss", (0.5, 0.5), SOURCE, "at", least=0, most=boiler / 3)
    rule = sheet.rule(steam.admission_pressure, share, boiler + AIR, loss)
    admission = sheet.value("admission_pressure", rule, least=1.5, most=boiler + AIR)
    span = (0.15, 0.3) if wishes.is_condensing else (1.1, 1.2)
    back = sheet.choose("back_pressure", span, SOURCE, "at abs", least=0.08, most=admission / 1.8)
    throttling = sheet.choose("throttling", (0.92, 0.92), SOURCE, least=0.7, most=1)
    span = (0.008, 0.04) if valve == "corliss" else (0.07, 0.1) if "piston" in valve else (0.05, 0.08)
    clearance = sheet.choose("clearance_volume", span, SOURCE, at=1 if valve == "corliss" else 0.5, most=0.3)
    count = len(wishes.stages)
    usual = 0.6 * admission if count > 1 else smallest(0.6 * admission, 11 * back)
    compression = sheet.value("compression_pressure", usual, unit="bar abs", least=1.1 * back, most=admission)
    if count == 1:
        backward = sheet.value("back_share", sheet.rule(steam.back_share, compression / back, clearance))
    else:
        backward = sheet.choose("back_share", (1.3, 1.5), SOURCE, at=0.5 * wishes.is_condensing)
    factor = sheet.choose("diagram_factor", DIAGRAM_FACTORS[count], SOURCE, most=1)
    return Steam(wishes, boiler, admission, back, throttling, clearance, compression, backward, factor)


def _step(sheet: Calculation, given: Steam) -> float:
    """From each cylinder's volume to the next. Two pinned bores decide it."""
    stages = given.wishes.stages
    if given.count == 1:
        return constant(1)
    pinned = [(index, bore) for index, name in enumerate(stages) if (bore := sheet.pinned(f"{name}.bore"))]
    if len(pinned) > 1 and min(bore for _, bore in pinned) > 0:
        (first, small), (last, large) = pinned[0], pinned[-1]
        return named("step", max((large / small) ** (2 / (last - first)), 1.2), "", "of the pinned bores")
    if given.count == 2:
        ratio = 2.25 if given.boiler < 7 * ATMOSPHERE else 2.77
        return sheet.choose("volume_step", (ratio, ratio), SOURCE, least=1.5, most=5)
    if given.wishes.is_condensing:
        return sheet.choose("volume_step", (2.25, 2.77), SOURCE, least=1.5, most=3.5)
    return sheet.choose("volume_step", (1.9, 1.9), PROPOSED, least=1.5, most=3.5)


def _economical(sheet: Calculation, given: Steam, ratio: float, earliest: float) -> float:
    span = ECONOMY[given.count][given.wishes.is_condensing]
    source = f"{PROPOSED}, beyond {SOURCE}" if given.count == 3 and span[0] > 1 else f"{SOURCE}, Table 3"
    product = sheet.choose("cutoff_pressure", span, source, "at", at=1 if given.count == 1 else 0.5)
    best = sheet.result("economical_cutoff", product / given.admission * ratio, source)
    latest = named("latest", max(LATEST_NORMAL_CUTOFF, earliest), "")
    return smallest(largest(best, named("earliest", earliest, "", "that this valve can give")), latest)


def _working(sheet: Calculation, name: str, mean: Rule) -> float:
    if mean.value < 0.5:
        remedy = "Raise boiler_pressure, use fewer stages, or add a condenser"
        sheet.refuse(name, f"{show(mean.value, 'bar')} would hardly turn the engine", remedy)
    return sheet.value(name, mean)


def _size_step(length: float) -> float:
    return 1 if length < 100 else 5 if length < 250 else 10


def _for_power(
    sheet: Calculation, given: Steam, power: float, speed: float, cutoff: float, ratio: float, longer: float
) -> tuple[float, Rule]:
    """The stroke, and the bore that the last stage needs."""
    wishes, own = given.wishes, sheet.under("estimate")
    mean = _working(own, "mean_pressure", given.mean(sheet, cutoff, ratio))
    spans = STROKE_RATIOS["fast" if wishes.is_horizontal and speed >= FAST else wishes.layout]
    slender = sheet.choose("stroke_ratio", spans[given.count], SOURCE, at=0.7, least=0.5, most=3)
    wanted = steam.speed_for_ratio.of(power, speed, slender, wishes.sets, mean)
    rule = sheet.rule(steam.stroke, smallest(wanted, named("fastest", FASTEST_PISTON, "m/s")), speed)
    step = 5 if rule.value < 200 else 25 if rule.value < 1000 else 50
    floor = named("for_room", longer * rule.value, note="for the crank's bosses, and between the valves")
    stroke = sheet.size(
        "stroke", rule, floor=floor if longer > 1 else 0, least=STROKES[0], most=STROKES[1], step=step
    )
    piston_speed = steam.piston_speed.of(stroke, speed)
    load = min(power / PS / piston_speed, EFFICIENCIES[-1][0])
    _, divisor, bases = next(row for row in EFFICIENCIES if load <= row[0])
    counted = smallest(power, named("end_of_table", load * PS * float(piston_speed), "kW"))
    base = bases[given.count > 1][wishes.is_condensing]
    guess = own.value(
        "efficiency", sheet.rule(steam.guessed_efficiency, base, counted, divisor, piston_speed)
    )
    area = own.value("piston_area", sheet.rule(steam.area_for_power, power, guess, mean, piston_speed))
    return stroke, sheet.rule(steam.bore_for_area, area, 1.03, wishes.sets)


def _from_pins(sheet: Calculation, given: Steam, step: float) -> Rule | None:
    """The last bore, if any bore is pinned."""
    for below, name in enumerate(reversed(given.wishes.stages)):
        if (bore := sheet.pinned(f"{name}.bore")) is not None:
            return Rule(min(max(bore * step ** (below / 2), BORES[0]), BORES[1]), "mm", SOURCE)
    return None


def _bores(
    sheet: Calculation, stages: tuple[str, ...], last: Rule, step: float, stroke: float
) -> dict[str, float]:
    most = min(BORES[1], WIDEST_BORE * stroke)
    if last.value > most and sheet.pinned(f"{stages[-1]}.bore") is None:
        cause = f"it would need {show(last.value, 'mm')} on a stroke of {show(stroke, 'mm')}"
        sheet.refuse(f"{stages[-1]}.bore", cause, "Lower the speed, raise the pressure, or choose a twin")
    found: Rule | float = last
    bores, least = {}, max(BORES[0], stroke / 6)
    for before, name in reversed(list(enumerate(stages))):
        size = found.value if isinstance(found, Rule) else found
        lowest = least * 1.15**before
        bores[name] = sheet.size(
            f"{name}.bore", found, SOURCE, least=lowest, most=most, step=_size_step(size)
        )
        found, most = bores[name] / root(step), bores[name] / 1.1
    return {name: bores[name] for name in stages}


def _cutoff_for_power(
    sheet: Calculation, given: Steam, power: float, bore: float, flow: tuple[float, float], ratio: float
) -> Rule:
    """`flow` is the piston's area and speed. Efficiency and pressure follow from each other."""
    mean = steam.pressure_for_power.of(power, 0.8, *flow)
    for _ in range(12):
        efficiency = max(given.efficiency(sheet, bore, mean).value, 0.3)
        mean = steam.pressure_for_power.of(power, efficiency, *flow)
    sizes = mean, given.factor, given.admission, given.backward, given.back
    share = float(steam.share_for_pressure.of(*sizes))
    cutoff = steam.cutoff_for_share(share, float(given.clearance / ratio), float(given.throttling)) * float(
        ratio
    )
    return Rule(cutoff, "", f"{equation(23, 52)} and (53a), solved for the cut-off")


def main_sizes(sheet: Calculation, wishes: Wishes, valve: Valve, earliest: float, longer: float) -> MainSizes:
    """The first stage's valve cuts off no earlier than that. The stroke is `longer` than usual."""
    power = wishes.brake_power and sheet.given("brake_power", wishes.brake_power, "kW", *POWERS)
    speed = sheet.given("speed", wishes.speed, "rpm", *SPEEDS)
    note = "read as gauge, as on the dial" if wishes.gauge_assumed else ""
    boiler = sheet.given("boiler_pressure", wishes.boiler_pressure, "bar gauge", *PRESSURES, note)
    given = ideal_card(sheet, wishes, boiler, valve)
    step = _step(sheet, given)
    ratio = step * step if given.count == 3 else step
    normal, last = _economical(sheet, given, ratio, earliest), _from_pins(sheet, given, step)
    is_measured = last is not None and sheet.pinned("stroke") is not None
    if last:
        slender = sum(STROKE_RATIOS[wishes.layout][given.count]) / 2
        usual = smallest(slender * named("bore", last.value), steam.stroke.of(FASTEST_PISTON, speed))
        stroke = sheet.size("stroke", usual, SOURCE, least=STROKES[0], most=STROKES[1])
    elif power:
        trial = min(max(sheet.pinned("cutoff", "") or normal, 0.03), 0.9)
        stroke, last = _for_power(sheet, given, power, speed, trial, ratio, longer)
    else:
        remedy = 'Add a line such as brake_power = "25 PS", or pin the bores and the stroke'
        sheet.refuse("brake_power", "this key is missing", remedy)
    piston_speed = mean_piston_speed(sheet, stroke, speed)
    bores = _bores(sheet, wishes.stages, last, step, stroke)
    bore = bores[wishes.stages[-1]]
    if given.count > 1:
        ratio = sheet.result("volume_ratio", (bore / bores["hp"]) ** 2, SOURCE)
    area = sheet.value("piston_area", sheet.rule(steam.net_area, bore, steam.NET_SHARE, wishes.sets))

    found: Rule | float = normal
    if power:
        wanted = _cutoff_for_power(sheet, given, power, bore, (area, piston_speed), ratio)
        if wanted.value < steam.LATEST_CUTOFF:
            sheet.result("cutoff_for_power", wanted, note="that gives just the wanted power")
        if is_measured:
            found = replace(
                wanted, value=min(max(wanted.value, earliest), max(LATEST_NORMAL_CUTOFF, earliest))
            )
    cutoff = sheet.value("cutoff", found, SOURCE, least=0.04, most=0.85, note="of the first stage")
    unworked = MainSizes(given, speed, stroke, piston_speed, bores, ratio, area, cutoff, 0, 0, 0)
    return worked(sheet, unworked, power)


def mean_piston_speed(sheet: Calculation, stroke: float, speed: float) -> float:
    found = sheet.result("piston_speed", sheet.rule(steam.piston_speed, stroke, speed))
    if found > 1.5 * FASTEST_PISTON:
        cause = f"the piston would run at {show(found, 'm/s')}"
        sheet.refuse("stroke", cause, "Shorten it, or lower the speed")
    return found


def worked(sheet: Calculation, main: MainSizes, power: float | None = None) -> MainSizes:
    """With its mean pressure, efficiency and power. It is compared with the `power` that was wanted."""
    given, area, piston_speed = main.steam, main.area, main.piston_speed
    mean = _working(sheet, "mean_pressure", given.mean(sheet, main.cutoff, main.ratio))
    rule = given.efficiency(sheet, main.bores[given.wishes.stages[-1]], mean)
    if rule.value < 0.2:
        sheet.refuse("efficiency", "friction would take nearly all the power", "Raise boiler_pressure")
    efficiency = sheet.value("efficiency", rule, least=0.2, most=1)
    rule = sheet.rule(steam.power, efficiency, area, mean, piston_speed)
    attained = sheet.result("attained_power" if power else "brake_power", rule)
    sheet.result("indicated_power", attained / efficiency, equation(23, 50), "kW")
    if power and attained < 0.97 * power:
        sheet.warn("attained_power", f"{show(attained, 'kW')} is less than the {show(power, 'kW')} wanted")
    return replace(main, mean_pressure=mean, efficiency=efficiency, power=attained)


def greatest_power(sheet: Calculation, main: MainSizes, latest: float, is_throttled: bool) -> float:
    """At the latest cut-off, or with the throttle wide open. The book keeps the normal efficiency."""
    given, admission = main.steam, None
    if is_throttled:
        unthrottled = steam.admission_pressure.of(0.95, given.boiler + AIR, sheet.term("pipe_loss"))
        admission = largest(unthrottled, given.admission)
    mean = sheet.result("greatest_mean_pressure", given.mean(sheet, latest, main.ratio, admission))
    return sheet.result(
        "greatest_power", sheet.rule(steam.power, main.efficiency, main.area, mean, main.piston_speed)
    )
