"""The kind `wheelset`."""

from steamwright.sizing.locomotive.lone_wheelset import WheelsetWishes, size_wheelset
from steamwright.sizing.locomotive.source import TITLE
from steamwright.small_kind import SmallKind

KIND = SmallKind(
    name="wheelset",
    TITLE="Wheelset",
    SUMMARY="two spoked railway wheels on a straight or cranked axle, by Redtenbacher's rules",
    HEADLINE=("diameter", "gauge", "journal.diameter", "journal.length", "spokes", "balance.mass"),
    inputs=WheelsetWishes,
    procedure=size_wheelset,
    assembler="locomotive.wheelsets:assemble",
    example="""\
name = "Crank axle"
form = "cranked"                # inside-journals, outside-journals, crank-pins, cranked
load = "7 t"                    # on both journals together
speed = "12 m/s"
gauge = "1435 mm"
# diameter = "1500 mm"          # left out, it follows from the speed
# For crank-pins and cranked:
piston_force = "5000 kgf"
stroke = "600 mm"
reciprocating_mass = "150 kg"   # piston and rods of one side; left out, only the cranks are balanced
""",
    example_pin='"journal.diameter" = "170 mm"',
    books=(TITLE,),
    subjects={
        "Wheels": ("*",),
        "Axle": ("journal*", "axle*", "seat", "pin*", "web*", "cylinder*", "turns"),
        "Balance weights": ("balance*",),
    },
)
