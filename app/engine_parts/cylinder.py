"""The kind `cylinder`."""

from steamwright.sizing.engine_parts.cylinders import CylinderWishes, size_cylinder
from steamwright.sizing.stationary.report import BOOKS, LABELS, PART_SUBJECTS
from steamwright.small_kind import SmallKind

KIND = SmallKind(
    name="cylinder",
    TITLE="Cylinder",
    SUMMARY="a cylinder with its ports, chest, covers, glands and mountings",
    HEADLINE=(
        "bore",
        "stroke",
        "speed",
        "brake_power",
        "hp.wall",
        "cylinder.wall",
        "hp.port.width",
        "hp.port.breadth",
        "mass",
    ),
    inputs=CylinderWishes,
    procedure=size_cylinder,
    assembler="engine_parts.parts:cylinder",
    example="""\
name = "Cylinder"
bore = "120 mm"
stroke = "200 mm"
pressure = "7 at gauge"         # in the boiler
speed = "120 rpm"
cutoff = "65 %"
# condensing = false
# layout = "horizontal"         # horizontal, vertical
# valve = "plain"               # any type of slide-valve, or drop, or corliss
# jacket = true                 # without it, from a bore of 150 mm
# book = "krause"               # for the walls: krause, bodenmueller
threads = "whitworth"           # whitworth, metric
""",
    example_pin='hp.wall = "15 mm"',
    books=BOOKS,
    subjects=PART_SUBJECTS,
    labels=LABELS,
)
