"""Seeded designs over the whole range of seams, bolts, keys, pipes, valves and springs."""

import math
import random

import steamwright as sw
from steamwright.assemblies import clash
from steamwright.assemblies.model import location
from steamwright.designs import calculate
from steamwright.kinds import kind_named
from steamwright.parts.part import make
from support.measure import hits

KGF, KGF_CM2 = 9.80665, 0.0980665
FORMS = {
    "riveted-seam": ("boiler", "tank", "structure"),
    "bolt": ("bolt", "stud", "anchor", "power-screw"),
    "keyed-joint": ("sunk", "flat", "saddle", "tangential", "shrink", "press", "cotter"),
    "pipe": (
        "straight",
        "bend",
        "tee",
        "socket",
        "riveted",
        "flue",
        "corrugated-flue",
        "pump-cylinder",
        "press-cylinder",
    ),
    "valve": ("lift", "stop", "safety", "gate", "cock"),
    "spring": ("leaf", "helical", "conical", "spiral", "torsion-bar"),
}
EVERY_FORM = [(kind, form) for kind, forms in FORMS.items() for form in forms]
_BORES = {
    "socket": (40, 1200), "riveted": (250, 2500), "flue": (250, 1600), "corrugated-flue": (250, 1600),
    "pump-cylinder": (50, 1200), "press-cylinder": (40, 600),
    "lift": (20, 300), "stop": (15, 300), "safety": (15, 150), "gate": (40, 600), "cock": (10, 150),
}  # fmt: skip


def _both(kind, form, small, large, /, **keys):
    sizes = {"small": small, "large": large}
    return {f"{kind}-{form.replace(' ', '-')}-{size}": (kind, keys | own) for size, own in sizes.items()}


def _held(small, large, pressures=(2, 12)):
    return [
        {"bore": f"{bore} mm", "pressure": f"{pressure} bar"}
        for bore, pressure in zip((small, large), pressures, strict=True)
    ]


def _either(key, small, large):
    return {key: small}, {key: large}


EXTREMES = {}  # every form at a small and a large load
for seam, rows, course in (
    ("lap", (1, 3), "conical"),
    ("one-strap", (1, 2), "round"),
    ("two-straps", (1, 3), "round"),
):
    shells = [keys | {"rows": count} for keys, count in zip(_held(400, 2200), rows, strict=True)]
    EXTREMES |= _both("riveted-seam", seam, *shells, seam=seam, course=course)
EXTREMES |= _both("riveted-seam", "tank", *_held(500, 5000, (0.1, 1)), service="tank")
EXTREMES |= _both("riveted-seam", "structure", *_either("force", "2 kN", "600 kN"), service="structure")
for form, threads in (("bolt", "sellers"), ("stud", "si"), ("anchor", "whitworth")):
    EXTREMES |= _both("bolt", form, *_either("load", "300 N", "120 kN"), form=form, threads=threads)
EXTREMES |= _both("bolt", "helical", *_either("load", "300 N", "300 kN"), helical=True)
for threads in ("square", "buttress"):
    jacks = {"load": "2 kN", "helical": True}, {"load": "400 kN"}
    EXTREMES |= _both("bolt", threads, *jacks, form="power-screw", threads=threads)
for form in FORMS["keyed-joint"][:-1]:
    EXTREMES |= _both("keyed-joint", form, *_either("torque", "5 N m", "200000 N m"), form=form)
EXTREMES |= _both(
    "keyed-joint", "cotter", {"force": "1 kN", "gibs": 1}, {"force": "2000 kN", "gibs": 2}, form="cotter"
)
for kind in ("pipe", "valve"):
    for form in FORMS[kind]:
        pressures = {"press-cylinder": (30, 200), "socket": (1, 9)}.get(form, (2, 10))
        EXTREMES |= _both(kind, form, *_held(*_BORES.get(form, (15, 1000)), pressures), form=form)
EXTREMES |= _both("pipe", "copper", *_held(15, 400), form="bend", material="copper")
for form in FORMS["spring"]:
    light = {"load": "300 N" if form == "leaf" else "20 N", "deflection": "30 mm"}
    heavy = {"load": "30 kN", "deflection": "300 mm" if form == "spiral" else "100 mm"}
    EXTREMES |= _both("spring", form, light, heavy, form=form)


