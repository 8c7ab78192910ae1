"""The proof that a machine goes together and turns: no two parts overlap, and none floats.

It works on meshes, because the kernel's own intersection is ten times slower. Boxes sort out the pairs
that are near, and each pair of parts is intersected once for each relative pose that it takes.
A large part that meets many others, as a tube plate does, is first cut into pieces, each with its own few.
Each mesh is sunk into its solid by its own tolerance, so that the facets of faces that fit do not cross.
"""

import atexit
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import product

import numpy as np
import shapely
from manifold3d import Manifold
from manifold3d import Mesh as RawMesh
from numpy.typing import NDArray

from steamwright.assemblies.machine import Machine
from steamwright.assemblies.runner import NO_STORE, Runner, Store, run_here
from steamwright.parts.mesh import Floats, Indices
from steamwright.parts.part import Part
from steamwright.sizing.frames import Array
from steamwright.sizing.sheet import Check

POSES = 24
TOUCH = 0.05  # mm beyond the meshes' tolerance within which two parts are in contact
SPECK = 1e-3  # mm³; less than this is rounding
MANY_TRIANGLES, MANY_POSES = 1500, 12  # with more of both, cutting a mesh in two saves time
SOURCE = "intersection of the solids' meshes"
_CORNERS = np.array(list(product((0, 1), repeat=3)))


@dataclass(frozen=True)
class Clash:
    first: str
    second: str
    volume: float  # mm³
    motion: str
    angle: float


@dataclass(frozen=True)
class _Surface:
    digest: str
    points: Floats = field(compare=False)
    triangles: Indices = field(compare=False)
    tolerance: float = field(compare=False)


@lru_cache(64)
def _solid(surface: _Surface) -> Manifold:
    """Kept, since a part meets many others."""
    return Manifold(RawMesh(surface.points, surface.triangles.astype(np.uint32)))


atexit.register(_solid.cache_clear)  # or its library reports a leak, where garbage is not collected


@dataclass(frozen=True)
class _Trial:
    """Two parts, and the places of the second in the coordinates of the first."""

    first: _Surface
    second: _Surface
    poses: list[Array]
    at_rest: list[bool]

    @property
    def key(self) -> object:
        return (
            "clash",
            self.first.digest,
            self.second.digest,
            np.array(self.poses).round(6).tolist(),
            self.at_rest,
        )


def _try(trial: _Trial) -> list[tuple[float, bool]]:
    """For each pose, the volume that the parts share, and whether they touch."""
    first, second = _solid(trial.first), _solid(trial.second)
    # Each surface is sunk by its tolerance, and its facets may lie as much deeper again.
    contact = 2 * (trial.first.tolerance + trial.second.tolerance) + TOUCH
    points = trial.second.points
    corners = np.array([points.min(axis=0), points.max(axis=0)], float)[_CORNERS, np.arange(3)]
    boxes = _boxes(corners, np.array(trial.poses)) + np.array([[-3 * contact], [3 * contact]])
    results = [(0.0, False)] * len(boxes)
    for piece, own in _pieces(first, boxes, np.arange(len(boxes))):
        for index in own:
            moved = second.transform(trial.poses[index][:3])
            volume = (piece ^ moved).volume()
            touching = trial.at_rest[index] and (volume > 0 or piece.min_gap(moved, 2 * contact) <= contact)
            results[index] = (volume if volume > SPECK else 0.0, touching)
    return results


def _pieces(
    solid: Manifold, boxes: Array, own: NDArray[np.intp]
) -> Iterator[tuple[Manifold, NDArray[np.intp]]]:
    """Pieces of a solid, each with the boxes in which it is the same as the whole. None is empty."""
    if solid.is_empty():
        return
    middles, whole = boxes[own].mean(axis=1), np.ptp(boxes[own], axis=(0, 1))
    shares = np.ptp(middles, axis=0) / whole
    # Boxes that lie over each other, as those of a turning part do, would all keep the same piece.
    if len(own) <= MANY_POSES or solid.num_tri() <= MANY_TRIANGLES or shares.max() < 0.5:
        yield solid, own
        return
    axis = int((whole * (shares >= 0.5)).argmax())
    for half in np.array_split(own[np.argsort(middles[:, axis])], 2):
        low, high = boxes[half, 0].min(axis=0), boxes[half, 1].max(axis=0)
        yield from _pieces(solid ^ Manifold.cube(high - low).translate(low), boxes, half)


