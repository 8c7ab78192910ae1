"""Whole machines as the parts of a larger one: moved, mirrored, named and joined."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import Any

from steamwright.assemblies.carried_views import carried
from steamwright.assemblies.machine import Arrangement, Erector, Machine, Motion, slug
from steamwright.parts.part import PartOrder
from steamwright.sizing.frames import ORIGIN, Frame
from steamwright.sizing.linkage import Linkage

# An instance in a mirrored frame stands for its part's mirror image, until `handing` has seen the solid.
MIRROR = Frame(y=(0.0, -1.0, 0.0))
_ALONG_AXIS = Frame(x=(-1.0, 0.0, 0.0))


def is_mirrored(frame: Frame) -> bool:
    (a, b, c), (d, e, f), (g, h, i) = frame.x, frame.y, frame.z
    return a * (e * i - f * h) - b * (d * i - f * g) + c * (d * h - e * g) < 0


def _motions(machine: Machine, change: Callable[[Linkage], Linkage]) -> tuple[Motion, ...]:
    return tuple(
        replace(motion, linkages=[(prefix, change(each)) for prefix, each in motion.linkages])
        for motion in machine.motions
    )


def _redrawn(arrangement: Arrangement, frame: Frame) -> Arrangement:
    drawing = carried(arrangement.drawing, frame.matrix)
    views = dict(zip(arrangement.drawing.views, drawing.views, strict=True))
    return replace(
        arrangement, drawing=drawing, uncut={views[old]: own for old, own in arrangement.uncut.items()}
    )


def moved(machine: Machine, frame: Frame) -> Machine:
    """Into a frame, which may be a mirrored one."""
    moving = set(machine.motions[0].poses(0)) if machine.motions else set()
    # A body's pose must stay a true turn. A mirror along its axis passes through that, to the body's parts.
    passed_on = _ALONG_AXIS if is_mirrored(frame) else ORIGIN
    instances = tuple(
        replace(each, frame=(passed_on if each.body in moving else frame) @ each.frame)
        for each in machine.instances
    )
    motions = _motions(machine, lambda each: replace(each, plane=frame @ each.plane @ passed_on))
    arrangements = tuple(_redrawn(each, frame) for each in machine.arrangements)
    return Machine(machine.orders, instances, motions, arrangements)


def turning_backwards(machine: Machine) -> Machine:
    return replace(machine, motions=_motions(machine, lambda each: replace(each, rate=-each.rate)))


def as_group(machine: Machine, prefix: str, title: str = "", quantity: int = 1) -> Machine:
    """Its bodies take the prefix, and its general arrangement the title. With none it loses its drawings."""
    instances = tuple(replace(each, body=prefix + each.body) for each in machine.instances)
    motions = tuple(
        replace(motion, linkages=[(prefix + own, each) for own, each in motion.linkages])
        for motion in machine.motions
    )
    arrangements = []
    for each in machine.arrangements if title else ():
        if each.bodies is None:
            each = replace(each, id=f"assembly-{slug(title)}", name=f"{title}, assembled")
        bodies = frozenset(prefix + body for body in each.bodies or machine.bodies())
        uncut = {view: [prefix + body for body in own] for view, own in each.uncut.items()}
        arrangements.append(replace(each, bodies=bodies, uncut=uncut, quantity=quantity * each.quantity))
    return Machine(machine.orders, instances, motions, tuple(arrangements))


def qualified(name: str, word: str) -> str:
    """
    >>> qualified("Rod gland", "Left-hand"), qualified("HP cylinder", "Left-hand")
    ('Left-hand rod gland', 'Left-hand HP cylinder')
    """
    return f"{word} {name if name[1:2].isupper() else name[0].lower() + name[1:]}"


def _renamed(order: PartOrder[Any], word: str, taken: Mapping[str, PartOrder[Any]]) -> PartOrder[Any]:
    while taken.get(order.id, order) != order:
        name = qualified(order.name, word)
        order = replace(order, id=slug(name), name=name)
    return order


def joined(machines: Sequence[tuple[str, Machine]], first_drawings: Sequence[Arrangement] = ()) -> Machine:
    """Like parts are shared. One whose id is taken by another gets its machine's word before its name.

    The first machine has all the motions. One that lacks some of them moves in those as in its first.
    """
    erector, taken = Erector(), dict[str, PartOrder[Any]]()
    for word, machine in machines:
        orders = {key: _renamed(order, word, taken) for key, order in machine.orders.items()}
        taken |= {order.id: order for order in orders.values()}
        for each in machine.instances:
            erector.put(orders[each.part], each.body, each.frame, each.is_drawn)
    driven = [machine.motions for _, machine in machines if machine.motions]
    motions = []
    for motion in driven[0]:
        alike = (next((each for each in own if each.name == motion.name), own[0]) for own in driven)
        motions.append(replace(motion, linkages=[linkage for each in alike for linkage in each.linkages]))
    drawings = [*first_drawings, *(each for _, machine in machines for each in machine.arrangements)]
    return erector.machine(*motions, arrangements=drawings)
