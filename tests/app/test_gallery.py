"""The gallery is up to date with the kinds. `make gallery` mends it."""

import runpy

import pytest
from PIL import Image
from typer.testing import CliRunner

from steamwright.cli import app
from steamwright.kinds import KINDS
from support.designs import ROOT

DOCS = ROOT / "docs"


@pytest.mark.parametrize("name", KINDS)
def test_a_kind_has_its_picture_and_the_design_that_new_prints(name):
    printed = CliRunner().invoke(app, ["new", name]).stdout
    assert (DOCS / "gallery" / f"{name}.toml").read_text("utf-8") == printed
    page = (DOCS / "gallery.md").read_text("utf-8")
    assert f"(gallery/{name}.png)" in page and f"(gallery/{name}.toml)" in page
    with Image.open(DOCS / "gallery" / f"{name}.png") as picture:
        assert max(picture.size) <= 320 and len(picture.getcolors()) > 10


def test_the_gallery_holds_nothing_else():
    assert {path.stem for path in (DOCS / "gallery").iterdir()} == set(KINDS)
    assert (DOCS / "gallery.md").read_text("utf-8") == runpy.run_path(DOCS / "make_gallery.py")["page"]()