def _boxes(corners: Array, placements: Array) -> Array:
    """Round [..., 8, 3] corners under [..., 4, 4] placements, as [..., 2, 3]."""
    moved = corners @ np.swapaxes(placements[..., :3, :3], -1, -2) + placements[..., None, :3, 3]
    return np.stack([moved.min(axis=-2), moved.max(axis=-2)], axis=-2)


def _meet(first: Array, second: Array, margin: float) -> NDArray[np.bool_]:
    gaps = np.maximum(first[..., 0, :] - second[..., 1, :], second[..., 0, :] - first[..., 1, :])
    return np.asarray((gaps <= margin).all(axis=-1))


def _meeting(
    boxes: Array, among: NDArray[np.intp], margin: float
) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
    """The pairs of boxes that meet, of which the first is `among` those given.

    A tree finds them in plan, seen along the axis on which the boxes lie most over each other.
    """
    crowding = np.ptp(boxes, axis=1).sum(axis=0) / np.ptp(boxes, axis=(0, 1))
    plan = np.delete(boxes, crowding.argmax(), axis=2) + np.array([[-1.0], [1.0]]) * max(margin, 0) / 2
    outlines = shapely.box(*plan.reshape(-1, 4).T)
    rows, second = shapely.STRtree(outlines).query(outlines[among])
    first = among[rows]
    order = np.lexsort((second, first))
    order = order[_meet(boxes[first], boxes[second], margin)[order]]
    return first[order], second[order]


def _distinct(
    relative: Array, is_first_round: NDArray[np.bool_], is_second_round: NDArray[np.bool_]
) -> Array:
    """What tells one pose from another. A round part that only turns on its axis stays where it was."""
    poses = np.where((is_first_round & ~is_second_round)[:, None, None], np.linalg.inv(relative), relative)
    poses[is_first_round | is_second_round, :, :2] = 0
    return (poses[:, :3] * [1e3, 1e3, 1e3, 1]).round(2) + 0.0


def _try_all(trials: list[_Trial]) -> list[list[tuple[float, bool]]]:
    return [_try(trial) for trial in trials]


def _results(trials: list[_Trial], run: Runner, store: Store) -> list[list[tuple[float, bool]]]:
    """The trials of one part go to one worker together, the longest first."""
    found = [store.get(trial.key) for trial in trials]
    groups: dict[str, list[int]] = {}
    for index in (index for index, known in enumerate(found) if known is None):
        groups.setdefault(trials[index].first.digest, []).append(index)
    ordered = sorted(groups.values(), key=lambda own: -sum(len(trials[index].poses) for index in own))
    lots = [[trials[index] for index in own] for own in ordered]
    for own, results in zip(ordered, run("Turning the machine over", _try_all, lots), strict=True):
        for index, result in zip(own, results, strict=True):
            found[index] = result
            store.put(trials[index].key, result)
    return found


class _Survey:
    """Gathers the relative poses worth trying, each once."""

    def __init__(self, machine: Machine, parts: Mapping[str, Part]) -> None:
        self.ids = [instance.part for instance in machine.instances]
        self.bounds = np.array([parts[part].mesh.bounds for part in self.ids], float)
        self.corners = self.bounds[:, _CORNERS, np.arange(3)]
        # The part with more triangles stays still, since moving a mesh costs by its size.
        rank = {
            part.id: index
            for index, part in enumerate(sorted(parts.values(), key=lambda part: -len(part.mesh.triangles)))
        }
        self.rank = np.array([rank[part] for part in self.ids])
        self.is_round = np.array([parts[part].mesh.is_round for part in self.ids])
        self.bodies = np.unique([instance.body for instance in machine.instances], return_inverse=True)[1]
        self.poses: dict[tuple[str, str], dict[bytes, Array]] = {}
        self.meetings: dict[tuple[str, str, bytes], list[tuple[int, int, int, int]]] = {}

    def look(self, placements: Array, among: NDArray[np.intp], margin: float, motion: int, step: int) -> None:
        """At the pairs of which one at least is `among` the instances given."""
        first, second = _meeting(_boxes(self.corners, placements), among, margin)
        keep = (first < second) | ~np.isin(second, among)
        if motion or step:
            keep &= self.bodies[first] != self.bodies[second]
        first, second = first[keep], second[keep]
        swap = self.rank[first] > self.rank[second]
        first, second = np.where(swap, second, first), np.where(swap, first, second)
        relative = np.linalg.inv(placements[first]) @ placements[second]
        near = _meet(self.bounds[first], _boxes(self.corners[second], relative), margin)
        near &= _meet(self.bounds[second], _boxes(self.corners[first], np.linalg.inv(relative)), margin)
        rounded = _distinct(relative, self.is_round[first], self.is_round[second])
        for index in np.flatnonzero(near):
            i, j, key = int(first[index]), int(second[index]), rounded[index].tobytes()
            self.poses.setdefault((self.ids[i], self.ids[j]), {}).setdefault(key, relative[index])
            self.meetings.setdefault((self.ids[i], self.ids[j], key), []).append((i, j, motion, step))


