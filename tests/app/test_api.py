"""The public interface. What is listed here has been released, and may only grow."""

import re
import tomllib

import cadquery as cq
import pytest

import steamwright as sw
from steamwright.cache import Cache
from support.designs import EXAMPLES, OTHER_EXAMPLES, ROOT, example, example_path, marine


def test_public_names():
    assert sw.__all__ == ["DesignError", "__version__", "build", "design", "export", "load", "size"]


@pytest.mark.parametrize("name", EXAMPLES + OTHER_EXAMPLES)
def test_released_value_names_remain(name):
    released = (ROOT / "tests/app/released_values" / f"{name}.txt").read_text("utf-8").splitlines()
    now = {f"{each.name} {each.unit}".strip() for each in sw.size(example(name)).values()}
    if name == "cargo-triple":  # the names of a valve go with its type
        keys = tomllib.loads(example_path(name).read_text("utf-8"))
        others = sw.design(keys.pop("kind"), **keys, valves={"ip": "piston", "lp": "plain"})
        now |= {f"{each.name} {each.unit}".strip() for each in sw.size(others).values()}
    assert [line for line in released if line not in now] == []


def test_keys_in_python_mean_what_they_do_in_a_file():
    pins = {"hp": {"bore": "260 mm"}, "lp.bore": "480 mm", "stroke": "340 mm"}
    design = marine(indicated_power=None, speed="160 rpm", boiler_pressure="10 at gauge", pin=pins)
    assert dict(sw.size(design)) == dict(sw.size(example("harbour-tug")))


def test_an_error_names_key_cause_and_remedy():
    with pytest.raises(sw.DesignError) as raised:
        marine(speed="3 kg")
    assert (raised.value.key, raised.value.file) == ("speed", None) and "rpm" in raised.value.remedy


def test_assembly_at_an_angle(launch):
    assert isinstance(launch.parts["hp-piston"].solid, cq.Solid)
    top, bottom = (
        launch.assembly(angle=angle).objects["hp-piston"].loc.toTuple()[0][2] for angle in (0, 180)
    )
    assert top - bottom == pytest.approx(launch.sheet["stroke"].value)


def test_a_damaged_cache_entry_is_not_believed(launch, tmp_path, monkeypatch):
    monkeypatch.setenv("STEAMWRIGHT_CACHE", str(tmp_path))
    cache, order = Cache(), launch.machine.orders["piston-rod"].key
    assert cache.get(order) is None
    cache.put(order, launch.parts["piston-rod"])
    assert cache.get(order).solid.Volume() == pytest.approx(launch.parts["piston-rod"].solid.Volume())
    (entry,) = (tmp_path / "parts").iterdir()
    entry.write_bytes(entry.read_bytes()[:-50])
    assert cache.get(order) is None


def test_links_in_the_docs_lead_somewhere():
    for page in (ROOT / "README.md", *(ROOT / "docs").glob("*.md")):
        for target in re.findall(r"\]\(([^)#]+)", page.read_text("utf-8")):
            assert (page.parent / target).exists(), f"{page.name}: {target}"
