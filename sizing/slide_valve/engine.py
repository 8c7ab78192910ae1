"""The vertical engine that carries a valve. All but the valve and its chest is sized by the marine rules."""

from dataclasses import dataclass, replace

from steamwright.sizing.calculation import Calculation
from steamwright.sizing.cylinders.castings import Cylinder
from steamwright.sizing.fasteners.fittings import Keyway
from steamwright.sizing.marine import layout, pistons, rods, shafts
from steamwright.sizing.marine.barrels import walls
from steamwright.sizing.marine.basis import Basis
from steamwright.sizing.marine.engine import MarineEngine, least_levels
from steamwright.sizing.marine.framing import Framing, framing
from steamwright.sizing.marine.gear import GearParts, gear_parts
from steamwright.sizing.marine.glands import stuffing_box
from steamwright.sizing.marine.valve_setting import ValveDrive
from steamwright.sizing.running_gear.pistons import PistonRod
from steamwright.sizing.running_gear.rods import ConnectingRod, Crosshead
from steamwright.sizing.slide_valve import loads
from steamwright.sizing.slide_valve.brief import FittedChest, ValveDesign
from steamwright.sizing.slide_valve.cylinder import cylinder
from steamwright.sizing.slide_valve.formulas.single import keying_chord
from steamwright.sizing.slide_valve.laps import Eccentric
from steamwright.sizing.slide_valve.tandem import (
    Tandem,
    piston_rod_tail,
    second_cylinder,
    spindle_tail,
    tandem,
)
from steamwright.sizing.structure.columns import Column, Pillar
from steamwright.sizing.terms import largest, named
from steamwright.sizing.units import round_up
from steamwright.sizing.valves.eccentrics import EccentricRod, Sheave
from steamwright.sizing.valves.expansion_valves import ExpansionSpindle, Swivel
from steamwright.sizing.valves.slide_valves import Valve
from steamwright.sizing.valves.spindles import Spindle
from steamwright.sizing.valves.stephenson import AHEAD

MAIN, EXPANSION, EXHAUST = "main", "expansion", "exhaust"


@dataclass(frozen=True)
class Drive:
    """From the shaft to one spindle."""

    x: float
    eccentric: Eccentric
    sheave: Sheave
    spindle: Spindle | ExpansionSpindle

    @property
    def keyway(self) -> Keyway:
        return Keyway(self.sheave.key, self.x, self.eccentric.phase)


@dataclass(frozen=True, eq=False)
class ValveGear:
    design: ValveDesign
    fitted: FittedChest
    rod: EccentricRod
    drives: dict[str, Drive]


@dataclass(frozen=True, eq=False)
class ValveEngine(ValveGear):
    engine: MarineEngine
    tandem: Tandem | None = None

    @property
    def unit(self) -> layout.Unit:
        return self.engine.units[0]


@dataclass(frozen=True)
class Least:
    """What an earlier round of sizing showed to be needed."""

    piston_rod: float = 0.0
    tail_rod: float = 0.0
    chest_distance: float = 0.0


def eccentrics_of(design: ValveDesign) -> dict[str, Eccentric]:
    found = {MAIN: design.timing.eccentric}
    if design.expansion:
        found[EXPANSION] = design.expansion.eccentric
    if design.wishes.has_exhaust_valve:
        found[EXHAUST] = design.timing.exhaust
    return found


