"""From a design to a model. This is where the CAD kernel is first loaded."""

import hashlib
from collections.abc import Collection, Sequence
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, Any

from steamwright.assemblies.runner import NO_STORE, Store
from steamwright.cache import Cache
from steamwright.designs import Design, calculate
from steamwright.kinds import Measuring, Weighing, kind_named
from steamwright.sizing.errors import DesignError
from steamwright.sizing.sheet import Value, extended
from steamwright.version import VERSION, code_digest
from steamwright.workers import Workers

if TYPE_CHECKING:
    from steamwright.assemblies.machine import Machine
    from steamwright.assemblies.model import Model
    from steamwright.parts.part import Part, PartOrder

WEIGHINGS = 2


def _load_kernel(workers: Workers) -> None:
    try:
        workers.load_kernel()
    except ImportError as error:
        remedy = "Reinstall Steamwright"
        if "libGL" in str(error) or "libX" in str(error):
            remedy = "Install OpenGL: `apt-get install libgl1 libxrender1`, or `dnf install mesa-libGL`"
        raise DesignError("", f"the CAD kernel does not load ({error})", remedy) from None


class _Shop:
    """Builds each part once, and takes what it can from the cache."""

    def __init__(self, design: Design, workers: Workers, cache: Store) -> None:
        self._design, self._workers, self._cache = design, workers, cache
        self._made: dict[str, tuple[PartOrder[Any], Part]] = {}

    def parts(self, machine: "Machine", ids: Collection[str]) -> dict[str, "Part"]:
        """Made parts in the order of erection, then bought ones."""
        orders = [order for key, order in machine.orders.items() if key in ids]
        new = [order for order in orders if order.id not in self._made or self._made[order.id][0] != order]
        cached = {order.id: part for order in new if (part := self._cache.get(order.key))}
        wanted = [order for order in new if order.id not in cached]
        # The longest record is likely the longest work, which should not be left to the end.
        wanted.sort(key=lambda order: -len(repr(order.key)))
        for order, part in zip(wanted, _built(self._design, self._workers, wanted), strict=True):
            cached[order.id] = part
            self._cache.put(order.key, part)
        self._made |= {order.id: (order, cached[order.id]) for order in new}
        parts = (self._made[order.id][1] for order in orders)
        return {part.id: part for part in sorted(parts, key=lambda part: part.standard is not None)}


def _built(design: Design, workers: Workers, wanted: Sequence["PartOrder[Any]"]) -> list["Part"]:
    from steamwright.parts.part import KernelError, make

    try:
        return workers("Building parts", make, wanted)
    except KernelError as error:
        part_id, reason = error.args
        pins = ", ".join(design._keys.pin)
        remedy = (
            f"Ease the pins ({pins})"
            if pins
            else "Change the duty slightly, and report this design as a fault"
        )
        raise DesignError(
            part_id, f"this part cannot be built with these sizes: {reason}", remedy, design._file
        ) from None


def build_model(design: Design, workers: Workers, cache: bool, check: bool) -> "Model":
    sheet, record = calculate(design)
    _load_kernel(workers)
    from steamwright.assemblies import clash
    from steamwright.assemblies.handing import with_opposite_hands
    from steamwright.assemblies.model import Findings, Model, Title

    kind, output = kind_named(design.kind), design._keys.output
    store = Cache() if cache else NO_STORE
    machine, shop = kind.assemble(record), _Shop(design, workers, store)
    # What the masses decide can change them in turn, as ballast lengthens the piston rods.
    for _ in range(WEIGHINGS):
        if isinstance(kind, Weighing) and (
            masses := kind.weigh(record, machine, partial(shop.parts, machine))
        ):
            sheet, record = calculate(design, masses)
            machine = kind.assemble(record)
    parts = shop.parts(machine, machine.orders)
    found = kind.findings(sheet, record, machine, parts) if isinstance(kind, Measuring) else Findings()
    machine, parts = with_opposite_hands(machine, parts)
    identity = (
        code_digest(),
        VERSION,
        design.name,
        design._keys.model_dump(exclude={"pin"}),
        [(v.name, v.value, v.origin) for v in sheet.values()],
    )
    fingerprint = hashlib.sha256(repr(identity).encode()).hexdigest()[:10]
    mass = sum(parts[key].mass * quantity for key, quantity in machine.quantities().items())
    weighed = Value("mass", mass, "kg", "proposed", "the solids", "sum of volume·density", calculated=mass)
    clashes = clash.checks(machine, parts, workers, store) if check else ()
    sheet = extended(sheet, (weighed, *found.values), (*found.checks, *clashes))
    if isinstance(store, Cache):
        store.prune()
    outline = kind.outline(sheet, design._keys, record)
    return Model(
        sheet,
        parts,
        machine,
        Title(design.name, fingerprint, VERSION, output.units, output.projection, kind.HEADLINE),
        check,
        replace(outline, diagrams=(*outline.diagrams, *found.diagrams)),
        store,
    )
