"""Designs of the transmission and hoisting kinds: every form, at a small and a large load."""

import math
import random
import tomllib

import steamwright as sw
from steamwright.assemblies import clash
from steamwright.designs import calculate
from steamwright.kinds import kind_named
from steamwright.parts.part import make

KINDS = ("shaft", "coupling", "bearing", "belt-drive", "rope-drive", "friction-drive", "hoist")


def loads(*rows):
    return [dict(zip(("force", "at", "angle"), row, strict=False)) for row in rows]


def _both(kind, form, small, large, **keys):
    return {f"{kind}-{form}-{size}": (kind, keys | own) for size, own in (("small", small), ("large", large))}


def _duty(power, speed, driven=None, **more):
    return (
        {"power": f"{power} PS", "speed": f"{speed} rpm"}
        | ({"driven_speed": f"{driven} rpm"} if driven else {})
        | more
    )


_LIGHT = {"span": "500 mm", "loads": loads(("60 kgf", "200 mm"))}
_HEAVY = {
    "span": "4 m",
    "loads": loads(("30000 kgf", "1.4 m"), ("9000 kgf", "2.8 m", "60 deg"), ("8000 kgf", "5 m")),
}
FORMS = _both("shaft", "axle", _LIGHT, _HEAVY, type="axle")
FORMS |= _both("shaft", "shaft", _LIGHT | _duty(1, 300), _HEAVY | _duty(900, 70))
FORMS |= _both(
    "shaft",
    "upright",
    _LIGHT | _duty(1, 100, thrust="100 kgf"),
    _HEAVY | _duty(400, 50, thrust="20000 kgf"),
    type="upright",
)
FORMS |= _both(
    "shaft",
    "line",
    _duty(2, 250, length="4 m"),
    _duty(300, 150, length="24 m", coupling="flange", bearings="pedestal"),
    type="line",
)
for form in ("sleeve", "split-muff", "flange", "claw", "oldham", "cone"):
    FORMS |= _both("coupling", form, _duty(0.2, 400), _duty(600, 90), type=form)
for form in ("pedestal", "hanger", "footstep", "collar"):
    large = {"load": f"{40000 if form == 'pedestal' else 12000} kgf", "speed": "60 rpm"}
    FORMS |= _both("bearing", form, {"load": "50 kgf", "speed": "300 rpm"}, large, type=form)
for form in ("ball", "roller"):
    FORMS |= _both("bearing", form, {"load": "50 kgf"}, {"load": "8000 kgf"}, type=form)
_BELT = _duty(0.5, 300, 450), _duty(150, 100, 220)
FORMS |= _both("belt-drive", "open", *_BELT) | _both("belt-drive", "split", *_BELT, split=True)
for form in ("crossed", "quarter-turn"):
    FORMS |= _both("belt-drive", form, _BELT[0], _duty(14, 200, 120), type=form)
FORMS |= _both("belt-drive", "loose", _BELT[0], _duty(40, 150, 250), loose_pulley=True)
_STEPPED = (
    _duty(0.5, 200, 100, top_speed="400 rpm", steps=3),
    _duty(20, 150, 60, top_speed="300 rpm", steps=5),
)
FORMS |= _both("belt-drive", "stepped", *_STEPPED)
for form in ("hemp", "cotton"):
    FORMS |= _both("rope-drive", form, _duty(5, 200, 300), _duty(600, 75, 180), rope=form)
FORMS |= _both("rope-drive", "weight", _duty(8, 250, 160), _duty(250, 80, 150), tension_weight=True)
FORMS |= _both(
    "rope-drive",
    "wire",
    _duty(5, 120, 120, rope="steel-wire"),
    _duty(180, 100, 100, rope="iron-wire", centres="80 m"),
)
for form in ("plain", "grooved", "conical"):
    FORMS |= _both("friction-drive", form, _duty(0.2, 400, 200), _duty(30, 150, 100), type=form)
for facing, form in (("leather", "conical"), ("paper", "plain"), ("wood", "plain")):
    FORMS |= _both(
        "friction-drive", facing, _duty(0.2, 300, 600), _duty(10, 300, 100), type=form, facing=facing
    )
for form, most in (("hemp", 6), ("wire", 16), ("chain", 25)):
    FORMS |= _both(
        "hoist", form, {"load": "60 kg"}, {"load": f"{most} t", "falls": 2, "lift": "8 m"}, line=form
    )
for form, most in (("calibrated-chain", 5), ("gall-chain", 30)):
    FORMS |= _both("hoist", form, {"load": "60 kg"}, {"load": f"{most} t"}, line=form)


def design(name):
    kind, keys = FORMS[name]
    return sw.design(kind, **keys)


