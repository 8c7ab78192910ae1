"""Water boxes and their covers, with manholes and zinc plates."""

import math

from steamwright.sizing.calculation import PROPOSED, Calculation
from steamwright.sizing.condenser.bundles import Bundle
from steamwright.sizing.condenser.flanges import size_flange
from steamwright.sizing.condenser.formulas import SOURCE
from steamwright.sizing.condenser.records import Door, EndCover, Nozzle, Plug, Rim, WaterBox, ZincPlate
from steamwright.sizing.condenser.shells import branch_wall
from steamwright.sizing.condenser.walls import box_metal
from steamwright.sizing.condenser.wishes import ShellMaterial
from steamwright.sizing.fasteners.joints import Fastening
from steamwright.sizing.fasteners.threads import ThreadPicker
from steamwright.sizing.frames import Point2, at
from steamwright.sizing.terms import largest, named, root, smallest
from steamwright.sizing.traced_threads import measure
from steamwright.sizing.units import round_up

FOREARM = 300  # mm, from a manhole's edge to the highest or lowest tube
SURFACE_PER_ZINC = 400
# Proposed.
SMALLEST_WITH_DOORS = 700  # mm of bore; a smaller cover is lifted off
ZINC_SHAPE = 1.5  # height to width


def box_wall(sheet: Calculation, shell: ShellMaterial, bore: float) -> float:
    rule, source = box_metal(shell).wall(bore)
    return sheet.size("water_box.wall", rule, source, least=3, most=rule + 4)


def size_box(
    sheet: Calculation, threads: ThreadPicker, shell: ShellMaterial, rim: Rim, wall: float, branch: float
) -> WaterBox:
    """The water comes in below the partition and leaves above it."""
    own = branch_wall(sheet.under("water"), branch, wall)
    flange = size_flange(sheet.under("water"), threads, branch, own)
    whole, bore, joint = sheet, rim.bore, flange.joint
    sheet = sheet.under("water_box")
    thread = threads.by_diameter(sheet, "cock.thread", smallest(bore / 25, bore / 100 + 12), most=bore / 12)
    plug = Plug.on_barrel(thread, bore, wall)
    ends = 2 * (rim.thickness + measure(rim.bolt, "stack") + rim.bolt.diameter / 2)
    shallowest = ends + largest(branch + 2 * own, 2 * measure(thread, "reach"))
    depth = sheet.size("depth", 0.25 * bore, least=shallowest, most=max(bore, 2 * shallowest))
    level = round_up(max(bore / 4, flange.radius + 1), 1)
    if level + branch / 2 + own > 0.49 * bore:
        whole.refuse("water.bore", "the branches do not fit on the water box", "Pin a larger shell.bore")
    # The pipes' flanges clear those of the box.
    out = round_up(rim.diameter / 2 + joint.grip + joint.thread.stack + 1, 1)
    outlet = Nozzle(at(-out, level, depth / 2).facing("-x"), flange, own)
    return WaterBox(rim, depth, wall, box_metal(shell).material, plug, outlet)


def _door(sheet: Calculation, threads: ThreadPicker, box: WaterBox, bundle: Bundle) -> tuple[Door, float]:
    """With the distance of each of the two from the axis."""
    bore = box.rim.bore
    opening = sheet.size("bore", smallest(0.27 * bore, 450), least=100, most=0.3 * bore)
    # Nothing stands round the hole, so the studs need only their own metal.
    flange = size_flange(
        sheet, threads, opening, named("wall", 2, note="inside the studs' pad"), Fastening.STUD
    )
    rule = bore / 2 - opening / 2 - smallest(0.09 * bore, 250)
    nearest = flange.radius + 2 * box.wall
    offset = sheet.size("offset", rule, least=nearest, most=bore / 2 - flange.radius)
    furthest = named("outermost_row", max(map(abs, bundle.rows)))
    sheet.check("reach", largest(furthest - offset - opening / 2, 0), FOREARM, "mm", SOURCE)
    return Door(flange, box.material), offset


def _zinc(
    sheet: Calculation, threads: ThreadPicker, box: WaterBox, door: Door | None, surface: float
) -> tuple[ZincPlate, tuple[Point2, ...]]:
    """Each cover has a plate in each pass, or one on each side of each manhole."""
    bore, plates = box.rim.bore, named("plates", 8 if door else 4, "")
    area = sheet.value("surface", surface / SURFACE_PER_ZINC, SOURCE, "m2")
    screw = threads.by_diameter(sheet, "screw", bore / 200 + 4, most=bore / 100 + 5)
    rule = 1000 * root(area / (2 * plates * ZINC_SHAPE))
    width = sheet.size("width", rule, least=4 / 3 * measure(screw, "least_pitch"), most=0.2 * bore)
    thickness = sheet.size("thickness", width / 25 + 3, most=box.depth / 6)
    zinc = ZincPlate(width, round_up(ZINC_SHAPE * width, 1), thickness, screw)
    if 2 * plates * zinc.width * zinc.height < 0.999e6 * area:
        sheet.warn("width", f"the plates have less than the zinc of {SOURCE}; hang more in the boxes")
    if not door:
        return zinc, ((0, round(bore / 4)), (0, -round(bore / 4)))
    x, y = math.ceil(door.flange.bore / 2 + width / 2 + 2), math.ceil(0.03 * bore + zinc.height / 2)
    return zinc, ((x, y), (-x, y), (-x, -y), (x, -y))


def size_cover(
    sheet: Calculation, threads: ThreadPicker, box: WaterBox, bundle: Bundle, surface: float
) -> EndCover:
    rim, door, offset = box.rim, None, 0.0
    thickness = sheet.size("cover.thickness", rim.thickness, PROPOSED, most=1.5 * rim.thickness)
    rib = sheet.size("cover.rib_height", rim.bore / 14, most=rim.bore / 5)
    if rim.bore >= SMALLEST_WITH_DOORS:
        door, offset = _door(sheet.under("manhole"), threads, box, bundle)
    zinc, places = _zinc(sheet.under("zinc"), threads, box, door, surface)
    return EndCover(rim, thickness, rib, box.material, zinc, places, door, offset)
