"""The kind `friction-drive`."""

from steamwright.sizing.gears.source import TITLE
from steamwright.sizing.transmission.friction import FrictionWishes, size_friction_drive
from steamwright.small_kind import SmallKind

KIND = SmallKind(
    name="friction-drive",
    TITLE="Friction drive",
    SUMMARY="plain, grooved or conical friction wheels on their shafts",
    HEADLINE=("power", "speed", "driver_diameter", "driven_diameter", "centres", "width", "pressing_force"),
    inputs=FrictionWishes,
    procedure=size_friction_drive,
    assembler="transmission.drives:assemble",
    example="""\
name = "Friction wheels"
type = "grooved"                # plain, grooved, conical (on shafts at right angles)
power = "6 PS"                  # of the driver
speed = "120 rpm"
driven_speed = "80 rpm"
# driver_diameter = "500 mm"    # the mean one of a cone
# grooves = 5
# facing = "leather"            # of a plain or conical driver: cast-iron, leather, paper, wood
# threads = "whitworth"         # whitworth, metric
""",
    example_pin='groove.pitch = "16 mm"',
    books=(TITLE,),
    subjects={"The drive": ("*",), "The driver": ("driver.*",), "The driven side": ("driven.*",)},
)
