"""Makes built-engines.md, by sizing the engines and screws that Bodenmüller describes as built.

usage: python docs/make_comparison.py
"""

from collections.abc import Iterator
from pathlib import Path

import steamwright as sw
from steamwright.sizing.units import PS

PAGE = Path(__file__).parent / "built-engines.md"
# Service, expansion, low-pressure cylinders, rated PS, rpm, at gauge, stroke and bores in mm.
ENGINES = {
    "Small compound": ("merchant", "compound", 1, 90, 180, 12, 300, {"hp": 210, "lp": 370}),
    "Merchant triple": ("merchant", "triple", 1, 1100, 75, 12, 1000, {"hp": 540, "ip": 870, "lp": 1400}),
    "Destroyer, with two LP cylinders": (
        *("torpedo", "triple", 2, 4250, 280, 18.5, 500),
        {"hp": 640, "ip": 920, "lp": 965},
    ),
    "*Kaiserin Augusta Viktoria*": (
        *("express", "quadruple", 1, 8350, 84, 15, 1650),
        {"hp": 920, "ip": 1350, "ip2": 1920, "lp": 2710},
    ),
    "Battleship, HP and LP": ("battleship", "triple", 1, 8350, 115, 13.5, 1000, {"hp": 920, "lp": 2240}),
}
_WARSHIP = {"screws": 2, "blades": 3, "material": "manganese bronze"}
# Keys; PS, rpm and knots; pitch and diameter in m, and developed area in m².
SCREWS = {
    "Torpedo cruiser, Fig. 113": ({"ship_type": "cruiser", **_WARSHIP}, (4250, 285, 23.5), (3.12, 2.9, 3.2)),
    "Torpedo boat, Fig. 114": ({"ship_type": "torpedo", **_WARSHIP}, (5450, 325, 30.5), (3.7, 2.4, 2.365)),
    "Small merchant ship, Fig. 115": ({"blades": 4}, (110, 200, 8.5), (1.8, 1.4, 1.0)),
}
TEXT = """\
# Beside built engines

Bodenmüller's *Schiffsmaschinen* describes these engines and screws, which were built. They are sized here with the
middle of each of the book's ranges and no fitted factor. They come from the book that gives the rules, so they show
that the rules are applied as he meant them, and are no independent trial. `make reference` computes this page.

## Marine engines

Each is sized from its power, speed, pressure and stroke. The last column goes the other way, as in
[measuring an old engine](measuring.md).

| Engine | Bores built, mm | Bores sized, mm | Worst bore | Rated PS | PS from the built bores |
|---|---|---|---|---|---|
{engines}
The battleship's printed rating does not fit its printed sizes.

## Screws

Each is sized from its power, speed and ship's speed, with the pitch pinned.

| Screw | Diameter, built | sized | Developed area, built | sized |
|---|---|---|---|---|
{screws}
## Other kinds

The [stationary engine](stationary-engine.md#beside-the-book) is compared with Pohlhausen's worked design. The
tests hold the other kinds to their books' worked cases and tables. No engine has yet been made from Steamwright's
drawings.
"""


def _engine_rows() -> Iterator[str]:
    for name, (service, expansion, low, power, speed, pressure, stroke, bores) in ENGINES.items():
        keys = {"service": service, "expansion": expansion, "low_pressure_cylinders": low}
        keys |= {"speed": f"{speed} rpm", "boiler_pressure": f"{pressure} at gauge"}
        pins = {"stroke": f"{stroke} mm"}
        sheet = sw.size(sw.design("marine-engine", **keys, indicated_power=f"{power} PS", pin=pins))
        sized = {stage: sheet[f"{stage}.bore"].value for stage in bores}
        worst = max((sized[stage] / bore - 1 for stage, bore in bores.items()), key=abs)
        pins |= {f"{stage}.bore": f"{bore} mm" for stage, bore in bores.items()}
        computed = sw.size(sw.design("marine-engine", **keys, pin=pins))["indicated_power"].value / PS
        built, ours = (", ".join(f"{bore:.0f}" for bore in each.values()) for each in (bores, sized))
        yield f"| {name} | {built} | {ours} | {100 * worst:+.0f} % | {power} | {computed:.0f} |\n"


def _screw_rows() -> Iterator[str]:
    for name, (keys, (power, speed, knots), (pitch, diameter, area)) in SCREWS.items():
        duty = {"indicated_power": f"{power} PS", "speed": f"{speed} rpm", "ship_speed": f"{knots} kn"}
        sheet = sw.size(sw.design("propeller", **keys, **duty, pin={"pitch": f"{pitch} m"}))
        diameters = f"{diameter:.2f} m | {sheet['diameter'].value / 1000:.2f} m"
        yield f"| {name} | {diameters} | {area:.2f} m² | {sheet['developed_area'].value:.2f} m² |\n"


def pages() -> dict[Path, str]:
    return {PAGE: TEXT.format(engines="".join(_engine_rows()), screws="".join(_screw_rows()))}


if __name__ == "__main__":
    PAGE.write_text(pages()[PAGE], "utf-8", newline="\n")
