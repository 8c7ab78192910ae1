"""Chapter VII: from a marine engine's power to its surface condenser."""

from dataclasses import replace

from steamwright.sizing.calculation import PROPOSED, Calculation
from steamwright.sizing.condenser import boxes, formulas, shells, tubes
from steamwright.sizing.condenser.formulas import SOURCE
from steamwright.sizing.condenser.records import Condenser
from steamwright.sizing.condenser.wishes import CondenserWishes, Construction
from steamwright.sizing.traced_threads import TracedPicker
from steamwright.sizing.units import PS

LEAST_POWER, MOST_POWER = 2 * PS, 20000 * PS
LEAST_SURFACE, MOST_SURFACE = 0.15, 4500.0  # m²
# m² for each indicated PS. The book has none for single expansion, and prints ten times the torpedo boats'.
SURFACES = {"single": (0.18, 0.22), "compound": (0.15, 0.17), "triple": (0.1, 0.15), "quadruple": (0.1, 0.13)}
TORPEDO_SURFACE = (0.075, 0.09)
# kg for each indicated PS in an hour; proposed.
STEAM_RATES = {"single": (12, 15), "compound": (8.5, 10.5), "triple": (6.5, 7.5), "quadruple": (6, 7)}


def size_condenser(sheet: Calculation, wishes: CondenserWishes) -> Condenser:
    expansion, power = wishes.expansion, wishes.indicated_power
    span = TORPEDO_SURFACE if wishes.service == "torpedo" else SURFACES[expansion]
    source = f"{PROPOSED}, beyond {SOURCE}" if span == SURFACES["single"] else SOURCE
    per_power = sheet.choose("surface_per_power", span, source, "m2/PS")
    if power is None:
        if (pinned := sheet.pinned("cooling_surface", "m2")) is None:
            remedy = 'Add a line such as indicated_power = "100 PS", or pin cooling_surface'
            sheet.refuse("indicated_power", "this key is missing", remedy)
        surface = sheet.given("cooling_surface", pinned, "m2", LEAST_SURFACE, MOST_SURFACE)
        power = sheet.result("indicated_power", sheet.rule(formulas.power_served, surface, per_power))
    else:
        power = sheet.given("indicated_power", power, "kW", LEAST_POWER, MOST_POWER)
        needed = sheet.rule(formulas.cooling_surface, per_power, power)
        least, most = max(needed.value / 4, LEAST_SURFACE), min(4 * needed.value, MOST_SURFACE)
        surface = sheet.value("cooling_surface", replace(needed, source=source), least=least, most=most)
    rate = sheet.choose("steam_rate", STEAM_RATES[expansion], PROPOSED, "kg/PS/h")
    steam = sheet.value("steam_flow", sheet.rule(formulas.steam_flow, rate, power))
    return size_for_surface(sheet, surface, steam, wishes.construction)


def size_for_surface(
    sheet: Calculation, surface: float, steam: float, made: Construction, ratio: float | None = None
) -> Condenser:
    """The condenser of any engine, from its surface in m², its steam in kg/h, and its water for each kg."""
    threads = TracedPicker(made.threads)
    ratio = ratio or sheet.choose("water.ratio", (25, 30), SOURCE, least=10, most=80)
    water = sheet.value("water.flow", ratio * steam / 1000, SOURCE, "m3/h")
    speed = sheet.choose("water.speed", (2.5, 3.5), SOURCE, "m/s", least=1, most=6)
    branch = sheet.size("water.bore", sheet.rule(formulas.water_bore, water, speed), floor=8, least=6)
    inlet = shells.inlet_bore(sheet, steam, made.exhaust)
    nest = tubes.size_nest(sheet, threads, made, surface, inlet, branch)
    sheet.result(
        "water.speed_in_tubes",
        sheet.rule(formulas.speed_in_tubes, water, sheet.term("tube.count"), nest.tube_bore),
    )
    wall, box_wall = shells.shell_wall(sheet, made.shell, nest), boxes.box_wall(sheet, made.shell, nest.bore)
    rim = shells.size_rim(sheet, threads, nest.bore, wall, box_wall)
    plate, tube, stay = tubes.size_plate(sheet, nest, rim, surface)
    supports = tubes.size_supports(sheet, nest, plate)
    shell = shells.size_shell(sheet, threads, made, nest, rim, wall)
    inlet_box = boxes.size_box(sheet, threads, made.shell, rim, box_wall, branch)
    cover = boxes.size_cover(sheet, threads, inlet_box, nest.bundle, surface)
    return Condenser(shell, tube, plate, stay, supports, inlet_box, replace(inlet_box, outlet=None), cover)
