"""How holes, ribs and keyways are shown on a drawing."""

import math
from collections.abc import Sequence
from dataclasses import replace

from steamwright.parts.annotations import Circle, Note, TappedHole, note
from steamwright.parts.drawing import SAME, Drawing, View
from steamwright.parts.fasteners.holes import key_frame
from steamwright.sizing.fasteners import fits
from steamwright.sizing.fasteners.fittings import Key, Keyway
from steamwright.sizing.fasteners.joints import Joint
from steamwright.sizing.frames import ORIGIN, Frame, Point2, at


def _on_a_circle(points: Sequence[Point2]) -> bool:
    sides = [math.dist(point, points[index - 1]) for index, point in enumerate(points)]
    radii = [math.hypot(*point) for point in points]
    return len(points) > 2 and max(sides) - min(sides) < SAME and max(radii) - min(radii) < SAME


def _times(count: int) -> str:
    return f"{count} × " if count > 1 else ""


def tapped_words(joint: Joint, count: int | None = None) -> Note:
    thread = joint.thread
    holes = f"{number} holes, tap" if (number := count or len(joint.points)) > 1 else "Tap"
    return note(f"{holes} {thread.designation}," + "\n{} deep", thread.tapped_depth)


def drilled_words(joint: Joint, count: int | None = None) -> Note:
    return note(_times(count or len(joint.points)) + "Ø{} through", joint.thread.clearance_hole)


def draw_holes(view: View, words: Note, size: float, points: Sequence[Point2], frame: Frame = ORIGIN) -> None:
    """Seen end on, with their pitch circle or their pitches."""
    centres = [frame.point(*point) for point in points]
    if _on_a_circle(points):
        words += note(", equally spaced")
        view.add(Circle(2 * math.hypot(*points[0]), view.flat(frame.origin), is_pitch_circle=True))
    else:
        view.spaced(frame.x, centres)
        view.spaced(frame.y, centres)
    view.callout(words, *centres, radius=size / 2)


def draw_tapped(view: View, joint: Joint, *frames: Frame) -> None:
    """The same holes in each frame; the first gets the sizes."""
    thread = joint.thread
    view.conventions += [
        TappedHole(view.flat(frame.point(*point)), thread.diameter, thread.core)
        for frame in frames
        for point in joint.points
    ]
    draw_holes(
        view, tapped_words(joint, len(frames) * len(joint.points)), thread.diameter, joint.points, frames[0]
    )


def draw_drilled(
    view: View, joint: Joint, frame: Frame = ORIGIN, counterbore: float = 0.0, depth: float = 0.0
) -> None:
    words = drilled_words(joint) + (note("\ncounterbore Ø{}", counterbore) if counterbore else note(""))
    words += note(", {} deep", depth) if depth else note("")
    draw_holes(view, words, joint.thread.clearance_hole, joint.points, frame)


def draw_reamed(view: View, joint: Joint) -> None:
    """For the fitted bolts of a coupling."""
    bolt, points = joint.thread.diameter, joint.points
    draw_holes(view, note(f"{len(points)} holes, reamed with\nthe mating flange"), bolt, points)
    view.diameter(bolt, frame=at(*points[0]), fit=fits.LOCATING.hole)


def draw_ribs(
    view: View, axis: str, datum: float, middles: Sequence[float], thickness: float, near: float
) -> None:
    """Evenly spaced, and seen edge on."""
    first, last = middles[0] - thickness / 2, middles[-1] - thickness / 2
    view.length(axis, datum, first, near)
    view.length(axis, first, first + thickness, near, "each" * (len(middles) > 1))
    view.length(axis, first, last, near, pitches=max(len(middles) - 1, 1))


def draw_hub_keyway(view: View, key: Key) -> None:
    """Seen along the shaft."""
    view.across("x", key.width / 2, key.top, fit=fits.KEY_IN_HUB.hole)
    view.centre_line("y")
    view.length("y", 0, key.top, key.width / 2)


def draw_keyways(drawing: Drawing, keyways: Sequence[Keyway], datum: float) -> None:
    """Their places on the main view, a slice for each angle, and one for the size of each key."""
    for keyway in keyways:
        start = keyway.position - keyway.key.length / 2
        drawing.views[0].chain("z", datum, start, start + keyway.key.length)
    by_angle = {round(keyway.angle % 360, 6): keyway for keyway in reversed(keyways)}
    for size in dict.fromkeys(replace(keyway.key, length=0) for keyway in keyways):
        alike = (each for each in keyways if replace(each.key, length=0) == size)
        own = min(alike, key=lambda each: each.angle % 360)
        key, title = own.key, "Keyways" + (", not at their true angle" if own.angle % 360 else "")
        view = drawing.slice("-z", own.position, title, ORIGIN.turned(own.angle))
        label = "each" * (len(keyways) > 1)
        view.across("x", key.width / 2, key.bottom, label, fits.KEY_IN_SHAFT.hole)
        view.length("y", -key.shaft / 2, key.bottom, label=label)
    for angle, keyway in reversed(by_angle.items()):
        if angle:
            view, radius = drawing.slice("-z", keyway.position), keyway.key.shaft / 2
            view.angle(ORIGIN.origin, (0, radius, 0), key_frame(keyway).point(y=keyway.key.bottom))
