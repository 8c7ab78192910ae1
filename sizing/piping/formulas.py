"""Krause's rules for cylinders, pipes, flues and valves."""

from math import pi, sqrt

from steamwright.sizing.formula import formula

CYLINDERS, PIPES, VALVES, GLANDS = "Krause, VI.A.1", "Krause, VI.B", "Krause, VI.C", "Krause, IV.B.4"
# Up to a bore in mm, at least so many bolts.
_BOLTS = (
    (125, 4),
    (225, 6),
    (300, 8),
    (400, 10),
    (500, 12),
    (550, 14),
    (600, 16),
    (700, 18),
    (800, 20),
    (900, 22),
)


def fewest_bolts(bore_mm: float) -> int:
    """
    >>> fewest_bolts(150), fewest_bolts(1000)
    (6, 24)
    """
    return next((count for most, count in _BOLTS if bore_mm <= most), 24)


@formula("bore/2·(√((stress + 0.4·pressure)/(stress − 1.3·pressure)) − 1)", CYLINDERS, "cm")
def thick_wall(bore_cm: float, pressure_at: float, stress_kgf_cm2: float) -> float:
    """Bach's."""
    return (
        bore_cm / 2 * (sqrt((stress_kgf_cm2 + 0.4 * pressure_at) / (stress_kgf_cm2 - 1.3 * pressure_at)) - 1)
    )


@formula("pressure·(1.3·(bore + 2·wall)² + 0.4·bore²)/((bore + 2·wall)² − bore²)", CYLINDERS, "kgf/cm2")
def wall_stress(bore_cm: float, pressure_at: float, wall_cm: float) -> float:
    outside = (bore_cm + 2 * wall_cm) ** 2
    return pressure_at * (1.3 * outside + 0.4 * bore_cm**2) / (outside - bore_cm**2)


@formula("circle/2·√(1.2·pressure/stress)", CYLINDERS, "cm")
def flat_cover(circle_cm: float, pressure_at: float, stress_kgf_cm2: float) -> float:
    return circle_cm / 2 * sqrt(1.2 * pressure_at / stress_kgf_cm2)


@formula("1.2·pressure·(circle/2)²/thickness²", CYLINDERS, "kgf/cm2")
def cover_stress(circle_cm: float, pressure_at: float, thickness_cm: float) -> float:
    return 1.2 * pressure_at * (circle_cm / 2) ** 2 / thickness_cm**2


@formula("π/4·(bore + face)²·pressure", PIPES, "kgf")
def joint_force(bore_cm: float, face_cm: float, pressure_at: float) -> float:
    return pi / 4 * (bore_cm + face_cm) ** 2 * pressure_at


@formula("1.25·π/4·diameter²·pressure", VALVES, "kgf")
def closing_force(diameter_cm: float, pressure_at: float) -> float:
    """A quarter more than the pressure gives, to keep it tight."""
    return 1.25 * pi / 4 * diameter_cm**2 * pressure_at


@formula("pressure·bore/400 + allowance", PIPES, "mm")
def copper_wall(bore_mm: float, pressure_at: float, allowance_mm: float) -> float:
    return pressure_at * bore_mm / 400 + allowance_mm


@formula("pressure·bore/2000·(1 + √(1 + factor/pressure·length/(length + bore))) + allowance", PIPES, "cm")
def flue_plate(
    bore_cm: float, pressure_at: float, length_cm: float, factor: float, allowance_cm: float
) -> float:
    """Bach's. A corrugated flue has no free length."""
    free = factor / pressure_at * length_cm / (length_cm + bore_cm)
    return pressure_at * bore_cm / 2000 * (1 + sqrt(1 + free)) + allowance_cm


@formula("max(0, min(1.5, 4 − pressure/2))", PIPES, "mm")
def flue_allowance(pressure_at: float) -> float:
    return max(0, min(1.5, 4 - pressure_at / 2))


@formula("rod + 1.6·√(rod)", GLANDS, "cm")
def packing_bore(rod_cm: float) -> float:
    return rod_cm + 1.6 * sqrt(rod_cm)


@formula("0.8·√(bore)", f"proposed: the factor is illegible in {VALVES}", "mm")
def seat_width(bore_mm: float) -> float:
    return 0.8 * sqrt(bore_mm)


@formula("pressure·(bore + 2·seat)²/((bore + 2·seat)² − bore²)", VALVES, "kgf/cm2")
def seat_pressure(bore_cm: float, seat_cm: float, pressure_at: float) -> float:
    disc = (bore_cm + 2 * seat_cm) ** 2
    return pressure_at * disc / (disc - bore_cm**2)


@formula("√(disc² + ratio·bore²)", VALVES, "cm")
def casing_bore(disc_cm: float, bore_cm: float, ratio: float) -> float:
    return sqrt(disc_cm**2 + ratio * bore_cm**2)


# The next two are for a flat disc with three ribs below it. The book's scan has their factors, but not their form.
@formula(
    "1000·π/4·bore²·speed²/19.62·(0.9·(2.5 + 19·(seat/bore − 0.1)) + (π/4·bore²/(0.55·(π·bore − 3·rib)·lift))²)",
    VALVES,
    "kgf",
)
def water_load(bore_m: float, seat_m: float, rib_m: float, lift_m: float, speed_m_s: float) -> float:
    area, gap = pi / 4 * bore_m**2, (pi * bore_m - 3 * rib_m) * lift_m
    return (
        1000
        * area
        * speed_m_s**2
        / 19.62
        * (0.9 * (2.5 + 19 * (seat_m / bore_m - 0.1)) + (area / (0.55 * gap)) ** 2)
    )


@formula("1.75 + 4·(seat/bore − 0.1) + 1.725·(bore²/((π·bore − 3·rib)·lift))²", VALVES)
def loss_factor(bore_m: float, seat_m: float, rib_m: float, lift_m: float) -> float:
    return (
        1.75 + 4 * (seat_m / bore_m - 0.1) + 1.725 * (bore_m**2 / ((pi * bore_m - 3 * rib_m) * lift_m)) ** 2
    )