def inspect(
    machine: Machine,
    parts: Mapping[str, Part],
    run: Runner = run_here,
    poses: int = POSES,
    store: Store = NO_STORE,
) -> tuple[list[Clash], list[str]]:
    """The worst clash of each pair of instances in each motion, and the instances that touch nothing."""
    survey, angles = _Survey(machine, parts), np.linspace(0, 360, poses, endpoint=False)
    margin = 2 * max(part.mesh.tolerance for part in parts.values()) + TOUCH
    survey.look(machine.placements()[0], np.arange(len(survey.ids)), margin, 0, 0)
    for number, motion in enumerate(machine.motions):
        driven = motion.poses(0)
        moving = np.flatnonzero([instance.body in driven for instance in machine.instances])
        for step, placements in enumerate(machine.placements(angles, motion)):
            if number or step:
                # Boxes that only touch hide no overlap.
                survey.look(placements, moving, -0.01, number, step)

    surfaces = {
        key: _Surface(part.mesh.digest, part.mesh.sunk_points(), part.mesh.welded[1], part.mesh.tolerance)
        for key, part in parts.items()
    }
    pairs, trials = list(survey.poses), []
    for pair in pairs:
        at_rest = [survey.meetings[(*pair, key)][0][2:] == (0, 0) for key in survey.poses[pair]]
        trials.append(
            _Trial(surfaces[pair[0]], surfaces[pair[1]], list(survey.poses[pair].values()), at_rest)
        )

    worst: dict[tuple[int, int, int], Clash] = {}
    contacts = []
    for pair, results in zip(pairs, _results(trials, run, store), strict=True):
        for key, (volume, touching) in zip(survey.poses[pair], results, strict=True):
            for i, j, number, step in survey.meetings[(*pair, key)]:
                if touching and (number, step) == (0, 0):
                    contacts.append((i, j))
                if volume > (worst[i, j, number].volume if (i, j, number) in worst else 0):
                    name = machine.motions[number].name if machine.motions else ""
                    worst[i, j, number] = Clash(
                        machine.instances[i].name,
                        machine.instances[j].name,
                        volume,
                        name,
                        float(angles[step]),
                    )
    loose = [machine.instances[index].name for index in _outside_largest_group(len(survey.ids), contacts)]
    return sorted(worst.values(), key=lambda clash: -clash.volume), loose


def _outside_largest_group(count: int, contacts: list[tuple[int, int]]) -> list[int]:
    from scipy.sparse import coo_matrix
    from scipy.sparse.csgraph import connected_components

    rows, columns = np.array(contacts, int).reshape(-1, 2).T
    _, group = connected_components(
        coo_matrix((np.ones(len(rows)), (rows, columns)), shape=(count, count)), directed=False
    )
    return np.flatnonzero(group != np.bincount(group).argmax()).tolist()


def checks(
    machine: Machine, parts: Mapping[str, Part], run: Runner = run_here, store: Store = NO_STORE
) -> tuple[Check, ...]:
    clashes, loose = inspect(machine, parts, run, store=store)

    def listed(items: list[str], otherwise: str) -> str:
        return "; ".join(items[:8]) + (f"; and {len(items) - 8} more" if len(items) > 8 else "") or otherwise

    found = []
    for name, label in [(motion.name, motion.label) for motion in machine.motions] or [("", "at rest")]:
        own = [
            f"{c.first} and {c.second} share {c.volume:.3g} mm³ at {c.angle:g}°"
            for c in clashes
            if c.motion == name
        ]
        detail = listed(own, f"no parts foul {label}, at {POSES} angles of the shaft")
        found.append(Check(f"clash.{name}".rstrip("."), len(own), 0, "pairs", SOURCE, detail))
    detail = listed([f"{name} is loose" for name in loose], "every part bears on the rest")
    return (*found, Check("loose_parts", len(loose), 0, "parts", SOURCE, detail))
