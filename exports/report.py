"""The calculation, as a web page that an engineer can check."""

import base64
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import Any

from markupsafe import Markup

from steamwright.assemblies.model import Model
from steamwright.assemblies.runner import digest_of, remembered
from steamwright.exports.pages import render_page
from steamwright.exports.readings import exact_reading, other_readings, reading, result_reading
from steamwright.sizing.calculation import PROPOSED
from steamwright.sizing.plots import Diagram
from steamwright.sizing.sheet import Value
from steamwright.sizing.units import BOOK_UNITS, INCH
from steamwright.sizing.working import Input, Step


def write_report(model: Model, picture: bytes, path: Path) -> None:
    sheet, outline, units = model.sheet, model.outline, model.title.units
    checks = {check.name: check for check in sheet.checks}
    render_page(
        "report.html",
        path,
        model,
        picture=base64.b64encode(picture).decode(),
        checked=model.checked,
        outline=outline,
        duty=[sheet[name] for name in outline.duty if name in sheet],
        sizes=[sheet[name] for name in model.title.headline if name in sheet and name not in outline.duty],
        pins=[value for value in sheet.values() if value.origin == "pinned"],
        hardest=max(sheet.checks, key=lambda check: check.utilisation or 0, default=None),
        diagrams=[(each, _charts(each, number, model)) for number, each in enumerate(outline.diagrams)],
        check_subjects={
            heading: [checks[name] for name in names] for heading, names in outline.by_subject(checks).items()
        },
        subjects={
            heading: [sheet[name] for name in names] for heading, names in outline.by_subject(sheet).items()
        },
        reading=reading,
        cell_reading=partial(_cell_reading, units=units),
        exact_reading=exact_reading,
        result_reading=result_reading,
        other_readings=partial(other_readings, units=units),
        explained=_explained,
        source=_source,
    )


def _cell_reading(number: float, unit: str, units: str) -> str:
    """With the same decimals all down a column."""
    if unit == "mm" and units == "inch":
        text = f"{number / INCH:z.3f} in"
    else:
        text = {"": f"{number:z.3f}", "deg": f"{number:z.1f}°"}.get(unit, f"{number:z.2f} {unit}")
    return text.replace("-", "−").replace(" ", "\N{NO-BREAK SPACE}")


def _charts(diagram: Diagram, number: int, model: Model) -> list[dict[str, Markup]]:
    """Each plot by its shapes. One that stands alone fills the page's width, unless the screen is narrow."""
    from steamwright.exports.charts import NARROW, WIDE, chart

    sizes = {"wide": WIDE, "narrow": NARROW} if len(diagram.plots) == 1 else {"panel": NARROW}

    def drawn(*arguments: Any) -> Markup:
        return Markup(remembered(model.store, ("chart", digest_of(*arguments)), partial(chart, *arguments)))

    return [
        {
            shape: drawn(plot, size, model.title.units, f"{number}.{index}.{shape}")
            for shape, size in sizes.items()
        }
        for index, plot in enumerate(diagram.plots)
    ]


def _explained(step: Step) -> Iterator[tuple[Input | None, list[Input]]]:
    """What stands under a line: its own inputs, then each derived input with those that it adds.

    An input is listed once, and only if the equation does not show its origin by its name.
    """
    seen: set[tuple[str, float]] = set()

    def is_new(each: Input) -> bool:
        new = (each.name, each.value) not in seen
        seen.add((each.name, each.value))
        return new

    def stated(line: Step) -> list[Input]:
        if not line.equation:
            return list(line.inputs)
        plain = (each for each in line.inputs if not each.step)
        return [each for each in plain if (each.name != each.row or each.unit in BOOK_UNITS) and is_new(each)]

    yield None, stated(step)
    for each in filter(is_new, step.derived()):
        assert each.step is not None
        yield each, stated(each.step)


def _source(value: Value) -> str:
    """What the source says beyond the mark that stands before it."""
    if value.origin == "given":
        return ""
    if value.origin == "pinned":
        return f"in place of the rule ({value.source})" if value.equation else ""
    return value.source.removeprefix(PROPOSED).lstrip(":, ")
