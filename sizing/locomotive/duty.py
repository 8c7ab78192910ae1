"""What is asked of a locomotive, and the main sizes that follow."""

import math
from dataclasses import dataclass
from typing import Annotated, Literal

from steamwright.sizing.calculation import PROPOSED, Calculation
from steamwright.sizing.fasteners.threads import ThreadSystem
from steamwright.sizing.inputs import Given
from steamwright.sizing.locomotive.formulas import duty as rules
from steamwright.sizing.locomotive.source import book
from steamwright.sizing.locomotive.wheels import Track
from steamwright.sizing.locomotive.wheelsets import STANDARD_GAUGE
from steamwright.sizing.sheet import show
from steamwright.sizing.springs.leaf_procedure import Family
from steamwright.sizing.terms import cube_root, named, smallest
from steamwright.sizing.units import ATMOSPHERE

Arrangement = Literal["4-2-0", "4-4-0", "0-6-0", "0-8-0", "0-10-0"]
BY_DRIVERS: dict[int, Arrangement] = {2: "4-2-0", 4: "4-4-0", 6: "0-6-0", 8: "0-8-0", 10: "0-10-0"}
STANDARD_ATMOSPHERE = 1.01325  # bar
# Proposed: the most of its weight that each bogie engine can put on its driving wheels.
MOST_ADHESION = {2: 0.52, 4: 0.68}
OVERLOAD = 1.25  # proposed: beyond this much of the admissible wheel load a given arrangement is refused
LEAST_BORE, GREATEST_BORE = 200.0, 680.0
CRANKED_WHEEL = 1300.0  # mm, proposed: the least on a crank axle
LONGEST_STROKE = 2.0  # proposed, in bores, for small engines


def _drivers(arrangement: Arrangement) -> int:
    return int(arrangement.split("-")[1])


@dataclass(frozen=True)
class Wishes:
    train_weight: Annotated[float, Given("kg", 5e3, 1.5e6)]
    speed: Annotated[float, Given("m/s", 2, 25)]
    gradient: Annotated[float, Given("", 0, 0.1)] = 1 / 150
    wheel_arrangement: Arrangement | None = None
    cylinders: Literal["outside", "inside"] = "outside"
    gauge: Annotated[float, Given("mm", 750, 2140)] = STANDARD_GAUGE
    boiler_pressure: Annotated[float, Given("bar gauge", 3, 11)] = 6 * STANDARD_ATMOSPHERE - ATMOSPHERE
    cutoff: Annotated[float, Given("", 0.3, 1)] = 1.0
    curve_radius: Annotated[float, Given("mm", 4e4, 5e6)] = 2e5
    springs: Family = "trapezoid"
    threads: ThreadSystem = "whitworth"


@dataclass(frozen=True)
class Duty:
    wishes: Wishes
    arrangement: Arrangement
    atmospheres: float
    weight: float
    adhesive_weight: float
    diameter: float
    stroke: float
    bore: float
    piston_speed: float
    pin_force: float
    surface: float

    @property
    def coupled(self) -> int:
        """The number of driven axles."""
        return _drivers(self.arrangement) // 2

    @property
    def has_bogie(self) -> bool:
        return self.arrangement.startswith("4")

    @property
    def is_inside(self) -> bool:
        return self.wishes.cylinders == "inside"

    @property
    def is_crampton(self) -> bool:
        """Its driving axle is behind the firebox, where inside cylinders could not reach it."""
        return self.coupled == 1 and not self.is_inside

    @property
    def driven_share(self) -> float:
        """Of the weight, as the book has it for this type, or as much more as adhesion needs."""
        usual = {1: 0.44, 2: 0.6}.get(self.coupled, 1.0)
        return max(usual, float(self.adhesive_weight / self.weight))


def atmospheres(sheet: Calculation, pressure: float) -> float:
    rule = (pressure + named("air", ATMOSPHERE, "bar")) / named("atmosphere", STANDARD_ATMOSPHERE, "bar")
    return sheet.result(
        "atmospheres", rule, book("boiler plates"), note="absolute, as the book's rules have it"
    )


