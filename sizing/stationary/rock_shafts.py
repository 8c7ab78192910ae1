"""The positive drive of Corliss and drop valves: eccentrics, levers, links, and where each edge lies."""

import cmath
import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from steamwright.sizing.calculation import Calculation, Rule
from steamwright.sizing.cylinders.castings import FourValveCylinder
from steamwright.sizing.fasteners import fits
from steamwright.sizing.fasteners.fittings import Boss, Key, Keyway, Lever
from steamwright.sizing.frames import Array
from steamwright.sizing.linkage import UP, Beside, Body, Crank, Fixed, Joint, Linkage, Pinned, slider_crank
from steamwright.sizing.marine.basis import Basis
from steamwright.sizing.marine.gear import GearParts
from steamwright.sizing.running_gear.pins import Step, Stepped
from steamwright.sizing.slide_valve.laps import ENDS
from steamwright.sizing.slide_valve.motion import MEASURED
from steamwright.sizing.stationary.four_valves import RAMP_SHARE, SIDES, Rocking, cam_sizes
from steamwright.sizing.units import round_up
from steamwright.sizing.valves.eccentrics import EccentricRod, Sheave
from steamwright.sizing.valves.events import ANGLES, at_angle, crossing, from_crank_end
from steamwright.sizing.valves.four_valves import (
    Cam,
    CorlissBox,
    DropBox,
    ForkedSpindle,
    Lift,
    Lifted,
    Link,
    RockingValve,
    ValveBox,
    half_angle,
)

SEAL = 10.0  # degrees, by which a Corliss valve laps its port at the end of its swing


@dataclass(frozen=True)
class RockShaft:
    stage: str
    end: str
    box: ValveBox
    pivot: complex
    shaft: Stepped
    turn: float  # of the valve or cam, from the lever
    piece: RockingValve | Cam
    spindle: ForkedSpindle | None = None

    @property
    def name(self) -> str:
        return f"{self.stage}-{self.end}"


@dataclass(frozen=True, eq=False)
class RockingDrive:
    """Of all steam valves on one piston rod, or of all exhaust valves. The first is nearest the crank."""

    x: float
    sheave: Sheave
    phase: float
    rod: EccentricRod
    lever: Lever
    shafts: tuple[RockShaft, ...]
    links: tuple[Link, ...]
    linkage: Linkage

    @property
    def keyway(self) -> Keyway:
        return Keyway(self.sheave.key, self.x, self.phase)

    @property
    def reach(self) -> float:
        """Away from the cylinder's axis."""
        return max(abs(each.pivot.real) for each in self.shafts) + self.lever.length + self.lever.tip.diameter


def hub_half_width(gear: GearParts) -> float:
    """Of a lever's hub: as wide as the rod's fork with the head of its pin."""
    assert gear.rod
    return round_up(gear.rod.fork_gap / 2 + gear.rod.eye.width + 0.25 * gear.rod.eye.pin + 3, 1)


def least_lever(gear: GearParts, shaft: float) -> float:
    """So that the rod's fork passes the hub."""
    assert gear.rod
    return (shaft + gear.rod.eye.radius + gear.rod.top_depth) / 0.7


def _first_lever(pivot: complex, lever: float) -> tuple[complex, float, int]:
    """Its direction in mid swing, square to the rod; the rod's length; and the side on which they meet."""
    aside = math.asin(lever / abs(pivot))
    side = -1 if pivot.real > 0 else 1
    tip = pivot * math.cos(aside) * cmath.exp(1j * side * aside)
    return (tip - pivot) / abs(tip - pivot), round(abs(tip)), side


def _edges(swing: Array, between: tuple[float, float]) -> dict[str, tuple[float, Array]]:
    """For each end, the angle at which its valve opens, and the swing as that end sees it."""
    ends = {"head": swing, "crank": -from_crank_end(swing)}
    return {end: (round(at_angle(own, between[0] % 360), 1), own) for end, own in ends.items()}


def _degrees(direction: complex) -> float:
    return math.degrees(cmath.phase(direction / UP))


def _corliss(
    box: CorlissBox,
    breadth: float,
    port: float,
    shaft: float,
    edges: Mapping[str, tuple[float, Array]],
    end: str,
) -> tuple[RockingValve, float]:
    """The valve, and the direction of its face in mid swing. The port that it covers lies towards +Y."""
    half = half_angle(port, box.diameter)
    arc = math.ceil(max(2 * half + SEAL + edge - own.min() for edge, own in edges.values()))
    length = 2 * (box.half_length + box.back_cover.lowest) - 1
    valve = RockingValve(box.diameter, breadth, length, arc, Key(shaft, round_up(1.3 * shaft)))
    return valve, -90 + ENDS[end] * (arc / 2 - half - edges[end][0])


def _cam(
    box: DropBox, rocking: Rocking, side: str, end: str, edge: float, swing: Array, play: float
) -> tuple[Cam, ForkedSpindle]:
    valve, (radius, pin, thickness) = box.valve, cam_sizes(box.valve, rocking, side)
    lift = Lift(ENDS[end], edge, round(RAMP_SHARE * (swing.max() - edge), 1), valve.lift)
    hub, key = round_up(2 * rocking.shaft), Key(rocking.shaft, thickness)
    cam = Cam(lift, math.ceil(np.abs(swing).max()) + 1, radius, pin, thickness, hub, key)
    level = abs(box.axis(1)[0]) - radius - box.seat_distance
    fork = pin, thickness + 2 * play, round_up(cam.rim + valve.lift + 1, 1)
    return cam, ForkedSpindle(valve.spindle, valve.thread, round(0.6 * valve.height), level, *fork)


