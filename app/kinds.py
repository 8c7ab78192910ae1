"""The table of kinds. A kind is a module that has what `Kind` lists, or a `SmallKind` called `KIND`."""

from collections.abc import Mapping
from importlib import import_module
from typing import TYPE_CHECKING, Any, Protocol, cast, runtime_checkable

from steamwright.keys import CommonKeys
from steamwright.sizing.calculation import Calculation
from steamwright.sizing.errors import DesignError, suggest
from steamwright.spelling import meant

if TYPE_CHECKING:
    from steamwright.assemblies.machine import Machine
    from steamwright.assemblies.model import Findings, PartsOf
    from steamwright.parts.part import Part
    from steamwright.sizing.outline import Outline
    from steamwright.sizing.sheet import Sheet

KINDS = {
    # Ships
    "marine-engine": "steamwright.marine_engine",
    "slide-valve": "steamwright.slide_valve",
    "propeller": "steamwright.propeller",
    "shaft-line": "steamwright.shaft_line",
    "surface-condenser": "steamwright.surface_condenser",
    "ship": "steamwright.ship",
    # Stationary engines, and parts of engines
    "stationary-engine": "steamwright.stationary_engine",
    "piston": "steamwright.engine_parts.piston",
    "crosshead": "steamwright.engine_parts.crosshead",
    "connecting-rod": "steamwright.engine_parts.connecting_rod",
    "crankshaft": "steamwright.engine_parts.crankshaft",
    "eccentric": "steamwright.engine_parts.eccentric",
    "flywheel": "steamwright.engine_parts.flywheel",
    "cylinder": "steamwright.engine_parts.cylinder",
    "stuffing-box": "steamwright.engine_parts.stuffing_box",
    # Railways
    "boiler-shell": "steamwright.railway.boiler_shell",
    "locomotive": "steamwright.railway.locomotive",
    "wheelset": "steamwright.railway.wheelset",
    "leaf-spring": "steamwright.railway.leaf_spring",
    # Transmission
    "gear-pair": "steamwright.gear_pair",
    "gear-train": "steamwright.gear_train",
    "shaft": "steamwright.elements.shaft",
    "coupling": "steamwright.elements.coupling",
    "bearing": "steamwright.elements.bearing",
    "belt-drive": "steamwright.elements.belt_drive",
    "rope-drive": "steamwright.elements.rope_drive",
    "friction-drive": "steamwright.elements.friction_drive",
    "hoist": "steamwright.elements.hoist",
    # Joints, pipes and springs
    "riveted-seam": "steamwright.elements.riveted_seam",
    "bolt": "steamwright.elements.bolt",
    "keyed-joint": "steamwright.elements.keyed_joint",
    "pipe": "steamwright.elements.pipe",
    "valve": "steamwright.elements.valve",
    "spring": "steamwright.elements.spring",
}


class Kind(Protocol):
    TITLE: str
    SUMMARY: str
    TEMPLATE: str  # a commented design that builds
    HEADLINE: tuple[str, ...]  # the values that describe it in brief, where it has them
    Keys: type[CommonKeys]

    def size(self, sheet: Calculation, keys: Any, written: Mapping[str, Any]) -> Any:
        """Fill the sheet and return the machine's record. Loads no CAD."""

    def assemble(self, record: Any) -> "Machine": ...

    def outline(self, sheet: "Sheet", keys: Any, record: Any) -> "Outline":
        """The report's duty, headings and diagrams. It is asked for only by a build."""


@runtime_checkable
class Weighing(Protocol):
    """What a kind has besides, if it needs the masses of its solids."""

    def weigh(self, record: Any, machine: "Machine", parts_of: "PartsOf") -> Mapping[str, float]:
        """For `Calculation.weighed`. If there are any, the machine is sized again before it is built."""


@runtime_checkable
class Measuring(Protocol):
    """What a kind has besides, if it reports what only its solids can tell."""

    def findings(
        self, sheet: "Sheet", record: Any, machine: "Machine", parts: Mapping[str, "Part"]
    ) -> "Findings": ...


def kind_named(name: object) -> Kind:
    known = f"The kinds are: {', '.join(KINDS)}"
    if name is None:
        raise DesignError("kind", "this key is missing", f'Add a line such as kind = "{next(iter(KINDS))}"')
    if not isinstance(name, str) or (own := meant(name, KINDS)) is None:
        raise DesignError("kind", f"{name!r} is not a kind of machine", suggest(str(name), KINDS, known))
    module = import_module(KINDS[own])
    return cast(Kind, getattr(module, "KIND", module))
