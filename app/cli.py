"""The command line. Exit 0: all is well. Exit 1: a check failed. Exit 2: bad input; nothing written."""

import json
import os
import signal
import sys
from collections import Counter
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from steamwright import console
from steamwright.designs import Design, calculate, from_file
from steamwright.exports.outputs import OUTPUTS, chosen_outputs
from steamwright.kinds import KINDS, kind_named
from steamwright.sizing.errors import DesignError
from steamwright.sizing.sheet import Sheet, as_json
from steamwright.version import VERSION

if TYPE_CHECKING:
    from steamwright.assemblies.model import Model

app = typer.Typer(
    help="Steam engines from a duty to solids, a moving assembly and drawings.",
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)

DesignFile = Annotated[
    Path,
    typer.Argument(metavar="DESIGN", help="A design file; `steamwright new` prints one.", readable=False),
]
Settings = Annotated[
    list[str] | None, typer.Option("--set", metavar="KEY=VALUE", help="Override a key, or pin.NAME.")
]


def _show_version(wanted: bool) -> None:
    if wanted:
        print(f"steamwright {VERSION}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, help="Print the version.")
    ] = False,
) -> None:
    pass


def _finish(sheet: Sheet) -> None:
    console.print_warnings(sheet)
    raise typer.Exit(0 if sheet.passed else 1)


def _build(
    design: Design, folder: Path | None, outputs: frozenset[str], cache: bool, may_fork: bool = True
) -> "Model":
    from steamwright.building import build_model
    from steamwright.exports.folder import MANIFEST, refuse_unusable
    from steamwright.workers import Workers

    if folder:
        refuse_unusable(folder, [MANIFEST])
    workers = Workers(console.progress_bar, may_fork=may_fork)
    try:
        model = build_model(design, workers, cache, "check" in outputs)
    except KeyboardInterrupt:
        workers.stop()
        raise
    if folder:
        from steamwright.exports.export import export

        export(model, folder, outputs, workers)
    return model


@app.command()
def new(kind: Annotated[str | None, typer.Argument(metavar="[KIND]")] = None) -> None:
    """Print a commented design that builds. Without KIND, list the kinds."""
    if kind is None:
        for name in KINDS:
            print(f"{name}  {kind_named(name).SUMMARY}")
    else:
        print(kind_named(kind).TEMPLATE, end="")


@app.command()
def size(
    design: DesignFile,
    as_data: Annotated[bool, typer.Option("--json", help="Print JSON instead of a table.")] = False,
    settings: Settings = None,
) -> None:
    """Print the calculation, without loading CAD."""
    sheet, _ = calculate(from_file(design, settings or ()))
    if as_data:
        print(json.dumps(as_json(sheet), indent=1))
    else:
        console.print_values(sheet)
        print()
        console.print_checks(sheet.checks)
        console.print_verdict(sheet)
    _finish(sheet)


@app.command()
def build(
    design: DesignFile,
    output: Annotated[
        Path, typer.Option("--output", "-o", metavar="DIR", help="The build folder.", readable=False)
    ] = Path("out"),
    only: Annotated[str | None, typer.Option(metavar="LIST", help=f"Any of {','.join(OUTPUTS)}.")] = None,
    settings: Settings = None,
    no_cache: Annotated[
        bool, typer.Option("--no-cache", help="Neither read nor write the cache of parts.")
    ] = False,
    watch: Annotated[bool, typer.Option("--watch", help="Build again whenever the design is saved.")] = False,
) -> None:
    """Build every part, check the assembly, and write the build folder."""
    outputs = chosen_outputs(only)

    def once() -> Sheet:
        return _build_and_tell(from_file(design, settings or ()), output, outputs, not no_cache, not watch)

    if watch:
        from steamwright.watch import keep_building

        keep_building(design, lambda: console.print_warnings(once()))
    else:
        _finish(once())


def _build_and_tell(
    design: Design, output: Path, outputs: frozenset[str], cache: bool, may_fork: bool
) -> Sheet:
    from steamwright.receipts import Receipt, keep_receipt, receipt_for

    if not (receipt := receipt_for(design, output, outputs) if cache else None):
        model = _build(design, output, outputs, cache, may_fork)
        receipt = Receipt(model.sheet, len(model.parts), len(model.machine.instances))
        if cache:
            keep_receipt(design, output, outputs, model.title.fingerprint, receipt)
    console.print_checks(tuple(check for check in receipt.sheet.checks if not check.passed))
    console.print_verdict(receipt.sheet)
    unchecked = "" if "check" in outputs else " The clash check was not run."
    print(f"Wrote {receipt.parts} parts, {receipt.pieces} pieces in all, to {output}.{unchecked}")
    for name, page in (("preview", "to see it turn"), ("report", "for the calculation")):
        if name in outputs:
            print(f"Open {output / f'{name}.html'} {page}.")
    return receipt.sheet


