"""Chapter VI.1: walls, barrels and round covers."""

from dataclasses import dataclass

from steamwright.sizing.calculation import PROPOSED, Calculation
from steamwright.sizing.cylinders.barrels import Barrel, Passage, flange_level
from steamwright.sizing.cylinders.covers import RoundCover
from steamwright.sizing.fasteners.joints import Joint, circle
from steamwright.sizing.fasteners.threads import Thread
from steamwright.sizing.frames import Point2
from steamwright.sizing.marine.basis import Basis
from steamwright.sizing.marine.formulas import castings, strength
from steamwright.sizing.marine.source import book
from steamwright.sizing.marine.stages import Stage
from steamwright.sizing.marine.tables import look_up
from steamwright.sizing.materials import CAST_IRON, CAST_STEEL
from steamwright.sizing.running_gear.pistons import Piston
from steamwright.sizing.terms import PI, largest, named, sine, smallest
from steamwright.sizing.traced_threads import measure
from steamwright.sizing.units import KGF_CM2, round_up

SOURCE = book("VI.1")
GREATEST_WALL_STRESS, GREATEST_STUD_STRESS = 250, 450  # kgf/cm²
STUD_PITCHES = {"hp": 5, "ip": 6, "lp": 7}  # proposed, in diameters: what keeps a joint tight
RELIEF_DIVISORS = {"hp": 13, "ip": 17, "lp": 21}  # the middles of the book's ranges
SMALLEST_RIBBED_BORE = 200  # mm, proposed


@dataclass(frozen=True)
class Walls:
    """Every cylinder takes those of the first."""

    barrel: float
    flat: float  # of passages and chests
    liner: float
    jacket: float
    stud: Thread


def walls(basis: Basis) -> Walls:
    sheet, bore, pressure = basis.sheet.under("cylinder"), basis.stages[0].bore, basis.main.boiler_pressure
    castable = smallest(4 + bore / 15, 8 + basis.stages[-1].bore / 100)
    liner = jacket = 0.0
    if basis.is_small:
        strong = castings.warship_wall.of(bore, pressure, 150 * KGF_CM2)
        rule = largest(4 + bore / 15, 4 + basis.stages[-1].bore / 40, strong)
        wall = sheet.size("wall", rule, PROPOSED, least=4, note="the book's constant is too heavy here")
    elif basis.duty.is_warship:
        stress = sheet.choose("allowed_stress", (150, GREATEST_WALL_STRESS), SOURCE, "kgf/cm2")
        wall = sheet.size(
            "wall",
            sheet.rule(castings.warship_wall, bore, pressure, stress),
            floor=castable,
            least=castable / 2,
        )
    elif basis.is_large_merchant:
        wall = sheet.size(
            "wall",
            sheet.rule(castings.liner_wall, bore, pressure),
            note="the jacket is taken as thick as the liner",
        )
        liner = sheet.size("liner_wall", wall + 4, SOURCE, note="with metal for reboring")
        jacket = sheet.size(
            "jacket_gap", smallest(largest(20, bore / 25), 40), SOURCE, least=liner / 3 + 4, most=80
        )
    else:
        wall = sheet.size("wall", sheet.rule(castings.merchant_wall, bore, pressure))
    flat = sheet.size("flat_wall", 0.825 * wall, SOURCE, floor=4, least=3, most=1.5 * wall)
    stud = basis.threads.by_diameter(
        sheet, "stud", smallest(1.1 * wall, bore / 11), PROPOSED if basis.is_small else SOURCE
    )
    return Walls(wall, flat, liner, jacket, stud)


def barrel(basis: Basis, stage: Stage, piston: Piston, passage: Passage, sizes: Walls) -> Barrel:
    sheet, bore, wall = basis.sheet.under(stage.name), stage.bore, sizes.barrel
    hoop = sheet.rule(castings.hoop_stress, bore, stage.wall_pressure, sizes.liner or wall)
    sheet.check("wall.stress", hoop, GREATEST_WALL_STRESS, "kgf/cm2")
    most, is_ribbed = max(bore / 12, 4), bore >= SMALLEST_RIBBED_BORE
    return Barrel(
        piston,
        basis.main.stroke,
        wall,
        sheet.size(
            "bottom.thickness", (0.975 if piston.rise else 1.05) * wall, SOURCE, least=wall / 2, most=2 * wall
        ),
        sizes.liner,
        sizes.jacket,
        sheet.size("crank.end_clearance", look_up("piston_clearance", bore, "bottom"), least=0.5, most=most),
        sheet.size("head.end_clearance", look_up("piston_clearance", bore, "cover"), least=0.5, most=most),
        passage,
        sheet.size(
            "relief.bore", bore / RELIEF_DIVISORS[stage.kind], SOURCE, floor=4, least=2, most=bore / 5
        ),
        sheet.size(
            "drain.bore",
            smallest((0.04 if bore < 600 else 0.02) * bore, 50),
            SOURCE,
            floor=3,
            least=2,
            most=bore / 6,
        ),
        round(look_up("piston_fittings", bore, "ribs").value / 2) * 2 if is_ribbed else 0,
        sheet.size("rib_height", smallest(5.5 * wall, bore / 6), SOURCE, least=wall) if is_ribbed else 0,
    )


