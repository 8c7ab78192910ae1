"""A ship's whole plant. X runs forward, Y to port and Z up, from the shafts' level amidships."""

from steamwright.assemblies.composing import MIRROR, as_group, joined, moved, turning_backwards
from steamwright.assemblies.condenser import condenser
from steamwright.assemblies.machine import Arrangement, Erector, Machine, general_arrangement
from steamwright.assemblies.marine import engine as marine
from steamwright.assemblies.shafting import line as shafting
from steamwright.parts.drawing import Drawing
from steamwright.parts.ship import exhausts, floors
from steamwright.sizing.frames import at
from steamwright.sizing.shafting.procedure import ShaftLine
from steamwright.sizing.ship.exhausts import Exhaust
from steamwright.sizing.ship.plants import Ship, Twins


def assemble(ship: Ship) -> Machine:
    """An engine drives a right-handed screw as it is, and a left-handed one as its mirror image."""
    if not ship.twins:
        return joined(_side(ship, ship.line, 0, "", 1), [_general(ship)])
    starboard = _side(ship, ship.line, -ship.twins.spacing / 2, "starboard-", 2)
    port = _side(ship, ship.line.opposite(), ship.twins.spacing / 2, "port-", 0)
    # The right-handed side comes first, and so has the plain names.
    sides = [*starboard, *port] if ship.line.screw.hand == "right" else [*port, *starboard]
    return joined([*sides, ("Engine", _floors(ship, ship.twins))], [_general(ship)])


def _side(ship: Ship, line: ShaftLine, y: float, prefix: str, drawn: int) -> list[tuple[str, Machine]]:
    """One shaft's machines, each with a word for its parts. Its drawings stand for `drawn` of its like."""
    is_left = line.screw.hand == "left"

    def group(title: str, machine: Machine) -> tuple[str, Machine]:
        bodies = prefix + (f"{title.lower().replace(' ', '-')}-" if title != "Engine" else "")
        word = "Left-hand" if is_left and prefix else title
        return word, as_group(machine, bodies, title if drawn else "", drawn)

    shaft, axis = shafting.assemble(line), at(y=y)
    handed = axis @ MIRROR if is_left else axis
    coupling = axis.moved(ship.engine.crankshaft.start)
    machines = [
        group("Engine", moved(marine.assemble(ship.engine), handed)),
        group("Shaft line", moved(turning_backwards(shaft) if is_left else shaft, coupling)),
    ]
    if exhaust := ship.exhaust:
        middle = handed.point(*exhaust.place)
        # Its water branches point away from the shaft.
        place = at(*middle).turned(180 if middle[1] > y else 0)
        machines += [
            group("Condenser", moved(condenser.assemble(exhaust.condenser), place)),
            group("Exhaust", moved(_exhaust(exhaust), handed)),
        ]
    return machines


def _exhaust(exhaust: Exhaust) -> Machine:
    erector, pipe = Erector(), exhaust.pipe
    site = erector.body("pipe", at(*exhaust.header))
    site.add("Exhaust pipe", exhausts.exhaust_pipe, pipe)
    for face in pipe.inlet_faces:
        site.fasten(pipe.inlet.joint, face)
    site.fasten(pipe.outlet.joint, pipe.outlet_face)
    return erector.machine()


def _floors(ship: Ship, twins: Twins) -> Machine:
    erector = Erector()
    for x in twins.floors:
        site = erector.body("floors", at(x, 0, ship.engine.framing.bed.sole))
        site.add("Engine floor", floors.floor, twins.floor)
        site.fasten(twins.floor.joint)
    return erector.machine()


def _general(ship: Ship) -> Arrangement:
    drawing, engine, screw = Drawing(), ship.engine, ship.line.screw
    side, above, aft = drawing.view("-y"), drawing.view("+z"), drawing.view("-x")
    coupling, half = engine.crankshaft.start, ship.twins.spacing / 2 if ship.twins else 0.0
    side.centre_line("z")
    side.chain("x", coupling + ship.line.hub_level, coupling, engine.units[-1].x, near=0)
    side.centre_line("x", engine.units[-1].x)
    side.length("z", engine.framing.bed.sole, 0, engine.units[0].x, "to the shaft")
    aft.centre_line("z")
    for y in dict.fromkeys((-half, half)):
        for view in (above, aft):
            view.centre_line("y", y)
    aft.length("y", -half, half, label="between the shafts")
    if exhaust := ship.exhaust:
        x, offset, _ = exhaust.place
        y = -half + (offset if screw.hand == "right" else -offset)
        above.centre_line("y", y)
        above.centre_line("x", x)
        above.length("y", -half, y, x, "to the condenser")
        above.length("x", x, coupling, -half)
    hand = f"{screw.hand}-handed" + (" to starboard" if ship.twins else "")
    drawing.note(
        "The screw has a diameter of {} and a pitch of {}, and is " + hand,
        screw.diameter,
        screw.propeller.blade.pitch,
    )
    if ship.twins:
        drawing.note("One engine is the other's mirror image. Parts that differ for it are called left-hand")
    drawing.note("Boiler, pumps, seatings and hull are not shown")
    return general_arrangement(drawing)
