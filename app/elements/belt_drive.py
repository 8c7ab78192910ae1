"""The kind `belt-drive`."""

from steamwright.sizing.gears.source import TITLE
from steamwright.sizing.transmission.belts import BeltWishes, size_belt_drive
from steamwright.small_kind import SmallKind

KIND = SmallKind(
    name="belt-drive",
    TITLE="Belt drive",
    SUMMARY="a leather belt with its pulleys, shafts and bearings",
    HEADLINE=("power", "speed", "driver_diameter", "driven_diameter", "centres", "belt.width"),
    inputs=BeltWishes,
    procedure=size_belt_drive,
    assembler="transmission.drives:assemble",
    example="""\
name = "Workshop belt"
type = "open"                   # open, crossed, quarter-turn
power = "8 PS"
speed = "150 rpm"               # of the driver
driven_speed = "300 rpm"
# driver_diameter = "900 mm"
# centres = "3.5 m"
# split = true                  # pulleys in halves
# loose_pulley = true           # a fast and a loose one on the driven shaft
# steps = 4                     # stepped pulleys, from driven_speed up to top_speed
# top_speed = "600 rpm"
# threads = "whitworth"         # whitworth, metric
""",
    example_pin='belt.width = "150 mm"',
    books=(TITLE,),
    subjects={
        "The drive": ("*",),
        "The belt": ("belt.*",),
        "The driver": ("driver.*",),
        "The driven side": ("driven.*",),
    },
)