def random_keys(kind, form, seed):
    dice = random.Random(f"{kind} {form} {seed}")

    def between(low, high, unit):
        return f"{low * math.exp(dice.random() * math.log(high / low)):.3g} {unit}"

    def one_of(*choices):
        return dice.choice(choices)

    if kind == "riveted-seam":
        keys = {"service": form, "seam": one_of("lap", "one-strap", "two-straps"), "rows": one_of(1, 2, 3)}
        keys["head"] = one_of(None, None, None, "snap", "cone", "countersunk")
        if form == "structure":
            return keys | {"force": between(1e3, 1e6, "N"), "reversing": one_of(None, None, True)}
        bore, pressure = ((400, 3000), (2, 15)) if form == "boiler" else ((400, 8000), (0.05, 1.5))
        return keys | {
            "bore": between(*bore, "mm"),
            "pressure": between(*pressure, "bar"),
            "course": one_of("round", "conical"),
        }
    if kind == "bolt":
        is_jack = form == "power-screw"
        return {
            "form": form,
            "load": between(100, 6e5, "N"),
            "threads": one_of("square", "buttress")
            if is_jack
            else one_of("whitworth", "sellers", "si", "metric"),
            "loading": one_of("steady", "pulsating", *(() if is_jack else ("retightened", "turned"))),
            "material": one_of("iron", "steel"),
            "helical": one_of(False, False, True),
        }
    if kind == "keyed-joint":
        if form == "cotter":
            return {"form": form, "force": between(500, 3e6, "N"), "gibs": one_of(0, 1, 2)}
        sizes = one_of(None, "table") if form in ("sunk", "flat", "saddle") else None
        return {
            "form": form,
            "torque": between(*((15, 2000) if sizes else (1, 4e5)), "N m"),
            "key_sizes": sizes,
        }
    if kind == "spring":
        section = one_of(None, "rectangular") if form not in ("leaf", "spiral") else None
        load, deflection = ((200, 1e5), (8, 120)) if form == "leaf" else ((10, 3e4), (8, 300))
        return {
            "form": form,
            "load": between(*load, "N"),
            "deflection": between(*deflection, "mm"),
            "section": section,
        }
    material = one_of(None, "cast steel", "copper") if form in ("straight", "bend", "tee") else None
    pressure = {"press-cylinder": (20, 400), "socket": (0.5, 9.8), "riveted": (0.3, 12)}.get(
        form, (1, 14 if "flue" in form else 25)
    )
    bore = _BORES.get(form, (15, 400 if material == "copper" else 1200))
    keys = {
        "form": form,
        "bore": between(*bore, "mm"),
        "pressure": between(*pressure, "bar"),
        "material": material,
    }
    return keys | {"threads": None if form == "socket" or "flue" in form else one_of("whitworth", "metric")}


def designed(kind, **keys):
    return sw.design(kind, **{key: value for key, value in keys.items() if value is not None})


def sized(kind, **keys):
    """The values by name, with those of the checks."""
    sheet = sw.size(designed(kind, **keys))
    return {each.name: each.value for each in (*sheet.checks, *sheet.values())}


def made(kind, **keys):
    """Its record, machine and parts, built in this process."""
    record = calculate(designed(kind, **keys))[1]
    machine = kind_named(kind).assemble(record)
    return record, machine, {name: make(order) for name, order in machine.orders.items()}


class Built:
    def __init__(self, kind, keys):
        self.sizes = sized(kind, **keys)
        self.record, self.machine, self.parts = made(kind, **keys)

    def solids(self, angle=0.0, part=None):
        """Where they stand in the assembly."""
        standing = zip(self.machine.instances, self.machine.placements(angle)[0], strict=True)
        return [
            self.parts[each.part].solid.moved(location(at))
            for each, at in standing
            if part in (None, each.part)
        ]

    def stopping(self, start, way, angle=0.0):
        """The parts that a ray meets."""
        return {
            name for name in self.parts if any(hits(solid, start, way) for solid in self.solids(angle, name))
        }


def faults(machine, parts):
    return [check.detail for check in clash.checks(machine, parts) if not check.passed]
