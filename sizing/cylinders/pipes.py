"""Flanged branches, bosses and receiver pipes."""

from dataclasses import dataclass, replace

from steamwright.sizing.fasteners.joints import Joint
from steamwright.sizing.fasteners.pipe_threads import PipeThread
from steamwright.sizing.frames import Frame, Point, Point2


@dataclass(frozen=True)
class Flange:
    bore: float
    joint: Joint

    @property
    def radius(self) -> float:
        return self.joint.rim

    @property
    def cast_thickness(self) -> float:
        """On the casting, where the studs are."""
        return self.joint.thread.tapped_depth + 2


@dataclass(frozen=True)
class Branch:
    """A drilled boss or a flanged branch. Its frame lies in the outer face, with Z pointing out."""

    name: str
    face: Frame
    bore: float
    wall: float
    depth: float  # to where the hole meets the space that it serves
    flange: Flange | None = None
    socket: PipeThread | None = None  # tapped in a head on the boss's end

    @property
    def head(self) -> tuple[float, float]:
        """Its diameter and length."""
        if self.flange:
            return 2 * self.flange.radius, self.flange.cast_thickness
        return (self.socket.across_flats + 2, self.socket.length + 2) if self.socket else (0, 0)

    def taking(self, mount: Flange | PipeThread) -> "Branch":
        """A boss, lengthened by a head for what is mounted on it."""
        headed = replace(self, flange=mount) if isinstance(mount, Flange) else replace(self, socket=mount)
        length = headed.head[1]
        return replace(headed, face=self.face.moved(z=length), depth=self.depth + length)


@dataclass(frozen=True)
class Pipe:
    """A header along X at y = 0, with a leg down to each flange. The outer legs are bends."""

    flange: Flange
    wall: float
    bend_radius: float
    legs: tuple[Point2, ...]  # (x, y) of the flange faces, by rising x; every y is negative

    @property
    def branch_narrowing(self) -> float:
        """A middle leg carries half the steam, and loses this much radius on its way to the header."""
        return self.flange.bore / 8


@dataclass(frozen=True)
class Conduit:
    """A pipe with square bends, from the face of one branch to that of another."""

    ends: tuple[tuple[Flange, Frame], tuple[Flange, Frame]]  # Z points into the pipe
    corners: tuple[Point, ...]
    wall: float
    bend_radius: float
    tee: Branch | None = None  # from a drum in which the steam of both ends meets

    @property
    def bore(self) -> float:
        return self.ends[0][0].bore

    @property
    def points(self) -> tuple[Point, ...]:
        return self.ends[0][1].origin, *self.corners, self.ends[1][1].origin
