"""The walls and flat covers of castings under pressure."""

from dataclasses import dataclass

from steamwright.sizing.calculation import PROPOSED, Calculation
from steamwright.sizing.fasteners.threads import ThreadPicker
from steamwright.sizing.materials import Material
from steamwright.sizing.piping import formulas as rules
from steamwright.sizing.piping.formulas import CYLINDERS
from steamwright.sizing.sheet import show
from steamwright.sizing.terms import largest, named
from steamwright.sizing.units import KGF_CM2


@dataclass(frozen=True)
class Vessel:
    """What the parts of one pipe, cylinder or valve have in common."""

    pressure: float  # bar
    material: Material
    stress: float  # MPa
    threads: ThreadPicker

    def wall(
        self, sheet: Calculation, bore: float, cast: float, source: str, allowance: float = 0.0
    ) -> float:
        """As thick as can be `cast`, or as is strong enough with an allowance."""
        # The rule has no answer at 1/1.3 of the stress, and well before that a thicker wall hardly helps.
        if self.pressure / 10 > 0.6 * self.stress:
            cause = f"no wall of {self.material.name} is thick enough for it"
            sheet.refuse(
                "wall",
                cause,
                f"Give a pressure of {show(6 * self.stress, 'bar')} at most, or a stronger material",
            )
        strong = named("strong", rules.thick_wall.of(bore, self.pressure, self.stress))
        strong = strong + allowance if allowance else strong
        wall = sheet.size("wall", largest(cast, strong), source if cast >= strong else CYLINDERS)
        stress = sheet.rule(rules.wall_stress, bore, self.pressure, wall)
        sheet.check("wall_stress", stress, self.stress, "MPa")
        return wall

    def cover(self, sheet: Calculation, circle: float, floor: float, stress: float | None = None) -> float:
        """Its thickness, where it is held on a circle. A `stress` in kgf/cm2 is for another material."""
        limit = self.stress if stress is None else stress * KGF_CM2
        thickness = sheet.size(
            "thickness", sheet.rule(rules.flat_cover, circle, self.pressure, limit), floor=floor
        )
        sheet.check("stress", sheet.rule(rules.cover_stress, circle, self.pressure, thickness), limit, "MPa")
        return thickness


def permitted(sheet: Calculation, span: tuple[float, float] | float, source: str = PROPOSED) -> float:
    """The low end of a range in kgf/cm2."""
    return sheet.choose("stress", span if isinstance(span, tuple) else (span, span), source, "kgf/cm2", at=0)