def studded_joint(
    sheet: Calculation,
    stud: Thread,
    opening: float,
    least_radius: float,
    pressure: float,
    pitch: float,
    grip: float,
) -> Joint:
    """A ring of studs round an opening of this radius: strong enough, tight, and with room for a spanner."""
    least_radius = named(
        "least_radius", least_radius, note="of the circle, so that the studs clear the opening"
    )
    load = named("load", strength.piston_force.of(2 * opening, pressure))
    strong = named("for_strength", strength.stud_count.of(load, stud.core, 400 * KGF_CM2))
    tight = 2 * PI * least_radius / (pitch * stud.diameter)
    count = sheet.count(
        "studs", largest(strong, tight), SOURCE, least=4, most=round(3 * max(strong, tight, 4)), step=2
    )
    least = largest(2 * least_radius, measure(stud, "least_pitch") / sine(180 / sheet.term("studs")))
    diameter = sheet.size("stud_circle", least, least=least, most=1.5 * least, step=1)
    sheet.check(
        "stud_stress",
        sheet.rule(strength.core_stress, load, sheet.term("studs"), stud.core),
        GREATEST_STUD_STRESS,
        "kgf/cm2",
        SOURCE,
    )
    return Joint(stud, circle(diameter / 2, count), grip)


def _cover_sizes(
    basis: Basis, sheet: Calculation, wall: float, stud: Thread, conical: bool
) -> tuple[float, float]:
    """The thickness of the wall and of the flange."""
    steel = basis.duty.is_warship and not basis.is_small
    share = (0.525 if conical else 0.575) if steel else (0.825 if conical else 0.925)
    thickness = sheet.size("wall", share * wall, SOURCE, floor=min(wall, 10), least=3, most=1.5 * wall)
    return thickness, sheet.size(
        "flange", (1.125 if steel else 1.2) * stud.diameter, SOURCE, least=thickness, most=4 * wall
    )


def cylinder_cover(basis: Basis, stage: Stage, body: Barrel, stud: Thread) -> tuple[RoundCover, float]:
    """The cover, and the level of its joint face."""
    sheet, piston = basis.sheet.under(f"{stage.name}.cover"), body.piston
    wall, flange = _cover_sizes(basis, sheet, body.wall, stud, bool(piston.rise))
    pocket = round_up(piston.rod_end.thread.across_corners / 2 + basis.play + 0.5, 0.5)
    if pocket + 1.5 > body.radius:
        basis.sheet.refuse(
            f"{stage.name}.bore",
            "the piston's nut does not fit in it",
            f"Make it {2 * pocket + 3:g} mm or more",
        )
    mouth = named("mouth_radius", float(body.mouth_radius), note="of the counterbore under the cover")
    least_radius = max(
        mouth + body.wall / 2 + stud.diameter,
        body.outer_radius - stud.diameter / 2,
        named("nut_pocket", pocket) + wall + measure(stud, "reach"),
    )
    joint = studded_joint(
        sheet, stud, mouth, least_radius, stage.wall_pressure, STUD_PITCHES[stage.kind], flange
    )
    top = flange_level(body.port_level, joint, body.wall)
    inside = tuple((radius, z - top) for radius, z in _steam_side(body, pocket))
    radius = max(joint.radius + stud.reach, body.outer_radius + body.counterbore + 2)
    material = CAST_STEEL if basis.duty.is_warship and not basis.is_small else CAST_IRON
    return RoundCover(
        body.mouth_radius, inside, wall, joint, radius, body.ribs, body.rib_height, material
    ), top


def _steam_side(body: Barrel, pocket: float) -> list[Point2]:
    """It follows the piston and its nut, and is cut back all round to let the port in."""
    piston = body.piston
    over_hub = body.roof + max(piston.hub_top - piston.height, 0)
    over_nut = body.roof + max(piston.hub_top + piston.rod_end.thread.stack - piston.height, 0) + 1
    edge = max(body.radius - body.port_reach, pocket + 1)
    points = [(0.0, over_nut), (pocket, over_nut), (pocket, over_hub)]
    if over_hub > body.roof:
        points.append((max(piston.hub_diameter / 2 + body.upper_clearance, pocket + 0.5), over_hub))
        if piston.rim_radius + body.upper_clearance < edge - 1:
            points.append((piston.rim_radius + body.upper_clearance, body.roof))
    return [
        *points,
        (edge, body.roof),
        ((edge + body.radius) / 2, body.port_level),
        (body.mouth_radius, body.port_level),
    ]


def blank_cover(
    basis: Basis, name: str, opening: float, pressure: float, sizes: Walls, boss: float = 0
) -> RoundCover:
    """For a round opening of this radius. Its nuts clear a `boss` of that radius."""
    sheet = basis.sheet.under(name)
    stud = basis.threads.by_diameter(sheet, "stud", smallest(sizes.flat, opening / 5))
    wall, flange = _cover_sizes(basis, sheet, sizes.barrel, stud, False)
    least = max(opening + sizes.flat / 2 + stud.diameter, boss + stud.reach if boss else 0)
    joint = studded_joint(sheet, stud, opening, least, pressure, 6, flange)
    spigot = round_up(wall / 2)
    ribs = 0 if boss or 2 * opening < SMALLEST_RIBBED_BORE else 4 if opening < 300 else 6
    radius = max(joint.radius + stud.reach, opening + sizes.flat + 2)
    return RoundCover(
        opening,
        ((0.0, -spigot), (opening, -spigot)),
        wall,
        joint,
        radius,
        ribs,
        round_up(opening / 3),
        CAST_IRON,
    )
