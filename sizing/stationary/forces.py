"""§ 24 and 25: the pressure in each cylinder, the force on each rod, and the moment on the shaft."""

from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

import numpy as np

from steamwright.sizing.calculation import Calculation
from steamwright.sizing.crank_forces import ANGLES, STEP, CrankDrive, led_by
from steamwright.sizing.frames import Array
from steamwright.sizing.indicator import Card
from steamwright.sizing.marine.basis import Basis, borrowed_basis
from steamwright.sizing.marine.power import MainSizes as MarineSizes
from steamwright.sizing.marine.stages import Stage, untimed_stage
from steamwright.sizing.stationary.formulas import flywheel, strength
from steamwright.sizing.stationary.formulas.steam import NET_SHARE
from steamwright.sizing.stationary.power import MainSizes
from steamwright.sizing.stationary.source import book, equation
from steamwright.sizing.stationary.valves import Timing
from steamwright.sizing.terms import largest, named, smallest
from steamwright.sizing.units import GRAVITY

SOURCE = book("§ 25")


def _receiver(
    main: MainSizes, before: str, stage: str, pressure: float, cutoffs: tuple[float, float]
) -> float:
    """A stage takes in, up to its cut-off, the steam that the one before it held at its own."""
    given, clearance = main.steam, main.steam.clearance
    held = (named("cutoff_before", cutoffs[0], "") + clearance) * (
        main.bores[before] / main.bores[stage]
    ) ** 2
    found = pressure * held / (named("cutoff", cutoffs[1], "") + clearance)
    return smallest(largest(found, 1.3 * given.back), 0.8 * pressure)


def pressures(
    sheet: Calculation, main: MainSizes, timings: dict[str, Timing]
) -> tuple[list[float], list[float]]:
    """Before each stage and after the last: at the normal cut-off, and at the latest."""
    stages, given = list(timings), main.steam
    normal, greatest = [given.admission], [given.admission]
    for before, stage in pairwise(stages):
        own, cutoffs = sheet.under(stage), (timings[before].cutoff, timings[stage].cutoff)
        least, most = 1.05 * given.back, 0.9 * normal[-1]
        found = _receiver(main, before, stage, normal[-1], cutoffs)
        if found < least:
            own.refuse("admission_pressure", "this stage would do no work", "Raise boiler_pressure")
        normal.append(own.value("admission_pressure", found, SOURCE, "bar abs", least=least, most=most))
        cutoffs = (timings[before].latest if before == "hp" else cutoffs[0], cutoffs[1])
        found = largest(_receiver(main, before, stage, greatest[-1], cutoffs), normal[-1])
        greatest.append(own.result("greatest_pressure", found, SOURCE, "bar abs"))
    return [*normal, given.back], [*greatest, given.back]


def loaded_stages(main: MainSizes, normal: list[float], greatest: list[float]) -> tuple[Stage, ...]:
    """Each with the most that it admits, and the least that it exhausts against."""
    return tuple(
        untimed_stage(name, bore, main.steam.clearance, greatest[index], normal[index + 1])
        for index, (name, bore) in enumerate(main.bores.items())
    )


def piston_forces(
    sheet: Calculation, main: MainSizes, normal: list[float], greatest: list[float]
) -> tuple[dict[str, float], float]:
    """On each piston, and the most on any crank."""
    forces, both = {}, {}
    for index, (name, bore) in enumerate(main.bores.items()):
        both[name] = [each[index] - each[index + 1] for each in (normal, greatest)]
        step = both[name][0] if len(main.bores) == 1 else largest(*both[name])
        forces[name] = sheet.value(f"{name}.piston_force", sheet.rule(strength.piston_force, step, bore))
    on_cranks = []
    for first, *others in dict.fromkeys(main.steam.wishes.lines):
        on_cranks.append(forces[first])
        for second in others:
            on_cranks += [
                strength.piston_force.of(own, main.bores[first])
                + strength.piston_force.of(other, main.bores[second])
                for own, other in zip(both[first], both[second], strict=True)
            ]
    return forces, sheet.value("piston_force", largest(*on_cranks), equation(25, 69), "N")


