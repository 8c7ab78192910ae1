"""Pipes, cylinders, flues and valves against Krause's rules, worked by hand, and against mechanics."""

import math

import pytest
from pytest import approx

from steamwright.sizing.piping import formulas as rules
from support.joints import KGF, KGF_CM2, sized

AT = 10 * KGF_CM2  # in bar


def pipe(bore, pressure, **keys):
    return sized("pipe", bore=f"{bore} mm", pressure=f"{pressure} at", **keys)


def valve(form, bore, pressure):
    return sized("valve", form=form, bore=f"{bore} mm", pressure=f"{pressure} at")


@pytest.mark.parametrize(
    ("bore", "keys", "wall"),
    [
        (300, {}, 12),  # 300/60 + 7
        (300, {"position": "lying"}, 15),  # 300/50 + 9
        (300, {"form": "socket"}, 12),
        (100, {"material": "copper"}, 3),  # 6·100/400 + 1.5
        (200, {"material": "copper"}, 3),  # 6·200/400
        (350, {"form": "pump-cylinder"}, 20),  # 0.02·350 + 13
        (200, {"form": "pump-cylinder", "position": "lying"}, 20),  # 0.025·200 + 15
    ],
)
def test_walls_at_six_atmospheres(bore, keys, wall):
    assert pipe(bore, 6, **keys)["wall"] == wall


def test_a_thick_wall_is_strained_as_lame_has_it():
    press = pipe(200, 300, form="press-cylinder", material="cast iron", pin={"stress": "600 kgf/cm2"})
    inside, outside = 100, 100 + press["wall"]
    assert outside == approx(100 * math.sqrt(720 / 210), abs=1.5)
    along = 300 * inside**2 / (outside**2 - inside**2)
    hoop = 300 * (outside**2 + inside**2) / (outside**2 - inside**2)
    assert press["wall_stress"] == approx((hoop - 0.3 * (along - 300)) * KGF_CM2)
    assert press["ram_force"] == approx(math.pi * 100 * 300 * KGF)


def test_a_flat_cover():
    press = pipe(200, 100, form="press-cylinder")
    by_hand = press["flange.bolt_circle"] / 2 * math.sqrt(1.2 * 100 / 1000)
    assert 0 <= press["cover.thickness"] - by_hand < 2


BOLTS = {40: 4, 125: 4, 150: 6, 225: 6, 250: 8, 300: 8, 400: 10, 500: 12, 550: 14, 600: 16, 700: 18, 800: 20}


@pytest.mark.parametrize(("bore", "fewest"), (BOLTS | {900: 22, 1000: 24}).items())
def test_flanges_keep_his_table_of_bolts_and_his_widest_pitch(bore, fewest):
    flange = {name.removeprefix("flange."): value for name, value in pipe(bore, 4).items()}
    count, bolt = flange["bolts"], flange["bolt.diameter"]
    assert rules.fewest_bolts(bore) == fewest <= count and count % 2 == 0
    assert flange["bolt_circle"] * math.sin(math.pi / count) <= 160 and bolt >= 12.7
    assert 100 < math.pi * flange["bolt_circle"] / fewest < 200 or bore < 100  # as the table is spaced
    assert flange["force"] == approx(math.pi / 4 * ((bore + flange["face"]) / 10) ** 2 * 4 * KGF)
    assert flange["force"] / KGF / count <= 360 * 0.6 * (bolt / 10) ** 2
    assert min(flange["thickness"], flange["face"]) >= 1.25 * bolt


@pytest.mark.parametrize(
    ("keys", "needed", "plate"),
    [
        ({"form": "flue"}, 4 * (1 + math.sqrt(1 + 8 * 100 / 180)), 14),
        ({"form": "flue", "position": "upright"}, 4 * (1 + math.sqrt(1 + 5 * 100 / 180)), 12),
        ({"form": "corrugated-flue"}, 8 + 2, 10),
    ],
)
def test_a_flue_of_800_mm_at_ten_atmospheres(keys, needed, plate):
    flue = pipe(800, 10, length="1 m", **keys)
    assert flue["least_plate"] == approx(needed) and flue["plate"] == approx(plate, abs=0.5)


def test_the_allowance_on_a_flue_falls_with_the_pressure():
    assert [rules.flue_allowance.of(at * AT) for at in (3, 5, 6, 7, 8, 12)] == approx(
        [1.5, 1.5, 1, 0.5, 0, 0]
    )


def test_a_riveted_pipe_bears_its_pressure_through_its_seam():
    main = pipe(1200, 8, form="riveted")
    ratio = 1 - main["long_seam.rivet"] / main["long_seam.pitch"]
    assert 1 <= main["plate"] - 1200 * 8 * 4.5 / (2 * 3400 * ratio) <= 3


@pytest.mark.parametrize(("rod", "stud"), [(30, 12.7), (45, 15.875), (65, 19.05), (85, 22.225), (105, 25.4)])
def test_the_studs_of_a_gland_are_those_of_his_table(rod, stud):
    pump = pipe(400, 4, form="pump-cylinder", pin={"rod": f"{rod} mm"})
    assert pump["gland.stud"] == approx(stud)


@pytest.mark.parametrize("form", ["lift", "stop"])
def test_the_water_has_the_area_of_the_bore_all_the_way(form):
    sizes = valve(form, 100, 6)
    assert math.pi * 100 * sizes["lift"] == approx(math.pi / 4 * 100**2)
    assert 1.8 <= (sizes["chamber.bore"] ** 2 - sizes["disc.diameter"] ** 2) / 100**2 < 1.95
    ring = sizes["disc.diameter"] ** 2 - 100**2
    assert sizes["seat.pressure"] == approx(6 * KGF_CM2 * sizes["disc.diameter"] ** 2 / ring)


def test_a_spindle_shuts_against_a_quarter_more_than_the_pressure():
    sizes = valve("stop", 100, 10)
    on_disc = math.pi / 4 * (sizes["disc.diameter"] / 10) ** 2 * 10 * KGF
    assert sizes["closing_force"] == approx(1.25 * on_disc)


@pytest.mark.parametrize(("bore", "pressure"), [(20, 3), (60, 10), (150, 16)])
def test_the_spring_of_a_safety_valve_balances_the_pressure(bore, pressure):
    sizes = valve("safety", bore, pressure)
    rate = 815000 * KGF_CM2 * sizes["spring.wire"] ** 4 / (8 * 6 * sizes["spring.diameter"] ** 3)
    on_disc = math.pi / 4 * ((bore + sizes["seat.width"]) / 10) ** 2 * pressure * KGF
    assert rate * (sizes["spring.free_length"] - sizes["spring.length"]) == approx(on_disc, rel=0.02)


@pytest.mark.parametrize("bore", [10, 40, 150])
def test_a_cock_has_the_area_of_its_bore_and_seals_over_10_mm(bore):
    cock = valve("cock", bore, 6)
    assert 1 <= cock["port.width"] * cock["port.height"] / (math.pi / 4 * bore**2) < 1.1
    assert 1 / 15 <= cock["plug.slope"] <= 1 / 8 and cock["plug.overlap"] >= 10
