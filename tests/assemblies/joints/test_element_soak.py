"""Seeded seams, bolts, keys, pipes, valves and springs, built and checked."""

import math

import pytest

import steamwright as sw
from support.joints import FORMS, designed, random_keys

pytestmark = pytest.mark.soak
CASES = [
    (kind, form, seed)
    for kind, forms in FORMS.items()
    for form in forms
    for seed in range(math.ceil(20 / len(forms)))
]


def first_that_sizes(kind, form, seed):
    for attempt in range(100 * seed, 100 * seed + 20):
        design = designed(kind, **random_keys(kind, form, attempt))
        try:
            sw.size(design)
        except sw.DesignError:
            continue
        return design
    pytest.fail("twenty duties in a row were refused")


@pytest.mark.parametrize(("kind", "form", "seed"), CASES)
def test_it_builds_passes_and_is_drawn(kind, form, seed, tmp_path):
    model = sw.build(first_that_sizes(kind, form, seed))
    assert [f"{each.name}: {each.detail}" for each in model.sheet.checks if not each.passed] == []
    sw.export(model, tmp_path, only="drawings")
    drawn = {path.stem for path in tmp_path.glob("drawings/*.dxf")}
    assert drawn >= {"assembly", *(part.id for part in model.parts.values() if not part.standard)}
