"""The general arrangement of gears on their stand."""

from collections.abc import Iterator

from steamwright.assemblies.machine import Arrangement, general_arrangement, slug
from steamwright.parts.drawing import Drawing, View
from steamwright.sizing.gears.stands import Axle, Gearing


def body_of(axle: Axle) -> str:
    return slug(f"{axle.name} shaft")


def _draw_bevels(above: View, gearing: Gearing) -> None:
    ends = [axle.place.line.point(axle.place.bearings[1]) for axle in gearing.axles]
    for end in ends:
        above.line([(0, 0, 0), end], "centre")
    above.angle((0, 0, 0), *ends)


def arrangements(gearing: Gearing) -> Iterator[Arrangement]:
    drawing, style, bed = Drawing(), gearing.stages[0].style, gearing.bed_frame.origin[2]
    end, side = drawing.view("+x", hidden=False), drawing.view("-y", hidden=False)
    above = drawing.section("+z", title="through the shafts" if style.type != "worm" else "through the wheel")
    places = sorted(axle.place.line.origin for axle in gearing.axles)
    levels = sorted({z for *_, z in places})
    for level in levels:
        end.centre_line("z", level)
        side.centre_line("z", level)
    end.chain("z", bed, *levels)
    if style.type == "bevel":
        _draw_bevels(above, gearing)
    else:
        for _, y, _ in places:
            end.centre_line("y", y)
            above.centre_line("y", y)
        end.chain("y", *(y for _, y, _ in places), near=0)
    for number, stage in enumerate(gearing.stages, 1):
        words = (
            "{} to {} teeth".format(*stage.load.teeth)
            + f", module {stage.load.module:g} mm, backlash "
            + "{}"
        )
        drawing.note(f"Stage {number}: " * (len(gearing.stages) > 1) + words, stage.forms.rack.backlash)
    if style.tooth_finish == "cast":
        drawing.note("Run cast teeth in at half their load")
    drawing.note("Oil the bearings through their caps, and keep the teeth greased")
    yield general_arrangement(drawing)
