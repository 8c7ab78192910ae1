"""One line as a machine of its own: cylinders, valve gear, running gear and frame, with its crank at 0°."""

from steamwright.assemblies.cylinders import close_barrel, erect_gland_cover, fit_cylinder, mount, pack_gland
from steamwright.assemblies.machine import Erector, Machine, Motion, Site, turning
from steamwright.assemblies.running_gear import erect_crosshead, erect_main_bearing, erect_rod, pack_piston
from steamwright.assemblies.slide_valve import valves
from steamwright.assemblies.slide_valve.engine import valve_motions
from steamwright.assemblies.stationary.rock_shafts import close_box, erect_rocking_drive
from steamwright.assemblies.transmission.erecting import erect_pedestal
from steamwright.assemblies.valves import clamp_valve
from steamwright.parts.cylinders import four_valves
from steamwright.parts.running_gear import pistons
from steamwright.parts.structure import trunks
from steamwright.parts.transmission.turning import turned_part
from steamwright.sizing.cylinders.castings import Cylinder
from steamwright.sizing.fasteners.fittings import Sleeve
from steamwright.sizing.fasteners.joints import Joint
from steamwright.sizing.frames import Frame, at
from steamwright.sizing.gears.pedestals import UPRIGHT
from steamwright.sizing.linkage import slider_crank
from steamwright.sizing.materials import CAST_IRON
from steamwright.sizing.slide_valve.engine import MAIN
from steamwright.sizing.stationary.four_valves import SIDES
from steamwright.sizing.stationary.lines import Line, Unit
from steamwright.sizing.stationary.records import Placed, StationaryEngine
from steamwright.sizing.structure.trunks import GirderFrame, Standard
from steamwright.sizing.transmission.pedestals import Pedestal
from steamwright.sizing.units import round_up
from steamwright.sizing.valves.spindles import Spindle

FOUNDATION = "foundation"


def anchor(erector: Erector, bolts: Joint, seat: Frame) -> None:
    """Foundation bolts, each with a plate under the masonry."""
    site, thread = erector.body(FOUNDATION, seat), bolts.thread
    site.fasten(bolts)
    plate = Sleeve(
        thread.clearance_hole, round_up(3.6 * thread.diameter), round_up(0.8 * thread.diameter), CAST_IRON
    )
    for x, y in bolts.points:
        site.sleeve(f"Anchor plate for {thread.designation}", plate, at(x, y, -bolts.base))


def anchor_pedestal(erector: Erector, body: str, name: str, pedestal: Pedestal, place: Frame) -> None:
    erect_pedestal(erector.body(body, place), name, pedestal, is_anchored=False)
    erector.body(FOUNDATION, place).fasten(pedestal.sole.anchors, at(y=-pedestal.body.height) @ UPRIGHT)


def erect_unit(
    erector: Erector, unit: Unit, rods: tuple[str, str] = ("Rod", "Spindle"), is_anchored: bool = True
) -> Site:
    """`rods` begin the names of what belongs to the piston rod and to the spindle."""
    casting, stage, frame = unit.casting, unit.stage.upper(), at(z=unit.level)
    name = unit.stage or "hp"
    site = erector.body(f"{name}-cylinder", frame)
    if isinstance(casting, Cylinder):
        fit_cylinder(site, stage, casting, rods, unit.cover is None, unit.chest_cover is None)
        if casting.tail_box:
            pack_gland(site.on(casting.tail_gland), "Tail spindle", casting.tail_box)
        if unit.chest_cover:
            erect_gland_cover(
                site.on(casting.chest.cover_seat), f"{stage} chest cover", "Tail spindle", unit.chest_cover
            )
    else:
        site.add(f"{stage} cylinder", four_valves.four_valve_cylinder, casting)
        close_barrel(site, stage, casting, unit.cover is None)
        pack_gland(site.on(casting.rod_gland), rods[0], casting.rod_box)
        for side, box in zip(SIDES, casting.boxes, strict=True):
            close_box(site, stage, side, box)
    if (cover := unit.cover) and cover.lantern:
        title, rod = (
            ("Distance piece", "Second rod")
            if cover.lantern.flange
            else (f"{stage} tail guide", f"{stage} tail rod")
        )
        erect_gland_cover(site.on(casting.cover_seat), title, rod, cover)
    mount(erector, name, stage, frame, unit.mountings)
    for saddle in casting.saddles if is_anchored else ():
        anchor(erector, saddle.bolts, frame @ saddle.seat)
    return site


def _erect_frame(erector: Erector, piece: GirderFrame | Standard) -> None:
    site = erector.body("frame")
    site.fasten(piece.trunk.joint, at(z=piece.trunk.top).facing("-z"))
    if isinstance(piece, Standard):
        site.add("Standard", trunks.standard, piece)
        for side in (1, -1):
            site.fasten(piece.studs, piece.foot_seat(side))
        return
    site.add("Frame", trunks.girder_frame, piece)
    anchor(erector, piece.foot.bolts, at(z=piece.foot_level) @ piece.foot.seat)
    for side in piece.sides:
        erect_main_bearing(site.on(piece.bearing_seat(side)), piece.bearing)
        anchor(erector, piece.bolts, piece.sole_seat(side))


def _erect_pistons(erector: Erector, engine: StationaryEngine, line: Line) -> None:
    site, head = erector.body("piston"), engine.guided.crosshead
    erect_crosshead(site, head, engine.guided.shoe)
    site.add("Piston rod", pistons.piston_rod, line.piston_rod, head.rod_seat)
    seat, rod = site.on(head.rod_seat), line.piston_rod
    for unit in line.units:
        seat = seat.on(rod.piston_seat)
        pack_piston(seat, unit.stage.upper(), unit.casting.barrel.piston)
        rod = rod.tail or rod
    if line.slipper:
        seat = seat.on(rod.piston_seat)
        seat.add("Tail rod slipper", turned_part, line.slipper)
        seat.nut(rod.piston_end.thread, at(z=rod.piston_end.seat))


def assemble_line(engine: StationaryEngine, placed: Placed) -> Machine:
    erector, line = Erector(), placed.line
    first, *others = line.units
    site, stage, gear = erect_unit(erector, first), first.stage.upper(), line.slide_valves
    for unit in others:
        erect_unit(erector, unit, ("Second rod", "Tail spindle"))
    _erect_pistons(erector, engine, line)
    erect_rod(erector.body("connecting-rod"), "Connecting rod", engine.rod)
    _erect_frame(erector, placed.frame)
    running = [turning("crankshaft"), ("", slider_crank(engine.journals.crank.radius, engine.rod.length))]
    if gear is None:
        for side, drive in line.rocking.items():
            erect_rocking_drive(erector, side, drive, engine.play)
            running.append((f"{side}-", drive.linkage))
        return erector.machine(Motion("revolution", "running", running))
    assert isinstance(first.casting, Cylinder)
    valves.complete_chest(site, stage, first.casting, gear.fitted)
    valves.erect_valves(erector, gear, stage)
    valves.erect_eccentrics(erector, gear, stage)
    for unit in others:
        main = gear.drives[MAIN]
        assert isinstance(main.spindle, Spindle) and main.spindle.tail and isinstance(unit.casting, Cylinder)
        on_spindle, chest, title = (
            erector.body(f"{MAIN}-valve", at(main.x)),
            unit.casting.chest,
            unit.stage.upper(),
        )
        clamp_valve(on_spindle, title, main.spindle.tail, chest.valve, chest, f"{title} valve")
    return erector.machine(*valve_motions(running, gear))
