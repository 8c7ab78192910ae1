"""The pieces of a radial valve gear, as they were fitted from its sketch."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from steamwright.assemblies.machine import Site
from steamwright.parts.fasteners import fittings
from steamwright.parts.part import Shape
from steamwright.parts.valves import members, stephenson
from steamwright.sizing.fasteners.fittings import HeadedPin, Key, Sleeve
from steamwright.sizing.frames import at
from steamwright.sizing.valves.members import Die, Member, Slide, Stud
from steamwright.sizing.valves.pieces import Piece, Reversed
from steamwright.sizing.valves.stephenson import WeighShaft

_BUILDERS: dict[type, Callable[[Any], Shape]] = {
    Member: members.member,
    Slide: members.slide,
    Die: members.die,
    Stud: members.stud,
    Sleeve: fittings.sleeve,
    HeadedPin: fittings.headed_pin,
    Key: fittings.key,
    WeighShaft: stephenson.weigh_shaft,
}


def _record(piece: Piece) -> Any:
    return piece.record.pin if isinstance(piece.record, Reversed) else piece.record


def part_names(gears: Mapping[str, Sequence[Piece]]) -> dict[tuple[str, Any], str]:
    """Pieces of one name that differ are told apart: pins by their length, others by their gears' names."""
    owners: dict[str, dict[Any, dict[str, None]]] = {}
    for owner, pieces in gears.items():
        for piece in pieces:
            owners.setdefault(piece.name, {}).setdefault(_record(piece), {})[owner] = None
    names = {}
    for name, kinds in owners.items():
        for record, users in kinds.items():
            mark = f"{record.length:g} long" if isinstance(record, HeadedPin | Sleeve) else "-".join(users)
            names[name, record] = name if len(kinds) == 1 else f"{mark} {name.lower()}"
    return names


def erect_piece(site: Site, piece: Piece, names: Mapping[tuple[str, Any], str]) -> None:
    """The site is the piece's body, with its XY in the gear's plane and its Z towards the spindle."""
    record, place = (
        _record(piece),
        site.on(at(piece.place.real, piece.place.imag, piece.layer).turned(piece.angle)),
    )
    if isinstance(piece.record, Reversed):
        place = place.on(at().facing("-z"))
    place.add(names[piece.name, record], _BUILDERS[type(record)], record)
    if isinstance(record, Member) and record.palm:
        place.fasten(record.palm.joint, record.palm.seat)
