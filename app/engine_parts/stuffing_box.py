"""The kind `stuffing-box`."""

from steamwright.sizing.engine_parts.pistons import StuffingBoxWishes, size_stuffing_box
from steamwright.sizing.stationary.report import BOOKS, LABELS, PART_SUBJECTS
from steamwright.small_kind import SmallKind

KIND = SmallKind(
    name="stuffing-box",
    TITLE="Stuffing box",
    SUMMARY="a flanged stuffing box for soft packing, with its gland and neck bush",
    HEADLINE=("rod", "pressure", "box.bore", "box.depth", "box.stud", "box.studs", "mass"),
    inputs=StuffingBoxWishes,
    procedure=size_stuffing_box,
    assembler="engine_parts.parts:stuffing_box",
    example="""\
name = "Stuffing box"
rod = "45 mm"
pressure = "7 at gauge"
# layout = "horizontal"         # horizontal, vertical
# book = "krause"               # krause, bodenmueller
threads = "whitworth"           # whitworth, metric
""",
    example_pin='box.depth = "90 mm"',
    books=BOOKS,
    subjects=PART_SUBJECTS,
    labels=LABELS,
)
