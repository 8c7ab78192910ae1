"""How the report on gears is laid out."""

from collections.abc import Iterator

import numpy as np

from steamwright.sizing.frames import Array
from steamwright.sizing.gears.engagement import Lantern
from steamwright.sizing.gears.profiles import Tooth, one_pitch
from steamwright.sizing.gears.source import TITLE
from steamwright.sizing.gears.stages import Stage
from steamwright.sizing.gears.stands import Gearing
from steamwright.sizing.outline import Outline
from steamwright.sizing.plots import Axis, Diagram, Plot, Series

DUTY = ("power", "speed", "output_speed", "shaft_angle", "lead_screw_pitch", "thread_pitch")
_STAND = {
    "Shafts and keys": ("*.shaft.*", "*.key.*"),
    "Bearings and stand": ("*.bearing.*", "bed.*", "guide.*", "mass", "clash*", "loose_parts"),
}
_BODY = ("hub.*", "rim", "web", "arms", "arm.*", "recess", "plate", "bolt*", "disc", "cog.*")
_PAIR = {
    "Load, module and teeth": (
        *(
            *DUTY,
            "trial.*",
            "*module",
            "*.teeth",
            "ratio",
            "*.speed",
            "*width*",
            "helix_angle",
            "pitch_speed",
        ),
        *("tooth_*", "*allowed_*", "stave_load", "cone_distance", "lead*", "friction", "*.torque"),
        *("efficiency", "self_locking", "input_power"),
    ),
    "The form of the teeth": ("*",),
    "Hubs, rims and arms": tuple(f"{gear}.{name}" for gear in ("pinion", "wheel") for name in _BODY),
    "Shafts and keys": tuple(f"{gear}.{name}.*" for gear in ("pinion", "wheel") for name in ("shaft", "key")),
    "Bearings and stand": ("pinion.bearing.*", "wheel.bearing.*", *_STAND["Bearings and stand"]),
}
SHOWN = 2  # teeth on each side of the pitch point


def _in_mesh(tooth: Tooth | Lantern, side: int, spread: float) -> Array:
    """As complex points round the pitch point. The pinion, on side -1, has a tooth there."""
    pitches = tooth.pitch * (np.arange(-SHOWN, SHOWN + 1) + (side > 0) / 2)
    if isinstance(tooth, Lantern):
        centres = 1j * tooth.radius * (np.exp(1j * pitches / tooth.radius) - 1)
        ring = np.append(tooth.stave / 2 * np.exp(1j * np.linspace(0, 2 * np.pi, 49)), np.nan)
        return np.asarray((centres[:, None] + ring).ravel())
    curve = np.vstack([each[::4] for each in one_pitch(tooth)])
    along, height = (curve[:, 0] + pitches[:, None]).ravel(), np.tile(curve[:, 1], len(pitches))
    line = tooth.line
    x, y, _ = line.direction(along, height)
    return np.asarray(line.sphere * (x - 1j * side * y) + 1j * side * (spread - 1) * tooth.radius)


def _plots(stages: tuple[Stage, ...]) -> Iterator[Plot]:
    for number, stage in enumerate(stages, 1):
        forms = stage.forms
        spread = forms.centres / (forms.pinion.radius + forms.wheel.radius) if stage.style.is_external else 1
        curves = {"Pinion": _in_mesh(forms.pinion, -1, spread), "Wheel": _in_mesh(forms.wheel, 1, spread)}
        series = tuple(Series(label, points.real, points.imag) for label, points in curves.items())
        title = f"Stage {number}" if len(stages) > 1 else "At the pitch point"
        yield Plot(
            title,
            Axis("Along the pitch line", "mm"),
            Axis("Towards the wheel", "mm"),
            series,
            true_shape=True,
        )


def outline(gearing: Gearing, is_train: bool) -> Outline:
    style = gearing.stages[0].style
    words = {
        "Type": style.type,
        "Teeth": f"{style.profile}, {style.tooth_finish}, {style.standard} standard",
        "Materials": f"{style.pinion_material} on {style.wheel_material}",
    }
    numbers = range(1, len(gearing.stages) + 2)
    labels = {f"{word}{number}": f"{word} {number}" for word in ("stage", "axle") for number in numbers}
    subjects = _PAIR
    if is_train:
        subjects = {"The train": ("*",)} | {f"Stage {each}": (f"stage{each}.*",) for each in numbers} | _STAND
    note = "In the plane of the wheels; for bevels at the large end, and for a worm through its axis."
    return Outline(
        words,
        DUTY,
        labels,
        subjects,
        (TITLE,),
        (Diagram("The teeth in mesh", tuple(_plots(gearing.stages)), (note,)),),
    )
