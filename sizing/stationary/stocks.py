"""What each stage has before its cylinder is sized: rod, piston, walls, stuffing boxes and flanges."""

from collections.abc import Mapping
from dataclasses import dataclass

from steamwright.sizing.calculation import PROPOSED, Calculation, Rule
from steamwright.sizing.cylinders.glands import StuffingBox
from steamwright.sizing.cylinders.pipes import Flange
from steamwright.sizing.marine.barrels import Walls
from steamwright.sizing.marine.basis import SMALL_BORE, Basis
from steamwright.sizing.marine.pipes import pipe_flange
from steamwright.sizing.marine.pistons import RodSection
from steamwright.sizing.needs import Needs
from steamwright.sizing.running_gear.pistons import Piston, RodEnd
from steamwright.sizing.slide_valve.brief import ValveDesign
from steamwright.sizing.stationary import pistons
from steamwright.sizing.stationary.valves import Choice, Timing
from steamwright.sizing.stationary.wishes import Wishes
from steamwright.sizing.units import round_up

TAIL_ROD_FROM = 600  # mm of bore, proposed for the book's "large horizontal engines"


@dataclass(frozen=True, eq=False)
class Stock:
    """What is sized for each stage before its cylinder is."""

    choice: Choice
    timing: Timing
    design: ValveDesign | None
    force: float
    walls: Walls
    piston: Piston
    rod_box: StuffingBox
    flanges: tuple[Flange, Flange]
    tail: tuple[RodEnd, StuffingBox] | None  # of a rod that goes on to a slipper


def _rod_sections(
    basis: Basis, wishes: Wishes, own_forces: Mapping[str, float], needs: Needs
) -> tuple[dict[str, RodSection], dict[str, RodSection]]:
    """Under each piston, and of the tail behind it. Each passes through the nut of the piston before it."""
    sheet, threads, stroke = basis.sheet, basis.threads, basis.main.stroke
    bores, sections, tails, passing = basis.main.bores, {}, {}, 0.0
    for line in dict.fromkeys(wishes.lines):
        last, inner = line[-1], 0.0
        is_usual = wishes.is_horizontal and bores[last] >= TAIL_ROD_FROM
        if is_usual if wishes.tail_rod is None else wishes.tail_rod:
            rule = Rule(float(0.11 * bores[last]), "mm", PROPOSED, "0.11·bore")
            brief = pistons.RodBrief(bores[last], own_forces[last] / 10, rule, needs[f"{last}.tail_rod"])
            tails[last] = pistons.rod_section(sheet.under(f"{last}.tail_rod"), threads, brief)
            inner = tails[last].diameter
        if len(line) > 1:
            own = sheet.under(f"{last}.piston_rod")
            rule = pistons.pohlhausen_rod(own, own_forces[last], stroke)
            sections[last] = pistons.rod_section(
                own, threads, pistons.RodBrief(bores[last], own_forces[last], rule, 0, inner)
            )
            inner = sections[last].diameter
        passing = max(passing, inner)
    own = sheet.under("hp.piston_rod")
    brief = pistons.RodBrief(
        bores["hp"], basis.force, pistons.pohlhausen_rod(own, basis.force, stroke), 0, passing
    )
    front = pistons.rod_section(own, threads, brief)
    return {line[0]: front for line in wishes.lines} | sections, tails


def size_stocks(
    basis: Basis,
    wishes: Wishes,
    valved: tuple[Mapping[str, Choice], Mapping[str, Timing], Mapping[str, ValveDesign]],
    own_forces: Mapping[str, float],
    pipes: list[float],
    needs: Needs,
    other_walls: Walls | None = None,
) -> dict[str, Stock]:
    """The walls are Krause's, unless another book has given them."""
    sheet, threads, (chosen, timings, designs) = basis.sheet, basis.threads, valved
    sections, tails = _rod_sections(basis, wishes, own_forces, needs)
    walls = {
        stage.name: other_walls
        or pistons.size_walls(
            sheet.under(stage.name),
            threads,
            stage.bore,
            stage.wall_pressure,
            is_jacketed(sheet, wishes, stage.bore),
        )
        for stage in basis.stages
    }
    names = ["hp.inlet", *(f"{stage.name}.exhaust" for stage in basis.stages)]
    fed = [*basis.stages, basis.stages[-1]]
    flanges = [
        pipe_flange(basis, name, bore, stage.wall_pressure, walls[stage.name].flat)
        for name, bore, stage in zip(names, pipes, fed, strict=True)
    ]
    front = pistons.size_stuffing_box(
        sheet.under("rod_gland"), threads, sections["hp"].diameter, wishes.is_horizontal
    )
    found = {}
    for index, stage in enumerate(basis.stages):
        name, own, box, tail = stage.name, sheet.under(stage.name), front, None
        piston = pistons.size_piston(own.under("piston"), threads, stage.bore, sections[name])
        if wishes.leader(name):
            box = pistons.size_stuffing_box(
                own.under("rod_gland"), threads, sections[name].diameter, wishes.is_horizontal
            )
        if section := tails.get(name):
            end = RodEnd(section.diameter, section.thread, round_up(2 * section.diameter))
            tail = end, pistons.size_stuffing_box(own.under("tail_gland"), threads, section.diameter, True)
            if wishes.is_horizontal:
                least = pistons.check_sag(own.under("tail_rod"), basis.main.stroke, piston, section.diameter)
                needs.demand(f"{name}.tail_rod", least)
        ends = flanges[index], flanges[index + 1]
        found[name] = Stock(
            chosen[name],
            timings[name],
            designs.get(name),
            own_forces[name],
            walls[name],
            piston,
            box,
            ends,
            tail,
        )
    return found


def is_jacketed(sheet: Calculation, wishes: Wishes, bore: float) -> bool:
    if wishes.jacket and bore < SMALL_BORE:
        sheet.refuse("jacket", f"a bore under {SMALL_BORE} mm is too small for a liner", "Set jacket = false")
    return bore >= SMALL_BORE and wishes.jacket is not False
