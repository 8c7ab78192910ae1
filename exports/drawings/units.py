"""How a drawing writes sizes, in millimetres or in inches."""

from dataclasses import dataclass

from steamwright.parts.annotations import Note, Roughness
from steamwright.sizing.sheet import show
from steamwright.sizing.units import INCH, POUND


@dataclass(frozen=True)
class Units:
    name: str
    size: float  # in mm
    decimals: int  # of a size with no tolerance of its own
    limit_decimals: int
    scales: tuple[float, ...]  # lengths of the part in one of paper

    @property
    def is_metric(self) -> bool:
        return self.size == 1

    def decimals_for(self, length: float, fitted: bool = False) -> int:
        """12.75 mm stays as it is; 12.7483 mm, which no one chose, is not worth a second decimal."""
        if fitted:
            return self.limit_decimals
        exact = abs(round(length, 2) - length) < 1e-4
        return self.decimals + (self.is_metric and (exact or abs(length) < 5))

    def number(self, length: float, fitted: bool = False) -> str:
        decimals = self.decimals_for(length, fitted)
        return f"{round(length / self.size, decimals) + 0.0:.{decimals}f}".rstrip("0").rstrip(".")

    def limit(self, length: float) -> str:
        return f"{length / self.size:.{self.limit_decimals}f}"

    def words(self, note: Note) -> str:
        return note.text.format(*map(self.number, note.lengths))

    def mass(self, kilograms: float) -> str:
        return show(kilograms, "kg") if self.is_metric else show(kilograms / POUND, "lb")

    def roughness(self, finish: Roughness) -> str:
        return f"{finish.value:g}" if self.is_metric else {3.2: "125", 1.6: "63", 0.8: "32"}[finish.value]


# The scales are those of ISO 5455, and the halvings that go with an inch rule.
UNITS = {
    "mm": Units("mm", 1.0, 1, 3, (0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 50, 100, 200, 500, 1000)),
    "inch": Units(
        "inches", INCH, 3, 4, (0.025, 0.05, 0.125, 0.25, 0.5, 1, 2, 4, 8, 16, 32, 64, 128, 256, 512)
    ),
}


def ratio(scale: float) -> str:
    return f"1:{scale:g}" if scale >= 1 else f"{1 / scale:g}:1"
