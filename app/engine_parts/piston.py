"""The kind `piston`."""

from steamwright.sizing.engine_parts.pistons import PistonWishes, size_piston
from steamwright.sizing.stationary.report import BOOKS, LABELS, PART_SUBJECTS
from steamwright.small_kind import SmallKind

KIND = SmallKind(
    name="piston",
    TITLE="Piston",
    SUMMARY="a box or cone piston with its rings, on its rod",
    HEADLINE=(
        "bore",
        "pressure",
        "piston_force",
        "hp.piston_rod.diameter",
        "hp.piston.ring.thickness",
        "hp.piston.ring.height",
        "mass",
    ),
    inputs=PistonWishes,
    procedure=size_piston,
    assembler="engine_parts.parts:piston",
    example="""\
name = "Piston"
bore = "320 mm"
stroke = "600 mm"
pressure = "7 at gauge"         # across the piston: the boiler's, and 1 at more with a condenser
# form = "junk-ring"            # sprung, junk-ring, cone; without it, by the bore
# book = "krause"               # krause, pohlhausen (for the rod), bodenmueller
threads = "whitworth"           # whitworth, metric
""",
    example_pin='hp.piston_rod.diameter = "55 mm"',
    books=BOOKS,
    subjects=PART_SUBJECTS,
    labels=LABELS,
)
