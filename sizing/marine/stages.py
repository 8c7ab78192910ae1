"""Chapters II and III: each stage's valve timing, receiver pressure and indicator card."""

from dataclasses import dataclass, replace

from steamwright.sizing.calculation import PROPOSED, Calculation
from steamwright.sizing.marine.duty import Duty, ValveType, pressure_class
from steamwright.sizing.marine.formulas import steam
from steamwright.sizing.marine.power import AIR, MainSizes
from steamwright.sizing.marine.source import book
from steamwright.sizing.sheet import show
from steamwright.sizing.terms import largest, named
from steamwright.sizing.units import ATMOSPHERE

CUTOFFS = {"ip": (0.55, 0.7), "lp": (0.5, 0.65)}
RELEASES = {"hp": (0.07, 0.14), "ip": (0.09, 0.18), "lp": (0.1, 0.2)}
HEAD_LEADS = {"hp": (0.07, 0.16), "ip": (0.08, 0.19), "lp": (0.085, 0.21)}
CRANK_LEADS = {"hp": (0.14, 0.22), "ip": (0.155, 0.255), "lp": (0.17, 0.3)}
PORT_SPEEDS = {"hp": (25, 30), "ip": (30, 35), "lp": (35, 45)}
EXHAUST_SPEEDS = {"hp": (20, 25), "ip": (25, 30), "lp": (30, 35)}
LIGHT_ENGINE_STEAM = 1.2  # light, fast engines may have a fifth more steam speed
FAST = 150  # rpm, where Table 7 parts heavy engines from light ones
SMALLEST_PISTON_VALVE_BORE = 150  # proposed: below it a liner with port bars is hardly to be made
SMALLEST_CORED_VALVE_BORE = 250  # proposed: below it the ducts of Trick and Penn valves are too fine to cast
WIDEST_FLAT_PORT = 0.1  # proposed, in strokes: beyond it a single-ported flat valve travels too far
PORT_BREADTH = 0.8  # proposed, in bores


@dataclass(frozen=True)
class Stage:
    name: str
    bore: float
    count: int = 1
    valve: ValveType = "plain"
    wide_ports: bool = False
    port_area: float = 0
    exhaust_speed: float = 0
    cutoff: float = 0
    release: float = 0
    compression: float = 0
    head_lead: float = 0  # in eccentricities
    crank_lead: float = 0
    advance: float = 0
    clearance: float = 0
    admission: float = 0.0  # absolute
    back_pressure: float = 0.0

    @property
    def kind(self) -> str:
        return pressure_class(self.name)

    @property
    def flat_valve(self) -> bool:
        return self.valve != "piston"

    @property
    def volume(self) -> float:
        """In proportion to the swept volume."""
        return self.count * self.bore**2

    @property
    def wall_pressure(self) -> float:
        """On its chest and cover. Proposed: a receiver may be flooded with live steam to 2 at, to start."""
        return named("wall_pressure", largest(self.admission - AIR, 2 * AIR), "bar")


def untimed_stage(name: str, bore: float, clearance: float, admission: float, back: float) -> Stage:
    """For a cylinder whose ports and laps another book decides."""
    return Stage(name, bore, clearance=clearance, admission=admission, back_pressure=back)


def stages(sheet: Calculation, duty: Duty, main: MainSizes) -> tuple[Stage, ...]:
    timed = [_timing(sheet.under(name), duty, main, name) for name in duty.stages]
    throttling = 0.9 if main.speed > FAST else 0.95
    throttling = sheet.value(
        "throttling", throttling, book("II.A, 1"), least=0.7, most=1, note="cut-off over admission pressure"
    )
    pressures = [main.admission]
    for index, stage in enumerate(timed[1:], 1):
        found = _receiver_pressure(timed[index - 1 :], pressures[-1], main.back_pressure, throttling)
        pressures.append(
            sheet.value(
                f"{stage.name}.admission_pressure",
                found,
                PROPOSED,
                "bar abs",
                least=1.05 * main.back_pressure,
                most=0.95 * pressures[-1],
            )
        )
    pressures.append(main.back_pressure)
    loaded = tuple(
        replace(stage, admission=pressures[i], back_pressure=pressures[i + 1])
        for i, stage in enumerate(timed)
    )
    _cards(sheet, loaded, main, throttling)
    return loaded


def _usual_valve(sheet: Calculation, duty: Duty, main: MainSizes, name: str, wide_ports: bool) -> ValveType:
    """Chapter III, and the merchant triple of VI.4. Only a piston valve has a diameter to pin."""
    bore = main.bores[name]
    if sheet.pinned("valve.diameter"):
        return "piston"
    if bore < SMALLEST_PISTON_VALVE_BORE:
        return "plain"
    if duty.is_warship or wide_ports:
        return "piston"
    is_merchant_triple = (duty.service, duty.expansion) == ("merchant", "triple")
    if is_merchant_triple and name != "hp" and bore >= SMALLEST_CORED_VALVE_BORE:
        return "penn" if name == "lp" else "trick"
    low_pressure = name == "lp" or (main.boiler_pressure <= 8 * ATMOSPHERE + 1e-6 and bore < 400)
    return "plain" if low_pressure else "piston"


