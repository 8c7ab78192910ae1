"""Pins and plain shafts, turned in steps along their own Z."""

from dataclasses import dataclass
from itertools import accumulate
from typing import NamedTuple

from steamwright.sizing.fasteners.fittings import Keyway, Sleeve
from steamwright.sizing.fasteners.threads import Thread
from steamwright.sizing.materials import MILD_STEEL
from steamwright.sizing.units import round_up


class Step(NamedTuple):
    diameter: float
    length: float
    fit: str = ""


@dataclass(frozen=True)
class Stepped:
    """With a `thread`, a screwed end for a washer and a nut follows the last step."""

    start: float
    steps: tuple[Step, ...]
    thread: Thread | None = None
    keyways: tuple[Keyway, ...] = ()
    note: str = ""

    @property
    def levels(self) -> tuple[float, ...]:
        return tuple(accumulate((float(step.length) for step in self.steps), initial=float(self.start)))

    @property
    def washer(self) -> Sleeve:
        assert self.thread
        diameter = round_up(max(1.25 * self.steps[-1].diameter, self.thread.across_corners))
        return Sleeve(self.thread.clearance_hole, diameter, round_up(diameter / 10), MILD_STEEL)

    @property
    def end(self) -> float:
        return self.levels[-1] + (self.washer.length + self.thread.stack if self.thread else 0)
