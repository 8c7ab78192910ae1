"""What a locomotive is made of. The densities are proposed; a painted part has its paint's colour."""

from steamwright.sizing.materials import Material

BOILER_IRON = Material("boiler plate", 7.85, "#3f6f58")
BLACK_IRON = Material("iron plate", 7.85, "#3d4044")
RED_IRON = Material("iron plate", 7.85, "#9c3a30")
WHEEL_IRON = Material("wrought iron", 7.85, "#8f3b30")
BLACK_CASTING = Material("cast iron", 7.25, "#45494e")
TYRE_STEEL = Material("tyre steel", 7.85, "#b4bac1")
RAIL_IRON = Material("rail iron", 7.85, "#77706a")
TUBE_BRASS = Material("brass", 8.5, "#cdb060")
OAK = Material("oak", 0.8, "#8a6a45")
RUBBER = Material("india rubber", 1.1, "#2f2d2b")
