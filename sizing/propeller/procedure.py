"""Sizing a screw: the order of the steps. It works under any prefix of a calculation."""

from collections.abc import Callable

from steamwright.sizing.calculation import Calculation
from steamwright.sizing.propeller import formulas, practice
from steamwright.sizing.propeller.blades import Blade
from steamwright.sizing.propeller.cones import THINNEST_SHAFT, tail_shaft
from steamwright.sizing.propeller.counter import losses, size_counter
from steamwright.sizing.propeller.efficiency import efficiency
from steamwright.sizing.propeller.formulas import SCREW, TAYLOR
from steamwright.sizing.propeller.hubs import Brief, size_hub
from steamwright.sizing.propeller.main_sizes import MainSizes, main_sizes
from steamwright.sizing.propeller.roots import blade_loads
from steamwright.sizing.propeller.screws import Screw
from steamwright.sizing.propeller.wishes import Wishes
from steamwright.sizing.sheet import show
from steamwright.sizing.terms import named

RAKES, SKEWS, PITCH_VARIATIONS = (0.0, 20.0), (0.0, 40.0), (-0.3, 0.3)
USUAL_RAKE = 5.0  # degrees, proposed
IRON_TIP = 1.5


def size_screw(
    sheet: Calculation, wishes: Wishes, shaft_for: Callable[[float], float] | None = None
) -> Screw:
    """`shaft_for` gives the tail shaft's diameter for the screw's. Without it, one is sized here."""
    main = main_sizes(sheet, wishes)
    blade = _outer_blade(sheet, wishes, main)
    loads = blade_loads(sheet, wishes, main)
    shaft = shaft_for(main.diameter) if shaft_for else tail_shaft(sheet, wishes, main)
    if shaft < THINNEST_SHAFT:
        cause = f"a tail shaft of {show(shaft, 'mm')} is too thin for a key and a nut"
        sheet.refuse("cone.small_end", cause, f"Make it at least {show(THINNEST_SHAFT, 'mm')}")
    propeller, cap = size_hub(sheet, Brief(wishes, main, loads, shaft, blade))
    _outcomes(sheet, main, propeller.blade)
    counter = frame = None
    if wishes.counter_propeller:
        losses(sheet, main, loads, propeller)
        counter, frame = size_counter(sheet, wishes, main, propeller, cap)
    return Screw(propeller, cap, counter, frame, main.thrust)


def _wish(
    sheet: Calculation, name: str, wish: float | None, usual: float, unit: str, span: tuple[float, float]
) -> float:
    if wish is None:
        return float(sheet.value(name, usual, unit=unit, least=span[0], most=span[1]))
    return float(sheet.given(name, wish, unit, *span))


def _outer_blade(sheet: Calculation, wishes: Wishes, main: MainSizes) -> Blade:
    """All of it that does not depend on the hub."""
    variation = _wish(sheet, "pitch_variation", wishes.pitch_variation, 0, "", PITCH_VARIATIONS)
    rake = _wish(sheet, "rake", wishes.rake, USUAL_RAKE, "deg", RAKES)
    skew = _wish(sheet, "skew", wishes.skew, 0, "deg", SKEWS)
    in_bronze = named("in_bronze", practice.tip_thickness(main.diameter), note="read from the book's table")
    rule = IRON_TIP * in_bronze if wishes.metal == "cast iron" else in_bronze
    tip = sheet.size("tip.thickness", rule, SCREW, least=1, most=2 * rule)
    edge = sheet.size("edge.thickness", 0.25 * tip, floor=1, least=0.5, most=0.75 * tip)
    return Blade(
        radius=float(main.diameter) / 2,
        hub_radius=0.0,
        pitch=float(main.pitch),
        pitch_variation=variation,
        outline=wishes.outline,
        count=main.blades,
        hand=wishes.hand,
        width=0.0,
        root_chord=0.0,
        root_lead=0.0,
        root_thickness=0.0,
        tip_thickness=float(tip),
        edge=float(edge),
        fillet=0.0,
        rake=rake,
        skew=skew,
    )


def _outcomes(sheet: Calculation, main: MainSizes, blade: Blade) -> None:
    projected = blade.count * blade.projected_area() / 1e6
    sheet.result("projected_area", projected, unit="m2", note="of all blades, summed by elements")
    ratio = sheet.term("diameter_over_pitch")
    factor = sheet.result(
        "pressure_factor", sheet.rule(formulas.taylor_pressure_factor, sheet.term("blades"), ratio)
    )
    found = efficiency(blade, float(main.slip), float(factor))
    sheet.result("efficiency", found, TAYLOR, note="useful power over power taken, summed by elements")
