"""What the user asks of a valve, in sheet units, and what each type is like."""

from dataclasses import dataclass, replace
from typing import Literal

from steamwright.sizing.fasteners.threads import ThreadSystem

ValveType = Literal[
    "plain",
    "trick",
    "triple",
    "penn",
    "piston",
    "separate-exhaust",
    "meyer",
    "rider",
    "gridiron",
    "meyer-piston",
    "rider-piston",
]
TandemType = Literal["plain", "trick", "penn", "piston"]
Admission = Literal["outside", "inside"]


@dataclass(frozen=True)
class Form:
    title: str
    is_flat: bool = True
    steam_edges: int = 1  # that open together at one end
    ports: int = 1  # in the face at one end, each with its exhaust edge
    expansion: Literal["meyer", "rider"] | None = None
    earliest_cutoff: float = 0.0  # for which § 12 advises it


FORMS: dict[ValveType, Form] = {
    "plain": Form("plain slide valve", earliest_cutoff=0.65),
    "trick": Form("Trick valve", steam_edges=2, earliest_cutoff=0.35),
    "triple": Form("triple-admission valve", steam_edges=3, earliest_cutoff=0.35),
    "penn": Form("Penn double-ported valve", steam_edges=2, ports=2, earliest_cutoff=0.35),
    "piston": Form("piston valve", is_flat=False, earliest_cutoff=0.65),
    "separate-exhaust": Form("piston valves for steam and for exhaust", is_flat=False),
    "meyer": Form("Meyer valve", expansion="meyer"),
    "rider": Form("Rider valve", expansion="rider"),
    "gridiron": Form("gridiron valve with Meyer plates", steam_edges=2, ports=2, expansion="meyer"),
    "meyer-piston": Form("Meyer piston valve", is_flat=False, expansion="meyer"),
    "rider-piston": Form("Rider piston valve", is_flat=False, expansion="rider"),
}


@dataclass(frozen=True)
class Wishes:
    type: ValveType
    admission: Admission
    bore: float
    stroke: float
    speed: float
    rod_ratio: float | None
    boiler_pressure: float | None
    cutoff: float | None
    latest_cutoff: float | None
    lead: float | None
    compression: float | None
    prerelease: float | None
    threads: ThreadSystem
    tandem: tuple[TandemType, float] | None = None  # the valve and bore of a second cylinder
    by_reinhardt: bool = True  # else another book chose cut-off and steam speeds, and his advice is not given

    @property
    def second(self) -> "Wishes | None":
        if self.tandem is None:
            return None
        return replace(self, type=self.tandem[0], bore=self.tandem[1], latest_cutoff=None, tandem=None)

    @property
    def form(self) -> Form:
        return FORMS[self.type]

    @property
    def has_exhaust_valve(self) -> bool:
        return self.type == "separate-exhaust"

    @property
    def side(self) -> int:
        """+1 if the valve moves towards the shaft to admit steam to the head end."""
        return 1 if self.admission == "outside" else -1
