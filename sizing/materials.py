"""Materials. The densities of metals are those of Bodenmüller's Tables XI to XVI."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Material:
    name: str
    density: float  # kg/dm3
    colour: str

    @property
    def rgb(self) -> tuple[float, float, float]:
        red, green, blue = bytes.fromhex(self.colour[1:])
        return red / 255, green / 255, blue / 255

    def mass(self, volume: float) -> float:
        """In kg, from mm3."""
        return volume * self.density * 1e-6


CAST_IRON = Material("cast iron", 7.25, "#4f7a66")
FINE_CAST_IRON = Material("fine cast iron", 7.25, "#8a9096")
CAST_STEEL = Material("cast steel", 7.85, "#5f7890")
FORGED_STEEL = Material("forged steel", 7.85, "#c3c9d0")
MILD_STEEL = Material("mild steel", 7.85, "#9aa0a8")
GUNMETAL = Material("gunmetal", 8.7, "#c9a04e")
COPPER = Material("copper", 8.9, "#c4744a")
PACKING = Material("soft packing", 1.4, "#4a4642")  # density proposed, for graphited yarn
RUBBER = Material("india rubber", 1.2, "#8c3b32")  # density proposed
GEAR_IRON = Material("cast iron", 7.25, "#7d858c")  # left bright, where a frame is painted
# For joints and pipes. These densities are proposed.
WROUGHT_IRON = Material("wrought iron", 7.8, "#a3a19c")
LEAD = Material("lead", 11.3, "#6f7780")
BRICKWORK = Material("brickwork", 1.8, "#b8745a")
# For gears. These densities are proposed.
PHOSPHOR_BRONZE = Material("phosphor bronze", 8.8, "#b9864a")
DELTA_METAL = Material("delta metal", 8.6, "#cdb060")
CAST_BRASS = Material("cast brass", 8.5, "#d4b857")
RAWHIDE = Material("rawhide", 1.3, "#b98f5e")
HARD_STEEL = Material("hardened steel", 7.85, "#aeb6c2")
HORNBEAM = Material("hornbeam", 0.8, "#d9bd8c")
