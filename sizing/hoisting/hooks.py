"""The hook, and what it hangs in: a swivel at the end of one fall, or a block with a sheave between two.

The book gives only the hook's thread, so every shape here is proposed, and is checked for its strength.
Z is up. The hook's origin is the middle of its mouth, and it lies in XZ with its back on -X.
"""

import cmath
import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from steamwright.sizing.calculation import PROPOSED, Calculation
from steamwright.sizing.fasteners.fittings import Sleeve
from steamwright.sizing.fasteners.threads import Thread, ThreadPicker
from steamwright.sizing.frames import Point2
from steamwright.sizing.hoisting import formulas
from steamwright.sizing.hoisting.lines import GallLink, Line, Link, Rope
from steamwright.sizing.materials import MILD_STEEL
from steamwright.sizing.terms import PI, cube_root, largest, named, root
from steamwright.sizing.transmission.axles import Idler, size_idler, size_sheave
from steamwright.sizing.transmission.rims import Grooves, Rim
from steamwright.sizing.transmission.shafts import SetCollar, size_set_collar
from steamwright.sizing.transmission.source import HOISTING
from steamwright.sizing.units import KGF_CM2, round_up

# In kgf/cm². The last is Krause's for the iron of a chain, in tension.
THREAD_STRESS, HOOK_STRESS, BENDING_STRESS, TENSION = 500, 1100, 800, 630
INNER, OUTER = 0.36, 0.16  # the radii of the section at the back, in its depths
BOW_SLOPE = 20.0  # degrees
# Round the mouth from the tip: the angle, and the section's depth and two radii in depths of the back.
_ROUND_THE_MOUTH = (
    (35, 0.24, 0.11, 0.09),
    (0, 0.42, 0.18, 0.12),
    (-45, 0.68, 0.27, 0.14),
    (-90, 0.9, 0.33, 0.15),
    (-135, 1, INNER, OUTER),
    (-180, 1, INNER, OUTER),
    (-225, 0.82, 0.31, 0.17),
)


class Section(NamedTuple):
    """Two circles and their tangents. It starts at a point of (x, z), and runs outwards at an angle."""

    start: Point2
    angle: float
    depth: float
    inner: float
    outer: float


@dataclass(frozen=True)
class Hook:
    mouth: float
    depth: float  # of its back
    thread: Thread
    grip: float = 0.0  # from its collar to its nut

    @property
    def neck(self) -> float:
        """The level of the collar's underside."""
        return round_up(0.7 * self.mouth + 1.05 * self.depth, 1)

    @property
    def collar(self) -> Point2:
        """Its diameter, and the level of its top."""
        return round_up(max(0.56 * self.depth, 1.2 * self.thread.diameter) + 2, 1), self.neck + round_up(
            self.depth / 10, 1
        )

    @property
    def sections(self) -> list[Section]:
        depth, found = float(self.depth), []
        for angle, *sizes in _ROUND_THE_MOUTH:
            start = cmath.rect(self.mouth / 2, math.radians(angle))
            found.append(
                Section((start.real, start.imag), angle, *(round(depth * each, 1) for each in sizes))
            )
        # The neck swings back over the middle of the mouth.
        last = cmath.rect(self.mouth / 2 + 0.41 * depth, math.radians(135))
        for across, up, angle, *sizes in (
            (0.42, 0.36, 140, 0.64, 0.27, 0.2),
            (0.09, 0.68, 162, 0.56, 0.26, 0.23),
            (0, 1, 180, 0.54, 0.26, 0.25),
        ):
            middle = complex(across * last.real, last.imag + up * (self.neck - last.imag))
            deep, inner, outer = (round(depth * each, 1) for each in sizes)
            start = middle - cmath.rect(deep / 2, math.radians(angle))
            found.append(
                Section((start.real, start.imag), angle, max(deep, inner + outer + 0.1), inner, outer)
            )
        return found


@dataclass(frozen=True)
class Swivel:
    """It stands on z = 0 in the XZ plane. The nut lies on its base, within a bow or a flat frame."""

    hole: float
    half: Point2  # of the base
    base: float
    side: float  # the diameter of a bow's iron, or the thickness of a frame's side
    eye: float  # the level of the middle of the bow's crown or the lug's hole, or of the frame's top
    crown: float = 0.0  # the radius of a bow's middle line
    window: float = 0.0  # the level of a frame's roof
    rope: float = 0.0  # the hole in that
    lug: GallLink | None = None

    @property
    def roof(self) -> float:
        return self.window + self.base


