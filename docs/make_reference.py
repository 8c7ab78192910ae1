"""Makes reference.md and reference/ from each kind's keys, and from the sheets of its template and examples.

usage: python docs/make_reference.py
"""

import json
import re
import tomllib
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import steamwright as sw
from steamwright.designs import from_table
from steamwright.keys import CommonKeys
from steamwright.kinds import KINDS, kind_named
from steamwright.schema import kind_schema
from steamwright.sizing.sheet import Sheet

DOCS = Path(__file__).parent
INDEX = """\
# Reference of keys and values

Each page lists a kind's own keys, and the values that its sheet holds and that can be
[pinned](design-files.md#pins). [Design files](design-files.md) has the keys that all kinds share.
`make reference` makes these pages from the code. A key without a default is chosen for the duty, or needed by
some forms only; the kind's own page says which.

The values are those of the kind's template and examples. Other choices bring others, which `steamwright size`
prints. In a name, `STAGE` is `hp`, `ip`, `ip2` or `lp`, and `N` is a number from 1.

| Kind | Makes |
|---|---|
"""


def _row(*cells: str) -> str:
    return "| " + " | ".join(cell.replace("|", "\\|") for cell in cells) + " |\n"


def _plain(value: Any) -> str:
    return f"`{value if isinstance(value, str) else json.dumps(value)}`"


def _key_rows(table: dict[str, Any], prefix: str = "") -> Iterator[str]:
    for name, key in table["properties"].items():
        if not prefix and name in CommonKeys.model_fields:
            continue
        is_required = name in table["required"]
        if "properties" in key:
            yield from _key_rows(key, f"{prefix}{name}.")
        elif "properties" in key.get("items", ()):
            yield _row(f"`[[{prefix}{name}]]`", "a list of tables", "required" * is_required)
            yield from _key_rows(key["items"], f"{prefix}{name}.N.")
        else:
            choices = ", ".join(map(_plain, key.get("enum", ())))
            takes = ". ".join(filter(None, (choices, key.get("description"))))
            default = _plain(key["default"]) if "default" in key else "required" * is_required
            yield _row(f"`{prefix}{name}`", takes, default)


def _value_rows(sheets: list[Sheet]) -> Iterator[str]:
    sources: dict[tuple[str, str], dict[str, None]] = defaultdict(dict)
    for value in (value for sheet in sheets for value in sheet.values()):
        name = re.sub(r"(?<![^.])(hp|ip2?|lp)(?=\.)", "STAGE", value.name)
        name = re.sub(r"(?<=[a-z])\d+(?=\.|$)", "N", name)
        source = "proposed" if value.source.startswith("proposed") else value.source
        sources[name, value.unit][source] = None
    for (name, unit), found in sorted(sources.items()):
        yield _row(f"`{name}`", unit, "; or ".join(found))


def pages() -> dict[Path, str]:
    sheets = {name: [sw.size(from_table(tomllib.loads(kind_named(name).TEMPLATE)))] for name in KINDS}
    for path in sorted((DOCS.parent / "examples").rglob("*.toml"), key=Path.as_posix):
        design = sw.load(path)
        sheets[design.kind].append(sw.size(design))
    index = (_row(f"[`{name}`](reference/{name}.md)", kind_named(name).SUMMARY) for name in KINDS)
    found = {DOCS / "reference.md": INDEX + "".join(index)}
    for name in KINDS:
        schema = kind_schema(name)
        found[DOCS / "reference" / f"{name}.md"] = (
            f"# `{name}`\n\n{schema['title']}: {schema['description']}. "
            "Part of the [reference](../reference.md), which is made from the code.\n\n"
            f"## Keys\n\n| Key | Takes | Default |\n|---|---|---|\n{''.join(_key_rows(schema))}\n"
            f"## Values\n\n| Value | Unit | From |\n|---|---|---|\n{''.join(_value_rows(sheets[name]))}"
        )
    return found


if __name__ == "__main__":
    made = pages()
    (DOCS / "reference").mkdir(exist_ok=True)
    for stale in set((DOCS / "reference").glob("*.md")) - set(made):
        stale.unlink()
    for path, text in made.items():
        path.write_text(text, "utf-8", newline="\n")
