"""From the sketch of a gear to its parts: members, bushes, pins, shafts and standards."""

import cmath
import math
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Any

import numpy as np

from steamwright.sizing.fasteners import fits
from steamwright.sizing.fasteners.fittings import HeadedPin, Key, Keyway, Sleeve
from steamwright.sizing.linkage import UP, LinkageError, Pose
from steamwright.sizing.materials import CAST_STEEL, MILD_STEEL
from steamwright.sizing.units import round_up
from steamwright.sizing.valves.members import Bar, Die, Groove, Hole, Jaws, Member, Palm, Slide, Span, Stud
from steamwright.sizing.valves.pieces import Piece, Reversed, Stock, hub_diameter
from steamwright.sizing.valves.sketch import FRAME, WEIGH_SHAFT, Arm, Guide, Link, Sketch, Standard
from steamwright.sizing.valves.spindles import Eye
from steamwright.sizing.valves.stephenson import WeighShaft, pin_collar
from steamwright.sizing.valves.sweeps import Outline

EVERYWHERE = (-math.inf, math.inf)
LEAST_BRACING_ANGLE = 20  # degrees between the two bars that hold a standard's boss


@dataclass(frozen=True)
class _Seat:
    """What a pin passes through."""

    body: str
    span: Span
    radius: float
    grips: bool = False  # the pin stays with it


def _about(layer: float, width: float) -> Span:
    return layer - width / 2, layer + width / 2


