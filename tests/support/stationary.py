"""Stationary engines and parts of engines: Pohlhausen's examples, and seeded duties."""

import math
import random

from support.joints import designed

PART_KINDS = (
    "piston",
    "crosshead",
    "connecting-rod",
    "crankshaft",
    "eccentric",
    "flywheel",
    "cylinder",
    "stuffing-box",
)
BOOKS = ("pohlhausen", "krause", "bodenmueller")
# In PS, and at gauge.
DUTIES = {
    "single": ((1, 300), (5, 9)),
    "twin": ((4, 500), (5, 9)),
    "tandem": ((25, 900), (8, 12)),
    "cross-compound": ((40, 2000), (8, 12)),
    "twin-tandem": ((60, 2000), (8, 12)),
    "triple": ((150, 2000), (11, 14)),
}
# The duty of the engine that Pohlhausen works through in § 23 to 27.
MILL = {
    "brake_power": "25 PS",
    "speed": "90 rpm",
    "boiler_pressure": "7 at abs",
    "valve": "rider",
    "speed_fluctuation": "1/150",
}


def stationary(**keys):
    """That engine, with some keys changed. A key set to None is left out."""
    return designed("stationary-engine", **MILL | keys)


def _spread(pick, low, high):
    return math.exp(pick.uniform(math.log(low), math.log(high)))


def random_engine(seed, most_power=2000):
    pick, arrangement = random.Random(seed), list(DUTIES)[seed % len(DUTIES)]
    (least, most), pressures = DUTIES[arrangement]
    power, layout = (
        _spread(pick, least, max(least, min(most, most_power))),
        pick.choice(["horizontal"] * 2 + ["vertical"]),
    )
    speed = (260 if layout == "horizontal" else 400) * power**-0.17 * pick.uniform(0.7, 1.25)
    is_condensing = power > 15 and (pick.random() < 0.5 or arrangement == "triple")
    return designed(
        "stationary-engine",
        layout=layout,
        arrangement=arrangement,
        brake_power=f"{power:.1f} PS",
        speed=f"{speed:.0f} rpm",
        boiler_pressure=f"{pick.uniform(*pressures):.1f} at gauge",
        condenser=pick.choice(["jet", "counterflow", "surface"]) if is_condensing else None,
        threads=pick.choice(["whitworth", "metric"]),
    )


def _forms(kind, pick, bore):
    book, layout, heads = (
        pick.choice(BOOKS),
        pick.choice(["horizontal", "vertical"]),
        ("strap", "closed", "marine"),
    )
    is_marine = book == "bodenmueller"
    if kind == "piston":
        return {
            "book": book,
            "speed": None,
            "form": "cone" if is_marine and bore > 450 and pick.random() < 0.5 else None,
        }
    if kind == "crosshead":
        return {"book": book, "guide": None if is_marine else pick.choice(["bored", "flat"])}
    if kind == "connecting-rod":
        ends = {"big_end": pick.choice(heads), "small_end": pick.choice(heads)}
        return {"book": book} | ({} if is_marine else ends | {"shank": pick.choice(["round", "rectangular"])})
    if kind == "cylinder":
        valve = pick.choice(["trick", "piston", "plain" if bore < 400 else "penn"])
        return {
            "cutoff": pick.uniform(0.55, 0.7),
            "layout": layout,
            "book": pick.choice(BOOKS[1:]),
            "valve": valve,
        }
    keys = {"cutoff": pick.uniform(0.2, 0.6), "cranks": pick.choice([1, 1, 2, 3, 4]), "layout": layout}
    if kind == "crankshaft":
        is_overhung = book == "krause" and bore < 600
        keys |= {"form": "overhung", "cranks": pick.choice([1, 2])} if is_overhung else {}
        keys["book"] = book if is_overhung or is_marine else None
    if bore > 600 and keys.get("book") != "bodenmueller":
        keys["drive"] = "direct" if keys["cranks"] > 1 else "rope"
    return keys | {"condensing": pick.random() < 0.3}


def random_part(kind, seed):
    pick = random.Random(f"{kind} {seed}")
    keys = {
        "threads": pick.choice(["whitworth", "metric"]),
        "pressure": f"{pick.uniform(4, 10):.1f} at gauge",
    }
    if kind == "stuffing-box":
        return designed(kind, rod=f"{_spread(pick, 8, 250):.0f} mm", book=pick.choice(BOOKS[1:]), **keys)
    if kind == "eccentric":
        shaft = _spread(pick, 15, 480)
        return designed(
            kind,
            shaft=f"{shaft:.0f} mm",
            eccentricity=f"{shaft * pick.uniform(0.15, 0.5):.0f} mm",
            force=f"{shaft**2 * pick.uniform(0.08, 0.35) + 10:.0f} N",
            speed=f"{1500 / shaft**0.5 * pick.uniform(0.6, 1.2):.0f} rpm",
            book=pick.choice(BOOKS),
        )
    bore = _spread(pick, 50, 1100)
    stroke = min(max(bore * pick.uniform(1, 2.2), 60), 2000)
    speed = min(500, pick.uniform(0.5, 1) * (1.2 + bore / 400) * 30000 / stroke)
    keys |= {"bore": f"{bore:.0f} mm", "stroke": f"{stroke:.0f} mm", "speed": f"{speed:.0f} rpm"}
    return designed(kind, **keys | _forms(kind, pick, bore))
