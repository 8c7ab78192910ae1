"""The lengths of a radial gear: the shortest lever with which every cylinder's gear turns and clears."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache, partial

import numpy as np

from steamwright.sizing.calculation import PROPOSED, Rule
from steamwright.sizing.fasteners.fittings import Boss, Key, Keyway, Lever
from steamwright.sizing.linkage import Linkage, LinkageError
from steamwright.sizing.marine.basis import Basis
from steamwright.sizing.marine.chests import OVERTRAVEL
from steamwright.sizing.marine.cylinders import chest_side
from steamwright.sizing.marine.formulas import strength
from steamwright.sizing.marine.radial_stock import FirstOrder, RadialBrief
from steamwright.sizing.sheet import show
from steamwright.sizing.terms import cube_root, named, root
from steamwright.sizing.units import round_up
from steamwright.sizing.valves import refinement
from steamwright.sizing.valves.eccentrics import Sheave
from steamwright.sizing.valves.fitting import EVERYWHERE, Fitter
from steamwright.sizing.valves.pieces import Piece, Stock, hub_diameter
from steamwright.sizing.valves.radial_gears import WEIGH_SHAFT_SWING, Plan, reversing_arms
from steamwright.sizing.valves.sketch import FRAME, WEIGH_SHAFT, Sketch
from steamwright.sizing.valves.spindles import Spindle
from steamwright.sizing.valves.sweeps import Outline, fouling, swept

REFINED = f"{PROPOSED}: refined on the solved linkage, for the lead and cut-off wanted"
GROWTH, MOST_TRIALS = 1.1, 14
# Of its arm: with the weigh shaft so far below the lifting link's pin, the die's slip favours neither end.
LIFTING_DROP = 0.5


@dataclass(frozen=True)
class RadialDrive:
    """From the shaft or running gear to one stage's valve."""

    sketch: Sketch
    plan: Plan
    plane: float  # from the cylinder's axis, towards the chest
    pieces: tuple[Piece, ...]
    arm: Keyway  # on the weigh shaft, as the pieces are given
    top: float  # of all that moves
    sheave: Sheave | None = None
    spindle: Spindle | None = None

    def linkage(self, setting: float, crank: float = 0.0) -> Linkage:
        return self.sketch.linkage(setting, crank)


@dataclass(frozen=True)
class RadialGear:
    """What the cylinders share."""

    stock: Stock
    lever: Lever  # at the weigh shaft's end


@dataclass(frozen=True)
class Trial:
    stock: Stock
    drives: dict[str, RadialDrive]

    def least_spindle_level(self, guide: float) -> float:
        """`guide` is from the spindle's eye up to the cylinders, under which all the gear must pass."""
        return max(max(each.sketch.places["valve"].imag, each.top - guide) for each in self.drives.values())


def _loads(brief: RadialBrief, lever: float) -> tuple[float, float]:
    """In N mm, by the first-order proportions: the rocking shaft's torque, and the lever's bending."""
    torque = max(e.force * lever * (1 + e.lap_share) * e.ratio / (1 + e.ratio) for e in brief.stages)
    return torque, max(e.force * e.ratio * abs(e.lap_share) * lever for e in brief.stages)


def _strong_enough(brief: RadialBrief, lever: float, stress: float) -> tuple[float, float]:
    """The rocking shaft's diameter, and the lever's depth."""
    torque, moment = _loads(brief, lever)
    twisted = cube_root(16 * named("torque", torque, "N mm", "of the hardest valve") / (math.pi * stress))
    section = 6 * named("moment", moment, "N mm", "of the hardest valve") / stress
    return twisted, root(section / named("thickness", brief.stock.lever_thickness, note="of the lever"))


def _first_plan(brief: RadialBrief, stock: Stock, own: FirstOrder, lever: float) -> Plan:
    site = brief.site
    gain = math.sin(math.atan(own.quadrature / own.along))
    if not brief.gear.tilt:
        gain = own.quadrature * site.tail / site.eccentricity / lever
    hub = hub_diameter(max(stock.shaft, stock.weigh_shaft)) / 2
    far = complex(8 * lever + site.die_shift, lever)
    shape = (lever, round(own.lap_share * lever, 1), not own.stage.flat_valve, hub, own.ratio, gain)
    plan = Plan(site, *shape, far, WEIGH_SHAFT_SWING, stock.layers.outer, None, own.travel)
    return refinement.turned_ahead(brief.gear, plan)


