"""What the marine rules need to know, to size an engine round a valve."""

from dataclasses import replace

from steamwright.sizing.calculation import PROPOSED, Calculation
from steamwright.sizing.cylinders.barrels import Passage
from steamwright.sizing.marine.barrels import Walls
from steamwright.sizing.marine.basis import Basis, borrowed_basis
from steamwright.sizing.marine.formulas import steam, strength
from steamwright.sizing.marine.ports import Ports, passage_ribs
from steamwright.sizing.marine.power import AIR, MainSizes
from steamwright.sizing.marine.source import book
from steamwright.sizing.marine.stages import untimed_stage
from steamwright.sizing.materials import CAST_IRON
from steamwright.sizing.slide_valve.brief import ValveDesign
from steamwright.sizing.slide_valve.ports import GUIDANCE
from steamwright.sizing.terms import PI, largest, named, smallest

USUAL_PRESSURE = 7  # at gauge, proposed
MEAN_PRESSURE_SHARE = 0.6  # proposed: of the boiler's, at a late cut-off
FRICTION = 0.15  # proposed, for a valve on an oiled face


def basis(sheet: Calculation, design: ValveDesign) -> Basis:
    """The engine's own values go under `engine.`."""
    wishes, ports, own = design.wishes, design.ports, sheet.under("engine")
    if wishes.boiler_pressure is None:
        boiler = sheet.choose("boiler_pressure", (USUAL_PRESSURE * AIR,) * 2, PROPOSED, "bar gauge", most=20)
    else:
        boiler = sheet.given("boiler_pressure", wishes.boiler_pressure, "bar gauge", 1.5, 20)
    admission = named("admission", boiler + AIR, "bar abs")
    back = sheet.choose(
        "back_pressure", (1.1, 1.15), book("II.A, 4"), "at abs", least=0.02, most=admission / 1.5
    )
    clearance = sheet.choose("clearance_volume", (0.06, 0.08), GUIDANCE, most=0.4)
    mean = named("mean_pressure", MEAN_PRESSURE_SHARE * boiler, "bar")
    rule = own.rule(steam.indicated_power, ports.bore, 1, mean, ports.piston_speed)
    power = own.value("power", rule, note="for which the shaft is sized")
    main = MainSizes(
        ports.speed, boiler, admission, back, 0, ports.stroke, ports.piston_speed, {"hp": ports.bore}, power
    )
    first = untimed_stage("hp", ports.bore, clearance, admission, back)
    force = own.value("piston_force", own.rule(strength.piston_force, ports.bore, boiler))
    return borrowed_basis(own, main, (first,), force, ports.rod_ratio, wishes.threads)


def compounded(sheet: Calculation, base: Basis, second: ValveDesign) -> tuple[Basis, Basis]:
    """For the first cylinder and the running gear, which bear both pistons' forces; and for the second."""
    (first,), bore, own = base.stages, second.ports.bore, base.sheet.under("tandem")
    between = largest(first.admission * (first.bore / bore) ** 2, 1.25 * first.back_pressure)
    receiver = sheet.value(
        "receiver_pressure",
        between,
        unit="bar abs",
        least=1.1 * first.back_pressure,
        most=0.9 * first.admission,
    )
    stage = untimed_stage("lp", bore, first.clearance, receiver, first.back_pressure)
    force = own.value("piston_force", own.rule(strength.piston_force, bore, stage.wall_pressure))
    both = base.sheet.value("total_force", base.force + force, unit="N")
    power = base.sheet.value("total_power", base.main.power * both / base.force, unit="kW")
    return replace(base, force=both, main=replace(base.main, power=power)), replace(
        base, sheet=own, stages=(stage,), force=force
    )


def passages(
    sheet: Calculation, design: ValveDesign, base: Basis, walls: Walls, exhaust: float | None = None
) -> Ports:
    """The bore of the exhaust is Bodenmüller's, unless it is given."""
    ports, timing, wall, bore = design.ports, design.timing, walls.flat, design.ports.bore
    is_flat, breadth = design.wishes.form.is_flat, ports.breadth
    if not is_flat:
        usual = 0.75 * bore if design.expansion else smallest(0.75 * bore, 1.4 * ports.diameter + wall)
        breadth = sheet.size("passage.breadth", usual, least=0.4 * bore, most=min(0.86 * bore, 1.2 * usual))
    ribs = passage_ribs(breadth, wall, base.stages[0].wall_pressure)
    area = smallest(timing.port, 1.25 * ports.exhaust_width) * ports.breadth
    needed = area / (breadth - named("ribs", ribs, "", "across the passage") * wall)
    least = timing.port + (0 if is_flat else 2)
    height = sheet.size("passage.height", needed, least=least, most=max(0.5 * ports.stroke, least))
    if exhaust is None:
        rule = base.sheet.rule(steam.pipe_bore, bore, ports.piston_speed, ports.exhaust_speed)
        most = min(0.6 * bore, 0.9 * ports.stroke)
        exhaust = base.sheet.size(
            f"{base.stages[0].name}.exhaust.bore", rule, floor=max(10, bore / 5), least=6, most=most
        )
    passage, force = Passage(breadth, height, wall, ribs), _force(sheet, design, base, wall)
    sizes = timing.port, ports.diameter, timing.eccentric.radius, timing.head, timing.crank
    return Ports(passage, *sizes, 0, 0, exhaust, force)


def _force(sheet: Calculation, design: ValveDesign, base: Basis, wall: float) -> float:
    """From an estimate of the valve's size. Only the rings of a piston valve are pressed to their seat."""
    ports, timing, form = design.ports, design.timing, design.wishes.form
    radius = timing.eccentric.radius
    if form.is_flat:
        breadth, length = ports.breadth, named("length", 2 * form.ports * radius + 4 * timing.port)
        volume = (4 if form.expansion else 2) * wall * breadth * (length + 2 * radius)
    else:
        breadth = named("breadth", (2 if form.expansion else 1) * PI * ports.diameter)
        length = timing.port
        volume = wall * breadth * ports.stroke
    rule = sheet.rule(strength.valve_friction, FRICTION, breadth, length, base.main.boiler_pressure)
    friction = sheet.value("valve.friction", rule, note="on an estimated area")
    mass = CAST_IRON.mass(named("volume", volume, "mm3"))
    rule = sheet.rule(strength.valve_inertia, mass, ports.speed, radius)
    return friction + sheet.value("valve.inertia", rule, note="of an estimated mass")
