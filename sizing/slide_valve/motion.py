"""The valve's motion on the solved linkage, and the events that it gives."""

from dataclasses import dataclass, replace

import numpy as np

from steamwright.sizing.calculation import PROPOSED, Calculation, Rule
from steamwright.sizing.frames import Array
from steamwright.sizing.sheet import show
from steamwright.sizing.slide_valve.formulas import single
from steamwright.sizing.slide_valve.laps import ENDS, Eccentric, Timing
from steamwright.sizing.slide_valve.ports import EXHAUST_SPEEDS, GUIDANCE, STEAM_SPEEDS, PortSizes
from steamwright.sizing.slide_valve.wishes import Form
from steamwright.sizing.terms import named
from steamwright.sizing.valves.diagrams import EndMotion, end_motions
from steamwright.sizing.valves.events import ANGLES, Events, at_angle, events, piston_travel

MEASURED = f"{PROPOSED}: measured on the solved linkage"
SPEED_ALLOWANCE = 1.1  # proposed: how far over the book's range a steam speed passes without a warning


@dataclass(frozen=True, eq=False)
class End:
    """One end of the cylinder. Unless the exhaust has its own valve, both motions are the same."""

    steam: EndMotion
    exhaust: EndMotion

    @property
    def events(self) -> Events:
        """Of the valve or valves on the cylinder's face; an expansion valve may cut off earlier."""
        steam = self.steam
        return events(steam.travel, steam.piston, steam.laps, self.exhaust.travel)

    @property
    def preadmission(self) -> float:
        """The share of the return stroke that is left when steam enters."""
        angle = self.steam.angles["admission"]
        return at_angle(self.steam.piston, angle) if angle > 180 else 0.0


def travel(eccentric: Eccentric) -> Array:
    """From the mid position towards admission at the head end, over `ANGLES`."""
    return eccentric.side * (float(eccentric.middle) - eccentric.linkage.paths(ANGLES)["valve"].imag)


def ends(form: Form, ports: PortSizes, timing: Timing) -> dict[str, End]:
    piston, edges = piston_travel(ports.rod_ratio), (form.steam_edges, form.ports)
    head, crank = timing.head, timing.crank
    steam: tuple[EndMotion, ...]
    exhaust: tuple[EndMotion, ...]
    if timing.exhaust is timing.eccentric:
        steam = exhaust = end_motions(travel(timing.eccentric), piston, head, crank, timing.port, edges)
    else:
        steam, exhaust = (
            tuple(
                replace(each, name=f"{each.name}, {name} valve")
                for each in end_motions(travel(eccentric), piston, head, crank, timing.port, own)
            )
            for name, eccentric, own in (
                ("steam", timing.eccentric, (1, 0)),
                ("exhaust", timing.exhaust, (0, 1)),
            )
        )
    return {name: End(*pair) for name, *pair in zip(ENDS, steam, exhaust, strict=True)}


def record_ideal(sheet: Calculation, ports: PortSizes, timing: Timing, cutoffs: dict[str, float]) -> None:
    """The events by the book's equations. `cutoffs` has the crank angles of an expansion valve's."""
    steam, exhaust = ((each.radius, each.advance) for each in (timing.eccentric, timing.exhaust))
    for end, sign in ENDS.items():
        laps, rod = timing.laps[end], sign * ports.rod_ratio
        angles = {
            "cutoff": (cutoffs[end] if cutoffs else single.closing_angle.of(*steam, laps.steam), rod),
            "release": (single.release_angle.of(*exhaust, laps.exhaust), rod),
            "exhaust_closure": (single.closing_angle.of(*exhaust, laps.exhaust), -sign * ports.rod_ratio),
        }
        for name, sizes in angles.items():
            sheet.result(f"ideal.{end}.{name}", sheet.rule(single.piston_travel, *sizes))


def record_events(sheet: Calculation, found: dict[str, End], cutoffs: dict[str, float]) -> None:
    """`cutoffs` has those of an expansion valve."""
    for name, end in found.items():
        own = end.events
        values = {
            "lead": (own.lead, "mm"),
            "preadmission": (end.preadmission, ""),
            "opening": (float(end.steam.steam.max()), "mm"),
            "cutoff": (cutoffs.get(name, own.cutoff), ""),
            **({"main_cutoff": (own.cutoff, "")} if cutoffs else {}),
            "release": (own.release, ""),
            "exhaust_opening": (float(end.exhaust.exhaust.max()), "mm"),
            "exhaust_closure": (own.exhaust_closure, ""),
        }
        for key, (value, unit) in values.items():
            sheet.result(f"events.{name}.{key}", Rule(value, unit, MEASURED))


def record_speeds(sheet: Calculation, ports: PortSizes, found: dict[str, End], warns: bool) -> None:
    """Through the narrower end's greatest opening, at the mean piston speed."""
    flow = named("flow", np.pi / 4 * ports.bore**2 * ports.piston_speed / ports.breadth, "mm m/s")
    for name, openings, (_, fastest) in (
        ("steam", [end.steam.steam for end in found.values()], STEAM_SPEEDS),
        ("exhaust", [end.exhaust.exhaust for end in found.values()], EXHAUST_SPEEDS),
    ):
        opening = named("opening", float(min(each.max() for each in openings)), note="at the narrower end")
        key = f"port.attained_{name}_speed"
        if (
            speed := sheet.result(key, flow / opening, GUIDANCE, "m/s")
        ) > SPEED_ALLOWANCE * fastest and warns:
            sheet.warn(key, f"{show(speed, 'm/s')} is above the {fastest} m/s of {GUIDANCE}")
