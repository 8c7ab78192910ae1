"""Two shafts with their wheels, and the belt or ropes between them."""

from collections.abc import Iterator

from steamwright.assemblies.machine import (
    Arrangement,
    Erector,
    Machine,
    Motion,
    general_arrangement,
    sub_assembly,
    turning,
)
from steamwright.assemblies.transmission.axles import body_of, erect_axle, erect_mounted, erect_pin, stand_of
from steamwright.parts.drawing import Drawing
from steamwright.parts.transmission import bands, tensioning
from steamwright.parts.transmission.turning import turned_part
from steamwright.sizing.frames import ALONG_SHAFT, Frame, at
from steamwright.sizing.gears.pedestals import UPRIGHT
from steamwright.sizing.transmission.axles import Axle
from steamwright.sizing.transmission.drives import Drive
from steamwright.sizing.transmission.tensioning import DISCS, Carriage, Post

CARRIAGE, TENSION_SHEAVE = "carriage", "tension-sheave-body"


def _erect_carriage(erector: Erector, carriage: Carriage) -> Frame:
    """Returns the line of the tension sheave."""
    site, yoke = erector.body(CARRIAGE, carriage.frame), carriage.yoke
    tilted = site.on(carriage.tilted)

    def put_post(name: str, post: Post, frame: Frame) -> None:
        site.add(name, tensioning.post, post, frame)
        site.fasten(post.bolts, frame.moved(y=-post.height) @ UPRIGHT)

    erect_mounted(erector.body(TENSION_SHEAVE, ALONG_SHAFT), carriage.sheave.mounted)
    tilted.add("Carriage yoke", tensioning.yoke, yoke)
    erect_pin(tilted.on(ALONG_SHAFT), "Tension sheave", carriage.sheave, yoke.gap + 2 * yoke.arm)
    for side, name, post in zip((-1, 1), ("Low post", "High post"), carriage.posts, strict=True):
        start = at(*carriage.tilted.point(side * yoke.guides, carriage.rod_start)).facing("+y")
        site.sleeve("Guide rod", carriage.rod, start)
        for level in (post.thickness / 2, carriage.rod.length - post.thickness / 2):
            put_post(name, post, start.moved(z=level))
    guide, post = carriage.guide, carriage.guide_post
    middle = at(0, carriage.guide_level, -guide.pitch_radius) @ ALONG_SHAFT
    erect_mounted(site.on(middle), guide.mounted)
    erect_pin(site.on(middle), "Guide sheave", guide, guide.width + 2 * post.thickness)
    for side in (-1, 1):
        put_post("Guide post", post, middle.moved(z=side * (guide.width + post.thickness) / 2))
    site.add("Weight rope", bands.band, carriage.rope)
    site.add("Weight hanger", turned_part, carriage.hanger, carriage.hanger_frame)
    for index in range(DISCS):
        site.sleeve(
            "Weight disc",
            carriage.disc,
            carriage.hanger_frame.moved(z=carriage.disc_seat + index * carriage.disc.length),
        )
    return carriage.frame @ carriage.tilted


def _axle_drawing(axle: Axle) -> Arrangement:
    drawing, line = Drawing(), Frame(x=axle.line.x, y=axle.line.y)
    along, end = (
        drawing.section("-y", _level(axle.line, line.y), frame=line),
        drawing.view("+x", hidden=False, frame=line),
    )
    start, height = _level(axle.line, line.x), axle.line.origin[2]
    levels = sorted(
        start + level for level in (*(level for *_, level in axle.supports), sum(axle.wheels[-1].ends) / 2)
    )
    for level in levels:
        along.centre_line("x", level)
    along.chain("x", *levels)
    along.centre_line("z", height)
    end.centre_line("z", height)
    end.centre_line("y", _level(axle.line, line.y))
    drawing.note("Set the collars against the shells, and keep the oil cups filled")
    return sub_assembly(f"{axle.name} shaft", drawing, body_of(axle), stand_of(axle))


def _level(frame: Frame, way: tuple[float, float, float]) -> float:
    return sum(a * b for a, b in zip(frame.origin, way, strict=True))


def _arrangements(drive: Drive) -> Iterator[Arrangement]:
    drawing, (x, y, z) = Drawing(), drive.axles[1].line.origin
    side = drawing.view("-x", hidden=False)
    other = drawing.view("-y" if z else "+z", hidden=False)
    for view, axis, level in ((side, "y", y), (side, "z", z), (other, "x", x)):
        view.centre_line(axis)
        view.centre_line(axis, level)
        view.length(axis, 0, level)
    for words in drive.notes:
        drawing.note(words)
    yield general_arrangement(drawing)
    if drive.bands:  # the whole is drawn too small to show the bearings
        yield from map(_axle_drawing, drive.axles)
    if drive.carriage:
        drawing = Drawing()
        drawing.view("-x", hidden=False).centre_line("z")
        drawing.view("+z", hidden=False).centre_line("x")
        drawing.note("The carriage stands as with a new rope, and runs out as that stretches")
        yield sub_assembly("Tension carriage", drawing, CARRIAGE, TENSION_SHEAVE)


def assemble(drive: Drive) -> Machine:
    """A belt or rope keeps its shape as it runs, so it stands still while the wheels turn in it."""
    erector = Erector()
    for axle in drive.axles:
        erect_axle(erector, axle)
    for name, band, frame in drive.bands:
        erector.body("bands").add(name, bands.band, band, frame)
    linkages = [turning(body_of(axle), rate=axle.rate, line=axle.line) for axle in drive.axles]
    if carriage := drive.carriage:
        line = _erect_carriage(erector, carriage)
        linkages.append(turning(TENSION_SHEAVE, rate=carriage.rate * (1 if line.x[0] > 0 else -1), line=line))
    return erector.machine(Motion("revolution", "running", linkages), arrangements=_arrangements(drive))
