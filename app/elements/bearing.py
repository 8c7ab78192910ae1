"""The kind `bearing`."""

from steamwright.sizing.gears.source import TITLE
from steamwright.sizing.transmission.bearings import BearingWishes, size_bearing
from steamwright.small_kind import SmallKind

KIND = SmallKind(
    name="bearing",
    TITLE="Bearing",
    SUMMARY="a pedestal, hanger, footstep, collar thrust, ball or roller bearing",
    HEADLINE=(
        "load",
        "speed",
        "shaft",
        "journal.diameter",
        "journal.length",
        "pivot.diameter",
        "collars",
        "rated_load",
    ),
    inputs=BearingWishes,
    procedure=size_bearing,
    assembler="transmission.shafting:assemble_bearing",
    example="""\
name = "Pedestal bearing"
type = "pedestal"               # pedestal, hanger, footstep, collar, ball, roller
load = "2500 kgf"               # along the shaft for a footstep or collars, else across it
speed = "100 rpm"               # not for balls and rollers
# shaft = "80 mm"               # one that runs on through it; without this, it takes an end journal
# drop = "500 mm"               # of a hanger, from the ceiling to the shaft
material = "steel"              # of the shaft: steel, wrought-iron, cast-steel, cast-iron
threads = "whitworth"           # whitworth, metric
""",
    example_pin='journal.length = "140 mm"',
    books=(TITLE,),
)
