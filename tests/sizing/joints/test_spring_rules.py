"""Springs against the theory of elasticity. Krause rounds π/16 to 1/5, which makes 2 %."""

import math

import numpy as np
import pytest
from pytest import approx

import steamwright as sw
from support.joints import KGF_CM2, sized

E, G = 2_150_000 * KGF_CM2, 815_000 * KGF_CM2
DUTIES = [(40, 20), (1500, 40), (20000, 90)]


def spring(form, load, deflection, **keys):
    sizes = sized("spring", form=form, load=f"{load} N", deflection=f"{deflection} mm", **keys)
    assert 0.97 * deflection <= sizes["loaded_deflection"] <= 1.13 * deflection
    assert sizes["work"] == approx(load * sizes["loaded_deflection"] / 2000)
    return sizes


@pytest.mark.parametrize(("load", "deflection"), DUTIES)
def test_a_helix(load, deflection):
    coil = spring("helical", load, deflection)
    wire, diameter = coil["wire.diameter"], 2 * coil["radius"]
    assert coil["rate"] == approx(G * wire**4 / (8 * coil["turns"] * diameter**3), rel=0.02)
    assert coil["twisting_stress"] == approx(8 * load * diameter / (math.pi * wire**3), rel=0.02)
    assert coil["turns"] * (coil["pitch"] - wire) > coil["loaded_deflection"]


@pytest.mark.parametrize(("load", "deflection"), DUTIES)
def test_a_cone(load, deflection):
    coil = spring("conical", load, deflection)
    cubes = np.mean(np.linspace(coil["radius"], coil["top_radius"], 2000) ** 3)
    assert coil["rate"] == approx(G * coil["wire.diameter"] ** 4 / (64 * coil["turns"] * cubes), rel=0.02)


@pytest.mark.parametrize(("load", "deflection"), DUTIES)
def test_a_torsion_bar(load, deflection):
    bar = spring("torsion-bar", load, deflection)
    twist = load * bar["radius"] * bar["length"] / (G * math.pi * bar["bar.diameter"] ** 4 / 32)
    assert (bar["twist"], bar["loaded_deflection"]) == approx(
        (math.degrees(twist), twist * bar["radius"]), rel=0.02
    )


def test_a_square_bar_is_as_saint_venant_has_it():
    """Bach's formulas, which Krause uses, give 6 % less stress and 2 % more twist."""
    bar = spring("torsion-bar", 1500, 40, section="rectangular")
    torque, side = 1500 * bar["radius"], bar["bar.width"]
    assert bar["twisting_stress"] == approx(torque / (0.208 * side**3), rel=0.07)
    assert math.radians(bar["twist"]) == approx(torque * bar["length"] / (G * 0.141 * side**4), rel=0.02)


@pytest.mark.parametrize(("load", "deflection"), DUTIES)
def test_a_spiral_bends_under_one_moment(load, deflection):
    spiral = spring("spiral", load, 4 * deflection)
    stiffness = E * spiral["strip.width"] * spiral["strip.thickness"] ** 3 / 12
    assert math.radians(spiral["twist"]) == approx(
        load * spiral["radius"] * spiral["length"] / stiffness, rel=1e-4
    )


@pytest.mark.parametrize(("load", "deflection"), [(400, 20), (8000, 50), (60000, 60)])
def test_leaves_bend_to_a_circle(load, deflection):
    leaves = spring("leaf", load, deflection)
    half, inertia = leaves["span"] / 2, leaves["leaves"] * leaves["width"] * leaves["thickness"] ** 3 / 12
    radius = E * inertia / (load / 2 * half)
    assert leaves["loaded_deflection"] == approx(half**2 / (2 * radius))
    assert leaves["bending_stress"] == approx(E * leaves["thickness"] / (2 * radius))


@pytest.mark.parametrize(("form", "deflection"), [("helical", 15), ("conical", 32)])
def test_a_stiff_coil_takes_a_thicker_wire_for_its_two_turns(form, deflection):
    coil = sized("spring", form=form, load="30 kN", deflection=f"{deflection} mm")
    assert coil["turns"] >= 2 and coil["twisting_stress"] < 0.9 * coil["stress"]
    assert coil["loaded_deflection"] == approx(deflection, rel=0.15)


@pytest.mark.parametrize("family", ["trapezoid", "similar", "hyperbolic"])
def test_half_a_leaf_is_refused(family):
    with pytest.raises(sw.DesignError, match=r"pin\.leaves: .*whole number"):
        sw.size(sw.design("leaf-spring", load="30 kN", family=family, pin={"leaves": 7.5}))