def _timing(sheet: Calculation, duty: Duty, main: MainSizes, name: str) -> Stage:
    kind, bore = pressure_class(name), main.bores[name]
    fast = 0.75 if main.speed > FAST else 0.25
    port_width = (
        steam.passage_area.of(bore, main.piston_speed, sum(PORT_SPEEDS[kind]) / 2)
        * 1e6
        / (PORT_BREADTH * bore)
    )
    wide_ports = port_width > WIDEST_FLAT_PORT * main.stroke
    valve = duty.valves.get(name) or _usual_valve(sheet, duty, main, name, wide_ports)

    def steam_speed(value: str, span: tuple[float, float]) -> float:
        span = (span[0], span[1] * LIGHT_ENGINE_STEAM if duty.is_light else span[1])
        return sheet.choose(
            value, span, book("III, Table 8"), "m/s", at=1 if wide_ports or duty.is_light else 0.5, least=15
        )

    area = sheet.rule(
        steam.passage_area, bore, main.piston_speed, steam_speed("port.steam_speed", PORT_SPEEDS[kind])
    )
    port_area = sheet.value("port.area", area)
    exhaust_speed = steam_speed("exhaust.steam_speed", EXHAUST_SPEEDS[kind])
    cutoff = (
        main.cutoff
        if name == "hp"
        else sheet.choose("cutoff", CUTOFFS[kind], book("II.C"), least=0.4, most=0.85)
    )
    release = sheet.choose(
        "release", RELEASES[kind], book("II.A, 3"), at=0.5 + fast / 2, least=0.03, most=0.3
    )
    head_lead = sheet.choose(
        "head.lead_ratio", HEAD_LEADS[kind], book("II.A, 6"), at=fast / 2, least=0, most=0.3
    )
    crank_lead = sheet.choose(
        "crank.lead_ratio", CRANK_LEADS[kind], book("II.A, 6"), at=fast / 2, least=0, most=0.3
    )
    advance_rule = sheet.rule(steam.angle_of_advance, cutoff, (head_lead + crank_lead) / 2)
    advance = sheet.value("advance", advance_rule, least=20, most=65)
    compression = sheet.result("compression", sheet.rule(steam.compression_share, advance, release))
    if valve != "piston":
        clearances = (0.08, 0.14) if bore >= 600 else (0.1, 0.15)
    else:
        clearances = (0.15, 0.18) if bore >= 1000 else (0.18, 0.22) if bore >= 500 else (0.2, 0.3)
    clearance = sheet.choose("clearance_volume", clearances, book("II.A, 2"), at=fast)
    return Stage(
        name,
        bore,
        duty.cylinders_of(name),
        valve,
        wide_ports,
        port_area,
        exhaust_speed,
        cutoff,
        release,
        compression,
        head_lead,
        crank_lead,
        advance,
        clearance,
    )


def _receiver_pressure(remaining: list[Stage], admission: float, back: float, throttling: float) -> float:
    """The pressure after the first of these stages.

    A stage passes what it holds at cut-off less what it traps at compression. Working back from the
    exhaust, each admission pressure is `fixed + per_steam · steam passed`.
    """
    fixed, per_steam, after_first = back, 0.0, (0.0, 0.0)
    for stage in reversed(remaining):
        after_first, name = (fixed, per_steam), stage.name
        volume = 1 if stage is remaining[0] else stage.volume / remaining[0].volume
        held = named(f"{name}.held", throttling * volume * (stage.cutoff + stage.clearance), "")
        trapped = named(f"{name}.trapped", volume * (stage.compression + stage.clearance), "")
        fixed = named(f"{name}.fixed", fixed * trapped / held, "bar abs")
        per_steam = named(f"{name}.per_steam", (1 + per_steam * trapped if per_steam else 1) / held, "")
    note = f"the pv that each stage passes, over the swept volume of {remaining[0].name}"
    passed = named("steam", (admission - fixed) / per_steam, "bar", note)
    note = "every stage passes the same steam, with pv constant: what it holds at cut-off, less what it traps"
    return named("balance", after_first[0] + after_first[1] * passed, "bar abs", note)


def _cards(sheet: Calculation, loaded: tuple[Stage, ...], main: MainSizes, throttling: float) -> None:
    means = []
    for stage in loaded:
        shape = (stage.cutoff, stage.clearance, stage.release, stage.compression)
        rule = sheet.rule(steam.card_mean_pressure, stage.admission, stage.back_pressure, throttling, *shape)
        if rule.value <= 0:
            remedy = "Change the bores or cut-offs, raise boiler_pressure, or use fewer stages"
            sheet.refuse(f"{stage.name}.card_pressure", "this stage would do no work", remedy)
        means.append(
            sheet.result(f"{stage.name}.card_pressure", rule, note="without condensation or leakage")
        )
        compressed = steam.compressed.of(stage.back_pressure, stage.clearance, stage.compression)
        if compressed > stage.admission:
            sheet.warn(
                f"{stage.name}.compression", f"it ends at {show(compressed, 'bar abs')}, above admission"
            )
    work = [mean * stage.volume for mean, stage in zip(means, loaded, strict=True)]
    for stage, own in zip(loaded, work, strict=True):
        sheet.result(f"{stage.name}.power_share", own / sum(work[1:], work[0]), book("II.C"))
