"""The kind `hoist`."""

from steamwright.sizing.gears.source import TITLE
from steamwright.sizing.hoisting.hoist import HoistWishes, size_hoist
from steamwright.small_kind import SmallKind

KIND = SmallKind(
    name="hoist",
    TITLE="Hoist",
    SUMMARY="a rope or chain for a load, with its drum or wheel, sheave and hook",
    HEADLINE=(
        "load",
        "lift",
        "rope.diameter",
        "chain.diameter",
        "chain.pitch",
        "drum.diameter",
        "wheel.diameter",
        "torque",
    ),
    inputs=HoistWishes,
    procedure=size_hoist,
    assembler="hoisting.hoist:assemble",
    example="""\
name = "Warehouse hoist"
load = "3 t"
line = "wire"                   # on a drum: hemp, wire, chain; on a toothed wheel: calibrated-chain, gall-chain
lift = "6 m"
falls = 2                       # 1, or from a drum 2, with a sheave over the hook
# use = "ordinary"              # of a chain of round iron: light, ordinary, heavy
# threads = "whitworth"         # whitworth, metric
""",
    example_pin='drum.diameter = "600 mm"',
    books=(TITLE,),
    subjects={
        "The load and the shaft": ("*",),
        "Rope or chain": ("rope.*", "chain.*"),
        "Drum or wheel": ("drum.*", "wheel.*"),
        "Hook": ("hook.*", "swivel.*", "block.*", "dead_end.*"),
        "Bearings": ("bearing.*", "collar.*"),
    },
)
