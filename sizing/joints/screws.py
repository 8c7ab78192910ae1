"""From a load to a bolt or a power screw."""

from dataclasses import dataclass
from typing import Annotated, Literal

from steamwright.sizing.calculation import Calculation
from steamwright.sizing.errors import DesignError
from steamwright.sizing.inputs import Given, unused
from steamwright.sizing.joints.bolts import Bolting, Loading, Metal, size_bolting, size_thread
from steamwright.sizing.joints.helices import Form, Helix
from steamwright.sizing.joints.jacks import Jack, size_jack


@dataclass(frozen=True)
class BoltWishes:
    load: Annotated[float, Given("N", 100, 2e6)]
    form: Literal["bolt", "stud", "anchor", "power-screw"] = "bolt"
    threads: Form | None = None
    material: Metal = "iron"
    loading: Loading = "pulsating"
    grip: Annotated[float, Given("mm", 4, 5000)] | None = None
    travel: Annotated[float, Given("mm", 10, 2000)] | None = None
    helical: bool = False


def size_screw(sheet: Calculation, wishes: BoltWishes) -> Bolting | Jack:
    if wishes.form == "power-screw":
        unused(wishes, "a power screw clamps nothing", "grip")
        form = wishes.threads or "square"
        if form != "square" and form != "buttress":
            raise DesignError("threads", "a V thread is for fastening", 'Choose "square" or "buttress"')
        if wishes.loading not in ("steady", "pulsating"):
            raise DesignError(
                "loading", "a power screw's rule allows for turning already", 'Choose "steady" or "pulsating"'
            )
        return size_jack(
            sheet, form, wishes.load, wishes.travel, wishes.material, wishes.loading, wishes.helical
        )
    unused(wishes, "only a power screw travels", "travel")
    system = wishes.threads or "whitworth"
    if system == "square" or system == "buttress":
        raise DesignError(
            "threads", f"a {system} thread would work loose", 'Choose a V thread, or the form "power-screw"'
        )
    thread = size_thread(sheet, system, wishes.load, wishes.material, wishes.loading)
    helix = Helix(thread, system) if wishes.helical else None
    return size_bolting(sheet, wishes.form, thread, helix, wishes.material, wishes.load, wishes.grip)
