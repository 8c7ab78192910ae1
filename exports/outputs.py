"""The names of the outputs. Loads no CAD, so that a wrong name is refused at once."""

from collections.abc import Iterable

from steamwright.sizing.errors import DesignError, suggest

OUTPUTS = ("step", "mesh", "glb", "drawings", "bom", "report", "preview", "check")


def chosen_outputs(only: str | Iterable[str] | None) -> frozenset[str]:
    if only is None:
        return frozenset(OUTPUTS)
    names = [
        name.strip().lower() for name in (only.split(",") if isinstance(only, str) else only) if name.strip()
    ]
    choices = f"Choose from: {', '.join(OUTPUTS)}"
    if not names:
        raise DesignError("--only", "it names no output", choices)
    for name in names:
        if name not in OUTPUTS:
            raise DesignError("--only", f"'{name}' is not an output", suggest(name, OUTPUTS, choices))
    return frozenset(names)
