"""The vessel of a jet condenser, and its spray pipe."""

from steamwright.parts.annotations import note
from steamwright.parts.casting import Casting
from steamwright.parts.cylinders.branches import add_branch, draw_flanged
from steamwright.parts.drawing import Drawing, Making, in_lathe
from steamwright.parts.fasteners.callouts import draw_drilled, draw_tapped
from steamwright.parts.fasteners.holes import drilled, tapped
from steamwright.parts.part import Shape
from steamwright.parts.solids import RELIEF, box, cut, rod, stepped, turned
from steamwright.sizing.fasteners import fits
from steamwright.sizing.frames import at
from steamwright.sizing.materials import CAST_IRON, GUNMETAL
from steamwright.sizing.pumps.plant import JetCondenser, SprayPipe


def _lugs(piece: JetCondenser) -> tuple[float, float]:
    """Half their width, and their reach."""
    reach = piece.bolts.thread.reach
    return max(reach, round(0.4 * piece.radius)), piece.bolts.points[0][1] + reach


def _shelf_edges(piece: JetCondenser) -> list[tuple[int, float]]:
    """The wall that each hangs on, and its level. The lowest leaves the steam's side open."""
    return [(1 if index % 2 else -1, level) for index, level in enumerate(piece.shelves)]


def jet_condenser(piece: JetCondenser) -> Shape:
    radius, wall, cover, sole = piece.radius, piece.wall, piece.cover, at(z=-piece.wall)
    under = piece.height - cover.joint.thread.tapped_depth - 2
    shell = stepped(
        [(2 * (radius + wall + RELIEF), -wall, under), (2 * cover.radius + 1, under, piece.height)]
    )
    edge = round(0.2 * radius)
    shelves = [
        box((-side * edge, side * 2 * radius), 2 * radius, (level - wall, level))
        for side, level in _shelf_edges(piece)
    ]
    casting = Casting(
        [shell, box(*_lugs(piece), (0, piece.bolts.grip), sole)],
        [cut(rod(2 * radius, (0, piece.height)), *shelves)],
    )
    casting.cores += [*tapped(cover.joint, at(z=piece.height)), *drilled(piece.bolts, sole)]
    for branch in piece.branches:
        add_branch(casting, branch, branch.depth)

    drawing = Drawing()
    section, above = drawing.section("-y"), drawing.view("+z", hidden=False)
    views = {side: drawing.view(side, hidden=False) for side in ("+x", "-x", "-z")}
    section.diameter(2 * radius, piece.height, fit=fits.LOOSE.hole)
    section.diameter(2 * (radius + wall + RELIEF), wall)
    section.from_datum("z", 0, -wall, piece.height, near=radius)
    section.length("z", under, piece.height, cover.radius)
    section.face("+z", piece.height, cover.radius)
    above.diameter(2 * cover.radius + 1)
    draw_tapped(above, cover.joint, at(z=piece.height))
    for branch, side in zip(piece.branches, ("+x", "-x", "-z", "-x"), strict=False):
        draw_flanged(section, views[side], branch, fits.PRESSED.hole if branch is piece.injection else "")
        section.length("z", 0, branch.face.origin[2], branch.face.origin[0])
    for sign, level in _shelf_edges(piece):
        section.from_datum("z", level, 0, level - wall, near=-sign * edge)
        section.length("x", 0, -sign * edge, level)
    half_width, reach = _lugs(piece)
    above.across("x", half_width, reach)
    above.across("y", reach)
    views["+x"].length("z", -wall, piece.bolts.grip - wall, reach)
    views["+x"].face("-z", -wall, reach)
    draw_drilled(above, piece.bolts, sole)
    drawing.note("Ream the injection branch for its spray pipe. Test with water at 2 at")
    return Shape(casting.poured(), CAST_IRON, Making.CAST, drawing)


def spray_pipe(piece: SprayPipe) -> Shape:
    outer, inner, end = piece.diameter / 2, piece.diameter / 2 - piece.wall, -piece.length
    body = turned(
        [(0, end), (outer, end), (outer, 0), (inner, 0), (inner, end + piece.wall), (0, end + piece.wall)]
    )
    holes = [
        rod(piece.hole, piece.diameter, at(z=z).facing(side)) for z in piece.rows for side in ("+x", "+y")
    ]
    drawing, section = in_lathe(section=True)
    section.diameter(piece.diameter, fit=fits.PRESSED.shaft)
    section.diameter(2 * inner)
    section.from_datum("z", 0, end, end + piece.wall, *piece.rows)
    section.callout(
        note(f"{len(piece.rows)} rows of 4 holes," + " Ø{}", piece.hole),
        (0, 0, piece.rows[0]),
        radius=piece.hole / 2,
    )
    drawing.machined_all_over = True
    return Shape(cut(body, *holes), GUNMETAL, Making.TURNED, drawing)
