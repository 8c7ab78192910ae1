"""Pohlhausen's worked engines.

The expected figures are the book's, worked again without its rounding. Its misprints are named.
"""

from math import sqrt

import numpy as np
from pytest import approx

from steamwright.sizing.crank_forces import CrankDrive
from steamwright.sizing.stationary.formulas import flywheel, krause, steam, strength
from support.figures import near
from support.joints import sized


def numbers(text):
    return [float(each) for each in text.split()]


def single_efficiency(bore, admission, mean):
    idle = steam.idle_pressure(0, 0.042, admission, 2.5, bore)
    return idle, steam.efficiency(idle, mean, steam.added_friction(bore))


def diameter(bending, torque=0.0, stress=5):
    return strength.shaft_diameter(strength.ideal_moment(bending, torque), stress)


# The 25 PS horizontal engine.


def test_mean_pressure_from_the_card():
    admission, ideal = steam.admission_pressure(0.95, 7, 0.5), numbers("37 48 41.5 29 21 15.5 11.5 9 6.5 4.5")
    mean = steam.card_pressure(ideal, 10)
    assert (admission, 1.55 / admission, mean, 0.95 * mean) == near(6.15, 0.252, 2.235, 2.123)


def test_mean_pressure_by_formula():
    forward, backward = steam.forward_share(0.25, 0.05, 0.92), steam.back_share(4.5, 0.05)
    means = (steam.mean_pressure(factor, forward, 6.15, backward, 1.1) for factor in (1, 0.93))
    assert (forward, backward, *means) == near(0.5858, 1.164, 2.322, 2.159)


def test_bore_and_stroke():
    guess = steam.guessed_efficiency(0.75, 25, 500, 1.8)
    area = steam.area_for_power(25, guess, 2.12, 1.8)
    assert (guess, area, steam.bore_for_area(area, 1.03, 1), steam.stroke(1.8, 90)) == near(
        0.7778, 631.7, 28.78, 0.6
    )


def test_power_of_the_adopted_bore():
    (idle, efficiency), area = single_efficiency(30, 6.15, 2.12), steam.net_area(30, 0.97, 1)
    found = steam.added_friction(30), idle, efficiency, area, steam.power(efficiency, area, 2.12, 1.8)
    assert found == near(0.1111, 0.1875, 0.8204, 685.7, 28.62)


def test_greatest_power():
    forward = steam.forward_share(0.6, 0.05, 0.92)
    mean = steam.mean_pressure(1, forward, 6.15, 1.164, 1.1)
    assert (forward, mean, steam.power(0.82, 685, mean, 1.8)) == near(0.8628, 4.026, 54.27)


