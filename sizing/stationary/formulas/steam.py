"""§ 23, 26 and 27: power, steam consumption, pipes and ports. Pressures of steam are absolute."""

from collections.abc import Sequence
from math import log, pi, sqrt

from steamwright.sizing.formula import formula
from steamwright.sizing.stationary.source import book, equation

LATEST_CUTOFF = 0.95
NET_SHARE = 0.975  # of a piston's area, less its rod


@formula("share·boiler − loss", book("§ 23"), "at abs")
def admission_pressure(share: float, boiler_at: float, loss_at: float) -> float:
    return share * boiler_at - loss_at


@formula(
    "(1 + throttling)/2·cutoff + throttling·(cutoff + clearance)·ln((1 + clearance)/(cutoff + clearance))",
    equation(23, "53a"),
)
def forward_share(cutoff: float, clearance: float, throttling: float) -> float:
    """The book's k: the mean pressure behind the piston, over that of admission."""
    expansion = (cutoff + clearance) * log((1 + clearance) / (cutoff + clearance))
    return (1 + throttling) / 2 * cutoff + throttling * expansion


def cutoff_for_share(share: float, clearance: float, throttling: float) -> float:
    """(53a) read backwards, by halving."""
    low, high = 0.0, LATEST_CUTOFF
    for _ in range(40):
        middle = (low + high) / 2
        low, high = (middle, high) if forward_share(middle, clearance, throttling) < share else (low, middle)
    return low


@formula("1 + clearance + ratio·clearance·(ln(ratio/1.1) − 0.9)", equation(23, "53b"))
def back_share(ratio: float, clearance: float) -> float:
    """The book's k', from the pressure at the end of compression over that of the exhaust."""
    return 1 + clearance + ratio * clearance * (log(ratio / 1.1) - 0.9)


@formula("factor·(forward·admission − backward·back)", equation(23, 52), "at")
def mean_pressure(
    factor: float, forward: float, admission_at: float, backward: float, back_at: float
) -> float:
    return factor * (forward * admission_at - backward * back_at)


@formula("(mean/factor + backward·back)/admission", equation(23, 52))
def share_for_pressure(
    mean_at: float, factor: float, admission_at: float, backward: float, back_at: float
) -> float:
    return (mean_at / factor + backward * back_at) / admission_at


def card_pressure(ordinates_mm: Sequence[float], mm_per_at: float) -> float:
    """Of a drawn card, from the heights at the middles of equal strips."""
    return sum(ordinates_mm) / len(ordinates_mm) / mm_per_at


@formula("efficiency·area·mean·piston_speed/75", equation(23, 50), "PS")
def power(efficiency: float, area_cm2: float, mean_at: float, piston_speed_m_s: float) -> float:
    return efficiency * area_cm2 * mean_at * piston_speed_m_s / 75


@formula("75·power/(efficiency·mean·piston_speed)", equation(23, 51), "cm2")
def area_for_power(power_ps: float, efficiency: float, mean_at: float, piston_speed_m_s: float) -> float:
    return 75 * power_ps / (efficiency * mean_at * piston_speed_m_s)


@formula("75·power/(efficiency·area·piston_speed)", equation(23, 50), "at")
def pressure_for_power(power_ps: float, efficiency: float, area_cm2: float, piston_speed_m_s: float) -> float:
    return 75 * power_ps / (efficiency * area_cm2 * piston_speed_m_s)


@formula("√(4·allowance·area/(π·count))", equation(23, 61), "cm")
def bore_for_area(area_cm2: float, allowance: float, count: float) -> float:
    return sqrt(4 * allowance * area_cm2 / (pi * count))


@formula("count·share·π/4·bore²", equation(23, 60), "cm2")
def net_area(bore_cm: float, share: float, count: float) -> float:
    return count * share * pi / 4 * bore_cm**2


@formula("π/4·(bore² − sides/2·rod²)", equation(23, 59), "cm2")
def area_less_rod(bore_cm: float, rod_cm: float, sides: float) -> float:
    return pi / 4 * (bore_cm**2 - sides / 2 * rod_cm**2)


@formula("stroke·speed/30", equation(23, 58), "m/s")
def piston_speed(stroke_m: float, speed_rpm: float) -> float:
    return stroke_m * speed_rpm / 30


@formula("30·piston_speed/speed", equation(23, 58), "m")
def stroke(piston_speed_m_s: float, speed_rpm: float) -> float:
    return 30 * piston_speed_m_s / speed_rpm


