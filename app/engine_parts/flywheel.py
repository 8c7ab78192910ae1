"""The kind `flywheel`."""

from collections.abc import Mapping
from typing import TYPE_CHECKING

from steamwright.sizing.engine_parts.shafts import Flywheel, FlywheelWishes, size_flywheel
from steamwright.sizing.sheet import Sheet
from steamwright.sizing.stationary.report import BOOKS, LABELS, PART_SUBJECTS, turning_moment
from steamwright.small_kind import SmallKind

if TYPE_CHECKING:
    from steamwright.assemblies.machine import Machine
    from steamwright.assemblies.model import Findings
    from steamwright.parts.part import Part


class FlywheelKind(SmallKind[FlywheelWishes, Flywheel]):
    """It is a `kinds.Measuring` too."""

    def findings(
        self, sheet: Sheet, record: Flywheel, machine: "Machine", parts: Mapping[str, "Part"]
    ) -> "Findings":
        from steamwright.assemblies.stationary.flywheel import measured_wheel

        return measured_wheel(sheet, machine, parts)


KIND = FlywheelKind(
    name="flywheel",
    TITLE="Flywheel",
    SUMMARY="a flywheel for belt, ropes or a direct drive, from the engine's turning moment",
    HEADLINE=(
        "brake_power",
        "speed",
        "speed_fluctuation",
        "flywheel.inertia",
        "flywheel.diameter",
        "flywheel.rim.width",
        "mass",
    ),
    inputs=FlywheelWishes,
    procedure=size_flywheel,
    assembler="engine_parts.parts:flywheel",
    example="""\
name = "Flywheel"
bore = "200 mm"
stroke = "400 mm"
pressure = "7 at gauge"         # in the boiler
speed = "120 rpm"
cutoff = "35 %"
# condensing = false
# layout = "horizontal"         # horizontal, vertical
# cranks = 1                    # of like cylinders, 1 to 4
# drive = "belt"                # belt, rope, direct
# speed_fluctuation = "1/50"
# shaft = "120 mm"              # its bore; without it, by the load
# split = false                 # without it, above 2.5 m
threads = "whitworth"           # whitworth, metric
""",
    example_pin='flywheel.diameter = "2000 mm"',
    books=BOOKS,
    subjects=PART_SUBJECTS,
    labels=LABELS,
    diagrams=lambda _, record: [turning_moment(record.turning)],
)
