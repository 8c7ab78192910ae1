"""What a part tells its drawing. Everything is tied to design points, never to edges."""

from dataclasses import dataclass

from steamwright.sizing.frames import ORIGIN, Frame, Point

AXES = "xyz"


@dataclass(frozen=True)
class Dimension:
    """The distance between two points along one of the part's axes, best seen along `seen_along`."""

    label: str
    start: Point
    end: Point
    axis: int
    seen_along: int
    turned_about: int | None = None  # for a diameter, the direction of its own axis

    @property
    def value(self) -> float:
        return abs(self.end[self.axis] - self.start[self.axis])


@dataclass(frozen=True)
class Note:
    """Text with a {} for each length, which the drawing prints in its own units."""

    text: str
    lengths: tuple[float, ...] = ()


def note(text: str, *lengths: float) -> Note:
    return Note(text, lengths)


def _axis(direction: Point) -> int:
    return max(range(3), key=lambda index: abs(direction[index]))


def along(
    label: str, axis: str, start: float, end: float, seen: str, at: float = 0.0, frame: Frame = ORIGIN
) -> Dimension:
    """From `start` to `end` on an axis of the frame, seen along another, and `at` this on the third."""
    measured, view = AXES.index(axis), AXES.index(seen)
    directions = (frame.x, frame.y, frame.z)

    def point(position: float) -> Point:
        return frame.point(
            *(position if index == measured else 0.0 if index == view else at for index in range(3))
        )

    return Dimension(label, point(start), point(end), _axis(directions[measured]), _axis(directions[view]))


def across(
    label: str, axis: str, half: float, seen: str, at: float = 0.0, frame: Frame = ORIGIN
) -> Dimension:
    return along(label, axis, -half, half, seen, at, frame)


def diameter(label: str, size: float, z: float = 0.0, frame: Frame = ORIGIN, seen: str = "y") -> Dimension:
    """Of something round on the frame's Z. Seen along "z", it is dimensioned on its circle."""
    line = across(label, "y" if seen == "x" else "x", size / 2, seen, 0.0, frame.moved(z=z))
    return Dimension(label, line.start, line.end, line.axis, line.seen_along, _axis(frame.z))
