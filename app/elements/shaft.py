"""The kind `shaft`."""

from steamwright.sizing.gears.source import TITLE
from steamwright.sizing.transmission.shafting import ShaftWishes, shaft_diagrams, size_shafting
from steamwright.small_kind import SmallKind

KIND = SmallKind(
    name="shaft",
    TITLE="Shaft",
    SUMMARY="an axle or shaft from its loads, or a line of shafting, in its bearings",
    HEADLINE=(
        "power",
        "speed",
        "span",
        "length",
        "diameter",
        "spacing",
        "journal1.diameter",
        "seat1.diameter",
    ),
    inputs=ShaftWishes,
    procedure=size_shafting,
    assembler="transmission.shafting:assemble_shaft",
    example="""\
name = "Countershaft"
type = "shaft"                  # axle (bent only), shaft, upright (on a pivot), line
span = "1200 mm"                # between the middles of the bearings
power = "20 PS"                 # from the first load to the last; from a single one, to a coupling
speed = "120 rpm"
material = "steel"              # steel, wrought-iron, cast-steel, cast-iron
# bearings = "pedestal"         # pedestal, hanger
# thrust = "2000 kgf"           # on the pivot of an upright shaft
# length = "12 m"               # of a line, which has no span and no loads
# coupling = "split-muff"       # of a line: sleeve, split-muff, flange
# heavily_loaded = true         # a line then has its bearings closer

[[loads]]
force = "900 kgf"
at = "350 mm"                   # from the first bearing; below zero or beyond the span, it overhangs
# hub = "120 mm"                # the length of its seat

[[loads]]
force = "400 kgf"
at = "1450 mm"
angle = "90 deg"                # from straight down
""",
    example_pin='seat1.diameter = "100 mm"',
    books=(TITLE,),
    subjects={
        "Shaft": ("*",),
        "Journals": ("journal*",),
        "Seats and keys": ("seat*", "stub*"),
        "Bearings": ("bearing*",),
        "Couplings and collars": ("coupling.*", "collar.*"),
    },
    diagrams=shaft_diagrams,
)
