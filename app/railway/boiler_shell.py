"""The kind `boiler-shell`."""

from steamwright.sizing.joints import source as joints
from steamwright.sizing.locomotive.report import shell_diagrams
from steamwright.sizing.locomotive.shells import ShellWishes, size_shell
from steamwright.sizing.locomotive.source import TITLE
from steamwright.small_kind import SmallKind

KIND = SmallKind(
    name="boiler-shell",
    TITLE="Boiler shell",
    SUMMARY="a round, elliptical or two-lobed shell by rules of 1855; not a pressure-vessel calculation",
    HEADLINE=("width", "height", "length", "plate", "ring_seam.rivet", "tie.diameter"),
    inputs=ShellWishes,
    procedure=size_shell,
    assembler="locomotive.shells:assemble",
    example="""\
name = "Elliptical barrel"
form = "elliptical"             # round, elliptical, two-lobed
width = "1000 mm"               # inside
height = "880 mm"               # not for a round shell; of a two-lobed one, it may be left out
length = "2400 mm"
boiler_pressure = "5 atm abs"   # with neither gauge nor abs it is gauge, as on the dial
threads = "whitworth"           # of the ties: whitworth, metric
""",
    example_pin='plate = "12 mm"',
    books=(TITLE, joints.TITLE),
    subjects={"Shell": ("*",), "Seams": ("long_seam*", "ring_seam*"), "Ties": ("tie*",)},
    diagrams=shell_diagrams,
)
