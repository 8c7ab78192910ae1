"""The body of a double-acting pump, and the grids of its valves."""

from steamwright.parts.annotations import Roughness, note
from steamwright.parts.casting import Casting
from steamwright.parts.cylinders.branches import add_branch, draw_flanged
from steamwright.parts.cylinders.glands import add_stuffing_box, draw_stuffing_box
from steamwright.parts.drawing import Drawing, Making, in_lathe
from steamwright.parts.fasteners.callouts import draw_drilled, draw_tapped
from steamwright.parts.fasteners.holes import drilled, tapped
from steamwright.parts.part import Shape
from steamwright.parts.solids import RELIEF, box, cut, rod, stepped, union
from steamwright.sizing.fasteners import fits
from steamwright.sizing.frames import ORIGIN, at
from steamwright.sizing.materials import CAST_IRON, GUNMETAL
from steamwright.sizing.pumps.plant import DiscValve, PumpBody

ENDS = (1, -1)


def _ledges(piece: PumpBody) -> list[float]:
    return [seat - valve.thickness for seat, valve in zip(piece.seats, piece.valves, strict=True)]


def _lowest_bore(piece: PumpBody) -> float:
    """Under the suction valve."""
    return 2 * piece.valves[0].diameter - piece.valves[1].diameter


def _foot(piece: PumpBody) -> tuple[float, float]:
    """Half its width and its length."""
    reach = piece.bolts.thread.reach
    return piece.bolts.points[0][0] + reach, max(reach, round(0.6 * piece.outer_radius))


def _add_column(casting: Casting, piece: PumpBody, end: int) -> None:
    frame, cover, (low, high) = piece.upright(end, 0), piece.cover, _ledges(piece)
    under = piece.top - cover.joint.thread.tapped_depth - 2
    outside = [
        (2 * (piece.outer_radius + RELIEF), piece.sole + 1, under),
        (2 * cover.radius + 1, under, piece.top),
    ]
    sole = piece.upright(end, piece.sole)
    casting.metal += [stepped(outside, frame=frame), box(*_foot(piece), (0, piece.bolts.grip), sole)]
    lower, upper = piece.valves
    inside = [
        (_lowest_bore(piece), piece.floor, low),
        (lower.diameter, low, high),
        (upper.diameter, high, piece.top),
    ]
    casting.cores += [stepped(inside, frame=frame), *tapped(cover.joint, piece.upright(end, piece.top))]
    casting.cores += drilled(piece.bolts, sole)


def pump_body(piece: PumpBody) -> Shape:
    casting = Casting([rod(piece.bore + 2 * piece.wall, piece.columns)], [rod(piece.bore, piece.columns)])
    for end in ENDS:
        _add_column(casting, piece, end)
    for belt in piece.belts:
        middle, half = at(y=belt.level), belt.side / 2
        casting.metal.append(box(half + piece.wall, half + piece.wall - RELIEF, piece.columns, middle))
        casting.cores.append(box(half, half, piece.columns, middle))
    for branch in (piece.suction, piece.delivery, piece.rear):
        add_branch(casting, branch, branch.depth)
    add_stuffing_box(casting, piece.guide.box, piece.gland, -piece.columns - piece.mouth, piece.guide)
    return Shape(casting.poured(), CAST_IRON, Making.CAST, _body_drawing(piece))


def _body_drawing(piece: PumpBody) -> Drawing:
    drawing, side = Drawing("+y"), "+x" if piece.suction.face.z[0] > 0 else "-x"
    section, front = drawing.section("-x"), drawing.view("-z", hidden=False)
    above, across = drawing.view("+y", hidden=False), drawing.section("+z", title="between the columns")
    outside, rear = drawing.view(side, hidden=False), drawing.view("+z", hidden=False)
    column, (low, high), (lower, upper) = piece.upright(1, 0), _ledges(piece), piece.valves
    section.diameter(piece.bore, fit=fits.LOOSE.hole, finish=Roughness.SLIDING)
    across.diameter(piece.bore + 2 * piece.wall)
    section.across("z", piece.columns, piece.top)
    section.diameter(_lowest_bore(piece), piece.floor, column, to=low)
    section.diameter(lower.diameter, low, column, fit=fits.PRESSED.hole, to=piece.seats[0])
    section.diameter(upper.diameter, high, column, fit=fits.PRESSED.hole, to=piece.seats[1])
    outside.diameter(2 * (piece.outer_radius + RELIEF), piece.seats[0], column)
    section.from_datum("y", 0, piece.sole, piece.floor, low, high, piece.top, near=-piece.columns)
    under = piece.top - piece.cover.joint.thread.tapped_depth - 2
    outside.length("y", under, piece.top, piece.columns)
    section.face("+y", piece.top, piece.columns + piece.outer_radius)
    section.face("-y", piece.sole, piece.columns)
    above.diameter(2 * piece.cover.radius + 1, 0, column)
    draw_tapped(above, piece.cover.joint, *(piece.upright(end, piece.top) for end in ENDS))
    for belt in piece.belts:
        half = belt.side / 2
        across.length("y", 0, belt.level)
        across.across("x", half, belt.level, "square")
        across.across("y", half, about=belt.level)
        across.across("x", half + piece.wall, belt.level)
        across.across("y", half + piece.wall - RELIEF, about=belt.level)
    draw_flanged(across, outside, piece.suction)
    draw_flanged(section, above, piece.delivery)
    draw_flanged(section, rear, piece.rear, fits.LOOSE.hole)
    plan = drawing.section("+y", title="through the barrel")
    plan.length("z", piece.mouth, 0)
    draw_stuffing_box(plan, front, piece.guide.box, piece.gland, piece.guide)
    half_width, half_length = _foot(piece)
    front.across("x", half_width, piece.sole)
    front.length("y", piece.sole, piece.sole + piece.bolts.grip, half_width)
    outside.across("z", half_length, piece.sole, about=piece.columns)
    draw_drilled(above, piece.bolts, piece.upright(-1, piece.sole))
    drawing.note(
        "Both columns are alike, and end {} above the soles of their feet, which are {} long",
        1,
        2 * half_length,
    )
    drawing.note("Test with water at 2 at")
    return drawing


def valve_grid(piece: DiscValve) -> Shape:
    levels, reach = (-piece.thickness, 0), (piece.opening + piece.diameter) / 4
    ribs = [
        box(reach, piece.rib / 2, levels, ORIGIN.turned(360 * each / piece.ribs))
        for each in range(piece.ribs // 2)
    ]
    body = union(stepped([(piece.diameter, *levels)], piece.opening), rod(piece.hub, levels), *ribs)
    drawing, section = in_lathe(section=True)
    face = drawing.view("+z", hidden=False)
    section.diameter(piece.diameter, fit=fits.PRESSED.shaft)
    section.length("z", *levels)
    section.face("+z", 0, reach, Roughness.FITTED)
    face.diameter(piece.opening)
    face.diameter(piece.hub)
    words = note(f"{piece.ribs} ribs," + " {} thick", piece.rib)
    face.callout(words, ((piece.opening + piece.hub) / 4, piece.rib / 2, 0))
    draw_tapped(face, piece.joint, ORIGIN)
    drawing.note("Round off the ribs' edges, on which the rubber lies")
    return Shape(cut(body, *tapped(piece.joint)), GUNMETAL, Making.CAST, drawing)