@app.command()
def check(design: DesignFile, settings: Settings = None) -> None:
    """Check strength, fits and clashes through a revolution. Writes nothing."""
    sheet = _build(from_file(design, settings or ()), None, frozenset({"check"}), cache=False).sheet
    console.print_checks(sheet.checks)
    console.print_verdict(sheet)
    _finish(sheet)


@app.command()
def view(target: Annotated[Path, typer.Argument(metavar="DESIGN|DIR", readable=False)]) -> None:
    """Open the 3D preview of a design, or of a build folder."""
    import webbrowser

    folder, model = target, None
    if not target.is_dir():
        from steamwright.cache import preview_folder

        folder = preview_folder(target)
        model = _build(from_file(target), folder, frozenset({"preview"}), cache=True)
    page = (folder / "preview.html").absolute()
    if not page.is_file():
        raise DesignError(
            "", "this folder holds no preview.html", "Build into it first, or name a design file", str(target)
        )
    print(page)
    if not webbrowser.open(page.as_uri()):
        console.tell("No browser could be started; open that file by hand.")
    if model:
        _finish(model.sheet)


@app.command()
def sweep(
    design: DesignFile,
    vary: Annotated[
        list[str],
        typer.Option(metavar="KEY=A,B,C", help="A key or pin.NAME and its values, or KEY=60 to 90 by 5 rpm."),
    ],
    output: Annotated[
        Path,
        typer.Option("--output", "-o", metavar="TABLE.csv", help="Its plots go beside it.", readable=False),
    ] = Path("sweep.csv"),
    settings: Settings = None,
    plot: Annotated[
        list[str] | None, typer.Option(metavar="NAME", help="A value to plot, instead of the chief ones.")
    ] = None,
    builds: Annotated[
        Path | None,
        typer.Option(
            "--build", metavar="DIR", help="Build each design, into DIR/1, DIR/2...", readable=False
        ),
    ] = None,
    only: Annotated[str | None, typer.Option(metavar="LIST", help="With --build: as for `build`.")] = None,
    scheduler: Annotated[
        str | None, typer.Option(metavar="ADDRESS", help="Work on this Dask scheduler's workers.")
    ] = None,
) -> None:
    """Size every combination of the varied keys into one CSV, with plots."""
    from steamwright.sweep import run_sweep
    from steamwright.sweep_rows import plan

    if only is not None and builds is None:
        raise DesignError("--only", "a sweep builds nothing unless it is asked to", "Add --build DIR")
    sweep, outputs = plan(design, settings or (), vary), chosen_outputs(only)
    rows, pictured = run_sweep(sweep, output, plot or (), builds, outputs, scheduler, console.progress_bar)
    counts = ", ".join(f"{count} {status}" for status, count in Counter(row.status for row in rows).items())
    print(f"Wrote {len(rows)} designs to {output}: {counts}.")
    if pictured:
        print(f"Open {pictured} for the plots.")
    raise typer.Exit(int(any(row.status in ("failed", "error") for row in rows)))


@app.command()
def schema(kind: Annotated[str | None, typer.Argument(metavar="[KIND]")] = None) -> None:
    """Print a JSON Schema of design files, for editors. With KIND, of that kind only."""
    from steamwright.schema import design_schema

    print(json.dumps(design_schema(kind), indent=1))


@app.command()
def tables(
    number: Annotated[str | None, typer.Argument(metavar="[TABLE]", help="1 to 21, or I to XXI.")] = None,
    rod_ratio: Annotated[str, typer.Option(metavar="N", help="Connecting rod over crank radius.")] = "5",
    as_csv: Annotated[bool, typer.Option("--csv", help="Print CSV instead of text.")] = False,
) -> None:
    """Print one of Reinhardt's valve tables, computed. Without TABLE, list them."""
    from steamwright import valve_tables

    print(
        valve_tables.contents() if number is None else valve_tables.table(number, rod_ratio, as_csv), end=""
    )


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            # Windows would write a file or a pipe in a code page that lacks the Greek letters.
            is_chosen = stream.isatty() or "PYTHONIOENCODING" in os.environ
            stream.reconfigure(encoding=None if is_chosen else "utf-8", errors="backslashreplace")
    # So that a build that is told to stop clears up after itself.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        app(prog_name="steamwright")
    except DesignError as error:
        console.tell(f"error: {error}")
        sys.exit(2)
