"""Krause's machine elements, built, checked and drawn: every form at two loads."""

import pytest

import steamwright as sw
from support import drives
from support.joints import EXTREMES, designed

pytestmark = pytest.mark.soak
BOTH_ENDS = drives.FORMS | EXTREMES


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