@dataclass(frozen=True)
class Crosshead:
    """Its trunnions are on X."""

    hole: float
    length: float
    width: float
    height: float
    trunnion: Point2  # diameter and length


@dataclass(frozen=True)
class Cheek:
    """In XY, with the sheave's pin at the origin and the trunnion's hole under it."""

    holes: Point2
    radii: Point2
    length: float
    thickness: float


@dataclass(frozen=True)
class Block:
    sheave: Idler
    cheek: Cheek
    crosshead: Crosshead
    collar: SetCollar


def curved_beam_stress(load: float, mouth: float, depth: float) -> float:
    """At the inside of the back, by Winkler's theory, in MPa."""
    edges = np.linspace(0, 1, 401)
    places, sine = (edges[1:] + edges[:-1]) / 2, (INNER - OUTER) / (1 - INNER - OUTER)
    flank = (INNER - (places - INNER) * sine) / math.sqrt(1 - sine**2)
    ends = [
        np.sqrt(np.maximum(radius**2 - (places - centre) ** 2, 0))
        for centre, radius in ((INNER, INNER), (1 - OUTER, OUTER))
    ]
    halves = np.select([places < INNER * (1 + sine), places > 1 - OUTER * (1 - sine)], ends, flank)
    areas, radii = 2 * halves * float(depth) ** 2 / len(places), float(mouth) / 2 + places * float(depth)
    area = areas.sum()
    middle, neutral = areas @ radii / area, area / (areas / radii).sum()
    return float(float(load) / area * (1 + middle * (neutral - mouth / 2) / ((middle - neutral) * mouth / 2)))


def size_hook(sheet: Calculation, load: float, picker: ThreadPicker) -> Hook:
    stress = sheet.choose("allowed_stress", (THREAD_STRESS, THREAD_STRESS), PROPOSED, "kgf/cm2")
    thread = picker.by_core(sheet, "thread", sheet.rule(formulas.hook_core, load, stress), floor=9)
    core = named("core", thread.core)
    sheet.check("thread.stress", 4 * load / (PI * core**2), stress, "MPa", HOISTING)
    mouth, needed = (
        sheet.size("mouth", 2.4 * core, floor=25, least=1.5 * core, most=4 * core + 25),
        float(core),
    )
    while curved_beam_stress(load, mouth, needed) > HOOK_STRESS * KGF_CM2:
        needed *= 1.01
    depth = sheet.size("depth", 2.4 * core, floor=max(needed, 0.8 * mouth), least=0.7 * mouth, most=2 * mouth)
    sheet.check(
        "stress",
        named("as_a_curved_beam", curved_beam_stress(load, mouth, depth), "MPa"),
        HOOK_STRESS,
        "kgf/cm2",
        PROPOSED,
    )
    return Hook(mouth, depth, thread)


def washer_of(thread: Thread) -> Sleeve:
    return Sleeve(
        thread.clearance_hole,
        round_up(thread.across_corners, 1),
        round_up(thread.diameter / 7, 1),
        MILD_STEEL,
    )


def ferrule_of(rope: Rope) -> Sleeve:
    """It stops the rope's end in a hole."""
    how = "run it in with white metal" if rope.is_wire else "wedge it, and finish it with a wall knot"
    return Sleeve(
        rope.diameter,
        round_up(1.7 * rope.diameter, 1),
        round_up(2.5 * rope.diameter, 1),
        MILD_STEEL,
        f"Ream it to a cone, spread the rope's end in it, and {how}",
    )


def _beam(sheet: Calculation, name: str, load: float, span: float, width: float) -> float:
    """The depth of a flat bar that is loaded in its middle, beside a hole."""
    span, width = named("span", span), named("beside_the_hole", width)
    depth = sheet.size(
        name,
        root(1.5 * load * span / (width * named("stress", BENDING_STRESS * KGF_CM2, "MPa"))),
        floor=8,
        least=4,
    )
    sheet.check(f"{name}.stress", 1.5 * load * span / (width * depth**2), BENDING_STRESS, "kgf/cm2", PROPOSED)
    return depth


