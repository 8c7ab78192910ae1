"""What a builder returns, and the finished part."""

import pickle
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, Generic, TypeVar

import cadquery as cq

from steamwright.parts.annotations import Note
from steamwright.parts.drawing import Drawing, Making
from steamwright.parts.mesh import Mesh, mesh_of
from steamwright.parts.solids import placed, proved_volume
from steamwright.sizing.frames import Frame, at
from steamwright.sizing.materials import Material

Record = TypeVar("Record")


class KernelError(RuntimeError):
    """The CAD kernel did not deliver one valid solid. Its arguments are the part's id and the reason."""


@dataclass(frozen=True)
class Template:
    """An outline to cut out at full size and work the part to. Without a name it takes the part's id."""

    name: str
    face: cq.Shape  # in the XY plane


@dataclass(frozen=True)
class Gasket:
    """The jointing under what is bolted to a part. It is too thin to be a solid of the machine."""

    name: str  # of what it lies under
    face: cq.Shape  # in the XY plane


@dataclass(frozen=True)
class Shape:
    solid: cq.Shape
    material: Material
    making: Making = Making.BOUGHT
    drawing: Drawing = field(default_factory=Drawing)
    standard: str | None = None  # the designation of a bought part
    flat: Frame | None = None  # the plane in which a flat part is cut out
    stock: Note | None = None  # where the part's bounds do not tell
    gaskets: tuple[Gasket, ...] = ()
    templates: tuple[Template, ...] = ()
    likeness: cq.Shape | None = None  # what pictures show of a part with countless features
    mesh_tolerance: float | None = None  # mm, where the usual one is too coarse, as beside a gear's backlash
    mesh: Mesh | None = None  # where a formula gives it
    either_hand: bool = False  # it serves for its own mirror image in Y, as a ring with a slanted cut does


@dataclass(frozen=True)
class PartOrder(Generic[Record]):
    """All that is needed to build a part, in any process."""

    id: str
    name: str
    builder: Callable[[Record], Shape]
    record: Record

    @property
    def key(self) -> object:
        """Its `repr` is the same in every process."""
        record = self.record.key if isinstance(self.record, PartOrder) else self.record
        return self.id, self.name, self.builder.__module__, self.builder.__qualname__, record


@dataclass(frozen=True, eq=False)
class Part:
    id: str
    name: str
    solid: cq.Solid = field(repr=False)
    material: Material
    mass: float  # kg
    standard: str | None
    mesh: Mesh = field(repr=False)
    making: Making = field(repr=False)
    drawing: Drawing = field(repr=False)
    flat: Frame | None = field(repr=False)
    stock: Note | None = field(repr=False)
    gaskets: tuple[Gasket, ...] = field(repr=False)
    templates: tuple[Template, ...] = field(repr=False)
    drawn_mesh: Mesh = field(repr=False)  # the same mesh, unless the part has a likeness
    either_hand: bool = field(default=False, repr=False)

    def __getstate__(self) -> dict[str, Any]:
        """A solid is slow to pack and unpack, and most work needs only the mesh. So it travels packed."""
        state = dict(self.__dict__)
        solid = state.pop("solid", None)
        if "_packed" not in state:
            self.__dict__["_packed"] = state["_packed"] = pickle.dumps(solid)
        return state

    if not TYPE_CHECKING:  # which would take any misspelt name for an attribute

        def __getattr__(self, name: str) -> cq.Solid:
            if name != "solid" or "_packed" not in self.__dict__:
                raise AttributeError(name)
            return self.__dict__.setdefault("solid", pickle.loads(self.__dict__["_packed"]))

    def cut_outs(self) -> dict[str, cq.Shape]:
        """The gaskets and templates, by the names of their files."""
        faces = {f"{each.name} gasket": each.face for each in self.gaskets}
        faces |= {each.name: each.face for each in self.templates}
        return {"-".join([self.id, *name.split()]): face for name, face in faces.items()}


def make(order: PartOrder[Any]) -> Part:
    """Build a part and mesh it. Booleans fail silently, so the result is inspected."""
    try:
        shape = order.builder(order.record)
        solids = shape.solid.Solids()
    except Exception as error:  # the kernel's exceptions share no base but this
        raise KernelError(order.id, f"{type(error).__name__}: {error}") from error
    if len(solids) != 1:
        raise KernelError(order.id, f"it comes out in {len(solids)} pieces")
    solid = solids[0]
    if not solid.wrapped.Location().IsIdentity():
        solid = placed(solid, at(1e-12)).Solids()[0]
    proved = proved_volume(shape.solid)
    volume = proved or solid.Volume()
    if volume <= 0 or not (proved or solid.isValid()):
        raise KernelError(order.id, "its solid is not valid")
    mesh = shape.mesh or mesh_of(solid, shape.mesh_tolerance)
    if not mesh.is_closed:
        raise KernelError(order.id, "its surface is not closed")
    mass = shape.material.mass(volume)
    return Part(
        order.id,
        order.name,
        solid,
        shape.material,
        mass,
        shape.standard,
        mesh,
        shape.making,
        shape.drawing,
        shape.flat,
        shape.stock,
        shape.gaskets,
        shape.templates,
        mesh if shape.likeness is None else mesh_of(shape.likeness),
        shape.either_hand,
    )