def reciprocating_masses(sheet: Calculation, main: MainSizes) -> dict[str, float]:
    """Radinger's. Above his limits of stroke the printed figures are read as so much for each metre."""
    found, wishes = {}, main.steam.wishes
    for name, bore in main.bores.items():
        short, long = (0.2, 0.22) if name == "lp" else (0.28, 0.4)
        weight = largest(named("weight", short, ""), long * main.stroke / 1000)
        if wishes.leader(name):  # it has no crosshead and connecting rod of its own
            weight = weight / 2
        found[name] = sheet.value(
            f"{name}.reciprocating_mass", sheet.rule(flywheel.reciprocating_mass, weight, bore)
        )
    return found


@dataclass(frozen=True, eq=False)
class Turning:
    """The forces of a revolution at the normal load, in N and N m over `ANGLES`."""

    main: MainSizes
    timings: dict[str, Timing]
    pressures: list[float]
    masses: dict[str, float]
    rod: float

    @property
    def drive(self) -> CrankDrive:
        return CrankDrive(float(self.main.stroke) / 2, float(self.rod), float(self.main.speed))

    def cards(self, stage: str) -> tuple[Card, Card]:
        """Of the head end and the crank end."""
        index, own, given = list(self.timings).index(stage), self.timings[stage], self.main.steam
        admission, back = map(float, self.pressures[index : index + 2])
        shape = float(given.clearance), float(own.release), float(own.compression)
        head = Card(admission, back, float(given.throttling), float(own.cutoffs[0]), *shape)
        return head, replace(head, cutoff=float(own.cutoffs[1]))

    def steam(self, line: tuple[str, ...]) -> Array:
        forces = []
        for stage in line:
            head, crank = (
                self.drive.steam_force(card, NET_SHARE**0.5 * float(self.main.bores[stage]))
                for card in self.cards(stage)
            )
            forces.append(np.where(ANGLES % 360 < 180, head, crank))
        return np.sum(forces, axis=0)

    def inertia(self, line: tuple[str, ...]) -> Array:
        """With the weight, in a vertical engine."""
        mass = float(sum(self.masses[stage] for stage in line))
        return self.drive.inertia_force(mass) + (
            0 if self.main.steam.wishes.is_horizontal else GRAVITY * mass
        )

    @cached_property
    def moments(self) -> list[Array]:
        """Of each crank, over the angle of the first."""
        wishes, drive = self.main.steam.wishes, self.drive
        own = {line: drive.moment(self.steam(line) + self.inertia(line)) for line in set(wishes.lines)}
        return [led_by(own[line], phase) for line, phase in zip(wishes.lines, wishes.phases, strict=True)]

    @property
    def total(self) -> Array:
        return np.sum(self.moments, axis=0)

    @property
    def swing(self) -> float:
        """Of the energy, in J."""
        return flywheel.energy_swing(self.total, np.radians(STEP))


def loaded(
    sheet: Calculation, main: MainSizes, timings: dict[str, Timing], rod_ratio: float
) -> tuple[Basis, dict[str, float], list[float]]:
    """What the parts are sized from, the force on each piston, and the normal pressures."""
    normal, highest = pressures(sheet, main, timings)
    own_forces, force = piston_forces(sheet, main, normal, highest)
    given = main.steam
    sizes = main.speed, given.boiler, given.admission, given.back, main.cutoff, main.stroke, main.piston_speed
    marine = MarineSizes(*sizes, main.bores, main.indicated_power)
    stages = loaded_stages(main, normal, highest)
    return borrowed_basis(sheet, marine, stages, force, rod_ratio, given.wishes.threads), own_forces, normal


def turning(basis: Basis, main: MainSizes, timings: dict[str, Timing], normal: list[float]) -> Turning:
    masses = reciprocating_masses(basis.sheet, main)
    return Turning(main, timings, normal, masses, basis.rod_ratio * basis.crank_radius)
