"""A spring of any form, with what holds it. All but a leaf spring are shown free."""

import cmath
import math

from steamwright.assemblies.machine import Erector, Machine, Site, general_arrangement
from steamwright.assemblies.springs import leaf
from steamwright.parts.drawing import Drawing
from steamwright.parts.joints.arms import arm
from steamwright.parts.springs import coils, spirals, torsion_bars
from steamwright.sizing.frames import ALONG_SHAFT, at
from steamwright.sizing.springs.choice import AnySpring
from steamwright.sizing.springs.leaf import LeafSpring
from steamwright.sizing.springs.spirals import Spiral
from steamwright.sizing.springs.twisted import SeatedCoil, TorsionBar


def _coil(site: Site, spring: SeatedCoil, drawing: Drawing) -> None:
    (lower, upper), length = spring.seats, spring.coil.length
    site.add("Spring", coils.coil, spring.coil)
    site.add("Seat" if lower == upper else "Lower seat", coils.seat, lower)
    site.add("Seat" if lower == upper else "Upper seat", coils.seat, upper, at(z=length).facing("-z"))
    section = drawing.section("-y")
    section.centre_line("x")
    section.length("z", 0, length, label="free")
    drawing.view("+z", hidden=False).centre_line("x")


def _spiral(site: Site, spring: Spiral, drawing: Drawing) -> None:
    end = spring.anchor
    site.add("Spring", spirals.spiral, spring, at(z=spring.level))
    site.add("Arbor", spirals.arbor, spring)
    facing_the_spring = math.degrees(cmath.phase(-end.heading))
    site.add("Post", spirals.post, spring, at(end.point.real, end.point.imag).turned(facing_the_spring))
    site.add("Base", spirals.base, spring, at().turned(math.degrees(cmath.phase(end.point))))
    site.add("Lever", arm, spring.lever, at(z=spring.top + spring.level))
    section = drawing.section("-y")
    section.centre_line("x")
    section.length("z", spring.level, spring.top)
    drawing.view("+z", hidden=False).centre_line("y")
    drawing.note("The load turns the lever clockwise as seen from above, and winds the spring up")


def _torsion_bar(site: Site, spring: TorsionBar, drawing: Drawing) -> None:
    site = site.on(ALONG_SHAFT)
    site.add("Bed", torsion_bars.bed, spring)
    site.add("Torsion bar", torsion_bars.bar, spring)
    site.add("Lever", arm, spring.lever, at(z=spring.ends[1] + 1))
    section = drawing.section("-y")
    section.centre_line("z")
    section.length("x", *spring.ends)
    drawing.view("+x", hidden=False).centre_line("z")


def assemble(spring: AnySpring) -> Machine:
    if isinstance(spring, LeafSpring):
        return leaf.assemble(spring)
    erector, drawing = Erector(), Drawing()
    site = erector.body("spring")
    match spring:
        case SeatedCoil():
            _coil(site, spring, drawing)
        case Spiral():
            _spiral(site, spring, drawing)
        case TorsionBar():
            _torsion_bar(site, spring, drawing)
    return erector.machine(arrangements=[general_arrangement(drawing)])
