"""Chapter X: a shaft line, from the engine's coupling to the screw."""

import math
from dataclasses import dataclass, replace
from functools import partial

from steamwright.sizing.calculation import PROPOSED, Calculation, rounded_down
from steamwright.sizing.fasteners import fits
from steamwright.sizing.marine import practice
from steamwright.sizing.marine.formulas import strength
from steamwright.sizing.propeller.main_sizes import stated
from steamwright.sizing.propeller.procedure import size_screw
from steamwright.sizing.propeller.screws import Screw
from steamwright.sizing.running_gear.crankshafts import Coupling
from steamwright.sizing.shafting.basis import SHAFTING, Basis, ShaftWishes, by_shaft
from steamwright.sizing.shafting.bearings import ClosedBlock, HorseshoeBlock, Plummer
from steamwright.sizing.shafting.couplings import behind_flange, size_coupling, size_muff
from steamwright.sizing.shafting.pedestals import size_tunnel_bearing
from steamwright.sizing.shafting.shafts import Collars, Muff, Shaft, TailShaft
from steamwright.sizing.shafting.stern import size_stern_gear
from steamwright.sizing.shafting.stern_tubes import SternGear
from steamwright.sizing.shafting.thrust import size_thrust_block
from steamwright.sizing.sheet import show
from steamwright.sizing.terms import largest, named
from steamwright.sizing.traced_threads import TracedPicker
from steamwright.sizing.units import round_up

# Proposed.
THINNEST_CRANKSHAFT = 20  # mm, where the line has no engine to take it from
MOST_LINE_SHAFTS = 20
TWO_BEARINGS_FROM = 300  # mm of line shaft


@dataclass(frozen=True)
class ShaftLine:
    """Levels count forward from the engine's coupling, so all are below zero."""

    thrust_shaft: Shaft
    block: ClosedBlock | HorseshoeBlock
    line_shafts: tuple[Shaft, ...]  # going aft
    bearing: Plummer | None
    muff: Muff
    tail_shaft: TailShaft
    stern: SternGear
    screw: Screw

    @property
    def shafts(self) -> list[tuple[Shaft, float]]:
        """Those before the muff, each with the level of its aft end."""
        found, level = [], 0.0
        for shaft in (self.thrust_shaft, *self.line_shafts):
            level -= shaft.length
            found.append((shaft, level))
        return found

    @property
    def block_level(self) -> float:
        return self.thrust_shaft.collars_at - self.thrust_shaft.length

    @property
    def bearing_levels(self) -> list[float]:
        return [level + journal for shaft, level in self.shafts[1:] for journal in reversed(shaft.journals)]

    @property
    def muff_level(self) -> float:
        return self.shafts[-1][1]

    @property
    def hub_level(self) -> float:
        return self.muff_level - self.tail_shaft.length

    def opposite(self) -> "ShaftLine":
        """The same line with a screw of the other hand."""
        screw = self.screw.opposite()
        return replace(self, screw=screw, tail_shaft=replace(self.tail_shaft, cone=screw.cone))


def size_shaft_line(
    sheet: Calculation, wishes: ShaftWishes, screw_sheet: Calculation | None = None
) -> ShaftLine:
    """The screw's values go under `screw.`, unless it is given a part of the calculation of its own."""
    basis = _basis(sheet, wishes)
    screw = size_screw(screw_sheet or sheet.under("screw"), wishes.screw, partial(_tail_diameter, basis))
    coupling, muff = size_coupling(basis), size_muff(basis)
    collars, block = size_thrust_block(basis, screw.indicated_thrust)
    stern = size_stern_gear(basis, screw)
    box = stern.gland_box.box
    # The gland can be drawn off its studs, and the box packed, before the muff is reached.
    to_pack = box.joint.top + box.gland_length + box.gland_flange + 2 * basis.room
    shortest_tail = named("shortest_tail", round_up(stern.mouth + to_pack + muff.seat.length, 1))
    flanged, muffed = (_thrust_shaft(basis, coupling, end, collars, block) for end in (None, muff))

    ratio = sheet.choose("line_shaft.ratio", (0.85, 0.9), SHAFTING, least=0.7, most=1)
    shaft = basis.crankshaft
    diameter = sheet.size("line_shaft.diameter", ratio * shaft, SHAFTING, least=0.65 * shaft, most=shaft)
    sheet.result("line_shaft.stress", sheet.rule(strength.torsion_stress, basis.torque, diameter, 0))
    tail = sheet.size("tail_shaft.length", shortest_tail, least=shortest_tail, most=3 * shortest_tail, step=1)
    count, each, spare = _lengths(basis, diameter, (flanged, muffed), tail, muff)
    lines: tuple[Shaft, ...] = ()
    bearing = None
    if count:
        line, bearing = _line_shaft(basis, diameter, each, coupling, muff)
        lines = (*[line] * (count - 1), replace(line, muff_seat=muff.seat))
    first = flanged if count else muffed
    first = replace(first, length=first.length + spare, collars_at=first.collars_at + spare)
    fit = fits.SHRUNK.shaft if stern.liner else fits.GLAND.shaft
    sheet.result("thrust_shaft.length", first.length, unit="mm", note="with room to draw the coupling bolts")
    tail_shaft = TailShaft(screw.cone, tail, muff.seat, fit)
    return ShaftLine(first, block, lines, bearing, muff, tail_shaft, stern, screw)