def size_swivel(sheet: Calculation, line: Line, load: float, thread: Thread) -> Swivel:
    hole, over_nut = thread.clearance_hole, washer_of(thread).length + thread.stack + 2
    if isinstance(line, Link):
        side = sheet.size(
            "iron", 1.2 * line.diameter, least=line.diameter, most=1.45 * line.diameter, step=0.5
        )
        sheet.check("stress", 2 * load / (PI * side**2), TENSION, "kgf/cm2", HOISTING)
        slope, crown = math.radians(BOW_SLOPE), round_up(side / 2 + 0.75 * line.diameter, 0.5)
        foot = thread.reach + side / 2 / math.cos(slope) + over_nut * math.tan(slope)
        rise = max((foot - crown / math.cos(slope)) / math.tan(slope), over_nut + 2 * line.diameter)
        foot = crown / math.cos(slope) + round_up(rise, 1) * math.tan(slope)
        half = round_up(foot + side, 1), thread.reach
        base = _beam(sheet, "base", load, 2 * foot, 2 * half[1] - hole)
        return Swivel(hole, half, base, side, base + round_up(rise, 1) + crown, crown)
    ferrule = ferrule_of(line) if isinstance(line, Rope) else None
    inside = max(
        thread.reach,
        ferrule.diameter / 2 + 2 if ferrule else 0,
        line.width / 2 + 2 if isinstance(line, GallLink) else 0,
    )
    side = sheet.size(
        "side",
        load / (4 * named("half_width", inside) * named("stress", TENSION / 2 * KGF_CM2, "MPa")),
        floor=6,
        least=3,
    )
    sheet.check("stress", load / (4 * named("half_width", inside) * side), TENSION, "kgf/cm2", PROPOSED)
    rope = round_up(1.05 * ferrule.bore, 0.5) if ferrule else 0
    base = _beam(sheet, "base", load, 2 * inside + side, 2 * inside - max(hole, rope))
    window = base + over_nut + (ferrule.length if ferrule else thread.nut_height)  # room to put the nut on
    window += thread.nut_height if ferrule else 0
    lug = line if isinstance(line, GallLink) else None
    return Swivel(
        hole,
        (inside + side, inside),
        base,
        side,
        window + base + (lug.width / 2 + 3 if lug else 0),
        0,
        window,
        rope,
        lug,
    )


def chain_rim(sheet: Calculation, link: Link, diameter: float) -> Rim:
    """The flat links lie on `diameter`, and the standing ones hang in a groove."""
    depth = sheet.size("groove.depth", 1.5 * link.diameter, least=1.45 * link.diameter)
    width = sheet.size("rim.width", link.width + link.diameter, least=link.width)
    floor = sheet.size("rim.floor", 0.7 * link.diameter, floor=6)
    return Rim(
        diameter,
        width,
        diameter - 2 * (depth + floor),
        grooves=Grooves(1, 0, depth, 10, round(0.6 * link.diameter, 1)),
    )


def size_block(
    sheet: Calculation, line: Rope | Link, load: float, thread: Thread, picker: ThreadPicker
) -> Block:
    own, gap = sheet.under("sheave"), 2 * thread.reach
    diameter = own.size("diameter", line.least_wheel, HOISTING, floor=120, least=line.least_wheel, step=10)
    if isinstance(line, Link):
        sheave = size_idler(
            own,
            "Sheave",
            chain_rim(own, line, diameter),
            2 * line.radius_on(diameter),
            load,
            None,
            picker,
            gap,
        )
    else:
        sheave = size_sheave(
            own, "Sheave", diameter, line.diameter, 2.5 if line.is_wire else 1.2, load, None, picker, gap
        )
    stress, hole = named("stress", BENDING_STRESS * KGF_CM2, "MPa"), thread.clearance_hole
    thickness = sheet.size("cheek", root(load / stress) / 2.5, floor=6, least=3)
    trunnion = sheet.size(
        "trunnion",
        largest(load / (2 * thickness * stress), cube_root(2.5 * load * thickness / stress)),
        floor=12,
        least=8,
    )
    sheet.check(
        "cheek.pressure",
        load / (2 * thickness * min(trunnion, sheave.pin)),
        BENDING_STRESS,
        "kgf/cm2",
        PROPOSED,
    )
    width = max(gap, trunnion + 4)
    height = max(_beam(sheet, "crosshead", load, sheave.width + thickness, width - hole), trunnion + 4)
    collar = size_set_collar(sheet.under("trunnion"), trunnion, picker)
    crosshead = Crosshead(hole, sheave.width, width, height, (trunnion, thickness + collar.width + 2))
    # The nut can be lifted off under the sheave, and under the chain on it.
    reach = max(
        sheave.radius, sheave.pitch_radius + (line.width if isinstance(line, Link) else line.diameter) / 2
    )
    length = round_up(reach + height / 2 + washer_of(thread).length + thread.stack + thread.nut_height + 5, 5)
    radii = round_up(1.25 * sheave.pin + 5, 1), round_up(1.25 * trunnion + 5, 1)
    return Block(sheave, Cheek((sheave.pin, trunnion), radii, length, thickness), crosshead, collar)
