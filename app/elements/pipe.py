"""The kind `pipe`."""

from steamwright.sizing.joints.source import TITLE
from steamwright.sizing.piping.pipework import PipeWishes, size_pipework
from steamwright.small_kind import SmallKind

KIND = SmallKind(
    name="pipe",
    TITLE="Pipe",
    SUMMARY="a pipe, bend, tee or flue with its joint, or the cylinder of a pump or press with its covers",
    HEADLINE=("bore", "pressure", "wall", "plate", "flange.bolts", "flange.bolt.diameter"),
    inputs=PipeWishes,
    procedure=size_pipework,
    assembler="piping.pipes:assemble",
    example="""\
name = "Water main"
bore = "150 mm"
pressure = "8 at gauge"         # on a flue, from outside
form = "bend"                   # straight, bend, tee, socket, riveted, flue, corrugated-flue,
                                # pump-cylinder, press-cylinder
material = "cast iron"          # cast iron, cast steel, copper; for a press also gunmetal, phosphor bronze
# position = "lying"            # upright, lying: as it is cast, or as a flue stands
# length = "1000 mm"            # of a straight pipe, or of a flue's ring
# stroke = "300 mm"             # of a cylinder
# threads = "metric"            # whitworth, metric
""",
    example_pin='wall = "12 mm"',
    books=(TITLE,),
    subjects={
        "Walls": ("*",),
        "Joints": ("flange.*", "socket.*", "joint.*", "*_seam.*"),
        "Covers and branches": ("cover.*", "gland.*", "branch.*", "rod", "inlet", "spigot"),
    },
)
