"""The kind `locomotive`."""

from collections.abc import Mapping
from typing import TYPE_CHECKING

from steamwright.sizing.joints import source as joints
from steamwright.sizing.locomotive.duty import Wishes
from steamwright.sizing.locomotive.engine import Locomotive
from steamwright.sizing.locomotive.procedure import size_locomotive
from steamwright.sizing.locomotive.report import locomotive_diagrams
from steamwright.sizing.locomotive.source import TITLE
from steamwright.sizing.marine import source as marine
from steamwright.sizing.sheet import Sheet
from steamwright.small_kind import SmallKind

if TYPE_CHECKING:
    from steamwright.assemblies.machine import Machine
    from steamwright.assemblies.model import Findings, PartsOf
    from steamwright.parts.part import Part


class _Weighed(SmallKind[Wishes, Locomotive]):
    def weigh(self, record: Locomotive, machine: "Machine", parts_of: "PartsOf") -> Mapping[str, float]:
        from steamwright.assemblies.locomotive.weighing import weigh

        return weigh(record, machine, parts_of)

    def findings(
        self, sheet: Sheet, record: Locomotive, machine: "Machine", parts: Mapping[str, "Part"]
    ) -> "Findings":
        from steamwright.assemblies.locomotive.weighing import findings

        return findings(record, machine, parts)


KIND = _Weighed(
    name="locomotive",
    TITLE="Locomotive",
    SUMMARY="a whole steam locomotive of the 1850s for a train, speed and gradient, by Redtenbacher's rules",
    HEADLINE=("resistance", "weight", "driving_wheel.diameter", "cylinder.bore", "stroke", "heating_surface"),
    inputs=Wishes,
    procedure=size_locomotive,
    assembler="locomotive.engine:assemble",
    example="""\
name = "Light goods engine"
train_weight = "160 t"          # without the engine, but with its tender
speed = "9 m/s"
gradient = "1/200"              # the ruling one
wheel_arrangement = "4-4-0"     # 4-2-0, 4-4-0, 0-6-0, 0-8-0, 0-10-0; left out, the duty decides
cylinders = "outside"           # outside, inside
gauge = "1435 mm"
boiler_pressure = "6 atm abs"   # with neither gauge nor abs it is gauge, as on the dial
# cutoff = "70 %"               # to size the cylinders for expansion
# curve_radius = "200 m"        # the least
springs = "trapezoid"           # trapezoid, hyperbolic, similar
threads = "whitworth"           # whitworth, metric
""",
    example_pin='"driving_wheel.diameter" = "1600 mm"',
    books=(TITLE, marine.TITLE, joints.TITLE),
    subjects={
        "Duty and main sizes": ("*",),
        "Wheels and axles": (
            "tyre.*",
            "back_to_back",
            "*_wheel.*",
            "driving_axle.*",
            "crank.*",
            "crank_pin.*",
        ),
        "Cylinders": ("cylinder.*", "piston*", "rod_gland.*", "stroke", "turns"),
        "Rods and guides": ("connecting_rod.*", "coupling_rod.*", "crosshead.*", "shoe.*", "slide_bar.*"),
        "Valve gear": ("valve_*", "link*", "die_pin.*", "spindle_*", "eccentric*", "weigh_shaft.*"),
        "Boiler": (
            "boiler.*",
            "barrel.*",
            "firebox.*",
            "firehole.*",
            "grate.*",
            "tubes.*",
            "*stays.*",
            "girders.*",
        ),
        "Boiler fittings": ("smokebox.*", "chimney.*", "regulator.*", "safety_valve.*", "*_pipe.*", "pump.*"),
        "Frames and springs": ("frame.*", "spring.*", "bogie.*", "buffers.*", "length"),
        "Axle loads": (
            "weighed.*",
            "axle?.*",
            "*.position",
            "sprung_centre",
            "working_weight",
            "driven_share",
        ),
        "Balance weights": ("balance.*",),
        "Curves": ("curves.*", "tender.*", "wheelbase"),
    },
    diagrams=locomotive_diagrams,
)