def size_driving_wheel(sheet: Calculation, speed: float, floor: float) -> float:
    bounce = named("deflection", 40, note="of the springs, as the book takes it here")
    rule = sheet.rule(rules.wheel_diameter, speed, bounce, 2.73)
    if rule.value > 3200 and sheet.pinned("diameter") is None:
        cause = f"this speed asks for wheels of {show(rule.value, 'mm')}, and the largest built had 2500 mm"
        sheet.refuse("diameter", cause, "Give at most 18 m/s, or pin a diameter of at most 3200 mm")
    diameter = sheet.size("diameter", rule, floor=floor, least=600, most=3200)
    largest_admissible = rules.wheel_diameter.of(speed, bounce, 3.46)
    if diameter < 0.99 * rule.value:
        sheet.warn("diameter", f"below {show(rule.value, 'mm')} the engine runs too near its bouncing speed")
    elif diameter > max(largest_admissible, floor) + 10:
        sheet.warn("diameter", f"the book admits at most {show(largest_admissible, 'mm')} for this speed")
    return diameter


def _resistance(sheet: Calculation, wishes: Wishes, track: Track) -> tuple[float, float]:
    speed, area = wishes.speed, named("narrowing", float(track.scale) ** 2, "", "of a narrow gauge's stock")
    pull = sheet.value("pull_per_tonne", sheet.rule(rules.pull_per_tonne, speed), note="kgf for each t")
    own = sheet.result("own_share", sheet.rule(rules.own_share, speed, wishes.gradient, pull))
    if own >= 0.9:
        cause = f"at this speed an engine needs {own:.0%} of its pull to lift itself"
        sheet.refuse("gradient", cause, "Give an easier gradient, or a lower speed")
    source = book("resistance (2)")
    front = sheet.value("front_area", 7 * area, source, "m2")
    wagons = sheet.value(
        "wagons", wishes.train_weight / 7000, source, note="of 7 t, as in the book's examples"
    )
    given = (wishes.train_weight, speed, wishes.gradient, front, wagons, 4 * area, own)
    resistance = sheet.value("resistance", sheet.rule(rules.resistance, *given))
    return resistance, sheet.value("weight", sheet.rule(rules.weight, resistance, pull))


def _arrangement(sheet: Calculation, wishes: Wishes, share: float, wheels: float) -> Arrangement:
    """`wheels` is how many the adhesive `share` of the weight needs."""
    if given := wishes.wheel_arrangement:
        count = _drivers(given)
        if share > MOST_ADHESION.get(count, 1):
            cause = f"the train needs {share:.0%} of the weight on the driving wheels, too much for a {given}"
            sheet.refuse("wheel_arrangement", cause, "Couple more wheels, or leave the key out")
        if wheels > OVERLOAD * count:
            cause = f"the weight needs {wheels:.1f} driving wheels, and a {given} has {count}"
            sheet.refuse("wheel_arrangement", cause, "Couple more wheels, or give a lighter train")
        return given
    nearest = max(2, 2 * round(wheels / 2))
    if nearest > 10:
        cause = f"the train needs {nearest} driving wheels, and an engine has 10 at most"
        sheet.refuse("train_weight", cause, "Share it between two engines, as the book does on mountains")
    for count, most in MOST_ADHESION.items():
        if count >= nearest and wheels <= OVERLOAD * count and share <= most:
            return BY_DRIVERS[count]
    # Without a bogie they carry all of the weight.
    return BY_DRIVERS[min(max(2 * round(wheels / share / 2), 6), 10)]


def size_duty(sheet: Calculation, wishes: Wishes, track: Track) -> Duty:
    resistance, weight = _resistance(sheet, wishes, track)
    grip, source = sheet.under("adhesion"), book("adhesion (3)")
    friction = grip.value("friction", 1 / 6, source, least=0.1, most=1 / 3, note="on damp rails")
    uneven = grip.value("unevenness", 1.1, source, least=1, most=1.41, note="greatest pull over the mean")
    adhesive = grip.result("weight", sheet.rule(rules.adhesive_weight, resistance, uneven, friction))
    share = grip.result("share", adhesive / weight, book("adhesion (4)"))
    if share > 1:
        least = show(math.ceil(10 * rules.suited_speed.of(1, uneven, friction)) / 10, "m/s")
        cause = "so slow an engine would slip with all its weight on the driving wheels"
        sheet.refuse("speed", cause, f"Give at least {least}")

    wheel = sheet.under("driving_wheel")
    floor = named("for_springs", float(track.scaled(800) + weight / 200), note="to hang them")
    if wishes.cylinders == "inside" and floor < CRANKED_WHEEL:
        floor = named("for_cranks", CRANKED_WHEEL, note="to keep the big ends off the track")
    diameter = size_driving_wheel(wheel, wishes.speed, floor)
    load = wheel.result("admissible_load", sheet.rule(rules.wheel_load, diameter))
    wheels = wheel.result("needed", adhesive / load, book("driving wheels (7)"))
    arrangement = _arrangement(sheet, wishes, share, wheels)
    wheel.result("count", _drivers(arrangement), book("wheel arrangements"), note=arrangement)

    pressure = atmospheres(sheet, wishes.boiler_pressure)
    sizes = _cylinders(sheet, wishes, track, resistance, diameter, pressure)
    return Duty(wishes, arrangement, pressure, weight, adhesive, diameter, *sizes)


