"""What the user asks of a pair of gears, and what each choice means."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from steamwright.sizing import materials
from steamwright.sizing.errors import DesignError
from steamwright.sizing.fasteners.threads import ThreadSystem

GearType = Literal["spur", "helical", "herringbone", "internal", "rack", "bevel", "worm"]
Profile = Literal["involute", "cycloid", "lantern"]
Standard = Literal["krause", "iso"]
ToothFinish = Literal["cut", "cast"]
Hand = Literal["right", "left"]
BodyForm = Literal["solid", "web", "cross", "tee", "elliptical"]
Metal = Literal[
    "cast iron", "cast steel", "steel", "phosphor bronze", "gunmetal", "delta metal", "cast brass"
]
PinionMaterial = Literal[Metal, "rawhide"]
WheelMaterial = Literal[Metal, "beech"]

FEWEST_TEETH, MOST_TEETH = 6, 400


class Stuff(NamedTuple):
    material: materials.Material
    fastest: float  # m/s on the pitch circle, by Krause
    shaft_stress: float  # kgf/cm², by Krause for iron and steel, for a gear that is one with its shaft


STUFFS = {
    "cast iron": Stuff(materials.GEAR_IRON, 5, 250),
    "cast steel": Stuff(materials.CAST_STEEL, 5, 350),
    "steel": Stuff(materials.FORGED_STEEL, 5, 500),
    "phosphor bronze": Stuff(materials.PHOSPHOR_BRONZE, 9, 350),
    "gunmetal": Stuff(materials.GUNMETAL, 9, 250),
    "delta metal": Stuff(materials.DELTA_METAL, 9, 400),
    "cast brass": Stuff(materials.CAST_BRASS, 5, 200),
    "rawhide": Stuff(materials.RAWHIDE, 13, 0),
    "beech": Stuff(materials.HORNBEAM, 13, 0),
}
_TYPES_OF = {
    "cycloid": ("spur", "helical", "herringbone", "internal", "rack", "bevel"),
    "lantern": ("spur", "internal", "rack"),
    "rawhide": ("spur", "helical", "herringbone", "internal", "rack"),
    "beech": ("spur",),
    "cross": ("spur", "helical", "herringbone", "worm"),
    "elliptical": ("spur", "helical", "herringbone", "worm"),
}


@dataclass(frozen=True)
class Style:
    type: GearType = "spur"
    profile: Profile = "involute"
    standard: Standard = "krause"
    tooth_finish: ToothFinish = "cut"
    hand: Hand = "right"  # of the pinion
    pinion_material: PinionMaterial = "steel"
    wheel_material: WheelMaterial = "cast iron"
    body: BodyForm | None = None  # of the wheel
    threads: ThreadSystem = "whitworth"

    def __post_init__(self) -> None:
        for key in ("profile", "pinion_material", "wheel_material", "body"):
            choice = getattr(self, key)
            if self.type not in (types := _TYPES_OF.get(choice, (self.type,))):
                remedy = f"Change it, or choose a type from: {', '.join(types)}"
                raise DesignError(key, f"the {self.type} type cannot have '{choice}' here", remedy)
        if self.is_lantern and self.pinion_material == "rawhide":
            raise DesignError("pinion_material", "the staves of a lantern cannot be rawhide", "Choose steel")
        if self.is_mortise and self.body not in (None, "web", "tee"):
            raise DesignError(
                "body", "the shanks of the cogs need the middle of the rim", "Choose web or tee"
            )

    @property
    def is_external(self) -> bool:
        """Two wheels with outside teeth, on parallel shafts."""
        return self.type in ("spur", "helical", "herringbone")

    @property
    def is_lantern(self) -> bool:
        return self.profile == "lantern"

    @property
    def is_mortise(self) -> bool:
        return self.wheel_material == "beech"

    @property
    def sense(self) -> int:
        return 1 if self.hand == "right" else -1


@dataclass(frozen=True)
class Duty:
    """Of one pair. What is None follows from the pins."""

    speed: float  # of the input shaft
    power: float | None
    ratio: float | None  # the wheel's teeth over the pinion's
    wheel_drives: bool = False
    shaft_angle: float = 0.0
    teeth: tuple[int, int] | None = None  # with the module, where change gears have fixed them
    module: float | None = None

    def speeds(self, ratio: float) -> tuple[float, float]:
        """Of the pinion and the wheel."""
        return (self.speed * ratio, self.speed) if self.wheel_drives else (self.speed, self.speed / ratio)