def valve_engine(sheet: Calculation, design: ValveDesign, least: Least) -> tuple[ValveEngine, Least]:
    base, eccentrics, second = loads.basis(sheet, design), eccentrics_of(design), None
    if design.second:
        base, own = loads.compounded(sheet, base, design.second)
        second = second_cylinder(sheet, design.second, own, least.tail_rod)
    wall = walls(base)
    section = pistons.rod_section(base, least.piston_rod, second.rod_box.rod if second else 0)
    piston = pistons.pistons(base, section)["hp"]
    rod_box = stuffing_box(base, "rod_gland", section.diameter, wall.flat)
    throw, coupling, bearing = shafts.crank(base)
    head, top_bolt = rods.crosshead(base, section)
    rod = rods.connecting_rod(base, head, top_bolt, throw, bearing)
    ports = loads.passages(sheet, design, base, wall)
    each_port = {name: replace(ports, eccentricity=each.radius) for name, each in eccentrics.items()}
    if second:
        each_port[MAIN] = replace(each_port[MAIN], force=ports.force + second.ports.force)
    gear = gear_parts(base, each_port, throw.shaft, wall.flat, second.stock.diameter if second else 0)
    frame = framing(base, head, rod, throw, bearing, gear, rod_box)

    offset = layout.bearing_offset(base, throw, bearing)
    beside_gear = max(frame.half_length, head.half_length, throw.half_length) + gear.half_width
    least_axis = max(offset + bearing.length / 2 + gear.shaft_half_width, beside_gear) + base.room / 2
    least_axis = named("for_gear", float(least_axis), note="clears main bearing, framing and crosshead")
    if least.chest_distance:
        least_axis = largest(
            least_axis, named("for_lp", least.chest_distance, note="one spindle serves both")
        )
    above = (second.guide.box, second.basis.force) if second else (None, 0.0)
    casting, fitted = cylinder(
        sheet, design, base, wall, piston, ports, gear, frame, rod_box, least_axis, *above
    )

    length = design.timing.eccentric.rod
    if length < (shortest := round_up(gear.least_rod_length(bearing.top))):
        cause = "the rod's fork would not clear strap and bearings"
        sheet.refuse("eccentric_rod.length", cause, f"Make it {shortest:g} mm or more")
    swivel = size_swivel(sheet, base, gear, fitted) if fitted.expansion else None
    level = _level(
        base, casting, head, rod, frame, gear, length + gear.rise + (swivel.wheel_top if swivel else 0)
    )
    free_length = level - piston.height / 2 + piston.rise - rod.length - head.block / 2
    piston_rod = PistonRod(free_length, piston.rod_end, head.rod_end)
    drives = size_drives(sheet, design, fitted, gear, swivel, level)

    needed, above_it = replace(least, piston_rod=pistons.stiffened(base, piston_rod, least.piston_rod)), None
    if second:
        above_it = tandem(sheet, second, casting, gear, frame)
        casting = replace(casting, cover=above_it.cover.plain)
        tail = piston_rod_tail(second, above_it, piston)
        piston_rod, own_spindle = replace(piston_rod, tail=tail), drives[MAIN].spindle
        assert isinstance(own_spindle, Spindle)
        longer = replace(own_spindle, tail=spindle_tail(second, above_it, level - eccentrics[MAIN].middle))
        drives[MAIN] = replace(drives[MAIN], spindle=longer)
        needed = replace(needed, tail_rod=pistons.stiffened(second.basis, tail, least.tail_rod))
        if (axis := above_it.cylinder.chest.axis) > casting.chest.axis:
            needed = replace(needed, chest_distance=float(axis))

    assert gear.rod is not None
    main, eccentric_rod = drives[MAIN], replace(gear.rod, length=length)
    phase = main.eccentric.phase
    units = (
        layout.Unit(
            "hp", "hp", 0.0, 0.0, casting, ValveDrive(main.sheave, eccentric_rod, phase, -phase, None)
        ),
    )
    # The shaft has a bearing outside the eccentrics.
    beyond, places = (
        gear.shaft_half_width + base.room + bearing.length / 2,
        [each.x for each in drives.values()],
    )
    outer = [max(places) + beyond, *([min(places) - beyond] if min(places) < 0 else [])]
    bearings = tuple(sorted((-offset, offset, *outer)))
    beds = layout.bedplates(base, units, frame, bearing, bearings)
    shaft = layout.crankshaft(base, units, throw, coupling, bearing, bearings, beds[""].start)
    head_level, bed = level + casting.foot_level, frame.bed
    grips = (bed.seat - bed.deck + bed.wall, casting.feet[0].thickness)
    engine = MarineEngine(
        units=units,
        level=level,
        play=base.play,
        piston_rod=piston_rod,
        crosshead=head,
        connecting_rod=rod,
        crankshaft=replace(shaft, keyways=tuple(each.keyway for each in drives.values())),
        framing=frame,
        columns={side: Column(frame.column, head_level, None, frame.stay) for side in frame.column_sides},
        pillar=Pillar(frame.pillars, head_level - bed.seat, *grips) if frame.pillars else None,
        bedplates=beds,
        reversing=None,
        weigh_shaft=None,
        receivers=(),
        radial=None,
        setting=AHEAD,
    )
    return ValveEngine(design, fitted, eccentric_rod, drives, engine, above_it), needed


