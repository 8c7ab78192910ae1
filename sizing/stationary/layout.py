"""The lines along their shaft, on their frames, and the pipes between them."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from steamwright.sizing.cylinders.pipes import Conduit
from steamwright.sizing.fasteners.fittings import Keyway
from steamwright.sizing.frames import Frame, at
from steamwright.sizing.marine.basis import Basis
from steamwright.sizing.marine.layout import LONGEST_OVERHANG
from steamwright.sizing.running_gear.heads import HeadedRod
from steamwright.sizing.stationary import cylinders, frames, piping
from steamwright.sizing.stationary.cranks import Journals
from steamwright.sizing.stationary.frames import Footing
from steamwright.sizing.stationary.lines import Line, Unit
from steamwright.sizing.stationary.piping import Tubing
from steamwright.sizing.stationary.records import Placed
from steamwright.sizing.stationary.wishes import Wishes
from steamwright.sizing.structure.bedplates import Bedplate, BedSection
from steamwright.sizing.structure.trunks import GirderFrame, Standard, Trunk
from steamwright.sizing.terms import largest, named
from steamwright.sizing.units import round_up

INWARDS, OUTWARDS, UPWARDS, DOWNWARDS = (1, 0), (-1, 0), (0, -1), (0, 1)


@dataclass(frozen=True, eq=False)
class Setting:
    """What the lines are set out round."""

    basis: Basis
    wishes: Wishes
    rod: HeadedRod
    journals: Journals
    tube: Trunk
    feet: Footing
    wheel: tuple[float, float]  # its radius, and half its width

    def beside_wheel(self, line: Line, direction: tuple[int, int]) -> float:
        """From a line's axis to the nearest that the wheel may come."""
        own = line.reach(direction, self.wheel[0] + self.basis.room)
        return max(own, self.journals.end, self.tube.flange_radius) + self.basis.room


def _pipe(setting: Setting, unit: Unit) -> Tubing:
    """For a stage's exhaust."""
    names = [stage.name for stage in setting.basis.stages]
    after = setting.basis.stages[min(names.index(unit.stage) + 1, len(names) - 1)]
    assert unit.casting.exhaust.flange
    return piping.tubing(unit.casting.exhaust.flange, after.wall_pressure, setting.basis.room)


def _riser(setting: Setting, line: Line) -> float:
    """The x at which pipes rise beside a horizontal line."""
    pipes = [
        (_pipe(setting, unit), unit.casting) for unit in line.units if unit.stage != setting.wishes.stages[-1]
    ]
    if not pipes:
        return 0.0
    branches = max(
        abs(each.face.origin[0]) for unit in line.units for each in (unit.casting.inlet, unit.casting.exhaust)
    )
    return round_up(
        max(max(line.reach(INWARDS) + pipe.clearance, branches + pipe.turn) for pipe, _ in pipes), 1
    )


def _topped(frame: GirderFrame | Standard, line: Line) -> GirderFrame | Standard:
    first = line.units[0]
    assert first.casting.nose
    return replace(frame, trunk=replace(frame.trunk, top=first.level + first.casting.nose.face))


def lying(setting: Setting, lines: Mapping[tuple[str, ...], Line], strap_sweep: float) -> tuple[Placed, ...]:
    basis, feet, wishes = setting.basis, setting.feet, setting.wishes
    needs = [
        frames.least_height(basis, setting.tube, setting.rod, setting.journals, feet),
        strap_sweep + basis.room,
    ]
    needs += [cylinders.least_height(unit.casting, feet) for line in lines.values() for unit in line.units]
    least = named("lowest", float(max(needs)), note="of crank, straps and cylinders, with room for the nuts")
    height = basis.sheet.size("centre_height", least, least=least, most=2 * least, note="over the foundation")
    frame = frames.girder_frame(
        basis, setting.tube, setting.rod, setting.journals, feet, height, wishes.frame == "forked"
    )
    stood = {
        stages: replace(
            line,
            units=tuple(
                replace(unit, casting=cylinders.on_saddles(unit.casting, feet, height)) for unit in line.units
            ),
        )
        for stages, line in lines.items()
    }
    first, *others = (stood[stages] for stages in wishes.lines)
    placed = [Placed(first, _topped(frame, first), 0.0, 1, 0.0)]
    for second in others:
        for_wheel = (
            2 * (max(setting.beside_wheel(each, INWARDS) for each in (first, second)) + setting.wheel[1]) + 2
        )
        pipe = _pipe(setting, first.units[-1])
        sides = [max(each.reach(INWARDS), _riser(setting, each) + pipe.radius) for each in (first, second)]
        for_pipes = sum(sides) + basis.room
        if wishes.sets == 1:
            for_pipes = max(
                for_pipes,
                _riser(setting, first) + abs(second.units[0].casting.inlet.face.origin[0]) + 1.5 * pipe.turn,
            )
        least = largest(
            named("for_wheel", float(for_wheel)),
            named("for_cylinders", float(for_pipes), note="and their pipes"),
        )
        spacing = basis.sheet.size(
            "spacing", least, least=least, most=2 * least, step=10, note="between the cylinders' axes"
        )
        placed.append(Placed(second, _topped(frame, second), spacing, -1, wishes.phases[1]))
    return tuple(placed)


