"""The kind `crankshaft`."""

from steamwright.sizing.engine_parts.shafts import CrankshaftWishes, size_crankshaft
from steamwright.sizing.stationary.report import BOOKS, LABELS, PART_SUBJECTS, shaft_moments
from steamwright.small_kind import SmallKind

KIND = SmallKind(
    name="crankshaft",
    TITLE="Crankshaft",
    SUMMARY="a shaft with overhung cranks, or one of up to four throws, forged or built up",
    HEADLINE=(
        "bore",
        "stroke",
        "piston_force",
        "crankshaft.diameter",
        "hp.crank_pin.diameter",
        "crank_pin.diameter",
        "mass",
    ),
    inputs=CrankshaftWishes,
    procedure=size_crankshaft,
    assembler="engine_parts.parts:crankshaft",
    example="""\
name = "Crankshaft"
bore = "250 mm"
stroke = "500 mm"
pressure = "7 at gauge"         # in the boiler
speed = "120 rpm"
cutoff = "35 %"
# condensing = false
# layout = "horizontal"         # horizontal, vertical
# cranks = 1                    # of like cylinders, 1 to 4
# drive = "belt"                # belt, rope, direct
# speed_fluctuation = "1/50"
# form = "overhung"             # overhung, cranked
# book = "pohlhausen"           # pohlhausen, krause, bodenmueller
threads = "whitworth"           # whitworth, metric
""",
    example_pin='flywheel.estimated_mass = "2000 kg"',
    books=BOOKS,
    subjects=PART_SUBJECTS,
    labels=LABELS,
    diagrams=lambda _, record: [shaft_moments(record.moments)] if record.moments else [],
)
