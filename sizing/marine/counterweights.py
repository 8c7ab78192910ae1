"""Chapter V: counterweights, as tails on both webs of a crank."""

import cmath
import math
from collections.abc import Mapping, Sequence

import numpy as np

from steamwright.sizing.calculation import PROPOSED, Calculation, Rule
from steamwright.sizing.marine.basis import Basis
from steamwright.sizing.marine.formulas.balance import SOURCE
from steamwright.sizing.marine.layout import Unit
from steamwright.sizing.marine.masses import UnitMasses
from steamwright.sizing.materials import FORGED_STEEL
from steamwright.sizing.running_gear.crankshafts import Counterweight, Throw
from steamwright.sizing.running_gear.rods import ConnectingRod
from steamwright.sizing.sheet import show
from steamwright.sizing.terms import named

SOLVED = f"{PROPOSED}: solved for the mass wanted"
# Proposed, in degrees from the line opposite the crank.
USUAL_HALF_ANGLE, GREATEST_SKEW, WIDEST_EDGE = 60, 35, 105
NARROWEST = 5  # degrees to each side: a smaller weight is left off


def greatest_radius(basis: Basis, throw: Throw, rod: ConnectingRod) -> float:
    """It passes under the connecting rod's fork at the bottom centre, and under a valve gear's stud."""
    lowest = rod.length - rod.fork.depth
    if rod.socket:
        lowest = min(lowest, rod.socket.level - rod.socket.boss / 2)
    return math.floor(min(throw.radius + 1.3 * throw.pin, lowest - throw.radius - basis.room / 2))


def counterweights(
    basis: Basis, throw: Throw, most: float, units: Sequence[Unit], masses: Mapping[str, UnitMasses]
) -> dict[str, Counterweight]:
    sheet = basis.sheet.under("balance")
    if basis.duty.is_schlick:
        wanted = _cancelling(units, masses)
    else:
        share = sheet.choose("reciprocating_share", (0, 0), SOURCE, least=0, most=1)
        wanted = {
            name: (each.rotating.on_crank + share * each.reciprocating.on_crank, 0.0)
            for name, each in masses.items()
        }
    found = {
        name: _tail(sheet.under(f"{name}.counterweight"), throw, most, *each) for name, each in wanted.items()
    }
    return {name: each for name, each in found.items() if each}


def _cancelling(units: Sequence[Unit], masses: Mapping[str, UnitMasses]) -> dict[str, tuple[float, float]]:
    """Masses that cancel all that rotates, with their angles from the lines opposite their cranks.

    The two outer cranks suffice, unless their tails would then stand too far aside. Weights on the inner
    cranks bring them round.
    """
    for share in np.arange(0, 1, 0.02).tolist():
        found = {each.name: (share * masses[each.name].reciprocating.on_crank, 0.0) for each in units[1:-1]}
        for own, other in ((units[0], units[-1]), (units[-1], units[0])):
            couple = 0j
            for each in units:
                arm, weight = each.x - other.x, found[each.name][0] if each in units[1:-1] else 0
                moment = masses[each.name].rotating.moment(arm) - float(weight) * arm
                couple += moment * cmath.rect(1, math.radians(each.crank - own.crank))
            mass, angle = cmath.polar(couple / (own.x - other.x))
            note = "from the couple about the other outer crank"
            found[own.name] = named("two_planes", mass, "kg", note), math.degrees(angle)
        if all(abs(angle) <= GREATEST_SKEW for _, angle in found.values()):
            break
    return {name: each for name, each in found.items() if each[0]}


def _tail(sheet: Calculation, throw: Throw, most: float, mass: float, angle: float) -> Counterweight | None:
    from scipy.optimize import least_squares

    mass = sheet.value("mass", 1 * mass, SOURCE, "kg", least=0, note="wanted, reduced to the crank pin")
    wanted, least = cmath.rect(mass, math.radians(angle)), min(math.ceil(0.75 * throw.web_width), most)

    per_moment = float(FORGED_STEEL.mass(1) / throw.radius)

    def made(radius: float, *edges: float) -> complex:
        return per_moment * throw.tail_moment(Counterweight(radius, *edges))

    radii = np.linspace(float(least), float(most), 12)
    usual = [abs(made(each, -USUAL_HALF_ANGLE, USUAL_HALF_ANGLE)) for each in radii]
    radius = sheet.size(
        "radius", Rule(float(np.interp(mass, usual, radii)), "mm", SOLVED), least=least, most=most
    )

    def error(edges: Sequence[float]) -> tuple[float, float]:
        left = (made(radius, *edges) - wanted) / max(abs(wanted), 1e-6)
        return left.real, left.imag

    start = np.clip(angle + np.array([-30, 30]), 1 - WIDEST_EDGE, WIDEST_EDGE - 1)
    edges = least_squares(error, start, bounds=(-WIDEST_EDGE, WIDEST_EDGE)).x.round(1).tolist()
    if edges[1] - edges[0] < 2 * NARROWEST:
        return None
    note = "from the line opposite the crank, in the ahead direction"
    first = sheet.value(
        "from", Rule(edges[0], "deg", SOLVED, note=note), least=-WIDEST_EDGE, most=WIDEST_EDGE
    )
    last = sheet.value("to", Rule(edges[1], "deg", SOLVED), least=first + 2 * NARROWEST, most=WIDEST_EDGE)
    attained = sheet.result(
        "attained_mass", Rule(abs(made(radius, first, last)), "kg", f"{PROPOSED}: from its outline")
    )
    if attained < 0.98 * mass:
        sheet.warn("mass", f"the webs carry only {show(attained, 'kg')} of the {show(mass, 'kg')} wanted")
    return Counterweight(float(radius), float(first), float(last))
