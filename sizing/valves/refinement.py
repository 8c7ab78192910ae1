"""Refining a radial gear on its solved linkage, and finding a place for the weigh shaft of several."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from steamwright.sizing.frames import Array
from steamwright.sizing.linkage import LinkageError, Pose
from steamwright.sizing.valves.events import piston_travel
from steamwright.sizing.valves.radial_gears import GearType, Plan
from steamwright.sizing.valves.sketch import FRAME, WEIGH_SHAFT, Sketch
from steamwright.sizing.valves.slide_valves import Laps
from steamwright.sizing.valves.sweeps import Outline, swept

ANGLES = np.linspace(0, 360, 72, endpoint=False)
HALF = len(ANGLES) // 2
CHECKED_SETTINGS = (1, 0.5, 0, -0.5, -1)
CUTOFF_TOLERANCE, LEAD_TOLERANCE = 0.001, 0.002  # of the stroke; of lap and lead together
MOST_STEPS = 16
LEAST_BEND, MOST_BEND = 0.2, 2.2


@dataclass(frozen=True)
class Wish:
    """What a valve should do in full gear ahead."""

    lap_and_lead: float
    cutoff: float  # the mean of both ends
    head: Laps
    crank: Laps


def _opening(sketch: Sketch, plan: Plan) -> Array:
    """Of the head end, from mid-travel."""
    heights = sketch.linkage(1).paths(ANGLES)["valve"].imag
    return (heights - (heights[0] + heights[HALF]) / 2) * (1 if plan.inside_admission else -1)


def _cutoff(opening: Array, piston: Array, lap: float) -> float:
    closing = slice(int(opening[:HALF].argmax()), HALF + 1)
    return float(np.interp(-lap, -opening[closing], piston[closing]))


def _quadrature(wish: Wish, cutoff: float) -> float:
    """The amplitude at right angles to the crank that gives this cut-off, with endless rods."""
    cosine = 1 - 2 * min(max(cutoff, 0.05), 0.95)
    return ((wish.head.steam + wish.crank.steam) / 2 - wish.lap_and_lead * cosine) / math.sqrt(1 - cosine**2)


def turned_ahead(gear: GearType, plan: Plan) -> Plan:
    """With the sign of the gain for which the valve goes on opening after the dead centre."""
    opening = _opening(gear.sketch(plan), plan)
    return plan if opening[HALF // 2] > opening[-HALF // 2] else replace(plan, gain=-plan.gain)


def _even_bend(sketch: Sketch, plan: Plan, wish: Wish, later_at_head: float) -> float:
    """A guide's curve lowers the valve at mid-stroke, which can make both ends cut off alike."""
    if sketch.guide is None or sketch.guide.radius is None or sketch.guide.tail:
        return plan.bend
    slide = float(np.ptp(sketch.linkage(0).paths(ANGLES[::6])["fulcrum"].real)) / 2
    lowered = plan.ratio * slide**2 / (2 * sketch.length("valve-pin", "rocker-pin"))
    step = 0.45 * later_at_head * wish.lap_and_lead / lowered
    return min(max(plan.bend + (step if plan.inside_admission else -step), LEAST_BEND), MOST_BEND)


def refined(gear: GearType, plan: Plan, wish: Wish) -> Plan:
    """The rocking shaft's ratio sets the lead, which no notch changes; the gain then sets the cut-off."""
    piston = piston_travel(plan.site.connecting_rod / plan.site.crank_radius, ANGLES)
    for _ in range(MOST_STEPS):
        sketch = gear.sketch(plan)
        opening = _opening(sketch, plan)
        scale = wish.lap_and_lead / float(opening[0])
        head = _cutoff(scale * opening, piston, wish.head.steam)
        crank = _cutoff(-scale * np.roll(opening, HALF), 1 - np.roll(piston, HALF), wish.crank.steam)
        cutoff, bend = (head + crank) / 2, _even_bend(sketch, plan, wish, head - crank)
        is_even = abs(bend - plan.bend) < 0.015
        if is_even and abs(scale - 1) < LEAD_TOLERANCE and abs(cutoff - wish.cutoff) < CUTOFF_TOLERANCE:
            return plan
        more = _quadrature(wish, wish.cutoff) / max(_quadrature(wish, cutoff), 0.1 * wish.lap_and_lead)
        plan = replace(plan, ratio=plan.ratio * scale, gain=plan.gain * min(more, 1.5) ** 0.85, bend=bend)
    # Lengths are rounded to a tenth, which a very small gear feels.
    if abs(scale - 1) > 5 * LEAD_TOLERANCE or abs(cutoff - wish.cutoff) > 5 * CUTOFF_TOLERANCE:
        raise LinkageError("no tilt gives the cut-off")
    return plan


def all_poses(sketch: Sketch) -> dict[str, Pose]:
    """Through a turn in each of the checked settings, one after the other."""
    turns = [sketch.linkage(setting).poses(ANGLES[::3]) for setting in CHECKED_SETTINGS]
    return {
        body: Pose(
            *(np.concatenate([getattr(turn[body], part) for turn in turns]) for part in ("origin", "turn"))
        )
        for body in turns[0]
    }


def clear_of(outlines: Sequence[Outline], poses: dict[str, Pose], levels: Array, radius: float) -> Array:
    """At each level, the y beyond which a shaft of this radius passes the gear, but for what it drives."""
    own = (FRAME, WEIGH_SHAFT, "reach-rod", "lifting-link")
    others = [each for each in outlines if each.body not in own and each.name != "Trunnion arm"]
    ends = swept(others, poses)[:, ::2]
    points = ends[..., :1] + (ends[..., 1:] - ends[..., :1]) * np.linspace(0, 1, 5)
    reach = np.array([each.radius for each in others])[:, None, None] + radius
    squares = reach**2 - (points.imag - levels[:, None, None, None]) ** 2
    return np.asarray(np.where(squares > 0, points.real + np.sqrt(np.abs(squares)), 0).max(axis=(1, 2, 3)))
