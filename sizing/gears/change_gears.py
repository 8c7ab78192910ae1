"""The wheels of a lathe's set that come nearest to a thread."""

from collections import Counter
from collections.abc import Sequence
from itertools import permutations

import numpy as np

Train = tuple[tuple[int, int], ...]  # each pair as driver and driven, from the spindle to the lead screw

NEWER_SET = tuple(range(20, 121, 5))  # Krause, I.B
# Proposed, in teeth: by which a pair must exceed the other wheel on its stud, and the least that it may have.
CLEAR, SMALLEST_PAIR = 20, 64


def best_train(
    wheels: Sequence[int], ratio: float, fixed: Sequence[float | None], stages: float | None
) -> Train | None:
    """The nearest that can be mounted; of equals, one with two wheels, and then the most compact.

    `fixed` holds the teeth of those of the four places that are pinned.
    """
    stock = Counter(wheels) | Counter(int(each) for each in fixed if each)
    sizes = np.array(sorted(stock))
    pairs = np.array([*permutations(sizes, 2), *((each, each) for each in sizes if stock[each] > 1)]).reshape(
        -1, 2
    )
    pairs = pairs[pairs.sum(axis=1) >= SMALLEST_PAIR]

    def choices(driver: float | None, driven: float | None) -> np.ndarray:
        return pairs[(pairs[:, 0] == (driver or pairs[:, 0])) & (pairs[:, 1] == (driven or pairs[:, 1]))]

    firsts, seconds = choices(*fixed[:2]), choices(*fixed[2:])
    found = []
    if stages != 2 and not any(fixed[2:]):
        found.append(firsts)
    if stages != 1:
        fours = np.hstack([np.repeat(firsts, len(seconds), axis=0), np.tile(seconds, (len(firsts), 1))])
        a, b, c, d = fours.T
        held = np.array([stock[each] for each in sizes])[np.searchsorted(sizes, fours)]
        in_stock = ((fours[:, :, None] == fours[:, None, :]).sum(axis=2) <= held).all(axis=1)
        found.append(fours[in_stock & (a + b >= c + CLEAR) & (c + d >= b + CLEAR)])
    ranked = []
    for trains in (each for each in found if len(each)):
        errors = np.abs(trains[:, ::2].prod(axis=1) / trains[:, 1::2].prod(axis=1) / ratio - 1).round(9)
        best = np.lexsort((trains.sum(axis=1), errors))[0]
        ranked.append((errors[best], trains.shape[1], trains[best].tolist()))
    if not ranked:
        return None
    teeth = min(ranked)[2]
    return tuple(zip(teeth[::2], teeth[1::2], strict=True))
