"""From a bore and a pressure to a pipe, a flue or a cylinder."""

from dataclasses import dataclass
from typing import Annotated, Literal

from steamwright.sizing.calculation import PROPOSED, Calculation
from steamwright.sizing.errors import DesignError
from steamwright.sizing.fasteners.threads import ThreadSystem
from steamwright.sizing.inputs import Given, unused
from steamwright.sizing.materials import CAST_IRON, CAST_STEEL, COPPER, GUNMETAL, MILD_STEEL, PHOSPHOR_BRONZE
from steamwright.sizing.piping.barrels import Barrel, size_barrel
from steamwright.sizing.piping.formulas import CYLINDERS, PIPES
from steamwright.sizing.piping.plate_pipes import Flue, RivetedPipe, size_flue, size_riveted_pipe
from steamwright.sizing.piping.runs import PipeLine, Run, SocketPipe, size_line, size_socket_pipe
from steamwright.sizing.piping.walls import Vessel, permitted
from steamwright.sizing.traced_threads import TracedPicker

Form = Literal[Run, "socket", "riveted", "flue", "corrugated-flue", "pump-cylinder", "press-cylinder"]
Pipework = PipeLine | SocketPipe | RivetedPipe | Flue | Barrel
_MATERIALS = {
    each.name: each for each in (CAST_IRON, CAST_STEEL, COPPER, GUNMETAL, PHOSPHOR_BRONZE, MILD_STEEL)
}
Stresses = dict[str, tuple[tuple[float, float] | float, str]]
# By form, the materials, the usual one first: their stress in kgf/cm2, and its source.
_FLANGED: Stresses = {"cast iron": (200, PIPES), "cast steel": (500, CYLINDERS), "copper": (200, PIPES)}
_STRESSES: dict[str, Stresses] = {
    "socket": {"cast iron": (200, PIPES)},
    "riveted": {"mild steel": (600, f"{PROPOSED}: for its flanges")},
    "pump-cylinder": {"cast iron": (200, CYLINDERS), "cast steel": (500, CYLINDERS)},
    "press-cylinder": {
        "cast steel": ((1000, 1200), CYLINDERS),
        "cast iron": ((300, 600), CYLINDERS),
        "gunmetal": ((300, 600), CYLINDERS),
        "phosphor bronze": ((500, 1000), CYLINDERS),
    },
}
_BORES = {
    "socket": (40, 1200),
    "riveted": (250, 2500),
    "pump-cylinder": (50, 1200),
    "press-cylinder": (40, 600),
}
_BORES |= dict.fromkeys(("flue", "corrugated-flue"), (250, 1600))
LARGEST_COPPER, LARGEST_CAST = 400, 1200  # mm, proposed


@dataclass(frozen=True)
class PipeWishes:
    bore: Annotated[float, Given("mm", 15, 2500)]
    pressure: Annotated[float, Given("bar gauge", 0.05, 600)]
    form: Form = "straight"
    material: Literal["cast iron", "cast steel", "copper", "gunmetal", "phosphor bronze"] | None = None
    position: Literal["upright", "lying"] | None = None
    length: Annotated[float, Given("mm", 100, 6000)] | None = None
    stroke: Annotated[float, Given("mm", 20, 6000)] | None = None
    threads: ThreadSystem | None = None


def limit_bore(sheet: Calculation, bore: float, what: str, least: float, most: float) -> None:
    if not least <= bore <= most:
        sheet.refuse(
            "bore", f"{bore:g} mm is outside what can be sized as {what}", f"Give {least} to {most} mm"
        )


def _refuse_idle_keys(wishes: PipeWishes) -> None:
    form = wishes.form
    if form.endswith("cylinder"):
        unused(wishes, "a cylinder's length follows from its stroke", "length")
    else:
        unused(wishes, "only a cylinder has a stroke", "stroke")
    if form == "riveted" or form.endswith("flue"):
        unused(wishes, "this form is of mild steel plate", "material")
    if form == "socket" or form.endswith("flue"):
        unused(wishes, "this form has no bolts", "threads")
    if form in ("riveted", "corrugated-flue") or wishes.material == "copper":
        unused(wishes, "it matters only for castings and plain flues", "position")


def size_pipework(sheet: Calculation, wishes: PipeWishes) -> Pipework:
    _refuse_idle_keys(wishes)
    form, bore, length = wishes.form, wishes.bore, wishes.length
    largest = LARGEST_COPPER if wishes.material == "copper" else LARGEST_CAST
    limit_bore(sheet, bore, f"'{form}'", *_BORES.get(form, (15, largest)))
    if form == "flue" or form == "corrugated-flue":
        return size_flue(sheet, bore, wishes.pressure, length, form != "flue", wishes.position == "upright")

    stresses, is_upright = _STRESSES.get(form, _FLANGED), wishes.position != "lying"
    name = wishes.material or next(iter(stresses))
    if name not in stresses:
        raise DesignError(
            "material", f"the book has no '{form}' of {name}", f"Choose {' or '.join(stresses)}"
        )
    picker = TracedPicker(wishes.threads or "whitworth")
    vessel = Vessel(wishes.pressure, _MATERIALS[name], permitted(sheet, *stresses[name]), picker)
    if form == "riveted":
        return size_riveted_pipe(sheet, vessel, bore, length)
    if form == "socket":
        return size_socket_pipe(sheet, vessel, bore, length, is_upright)
    if form == "pump-cylinder" or form == "press-cylinder":
        return size_barrel(sheet, vessel, bore, wishes.stroke, form == "press-cylinder", is_upright)
    return size_line(sheet, vessel, form, bore, length, is_upright)
