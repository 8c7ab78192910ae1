"""Seeded designs over the whole range of seams, bolts, keys, pipes, valves and springs."""

import math
import random

import steamwright as sw
from steamwright.assemblies import clash
from steamwright.designs import calculate
from steamwright.kinds import kind_named
from steamwright.parts.part import make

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


def faults(machine, parts):
    return [check.detail for check in clash.checks(machine, parts) if not check.passed]
