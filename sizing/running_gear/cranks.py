"""An overhung crank. Z is its shaft's axis, from the face that carries the pin; the pin is on +Y."""

from dataclasses import dataclass

from steamwright.sizing.fasteners.fittings import Boss, Key


@dataclass(frozen=True)
class OverhungCrank:
    radius: float
    boss: Boss
    eye: Boss
    thickness: float  # of the arm
    is_shrunk: bool = True  # or only keyed, as for a pump

    @property
    def key(self) -> Key:
        return Key(self.boss.bore, self.boss.width)

    @property
    def sweep(self) -> float:
        return self.radius + self.eye.diameter / 2
