"""The holes of a joint, as solids to cut away, and the notes that describe them."""

import math

import cadquery as cq

from steamwright.parts.annotations import Note, note
from steamwright.parts.solids import box, rod
from steamwright.sizing.fasteners.fittings import Key, Keyway
from steamwright.sizing.fasteners.joints import Fastening, Joint
from steamwright.sizing.frames import ORIGIN, Frame


def tapped(joint: Joint, frame: Frame = ORIGIN) -> list[cq.Shape]:
    """In the base. Threads are modelled at their nominal diameter."""
    thread = joint.thread
    return [rod(thread.diameter, (-thread.tapped_depth, 0), frame.moved(x, y)) for x, y in joint.points]


def drilled(joint: Joint, frame: Frame = ORIGIN, counterbore: float = 0.0, to: float = 0.0) -> list[cq.Shape]:
    """In the clamped parts. A head that is sunk gets a counterbore from its seat up `to` a level."""
    if joint.fastening is Fastening.SUNK_SCREW:
        counterbore = joint.thread.counterbore
    holes = []
    for x, y in joint.points:
        holes.append(rod(joint.thread.clearance_hole, (-joint.base, joint.grip), frame.moved(x, y)))
        if counterbore:
            holes.append(rod(counterbore, (joint.grip, to), frame.moved(x, y)))
    return holes


def _pattern(joint: Joint) -> tuple[str, tuple[float, ...]]:
    xs, ys = zip(*joint.points, strict=True)
    width, height = max(xs) - min(xs), max(ys) - min(ys)
    if len(joint.points) == 1:
        return "", ()
    if len(joint.points) == 2:
        return ", {} apart", (math.hypot(width, height),)
    sides = [math.dist(point, joint.points[index - 1]) for index, point in enumerate(joint.points)]
    if max(sides) - min(sides) < 1e-3 and all(
        abs(math.hypot(*point) - joint.radius) < 1e-3 for point in joint.points
    ):
        return ", equally spaced on Ø{}", (2 * joint.radius,)
    return ", over {} × {}", (width, height)


def tapped_note(purpose: str, joint: Joint) -> Note:
    text, lengths = _pattern(joint)
    holes = f"{purpose}: {len(joint.points)} × {joint.thread.designation}"
    return note(holes + ", {} deep" + text, joint.thread.tapped_depth, *lengths)


def drilled_note(purpose: str, joint: Joint) -> Note:
    text, lengths = _pattern(joint)
    if joint.fastening is Fastening.SUNK_SCREW:
        text, lengths = (
            text + ", counterbored Ø{} to {} from the joint",
            (*lengths, joint.thread.counterbore, joint.grip),
        )
    return note(f"{purpose}: {len(joint.points)} × Ø{{}}" + text, joint.thread.clearance_hole, *lengths)


def key_frame(keyway: Keyway) -> Frame:
    return ORIGIN.moved(z=keyway.position).turned(keyway.angle)


def key_slot(key: Key, frame: Frame = ORIGIN, length: float | None = None) -> cq.Shape:
    """The key's own space, which is cut from both shaft and hub."""
    return box(key.width / 2, (key.bottom, key.top), (length or key.length) / 2, frame)


def keyway_note(keyway: Keyway, datum: float) -> Note:
    key = keyway.key
    text = "Keyway {} wide, {} deep, {} long, its middle {} from the end, at " + f"{keyway.angle % 360:.1f}°"
    return note(text, key.width, key.shaft / 2 - key.bottom, key.length, keyway.position - datum)


def hub_keyway_note(key: Key) -> Note:
    return note("Keyway {} wide, to {} from the axis", key.width, key.top)
