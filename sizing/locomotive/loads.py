"""Axle loads from the masses, and the places of boiler and bogie that give the book's loads."""

from dataclasses import dataclass

from steamwright.sizing.calculation import PROPOSED, Calculation
from steamwright.sizing.locomotive.boiler_sizes import water
from steamwright.sizing.locomotive.boilers import Boiler
from steamwright.sizing.locomotive.duty import MOST_ADHESION, Duty
from steamwright.sizing.locomotive.formulas import duty as rules
from steamwright.sizing.locomotive.formulas import running
from steamwright.sizing.locomotive.layout import RunningGear
from steamwright.sizing.locomotive.source import book
from steamwright.sizing.locomotive.wheels import Track
from steamwright.sizing.sheet import show
from steamwright.sizing.terms import named
from steamwright.sizing.units import round_up

POSITIONS = book("axle positions")
HALF_WIDENING = 15.0  # mm


@dataclass(frozen=True)
class Masses:
    boiler: float  # with its water
    boiler_centre: float  # from the throat
    chassis: float
    chassis_centre: float
    wheelsets: tuple[float, ...]  # the driven ones, from the rear
    bogie: float  # all of it

    @property
    def sprung(self) -> float:
        return self.boiler + self.chassis

    @property
    def total(self) -> float:
        return self.sprung + sum(self.wheelsets) + self.bogie

    def centre(self, throat: float) -> float:
        return (
            self.boiler * (throat + self.boiler_centre) + self.chassis * self.chassis_centre
        ) / self.sprung


@dataclass(frozen=True)
class Loads:
    throat: float
    bogie: float | None  # the x of its pivot
    on_springs: tuple[float, ...]  # of the driven axles, from the rear
    on_bogie: float
    on_rails: tuple[float, ...]  # of all axles, from the rear


def weigh(sheet: Calculation, duty: Duty, track: Track, gear: RunningGear, boiler: Boiler) -> Masses:
    """The estimates are fitted to engines that this program has weighed."""
    own, (mass, centre) = sheet.under("weighed"), water(boiler)
    dry = own.weighed("boiler", 94 * duty.surface, "kg")
    dry_centre = own.weighed("boiler_centre", 0.3 * boiler.barrel.length - 0.22 * boiler.section.length, "mm")
    wet = own.result("water", round(mass, -1), unit="kg", note="to 100 mm over the crown")
    chassis = own.weighed("chassis", 15.5 * track.scale * duty.bore, "kg")
    usual = 0.75 * gear.motion.cylinder_level + 0.25 * gear.axles[0] - 950 * (not duty.is_crampton)
    chassis_centre = own.weighed("chassis_centre", float(usual), "mm")
    usual = track.scale * (1.25 * duty.diameter + 2.5 * duty.bore - 750)
    sets = [own.weighed(f"wheelset{number}", usual, "kg") for number in range(1, duty.coupled + 1)]
    bogie = own.weighed("bogie", 2350 * named("scale", track.scale, "") ** 3, "kg") if duty.has_bogie else 0
    together = (dry * dry_centre + wet * named("water_centre", round(centre))) / (dry + wet)
    return Masses(dry + wet, together, chassis, chassis_centre, tuple(sets), bogie)


def _with_bogie(
    sheet: Calculation,
    duty: Duty,
    gear: RunningGear,
    masses: Masses,
    centre: float,
    span: tuple[float, float],
) -> tuple[float, list[float], float]:
    middle, total = sum(gear.axles) / duty.coupled, masses.total
    share = min(max(duty.driven_share, float(duty.adhesive_weight / total)), MOST_ADHESION[2 * duty.coupled])
    share = sheet.value(
        "driven_share", share, book("adhesion (4)"), least=0.3, most=0.8, note="of the weight, as intended"
    )
    driven = named("on_drivers", float(share * total - sum(masses.wheelsets)), "kg", "sprung")
    distance = named("driver_distance", float(centre - middle), note="from the centre of the sprung mass")
    wanted = centre + running.bogie_distance.of(distance, driven, masses.sprung - driven)
    place = sheet.size(
        "bogie.position", wanted, running.bogie_distance.source, least=span[0], most=max(span), step=20
    )
    on_bogie = masses.sprung * (centre - middle) / (place - middle)
    return place, [(masses.sprung - on_bogie) / duty.coupled] * duty.coupled, on_bogie


def _on_equal_springs(axles: tuple[float, ...], mass: float, centre: float) -> list[float]:
    """The frame is rigid, so the loads rise evenly from one end to the other."""
    middle = sum(axles) / len(axles)
    spread = sum((x - middle) ** 2 for x in axles)
    return [mass * (1 / len(axles) + (centre - middle) * (x - middle) / spread) for x in axles]


