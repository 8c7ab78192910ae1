"""Where everything goes on a sheet. Lengths here are millimetres of paper."""

import textwrap
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from steamwright.exports.drawings.views import View
from steamwright.parts.annotations import Dimension
from steamwright.sizing.frames import Array

PAPERS = {"A3": (420, 297), "A2": (594, 420), "A1": (841, 594)}
# Millimetres of the part in one of paper.
SCALES = (0.1, 0.2, 0.5, 1, 2, 2.5, 5, 10, 20, 25, 50, 100, 200, 500)
BORDER = 10.0
TITLE_WIDTH, TITLE_HEIGHT = 190.0, 36.0
TEXT = 2.5
LETTER = 0.86 * TEXT  # the mean width of one
LINE = 4.6
SMALLEST_VIEW = 100.0  # a part that would be drawn shorter than this gets a larger sheet
FIRST_TIER, TIER, BETWEEN_VIEWS = 9.0, 7.0, 8.0


@dataclass(frozen=True)
class PlacedDimension:
    """In its view's coordinates, scaled to paper. `axis` is 0 if level and 1 if upright."""

    dimension: Dimension
    start: Array
    end: Array
    axis: int
    line: float  # the other coordinate of the dimension line
    text: float  # the middle of the text, along the line


@dataclass(frozen=True)
class PlacedView:
    view: View
    origin: Array  # where the part's origin falls on the paper
    dimensions: list[PlacedDimension]


@dataclass(frozen=True)
class Layout:
    paper: str
    scale: float
    views: list[PlacedView]
    note_lines: list[str]


def _stack(
    view: View, dimensions: Sequence[Dimension], scale: float, words: Callable[[Dimension], str]
) -> tuple[list[PlacedDimension], Array]:
    """Put each dimension in the innermost free tier of its nearer side, shortest first. Also the bounds."""
    bounds = view.bounds / scale
    taken: dict[tuple[int, int], list[list[tuple[float, float]]]] = {}
    placed, reach = [], bounds.copy()
    for dimension in sorted(dimensions, key=lambda each: each.value):
        start, end = (view.axes[:2] @ point / scale for point in (dimension.start, dimension.end))
        axis = int(np.abs(view.axes[:2, dimension.axis]).argmax())
        other, (low, high) = 1 - axis, sorted((start[axis], end[axis]))
        off_middle = (start[other] + end[other]) / 2 - bounds[:, other].mean()
        crowding = [len(taken.get((axis, side), [])) for side in (0, 1)]
        side = (
            int(off_middle > 0)
            if abs(off_middle) > 0.05 * np.ptp(bounds[:, other])
            else int(np.argmin(crowding))
        )
        width = LETTER * len(words(dimension))
        text = (low + high) / 2
        if width + 2 > high - low:
            # It stands beyond the outer end, where it crosses fewer extension lines.
            text = high + 5 + width / 2 if text >= bounds[:, axis].mean() else low - 5 - width / 2
        arrows = 5 if high - low < 8 else 0
        span = (min(low - arrows, text - width / 2 - 1), max(high + arrows, text + width / 2 + 1))
        tiers = taken.setdefault((axis, side), [])
        free = (
            index
            for index, tier in enumerate(tiers)
            if all(span[1] <= a + 1e-6 or b <= span[0] + 1e-6 for a, b in tier)
        )
        tier = next(free, len(tiers))
        if tier == len(tiers):
            tiers.append([])
        tiers[tier].append(span)
        line = bounds[side, other] + (FIRST_TIER + TIER * tier) * (1 if side else -1)
        placed.append(PlacedDimension(dimension, start, end, axis, line, text))
        reach[:, axis] = min(reach[0, axis], span[0]), max(reach[1, axis], span[1])
        reach[:, other] = min(reach[0, other], line - 2 * TEXT), max(reach[1, other], line + 2 * TEXT)
    return _uncrossed(placed, words, reach), reach


