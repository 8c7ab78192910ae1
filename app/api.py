"""The Python interface. Heavy modules load only when a function needs them."""

from collections.abc import Iterable
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any

from steamwright.exports.outputs import chosen_outputs

if TYPE_CHECKING:
    from steamwright.assemblies.model import Model
    from steamwright.designs import Design
    from steamwright.sizing.sheet import Sheet


def load(path: str | PathLike[str]) -> "Design":
    """Read a design file. Raises `DesignError` on bad input, as all functions here do."""
    from steamwright.designs import from_file

    return from_file(Path(path))


def design(kind: str, /, **keys: Any) -> "Design":
    """A design from the keys of a design file: `design("marine-engine", speed="75 rpm", pin={...}, ...)`."""
    from steamwright.designs import from_table

    return from_table({**keys, "kind": kind})


def size(design: "Design") -> "Sheet":
    """The calculation. Loads no CAD."""
    from steamwright.designs import calculate

    return calculate(design)[0]


def build(design: "Design", *, cache: bool = True, check: bool = True) -> "Model":
    """Every part as a solid, assembled. With `check`, the model's sheet holds the clash check too."""
    from steamwright.building import build_model
    from steamwright.workers import Workers

    # This comes before the import, since it explains a kernel that does not load.
    model = build_model(design, Workers(), cache, check)
    from steamwright.notebook import shown

    return shown(model)


def export(model: "Model", folder: str | PathLike[str], *, only: str | Iterable[str] | None = None) -> None:
    """Write the build folder, or `only` some of its outputs."""
    from steamwright.exports.export import export
    from steamwright.workers import Workers

    export(model, Path(folder), chosen_outputs(only), Workers())
