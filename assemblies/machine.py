"""A machine before any solid exists: its parts, their places in rigid bodies, and how the bodies move."""

import re
from collections import Counter
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import chain, count
from typing import Any, TypeVar

import numpy as np
from numpy.typing import ArrayLike

from steamwright.parts.drawing import Drawing, View
from steamwright.parts.fasteners import fittings, hardware
from steamwright.parts.part import PartOrder, Shape
from steamwright.sizing.fasteners.fittings import Sleeve
from steamwright.sizing.fasteners.joints import Fastening, Joint
from steamwright.sizing.fasteners.threads import Thread
from steamwright.sizing.frames import ORIGIN, Array, Frame
from steamwright.sizing.linkage import Body, Crank, Fixed, Linkage

Record = TypeVar("Record")

_FASTENERS = {
    Fastening.STUD: ("stud", hardware.stud),
    Fastening.SCREW: ("bolt", hardware.bolt),
    Fastening.BOLT: ("bolt", hardware.bolt),
    Fastening.SUNK_SCREW: ("screw", hardware.cheese_head_screw),
}


@dataclass(frozen=True)
class Instance:
    name: str
    part: str
    body: str
    frame: Frame  # in its body
    is_drawn: bool = True  # of a crowd of like parts, drawings and pictures show only a few


@dataclass(frozen=True)
class Motion:
    """One way of running. Each linkage moves the bodies that it names, with its prefix before each name."""

    name: str
    label: str  # as in "no parts foul ..."
    linkages: Sequence[tuple[str, Linkage]]
    direction: int = 1  # of the input shaft; 0 for a setting that is checked, but does not drive

    def poses(self, angles: ArrayLike) -> dict[str, Array]:
        """For each moving body, a 4 × 4 matrix at each angle of the input shaft."""
        return {
            prefix + body: pose.matrices()
            for prefix, linkage in self.linkages
            for body, pose in linkage.poses(angles).items()
        }


def turning(*bodies: str, rate: float = 1.0, line: Frame = ORIGIN, phase: float = 0.0) -> tuple[str, Linkage]:
    """For a `Motion`: bodies that only turn, about the X of their line."""
    on_shaft = dict.fromkeys(bodies, Body("axis", "mark"))
    return "", Linkage({"axis": Fixed(0j), "mark": Crank(1)}, on_shaft, phase, rate=rate, plane=line)


@dataclass(frozen=True, eq=False)
class Arrangement:
    """A drawing of some of the bodies, or of all. It gets its balloons and overall sizes when it is drawn."""

    id: str
    name: str
    drawing: Drawing
    bodies: frozenset[str] | None = None
    angle: float = 0.0  # of the input shaft
    quantity: int = 1
    uncut: Mapping[View, Collection[str]] = field(default_factory=dict)  # bodies that a section leaves whole

    def holds(self, instance: Instance) -> bool:
        return self.bodies is None or instance.body in self.bodies


def general_arrangement(drawing: Drawing, uncut: Mapping[View, Collection[str]] | None = None) -> Arrangement:
    return Arrangement("assembly", "General arrangement", drawing, uncut=uncut or {})


def sub_assembly(
    name: str, drawing: Drawing, *bodies: str, angle: float = 0.0, quantity: int = 1
) -> Arrangement:
    return Arrangement(
        f"assembly-{slug(name)}", f"{name}, assembled", drawing, frozenset(bodies), angle, quantity
    )


