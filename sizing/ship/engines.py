"""Which engine suits a power. All of this is proposed, after the classes of Bodenmüller's Tables 6 and 7."""

from collections.abc import Mapping
from typing import Any

from steamwright.sizing.marine.duty import WARSHIPS, Service
from steamwright.sizing.terms import named
from steamwright.sizing.units import ATMOSPHERE, PS

LARGEST_SINGLE, LARGEST_COMPOUND, LARGEST_FAST_COMPOUND = 12 * PS, 400 * PS, 200 * PS
# Beyond these, one low-pressure cylinder would be too wide for its stroke.
LARGEST_ONE_LP, LARGEST_FAST_ONE_LP = 6000 * PS, 1500 * PS
PRESSURES = {"single": 8, "compound": 10, "triple": 12.5, "quadruple": 15}  # at, gauge
WARSHIP_PRESSURES = {"compound": 12, "triple": 16, "quadruple": 18}


def usual_engine(service: Service, power: float, chosen: Mapping[str, Any]) -> dict[str, Any]:
    """The user's choices, by the keys of a marine engine, with those that are missing filled in."""
    is_fast = service in WARSHIPS
    balance = chosen.get("balance", "none")
    if chosen.get("low_pressure_cylinders") == 2 or balance.startswith("schlick"):
        expansion = "triple"
    elif power <= LARGEST_SINGLE:
        expansion = "single"
    elif power <= (LARGEST_FAST_COMPOUND if is_fast else LARGEST_COMPOUND) or not chosen.get(
        "condensing", True
    ):
        expansion = "compound"
    else:
        expansion = "triple"
    expansion = chosen.get("expansion", expansion)
    is_wide = power > (LARGEST_FAST_ONE_LP if is_fast else LARGEST_ONE_LP) or balance.startswith("schlick")
    pressure = (WARSHIP_PRESSURES if is_fast else PRESSURES).get(expansion, PRESSURES[expansion])
    usual = {
        "expansion": expansion,
        "low_pressure_cylinders": 2 if expansion == "triple" and is_wide else 1,
        "boiler_pressure": named("usual", pressure * ATMOSPHERE, "bar gauge", f"for {expansion} expansion"),
        "condensing": expansion != "single",
    }
    return usual | dict(chosen)