def _weigh_shaft(brief: RadialBrief, stock: Stock, plans: list[Plan]) -> complex:
    """As near to the engine as the gears, the framing and the rods from its own arms allow."""
    sketches = [brief.gear.sketch(plan) for plan in plans]
    arms = [reversing_arms(brief.gear, plan) for plan in plans]
    # Arms that stand on opposite sides of their rod need more of it.
    apart = max(
        max(
            1.7 * max(abs(own), abs(weigh)),
            1.45 * abs(own - weigh) + 0.5 * abs(weigh),
            math.hypot(plan.shortest_rod, own - weigh),
        )
        for plan, (own, weigh) in zip(plans, arms, strict=True)
    )
    apart *= max(plans[0].lever / brief.least_lever, 1) ** 0.5
    driven = sketches[0].places["trunnion" if brief.gear.tilt else "lifted"]
    clear = plans[0].hub + stock.room
    level_link = np.array([-LIFTING_DROP * np.mean([weigh for _, weigh in arms])])
    levels = driven.imag + (apart * np.linspace(-0.8, 0.6, 8) if brief.gear.tilt else level_link)
    levels = np.maximum(levels, brief.site.floor + clear).round()
    needs = [driven.real + np.sqrt(np.maximum(apart**2 - (levels - driven.imag) ** 2, 0))]
    for sketch in sketches:
        poses = refinement.all_poses(sketch)
        needs.append(
            refinement.clear_of(Fitter(sketch, stock, 1, poses).outlines, poses, levels, clear + stock.room)
        )
    distances = np.maximum(np.max(needs, axis=0), brief.behind_frame + clear)
    best = int((distances + 0.3 * np.abs(levels - driven.imag)).argmin())
    return complex(round_up(float(distances[best]), 1), levels[best])


def _obstacles(brief: RadialBrief) -> list[Outline]:
    site, bearing, edge = brief.site, brief.bearing, brief.site.room
    cap = complex(bearing.half_span - edge, bearing.top - edge)
    girder = complex(site.pit + edge, site.floor - 1.5 * edge)
    behind = (-math.inf, brief.bearing_end - brief.plane)
    return [
        Outline("crankshaft", FRAME, 0j, 0j, brief.crankshaft / 2, EVERYWHERE, (), "sheave"),
        Outline("main bearing", FRAME, -cap.conjugate(), cap, edge, behind),
        Outline("bedplate", FRAME, girder, girder + brief.stock.girder[1] - site.pit, edge, EVERYWHERE),
    ]


def _drive(brief: RadialBrief, stock: Stock, own: FirstOrder, plan: Plan) -> RadialDrive:
    plan = refinement.refined(brief.gear, plan, own.wish)
    sketch = brief.gear.sketch(plan)
    poses = refinement.all_poses(sketch)
    fitted = Fitter(sketch, stock, chest_side(own.stage.name), poses)
    if pair := fouling([*fitted.outlines, *_obstacles(brief)], poses, stock.room / 8):
        raise LinkageError("the {} would foul the {}".format(*(name.lower() for name in pair)))
    heights = poses["valve"].origin.imag
    dead_centres = sketch.linkage(1).paths([0, 180])["valve"].imag
    furthest = float(np.abs(heights - dead_centres.mean()).max())
    if furthest > OVERTRAVEL * own.travel + stock.room / 4:
        raise LinkageError(f"it would move the valve {show(furthest, 'mm')} from mid-travel")
    beside = [each for each in fitted.outlines if each.body != "spindle-link"]
    top = max(
        float(ends.imag.max()) + each.radius for each, ends in zip(beside, swept(beside, poses), strict=True)
    )
    return RadialDrive(sketch, plan, brief.plane, tuple(fitted.pieces), fitted.keyways[WEIGH_SHAFT][0], top)


def _trial(brief: RadialBrief, lever: float, shaft: float, depth: float) -> Trial:
    """Raises LinkageError, which says what goes wrong."""
    stock = replace(brief.stock, shaft=float(shaft), lever_depth=float(depth))
    plans = [_first_plan(brief, stock, own, float(lever)) for own in brief.stages]
    if sum(plan.gain for plan in plans) < 0:
        plans = [replace(plan, gain=-plan.gain, swing=-plan.swing) for plan in plans]
    place = _weigh_shaft(brief, stock, plans)
    return Trial(
        stock,
        {
            own.stage.name: _drive(brief, stock, own, replace(plan, weigh_shaft=place))
            for own, plan in zip(brief.stages, plans, strict=True)
        },
    )


