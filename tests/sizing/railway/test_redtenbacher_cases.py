"""The examples and tables of Redtenbacher's book, and his rules on the sizes of engines that he lists.

Where the book's number does not follow from its own equation, the comment has what it prints.
"""

import math

import pytest
from scipy.optimize import brentq

from steamwright.sizing.locomotive.formulas import boiler, duty, ratios, running
from steamwright.sizing.springs import leaf_formulas as leaf

DAMP = 1 / 6


def train(weight, speed, gradient, front, wagons):
    pull = duty.pull_per_tonne(speed)
    resistance = duty.resistance(
        weight, speed, gradient, front, wagons, 4, duty.own_share(speed, gradient, pull)
    )
    return resistance, duty.weight(resistance, pull)


def drivers_per_tonne(speed):
    adhesive = duty.adhesive_weight(duty.pull_per_tonne(speed), 1.1, DAMP)
    return adhesive / duty.wheel_load(duty.wheel_diameter(speed, 0.04, 2.73))


def steam_and_efficiency():
    steam = duty.steam_used(1, 2.3, 1, duty.steam_density(5))
    return steam, duty.boiler_efficiency(900, steam)


def half_load(leaves, half, width, thickness):
    return leaves / leaf.leaf_count(2, half, width, thickness)


def standard_spring(leaves, shape, *numbers):
    """Thickness, half the load, and half the lengths of some leaves."""
    thickness = leaf.thickness(48, 5, shape)
    lengths = (48 * leaf.leaf_share(number, leaves, shape) for number in numbers)
    return thickness, half_load(leaves, 48, 9, thickness), *lengths


def similar_spring(leaves):
    half = leaf.similar_half_length(5, leaves)
    load = brentq(lambda each: leaf.similar_count(each, 5) - leaves, 100, 1e6)
    return load / 2, half, leaf.thickness(half, 5, 0), leaf.WIDTH_RATIO * half


def journal_for(load, turns):
    diameter = brentq(lambda trial: running.journal_diameter(load, 60 * turns, trial) - trial, 1, 50)
    return diameter, running.journal_length(load, 60 * turns, diameter)


def journal_of(diameter, turns):
    load = running.journal_load(diameter, 60 * turns)
    return load, running.journal_length(load, 60 * turns, diameter)


def boiler_of(surface, bore):
    return (
        ratios.grate_area(surface),
        ratios.tube_count(surface, bore),
        ratios.tube_length(bore),
        ratios.firebox_surface(surface),
        ratios.barrel_diameter(surface),
        ratios.barrel_length(bore),
        ratios.barrel_plate(surface),
    )


def cylinder_of(surface):
    bore = ratios.cylinder_bore(surface)
    return bore, ratios.stroke(bore), ratios.rod(bore)


def engine_of(weight, speed):
    resistance = weight * duty.pull_per_tonne(speed)
    area = duty.piston_area(speed, resistance, 2.3, 5, 1.5)
    surface = duty.surface_without_expansion(area, 2.3, duty.steam_density(5))
    return duty.adhesive_weight(resistance, 1.1, DAMP), duty.bore(area), surface


def valve_of(bore, surface):
    by_bore = (ratios.outside_lap, ratios.eccentricity, ratios.valve_length, ratios.valve_width)
    return *(each(bore) for each in by_bore), ratios.steam_port(surface)


def stack(load, half):
    thickness = leaf.thickness(half, 5, 0)
    return thickness * leaf.leaf_count(load, half, 9, thickness)


def crank_axle(load, force):
    journal = max(running.inside_journal(load, 13.7), running.driven_journal(force, 30))
    return running.inside_crank_pin(load, 13.7, force, 26.8), journal


