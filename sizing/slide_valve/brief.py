"""What a chest with its valves is sized from, and what comes of it."""

from dataclasses import dataclass

from steamwright.sizing.calculation import Calculation
from steamwright.sizing.marine.basis import Basis
from steamwright.sizing.marine.chests import ChestBrief
from steamwright.sizing.slide_valve.expansion import Expansion
from steamwright.sizing.slide_valve.laps import Timing
from steamwright.sizing.slide_valve.ports import PortSizes
from steamwright.sizing.slide_valve.slots import ExpansionValve
from steamwright.sizing.slide_valve.wishes import Wishes
from steamwright.sizing.terms import largest, named
from steamwright.sizing.units import round_up
from steamwright.sizing.valves.chests import Chest
from steamwright.sizing.valves.flat_proportions import tight_cover
from steamwright.sizing.valves.ported_valves import BackPlate
from steamwright.sizing.valves.slide_valves import PistonValve, Valve
from steamwright.sizing.valves.spindles import SpindleStock


@dataclass(frozen=True, eq=False)
class ValveDesign:
    """All that the book decides."""

    wishes: Wishes
    ports: PortSizes
    timing: Timing
    expansion: Expansion | None
    second: "ValveDesign | None" = None  # of a cylinder in tandem, on the main eccentric


@dataclass(frozen=True, eq=False)
class Brief:
    sheet: Calculation
    design: ValveDesign
    basis: Basis  # of the engine
    around: ChestBrief

    @property
    def stock(self) -> SpindleStock:
        return self.around.gear.stock

    @property
    def cover(self) -> float:
        return tight_cover(self.design.timing.port, self.around.walls.flat)

    def spindle_spacing(self, for_valves: float) -> float:
        """No less than lets two sets of glands, rods and straps pass each other."""
        for_gear = round_up(2 * self.around.gear.half_width + self.basis.room / 2)
        least = largest(named("for_gear", for_gear, note="glands and rods pass"), for_valves)
        return self.sheet.size("expansion.spindle_spacing", least, least=least, most=2 * least)

    def sweep(self, valve: Valve, throw: float) -> float:
        """How far from the middle a valve comes, with the washers and nuts of its spindle."""
        low, high = valve.hub_ends
        own = max(
            -valve.edges[0], valve.edges[1], high + self.stock.nut_stack, self.stock.washer.length - low
        )
        return own + throw

    def axis(self, *needs: float) -> float:
        for_chest = named("for_chest", float(max(needs)), note="clears barrel, cover and framing")
        least = largest(self.around.least_axis, for_chest)
        note = "from the cylinder's axis: the least that chest and eccentrics allow"
        return self.sheet.size("chest.distance", least, least=least, most=1.6 * least, note=note)


@dataclass(frozen=True)
class FittedChest:
    chest: Chest
    valve_offset: float = 0.0  # of the main valve's spindle along X, from the chest's axis
    expansion: ExpansionValve | None = None
    back_plate: BackPlate | None = None
    exhaust_valve: PistonValve | None = None  # in a second chest like the first
