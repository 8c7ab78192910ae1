"""The events of each type, found by following the steam through a section of the solids as they move."""

import math

import cadquery as cq
import numpy as np
import pytest
import shapely
import shapely.affinity
from pytest import approx

from steamwright.assemblies.slide_valve.engine import assemble
from steamwright.designs import calculate
from steamwright.parts.solids import box, cut, placed, transformation
from steamwright.parts.valves.chests import port_openings
from steamwright.parts.valves.slide_valves import valve_liner
from steamwright.sizing.frames import at
from steamwright.sizing.valves.chests import FlatChest
from steamwright.sizing.valves.multiple_admission import PennValve
from support.valves import FORMS, valve

SEAL = 0.005  # mm, added all round, so that faces which touch are tight
TIGHT = ("-valve", "-expansion-plate", "-expansion-piston", "back-plate")
TANDEM = {"type": "plain", "lp": {"bore": "380 mm", "type": "trick"}}


def outline(solid, plane):
    """In the X and Z of the frame `plane`."""
    local = solid.transformShape(cq.Matrix(transformation(np.linalg.inv(plane.matrix))))
    points, triangles = local.intersect(cq.Face.makePlane(2e4, 2e4, dir=(0, 1, 0))).tessellate(0.01)
    corners = np.array([(point.x, point.z) for point in points])[np.array(triangles)]
    return shapely.union_all(shapely.buffer(shapely.polygons(corners), SEAL, join_style="bevel"))


class Section:
    """Through one chest: the first, the tandem's, or with `side` -1 the exhaust valve's.

    Levels count from half stroke.
    """

    def __init__(self, record, side=1, across=None, tandem=None):
        chest, self.machine = (tandem.cylinder if tandem else record.fitted).chest, assemble(record)
        self.level = record.engine.level + (tandem.rise if tandem else 0)
        self.valve, end = chest.valve, chest.half_length
        if isinstance(chest, FlatChest):
            face = self.valve.face
            # Beside the spindle's sleeve, and through a gridiron's exhaust duct.
            plane = at(chest.face, across or self.valve.spindle / 2 + self.valve.wall + 0.5, self.level)
            seat = box((-face.thickness, 0), face.half_breadth, face.half_length)
            self.seat = outline(cut(seat, *port_openings(face, -face.thickness, 0)), at(y=1))
            self.space, below = shapely.box(-face.thickness, -end, chest.depth, end), -face.thickness / 2
            self.ports = [(below, sum(port) / 2) for port in face.steam_ports]
            self.live, self.spent = [(chest.depth - 0.1, end - 0.1)], [(below, 0)]
        else:
            liner, turn = chest.liner, at().turned(50)
            plane = at(side * chest.axis, 0, self.level) @ turn
            self.seat = outline(placed(valve_liner(liner).solid, at(*plane.origin)), plane)
            self.space, wall = shapely.box(0, -end, liner.outer_radius, end), liner.outer_radius - 0.5
            self.ports = [(wall, liner.port_middle)]
            middle, ends = [(wall, 0)], [(wall, end - 0.5), (wall, 0.5 - end)]
            inside = side > 0 and self.valve.inside_admission
            self.live, self.spent = (middle, ends) if inside else (ends, middle)
        self.rest, self.moving = self.machine.placements()[0], {}
        for index, each in enumerate(self.machine.instances):
            is_here = each.part.startswith("lp-") == bool(tandem)
            if is_here and each.part.endswith(TIGHT) and self.rest[index][0, 3] * side > 0:
                order = self.machine.orders[each.part]
                solid = order.builder(order.record).solid.transformShape(
                    cq.Matrix(transformation(self.rest[index]))
                )
                self.moving[index] = outline(solid, plane)
        self.main = next(
            i
            for i in self.moving
            if self.machine.instances[i].part in ("hp-valve", "lp-valve", "exhaust-valve")
        )

    def open_ways(self, angle):
        """For each port, the head end's first: whether it is open to steam, and to exhaust."""
        levels = self.machine.placements(angle)[0][:, 2, 3]
        metal = [
            shapely.affinity.translate(each, 0, levels[i] - self.rest[i, 2, 3])
            for i, each in self.moving.items()
        ]
        spaces = shapely.get_parts(self.space - shapely.union_all([self.seat, *metal]))
        live = list(self.live)
        if isinstance(self.valve, PennValve):  # its pockets are fed from the sides
            for sign, laps in self.valve.ends:
                live.append((0.5, levels[self.main] - self.level + sign * sum(self.valve.mouth(laps)) / 2))

        def holding(points):
            return {
                index for point in points for index in np.flatnonzero(shapely.contains_xy(spaces, *point))
            }

        steam, exhaust = holding(live), holding(self.spent)
        assert not steam & exhaust, f"steam blows through at {angle}°"
        ports = [holding([(x, sign * z)]) for sign in (1, -1) for x, z in self.ports]
        return np.array([(bool(port & steam), bool(port & exhaust)) for port in ports])


def changes(section):
    """The crank angles at which each way opens or shuts, by (port, is exhaust, opens)."""
    states, found = [section.open_ways(angle) for angle in range(0, 361, 5)], {}
    for step in range(72):
        for port, way in np.argwhere(states[step] != states[step + 1]):
            low, high, opens = 5.0 * step, 5.0 * step + 5, states[step + 1][port, way]
            for _ in range(6):
                middle = (low + high) / 2
                low, high = (low, middle) if section.open_ways(middle)[port, way] == opens else (middle, high)
            found.setdefault((port, way, opens), []).append((low + high) / 2)
    return found


@pytest.mark.parametrize(
    "keys", [{"type": type} for type in FORMS] + [{"type": "piston", "admission": "outside"}, TANDEM], ids=str
)
def test_the_solids_give_the_events_of_the_sheet(keys):
    sheet, record = calculate(valve(**keys))
    section, rod = Section(record, tandem=record.tandem), sheet["rod_ratio"].value
    steam = changes(section)
    exhaust = changes(Section(record, -1)) if record.fitted.exhaust_valve else steam
    if keys["type"] == "gridiron":  # the steam passes on either side of the duct
        steam = changes(Section(record, across=0.45 * sheet["port.breadth"].value))

    def from_head(angles):
        (angle,) = np.radians(angles)  # once in a revolution, so that no plate reopens
        return (1 - math.cos(angle) + rod - math.sqrt(rod**2 - math.sin(angle) ** 2)) / 2

    for port in range(2 * len(section.ports)):
        end = "head" if port < len(section.ports) else "crank"
        places = {
            "cutoff": steam[port, 0, False],
            "release": exhaust[port, 1, True],
            "exhaust_closure": exhaust[port, 1, False],
        }
        for name, angles in places.items():
            is_downward = (end == "head") != (name == "exhaust_closure")
            share = from_head(angles) if is_downward else 1 - from_head(angles)
            assert share == approx(
                sheet[f"{'lp.' * bool(record.tandem)}events.{end}.{name}"].value, abs=0.005
            ), (end, name)
