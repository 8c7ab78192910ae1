"""The few figures from which a part on its own is sized, and the engine that they stand for."""

from dataclasses import dataclass, replace
from typing import Annotated, Literal

from steamwright.sizing.calculation import Calculation
from steamwright.sizing.errors import DesignError
from steamwright.sizing.fasteners.threads import ThreadSystem
from steamwright.sizing.inputs import Given
from steamwright.sizing.marine.basis import Basis, borrowed_basis
from steamwright.sizing.marine.cranks import CRANK_ANGLES
from steamwright.sizing.marine.power import AIR
from steamwright.sizing.marine.power import MainSizes as MarineSizes
from steamwright.sizing.marine.stages import untimed_stage
from steamwright.sizing.stationary import power
from steamwright.sizing.stationary.formulas import steam, strength
from steamwright.sizing.stationary.power import BORES, PRESSURES, SPEEDS, STROKES, MainSizes
from steamwright.sizing.stationary.rods import rod_ratio
from steamwright.sizing.stationary.wishes import Drive, Layout, Valve, Wishes

Book = Literal["pohlhausen", "krause", "bodenmueller"]
Pressure = Annotated[float, Given("bar gauge", 1, 25)]
Speed = Annotated[float, Given("rpm", *SPEEDS)]
Cranks = Annotated[int, Given("", 1, 4)]
SLENDERNESS = (0.45, 4.0)  # of the stroke, in bores


@dataclass(frozen=True, kw_only=True)
class Load:
    bore: Annotated[float, Given("mm", *BORES)]
    stroke: Annotated[float, Given("mm", *STROKES)]
    pressure: Pressure
    threads: ThreadSystem = "whitworth"


@dataclass(frozen=True, kw_only=True)
class Running(Load):
    speed: Speed


@dataclass(frozen=True, kw_only=True)
class Working(Running):
    pressure: Annotated[float, Given("bar gauge", *PRESSURES)]
    cutoff: Annotated[float, Given("", 0.1, 0.85)] = 0.5
    condensing: bool = False
    layout: Layout = "horizontal"


def only_by(wanted: Book, books: tuple[Book, ...], what: str) -> Book:
    if wanted not in books:
        choices = " or ".join(f'"{each}"' for each in books)
        raise DesignError("book", f"{wanted.capitalize()} has no {what}", f"Choose {choices}")
    return wanted


def _check_slenderness(sheet: Calculation, load: Load) -> None:
    least, most = (share * float(load.bore) for share in SLENDERNESS)
    if not least <= load.stroke <= most:
        cause = f"no engine of this bore has a stroke of {load.stroke:g} mm"
        sheet.refuse("stroke", cause, f"Give {least:.0f} to {most:.0f} mm")


def nominal_basis(
    sheet: Calculation, load: Load, force: float, speed: float = 0, ratio: float = 5, is_warship: bool = False
) -> Basis:
    """Of one cylinder that exhausts to the air."""
    admission, bore = load.pressure + AIR, load.bore
    sizes = speed, load.pressure, admission, AIR, 1, load.stroke, load.stroke * speed / 30000
    stages = (untimed_stage("hp", bore, 0, admission, AIR),)
    basis = borrowed_basis(sheet, MarineSizes(*sizes, {"hp": bore}, 0), stages, force, ratio, load.threads)
    return replace(basis, duty=replace(basis.duty, service="battleship")) if is_warship else basis


def loaded_basis(sheet: Calculation, load: Load, is_warship: bool = False) -> Basis:
    """The pressure acts on the whole piston."""
    _check_slenderness(sheet, load)
    force = sheet.value("piston_force", sheet.rule(strength.piston_force, load.pressure, load.bore))
    if not isinstance(load, Running):
        return nominal_basis(sheet, load, force, is_warship=is_warship)
    power.mean_piston_speed(sheet, load.stroke, load.speed)
    return nominal_basis(sheet, load, force, load.speed, rod_ratio(sheet), is_warship)


@dataclass(frozen=True)
class _LikeCylinders(Wishes):
    count: int

    @property
    def lines(self) -> tuple[tuple[str, ...], ...]:
        return (("hp",),) * self.count

    @property
    def sets(self) -> int:
        return self.count

    @property
    def phases(self) -> tuple[float, ...]:
        return tuple(map(float, CRANK_ANGLES[self.count]))


def like_cylinders(
    sheet: Calculation,
    duty: Working,
    count: int = 1,
    valve: Valve = "rider",
    drive: Drive | None = None,
    fluctuation: float | None = None,
    jacket: bool | None = None,
) -> MainSizes:
    """A simple engine with so many cylinders. Unless its valve is named, it is not throttled."""
    _check_slenderness(sheet, duty)
    wishes = _LikeCylinders(
        layout=duty.layout,
        arrangement="single",
        frame=None,
        brake_power=None,
        speed=duty.speed,
        boiler_pressure=duty.pressure,
        gauge_assumed=False,
        condenser="jet" if duty.condensing else None,
        valves={"hp": valve},
        drive=drive,
        speed_fluctuation=fluctuation,
        jacket=jacket,
        tail_rod=False,
        big_end="marine",
        threads=duty.threads,
        count=count,
    )
    card = power.ideal_card(sheet, wishes, duty.pressure, valve)
    piston_speed = power.mean_piston_speed(sheet, duty.stroke, duty.speed)
    area = sheet.value("piston_area", sheet.rule(steam.net_area, duty.bore, steam.NET_SHARE, count))
    sizes = duty.speed, duty.stroke, piston_speed, {"hp": duty.bore}, 1, area, duty.cutoff
    return power.worked(sheet, MainSizes(card, *sizes, 0, 0, 0))
