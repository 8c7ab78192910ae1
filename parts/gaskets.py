"""The jointing under covers and flanges."""

from steamwright.parts.part import Gasket
from steamwright.parts.solids import Outline, pierced_face
from steamwright.sizing.cylinders.pipes import Flange
from steamwright.sizing.fasteners.joints import Joint


def gasket(name: str, outside: Outline | float, opening: Outline | float, joint: Joint) -> Gasket:
    """A number for an outline is a diameter."""
    return Gasket(name, pierced_face(outside, opening, joint.thread.clearance_hole, joint.points))


def flange_gasket(name: str, flange: Flange) -> Gasket:
    return gasket(name, 2 * flange.radius, flange.bore, flange.joint)