def _cylinders(
    sheet: Calculation, wishes: Wishes, track: Track, resistance: float, diameter: float, boiler: float
) -> tuple[float, float, float, float, float]:
    """The stroke, bore, piston speed and force on the pin, and the heating surface that they need."""
    own, source = sheet.under("cylinder"), book("cylinders (12)")
    admission = own.value("admission", boiler - 1, PROPOSED, least=2.5, most=boiler, note="atmospheres")
    back = own.value("back_pressure", 1.5, source, least=1.25, most=2, note="atmospheres")
    mean = admission
    if wishes.cutoff < 1:
        factor = own.result("expansion_factor", sheet.rule(rules.expansion_factor, wishes.cutoff))
        mean = own.result("mean_pressure", sheet.rule(rules.mean_pressure, admission, factor))
        if mean < back + 0.5:
            sheet.refuse("cutoff", "the steam would expand until it does no work", "Give a later cut-off")

    # Whatever the stroke, the pull fixes the swept volume.
    at_one_metre = rules.piston_area.of(
        wishes.speed, resistance, rules.piston_speed.of(1000, wishes.speed, diameter), mean, back
    )
    slender = LONGEST_STROKE ** (2 / 3) * cube_root(4e9 / math.pi * float(at_one_metre))
    longest = min(0.6 * diameter, diameter - track.scaled(480))
    rule = smallest(630, named("for_bore", float(slender), note="twice the bore"))
    stroke = sheet.size("stroke", rule, book("stroke (10)"), least=300, most=longest)
    speed = sheet.result("piston_speed", sheet.rule(rules.piston_speed, stroke, wishes.speed, diameter))
    area = own.result("area", sheet.rule(rules.piston_area, wishes.speed, resistance, speed, mean, back))
    found = sheet.rule(rules.bore, area)
    most = min(GREATEST_BORE, 1.15 * stroke)
    if found.value > most and own.pinned("bore") is None:
        cause = (
            f"the train needs cylinders of {show(found.value, 'mm')}, and {show(most, 'mm')} is the most here"
        )
        own.refuse(
            "bore", cause, "Give a lighter train or a higher pressure, or share it between two engines"
        )
    bore = own.size("bore", found, floor=LEAST_BORE, least=max(LEAST_BORE, stroke / 3), most=most + 5)
    if bore < 0.98 * found.value:
        own.warn("bore", f"the train needs {show(found.value, 'mm')}")
    force = own.result("pin_force", sheet.rule(rules.pin_force, bore, admission, back))

    return stroke, bore, speed, force, _heating_surface(sheet, wishes.cutoff, area, speed, admission)


def _heating_surface(sheet: Calculation, cutoff: float, area: float, speed: float, admission: float) -> float:
    """For pistons of this area and speed."""
    density = sheet.result("steam_density", sheet.rule(rules.steam_density, admission))
    steam = sheet.result("steam", sheet.rule(rules.steam_used, area, speed, cutoff, density))
    if cutoff < 1:
        efficiency = sheet.value("boiler.efficiency", 0.41, book("boiler (19)"), least=0.3, most=0.7)
        needs = sheet.rule(rules.surface_for_steam, steam, efficiency)
    else:
        needs = sheet.rule(rules.surface_without_expansion, area, speed, density)
    if not 25 <= needs.value <= 320 and sheet.pinned("heating_surface", "m2") is None:
        cause = f"the train needs {show(needs.value, 'm2')}, and boilers of 25 to 320 m2 can be built"
        remedy = "Give a heavier train" if needs.value < 25 else "Share it between two engines"
        sheet.refuse("heating_surface", cause, remedy)
    surface = sheet.value("heating_surface", needs, least=25, most=320)
    if cutoff >= 1:
        sheet.result("boiler.efficiency", sheet.rule(rules.boiler_efficiency, surface, steam))
    return surface
