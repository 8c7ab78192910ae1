"""The carriage and weight that keep an endless rope tight. The book has only a figure, so it is proposed.

In its frame Y points away from the drive, Z is up, and the origin is the middle of the tension sheave.
"""

import math
from dataclasses import dataclass

from steamwright.sizing.calculation import PROPOSED, Calculation
from steamwright.sizing.fasteners import fits
from steamwright.sizing.fasteners.fittings import Sleeve
from steamwright.sizing.fasteners.joints import Joint, pair_x
from steamwright.sizing.fasteners.threads import ThreadPicker
from steamwright.sizing.frames import Frame, Point2, at
from steamwright.sizing.materials import CAST_IRON, MILD_STEEL
from steamwright.sizing.terms import PI, cube_root, named
from steamwright.sizing.transmission.axles import Idler, size_sheave
from steamwright.sizing.transmission.bands import Band, Bend, Sheave, with_tails
from steamwright.sizing.transmission.pedestals import anchor_bolts
from steamwright.sizing.transmission.source import ROPES
from steamwright.sizing.transmission.stuffs import rope_material
from steamwright.sizing.transmission.turning import Turned
from steamwright.sizing.units import GRAVITY, round_up

WEIGHT_ROPE = 8.0, 0.35  # mm, and kg a metre: the thinnest of Krause's Table 8, which breaks at 3600 kgf
GUIDE_SHEAVE = 25 * WEIGHT_ROPE[0]
DISCS = 5


@dataclass(frozen=True)
class Post:
    """It holds a rod or a pin on Z, and Y is up."""

    bore: float
    boss: float
    thickness: float
    height: float
    bolts: Joint  # whose Z is up

    @property
    def half_foot(self) -> float:
        return self.bolts.radius + self.bolts.thread.reach


@dataclass(frozen=True)
class Yoke:
    """X is the pin, and the sheave lies between two arms. Four ears slide on two rods along Y."""

    gap: float
    arm: float  # as wide as the back bar, and as an ear is long
    depth: float
    ends: Point2  # on Y: the open end, and the inside of the back bar
    guides: float  # their offset on X
    rod: float
    pin: float
    rope: float

    @property
    def reach(self) -> float:
        return self.guides + self.depth / 2


@dataclass(frozen=True)
class Carriage:
    frame: Frame
    tilted: Frame  # of the yoke, within that
    sheave: Idler
    yoke: Yoke
    rod: Sleeve
    rod_start: float  # on Y
    posts: tuple[Post, Post]  # under the rods on -X and on +X
    guide: Idler
    guide_level: float  # on Y
    guide_post: Post
    rope: Band
    hanger: Turned
    hanger_frame: Frame
    disc: Sleeve
    rate: float = 1.0  # of the tension sheave, for one turn of the driver

    @property
    def disc_seat(self) -> float:
        return self.hanger.profile[-2][1]


def _post(sheet: Calculation, bore: float, thickness: float, height: float, picker: ThreadPicker) -> Post:
    boss = sheet.size("boss", 1.6 * bore + 10, least=bore + 8, most=2 * bore + 10)
    thread = picker.by_diameter(sheet, "bolt", 12.0, most=thickness / 2)
    apart = pair_x(round_up(0.7 * boss + thread.reach, 1))
    bolts = anchor_bolts(thread, apart, round_up(1.3 * thread.diameter, 1))
    return Post(bore, boss, thickness, sheet.result("height", height, unit="mm"), bolts)


def _weight(sheet: Calculation, pull: float) -> tuple[Turned, Sleeve]:
    """Discs on a rod, whose top is at z = 0 and has a socket for the rope."""
    mass = sheet.result("mass", pull / GRAVITY, ROPES, "kg", "in a slack strand")
    stem, rope = 3 * WEIGHT_ROPE[0], WEIGHT_ROPE[0]
    volume = 1e6 * mass / named("density", CAST_IRON.density, "")
    diameter = sheet.size("diameter", cube_root(4 * volume / PI), least=4 * stem, most=600)
    thickness = sheet.size("disc", 4 * volume / (DISCS * PI * (diameter**2 - (stem + 2) ** 2)))
    seat, foot = -DISCS * thickness - 10 * rope, 2.5 * stem / 2
    profile = (
        (rope / 2, 0),
        (rope / 2, -8 * rope),
        (0, -8 * rope),
        (0, seat - stem / 2),
        (foot, seat - stem / 2),
        (foot, seat),
        (stem / 2, seat),
        (stem / 2, 0),
    )
    hanger = Turned(profile, MILD_STEEL, notes=("Put the discs on, and run the rope in with white metal",))
    return hanger, Sleeve(stem + 2, diameter, thickness, CAST_IRON)


