"""A drawing of something that has been moved or mirrored: the same views, with their marks carried along."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from steamwright.parts import annotations as marks
from steamwright.parts.drawing import Cut, Drawing, View
from steamwright.sizing.frames import Array, Point2


@dataclass(frozen=True)
class _Shift:
    """Of a view's own plane. A mirror image has left and right exchanged."""

    sign: int
    by: Array  # right, up, and towards the eye

    def level(self, axis: int, value: float) -> float:
        return float((self.sign if axis == 0 else 1) * value + self.by[axis])

    def point(self, point: Point2) -> Point2:
        return self.level(0, point[0]), self.level(1, point[1])

    def span(self, axis: int, *ends: float) -> tuple[float, float]:
        low, high = sorted(self.level(axis, each) for each in ends)
        return low, high

    def along(self, mark: marks.Length | marks.Finish) -> dict[str, Any]:
        other = 1 - mark.axis
        near = None if mark.near is None else self.level(other, mark.near)
        return {"near": near, "within": mark.within and self.span(other, *mark.within)}

    def cut(self, cut: Cut) -> Cut:
        below = None if cut.below is None else self.level(1, cut.below)
        window = cut.window and (self.point(cut.window[0]), cut.window[1])
        return replace(cut, depth=self.level(2, cut.depth), below=below, window=window)

    def mark(self, mark: Any) -> Any:
        match mark:
            case marks.Length():
                start, end = self.span(mark.axis, mark.start, mark.end)
                return replace(mark, start=start, end=end, **self.along(mark))
            case marks.Finish():
                way = self.sign if mark.axis == 0 else 1
                sides = tuple((self.level(mark.axis, level), way * facing) for level, facing in mark.sides)
                return replace(mark, sides=sides, **self.along(mark))
            case marks.Angle():
                first, second = (self.point(each) for each in (mark.first, mark.second)[:: self.sign])
                return marks.Angle(self.point(mark.vertex), first, second)
            case marks.ThreadedEnd():
                tip, runout = (self.level(mark.axis, each) for each in (mark.tip, mark.runout))
                return replace(mark, centre=self.level(1 - mark.axis, mark.centre), tip=tip, runout=runout)
            case marks.Symmetry():
                return replace(mark, level=self.level(mark.axis, mark.level))
            case marks.Centre():
                return marks.Centre(self.point(mark.point))
            case marks.Callout() | marks.Balloon():
                return replace(mark, targets=tuple(map(self.point, mark.targets)))
            case marks.FreeLine() | marks.Unhatched():
                return replace(mark, points=tuple(map(self.point, mark.points)))
            case marks.Circle() | marks.RoundFinish() | marks.TappedHole() | marks.FreeCircle():
                centre: Any = mark.centre and self.point(mark.centre)
                return replace(mark, centre=centre)
        raise TypeError(f"{type(mark).__name__} cannot be moved")


def _carried(view: View, matrix: Array) -> View:
    sign = round(np.linalg.det(matrix[:3, :3]))
    axes = view.axes @ matrix[:3, :3].T * np.array([[sign], [1], [1]])
    shift = _Shift(sign, axes @ matrix[:3, 3])
    assert view.stand_in is None, "a stand-in would have to move too"
    return replace(
        view,
        axes=axes + 0.0,
        cuts=[shift.cut(each) for each in view.cuts],
        marks=[shift.mark(each) for each in view.marks],
        conventions=[shift.mark(each) for each in view.conventions],
        crowded=[(shift.point(centre), radius) for centre, radius in view.crowded],
    )


def carried(drawing: Drawing, matrix: Array) -> Drawing:
    """`matrix` is 4 × 4, and may mirror."""
    return replace(
        drawing, views=[_carried(each, matrix) for each in drawing.views], notes=list(drawing.notes)
    )