def _text_box(placed: PlacedDimension, words: Callable[[Dimension], str]) -> Array:
    half = LETTER * len(words(placed.dimension)) / 2
    # Text stands above a level line and to the left of an upright one.
    across = (
        (placed.line, placed.line + 2 * TEXT) if placed.axis == 0 else (placed.line - 2 * TEXT, placed.line)
    )
    box = np.array([(placed.text - half, placed.text + half), across]).T
    return box if placed.axis == 0 else box[:, ::-1]


def _uncrossed(
    placed: list[PlacedDimension], words: Callable[[Dimension], str], reach: Array
) -> list[PlacedDimension]:
    """At a view's corners a level and an upright text can meet; the upright one moves along its line."""
    level = [_text_box(each, words) for each in placed if each.axis == 0]
    result = []
    for each in placed:
        while each.axis == 1 and any(
            (np.minimum(box[1], (own := _text_box(each, words))[1]) > np.maximum(box[0], own[0])).all()
            for box in level
        ):
            each = replace(
                each, text=each.text + (TEXT if each.text > (each.start[1] + each.end[1]) / 2 else -TEXT)
            )
        box = _text_box(each, words)
        reach[0], reach[1] = np.minimum(reach[0], box[0]), np.maximum(reach[1], box[1])
        result.append(each)
    return result


def _try(
    views: Sequence[View],
    dimensions: Sequence[Dimension],
    words: Callable[[Dimension], str],
    scale: float,
    room: Array,
    plan_above: bool,
) -> list[PlacedView] | None:
    """Front and side view share a level, front view and plan an upright. None if they do not fit `room`."""
    stacks = [
        _stack(view, [each for each in dimensions if each.seen_along == view.seen_along], scale, words)
        for view in views
    ]
    front, side, plan = (reach for _, reach in stacks)
    columns = [(min(front[0, 0], plan[0, 0]), max(front[1, 0], plan[1, 0])), tuple(side[:, 0])]
    rows = [(min(front[0, 1], side[0, 1]), max(front[1, 1], side[1, 1])), tuple(plan[:, 1])]
    origins = []
    for axis, spans in enumerate((columns, rows if plan_above else rows[::-1])):
        spare = np.ptp(room[:, axis]) - sum(high - low for low, high in spans)
        if spare < BETWEEN_VIEWS:
            return None
        gap = min(max(spare / 3, BETWEEN_VIEWS), 30)
        first = room[0, axis] + (spare - gap) / 2 - spans[0][0]
        origins.append((first, first + spans[0][1] + gap - spans[1][0]))
    (left, right), (lower, upper) = origins
    main, other = (lower, upper) if plan_above else (upper, lower)
    places = ((left, main), (right, main), (left, other))
    return [
        PlacedView(view, np.array(place), placed)
        for view, place, (placed, _) in zip(views, places, stacks, strict=True)
    ]


def lay_out(
    views: Sequence[View],
    dimensions: Sequence[Dimension],
    words: Callable[[Dimension], str],
    notes: Sequence[str],
    paper: str,
    projection: str,
) -> Layout:
    """On this paper or a larger one, at the largest standard scale that fits."""
    longest, layouts = max(np.ptp(view.bounds, axis=0).max() for view in views), []
    for name in list(PAPERS)[list(PAPERS).index(paper) :]:
        width, height = PAPERS[name]
        letters = int((width - 2 * BORDER - TITLE_WIDTH - 8) / LETTER)
        lines = [
            line
            for number, text in enumerate(notes, 1)
            for line in textwrap.wrap(f"{number}. {text}", letters, subsequent_indent="    ")
        ]
        strip = max(TITLE_HEIGHT + 8, LINE * len(lines) + 4)
        room = np.array([(BORDER + 3, BORDER + strip), (width - BORDER - 3, height - BORDER - 3)])
        for scale in SCALES:
            if placed := _try(views, dimensions, words, scale, room, projection == "third"):
                layouts.append(Layout(name, scale, placed, lines))
                break
        if layouts and (layouts[-1].scale <= 2 or longest / layouts[-1].scale >= SMALLEST_VIEW):
            break
    return min(layouts, key=lambda layout: layout.scale)
