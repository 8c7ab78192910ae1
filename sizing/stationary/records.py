"""A stationary engine, as sized. X is its shaft and Z its cylinders' axis; a horizontal one has +Y down."""

from collections.abc import Mapping
from dataclasses import dataclass

from steamwright.sizing.cylinders.pipes import Conduit
from steamwright.sizing.frames import ORIGIN, Frame, at
from steamwright.sizing.pumps.plant import Plant
from steamwright.sizing.running_gear.heads import HeadedRod
from steamwright.sizing.running_gear.pins import Stepped
from steamwright.sizing.stationary.cranks import Journals
from steamwright.sizing.stationary.forces import Turning
from steamwright.sizing.stationary.frames import Footing
from steamwright.sizing.stationary.lines import Line
from steamwright.sizing.stationary.rods import Guided
from steamwright.sizing.stationary.shafts import Shafting
from steamwright.sizing.stationary.wishes import Valve, Wishes
from steamwright.sizing.structure.bedplates import Bedplate
from steamwright.sizing.structure.trunks import GirderFrame, Standard

MIRRORED = Frame(x=(-1.0, 0.0, 0.0))
LYING = Frame(y=(0.0, 0.0, -1.0), z=(0.0, 1.0, 0.0))


@dataclass(frozen=True, eq=False)
class Placed:
    """A line on its crank."""

    line: Line
    frame: GirderFrame | Standard
    x: float
    side: int  # on which its chests lie
    phase: float

    @property
    def place(self) -> Frame:
        return at(self.x) @ (ORIGIN if self.side > 0 else MIRRORED)


@dataclass(frozen=True, eq=False)
class StationaryEngine:
    wishes: Wishes
    valves: Mapping[str, Valve]
    lines: tuple[Placed, ...]
    rod: HeadedRod
    guided: Guided
    journals: Journals
    crank_pins: tuple[Stepped, ...]  # of overhung cranks
    shafting: Shafting
    bedplate: Bedplate | None
    footing: Footing
    receivers: tuple[tuple[str, Conduit], ...]
    plant: Plant | None
    turning: Turning
    play: float

    @property
    def upright(self) -> Frame:
        """Its coordinates in the world's, where Z is up."""
        return LYING if self.wishes.is_horizontal else ORIGIN

    @property
    def sole(self) -> float:
        """The foundation's level."""
        frame = self.lines[0].frame
        if isinstance(frame, GirderFrame):
            return -frame.foot.sole
        assert self.bedplate
        return self.bedplate.section.sole
