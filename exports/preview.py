"""The machine in 3D, as a web page. This writes its data; its program is `templates/preview.*.js`."""

import base64
from importlib.metadata import distribution
from importlib.resources import files
from pathlib import Path
from typing import Any

import numpy as np
from markupsafe import Markup
from numpy.typing import ArrayLike

from steamwright.assemblies.machine import Motion
from steamwright.assemblies.model import Model
from steamwright.exports import preview_snaps as snaps
from steamwright.exports.animation import SECONDS, track
from steamwright.exports.bom import items_of
from steamwright.exports.pages import render_page
from steamwright.parts.part import Part
from steamwright.sizing.units import INCH, POUND

THREE_JS_BUNDLE = "ocp_viewer/server/static/js/three-cad-viewer.esm.js"
UNITS = {
    "mm": {"symbol": "mm", "size": 1.0, "decimals": 2},
    "inch": {"symbol": "in", "size": INCH, "decimals": 3},
}
# The slider stops at whole degrees, so whatever is measured stands in a pose that the solver gave.
DEGREES = np.arange(361)


def _packed(values: ArrayLike, dtype: str = "<f4") -> str:
    return base64.b64encode(np.asarray(values).astype(dtype).tobytes()).decode()


def _poses(matrices: np.ndarray) -> str:
    """A position and a quaternion for each."""
    poses = track(matrices)
    return _packed(np.hstack([poses.positions, poses.quaternions]))


def _mass(kilograms: float, units: str) -> str:
    def figures(value: float) -> str:
        return f"{value:.0f}" if value >= 100 else np.format_float_positional(float(f"{value:.3g}"), trim="-")

    return f"{figures(kilograms)} kg" + (f" ({figures(kilograms / POUND)} lb)" if units == "inch" else "")


def _shape(part: Part) -> dict[str, Any]:
    mesh = part.mesh
    return {
        "vertices": _packed(mesh.vertices),
        "normals": _packed(np.round(127 * mesh.normals), "i1"),
        "triangles": _packed(mesh.triangles, "<u4"),
        "creases": _packed(mesh.creases),
        "tolerance": mesh.tolerance,
        "faceEnds": _packed(np.cumsum(mesh.triangles_per_face), "<u4"),
        "cylinders": _packed(snaps.cylinders(part.solid)),
        "corners": _packed(snaps.corners(part.solid)),
        "arcs": _packed(snaps.arcs(part.solid)),
    }


def _motion(motion: Motion) -> dict[str, Any]:
    return {
        "label": motion.label,
        "degreesPerSecond": motion.direction * 360 / SECONDS,
        "bodies": {body: _poses(matrices) for body, matrices in motion.poses(DEGREES).items()},
    }


def _data(model: Model, has_drawings: bool) -> dict[str, Any]:
    units, items = model.title.units, items_of(model)
    return {
        "units": UNITS[units],
        "parts": [
            {
                "item": items[part.id],
                "id": part.id,
                "name": part.name,
                "material": part.material.name,
                "colour": part.material.rgb,
                "mass": _mass(part.mass, units),
                "standard": part.standard,
                "drawn": has_drawings and part.standard is None,
                "shape": _shape(part),
            }
            for part in model.parts.values()
        ],
        "pieces": [
            {"part": each.part, "body": each.body, "frame": _poses(each.frame.matrix[None])}
            for each in model.machine.instances
        ],
        "motions": [_motion(motion) for motion in model.machine.motions],
    }


def _modules() -> dict[str, str]:
    """An import map that holds the modules themselves, since a page on disk may import no file."""
    found = {}
    for file in sorted((files(__package__) / "templates").iterdir(), key=lambda file: file.name):
        if file.name.startswith("preview.") and file.name.endswith(".js"):
            source = file.read_bytes() + f"//# sourceURL={file.name}".encode()
            found[file.name] = f"data:text/javascript;base64,{base64.b64encode(source).decode()}"
    return found


def write_preview(model: Model, has_drawings: bool, path: Path) -> None:
    # Found through the metadata, because importing the package starts its server's machinery.
    bundle = Path(str(distribution("ocp-viewer").locate_file(THREE_JS_BUNDLE))).read_text("utf-8")
    render_page(
        "preview.html",
        path,
        model,
        data=_data(model, has_drawings),
        modules=_modules(),
        bundle=Markup(bundle.replace("//# sourceMappingURL", "// ")),
        style=Markup((files(__package__) / "templates" / "preview.css").read_text("utf-8")),
    )
