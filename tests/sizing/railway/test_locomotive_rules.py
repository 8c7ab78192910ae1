"""Whole locomotives and their parts, sized without solids."""

import math
from functools import cache
from itertools import pairwise

import pytest

import steamwright as sw
from steamwright.designs import calculate
from steamwright.kinds import kind_named
from support.railway import EXPRESS, GOODS, LYON, PART_FORMS, locomotive, random_duty, random_part

KGF = 9.80665


@cache
def express():
    return calculate(locomotive(EXPRESS))


def test_the_books_express_train():
    expected = {
        "resistance": 1923 * KGF,
        "weight": 30e3,
        "driving_wheel.diameter": 2440,
        "cylinder.bore": 454,
        "stroke": 630,
        "heating_surface": 146,
    }
    assert {name: express()[0][name].value for name in expected} == pytest.approx(expected, rel=0.02)


def test_the_duty_of_the_lyon_goods_engine_gives_its_cylinders():
    sheet = sw.size(locomotive(LYON))
    built = {"cylinder.bore": 420, "stroke": 600, "driving_wheel.diameter": 1500, "cylinder.spacing": 690}
    assert {name: sheet[name].value for name in built} == pytest.approx(built, rel=0.07)


@pytest.mark.parametrize(
    ("duty", "drivers"),
    [
        (EXPRESS, 2),
        (LYON, 4),
        (GOODS | {"train_weight": "200 t", "speed": "6.5 m/s"}, 6),
        (GOODS, 8),
        (GOODS | {"train_weight": "150 t", "speed": "5 m/s", "gradient": "1/40"}, 10),
    ],
)
def test_the_duty_chooses_the_arrangement(duty, drivers):
    assert (
        sw.size(locomotive(duty, wheel_arrangement=None, cylinders=None))["driving_wheel.count"].value
        == drivers
    )


def test_expansion_takes_larger_cylinders_and_less_steam():
    plain, expanding = express()[0], sw.size(locomotive(EXPRESS, cutoff="50 %"))
    # Equation (13), with the factor 0.8556 of the book's table.
    mean = (3018 + 51650) * 0.8556 - (3018 + 15495)
    assert expanding["cylinder.area"].value / plain["cylinder.area"].value == pytest.approx(
        36155 / mean, 1e-3
    )
    assert expanding["steam"].value < 0.7 * plain["steam"].value


@pytest.mark.parametrize(
    ("keys", "key", "words"),
    [
        ({"gradient": "1/20"}, "gradient", "to lift itself"),
        ({"speed": "3 m/s"}, "speed", "would slip"),
        ({"speed": "22 m/s"}, "driving_wheel.diameter", "the largest built"),
        ({"speed": "7 m/s"}, "wheel_arrangement", "too much for a 4-2-0"),
        (
            {"train_weight": "1200 t", "speed": "6 m/s", "wheel_arrangement": None},
            "train_weight",
            "two engines",
        ),
        (GOODS | {"cylinders": "inside"}, "cylinders", "between the frames"),
        ({"gauge": "760 mm"}, "grate.width", "wider gauge"),
    ],
)
def test_an_impossible_duty_is_refused_with_the_reason(keys, key, words):
    with pytest.raises(sw.DesignError) as raised:
        sw.size(locomotive(EXPRESS | keys))
    assert raised.value.key == key and words in str(raised.value)


def test_a_short_firebox_does_not_draw_the_drivers_together():
    keys = {
        "wheel_arrangement": "4-4-0",
        "train_weight": "40 t",
        "speed": "12 m/s",
        "boiler_pressure": "8 bar",
    }
    engine = calculate(locomotive(EXPRESS | keys))[1]
    assert (
        engine.axles[1] - engine.axles[0]
        > 2 * engine.wheels.driving.wheel.tyre.reach
        > engine.boiler.section.length + 600
    )


def test_the_axles_carry_the_masses_that_were_weighed():
    weighed = {
        "boiler": 11e3,
        "boiler_centre": 900,
        "chassis": 8e3,
        "chassis_centre": 3000,
        "wheelset1": 3500,
        "bogie": 3e3,
    }
    sheet, engine = calculate(
        locomotive(EXPRESS), {f"weighed.{name}": each for name, each in weighed.items()}
    )
    loads, sprung = engine.loads.on_rails, 19e3 + sheet["weighed.water"].value
    assert sum(loads) == pytest.approx(sprung + 6500)
    moment = sprung * sheet["sprung_centre"].value + 3e3 * sheet["bogie.position"].value
    assert sum(load * x for load, x in zip(loads, engine.axles, strict=True)) == pytest.approx(moment)
    assert loads[0] / sum(loads) == pytest.approx(0.44, abs=0.005)


def test_coupled_end_axles_are_loaded_alike():
    rear, *_, front = calculate(locomotive(GOODS))[1].loads.on_rails
    assert rear == pytest.approx(front, rel=0.03)


def test_the_report_names_the_nearest_engine_and_the_books_faults():
    sheet, engine = express()
    diagrams = kind_named("locomotive").outline(sheet, locomotive(EXPRESS)._keys, engine).diagrams
    assert "Crampton" in diagrams[0].tables[0].title
    assert all(words in repr(diagrams) for words in ("1382 kgf", "not a pressure-vessel calculation"))


@pytest.mark.parametrize(
    "seed", [*range(20), *(pytest.param(each, marks=pytest.mark.soak) for each in range(20, 60))]
)
def test_any_duty_in_the_range_is_met(seed):
    sheet, engine = calculate(locomotive(random_duty(seed)))
    assert sheet.passed and min(engine.loads.on_rails) > 0
    surface = sheet["firebox.surface"].value + engine.boiler.tubes.surface
    assert surface == pytest.approx(sheet["heating_surface"].value, rel=0.02)
    assert all(after - before > engine.duty.diameter for before, after in pairwise(engine.running.axles))
    # The steam's work in one turn, at 3.5 atmospheres or more, overcomes the train.
    pressure = sheet.get("cylinder.mean_pressure", sheet["cylinder.admission"]).value - 1.5
    work = math.pi * engine.duty.bore**2 * engine.duty.stroke * pressure * 0.1013
    assert 0.999 < work / (sheet["resistance"].value * math.pi * engine.duty.diameter) < 1.1


@pytest.mark.parametrize(
    ("kind", "form"), [(kind, form) for kind, forms in PART_FORMS.items() for form in forms]
)
def test_any_part_in_the_range_is_strong_enough(kind, form):
    for seed in range(8):
        keys = {key: each for key, each in random_part(kind, form, seed).items() if each}
        assert sw.size(sw.design(kind, **keys)).passed, keys


def test_the_books_standard_spring():
    sheet = sw.size(sw.design("leaf-spring", load="3288 kgf", pin={"thickness": "10 mm"}))
    found = [sheet[name].value for name in ("length", "width", "leaves", "free_radius")]
    assert found == pytest.approx([960, 90, 12, 1152])


def test_inside_cranks_clear_the_nuts_of_the_hornstays():
    keys = {"wheel_arrangement": "4-4-0", "cylinders": "inside", "train_weight": "90 t", "speed": "12 m/s"}
    sheet, engine = calculate(locomotive(keys, gradient="1/200", boiler_pressure="8 atm abs"))
    horns, sizes = engine.chassis.hung.horns, ("cylinder.spacing", "crank.pin.length")
    web = sum(sheet[name].value for name in sizes) / 2 + sheet["crank.web.thickness"].value
    assert all(web < horns.journal.plane - horns.frame / 2 - joint.top for joint in horns.joints())
