"""Designs of the transmission and hoisting kinds: every form, at a small and a large load."""

import tomllib

import steamwright as sw
from steamwright.assemblies import clash
from steamwright.designs import calculate
from steamwright.kinds import kind_named
from steamwright.parts.part import make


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


def design(name):
    kind, keys = FORMS[name]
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