def random_design(kind, seed):
    """A duty that a millwright might have asked for."""
    pick = random.Random(f"{kind} {seed}")

    def spread(low, high):
        return float(f"{math.exp(pick.uniform(math.log(low), math.log(high))):.3g}")

    def sometimes(share, **keys):
        return keys if pick.random() < share else {}

    def drive(least, most, fastest):
        power = spread(least, most)
        speed = spread(50, fastest / max(power, 1) ** 0.2)
        return _duty(power, speed, round(speed * spread(0.35, 2.5)))

    keys = {"threads": pick.choice(["whitworth", "metric"])}
    if kind == "shaft":
        form, span = pick.choice(["axle", "shaft", "shaft", "upright", "line"]), spread(600, 5000)
        keys |= {"type": form} | (
            {} if form == "axle" else _duty(spread(0.02, 0.3) * (span / 200) ** 2, spread(40, 300))
        )
        places = pick.sample([0.3, 0.7, 1.35] + [-0.3] * (form != "upright"), pick.randint(1, 3))
        places += [0.5] * (form == "upright" and places == [1.35])  # its torque must leave somewhere
        rows = [
            (
                f"{spread(0.1, 1) * span**2 / 2000:.0f} kgf",
                f"{each * span:.0f} mm",
                f"{pick.choice([0, 0, 45, 180])} deg",
            )
            for each in places
        ]
        keys |= (
            {"length": f"{spread(2, 40)} m"}
            if form == "line"
            else {"span": f"{span} mm", "loads": loads(*rows)}
        )
        keys |= (
            {"thrust": f"{spread(0.3, 3) * span:.0f} kgf"}
            if form == "upright"
            else sometimes(0.4, bearings="hanger")
        )
        keys |= sometimes(
            0.4, material=pick.choice(["wrought-iron", "wrought-iron" if form == "line" else "cast-iron"])
        )
    elif kind == "coupling":
        keys["type"] = pick.choice(["sleeve", "split-muff", "flange", "claw", "oldham", "cone"])
        keys = {"type": keys["type"]} if keys["type"] in ("sleeve", "oldham") else keys
        keys |= sometimes(0.3, shaft=f"{spread(20, 400)} mm") or _duty(spread(0.1, 600), spread(60, 600))
    elif kind == "bearing":
        form, load = (
            pick.choice(["pedestal", "hanger", "footstep", "collar", "ball", "roller"]),
            spread(20, 20000),
        )
        keys |= {"type": form, "load": f"{load} kgf"} | sometimes(
            0.3 * (form != "footstep"), shaft=f"{spread(2, 4) * load**0.5 + 20:.0f} mm"
        )
        keys |= {} if form in ("ball", "roller") else {"speed": f"{spread(20, min(900, 1e6 / load))} rpm"}
    elif kind == "belt-drive":
        form = pick.choice(["open", "open", "crossed", "quarter-turn"])
        keys |= {"type": form} | drive(0.1, 150 if form == "open" else 15, 700)
        top = f"{float(keys['driven_speed'].split()[0]) * spread(1.6, 2.5):.0f} rpm"
        extra = sometimes(0.3, steps=pick.randint(2, 5), top_speed=top) or sometimes(0.3, loose_pulley=True)
        keys |= extra if form != "quarter-turn" else {}
        keys |= sometimes(0.3 * ("steps" not in keys), split=True)
    elif kind == "rope-drive":
        rope = pick.choice(["hemp", "cotton", "iron-wire", "steel-wire"])
        keys |= {"rope": rope} | drive(3, 150 if "wire" in rope else 500, 250 if "wire" in rope else 450)
        keys |= sometimes(0.35 * ("wire" not in rope), tension_weight=True) | sometimes(0.3, split=True)
    elif kind == "friction-drive":
        form = pick.choice(["plain", "grooved", "conical"])
        keys |= {"type": form} | drive(0.1, 30, 600)
        keys |= sometimes(0.7 * (form != "grooved"), facing=pick.choice(["leather", "paper", "wood"]))
    else:
        most = {"hemp": 3500, "wire": 8000, "chain": 14000, "calibrated-chain": 5000, "gall-chain": 30000}
        line = pick.choice(list(most))
        keys |= {"line": line, "load": f"{spread(30, most[line])} kg", "lift": f"{spread(2, 30)} m"}
        keys |= sometimes(0.5 * ("-" not in line), falls=2)
    return sw.design(kind, **keys)


def template(kind):
    keys = tomllib.loads(kind_named(kind).TEMPLATE)
    return sw.design(keys.pop("kind"), **keys)


def machine_of(design):
    return kind_named(design.kind).assemble(calculate(design)[1])


def parts_of(machine):
    return {key: make(order) for key, order in machine.orders.items()}


def faults(machine, parts, poses=clash.POSES):
    clashes, loose = clash.inspect(machine, parts, poses=poses)
    return [f"{each.first} and {each.second} share {each.volume:.3g}" for each in clashes] + loose
