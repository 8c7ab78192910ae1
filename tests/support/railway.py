"""Locomotives and their parts: the book's engines, and seeded designs over the whole range."""

import math
import random

import steamwright as sw

# Redtenbacher's express train, and the heaviest of his goods trains.
EXPRESS = {"wheel_arrangement": "4-2-0", "train_weight": "100 t", "speed": "14 m/s", "gradient": "1/200"}
GOODS = {"wheel_arrangement": "0-6-0", "train_weight": "300 t", "speed": "27 km/h", "gradient": "1/150"}
MOUNTAIN = {"wheel_arrangement": "0-10-0", "train_weight": "150 t", "speed": "5 m/s", "gradient": "1/40"}
# The Lyon railway's goods engine of 1850, at the speed that the book's rule gives for its wheels.
LYON = GOODS | {"cylinders": "inside", "train_weight": "200 t", "speed": "8.6 m/s", "gradient": "1/200"}
METRE = GOODS | {"gauge": "1000 mm", "train_weight": "70 t", "speed": "7 m/s", "boiler_pressure": "8 atm abs"}
# For each arrangement: the trains in t and the speeds in m/s that it suits on the standard gauge.
DUTIES = {
    "4-2-0": ((40, 110), (12, 16)),
    "4-4-0": ((70, 190), (8, 13)),
    "0-6-0": ((130, 320), (5, 9)),
    "0-8-0": ((180, 400), (5, 8)),
    "0-10-0": ((250, 500), (5, 7)),
}
PART_FORMS = {
    "leaf-spring": ("trapezoid", "hyperbolic", "similar"),
    "wheelset": ("inside-journals", "outside-journals", "crank-pins", "cranked"),
    "boiler-shell": ("round", "elliptical", "two-lobed"),
}


def locomotive(duty, **keys):
    return sw.design("locomotive", **{key: each for key, each in (duty | keys).items() if each is not None})


def _between(dice, low, high):
    return low * math.exp(dice.random() * math.log(high / low))


def random_duty(seed):
    """The seeds take the arrangements in turn, with outside and then with inside cylinders."""
    dice, arrangement = random.Random(seed), list(DUTIES)[seed % 5]
    is_inside, (trains, speeds) = seed % 10 >= 5, DUTIES[arrangement]
    gauge = dice.choice((1435, 1435, 1600, 1676) if is_inside else (1000, 1067, 1435, 1435, 1435, 1524))
    narrowing = min(gauge / 1435, 1)
    return {
        "wheel_arrangement": arrangement,
        "cylinders": "inside" if is_inside else "outside",
        "train_weight": f"{_between(dice, *trains) * narrowing**1.4 * (0.75 if is_inside else 1):.0f} t",
        "speed": f"{_between(dice, *speeds):.1f} m/s",
        "gradient": f"1/{dice.choice((150, 200, 300))}",
        "gauge": f"{gauge} mm",
        "boiler_pressure": f"{dice.uniform(6, 9):.1f} atm abs",
        "cutoff": dice.choice((None, None, "75 %")),
        "threads": dice.choice(("whitworth", "metric")),
        "springs": dice.choice(("trapezoid", "trapezoid", "hyperbolic", "similar")),
    }


def random_part(kind, form, seed):
    dice = random.Random(f"{kind} {form} {seed}")

    def between(low, high, unit):
        return f"{_between(dice, low, high):.3g} {unit}"

    if kind == "leaf-spring":
        length = None if form == "similar" else dice.choice((None, between(600, 1600, "mm")))
        return {
            "family": form,
            "load": between(500, 5000 if form != "similar" else 20000, "kgf"),
            "length": length,
        }
    if kind == "wheelset":
        keys = {"form": form, "load": between(2, 14, "t"), "speed": between(5, 16, "m/s")}
        keys["gauge"] = dice.choice(("1435 mm", "1676 mm", "1435 mm" if form == "cranked" else "1000 mm"))
        if form.startswith("crank"):
            keys |= {"piston_force": between(2000, 8000, "kgf"), "stroke": between(450, 630, "mm")}
            keys["reciprocating_mass"] = dice.choice((None, between(80, 300, "kg")))
        return keys
    width = _between(dice, 600, 2000)
    share = {"round": 0, "elliptical": dice.uniform(0.75, 0.97), "two-lobed": dice.uniform(0.6, 0.75)}[form]
    return {
        "form": form,
        "width": f"{width:.0f} mm",
        "height": f"{share * width:.0f} mm" if share else None,
        "length": between(900, 5000, "mm"),
        "boiler_pressure": between(1, 8, "bar"),
        "threads": dice.choice(("whitworth", "metric")),
    }
