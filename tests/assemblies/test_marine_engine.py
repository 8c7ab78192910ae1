"""Whole engines, measured on their solids."""

import re

import numpy as np
import pytest
from pytest import approx

import steamwright as sw
from steamwright.assemblies import clash
from steamwright.workers import Workers
from support.designs import BUILT_EXAMPLES, engine_of, example, marine, random_keys
from support.measure import hits, instances, placed, steam_faults


@pytest.fixture(params=BUILT_EXAMPLES)
def engine(request, built):
    return built(request.param), engine_of(example(request.param))


def test_bore(engine):
    model, record = engine
    for unit in record.units:
        part = f"{unit.stage}-{'liner' if unit.cylinder.barrel.liner else 'cylinder'}"
        solid, centre = placed(model, f"{unit.name}-cylinder", part), (unit.x, 0, record.level)
        bore = hits(solid, centre, (0, 1, 0))[0] + hits(solid, centre, (0, -1, 0))[0]
        assert bore == approx(model.sheet[f"{unit.stage}.bore"].value)


def test_piston_travel_and_end_clearances(engine):
    model, record = engine
    for unit in record.units:
        barrel, stage = unit.cylinder.barrel, unit.stage
        top, bottom = (
            placed(model, f"{unit.name}-piston", f"{stage}-piston", a - unit.crank) for a in (0, 180)
        )
        assert top.BoundingBox().zmin - bottom.BoundingBox().zmin == approx(model.sheet["stroke"].value)

        casting, cover = (
            placed(model, f"{unit.name}-cylinder", f"{stage}-{p}") for p in ("cylinder", "cylinder-cover")
        )
        uppermost = [top]
        if barrel.piston.junk_ring:
            uppermost.append(placed(model, f"{unit.name}-piston", f"{stage}-junk-ring", -unit.crank))
        # The least gap along upright lines between the rod and the rim.
        radii = np.linspace(barrel.piston.hub_diameter / 2 - 0.3, 0.97 * barrel.radius, 12)
        starts = [(unit.x, radius, record.level) for radius in radii]
        up, down = (0, 0, 1), (0, 0, -1)
        below = min(hits(casting, s, down)[0] - max(hits(bottom, s, down), default=0) for s in starts)
        above = min(
            hits(cover, s, up)[0] - max(max(hits(each, s, up), default=0) for each in uppermost)
            for s in starts
        )
        assert below == approx(model.sheet[f"{stage}.crank.end_clearance"].value)
        assert above == approx(model.sheet[f"{stage}.head.end_clearance"].value)


def test_valve_travel(engine):
    model, record = engine
    turning = model.machine.placements(np.arange(0, 360, 2))
    for unit in record.units:
        body, part = f"{unit.name}-valve", f"{unit.stage}-valve"
        heights = turning[:, instances(model, body, part)[0], 2, 3]
        low, high = (
            placed(model, body, part, 2 * n).BoundingBox().zmin for n in (heights.argmin(), heights.argmax())
        )
        assert high - low == approx(model.sheet[f"{unit.stage}.valve.travel"].value, rel=1e-3)
        assert high - low == approx(2 * model.sheet[f"{unit.stage}.eccentricity"].value, rel=0.03)


def test_each_passage_is_open_from_port_face_to_bore_and_nothing_leaks(engine):
    assert steam_faults(*engine) == []


def test_it_turns(engine):
    model, _ = engine
    assert clash.inspect(model.machine, model.parts, Workers(), poses=8) == ([], [])


def test_ids(engine):
    model, _ = engine
    assert {"hp-cylinder", "hp-piston", "piston-rod", "crosshead", "connecting-rod", "hp-valve"} <= set(
        model.parts
    )
    assert all(re.fullmatch(r"[a-z0-9]+(-[a-z0-9]+)*", key) for key in model.parts)


@pytest.mark.parametrize(
    ("name", "has", "lacks"),
    [
        ("cargo-triple", {"hp-liner", "front-column", "crank-web", "link-bar", "lp-face-plate"}, {"pillar"}),
        (
            "torpedo-boat",
            {"pillar", "crankshaft", "lp-valve-liner", "lp-junk-ring"},
            {"link-bar", "weigh-shaft"},
        ),
    ],
)
def test_the_service_decides_the_construction(built, name, has, lacks):
    assert has <= set(built(name).parts) and not lacks & set(built(name).parts)


def test_without_reversing_gear_each_valve_has_one_eccentric(built):
    assert built("torpedo-boat").machine.quantities()["eccentric-rod"] == 4
    assert built("cargo-triple").machine.quantities()["eccentric-rod"] == 2 * 3


def builds_soundly(keys):
    design = marine(**keys)
    model = sw.build(design, cache=False)
    assert [(check.name, check.detail) for check in model.sheet.checks if not check.passed] == []
    assert steam_faults(model, engine_of(design)) == []


def test_mountings_are_open_to_their_cylinder_and_sized_by_the_book(engine):
    model, record = engine
    for unit in record.units:
        casting = placed(model, f"{unit.name}-cylinder", f"{unit.stage}-cylinder")
        for boss in unit.cylinder.bosses:
            face = unit.cylinder_frame(record.level) @ boss.face
            assert min(hits(casting, face.point(z=1), face.direction(0, 0, -1)), default=1e9) > boss.depth
        body = model.parts[f"{unit.stage}-relief-body"].solid
        way = 2 * hits(body, (0, 0, 0.5), (1, 0, 0))[0]
        assert way == approx(model.sheet[f"{unit.stage}.relief.bore"].value)
        assert way >= model.sheet[f"{unit.stage}.bore"].value / {"hp": 14, "ip": 18, "lp": 24}[unit.stage]
    seat = model.parts["stop-valve-seat"].solid
    assert 2 * hits(seat, (0, 0, 0.5), (1, 0, 0))[0] == approx(model.sheet["hp.inlet.bore"].value)


@pytest.mark.parametrize("seed", [0, pytest.param(1, marks=pytest.mark.soak)])
def test_small_engines_build(seed):
    builds_soundly(random_keys(seed, most_power=30))