def upright(
    setting: Setting, lines: Mapping[tuple[str, ...], Line], strap_sweep: float
) -> tuple[tuple[Placed, ...], BedSection]:
    basis, journals = setting.basis, setting.journals
    stand, section = frames.standard(basis, setting.tube, setting.rod, journals, setting.feet, strap_sweep)
    own, placed = max(journals.end, stand.flange_half_width), list[Placed]()
    for number, (stages, phase) in enumerate(
        zip(setting.wishes.lines, setting.wishes.phases, strict=True), 1
    ):
        line, x = lines[stages], 0.0
        if placed:
            before = placed[-1].line
            reaches = max(before.reach(INWARDS), own) + max(line.reach(OUTWARDS), own)
            pipe = _pipe(setting, before.units[-1])
            apart = (
                before.units[-1].casting.exhaust.face.origin[0] - line.units[-1].casting.inlet.face.origin[0]
            )
            least = named(
                "for_chest",
                float(max(reaches + basis.room, apart + 2 * pipe.turn)),
                note="its cover can come off",
            )
            x = placed[-1].x + basis.sheet.size(
                f"spacing{number}", least, least=least, most=2 * least, note="from the crank before"
            )
        placed.append(Placed(line, _topped(stand, line), x, 1, phase))
    return tuple(placed), section


def bedplate(setting: Setting, placed: Sequence[Placed], section: BedSection) -> Bedplate:
    """Each throw has two bearings, and eccentrics that overhang far have one beyond them."""
    journals, last, stand = setting.journals, placed[-1], placed[0].frame
    assert isinstance(stand, Standard)
    bearings = [each.x + side * journals.offset for each in placed for side in (-1, 1)]
    end = max(key.position + key.key.length / 2 for key in last.line.keyways)
    if end - journals.end > LONGEST_OVERHANG * journals.body:
        bearings.append(last.x + round_up(end + setting.basis.room + journals.bearing.length / 2, 1))
    return frames.bedplate(section, stand, journals, [each.x for each in placed], bearings)


def keyways(placed: Sequence[Placed]) -> list[Keyway]:
    return [
        Keyway(key.key, each.x + each.side * key.position, (key.angle + each.phase) % 360)
        for each in placed
        for key in each.line.keyways
    ]


def face_of(placed: Placed, unit: Unit, branch: Frame) -> Frame:
    """In the engine's coordinates. A mirrored flange has the same holes as one that is not."""
    face = placed.place @ at(z=unit.level) @ branch
    return face if placed.side > 0 else replace(face, x=(-face.x[0], -face.x[1], -face.x[2]))


def receivers(setting: Setting, placed: Sequence[Placed]) -> Iterator[tuple[str, Conduit]]:
    """Each by the stage that it feeds."""
    wishes = setting.wishes
    for own in [[each] for each in placed] if wishes.sets > 1 else [list(placed)]:
        units = [(each, unit) for each in own for unit in each.line.units]
        for (first, source), (second, target) in pairwise(units):
            start = face_of(first, source, source.casting.exhaust.face)
            end = face_of(second, target, target.casting.inlet.face)
            pipe, lines = _pipe(setting, source), (first.line, second.line)
            if not wishes.is_horizontal:
                side = (0, round(start.z[1]))
                yield target.stage, piping.across(pipe, start, end, max(line.reach(side) for line in lines))
                continue
            below = first.line.reach(DOWNWARDS)
            if first.line.rocking:  # it passes under the foundation bolts
                below = max(
                    below, source.casting.saddles[0].sole + setting.feet.depth + setting.feet.bolt.head_height
                )
            riser = first.x + first.side * _riser(setting, first.line)
            yield (
                target.stage,
                piping.over(pipe, start, end, riser, below, max(line.reach(UPWARDS) for line in lines)),
            )
