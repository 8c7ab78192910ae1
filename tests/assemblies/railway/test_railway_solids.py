"""Locomotives and their parts, measured on the solids. Only the long sweeps build every rivet."""

import math
from dataclasses import replace
from functools import cache

import numpy as np
import pytest

import steamwright as sw
from steamwright.assemblies import clash
from steamwright.assemblies.model import location
from steamwright.designs import calculate
from steamwright.kinds import kind_named
from steamwright.parts.part import make
from support.measure import hits
from support.railway import EXPRESS, GOODS, LYON, METRE, MOUNTAIN, PART_FORMS, locomotive, random_part
from support.sizes import notes_of, rounds, unsized_faces

KIND, ANGLES = kind_named("locomotive"), np.arange(24) * 15.0
DUTIES = {"metre gauge": METRE, "inside": LYON}
made = cache(make)


def parts_of(machine):
    return {key: made(order) for key, order in machine.orders.items()}


def only(machine, chosen):
    instances = tuple(filter(chosen, machine.instances))
    return replace(
        machine, instances=instances, orders={each.part: machine.orders[each.part] for each in instances}
    )


def is_balanced(each):
    """The book balances wheels, cranks, rods and pistons, but not the eccentrics."""
    is_eccentric = "sheave" in each.part or "eccentric" in each.part
    is_on_wheels = each.body.startswith("wheelset") and not is_eccentric and not each.part.endswith("screw")
    return is_on_wheels or each.body.endswith(("piston", "connecting-rod", "coupling-rods"))


@cache
def engine_of(name):
    """Sheet, record and machine, with balance weights for the rods and wheels as they were built."""
    design = locomotive(DUTIES[name])
    engine = calculate(design)[1]
    moving = only(KIND.assemble(engine), is_balanced)
    masses = KIND.weigh(engine, moving, lambda _: parts_of(moving))
    sheet, engine = calculate(
        design, {key: each for key, each in masses.items() if key.startswith("balance")}
    )
    return sheet, engine, KIND.assemble(engine)


def solids(machine, ending, body=""):
    """At rest, in their places."""
    own = only(machine, lambda each: each.part.endswith(ending) and each.body.startswith(body))
    places = zip(own.instances, own.placements()[0], strict=True)
    return [made(own.orders[each.part]).solid.moved(location(place)) for each, place in places]


@pytest.mark.parametrize(("name", "gauge"), [("metre gauge", 1000), ("inside", 1435)])
def test_the_wheels_run_on_their_gauge(name, gauge):
    _, engine, machine = engine_of(name)
    rails, tyres = solids(machine, "rail"), solids(machine, "tyre", "wheelset-1")

    def across(pair):
        """Where the gauge is taken, just below the rails' heads."""
        ways = [(each, (0, math.copysign(1, each.Center().y), 0)) for each in pair]
        return np.sum([hits(each, (engine.axles[0], 0, -14), way) for each, way in ways], axis=0)

    assert across(rails)[0] == pytest.approx(gauge)
    assert gauge - 35 < across(tyres)[1] < gauge - 8
    lowest = [
        hits(tyres[0], (engine.axles[0], math.copysign(gauge / 2 + y, tyres[0].Center().y), -50), (0, 0, 1))[
            0
        ]
        for y in (10, 50)
    ]
    assert (lowest[1] - lowest[0]) / 40 == pytest.approx(1 / 20)


@pytest.mark.parametrize("name", DUTIES)
def test_the_cranks_stand_at_right_angles(name):
    sheet, engine, machine = engine_of(name)
    pins, height, size = {}, engine.duty.diameter / 2, engine.running.pins.main
    for solid in solids(machine, ("driving-axle", "driving-crank-pin")):
        for (start, _), _, radius, is_bore in rounds(solid):
            crank = complex(start[0], start[2] - height)
            if not is_bore and abs(2 * radius - size) < 1e-6 and abs(crank) > 1:
                pins[start[1] > 0] = crank
    assert abs(pins[True]) == pytest.approx(sheet["stroke"].value / 2)
    assert pins[True] / pins[False] == pytest.approx(1j)


