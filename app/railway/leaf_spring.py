"""The kind `leaf-spring`."""

from steamwright.sizing.locomotive.source import TITLE
from steamwright.sizing.springs.leaf_procedure import SpringWishes, size_leaf_spring, spring_diagrams
from steamwright.small_kind import SmallKind

KIND = SmallKind(
    name="leaf-spring",
    TITLE="Leaf spring",
    SUMMARY="a laminated railway spring with its buckle, by Redtenbacher's rules",
    HEADLINE=("load", "length", "leaves", "width", "thickness", "loaded_deflection"),
    inputs=SpringWishes,
    procedure=size_leaf_spring,
    assembler="springs.leaf:assemble",
    example="""\
name = "Driving spring"
load = "4000 kgf"               # on the buckle
family = "trapezoid"            # trapezoid, hyperbolic, similar (whose length and width follow from the load)
# length = "960 mm"             # between the eyes, along the leaf
# width = "90 mm"
# deflection = "50 mm"          # under the load
""",
    example_pin='thickness = "10 mm"',
    books=(TITLE,),
    diagrams=spring_diagrams,
)