def size_swivel(sheet: Calculation, base: Basis, gear: GearParts, fitted: FittedChest) -> Swivel:
    assert fitted.expansion is not None and gear.rod is not None
    swivel = Swivel(gear.stock, round_up(max(gear.rod.eye.radius, gear.stock.head_radius) + base.play + 1), 0)
    spacing = fitted.expansion.offset + fitted.valve_offset
    beside = spacing - gear.half_width - base.room / 4
    room = named("room", float(min(beside, gear.half_width)), note="between the main spindle and the framing")
    radius = sheet.size("expansion.wheel_radius", 0.95 * room, least=0.8 * gear.stock.diameter, most=room)
    return replace(swivel, wheel_radius=radius)


def _level(
    base: Basis,
    casting: Cylinder,
    head: Crosshead,
    rod: ConnectingRod,
    frame: Framing,
    gear: GearParts,
    top: float,
) -> float:
    """Of the cylinder. `top` is the highest that the valve gear comes below the spindles' guides."""
    under_guide = top + base.room / 2 + gear.guide.height - casting.spindle_mouth
    least = largest(
        *least_levels(base, casting, head, rod, frame),
        named("for_guide", float(under_guide), note="the eccentric rod's fork clears it"),
    )
    note = "from the shaft to the piston at half stroke"
    return base.sheet.size("cylinder.level", least, least=least, most=1.5 * least, note=note)


def size_drives(
    sheet: Calculation,
    design: ValveDesign,
    fitted: FittedChest,
    gear: GearParts,
    swivel: Swivel | None,
    level: float,
) -> dict[str, Drive]:
    """Each spindle is as long as puts its valve at half stroke in the mid position."""
    eccentrics = eccentrics_of(design)

    def spindle(name: str, valve: Valve) -> Spindle:
        low, high = valve.hub_ends
        shoulder = level + low - gear.stock.washer.length - eccentrics[name].middle
        return Spindle(gear.stock, round(shoulder, 3), high - low)

    axis, found = fitted.chest.axis, dict[str, tuple[float, Spindle | ExpansionSpindle]]()
    found[MAIN] = axis + fitted.valve_offset, spindle(MAIN, fitted.chest.valve)
    if fitted.exhaust_valve:
        found[EXHAUST] = -axis, spindle(EXHAUST, fitted.exhaust_valve)
    if (valve := fitted.expansion) and swivel and design.expansion:
        middle = round(level - eccentrics[EXPANSION].middle - design.expansion.offset, 3)
        found[EXPANSION] = axis + valve.offset, ExpansionSpindle(swivel, middle, valve.screws, valve.rider)
    for name, each in eccentrics.items():
        rule = sheet.rule(keying_chord, gear.sheaves[name].shaft, each.advance)
        sheet.result("keying_chord" if name == MAIN else f"{name}.keying_chord", rule)
    return {name: Drive(x, eccentrics[name], gear.sheaves[name], own) for name, (x, own) in found.items()}