def _lever_length(basis: Basis, brief: RadialBrief, fault: Callable[[float], str]) -> float:
    """`fault` says what goes wrong with a length, or nothing."""
    sheet, least = basis.sheet.under("radial_gear"), brief.least_lever
    lever = sheet.pinned("lever_length")
    if lever is None:
        lengths = [round_up(least * GROWTH**step) for step in range(MOST_TRIALS)]
        why = ""
    else:
        near = (round_up(least * 1.04**step) for step in range(-12, 34))
        lengths = sorted(near, key=lambda length: abs(length - lever))
        why = fault(lever) if least / 10 < lever < 10 * least else "it is out of all proportion"
        lengths = lengths if why else [lever]
    found = next((length for length in lengths if not fault(length)), None)
    if found is None:
        raise LinkageError(fault(round_up(least)))
    if lever is not None and why:
        cause = f"the {brief.gear.title} gear cannot work with {show(lever, 'mm')}: {why}"
        sheet.refuse("lever_length", cause, f"The nearest that works is {show(found, 'mm')}")
    shortest = named("shortest", least, note="for the throw, the stroke and the lever's eyes")
    growth = named("growth", found / least, "", "in tenths, until all the gear turns and clears")
    note = "from its driven end to its fulcrum"
    return sheet.value("lever_length", growth * shortest, unit="mm", least=0, most=math.inf, note=note)


def shortest_gear(basis: Basis, brief: RadialBrief) -> Trial:
    """With the spindle's eye as low as may be."""
    sheet, pin = basis.sheet.under("radial_gear"), brief.stock.layers.eye.pin
    stress = basis.allow("radial_gear.allowed_stress", "link_bar")
    tried = cache(partial(_trial, brief))

    def fault(lever: float) -> str:
        shaft, depth = _strong_enough(brief, lever, stress)
        try:
            tried(lever, round_up(max(shaft, 1.3 * pin)), round_up(depth))
        except LinkageError as error:
            return str(error)
        return ""

    lever = round(_lever_length(basis, brief, fault), 6)
    twisted, bent = _strong_enough(brief, lever, stress)
    shaft = sheet.size("rocking_shaft.diameter", twisted, floor=1.3 * pin, least=max(pin, twisted))
    depth = sheet.size("lever_depth", bent, least=bent, note="at the least, at its middle eye")
    return tried(lever, shaft, depth)


def finished_gear(
    basis: Basis, brief: RadialBrief, trial: Trial, axes: dict[str, float], spindle_level: float
) -> tuple[RadialGear, dict[str, RadialDrive]]:
    """Once the chests and the cylinders have their places."""
    stock, drives = trial.stock, {}
    for own in brief.stages:
        name = own.stage.name
        plan = trial.drives[name].plan
        plan = replace(
            plan, spindle_layer=float(axes[name]) - brief.plane, spindle_level=float(spindle_level)
        )
        drive = drives[name] = _drive(brief, stock, own, plan)
        sheet, sketch = basis.sheet.under(f"{name}.gear"), drive.sketch
        sheet.result(
            "lap_arm", abs(plan.lap_arm), unit="mm", note="from the lever's fulcrum to the valve's pin"
        )
        sheet.result("rocker_ratio", Rule(drive.plan.ratio, "", REFINED))
        ahead, middle = (sketch.linkage(setting).poses(0) for setting in (1, 0))
        if brief.gear.tilt:
            tilt = abs(float(np.angle(ahead["guide"].turn[0] / middle["guide"].turn[0], deg=True)))
            sheet.result("tilt", Rule(tilt, "deg", REFINED))
        else:
            sheet.result(
                "die_shift",
                Rule(float(abs(ahead["die"].origin[0] - ahead["guide"].origin[0])), "mm", REFINED),
            )
    torque = max(
        own.force * drives[own.stage.name].sketch.places["rocking-shaft"].real for own in brief.stages
    )
    twisting = basis.sheet.rule(
        strength.torsion_stress, named("torque", torque / 1000, "N m"), stock.shaft, 0
    )
    basis.check("radial_gear.rocking_shaft.stress", "link_bar", twisting)

    place, eye = plan.weigh_shaft, stock.layers.eye
    basis.sheet.result("weigh_shaft.distance", place.real, unit="mm", note="from the cylinders' plane")
    hub = Boss(stock.weigh_shaft, hub_diameter(stock.weigh_shaft), eye.width)
    tip = Boss(eye.pin, round_up(1.9 * eye.pin), round_up(0.7 * eye.width))
    lever = Lever(
        round_up(2 * plan.shortest_arm), hub, tip, round_up(0.5 * eye.width), Key(hub.bore, eye.width)
    )
    return RadialGear(stock, lever), drives
