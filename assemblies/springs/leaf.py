"""A laminated spring, alone or on a vehicle."""

from steamwright.assemblies.machine import Erector, Machine, Site, general_arrangement
from steamwright.parts.drawing import Drawing
from steamwright.parts.fasteners import fittings
from steamwright.parts.springs import leaf
from steamwright.sizing.frames import at
from steamwright.sizing.springs.leaf import LeafSpring


def erect_leaf_spring(site: Site, name: str, spring: LeafSpring) -> None:
    """`name` begins the name of each part, as in "Driving spring"."""
    for index, each in enumerate(spring.leaves):
        site.add(f"{name} no. {index + 1} leaf", leaf.leaf, each, at(z=-index * spring.thickness))
    site.add(f"{name} buckle", leaf.buckle, spring.buckle)
    under_head = spring.seat if spring.lug else at(z=spring.buckle.top).facing("-z")
    site.add(f"{name} centre pin", fittings.headed_pin, spring.centre_pin, under_head)


def _drawing(spring: LeafSpring) -> Drawing:
    drawing, top = Drawing(), spring.leaves[0]
    side, above = drawing.view("-y", hidden=False), drawing.view("+z", hidden=False)
    x, z = top.eye if spring.eye_bore else top.point(top.half_length)
    side.across("x", x, z)
    side.length("z", spring.buckle.bottom, z, x, "under load")
    above.across("y", spring.width / 2, x)
    count = len(spring.half_lengths)
    drawing.note(f"{count} leaves of " + "{} × {}; grease between them", spring.width, spring.thickness)
    drawing.note("The camber is {} free, and {} under load, as shown", spring.free_camber, spring.camber)
    return drawing


def assemble(spring: LeafSpring) -> Machine:
    erector = Erector()
    erect_leaf_spring(erector.body("spring"), "Spring", spring)
    return erector.machine(arrangements=[general_arrangement(_drawing(spring))])
