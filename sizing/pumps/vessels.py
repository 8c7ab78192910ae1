"""The vessel of a jet condenser. § 28 gives its volume; its shape is proposed."""

import math

from steamwright.sizing.cylinders.pipes import Branch, Flange
from steamwright.sizing.fasteners.joints import pair_y
from steamwright.sizing.frames import at
from steamwright.sizing.marine.barrels import Walls, blank_cover
from steamwright.sizing.marine.basis import Basis
from steamwright.sizing.pumps.formulas import SOURCE
from steamwright.sizing.pumps.plant import JetCondenser, SprayPipe
from steamwright.sizing.pumps.pumps import PRESSURE, Barrel, wall_for
from steamwright.sizing.stationary.frames import Footing
from steamwright.sizing.terms import PI, cube_root, named
from steamwright.sizing.units import round_up

SLENDERNESS = 2.2  # its height in diameters, as in the book's example
SHELVES = 3


def size_vessel(
    basis: Basis, pump: Barrel, steam: Flange, water: tuple[Flange, Flange], air: Flange | None, feet: Footing
) -> JetCondenser:
    """`water` are the flanges of the injection and the outlet. With one for `air`, the flows are opposed."""
    sheet, (injection, outlet) = basis.sheet.under("condenser"), water
    swept = sheet.choose("volume_ratio", (2, 4), SOURCE) * PI / 4 * pump.bore**2 * pump.stroke
    least = named("for_branches", float(1.3 * max(steam.bore, outlet.bore, 2 * injection.bore) + 10))
    bore = sheet.size("bore", cube_root(4 / PI * swept / SLENDERNESS), SOURCE, least=least)
    radius, wall = bore / 2, wall_for(sheet, bore)
    cover = blank_cover(basis, "condenser.cover", radius, PRESSURE, Walls(wall, wall, 0, 0, feet.bolt))

    def branch(name: str, flange: Flange, side: str, level: float) -> Branch:
        face = round_up(max(cover.radius, radius + wall) + flange.cast_thickness + 2, 1)
        inside = math.sqrt(radius**2 - (flange.bore / 2) ** 2) - 1
        frame = at(z=round_up(level, 1)).facing(side).moved(z=face)
        return Branch(name, frame, flange.bore, wall, round_up(face - inside, 1), flange)

    under_cover, drawn = cover.joint.thread.tapped_depth + 4 + wall - cover.lowest, None
    shelves: tuple[float, ...] = ()
    if air:
        low = steam.bore / 2 + wall + 0.2 * bore
        pitch = round_up(0.3 * bore + wall, 1)
        shelves = tuple(round(low + steam.bore / 2 + 2 * wall) + pitch * each for each in range(SHELVES))
        sprayed = shelves[-1] + pitch / 2 + injection.bore / 2 + wall
        needed = sprayed + injection.radius + air.radius + basis.room + air.bore / 2 + under_cover
    else:
        needed = 0.5 * bore + injection.bore + steam.bore + 3 * wall + under_cover
    least = named("for_branches", float(needed))
    height = sheet.size("height", 4 / PI * swept / bore**2, SOURCE, least=least)
    sheet.result("volume", PI / 4 * bore**2 * height / 1e6, SOURCE, "dm3")
    if air:
        drawn = branch("air", air, "-x", math.floor(height - under_cover - air.bore / 2))
    else:
        low = math.floor(height - under_cover - steam.bore / 2)
        sprayed = low - (steam.bore + injection.bore) / 2 - 2 * wall
    inlet = branch("injection", injection, "-x", sprayed)
    face = round_up(wall + feet.thickness + outlet.cast_thickness, 1)
    drain = Branch("outlet", at(z=-face).facing("-z"), outlet.bore, wall, face + 1, outlet)
    middle, hole = -inlet.face.origin[0], round_up(injection.bore / 4)
    rows = tuple(-middle + round(each * 0.3 * radius) for each in (-1.5, -0.5, 0.5, 1.5))
    spray = SprayPipe(
        injection.bore,
        round_up(injection.bore / 30 + 1),
        middle + round(0.7 * radius),
        min(hole, round(0.2 * radius)),
        rows,
    )
    reach = max(cover.radius, radius + wall, outlet.radius)
    bolts = feet.bolts(pair_y(round_up(reach + 2 * feet.bolt.reach, 1)))
    return JetCondenser(
        radius,
        wall,
        height,
        cover,
        branch("steam", steam, "+x", low),
        inlet,
        drain,
        drawn,
        spray,
        shelves,
        bolts,
    )