@dataclass(frozen=True)
class Machine:
    orders: Mapping[str, PartOrder[Any]]
    instances: tuple[Instance, ...]
    motions: tuple[Motion, ...]  # the first gives the pose at rest
    arrangements: tuple[Arrangement, ...] = ()

    def placements(self, angles: ArrayLike = 0.0, motion: Motion | None = None) -> Array:
        """Where every instance is, as [angle, instance, 4, 4]."""
        angles = np.atleast_1d(np.asarray(angles, float))
        poses = (motion or self.motions[0]).poses(angles) if self.motions else {}
        placements = np.tile(self._frames, (len(angles), 1, 1, 1))
        bodies = np.array([each.body for each in self.instances])
        for body, pose in poses.items():
            placements[:, bodies == body] = pose[:, None] @ self._frames[bodies == body]
        return placements

    @cached_property
    def _frames(self) -> Array:
        return np.array([each.frame.matrix for each in self.instances])

    def bodies(self) -> dict[str, list[Instance]]:
        found: dict[str, list[Instance]] = {}
        for instance in self.instances:
            found.setdefault(instance.body, []).append(instance)
        return found

    def quantities(self) -> Counter[str]:
        return Counter(instance.part for instance in self.instances)


def slug(words: str) -> str:
    return re.sub(r"[^a-z0-9]+", "-", words.lower()).strip("-")


def _namings(order: PartOrder[Any]) -> Iterator[PartOrder[Any]]:
    """A pin can make two parts differ that are otherwise one, such as the collars of two equal shafts."""
    yield order
    name = order.name[0].lower() + order.name[1:] if order.name[1:2].islower() else order.name
    for word in chain(("Second", "Third"), (f"No. {number}" for number in count(4))):
        yield replace(order, id=f"{slug(word)}-{order.id}", name=f"{word} {name}")


@dataclass
class Erector:
    """Collects a machine, part by part."""

    _orders: dict[str, PartOrder[Any]] = field(default_factory=dict)
    _places: list[tuple[str, str, Frame, bool]] = field(default_factory=list)

    def body(self, name: str, frame: Frame = ORIGIN) -> "Site":
        return Site(self, name, frame)

    def put(self, order: PartOrder[Any], body: str, frame: Frame, is_drawn: bool = True) -> None:
        own = next(each for each in _namings(order) if self._orders.setdefault(each.id, each) == each)
        self._places.append((own.id, body, frame, is_drawn))

    def machine(self, *motions: Motion, arrangements: Iterable[Arrangement] = ()) -> Machine:
        totals, seen = Counter(part for part, *_ in self._places), Counter[str]()
        instances = []
        for part, body, frame, is_drawn in self._places:
            seen[part] += 1
            name = part if totals[part] == 1 else f"{part}_{seen[part]}"
            instances.append(Instance(name, part, body, frame, is_drawn))
        return Machine(self._orders, tuple(instances), motions, tuple(arrangements))


@dataclass(frozen=True)
class Site:
    """A frame in a rigid body, on which parts are put. A part's id is its name in lower case."""

    erector: Erector
    body: str
    frame: Frame
    is_drawn: bool = True

    def on(self, frame: Frame) -> "Site":
        return replace(self, frame=self.frame @ frame)

    def add(
        self, name: str, builder: Callable[[Record], Shape], record: Record, frame: Frame = ORIGIN
    ) -> None:
        if name.startswith(" "):  # the word that begins it, such as a stage, is empty
            name = name[1].upper() + name[2:]
        self.erector.put(
            PartOrder(slug(name), name, builder, record), self.body, self.frame @ frame, self.is_drawn
        )

    def sleeve(self, name: str, piece: Sleeve, frame: Frame = ORIGIN) -> None:
        self.add(name, fittings.sleeve, piece, frame)

    def nut(self, thread: Thread, frame: Frame = ORIGIN) -> None:
        self.add(f"{thread.designation} nut", hardware.nut, thread, frame)

    def fasten(self, joint: Joint, frame: Frame = ORIGIN) -> None:
        """Put a fastener in each hole of a joint."""
        kind, builder = _FASTENERS[joint.fastening]
        name = f"{joint.thread.designation} x {joint.fastener.length:g} {kind}"
        for x, y in joint.points:
            start = frame.moved(x, y, joint.start)
            self.add(name, builder, joint.fastener, start if joint.has_nut else start.facing("-z"))
            if joint.has_nut:
                self.nut(joint.thread, frame.moved(x, y, joint.grip))