def shaking(machine, chosen, rise):
    """Of mass·x and of mass·x·y, the amplitude that goes with the wheels. X is along the cylinders."""
    own = only(machine, chosen)
    parts, force, couple = parts_of(own), 0, 0
    for each, places in zip(own.instances, np.swapaxes(own.placements(ANGLES), 0, 1), strict=True):
        part = parts[each.part]
        points = part.mesh.vertices[part.mesh.triangles].astype(float)
        volumes, sums = np.linalg.det(points) / 6, points.sum(axis=1)
        weights = volumes * part.mass / volumes.sum()
        second = (np.einsum("t,tki,tkj->ij", weights, points, points) + (weights * sums.T) @ sums) / 20
        x = math.cos(rise) * places[:, 0] + math.sin(rise) * places[:, 2]
        y, first = places[:, 1], weights @ sums / 4
        force += x[:, :3] @ first + part.mass * x[:, 3]
        couple += np.einsum("ai,ij,aj->a", x[:, :3], second, y[:, :3]) + x[:, 3] * (y[:, :3] @ first)
        couple += y[:, 3] * (x[:, :3] @ first + part.mass * x[:, 3])
    return np.abs(np.fft.rfft([force, couple])[:, 1])


@pytest.mark.parametrize("name", DUTIES)
def test_the_balance_weights_cancel_surging_and_swaying(name):
    sheet, _, machine = engine_of(name)
    rise = math.radians(sheet["cylinder.inclination"].value)
    assert sheet["balance.share"].value == 1
    to_cancel = shaking(machine, lambda each: each.body.endswith(("piston", "connecting-rod")), rise)
    assert (shaking(machine, is_balanced, rise) < 0.03 * to_cancel).all()


def test_the_heating_surface_is_that_of_the_sheet():
    sheet, engine, machine = engine_of("metre gauge")
    ends = [solids(machine, f"{name}-tube-plate")[0] for name in ("firebox", "smokebox")]
    axis = (engine.loads.throat + 500, 0, engine.boiler_height + engine.boiler.section.crown - 30)
    length = sum(hits(plate, axis, (way, 0, 0))[0] for plate, way in zip(ends, (-1, 1), strict=True))
    bore = 2 * min(radius for *_, radius, _ in rounds(made(machine.orders["boiler-tube"]).solid))
    surface = machine.quantities()["boiler-tube"] * math.pi * bore * length
    # The plates' faces that look at the fire, above the grate.
    fire = np.array([0, 0, sum(engine.boiler.fire) / 2])
    for name in ("firebox-wrapper", "door-plate", "firebox-tube-plate"):
        mesh = made(machine.orders[name]).drawn_mesh
        points = mesh.vertices[mesh.triangles]
        areas = np.cross(points[:, 1] - points[:, 0], points[:, 2] - points[:, 0]) / 2
        sizes, middles = np.linalg.norm(areas, axis=1), points.mean(axis=1)
        is_lit = ((areas * (fire - middles)).sum(axis=1) > 0) & (
            (np.abs(areas[:, 2]) > 0.9 * sizes) != (name == "firebox-wrapper")
        )
        surface += sizes[is_lit].sum()
    assert surface / 1e6 == pytest.approx(sheet["heating_surface"].value, rel=0.05)


def test_boiler_plates_give_their_warning_and_go_to_the_cutter():
    machine = engine_of("metre gauge")[2]
    for name in ("firebox-tube-plate", "smokebox-tube-plate", "firebox-wrapper", "main-frame"):
        part = made(machine.orders[name])
        (face,) = part.cut_outs().values()
        if "tube" in name:
            assert len(face.innerWires()) > machine.quantities()["boiler-tube"]
        is_warned = any("not a pressure-vessel calculation" in each.text for each in notes_of(part.drawing))
        assert is_warned == (name != "main-frame")


