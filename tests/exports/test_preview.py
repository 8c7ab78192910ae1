"""The pages, in a real browser."""

import io
import os
import shutil
from dataclasses import replace

import ezdxf
import numpy as np
import pytest
from PIL import Image
from playwright.sync_api import sync_playwright

import steamwright as sw
from steamwright.exports.drawings.sheets import Caption, write_part_sheet

CHROMIUM = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
FLAGS = ["--use-angle=swiftshader", "--enable-unsafe-swiftshader", "--disable-background-networking"]
AWKWARD_NAME = "Möwe </script><img src=x onerror=\"document.title='run'\"> {{ 7*7 }} 'a' %%c \\P"


@pytest.fixture(scope="module")
def browser():
    if CHROMIUM is None:
        assert not os.environ.get("CI"), "CI must install Chromium"
        pytest.skip("no Chromium on the PATH; on Debian: apt-get install chromium")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM, args=FLAGS)


@pytest.fixture
def opened(browser):
    """Opens a page offline. Afterwards it must have raised no error and asked for nothing."""
    context, troubles = browser.new_context(viewport={"width": 1000, "height": 700}, offline=True), []
    context.set_default_timeout(120_000)

    def open_page(path):
        page = context.new_page()
        page.on("pageerror", lambda error: troubles.append(str(error)))
        page.on("console", lambda message: message.type == "error" and troubles.append(message.text))
        page.on(
            "request",
            lambda ask: ask.url.startswith((path.as_uri(), "data:", "blob:")) or troubles.append(ask.url),
        )
        page.goto(path.as_uri())
        if path.name == "preview.html":
            page.wait_for_selector("body[data-ready=yes]")
        return page

    yield open_page
    context.close()
    assert troubles == []


def canvas(page):
    box = page.locator(".tcv_cad_view canvas").first.bounding_box()
    return np.asarray(Image.open(io.BytesIO(page.screenshot(clip=box))).convert("RGB")).astype(int)


def changed(before, after):
    return (np.abs(before - after).max(axis=2) > 30).mean()


def piston_height(page):
    return page.evaluate("viewer.nestedGroup.groups['/assembly/hp-piston'].position.z")


def test_the_engine_is_drawn_and_turns(opened, launch_folder):
    page = opened(launch_folder / "preview.html")
    at_rest, top = canvas(page), piston_height(page)
    assert (at_rest.min(axis=2) < 200).mean() > 0.05
    page.evaluate("viewer.setRelativeTime(0.5); viewer.update(true)")
    assert top - piston_height(page) == pytest.approx(4.5 * 25.4, abs=0.1)
    assert changed(at_rest, canvas(page)) > 0.002
    for motion in ("revolution", "astern"):
        page.click(f"[data-motion={motion}]")
        page.wait_for_function(
            f"() => viewer.nestedGroup.groups['/assembly/hp-piston'].position.z < {top - 5}"
        )
        page.click("#stop")
        assert piston_height(page) == pytest.approx(top, abs=0.01)


def test_tree_section_and_explode(opened, launch_folder):
    page = opened(launch_folder / "preview.html")
    whole = canvas(page)
    node = page.locator(".tv-tree-node[data-path='/assembly/bedplate']").first
    for click in (
        node.locator(".tv-icon").first.click,
        page.locator("#section").click,
        page.locator("#explode").click,
    ):
        click()
        assert changed(whole, canvas(page)) > 0.01
        click()
        assert changed(whole, canvas(page)) < 0.005


def test_a_name_stays_text(opened, launch, tmp_path):
    named = replace(launch, title=replace(launch.title, name=AWKWARD_NAME))
    sw.export(named, tmp_path, only="preview,report")
    for name in ("preview.html", "report.html"):
        page = opened(tmp_path / name)
        assert page.inner_text("h1") == AWKWARD_NAME and page.title().startswith(AWKWARD_NAME)


def test_a_name_stays_text_in_step_and_dxf(launch, tmp_path):
    title = replace(launch.title, name="Möwe 'a'; %%c \\P ^I")
    sw.export(replace(launch, title=title), tmp_path, only="step")
    assert r"'M\X2\00F6\X0\we ''a''; %%c \\P ^I'" in (tmp_path / "assembly.step").read_text("ascii")
    write_part_sheet(launch.parts["piston-rod"], Caption(title, 1, 1, 1, True), tmp_path / "sheet.dxf")
    texts = [each.plain_text() for each in ezdxf.readfile(tmp_path / "sheet.dxf").modelspace().query("TEXT")]
    assert "Möwe 'a'; %%c ∖P ^I" in [text.replace("\u200b", "") for text in texts]
