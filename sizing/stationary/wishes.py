"""What the user asks of a stationary engine, in sheet units."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from steamwright.sizing.fasteners.threads import ThreadSystem
from steamwright.sizing.running_gear.proportions import HeadForm
from steamwright.sizing.slide_valve.wishes import FORMS, ValveType

Layout = Literal["horizontal", "vertical"]
Arrangement = Literal["single", "twin", "tandem", "cross-compound", "twin-tandem", "triple"]
FrameForm = Literal["girder", "forked"]
Valve = Literal[ValveType, "drop", "corliss"]
Drive = Literal["belt", "rope", "direct"]
CondenserForm = Literal["jet", "counterflow", "surface"]

# For each crank, the stages that drive it, from the crosshead outwards.
_LINES: dict[Arrangement, tuple[tuple[str, ...], ...]] = {
    "single": (("hp",),),
    "twin": (("hp",), ("hp",)),
    "tandem": (("hp", "lp"),),
    "cross-compound": (("hp",), ("lp",)),
    "twin-tandem": (("hp", "lp"), ("hp", "lp")),
    "triple": (("hp",), ("ip",), ("lp",)),
}
_HORIZONTAL_TRIPLE = (("hp", "ip"), ("lp",))


def has_four_valves(valve: Valve) -> bool:
    return valve in ("drop", "corliss")


def is_variable(valve: Valve) -> bool:
    """Whether its cut-off can be changed. If not, the engine is governed by throttling."""
    return valve != "drop" and valve != "corliss" and FORMS[valve].expansion is not None


@dataclass(frozen=True)
class Wishes:
    layout: Layout
    arrangement: Arrangement
    frame: FrameForm | None  # None for a vertical engine
    brake_power: float | None
    speed: float
    boiler_pressure: float  # gauge
    gauge_assumed: bool
    condenser: CondenserForm | None
    valves: Mapping[str, Valve]  # by stage, where the user chose
    drive: Drive | None
    speed_fluctuation: float | None
    jacket: bool | None
    tail_rod: bool | None
    big_end: HeadForm
    threads: ThreadSystem

    @property
    def is_horizontal(self) -> bool:
        return self.layout == "horizontal"

    @property
    def is_condensing(self) -> bool:
        return self.condenser is not None

    @property
    def lines(self) -> tuple[tuple[str, ...], ...]:
        is_folded = self.is_horizontal and self.arrangement == "triple"
        return _HORIZONTAL_TRIPLE if is_folded else _LINES[self.arrangement]

    @property
    def stages(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(stage for line in self.lines for stage in line))

    @property
    def sets(self) -> int:
        """How many cylinders each stage has."""
        return 2 if self.arrangement in ("twin", "twin-tandem") else 1

    @property
    def phases(self) -> tuple[float, ...]:
        """By which each crank leads the first."""
        return ((0.0,), (0.0, 90.0), (0.0, 120.0, 240.0))[len(self.lines) - 1]

    def leader(self, stage: str) -> str | None:
        """The stage in front of this one on the same rod."""
        return next((line[0] for line in self.lines if stage in line[1:]), None)

    def follower(self, stage: str) -> str | None:
        return next((line[1] for line in self.lines if len(line) > 1 and line[0] == stage), None)
