"""The kind `bolt`."""

from steamwright.sizing.joints.screws import BoltWishes, size_screw
from steamwright.sizing.joints.source import TITLE
from steamwright.small_kind import SmallKind

KIND = SmallKind(
    name="bolt",
    TITLE="Bolt",
    SUMMARY="a bolt, stud or anchor bolt for a load, or a power screw as a jack",
    HEADLINE=("load", "diameter", "pitch", "length", "travel", "torque", "efficiency"),
    inputs=BoltWishes,
    procedure=size_screw,
    assembler="joints.bolts:assemble",
    example="""\
name = "Cap bolt"
load = "1500 kgf"               # on one bolt
form = "bolt"                   # bolt, stud, anchor, power-screw
threads = "whitworth"           # whitworth, sellers, si, metric; for a power screw: square, buttress
material = "iron"               # iron, steel
loading = "pulsating"           # steady, pulsating, retightened (as on a flange), turned (under its load)
helical = true                  # true threads on the solids; else they are plain cylinders
# grip = "80 mm"                # what it clamps; of an anchor, the masonry over its plate
# travel = "200 mm"             # of a power screw
""",
    example_pin='diameter = "1.125 in"',
    books=(TITLE,),
)
