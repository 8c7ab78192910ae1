"""The kind `eccentric`."""

from steamwright.sizing.engine_parts.eccentrics import EccentricWishes, size_eccentric
from steamwright.sizing.stationary.report import BOOKS, LABELS, PART_SUBJECTS
from steamwright.small_kind import SmallKind

KIND = SmallKind(
    name="eccentric",
    TITLE="Eccentric",
    SUMMARY="a split eccentric with its straps and rod",
    HEADLINE=(
        "shaft",
        "eccentricity",
        "force",
        "eccentric.diameter",
        "eccentric.width",
        "eccentric_rod.length",
        "mass",
    ),
    inputs=EccentricWishes,
    procedure=size_eccentric,
    assembler="engine_parts.parts:eccentric",
    example="""\
name = "Eccentric"
shaft = "120 mm"
eccentricity = "35 mm"          # half the travel
force = "300 kgf"               # that moves the valve
speed = "110 rpm"
# book = "pohlhausen"           # pohlhausen, krause, bodenmueller
threads = "whitworth"           # whitworth, metric
""",
    example_pin='eccentric_rod.length = "600 mm"',
    books=BOOKS,
    subjects=PART_SUBJECTS,
    labels=LABELS,
)
