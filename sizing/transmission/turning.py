"""A part that is turned from one profile, with the keyways and holes that are cut in it afterwards."""

from dataclasses import dataclass

from steamwright.sizing.fasteners.fittings import Key
from steamwright.sizing.fasteners.joints import Joint
from steamwright.sizing.frames import Point2
from steamwright.sizing.materials import Material


@dataclass(frozen=True)
class Turned:
    """Z is its axis. Its drawing gives every corner's diameter and level."""

    profile: tuple[Point2, ...]  # (radius, z)
    material: Material
    fits: tuple[tuple[float, str], ...] = ()  # diameters, and their tolerance classes
    key: Key | None = None  # its keyway runs right through
    holes: Joint | None = None  # drilled right through
    notes: tuple[str, ...] = ()
    standard: str | None = None  # if it is bought

    @property
    def ends(self) -> tuple[float, float]:
        levels = [z for _, z in self.profile]
        return min(levels), max(levels)

    @property
    def diameter(self) -> float:
        return 2 * max(radius for radius, _ in self.profile)