# name: (found, expected), in the book's units
CASES = {
    "pull per tonne": (duty.pull_per_tonne(6), 120.33),
    "mountain train": (train(150, 5, 0.025, 8, 20), (6847.6, 48.912)),
    "express train": (train(100, 14, 0.005, 7, 14), (1923.4, 29.987)),  # 1382, 21
    "speed for half the weight": (duty.suited_speed(0.5, 1.1, DAMP), 10.975),
    "speed for 0.44 of it": (duty.suited_speed(0.44, 1.1, DAMP), 13.209),  # 14
    "driving wheels": ([duty.wheel_diameter(14, 0.04, each) for each in (2.73, 3.46)], (2.4405, 3.0931)),
    "drivers per tonne": (drivers_per_tonne(5), 0.19847),
    "heaviest Crampton": (duty.heaviest_engine(2, 2.5, 0.44), 35.935),
    "heaviest four-coupled": (duty.heaviest_engine(4, 1.44, 0.44), 54.545),  # 50
    "heaviest ten-coupled": (duty.heaviest_engine(10, 1.3, 1), 57.009),  # 70
    "cone of two axles": (
        (duty.end_conicity(0.5, 0.75, 200, 0.015), duty.gentler_widening(0.015, 200, 300)),
        (0.125, 0.01),
    ),
    "Semmering's middle axle": (duty.inner_conicity(0.5, 0.715, 190, 0.015, 2.29, 1.145), -0.16291),  # -0.404
    "piston speed": (duty.piston_speed(0.63, 1, 0.174), 2.305),
    "Semmering's rod": (duty.rod_constant(1, 2, 2.2), 325.45),
    "Crampton's rod": (duty.rod_constant(2.2, 1.8, 2.5), 312.19),  # 348
    "half cut-off": (duty.expansion_factor(0.5), 0.85564),  # 0.846
    "quarter cut-off": (duty.expansion_factor(0.25), 0.62583),  # 0.568
    "steam density": (duty.steam_density(5), 2.5852),
    "boiler efficiency": (steam_and_efficiency(), (12.487, 0.34536)),  # 11, 0.41
    "surface for steam": (duty.surface_for_steam(1, 0.7), 123.5),
    "bogie's place": (running.bogie_distance(1, 0.44, 0.56), 0.78571),
    "trapezoid spring": ((*standard_spring(12, 0), leaf.free_radius(48, 10)), (1.0138, 1695.7, 115.2)),
    "similar spring of 10": (similar_spring(10), (9541.3, 76.136, 2.5506, 15.227)),
    "similar spring of 18": (similar_spring(18), (1636, 42.298, 0.78721, 8.4596)),  # 1794
    "hyperbolic spring of 10": (
        standard_spring(10, leaf.HYPERBOLIC, 2, 6, 10),
        (0.78848, 854.84, 46.286, 36, 12),
    ),
    "hyperbolic spring of 11": (standard_spring(11, leaf.HYPERBOLIC, 7), (0.78848, 940.32, 34.286)),  # 32.8
    "journal for a load": (journal_for(1929, 6), (8, 15.673)),
    "journal of 10 cm": (journal_of(10, 2), (3994.9, 14.781)),
    "journal of 2 cm": (journal_of(2, 3), (202.68, 2.3308)),  # 244, 2.8
    "journal of 14 cm": (journal_of(14, 3), (6200.6, 26.131)),  # 28.1
    "barrel": (boiler.barrel_plate(1, 6), 0.012003),
    "sphere": (boiler.sphere_plate(1, 6), 0.0084771),
    "rivets": (
        (boiler.seam_efficiency(2), boiler.rivet_pitch(2), boiler.rivet_margin(2)),
        (0.61102, 5.1416, 1.5708),
    ),
    "ties as printed": (boiler.ellipse_ties(50, 40, 1, 5, boiler.PRINTED_RING_CONSTANT), 0.047556),
    "ties corrected": (boiler.ellipse_ties(50, 40, 1, 5, boiler.RING_CONSTANT), 0.29856),
    "stays": ((boiler.stay_pitch(1.2, 6), boiler.stay_diameter(144, 6)), (12.88, 1.8783)),
    "Nord Crampton: boiler": (
        boiler_of(102.339, 0.047),
        (1.3304, 152.88, 4.089, 8.1871, 1.2544, 3.948, 0.013151),
    ),
    "Nord Crampton: cylinder": (cylinder_of(102.339), (0.42084, 0.66071, 1.616)),
    "Nord Crampton: rod": (duty.least_rod(2.1, 1.85), 2.5539),
    "Nord Crampton: plate": (boiler.barrel_plate(120, 6), 1.4403),
    "Nord Crampton: wheels": ((duty.wheel_diameter(14, 0.04, 2.73), duty.wheel_load(2.1)), (2.4405, 7.2457)),
    "Nord Crampton: whole": (engine_of(27.319, 14), (11.565, 0.43337, 132.76)),
    "Nord Crampton: wheelsets": (running.wheelset_weight(20.813), 7.4927),
    "Nord Crampton: front journal": (journal_for(4688, 3.3), (12.058, 22.08)),
    "Nord Crampton: driving journal": (running.inside_journal(4050, 10.65), 11.222),
    "Nord passenger: crank pin": (running.crank_pin(4100), 5.7628),
    "Nord passenger: spring": (stack(2 * 1481.25, 47.5), 10.738),
    "Nord passenger: valve": (valve_of(0.38, 71.512), (0.0247, 0.057, 0.2394, 0.3116, 0.0094396)),
    "Lyon goods: boiler": (
        boiler_of(99.943, 0.046),
        (1.2993, 155.87, 4.002, 7.9954, 1.2396, 3.864, 0.012996),
    ),
    "Lyon goods: cylinder": (cylinder_of(99.943), (0.41588, 0.65293, 1.597)),
    "Lyon goods: crank axle": (crank_axle(3524.5, 5009), (16.721, 17.81)),
    "Nord goods: rod": (duty.least_rod(1.22, 2.076), 2.4914),
}


@pytest.mark.parametrize("name", CASES)
def test_case(name):
    found, expected = CASES[name]
    # The book rounds the constant of its equation (7).
    assert found == pytest.approx(expected, rel=0.005 if name == "drivers per tonne" else 0.001)


def test_balance_weights_cancel_force_and_couple():
    own, other = (running.balance_component(150, 925, 40, 850, 750, side) for side in (1, -1))
    assert own + other == pytest.approx(150 + 40)
    assert (own - other) * 750 == pytest.approx(150 * 925 + 40 * 850)
    angle, mass = math.radians(running.balance_angle(own, other)), running.balance_mass(own, other)
    assert (mass * math.cos(angle), mass * math.sin(angle)) == pytest.approx((own, other))


def test_engine_and_tender_run_on_one_radius():
    """Each stands as a chord of the curve, so both must put their pin as far outside it."""
    distance, radius = running.coupling_distance(3.1, 4.2, 2.5), 150
    assert math.hypot(math.sqrt(radius**2 - 2.1**2), 3.1) == pytest.approx(
        math.hypot(math.sqrt(radius**2 - 1.25**2), distance), abs=1e-9
    )


def test_the_plate_for_a_pitch_of_stays_allows_that_pitch():
    assert boiler.casing_row_pitch(boiler.stayed_plate(10, 9, 60), 9, 120, 120) == pytest.approx(10)
