"""Where a rope or chain lies: from its anchor round the drum, down to the hook, and for two falls up again.

The drum turns about X, and the fall hangs on -Y. Both are shown with the hook nearly as low as it goes,
but with the falls cut short.
"""

import math
from dataclasses import dataclass
from itertools import cycle

import numpy as np

from steamwright.sizing.frames import ALONG_SHAFT, Array, Frame, Point, at
from steamwright.sizing.hoisting.lines import Link
from steamwright.sizing.hoisting.wheels import DEAD_TURNS, Drum
from steamwright.sizing.transmission.bands import Bend, Piece, Sheave, squared, straight

EASING = 12  # diameters of a chain's iron, over which it swings from the helix to hang straight


@dataclass(frozen=True)
class Reeving:
    """`low` is the line's end, or the middle of the block's sheave. `dead_end` is that of a second fall."""

    low: Point
    dead_end: Point | None
    pieces: tuple[Piece, ...] = ()  # of a rope
    links: tuple[Frame, ...] = ()  # of a chain, whose ends are then the insides of its end links


def _coil(drum: Drum) -> Bend:
    helix = drum.helix
    return Bend(
        Sheave(ALONG_SHAFT.moved(z=helix.start + helix.pitch / 4), drum.radius),
        90,
        360 * DEAD_TURNS + 90,
        helix.pitch,
    )


def _hanging(x: float, y: float, z: float) -> Frame:
    return Frame((x, y, z), (1, 0, 0), (0, -1, 0), (0, 0, -1))


def _under_block(x: float, y: float, depth: float, radius: float) -> Bend:
    """The line turns away from the drum."""
    return Bend(Sheave(at(x, y - radius, -depth).facing("-x"), radius), 180, 180, seam=180)


def reeve_rope(drum: Drum, tail: float, depth: float, sheave: float | None, top: float) -> Reeving:
    """`tail` is what it has behind the anchor's middle. With a `sheave` of some radius it rises to `top`."""
    coil = _coil(drum)
    first, last = coil.section(0), coil.section(coil.sweep)
    x, y, _ = last.origin
    start = first.moved(z=-drum.anchor_at[0] - tail)
    pieces: list[Piece] = [straight(start, first), coil, straight(last, _hanging(x, y, -depth))]
    if not sheave:
        return Reeving((x, y, -depth), None, tuple(pieces))
    bend = _under_block(x, y, depth, sheave)
    end = bend.section(180)
    pieces += [bend, straight(end, end.moved(z=depth + top))]
    return Reeving(bend.sheave.frame.origin, (x, y - 2 * sheave, top), tuple(pieces))


def _track(drum: Drum, link: Link, depth: float, sheave: float | None) -> tuple[Array, Array]:
    """Points close together along the joints of a chain, and the way across the chain at each."""
    coil, size = _coil(drum), float(link.diameter)
    lead = float(drum.helix.pitch / (2 * math.pi * drum.radius))
    # The first link's end lies against the anchor's neck.
    back = drum.anchor_at[0] + (drum.anchor.neck[0] - size) / 2
    frames = [
        coil.section(0).moved(-lead * back, 0, -back),
        *map(coil.section, np.linspace(0, coil.sweep, int(coil.sweep) + 1)),
    ]
    x, y, _ = frames[-1].origin
    length = EASING * size
    for down in np.linspace(0, length, 25)[1:]:
        frames.append(
            squared(
                frames[-1],
                (x + lead * down * (1 - down / length / 2), y, -down),
                np.array([lead * (1 - down / length), 0, -1]),
            )
        )
    x = frames[-1].origin[0]
    frames.append(_hanging(x, y, -depth))
    if sheave:
        frames += map(_under_block(x, y, depth, sheave).section, np.linspace(0, 180, 181)[1:])
    frames.append(frames[-1].moved(z=2 * depth + 20 * size))
    across = np.array([frame.x for frame in frames])
    return np.array([frame.origin for frame in frames]), across * np.sign(across[:, :1])


def _walk(points: Array, across: Array, link: Link, count: int) -> tuple[list[Frame], Array]:
    """Links along a track, the first standing; and the last joint."""
    frames, here, index = [], points[0], 0
    for number, chord in zip(range(count), cycle(map(float, link.chords))):
        first = index
        index += int(np.argmax(np.linalg.norm(points[index + 1 :] - here, axis=1) >= chord))
        offset, step = points[index] - here, points[index + 1] - points[index]
        half = offset @ step / (step @ step)
        there = points[index] + step * (
            math.sqrt(half**2 + (chord**2 - offset @ offset) / (step @ step)) - half
        )
        way, side = there - here, across[(first + index + 1) // 2]
        frame = squared(Frame(y=tuple(np.cross(way, side))), (here + there) / 2, way)
        frames.append(frame if number % 2 else frame.turned(90))
        here = there
    return frames, here


def reeve_chain(drum: Drum, link: Link, depth: float, sheave: float | None, top: float) -> Reeving:
    """It ends in a standing link, so the hook hangs up to two links lower than `depth`."""
    length = (
        drum.anchor_at[0] + _coil(drum).length + depth + (math.pi * sheave + depth + top if sheave else 0)
    )
    count, inside = 2 * math.ceil(length / (2 * link.length)) + 1, float(link.diameter) / 2
    for _ in range(12):
        points, across = _track(drum, link, depth, sheave)
        frames, (x, y, z) = _walk(points, across, link, count)
        if not sheave:
            return Reeving((x, y, z - inside), None, links=tuple(frames))
        if abs(z + inside - top) < 1e-4:
            break
        depth += (z + inside - top) / 2
    return Reeving((x, y + sheave, -depth), (x, y, z + inside), links=tuple(frames))
