"""The kind `keyed-joint`."""

from steamwright.sizing.joints.keying import KeyWishes, size_keyed_joint
from steamwright.sizing.joints.source import TITLE
from steamwright.small_kind import SmallKind

KIND = SmallKind(
    name="keyed-joint",
    TITLE="Keyed joint",
    SUMMARY="a hub keyed, shrunk or pressed on its shaft, or a cotter joint with gibs",
    HEADLINE=("torque", "force", "shaft.diameter", "key.width", "key.height", "interference", "rod.diameter"),
    inputs=KeyWishes,
    procedure=size_keyed_joint,
    assembler="joints.keys:assemble",
    example="""\
name = "Pulley seat"
form = "sunk"                   # sunk, flat, saddle, tangential, shrink, press, cotter
torque = "12000 kgf cm"
# key_sizes = "table"           # rule, table: the book's table has wider keys than its rule
# A cotter joint takes these in place of the torque:
# force = "5000 kgf"
# gibs = 1                      # 0 to 2
""",
    example_pin='shaft.diameter = "90 mm"',
    books=(TITLE,),
)
