"""Seeded designs of every kind, with random pins. Each builds clean, or its pins are refused by name."""

import random

import pytest

import steamwright as sw
from steamwright.assemblies import machine
from steamwright.designs import calculate, from_table
from steamwright.kinds import KINDS, kind_named
from support import designs, drives, gears, joints, plant, railway, screws, ships, stationary, valves

ENGINES = ("marine-engine", "stationary-engine", "locomotive")
QUICK = {("stuffing-box", 0), ("connecting-rod", 1), ("eccentric", 2), ("coupling", 0), ("spring", 1)}


def _marine(seed):
    keys = designs.random_keys(seed)
    if keys["service"] == "torpedo":  # great power at such speeds needs more than one last cylinder
        keys = designs.random_keys(seed, most_power=3000)
    gear = list(designs.GEARS.values())[seed % len(designs.GEARS)] if seed % 3 == 0 else {}
    return designs.marine(**designs.four_cranks(seed) if seed % 10 == 7 else keys | gear)


def _in_turn(kind, forms, keys_of):
    return lambda seed: joints.designed(kind, **keys_of(kind, forms[seed % len(forms)], seed))


# Duties that a builder might have been asked for: none may be refused.
ORDINARY = {
    "marine-engine": _marine,
    "slide-valve": lambda seed: valves.valve(
        **(valves.random_wishes if seed % 4 else valves.random_tandem)(seed)
    ),
    "propeller": lambda seed: screws.screw(**screws.random_screw(seed)),
    "shaft-line": plant.random_shaft_line,
    "surface-condenser": lambda seed: plant.random_condenser(seed, 2000),
    "ship": lambda seed: ships.ship(**ships.random_ship(seed)),
    "stationary-engine": stationary.random_engine,
    **{kind: lambda seed, kind=kind: stationary.random_part(kind, seed) for kind in stationary.PART_KINDS},
    "locomotive": lambda seed: railway.locomotive(railway.random_duty(seed)),
    **{kind: _in_turn(kind, forms, railway.random_part) for kind, forms in railway.PART_FORMS.items()},
    "gear-pair": gears.ordinary_duty,
    "gear-train": gears.ordinary_train,
}
# Each key drawn from its whole range, whatever the others are: some make no sense together.
WILD = {
    **{kind: _in_turn(kind, forms, joints.random_keys) for kind, forms in joints.FORMS.items()},
    **{kind: lambda seed, kind=kind: drives.random_design(kind, seed) for kind in drives.KINDS},
}
CASES = [
    pytest.param(kind, seed, marks=[pytest.mark.soak] * ((kind, seed) not in QUICK))
    for seed in range(50)
    for kind in KINDS
    if seed < 20 or kind in ENGINES
]


def sized_or_named(design):
    try:
        return sw.size(design)
    except sw.DesignError as error:
        assert error.key and error.remedy, str(error)
        return None


def unpinned(kind, seed):
    if kind in ORDINARY:
        return ORDINARY[kind](seed)
    # This step keeps the form, of which no kind has more than ten.
    return next(filter(sized_or_named, (WILD[kind](seed + 2520 * attempt) for attempt in range(20))))


def with_random_pins(design, sheet, pick):
    """Two sizes, each up to a fifth off. If five such pairs are refused, it is built without."""
    free = [
        each for each in sheet.values() if each.unit == "mm" and each.origin != "given" and each.value > 0
    ]
    for _ in range(5):
        chosen = pick.sample(free, min(2, len(free)))
        pins = {each.name: f"{each.value * pick.uniform(0.85, 1.2):.3g} mm" for each in chosen}
        pinned = from_table({**design._written, "pin": {**design._written.get("pin", {}), **pins}})
        if sized_or_named(pinned):
            return pinned
    return design


def test_every_kind_has_designs():
    assert ORDINARY.keys() | WILD.keys() == KINDS.keys()


@pytest.mark.parametrize("kind", KINDS)
def test_only_a_pin_makes_two_parts_of_one_name_differ(kind, monkeypatch):
    """The erector would rename the second, and so hide a slip of its caller."""
    monkeypatch.setattr(machine, "_namings", lambda order: [order])
    for seed in range(2):
        assert kind_named(kind).assemble(calculate(unpinned(kind, seed))[1]).instances


@pytest.mark.parametrize("kind", KINDS)
def test_a_pin_on_a_key_gives_what_that_key_would(kind):
    def outcome(table):
        sheet = sized_or_named(from_table(table))
        return sheet and {name: round(each.value, 6) for name, each in sheet.items()}

    design = unpinned(kind, 1)
    sheet, written = sw.size(design), design._written
    for name in (name for name in written if name in sheet and isinstance(written[name], str)):
        other = f"{1.7 * sheet[name].value:.5g} {sheet[name].unit}"
        assert outcome(written | {name: other}) == outcome(
            written | {"pin": written.get("pin", {}) | {name: other}}
        ), name


@pytest.mark.parametrize(("kind", "seed"), CASES)
def test_any_design_builds_clean(kind, seed, tmp_path):
    design = unpinned(kind, seed)
    sheet = sw.size(design)
    assert kind in WILD or sheet.passed
    pinned = with_random_pins(design, sheet, random.Random(f"{kind} {seed}"))
    model = sw.build(pinned)
    # A pin may make a part too weak, and the sheet then says so. It may not make parts foul.
    fouled = [
        each for each in model.sheet.checks if each.name.startswith(("clash", "loose")) and not each.passed
    ]
    assert [each.detail for each in fouled] == [], pinned._written
    if seed % 4 == 0:
        sw.export(model, tmp_path, only="drawings")
        drawn = {path.stem for path in tmp_path.glob("drawings/*.dxf")}
        assert drawn >= {"assembly", *(part.id for part in model.parts.values() if not part.standard)}
