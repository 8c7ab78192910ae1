"""Writing a model's build folder."""

import io
import json
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Any

from steamwright.assemblies.machine import Arrangement
from steamwright.assemblies.model import Model
from steamwright.assemblies.runner import Runner, run_here
from steamwright.exports import folder as build_folder
from steamwright.exports.bom import items_of, write_bom
from steamwright.exports.drawings.assembly_sheets import write_arrangement
from steamwright.exports.drawings.cut import write_contours, write_cut
from steamwright.exports.drawings.part_sheets import write_part_drawing
from steamwright.exports.drawings.pdf import Page, write_pdf
from steamwright.exports.glb import write_glb
from steamwright.exports.picture import picture
from steamwright.exports.preview import write_preview
from steamwright.exports.report import write_report
from steamwright.exports.scene import scene_of
from steamwright.exports.step import write_assembly_step, write_part_step
from steamwright.exports.stl import write_stl
from steamwright.sizing.outline import Outline

PDF = "drawings.pdf"


@dataclass(frozen=True)
class _Job:
    """Writes the files that it names, given their paths. A drawing returns its pages for the PDF."""

    names: tuple[str, ...]
    write: Callable[..., list[Page] | None]


def _do(job: _Job, folder: Path) -> list[Page] | None:
    return job.write(*(folder / name for name in job.names))


def _write_pictured(model: Model, *paths: Path) -> None:
    """The picture is rendered once, for its own file and for the report."""
    stream = io.BytesIO()
    picture(scene_of(model), model.outline.eye).save(stream, "PNG")
    for path in paths:
        if path.suffix == ".png":
            path.write_bytes(stream.getvalue())
        else:
            write_report(model, stream.getvalue(), path)


def _within(model: Model, arrangement: Arrangement) -> Model:
    """Without what the drawing does not show, which need not travel to a worker."""
    held = {each.part for each in model.machine.instances if arrangement.holds(each)}
    parts = {key: part for key, part in model.parts.items() if key in held}
    machine = replace(model.machine, orders={})
    return replace(model, parts=parts, machine=machine, outline=Outline())


def _jobs(model: Model, outputs: frozenset[str], has_drawings: bool) -> list[_Job]:
    """Those of the whole machine take longest, and come first."""
    quantities, items, title = model.machine.quantities(), items_of(model), model.title
    pictured = tuple(
        name for output, name in (("preview", "preview.png"), ("report", "report.html")) if output in outputs
    )
    offered: list[tuple[str, str, Callable[..., list[Page] | None]]] = [
        *(
            (
                "drawings",
                f"drawings/{each.id}.dxf",
                partial(write_arrangement, _within(model, each), each, items),
            )
            for each in model.machine.arrangements
        ),
        ("step", "assembly.step", partial(write_assembly_step, model)),
        ("preview", "preview.html", partial(write_preview, model, has_drawings)),
        ("glb", "assembly.glb", partial(write_glb, model)),
        ("bom", "bom.csv", partial(write_bom, model)),
    ]
    made = (part for part in model.parts.values() if part.standard is None)
    for part in sorted(made, key=lambda part: -len(part.mesh.triangles_per_face)):
        caption = title, model.sheet.passed, items[part.id], quantities[part.id]
        order = model.machine.orders[part.id].key
        sheets = partial(write_part_drawing, part, *caption, store=model.store, order=order)
        offered.append(("drawings", f"drawings/{part.id}.dxf", sheets))
        offered += [
            ("drawings", f"cut/{name}.dxf", partial(write_contours, face, title.units))
            for name, face in part.cut_outs().items()
        ]
        if part.flat:
            offered.append(("drawings", f"cut/{part.id}.dxf", partial(write_cut, part, title.units)))
    for part in model.parts.values():
        offered += [
            ("step", f"parts/{part.id}.step", partial(write_part_step, part)),
            ("mesh", f"parts/{part.id}.stl", partial(write_stl, part)),
        ]
    jobs = [_Job(pictured, partial(_write_pictured, model))] if pictured else []
    return jobs + [_Job((name,), write) for output, name, write in offered if output in outputs]


def _manifest(model: Model, files: list[str]) -> dict[str, Any]:
    quantities, present = model.machine.quantities(), set(files)
    parts = []
    for part in model.parts.values():
        paths = {
            "step": f"parts/{part.id}.step",
            "mesh": f"parts/{part.id}.stl",
            "drawing": f"drawings/{part.id}.dxf",
        }
        parts.append(
            {
                "id": part.id,
                "name": part.name,
                "quantity": quantities[part.id],
                "material": part.material.name,
                "mass_kg": float(f"{part.mass:.6g}"),
            }
            | {key: path if path in present else None for key, path in paths.items()}
            | ({"standard": part.standard} if part.standard else {})
        )
    return {
        "format": build_folder.FORMAT,
        "kind": model.sheet.kind,
        "name": model.title.name,
        "version": model.title.version,
        "fingerprint": model.title.fingerprint,
        "clash_checked": model.checked,
        "failed_checks": [check.name for check in model.sheet.checks if not check.passed],
        "parts": parts,
        "files": sorted(files),
    }


def export(model: Model, folder: Path, outputs: frozenset[str], run: Runner = run_here) -> None:
    with build_folder.locked(folder):
        _export(model, folder, outputs, run)


def _export(model: Model, folder: Path, outputs: frozenset[str], run: Runner) -> None:
    # What an earlier build made of this same design still holds, so a partial build leaves it in place.
    earlier = build_folder.earlier_build(folder)
    same = earlier.get("fingerprint") == model.title.fingerprint
    jobs = _jobs(model, outputs, "drawings" in outputs or (same and PDF in earlier["files"]))
    names = [name for job in jobs for name in job.names] + ([PDF] if "drawings" in outputs else [])
    keep = [name for name in earlier["files"] if name not in (*names, build_folder.MANIFEST)] if same else []
    manifest = _manifest(model, names + keep)
    if same and not model.checked:
        manifest |= {key: earlier[key] for key in ("clash_checked", "failed_checks") if key in earlier}
    with build_folder.staged(folder, [*names, build_folder.MANIFEST], keep) as stage:
        pages = [page for own in run("Writing files", partial(_do, folder=stage), jobs) for page in own or ()]
        if pages:
            order = [*(each.id for each in model.machine.arrangements), *model.parts]
            pages.sort(key=lambda page: order.index(page.id))
            write_pdf(pages, model.title.name, stage / PDF)
        (stage / build_folder.MANIFEST).write_text(
            json.dumps(manifest, indent=1, ensure_ascii=False) + "\n", "utf-8"
        )
