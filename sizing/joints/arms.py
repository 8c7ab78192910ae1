"""A flat lever on a square: the handle of a cock, or the arm that loads a spring."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Arm:
    """It lies on z = 0, with its square on Z and its tip on +X. With no length it is a washer."""

    square: float
    hub: float  # its diameter
    thickness: float
    length: float
    tip: float  # its diameter
    eye: float = 0.0