def test_inertia_pressure():
    pressure = flywheel.inertia_pressure(0.3, 90, 0.28)
    assert (flywheel.rim_speed(0.3, 90), pressure) == near(2.827, 0.7461)
    force = CrankDrive(300, 1500, 90).inertia_force(0.28)  # on one cm², and the book's g is 10
    assert (abs(force[0]) / 10, abs(force[len(force) // 2]) / 10) == near(0.8954, 0.5969)


def test_swing_of_energy():
    heights = numbers(
        "0 12.5 25 36 37.5 27.5 20 15.5 11.5 7.5 1.5 -2 0 8.5 18 27.5 30.5 22.5 16.5 12.5 10 8 1 -5 0"
    )
    assert steam.card_pressure(heights[1:], 10) == approx(1.427, rel=2e-3)
    # The swing is summed at the ordinates, and so misses the tips of the loops between them.
    fine = np.interp(np.arange(0, 24.01, 0.05), range(25), heights)
    assert flywheel.energy_swing(fine, 314.16 / 480) == approx(977.7, rel=2e-3)


def test_flywheel_from_the_diagram():
    speed = flywheel.rim_speed(1.35, 90)
    weight = flywheel.wheel_weight(0.82, 9.80665 * 0.0006 * 985 * 685, 1 / 150, speed)
    assert (speed, weight, 0.9 * weight) == near(12.72, 3076, 2768)


def test_flywheel_without_a_diagram():
    weight = flywheel.estimated_weight(28.6, 1.25, 0.25, 1 / 150, 12.72, 90)
    assert (weight, 1.194 * weight) == near(2578, 3078)


def test_belt_and_rim():
    speed = flywheel.rim_speed(1.42, 90)
    force = flywheel.belt_force(54, speed)
    assert (speed, force, 7 * flywheel.belt_width(force, 0.3, 7), flywheel.rim_width(300)) == near(
        13.38, 302.6, 2017, 350
    )
    assert flywheel.rim_area(2879, 1.35) == approx(35 * 6.6 + 18 * 13, rel=2e-3)


def test_piston_rod():
    force = strength.piston_force(5, 30)
    # The book's short form (71) rounds 1.016 to 1.
    assert (force, strength.piston_rod(20, force, 0.6)) == near(3534, 44.86, rel=0.02)


def test_crosshead():
    pin = strength.pin_diameter(strength.piston_force(5, 30), 0.7, 2)
    shoes = (strength.length_for_pressure(krause.guide_force(3500, 5), each, 160) for each in (0.01, 0.02))
    assert (pin, *shoes) == near(50.31, 437.5, 218.8)


def test_connecting_rod():
    assert strength.shank_depth(0.1, 25, strength.piston_force(5, 30), 1500) == approx(66.67, rel=2e-3)


def test_crank_pin():
    force = strength.piston_force(5, 30)
    pin = strength.pin_diameter(force, 0.6, 1.3)
    assert pin == approx(67.08, rel=0.01)
    # At the limit of speed, the pin that bears the pressure just keeps cool.
    assert strength.length_for_heat(force, 119.3, 0.0155) == approx(91, rel=0.01)


def test_front_journal():
    load = strength.front_reaction(3500, 300, 1750, 3080, 0, 500 / 1750)
    lengths = strength.length_for_pressure(load, 0.13, 135), strength.length_for_heat(load, 90, 0.008)
    assert (load, *lengths) == near(4193, 239.2, 157.3)
    force = strength.piston_force(5, 30)
    assert diameter(300 * force, 300 * force) == approx(138.5, rel=0.01)


def test_rear_journal():
    load = strength.rear_reaction(3500, 300, 1750, 3080, 0, 1250 / 1750)
    assert (load, strength.pin_diameter(load, 0.147, 1.7)) == near(2280, 95.51)
    assert strength.length_for_heat(load, 106.8, 0.005) == approx(1.7 * 95.51, rel=2e-3)


def test_wheel_seat():
    assert diameter(2280 * 500, 3500 * 300) == approx(140.8, rel=2e-3)


def test_graphic_check_of_the_shaft():
    assert (strength.shaft_diameter(1316250, 5), strength.shaft_diameter(945000, 5)) == near(138.1, 123.6)


def test_crank_arm():
    stress = strength.arm_stress(strength.ideal_moment(3500 * 185, 3500 * 80), 60, 200)
    assert (strength.boss_diameter(135), stress) == near(233, 1.709)


def test_eccentric():
    force = strength.valve_resistance(5, 30, 25, 3, 7.5)
    assert (force, strength.eccentric_width(force, 90)) == near(445.7, 40.11)


def test_pipes_and_ports():
    inlet, exhaust, port = (steam.passage_area(685, 1.8, speed) for speed in (30, 25, 29))
    found = (
        inlet,
        steam.round_opening(inlet, 1),
        exhaust,
        steam.round_opening(exhaust, 1),
        steam.port_width(port, 20),
    )
    assert found == near(41.1, 7.234, 49.32, 7.924, 2.126)


# The 425 by 850 mm engine.


def test_mean_pressure_of_a_taken_card():
    assert steam.card_pressure(numbers("25 41.5 35.5 24.5 18 14 11 8.5 6.5 5"), 7.5) == approx(
        2.527, rel=1e-3
    )


def test_its_mean_pressure_by_formula():
    forward, backward = steam.forward_share(0.19, 0.06, 0.92), steam.back_share(4.5 / 1.15, 0.06)
    assert (forward, backward, steam.mean_pressure(0.96, forward, 7.5, backward, 1.15)) == near(
        0.5146, 1.147, 2.44
    )


def test_its_power():
    area, speed = steam.area_less_rod(42.5, 7, 2), steam.piston_speed(0.85, 70)
    idle, efficiency = single_efficiency(42.5, 7.5, 2.51)
    found = area, speed, idle, efficiency, steam.power(efficiency, area, 2.51, speed)
    assert found == near(1380, 1.983, 0.1738, 0.848, 77.68)


def test_its_steam():
    useful = steam.useful_steam(3.861, steam.filling(0.19, 0.06, 6.5, 7.5), 2.51)
    losses = steam.cooling_loss(2, 6, 2), steam.leakage(1, 77.5 / 0.84, 2)
    total = 1.07 * (useful + sum(losses))
    assert (useful, *losses, total, total / 0.84) == near(8.223, 4.243, 0.8978, 14.3, 17.02)
    assert steam.steam_density(7.5) == approx(3.861, rel=0.01)


# The triple.

CARDS = (
    (35, 3.5, "13.5 24.5 22.5 19 13.5 8.25 4.75 2.5 1.25 0.75"),
    (55, 10, "26.5 30.5 27 23.5 18.75 13.5 10.25 7 5.5 3"),
    (88, 25, "26 28.5 27.25 25.75 23.5 20 16 13 10.5 6"),
)


def test_three_cards_referred_to_the_last_piston():
    means = [steam.card_pressure(numbers(heights), scale) for _, scale, heights in CARDS]
    referred = sum(mean * (bore / 88) ** 2 for mean, (bore, *_) in zip(means, CARDS, strict=True))
    assert (*means, referred) == near(3.157, 1.655, 0.786, 1.932)


def test_the_triple_by_formula():
    forward = steam.forward_share(0.05, 0.0065, 0.92)
    ideal = steam.mean_pressure(1, forward, 11.8, 1.3, 0.15)
    assert (forward, ideal, 1.932 / ideal) == near(0.1977, 2.138, 0.9037)


def test_the_power_of_the_triple():
    idle, area = steam.idle_pressure(0.025, 0.05, 11.8, 7.5, 88), steam.net_area(88, 0.975, 1)
    efficiency = steam.efficiency(idle, 1.932, steam.added_friction(88))
    power = steam.power(efficiency, area, 1.932, steam.piston_speed(0.5, 130))
    assert (area, idle, efficiency, power) == near(5930, 0.282, 0.8, 264.8)


# The fast vertical engines.


def test_mean_pressure_that_a_power_needs():
    area, guess = steam.net_area(20, 0.98, 1), steam.guessed_efficiency(0.75, 12.5, 500, 2)
    assert (area, guess, steam.pressure_for_power(12.5, guess, area, 2)) == near(307.9, 0.7625, 1.997)


def test_cutoff_that_a_mean_pressure_needs():
    """The book prints 0.611 and 0.26 for the up stroke."""
    shares = [steam.share_for_pressure(mean, 0.93, 6.15, 1.3, 1.2) for mean in (1.85, 2.13)]
    cutoffs = (steam.cutoff_for_share(share, 0.08, 0.92) for share in shares)
    assert (*shares, *cutoffs) == near(0.5771, 0.6261, 0.2303, 0.2738)


def test_cards_of_twenty_strips():
    down = numbers("47 -23 48 -8.5 48 -0.5 47 41 37 29 24.5 20.5 17 15 13 11 9 7.5 5 1")
    up = numbers("48 -26 48 -11.5 48 -4 48 47 42 38.5 30 26 22.5 19.5 17 15 13 11.5 8.5 4.5")
    assert tuple(0.95 * steam.card_pressure(each, 10) for each in (down, up)) == near(1.845, 2.116)


def test_forces_and_rod_of_a_short_stroke():
    down, up = strength.piston_force(5, 20), 4.7 * steam.area_less_rod(20, 4, 2)
    assert (down, up) == near(1571, 1417)
    assert strength.piston_rod(20, down, 0.2) == approx(21.5, rel=0.01)
    assert (
        sized("piston", bore="200 mm", stroke="200 mm", pressure="5 at", book="pohlhausen")[
            "hp.piston_rod.diameter"
        ]
        == 30
    )


def test_its_crosshead_pin():
    assert strength.pin_diameter(1570, 0.7, 1.6) == approx(37.44, rel=1e-3)


def test_reactions_of_a_single_throw():
    up = (
        strength.wheel_side_reaction(-1420, 1000, 200, 270, 230),
        strength.far_reaction(1420, 1000, 200, 270, 230),
    )
    down = (
        strength.wheel_side_reaction(1570, 1000, 200, 270, 230),
        strength.far_reaction(1570, -1000, 200, 270, 230),
    )
    assert (*up, *down) == near(885.1, 1305, 2157, 412.6)


def test_pin_of_a_single_throw():
    assert (diameter(1305 * 200, 1305 * 100), strength.length_for_heat(1570, 400, 0.0175)) == near(
        82.45, 119.6
    )


def test_journals_of_a_single_throw():
    bending = 1305 * 470 - 1420 * 270
    lengths = (strength.length_for_heat(load, 400, 0.012) for load in (2157, 1305))
    found = diameter(bending, 142000), diameter(bending, 157000), *lengths, strength.pressure(2157, 80, 239.7)
    assert found == near(79.91, 80.44, 239.7, 145, 0.1125)


def test_webs_of_a_single_throw():
    far = strength.ideal_moment(1305 * 100, 1305 * 115)
    near_web = strength.ideal_moment(1420 * 100, 1305 * 285 - 1420 * 85)
    assert (strength.arm_height(near_web, 75, 4), strength.arm_height(far, 50, 4)) == near(68.22, 72.09)


def test_graphic_check_of_the_throw():
    assert strength.shaft_diameter(25 * 75 * 30 * 5, 5) == approx(82.55, rel=1e-3)


# The 800 PS twin tandem.


def test_force_on_a_tandem_rod():
    """The book multiplies by 11.24, and so has 32600 kgf."""
    receiver = 0.55 / 0.321 + 0.5
    area = steam.net_area(1, 1, 1)
    force = strength.piston_force(7 - receiver, sqrt(2900 / area))
    force += strength.piston_force(receiver - 0.2, sqrt(2900 / 0.321 / area))
    assert force == approx(32071, rel=2e-3)


def test_its_bearing_loads():
    speed = flywheel.rim_speed(3, 50)
    pull = 3 * flywheel.belt_force(800, speed)
    loads = (
        each(32600, 925, 7000, 18000, pull, 0.5) for each in (strength.front_reaction, strength.rear_reaction)
    )
    assert (speed, pull, *loads) == near(15.71, 11459, 43577, 13481)


def test_its_journal():
    """The book cuts the pressure short, to 0.12."""
    found = diameter(32600 * 925, 32600 * 625), strength.pressure(43540, 400, 850)
    assert (*found, strength.friction_work(43540, 50, 850)) == near(408.4, 0.1281, 0.008537, rel=5e-3)


def test_its_exhaust_pipe():
    flow = steam.swept_steam(0.54, 9020, 2.33, 3.62, steam.filling(0.11, 0.013, 6, 7))
    area = steam.vacuum_pipe_area(flow, 0.128)
    assert (flow, area, steam.round_opening(area, 1)) == near(4595, 998.1, 35.65)


def test_its_drop_valves():
    high, low = steam.passage_area(2900, 2.33, 31), steam.passage_area(9020, 2.33, 37.5)
    assert (high, low, steam.round_opening(high, 0.7), steam.round_opening(low, 0.85)) == near(
        218, 560.4, 19.91, 28.97
    )


# The 300 PS vertical compound.


def test_forces_of_the_compound():
    assert (strength.piston_force(11 - 3, 30), strength.piston_force(3 - 0.3, 48)) == near(5655, 4886)


def test_its_shaft():
    torque, bending = strength.greatest_torque(1.35, 300, 200), strength.span_moment(5600, 320, 320)
    assert (torque, bending, diameter(bending, torque), diameter(bending, torque, 6)) == near(
        1450305, 896000, 141, 132.7
    )


def test_its_lengths_and_webs():
    lengths = (strength.length_for_heat(5600, 200, work) for work in (0.028, 0.015))
    assert (*lengths, strength.pressure(5600, 132, 136), strength.web_height(132, 100)) == near(
        133.3, 248.9, 0.3119, 150.5
    )


def test_its_piston_valve():
    area = steam.passage_area(steam.net_area(30, 0.98, 1), steam.piston_speed(0.48, 200), 29)
    assert (area, steam.port_width(area, steam.open_circumference(20))) == near(76.44, 1.843)
