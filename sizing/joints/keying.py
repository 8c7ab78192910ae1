"""From a torque to a hub on its shaft, or from a force to a cotter joint."""

from dataclasses import dataclass
from typing import Annotated, Literal

from steamwright.sizing.calculation import Calculation
from steamwright.sizing.inputs import Given, needed, unused
from steamwright.sizing.joints.cotters import CotterJoint, size_cotter_joint
from steamwright.sizing.joints.hubs import KeyForm, Seat, size_keyed_seat, size_tight_seat


@dataclass(frozen=True)
class KeyWishes:
    form: Literal[KeyForm, "cotter", "shrink", "press"] = "sunk"
    torque: Annotated[float, Given("N m", 1, 4e5)] | None = None
    key_sizes: Literal["rule", "table"] | None = None
    force: Annotated[float, Given("N", 500, 3e6)] | None = None
    gibs: Annotated[int, Given("", 0, 2)] | None = None


def size_keyed_joint(sheet: Calculation, wishes: KeyWishes) -> Seat | CotterJoint:
    form = wishes.form
    if form == "cotter":
        why = "a cotter joint carries a force along its rods"
        unused(wishes, why, "torque", "key_sizes")
        return size_cotter_joint(sheet, needed(wishes.force, "force", '"5000 kgf"', why), wishes.gibs or 0)
    why = "a hub carries a torque"
    unused(wishes, why, "force", "gibs")
    torque = needed(wishes.torque, "torque", '"12000 kgf cm"', why)
    if form in ("tangential", "shrink", "press"):
        unused(wishes, "the book's table has only sunk, flat and saddle keys", "key_sizes")
    if form == "shrink" or form == "press":
        return size_tight_seat(sheet, form == "shrink", torque)
    return size_keyed_seat(sheet, form, torque, wishes.key_sizes == "table")
