"""What every part of a marine engine is sized from."""

from dataclasses import dataclass, replace

from steamwright.sizing.calculation import PROPOSED, Calculation, Rule
from steamwright.sizing.fasteners.threads import Thread, ThreadPicker, ThreadSystem
from steamwright.sizing.marine import practice
from steamwright.sizing.marine.duty import Duty
from steamwright.sizing.marine.formulas import strength
from steamwright.sizing.marine.power import MainSizes, main_sizes
from steamwright.sizing.marine.source import book
from steamwright.sizing.marine.stages import Stage, stages
from steamwright.sizing.traced_threads import TracedPicker

LARGE_STROKE = 900  # mm, where Table 6 parts large cargo engines from small ones
SMALL_BORE = 150  # mm; proposed: below it the constant terms of the book's wall rules are too heavy


@dataclass(frozen=True)
class Basis:
    sheet: Calculation
    duty: Duty
    main: MainSizes
    stages: tuple[Stage, ...]
    force: float
    rod_ratio: float
    play: float  # side play between parts that run together
    room: float  # between parts that pass each other
    threads: ThreadPicker

    @property
    def is_large_merchant(self) -> bool:
        return not self.duty.is_warship and self.main.stroke >= LARGE_STROKE

    @property
    def is_small(self) -> bool:
        return self.stages[0].bore < SMALL_BORE

    @property
    def crank_radius(self) -> float:
        return self.main.stroke / 2

    def allow(self, name: str, quantity: str, at: float = 0.5) -> float:
        """Choose a stress or pressure from the range that the book gives this service."""
        span, source = practice.span(quantity, self.duty.service)
        return self.sheet.choose(name, span, source, "kgf/cm2", at=at)

    def check(self, name: str, quantity: str, found: Rule) -> None:
        """Hold a stress or pressure to the top of that range."""
        span, source = practice.span(quantity, self.duty.service)
        self.sheet.check(name, found, span[1], "kgf/cm2", source)

    def bolt(self, name: str, quantity: str, force: float, count: float, floor: float = 0) -> Thread:
        """Size `count` bolts that share a force, and check the size adopted."""
        core = self.sheet.rule(
            strength.core_diameter, force, count, self.allow(f"{name}.allowed_stress", quantity)
        )
        core = replace(core, source=practice.span(quantity, self.duty.service)[1])
        thread = self.threads.by_core(self.sheet, f"{name}.diameter", core, floor=floor)
        self.check(
            f"{name}.stress", quantity, self.sheet.rule(strength.core_stress, force, count, thread.core)
        )
        return thread


def basis(sheet: Calculation, duty: Duty) -> Basis:
    main = main_sizes(sheet, duty)
    loaded = stages(sheet, duty, main)
    # The book takes boiler pressure on the first piston; an odd choice of bores can load a later one more.
    loads = [
        (loaded[0].bore, main.boiler_pressure),
        *((s.bore, s.admission - s.back_pressure) for s in loaded),
    ]
    greatest = max((sheet.rule(strength.piston_force, *load) for load in loads), key=lambda rule: rule.value)
    force = sheet.value("piston_force", greatest)
    rod_ratio = sheet.choose("connecting_rod.ratio", (4, 5), book("VI.2f"), least=3.5, most=8)
    return _with_clearances(sheet, duty, main, loaded, force, rod_ratio)


def borrowed_basis(
    sheet: Calculation,
    main: MainSizes,
    loaded: tuple[Stage, ...],
    force: float,
    rod_ratio: float,
    threads: ThreadSystem,
) -> Basis:
    """For what another kind of engine has sized by the rules for merchant ships."""
    duty = Duty(
        "merchant", "single", 1, None, main.speed, main.boiler_pressure, False, False, "none", threads
    )
    return _with_clearances(sheet, duty, main, loaded, force, rod_ratio)


def _with_clearances(
    sheet: Calculation, duty: Duty, main: MainSizes, loaded: tuple[Stage, ...], force: float, rod_ratio: float
) -> Basis:
    size = main.stroke + loaded[0].bore
    play = sheet.size("side_play", size / 900, PROPOSED, least=0.25, most=5, step=0.25)
    room = sheet.size(
        "running_clearance", size / 70, PROPOSED, floor=2.5, least=max(2 * play, size / 140), most=size / 8
    )
    return Basis(sheet, duty, main, loaded, force, rod_ratio, play, room, TracedPicker(duty.threads))
