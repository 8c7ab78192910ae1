"""Condensers and shaft lines: small ones with some keys changed, and seeded ones over the whole range."""

import math
import random
from dataclasses import replace

import numpy as np
from pytest import approx

import steamwright as sw
from support.calculator import work_out
from support.designs import random_keys


def _design(kind, keys):
    return sw.design(kind, **{key: value for key, value in keys.items() if value is not None})


def condenser(**keys):
    """For Bodenmüller's merchant triple. A key set to None is left out."""
    return _design("surface-condenser", {"expansion": "triple", "indicated_power": "1100 PS"} | keys)


def shaft_line(**keys):
    """Likewise."""
    duty = {"indicated_power": "1100 PS", "speed": "75 rpm", "ship_speed": "10 kn"}
    return _design("shaft-line", duty | keys)


def random_condenser(seed, most_power=20000):
    pick, engine = random.Random(seed), random_keys(seed, most_power)
    return condenser(
        **{key: engine[key] for key in ("service", "expansion", "indicated_power", "threads")},
        shell=pick.choice([None, "cast iron", "iron plate", "bronze", "copper"]),
        tube_ends=pick.choice(["expanded", "ferrules"]),
    )


def random_shaft_line(seed, most_power=20000):
    """Ships are faster the more power they have, and warships faster still."""
    pick, engine = random.Random(seed), random_keys(seed, most_power)
    power = float(engine["indicated_power"].split()[0])
    knots = (5 + math.log(power)) * {"merchant": 1, "torpedo": 1.9}.get(engine["service"], 1.4)
    return shaft_line(
        **{key: engine[key] for key in ("indicated_power", "speed", "threads")},
        ship_type=engine["service"],
        ship_speed=f"{knots * pick.uniform(0.85, 1.15):.1f} kn",
        length=pick.choice([None, f"{pick.uniform(1.6, 4) * power**0.33:.2f} m"]),
        stern_bearing=pick.choice(["lignum vitae", "white metal"]),
        screw={"hand": pick.choice(["right", "left"]), "counter_propeller": pick.random() < 0.2},
    )


def lines_that_do_not_work_out(sheet, leave_out="screw."):
    """Those whose numbers, as the report prints them, do not give their result on a calculator."""
    tops = [(each.name, each.step) for each in (*sheet.values(), *sheet.checks) if each.step]
    steps = tops + [(name, each.step) for name, top in tops for each in top.derived()]
    return [
        f"{name} = {step.equation}"
        for name, step in steps
        if step.equation
        and not name.startswith(leave_out)
        and work_out("".join(text for text, _ in step.pieces(numbers=True)))
        != approx(step.value, rel=5e-4, abs=0.05 if name.endswith("_lap") else 1e-3)  # as in `test_working`
    ]


def standing(machine, part):
    """Where each instance of a part is at rest."""
    return machine.placements()[0][[each.part == part for each in machine.instances]]


def bounds(parts, machine, part):
    """The least and greatest corner of each instance, as [instance, 2, xyz]."""
    at = standing(machine, part)
    points = parts[part].mesh.vertices @ at[:, :3, :3].transpose(0, 2, 1) + at[:, None, :3, 3]
    return np.stack([points.min(axis=1), points.max(axis=1)], axis=1)


def only(machine, wanted):
    """The machine with some of its instances."""
    instances = tuple(filter(wanted, machine.instances))
    orders = {each.part: machine.orders[each.part] for each in instances}
    return replace(machine, orders=orders, instances=instances)
