"""The general arrangement of a shaft line, and its sub-assemblies."""

from collections.abc import Iterator

from steamwright.assemblies.machine import Arrangement, general_arrangement, sub_assembly
from steamwright.parts.annotations import note
from steamwright.parts.drawing import Drawing, View
from steamwright.parts.fasteners.callouts import draw_holes
from steamwright.sizing.frames import ALONG_SHAFT
from steamwright.sizing.shafting.bearings import ClosedBlock, Foot
from steamwright.sizing.shafting.procedure import ShaftLine

THRUST_BLOCK, TUNNEL_BEARING, STERN_TUBE = "thrust-block", "tunnel-bearing", "stern-tube"


def arrangements(line: ShaftLine) -> Iterator[Arrangement]:
    yield _general(line)
    yield _thrust_block(line)
    if line.bearing:
        drawing, level = Drawing(), line.bearing_levels[0]
        _draw_seating(drawing.section("+x", level), drawing.view("+z"), line.bearing.foot, level)
        drawing.section("-y").centre_line("z")
        yield sub_assembly(
            "Tunnel bearing", drawing, f"{TUNNEL_BEARING}-1", quantity=len(line.bearing_levels)
        )
    yield _stern_tube(line)


def _general(line: ShaftLine) -> Arrangement:
    drawing, stern, hub = Drawing(), line.stern, line.hub_level
    side, above = drawing.section("-y"), drawing.view("+z")
    side.centre_line("z")
    above.centre_line("y")
    side.chain("x", 0, *(level for _, level in line.shafts), hub)
    seatings = [line.block_level, *line.bearing_levels]
    for level in seatings:
        above.centre_line("x", level)
    above.chain("x", 0, *seatings, hub + stern.gap + stern.tube.bulkhead, hub + stern.boss.aft)
    drawing.note("The engine's coupling is at the right, and its flange goes under the first nuts")
    drawing.note("To draw the tail shaft aft, take off the muff and its keys")
    return general_arrangement(drawing)


def _draw_seating(across: View, above: View, foot: Foot, level: float) -> None:
    across.centre_line("y")
    across.centre_line("z")
    across.length("z", -foot.depth, 0, foot.half_width, "to the shaft")
    above.centre_line("y")
    hole, points = foot.bolt.clearance_hole, [(level + z, x) for x, z in foot.holes]
    words = note(f"{len(points)} holding-down bolts,\n{foot.bolt.designation} in" + " Ø{}", hole)
    draw_holes(above, words, hole, points)


def _thrust_block(line: ShaftLine) -> Arrangement:
    drawing, block, level = Drawing(), line.block, line.block_level
    drawing.section("-y").centre_line("z")
    if isinstance(block, ClosedBlock):
        _draw_seating(drawing.section("+x", level), drawing.view("+z"), block.plummer.foot, level)
    else:
        across = drawing.section("+x", level + block.shoes[-1], "through a horseshoe")
        _draw_seating(across, drawing.view("+z"), block.trough.foot, level)
        play = block.collars.pitch - block.collars.thickness - block.shoe.thickness
        drawing.note("Set each shoe by its nuts until all bear alike; a collar has {} of play", play)
        drawing.note("Fill the trough with oil until the collars dip")
    return sub_assembly("Thrust block", drawing, THRUST_BLOCK)


def _stern_tube(line: ShaftLine) -> Arrangement:
    drawing, stern, hub = Drawing(), line.stern, line.hub_level
    tube, aft = stern.tube, hub + stern.gap
    lengthwise = drawing.section("-y")
    across = drawing.section("-x", aft + tube.shoulder / 2, "through the aft bush")
    for view in (across, drawing.view("+x")):
        view.centre_line("y")
        view.centre_line("z")
    lengthwise.centre_line("z")
    lengthwise.chain("x", aft, hub + stern.boss.aft, hub + stern.boss.forward, aft + tube.bulkhead)
    lengthwise.diameter(tube.seat, aft + tube.shoulder / 2, ALONG_SHAFT)
    drawing.note("Put the tube in from the tunnel, on red lead, and draw it home with the nut")
    return sub_assembly("Stern tube", drawing, STERN_TUBE)
