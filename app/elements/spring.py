"""The kind `spring`."""

from steamwright.sizing.joints.source import TITLE
from steamwright.sizing.springs.choice import AnySpringWishes, size_any_spring
from steamwright.small_kind import SmallKind

KIND = SmallKind(
    name="spring",
    TITLE="Spring",
    SUMMARY="a leaf, helical, conical or spiral spring or a torsion bar, for a load and a deflection",
    HEADLINE=("load", "loaded_deflection", "rate", "radius", "wire.diameter", "turns", "leaves", "length"),
    inputs=AnySpringWishes,
    procedure=size_any_spring,
    assembler="springs.springs:assemble",
    example="""\
name = "Valve spring"
load = "150 kgf"
deflection = "40 mm"            # where the load acts
form = "helical"                # leaf, helical, conical, spiral, torsion-bar
# section = "rectangular"       # round, rectangular: of a coil's wire or of a torsion bar
# radius = "35 mm"              # of a coil, or of the lever on a spiral or a bar
# span = "900 mm"               # of a leaf spring, between its eyes
""",
    example_pin='stress = "4000 kgf/cm2"',
    books=(TITLE,),
)
