"""Fitting the views, notes and tables of a drawing on to the smallest paper, or on to several sheets."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import count

import numpy as np
from numpy.typing import NDArray

from steamwright.exports.drawings.ink import Ink
from steamwright.exports.drawings.title_block import BORDER, HEIGHT, PAPERS, WIDTH
from steamwright.sizing.frames import Array

# Millimetres of paper.
CLEARANCE, GRID = 4.0, 2.0
GAPS = (24.0, 12.0, 6.0)  # between views, as room allows
ALWAYS_IN_PROJECTION = 3  # further views stand free if that saves a size of paper
# Where a block would like to be, as shares of the frame.
MIDDLE, TOP_LEFT, TOP_RIGHT, LOWER_LEFT, LOWER_RIGHT = (0.47, 0.58), (0, 1), (1, 1), (0, 0), (1, 0)


@dataclass(frozen=True, eq=False)
class Block:
    ink: Ink
    wish: tuple[float, float] | None = None  # none for a view
    slot: tuple[int, int] | None = None  # where projection puts it, beside the main view
    displaced: Ink | None = None  # the same with a title, for when it cannot stand in its slot

    @cached_property
    def bounds(self) -> Array:
        return self.ink.bounds()


Places = list[tuple[Block, Array]]


def _overlap(boxes: Array, taken: Array, gap: float) -> NDArray[np.bool_]:
    """[..., box, low and high, xy] against [box, low and high, xy]"""
    boxes = boxes[..., None, :, :]
    meeting = (boxes[..., 0, :] < taken[:, 1] + gap - 1e-6) & (boxes[..., 1, :] > taken[:, 0] - gap + 1e-6)
    return np.asarray(np.any(np.all(meeting, axis=-1), axis=(-1, -2)))


def _in_projection(views: Sequence[Block], gap: float) -> Places:
    """Each moves out along its row or column until it is clear."""
    places: Places = []
    for view in sorted(views, key=lambda each: np.abs(each.slot or (0, 0)).tolist()):
        origin = np.abs(view.slot or (0, 0)) * (views[0].bounds - view.bounds).mean(axis=0)
        taken = np.array([block.bounds + at for block, at in places])
        while places and _overlap((view.bounds + origin)[None], taken, gap):
            origin += np.multiply(view.slot or (0, 0), GRID)
        places.append((view, origin))
    return places


class _Paper:
    def __init__(self, name: str) -> None:
        size = np.array(PAPERS[name])
        self.room = np.array([(BORDER + CLEARANCE,) * 2, size - BORDER - CLEARANCE])
        self.taken = [np.array([(size[0] - BORDER - WIDTH, BORDER), (size[0] - BORDER, BORDER + HEIGHT)])]
        self.places: Places = []

    def put(self, group: Places, wish: tuple[float, float], gap: float) -> bool:
        boxes = np.array([block.bounds + at for block, at in group])
        first, last = self.room[0] - boxes[:, 0].min(axis=0), self.room[1] - boxes[:, 1].max(axis=0)
        if (first > last).any():
            return False
        steps = [
            np.linspace(a, b, min(int((b - a) / GRID), 110) + 2) for a, b in zip(first, last, strict=True)
        ]
        # Two boxes overlap if they do so along both axes, which can be tried one at a time.
        rooms = np.array([CLEARANCE - 1, *[gap] * (len(self.taken) - 1)])[:, None] - 1e-6
        taken = np.array(self.taken)
        after = (taken[:, 0] - rooms)[:, None] - boxes[:, 1]
        before = (taken[:, 1] + rooms)[:, None] - boxes[:, 0]
        across, up = (
            (own[:, None] > after[..., axis].ravel()) & (own[:, None] < before[..., axis].ravel())
            for axis, own in enumerate(steps)
        )
        shifts = np.stack(np.meshgrid(*steps), axis=-1)[~(up @ across.T)]
        if not len(shifts):
            return False
        shift = shifts[np.linalg.norm(shifts - (first + (last - first) * wish), axis=1).argmin()]
        self.taken += list(boxes + shift)
        self.places += [(block, at + shift) for block, at in group]
        return True


def _alone(block: Block) -> Places:
    return [(block, np.zeros(2))]


def _on_one_sheet(name: str, views: Sequence[Block], others: Sequence[Block]) -> Places | None:
    """With the views in the middle if the rest then fits, and else packed from a corner."""
    loose = sorted(
        (each for each in others if each.wish is None), key=lambda each: -np.ptp(each.bounds, axis=0).prod()
    )
    for gap in GAPS:
        group = _in_projection(views, gap)
        cornered = [(_alone(each), each.wish, min(gap, 8)) for each in others if each.wish is not None]
        for wishes, views_first in (
            ((MIDDLE, (0.6, 0.6)), False),
            (((0.1, 0.9), (0.7, 0.9)), False),
            ((TOP_LEFT, TOP_LEFT), True),
        ):
            pictures = [
                (group, wishes[0], min(gap, 12)),
                *((_alone(each), wishes[1], min(gap, 12)) for each in loose),
            ]
            paper = _Paper(name)
            if all(
                paper.put(*each) for each in (pictures + cornered if views_first else cornered + pictures)
            ):
                return paper.places
    return None


def _shared_out(name: str, views: list[Block], others: list[Block]) -> list[Places] | None:
    """Views that do not fit in projection stand free, and what then does not fit goes on further sheets."""
    papers, gap = [_Paper(name)], GAPS[1]
    notes = [each for each in others if each.wish == LOWER_LEFT]
    for block in notes:
        papers[0].put(_alone(block), LOWER_LEFT, gap)
    while not papers[0].put(_in_projection(views, gap), TOP_LEFT, gap):
        if len(views) == 1:
            return None
        *views, last = views
        others = [Block(last.displaced or last.ink), *others]
    first_for_tables = 0  # they stay in their order
    for block in sorted(
        (each for each in others if each not in notes), key=lambda each: each.wish is not None
    ):
        is_table = block.wish == LOWER_RIGHT
        for index in count(first_for_tables if is_table else 0):
            papers += [_Paper(name)] * (index == len(papers))
            if papers[index].put(_alone(block), block.wish or TOP_LEFT, gap):
                first_for_tables = index if is_table else first_for_tables
                break
            if not papers[index].places:
                return None
    return [paper.places for paper in papers]


def _on_smallest_paper(blocks: Sequence[Block]) -> tuple[str, Places] | None:
    views, others = [each for each in blocks if each.slot], [each for each in blocks if not each.slot]
    if not views:
        views, others = [replace(others[0], slot=(0, 0))], others[1:]
    area = sum(np.ptp(each.bounds, axis=0).prod() for each in blocks)
    for name, size in PAPERS.items():
        for kept in range(len(views), min(len(views), ALWAYS_IN_PROJECTION) - 1, -1):
            free = [Block(each.displaced or each.ink) for each in views[kept:]]
            if area < np.prod(size) and (places := _on_one_sheet(name, views[:kept], free + others)):
                return name, places
    return None


def lay_out(blocks: Sequence[Block]) -> list[tuple[str, Places]] | None:
    """For each sheet, its paper and what goes where. None if one block is too large for any paper."""
    if sheet := _on_smallest_paper(blocks):
        return [sheet]
    largest = list(PAPERS)[-1]
    sheets = _shared_out(
        largest, [each for each in blocks if each.slot], [each for each in blocks if not each.slot]
    )
    if sheets is None:
        return None
    return [_on_smallest_paper([block for block, _ in places]) or (largest, places) for places in sheets]
