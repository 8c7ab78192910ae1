"""Riveted courses, and the splice of a tie."""

import math
from dataclasses import replace

from steamwright.assemblies.machine import Erector, Machine, Site, general_arrangement
from steamwright.parts.drawing import Drawing
from steamwright.parts.joints import plates
from steamwright.parts.joints.rivets import rivet
from steamwright.sizing.frames import ALONG_SHAFT, ORIGIN, at
from steamwright.sizing.joints.courses import Course, Place
from steamwright.sizing.joints.riveting import Drum
from steamwright.sizing.joints.rivets import Rivet
from steamwright.sizing.joints.ties import Splice


def drive_round(
    site: Site, name: str, course: Course, piece: Rivet, start: float, places: list[Place]
) -> None:
    for place in course.all_round(places):
        site.add(f"{name} rivet", rivet, piece, course.frame(place, start))


def erect_course(site: Site, name: str, course: Course) -> None:
    for index in range(course.plates):
        frame = ORIGIN.turned(math.degrees(index * course.span))
        site.add(f"{name} plate", plates.shell_plate, course, frame)
        for layer in course.straps:
            site.add(f"{name} {layer}", plates.strap, plates.Strap(course, layer), frame)
    places = course.long_places() + (course.long_places(-1) if course.straps else [])
    drive_round(site, f"{name} seam", course, *course.long_rivet, places)


def _drum(site: Site, drum: Drum) -> Drawing:
    lower, upper, shell = drum.lower, drum.upper, drum.lower.shell
    names = ("Course", "Course") if lower == upper else ("Inner course", "Outer course")
    # The long seams break joint, by a whole number of the ring seam's pitches.
    turn = 360 / lower.ring_rivets * (lower.ring_rivets // lower.plates // 2)
    frame = ALONG_SHAFT.turned(150)
    site = site.on(frame)
    erect_course(site, names[0], lower)
    erect_course(site.on(at(z=lower.length).turned(-turn)), names[1], upper)
    drive_round(
        site,
        "Ring seam",
        lower,
        *lower.rivet(shell.ring_seam, 0, 2 * shell.plate),
        lower.ring_places(lower.length),
    )

    drawing = Drawing()
    side, end = drawing.view("-y", hidden=False), drawing.section("-x", lower.length / 2)
    side.chain("x", 0, lower.length, lower.height, lower.length + upper.height)
    side.centre_line("z")
    end.centre_line("y")
    end.centre_line("z")
    drawing.note(
        "Plate {} thick; the least bore is {}", shell.plate, round(2 * lower.radius(lower.height), 2)
    )
    drawing.note("Caulk the seams and the rivets' heads. The holes at the open ends are for the next courses")
    return drawing


def _splice(site: Site, splice: Splice) -> Drawing:
    seam, level = splice.seam, 0.0
    site.add("Tie bar", plates.flat_plate, splice.bar)
    if seam.strap:
        site.add("Tie bar", plates.flat_plate, splice.bar, ORIGIN.turned(180))
        is_sunk = seam.rivet.head == "countersunk"
        top = replace(splice.strap, is_uppermost=is_sunk)
        site.add("Countersunk strap" if is_sunk else "Strap", plates.flat_plate, top, at(z=seam.plate))
        if seam.pattern.cover == "two-straps":
            level = -seam.strap
            site.add("Strap", plates.flat_plate, splice.strap, at(z=level))
    else:
        site.add("Lapping bar", plates.flat_plate, splice.lapping_bar, at(z=seam.plate))
    holes = splice.strap.holes if seam.strap else splice.holes
    for x, y in holes:
        site.add("Rivet", rivet, seam.rivet, at(x, y, level))

    drawing = Drawing()
    section, above = drawing.section("-y", holes[0][1]), drawing.view("+z", hidden=False)
    section.length("z", level, level + seam.rivet.grip, label="grip")
    above.length("x", *(splice.strap.ends if seam.strap else (0, seam.width)))
    above.centre_line("y")
    return drawing


def assemble(record: Drum | Splice) -> Machine:
    erector = Erector()
    site = erector.body("seam")
    drawing = _drum(site, record) if isinstance(record, Drum) else _splice(site, record)
    return erector.machine(arrangements=[general_arrangement(drawing)])
