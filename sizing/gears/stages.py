"""One pair of gears, as far as its teeth: what each brings to its shaft."""

import math
from dataclasses import dataclass

from steamwright.sizing.calculation import Calculation
from steamwright.sizing.gears.engagement import Lantern
from steamwright.sizing.gears.floors import Floors
from steamwright.sizing.gears.forms import GEARS_OF_A_PAIR, Forms, size_forms
from steamwright.sizing.gears.loads import Load, size_load
from steamwright.sizing.gears.measuring import span
from steamwright.sizing.gears.profiles import RING, Tooth
from steamwright.sizing.gears.source import GEOMETRY
from steamwright.sizing.gears.teeth import Conical, Cylindrical, Teeth, Threaded, Throated
from steamwright.sizing.gears.wheels import Cutting
from steamwright.sizing.gears.wishes import STUFFS, Duty, Style
from steamwright.sizing.gears.worms import size_worm_forms, size_worm_load
from steamwright.sizing.materials import Material
from steamwright.sizing.sheet import show

MANY_TEETH = 40  # proposed: on a pinion
USUAL_SLOPE = 20.0  # degrees, proposed: of the force on teeth that have no one pressure angle


@dataclass(frozen=True)
class Stage:
    sheet: Calculation
    floors: Floors
    style: Style
    load: Load
    forms: Forms
    teeth: tuple[Teeth | Lantern, Teeth]
    shaft_angle: float
    duty: Duty

    def is_free(self, *names: str) -> bool:
        """Whether the rules may change these: the module, or counts of teeth."""
        pins = (self.sheet.pinned(name, "mm" if name == "module" else "") for name in names)
        return self.duty.teeth is None and all(pin is None for pin in pins)


@dataclass(frozen=True)
class Member:
    """The pinion of a stage, or its wheel."""

    stage: Stage
    index: int

    @property
    def role(self) -> str:
        return GEARS_OF_A_PAIR[self.index]

    @property
    def sheet(self) -> Calculation:
        return self.stage.sheet.under(self.role)

    @property
    def teeth(self) -> Teeth | Lantern:
        return self.stage.teeth[self.index]

    @property
    def count(self) -> int:
        return self.stage.load.teeth[self.index]

    @property
    def material(self) -> str:
        return self.stage.style.wheel_material if self.index else self.stage.style.pinion_material

    @property
    def stuff(self) -> Material:
        return STUFFS[self.material].material

    @property
    def pitch(self) -> float:
        return self.stage.forms.rack.pitch

    @property
    def radius(self) -> float:
        """Of the pitch circle."""
        return self.sheet.term("pitch_diameter") / 2

    @property
    def room(self) -> float:
        """The radius within which its hub and shaft must stay."""
        teeth, mate = self.teeth, self.stage.teeth[1]
        if isinstance(teeth, Lantern):
            return teeth.radius - max(mate.tooth.addendum, teeth.stave / 2) - 0.1 * teeth.pitch
        if isinstance(teeth, Conical):
            return teeth.on_back_cone(-teeth.tooth.dedendum, teeth.taper)[0]
        if isinstance(teeth, Threaded) and isinstance(mate, Throated):
            return teeth.radius - max(teeth.tooth.dedendum, mate.tooth.addendum + mate.rise)
        return teeth.at_height(-teeth.tooth.dedendum)

    @property
    def forces(self) -> tuple[float, float]:
        """Across its shaft, and along it."""
        stage = self.stage
        force, cone = float(stage.load.force), math.radians(stage.load.cones[self.index])
        apart = force * math.tan(math.radians(stage.forms.rack.pressure_angle or USUAL_SLOPE))
        if stage.style.type == "worm":
            turning = 1000 * float(stage.sheet.term("pinion.torque") / Member(stage, 0).radius)
            return (math.hypot(force, apart), turning) if self.index else (math.hypot(turning, apart), force)
        slant = math.tan(math.radians(stage.load.helix)) if stage.style.type == "helical" else 0
        return math.hypot(force, apart * math.cos(cone)), force * slant + apart * math.sin(cone)

    @property
    def cutting(self) -> Cutting:
        stage = self.stage
        return Cutting(
            self.count,
            float(stage.load.module),
            stage.forms.shifts[self.index],
            float(stage.forms.rack.backlash),
            stage.style.tooth_finish == "cast",
            0 if stage.style.type == "rack" and not self.index else stage.load.teeth[1 - self.index],
            stage.forms.centres,
            float(stage.shaft_angle),
        )

    def make_room(self, lacking: float, purpose: str) -> None:
        """For a radius that is too small: size the pair again, larger, or refuse if pins forbid that."""
        if lacking <= 0:
            return
        stage, more = self.stage, math.ceil(2 * math.pi * lacking / self.pitch)
        pinion = math.ceil(stage.load.teeth[0] * (1 + more / self.count))
        can_count = stage.style.type != "worm" and stage.is_free("pinion.teeth", "wheel.teeth")
        # A larger module helps only against what does not grow with it: shafts, bolts and bearings.
        is_small = stage.load.module < 12 and self.material != "beech"
        if is_small and stage.is_free("module") and (pinion > MANY_TEETH or not can_count):
            stage.floors.lift("module", stage.load.module)
        if can_count:
            stage.floors.lift("pinion.teeth", pinion)
        cause = f"{self.count} teeth of module {show(stage.load.module, 'mm')} leave no room for {purpose}"
        self.sheet.refuse("teeth", cause, f"Give at least {self.count + more}, or a larger module")


def _in_space(style: Style, load: Load, tooth: Tooth, sense: int) -> Teeth:
    if 0 < tooth.cone < RING:
        return Conical(tooth, float(load.width))
    return Cylindrical(tooth, float(load.width), sense * float(load.helix) + 0.0, style.type == "herringbone")


def size_stage(sheet: Calculation, style: Style, duty: Duty, floors: Floors) -> Stage:
    if style.type == "worm":
        load = size_worm_load(sheet, style, duty, floors)
        forms, worm, throated = size_worm_forms(sheet, style, load)
        return Stage(sheet, floors, style, load, forms, (worm, throated), 90.0, duty)
    load = size_load(sheet, style, duty, floors)
    forms = size_forms(sheet, style, load)
    first = (
        forms.pinion
        if isinstance(forms.pinion, Lantern)
        else _in_space(style, load, forms.pinion, style.sense)
    )
    teeth = first, _in_space(style, load, forms.wheel, -style.sense)
    for gear, own in zip(GEARS_OF_A_PAIR, teeth, strict=True):
        if isinstance(own, Cylindrical) and (found := span(own)):
            sheet.result(f"{gear}.span", found[1], GEOMETRY, "mm", f"over {found[0]} teeth")
    return Stage(sheet, floors, style, load, forms, teeth, duty.shaft_angle, duty)