def size_carriage(
    sheet: Calculation,
    frame: Frame,
    sheave: Idler,
    tilt: float,
    pull: float,
    travel: float,
    picker: ThreadPicker,
) -> Carriage:
    """The sheave leans by `tilt` degrees. It stands at the start of its travel, as with a new rope."""
    rod = sheet.size("rod", travel / 100 + 20, step=5)
    depth = sheet.size(
        "yoke.depth", 1.5 * named("largest_bore", max(rod, sheave.pin)) + 8, least=max(rod, sheave.pin) + 10
    )
    arm, radius = sheet.size("yoke.arm", 0.6 * depth + 10, least=40), round_up(sheave.radius + 20, 5)
    cos, sin = math.cos(math.radians(tilt)), math.sin(math.radians(tilt))
    low = _post(sheet.draft().under("low_post"), rod, arm, 0, picker)
    low_height = round_up(max(low.boss / 2, 0.75 * depth) + low.bolts.top + 5, 5)
    # The foot of a post keeps clear of the sheave, which leans towards it.
    guides = round_up(
        max(sheave.width / 2 + arm + depth, (sheave.width / 2 + low.half_foot + low_height * sin + 15) / cos),
        5,
    )
    yoke = Yoke(
        sheave.width, arm, depth, (-2 * arm - sheave.pin, radius), guides, rod, sheave.pin, WEIGHT_ROPE[0]
    )
    start, end = yoke.ends[0] - arm - 10, radius + 2 * arm + travel
    posts = [
        _post(sheet.under(name), rod, arm, round(low_height + rise, 1), picker)
        for name, rise in (("low_post", 0), ("high_post", 2 * guides * sin))
    ]
    bar = Sleeve(
        0,
        rod,
        round_up(end - start, 10),
        MILD_STEEL,
        "Bright bar. Pin it in its posts",
        outside_fit=fits.PIN_RUNNING.shaft,
    )

    own = sheet.under("guide")
    guide = size_sheave(own, "Guide sheave", GUIDE_SHEAVE, WEIGHT_ROPE[0], 2.5, 1.4 * pull, None, picker)
    guide_post = _post(own.under("post"), guide.pin, 40, GUIDE_SHEAVE / 2 + 40, picker)
    level, (hanger, disc) = start + bar.length + GUIDE_SHEAVE, _weight(sheet.under("weight"), pull)
    fall = guide_post.height + guide_post.bolts.base + 150
    bend = Bend(Sheave(at(0, level, -GUIDE_SHEAVE / 2).facing("-x"), GUIDE_SHEAVE / 2), 90, 90)
    pieces = with_tails(level - radius, bend, fall + 8 * WEIGHT_ROPE[0])
    words = f"Steel wire rope {WEIGHT_ROPE[0]:g} mm, {(level - radius + fall) / 1000 + 0.3:.1f} m"
    sheet.check("weight.rope", pull, 3600 / 8, "kgf", PROPOSED)
    return Carriage(
        frame,
        Frame(x=(cos, 0, sin), z=(-sin, 0, cos)),
        sheave,
        yoke,
        bar,
        start,
        (posts[0], posts[1]),
        guide,
        level,
        guide_post,
        Band(WEIGHT_ROPE[0], 0, tuple(pieces), rope_material("steel-wire", *WEIGHT_ROPE), words, False),
        hanger,
        at(0, level + GUIDE_SHEAVE / 2, -GUIDE_SHEAVE / 2 - fall),
        disc,
    )
