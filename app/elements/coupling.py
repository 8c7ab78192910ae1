"""The kind `coupling`."""

from steamwright.sizing.gears.source import TITLE
from steamwright.sizing.transmission.couplings import CouplingWishes, size_coupling
from steamwright.small_kind import SmallKind

KIND = SmallKind(
    name="coupling",
    TITLE="Coupling",
    SUMMARY="a sleeve, muff, flange or Oldham coupling, or a claw or cone clutch",
    HEADLINE=("power", "speed", "torque", "shaft", "diameter", "axial_force"),
    inputs=CouplingWishes,
    procedure=size_coupling,
    assembler="transmission.couplings:assemble",
    example="""\
name = "Line shaft coupling"
type = "flange"                 # sleeve, split-muff, flange, claw, oldham, cone
power = "30 PS"
speed = "150 rpm"
# shaft = "80 mm"               # one that exists; without a power, the coupling is as strong as it is
# offset = "4 mm"               # between the shafts of an Oldham coupling
# threads = "whitworth"         # whitworth, metric
""",
    example_pin='wall = "40 mm"',
    books=(TITLE,),
)