def test_the_motion_turns_between_the_frames():
    fixed = ("main-frame", "yoke", "slide-bar", "stretcher", "main-axlebox", "horn-guide")
    machine = engine_of("inside")[2]
    moving = {*machine.motions[0].poses(0)} - {"left-valve", "right-valve"}
    own = only(machine, lambda each: each.body in moving or each.part.endswith(fixed))
    assert clash.inspect(own, parts_of(own), poses=6)[0] == []


def built_part(kind, **keys):
    sheet, record = calculate(sw.design(kind, **{key: each for key, each in keys.items() if each}))
    machine = kind_named(kind).assemble(record)
    return sheet, machine, parts_of(machine)


def faults(machine, parts):
    return [check.detail for check in clash.checks(machine, parts) if not check.passed]


@pytest.mark.parametrize(
    ("kind", "form"), [(kind, form) for kind in ("leaf-spring", "wheelset") for form in PART_FORMS[kind]]
)
def test_springs_and_wheelsets_go_together_and_have_their_sizes(kind, form):
    _, machine, parts = built_part(kind, **random_part(kind, form, 0))
    assert not faults(machine, parts)
    assert not {
        key: faces for key, part in parts.items() if not part.standard and (faces := unsized_faces(part))
    }


@pytest.mark.parametrize(("form", "seed"), [("crank-pins", 1), ("cranked", 0)])
def test_a_wheelset_without_rods_runs_true(form, seed):
    """The first has wheels of 2.2 m, which need only a sliver."""
    _, machine, _ = built_part(
        "wheelset", **random_part("wheelset", form, seed) | {"reciprocating_mass": None}
    )
    to_cancel = shaking(machine, lambda each: each.part.endswith(("axle", "crank-pin")), 0)
    assert (shaking(machine, lambda _: True, 0) < 0.2 * to_cancel).all()


def test_the_small_wheels_of_the_mountain_engine_turn():
    """Their bosses come just to the rim, their weights to the axleboxes, and their pins behind the yoke."""
    machine = KIND.assemble(calculate(locomotive(MOUNTAIN))[1])
    own = only(machine, lambda each: each.part.endswith(("-wheel", "axlebox", "yoke", "crank-pin-collar")))
    assert clash.inspect(own, parts_of(own), poses=12)[0] == []


def test_a_trapezoid_spring_has_the_steel_that_its_work_needs():
    """A spring of even stress σ stores σ²/6E in each unit of its volume."""
    sheet, _, parts = built_part("leaf-spring", load="4000 kgf")
    stress = next(each.value for each in sheet.checks if each.name == "leaf_stress")
    needed = sheet["load"].value * sheet["loaded_deflection"].value / 2 / (stress**2 / (6 * 196133))
    assert 1 < sum(part.solid.Volume() for key, part in parts.items() if key.endswith("leaf")) / needed < 1.15


def test_a_two_lobed_shell_has_its_width_and_goes_together():
    keys = {"form": "two-lobed", "width": "700 mm", "length": "600 mm", "boiler_pressure": "4 bar"}
    _, machine, parts = built_part("boiler-shell", **keys)
    (course,) = solids(machine, "course")
    assert not faults(machine, parts)
    assert sum(hits(course, (300, 0, 1), (0, way, 0))[0] for way in (1, -1)) == pytest.approx(700, abs=0.1)


@pytest.mark.soak
@pytest.mark.parametrize("duty", [EXPRESS, GOODS, LYON, METRE, MOUNTAIN], ids=str)
def test_a_locomotive_turns_and_weighs_what_its_sheet_says(duty):
    model = sw.build(locomotive(duty))
    assert [check for check in model.sheet.checks if not check.passed] == []
    standing = sum(model.parts[each.part].mass for each in model.machine.instances if each.body != "track")
    working = standing + model.sheet["weighed.water"].value
    assert model.sheet["working_weight"].value == pytest.approx(working, rel=0.01)
