"""Krause's machine elements, built, checked and drawn: every form at two loads, and seeded duties."""

import math

import pytest

import steamwright as sw
from support import drives
from support.joints import EXTREMES, FORMS, designed, random_keys

pytestmark = pytest.mark.soak
BOTH_ENDS = drives.FORMS | EXTREMES
SEEDED = [
    (kind, form, seed)
    for kind, forms in (FORMS | dict.fromkeys(drives.KINDS, ("any",))).items()
    for form in forms
    for seed in range(math.ceil(20 / len(forms)))
]


def first_that_sizes(kind, form, seed):
    for attempt in range(100 * seed, 100 * seed + 20):
        is_joint = kind in FORMS
        design = (
            designed(kind, **random_keys(kind, form, attempt))
            if is_joint
            else drives.random_design(kind, attempt)
        )
        try:
            sw.size(design)
        except sw.DesignError:
            continue
        return design
    pytest.fail("twenty duties in a row were refused")


def assert_sound(design, folder):
    model = sw.build(design)
    assert [f"{each.name}: {each.detail}" for each in model.sheet.checks if not each.passed] == []
    sw.export(model, folder, only="drawings")
    drawn = {path.stem for path in folder.glob("drawings/*.dxf")}
    assert drawn >= {"assembly", *(part.id for part in model.parts.values() if not part.standard)}


@pytest.mark.parametrize("name", BOTH_ENDS)
def test_every_form_at_a_small_and_a_large_load(name, tmp_path):
    kind, keys = BOTH_ENDS[name]
    assert_sound(designed(kind, **keys), tmp_path)


@pytest.mark.parametrize(("kind", "form", "seed"), SEEDED)
def test_a_seeded_duty(kind, form, seed, tmp_path):
    assert_sound(first_that_sizes(kind, form, seed), tmp_path)
