"""The construction ratios: means of built engines, by heating surface, cylinder bore and tube bore."""

from math import sqrt
from typing import Any

from steamwright.sizing.formula import Formula, formula
from steamwright.sizing.locomotive.source import book

RATIOS = book("construction ratios")


def _by_root(factor: float) -> Formula[Any]:
    @formula(f"{factor:g}·√surface", RATIOS, "m")
    def length(surface_m2: float) -> float:
        return factor * sqrt(surface_m2)

    return length


def _by_surface(factor: float) -> Formula[Any]:
    @formula(f"{factor:.7f}".rstrip("0") + "·surface", RATIOS, "m2")
    def area(surface_m2: float) -> float:
        return factor * surface_m2

    return area


def _by_bore(factor: float) -> Formula[Any]:
    @formula(f"{factor:g}·bore", RATIOS, "m")
    def length(bore_m: float) -> float:
        return factor * bore_m

    return length


grate_width, lowest_tube, barrel_diameter = map(_by_root, (0.114, 0.08, 0.124))
barrel_plate, firebox_plate, tube_plate = map(_by_root, (0.0013, 0.0014, 0.0024))
plunger, pump_valve, steam_pipe, cylinder_bore = map(_by_root, (0.0128, 0.0058, 0.016, 0.0416))
grate_area, firebox_surface, tube_flow_area = map(_by_surface, (0.013, 0.08, 0.00269))
safety_valve, regulator, steam_branch = map(_by_surface, (0.0001, 0.00015, 0.0001))
blast_pipe, blast_nozzle, closed_nozzle = map(_by_surface, (0.0002, 0.00017, 0.0000273))
steam_port, exhaust_port = map(_by_surface, (0.000132, 0.000237))
lead, inside_lap, outside_lap, eccentricity = map(_by_bore, (0.013, 0.012, 0.065, 0.15))
valve_length, valve_width, stroke, rod = map(_by_bore, (0.63, 0.82, 1.57, 3.84))
tube_length, barrel_length = map(_by_bore, (87, 84))
PORT_SHAPE = 6.91  # a steam port's breadth over its width


@formula("0.0033·surface/bore²", RATIOS)
def tube_count(surface_m2: float, bore_m: float) -> float:
    return 0.0033 * surface_m2 / bore_m**2
