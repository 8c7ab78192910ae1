"""Every line of the sheet can be done again on a calculator, from the numbers as they are printed."""

import re

import pytest
from pytest import approx

import steamwright as sw
from steamwright.sizing.calculation import AT_LEAST
from steamwright.sizing.terms import named, step_of
from steamwright.sizing.working import Input, Step
from support.calculator import work_out
from support.designs import EXAMPLES, example, marine, random_keys

# Sheet units in one of a book's, by definition: 1 kgf = 9.80665 N, 1 PS = 75 kgf m/s.
KGF = 9.80665
FACTORS = {
    "cm": 10,
    "m": 1000,
    "cm2": 1e-4,
    "kgf": KGF,
    "kgf cm": KGF / 100,
    "kgf/cm2": KGF / 100,
    "at": KGF / 10,
    "at abs": KGF / 10,
    "PS": 75 * KGF / 1000,
}
DESIGNS = {name: example(name) for name in EXAMPLES} | {
    "pinned": marine(pin={"crankshaft.diameter": "70 mm", "lp.admission_pressure": "3 bar abs"}),
    "one bore": marine(indicated_power=None, pin={"hp.bore": "200 mm"}),
    "quadruple": marine(
        service="express",
        expansion="quadruple",
        indicated_power="8350 PS",
        speed="84 rpm",
        boiler_pressure="15 at",
    ),
    **{f"seed {seed}": sw.design("marine-engine", **random_keys(seed)) for seed in range(8)},
}
# Read off the solved linkage, or one figure from the book or from us.
WITHOUT_EQUATION = re.compile(
    r".*\.events\..*|.*\.valve\.travel|.*\.crank_angle|throttling|stroke_ratio|column\.studs_per_row"
)


@pytest.fixture(scope="module", params=DESIGNS)
def sheet(request):
    return sw.size(DESIGNS[request.param])


def substituted(step):
    return "".join(text for text, _ in step.pieces(numbers=True))


def in_sheet_units(quantity):
    return quantity.value * FACTORS.get(quantity.unit, 1)


def steps(sheet):
    tops = [(each.name, step) for each in sheet.values() for step in (each.step, each.bound)]
    tops += [(each.name, step) for each in sheet.checks for step in (each.step, each.limit_step)]
    for name, top in tops:
        if top:
            yield name, top
            yield from ((f"{name}, {each.name}", each.step) for each in top.derived())


def test_the_numbers_put_in_give_the_result(sheet):
    lines = [(name, step) for name, step in steps(sheet) if step.equation]
    assert len(lines) > len(sheet)
    for name, step in lines:
        # A lap is a small difference, and is made to a tenth of a millimetre.
        near = approx(
            step.value, rel=5e-4, abs=0.05 if name.endswith("_lap") else 1e-4 * ("lap_ratio" in name)
        )
        assert work_out(substituted(step)) == near, f"{name} = {step.equation}"


def test_a_line_ends_in_its_value(sheet):
    for each in sheet.values():
        if each.step and "rounded down" not in each.step.note:
            assert in_sheet_units(each.step) == approx(each.calculated), each.name
    for check in sheet.checks:
        assert check.step.equation, check.name
        assert in_sheet_units(check.step) == approx(check.value), check.name
        assert in_sheet_units(check.limit_step) == approx(check.limit), check.name


def test_an_input_is_the_row_or_the_line_that_it_points_to(sheet):
    for name, step in steps(sheet):
        for each in step.inputs:
            if each.step:
                assert in_sheet_units(each) == approx(in_sheet_units(each.step)), name
            elif each.row and not each.note:
                assert in_sheet_units(each) == approx(sheet[each.row].value), name


def test_every_value_has_a_rule(sheet):
    bare = [each.name for each in sheet.values() if each.origin in ("book", "proposed") and not each.equation]
    assert [name for name in bare if not WITHOUT_EQUATION.fullmatch(name)] == []


def test_a_size_follows_from_its_rule_or_from_the_bound_shown(sheet):
    for each in sheet.values():
        if each.unit != "mm" or each.origin == "pinned":
            continue
        needed = each.bound.value if each.bound else each.calculated
        if re.search(r"BSW|tpi|M\d", each.note):  # a core is 0.7 of its thread, and sizes are a third apart
            assert 0.7 * needed <= each.value <= 1.9 * needed, each.name
        elif each.bound is None or each.bound.note == AT_LEAST:
            assert -1e-6 <= each.value - needed <= max(1, abs(needed) / 16), each.name
        else:
            assert 0 <= needed - each.value <= 0.5, each.name


def test_a_formula_takes_its_numbers_in_the_units_of_the_book():
    # Bodenmüller's merchant engine: a bore of 540 mm, at 12 at.
    pins = {"hp.bore": "540 mm", "ip.bore": "870 mm", "lp.bore": "1400 mm", "stroke": "1 m"}
    design = marine(
        expansion="triple", indicated_power=None, speed="75 rpm", boiler_pressure="12 at", pin=pins
    )
    wall = sw.size(design)["cylinder.wall"]
    assert substituted(wall.step) == "54·12/(360 + 10·12) + 1"
    assert [each.row for each in wall.inputs] == ["hp.bore", "boiler_pressure"]


def test_a_name_is_not_found_inside_another():
    step = Step(0, "", "bore² − hp.bore·bore_ratio", (Input("bore", -2, ""), Input("hp.bore", 3, "")))
    assert substituted(step) == "(−2)² − 3·bore_ratio"


def test_two_numbers_of_one_name_are_told_apart():
    step = step_of(named("force", 3) - named("force", 2) + named("force", 3), "N")
    assert (step.equation, substituted(step)) == ("force − force_2 + force", "3 − 2 + 3")
