"""A whole locomotive. X is forward from the driving axle, Y to the left, and Z up from the rails."""

from dataclasses import dataclass

from steamwright.sizing.fasteners.fittings import Key, Keyway, Sleeve
from steamwright.sizing.frames import Frame, at
from steamwright.sizing.locomotive.boilers import Boiler
from steamwright.sizing.locomotive.chassis import Bogie, Ends
from steamwright.sizing.locomotive.cylinders import MountedCylinder, Steam
from steamwright.sizing.locomotive.duty import Duty
from steamwright.sizing.locomotive.fitting_sizes import Smokebox
from steamwright.sizing.locomotive.fittings import BentPipe, Grate, PumpDrive, Regulator, RodGuide
from steamwright.sizing.locomotive.frames import FramePlate, Suspension
from steamwright.sizing.locomotive.framing import Placed
from steamwright.sizing.locomotive.layout import RunningGear
from steamwright.sizing.locomotive.loads import Loads
from steamwright.sizing.locomotive.motion import CouplingRod
from steamwright.sizing.locomotive.planes import MIRROR, plane
from steamwright.sizing.locomotive.wheels import RIGHT, Track, Wheelset


@dataclass(frozen=True)
class ReturnCrank:
    """Brings the eccentrics of an outside gear back to the axle's line. In its wheel's coordinates."""

    radius: float
    levels: tuple[float, float]  # of the arm
    key: Key  # on the crank pin
    boss: float
    stub: float
    end: float
    keyways: tuple[Keyway, ...]


@dataclass(frozen=True)
class Wheels:
    driving: Wheelset
    coupled: Wheelset | None
    rear: Wheelset  # which may differ by the keyway for the pump
    return_cranks: dict[int, ReturnCrank]
    coupling_rods: tuple[tuple[CouplingRod, float, int], ...]
    coupling_plane: float
    balanced_share: float


@dataclass(frozen=True)
class FeedPump:
    drive: PumpDrive
    axle: float  # its x
    rise: float  # the direction in which it lies from that axle, in degrees above the forward one


@dataclass(frozen=True)
class Mountings:
    smokebox: Smokebox
    regulator: Regulator
    regulator_level: float  # along the boiler
    guide: RodGuide
    guide_level: float
    grate: Grate
    blast_level: float  # over the boiler's axis
    pipes: dict[str, tuple[BentPipe, Frame]]  # of the right side


@dataclass(frozen=True)
class Chassis:
    plate: FramePlate
    hung: Suspension
    stretchers: tuple[Placed, ...]
    ends: Ends
    bogie: Bogie | None
    weigh_bush: Sleeve
    span: tuple[float, float]  # the x of the frames' ends


@dataclass(frozen=True)
class Locomotive:
    duty: Duty
    track: Track
    steam: Steam
    cylinder: MountedCylinder
    running: RunningGear
    wheels: Wheels
    pump: FeedPump
    boiler: Boiler
    boiler_height: float
    mountings: Mountings
    chassis: Chassis
    loads: Loads

    @property
    def boiler_frame(self) -> Frame:
        return plane(self.loads.throat, self.boiler_height)

    @property
    def axles(self) -> tuple[float, ...]:
        """All of them, from the rear."""
        bogie = self.chassis.bogie
        front = [float(bogie.place + side * bogie.gear.wheelbase / 2) for side in (-1, 1)] if bogie else []
        return (*self.running.axles, *front)


def handed(side: int) -> Frame:
    """Parts that have a hand are made for the right side, and mirrored for the left."""
    return at() if side == RIGHT else MIRROR


def cylinder_frame(running: RunningGear, side: int = RIGHT) -> Frame:
    return (
        running.frame @ at(side * running.plane, 0, running.motion.cylinder_level) @ handed(side).turned(90)
    )
