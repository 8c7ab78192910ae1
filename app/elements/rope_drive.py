"""The kind `rope-drive`."""

from steamwright.sizing.gears.source import TITLE
from steamwright.sizing.transmission.ropes import RopeWishes, size_rope_drive
from steamwright.small_kind import SmallKind

KIND = SmallKind(
    name="rope-drive",
    TITLE="Rope drive",
    SUMMARY="hemp, cotton or wire ropes with their sheaves, shafts and bearings",
    HEADLINE=(
        "power",
        "speed",
        "driver_diameter",
        "driven_diameter",
        "centres",
        "rope.diameter",
        "ropes",
        "turns",
    ),
    inputs=RopeWishes,
    procedure=size_rope_drive,
    assembler="transmission.drives:assemble",
    example="""\
name = "Mill ropes"
rope = "hemp"                   # hemp, cotton, iron-wire, steel-wire
power = "60 PS"
speed = "120 rpm"               # of the driver
driven_speed = "200 rpm"
# driver_diameter = "2.5 m"
# centres = "8 m"
# tension_weight = true         # one endless rope of hemp or cotton, with a carriage and a weight
# split = true                  # sheaves in halves
# threads = "whitworth"         # whitworth, metric
""",
    example_pin='rope.diameter = "45 mm"',
    books=(TITLE,),
    subjects={
        "The drive": ("*",),
        "The rope and its grooves": ("rope.*", "sag.*", "groove.*"),
        "The tension carriage": ("carriage.*",),
        "The driver": ("driver.*",),
        "The driven side": ("driven.*",),
    },
)
