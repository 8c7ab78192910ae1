"""How a screw's report is laid out, and its diagrams."""

import numpy as np

from steamwright.sizing.marine.source import TITLE
from steamwright.sizing.outline import Outline
from steamwright.sizing.plots import Axis, Diagram, Marks, Plot, Series, Table
from steamwright.sizing.propeller.blades import Blade, in_space, section_title
from steamwright.sizing.propeller.efficiency import by_radius, efficiency
from steamwright.sizing.propeller.screws import Screw
from steamwright.sizing.sheet import Sheet

WAGENINGEN = (
    "Oosterveld and van Oossanen, Further computer-analyzed data of the Wageningen B-screw series, 1975"
)
SUBJECTS = {
    "Pitch, diameter and slip": (
        *("indicated_power", "speed", "ship_speed", "blades", "diameter*", "block_coefficient", "wake"),
        *("design_*", "pitch", "absorbed_power", "screw_speed", "*_slip"),
    ),
    "Blade area, thrust and efficiency": (
        *("area_*", "*_area", "indicated_thrust", "allowed_pressure", "thrust_pressure"),
        *("pressure_factor", "efficiency"),
    ),
    "Shape of the blades": ("pitch_variation", "rake", "skew", "tip.*", "edge.*", "blade.width"),
    "Strength of the blades": ("mechanical_efficiency", "shaft_power", "tip_speed", "blade.*", "root.*"),
    "Hub, cone, nut and cap": ("tail_shaft.*", "hub.*", "cone.*", "key.*", "nut.*", "cap.*"),
    "Palms of the bolted blades": ("palm.*",),
    "Counter-propeller": ("counter.*", "stern_frame.*"),
}


def books(screw: Screw) -> tuple[str, ...]:
    return (TITLE, WAGENINGEN) if screw.propeller.blade.outline == "wageningen" else (TITLE,)


def description(screw: Screw) -> str:
    propeller, blade = screw.propeller, screw.propeller.blade
    shape = "Wageningen B" if blade.outline == "wageningen" else "elliptical"
    blades = f"{blade.count} {shape} blades of {propeller.material.name}" + ", bolted on" * bool(
        propeller.palm
    )
    return f"{blade.hand}-handed, {blades}" + "; with a counter-propeller" * bool(screw.counter)


def _shape(blade: Blade) -> Diagram:
    radii = np.concatenate([[blade.hub_radius], blade.stations(60)])
    both = np.concatenate([radii, radii[::-1]])
    lengths = blade.leads(both) + np.repeat([0.5, -0.5], len(radii)) * blade.chords(both)
    turns = lengths * np.cos(blade.angles(both)) / both
    x, y, _ = in_space(np.column_stack([turns, 0 * turns]), both, "left").T
    series = (Series("expanded", lengths, both, "area"), Series("projected", x, y, "total"))
    plot = Plot("Outlines", Axis("ahead of the generator line", "mm"), Axis("radius", "mm"), series, (), True)
    rows = []
    for name, radius in blade.drawn_radii().items():
        section, pitch = blade.section(radius), float(blade.pitches(np.array(radius)))
        label = section_title(name)
        rows.append((label, radius, pitch, section.angle, section.chord, section.thickness))
    columns = (
        ("Section", ""),
        ("Radius", "mm"),
        ("Pitch", "mm"),
        ("Angle", "deg"),
        ("Chord", "mm"),
        ("Thickness", "mm"),
    )
    table = Table("Sections", tuple(Axis(*each) for each in columns), tuple(rows))
    note = "The developed area is that of the expanded outline, from the hub's greatest radius to the tip."
    return Diagram("The blade", (plot,), (note,), tables=(table,))


def _efficiency(blade: Blade, slip: float, factor: float) -> Diagram:
    slips, radii = np.linspace(0.02, 0.8, 79), np.linspace(blade.hub_radius, blade.radius, 60)
    whole = np.array([efficiency(blade, float(each), factor) for each in slips])
    useful, taken = by_radius(blade, radii, slip, factor)
    own = np.clip(useful, 0, None) / np.where(taken > 0, taken, np.nan)
    share = Axis("efficiency", "", from_zero=True)
    design = Marks("this screw", ((slip, efficiency(blade, slip, factor)),))
    plots = (
        Plot(
            "Of the screw",
            Axis("true slip", ""),
            share,
            (Series("efficiency", slips, whole, "total"),),
            (design,),
        ),
        Plot("Of its elements", Axis("radius", "mm"), share, (Series("efficiency", radii, own, "total"),)),
    )
    note = "By Taylor's blade elements, which know nothing of the hull, the blades' thickness or cavitation."
    return Diagram("Efficiency of the screw", plots, (note,))


def diagrams(sheet: Sheet, screw: Screw, prefix: str = "") -> tuple[Diagram, ...]:
    slip, factor = (sheet[prefix + name].value for name in ("true_slip", "pressure_factor"))
    return _shape(screw.propeller.blade), _efficiency(screw.propeller.blade, slip, factor)


def outline(sheet: Sheet, screw: Screw, ship_type: str) -> Outline:
    return Outline(
        {"Ship": ship_type, "Screw": description(screw)},
        ("indicated_power", "speed", "ship_speed"),
        {},
        SUBJECTS | {"The whole screw": ("mass", "clash*", "loose_parts")},
        books(screw),
        diagrams(sheet, screw),
    )
