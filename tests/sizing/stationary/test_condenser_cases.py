"""Pohlhausen's worked condensers and their pumps (§ 28).

The expected figures are the book's, worked again without its rounding. Its misprints are named.
"""

from math import pi

from pytest import approx

from steamwright.sizing.pumps import formulas as pumps
from steamwright.sizing.stationary.formulas import steam, strength
from support.figures import near


def test_water_and_air_of_a_jet_condenser():
    flow = steam.steam_flow(7.5, 300) / 60
    volume = pumps.mixed_volume(30, flow) + pumps.air_volume(0.16, 30, 0.12, 0.072, flow)
    assert (flow, pumps.water_ratio(40, 40, 20), volume) == near(37.5, 29.25, 4.912)
    assert pumps.vapour_pressure(40) == approx(0.072, rel=0.05)


def test_wet_air_pump():
    stroke = pumps.pump_stroke(1.25, 75)
    assert (stroke, pumps.pump_bore(4.9125, 0.7, stroke, 75)) == near(0.5, 0.3452)


def test_exhaust_pipe_to_the_condenser():
    area = steam.vacuum_pipe_area(2250, 0.097)
    assert (area, steam.round_opening(area, 1)) == near(644.8, 28.65)
    assert pumps.pipe_bore(2250 / 60 / 0.097, 162.2) == approx(0.225, rel=2e-3)


def test_water_pipes():
    volumes = 1.125, pumps.displacement(1, 0.35, 0.5, 75), pumps.delivered_volume(30, 37.5)
    assert tuple(pumps.pipe_bore(each, 1.6) for each in volumes) == near(0.1222, 0.3094, 0.1334)


def test_flaps_and_vessel():
    area = pumps.valve_area(4.9125, 1)
    stroke_volume = pumps.displacement(1, 0.35, 0.5, 1) / 2
    assert (area, 1.4 * area / (2 * 0.13), pi / 4 * 0.45**2 / stroke_volume) == near(0.08187, 0.4409, 3.306)


def test_bell_crank():
    force = pumps.pump_force(35, 3)
    depth = pumps.plate_depth(force, 200, 2)
    assert (force, depth, pumps.plate_stress(force, 200, depth / 3, depth)) == near(1251, 104, 2)


def test_pins_of_the_pump_drive():
    """The book prints 63 mm for the fulcrum."""
    by_pressure = (strength.pin_diameter(force, 0.35, 1.5) for force in (1250, 625))
    fulcrum = strength.length_for_pressure(1250 + 625, 0.35, 90)
    bent = (
        strength.shaft_diameter(strength.span_moment(force, span / 2, span / 2), 4)
        for force, span in ((1250, 115), (1875, 130))
    )
    found = *by_pressure, fulcrum, *bent, strength.shank_depth(0.1, 25, 625, 2400)
    assert found == near(48.8, 34.5, 59.52, 44.79, 53.41, 54.77)


def test_stepped_crank_pin():
    force, outer = strength.piston_force(1.6, 80), strength.pin_diameter(625, 0.3, 1.2)
    moment = pumps.stepped_pin_moment(force, 130, 625, 130 + 17.5 + 55 / 2)
    assert (outer, force, moment, strength.shaft_diameter(moment, 5)) == near(41.67, 8042, 534080, 102.2)
    assert strength.pin_diameter(force, 0.6, 1.3) == approx(101.2, rel=0.01)


def test_water_of_a_surface_condenser():
    """The book prints 24."""
    assert pumps.water_ratio(55, 50, 25) == approx(22.8)


def test_dry_air_pump():
    volume = pumps.air_volume(0.09, 24, 0.16, 0.041, 167)
    stroke = pumps.pump_stroke(1.5, 140)
    bore = pumps.pump_bore(2.3 * volume, 0.9, stroke, 140)
    assert (volume, stroke, bore, pumps.pipe_bore(2.3 * volume / 0.9, 7.5)) == near(
        3.031, 0.3214, 0.331, 0.148
    )
