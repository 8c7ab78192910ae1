"""Krause's stuffing box, for the rod of a pump or the spindle of a valve."""

from steamwright.sizing.calculation import PROPOSED, Calculation
from steamwright.sizing.cylinders.glands import StuffingBox
from steamwright.sizing.fasteners.threads import ThreadPicker
from steamwright.sizing.piping import formulas as rules
from steamwright.sizing.piping.formulas import GLANDS
from steamwright.sizing.terms import smallest


def size_gland(sheet: Calculation, threads: ThreadPicker, rod: float, tapped: float = 0.0) -> StuffingBox:
    """A spindle's thread of the diameter `tapped` must pass the neck bush's seat."""
    least = max(1.1 * rod + 4, 2 * tapped - rod + 2)
    note = "unconfirmed: the book names no unit"
    bore = sheet.size("bore", sheet.rule(rules.packing_bore, rod), least=least, most=3 * rod + 10, note=note)
    depth = sheet.size("depth", 1.0 * bore, GLANDS)
    gland = sheet.size("gland_length", 0.7 * depth, least=4, most=depth)
    neck = sheet.size(
        "neck_bush_length", 0.5 * rod, GLANDS, floor=6, least=4, most=2 * rod, note="unconfirmed"
    )
    # This line runs through the book's table, which starts at a rod of 30 mm.
    stud = threads.by_diameter(
        sheet, "stud", smallest(0.16 * rod + 8.5, 0.3 * rod + 4), GLANDS if rod >= 30 else PROPOSED
    )
    count = sheet.count("studs", 2 if rod < 50 else 3, GLANDS, least=2, most=4)
    return StuffingBox(
        rod, bore, depth, gland, neck, stud, count, sheet.size("wall", 0.1 * bore + 3, least=3), tapped
    )
