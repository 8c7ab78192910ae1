"""Design files as people save and type them give the same design as clean ones."""

import json
import re
import tomllib

import jsonschema
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import steamwright as sw
from steamwright.design_text import table_of
from steamwright.designs import from_file, from_table
from steamwright.keys import keys_of
from steamwright.kinds import KINDS, kind_named
from steamwright.schema import design_schema
from steamwright.spelling import folded
from support.designs import ROOT
from support.processes import BOX

CLEAN = """\
kind = "marine-engine"
name = "Möwe – 5 €"
expansion = "single"
indicated_power = "4 PS"
speed = "450 rpm"
boiler_pressure = "8.5 at gauge"
condensing = false

[pin]
hp.bore = "3.5 in"
"""
AMERICAN = {"centre": "center", "draught": "draft", "disc": "disk", "gauge": "gage", "ising": "izing"}


@pytest.fixture
def load(tmp_path):
    def saved(text, *settings):
        (tmp_path / "design.toml").write_bytes(text.encode() if isinstance(text, str) else text)
        return from_file(tmp_path / "design.toml", settings)

    return saved


def outcome(design):
    sheet = sw.size(design)
    return design.kind, design.name, [(each.name, each.value, each.origin) for each in sheet.values()]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
def test_as_editors_save_it(load, encoding):
    clean = load(CLEAN)
    for newline in ("\r\n", "\r", "\n"):
        assert load(CLEAN.replace("\n", newline).encode(encoding)) == clean


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ('"450 rpm"', "“450\u00a0U/min”"),
        ('"450 rpm"', "450 RPM  # no quotes"),
        ('"single"', "‘Single’"),
        ('"Möwe – 5 €"', "„Möwe – 5 €“"),
        ("speed = ", "\u00a0speed\u00a0=\u00a0"),
        ("boiler_pressure", "Boiler Pressure"),
        ("8.5 at gauge", "8,5 atü"),
        ("false", "no"),
        ("false", '"No"'),
        ("false", "False"),
        ('"3.5 in"', '"3.5""'),
        ('"3.5 in"', '3 1/2"'),
        ('"3.5 in"', "“3,5””  # it's “measured”"),
        ("hp.bore", "HP bore"),
        ("[pin]\nhp.", "[ PIN.HP ]\n"),
        ('[pin]\nhp.bore = "3.5 in"', "Pin = { HP Bore = “3.5 in” }"),
    ],
)
def test_as_people_type_it(load, old, new):
    assert outcome(load(CLEAN.replace(old, new))) == outcome(load(CLEAN))


def american(word):
    return re.sub("|".join(AMERICAN), lambda found: AMERICAN[found[0]], word)


def retyped(template, space):
    """Every key, choice and quantity in capitals, American spelling and curly quotes."""
    lines = []
    for line in template.splitlines():
        key, equals, value = line.partition(" = ")
        if not line.startswith("#"):
            key = american(key).replace("_", space).upper()
        if equals and key != "NAME":
            value = re.sub(r'"([a-z][^"]*)"', lambda found: re.sub("[ -]", space, found[0]), value)
            value = american(value).replace("true", "yes").replace("false", "no").upper()
        lines.append(key + equals + re.sub('"([^"]*)"', r"“\1”", value))
    return "\r\n".join(lines)


@pytest.mark.parametrize("kind", KINDS)
def test_every_kind_and_its_pins_in_any_spelling(load, kind):
    template = kind_named(kind).TEMPLATE
    clean = load(template)
    for space in "- ":
        assert load(retyped(template, space))._keys == clean._keys
    sheet = sw.size(clean)
    assert len({folded(name) for name in sheet}) == len(sheet)
    sizes = [each for each in sheet.values() if each.unit == "mm" and each.origin != "given"]
    value = max(sizes, key=lambda each: (american(each.name) != each.name, each.name.count("_")))
    typed = american(value.name).replace("_", "-").upper()

    def pinned(name):
        try:
            return outcome(load(template, f"pin.{name}={value.value} mm"))
        except sw.DesignError as error:
            assert "no such value" not in error.cause
            return error.key, error.cause

    assert pinned(typed) == pinned(value.name)


@pytest.mark.parametrize("kind", KINDS)
def test_no_two_keys_or_choices_sound_alike(kind):
    def look(keys):
        assert len(set(map(folded, keys))) == len(keys)
        for key in keys.values():
            assert len({folded(str(choice)) for choice in key.choices}) == len(set(key.choices))
            look(key.keys)

    look(keys_of(kind_named(kind).Keys))


def test_a_setting_replaces_a_key_in_any_spelling(load):
    design = load(
        CLEAN.replace("speed", "SPEED").replace("hp.bore", "HP bore"), "Speed=400 rpm", 'pin.hp.bore=4"'
    )
    assert [sw.size(design)[name].value for name in ("speed", "hp.bore")] == [400, 101.6]
    shaft = load(kind_named("shaft").TEMPLATE, "loads.2.force=2 kN")
    assert sw.size(shaft)["load2.force"].value == 2000


