"""Riveted shells, alone or as the barrel of a boiler."""

from collections.abc import Iterable

from steamwright.assemblies.machine import Erector, Machine, Site, general_arrangement
from steamwright.parts.drawing import Drawing
from steamwright.parts.locomotive import plates
from steamwright.parts.locomotive.fittings import screwed_rod
from steamwright.sizing.fasteners.threads import Thread
from steamwright.sizing.frames import ALONG_SHAFT, Frame, at
from steamwright.sizing.locomotive.plates import Holes, Row, ScrewedRod, Stay
from steamwright.sizing.locomotive.shells import Shell
from steamwright.sizing.locomotive.source import NO_CODE


def fill(site: Site, rows: Iterable[Row]) -> None:
    for row in rows:
        for frame in row.frames:
            if isinstance(piece := row.piece, Stay):
                site.add(f"{piece.diameter:g} x {piece.length:g} stay", plates.stay, piece, frame)
            else:
                site.add(f"{piece.diameter:g} x {piece.grip:g} grip rivet", plates.boiler_rivet, piece, frame)


def tie(site: Site, name: str, thread: Thread, length: float, frame: Frame) -> None:
    """From the frame's origin along its Z, with a nut beyond each end of that length."""
    site.add(name, screwed_rod, ScrewedRod(thread, length), frame)
    site.nut(thread, frame.facing("-z"))
    site.nut(thread, frame.moved(z=length))


def erect_shell(site: Site, shell: Shell, in_last: tuple[Holes, ...] = ()) -> None:
    """The butts lie on the two sides by turns. The last course may have more holes."""
    for index in range(shell.courses):
        is_outer = bool(index % 2)
        own, name = (
            site.on(at(z=shell.start_of(index)).turned(180 * is_outer)),
            "Outer" if is_outer else "Inner",
        )
        extra = in_last if index == shell.courses - 1 else ()
        own.add(
            f"{'Front' if extra else name} course",
            plates.bent_plate,
            shell.course(is_outer).with_holes(*extra),
        )
        own.add(f"{name} butt strap", plates.bent_plate, shell.strap(is_outer))
        fill(own, [shell.long_rivets(is_outer)])
        for level in shell.tie_levels:
            assert shell.ties is not None
            reach = shell.tie_reach(is_outer)
            tie(own, f"{name} tie", shell.ties.thread, 2 * reach, at(0, -reach, level).facing("+y"))
    fill(site, [shell.ring_rivets])


def assemble(shell: Shell) -> Machine:
    erector, drawing, profile = Erector(), Drawing(), shell.profile
    erect_shell(erector.body("shell", ALONG_SHAFT), shell)
    side, across = drawing.view("-y", hidden=False), drawing.section("-x", shell.course_length / 2)
    side.chain("x", *map(shell.start_of, range(shell.courses)), shell.length)
    side.centre_line("z")
    across.across("y", profile.start.real, label="inside")
    across.across(
        "z", max(profile.at(each * profile.length / 400).point.imag for each in range(101)), label="inside"
    )
    drawing.note("Plate {} thick. The holes at the open ends are for the end plates", shell.plate)
    drawing.note(NO_CODE)
    return erector.machine(arrangements=[general_arrangement(drawing)])
