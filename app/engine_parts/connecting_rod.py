"""The kind `connecting-rod`."""

from steamwright.sizing.engine_parts.rods import RodWishes, size_connecting_rod
from steamwright.sizing.stationary.report import BOOKS, LABELS, PART_SUBJECTS
from steamwright.small_kind import SmallKind

KIND = SmallKind(
    name="connecting-rod",
    TITLE="Connecting rod",
    SUMMARY="a connecting rod with closed, strap, marine or forked ends and their brasses",
    HEADLINE=(
        "bore",
        "stroke",
        "piston_force",
        "connecting_rod.length",
        "hp.crank_pin.diameter",
        "crank_pin.diameter",
        "crosshead.pin.diameter",
        "mass",
    ),
    inputs=RodWishes,
    procedure=size_connecting_rod,
    assembler="engine_parts.parts:connecting_rod",
    example="""\
name = "Connecting rod"
bore = "250 mm"
stroke = "500 mm"
pressure = "7 at gauge"         # across the piston: the boiler's, and 1 at more with a condenser
speed = "110 rpm"
# big_end = "strap"             # strap, closed, marine
# small_end = "closed"          # closed, strap, marine, forked
# shank = "round"               # round, rectangular
# book = "pohlhausen"           # pohlhausen, krause, bodenmueller
threads = "whitworth"           # whitworth, metric
""",
    example_pin='connecting_rod.length = "1300 mm"',
    books=BOOKS,
    subjects=PART_SUBJECTS,
    labels=LABELS,
)
