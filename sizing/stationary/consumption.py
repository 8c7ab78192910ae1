"""§ 26 and 27: the steam that an engine uses, and the pipes that carry it."""

from steamwright.sizing.calculation import PROPOSED, Calculation
from steamwright.sizing.stationary.formulas import steam
from steamwright.sizing.stationary.power import MainSizes
from steamwright.sizing.stationary.source import book, equation
from steamwright.sizing.terms import named

# A of (115) by the number of stages, without and with a condenser. A triple without takes a compound's.
COOLING = {1: ((6, 6.5), (5, 5.5)), 2: ((4, 4.5), (3.5, 4)), 3: ((4, 4.5), (3, 3.5))}
JACKETED_COOLING = (4, 4.5)
LEAKAGE_SHARES = {1: 1.0, 2: 0.8, 3: 0.64}


def consumption(sheet: Calculation, main: MainSizes, is_jacketed: bool) -> float:
    """In kg an hour, at the normal power."""
    own, given, wishes = sheet.under("steam"), main.steam, main.steam.wishes
    density = own.value("density", own.rule(steam.steam_density, given.admission))
    sizes = main.cutoff / main.ratio, given.clearance / main.ratio, given.compression, given.admission
    useful = own.result(
        "useful", own.rule(steam.useful_steam, density, steam.filling.of(*sizes), main.mean_pressure)
    )
    span: tuple[float, float] = COOLING[given.count][wishes.is_condensing]
    if given.count == 1 and wishes.is_condensing and is_jacketed:
        span = JACKETED_COOLING
    constant = own.choose("cooling_constant", span, equation(26, 115))
    slender = main.stroke / main.bores["hp"]
    cooling = own.result("cooling_loss", own.rule(steam.cooling_loss, slender, constant, main.piston_speed))
    power = sheet.term("indicated_power")
    leaking = own.result(
        "leakage", own.rule(steam.leakage, LEAKAGE_SHARES[given.count], power, main.piston_speed)
    )
    pipes = own.choose("pipe_factor", (1.05, 1.1), equation(26, 117), least=1, most=1.5)
    rate = own.value("indicated_rate", pipes * (useful + cooling + leaking), equation(26, 117), "kg/PS/h")
    own.result("brake_rate", rate / main.efficiency, equation(26, 118), "kg/PS/h")
    return own.value("flow", own.rule(steam.steam_flow, rate, power))


def pipe_bores(sheet: Calculation, main: MainSizes, flow: float) -> list[float]:
    """The main steam pipe, and then each stage's exhaust."""
    wishes, found = main.steam.wishes, []
    first, last = wishes.stages[0], wishes.stages[-1]
    for stage, name in ((first, "inlet"), *((stage, "exhaust") for stage in wishes.stages)):
        own, bore = sheet.under(f"{stage}.{name}"), main.bores[stage]
        if (stage, name) == (last, "exhaust") and wishes.is_condensing:
            density = steam.steam_density.of(main.steam.back)
            area = steam.vacuum_pipe_area.of(flow / named("cylinders", wishes.sets, ""), density)
        else:
            span = (30, 30) if name == "inlet" else (22, 25) if stage == last else (15, 20)
            speed = own.choose("steam_speed", span, book("§ 27"), "m/s", at=1, least=8, most=80)
            area = steam.passage_area.of(
                steam.net_area.of(bore, steam.NET_SHARE, 1), main.piston_speed, speed
            )
        rule, most = own.rule(steam.round_opening, area, 1), min(0.45 * bore, 0.6 * main.stroke)
        found.append(own.size("bore", rule, floor=max(12, bore / 6), least=8, most=max(most, 12)))
    return found


def port_speed(sheet: Calculation, bore: float) -> float:
    """The book's examples take 29 m/s at a bore of 30 cm, and 37.5 at 108."""
    place = min(max((float(bore) + 100) / 1200, 0), 1) ** 0.7
    return sheet.choose(
        "port.exhaust_speed", (20, 37.5), equation(27, 126), "m/s", at=round(place, 2), most=80
    )


def opening_speed(sheet: Calculation, port: float, is_early: bool) -> float:
    """Through a valve's steam edge. One that cuts off early by its lap must be let throttle a little."""
    return sheet.value(
        "port.steam_speed", (1.6 if is_early else 1.2) * port, PROPOSED, "m/s", least=5, most=90
    )