def _basis(sheet: Calculation, wishes: ShaftWishes) -> Basis:
    duty = wishes.screw
    assert duty.indicated_power is not None
    torque = sheet.result("torque", sheet.rule(strength.mean_torque, duty.indicated_power, duty.speed))
    shaft = wishes.crankshaft
    if shaft is None:
        span, source = practice.span("torsion", duty.ship_type)
        stress = sheet.choose("crankshaft.allowed_stress", span, source, "kgf/cm2")
        rule = sheet.rule(strength.torsion_diameter, torque, stress, 0)
        least, most = max(0.6 * rule.value, 16), max(2 * rule.value, 40)
        shaft = sheet.size("crankshaft.diameter", rule, floor=THINNEST_CRANKSHAFT, least=least, most=most)
        found = sheet.rule(strength.torsion_stress, torque, shaft, 0)
        sheet.check("crankshaft.torsion", found, span[1], "kgf/cm2", source)
    room = sheet.size(
        "running_clearance", shaft / 20, floor=3, least=max(shaft / 40, 2), most=shaft / 8 + 3, step=1
    )
    return Basis(sheet, wishes, TracedPicker(duty.threads), duty.indicated_power, torque, shaft, room)


def _tail_diameter(basis: Basis, screw_diameter: float) -> float:
    sheet, shaft = basis.sheet.under("tail_shaft"), basis.crankshaft
    by_lloyd = largest(0.6 * shaft + 0.03 * screw_diameter, 1.02 * shaft)
    lloyd = sheet.result("lloyd_diameter", by_lloyd, f"{SHAFTING} (Germanischer Lloyd)", "mm")
    rule = largest(1.1 * shaft, lloyd)
    diameter = sheet.size("diameter", rule, SHAFTING, floor=20, least=shaft + 1, most=max(1.6 * rule, 30))
    sheet.check("lloyd_rule", lloyd, diameter, "mm", f"{SHAFTING} (Germanischer Lloyd)")
    return diameter


def _thrust_shaft(
    basis: Basis, coupling: Coupling, muff: Muff | None, collars: Collars, block: ClosedBlock | HorseshoeBlock
) -> Shaft:
    """With a flange at its aft end, or a seat for the muff."""
    forward = behind_flange(basis, coupling)
    half = math.ceil(block.half_length)
    middle = (math.ceil(muff.seat.length + basis.room) if muff else forward) + half
    shaft, seat = basis.crankshaft, muff.seat if muff else None
    return Shaft(shaft, middle + half + forward, coupling, seat, shaft, 0, (), collars, middle)


def _lengths(
    basis: Basis, diameter: float, thrust_shafts: tuple[Shaft, Shaft], tail: float, muff: Muff
) -> tuple[int, float, float]:
    """How many line shafts there are, the length of each, and what is left over for the thrust shaft."""
    sheet, (flanged, muffed), wanted = basis.sheet, thrust_shafts, basis.wishes.length
    rule, source = by_shaft(diameter, 5000, 7500, (250, 600))
    usual = sheet.size("line_shaft.usual_length", rule, source, least=15 * diameter, most=150 * diameter)
    shortest = (
        _journal_from_end(basis, flanged.flange, muff) + behind_flange(basis, flanged.flange) + 4 * diameter
    )
    least, ends = muffed.length + tail, named("thrust_shaft", flanged.length) + tail
    most = ends + MOST_LINE_SHAFTS * usual
    if wanted is None:
        rule = ends + (2 if diameter > 100 else 1) * usual
        length = sheet.size("length", rule, least=least, most=most, step=1, note="of a usual line")
    else:
        if wanted < least and sheet.pinned("length") is None:
            cause = f"{show(wanted, 'mm')} leaves no room for the thrust block, the muff and the stern tube"
            sheet.refuse("length", cause, f"Give at least {math.ceil(least)} mm")
        length = stated(sheet, "length", wanted, "mm", least, most)
    between = length - ends
    if between < shortest:
        sheet.count("line_shafts", 0, PROPOSED, least=0, most=0)
        return 0, 0, length - least
    fewest = math.ceil(between / (1.5 * usual))
    count = sheet.count(
        "line_shafts", between / usual - 0.2, least=fewest, most=math.floor(between / shortest)
    )
    each = sheet.result("line_shaft.length", rounded_down(between / sheet.term("line_shafts"), 1, SHAFTING))
    return count, each, between - count * each


def _journal_from_end(basis: Basis, coupling: Coupling, muff: Muff) -> float:
    """All line shafts have theirs at the same place, whichever coupling they end in."""
    return max(behind_flange(basis, coupling), math.ceil(muff.seat.length + 2 * basis.room))


def _line_shaft(
    basis: Basis, diameter: float, length: float, coupling: Coupling, muff: Muff
) -> tuple[Shaft, Plummer]:
    """The bearings stand close to the couplings: one before each, and on large shafts one behind too."""
    sheet = basis.sheet
    rule = diameter + (diameter / 60 + 1.5)
    journal = sheet.size("line_shaft.journal", rule, least=diameter + 1, most=1.2 * diameter + 2, step=1)
    bearing = size_tunnel_bearing(basis, journal)
    # Longer than its bearing, so that the line can move as the thrust block wears.
    raised = 2 * math.ceil(bearing.foot.half_length + basis.room)
    journals = [_journal_from_end(basis, coupling, muff) + raised / 2]
    forward = length - behind_flange(basis, coupling) - raised / 2
    if forward < journals[0]:
        sheet.refuse("tunnel_bearing.length", "the line shafts are too short for it", "Make it shorter")
    if diameter >= TWO_BEARINGS_FROM and forward - journals[0] > 8 * diameter:
        journals.append(math.floor(forward))
    return Shaft(diameter, length, coupling, None, journal, raised, tuple(journals)), bearing
