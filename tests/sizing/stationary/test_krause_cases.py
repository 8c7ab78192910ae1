"""Krause's worked pistons, rods and cranks.

The expected figures are the book's, worked again without its rounding. Its misprints are named.
"""

from pytest import approx

from steamwright.sizing.stationary.formulas import krause
from support.figures import near


def test_blank_of_a_piston_ring():
    assert krause.free_ring(1000, 0.1) == approx(1031.8, rel=1e-4)


def test_forces_on_guide_and_rod():
    assert (krause.guide_force(1, 5), krause.rod_force(1, 5)) == near(0.2, 1.0198, rel=1e-4)


def test_safety_of_locomotive_rods():
    """A rod twice as deep as thick bears C·thickness⁴/length². The book takes π² as 10."""
    for constant, safety in ((500_000, 6.5797), (1_000_000, 3.2899)):
        assert krause.shank_depth(96, safety, constant * 4**4 / 200**2, 200) == approx(8, rel=1e-4)


def test_crank_arm_of_channel_section():
    assert krause.channel_widening(0.6) == approx(1.1489, rel=1e-4)