def test_text_within_quotes_is_left_alone(load):
    name = 'name = """\nThe “Ada” = yes\n"""\n'
    assert load(name + BOX.replace('"45 mm"', "45 mm")).name == "The “Ada” = yes"


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("4 PS", "1,100 PS", "indicated_power: .*thousands or decimals. Write 1100 or 1.100"),
        ('"3.5 in"', "3,5", "pin.hp.bore: 3,5 has no unit"),
        ("[pin]", 'Speed = "400 rpm"\n[pin]', "speed: it is given twice"),
        ("[pin]", 'speed = "400 rpm"\n[pin]', "line 9: .*repeats an earlier key"),
        ("[pin]", '[pin]\nHP.Bore = "3 in"', "pinned twice"),
        ("[pin]", '[pin]\nHP Bore = "3 in"', "pin.hp.bore: it is pinned twice"),
        ("[pin]", '[output]\nthreads = "metric"\n[pin]', "output.threads: .*above the first"),
        ("condensing = false", "condensing: false", "line 7: `condensing: false` is not valid TOML"),
        ('kind = "', '{\\rtf1 kind = "', "plain text"),
        ('kind = "', "PK\x03\x04\0\0", "plain text"),
    ],
)
def test_what_is_unclear_gets_its_cause(load, old, new, message):
    with pytest.raises(sw.DesignError, match=f"design.toml: .*{message}"):
        sw.size(load(CLEAN.replace(old, new)))


@settings(max_examples=150, deadline=None, derandomize=True, database=None)
@given(
    st.lists(
        st.sampled_from([*"\"'“”[]{}=#,.\\\n \u00a0", "rod", "pin", "45 mm", "yes", '"""', "1"]), max_size=14
    )
)
def test_any_line_is_a_design_or_a_message(pieces):
    try:
        assert sw.size(from_table(table_of(BOX + "".join(pieces)))).kind == "stuffing-box"
    except sw.DesignError as error:
        assert error.cause and error.remedy


@pytest.mark.parametrize(
    ("text", "message"),
    [
        pytest.param(BOX + "#" * 1_000_000, "1 MB", id="size"),
        pytest.param(BOX + "threads = 0x" + "f" * 5000, "too large", id="number"),
        pytest.param(BOX + "a = " + "[" * 400_000, "12 deep", id="lists"),
        pytest.param(BOX + "a = " + "{b = " * 100_000, "12 deep", id="tables"),
        pytest.param(BOX + "a." * 400_000 + "b = 1", "12 deep", id="dots"),
        pytest.param(BOX + "[a.b.c.d.e.f.g]\nh.i.j.k.l.m.n = 1", "12 deep", id="both"),
        pytest.param('kind = "shaft"\n' + "[[loads]]\n" * 101, "loads: .*100 at most", id="loads"),
        pytest.param(
            BOX + "[pin]\n" + "".join(f"a{n} = 1\n" for n in range(5001)), "5000 at most", id="pins"
        ),
        pytest.param(
            kind_named("gear-pair").TEMPLATE.replace("[pin]", "[pin]\nwheel.teeth = 1e9"), "400", id="teeth"
        ),
        pytest.param(
            kind_named("surface-condenser").TEMPLATE.replace("[pin]", "[pin]\ntube.count = 1e9"),
            "7000|4500",
            id="tubes",
        ),
    ],
)
def test_limits(load, text, message):
    with pytest.raises(sw.DesignError, match=message):
        sw.size(load(text))


@pytest.fixture(scope="module")
def validator():
    jsonschema.Draft7Validator.check_schema(schema := design_schema())
    return jsonschema.Draft7Validator(schema)


def test_the_schema_passes_every_template_and_example(validator):
    examples = (path.read_text("utf-8") for path in (ROOT / "examples").rglob("*.toml"))
    for text in (*examples, *(kind_named(kind).TEMPLATE for kind in KINDS)):
        validator.validate(tomllib.loads(text))


@pytest.mark.parametrize(
    "change",
    [
        {"kind": "turbine"},
        {"sped": "1 rpm"},
        {"speed": 450},
        {"expansion": "five"},
        {"output": {"units": "m"}},
    ],
)
def test_the_schema_finds_faults(validator, change):
    assert not validator.is_valid(tomllib.loads(CLEAN) | change)


def test_the_schema_of_one_kind(run):
    code, out, _ = run("schema", "Stuffing Box")
    schema = json.loads(out)
    assert code == 0 and set(schema["required"]) == {"kind", "rod", "pressure"}
    assert " mm" in schema["properties"]["rod"]["description"]
