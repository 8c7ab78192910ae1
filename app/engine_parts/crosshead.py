"""The kind `crosshead`."""

from steamwright.sizing.engine_parts.rods import CrossheadWishes, size_crosshead
from steamwright.sizing.stationary.report import BOOKS, LABELS, PART_SUBJECTS
from steamwright.small_kind import SmallKind

KIND = SmallKind(
    name="crosshead",
    TITLE="Crosshead",
    SUMMARY="a box or marine crosshead with its pin and shoes, on its piston rod",
    HEADLINE=(
        "bore",
        "stroke",
        "piston_force",
        "crosshead.pin.diameter",
        "shoe.width",
        "shoe.length",
        "guide.bore",
        "mass",
    ),
    inputs=CrossheadWishes,
    procedure=size_crosshead,
    assembler="engine_parts.parts:crosshead",
    example="""\
name = "Crosshead"
bore = "250 mm"
stroke = "500 mm"
pressure = "7 at gauge"         # across the piston: the boiler's, and 1 at more with a condenser
speed = "110 rpm"
# form = "box"                  # box, marine
# guide = "bored"               # bored, flat
# book = "pohlhausen"           # pohlhausen, krause, bodenmueller
threads = "whitworth"           # whitworth, metric
""",
    example_pin='guide.bore = "300 mm"',
    books=BOOKS,
    subjects=PART_SUBJECTS,
    labels=LABELS,
)
