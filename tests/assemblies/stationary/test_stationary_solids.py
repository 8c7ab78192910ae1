"""Stationary engines and parts of engines, measured on their solids."""

import math
import tomllib
from typing import get_args

import numpy as np
import pytest
from OCP.BRepGProp import BRepGProp
from OCP.GProp import GProp_GProps
from pytest import approx

import steamwright as sw
from steamwright.assemblies import clash
from steamwright.assemblies.model import location
from steamwright.kinds import kind_named
from steamwright.parts.part import make
from steamwright.sizing.stationary.wishes import Valve
from support.designs import engine_of, example
from support.joints import Built, designed, faults
from support.measure import hits, placed
from support.sizes import rounds, unsized_faces
from support.stationary import DUTIES, PART_KINDS, random_engine, stationary

MILL = "stationary/dynamo-engine"


@pytest.fixture(scope="module")
def mill(built):
    return built(MILL)


def centre(model, body, part, angle):
    return np.array(placed(model, body, part, angle).Center().toTuple())


def test_it_turns_without_fouling(mill):
    assert clash.inspect(mill.machine, mill.parts, poses=8) == ([], [])


def test_bore_and_stroke(mill):
    """A horizontal engine's cylinder lies along Y, at the level of the shaft."""
    out, back = (centre(mill, "line1-piston", "hp-piston", angle) for angle in (0, 180))
    assert out - back == approx([0, mill.sheet["stroke"].value, 0], abs=1e-6)
    liner, middle = placed(mill, "line1-hp-cylinder", "hp-liner"), (0, (out[1] + back[1]) / 2, 0)
    assert 2 * hits(liner, middle, (0, 0.0001, 1))[0] == approx(mill.sheet["hp.bore"].value)


def test_the_top_of_the_wheel_runs_away_from_the_cylinder(mill):
    assert centre(mill, "crankshaft", "crank-pin", 90)[2] == approx(mill.sheet["stroke"].value / 2, rel=1e-3)


def test_the_valve_travels_twice_its_eccentricity(mill):
    path = [centre(mill, "line1-main-valve", "hp-valve", angle)[1] for angle in range(0, 360, 4)]
    assert np.ptp(path) == approx(2 * mill.sheet["hp.eccentricity"].value, rel=2e-3)


def test_the_solid_wheel_holds_the_fluctuation(mill):
    inertia = 0.0
    for each, at in zip(mill.machine.instances, mill.machine.placements()[0], strict=True):
        if each.body == "flywheel":
            part, properties = mill.parts[each.part], GProp_GProps()
            BRepGProp.VolumeProperties_s(part.solid.moved(location(at)).wrapped, properties)
            _, y, z = properties.CentreOfMass().Coord()
            own = properties.MatrixOfInertia().Value(1, 1) / properties.Mass()
            inertia += part.mass * (own + y**2 + z**2) / 1e6
    assert mill.sheet["flywheel.attained_inertia"].value == approx(inertia, rel=0.01)
    # The wheel is run through a revolution against an even load, by its energy.
    moment, speed = engine_of(example(MILL)).turning.total[:-1], mill.sheet["speed"].value * math.pi / 30
    energy = np.cumsum(moment - moment.mean()) * 2 * math.pi / len(moment)
    speeds = np.sqrt(speed**2 + 2 * (energy - energy.mean()) / inertia)
    assert 0.75 / 150 < np.ptp(speeds) / speed <= 1 / 150


def test_the_guide_is_bored_in_line_with_the_cylinder(mill):
    frame, radius = placed(mill, "line1-frame", "frame"), mill.sheet["guide.bore"].value / 2
    start = centre(mill, "line1-piston", "crosshead-pin", 90) * [0, 1, 0]
    assert [hits(frame, start, (0, 0, way))[0] for way in (1, -1)] == approx([radius, radius])


def test_sizes_lead_to_every_face_of_frame_and_running_gear(mill):
    names = ("frame", "crank", "crank-pin", "crankshaft", "crosshead", "connecting-rod", "big-end-strap")
    assert {name: faces for name in names if (faces := unsized_faces(mill.parts[name]))} == {}


def template(kind):
    keys = tomllib.loads(kind_named(kind).TEMPLATE)
    return {key: value for key, value in keys.items() if key != "kind"}


def diameters(part):
    return {round(2 * radius, 3) for *_, radius, _ in rounds(part.solid)}


MEASURED = {
    "piston": ("piston-ring", "bore"),
    "crosshead": ("crosshead-shoe", "guide.bore"),
    "connecting-rod": ("big-end-brass", "hp.crank_pin.diameter"),
    "crankshaft": ("crankshaft", "crankshaft.diameter"),
    "eccentric": ("upper-eccentric-strap", "eccentric.diameter"),
    "flywheel": ("flywheel", "shaft"),
    "cylinder": ("cylinder", "bore"),
    "stuffing-box": ("gland", "rod"),
}


@pytest.mark.parametrize("kind", PART_KINDS)
def test_a_part_on_its_own_goes_together_and_has_its_size(kind):
    built, (part, name) = Built(kind, template(kind)), MEASURED[kind]
    assert faults(built.machine, built.parts) == []
    assert round(built.sizes[name], 3) in diameters(built.parts[part])


def test_a_stop_valve_with_a_chamber_narrower_than_its_stuffing_box_goes_together():
    design = stationary(
        layout="vertical", valve="plain", brake_power="1 PS", speed="300 rpm", speed_fluctuation=None
    )
    machine = kind_named(design.kind).assemble(engine_of(design))
    body, bonnet = (machine.orders[f"stop-valve-{name}"] for name in ("body", "bonnet"))
    shapes = [order.builder(order.record).solid for order in (body, bonnet)]
    assert shapes[0].intersect(shapes[1].translate((0, 0, body.record.top))).Volume() < 1e-6


def test_a_rider_valve_with_a_face_that_the_mesher_first_fails_on_is_closed():
    design = random_engine(8)
    assert make(kind_named(design.kind).assemble(engine_of(design)).orders["hp-valve"]).mesh.is_closed


@pytest.mark.soak
@pytest.mark.parametrize("layout", ["horizontal", "vertical"])
@pytest.mark.parametrize("arrangement", DUTIES)
def test_every_arrangement_in_both_layouts(arrangement, layout):
    (power, _), (_, pressure) = DUTIES[arrangement]
    duty = {"brake_power": f"{3 * power} PS", "speed": "130 rpm", "boiler_pressure": f"{pressure} at gauge"}
    assert sw.build(
        designed("stationary-engine", arrangement=arrangement, layout=layout, **duty)
    ).sheet.passed


@pytest.mark.soak
@pytest.mark.parametrize("valve", get_args(Valve))
def test_every_valve(valve):
    assert sw.build(stationary(valve=valve)).sheet.passed