@formula("∛(power·(speed·ratio)²/(73000·count·mean))", f"{equation(23, 51)} and (58)", "m/s")
def speed_for_ratio(power_ps: float, speed_rpm: float, ratio: float, count: float, mean_at: float) -> float:
    """The piston speed that gives a ratio of stroke to bore, at an efficiency of 0.8."""
    return (power_ps * (speed_rpm * ratio) ** 2 / (73000 * count * mean_at)) ** (1 / 3)


@formula("base + power/(divisor·piston_speed)", equation(23, 57))
def guessed_efficiency(base: float, power_ps: float, divisor: float, piston_speed_m_s: float) -> float:
    return base + power_ps / (divisor * piston_speed_m_s)


@formula("max(10/(60 + bore), 40/(540 + bore))", equation(23, "55a"))
def added_friction(bore_cm: float) -> float:
    """Hrabák's. His two rules cross at a bore of 100 cm."""
    return max(10 / (60 + bore_cm), 40 / (540 + bore_cm))


@formula("pump + factor·√(admission) + constant/bore", equation(23, "55b"), "at")
def idle_pressure(pump: float, factor: float, admission_at: float, constant: float, bore_cm: float) -> float:
    return pump + factor * sqrt(admission_at) + constant / bore_cm


@formula("(1 − idle/mean)/(1 + friction)", equation(23, 54))
def efficiency(idle_at: float, mean_at: float, friction: float) -> float:
    return (1 - idle_at / mean_at) / (1 + friction)


@formula("0.582·pressure^0.939", f"proposed: laid through the figures of {book('§ 26 to 28')}", "kg/m3")
def steam_density(pressure_at: float) -> float:
    return 0.582 * pressure_at**0.939


@formula("cutoff + clearance·(1 − compression/admission)", equation(26, 114))
def filling(cutoff: float, clearance: float, compression_at: float, admission_at: float) -> float:
    return cutoff + clearance * (1 - compression_at / admission_at)


@formula("27·density·filling/mean", equation(26, 114), "kg/PS/h")
def useful_steam(density: float, filling: float, mean_at: float) -> float:
    return 27 * density * filling / mean_at


@formula("√((1 + ratio)/3)·constant/√(piston_speed)", equation(26, 115), "kg/PS/h")
def cooling_loss(ratio: float, constant: float, piston_speed_m_s: float) -> float:
    """The first root gives the book's table of α for the stroke over the bore."""
    return sqrt((1 + ratio) / 3) * constant / sqrt(piston_speed_m_s)


@formula("share·(8.8/√(power·piston_speed) + 1/(2·piston_speed))", equation(26, 116), "kg/PS/h")
def leakage(share: float, power_ps: float, piston_speed_m_s: float) -> float:
    return share * (8.8 / sqrt(power_ps * piston_speed_m_s) + 1 / (2 * piston_speed_m_s))


@formula("rate·power", equation(27, 123), "kg/h")
def steam_flow(rate: float, power_ps: float) -> float:
    return rate * power_ps


@formula("factor·area·piston_speed·density·filling", f"{equation(27, 124)} and (125)", "kg/h")
def swept_steam(
    factor: float, area_cm2: float, piston_speed_m_s: float, density: float, filling: float
) -> float:
    return factor * area_cm2 * piston_speed_m_s * density * filling


@formula("area·piston_speed/steam_speed", f"{equation(27, 120)} to (122), (126)", "cm2")
def passage_area(area_cm2: float, piston_speed_m_s: float, steam_speed_m_s: float) -> float:
    return area_cm2 * piston_speed_m_s / steam_speed_m_s


@formula("0.0278·flow/density", equation(27, 123), "cm2")
def vacuum_pipe_area(flow: float, density: float) -> float:
    return 0.0278 * flow / density


@formula("√(4·area/(π·share))", f"{equation(27, 120)} and (129)", "cm")
def round_opening(area_cm2: float, share: float) -> float:
    """Of a pipe, or of a drop valve of which a share is open."""
    return sqrt(4 * area_cm2 / (pi * share))


@formula("area/length", equation(27, 127), "cm")
def port_width(area_cm2: float, length_cm: float) -> float:
    return area_cm2 / length_cm


@formula("0.66·π·diameter", equation(27, "128b"), "cm")
def open_circumference(diameter_cm: float) -> float:
    return 0.66 * pi * diameter_cm
