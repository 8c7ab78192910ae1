"""The kind `valve`."""

from steamwright.sizing.joints.source import TITLE
from steamwright.sizing.piping.valve_sizes import ValveWishes, size_valve
from steamwright.small_kind import SmallKind

KIND = SmallKind(
    name="valve",
    TITLE="Valve",
    SUMMARY="a flanged lift, stop, safety or gate valve, or a cock",
    HEADLINE=("bore", "pressure", "lift", "wall", "spindle.diameter", "plug.diameter", "spring.wire"),
    inputs=ValveWishes,
    procedure=size_valve,
    assembler="piping.valves:assemble",
    example="""\
name = "Sluice valve"
bore = "100 mm"
pressure = "6 at gauge"         # at which a safety valve lifts
form = "gate"                   # lift, stop, safety, gate, cock
threads = "whitworth"           # whitworth, metric
""",
    example_pin='wall = "15 mm"',
    books=(TITLE,),
    subjects={
        "Body": ("*",),
        "What shuts": ("seat.*", "disc.*", "wedge.*", "plug.*", "port.*", "lift", "*_force", "force", "pull"),
        "What moves it": (
            "spindle.*",
            "gland.*",
            "wheel",
            "hand_force",
            "handle.*",
            "spring.*",
            "water_*",
            "los*",
        ),
        "Flanges and cover": ("flange.*", "cover.*", "stand_pipe.*"),
    },
)
