"""The kind `riveted-seam`."""

from steamwright.sizing.joints.riveting import SeamWishes, size_riveting
from steamwright.sizing.joints.source import TITLE
from steamwright.small_kind import SmallKind

KIND = SmallKind(
    name="riveted-seam",
    TITLE="Riveted seam",
    SUMMARY="two riveted courses of a boiler or tank with their blanks, or the splice of a tie",
    HEADLINE=("bore", "pressure", "force", "width", "plate", "rivet", "long_seam.rivet", "long_seam.pitch"),
    inputs=SeamWishes,
    procedure=size_riveting,
    assembler="joints.seams:assemble",
    example="""\
name = "Boiler shell"
service = "boiler"              # boiler, tank, structure
bore = "900 mm"
pressure = "8 at gauge"         # for a tank, at its foot
course = "conical"              # round, conical
seam = "two-straps"             # the long seam: lap, one-strap, two-straps
rows = 2                        # 1 to 3, on each side of a butt
# layout = "wide-outer"         # zigzag, chain (laps and one strap), wide-outer (two straps)
# ring_rows = 1
# length = "1100 mm"            # of a course, from ring seam to ring seam
# head = "boiler"               # snap, boiler, cone, countersunk
# A structure takes these in place of bore, pressure and course:
# force = "12000 kgf"
# width = "200 mm"
# reversing = false
""",
    example_pin='plate = "10 mm"',
    books=(TITLE,),
    subjects={"Plates": ("*",), "Long seams": ("long_seam.*",), "Ring seams": ("ring_seam.*", "ring_rows")},
)
