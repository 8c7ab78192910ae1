"""The holes of a joint, as solids to cut away."""

from collections.abc import Iterable

import cadquery as cq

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


def key_frame(keyway: Keyway) -> Frame:
    return ORIGIN.moved(z=keyway.position).turned(keyway.angle)


def key_slot(key: Key, frame: Frame = ORIGIN, length: float | None = None) -> cq.Shape:
    """The key's own space, which is cut from both shaft and hub."""
    return box(key.width / 2, (key.bottom, key.top), (length or key.length) / 2, frame)


def key_slots(keyways: Iterable[Keyway]) -> list[cq.Shape]:
    return [key_slot(each.key, key_frame(each)) for each in keyways]