class Fitter:
    """`hand` is -1 for a gear that is seen from the other end of the shaft, and so mirrored."""

    def __init__(self, sketch: Sketch, stock: Stock, hand: int, poses: dict[str, Pose]) -> None:
        self.sketch, self.stock, self.hand, self.poses = sketch, stock, hand, poses
        self.layers, self.eye, self.play = stock.layers, stock.layers.eye, stock.layers.play
        self.pieces: list[Piece] = []
        self.outlines: list[Outline] = []
        self.keyways: dict[str, list[Keyway]] = {}
        self.seats: dict[str, list[_Seat]] = {}
        linkage = sketch.linkage(0)
        self._paths, self._poses = linkage.paths(0), linkage.poses(0)
        spindle = next(link.layer for link in sketch.links if "valve" in link.joints)
        self.seats["valve"] = [
            _Seat("valve", _about(spindle, stock.spindle.eye.width), stock.spindle.head_radius)
        ]

        for arm in sketch.arms:
            self._arm(arm)
        bored = [self._bore_link(link) for link in sketch.links]
        for link, holes in zip(sketch.links, bored, strict=True):
            self._link(link, holes)
        if sketch.guide:
            self._guide(sketch.guide)
        for body, name in sketch.shafts.items():
            self._shaft(body, name)
        for standard in sketch.standards:
            self._standard(standard)
        for joint, seats in self.seats.items():
            self._pin(joint, sorted(seats, key=lambda seat: seat.span))

    def _local(self, body: str, joint: str) -> complex:
        point = self._paths[joint][0]
        if body != FRAME:
            point = (point - self._poses[body].origin[0]) / self._poses[body].turn[0]
        return complex(round(point.real, 4) + 0.0, round(point.imag, 4) + 0.0)

    def _seen(self, point: complex) -> complex:
        return complex(self.hand * point.real + 0.0, point.imag)

    def _put(self, name: str, body: str, record: Any, place: complex, layer: float, angle: float = 0) -> None:
        self.pieces.append(Piece(name, body, record, self._seen(place), layer, angle))

    def _outline(
        self, name: str, body: str, member: Member, layer: float, holds: tuple[str, ...], turn: complex = 1
    ) -> None:
        def add(start: complex, end: complex, radius: float, span: Span) -> None:
            ends = self._seen(start) * turn, self._seen(end) * turn
            self.outlines.append(
                Outline(name, body, *ends, radius, (layer + span[0], layer + span[1]), holds)
            )

        for hole in member.holes:
            add(hole.centre, hole.centre, hole.diameter / 2, hole.span)
        for bar in member.bars:
            line, taper = bar.end - bar.start, bar.end_width - bar.start_width
            # A round end must not reach past the square one.
            ends = min(bar.start_width / 2 / abs(line), 0.5), max(1 - bar.end_width / 2 / abs(line), 0.5)
            for first, last in pairwise(np.linspace(*ends, 4 if taper else 2)):
                radius = (bar.start_width + taper * (first + last) / 2) / 2
                add(bar.start + first * line, bar.start + last * line, radius, _about(0, member.thickness))
        for fork in member.forks:
            for span in ((fork.gap / 2, fork.half_width), (-fork.half_width, -fork.gap / 2)):
                add(UP * fork.level, UP * fork.level, fork.diameter / 2, span)
                add(UP * fork.level, UP * (fork.root + fork.opens * fork.width / 2), fork.width / 2, span)
            bridge = UP * (fork.crotch - fork.opens * fork.thickness / 2)
            side = (fork.width - fork.thickness) / 2
            add(bridge - side, bridge + side, fork.thickness / 2, _about(0, 2 * fork.half_width))

    def _bushed(self, body: str, joint: str, layer: float, diameter: float = 0) -> Hole:
        """An eye of a member in this layer, with its bush."""
        eye, place = self.eye, self._local(body, joint)
        diameter = max(diameter, 2 * eye.radius)
        self.seats.setdefault(joint, []).append(_Seat(body, _about(layer, eye.width), diameter / 2))
        self._put("Gear bush", body, eye.bush, place, layer - eye.width / 2)
        return Hole(place, eye.bush.diameter, diameter, _about(0, eye.width), fits.PRESSED.hole)

    def _shaft_of(self, joint: str) -> float:
        return self.stock.weigh_shaft if joint == WEIGH_SHAFT else self.stock.shaft

    def _arm(self, arm: Arm) -> None:
        shaft, tip = self._shaft_of(arm.hub), self._bushed(arm.body, arm.tip, arm.layer)
        key, length = Key(shaft, self.eye.width), round(abs(tip.centre), 3)
        # An arm widens towards its hub and swings far, so a fork on it must be deeper.
        self.seats[arm.tip][-1] = replace(self.seats[arm.tip][-1], radius=0.6 * tip.diameter)
        hub = Hole(0j, shaft, hub_diameter(shaft), tip.span, fits.LOCATING.hole, key)
        bar = Bar(0j, UP * length, round_up(0.75 * hub.diameter), round_up(0.65 * tip.diameter))
        member = Member((hub, replace(tip, centre=UP * length)), (bar,), round_up(0.65 * self.eye.width))
        angle = round(math.degrees(cmath.phase(self._seen(tip.centre) / UP)), 4) + 0.0
        self.keyways.setdefault(arm.body, []).append(Keyway(key, arm.layer, angle))
        self._put(arm.name, arm.body, member, 0j, arm.layer, angle)
        self._put(
            "Weigh shaft key" if arm.hub == WEIGH_SHAFT else "Gear key", arm.body, key, 0j, arm.layer, angle
        )
        self._outline(arm.name, arm.body, member, arm.layer, (arm.hub, arm.tip), tip.centre / length / UP)

    def _in_order(self, link: Link) -> list[str]:
        return sorted(link.joints, key=lambda joint: self._local(link.body, joint).imag)

    def _bore_link(self, link: Link) -> dict[str, Hole]:
        joints = self._in_order(link)
        middle = round_up(self.stock.lever_depth / 0.85) if "valve-pin" in joints or link.on_strap else 0
        return {
            joint: self._bushed(link.body, joint, link.layer, middle if joint in joints[1:-1] else 0)
            for joint in joints[link.on_strap :]
            if joint not in link.forked
        }

    def _jaws(self, link: Link, joint: str, width: float) -> Jaws:
        mate = next(seat for seat in self.seats[joint] if seat.span[0] < link.layer < seat.span[1])
        eye, level = (
            self.stock.spindle.eye if joint == "valve" else self.eye,
            self._local(link.body, joint).imag,
        )
        gap, depth = eye.width + 2 * self.play, round_up(1.4 * mate.radius + self.stock.room / 2)
        diameter = round_up(max(1.8 * eye.pin, width + 2))
        jaws = Jaws(level, 1 if level else -1, eye.pin, diameter, gap, self.layers.jaw, depth, width)
        for side in (1, -1):
            span = _about(link.layer + side * (gap + jaws.thickness) / 2, jaws.thickness)
            self.seats[joint].append(_Seat(link.body, span, diameter / 2, grips=True))
        return jaws

    def _link(self, link: Link, holes: dict[str, Hole]) -> None:
        joints, strap, palm = self._in_order(link), self.stock.strap, None
        is_lever = len(joints) > 2 or link.on_strap
        thickness = self.stock.lever_thickness if is_lever else round_up(0.55 * self.eye.width)
        width = round_up((1.3 if is_lever else 1.1) * self.eye.pin)
        forks = {joint: self._jaws(link, joint, width) for joint in link.forked}
        nodes = []
        for joint in joints:
            if joint in forks:
                nodes.append((UP * forks[joint].root, width))
            elif joint in holes:
                is_middle = joint in joints[1:-1]
                nodes.append(
                    (holes[joint].centre, math.floor(0.85 * holes[joint].diameter) if is_middle else width)
                )
            else:
                assert strap is not None
                palm = Palm(UP * strap.pad_level, strap.pad_half_length, strap.width / 2, strap.rod_joint)
                nodes.append((palm.centre + UP * palm.joint.grip, strap.rod_depth))
        bars = tuple(Bar(a, b, first, second) for (a, first), (b, second) in pairwise(nodes))
        if any((bar.end - bar.start).imag < self.play for bar in bars):
            raise LinkageError(f"the {link.name.lower()} is too short for its ends")
        member = Member(tuple(holes.values()), bars, thickness, tuple(forks.values()), palm)
        self._put(link.name, link.body, member, 0j, link.layer)
        self._outline(link.name, link.body, member, link.layer, link.joints)
        if palm and strap:
            nuts, span = palm.centre + UP * palm.joint.top / 2, _about(0, strap.width)
            side = max(palm.half_length - palm.joint.top / 2, 0)
            bolts = [
                (complex(x, -strap.lug), complex(x, strap.lug), strap.bolt.reach)
                for x, _ in strap.joint.points
            ]
            for start, end, radius in (
                (0j, 0j, strap.outer_radius),
                *bolts,
                (nuts - side, nuts + side, palm.joint.top / 2),
            ):
                self.outlines.append(
                    Outline("Eccentric strap", link.body, start, end, radius, span, ("sheave",))
                )

    def _guide(self, guide: Guide) -> None:
        layers, pin, face = self.layers, HeadedPin(self.eye.pin, 0), self.layers.head_side
        groove = Groove(round_up(1.9 * pin.diameter), layers.groove_depth, guide.radius)
        neck = face - self.eye.width / 2 - self.play
        recess = (round_up(pin.head_diameter + 0.5), pin.head_height + self.play)
        die = Die(
            groove, round_up(1.25 * pin.diameter), pin.diameter, round_up(1.6 * pin.diameter), neck, *recess
        )
        self._put("Die block", "die", die, 0j, face)
        self.seats[guide.die].append(
            _Seat("die", (face - neck, face + groove.depth - recess[1]), die.neck / 2, True)
        )

        travel = float(np.abs(self.poses["die"].origin - self.poses["guide"].origin).max())
        half, wall = round_up(1.02 * travel + die.half_length), round_up(0.5 * pin.diameter)
        wall = max(wall, round_up((self.stock.shaft - groove.width) / 2 + 2))
        back, tail = layers.guide_back - face, None
        if guide.tail:
            eye = self._bushed("guide", guide.tail, layers.first)
            tail = replace(eye, centre=self._seen(eye.centre), span=(0, self.eye.width))
            span = (face, face + self.eye.width)
            self.outlines.append(
                Outline(guide.name, "guide", 0j, eye.centre, eye.diameter / 2, span, (guide.tail, guide.die))
            )
        keyway = next(
            (replace(each, position=each.position - face) for each in self.keyways.get("guide", [])), None
        )
        end = layers.outer + self.eye.width / 2
        if keyway is None:
            collar = pin_collar(self.stock.shaft)
            self._put("Trunnion collar", "guide", collar, 0j, layers.outer - self.eye.width / 2)
            end += collar.length - self.eye.width
        self._put(
            guide.name,
            "guide",
            Slide(groove, half, wall, back, self.stock.shaft, end + self.play - face, keyway, tail),
            0j,
            face,
        )
        for side in (1, -1):
            ends = (0j, groove.point(side * (half - groove.width / 4)))
            holds = (guide.die, guide.pivot)
            self.outlines.append(
                Outline(guide.name, "guide", *ends, groove.width / 2 + wall, (face, layers.guide_back), holds)
            )

    def _shaft(self, body: str, name: str) -> None:
        places, half = [each.position for each in self.keyways[body]], self.eye.width / 2 + self.play
        span, joint = (min(places) - half, max(places) + half), self.sketch.bodies[body].origin
        keyways = tuple(replace(each, position=each.position - span[0]) for each in self.keyways[body])
        self._put(name, body, WeighShaft(self.stock.shaft, 0, span[1] - span[0], keyways), 0j, span[0])
        self.outlines.append(Outline(name, body, 0j, 0j, self.stock.shaft / 2, span, (joint,), joint))

    def _boss(self, standard: Standard, joint: str) -> Hole:
        """It reaches along the shaft to whatever it locates."""
        layers, place, half = self.layers, self._local(FRAME, joint), self.eye.width / 2
        if joint in self.seats:
            span = (self.seats[joint][0].span[1] + self.play, standard.layer + layers.web / 2 + self.play)
            self.seats[joint].append(_Seat(FRAME, span, self.eye.radius, grips=True))
            bore, diameter, fit = self.eye.pin, round_up(1.9 * self.eye.pin), fits.LOCATING.hole
        else:
            span = (layers.guide_back + self.play, layers.outer - half - self.play)
            if joint == "rocking-shaft":
                hubs = [each.position for each in self.keyways["rocker"]]
                span = (min(hubs) + half + self.play, max(hubs) - half - self.play)
            shaft = self._shaft_of(joint)
            bush = Eye(shaft, math.floor(min(shaft, 0.45 * (layers.outer - half - layers.guide_back)))).bush
            what = "Weigh shaft" if joint == WEIGH_SHAFT else "Standard"
            for start in (span[0], span[1] - bush.length):
                self._put(f"{what} bush", FRAME, bush, place, start)
            bore, diameter, fit = bush.diameter, hub_diameter(shaft), fits.PRESSED.hole
        if joint == WEIGH_SHAFT:
            self._weigh_shaft_collars(span)
        return Hole(
            self._seen(place), bore, diameter, (span[0] - standard.layer, span[1] - standard.layer), fit
        )

    def _weigh_shaft_collars(self, boss: Span) -> None:
        collar = pin_collar(self.stock.weigh_shaft)
        starts = [boss[0] - self.play - collar.length]
        if self.keyways[WEIGH_SHAFT][0].position < boss[0]:
            starts.append(boss[1] + self.play)
        for start in starts:
            self._put("Weigh shaft collar", WEIGH_SHAFT, collar, 0j, start)
        self.outlines.append(
            Outline("Weigh shaft", WEIGH_SHAFT, 0j, 0j, collar.diameter / 2, EVERYWHERE, (), WEIGH_SHAFT)
        )

    def _standard(self, standard: Standard) -> None:
        """Each boss, from the lowest up, is braced to two points that are held already."""
        stock, joint = self.stock, self.stock.foot_joint
        holes = sorted(
            (self._boss(standard, each) for each in standard.pivots), key=lambda hole: hole.centre.imag
        )
        half, middle = (stock.girder[1] - stock.girder[0]) / 2, standard.side * sum(stock.girder) / 2
        palm = Palm(self._seen(complex(middle, stock.seat)), half, stock.foot_half_width, joint)
        width = math.floor(min(0.8 * min(hole.diameter for hole in holes), 0.7 * half))
        held = [
            palm.centre + complex(side * math.floor(half - 0.8 * width), joint.grip / 2) for side in (1, -1)
        ]
        bars = []
        for hole in holes:
            nearest, *others = sorted(held, key=lambda point: abs(point - hole.centre))
            angles = [
                abs(math.degrees(cmath.phase((each - hole.centre) / (nearest - hole.centre))))
                for each in others
            ]
            scores = [min(angle, 180 - angle, LEAST_BRACING_ANGLE) for angle in angles]
            bars += [
                Bar(point, hole.centre, width, width)
                for point in (nearest, others[scores.index(max(scores))])
            ]
            held.append(hole.centre)
        member = Member(tuple(holes), tuple(bars), self.layers.web, (), palm, CAST_STEEL)
        self._put(standard.name, FRAME, member, 0j, standard.layer)
        self._outline(standard.name, FRAME, member, standard.layer, standard.pivots)

    def _pin(self, joint: str, seats: list[_Seat]) -> None:
        """Its head is towards the standard, where there is least room, and a collar holds its other end."""
        if self.sketch.stud and joint == self.sketch.stud[1]:
            return self._stud(*self.sketch.stud, seats[0].span)
        body = next((seat.body for seat in seats if seat.grips), seats[-1].body)
        diameter = self.stock.spindle.eye.pin if joint == "valve" else self.eye.pin
        place, collar, (low, high) = (
            self._local(body, joint),
            pin_collar(diameter),
            (seats[0].span[0], seats[-1].span[1]),
        )
        pin = HeadedPin(diameter, round(high - low + collar.length, 3))
        name = "Spindle" if joint == "valve" else "Gear"
        if low > self.layers.standard:
            self._put(f"{name} pin", body, pin, place, low)
            self._put(f"{name} pin collar", body, collar, place, high)
            span = (low - pin.head_height, high + collar.length)
        else:
            self._put(f"{name} pin", body, Reversed(pin), place, high)
            self._put(f"{name} pin collar", body, collar, place, low - collar.length)
            span = (low - collar.length, high + pin.head_height)
        for first, second in pairwise(seats):
            if (gap := round(second.span[0] - first.span[1] - self.play, 3)) > self.play:
                piece = Sleeve(diameter, collar.diameter, gap, MILD_STEEL, bore_fit=fits.PIN_RUNNING.hole)
                self._put("Gear distance piece", body, piece, place, second.span[0] - gap)
        label = f"pin of the {body.replace('-', ' ')}"
        self.outlines.append(Outline(label, body, place, place, collar.diameter / 2, span, (), joint))
        return None

    def _stud(self, body: str, joint: str, eye: Span) -> None:
        socket, start, collar = self.stock.socket, self.stock.socket_layer, self.layers.collar
        assert socket is not None
        place, journal = self._local(body, joint), self.eye.width + self.play
        shoulder = collar.diameter
        root = round_up(max(1.2 * socket.bore, shoulder))
        stud = Stud(
            socket.bore, socket.depth, root, shoulder, eye[0] - start, self.eye.pin, journal + collar.length
        )
        self._put("Driving stud", body, stud, place, start)
        self._put("Gear pin collar", body, collar, place, eye[0] + journal)
        span = (start, eye[0] + stud.journal_length)
        self.outlines.append(Outline("Driving stud", body, place, place, shoulder / 2, span, (), joint))