def place_boiler(sheet: Calculation, gear: RunningGear, masses: Masses, span: tuple[float, float]) -> float:
    """Over coupled wheels alone it goes where the end axles are loaded alike, as the book asks."""
    note = "of its front, from the driving axle"
    if gear.throat is not None:
        return sheet.result("firebox.position", gear.throat, unit="mm", note=note)
    middle = named("middle", sum(gear.axles) / len(gear.axles), note="of the axles")
    wanted = (
        middle * masses.sprung - masses.chassis * masses.chassis_centre
    ) / masses.boiler - masses.boiler_centre
    least, most = (round_up(each, 20) - 20 for each in (min(span), span[1]))
    adopted = min(max(round(wanted / 20) * 20, least), most)
    found = wanted if least < wanted < most else adopted
    return sheet.size(
        "firebox.position", found, book("axle positions (22)"), least=least, most=most, step=20, note=note
    )


def share_out(
    sheet: Calculation,
    duty: Duty,
    gear: RunningGear,
    masses: Masses,
    throat: float,
    span: tuple[float, float],
) -> Loads:
    """`span` is where a bogie may go."""
    centre = sheet.result("sprung_centre", masses.centre(throat), POSITIONS, "mm", "from the driving axle")
    total = sheet.result("working_weight", masses.total, unit="kg", note="of the solids, with water")
    bogie, on_bogie = None, 0.0
    if duty.has_bogie:
        bogie, sprung, on_bogie = _with_bogie(sheet, duty, gear, masses, centre, span)
    else:
        sprung = _on_equal_springs(gear.axles, masses.sprung, centre)
    rails = [load + own for load, own in zip(sprung, masses.wheelsets, strict=True)]
    rails += [(on_bogie + masses.bogie) / 2] * 2 * duty.has_bogie
    if min(*sprung, on_bogie if duty.has_bogie else total) < 0.04 * total:
        cause = "the weight would fall almost wholly on the wheels at one end"
        sheet.refuse("wheel_arrangement", cause, "Choose another, or leave the key out")
    for number, load in enumerate(rails, 1):
        load = sheet.result(f"axle{number}.load", load, POSITIONS, "kg", "on the rails")
        limit = rules.wheel_load.of(duty.diameter if number <= duty.coupled else 1000)
        if load > 2.1 * limit:
            sheet.warn(
                f"axle{number}.load", f"{show(load, 'kg')} is more than the book's {show(2 * limit, 'kg')}"
            )
    if (adhesive := sum(rails[: duty.coupled])) < 0.95 * duty.adhesive_weight:
        needs = show(duty.adhesive_weight, "kg")
        sheet.warn(
            "adhesion.weight", f"the driving wheels carry {show(adhesive, 'kg')} of the {needs} needed"
        )
    return Loads(throat, bogie, tuple(sprung), on_bogie, tuple(rails))


def curves(sheet: Calculation, duty: Duty, track: Track, axles: tuple[float, ...], pin: float) -> None:
    """What the book's rules give for curves. `pin` is the x of the draw pin."""
    own, curve, wheelbase = sheet.under("curves"), duty.wishes.curve_radius, axles[-1] - axles[0]
    wheelbase = sheet.result("wheelbase", wheelbase, unit="mm")
    half = (
        own.value(
            "widening", 2 * HALF_WIDENING, book("conicity (8)"), "mm", least=5, most=40, note="of the gauge"
        )
        / 2
    )
    given = (duty.diameter / 2, track.gauge / 2 + track.rail_head / 2, curve, half)
    own.result(
        "cone", sheet.rule(rules.end_conicity, *given), note="for the end axles; the solids have tyre.cone"
    )
    for number, x in enumerate(axles[1:-1] if not duty.has_bogie else (), 2):
        from_rear = named("from_rear", x - axles[0])
        if abs(from_rear * (wheelbase - from_rear) / (2 * curve * half) - 1) > 1e-3:
            note = "below zero, it is coned as the end axles are"
            own.result(
                f"axle{number}_cone",
                sheet.rule(rules.inner_conicity, *given, wheelbase, from_rear),
                note=note,
            )
    tender = sheet.under("tender")
    base = tender.size("wheelbase", track.scaled(2500), PROPOSED, least=1000, most=6000)
    reach = named(
        "reach", (axles[0] + axles[-1]) / 2 - pin, note="from the middle of the wheelbase to the draw pin"
    )
    tender.result(
        "pin_distance",
        sheet.rule(running.coupling_distance, reach, wheelbase, base),
        note="from the tender's middle",
    )
