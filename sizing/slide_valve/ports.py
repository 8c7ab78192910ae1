"""§ 12 and § 24: the cylinder that the valve serves, and the size of its ports."""

from dataclasses import dataclass

from steamwright.sizing.calculation import PROPOSED, Calculation
from steamwright.sizing.marine.formulas.steam import mean_piston_speed
from steamwright.sizing.slide_valve.formulas import double, single
from steamwright.sizing.slide_valve.source import book
from steamwright.sizing.slide_valve.wishes import Wishes
from steamwright.sizing.terms import PI, largest

GUIDANCE, PISTON_VALVES = book("§ 12"), book("§ 24")
STEAM_SPEEDS, EXHAUST_SPEEDS = (25, 40), (18, 30)  # m/s, at the mean piston speed
NARROWEST_PORT = 3  # mm, proposed: the least that can be milled and cored
FASTEST_PISTON = 8  # m/s, proposed
TANDEM_BORES = (1.2, 2.2)  # proposed: the second over the first


@dataclass(frozen=True)
class Rider:
    turn: float  # of the spindle, over the whole range
    teeth: int
    arc: float  # of each slot


@dataclass(frozen=True)
class PortSizes:
    bore: float
    stroke: float
    speed: float
    piston_speed: float
    rod_ratio: float
    steam_speed: float
    exhaust_speed: float
    breadth: float  # on a piston valve, the open part of its circumference
    width: float  # that the steam needs, along the travel
    diameter: float  # of a piston valve, or of an expansion valve that is round; else 0
    rider: Rider | None

    @property
    def exhaust_width(self) -> float:
        return self.width * self.steam_speed / self.exhaust_speed


def port_sizes(sheet: Calculation, wishes: Wishes) -> PortSizes:
    bore = sheet.given("bore", wishes.bore, "mm", 20, 2000)
    stroke = sheet.given("stroke", wishes.stroke, "mm", max(20, bore / 2.5), min(2500, 6 * bore))
    speed = sheet.given("speed", wishes.speed, "rpm", 10, min(3000, 30_000 * FASTEST_PISTON / stroke))
    if wishes.rod_ratio is None:
        rod = sheet.choose("rod_ratio", (5, 5), book("§ 3"), least=3, most=20)
    else:
        rod = sheet.given("rod_ratio", wishes.rod_ratio, "", 3, 20)
    piston_speed = sheet.result("piston_speed", sheet.rule(mean_piston_speed, stroke, speed))
    return ports_for(sheet, wishes, bore, stroke, speed, piston_speed, rod)


def tandem_port_sizes(sheet: Calculation, wishes: Wishes, first: PortSizes) -> PortSizes:
    least, most = (round(ratio * first.bore) for ratio in TANDEM_BORES)
    bore = sheet.given("lp.bore", wishes.bore, "mm", least, min(most, 2.5 * first.stroke, 2000))
    return ports_for(
        sheet.under("lp"), wishes, bore, first.stroke, first.speed, first.piston_speed, first.rod_ratio
    )


def ports_for(
    sheet: Calculation,
    wishes: Wishes,
    bore: float,
    stroke: float,
    speed: float,
    piston_speed: float,
    rod: float,
    speeds: tuple[float, float] | None = None,
    valve_share: float = 0.4,
) -> PortSizes:
    """Another book may give the `speeds` of steam and exhaust, and a piston valve's share of the bore."""
    steam, exhaust = speeds or (
        sheet.choose("port.steam_speed", STEAM_SPEEDS, GUIDANCE, "m/s", least=5, most=80),
        sheet.choose("port.exhaust_speed", EXHAUST_SPEEDS, GUIDANCE, "m/s", at=0.7, least=5, most=80),
    )

    diameter, rider = 0.0, None
    if wishes.form.is_flat:
        share = sheet.choose("port.breadth_ratio", (0.6, 0.85), GUIDANCE, least=0.4, most=0.85)
        breadth = sheet.size("port.breadth", share * bore, GUIDANCE, least=0.4 * bore, most=0.86 * bore)
        if wishes.form.expansion == "rider":
            diameter = _diameter(sheet, "expansion.diameter", 0.75 * breadth, PISTON_VALVES, 0.8 * breadth)
            turn = sheet.choose("expansion.turn", (50, 50), book("problem 15"), "deg", least=20, most=90)
            rider = Rider(turn, 1, double.RIDER_ARC)
    else:
        diameter, breadth, rider = _round_ports(sheet, wishes, bore, valve_share)
    width = sheet.size(
        "port.width",
        sheet.rule(single.port_width, bore, piston_speed, steam, breadth),
        floor=largest(NARROWEST_PORT, 2 * wishes.form.steam_edges, bore / 40),
        least=1.5 * wishes.form.steam_edges,
        most=max(stroke / 3, 6),
    )
    return PortSizes(bore, stroke, speed, piston_speed, rod, steam, exhaust, breadth, width, diameter, rider)


def _diameter(sheet: Calculation, name: str, rule: float, source: str, most: float) -> float:
    return sheet.size(name, rule, source, least=min(rule / 2, most), most=most)


def _round_ports(
    sheet: Calculation, wishes: Wishes, bore: float, valve_share: float
) -> tuple[float, float, Rider | None]:
    """The diameter, and the open part of the circumference."""
    if wishes.form.expansion is None:
        # A small valve needs room for the steam round its spindle.
        diameter = _diameter(sheet, "valve.diameter", valve_share * bore + 14, PROPOSED, 1.2 * bore)
        return diameter, double.OPEN_LINER * PI * diameter, None
    ratio = sheet.choose("expansion.diameter_ratio", (0.3, 0.45), book("problem 19"), most=1)
    diameter = sheet.size(
        "expansion.diameter", ratio * bore, book("problem 19"), floor=40, least=20, most=2 * bore
    )
    if wishes.form.expansion == "meyer":
        return diameter, double.OPEN_BORE * PI * diameter, None
    source = book("§ 24, Table XX")
    teeth = int(sheet.choose("expansion.teeth", (3, 6), source, at=1 / 3, least=3, most=6))
    if teeth != sheet.term("expansion.teeth"):
        sheet.refuse("expansion.teeth", "it is not a whole number", "Give 3, 4, 5 or 6")
    turn = sheet.choose("expansion.turn", (20, 65), source, "deg", at=2 / 9, least=15, most=270 / teeth - 10)
    share = double.open_share.of(sheet.term("expansion.teeth"), turn)
    return diameter, share * PI * diameter, Rider(turn, teeth, 360 * float(share) / teeth)