def _record_events(
    sheet: Calculation, side: str, edges: Mapping[str, tuple[float, Array]], rod_ratio: float
) -> None:
    crosshead = slider_crank(0.5, float(rod_ratio) / 2).paths(ANGLES)["crosshead"].imag
    pistons = {"head": crosshead[0] - crosshead, "crank": 1 - from_crank_end(crosshead[0] - crosshead)}
    for end, (edge, own) in edges.items():
        opens, shuts = (at_angle(pistons[end], crossing(own - edge, rising)) for rising in (True, False))
        found = {"cutoff": shuts} if side == "steam" else {"release": opens, "exhaust_closure": 1 - shuts}
        for name, share in found.items():
            sheet.result(f"events.{end}.{name}", Rule(share, "", MEASURED))


def rocking_drive(
    basis: Basis,
    gear: GearParts,
    rocking: Rocking,
    side: str,
    cylinders: Mapping[str, tuple[FourValveCylinder, float]],
) -> RockingDrive:
    """For cylinders at their levels, by their stages."""
    assert gear.rod
    first, x, diameter, eye = next(iter(cylinders)), rocking.planes[side], rocking.shaft, gear.rod.eye
    sheave, index, length = gear.sheaves[first], list(SIDES).index(side), float(rocking.lever)
    places = [
        (stage, end, box := casting.boxes[index], complex(*box.axis(ENDS[end])) + UP * float(level))
        for stage, (casting, level) in cylinders.items()
        for end in ("crank", "head")
    ]
    middle, rod_length, hand = _first_lever(places[0][3], length)

    def joints_for(phase: float) -> dict[str, Joint]:
        pinned = Pinned("sheave", rod_length, "pivot0", length, hand)
        return {"sheave": Crank(sheave.eccentricity, phase), "pivot0": Fixed(places[0][3]), "tip0": pinned}

    def swing_for(phase: float) -> Array:
        return np.angle(
            (Linkage(joints_for(phase), {}).paths(ANGLES)["tip0"] - places[0][3]) / middle, deg=True
        )

    between = rocking.open_between(side)
    phase = round(float(ANGLES[swing_for(0).argmax()]) - sum(between) / 2, 1) % 360
    basis.sheet.result(
        f"{first}.{side}_eccentric.angle", Rule(phase, "deg", MEASURED), note="ahead of the crank"
    )
    edges, joints = _edges(swing_for(phase), between), joints_for(phase)
    hub = Boss(diameter, round_up(2 * diameter), 2 * rocking.hub_half_width)
    tip = Boss(eye.pin, round_up(2 * eye.pin), gear.rod.fork_gap - 2 * basis.play)
    key = Key(diameter, hub.width)
    lever = Lever(length, hub, tip, round_up(0.6 * tip.width), key)
    bodies, shafts = {"rod": Body("sheave", "tip0")}, []
    for number, (stage, end, box, pivot) in enumerate(places):
        if number:
            joints |= {f"pivot{number}": Fixed(pivot), f"tip{number}": Beside("tip0", pivot - places[0][3])}
            bodies[f"link{number}"] = Body(f"tip{number - 1}", f"tip{number}")
        bodies[f"{stage}-{end}"], spindle = Body(f"pivot{number}", f"tip{number}"), None
        piece: RockingValve | Cam
        if isinstance(box, CorlissBox):
            port = cylinders[stage][0].barrel.passage
            piece, direction = _corliss(box, port.breadth, port.height, diameter, edges, end)
            start = piece.length / 2 - piece.key.length
            seat = start + piece.key.length / 2
        else:
            piece, spindle = _cam(box, rocking, side, end, *edges[end], basis.play)
            assert box.bonnet.lantern and box.bonnet.lantern.cross
            direction, start, seat = 90 * box.side, box.bonnet.lantern.cross.ends[0], 0.0
            shut = complex(box.side * box.seat_distance, pivot.imag)
            joints[f"valve{number}"] = Lifted(
                f"pivot{number}", f"tip{number}", middle, piece.lift, shut, box.side
            )
            bodies[f"{stage}-{end}-valve"] = Body(f"valve{number}")
        turn = round(direction - _degrees(middle), 1)
        keyways = Keyway(key, x, 0), Keyway(piece.key, seat, turn)
        step = Step(diameter, x + rocking.hub_half_width - start, fits.PIN_RUNNING.shaft)
        shafts.append(
            RockShaft(stage, end, box, pivot, Stepped(start, (step,), None, keyways), turn, piece, spindle)
        )
    for stage in cylinders:
        _record_events(basis.sheet.under(stage), side, edges, basis.rod_ratio)
    spans = (abs(b[3] - a[3]) for a, b in pairwise(places))
    links = tuple(Link(round(span, 3), eye, round_up(1.2 * eye.pin)) for span in spans)
    # The lever leans by its swing, and the crotch of the fork must pass its arm.
    fork = round_up(
        max(gear.rod.fork_depth, (lever.arm_widths[0] / 2 + gear.rod.top_depth / 2 + basis.room / 2) / 0.7)
    )
    rod = replace(gear.rod, length=rod_length, fork_depth=fork)
    return RockingDrive(x, sheave, phase, rod, lever, tuple(shafts), links, Linkage(joints, bodies))
